"""The earliest times and the level at which one trip fits among traffic that is already planned."""

from __future__ import annotations

import math
from bisect import bisect_right
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np

from ..model import tracks
from ..model.plan import Trip
from .motion import STILL, Motion, clashing_delays, height_gaps_m, moving, outside, standing
from .nearby import Boxes

_PAD_MIN = 0.002  # so that a plan saved with rounded times is still clear
_WAITS_MIN = (4.0, 32.0, math.inf)  # most trips fit soon, so later traffic is looked at only if they do not
_SPARE_MIN = 0.01  # of traffic, on either side of the times that matter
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


@dataclass(frozen=True, eq=False)
class Traffic:
    """What the others have been promised."""

    motion: Motion
    pad_min: Sequence[float] = ()  # their take-offs and landings at the trip's base

    @cached_property
    def boxes(self) -> Boxes:
        return Boxes(self.motion)

    def soonest_back_min(self, ready_min: float, minutes: float, pad_gap_min: float) -> float:
        """For a trip of at least these minutes, if only the pad were shared."""
        taken = _merged(np.subtract(self.pad_min, pad_gap_min), np.add(self.pad_min, pad_gap_min))
        return _first_free(taken, _first_free(taken, ready_min) + minutes)


class _Clashes:
    """When a leg may not begin, or a stop may not be occupied."""

    def __init__(self, own: Motion, traffic: Traffic, airspace: Airspace, pad_min: Sequence[float] = ()) -> None:
        self._own = airspace.counted(own)
        self._traffic = traffic
        self._airspace = airspace
        self._boxes = Boxes(self._own)
        self._pad_min = np.array(pad_min, float)

    def at_pad(self) -> Spans:
        return _merged(self._pad_min - self._airspace.pad_gap_min, self._pad_min + self._airspace.pad_gap_min)

    def spans(self, levels_m: Sequence[float], from_min: float, to_min: float) -> list[Spans]:
        """For each level. They are complete only between the two minutes."""
        airspace = self._airspace
        spare_min = self._airspace.margin_min + _SPARE_MIN
        raised_m = min(levels_m) - airspace.vertical_m, max(levels_m) + airspace.vertical_m
        delays_min = from_min - spare_min, to_min + spare_min
        i, j = self._boxes.near(self._traffic.boxes, airspace.separation_m, raised_m, delays_min)
        if not len(i):
            return [self.at_pad()] * len(levels_m)
        own = self._own.where(i)
        others = self._traffic.motion.where(j)
        found = []
        first, last = clashing_delays(own, others, airspace.separation_m)
        for level_m in levels_m:
            applies = height_gaps_m(own, others, level_m) < airspace.vertical_m
            least = np.concatenate([self._pad_min - airspace.pad_gap_min, first[applies] - airspace.margin_min])
            most = np.concatenate([self._pad_min + airspace.pad_gap_min, last[applies] + airspace.margin_min])
            found.append(_merged(least, most))
        return found


class _Step(NamedTuple):
    """A leg and the stop at its end."""

    on_leg: _Clashes
    minutes: float
    at_stop: _Clashes | None
    stay_min: float


def earliest_slots(
    trip: Trip,
    ready_min: float,
    fixed_legs: int,
    levels_m: Sequence[float],
    traffic: Traffic,
    airspace: Airspace,
    may_wait: bool = True,
    back_by_min: float = math.inf,
) -> list[Slot]:
    """For each level that works, the timing that gets home first, waiting only at the base and, if it may, at stops.

    Levels that get home later than another may be left out, and so are all that are not back by `back_by_min`.
    The first `fixed_legs` legs have begun and keep their times; `ready_min` is then the present minute. A flight of
    the flight model has its heights in its track, and its one level is 0.
    """
    planned_min = [leave_min for leave_min, _ in trip.leg_minutes]
    first = max(0, fixed_legs - 1)
    level_m = None if trip.airframe else 0.0
    parts = list(zip(trip.legs, [*trip.stops, None]))[first:] if may_wait else [(trip.track, None)]
    steps: list[_Step] = []
    for leg, stop in parts:
        motion = moving(tracks.begun_at(leg, 0), level_m)
        minutes = tracks.minutes_of(leg)
        if fixed_legs and not steps:
            motion = motion.after(ready_min - planned_min[first])
        ends_min = [0.0] * (not fixed_legs and not steps) + [minutes] * (stop is None)
        pad_min = [minute - end for minute in traffic.pad_min for end in ends_min]
        at_stop = _Clashes(standing(leg[-1], level_m), traffic, airspace) if stop else None
        stay_min = stop.leave_min - stop.arrive_min if stop else 0.0
        steps.append(_Step(_Clashes(motion, traffic, airspace, pad_min), minutes, at_stop, stay_min))

    start_min = planned_min[first] if fixed_legs else _first_free(steps[0].on_leg.at_pad(), ready_min)
    soonest_min = start_min + sum(step.minutes + step.stay_min for step in steps)
    for wait_min in _WAITS_MIN if soonest_min <= back_by_min else ():
        latest_min = min(soonest_min + wait_min, back_by_min)
        slots = _slots(steps, levels_m, start_min, start_min if fixed_legs else math.inf, latest_min - soonest_min)
        if sure := [slot for slot in slots if slot.return_min <= latest_min]:
            if may_wait:
                return [slot._replace(leave_min=planned_min[:first] + slot.leave_min) for slot in sure]
            return [s._replace(leave_min=[m + s.leave_min[0] - planned_min[0] for m in planned_min]) for s in sure]
        if not slots or latest_min == back_by_min:
            break
    return []


def _slots(
    steps: Sequence[_Step], levels_m: Sequence[float], from_min: float, to_min: float, wait_min: float
) -> list[Slot]:
    """Setting out between the two minutes. One that waits longer than `wait_min` in all may not be clear."""
    # For each level, the options: the earliest and latest minute to go on, and the departures so far.
    by_level = [[(from_min, to_min, list[float]())] for _ in levels_m]
    for on_leg, minutes, at_stop, stay_min in steps:
        on_legs = on_leg.spans(levels_m, from_min, from_min + wait_min)
        arrive_min, from_min = from_min + minutes, from_min + minutes + stay_min
        at_stops = at_stop.spans(levels_m, arrive_min, from_min + wait_min) if at_stop else [[] for _ in levels_m]
        for level, (options, barred, taken) in enumerate(zip(by_level, on_legs, at_stops)):
            reached = by_level[level] = []
            for opens_min, closes_min in _gaps(taken):
                for earliest, latest, departures in options:
                    wanted = earliest if earliest + minutes >= opens_min else opens_min - minutes + _PAD_MIN
                    leave = _first_free(barred, wanted)
                    if leave <= latest and leave + minutes + stay_min <= closes_min:
                        done_min = leave + minutes + stay_min
                        reached.append((done_min, max(done_min, closes_min - _PAD_MIN), [*departures, leave]))
                        break  # options come in order of time, so this is the earliest way into the gap
    return [Slot(options[0][0], alt_m, options[0][2]) for alt_m, options in zip(levels_m, by_level) if options]


def _merged(least: np.ndarray, most: np.ndarray) -> Spans:
    """Sorted and apart."""
    order = np.argsort(least)[: int(np.isfinite(least).sum())]
    if not len(order):
        return []
    least = least[order]
    most = np.maximum.accumulate(most[order])
    apart = least[1:] > most[:-1] + 2 * _PAD_MIN
    return list(zip(least[np.append(True, apart)].tolist(), most[np.append(apart, True)].tolist()))


def _gaps(spans: Spans) -> Spans:
    return list(zip([-math.inf, *(end for _, end in spans)], [*(start for start, _ in spans), math.inf]))


def _first_free(spans: Spans, minute: float) -> float:
    place = bisect_right(spans, (minute, math.inf)) - 1
    return spans[place][1] + _PAD_MIN if place >= 0 and minute < spans[place][1] else minute
