"""Files and pages made from a plan. Nothing here imports QGIS."""
