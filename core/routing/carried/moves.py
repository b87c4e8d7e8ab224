"""Taking visits out of an agenda, turning trips round, and handing them to other vehicles or times."""

from __future__ import annotations

from collections.abc import Container
from random import Random
from typing import TypeVar

from .agenda import Agenda
from .offers import Steps, with_step
from .runs import Halt, Sortie, Step

T = TypeVar("T")
REVERSALS = 4
MOST_REMOVED = 8
MOST_IN_A_TRIP = 14


def steps_without(steps: Steps, gone: Container[int]) -> Steps:
    kept: list[Step] = []
    for step in steps:
        if isinstance(step, Halt):
            left = [
                Sortie(drone, tuple(visit for visit in visits if visit not in gone)) for drone, visits in step.sorties
            ]
            if sorties := tuple(sortie for sortie in left if sortie.visits):
                kept.append(Halt(step.site, sorties))
        elif step not in gone:
            kept.append(step)
    return tuple(kept)


def without(agenda: Agenda, visits: set[int]) -> tuple[Agenda, list[int]]:
    """Also the visits that left. A trip that needed one of them as its way to another loses them all."""
    trips, removed = [], []
    for trip in agenda.trips:
        if visits.isdisjoint(trip.visits):
            trips.append(trip)
            continue
        shorter = agenda.maker.trip(trip.vehicle, steps_without(trip.run.steps, visits), trip.is_begun)
        removed += [visit for visit in trip.visits if not shorter or visit in visits]
        shorter = shorter or agenda.maker.trip(trip.vehicle, (), trip.is_begun)
        if shorter and (shorter.visits or shorter.is_begun):
            trips.append(shorter)
    return agenda.having(trips), removed


def to_remove(agenda: Agenda, centre: int, rng: Random) -> set[int]:
    """Visits near the centre, and at times all that share a sortie or trip with one, which sets its vehicle free."""
    near = agenda.maker.tables.neighbours[centre]
    count, draw = rng.randint(1, MOST_REMOVED), rng.random()
    if draw < 0.3:
        return {centre, *near[:count]}
    if draw < 0.5:
        return {centre, *rng.sample(near[: 3 * count], min(count, len(near)))}
    groups = [list(path.visits) for trip in agenda.trips for *_, path in trip.flights]
    groups += [[visit for visit in trip.own.visits if visit >= 0] for trip in agenda.trips]
    if draw > 0.85:
        groups += [trip.visits for trip in agenda.trips if len(trip.visits) <= MOST_IN_A_TRIP]
    group_of = {visit: group for group in groups for visit in group}
    visits = {centre}
    others = rng.sample(near, min(len(near), 2)) if rng.random() < 0.3 else []
    for visit in (centre, *others, *near):
        group = group_of.get(visit, [visit])
        first = max(0, group.index(visit) - rng.randrange(MOST_IN_A_TRIP)) if len(group) > MOST_IN_A_TRIP else 0
        visits.update(group[first : first + MOST_IN_A_TRIP])
        if len(visits) > count:
            break
    return visits


def reordered(agenda: Agenda, rng: Random) -> Agenda | None:
    begun, trips = len(agenda.maker.tables.under_way), agenda.trips[:]
    if len(trips) < begun + 2:
        return None
    trip = trips.pop(rng.randrange(begun, len(trips)))
    trips.insert(rng.randint(begun, len(trips)), trip)
    return agenda.having(trips)


def turned_round(agenda: Agenda, rng: Random) -> Agenda | None:
    """The best of a few reversals in one trip: of a stretch of its steps, of a halt's sorties, or of one sortie."""
    if not agenda.trips:
        return None
    index = rng.randrange(len(agenda.trips))
    trip, found = agenda.trips[index], []
    steps = trip.run.steps
    for _ in range(min(len(trip.visits) - 1, REVERSALS)):
        place = rng.randrange(len(steps))
        halt = steps[place]
        if isinstance(halt, Halt) and rng.random() < 0.7:
            sorties, turn = list(halt.sorties), rng.randrange(len(halt.sorties))
            if rng.random() < 0.5:
                sorties[turn] = Sortie(sorties[turn].drone, _reversed_in_part(sorties[turn].visits, rng))
            else:
                sorties = list(_reversed_in_part(halt.sorties, rng))
            changed = with_step(steps, place, Halt(halt.site, tuple(sorties)), 1)
        else:
            changed = _reversed_in_part(steps, rng)
        if changed != steps and (turned := agenda.maker.trip(trip.vehicle, changed, trip.is_begun)):
            found.append(agenda.with_trip(index, turned))
    return min(found, key=lambda one: one.cost, default=None)


def _reversed_in_part(items: tuple[T, ...], rng: Random) -> tuple[T, ...]:
    first, end = sorted(rng.sample(range(len(items) + 1), 2)) if rng.random() < 0.7 else (0, len(items))
    return (*items[:first], *reversed(items[first:end]), *items[end:])


def handed_over(agenda: Agenda, rng: Random) -> Agenda | None:
    """Two vehicles swap their parts in one trip, in two, or in all from some trip on."""
    tables, trips = agenda.maker.tables, agenda.trips[:]
    if not trips:
        return None
    index = rng.randrange(len(trips))
    one = rng.choice(trips[index].crew)
    others = [other for other in tables.vehicles if other != one and tables.kinds[other].home == tables.kinds[one].home]
    if not others or rng.random() < 0.2:
        others = list(tables.vehicles)
    other, draw = rng.choice(others), rng.random()
    swap, theirs = {one: other, other: one}, [at for at, trip in enumerate(trips) if other in trip.crew]
    chosen = {index, *(rng.sample(theirs, 1) if theirs and draw < 0.5 else ())}
    if draw > 0.75:
        chosen.update(at for at in range(index, len(trips)) if one in trips[at].crew or at in theirs)
    for at in chosen:
        trip = trips[at]
        vehicle = swap.get(trip.vehicle, trip.vehicle)
        guests = tables.aboard[vehicle] if trip.is_begun else tables.guests[vehicle]
        riders = [swap.get(drone, drone) for drone in trip.timing.first_launch_min]
        is_seated = vehicle == trip.vehicle if trip.is_begun else len(riders) <= tables.rides.seats[vehicle]
        if not is_seated or any(drone not in guests for drone in riders):
            return None
        changed = agenda.maker.trip(vehicle, tuple(_swapped(step, swap) for step in trip.run.steps), trip.is_begun)
        if not changed:
            return None
        trips[at] = changed
    result = agenda.having(trips)
    result.look_ahead()
    return result if min(result.spare) >= 0 else None


def _swapped(step: Step, swap: dict[int, int]) -> Step:
    if not isinstance(step, Halt):
        return step
    return Halt(step.site, tuple(Sortie(swap.get(drone, drone), visits) for drone, visits in step.sorties))
