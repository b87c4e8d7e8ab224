"""Finding the segments near a point."""

from __future__ import annotations

import numpy as np
from scipy.spatial import cKDTree

from ..support.arrays import cross, nearest_on_segments, norm, spread

_PAIRS_AT_ONCE = 500_000


class SegmentIndex:
    def __init__(self, segments: np.ndarray) -> None:
        self.segments = segments
        steps = segments[:, 1] - segments[:, 0]
        self._spacing_m = max(40.0, float(norm(steps).sum()) / 1e6)
        counts = (norm(steps) // self._spacing_m).astype(int) + 1
        self._owner, nth = spread(counts)
        shares = (nth + 0.5) / counts[self._owner]
        self._samples = cKDTree(segments[self._owner, 0] + shares[:, None] * steps[self._owner])

    def candidates(self, point: np.ndarray, radius_m: float) -> np.ndarray:
        """All the segments within the radius, and a few more."""
        return np.unique(self._owner[self._samples.query_ball_point(point, radius_m + self._spacing_m / 2 + 1e-6)])

    def near(self, point: np.ndarray, radius_m: float) -> tuple[np.ndarray, np.ndarray]:
        """The segments within the radius and their nearest points, nearest first."""
        found = self.candidates(point, radius_m)
        nearest = nearest_on_segments(point, self.segments[found])
        gaps_m = norm(nearest - point)
        order = np.argsort(gaps_m, kind="stable")[: int((gaps_m <= radius_m).sum())]
        return found[order], nearest[order]

    def nearest(self, point: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """As `near`, for the one nearest segment, however far."""
        found, nearest = self.near(point, self._samples.query(point)[0] + 1e-6)
        return found[:1], nearest[:1]

    def are_approaches(self, found: np.ndarray, nearest: np.ndarray) -> np.ndarray:
        """Which results of `near` are not merely the end of a nearer segment."""
        ends = self.segments[found]
        keys = (ends[..., 0] + 1j * ends[..., 1]).ravel()
        _, first, vertex = np.unique(keys, return_index=True, return_inverse=True)
        is_shared = (first[vertex] // 2).reshape(-1, 2) < np.arange(len(found))[:, None]
        return ~(is_shared & (norm(ends - nearest[:, None]) < 1e-6)).any(axis=1)

    def pairs_within(self, points: np.ndarray, radius_m: float) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
        """The point, the segment and the gap of each pair within the radius. A pair may come more than once."""
        pairs = cKDTree(points).sparse_distance_matrix(
            self._samples, radius_m + self._spacing_m / 2 + 1e-6, output_type="ndarray"
        )
        point, segment = pairs["i"], self._owner[pairs["j"]]
        gaps_m = norm(nearest_on_segments(points[point], self.segments[segment]) - points[point])
        near = gaps_m <= radius_m
        return point[near], segment[near], gaps_m[near]

    def covers(self, points: np.ndarray, radius_m: float) -> np.ndarray:
        """For each point, whether a segment lies within the radius."""
        return np.isin(np.arange(len(points)), self.pairs_within(points, radius_m)[0])

    def may_meet(self, other: SegmentIndex) -> np.ndarray:
        """For each segment, False only if it surely touches none of the other's."""
        pairs = self._samples.sparse_distance_matrix(
            other._samples, (self._spacing_m + other._spacing_m) / 2 + 0.01, output_type="ndarray"
        )
        meets = np.zeros(len(self.segments), bool)
        for first in range(0, len(pairs), _PAIRS_AT_ONCE):
            some = pairs[first : first + _PAIRS_AT_ONCE]
            own = self._owner[some["i"]]
            ones = self.segments[own]
            others = other.segments[other._owner[some["j"]]]
            meets[own[_straddle(ones, others) & _straddle(others, ones)]] = True
        return meets


def _straddle(segments: np.ndarray, lines: np.ndarray) -> np.ndarray:
    """Whether each segment comes within a millimetre of the endless line through its partner."""
    step = lines[:, 1] - lines[:, 0]
    first, second = cross(step[:, None], segments - lines[:, :1]).T
    slack = 1e-3 * norm(step)
    return (np.minimum(first, second) <= slack) & (np.maximum(first, second) >= -slack)
