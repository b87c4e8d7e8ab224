"""First solutions: from nothing, or from orders that may no longer fit."""

from __future__ import annotations

import math
from random import Random

from ...support.progress import Progress
from ..carriers.moves import repark
from ..evaluate.day import Day
from ..evaluate.evaluator import Evaluator
from ..evaluate.rank import Prices, rank
from ..evaluate.solution import Solution, solution_of, with_begun
from ..evaluate.units import Unit
from ..problem import Order, Orders, Steps, visits_of
from .recreate import open_ride, recreate
from .ruin import steps_without

_VISITS_BETWEEN_CHECKS = 50
_TARGETS_TRIED = 4


def kept(evaluator: Evaluator, orders: Orders, progress: Progress) -> Solution:
    """What fits of the orders, in their order and with their vehicles."""
    if whole := solution_of(evaluator, orders):
        return whole
    solution = Solution(evaluator)
    for unit, order, is_begun in sorted(with_begun(evaluator, orders), key=lambda one: not one[2]):
        progress.check()
        visits = visits_of([order])
        steps = steps_without(order.steps, {visit for visit in visits if solution.trip_of[visit]})
        if not _add(solution, unit, steps, is_begun):
            _add_what_fits(solution, unit, steps, is_begun)
    solution.count_absent()
    return solution


def _add(solution: Solution, unit: Unit, steps: Steps, is_begun: bool) -> bool:
    """Last in its team's order, or in place of the trip under way."""
    trip = solution.evaluator.trip(unit, steps, is_begun)
    trips = solution.teams[unit.team]
    if trip is None or not trip.visits:
        return False
    trips = tuple(trip if old.unit is unit else old for old in trips) if is_begun else (*trips, trip)
    day = Day(solution.evaluator.teams[unit.team], trips)
    if day.fits:
        solution.put(unit.team, trips, (trip,), day)
    return day.fits


def _add_what_fits(solution: Solution, unit: Unit, steps: Steps, is_begun: bool) -> None:
    """The visits are taken back one by one, the urgent first. One that came back may be the way to another."""
    visits = sorted(visits_of([Order(unit.vehicle, steps)]), key=solution.evaluator.urgency.__getitem__, reverse=True)
    gone = set(visits)
    count = 0
    while len(gone) != count:
        count = len(gone)
        for visit in visits:
            if visit in gone and _add(solution.copy(), unit, steps_without(steps, gone - {visit}), is_begun):
                gone.remove(visit)
    _add(solution, unit, steps_without(steps, gone), is_begun)


def filled(start: Solution, floor_min: float, rng: Random, progress: Progress) -> Solution:
    """With every absent visit that fits, the urgent and the remote first. `floor_min` is below any makespan."""
    evaluator = start.evaluator
    if not start.absent:
        return start
    visits = sorted(
        start.absent, key=lambda v: (-evaluator.urgency[v], evaluator.due_min[v], -evaluator.remoteness_m[v])
    )
    prices = Prices.for_objective(evaluator)
    if not prices.per_minute_over:
        return _with_visits(start, visits, prices, rng, progress)
    # The right target is unknown at first: close in on it from below.
    prices.target_min = floor_min if floor_min < math.inf else 0.0
    prices.per_minute_over = 20.0
    found = []
    for _ in range(_TARGETS_TRIED):
        found.append(_with_visits(start, visits, prices, rng, progress))
        prices.target_min += 0.6 * (rank(found[-1]).objective - prices.target_min) / min(len(evaluator.units), 2)
    return min(found, key=rank)


def with_random_rides(best: Solution, rng: Random, progress: Progress) -> Solution:
    """A new solution round a few rides chosen by chance. Taken visit by visit, a ride seldom looks worth beginning."""
    evaluator = best.evaluator
    solution = Solution(evaluator)
    prices = Prices.for_objective(evaluator)
    if prices.per_minute_over:
        prices.target_min = rank(best).objective * rng.uniform(0.7, 1.0)
        prices.per_minute_over = 10.0
    rides = rng.randint(0, sum(bool(unit.guests) for unit in evaluator.units))
    for visit in rng.sample(evaluator.servable, min(len(evaluator.servable), rides)):
        open_ride(solution, visit, prices, rng)
    solution.count_absent()
    blur = rng.random()
    sign = rng.choice((-1, -1, 1))
    visits = sorted(solution.absent, key=lambda v: sign * evaluator.remoteness_m[v] * (1 + blur * rng.random()))
    if rng.random() < 0.5:
        visits.sort(key=lambda visit: (-evaluator.urgency[visit], evaluator.due_min[visit]))
    return _with_visits(solution, visits, prices, rng, progress)


def _with_visits(start: Solution, visits: list[int], prices: Prices, rng: Random, progress: Progress) -> Solution:
    solution = start.copy()
    solution.absent = []
    for first in range(0, len(visits), _VISITS_BETWEEN_CHECKS):
        progress.check()
        recreate(solution, visits[first : first + _VISITS_BETWEEN_CHECKS], prices, rng)
    if solution.evaluator.sites:
        repark(solution, solution.evaluator.sites, prices, set(start.trips()))
    return solution
