"""The earliest times and the level at which one trip fits among traffic that is already planned."""

from __future__ import annotations

import math
from bisect import bisect_right
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ..model import tracks
from ..model.plan import Trip
from .motion import STILL, Motion, clashing_delays, height_gaps_m, moving, near_pairs, outside, standing

_PAD_MIN = 0.002  # so that a plan saved with rounded times is still clear
Spans = list[tuple[float, float]]


class Slot(NamedTuple):
    return_min: float
    alt_m: float
    leave_min: list[float]  # for each leg


class Airspace(NamedTuple):
    separation_m: float  # 0: only the pads are shared
    vertical_m: float
    margin_min: float
    pad_gap_min: float
    terminals: np.ndarray
    terminal_radius_m: float

    def counted(self, motion: Motion) -> Motion:
        return outside(motion, self.terminals, self.terminal_radius_m) if self.separation_m else STILL


class Traffic(NamedTuple):
    """What the others have been promised."""

    motion: Motion
    pad_min: Sequence[float] = ()  # their take-offs and landings at the trip's base


class _Clashes:
    """When a leg may not begin, or a stop may not be occupied."""

    def __init__(self, own: Motion, traffic: Motion, airspace: Airspace, pad_min: Sequence[float] = ()) -> None:
        own, self._airspace, self._pad_min = airspace.counted(own), airspace, np.array(pad_min, float)
        pairs = [(np.empty(0, int), np.empty(0, int)), *near_pairs(own, traffic, airspace.separation_m)]
        i, j = map(np.concatenate, zip(*pairs))
        self._own, self._others = own.where(i), traffic.where(j)

    def spans(self, raised_m: float) -> Spans:
        """Sorted and apart."""
        airspace, applies = self._airspace, height_gaps_m(self._own, self._others, raised_m) < self._airspace.vertical_m
        least, most = self._pad_min - airspace.pad_gap_min, self._pad_min + airspace.pad_gap_min
        if applies.any():
            first, last = clashing_delays(self._own.where(applies), self._others.where(applies), airspace.separation_m)
            least, most = np.r_[least, first - airspace.margin_min], np.r_[most, last + airspace.margin_min]
        order = np.argsort(least)[: int(np.isfinite(least).sum())]
        if not len(order):
            return []
        least, most = least[order], np.maximum.accumulate(most[order])
        apart = least[1:] > most[:-1] + 2 * _PAD_MIN
        return list(zip(least[np.r_[True, apart]].tolist(), most[np.r_[apart, True]].tolist()))


def earliest_slots(
    trip: Trip,
    ready_min: float,
    fixed_legs: int,
    levels_m: Sequence[float],
    traffic: Traffic,
    airspace: Airspace,
    may_wait: bool = True,
) -> list[Slot]:
    """For each level that works, the timing that gets home first, waiting only at the base and, if it may, at stops.

    The first `fixed_legs` legs have begun and keep their times; `ready_min` is then the present minute. A flight of
    the flight model has its heights in its track, and its one level is 0.
    """
    planned_min = [leave_min for leave_min, _ in trip.leg_minutes]
    first, level_m = max(0, fixed_legs - 1), None if trip.airframe else 0.0
    parts = list(zip(trip.legs, [*trip.stops, None]))[first:] if may_wait else [(trip.track, None)]
    steps: list[tuple[_Clashes, float, _Clashes | None, float]] = []  # a leg and its minutes, a stop and its own
    for leg, stop in parts:
        motion, minutes = moving(tracks.begun_at(leg, 0), level_m), tracks.minutes_of(leg)
        if fixed_legs and not steps:
            motion = motion.after(ready_min - planned_min[first])
        ends_min = [0.0] * (not fixed_legs and not steps) + [minutes] * (stop is None)
        pad_min = [minute - end for minute in traffic.pad_min for end in ends_min]
        at_stop = _Clashes(standing(leg[-1], level_m), traffic.motion, airspace) if stop else None
        stay_min = stop.leave_min - stop.arrive_min if stop else 0.0
        steps.append((_Clashes(motion, traffic.motion, airspace, pad_min), minutes, at_stop, stay_min))

    slots = []
    for alt_m in levels_m:
        # Each option: the earliest and latest minute to go on, and the departures so far.
        window = (planned_min[first], planned_min[first]) if fixed_legs else (ready_min, math.inf)
        options = [(*window, planned_min[:first])]
        for on_leg, minutes, at_stop, stay_min in steps:
            barred, reached = on_leg.spans(alt_m), []
            for opens_min, closes_min in _gaps(at_stop.spans(alt_m) if at_stop else []):
                for earliest, latest, departures in options:
                    wanted = earliest if earliest + minutes >= opens_min else opens_min - minutes + _PAD_MIN
                    leave = _first_free(barred, wanted)
                    if leave <= latest and leave + minutes + stay_min <= closes_min:
                        done_min = leave + minutes + stay_min
                        reached.append((done_min, max(done_min, closes_min - _PAD_MIN), [*departures, leave]))
                        break  # options come in order of time, so this is the earliest way into the gap
            options = reached
        if options:
            leave_min = options[0][2] if may_wait else [m + options[0][2][0] - planned_min[0] for m in planned_min]
            slots.append(Slot(options[0][0], alt_m, leave_min))
    return slots


def _gaps(spans: Spans) -> Spans:
    return list(zip([-math.inf, *(end for _, end in spans)], [*(start for start, _ in spans), math.inf]))


def _first_free(spans: Spans, minute: float) -> float:
    place = bisect_right(spans, (minute, math.inf)) - 1
    return spans[place][1] + _PAD_MIN if place >= 0 and minute < spans[place][1] else minute
