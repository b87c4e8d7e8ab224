"""Launch sites and parts of a load, under the names that every sheet, call and file gives them."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ..model.plan import XY, Plan, Status, Stop, Trip
from ..model.rides import SAME_SITE_M, SLACK_MIN, host_of, launches_of
from ..model.settings import Kind
from ..support.text import tr

_STILL_M = 0.05


class Stay(NamedTuple):
    """A carrier at a launch site."""

    name: str  # counts through the carrier's trip
    host: Trip
    position: XY
    along_m: float
    arrive_min: float
    launch_min: float  # of the first take-off
    leave_min: float  # not before the last landing on it
    sorties: tuple[Trip, ...]

    @property
    def drones(self) -> list[str]:
        return list(dict.fromkeys(sortie.vehicle for sortie in self.sorties))


def site_name(number: int) -> str:
    return f"L{number}"


def stays_of(host: Trip, trips: Sequence[Trip]) -> list[Stay]:
    found: list[Stay] = []
    for number, launch in enumerate(launches_of(host, trips) if host.kind is Kind.UGV else (), 1):
        (minutes, marks_m) = host.clock
        along_m = host.along_at(launch.from_min)
        still = np.r_[minutes[np.abs(marks_m - along_m) < _STILL_M], launch.from_min]
        # It may serve an incident at the same place, before or after.
        before = [stop.leave_min for stop in host.stops if stop.leave_min <= launch.from_min + SLACK_MIN]
        after = [stop.arrive_min for stop in host.stops if stop.leave_min > launch.from_min + SLACK_MIN]
        arrive_min = max([float(still.min()), *before])
        leave_min = min([float(still.max()), *after])
        times = arrive_min, launch.from_min, max(leave_min, min(launch.to_min, host.return_min))
        found.append(Stay(site_name(number), host, launch.position, along_m, *times, launch.sorties))
    return found


def stay_of(sortie: Trip, trips: Sequence[Trip]) -> Stay | None:
    host = host_of(sortie, trips) if sortie.carrier else None
    return next((stay for stay in stays_of(host, trips) if sortie in stay.sorties), None) if host else None


def itinerary(trip: Trip, trips: Sequence[Trip]) -> list[Stop | Stay]:
    """Its stops and launch sites, in the order of travel."""
    halts: list[Stop | Stay] = [*trip.stops, *stays_of(trip, trips)]
    return sorted(halts, key=lambda one: one.launch_min + SLACK_MIN if isinstance(one, Stay) else one.arrive_min)


def lands_on_carrier(sortie: Trip, host: Trip) -> bool:
    """Else it ends at its base, or not at all."""
    is_gone = host.status is Status.LOST and sortie.return_min > host.return_min + SLACK_MIN
    return sortie.status is Status.OK and not is_gone and math.dist(sortie.path[0], sortie.path[-1]) < SAME_SITE_M


def cargo_kg(trip: Trip, trips: Sequence[Trip]) -> float:
    """With that of its sorties."""
    return trip.load_kg + sum(sortie.load_kg for stay in stays_of(trip, trips) for sortie in stay.sorties)


def named_part(incident: str, part: int, parts: int) -> str:
    return tr("{incident} (part {part} of {parts})").format(incident=incident, part=part, parts=parts)


def part_of(stop: Stop, plan: Plan) -> int:
    """Parts count in the order of arrival."""
    own = sorted((one for one in plan.stops if one.incident == stop.incident), key=lambda one: one.arrive_min)
    return next(place for place, one in enumerate(own, 1) if one is stop)


def stop_name(stop: Stop, plan: Plan) -> str:
    return stop.incident if stop.parts == 1 else named_part(stop.incident, part_of(stop, plan), stop.parts)
