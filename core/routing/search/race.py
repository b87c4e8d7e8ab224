"""Sharing the budget among cooling runs."""

from __future__ import annotations

from random import Random

from ..evaluate.rank import rank
from ..evaluate.solution import Solution
from ..meter import Meter
from .construct import with_random_rides
from .stages import at_bound, improve

PILOT_SHARE, HEATS_SHARE, FINALS_SHARE = 0.01, 0.45, 0.35  # the winner gets the rest
RIDES_SHARE = 0.2
STEPS_A_VISIT = 80  # the least that a heat needs
MOST_HEATS = 12
_VISITS_A_STEP = 4


def race(start: Solution, meter: Meter, until: float, rng: Random, bound: float) -> Solution:
    """Short runs settle into different shapes of solution. The better ones are warmed again and given longer."""

    def run(solution: Solution, share: float, cooled: float) -> Solution:
        return improve(solution, meter, min(until, meter.used() + share), rng, bound, cooled)

    counted = meter.iterations
    used = meter.used()
    starts = [run(start, PILOT_SHARE, 0.5)]
    pace = (meter.iterations - counted) / max(meter.used() - used, 1e-9)
    # Which trips carry drones is hard to change once a solution is full.
    while start.evaluator.sites and meter.used() < min(until, used + RIDES_SHARE):
        starts = sorted([*starts, with_random_rides(starts[0], rng, meter.progress)], key=rank)[:MOST_HEATS]
        meter.tick(start.evaluator.size // _VISITS_A_STEP + 1)
    left = until - meter.used()
    steps_a_visit = pace * left / start.evaluator.size
    heats = min(MOST_HEATS, int(steps_a_visit * HEATS_SHARE / STEPS_A_VISIT))
    if heats < 2:
        # With few steps for each visit, a solution that is melted has no time to set again.
        return run(starts[0], 1.0, 0.5 * max(0.0, 1 - steps_a_visit / 100))
    field: list[Solution] = []
    for heat in range(heats):
        field.append(run(starts[heat % len(starts)], left * HEATS_SHARE / heats, 0.0))
        if at_bound(field[-1], bound):
            return field[-1]
    finalists = sorted(field, key=rank)[: max(1, round(0.3 * heats))]
    winner = min((run(solution, left * FINALS_SHARE / len(finalists), 0.3) for solution in finalists), key=rank)
    return run(winner, 1.0, 0.45)
