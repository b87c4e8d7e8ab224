"""A trip as the few waypoints that it takes to follow it, over flat ground or over terrain."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from typing import NamedTuple

import numpy as np

from ..core.model.plan import Stop, Trip
from ..core.model.tracks import Z, distances_along
from ..core.results.waits import standstills
from ..core.support.arrays import nearest_on_segments, norm, spread

STRAIGHT_M = 0.015  # a vertex this near to the straight line was only there for drawing
TERRAIN_TOLERANCE_M = 3.0
_SAMPLE_M = 4.0
_LEAST_WAIT_MIN = 0.5 / 60  # autopilots count whole seconds
_PROFILE_TOLERANCE_M = 0.1


class Course(NamedTuple):
    along_m: np.ndarray
    stops: list[Stop | None]
    minutes: np.ndarray  # of arriving at each, and of leaving it
    ground_m: np.ndarray | None  # above sea level; None when the ground is taken as flat


class NoElevationError(Exception):
    """Its argument is the first place without data."""


def course(trip: Trip, heights_m: Callable[[np.ndarray], np.ndarray] | None = None, from_min: float = 0.0) -> Course:
    """With `heights_m`, it has a waypoint wherever the ground leaves the straight slope between the others."""
    from_min = max(from_min, trip.depart_min)
    along_m = [trip.along_at(from_min)]
    minutes = [(from_min, from_min)]
    stops: list[Stop | None] = [None]
    for arrive_min, leave_min, end_m, stop in _halts(trip):
        if leave_min < from_min:
            continue
        marks_m = np.r_[along_m[-1], trip.marks_m[(trip.marks_m > along_m[-1]) & (trip.marks_m < end_m)], end_m]
        kept_m = marks_m[_corners(trip.points_along(marks_m), marks_m)]
        if heights_m:
            kept_m = _with_slopes(trip, kept_m, heights_m)
        arrive_min = max(arrive_min, from_min)
        passing_min = np.interp(kept_m[1:-1], kept_m[[0, -1]], [minutes[-1][1], arrive_min]).tolist()
        minutes += [*zip(passing_min, passing_min), (arrive_min, leave_min)]
        along_m += kept_m[1:].tolist()
        stops += [None] * (len(kept_m) - 2) + [stop]
    ground_m = heights_m(trip.points_along(np.array(along_m))) if heights_m else None
    return Course(np.array(along_m), stops, np.array(minutes), ground_m)


def _halts(trip: Trip) -> Iterator[tuple[float, float, float, Stop | None]]:
    """Its stops, its waits between them and its end: from when, until when, and how far along."""
    halts: list[tuple[float, float, float, Stop | None]] = [
        (stop.arrive_min, stop.leave_min, stop.along_m, stop) for stop in trip.stops
    ]
    halts += [
        (start, end, trip.along_at(start), None) for start, end in standstills(trip) if end - start > _LEAST_WAIT_MIN
    ]
    yield from sorted(halts, key=lambda halt: halt[0] + halt[1])
    yield trip.return_min, trip.return_min, float(trip.marks_m[-1]), None


def turning_points(track: np.ndarray) -> list[int]:
    """The rows at which a track that keeps moving turns, or changes its slope."""
    marks_m = distances_along(track)
    return _with_bends(_corners(track[:, :2], marks_m), marks_m, track[:, Z], _PROFILE_TOLERANCE_M)


def _simplified(first: int, last: int, errors: Callable[[int, int], np.ndarray], tolerance: float) -> list[int]:
    """Douglas and Peucker's rule, for any measure of error."""
    kept = {first, last}
    pending = [(first, last)]
    while pending:
        start, end = pending.pop()
        found = errors(start, end)
        if found.max(initial=0) > tolerance:
            worst = start + int(found.argmax())
            kept.add(worst)
            pending += [(start, worst), (worst, end)]
    return sorted(kept)


def _corners(points: np.ndarray, marks_m: np.ndarray) -> list[int]:
    def errors(start: int, end: int) -> np.ndarray:
        inner = points[start : end + 1]
        # Doubling back along the line is no offset from it, but is a corner all the same.
        excess_m = marks_m[end] - marks_m[start] - norm(points[end] - points[start])
        off_m = norm(nearest_on_segments(inner, points[[start, end]]) - inner)
        if excess_m > 0.1 and off_m.max() <= STRAIGHT_M and end - start > 1:
            off_m[1] = np.inf
        return off_m

    return _simplified(0, len(points) - 1, errors, STRAIGHT_M)


def _with_slopes(trip: Trip, corners_m: np.ndarray, heights_m: Callable[[np.ndarray], np.ndarray]) -> np.ndarray:
    lengths_m = np.diff(corners_m)
    counts = (lengths_m // _SAMPLE_M).astype(int) + 1
    owner, nth = spread(counts)
    along_m = np.r_[corners_m[owner] + lengths_m[owner] * nth / counts[owner], corners_m[-1]]
    points = trip.points_along(along_m)
    ground_m = heights_m(points)
    if np.isnan(ground_m).any():
        raise NoElevationError(points[np.isnan(ground_m).argmax()])
    return along_m[_with_bends(np.r_[0, np.cumsum(counts)].tolist(), along_m, ground_m, TERRAIN_TOLERANCE_M)]


def _with_bends(fixed: list[int], along_m: np.ndarray, heights_m: np.ndarray, tolerance_m: float) -> list[int]:
    def errors(start: int, end: int) -> np.ndarray:
        slope_m = np.interp(along_m[start : end + 1], along_m[[start, end]], heights_m[[start, end]])
        return np.abs(heights_m[start : end + 1] - slope_m)

    return sorted({i for a, b in zip(fixed, fixed[1:]) for i in _simplified(a, b, errors, tolerance_m)})
