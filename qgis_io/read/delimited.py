"""Delimited-text layers. That provider discards rows whose geometry it cannot read; as a plain table it keeps all."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from typing import Any

from qgis.core import QgsGeometry, QgsVectorLayer
from qgis.PyQt.QtCore import QUrl, QUrlQuery
from shapely.geometry import Point

from ...core.intake.records import BROKEN_WKB, Source
from ...core.intake.values.cells import UnreadableError, as_text, is_blank, read_degrees, read_number

_GEOMETRY_KEYS = ("xField", "yField", "zField", "mField", "wktField", "geomType", "xyDms", "spatialIndex")


def as_plain_table(layer: QgsVectorLayer) -> tuple[QgsVectorLayer, list[str]] | None:
    """The same rows without geometry, and the columns that hold it. None if only the layer itself will do."""
    url = QUrl.fromEncoded(layer.source().encode())
    subset = layer.subsetString()
    query = QUrlQuery(url)
    named = [
        query.queryItemValue(key, QUrl.ComponentFormattingOption.FullyDecoded)
        for key in ("xField", "yField", "wktField")
    ]
    for key in _GEOMETRY_KEYS:
        query.removeAllQueryItems(key)
    query.addQueryItem("geomType", "none")
    url.setQuery(query)
    table = QgsVectorLayer(bytes(url.toEncoded()).decode(), layer.name(), "delimitedtext")
    columns = list(filter(None, named))
    filters_by_place = "$" in subset or "geometry" in subset.lower()
    if filters_by_place or not columns or not set(columns) <= set(table.fields().names()):
        return None
    table.setSubsetString(subset)
    return table, columns


def with_geometry(source: Source, columns: Sequence[str], crs: str | None, in_degrees: bool) -> Source:
    """A geometry that cannot be read is marked broken, so that its row is named and not lost."""

    def wkb_of(cells: list[Any]) -> bytes | None:
        if all(map(is_blank, cells)):
            return None
        if len(cells) == 1:
            return bytes(QgsGeometry.fromWkt(as_text(cells[0]).rpartition(";")[2]).asWkb()) or BROKEN_WKB
        try:
            xy = [read_degrees(c, side) if in_degrees else read_number(c) for c, side in zip(cells, ("ew", "ns"))]
        except UnreadableError:
            return BROKEN_WKB
        return Point(xy).wkb

    records = [replace(record, wkb=wkb_of([record.values.get(name) for name in columns])) for record in source.records]
    fields = [field for field in source.fields if [field] != list(columns)]
    return Source(source.name, fields, records, crs)
