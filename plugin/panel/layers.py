"""The analyst's own layers: which can be chosen, adding one from a file, and making one from rows."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsFeature,
    QgsGeometry,
    QgsMapLayer,
    QgsProject,
    QgsProviderRegistry,
    QgsRasterLayer,
    QgsVectorLayer,
    QgsWkbTypes,
)
from qgis.PyQt.QtWidgets import QFileDialog, QWidget

from ...core.intake.formats.files import cannot_open
from ...core.support.text import tr
from ...qgis_io.project.current_plan import is_result
from ...qgis_io.project.plan_groups import current_group
from ...qgis_io.qt_values import field_of

_SHAPES = {
    QgsWkbTypes.GeometryType.PointGeometry: "point",
    QgsWkbTypes.GeometryType.LineGeometry: "line",
    QgsWkbTypes.GeometryType.PolygonGeometry: "polygon",
    QgsWkbTypes.GeometryType.NullGeometry: "table",
}
_HAZARD = ("polygon", "line", "point", "mixed")
_TAKES = {
    "INCIDENTS": (*_HAZARD, "table"),
    "BASES": (*_HAZARD, "table"),
    "ROADS": ("line", "mixed"),
    "AREA": ("polygon", "mixed"),
    "DEM": ("raster",),
    "FLEET": ("table", "point"),
}


def shape_of(layer: QgsMapLayer) -> str:
    if isinstance(layer, QgsVectorLayer):
        return _SHAPES.get(layer.geometryType(), "mixed")
    return "raster" if isinstance(layer, QgsRasterLayer) and layer.providerType() == "gdal" else ""


def candidates(parameter: str) -> list[QgsMapLayer]:
    """From the top of the Layers panel down."""
    layers = (node.layer() for node in QgsProject.instance().layerTreeRoot().findLayers())
    shapes = _TAKES.get(parameter, _HAZARD)
    return [one for one in dict.fromkeys(layers) if one is not None and shape_of(one) in shapes and not is_result(one)]


def pick_file(parent: QWidget, file_filter: str = "") -> str:
    return QFileDialog.getOpenFileName(parent, tr("Choose a file"), QgsProject.instance().homePath(), file_filter)[0]


def add_file(path: str, parameter: str) -> list[QgsMapLayer]:
    """Every layer of the file, so that no part of a hazard is left out."""
    if parameter == "DEM":
        layers = [QgsRasterLayer(path, Path(path).stem)]
    else:
        metadata = QgsProviderRegistry.instance().providerMetadata("ogr")
        parts = metadata.querySublayers(path)
        layers = [QgsVectorLayer(one.uri(), one.name() if parts[1:] else Path(path).stem, "ogr") for one in parts]
        layers = [one for one in layers if shape_of(one) in _TAKES.get(parameter, _HAZARD) and not is_result(one)]
    if not layers or not all(layer.isValid() for layer in layers):
        raise cannot_open(parameter, path)
    project = QgsProject.instance()
    root = project.layerTreeRoot()
    plan = current_group(project)
    place = root.children().index(plan) + 1 if plan in root.children() else 0  # a flood must not cover the routes
    for layer in project.addMapLayers(layers, False):
        root.insertLayer(place, layer)
    return layers


def layer_of(
    name: str, columns: Mapping[str, type], rows: Sequence[Mapping[str, Any]], shapes: Sequence[QgsGeometry] = ()
) -> QgsVectorLayer:
    """In memory, and in no project. The shapes are of one kind, in WGS 84."""
    kind = f"{QgsWkbTypes.displayString(shapes[0].wkbType())}?crs=EPSG:4326" if shapes else "None"
    layer = QgsVectorLayer(kind, name, "memory")
    layer.dataProvider().addAttributes([field_of(*one) for one in columns.items()])
    layer.updateFields()
    for index, values in enumerate(rows):
        feature = QgsFeature(layer.fields())
        feature.setAttributes([values.get(column) for column in columns])
        if shapes:
            feature.setGeometry(shapes[index])
        if not layer.dataProvider().addFeature(feature):
            raise cannot_open(name, layer.dataProvider().lastError())
    return layer
