"""Crew sheets as a QGIS print layout. Layouts and their layers belong to the main thread."""
