"""Where QGIS would open only a part of a file: its first layer, or a KML file without its links."""

from __future__ import annotations

import os
import re
from contextlib import suppress
from functools import partial
from pathlib import Path
from typing import Any

from qgis.core import QgsFeatureRequest, QgsProject, QgsProviderRegistry, QgsVectorLayer, QgsWkbTypes

from ...core.intake.formats.files import HAZARDS, SCENE_LAYERS, FileLayer, cannot_open, is_content
from ...core.intake.formats.geojson import is_beyond_gdal
from ...core.intake.formats.kml import KML_SUFFIXES, links_out_of
from ...core.intake.records import Source
from ...core.intake.values.fields import listed
from ...core.support.errors import InputError
from ...core.support.progress import Progress
from ...core.support.text import tr
from ..projector import QgisProjector
from .layer_records import snapshot_reader
from .originals import crs_of_collections, origin_of

_ONE_COLLECTION = re.compile(rb'\s*\{\s*"type"\s*:\s*"FeatureCollection"')


def file_meant(value: Any, layer: QgsVectorLayer | None, parameter: str, project: QgsProject | None) -> Path | None:
    """The file or folder to read whole, where the layer that QGIS made of `value` will not do."""
    if isinstance(value, str) and os.path.exists(value):
        path = Path(value)
        if layer is None:
            return path
        if layer.providerType() == "ogr" and not layer.subsetString():
            is_loaded = project is not None and project.mapLayer(layer.id()) is not None
            is_container = path.is_dir() or path.suffix.lower() == ".zip"
            is_special = parameter in SCENE_LAYERS and (path.suffix.lower() in KML_SUFFIXES or is_beyond_gdal(path))
            if (is_container and not is_loaded) or (is_special and not layer.isModified()):
                return path
            return path if _may_have_siblings(layer) and len(_sublayers(str(path))) > 1 else None
    origin = origin_of(layer) if layer is not None and parameter in HAZARDS else None
    if layer is None or origin is None or not os.path.isfile(origin.path):
        return None
    if layer.subsetString() or layer.isModified() or origin.geometry_type:
        return None
    path = Path(origin.path)
    if path.suffix.lower() in KML_SUFFIXES:
        is_plain = layer.fields().count() == layer.dataProvider().fields().count()
        return path if is_plain and (origin.layer is None or len(_sublayers(origin.path)) < 2) else None
    return path if is_beyond_gdal(path) else None


def left_out_of(layer: QgsVectorLayer) -> list[str]:
    """Warnings of what the layer's file holds besides, where the user may not have seen it."""
    origin = origin_of(layer)
    warnings = []
    if origin is None:
        return []
    if origin.layer is None and _may_have_siblings(layer):
        others = [one.name() for one in _sublayers(origin.path)[1:] if _holds_shapes(_opened(one.uri(), one.name()))]
        if others:
            message = tr('"{layer}" is the first layer of its file. These are left out: {layers}. Give them too.')
            warnings.append(message.format(layer=layer.name(), layers=listed(others)))
    if origin.path.lower().endswith(KML_SUFFIXES):
        with suppress(InputError):  # GDAL has opened it, and may know more ways to
            if links := links_out_of(Path(origin.path)):
                message = tr('The file of "{layer}" has links, which are left out: {links}. Give the file itself.')
                warnings.append(message.format(layer=layer.name(), links=listed(links)))
    return warnings


def gdal_layers(path: Path, parameter: str, projector: QgisProjector) -> list[FileLayer]:
    found = []
    for detail in _sublayers(str(path)):
        read = partial(_read, detail.uri(), detail.name(), parameter, projector)
        layer = _opened(detail.uri(), detail.name())
        is_empty = layer.isValid() and not _holds_features(layer)
        found.append(FileLayer(detail.name(), read, is_empty, _has_geometry(layer)))
    return found


def _read(uri: str, name: str, parameter: str, projector: QgisProjector, progress: Progress) -> Source:
    layer = _opened(uri, name)
    if not layer.isValid():
        raise cannot_open(parameter, name)
    return snapshot_reader(layer, parameter, projector)(progress)


def _may_have_siblings(layer: QgsVectorLayer) -> bool:
    """To ask GDAL would read all of a GeoJSON file again. Its members are layers, unless it is one collection."""
    origin = origin_of(layer)
    if origin and layer.storageType() == "GeoJSON":
        with suppress(OSError), open(origin.path, "rb") as file:
            return not _ONE_COLLECTION.match(file.read(200))
    return True


def _sublayers(path: str) -> list[Any]:
    found = QgsProviderRegistry.instance().providerMetadata("ogr").querySublayers(path)
    return [detail for detail in found if is_content(Path(path), detail.name())]


def _opened(uri: str, name: str) -> QgsVectorLayer:
    return QgsVectorLayer(uri, name, "ogr", QgsVectorLayer.LayerOptions(False))


def _holds_features(layer: QgsVectorLayer) -> bool:
    return bool(list(layer.getFeatures(QgsFeatureRequest().setLimit(1))))


def _holds_shapes(layer: QgsVectorLayer) -> bool:
    return _has_geometry(layer) and _holds_features(layer)


def _has_geometry(layer: QgsVectorLayer) -> bool:
    return (
        not layer.isValid() or layer.wkbType() != QgsWkbTypes.Type.NoGeometry or crs_of_collections(layer) is not None
    )
