"""QGIS layers as plain records. They are opened on the main thread and read on the worker's."""

from __future__ import annotations

import os
from collections.abc import Sequence
from functools import partial
from pathlib import Path
from typing import Any, NamedTuple

from qgis.core import (
    QgsMapLayer,
    QgsProcessingContext,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingParameterFeatureSource,
    QgsProcessingParameters,
    QgsProperty,
    QgsProviderRegistry,
    QgsRasterLayer,
    QgsRasterRange,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QUrl, QUrlQuery

from ...core.intake.elevation.raster import NoData
from ...core.intake.formats.descriptions import with_described_fields
from ...core.intake.formats.files import HAZARDS, TABLES, FileReader, cannot_open, takes_one_layer
from ...core.intake.formats.spreadsheet import SHEET_SUFFIXES, TEXT_SUFFIXES, read_text_table
from ...core.intake.formats.xlsx import read_xlsx
from ...core.intake.records import Source
from ...core.support.progress import Progress
from ..projector import QgisProjector
from ..qt_values import from_qt
from .delimited import as_plain_table, with_geometry
from .dem import Dem
from .layer_files import file_meant, gdal_layers, left_out_of
from .layer_records import Reader, snapshot_reader, source_reader
from .origins import Origin, origin_of_input


class Opened(NamedTuple):
    read: Reader
    origin: Origin

    def read_now(self) -> Opened:
        """The same, with no more need of its layer."""
        heard = Progress()
        source = self.read(heard)
        return Opened(partial(_with_warnings, lambda _: source, heard.warnings), self.origin)


def dem_of(layer: QgsRasterLayer, projector: QgisProjector) -> Dem:
    """With the no-data that the user has set on the layer, which the file does not know."""
    bounds = QgsRasterRange.BoundsType
    with_low, with_high = ((bounds.IncludeMinAndMax, one) for one in (bounds.IncludeMin, bounds.IncludeMax))
    ranges = layer.dataProvider().userNoDataValues(1) if layer.isValid() else []
    no_data = [NoData(one.min(), one.max(), one.bounds() in with_low, one.bounds() in with_high) for one in ranges]
    crs = projector.key_of(layer.crs())
    if crs and crs.upper().startswith("USER:"):  # GDAL, which finds the unit of the heights, does not know its number
        crs = layer.crs().toWkt()
    return Dem(layer.name(), layer.source(), crs, no_data)


class LayerOpener:
    def __init__(self, context: QgsProcessingContext, projector: QgisProjector) -> None:
        self._context = context
        self._projector = projector
        self._opened: list[QgsVectorLayer] = []  # a snapshot may not outlive its layer
        self.asked_for: list[tuple[str, Any]] = []  # each parameter with its layer, or with a path that is none

    def each(self, name: str, value: Any, encoding: str | None) -> list[Opened]:
        """One at a time, since QGIS passes over a layer that it cannot open."""
        values = self._given(value)
        if len(values) > 1 and name not in HAZARDS:
            raise takes_one_layer(name)
        return [self.open(name, one, encoding) for one in values]

    def _given(self, value: Any) -> list[Any]:
        if isinstance(value, (list, tuple)):
            return [one for member in value for one in self._given(member)]
        if isinstance(value, QgsProperty):
            return self._given(value.value(self._context.expressionContext())[0])
        if isinstance(value, QgsProcessingFeatureSourceDefinition):
            return [value] if self._given(value.source) else []
        return [] if from_qt(value) in (None, "") else [os.fspath(value) if isinstance(value, os.PathLike) else value]

    def open(self, name: str, given: Any, encoding: str | None) -> Opened:
        value = self._given(given.source)[0] if isinstance(given, QgsProcessingFeatureSourceDefinition) else given
        definition = QgsProcessingParameterFeatureSource(name)
        layer = QgsProcessingParameters.parameterAsVectorLayer(definition, {name: value}, self._context)
        layer = layer if layer is not None and layer.isValid() else None
        self.asked_for.append((name, value if layer is None else layer))
        origin = origin_of_input(given, value, layer)
        is_narrowed = origin.is_selection or origin.limit >= 0 or bool(origin.expression)
        read = self._reader(name, given if is_narrowed else None, value, layer, encoding)
        return Opened(lambda progress: with_described_fields(read(progress), name, progress), origin)

    def _reader(
        self, name: str, narrowed: Any, value: Any, layer: QgsVectorLayer | None, encoding: str | None
    ) -> Reader:
        if narrowed is None:
            if name in TABLES and (reader := self._table(layer, value, name, encoding)):
                return reader
            if path := file_meant(value, layer, name, self._context.project()):
                layers = partial(gdal_layers, parameter=name, projector=self._projector)
                return lambda progress: FileReader(name, layers, encoding, progress).read(path)
        if layer is None:
            raise cannot_open(name, value.name() if isinstance(value, QgsMapLayer) else str(value))
        self._opened.append(layer)
        if narrowed is not None:
            definition = QgsProcessingParameterFeatureSource(name)
            source = QgsProcessingParameters.parameterAsSource(definition, {name: narrowed}, self._context)
            read = source_reader(source, layer, name, self._projector)
        else:
            read = self._delimited(layer, name) or snapshot_reader(layer, name, self._projector)
        return partial(_with_warnings, read, left_out_of(layer) if name in HAZARDS else [])

    def _table(self, layer: QgsVectorLayer | None, value: Any, name: str, encoding: str | None) -> Reader | None:
        """QGIS misreads many ordinary CSV files, so the file itself is read wherever the layer is no more than that."""
        sheet = None
        crs = None
        if layer is None:
            path = Path(value if isinstance(value, str) else "")
            title = path.stem
        else:
            is_altered = (
                layer.subsetString()
                or layer.isModified()
                or layer.fields().count() != layer.dataProvider().fields().count()
            )
            if is_altered or layer.providerType() not in ("ogr", "delimitedtext"):
                return None
            if layer.providerType() == "delimitedtext" and layer.isSpatial():
                return None
            parts = QgsProviderRegistry.instance().decodeUri(layer.providerType(), layer.source())
            path = Path(parts.get("path") or "")
            sheet = from_qt(parts.get("layerName"))
            title = layer.name()
            crs = self._projector.key_of(layer.crs()) if layer.isSpatial() else None
            encoding = encoding or QUrlQuery(QUrl(layer.source())).queryItemValue("encoding") or None
        if path.is_file() and path.suffix.lower() in TEXT_SUFFIXES:
            return lambda progress: read_text_table(path, title, encoding, crs, progress)
        if path.is_file() and path.suffix.lower() in SHEET_SUFFIXES:
            return lambda progress: read_xlsx(path, title, sheet, progress)
        return None

    def _delimited(self, layer: QgsVectorLayer, name: str) -> Reader | None:
        if not (layer.providerType() == "delimitedtext" and layer.isSpatial() and (plain := as_plain_table(layer))):
            return None
        self._opened.append(plain[0])
        read = snapshot_reader(plain[0], name, self._projector)
        crs = layer.crs()
        place = partial(with_geometry, columns=plain[1], crs=self._projector.key_of(crs), in_degrees=crs.isGeographic())
        return lambda progress: place(read(progress))


def _with_warnings(read: Reader, warnings: Sequence[str], progress: Progress) -> Source:
    for warning in warnings:
        progress.warn(warning)
    return read(progress)
