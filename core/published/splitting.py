"""From a vehicle's sequence of visits to its trips."""

from __future__ import annotations

from collections.abc import Sequence

from ..routing.evaluate.day import Day
from ..routing.evaluate.solution import Solution
from ..routing.evaluate.units import Unit


def cut_into_trips(solution: Solution, unit: Unit, visits: Sequence[int]) -> list[int]:
    """Keeps the order. A new trip starts wherever the next visit does not fit. Returns those that fit no trip."""
    evaluator = solution.evaluator
    team = solution.evaluator.teams[unit.team]
    left_out = []
    for visit in visits:
        trips = solution.teams[unit.team]
        last = next((trip for trip in reversed(trips) if trip.unit is unit), None)
        if last and (longer := evaluator.trip(unit, (*last.steps, visit), last.limits.is_begun)):
            solution.replace(last, longer)
        elif (new := evaluator.trip(unit, (visit,))) and (day := Day(team, (*trips, new))).fits:
            solution.put(unit.team, day.trips, (new,), day)
        else:
            left_out.append(visit)
    return left_out
