"""WKB as bare coordinate arrays. Shapely would refuse the unclosed and collapsed rings that real layers hold."""

from __future__ import annotations

import struct
from typing import NamedTuple

import numpy as np
from shapely.geometry import LineString, Point, Polygon
from shapely.geometry.base import BaseGeometry
from shapely.validation import make_valid

from ...support.shapes import LINES, POINTS, POLYGONS, parts

_COLLECTIONS = {4, 5, 6, 7, 15, 16}
_POLYGON_TYPES = {3, 17}


class Part(NamedTuple):
    dimension: int
    lines: list[np.ndarray]  # a point, a line, or an outline and its holes


def read_parts(wkb: bytes | None, with_zm: bool = False) -> list[Part]:
    """Drops empty parts. With `with_zm`, Z and M are kept, as NaN where absent.

    Raises ValueError for curves and broken data.
    """
    found: list[Part] = []
    try:
        if wkb:
            _read(wkb, 0, found, with_zm)
    except (struct.error, IndexError) as error:
        raise ValueError("broken WKB") from error
    return found


def _read(wkb: bytes, at: int, found: list[Part], with_zm: bool) -> int:
    order = "<" if wkb[at] else ">"
    (code,) = struct.unpack_from(order + "I", wkb, at + 1)
    at += 9 if code & 0x20000000 else 5
    thousands, kind = divmod(code & 0xFFFF, 1000)
    has_z, has_m = thousands in (1, 3) or bool(code & 0x80000000), thousands in (2, 3) or bool(code & 0x40000000)
    width = 2 + has_z + has_m

    def count() -> int:
        nonlocal at
        at += 4
        return struct.unpack_from(order + "I", wkb, at - 4)[0]

    def points(how_many: int) -> np.ndarray:
        nonlocal at
        xy = np.frombuffer(wkb, order + "f8", how_many * width, at).reshape(-1, width)
        at += 8 * how_many * width
        if not with_zm:
            return xy[:, :2]
        absent = np.full(how_many, np.nan)
        return np.c_[xy[:, :2], xy[:, 2] if has_z else absent, xy[:, -1] if has_m else absent]

    if kind in _COLLECTIONS:
        for _ in range(count()):
            at = _read(wkb, at, found, with_zm)
        return at
    if kind == 1:
        point = points(1)
        part = Part(POINTS, [] if np.isnan(point).all() else [point])
    elif kind == 2:
        part = Part(LINES, [line for line in [points(count())] if len(line)])
    elif kind in _POLYGON_TYPES:
        rings = [ring for ring in (points(count()) for _ in range(count())) if len(ring)]
        part = Part(POLYGONS, [r if r[0].tolist() == r[-1].tolist() else np.vstack([r, r[0]]) for r in rings])
    else:
        raise ValueError(f"geometry type {kind}")
    if part.lines:
        found.append(part)
    return at


def valid_shapes(part: Part) -> list[BaseGeometry]:
    """Repairs without loss: a bow-tie keeps both halves, and a collapsed polygon stays as a line or a point."""
    outline = part.lines[0]
    if part.dimension == POLYGONS and len(outline) > 3:
        polygon = Polygon(outline, [hole for hole in part.lines[1:] if len(hole) > 3])
        return [polygon] if polygon.is_valid else list(parts(make_valid(polygon)))
    return [LineString(outline) if (outline != outline[0]).any() else Point(outline[0])]
