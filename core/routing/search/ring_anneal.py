"""One cooling run on rings, for the makespan."""

from __future__ import annotations

import math
from operator import mul
from random import Random

from ..problem import meets
from ..stopping import Meter
from .anneal import STEPS_PER_ROUND
from .prices import Prices
from .ring_moves import cross, ruin, swap
from .rings import Rings
from .stages import between, cooling, rebalance

HOT, COLD = 1.5, 0.03  # temperatures, as shares of the mean minutes of a leg
OVER_START, OVER_END = 0.5, 10.0
UNDERCUT_START, UNDERCUT_END = 0.01, 0.002
CROSS_CHANCE, SWAP_CHANCE, BUSIEST_CHANCE, BASES_CHANCE = 0.1, 0.06, 0.2, 0.3
# In mean legs: how far past the limit of acceptance a change may be and still be worth repairing.
RUIN_MENDS, UNTANGLING_MENDS = 3.0, 2.5


def improve_rings(start: Rings, meter: Meter, until: float, rng: Random, bound: float, cooled: float) -> Rings:
    """Anneals from the share `cooled` of the way down the cooling curve. Of equal makespans, less work wins."""
    lookup, count = start.ground.lookup, len(start.minutes)
    prices = Prices([0.0] * count, [1.0] * count)
    current = best = start
    best_min, service_min = max(start.minutes), sum(lookup.service_min[visit] for visit in lookup.servable)
    for share in cooling(meter, until):
        if meets(best_min, bound):
            break
        done = cooled + (1 - cooled) * share
        leg_min = max((sum(best.minutes) - service_min) / (len(lookup.servable) + count), 1e-6)
        temperature = leg_min * between(HOT, COLD, done)
        rebalance(current.minutes, prices)
        prices.target_min = best_min * (1 - between(UNDERCUT_START, UNDERCUT_END, done))
        prices.per_minute_over = between(OVER_START, OVER_END, done)
        cost = _cost(current, prices)
        for _ in range(STEPS_PER_ROUND):
            limit = cost - temperature * math.log(1 - rng.random())
            if not (candidate := _changed(current, prices, rng, cost, limit, leg_min)):
                continue
            latest_min = max(candidate.minutes)
            if latest_min < best_min - 1e-7 or (
                latest_min < best_min + 1e-7 and sum(candidate.minutes) < sum(best.minutes)
            ):
                best, best_min = candidate, min(latest_min, best_min)
            if (new_cost := _cost(candidate, prices)) < limit:
                current, cost = candidate, new_cost
    return best


def _cost(rings: Rings, prices: Prices) -> float:
    total, target_min = sum(map(mul, rings.minutes, prices.per_minute)), prices.target_min
    for minutes in rings.minutes:
        if minutes > target_min:
            total += prices.per_minute_over * (minutes - target_min)
    return total


def _changed(current: Rings, prices: Prices, rng: Random, cost: float, limit: float, leg_min: float) -> Rings | None:
    """A changed copy, or None as soon as it shows that the copy would cost well over `limit`."""
    rings, random, lookup = current.copy(), rng.random, current.ground.lookup
    visits = rings.visits(rings.minutes.index(max(rings.minutes))) if random() < BUSIEST_CHANCE else None
    visits = visits or lookup.servable
    centre, draw = visits[int(random() * len(visits))], random()
    if draw < CROSS_CHANCE:
        centre = cross(rings, centre, prices, rng, limit - cost + RUIN_MENDS * leg_min)
        if centre < 0:
            return None
    elif draw > 1 - SWAP_CHANCE:
        swap(rings, centre, rng)
        if _cost(rings, prices) > limit + RUIN_MENDS * leg_min:
            return None
    removed, edges = ruin(rings, centre, rng)
    draw = random()
    if draw < 0.7:
        removed.sort(key=lambda _: random())
    else:
        removed.sort(key=lookup.remoteness.__getitem__, reverse=draw < 0.92)
    if random() < BASES_CHANCE:
        edges += rings.ground.bases
    if not rings.insert(removed, edges, prices, rng, limit + UNTANGLING_MENDS * leg_min - _cost(rings, prices)):
        return None
    after, before = current.after, current.before
    rings.untangle(
        [visit for visit in removed if rings.after[visit] != after[visit] or rings.before[visit] != before[visit]]
    )
    return rings
