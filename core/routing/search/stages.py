"""The stages of a search. Each is a cooling run of the annealer, with prices of its own."""

from __future__ import annotations

import math
from collections.abc import Iterator
from random import Random

from ..evaluate.rank import LATE_PRICE, Prices, missing_weight, rank
from ..evaluate.solution import Solution
from ..evaluate.units import LONG_WALK
from ..meter import Meter
from ..problem import meets
from .anneal import STEPS_A_ROUND, Annealer

HOT, COLD = 0.9, 0.04  # temperatures, as shares of the mean cost of a leg
HOT_FOR_ARRIVALS = 2.5  # a change of order there moves every later arrival
# For the makespan: the price of a minute past the target, and how far below the best makespan that target lies.
OVER_START, OVER_END = 0.3, 6.0
UNDERCUT_START, UNDERCUT_END = 0.01, 0.002
DEARER, CHEAPER = 1.3, 0.95  # each round, the price of leaving a visit out for a while
LEAST_PRICE = 0.05
CHANGE_SHARE = 0.3  # of a leg's cost, for each changed assignment
LONG_WALK_SHARE = 0.01  # it only settles ties


def serve_more(start: Solution, meter: Meter, until: float, rng: Random) -> Solution:
    """Packs trips tightly, whatever the objective, until every visit has a place."""
    annealer = Annealer(start, Prices([1.0] * len(start.teams), per_late_minute=0.0), rng)
    pace = max(1 / own.metres_per_min for own in start.evaluator.types)
    annealer.per_missing = max(2 * pace * max(map(start.evaluator.remoteness_m.__getitem__, start.absent)), 1.0)
    for done in _cooling(meter, until):
        if not annealer.best.absent:
            break
        annealer.round(annealer.per_missing * _between(0.2, 0.005, done))
    return annealer.best


def improve(start: Solution, meter: Meter, until: float, rng: Random, bound: float, cooled: float = 0.0) -> Solution:
    """Anneals on the objective, from the share `cooled` of the way down the cooling curve."""
    prices = Prices.for_objective(start.evaluator)
    annealer = Annealer(start, prices, rng)
    has_prior = start.evaluator.problem.prior is not None
    legs_a_missing = 10.0
    for share in _cooling(meter, until):
        if at_bound(annealer.best, bound):
            break
        done = cooled + (1 - cooled) * share
        scale = _leg_cost(annealer.best, prices)
        prices.per_penalty = (CHANGE_SHARE if has_prior else LONG_WALK_SHARE / LONG_WALK) * scale
        if prices.per_minute_over:
            _rebalance(annealer.current, prices)
            prices.target_min = annealer.best_rank.objective * (1 - _between(UNDERCUT_START, UNDERCUT_END, done))
            prices.per_minute_over = _between(OVER_START, OVER_END, done)
            prices.per_late_minute = LATE_PRICE * prices.per_minute_over
        if annealer.has_met_limits and not any(map(annealer.best.has_spare_trip, start.evaluator.units)):
            # With every trip taken, the way to a better solution often leads through one that serves fewer.
            is_short = missing_weight(annealer.current) > missing_weight(annealer.best)
            legs_a_missing = min(max(legs_a_missing * (DEARER if is_short else CHEAPER), 1.0), 1000.0)
            annealer.per_missing = annealer.dearest = legs_a_missing * scale
        annealer.round(scale * _between(HOT_FOR_ARRIVALS if prices.per_arrival_minute else HOT, COLD, done))
    return annealer.best


def shorten(start: Solution, meter: Meter, until: float, rng: Random) -> Solution:
    """With the makespan held, cuts the distance of the vehicles that do not set it."""
    evaluator = start.evaluator
    pace = sum(1 / unit.type.metres_per_min for unit in evaluator.units) / len(evaluator.units)
    prices = Prices([0.0] * len(start.teams), pace, per_late_minute=100 * LATE_PRICE, per_minute_over=100.0)
    annealer = Annealer(start, prices, rng)
    scale = _leg_cost(start, prices)
    prices.per_penalty = 10 * scale / (1.0 if evaluator.problem.prior is not None else LONG_WALK)
    most_rounds = min(max(20, 5 * evaluator.size), 600)  # so that a solution that has met its bound ends soon
    for rounds, share in zip(range(most_rounds), _cooling(meter, until)):
        prices.target_min = annealer.best_rank.objective
        annealer.round(scale * _between(0.2, 0.005, max(share, rounds / most_rounds)))
    return annealer.best


def at_bound(solution: Solution, bound: float) -> bool:
    """`bound` is for a solution that serves every visit."""
    return not solution.absent and not (found := rank(solution)).late_min and meets(found.objective, bound)


def _leg_cost(solution: Solution, prices: Prices) -> float:
    """The mean cost of a leg, which is the scale of the temperature."""
    evaluator = solution.evaluator
    days = solution.days()
    legs = len(evaluator.servable) - len(solution.absent) + sum(map(len, solution.teams))
    per_wait_minute = prices.per_arrival_minute * evaluator.total_weight / len(evaluator.units) / 2
    total = 0.0
    for day, per_minute in zip(days, prices.per_minute):
        moving_min = day.metres / day.team.units[0].type.metres_per_min
        total += prices.per_metre * day.metres + prices.per_wh * day.energy_wh
        total += per_minute * moving_min + per_wait_minute * day.busy_min
    return max(total / max(legs, 1), 1e-6)


def _rebalance(solution: Solution, prices: Prices) -> None:
    """Raises the price of time for teams that finish late and lowers it for the others, keeping the mean at 1."""
    ends_min = [day.end_min for day in solution.days()]
    latest_min = max(*ends_min, 1e-9)
    raised = [
        max(LEAST_PRICE, price * math.exp(max(end_min / latest_min - 1, -0.3)))
        for price, end_min in zip(prices.per_minute, ends_min)
    ]
    mean = sum(raised) / len(raised)
    prices.per_minute = [price / mean for price in raised]


def _cooling(meter: Meter, until: float) -> Iterator[float]:
    """Yields the share of a stage that is done, once a round, until the meter reaches `until`."""
    began = used = meter.used()
    while used < until:
        yield (used - began) / (until - began)
        used = meter.tick(STEPS_A_ROUND)


def _between(start: float, end: float, done: float) -> float:
    return start * (end / start) ** done
