"""Which files a run's layers, paths and operation stand for. It needs the main thread."""

from __future__ import annotations

import glob
from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path
from typing import Any

from osgeo import gdal, ogr
from qgis.core import QgsMapLayer, QgsProject, QgsProviderRegistry, QgsVectorLayer

from ...exports.writing import databases
from ...exports.writing.input_files import InputFile, file_in
from ..operation.opened import Operation
from ..operation.saving import OWN_LAYERS
from ..qt_values import from_qt
from ..read.origins import Origin

_IN_AN_OPERATION = (*OWN_LAYERS, "copy_*", "new_*", "rescue_*")


def files_of(parameter: str, given: Any) -> Iterator[InputFile]:
    """Of a layer, with those that it is joined to or made of, or of a path that QGIS may not open."""
    waiting = [given]
    for one in waiting:  # grows as layers are found
        if not isinstance(one, QgsMapLayer):
            yield from _files_at(parameter, "ogr", str(one))
            continue
        yield from _files_at(parameter, one.providerType(), one.source())
        others = [(one.project() or QgsProject.instance()).mapLayer(other.layerId()) for other in one.dependencies()]
        others += [join.joinLayer() for join in one.vectorJoins()] if isinstance(one, QgsVectorLayer) else []
        waiting += [other for other in others if other is not None and other not in waiting]


def files_of_operation(operation: Operation) -> Iterator[InputFile]:
    """With its sources, whether or not this run reads them: the next update will."""
    state = operation.state
    yield InputFile("OPERATION", operation.path, _IN_AN_OPERATION)
    for parameter, entries in {**state.inputs, "DEM": [state.dem] if state.dem else []}.items():
        for origin in (Origin.of(entry["origin"]) for entry in entries if entry["origin"]):
            parts = _decoded(origin.provider or "ogr", origin.uri)
            for path in map(Path, origin.paths(operation.path.parent)):
                yield InputFile(parameter, path, _layers_meant(path, parts))


def _decoded(provider: str, source: str) -> dict[str, Any]:
    return {key: from_qt(value) for key, value in QgsProviderRegistry.instance().decodeUri(provider, source).items()}


def _files_at(parameter: str, provider: str, source: str) -> Iterator[InputFile]:
    parts = _decoded(provider, source)
    if provider != "memory" and (path := file_in(parts.get("path") or source)):
        yield InputFile(parameter, path, _layers_meant(path, parts))


def _layers_meant(path: Path, parts: dict[str, Any]) -> tuple[str, ...]:
    """Without a name, QGIS takes a database's first layer, and the plugin the first that holds any shapes."""
    names = [parts["layerName"]] if parts.get("layerName") else []
    if not names and path.suffix.lower() in databases.SUFFIXES:
        with suppress(RuntimeError):
            dataset = gdal.OpenEx(str(path), gdal.OF_VECTOR)
            layers = [dataset.GetLayer(index) for index in range(dataset.GetLayerCount() if dataset else 0)]
            filled = [layer for layer in layers if layer.GetGeomType() != ogr.wkbNone and layer.GetFeatureCount()]
            index = parts.get("layerId")
            meant = layers[:1] + filled[:1] if index is None else layers[index : index + 1]
            names = [layer.GetName() for layer in meant]
    return tuple(map(glob.escape, names))
