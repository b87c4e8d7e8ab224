"""Run by test_install: loads, uses and unloads the installed plugin twice, through QGIS's own plugin loader."""

import os
import sys

import qgis.utils
from qgis.core import QgsApplication, QgsProcessingContext, QgsProcessingFeedback

plugins, sample = sys.argv[1:]
application = QgsApplication([], False)
application.initQgis()
sys.path.insert(0, plugins)
qgis.utils.plugin_paths = [plugins]
qgis.utils.updateAvailablePlugins()
given = {
    "INCIDENTS": f"{sample}/incidents.geojson",
    "BASES": f"{sample}/bases.geojson",
    "NO_FLY": f"{sample}/no_fly.geojson",
}
for _ in range(2):
    assert qgis.utils.loadPlugin("rescue_planner") and qgis.utils.startProcessingPlugin("rescue_planner")
    algorithm = application.processingRegistry().algorithmById("rescueplanner:plan")
    results, _ = algorithm.run(
        {**given, "ITERATIONS": 9, "ROUTES": "memory:"}, QgsProcessingContext(), QgsProcessingFeedback()
    )
    print(results["SERVED_COUNT"])
    assert qgis.utils.unloadPlugin("rescue_planner")
    print("still there" if application.processingRegistry().providerById("rescueplanner") else "gone", flush=True)
os._exit(0)
