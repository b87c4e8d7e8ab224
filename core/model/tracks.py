"""Trajectories: arrays of x, y, z and minute. Motion is linear between rows, and a wait is two rows at one place."""

from __future__ import annotations

from collections.abc import Iterable

import numpy as np

Z, MINUTE = 2, 3
_SAME_M, _SAME_MIN = 1e-7, 1e-9


def distances_along(path: np.ndarray) -> np.ndarray:
    """Metres over the ground from the start of a line to each of its vertices."""
    return np.concatenate([[0.0], np.cumsum(np.hypot(*np.diff(path[:, :2], axis=0).T))])


def at(track: np.ndarray, minutes: np.ndarray | float) -> np.ndarray:
    return np.stack([np.interp(minutes, track[:, MINUTE], column) for column in track.T], axis=-1)


def between(track: np.ndarray, from_min: float, to_min: float) -> np.ndarray:
    inner = track[(track[:, MINUTE] > from_min + _SAME_MIN) & (track[:, MINUTE] < to_min - _SAME_MIN)]
    return np.vstack([[*at(track, from_min)[:MINUTE], from_min], inner, [*at(track, to_min)[:MINUTE], to_min]])


def first_metres(track: np.ndarray, length_m: float) -> np.ndarray:
    """Until the moment at which it has come that far over the ground, or all of it."""
    marks_m = distances_along(track)
    after = int(np.searchsorted(marks_m, length_m))
    if after in (0, len(track)):
        return track if after else track[[0, 0]]
    share = (length_m - marks_m[after - 1]) / (marks_m[after] - marks_m[after - 1])
    return np.vstack([track[:after], track[after - 1] + share * (track[after] - track[after - 1])])


def begun_at(track: np.ndarray, minute: float) -> np.ndarray:
    return track + (0, 0, 0, minute - track[0, MINUTE])


def minutes_of(track: np.ndarray) -> float:
    return float(track[-1, MINUTE] - track[0, MINUTE])


def joined(lines: Iterable[np.ndarray]) -> np.ndarray:
    """Tracks or plain paths as one, without repeated rows. It keeps two even when the vehicle never moves."""
    rows = np.vstack(list(lines))
    rows = rows[np.r_[True, (np.abs(np.diff(rows, axis=0)) > _SAME_M).any(axis=1)]]
    return rows if len(rows) > 1 else rows[[0, 0]]


def continued(begun: np.ndarray, rest: np.ndarray) -> np.ndarray:
    """`rest` starts where and when `begun` ends, but for rounding."""
    return joined([begun, begun_at(rest, begun[-1, MINUTE])[1:]])


def backwards(track: np.ndarray) -> np.ndarray:
    return begun_at(track[::-1] * (1, 1, 1, -1), 0)


def without_waits(track: np.ndarray) -> np.ndarray:
    steps = np.diff(track, axis=0)
    steps[np.abs(steps[:, :MINUTE]).max(axis=1) < _SAME_M] = 0
    return joined([track[0], track[0] + np.cumsum(steps, axis=0)])
