"""The earliest times and the level at which one trip fits among traffic that is already planned."""

from __future__ import annotations

import math
from bisect import bisect_right
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ..model import tracks
from ..model.plan import Trip
from .motion import Motion, clashing_delays, moving, near_pairs, outside, share_air, standing

_PAD_MIN = 0.002  # so that a plan saved with rounded times is still clear
Spans = list[tuple[float, float]]


class Slot(NamedTuple):
    return_min: float
    alt_m: float
    leave_min: list[float]  # for each leg


class Airspace(NamedTuple):
    separation_m: float
    terminals: np.ndarray
    terminal_radius_m: float

    def counted(self, motion: Motion) -> Motion:
        return outside(motion, self.terminals, self.terminal_radius_m)


class _Clashes:
    """When a leg may not begin, or a stop may not be occupied."""

    def __init__(self, own: Motion, at_stop: bool, traffic: Motion, airspace: Airspace) -> None:
        own, self._at_stop = airspace.counted(own), at_stop
        pairs = [(np.empty(0, int), np.empty(0, int)), *near_pairs(own, traffic, airspace.separation_m)]
        i, j = map(np.concatenate, zip(*pairs))
        least, most = clashing_delays(own.where(i), traffic.where(j), airspace.separation_m) if len(i) else (i, i)
        order = np.argsort(least)[: int(np.isfinite(least).sum())]
        self._least, self._most, self._others = least[order], most[order], traffic.where(j[order])

    def spans(self, alt_m: float) -> Spans:
        """Sorted and apart."""
        merged: Spans = []
        applies = share_air(alt_m, self._at_stop, self._others)
        for least, most in zip(self._least[applies].tolist(), self._most[applies].tolist()):
            if merged and least <= merged[-1][1] + 2 * _PAD_MIN:
                merged[-1] = (merged[-1][0], max(merged[-1][1], most))
            else:
                merged.append((least, most))
        return merged


def earliest_slots(
    trip: Trip, ready_min: float, fixed_legs: int, levels_m: Sequence[float], traffic: Motion, airspace: Airspace
) -> list[Slot]:
    """For each level that works, the timing that gets home first, waiting only at the base and at stops.

    The first `fixed_legs` legs have begun and keep their times. Of them, `traffic` need only hold what is to come.
    """
    planned_min = [leave_min for leave_min, _ in trip.leg_minutes]
    first = max(0, fixed_legs - 1)
    steps: list[tuple[_Clashes, float, _Clashes | None, float]] = []  # a leg and its minutes, a stop and its own
    for leg, stop in list(zip(trip.legs, [*trip.stops, None]))[first:]:
        on_leg = _Clashes(moving(tracks.begun_at(leg, 0), 0), False, traffic, airspace)
        at_stop = _Clashes(standing(leg[-1], 0), True, traffic, airspace) if stop else None
        steps.append((on_leg, tracks.minutes_of(leg), at_stop, stop.leave_min - stop.arrive_min if stop else 0.0))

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
            slots.append(Slot(options[0][0], alt_m, options[0][2]))
    return slots


def _gaps(spans: Spans) -> Spans:
    return list(zip([-math.inf, *(end for _, end in spans)], [*(start for start, _ in spans), math.inf]))


def _first_free(spans: Spans, minute: float) -> float:
    place = bisect_right(spans, (minute, math.inf)) - 1
    return spans[place][1] + _PAD_MIN if place >= 0 and minute < spans[place][1] else minute
