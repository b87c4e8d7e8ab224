"""From QGIS's layers and files to the records that the core reads."""
