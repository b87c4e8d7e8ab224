"""Plans the sample event through QGIS, and writes a GeoPackage, a styled project, a map and the briefing."""

from __future__ import annotations

import shutil
import sys
from datetime import datetime
from functools import partial
from pathlib import Path

import headless
from qgis.core import (
    QgsApplication,
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsMapLayer,
    QgsMapRendererSequentialJob,
    QgsMapSettings,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProject,
    QgsReferencedRectangle,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QSize

from rescue_planner.plugin import sample
from rescue_planner.qgis_io import styles
from rescue_planner.qgis_io.qt_values import to_qt


class PrintedFeedback(QgsProcessingFeedback):
    def pushInfo(self, text: str) -> None:
        print(text)

    def pushWarning(self, text: str) -> None:
        print(f"Warning: {text}")


def plan(folder: Path) -> dict:
    (folder / "plan.gpkg").unlink(missing_ok=True)
    shutil.copytree(sample.FOLDER, folder / "inputs", dirs_exist_ok=True)
    parameters = {name: str(folder / "inputs" / Path(sample.path_of(name)).name) for name in sample.layer_names()}
    for name in ("ROUTES", "STOPS", "UNSERVED"):
        parameters[name] = f"ogr:dbname='{folder / 'plan.gpkg'}' table=\"{name.lower()}\" (geom)"
    start = datetime.now().astimezone().replace(microsecond=0)
    parameters.update(sample.SETTINGS, REPORT=str(folder / "briefing.html"), START_TIME=to_qt(start))
    algorithm = QgsApplication.processingRegistry().algorithmById("rescueplanner:plan")
    results, _ = algorithm.run(parameters, QgsProcessingContext(), PrintedFeedback(), {}, False)
    return {**parameters, **results, "START_TIME": start}


def styled_layers(paths: dict) -> dict[str, QgsMapLayer]:
    names = {"UNSERVED": "Unserved", "STOPS": "Stops", "ROUTES": "Routes"}
    names.update({name: f"{title} (synthetic)" for name, title in sample.layer_names().items()})
    hills = names.pop("DEM")
    table = names.pop("FLEET")
    layers = {name: QgsVectorLayer(paths[name], title) for name, title in names.items()}
    look = styles.Look.of_routes(layers["ROUTES"], paths["START_TIME"])
    for name, layer in layers.items():
        own = {
            "UNSERVED": styles.style_unserved,
            "STOPS": partial(styles.style_stops, look=look),
            "ROUTES": partial(styles.style_routes, look=look),
        }
        own.get(name, partial(styles.style_input, parameter=name))(layer)
    layers.update(DEM=sample.contoured(paths["DEM"], hills), FLEET=QgsVectorLayer(paths["FLEET"], table))
    return {"BASES": layers.pop("BASES"), **layers}


def main(folder: Path) -> None:
    headless.start()
    folder.mkdir(parents=True, exist_ok=True)
    layers = styled_layers(plan(folder))
    project = QgsProject.instance()
    project.setCrs(QgsCoordinateReferenceSystem(sample.MAP_CRS))
    project.setTitle("Rescue Planner sample (synthetic)")
    for layer in reversed(layers.values()):
        project.addMapLayer(layer)
    roads = layers["ROADS"]
    extent = QgsCoordinateTransform(roads.crs(), project.crs(), project).transformBoundingBox(roads.extent())
    extent.scale(1.04)
    project.viewSettings().setDefaultViewExtent(QgsReferencedRectangle(extent, project.crs()))

    view = QgsMapSettings()
    view.setLayers([layer for layer in layers.values() if layer.isSpatial()])
    view.setDestinationCrs(project.crs())
    view.setOutputSize(QSize(1400, 880))
    view.setExtent(extent)
    job = QgsMapRendererSequentialJob(view)
    job.start()
    job.waitForFinished()
    if not (job.renderedImage().save(str(folder / "map.png")) and project.write(str(folder / "demo.qgz"))):
        raise SystemExit(f"{folder} cannot be written.")
    print(f"\nIn {folder}: plan.gpkg, demo.qgz (open it in QGIS), map.png and briefing.html")
    headless.leave()


if __name__ == "__main__":
    main(Path(sys.argv[1]).resolve())
