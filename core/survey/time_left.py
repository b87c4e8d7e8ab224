"""When one more trip could be made: within its vehicle's hours and the daylight, and past the timed zones."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from enum import Enum, auto
from typing import NamedTuple

from shapely.geometry import LineString, MultiPoint, Point
from shapely.geometry.base import BaseGeometry

from ..model.plan import Span, Trip
from ..model.request import Feature, Incident, Request, Vehicle
from ..model.settings import Kind
from ..support.shapes import coordinates, parts
from .needs import Way
from .round_trips import longest_m, most_battery
from .survey import Survey


class Place(Enum):
    INCIDENT = auto()
    BASE = auto()
    WAY = auto()


class Bar(NamedTuple):
    """A time in which a zone keeps a trip from leaving."""

    zone: Feature
    place: Place
    closed_min: Span
    departures_min: Span


class Errand(NamedTuple):
    """A trip to one incident and back."""

    minutes: float
    first_departure_min: float  # that keeps the incident's earliest time
    bars: Sequence[Bar]

    def departure(self, ready_min: float) -> tuple[float, Bar | None]:
        """The first from that minute on, and the last zone that it waits for."""
        leave_min = max(ready_min, self.first_departure_min)
        last = None
        for bar in sorted(self.bars, key=lambda one: one.departures_min):
            if bar.departures_min[0] < leave_min < bar.departures_min[1]:
                leave_min = bar.departures_min[1]
                last = bar
        return leave_min, last


class Shift(NamedTuple):
    """A vehicle's time, and how much of it the plan uses."""

    vehicle: Vehicle
    ready_min: float  # if it had no other work
    free_min: float  # after its other work
    pilot_min: float  # when a pilot of its base has no more to do
    sunset_min: float  # -inf in the polar night
    has_trips_left: bool

    @property
    def end_min(self) -> float:
        return min(self.vehicle.type.until_min, self.sunset_min)


def shifts_of(survey: Survey, vehicles: Sequence[Vehicle], trips: Sequence[Trip], now_min: float) -> list[Shift]:
    request = survey.request
    daylight = {base: request.daylight_at(base, now_min) for base in {one.base for one in vehicles}}
    back_min: dict[str, float] = {}
    trip_count: dict[str, int] = {}
    for trip in trips:
        trip_count[trip.vehicle] = max(trip.number, trip_count.get(trip.vehicle, 0))
        for name in (trip.vehicle, *trip.riders):
            back_min[name] = max(trip.return_min, back_min.get(name, 0.0))
    pilot_min = {base: _pilot_free_min(request.pilots_at(base), base.name, trips) for base in daylight}

    def shift(vehicle: Vehicle) -> Shift:
        spec = vehicle.type
        resume = survey.resume(vehicle)
        flies = spec.kind is Kind.UAV
        sun_min = (daylight[vehicle.base] or (now_min, -math.inf)) if flies else (now_min, math.inf)
        ready_min = max(now_min, resume.ready_min, spec.from_min, sun_min[0])
        made = max(resume.trips_finished, trip_count.get(vehicle.name, 0))
        return Shift(
            vehicle,
            ready_min,
            max(ready_min, back_min.get(vehicle.name, -math.inf) + spec.reload_min),
            pilot_min[vehicle.base] if flies else -math.inf,
            sun_min[1],
            not spec.max_trips or made < spec.max_trips,
        )

    return [shift(vehicle) for vehicle in vehicles]


def _pilot_free_min(pilots: int, base: str, trips: Sequence[Trip]) -> float:
    """The last minute at which all of them are flying."""
    flights = [trip for trip in trips if pilots and trip.kind is Kind.UAV and trip.base == base]
    out = 0
    for minute, step in sorted([*((t.return_min, -1) for t in flights), *((t.depart_min, 1) for t in flights)])[::-1]:
        out -= step
        if out >= pilots:
            return minute
    return -math.inf


def errand_of(request: Request, incident: Incident, way: Way, most_min: float) -> Errand:
    """A zone across the way is no bar if a trip round it fits the vehicle, and takes at most `most_min`."""
    kind = way.vehicle.type.kind
    stop = incident.position if way.stop is None else tuple(way.stop)
    stay_min = incident.service_min + request.settings.walk_min(kind, math.dist(stop, incident.position))
    minutes = way.out_min + stay_min + way.back_min
    ends = Point(way.vehicle.base.position), Point(stop)
    line = LineString([end.coords[0] for end in ends])
    clearance_m = request.settings.air_clearance_m
    bars = []
    for zone in request.surroundings.timed_zones if kind is Kind.UAV else ():
        has_base, has_stop = (zone.shape.distance(end) <= clearance_m for end in ends)
        if not (has_base or has_stop or (line.length and zone.shape.distance(line) <= clearance_m)):
            continue
        shut = zone.shape.buffer(clearance_m + 0.01)
        if not (has_base or has_stop):
            stretch = max(1.0, 2 * _way_round_m(shut, line) / max(way.trip_m, 1.0))
            if _fits_stretched(way, stretch) and (minutes - stay_min) * stretch + stay_min <= most_min:
                continue
        first, last = _shares_within(shut, line)
        passes_min = [
            (first * way.out_min, last * way.out_min + stay_min * has_stop),
            (minutes - last * way.back_min, minutes - first * way.back_min),
        ]
        place = Place.INCIDENT if has_stop else Place.BASE if has_base else Place.WAY
        bars += list(_bars(zone, place, passes_min))
    earliest_min = -math.inf if incident.earliest_min is None else incident.earliest_min
    return Errand(minutes, earliest_min - way.out_min, bars)


def _bars(zone: Feature, place: Place, passes_min: Sequence[Span]) -> Iterator[Bar]:
    for closed_min in zone.closed_min:
        for enter_min, exit_min in passes_min:
            yield Bar(zone, place, closed_min, (closed_min[0] - exit_min, closed_min[1] - enter_min))


def _shares_within(shut: BaseGeometry, line: LineString) -> Span:
    """Where the line first enters it and last leaves it, as shares of its length."""
    pieces = parts(line.intersection(shut)) if line.length else ()
    shares = [line.project(Point(xy), normalized=True) for piece in pieces for xy in coordinates(piece)]
    return min(shares, default=0.0), max(shares, default=1.0)


def _way_round_m(shut: BaseGeometry, line: LineString) -> float:
    """By the shorter side. Infinite where an end of the line lies in its embrace."""
    ends = [Point(xy) for xy in line.coords]
    crossed = [part for part in parts(shut) if part.intersects(line)]
    rim = MultiPoint([*line.coords, *(xy for part in crossed for xy in part.exterior.coords)]).convex_hull
    if not rim.area:
        return line.length
    if any(rim.exterior.distance(end) > 0.01 for end in ends):
        return math.inf
    side_m = abs(rim.exterior.project(ends[0]) - rim.exterior.project(ends[1]))
    return min(side_m, rim.length - side_m)


def _fits_stretched(way: Way, stretch: float) -> bool:
    spec = way.vehicle.type
    in_range = math.isfinite(stretch) and way.trip_m * stretch <= longest_m(spec)
    return in_range and way.battery_used * stretch <= most_battery(spec)
