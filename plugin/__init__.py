"""What the analyst sees in QGIS: the provider and the menu."""
