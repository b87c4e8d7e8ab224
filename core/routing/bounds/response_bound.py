"""The exact least response time of a handful of visits, by dynamic programming over subsets."""

from __future__ import annotations

import math
from collections.abc import Iterator
from functools import cache
from itertools import permutations

import numpy as np

from ..problem import LOAD_SLACK_KG, Problem, RoutedVehicle, like_vehicles
from .figures import figures_of

MOST_EXACT_VISITS = 7


def least_arrivals_min(problem: Problem, visits: list[int]) -> float:
    """The least weighted sum of arrival minutes."""
    everything = (1 << len(visits)) - 1
    best = [0.0] + [math.inf] * everything
    for group in like_vehicles(problem):
        alone = _one_vehicle(problem, problem.vehicles[group[0]], visits)
        for _ in group[: len(visits)]:
            best = [
                min(best[wanted ^ own] + alone[own] for own in _subsets(wanted)) for wanted in range(everything + 1)
            ]
    return best[everything]


def _subsets(whole: int) -> Iterator[int]:
    part = whole
    while part:
        yield part
        part = (part - 1) & whole
    yield 0


def _one_vehicle(problem: Problem, routed: RoutedVehicle, visits: list[int]) -> list[float]:
    """For each subset, the least weighted sum of arrivals if this vehicle serves exactly that."""
    metres = problem.metres[routed.matrix]
    speed = routed.metres_per_min
    weights = [
        sum(problem.weight[visit] for bit, visit in enumerate(visits) if subset >> bit & 1)
        for subset in range(1 << len(visits))
    ]

    @cache
    def trips(trip_index: int) -> dict[int, list[tuple[float, float]]]:
        """For each subset, the duration and weighted arrivals of every order that fits the trip."""
        if problem.directed:
            return _directed_trips(problem, routed, trip_index, visits)
        start, range_m, payload_kg = routed.trip_limits(trip_index)
        found: dict[int, list[tuple[float, float]]] = {}
        pending = [(0, start, 0.0, 0.0, 0.0, 0.0)]
        while pending:
            subset, last, length_m, load_kg, minute, arrivals = pending.pop()
            found.setdefault(subset, []).append((minute + metres[last, routed.home] / speed, arrivals))
            for bit, visit in enumerate(visits):
                longer_m, heavier_kg = length_m + metres[last, visit], load_kg + problem.demand_kg[visit]
                fits = longer_m + metres[visit, routed.home] <= range_m and heavier_kg <= payload_kg + LOAD_SLACK_KG
                if fits and routed.allowed[visit] and not subset >> bit & 1:
                    arrive_min = minute + metres[last, visit] / speed
                    leave_min, total = (
                        arrive_min + problem.service_min[visit],
                        arrivals + weights[1 << bit] * arrive_min,
                    )
                    pending.append((subset | 1 << bit, visit, longer_m, heavier_kg, leave_min, total))
        return found

    @cache
    def day(wanted: int, trip_index: int) -> float:
        if not wanted:
            return 0.0
        least = math.inf
        if trip_index < min(routed.max_trips, len(visits) + 1):
            orders = trips(min(trip_index, 1) if routed.underway else 0)
            for own in _subsets(wanted):
                if own in orders and (own or (routed.underway and trip_index == 0)):
                    waiting = weights[wanted ^ own]
                    first = min(arrivals + (minutes + routed.reload_min) * waiting for minutes, arrivals in orders[own])
                    least = min(least, first + day(wanted ^ own, trip_index + 1))
        return least

    return [day(subset, 0) + routed.ready_min * weight for subset, weight in enumerate(weights)]


def _directed_trips(
    problem: Problem, routed: RoutedVehicle, trip_index: int, visits: list[int]
) -> dict[int, list[tuple[float, float]]]:
    """Every order is tried, since a trip may fit although a part of it does not."""
    found = {0: [(float(figures_of(problem, routed, trip_index, [[]]).legs_min.sum()), 0.0)]}
    allowed = [bit for bit, visit in enumerate(visits) if routed.allowed[visit]]
    for count in range(1, len(allowed) + 1):
        bits = np.array(list(permutations(allowed, count)))
        orders = np.array(visits)[bits]
        light = problem.demand_kg[orders].sum(axis=1) <= routed.trip_limits(trip_index)[2] + LOAD_SLACK_KG
        figures = figures_of(problem, routed, trip_index, orders)
        bits, orders, steps_min = (own[light & figures.fits] for own in (bits, orders, figures.legs_min))
        steps_min = steps_min + np.c_[np.zeros(len(orders)), problem.service_min[orders]]
        reached_min = steps_min.cumsum(axis=1)
        arrivals = (reached_min[:, :-1] * problem.weight[orders]).sum(axis=1)
        for subset, end_min, total in zip(
            (1 << bits).sum(axis=1).tolist(), reached_min[:, -1].tolist(), arrivals.tolist()
        ):
            found.setdefault(subset, []).append((end_min, total))
    return found
