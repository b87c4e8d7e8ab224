"""The Python function: GeoDataFrames in and out, without QGIS."""
