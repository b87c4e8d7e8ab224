"""Small shapely helpers, and everything that differs between shapely 1.8 and 2."""

from __future__ import annotations

import struct
import warnings
from collections.abc import Iterable, Iterator, Sequence
from importlib import import_module

import numpy as np
import shapely
import shapely.wkb
from shapely.geometry import LineString, Point
from shapely.geometry.base import BaseGeometry
from shapely.strtree import STRtree

from .arrays import cross

_IS_SHAPELY_2 = not shapely.__version__.startswith("1.")
_ONE_RING = struct.pack("<BII", 1, 3, 1)  # how the WKB of a flat polygon without holes begins
POINTS = 0
LINES = 1
POLYGONS = 2
_DIMENSION = {"Point": POINTS, "LineString": LINES, "LinearRing": LINES, "Polygon": POLYGONS}


def parts(shape: BaseGeometry, dimension: int | None = None) -> Iterator[BaseGeometry]:
    """The single, non-empty pieces of any geometry; with `dimension`, only those of that kind."""
    own = _DIMENSION.get(type(shape).__name__)  # `geom_type` is slow in shapely 1.8
    if own is None:
        for member in shape.geoms:
            yield from parts(member, dimension)
    elif dimension in (None, own) and not shape.is_empty:
        yield shape


def coordinates(line: BaseGeometry) -> np.ndarray:
    return np.asarray(line.coords, float)[:, :2]


def plain_outline(wkb: bytes) -> np.ndarray | None:
    """The closed ring of a flat polygon without holes, else None. Much quicker than asking shapely 1.8."""
    return np.frombuffer(wkb, "<f8", offset=13).reshape(-1, 2) if wkb.startswith(_ONE_RING) and len(wkb) > 13 else None


def polygon_wkb(corners: np.ndarray) -> bytes:
    ring = corners.astype("<f8", copy=False).tobytes()
    return _ONE_RING + struct.pack("<I", len(corners) + 1) + ring + ring[:16]


def shape_of(wkb: bytes) -> BaseGeometry:
    return shapely.wkb.loads(wkb)


def wkbs_of(shapes: Sequence[BaseGeometry]) -> list[bytes]:
    """Shapely 1.8 would make a new writer for each."""
    if _IS_SHAPELY_2:
        return [shape.wkb for shape in shapes]
    geos = import_module("shapely.geos")
    return list(map(geos.WKBWriter(geos.lgeos).write, shapes))


def rings(polygon: BaseGeometry) -> list[np.ndarray]:
    """The outline anticlockwise, then the holes clockwise: the inside is always on the left."""
    found = []
    plain = plain_outline(polygon.wkb)
    for index, xy in enumerate(map(coordinates, [polygon.exterior, *polygon.interiors]) if plain is None else [plain]):
        x, y = (xy - xy[0]).T
        anticlockwise = x[:-1] @ y[1:] > x[1:] @ y[:-1]
        found.append(xy if anticlockwise == (index == 0) else xy[::-1])
    return found


def walls_of(polygons: Sequence[bytes]) -> np.ndarray:
    """The segments of all the rings of some polygons, with the inside on their left."""
    outlines = [plain_outline(wkb) for wkb in polygons]
    others = segments_of(ring for wkb, xy in zip(polygons, outlines) if xy is None for ring in rings(shape_of(wkb)))
    plain = [xy for xy in outlines if xy is not None]
    if not plain:
        return others
    walls = segments_of(plain)
    counts = np.array([len(xy) - 1 for xy in plain])
    firsts = np.cumsum(counts) - counts
    own = walls - walls[firsts, :1].repeat(counts, axis=0)
    is_clockwise = (np.add.reduceat(cross(own[:, 0], own[:, 1]), firsts) < 0).repeat(counts)
    walls[is_clockwise] = walls[is_clockwise, ::-1]
    return np.vstack([walls, others])


def segments_of(lines: Iterable[np.ndarray]) -> np.ndarray:
    """All the segments of some lines, as an array (segments, 2 ends, 2)."""
    listed = list(lines) or [np.empty((0, 2))]
    return np.stack([np.concatenate([xy[:-1] for xy in listed]), np.concatenate([xy[1:] for xy in listed])], axis=1)


def line_or_point(path: np.ndarray) -> BaseGeometry:
    """A line of no length is invalid, and GEOS would answer wrongly about it."""
    return LineString(path) if np.ptp(path, axis=0).any() else Point(path[0])


def bounds_of(wkbs: Sequence[bytes]) -> np.ndarray:
    outlines = [plain_outline(wkb) for wkb in wkbs]
    return bounds_of_lines(
        [np.reshape(shape_of(wkb).bounds, (2, 2)) if xy is None else xy for wkb, xy in zip(wkbs, outlines)]
    )


def bounds_of_lines(lines: Sequence[np.ndarray]) -> np.ndarray:
    if not lines:
        return np.empty((0, 4))
    xy = np.concatenate(lines)
    firsts = np.cumsum([0, *map(len, lines[:-1])])
    return np.c_[np.minimum.reduceat(xy, firsts), np.maximum.reduceat(xy, firsts)]


class ShapeIndex:
    """Finds the shapes whose bounding boxes meet another's."""

    def __init__(self, shapes: Sequence[BaseGeometry]) -> None:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")  # shapely 1.8 announces the change in 2
            self._tree = STRtree(list(shapes)) if len(shapes) else None

    def near(self, shape: BaseGeometry) -> list[int]:
        if self._tree is None:
            return []
        return sorted(self._tree.query(shape).tolist() if _IS_SHAPELY_2 else self._tree.query_items(shape))
