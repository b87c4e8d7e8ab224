"""Which trips carry drones is hard to change once a plan is full, so several plans race."""

from __future__ import annotations

from operator import attrgetter
from random import Random

from ...support.progress import Progress
from .agenda import Agenda
from .anneal import Annealer
from .insertion import inserted, on_any_ride
from .parking import Parking
from .repair import kept

SKETCHED_BY = 0.25  # of the budget
HEATS = ((4, 0.45), (2, 0.6))  # how many plans go on, and until which share of the budget
VISITS_AN_ITERATION = 4
HOT, WARM, COLD = 1.5, 0.3, 0.05  # in mean costs of a visit
AIM = 0.9  # the target for every vehicle's return, as a share of the best plan's last


def race(annealer: Annealer, field: list[Agenda], unit: float, until: float) -> None:
    meter, rng = annealer.meter, annealer.rng
    while meter.used() < SKETCHED_BY:
        target_min = annealer.best.makespan_min * rng.uniform(0.7, 1.0)
        field = [*field, _sketch(annealer.parking, target_min, rng, meter.progress)]
        annealer.offer(field[-1])
        meter.tick(annealer.tables.size // VISITS_AN_ITERATION + 1)
    for count, end in HEATS:
        field, began = sorted(field, key=attrgetter("standing"))[:count], meter.used()
        field = [
            annealer.cool(agenda, began + (end - began) * turn / len(field), HOT * unit, WARM * unit, AIM)
            for turn, agenda in enumerate(field, 1)
        ]
    annealer.cool(annealer.best, until, HOT * unit, COLD * unit, AIM)


def _sketch(parking: Parking, target_min: float, rng: Random, progress: Progress) -> Agenda:
    """A new plan round a few rides chosen by chance. Taken visit by visit, a ride seldom looks worth beginning."""
    tables = parking.tables
    agenda = Agenda(parking.maker, kept(parking.maker, []).trips, target_min)
    rides = rng.randint(0, sum(map(bool, tables.guests)))
    for visit in rng.sample(tables.wanted, min(len(tables.wanted), rides)):
        agenda = on_any_ride(agenda, parking, visit, rng) or agenda
    blur, sign = rng.random(), rng.choice((-1, -1, 1))
    visits = sorted(agenda.absent, key=lambda visit: sign * tables.remote_m[visit] * (1 + blur * rng.random()))
    if rng.random() < 0.5:
        visits.sort(key=lambda visit: (-tables.urgency[visit], tables.deadline_min[visit]))
    for visit in visits:
        progress.check()
        agenda = inserted(agenda, parking, visit, rng) or agenda
    return agenda
