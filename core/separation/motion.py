"""Trips as straight pieces of motion, and exact answers to when two of them come too close."""

from __future__ import annotations

from collections.abc import Iterable
from typing import NamedTuple

import numpy as np

from ..model.plan import Trip
from ..model.settings import LEVEL_SPACING_M
from ..model.tracks import MINUTE, Z
from ..support.arrays import cross, dot, norm, spread

VERTICAL_SEPARATION_M = 10.0  # under the flight model
_SLICE_M = 3.0


class Motion(NamedTuple):
    start: np.ndarray
    velocity: np.ndarray  # metres a minute
    from_min: np.ndarray
    minutes: np.ndarray
    low_m: np.ndarray  # the heights that each piece takes up
    high_m: np.ndarray

    def where(self, chosen: np.ndarray | slice) -> Motion:
        return Motion(*(column[chosen] for column in self))

    def at(self, minutes_in: np.ndarray) -> np.ndarray:
        return self.start + self.velocity * minutes_in[:, None]

    def between(self, first: np.ndarray, last: np.ndarray) -> Motion:
        """Each piece from `first` to `last` minutes into it; those with nothing left are dropped."""
        first = np.maximum(first, 0)
        last = np.minimum(last, self.minutes)
        kept = (last > first) | ((self.minutes == 0) & (last == first))
        piece = self.where(kept)
        first = first[kept]
        last = last[kept]
        return piece._replace(start=piece.at(first), from_min=piece.from_min + first, minutes=last - first)

    def after(self, minute: float) -> Motion:
        return self.between(minute - self.from_min, self.minutes)

    def boxes(self) -> tuple[np.ndarray, np.ndarray]:
        end = self.at(self.minutes)
        return np.minimum(self.start, end), np.maximum(self.start, end)


STILL = Motion(np.empty((0, 2)), np.empty((0, 2)), np.empty(0), np.empty(0), np.empty(0), np.empty(0))


def together(motions: Iterable[Motion]) -> Motion:
    return Motion(*map(np.concatenate, zip(STILL, *motions)))


def vertical_separation_m(trips: Iterable[Trip]) -> float:
    return VERTICAL_SEPARATION_M if any(trip.airframe for trip in trips) else LEVEL_SPACING_M - 0.05


def moving(track: np.ndarray, level_m: float | None, slice_m: float = _SLICE_M) -> Motion:
    """On a level, a vehicle that stands still takes the whole column below it. Without one, the track's own heights
    count, and a slope is cut into slices."""
    steps = np.diff(track, axis=0)
    kept = steps[:, MINUTE] > 1e-9
    start, steps = track[:-1][kept], steps[kept]
    if level_m is None:
        counts = (np.abs(steps[:, Z]) // slice_m).astype(int) + 1
        step, nth = spread(counts)
        steps = (steps / counts[:, None])[step]
        start = start[step] + steps * nth[:, None]
        heights_m = start[:, Z] + np.minimum(steps[:, Z], 0), start[:, Z] + np.maximum(steps[:, Z], 0)
    else:
        heights_m = np.where(norm(steps) < 1e-7, -np.inf, level_m), np.full(len(steps), level_m)
    return Motion(start[:, :2], steps[:, :2] / steps[:, MINUTE:], start[:, MINUTE], steps[:, MINUTE], *heights_m)


def standing(point: np.ndarray, level_m: float | None) -> Motion:
    """For an instant, at minute 0."""
    low_m, high_m = (point[Z], point[Z]) if level_m is None else (-np.inf, level_m)
    return Motion(*map(np.array, ([point[:2]], [[0.0, 0.0]], [0.0], [0.0], [low_m], [high_m])))


def motion_of(trip: Trip, until_min: float = np.inf, slice_m: float = _SLICE_M) -> Motion:
    motion = moving(trip.track, None if trip.airframe else trip.alt_m, slice_m)
    return motion.between(np.zeros(len(motion.minutes)), until_min - motion.from_min)


def time_within(offset: np.ndarray, velocity: np.ndarray, radius_m: float) -> tuple[np.ndarray, np.ndarray]:
    """From when to when `offset + velocity * t` is shorter than the radius; (inf, -inf) for never."""
    speed_squared = dot(velocity, velocity)
    is_still = dot(velocity, velocity) < 1e-12
    speed_squared = np.where(is_still, 1.0, speed_squared)
    middle = -dot(offset, velocity) / speed_squared
    room = radius_m**2 - np.where(is_still, dot(offset, offset), cross(offset, velocity) ** 2 / speed_squared)
    half = np.where(room <= 0, -np.inf, np.where(is_still, np.inf, np.sqrt(np.abs(room) / speed_squared)))
    return middle - half, middle + half


def outside(motion: Motion, centres: np.ndarray, radius_m: float) -> Motion:
    """What is left of a motion beyond the radius from every centre."""
    if not len(motion.minutes):
        return motion
    ends = np.concatenate([motion.start, motion.at(motion.minutes)])
    is_near = (centres >= ends.min(axis=0) - radius_m) & (centres <= ends.max(axis=0) + radius_m)
    for centre in centres[is_near.all(axis=1)]:
        enter, leave = time_within(motion.start - centre, motion.velocity, radius_m)
        meets = (enter <= motion.minutes) & (leave >= 0)
        if meets.any():
            cut = motion.where(meets)
            enter = enter[meets]
            leave = leave[meets]
            before = cut.between(np.zeros(len(enter)), enter)
            after = cut.between(leave, cut.minutes)
            motion = together([motion.where(~meets), before, after])
    return motion


def height_gaps_m(one: Motion, other: Motion, raised_m: float = 0.0) -> np.ndarray:
    return np.maximum(one.low_m + raised_m - other.high_m, other.low_m - one.high_m - raised_m)


def clashing_delays(one: Motion, other: Motion, radius_m: float) -> tuple[np.ndarray, np.ndarray]:
    """For each pair of pieces, the delays of `one` that bring it within the radius of `other`: (least, most).

    With s and u the minutes into each piece, the pairs (s, u) that are too close fill an ellipse cut by a
    rectangle. That is convex, so u - s is extreme on the rectangle's sides or where a diagonal touches the ellipse.
    """
    offset = one.start - other.start
    zero = np.zeros(len(one.minutes))
    found = []
    for s in (zero, one.minutes):
        first, last = time_within(offset + one.velocity * s[:, None], -other.velocity, radius_m)
        first = np.maximum(first, 0)
        last = np.minimum(last, other.minutes)
        found += [np.where(first <= last, u - s, np.nan) for u in (first, last)]
    for u in (zero, other.minutes):
        first, last = time_within(offset - other.velocity * u[:, None], one.velocity, radius_m)
        first = np.maximum(first, 0)
        last = np.minimum(last, one.minutes)
        found += [np.where(first <= last, u - s, np.nan) for s in (first, last)]
    turn = cross(one.velocity, other.velocity)
    closing = one.velocity - other.velocity
    turn = np.where(np.abs(turn) > 1e-9, turn, np.nan)
    sideways = closing[:, ::-1] * [-1, 1] * (radius_m / np.maximum(norm(closing), 1e-12))[:, None]
    for touch in (sideways - offset, -sideways - offset):
        s, u = cross(touch, other.velocity) / turn, cross(touch, one.velocity) / turn
        found.append(np.where((s >= 0) & (s <= one.minutes) & (u >= 0) & (u <= other.minutes), u - s, np.nan))
    lead_min = other.from_min - one.from_min
    return lead_min + np.fmin.reduce(found), lead_min + np.fmax.reduce(found)
