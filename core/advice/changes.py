"""A change that is advised, and the request that it makes."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from enum import Enum
from typing import NamedTuple

from ..intake.values.cells import folded
from ..model.request import Base, Request, Vehicle, VehicleType
from ..model.settings import Kind, Objective

Squad = tuple[VehicleType, Base]
Posting = Mapping[Squad, int]  # how many vehicles of each type stand at each base


class Topic(str, Enum):
    AS_IT_IS = "as_it_is"
    MOVE = "move"
    NEW_BASE = "new_base"
    ADD_VEHICLE = "add_vehicle"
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


@dataclass(frozen=True)
class Change:
    topic: Topic
    moves: tuple[Move, ...] = ()
    added: Squad | None = None
    carries: int = 0  # for each ground vehicle
    objective: Objective | None = None

    def new_bases(self, bases: Sequence[Base]) -> list[Base]:
        return list(dict.fromkeys(move.target for move in self.moves if move.target not in bases))

    def retyped(self, spec: VehicleType) -> VehicleType:
        return replace(spec, carries=self.carries) if self.carries and spec.kind is Kind.UGV else spec

    def applied(self, request: Request) -> Request:
        posting, settings = posting_of(request.vehicles), request.settings
        for move in self.moves:
            posting[move.spec, move.origin] -= move.number
            posting[move.spec, move.target] += move.number
        posting.update([self.added] if self.added else [])
        fleet = numbered((self.retyped(spec), base) for spec, base in posting.elements())
        settings = replace(
            settings,
            split_loads=settings.split_loads or self.topic is Topic.SPLIT,
            objective=settings.objective if self.objective is None else self.objective,
        )
        bases = (*request.bases, *self.new_bases(request.bases))
        return replace(request, bases=bases, vehicles=fleet, settings=settings)


def posting_of(vehicles: Iterable[Vehicle]) -> Counter[Squad]:
    return Counter((vehicle.type, vehicle.base) for vehicle in vehicles)


def numbered(squads: Iterable[Squad]) -> tuple[Vehicle, ...]:
    """One vehicle for each, with the name that a fleet table in this order gives it."""
    numbers: Counter[str] = Counter()
    vehicles = []
    for spec, base in squads:
        stem = " ".join(spec.name.replace(",", " ").split())
        numbers[folded(stem)] += 1
        vehicles.append(Vehicle(f"{stem}-{numbers[folded(stem)]}", spec, base))
    return tuple(vehicles)
