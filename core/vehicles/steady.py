"""A vehicle that keeps one speed."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ..model import tracks


def metres_per_minute(speed_kmh: float | np.ndarray) -> float:
    return speed_kmh * 1000 / 60


def steady_leg(path: np.ndarray, speed_kmh: float | np.ndarray) -> np.ndarray:
    """From minute 0. The speed may differ from one segment to the next."""
    minutes = np.diff(tracks.distances_along(path)) / metres_per_minute(speed_kmh)
    return np.c_[path, np.zeros(len(path)), np.r_[0, np.cumsum(minutes)]]


def track_from_timetable(path: np.ndarray, along_m: Sequence[float], minutes: Sequence[float]) -> np.ndarray:
    """For a line without M. The lists hold the start, each arrival and leaving, and the end."""
    ends_m = np.maximum.accumulate(along_m)
    ends_min = np.maximum.accumulate(minutes)
    marks_m = tracks.distances_along(path)
    legs = []
    for span_m, span_min in zip(ends_m.reshape(-1, 2), ends_min.reshape(-1, 2)):
        own_m = np.r_[span_m[0], marks_m[(marks_m > span_m[0] + 1e-6) & (marks_m < span_m[1] - 1e-6)], span_m[1]]
        own_min = np.r_[span_min[0], np.interp(own_m[1:-1], span_m, span_min), span_min[1]]
        legs.append(np.column_stack([*(np.interp(own_m, marks_m, axis) for axis in path.T), 0 * own_m, own_min]))
    return tracks.joined(legs)
