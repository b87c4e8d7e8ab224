"""The parameters of a run as plain values, so that a project can save them and a dialog can be filled in from them."""

from __future__ import annotations

import os
from collections.abc import Mapping
from typing import Any

from qgis.core import (
    QgsMapLayer,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingParameterDefinition,
    QgsProject,
    QgsProperty,
)

from ..qt_values import from_qt

_LAYERS = ("source", "multilayer", "raster")


def remember(algorithm: QgsProcessingAlgorithm, parameters: dict, context: QgsProcessingContext) -> dict[str, Any]:
    return {
        one.name(): _plain(one, algorithm, parameters, context)
        for one in algorithm.parameterDefinitions()
        if not one.isDestination() and one.type() != "datetime" and from_qt(parameters.get(one.name())) is not None
    }


def _plain(
    definition: QgsProcessingParameterDefinition,
    algorithm: QgsProcessingAlgorithm,
    parameters: dict,
    context: QgsProcessingContext,
) -> Any:
    given = parameters[definition.name()]
    arguments = (parameters, definition.name(), context)
    if definition.type() in _LAYERS:
        return _layer(given, context)
    if isinstance(given, (str, int, float)):
        return given
    if definition.type() == "crs":
        crs = algorithm.parameterAsCrs(*arguments)
        return crs.authid() or (f"WKT:{crs.toWkt()}" if crs.isValid() else None)
    if definition.type() == "point":
        point = algorithm.parameterAsPoint(*arguments)
        crs = algorithm.parameterAsPointCrs(*arguments)
        return f"{point.x()!r},{point.y()!r}" + f" [{crs.authid()}]" * bool(crs.authid())
    read = {"number": algorithm.parameterAsDouble, "enum": algorithm.parameterAsEnum}
    return read.get(definition.type(), algorithm.parameterAsString)(*arguments)


def _layer(given: Any, context: QgsProcessingContext) -> Any:
    if isinstance(given, (list, tuple)):
        return [_layer(one, context) for one in given]
    if isinstance(given, QgsProperty):
        return _layer(given.value(context.expressionContext())[0], context)
    if isinstance(given, QgsProcessingFeatureSourceDefinition):
        limits = {"selected": given.selectedFeaturesOnly, "limit": given.featureLimit}
        if hasattr(given, "filterExpression"):  # from QGIS 3.32
            limits["filter"] = given.filterExpression
        found = _layer(given.source, context)
        return found and {**found, **limits}
    layer = given
    if isinstance(given, str) and (project := context.project()) is not None:
        # The dialog gives the sources of several layers, and the id of a single one.
        by_source = [one for one in project.mapLayers().values() if one.source() == given]
        layer = project.mapLayer(given) or next(iter(by_source + project.mapLayersByName(given)), None)
    if isinstance(layer, QgsMapLayer):
        # Only the path of a file is kept: the address of a database may hold a password.
        return {"id": layer.id(), "path": layer.source() if layer.providerType() in ("ogr", "gdal") else ""}
    if not (given and isinstance(given, (str, os.PathLike))):
        return None
    path = os.fspath(given)
    return {"id": "", "path": path if os.path.exists(path.partition("|")[0]) else ""}


def recall(values: Mapping[str, Any], project: QgsProject) -> tuple[dict[str, Any], list[str]]:
    """The parameters, and the names of those with a layer that is gone."""
    parameters = {}
    gone = []
    for name, value in values.items():
        if isinstance(value, (dict, list)):
            layers = [_found(one, project) for one in (value if isinstance(value, list) else [value]) if one]
            kept = [one for one in layers if one is not None]
            gone += [name] * (len(kept) < len(layers))
            value = (kept if isinstance(value, list) else kept[0]) if kept else None
        if value is not None:
            parameters[name] = value
    return parameters, gone


def _found(layer: Mapping[str, Any], project: QgsProject) -> Any:
    source = layer["id"] if project.mapLayer(layer["id"]) is not None else layer["path"] or None
    if source is None or not (layer.get("selected") or layer.get("limit", -1) >= 0 or layer.get("filter")):
        return source
    narrowed = QgsProcessingFeatureSourceDefinition(source, layer["selected"], layer["limit"])
    if layer.get("filter"):
        narrowed.filterExpression = layer["filter"]
    return narrowed
