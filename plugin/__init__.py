"""The QGIS side: provider, menu, layers in, layers out, styles."""
