"""Moving halts to other sites, with their sorties as they are."""

from __future__ import annotations

from collections.abc import Container
from random import Random

from .agenda import Agenda
from .halts import gap_of
from .offers import halt_at, with_step
from .parking import Parking
from .runs import Halt
from .trips import Trip

NEAR_SITES = 8


def reparked(agenda: Agenda, parking: Parking, settled: Container[Trip] = ()) -> Agenda:
    """With each halt of the other trips at its best site."""
    for index, trip in enumerate(agenda.trips):
        for place in () if trip in settled else trip.timing.stays_min:
            agenda = _at_best_site(agenda, parking, index, place)
    return agenda


def nudged(agenda: Agenda, parking: Parking, rng: Random) -> Agenda | None:
    """One halt moves to a site nearby, and the trip's others follow. Each may be best only while the others stay."""
    indices = [index for index, trip in enumerate(agenda.trips) if len(trip.timing.stays_min) > 1]
    if not indices:
        return None
    index = rng.choice(indices)
    trip = agenda.trips[index]
    first, *others = rng.sample(list(trip.timing.stays_min), len(trip.timing.stays_min))
    moved = _at_site(agenda, index, first, rng.choice(_near_sites(trip, first)))
    for place in others:
        moved = moved and _at_best_site(moved, parking, index, place)
    return moved


def polished(agenda: Agenda) -> Agenda:
    """A halt's best site leaves out what its reloads cost at the next halt, so sites nearby are timed in full."""
    for index, trip in enumerate(agenda.trips):
        if len({(place, drone) for place, _, drone, _ in trip.flights}) > len(trip.timing.first_launch_min):
            for place in trip.timing.stays_min:
                moved = [_at_site(agenda, index, place, site) for site in _near_sites(trip, place)]
                agenda = min([agenda, *filter(None, moved)], key=lambda one: one.standing)
    return agenda


def _near_sites(trip: Trip, place: int) -> list[int]:
    return trip.own.kind.metres.to_sites[trip.own.nodes[place + 1]].argsort(kind="stable")[:NEAR_SITES].tolist()


def _at_best_site(agenda: Agenda, parking: Parking, index: int, place: int) -> Agenda:
    agenda.look_ahead()
    site, sorties = halt_at(agenda.trips[index], place)
    found = parking.best_site(gap_of(agenda, index, place, 1)[0], sorties)
    moved = _at_site(agenda, index, place, found[0]) if found and found[0] != site else None
    return moved if moved and moved.cost < agenda.cost else agenda


def _at_site(agenda: Agenda, index: int, place: int, site: int) -> Agenda | None:
    trip = agenda.trips[index]
    steps = with_step(trip.run.steps, place, Halt(site, halt_at(trip, place).sorties), 1)
    moved = agenda.maker.trip(trip.vehicle, steps, trip.is_begun)
    return agenda.with_trip(index, moved) if moved else None
