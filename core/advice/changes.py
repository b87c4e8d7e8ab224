"""A change that is advised, and the request that it makes."""

from __future__ import annotations

from collections import Counter
from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, fields, replace
from enum import Enum
from typing import NamedTuple

from ..intake.values.cells import folded
from ..intake.vehicle_names import free_names
from ..model.request import Base, Request, Vehicle, VehicleType
from ..model.settings import Kind, Objective


@dataclass(frozen=True)
class Needed(VehicleType):
    """The type of one vehicle that an incident needs by name. No other can take its place, so it is a group alone."""

    vehicle: str = ""


VehicleGroup = tuple[VehicleType, Base]
Deployment = Mapping[VehicleGroup, int]  # how many vehicles of each type stand at each base


class Topic(str, Enum):
    AS_IT_IS = "as_it_is"
    MOVE = "move"
    NEW_BASE = "new_base"
    ADD_VEHICLE = "add_vehicle"
    ADD_PILOT = "add_pilot"
    CARRY = "carry"
    SPLIT = "split"
    OBJECTIVE = "objective"


class Move(NamedTuple):
    spec: VehicleType
    origin: Base
    target: Base
    number: int
    way_km: float  # for a drone that is brought by road, the drive
    way_min: float
    vehicles: tuple[str, ...] = ()


class PilotMove(NamedTuple):
    origin: Base | None  # None: they have to be found
    target: Base
    number: int


@dataclass(frozen=True)
class AdvisedChange:
    topic: Topic
    moves: tuple[Move, ...] = ()
    added: VehicleGroup | None = None
    carries: int = 0  # for each ground vehicle
    objective: Objective | None = None
    pilots: tuple[PilotMove, ...] = ()

    def new_bases(self, bases: Sequence[Base]) -> list[Base]:
        return list(dict.fromkeys(move.target for move in self.moves if move.target not in bases))

    def pilot_counts(self, request: Request) -> dict[Base, int]:
        """At the bases where they change. One that has no limit gets none."""
        limits = {base: request.pilots_at(base) for base in request.bases}
        counts: dict[Base, int] = {}
        for origin, target, number in self.pilots:
            for base, gain in ((origin, -number), (target, number)):
                if base is not None and limits.get(base) != 0:
                    counts[base] = counts.get(base, limits.get(base, 0)) + gain
        return counts

    def bases(self, request: Request) -> tuple[Base, ...]:
        """The old and the new, each with its pilots. 0 would mean no limit, so one that all have left has no figure."""
        counts = self.pilot_counts(request)
        bases = (*request.bases, *self.new_bases(request.bases))
        return tuple(replace(base, pilots=counts[base] or None) if base in counts else base for base in bases)

    def retyped(self, spec: VehicleType) -> VehicleType:
        return replace(spec, carries=self.carries) if self.carries and spec.kind is Kind.UGV else spec

    def applied(self, request: Request, taken: Collection[str] = ()) -> Request:
        """Vehicles keep their names, and are grouped by type and base. A new one gets no name of `taken`."""
        settings = request.settings
        targets = {name: move.target for move in self.moves for name in move.vehicles}
        fleet = [Vehicle(one.name, self.retyped(one.type), targets.get(one.name, one.base)) for one in request.vehicles]
        if self.added:
            names = free_names(self.added[0].name, {folded(name) for name in (*taken, *(one.name for one in fleet))})
            fleet.append(Vehicle(next(names), *self.added))
        places = {group: place for place, group in enumerate(dict.fromkeys((one.type, one.base) for one in fleet))}
        fleet.sort(key=lambda one: places[one.type, one.base])
        settings = replace(
            settings,
            split_loads=settings.split_loads or self.topic is Topic.SPLIT,
            objective=settings.objective if self.objective is None else self.objective,
        )
        staffed = {base: base for base in self.bases(request)}  # bases are equal whatever their pilots
        vehicles = tuple(replace(one, base=staffed[one.base]) for one in fleet)
        return replace(request, bases=tuple(staffed), vehicles=vehicles, settings=settings)


def groups_of(request: Request) -> dict[str, VehicleGroup]:
    """By the name of each vehicle."""
    needed = {one.needs.casefold() for one in request.incidents if isinstance(one.needs, str)}
    return {
        one.name: (Needed(**vars(one.type), vehicle=one.name) if one.name.casefold() in needed else one.type, one.base)
        for one in request.vehicles
    }


def plain(spec: VehicleType) -> VehicleType:
    return VehicleType(**{field.name: getattr(spec, field.name) for field in fields(VehicleType)})


def deployment_of(request: Request) -> Counter[VehicleGroup]:
    return Counter(groups_of(request).values())
