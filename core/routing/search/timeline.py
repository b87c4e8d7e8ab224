"""Arrival times along one vehicle's day, for deadlines and the response objective."""

from __future__ import annotations

import math
from typing import NamedTuple

from .tours import Tours


class Timeline(NamedTuple):
    late_min: float  # weighted
    arrivals_min: float  # weighted sum
    weight: float
    # For each trip and each gap in it: the nodes either side, the minute of leaving the first,
    # the weight served by then, and how many deadlines have been passed.
    gaps: dict[int, list[tuple[int, int, float, float, int]]]
    deadlines: list[tuple[float, float]]  # minutes of delay that are still free, and the weight

    def lateness_of_delay(self, passed: int, delay_min: float) -> float:
        added = 0.0
        for free_min, weight in self.deadlines[passed:]:
            if delay_min > free_min:
                added += weight * (delay_min - free_min)
        return added


def timeline(tours: Tours, vehicle: int) -> Timeline:
    known = tours.timelines[vehicle]
    if known is not None:
        return known
    lookup = tours.lookup
    times, unit, home = lookup.times[vehicle], lookup.tables[vehicle].time_unit, lookup.home[vehicle]
    weights, service_min, deadline_min = lookup.weight, lookup.service_min, lookup.deadline_min
    minute = lookup.problem.vehicles[vehicle].ready_min
    late_min = arrivals_min = served = 0.0
    gaps, deadlines, passed = {}, [], 0
    for trip in tours.days[vehicle]:
        previous, own = tours.start[trip], []
        for visit in tours.visits[trip]:
            own.append((previous, visit, minute, served, passed))
            minute += times[previous][visit] * unit
            weight = weights[visit]
            served += weight
            arrivals_min += weight * minute
            free_min = deadline_min[visit] - minute
            if free_min < math.inf:
                if free_min < 0:
                    late_min -= weight * free_min
                    free_min = 0.0
                deadlines.append((free_min, weight))
                passed += 1
            minute += service_min[visit]
            previous = visit
        own.append((previous, home, minute, served, passed))
        gaps[trip] = own
        minute += times[previous][home] * unit + lookup.reload_min[vehicle]
    made = tours.timelines[vehicle] = Timeline(late_min, arrivals_min, served, gaps, deadlines)
    return made
