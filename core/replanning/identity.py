"""Telling which of today's vehicles and incidents are those of a previous plan."""

from __future__ import annotations

import math
from collections.abc import Collection, Sequence
from dataclasses import replace
from itertools import count

from ..intake.values.fields import listed
from ..model.parameters import called
from ..model.plan import XY, Plan, Status, Stop, Trip
from ..model.request import Request, Vehicle
from ..support.errors import InputError
from ..support.progress import Progress
from ..support.text import tr

_SAME_PLACE_M = 25.0  # a position may be corrected by this much and still be the same incident


def known_vehicle(name: str, parameter: str, previous: Plan, fleet: Sequence[Vehicle]) -> str:
    """The name as the plan spells it."""
    known = list(dict.fromkeys([*previous.by_vehicle(), *(vehicle.name for vehicle in fleet)]))
    found = [own for own in known if own == name] or [own for own in known if own.casefold() == name.casefold()]
    if not found:
        message = tr('{parameter} names "{name}", which is no vehicle of the plan or the fleet. Choose from: {known}.')
        raise InputError(message.format(parameter=called(parameter), name=name, known=listed(known, 30)))
    return found[0]


def lost_vehicles(previous: Plan, fleet: Sequence[Vehicle], newly_lost: Sequence[str]) -> set[str]:
    lost = {name for trip in previous.trips for name in trip.known_lost}
    return lost | {known_vehicle(name, "LOST", previous, fleet) for name in newly_lost}


def likeness(vehicle: Vehicle, trip: Trip) -> tuple[bool, ...]:
    """How surely a vehicle of the trip's type is the one that made it. Rows of a fleet table may share a name."""
    spec = vehicle.type
    figures = (spec.speed_kmh, trip.speed_kmh), (spec.range_km, trip.range_km), (spec.payload_kg, trip.payload_kg)
    return vehicle.base.name == trip.base, *(abs(a - b) < 0.01 for a, b in figures), vehicle.name == trip.vehicle


def named_as_before(fleet: Sequence[Vehicle], previous: Plan, lost: Collection[str]) -> list[Vehicle]:
    """Names count through the fleet, so they shift when it changes. Vehicles of the plan get theirs back."""
    last_trips = {trip.vehicle: trip for trip in previous.trips}
    offers = [
        # Those in service choose first, in case the lost have been taken out of the counts too.
        (name not in lost and trip.status is Status.OK, likeness(vehicle, trip), -index, name)
        for name, trip in last_trips.items()
        for index, vehicle in enumerate(fleet)
        if (vehicle.type.name, vehicle.type.kind, vehicle.base.name) == (trip.type_name, trip.kind, trip.base)
    ]
    names: dict[int, str] = {}
    given: set[str] = set()
    for *_, place, name in sorted(offers, reverse=True):
        if -place not in names and name not in given:
            names[-place] = name
            given.add(name)
    taken = {*last_trips, *(vehicle.name for index, vehicle in enumerate(fleet) if index not in names)}
    for index, vehicle in enumerate(fleet):
        if index not in names and vehicle.name in last_trips:
            stem = vehicle.name.rpartition("-")[0]
            names[index] = next(name for number in count(1) if (name := f"{stem}-{number}") not in taken)
            taken.add(names[index])
    return [replace(vehicle, name=names.get(index, vehicle.name)) for index, vehicle in enumerate(fleet)]


def apart_from_served(request: Request, served: Sequence[Stop], progress: Progress) -> Request:
    """An id alone does not make an incident served: ids shift and get reused. One that lies elsewhere is renamed."""
    stops = {stop.incident: stop for stop in served}
    taken = {*(incident.name for incident in request.incidents), *(row.incident for row in request.rejected)}
    renamed = []

    def is_elsewhere(name: str, position: XY | None) -> bool:
        if name not in stops:
            return False
        return position is None or abs(math.dist(position, stops[name].position) - stops[name].walk_m) > _SAME_PLACE_M

    def own_name(name: str, position: XY | None) -> str:
        if not is_elsewhere(name, position):
            return name
        options = (f"{name}-{number}" for number in count(2))
        new = next(option for option in options if option not in taken and not is_elsewhere(option, position))
        taken.add(new)
        renamed.append(f"{name} → {new}")
        return new

    incidents = tuple(replace(one, name=own_name(one.name, one.position)) for one in request.incidents)
    rejected = tuple(replace(row, incident=own_name(row.incident, row.position)) for row in request.rejected)
    if renamed:
        message = tr(
            "These incidents have the id of one that was served at another place, so they count as new: {incidents}. "
            "Give each incident an id of its own that does not change."
        )
        progress.warn(message.format(incidents=listed(renamed)))
    return replace(request, incidents=incidents, rejected=rejected)
