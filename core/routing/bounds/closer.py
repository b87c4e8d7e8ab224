"""Spending a part of the budget on a closer bound."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...model.settings import Budget, Objective
from ..meter import Meter
from ..problem import Problem, like_vehicles
from .priced import priced_bounds
from .whole_trips import whole_trips_bound
from .work import Work, work_of

TIME_SHARE = 0.25  # at most
_CLOSE_ENOUGH = 0.95  # of the plan's makespan
_MOST_VISITS, _MOST_LEGS = 1000, 4_000_000
# A choice is a visit with a group that may serve it. The solver cannot be interrupted, so it never runs for long.
_MOST_CHOICES = 300
_SOLVER_SHARE = 0.8
_MOST_SOLVER_S = 4.0
# What the search's iterations are worth, where they are counted.
_LEAST_ITERATIONS = 2000
_ITERATIONS_A_CHOICE = 40
_ITERATIONS_A_NODE = 200
_STEPS_AN_ITERATION = 20_000
_PATIENCE, _LEAST_GAIN = 12, 1.002


def may_come_closer(problem: Problem, budget: Budget) -> bool:
    return (
        problem.objective is Objective.MAKESPAN
        and not 0 < budget.iterations < _LEAST_ITERATIONS
        and not problem.carriers
        and not any(routed.underway for routed in problem.vehicles)
        and problem.size <= _MOST_VISITS
        and problem.size**2 * len(like_vehicles(problem)) <= _MOST_LEGS
    )


def closer_bound(problem: Problem, visits: list[int], plan_min: float, known_min: float, search: Meter) -> float:
    """On the makespan of any plan for the visits of one that ends at `plan_min`. `known_min` is a bound already."""
    budget = search.budget
    if known_min >= _CLOSE_ENOUGH * plan_min:
        return known_min
    seconds = min(TIME_SHARE * budget.time_limit_s, search.seconds_left() or 0.0)
    meter = Meter(replace(budget, time_limit_s=seconds), replace(search.progress, on_fraction=None))
    if meter.used() >= 1:
        return known_min
    work = work_of(problem, np.array(sorted(visits)))
    bound_min = max(known_min, _by_whole_trips(work, known_min, plan_min, meter))
    if bound_min < _CLOSE_ENOUGH * plan_min and meter.used() < 1:
        bound_min = max(bound_min, _by_prices(work, bound_min, plan_min, meter))
    return bound_min


def _by_whole_trips(work: Work, known_min: float, plan_min: float, meter: Meter) -> float:
    choices = sum(int(group.may_serve.sum()) for group in work.groups)
    iterations = meter.budget.iterations
    if choices > _MOST_CHOICES or 0 < iterations < _ITERATIONS_A_CHOICE * choices:
        return 0.0
    limits: dict[str, float] = {"node_limit": iterations // _ITERATIONS_A_NODE}
    if (seconds := meter.seconds_left()) is not None:
        limits = {"time_limit": min(_SOLVER_SHARE * seconds, _MOST_SOLVER_S)}
    return meter.progress.wait_for(lambda: whole_trips_bound(work, known_min, plan_min, limits))


def _by_prices(work: Work, known_min: float, plan_min: float, meter: Meter) -> float:
    best_min = mark_min = 0.0
    idle_rounds = 0
    for bound_min, steps in priced_bounds(work, known_min):
        best_min = max(best_min, bound_min)
        idle_rounds = idle_rounds + (bound_min > 0)
        if best_min > _LEAST_GAIN * mark_min:
            mark_min = best_min
            idle_rounds = 0
        is_spent = meter.tick(steps // _STEPS_AN_ITERATION + 1) >= 1
        if is_spent or idle_rounds >= _PATIENCE or best_min >= _CLOSE_ENOUGH * plan_min:
            break
    return best_min
