"""Measuring a path against the roads as they were drawn, independently of the graph that it was planned on."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
from scipy.spatial import cKDTree

from ..model.request import Feature
from ..model.settings import Settings
from ..support.arrays import dot, norm, spread
from ..support.memory import SPACES, digest
from .road_segments import TUNNEL, road_segments
from .segments import SegmentIndex

_SAMPLE_M = 4.0
_ROUNDING_M = 0.02
_SAME_ROAD_M = 0.5  # a point may be on any road that is so little further than the nearest
_HEADING_M = 0.2  # a shorter step has no sure heading
_ACROSS = 0.5  # the cosine below which a path crosses a road and does not follow it


class RoadLimits:
    """Where a point could be on several roads, it gets the benefit of the doubt."""

    def __init__(self, roads: Sequence[Feature], settings: Settings) -> None:
        self.has_speeds = settings.road_speeds
        self._segments, line_ends = road_segments(roads)
        ends = self._segments.ends
        self._index = SPACES.recall(("road index", digest(ends)), lambda: SegmentIndex(ends), lambda _: 4 * ends.nbytes)
        self._line_ends = cKDTree(line_ends.reshape(-1, 2))
        self._gap_m = settings.road_gap_m
        self._slack_m = max(_SAME_ROAD_M, settings.road_gap_m / 2 + _ROUNDING_M)
        self._has_one_ways = not self._segments.limits_kmh.all()
        self._has_tunnels = bool((self._segments.level == TUNNEL).any())

    def covers(self, points: np.ndarray) -> np.ndarray:
        return self._index.covers(points, self._slack_m)

    def along_one_segment(self, path: np.ndarray) -> np.ndarray:
        """For each step, whether both its ends are on the same straight piece of road. Then all of it is."""
        point, segment, _ = self._index.pairs_within(path, self._slack_m)
        keys = segment * (len(path) + 1) + point
        return np.isin(np.arange(len(path) - 1), point[np.isin(keys + 1, keys)])

    def in_tunnel(self, points: np.ndarray) -> np.ndarray:
        if not self._has_tunnels:
            return np.zeros(len(points), bool)
        point, segment, _ = self._index.pairs_within(points, self._slack_m)
        everyone = np.arange(len(points))
        return np.isin(everyone, point) & ~np.isin(everyone, point[self._segments.level[segment] != TUNNEL])

    def wrong_way(self, path: np.ndarray) -> np.ndarray:
        """For each step of a path, whether it goes against a one-way road."""
        return self.limits_kmh(path) == 0 if self._has_one_ways else np.zeros(len(path) - 1, bool)

    def limits_kmh(self, path: np.ndarray) -> np.ndarray:
        """For each step of a path, the lowest limit along it: 0 against a one-way road, and inf off the roads."""
        steps = np.diff(path, axis=0)
        lengths_m = norm(steps)
        found = np.full(len(steps), np.inf)
        counts = np.where(lengths_m < _HEADING_M, 0, lengths_m // _SAMPLE_M + 1).astype(int)
        step, nth = spread(counts)
        samples = path[step] + steps[step] * ((nth + 0.5) / counts[step])[:, None]
        # So near the end of a line, the path may be crossing a gap.
        judged = self._line_ends.query(samples)[0] > self._gap_m + _ROUNDING_M
        step, samples = step[judged], samples[judged]

        sample, segment, gaps_m = self._index.pairs_within(samples, self._slack_m)
        nearest_m = np.full(len(samples), np.inf)
        allowed_kmh = np.zeros(len(samples))
        np.minimum.at(nearest_m, sample, gaps_m)
        under = gaps_m <= nearest_m[sample] + _SAME_ROAD_M
        sample, segment = sample[under], segment[under]
        along = self._segments.ends[segment, 1] - self._segments.ends[segment, 0]
        cosine = dot(along, steps[step[sample]]) / np.maximum(norm(along) * lengths_m[step[sample]], 1e-30)
        forwards, backwards = self._segments.limits_kmh[segment].T
        np.maximum.at(allowed_kmh, sample, np.where(cosine > -_ACROSS, forwards, 0))
        np.maximum.at(allowed_kmh, sample, np.where(cosine < _ACROSS, backwards, 0))
        np.minimum.at(found, step[sample], allowed_kmh[sample])
        return found
