"""The single number that annealing minimises in place of the ranking, and the ranking itself."""

from __future__ import annotations

import math
from dataclasses import dataclass
from operator import mul

from ...model.settings import Objective
from .timeline import timeline
from .tours import Tours


@dataclass
class Prices:
    per_metre: list[float]  # by vehicle
    per_minute: list[float]  # by vehicle
    target_min: float = math.inf
    per_minute_over: float = 0.0  # on each vehicle's time past the target
    per_late_minute: float = 0.0
    per_arrival_minute: float = 0.0
    per_fee: float = 0.0
    per_battery_wh: float = 0.0

    def cost(self, tours: Tours) -> float:
        total = sum(map(mul, tours.metres, self.per_metre)) + self.per_fee * tours.fees
        total += sum(map(mul, tours.minutes, self.per_minute)) + self.per_battery_wh * tours.battery_wh
        target_min = self.target_min
        for minutes in tours.minutes:
            if minutes > target_min:
                total += self.per_minute_over * (minutes - target_min)
        if tours.lookup.timed:
            for vehicle in range(len(tours.days)):
                line = timeline(tours, vehicle)
                total += self.per_late_minute * line.late_min + self.per_arrival_minute * line.arrivals_min
        return total


def missing(tours: Tours) -> int:
    return sum(map(tours.lookup.urgency.__getitem__, tours.absent))


def standing(tours: Tours) -> tuple[int, float, float, float, float]:
    """The ranking from running totals: missing, lateness, objective, fees, distance."""
    problem = tours.lookup.problem
    lines = [timeline(tours, vehicle) for vehicle in range(len(tours.days))] if tours.lookup.timed else []
    distance_km = sum(tours.metres) / 1000
    if problem.objective is Objective.MAKESPAN:
        objective = max(tours.minutes)
    elif problem.objective is Objective.DISTANCE:
        objective = distance_km
    elif problem.objective is Objective.RESPONSE:
        objective = sum(line.arrivals_min for line in lines) / (sum(line.weight for line in lines) or 1)
    else:
        objective = sum(map(mul, tours.metres, tours.lookup.wh_per_km)) / 1000 + tours.battery_wh
    late_min = sum(line.late_min for line in lines)
    return missing(tours), round(late_min, 7), round(objective, 7), tours.fees, distance_km
