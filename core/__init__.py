"""The planner, in metres and minutes. It never imports QGIS, pyproj or geopandas."""
