"""QGIS layers as plain records. They are opened on the main thread and read on the worker's."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsAbstractGeometry,
    QgsFeature,
    QgsFeatureRequest,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingFeatureSource,
    QgsProcessingFeatureSourceDefinition,
    QgsProperty,
    QgsProviderRegistry,
    QgsVectorLayer,
    QgsVectorLayerFeatureSource,
    QgsWkbTypes,
)
from qgis.PyQt.QtCore import QUrl, QUrlQuery

from ..core.errors import InputError
from ..core.intake.fields import several_layers
from ..core.intake.limits import MOST_BASES, MOST_INCIDENTS, MOST_VEHICLES, MOST_VERTICES, limit_rows, limit_vertices
from ..core.intake.records import Record, Source
from ..core.intake.spreadsheet import SHEET_SUFFIXES, TEXT_SUFFIXES, read_text_table
from ..core.intake.xlsx import read_xlsx
from ..core.progress import Progress
from ..core.text import tr
from .delimited import as_plain_table, with_geometry
from .projector import QgisProjector
from .qt_values import from_qt

Reader = Callable[[Progress], Source]
TABLE_PARAMETERS = {"INCIDENTS": MOST_INCIDENTS, "BASES": MOST_BASES, "FLEET": MOST_VEHICLES}
_CURVE_TOLERANCE_M = 0.004


class LayerOpener:
    def __init__(
        self,
        algorithm: QgsProcessingAlgorithm,
        parameters: dict,
        context: QgsProcessingContext,
        projector: QgisProjector,
    ) -> None:
        self._algorithm, self._parameters, self._context, self._projector = algorithm, parameters, context, projector
        self._opened: list[QgsVectorLayer] = []  # a snapshot may not outlive its layer

    def several(self, name: str) -> list[Reader]:
        given = self._parameters.get(name)
        values = given if isinstance(given, (list, tuple)) else [given] if given else []
        readers = []
        for value in values:  # one at a time, since QGIS passes over a layer that it cannot open
            layers = self._algorithm.parameterAsLayerList({name: [value]}, name, self._context)
            if not layers or not all(isinstance(layer, QgsVectorLayer) and layer.isValid() for layer in layers):
                raise _cannot_open(name, value)
            readers += [self._in_full(layer, value, name) or self._whole(layer, name) for layer in layers]
        return readers

    def one(self, name: str, encoding: str | None) -> Reader | None:
        value, is_narrowed = self._parameters.get(name), False
        if isinstance(value, QgsProcessingFeatureSourceDefinition):
            is_narrowed = (
                value.selectedFeaturesOnly or value.featureLimit >= 0 or getattr(value, "filterExpression", "")
            )
            value = value.source
        if isinstance(value, QgsProperty):
            value = value.value(self._context.expressionContext())[0]
        if from_qt(value) in (None, ""):
            return None
        layer = self._algorithm.parameterAsVectorLayer({name: value}, name, self._context)
        if not is_narrowed:
            table = self._table(layer, value, name, encoding) if name in TABLE_PARAMETERS else None
            if reader := table or self._in_full(layer, value, name):
                return reader
        source = self._algorithm.parameterAsSource(self._parameters, name, self._context)
        if source is None or (layer is not None and not layer.isValid()):
            raise _cannot_open(name, value)
        # With QGIS's own check, an invalid damage polygon would stop the run or silently never arrive.
        skip_check = QgsProcessingFeatureSource.Flag.FlagSkipGeometryValidityChecks
        return self._reader(source, lambda: source.getFeatures(QgsFeatureRequest(), skip_check), name)

    def _whole(self, layer: QgsVectorLayer, name: str) -> Reader:
        snapshot = QgsVectorLayerFeatureSource(layer)
        self._opened.append(layer)
        return self._reader(layer, snapshot.getFeatures, name)

    def _reader(self, source: Any, features: Callable[[], Iterable[QgsFeature]], parameter: str) -> Reader:
        name, fields, crs = source.sourceName() or parameter, source.fields().names(), source.sourceCrs()
        tolerance = _CURVE_TOLERANCE_M / (111_000 if crs.isGeographic() else 1)
        key = None if source.wkbType() == QgsWkbTypes.Type.NoGeometry else self._projector.key_of(crs)
        most_rows = TABLE_PARAMETERS.get(parameter, MOST_VERTICES)
        return lambda progress: Source(
            name, fields, list(_records(name, fields, features(), tolerance, most_rows, progress)), key
        )

    def _table(self, layer: QgsVectorLayer | None, value: Any, name: str, encoding: str | None) -> Reader | None:
        """QGIS misreads many ordinary CSV files, so the file itself is read wherever the layer is no more than that."""
        sheet, crs = None, None
        if layer is None or not layer.isValid():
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
            path, sheet, title = Path(parts.get("path") or ""), from_qt(parts.get("layerName")), layer.name()
            crs = self._projector.key_of(layer.crs()) if layer.isSpatial() else None
            encoding = encoding or QUrlQuery(QUrl(layer.source())).queryItemValue("encoding") or None
        if path.is_file() and path.suffix.lower() in TEXT_SUFFIXES:
            return lambda progress: read_text_table(path, title, encoding, crs, progress)
        if path.is_file() and path.suffix.lower() in SHEET_SUFFIXES:
            return lambda progress: read_xlsx(path, title, sheet, progress)
        return None

    def _in_full(self, layer: QgsVectorLayer | None, value: Any, name: str) -> Reader | None:
        """For the sources of which QGIS would silently leave a part out."""
        if layer is None or not layer.isValid():
            return None
        if layer.providerType() == "delimitedtext" and layer.isSpatial() and (plain := as_plain_table(layer)):
            read, crs = self._whole(plain[0], name), layer.crs()
            place = partial(
                with_geometry, columns=plain[1], crs=self._projector.key_of(crs), in_degrees=crs.isGeographic()
            )
            return lambda progress: place(read(progress))
        if not isinstance(value, str) or not Path(value).is_file():
            return None
        # Given a bare path, it opens only the first layer in the file, or the first folder of a KML file.
        found = QgsProviderRegistry.instance().providerMetadata("ogr").querySublayers(value)
        found = [detail for detail in found if detail.wkbType() != QgsWkbTypes.Type.NoGeometry or name == "FLEET"]
        found = [detail for detail in found if detail.name() != "layer_styles"]
        if len(found) < 2:
            return None
        if not value.lower().endswith((".kml", ".kmz")):
            raise several_layers(Path(value).name, [detail.name() for detail in found])
        return partial(_merged, [self._whole(QgsVectorLayer(one.uri(), layer.name(), "ogr"), name) for one in found])


def _cannot_open(name: str, value: Any) -> InputError:
    message = tr('{parameter} "{value}" cannot be opened as a vector layer. Check the path and the file.')
    return InputError(message.format(parameter=name, value=value.name() if hasattr(value, "name") else value))


def _merged(readers: Sequence[Reader], progress: Progress) -> Source:
    sources = [read(progress) for read in readers]
    records = [record for source in sources for record in source.records]
    fields = list(dict.fromkeys(field for source in sources for field in source.fields))
    renumbered = [replace(record, feature_id=number) for number, record in enumerate(records, 1)]
    return Source(sources[0].name, fields, renumbered, next(filter(None, (source.crs for source in sources)), None))


def _records(
    name: str, fields: list[str], features: Iterable[QgsFeature], tolerance: float, most_rows: int, progress: Progress
) -> Iterator[Record]:
    vertices = 0
    for count, feature in enumerate(features, 1):
        geometry, wkb = feature.geometry(), None
        if not geometry.isNull():
            shape = geometry.constGet()
            if shape.hasCurvedSegments() or QgsWkbTypes.isCurvedType(shape.wkbType()):
                shape = shape.segmentize(tolerance, QgsAbstractGeometry.SegmentationToleranceType.MaximumDifference)
            vertices, wkb = vertices + shape.nCoordinates(), bytes(shape.asWkb())
        progress.check()
        limit_rows(name, count, most_rows)
        limit_vertices(name, vertices)
        yield Record(feature.id(), dict(zip(fields, map(from_qt, feature.attributes()))), wkb)
