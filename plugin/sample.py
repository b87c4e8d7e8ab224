"""The synthetic sample event, as layers."""

from __future__ import annotations

from pathlib import Path

from qgis.core import (
    Qgis,
    QgsFeatureRequest,
    QgsLineSymbol,
    QgsMapLayer,
    QgsProject,
    QgsRasterContourRenderer,
    QgsRasterDataProvider,
    QgsRasterLayer,
    QgsVectorLayer,
)

from ..core.intake.example_figures import example_title
from ..core.support.text import tr
from ..qgis_io.styles import style_input

FOLDER = Path(__file__).parent.parent / "resources" / "sample"
MAP_CRS = "EPSG:32632"
SETTINGS = {"WIND_SPEED": 5, "WIND_FROM": 250, "ROAD_SPEEDS": True, "LAUNCH_GAP": 20, "TIME_LIMIT": 5}
_FILES = {"ROADS": "classed_roads.geojson", "DEM": "hills.tif", "FLEET": "example_fleet.csv"}
_CONTOUR_M = 25


def layer_names() -> dict[str, str]:
    """By parameter, from the top of the map down."""
    return {
        "BASES": tr("Bases"),
        "INCIDENTS": tr("Incidents"),
        "NO_FLY": tr("No-fly zones"),
        "DAMAGE": tr("Damage"),
        "ROADS": tr("Roads"),
        "DEM": tr("Elevation model"),
        "FLEET": example_title(),
    }


def path_of(parameter: str) -> str:
    return str(FOLDER / _FILES.get(parameter, f"{parameter.lower()}.geojson"))


def add_to_project(project: QgsProject) -> dict[str, QgsMapLayer]:
    """Vector layers are copies in memory, so that editing them leaves the plugin's files alone."""
    group = project.layerTreeRoot().insertGroup(0, tr("Sample event (synthetic)"))
    layers = {}
    for parameter, name in layer_names().items():
        if parameter == "DEM":
            layer = contoured(path_of(parameter), name)
        else:
            layer = QgsVectorLayer(path_of(parameter), name).materialize(QgsFeatureRequest())
            if layer.isSpatial():
                style_input(layer, parameter)
        layers[parameter] = project.addMapLayer(layer, False)
        group.addLayer(layer)
    return layers


def contoured(path: str, name: str) -> QgsRasterLayer:
    layer = QgsRasterLayer(path, name)
    provider = layer.dataProvider()
    provider.setZoomedInResamplingMethod(QgsRasterDataProvider.ResamplingMethod.Bilinear)
    layer.setResamplingStage(Qgis.RasterResamplingStage.Provider)  # else the contours follow the edges of the cells
    contours = QgsRasterContourRenderer(provider)
    contours.setContourInterval(_CONTOUR_M)
    contours.setContourSymbol(QgsLineSymbol.createSimple({"color": "#dfd3b0", "width": "0.2"}))
    layer.setRenderer(contours)
    return layer
