"""What vehicles are called: the name of their type and a number, such as uav-3."""

from __future__ import annotations

import re
from collections.abc import Collection, Iterator, Sequence
from itertools import count
from typing import Any

from ..model.request import Base, Vehicle, VehicleType
from ..support.text import tr
from .values.cells import UnreadableError, as_text, folded

NUMBERED = "numbered"  # the column of a fleet table that gives its vehicles their numbers


def name_of(type_name: str, number: int) -> str:
    stem = " ".join(type_name.replace(",", " ").split())  # LOST is a list with commas
    return f"{stem}-{number}"


def number_of(vehicle: Vehicle) -> str:
    return vehicle.name.rpartition("-")[2]


def free_names(type_name: str, taken: Collection[str]) -> Iterator[str]:
    """`taken` are folded."""
    return (name for number in count(1) if folded(name := name_of(type_name, number)) not in taken)


def read_names(value: Any, type_name: str, taken: set[str]) -> list[str]:
    """From a cell such as "1 2 5". They join `taken`."""
    names = []
    for word in re.findall(r"[^\s,;]+", as_text(value)):
        if not (word.isdecimal() and len(word) < 10):
            raise UnreadableError(tr("which is no list of whole numbers. Enter one such as 1 2 5, or leave it empty."))
        names.append(name_of(type_name, int(word)))
        if folded(names[-1]) in taken:
            message = tr("which gives the number {number} a second time. Give each vehicle of a name its own.")
            raise UnreadableError(message.format(number=int(word)))
        taken.add(folded(names[-1]))
    return names


def named(places: Sequence[tuple[VehicleType, Base, str]]) -> list[Vehicle]:
    """Those with an empty name get the lowest free numbers, in order."""
    taken = {folded(name) for *_, name in places}
    free = {spec.name: free_names(spec.name, taken) for spec, *_ in places}
    vehicles = []
    for spec, base, name in places:
        vehicles.append(Vehicle(name or next(free[spec.name]), spec, base))
        taken.add(folded(vehicles[-1].name))
    return vehicles
