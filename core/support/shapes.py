"""Small shapely helpers, and everything that differs between shapely 1.8 and 2."""

from __future__ import annotations

import warnings
from collections.abc import Iterable, Iterator, Sequence

import numpy as np
import shapely
from shapely.geometry import LineString, Point
from shapely.geometry.base import BaseGeometry
from shapely.strtree import STRtree

_IS_SHAPELY_2 = not shapely.__version__.startswith("1.")
POINTS, LINES, POLYGONS = 0, 1, 2
_DIMENSION = {"Point": POINTS, "LineString": LINES, "LinearRing": LINES, "Polygon": POLYGONS}


def parts(shape: BaseGeometry, dimension: int | None = None) -> Iterator[BaseGeometry]:
    """The single, non-empty pieces of any geometry; with `dimension`, only those of that kind."""
    if hasattr(shape, "geoms"):
        for member in shape.geoms:
            yield from parts(member, dimension)
    elif not shape.is_empty and dimension in (None, _DIMENSION[shape.geom_type]):
        yield shape


def coordinates(line: BaseGeometry) -> np.ndarray:
    return np.asarray(line.coords, float)[:, :2]


def rings(polygon: BaseGeometry) -> list[np.ndarray]:
    """The outline anticlockwise, then the holes clockwise: the inside is always on the left."""
    found = []
    for index, ring in enumerate([polygon.exterior, *polygon.interiors]):
        xy = coordinates(ring)
        x, y = (xy - xy[0]).T
        anticlockwise = x[:-1] @ y[1:] > x[1:] @ y[:-1]
        found.append(xy if anticlockwise == (index == 0) else xy[::-1])
    return found


def segments_of(lines: Iterable[np.ndarray]) -> np.ndarray:
    """All the segments of some lines, as an array (segments, 2 ends, 2)."""
    listed = list(lines) or [np.empty((0, 2))]
    return np.stack([np.concatenate([xy[:-1] for xy in listed]), np.concatenate([xy[1:] for xy in listed])], axis=1)


def line_or_point(path: np.ndarray) -> BaseGeometry:
    """A line of no length is invalid, and GEOS would answer wrongly about it."""
    return LineString(path) if np.ptp(path, axis=0).any() else Point(path[0])


def bounds_of(shapes: Sequence[BaseGeometry]) -> np.ndarray:
    return np.array([_bounds(shape) for shape in shapes], float).reshape(-1, 4)


def _bounds(shape: BaseGeometry) -> Sequence[float]:
    if _IS_SHAPELY_2 or shape.geom_type != "Polygon":
        return shape.bounds
    xy = coordinates(shape.exterior)  # several times as fast as shapely 1.8's own
    return [*xy.min(axis=0), *xy.max(axis=0)]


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
