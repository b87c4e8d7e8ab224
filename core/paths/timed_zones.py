"""When a track is within the clearance of a zone that is in force only for a time."""

from __future__ import annotations

import numpy as np
from shapely.geometry import Point
from shapely.prepared import prep

from ..model import tracks
from ..model.plan import Span
from ..model.request import Feature
from ..support.arrays import cross
from ..support.shapes import POLYGONS, parts, rings, segments_of
from .clearance import SLACK_M

_LEAST_CLEARANCE_M = 0.001  # so that a point or a line has an inside
_PAIRS_AT_ONCE = 1_000_000


class TimedZone:
    def __init__(self, feature: Feature, clearance_m: float) -> None:
        self.feature = feature
        self.closed_min = feature.closed_min
        grown = feature.shape.buffer(max(clearance_m - SLACK_M, _LEAST_CLEARANCE_M), 16)
        self._grown = prep(grown)
        self._box = np.reshape(grown.bounds, (2, 2))
        self._walls = segments_of(ring for polygon in parts(grown, POLYGONS) for ring in rings(polygon))

    def holds(self, position: np.ndarray) -> bool:
        return bool(self._grown.intersects(Point(position[:2])))

    def minutes_inside(self, track: np.ndarray) -> list[Span]:
        """Whether the zone is closed then or not."""
        ends = np.stack([track[:-1], track[1:]], axis=1)
        xy = ends[..., :2]
        near = ends[((xy.max(axis=1) >= self._box[0]) & (xy.min(axis=1) <= self._box[1])).all(axis=1)]
        if not len(near):
            return []
        batches = np.array_split(near, len(near) * len(self._walls) // _PAIRS_AT_ONCE + 1)
        marks_min = np.unique(np.concatenate([track[[0, -1], tracks.MINUTE], *map(self._crossings_min, batches)]))
        middles = tracks.at(track, (marks_min[:-1] + marks_min[1:]) / 2)
        spans = zip(marks_min.tolist(), marks_min[1:].tolist())
        return [span for span, middle in zip(spans, middles) if self.holds(middle)]

    def breaches(self, track: np.ndarray, from_min: float = -np.inf) -> list[Span]:
        """When, after a minute, the track is inside while the zone is closed."""
        first_min = max(from_min, track[0, tracks.MINUTE])
        last_min = track[-1, tracks.MINUTE]
        closed = [
            (max(start, first_min), end) for start, end in self.closed_min if start < last_min and end > first_min
        ]
        inside = self.minutes_inside(track) if closed else []
        both = [(max(enter, start), min(leave, end)) for enter, leave in inside for start, end in closed]
        return [(start, end) for start, end in both if start < end]

    def _crossings_min(self, ends: np.ndarray) -> np.ndarray:
        starts = ends[:, 0, None]
        steps = ends[:, 1, None] - starts
        walls = self._walls[:, 1] - self._walls[:, 0]
        offsets = self._walls[:, 0] - starts[..., :2]
        with np.errstate(divide="ignore", invalid="ignore"):
            turn = cross(steps[..., :2], walls)
            along_step = cross(offsets, walls) / turn
            along_wall = cross(offsets, steps[..., :2]) / turn
            minutes = starts[..., tracks.MINUTE] + along_step * steps[..., tracks.MINUTE]
        return minutes[(np.abs(along_step - 0.5) <= 0.5 + 1e-9) & (np.abs(along_wall - 0.5) <= 0.5 + 1e-9)]
