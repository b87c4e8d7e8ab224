"""Tables as QGIS features, with every write checked."""

from __future__ import annotations

from qgis.core import (
    QgsFeature,
    QgsFeatureSink,
    QgsFields,
    QgsGeometry,
    QgsLineString,
    QgsPoint,
    QgsPolygon,
    QgsWkbTypes,
)

from ...core.results.tables import OutputTable
from ...core.support.shapes import LINES, POINTS, POLYGONS
from ...exports.writing.swap import cannot_write
from ..qt_values import field_of, to_qt

_FLAT_TYPES = {
    None: QgsWkbTypes.Type.NoGeometry,
    POINTS: QgsWkbTypes.Type.Point,
    LINES: QgsWkbTypes.Type.LineString,
    POLYGONS: QgsWkbTypes.Type.Polygon,
}


def wkb_type_of(table: OutputTable) -> QgsWkbTypes.Type:
    flat = _FLAT_TYPES[table.dimension]
    return flat if table.dimension is None else QgsWkbTypes.zmType(flat, table.ordinates > 2, table.ordinates > 3)


def fields_of(table: OutputTable) -> QgsFields:
    fields = QgsFields()
    for place, (name, kind) in enumerate(table.columns.items()):
        fields.append(field_of(name, kind, (row[place] for row in table.rows), table.text_bytes))
    return fields


def fill(sink: QgsFeatureSink, table: OutputTable, target: str) -> None:
    fields = fields_of(table)
    for index, row in enumerate(table.rows):
        feature = QgsFeature(fields)
        feature.setAttributes(list(map(to_qt, row)))
        xy = None if table.dimension is None else table.shapes[index]
        if xy is not None:
            line = QgsPoint(*xy[0].tolist()) if table.dimension == POINTS else QgsLineString(*xy.T.tolist())
            feature.setGeometry(QgsGeometry(QgsPolygon(line) if table.dimension == POLYGONS else line))
        if not sink.addFeature(feature, QgsFeatureSink.Flag.FastInsert):
            raise cannot_write(target, sink.lastError())
    if not sink.flushBuffer():
        raise cannot_write(target, sink.lastError())
