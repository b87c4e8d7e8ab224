"""A split load arrives with its last part. The main search prices the mean of the parts, and this goes on from it."""

from __future__ import annotations

import math
from functools import lru_cache
from random import Random
from typing import NamedTuple

import numpy as np

from ..model.settings import Budget, Objective
from ..support.chance import seeded
from ..support.progress import Progress
from .problem import Days, Problem, like_vehicles, rank, visits_of
from .stopping import Meter

_STEPS_AN_ITERATION = 10
_LEAST_ITERATIONS = 200  # where they are counted
_ENOUGH_STEPS_A_PAIR = 400  # of visits
_STEPS_A_COOLING_AND_VISIT = 150
_HOT, _COLD = 0.5, 0.005  # temperatures, as shares of the mean arrival, divided by the number of visits
_LATE_PRICE = 20.0
_REMEMBERED_TRIPS = 50_000

Day = list[list[int]]


class _Trip(NamedTuple):
    arrive_min: np.ndarray  # from its start
    minutes: float


def needs_last_parts(problem: Problem) -> bool:
    return problem.has_parts and problem.objective is Objective.RESPONSE


def by_last_parts(problem: Problem, days: Days, budget: Budget, progress: Progress) -> Days:
    """The same visits, annealed on the lateness and the mean arrival as the plan counts them."""
    count = len(visits_of(days))
    if count < 2:
        return days
    if budget.iterations:
        budget = Budget(budget.time_limit_s, max(budget.iterations, _LEAST_ITERATIONS), budget.seed)
    meter = Meter(budget, progress, _ENOUGH_STEPS_A_PAIR * count**2 / _STEPS_AN_ITERATION)
    search = _Search(problem, days, seeded(budget.seed))
    scale = rank(problem, days).objective / count * min(1.0, 10 / count)
    cooling_iterations = _STEPS_A_COOLING_AND_VISIT * count // _STEPS_AN_ITERATION
    while (began := meter.used()) < 1:
        search.return_to_best()
        for iteration in range(cooling_iterations):
            if (used := meter.tick()) >= 1:
                break
            done = max(iteration / cooling_iterations, (used - began) / (1 - began))
            for _ in range(_STEPS_AN_ITERATION):
                search.step(scale * _HOT * (_COLD / _HOT) ** done)
    return min(days, search.best, key=lambda own: rank(problem, own))


class _Search:
    def __init__(self, problem: Problem, days: Days, rng: Random) -> None:
        self._problem = problem
        self._rng = rng
        self._twin = {vehicle: group[0] for group in like_vehicles(problem) for vehicle in group}
        self._trip = lru_cache(_REMEMBERED_TRIPS)(self._measured)
        self.best = days
        self.return_to_best()
        self._best_figures = self._figures

    def return_to_best(self) -> None:
        self._days = self.best
        self._arrive_min = np.full(self._problem.size, np.nan)
        for vehicle, day in enumerate(self._days):
            self._timed(vehicle, day, self._arrive_min)
        self._figures = self._problem.late_and_response_min(self._arrive_min)

    def step(self, temperature: float) -> None:
        changed = self._move()
        arrive_min = self._arrive_min.copy()
        if not all(self._timed(vehicle, day, arrive_min) for vehicle, day in changed.items()):
            return
        figures = self._problem.late_and_response_min(arrive_min)
        rise = _LATE_PRICE * (figures[0] - self._figures[0]) / self._problem.late_weight.sum()
        rise += figures[1] - self._figures[1]
        is_best = figures < self._best_figures
        if is_best or rise <= -temperature * math.log(1 - self._rng.random()):
            self._days = [changed.get(vehicle, day) for vehicle, day in enumerate(self._days)]
            self._arrive_min = arrive_min
            self._figures = figures
        if is_best:
            self.best = self._days
            self._best_figures = figures

    def _move(self) -> dict[int, Day]:
        """New days for one or two vehicles: a run of stops is moved, or exchanged for another."""
        rng = self._rng
        giver = rng.choice([vehicle for vehicle, day in enumerate(self._days) if any(day)])
        taker = rng.randrange(len(self._days))
        changed = {vehicle: [list(visits) for visits in self._days[vehicle]] for vehicle in (giver, taker)}
        source = rng.choice([visits for visits in changed[giver] if visits])
        taken = self._run_in(source, least=1)
        run = source[taken][:: rng.choice((1, -1))]
        day = changed[taker]
        if not day or rng.random() < 0.3:
            del source[taken]
            day.insert(rng.randint(self._begun(taker), len(day)), run)
        elif (target := rng.choice(day)) is source:
            del source[taken]
            place = rng.randint(0, len(source))
            source[place:place] = run
        else:
            replaced = self._run_in(target, least=0)
            source[taken] = target[replaced]
            target[replaced] = run
        return {
            vehicle: [visits for index, visits in enumerate(own) if visits or index < self._begun(vehicle)]
            for vehicle, own in changed.items()
        }

    def _run_in(self, visits: list[int], least: int) -> slice:
        length = min(self._rng.choice((least, 1, 2, len(visits))), len(visits))
        first = self._rng.randint(0, len(visits) - length)
        return slice(first, first + length)

    def _begun(self, vehicle: int) -> int:
        return int(self._problem.vehicles[vehicle].underway is not None)

    def _timed(self, vehicle: int, day: Day, arrive_min: np.ndarray) -> bool:
        """Fills in the arrivals of the day's visits. False if the vehicle cannot make that day."""
        routed = self._problem.vehicles[vehicle]
        minute = routed.ready_min
        for index, visits in enumerate(day):
            trip = self._trip(self._twin[vehicle], min(index, self._begun(vehicle)), tuple(visits))
            if trip is None or index >= routed.max_trips:
                return False
            arrive_min[visits] = minute + trip.arrive_min
            minute += trip.minutes + routed.reload_min
        return True

    def _measured(self, vehicle: int, trip_index: int, order: tuple[int, ...]) -> _Trip | None:
        problem = self._problem
        routed = problem.vehicles[vehicle]
        visits = list(order)
        if not problem.fits(routed, trip_index, visits):
            return None
        legs_min = problem.figures(routed, trip_index, [visits]).legs_min[0]
        reached_min = np.cumsum(legs_min + np.r_[0, problem.service_min[visits]])
        return _Trip(reached_min[:-1], float(reached_min[-1]))
