"""The features of one open layer as records."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator
from typing import Any

from qgis.core import (
    QgsAbstractGeometry,
    QgsFeature,
    QgsFeatureRequest,
    QgsProcessingFeatureSource,
    QgsVectorLayer,
    QgsVectorLayerFeatureSource,
    QgsWkbTypes,
)

from ...core.intake.formats.files import SCENE_LAYERS
from ...core.intake.limits import MOST_BASES, MOST_INCIDENTS, MOST_VEHICLES, MOST_VERTICES, limit_rows, limit_vertices
from ...core.intake.records import Record, Source
from ...core.support.progress import Progress
from ..projector import QgisProjector
from ..qt_values import from_qt
from .originals import Originals, crs_of_collections

Reader = Callable[[Progress], Source]
_MOST_ROWS = {"INCIDENTS": MOST_INCIDENTS, "BASES": MOST_BASES, "FLEET": MOST_VEHICLES}
_CURVE_TOLERANCE_M = 0.004


def snapshot_reader(layer: QgsVectorLayer, parameter: str, projector: QgisProjector) -> Reader:
    return _reader(layer, QgsVectorLayerFeatureSource(layer).getFeatures, layer, parameter, projector)


def source_reader(
    source: QgsProcessingFeatureSource, layer: QgsVectorLayer, parameter: str, projector: QgisProjector
) -> Reader:
    # With QGIS's own check, an invalid damage polygon would stop the run or silently never arrive.
    skip_check = QgsProcessingFeatureSource.Flag.FlagSkipGeometryValidityChecks
    return _reader(source, lambda: source.getFeatures(QgsFeatureRequest(), skip_check), layer, parameter, projector)


def _reader(
    source: Any,
    features: Callable[[], Iterable[QgsFeature]],
    layer: QgsVectorLayer,
    parameter: str,
    projector: QgisProjector,
) -> Reader:
    name = source.sourceName() or parameter
    fields = source.fields().names()
    crs = source.sourceCrs()
    tolerance = _CURVE_TOLERANCE_M / (111_000 if crs.isGeographic() else 1)
    key = None if source.wkbType() == QgsWkbTypes.Type.NoGeometry else projector.key_of(crs)
    if key is None and parameter in SCENE_LAYERS and not layer.isSpatial() and (own := crs_of_collections(layer)):
        key = projector.key_of(crs if crs.isValid() else own)
    most_rows = _MOST_ROWS.get(parameter, MOST_VERTICES)
    # The times in an operation are in UTC, which an older QGIS takes for local time.
    originals = Originals(layer) if parameter in SCENE_LAYERS or layer.storageType() == "GPKG" else None

    def read(progress: Progress) -> Source:
        found = Source(name, fields, list(_records(name, fields, features(), tolerance, most_rows, progress)), key)
        return originals.restored(found, progress) if originals else found

    return read


def _records(
    name: str, fields: list[str], features: Iterable[QgsFeature], tolerance: float, most_rows: int, progress: Progress
) -> Iterator[Record]:
    vertices = 0
    for count, feature in enumerate(features, 1):
        geometry = feature.geometry()
        wkb = None
        if not geometry.isNull():
            shape = geometry.constGet()
            if shape.hasCurvedSegments() or QgsWkbTypes.isCurvedType(shape.wkbType()):
                shape = shape.segmentize(tolerance, QgsAbstractGeometry.SegmentationToleranceType.MaximumDifference)
            vertices = vertices + shape.nCoordinates()
            wkb = bytes(shape.asWkb())
        progress.check()
        limit_rows(name, count, most_rows)
        limit_vertices(name, vertices)
        yield Record(feature.id(), dict(zip(fields, map(from_qt, feature.attributes()))), wkb)
