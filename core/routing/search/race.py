"""Sharing the budget among cooling runs."""

from __future__ import annotations

from random import Random

from ..stopping import Meter
from .breed import Breeder
from .prices import standing
from .sketch import sketch_size
from .stages import at_bound, improve
from .tours import Tours

PILOT_SHARE, HEATS_SHARE, FINALS_SHARE = 0.01, 0.45, 0.35  # the winner gets the rest
STEPS_A_VISIT = 25  # the least that a heat needs
MOST_HEATS = 12


def race(start: Tours, meter: Meter, until: float, rng: Random, bound: float) -> Tours:
    """Short runs settle into different shapes of plan. The better ones are warmed again and given longer."""

    def run(tours: Tours, share: float, cooled: float) -> Tours:
        return improve(tours, meter, min(until, meter.used() + share), rng, bound, cooled)

    counted, used = meter.iterations, meter.used()
    start = run(start, PILOT_SHARE, 0.5)
    left = until - meter.used()
    pace = (meter.iterations - counted) / max(meter.used() - used, 1e-9)
    if kept := sketch_size(start):
        start = Breeder(start, meter, until, rng, bound).best(kept)
        left = until - meter.used()
    steps_a_visit = pace * left / start.lookup.size
    heats = min(MOST_HEATS, int(steps_a_visit * HEATS_SHARE / STEPS_A_VISIT))
    if heats < 2:
        # With few steps for each visit, a plan that is melted has no time to set again.
        return run(start, 1.0, 0.5 * max(0.0, 1 - steps_a_visit / 100))
    field: list[Tours] = []
    for _ in range(heats):
        field.append(run(start, left * HEATS_SHARE / heats, 0.0))
        if at_bound(field[-1], bound):
            return field[-1]
    finalists = sorted(field, key=standing)[: max(1, round(0.3 * heats))]
    winner = min((run(tours, left * FINALS_SHARE / len(finalists), 0.3) for tours in finalists), key=standing)
    return run(winner, 1.0, 0.45)
