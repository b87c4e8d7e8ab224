"""Layers into and out of QGIS, and how results look there."""
