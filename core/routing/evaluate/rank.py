"""How solutions are ranked, and the one smooth cost that stands in for the rank while a search runs."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import NamedTuple

from ...model.settings import Objective
from .day import Day
from .evaluator import Evaluator
from .solution import Solution, Trips
from .trip import RoutedTrip
from .units import LONG_WALK, UnitType

LATE_PRICE = 20.0  # a weighted minute late, in minutes of the objective


class Rank(NamedTuple):
    """The smaller is the better. Figures are rounded, so that noise in one does not hide a difference in the next."""

    missing: tuple[int, ...]  # unserved visits of priority 1 to 5
    late_min: float  # weighted
    objective: float  # in minutes, km, minutes or Wh
    changes: int  # visits that leave the vehicle that had them
    long_walks: int  # through damage
    distance_km: float


def rank(solution: Solution) -> Rank:
    """For a solution whose days all fit."""
    evaluator = solution.evaluator
    days = solution.days()
    missing = evaluator.unservable[:]
    for visit in solution.absent:
        missing[evaluator.priority[visit] - 1] += 1
    objective = distance_km = sum([day.metres for day in days]) / 1000
    if evaluator.problem.objective is Objective.MAKESPAN:
        objective = max([day.end_min for day in days], default=0.0)
    elif evaluator.problem.objective is Objective.RESPONSE:
        weight = sum([trip.weight for trip in solution.trips()])
        objective = (sum([day.weighted_min for day in days]) + last_parts_min(solution)) / (weight or 1)
    elif evaluator.problem.objective is Objective.ENERGY:
        objective = sum([day.energy_wh for day in days])
    changes, walks = divmod(sum([day.penalty for day in days]), 1)
    late_min = round(sum([day.late_min for day in days]), 7)
    return Rank(
        tuple(missing), late_min, round(objective, 7), int(changes), round(walks / LONG_WALK), round(distance_km, 7)
    )


def last_parts_min(solution: Solution) -> float:
    """A split load arrives with its last part. This is what that adds to the weighted sum of the parts' arrivals."""
    added_min = 0.0
    for visits in solution.evaluator.split_loads:
        trips = [(visit, trip) for visit in visits if (trip := solution.trip_of[visit])]
        if len(trips) > 1:
            minutes = [solution.day(trip.unit.team).arrivals_min[visit] for visit, trip in trips]
            added_min += trips[0][1].unit.type.weight[visits[0]] * (len(minutes) * max(minutes) - sum(minutes))
    return added_min


def weighted_arrivals_min(day: Day) -> float:
    """Whatever the objective. Where it costs nothing, the urgent come first."""
    weight = day.team.units[0].type.weight
    return sum([weight[node] * minute for node, minute in day.arrivals_min.items()])


def missing_weight(solution: Solution) -> int:
    """Compares as `Rank.missing` does."""
    return sum(map(solution.evaluator.urgency.__getitem__, solution.absent))


@dataclass
class Prices:
    """In minutes, or in the metres and Wh that an average minute of travel takes."""

    per_minute: list[float]  # on a trip or reloading, by team
    per_metre: float = 0.0
    per_wh: float = 0.0
    per_arrival_minute: float = 0.0  # weighted
    per_late_minute: float = LATE_PRICE
    per_minute_over: float = 0.0  # for each vehicle that is back after the target
    target_min: float = math.inf
    per_penalty: float = 0.0
    steepness: float = 0.0  # how fast `per_minute_over` grows with the share by which the target is missed

    @classmethod
    def for_objective(cls, evaluator: Evaluator) -> Prices:
        units = evaluator.units
        teams = len(evaluator.teams)
        objective = evaluator.problem.objective
        pace = sum(1 / unit.type.metres_per_min for unit in units) / len(units)
        if objective is Objective.MAKESPAN:
            return cls([1.0] * teams, per_minute_over=1.0, steepness=len(units))
        if objective is Objective.RESPONSE:
            return cls([0.0] * teams, per_metre=pace * 1e-3, per_arrival_minute=0.1)
        if objective is Objective.ENERGY:
            wh_per_m = sum(usual_wh_per_m(unit.type) for unit in units) / len(units) or 1.0
            return cls([0.0] * teams, per_metre=pace * 1e-4, per_wh=pace / wh_per_m)
        return cls([0.0] * teams, per_metre=pace)

    def per_metre_of(self, unit_type: UnitType) -> float:
        return self.per_metre + self.per_wh * usual_wh_per_m(unit_type) if self.per_wh else self.per_metre

    def of_day(self, day: Day) -> float:
        if not day.fits:
            return math.inf
        cost = self.per_minute[day.team.number] * day.busy_min + self.per_metre * day.metres
        cost += self.per_wh * day.energy_wh + self.per_penalty * day.penalty
        cost += self.per_arrival_minute * day.weighted_min + self.per_late_minute * day.late_min
        if day.end_min > self.target_min:
            for back_min in day.back_min:
                if back_min > self.target_min:
                    cost += self.of_overrun(back_min)
        return cost

    def of_overrun(self, back_min: float) -> float:
        """It grows ever faster, or one vehicle would take over the work of all to save their ways home."""
        over_min = back_min - self.target_min
        if over_min <= 0:
            return 0.0
        return self.per_minute_over * over_min * (1 + self.steepness * over_min / (self.target_min or over_min))

    def of_days(self, solution: Solution) -> float:
        """No more than `of`, and quicker."""
        return sum(map(self.of_day, solution.days()))

    def of(self, solution: Solution) -> float:
        cost = self.of_days(solution)
        has_last_parts = self.per_arrival_minute and solution.evaluator.split_loads and cost < math.inf
        return cost + self.per_arrival_minute * last_parts_min(solution) if has_last_parts else cost

    def adopt_if_cheaper(self, solution: Solution, old: RoutedTrip, new: RoutedTrip) -> bool:
        trips = tuple(new if trip is old else trip for trip in solution.teams[old.unit.team])
        return self.adopt_day_if_cheaper(solution, old.unit.team, trips, (new,))

    def adopt_day_if_cheaper(self, solution: Solution, team: int, trips: Trips, new: Trips = ()) -> bool:
        day = Day(solution.evaluator.teams[team], trips)
        if is_cheaper := self.of_day(day) < self.of_day(solution.day(team)):
            solution.put(team, trips, new, day)
        return is_cheaper


def usual_wh_per_m(unit_type: UnitType) -> float:
    battery = unit_type.battery
    return battery.wh * battery.per_min / unit_type.metres_per_min if battery else unit_type.wh_per_m
