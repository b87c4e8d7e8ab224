"""Hazards to aircraft as keep-out fences that an autopilot accepts: simple polygons with few vertices and no holes."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np
from shapely.geometry import LineString, Point, Polygon, box
from shapely.geometry.base import BaseGeometry
from shapely.ops import substring, unary_union
from shapely.prepared import prep

from ...core.model.request import Feature
from ...core.paths.keep_out import grow
from ...core.paths.ragged import is_ragged
from ...core.results.near_zones import NEARBY_M
from ...core.support.progress import Progress
from ...core.support.shapes import POLYGONS, ShapeIndex, line_or_point, parts, rings
from .outlines import with_fewer_vertices

MOST_VERTICES = 60  # in all, for one mission. PX4 stores 64, and ArduPilot on a Pixhawk 69
_MOST_TO_TRIM = 600  # vertices; from more, a coarser draft is quicker and fits as well
_MOST_SLACK_M = 10.0
_MOST_MARGIN_M = 50.0
_LEAST_LANE_M = 25.0
_WAY_OUT_FACTOR, _WAY_OUT_SLACK_M = 1.5, 30.0  # the shortest safe way out need not be the straight one
_JOINED_WITHIN_M = (40.0, 150.0, 500.0, 1500.0, 5000.0)


class Fencing(NamedTuple):
    outlines: Sequence[np.ndarray] = ()  # clockwise, the first point not repeated
    unfenced: Sequence[Feature] = ()  # nearby zones that the outlines do not cover whole, the nearest first
    gap_m: float = math.inf  # between the outlines and the flight


class Fences:
    def __init__(self, zones: Sequence[Feature], progress: Progress) -> None:
        self._zones = zones
        self._index = ShapeIndex([zone.shape for zone in zones])
        self._progress = progress

    def entered_by(self, path: np.ndarray, open_to_it: Sequence[Feature] = ()) -> list[Feature]:
        line = line_or_point(path)
        return [self._zones[i] for i in self._near(line, open_to_it) if self._zones[i].shape.intersects(line)]

    def _near(self, shape: BaseGeometry, but: Sequence[Feature]) -> list[int]:
        return [i for i in self._index.near(shape) if not any(self._zones[i] is zone for zone in but)]

    def around(self, path: np.ndarray, open_to_it: Sequence[Feature] = ()) -> Fencing:
        """Outlines that cover the nearby zones and leave the path free. A zone that the path touches gets none."""
        line = line_or_point(path).simplify(0)
        window = box(*(np.array(line.bounds) + 2 * NEARBY_M * np.array([-1, -1, 1, 1])))
        apart_m = sorted((self._zones[i].shape.distance(line), i) for i in self._near(window, open_to_it))
        near = [(metres, self._zones[i]) for metres, i in apart_m if 0 < metres <= NEARBY_M]
        if not near:
            return Fencing()
        shapes = [zone.shape if window.contains(zone.shape) else zone.shape.intersection(window) for _, zone in near]
        margin_m = min(_MOST_MARGIN_M, near[0][0] / 2)
        tried = []
        for pieces in self._drafts(unary_union(shapes), line, near[0][0], margin_m):
            fences = _that_fit(with_fewer_vertices(pieces, MOST_VERTICES, line, margin_m, self._progress.check))
            fenced = prep(unary_union(fences)) if fences else None
            left = [pair for pair, shape in zip(near, shapes) if not (fenced and fenced.covers(shape))]
            gap_m = min((fence.distance(line) for fence in fences), default=math.inf)
            fencing = Fencing([rings(fence)[0][:0:-1] for fence in fences], [zone for _, zone in left], gap_m)
            if not left:
                return fencing
            tried.append((sum(1 / (metres + _LEAST_LANE_M) for metres, _ in left), fencing))
        return min(tried, key=lambda attempt: attempt[0])[1]

    def _drafts(
        self, zones: BaseGeometry, line: BaseGeometry, nearest_m: float, margin_m: float
    ) -> Iterator[list[BaseGeometry]]:
        """Ways to group the zones, the closest fit first. Each lists its polygons from the flight outwards."""
        close = _grown(zones, min(_MOST_SLACK_M, nearest_m / 8))
        apart = _pieces(close, close, line)
        if _vertices(apart) <= (_MOST_TO_TRIM if len(apart) <= MOST_VERTICES // 4 else MOST_VERTICES):
            yield apart
        loose = _grown(zones, _MOST_SLACK_M)
        lane = line.buffer(max(_LEAST_LANE_M, 1.6 * margin_m), 2)
        crowded = []
        for within_m in _JOINED_WITHIN_M:
            self._progress.check()
            joined = loose.buffer(within_m / 2, 2).buffer(_MOST_SLACK_M - within_m / 2, 2).union(loose)
            pieces = _pieces(_grown(joined, _MOST_SLACK_M).difference(lane).union(close), close, line)
            if len(pieces) <= MOST_VERTICES // 4:
                yield pieces
            else:
                crowded.append(pieces[: MOST_VERTICES // 3])
        yield from crowded
        yield apart[: MOST_VERTICES // 3]


def is_way_out(path: np.ndarray, zones: Sequence[Feature]) -> bool:
    """Whether the path starts in the zones, leaves them by a short way, and stays out."""
    whole = unary_union([zone.shape for zone in zones]).buffer(0.01)
    start = Point(path[0])
    if len(path) < 2 or not whole.contains(start):
        return False
    inside_m = sum(LineString(path[i : i + 2]).intersection(whole).length for i in range(len(path) - 1))
    line = LineString(path)
    is_short = inside_m <= _WAY_OUT_FACTOR * whole.boundary.distance(start) + _WAY_OUT_SLACK_M
    return is_short and not substring(line, inside_m + 0.1, line.length).intersects(whole)


def _grown(shape: BaseGeometry, slack_m: float) -> BaseGeometry:
    """Covers the shape with fewer vertices, and reaches at most 3.4 times the slack beyond it."""
    if is_ragged(shape, 1.2 * slack_m):
        return unary_union(grow(shape, 1.2 * slack_m, 2, 0.0)).simplify(slack_m)
    return shape.buffer(1.2 * slack_m, 2, cap_style=3, join_style=2, mitre_limit=2).simplify(slack_m)


def _vertices(polygons: Sequence[BaseGeometry]) -> int:
    return sum(len(polygon.exterior.coords) - 1 for polygon in polygons)


def _pieces(shape: BaseGeometry, zones: BaseGeometry, line: BaseGeometry) -> list[BaseGeometry]:
    """The simple polygons of a shape that hold some zone and lie in no other, the nearest to the flight first."""
    wanted = prep(zones)
    found = [whole for polygon in parts(shape, POLYGONS) for whole in _without_holes(polygon, line)]
    found = [piece for piece in found if wanted.intersects(piece) and not piece.intersects(line)]
    index = ShapeIndex(found)
    outer = [
        piece
        for place, piece in enumerate(found)
        if not any(i != place and found[i].contains(piece) for i in index.near(piece))
    ]
    return sorted(outer, key=line.distance)


def _that_fit(polygons: Sequence[BaseGeometry]) -> list[BaseGeometry]:
    kept: list[BaseGeometry] = []
    for polygon in polygons:
        if _vertices([*kept, polygon]) <= MOST_VERTICES and not any(other.covers(polygon) for other in kept):
            kept.append(polygon)
    return kept


def _without_holes(polygon: BaseGeometry, line: BaseGeometry) -> Iterator[BaseGeometry]:
    """Holes are filled, but for one that the path lies in: the polygon is cut in two through that."""
    filled = Polygon(polygon.exterior)
    if not filled.intersects(line):
        yield filled
        return
    x0, y0, x1, y1 = polygon.bounds
    west, _, east, _ = next((ring for ring in polygon.interiors if Polygon(ring).intersects(line)), line).bounds
    middle = (west + east) / 2
    overlap_m = min(1.0, (east - west) / 4)  # so that rounding opens no slit between the halves
    for half in (box(x0, y0, middle + overlap_m, y1), box(middle - overlap_m, y0, x1, y1)):
        yield from (Polygon(piece.exterior) for piece in parts(polygon.intersection(half), POLYGONS))
