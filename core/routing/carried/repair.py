"""From runs that may no longer fit to an agenda that does."""

from __future__ import annotations

from random import Random

from ...support.progress import Progress
from .agenda import Agenda
from .insertion import inserted
from .moves import steps_without
from .offers import Steps
from .parking import Parking
from .runs import Halt, Run, Runs, Sortie, Step, visits_in, with_firsts
from .trips import Trip, TripMaker


def kept(maker: TripMaker, runs: Runs) -> Agenda:
    """What fits of the runs, in their order and with their vehicles."""
    tables = maker.tables
    firsts = {run.vehicle: run for run, is_first in with_firsts(runs) if is_first}
    queue = [(firsts.get(vehicle, Run(vehicle, ())), True) for vehicle in tables.under_way]
    queue += [
        (run, False) for run, is_first in with_firsts(runs) if not is_first or run.vehicle not in tables.under_way
    ]
    spare, trips = tables.max_trips[:], []
    open_visits = set(tables.wanted)
    for run, is_begun in queue:
        if not is_begun and spare[run.vehicle] <= 0:
            continue
        trip = _fitted(maker, run.vehicle, _permitted(maker, run, is_begun, spare[:], set(open_visits)), is_begun)
        if trip and (trip.visits or is_begun):
            trips.append(trip)
            open_visits.difference_update(trip.visits)
            for vehicle in (run.vehicle, *(flight[2] for flight in trip.flights)):
                spare[vehicle] -= 1
    return Agenda(maker, trips, 0.0)


def _permitted(maker: TripMaker, run: Run, is_begun: bool, spare: list[int], open_visits: set[int]) -> Steps:
    """Without the visits that are served already or not allowed, and the sorties that lack a seat or a trip."""
    tables = maker.tables
    guests = tables.aboard[run.vehicle] if is_begun else tables.guests[run.vehicle]
    seats = len(guests) if is_begun else tables.rides.seats[run.vehicle]
    riders: set[int] = set()

    def claim(vehicle: int, visits: tuple[int, ...]) -> tuple[int, ...]:
        own = tuple(int(t) for t in dict.fromkeys(visits) if t in open_visits and tables.kinds[vehicle].allowed[t])
        open_visits.difference_update(own)
        return own

    steps: list[Step] = []
    for step in run.steps:
        if not isinstance(step, Halt):
            steps += claim(run.vehicle, (step,))
            continue
        sorties = []
        for drone, visits in step.sorties:
            may_fly = drone in guests and spare[drone] > 0 and len(riders | {drone}) <= seats
            if may_fly and (own := claim(drone, visits)):
                sorties.append(Sortie(drone, own))
                riders.add(drone)
                spare[drone] -= 1
        if sorties:
            steps.append(Halt(step.site, tuple(sorties)))
    return tuple(steps)


def _fitted(maker: TripMaker, vehicle: int, steps: Steps, is_begun: bool) -> Trip | None:
    """The whole trip if it fits. Otherwise its visits are taken back one by one, the urgent first."""
    if trip := maker.trip(vehicle, steps, is_begun):
        return trip
    visits = sorted(visits_in([Run(vehicle, steps)]), key=lambda visit: -maker.tables.urgency[visit])
    trip, gone, count = maker.trip(vehicle, (), is_begun), set(visits), 0
    while len(gone) != count:  # a visit that came back may be the way to another
        count = len(gone)
        for visit in visits:
            if visit in gone and (longer := maker.trip(vehicle, steps_without(steps, gone - {visit}), is_begun)):
                trip, gone = longer, gone - {visit}
    return trip


def filled(agenda: Agenda, parking: Parking, rng: Random, progress: Progress) -> Agenda:
    """With every absent visit that fits. The urgent come first, and then the remote, which have the least choice."""
    tables, count = agenda.maker.tables, -1
    while len(agenda.absent) != count:
        count = len(agenda.absent)
        for visit in sorted(agenda.absent, key=lambda visit: (-tables.urgency[visit], -tables.remote_m[visit])):
            progress.check()
            agenda = Agenda(agenda.maker, agenda.trips, agenda.makespan_min)
            agenda = inserted(agenda, parking, visit, rng) or agenda
    return agenda
