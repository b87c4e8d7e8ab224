"""The stages of the search, each a cooling run with its own prices."""

from __future__ import annotations

import math
from collections.abc import Iterator
from random import Random

from ...model.settings import Objective
from ...support.progress import Progress
from ..problem import RoutedVehicle, meets
from ..stopping import Meter
from .anneal import STEPS_PER_ROUND, Annealer, recreate
from .lookup import LONG_WALK_FEE, Lookup
from .prices import Prices, standing
from .tours import Tours

HOT, COLD = 1.0, 0.02  # temperatures, as shares of the mean cost of a leg
# For the makespan: the price of a minute past the target, and how far below the best makespan that target lies.
OVER_START, OVER_END = 0.3, 6.0
UNDERCUT_START, UNDERCUT_END = 0.01, 0.002
BALANCE_RATE = 1.0
LEAST_PRICE = 0.05
LATE_PRICE = 20.0
FEE_SHARE = 0.3  # of a leg's cost, for each changed assignment
LONG_WALK_SHARE = 0.01  # for each long walk through damage: it only settles ties


def base_prices(lookup: Lookup) -> Prices:
    """Prices in minutes, or in the metres and watt-hours that an average minute of travel takes."""
    vehicles, objective = lookup.problem.vehicles, lookup.problem.objective
    count = len(vehicles)
    pace, free = sum(lookup.pace) / count, [0.0] * count
    if objective is Objective.MAKESPAN:
        return Prices(free, [1.0] * count, per_minute_over=OVER_START, per_late_minute=LATE_PRICE)
    if objective is Objective.RESPONSE:
        return Prices([pace * 1e-3] * count, free, per_late_minute=LATE_PRICE, per_arrival_minute=0.1)
    if objective is Objective.ENERGY:
        mean_wh = sum(map(_usual_wh_per_km, vehicles)) / count or 1.0
        per_metre = [pace * (wh_per_km / mean_wh + 1e-4) for wh_per_km in lookup.wh_per_km]
        return Prices(per_metre, free, per_late_minute=LATE_PRICE, per_battery_wh=1000 * pace / mean_wh)
    return Prices([pace] * count, free, per_late_minute=LATE_PRICE)


def _usual_wh_per_km(routed: RoutedVehicle) -> float:
    battery = routed.battery
    return battery.wh * battery.per_min * 1000 / routed.metres_per_min if battery else routed.wh_per_km


def leg_cost(tours: Tours, prices: Prices) -> float:
    """The mean cost of a leg, which is the scale of the temperature."""
    lookup = tours.lookup
    legs = len(lookup.servable) - len(tours.absent) + sum(map(len, tours.days))
    waiting = prices.per_arrival_minute * sum(lookup.weight) / len(tours.days) / 2
    paces = lookup.pace
    if lookup.directed:
        moving_min = [sum(tours.costs[trip].minutes for trip in day) for day in tours.days]
        paces = [minutes / max(metres, 1.0) for minutes, metres in zip(moving_min, tours.metres)]
    rates = zip(tours.metres, prices.per_metre, prices.per_minute, paces)
    total = sum(metres * (per_metre + (per_minute + waiting) * pace) for metres, per_metre, per_minute, pace in rates)
    total += prices.per_battery_wh * tours.battery_wh
    return max(total / max(legs, 1), 1e-6)


def rebalance(minutes: list[float], prices: Prices) -> None:
    """Raises the price of time for vehicles that finish late and lowers it for the others, keeping the mean at 1."""
    latest_min = max(max(minutes), 1e-9)
    raised = [
        max(LEAST_PRICE, price * math.exp(BALANCE_RATE * max(finish_min / latest_min - 1, -0.3)))
        for price, finish_min in zip(prices.per_minute, minutes)
    ]
    mean = sum(raised) / len(raised)
    prices.per_minute = [price / mean for price in raised]


def construct(start: Tours, floor: float, rng: Random, progress: Progress) -> Tours:
    """Inserts every absent visit, the urgent and the remote first. `floor` is a lower bound on the objective."""
    lookup = start.lookup
    order = sorted(start.absent, key=lambda t: (-lookup.urgency[t], lookup.deadline_min[t], -lookup.remoteness[t]))
    prices = base_prices(lookup)

    def filled() -> Tours:
        tours = start.copy()
        tours.absent = []
        for first in range(0, len(order), 50):
            progress.check()
            recreate(tours, order[first : first + 50], prices, rng)
        return tours

    if lookup.problem.objective is not Objective.MAKESPAN:
        return filled()
    # The right target is unknown at first: close in on it from the bound.
    prices.target_min, prices.per_minute_over = floor, 20.0
    found = []
    for _ in range(4):
        tours = filled()
        found.append(tours)
        prices.target_min += 0.6 * (max(tours.minutes) - prices.target_min) / min(len(tours.days), 2)
    return min(found, key=standing)


def cooling(meter: Meter, until: float) -> Iterator[float]:
    """Yields the share of a stage that is done, once a round, until the meter reaches `until`."""
    began = used = meter.used()
    while used < until:
        yield (used - began) / (until - began)
        used = meter.tick(STEPS_PER_ROUND)


def between(start: float, end: float, done: float) -> float:
    return start * (end / start) ** done


def serve_more(start: Tours, meter: Meter, until: float, rng: Random) -> Tours:
    """Packs trips tightly, whatever the objective, until every visit has a place."""
    lookup = start.lookup
    annealer = Annealer(start, Prices([1.0] * len(start.days), [0.0] * len(start.days)), rng)
    annealer.per_missing = max(max(lookup.remoteness), 1.0)
    for done in cooling(meter, until):
        if not annealer.best.absent:
            break
        annealer.round(annealer.per_missing * between(0.2, 0.005, done))
    return annealer.best


def at_bound(tours: Tours, bound: float) -> bool:
    """`bound` is for a plan that serves every visit."""
    absent, late_min, objective, *_ = standing(tours)
    return not absent and not late_min and meets(objective, bound)


def improve(start: Tours, meter: Meter, until: float, rng: Random, bound: float, cooled: float = 0.0) -> Tours:
    """Anneals on the objective, from the share `cooled` of the way down the cooling curve."""
    prices, objective = base_prices(start.lookup), start.lookup.problem.objective
    annealer = Annealer(start, prices, rng)
    for share in cooling(meter, until):
        if at_bound(annealer.best, bound):
            break
        done = cooled + (1 - cooled) * share
        scale = leg_cost(annealer.best, prices)
        prices.per_fee = (FEE_SHARE if start.lookup.has_prior else LONG_WALK_SHARE / LONG_WALK_FEE) * scale
        if objective is Objective.MAKESPAN:
            rebalance(annealer.current.minutes, prices)
            prices.target_min = annealer.best_standing[2] * (1 - between(UNDERCUT_START, UNDERCUT_END, done))
            prices.per_minute_over = between(OVER_START, OVER_END, done)
            prices.per_late_minute = LATE_PRICE * prices.per_minute_over
        annealer.round(scale * between(HOT, COLD, done))
    return annealer.best


def shorten(start: Tours, meter: Meter, until: float, rng: Random) -> Tours:
    """With the makespan held, cuts the distance of the vehicles that do not set it."""
    lookup = start.lookup
    count = len(start.days)
    prices = Prices([sum(lookup.pace) / count] * count, [0.0] * count, max(start.minutes), 100.0, 100 * LATE_PRICE)
    annealer, scale = Annealer(start, prices, rng), leg_cost(start, prices)
    prices.per_fee = 10 * scale / lookup.fee_unit
    most_rounds = min(max(20, 5 * lookup.size), 600)  # so that a plan that has met its bound ends soon
    for rounds, share in zip(range(most_rounds), cooling(meter, until)):
        prices.target_min = annealer.best_standing[2]
        annealer.round(scale * between(0.2, 0.005, max(share, rounds / most_rounds)))
    return annealer.best
