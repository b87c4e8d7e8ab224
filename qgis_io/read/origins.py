"""Where an input came from, and finding it again. Both need the main thread."""

from __future__ import annotations

import os
import uuid
from collections.abc import Mapping
from contextlib import suppress
from dataclasses import dataclass, fields, replace
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsMapLayer,
    QgsProcessingContext,
    QgsProcessingFeatureSourceDefinition,
    QgsProject,
    QgsProviderRegistry,
    QgsVectorLayer,
)

from ..qt_values import from_qt

_FILE_PROVIDERS = ("ogr", "delimitedtext", "spatialite")
_LIFE = "rescue_planner_life"  # a Qt property, which is not saved with the project


@dataclass(frozen=True)
class Origin:
    """A server's address and password are never kept: its layer is found only in an open project."""

    name: str = ""
    path: str = ""  # of its file; empty if only the project can give the layer
    relative: str = ""  # the same from the operation's folder
    layer_id: str = ""
    provider: str = ""  # empty for a file that was given by its path
    uri: str = ""
    subset: str = ""
    crs: str = ""  # one that the user has set in place of the file's
    encoding: str = ""
    life: str = ""  # of a temporary layer, which comes back empty when its project is opened again
    is_selection: bool = False
    expression: str = ""
    limit: int = -1

    @classmethod
    def of(cls, saved: Mapping[str, Any]) -> Origin:
        return cls(**{one.name: saved[one.name] for one in fields(cls) if one.name in saved})

    def seen_from(self, folder: Path) -> Origin:
        with suppress(ValueError):  # it has no file, or that is on another drive
            return replace(self, relative=Path(os.path.relpath(self.path, folder)).as_posix())
        return self

    def paths(self, folder: Path) -> list[str]:
        """Those that exist: first the one that has moved along with the operation, then the one on record."""
        beside = os.path.normpath(folder / self.relative) if self.relative else ""
        return [path for path in dict.fromkeys((beside, self.path)) if path and os.path.exists(path)]


def origin_of_input(given: Any, value: Any, layer: QgsVectorLayer | None) -> Origin:
    """`value` is what `given` names, without its selection or limit."""
    is_path = isinstance(value, str) and os.path.exists(value)
    origin = (
        Origin(Path(value).stem, os.path.realpath(value))
        if is_path
        else Origin()
        if layer is None
        else _of_layer(layer)
    )
    if not isinstance(given, QgsProcessingFeatureSourceDefinition):
        return origin
    expression = getattr(given, "filterExpression", "")
    return replace(origin, is_selection=given.selectedFeaturesOnly, expression=expression, limit=given.featureLimit)


def _of_layer(layer: QgsVectorLayer) -> Origin:
    provider = layer.providerType()
    data = layer.dataProvider()
    origin = Origin(layer.name(), layer_id=layer.id(), provider=provider)
    if provider == "memory":
        layer.setProperty(_LIFE, life_of(layer) or uuid.uuid4().hex)
        return replace(origin, life=life_of(layer))
    path = from_qt(QgsProviderRegistry.instance().decodeUri(provider, layer.source()).get("path")) or ""
    is_more_than_its_file = layer.isModified() or layer.fields().count() != data.fields().count()
    if provider not in _FILE_PROVIDERS or not os.path.exists(path) or is_more_than_its_file:
        return origin
    crs = "" if layer.crs() == data.crs() else layer.crs().toWkt()
    path = os.path.realpath(path)
    subset = layer.subsetString()
    return replace(origin, path=path, uri=layer.source(), subset=subset, crs=crs, encoding=data.encoding())


def life_of(layer: QgsMapLayer) -> str:
    return from_qt(layer.property(_LIFE)) or ""


def layer_in_project(layer_id: str, context: QgsProcessingContext) -> QgsMapLayer | None:
    layer = (context.project() or QgsProject.instance()).mapLayer(layer_id)
    return layer if layer is not None and layer.isValid() else None


def at_path(origin: Origin, path: str) -> str | QgsVectorLayer | None:
    """The input as it was first given, but on this file. None if it does not open so."""
    if not origin.provider:
        return path
    if origin.provider not in _FILE_PROVIDERS:
        return None
    registry = QgsProviderRegistry.instance()
    parts = registry.decodeUri(origin.provider, origin.uri)
    uri = origin.uri if parts.get("path") == path else registry.encodeUri(origin.provider, {**parts, "path": path})
    layer = QgsVectorLayer(uri, origin.name, origin.provider, QgsVectorLayer.LayerOptions(False))
    if not layer.isValid() or (layer.subsetString() != origin.subset and not layer.setSubsetString(origin.subset)):
        return None
    if origin.encoding and origin.encoding != layer.dataProvider().encoding():
        layer.setProviderEncoding(origin.encoding)
    if origin.crs:
        layer.setCrs(QgsCoordinateReferenceSystem.fromWkt(origin.crs))
    return layer


def narrowed(origin: Origin, value: str | QgsVectorLayer, context: QgsProcessingContext) -> Any:
    """With the limit and the expression that it had in the dialog. None if this QGIS cannot filter so."""
    if origin.limit < 0 and not origin.expression:
        return value
    if isinstance(value, QgsVectorLayer) and layer_in_project(value.id(), context) is None:
        context.temporaryLayerStore().addMapLayer(value)
    definition = QgsProcessingFeatureSourceDefinition(value if isinstance(value, str) else value.id())
    if origin.expression and not hasattr(definition, "filterExpression"):
        return None
    definition.featureLimit = origin.limit
    definition.filterExpression = origin.expression
    return definition
