"""Measuring a path against the original obstacles, independently of how it was planned."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np
from shapely.ops import nearest_points, unary_union
from shapely.prepared import prep

from ..model.request import Feature, Surroundings
from ..model.settings import Kind, Settings
from ..support.arrays import norm, spread
from ..support.shapes import ShapeIndex, coordinates, line_or_point, parts
from .road_limits import RoadLimits

SLACK_M = 0.02
_ROAD_SAMPLE_M = 4.0


class Intrusion(NamedTuple):
    obstacle: Feature
    gap_m: float
    position: np.ndarray


class AllowedArea:
    """Where one kind of vehicle may be."""

    def __init__(self, surroundings: Surroundings, settings: Settings, kind: Kind) -> None:
        self.clearance_m = settings.clearance_m(kind)
        self._obstacles = surroundings.obstacles(kind)
        self._index = ShapeIndex([obstacle.shape for obstacle in self._obstacles])
        self._area = None
        if surroundings.area is not None:
            self._area = unary_union([feature.shape for feature in surroundings.area]).buffer(SLACK_M)
        roads = surroundings.roads if kind is Kind.UGV else None
        self.roads = None if roads is None else RoadLimits(roads, settings)

    def allow(self, path: np.ndarray) -> bool:
        if self.roads is not None and self.roads.wrong_way(path).any():
            return False
        return not (self.intrusions(path) or self.exits_from_area(path) or self.exits_from_roads(path))

    def intrusions(self, path: np.ndarray) -> list[Intrusion]:
        """Each obstacle that the path comes too near, with the place where it comes nearest."""
        if not self._obstacles:
            return []
        line = line_or_point(path)
        corridor = line.buffer(1.05 * self.clearance_m + 0.1, 8)
        prepared = prep(corridor)
        found = []
        for obstacle in (self._obstacles[index] for index in self._index.near(corridor)):
            if not prepared.intersects(obstacle.shape):
                continue
            near_parts = [part for part in parts(obstacle.shape) if prepared.intersects(part)]
            pieces = [part.intersection(corridor) if len(part.wkb) > 8000 else part for part in near_parts]
            gaps = [(line.distance(piece), place) for place, piece in enumerate(pieces) if not piece.is_empty]
            gap_m, place = min(gaps, default=(np.inf, 0))
            if gap_m < self.clearance_m - SLACK_M or gap_m == 0:
                found.append(Intrusion(obstacle, gap_m, coordinates(nearest_points(line, pieces[place])[0])[0]))
        return found

    def exits_from_area(self, path: np.ndarray) -> list[np.ndarray]:
        """A point on each stretch that lies outside the area."""
        if self._area is None:
            return []
        outside = line_or_point(path).difference(self._area)
        return [coordinates(part.representative_point())[0] for part in parts(outside)]

    def exits_from_roads(self, path: np.ndarray) -> list[np.ndarray]:
        """The first point of each stretch that lies off the roads."""
        if self.roads is None:
            return []
        steps = np.diff(path, axis=0)
        counts = (norm(steps) // _ROAD_SAMPLE_M).astype(int) + 1
        step, nth = spread(counts)
        samples = np.vstack([path[step] + steps[step] * (nth / counts[step])[:, None], path[-1]])
        off = ~np.append(self.roads.along_one_segment(path)[step], False)
        off[off] = ~self.roads.covers(samples[off])
        return list(samples[off & ~np.r_[False, off[:-1]]])
