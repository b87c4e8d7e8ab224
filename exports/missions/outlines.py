"""Takes vertices off simple polygons by adding triangles to them, so that they only ever grow."""

from __future__ import annotations

import heapq
from collections.abc import Callable, Iterator, Sequence
from itertools import count

import numpy as np
from shapely.geometry import Polygon
from shapely.geometry.base import BaseGeometry

from ...core.support.shapes import rings

XY = tuple[float, float]
_LONGEST_SPIKE_M = 2000.0
_NEAR_M = 50.0  # ground counts double when it is on the flight rather than this far from it


def with_fewer_vertices(
    polygons: Sequence[BaseGeometry], most: int, flight: BaseGeometry, margin_m: float, check: Callable[[], None]
) -> list[BaseGeometry]:
    """Stops at `most` vertices in all, or when every further step would come within `margin_m` of the flight.

    The step that takes the least ground comes first, and ground near the flight counts for more.
    """
    outlines = [_Outline(polygon) for polygon in polygons]
    queue: list[tuple[float, int, _Outline, list[int], XY | None]] = []
    order = count()
    total = sum(len(outline.points) for outline in outlines)

    def offer(outline: _Outline, vertex: int) -> None:
        for run, apex, triangle in outline.steps(vertex):
            if (gap_m := Polygon(triangle).distance(flight)) >= margin_m:
                heapq.heappush(queue, (abs(_turn(*triangle)) / (gap_m + _NEAR_M), next(order), outline, run, apex))

    for outline in outlines:
        check()
        for vertex in outline.points:
            offer(outline, vertex)
    while queue and total > most:
        check()
        _, _, outline, run, apex = heapq.heappop(queue)
        if outline.take(run, apex):
            total -= 1
            for vertex in outline.run(outline.before[outline.before[run[0]]], 4):
                offer(outline, vertex)
    return [Polygon(list(outline.points.values())) for outline in outlines]


def _turn(a: XY, b: XY, c: XY) -> float:
    """Twice the triangle's area: above zero where the way from a through b to c turns left."""
    return (b[0] - a[0]) * (c[1] - b[1]) - (b[1] - a[1]) * (c[0] - b[0])


class _Outline:
    """An anticlockwise ring. A vertex that moves gets a new number, which outdates every step that held it."""

    def __init__(self, polygon: BaseGeometry) -> None:
        self.points: dict[int, XY] = {n: (x, y) for n, (x, y) in enumerate(rings(polygon)[0][:-1].tolist())}
        size = len(self.points)
        self.after = {n: (n + 1) % size for n in self.points}
        self.before = {n: (n - 1) % size for n in self.points}
        self._numbers = count(size)

    def run(self, first: int, length: int) -> list[int]:
        found = [first]
        while len(found) < length:
            found.append(self.after[found[-1]])
        return found

    def steps(self, first: int) -> Iterator[tuple[list[int], XY | None, tuple[XY, XY, XY]]]:
        """The vertices from `first` that a step concerns, what replaces the inner ones, and the triangle gained."""
        run = self.run(first, 4)
        a, b, c, d = (self.points[vertex] for vertex in run)
        if _turn(a, b, c) <= 0:  # a dent is bridged
            yield run[:3], None, (a, b, c)
        elif _turn(b, c, d) > 0:  # the edges on either side of b-c are drawn out until they meet
            closing = (b[0] - a[0]) * (d[1] - c[1]) - (b[1] - a[1]) * (d[0] - c[0])
            if closing > 0:
                share = _turn(b, c, d) / closing
                x, y = share * (b[0] - a[0]), share * (b[1] - a[1])
                if np.hypot(x, y) < _LONGEST_SPIKE_M:
                    yield run, (b[0] + x, b[1] + y), (b, (b[0] + x, b[1] + y), c)

    def take(self, run: list[int], apex: XY | None) -> bool:
        """False, and nothing changes, if the step is outdated or the ring would cross itself."""
        if len(self.points) <= 3 or run[0] not in self.points or self.run(run[0], len(run)) != run:
            return False
        kept = self.run(run[-1], len(self.points) - len(run) + 2)
        points = {vertex: self.points[vertex] for vertex in kept}
        if apex:
            points[next(self._numbers)] = apex
        if not Polygon(list(points.values())).is_valid:
            return False
        self.points = points
        joined = [run[0], *list(points)[len(kept) :], run[-1]]
        for one, other in zip(joined, joined[1:]):
            self.after[one] = other
            self.before[other] = one
        return True
