"""GeoJSON geometries as WKB. Shapely would refuse the unclosed and collapsed rings that real files hold."""

from __future__ import annotations

import struct
from collections.abc import Sequence
from typing import Any

from ..records import BROKEN_WKB

_SINGLE = {"multipoint": "point", "multilinestring": "linestring", "multipolygon": "polygon"}


def wkb_of(geometry: Any) -> bytes | None:
    try:
        return None if geometry is None else _written(geometry)
    except (AttributeError, LookupError, OverflowError, TypeError, ValueError):
        return BROKEN_WKB


def collection(members: Sequence[bytes | None]) -> bytes | None:
    found = [member for member in members if member]
    if BROKEN_WKB in found:
        return BROKEN_WKB
    return struct.pack("<BII", 1, 7, len(found)) + b"".join(found) if len(found) > 1 else next(iter(found), None)


def _written(geometry: dict) -> bytes | None:
    kind = geometry["type"].lower()
    if kind == "geometrycollection":
        return collection([wkb_of(member) for member in geometry["geometries"]])
    points = geometry["coordinates"]
    if not points:
        return None
    if kind in _SINGLE:
        return collection([_written({"type": _SINGLE[kind], "coordinates": member}) for member in points])
    if kind == "point":
        return struct.pack("<BI", 1, 1) + _point(points)
    if kind == "linestring":
        return struct.pack("<BI", 1, 2) + _line(points)
    if kind == "polygon":
        return struct.pack("<BII", 1, 3, len(points)) + b"".join(map(_line, points))
    raise ValueError(kind)


def _line(points: Sequence[Sequence[Any]]) -> bytes:
    return struct.pack("<I", len(points)) + b"".join(map(_point, points))


def _point(xy: Sequence[Any]) -> bytes:
    if isinstance(xy, str):
        raise TypeError(xy)
    return struct.pack("<dd", float(xy[0]), float(xy[1]))
