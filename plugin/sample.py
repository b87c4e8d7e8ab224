"""The synthetic sample event, as layers."""

from __future__ import annotations

from pathlib import Path

from qgis.core import QgsFeatureRequest, QgsProject, QgsVectorLayer

from ..core.support.text import tr
from ..qgis_io.styles import style_input

FOLDER = Path(__file__).parent.parent / "resources" / "sample"
MAP_CRS = "EPSG:32632"
SETTINGS = {"UAV_COUNT": 2, "UGV_COUNT": 1, "TIME_LIMIT": 5}


def layer_names() -> dict[str, str]:
    """By parameter, from the top of the map down."""
    return {
        "BASES": tr("Bases"),
        "INCIDENTS": tr("Incidents"),
        "NO_FLY": tr("No-fly zones"),
        "DAMAGE": tr("Damage"),
        "ROADS": tr("Roads"),
    }


def path_of(parameter: str) -> str:
    return str(FOLDER / f"{parameter.lower()}.geojson")


def add_to_project(project: QgsProject) -> dict[str, QgsVectorLayer]:
    """Copies in memory, so that editing them leaves the plugin's files alone."""
    group, layers = project.layerTreeRoot().insertGroup(0, tr("Sample event (synthetic)")), {}
    for parameter, name in layer_names().items():
        layer = layers[parameter] = QgsVectorLayer(path_of(parameter), name).materialize(QgsFeatureRequest())
        style_input(layer, parameter)
        project.addMapLayer(layer, False)
        group.addLayer(layer)
    return layers
