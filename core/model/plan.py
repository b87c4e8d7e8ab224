"""A plan. It stands without its request, so one read back from saved layers is the same thing."""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Mapping
from dataclasses import dataclass, field
from datetime import datetime
from enum import Enum
from functools import cached_property
from typing import Any

import numpy as np

from . import tracks
from .airframe import Airframe
from .clock import clock_after
from .overrun import too_long
from .provenance import Provenance
from .settings import Kind, Objective

XY = tuple[float, float]
Span = tuple[float, float]  # from and until, in minutes from the start. An open end is infinite
LONG_DAMAGE_WALK_M = 20.0  # a shorter one is the last steps into a collapsed house
CLOSE_GAP = 0.1
_LONGEST_MIN = 1e7


def priority_weight(priority: int) -> int:
    """Priorities 1 to 5 weigh 16, 8, 4, 2 and 1."""
    return 1 << (5 - priority)


class Reason(str, Enum):
    NO_ACCESS = "no_access"
    OUT_OF_RANGE = "out_of_range"
    TOO_HEAVY = "too_heavy"
    NO_VEHICLE = "no_vehicle"
    FLEET_FULL = "fleet_full"
    BAD_INPUT = "bad_input"
    OUT_OF_TIME = "out_of_time"


class Status(str, Enum):
    """How a trip ends. A lost or stranded vehicle's line stops where the vehicle is."""

    OK = "ok"
    LOST = "lost"
    STRANDED = "stranded"


@dataclass(frozen=True)
class Unserved:
    incident: str
    reason: Reason
    detail: str
    position: XY | None = None
    fields: Mapping[str, Any] = field(default_factory=dict)
    lonlat: XY | None = None  # in place of `position`, for a point too far away for the metric CRS
    priority: int | None = None  # None when it could not be read


@dataclass(frozen=True)
class Stop:
    incident: str
    position: XY
    along_m: float  # from the start of the trip's path
    arrive_min: float
    leave_min: float
    demand_kg: float
    priority: int
    walk_m: float = 0.0
    late_min: float = 0.0
    fields: Mapping[str, Any] = field(default_factory=dict)
    walk_damage_m: float = 0.0  # the part of the walk that lies in damage
    walk_deg: float | None = None  # its bearing from the stop, clockwise from north; None where there is no walk
    deadline_min: float | None = None
    is_changed: bool = False  # by the latest re-plan: new, or on another vehicle, trip or place in the order
    parts: int = 1  # how many stops share its incident's load
    earliest_min: float | None = None

    @property
    def incident_position(self) -> XY:
        angle = math.radians(self.walk_deg or 0)
        walk_m = 0.0 if self.walk_deg is None else self.walk_m
        return self.position[0] + walk_m * math.sin(angle), self.position[1] + walk_m * math.cos(angle)


@dataclass(frozen=True, eq=False)
class Trip:
    vehicle: str
    type_name: str
    kind: Kind
    base: str
    base_position: XY
    number: int
    track: np.ndarray  # x, y, z and minute of at least two vertices
    stops: tuple[Stop, ...]
    speed_kmh: float
    depart_min: float
    return_min: float
    wh_per_km: float
    alt_m: float = 0.0
    range_km: float = math.inf  # of the vehicle, when the trip was planned
    payload_kg: float = math.inf
    spare_kg: float = 0.0  # cargo on board that no stop takes, after a re-plan
    status: Status = Status.OK
    planned_min: float = 0.0  # the minute at which it was last planned
    known_lost: tuple[str, ...] = ()  # the vehicles lost by then: one lost at its base has no trip to say so
    airframe: Airframe | None = None  # when the flight model made it
    battery_pc: float | None = None  # left at its end
    colour: str = ""  # its vehicle's, once the plan has been saved
    carrier: str = ""  # of a sortie: the ground vehicle that it starts from
    riders: tuple[str, ...] = ()  # the drones that a ground vehicle has on board
    carries: int = 0  # how many its vehicle could take, when the trip was planned
    cause: str = ""  # of being stranded, as a sentence
    # These are known only to the re-plan that made the trip.
    way_out_min: float = 0.0  # when it has left the hazard that it was found in
    way_out_of: str = ""
    is_level_ordered: bool = False  # its crew has been told `alt_m`

    @property
    def pad(self) -> tuple[str, str]:
        """What a drone lands on: its base, or a carrier of that base."""
        is_homing = self.status is Status.OK and math.dist(self.track[0, :2], self.track[-1, :2]) > 3
        return self.base, "" if is_homing else self.carrier

    @cached_property
    def path(self) -> np.ndarray:
        """The line on the map."""
        return tracks.joined([self.track[:, :2]])

    @cached_property
    def marks_m(self) -> np.ndarray:
        return tracks.distances_along(self.path)

    @property
    def length_km(self) -> float:
        return float(self.marks_m[-1]) / 1000

    @property
    def load_kg(self) -> float:
        return sum(stop.demand_kg for stop in self.stops)

    @property
    def energy_wh(self) -> float:
        if self.airframe and self.battery_pc is not None:
            return (1 - self.battery_pc / 100) * self.airframe.battery_wh
        return self.length_km * self.wh_per_km

    @property
    def late_min(self) -> float:
        """Minutes past deadlines, weighted by priority."""
        return sum(priority_weight(stop.priority) * stop.late_min for stop in self.stops)

    @cached_property
    def clock(self) -> tuple[np.ndarray, np.ndarray]:
        """The minute and the metres along the path at each vertex of the track."""
        return self.track[:, tracks.MINUTE], tracks.distances_along(self.track)

    @property
    def leg_minutes(self) -> list[tuple[float, float]]:
        """When each leg begins and ends."""
        leaves, arrivals = [stop.leave_min for stop in self.stops], [stop.arrive_min for stop in self.stops]
        return list(zip([self.depart_min, *leaves], [*arrivals, self.return_min]))

    @cached_property
    def legs(self) -> list[np.ndarray]:
        return [tracks.between(self.track, *span) for span in self.leg_minutes]

    @property
    def leg_ends_m(self) -> list[float]:
        return [0.0, *(stop.along_m for stop in self.stops), float(self.marks_m[-1])]

    def along_at(self, minute: float) -> float:
        return float(np.interp(minute, *self.clock))

    def minute_at(self, along_m: float) -> float:
        return float(np.interp(along_m, *self.clock[::-1]))

    def points_along(self, along_m: np.ndarray | float) -> np.ndarray:
        return np.stack([np.interp(along_m, self.marks_m, axis) for axis in self.path.T], axis=-1)

    def piece(self, from_m: float, to_m: float) -> np.ndarray:
        """The part of the path between two distances along it."""
        inner = self.path[(self.marks_m > from_m + 1e-6) & (self.marks_m < to_m - 1e-6)]
        return np.vstack([self.points_along(from_m), inner, self.points_along(to_m)])


@dataclass(frozen=True)
class Plan:
    trips: tuple[Trip, ...]  # by vehicle, then by number
    unserved: tuple[Unserved, ...]
    start_time: datetime  # of minute 0, with a time zone
    objective: Objective = Objective.MAKESPAN
    lower_bound: float = 0.0  # on the objective, in its unit, for the incidents served
    record: Provenance = field(default_factory=Provenance)
    is_timed: bool = False  # its routes are saved with Z and M; else every vehicle keeps a steady speed

    @property
    def stops(self) -> list[Stop]:
        return [stop for trip in self.trips for stop in trip.stops]

    @property
    def last_stops(self) -> list[Stop]:
        """One for each incident: of a split load, the part that arrives last."""
        last: dict[str, Stop] = {}
        for stop in self.stops:
            if stop.incident not in last or stop.arrive_min > last[stop.incident].arrive_min:
                last[stop.incident] = stop
        left = {row.incident for row in self.unserved}  # after a re-plan, the rest of a load may be out of reach
        return [stop for stop in last.values() if stop.parts == 1 or stop.incident not in left]

    @property
    def served_count(self) -> int:
        return len(self.last_stops)

    @property
    def makespan_min(self) -> float:
        return max((trip.return_min for trip in self.trips), default=0.0)

    @property
    def distance_km(self) -> float:
        return sum((trip.length_km for trip in self.trips), 0.0)

    @property
    def energy_wh(self) -> float:
        return sum((trip.energy_wh for trip in self.trips), 0.0)

    @property
    def response_min(self) -> float:
        """The mean arrival, weighted by priority."""
        stops = self.last_stops
        total = sum(priority_weight(stop.priority) for stop in stops)
        return sum(priority_weight(stop.priority) * stop.arrive_min for stop in stops) / total if total else 0.0

    @property
    def objective_value(self) -> float:
        return (self.makespan_min, self.distance_km, self.response_min, self.energy_wh)[self.objective]

    @property
    def rank(self) -> tuple:
        """The smaller is the better plan."""
        served = Counter(stop.priority for stop in self.last_stops)
        figures = self.late_min, self.objective_value, self.distance_km
        return [-served[priority] for priority in range(1, 6)], *(round(figure, 5) for figure in figures)

    @property
    def gap(self) -> float:
        """The largest share by which any plan for the same incidents could beat this one's objective."""
        value = self.objective_value
        return max(0.0, 1 - self.lower_bound / value) if value > 0 else 0.0

    @property
    def has_close_proof(self) -> bool:
        """A wider gap says more about the bound than about the plan."""
        return self.gap <= CLOSE_GAP

    @property
    def late_min(self) -> float:
        return sum(trip.late_min for trip in self.trips)

    @property
    def planned_min(self) -> float:
        """The minute of the latest re-plan."""
        return max((trip.planned_min for trip in self.trips), default=0.0)

    def time_at(self, minute: float) -> datetime:
        if abs(minute) > _LONGEST_MIN:
            raise too_long(self, minute)
        return clock_after(self.start_time, round(round(minute, 4) * 60))  # as the minute is saved

    def vertices(self) -> np.ndarray:
        return np.vstack([np.empty((0, 2)), *(trip.path for trip in self.trips)])

    def by_vehicle(self) -> dict[str, list[Trip]]:
        days: dict[str, list[Trip]] = {}
        for trip in self.trips:
            days.setdefault(trip.vehicle, []).append(trip)
        return days
