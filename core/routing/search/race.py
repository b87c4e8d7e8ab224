"""Sharing the budget among cooling runs."""

from __future__ import annotations

from random import Random

from ..stopping import Meter
from .prices import standing
from .sketch import Sketch, sketch_size
from .stages import at_bound, improve
from .tours import Tours

PILOT_SHARE, HEATS_SHARE, FINALS_SHARE = 0.01, 0.45, 0.35  # the winner gets the rest
STEPS_A_TASK = 25  # the least that a heat needs
MOST_HEATS = 12
SKETCHES_SHARE, FILLING_SHARE, SKETCH_FINALS_SHARE = 0.3, 0.25, 0.25
STEPS_A_SKETCHED_TASK, FILLING_STEPS_A_TASK = 25, 2.5


def race(start: Tours, meter: Meter, until: float, rng: Random, bound: float) -> Tours:
    """Short runs settle into different shapes of plan. The better ones are warmed again and given longer."""

    def run(tours: Tours, share: float, cooled: float, bound: float = bound) -> Tours:
        return improve(tours, meter, min(until, meter.used() + share), rng, bound, cooled)

    def finals(field: list[Tours], heats: int, share: float) -> Tours:
        finalists = sorted(field, key=standing)[: max(1, round(0.3 * heats))]
        winner = min((run(tours, share / len(finalists), 0.3) for tours in finalists), key=standing)
        return run(winner, 1.0, 0.45)

    def sketched_heats(kept: int, heats: int) -> list[Tours]:
        """Long trips from several bases set before they have shared the ground well, but their sketches do not."""
        field = [start]
        for _ in range(heats):
            if meter.used() >= until or at_bound(field[-1], bound):
                break
            sketch = Sketch(min(field, key=standing), kept, rng)
            if sketch.start is None:
                break
            filled = sketch.filled_in(run(sketch.start, left * SKETCHES_SHARE / heats, 0.0, bound=0.0), rng)
            if filled.absent or max(map(len, filled.days)) > 1:  # range or payload binds, which a sketch blurs
                break
            field.append(run(filled, left * FILLING_SHARE / heats, 0.5))
        return field

    counted, used = meter.iterations, meter.used()
    start = run(start, PILOT_SHARE, 0.5)
    left = until - meter.used()
    pace = (meter.iterations - counted) / max(meter.used() - used, 1e-9)
    if kept := sketch_size(start):
        steps_a_heat = STEPS_A_SKETCHED_TASK * kept + FILLING_STEPS_A_TASK * start.lookup.size
        heats = min(MOST_HEATS, int(pace * left * (SKETCHES_SHARE + FILLING_SHARE) / steps_a_heat))
        sketched = sketched_heats(kept, heats)
        best = min(sketched, key=standing)
        if at_bound(best, bound):
            return best
        if 0 < heats < len(sketched):
            return finals(sketched, heats, left * SKETCH_FINALS_SHARE)
        if heats > 0:
            start, left = best, until - meter.used()
    steps_a_task = pace * left / start.lookup.size
    heats = min(MOST_HEATS, int(steps_a_task * HEATS_SHARE / STEPS_A_TASK))
    if heats < 2:
        # With few steps for each task, a plan that is melted has no time to set again.
        return run(start, 1.0, 0.5 * max(0.0, 1 - steps_a_task / 100))
    field: list[Tours] = []
    for _ in range(heats):
        field.append(run(start, left * HEATS_SHARE / heats, 0.0))
        if at_bound(field[-1], bound):
            return field[-1]
    return finals(field, heats, left * FINALS_SHARE)
