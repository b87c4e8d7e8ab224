"""Trips in longitude, latitude, height and time: what KML and GPX both draw."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import datetime

import numpy as np

from ..core.intake.local_crs import LocalCrs
from ..core.model.plan import Plan, Stop, Trip, Unserved
from ..core.model.tracks import MINUTE, Z, at, distances_along
from ..core.results.clock_words import given_time
from ..core.results.itinerary import Stay, stay_of, stays_of, stop_name
from ..core.results.wording import reason_label
from ..core.support.text import tr
from .course import Course
from .markup import Markup, escaped, shown


@dataclass(frozen=True, eq=False)
class Trace:
    trip: Trip
    line: np.ndarray  # longitude, latitude, height
    above_sea: bool  # else the heights are above the ground
    fixes: list[tuple[datetime, np.ndarray]]  # with two at each stop, for arriving and leaving
    stops: list[tuple[Stop, np.ndarray]]
    launches: Sequence[tuple[Stay, np.ndarray]] = ()

    @property
    def title(self) -> str:
        return trip_title(self.trip)

    @property
    def summary(self) -> str:
        trip = self.trip
        message = tr(
            "Base {base}: stops {stops}, {load:g} kg, {length:.2f} km at {speed:g} km/h, "
            "minute {start:.1f} to {end:.1f}."
        )
        text = message.format(
            base=trip.base,
            stops=len(trip.stops),
            load=trip.load_kg,
            length=trip.length_km,
            speed=trip.speed_kmh,
            start=trip.depart_min,
            end=trip.return_min,
        )
        if trip.carrier:
            text += " " + tr("It takes off from {carrier}.").format(carrier=trip.carrier)
        if trip.riders:
            text += " " + tr("It carries {drones}.").format(drones=", ".join(trip.riders))
        if trip.battery_pc is None:
            return text
        return text + " " + tr("Battery at the end: {battery:.0f} %.").format(battery=trip.battery_pc)


def trip_title(trip: Trip) -> str:
    return tr("{vehicle}, trip {trip}").format(vehicle=trip.vehicle, trip=trip.number)


def stop_title(stop: Stop, plan: Plan) -> Markup:
    """An id alone stays exactly as it is, so that it can be matched with the incidents."""
    return escaped(stop.incident) if stop.parts == 1 else shown(stop_name(stop, plan))


def stop_summary(plan: Plan, trip: Trip, seq: int) -> str:
    stop = trip.stops[seq - 1]
    message = tr(
        "Stop {seq} of {vehicle}, trip {trip}: priority {priority}, {demand:g} kg, "
        "minute {arrive:.1f}, {walk:.0f} m from the incident."
    )
    text = message.format(
        seq=seq,
        vehicle=trip.vehicle,
        trip=trip.number,
        priority=stop.priority,
        demand=stop.demand_kg,
        arrive=stop.arrive_min,
        walk=stop.walk_m,
    )
    if stop.walk_damage_m > 0:
        text += " " + tr("{metres:.0f} m of the walk lie in damage.").format(metres=max(stop.walk_damage_m, 1))
    if stop.earliest_min and stop.earliest_min > 0:
        text += " " + tr("Arrive not before {time}.").format(time=given_time(plan, stop.earliest_min))
    return text


def launch_marks(plan: Plan, trip: Trip, local_crs: LocalCrs) -> list[tuple[Stay, np.ndarray]]:
    """The launch sites of a carrier's trip, or that of a sortie, with longitude, latitude and a height of zero."""
    own = next(one for one in plan.trips if (one.vehicle, one.number) == (trip.vehicle, trip.number))
    start = stay_of(own, plan.trips)
    stays = [start] if start else stays_of(own, plan.trips)
    places = (local_crs.from_local(np.array(stay.position))[0] for stay in stays)
    return [(stay, np.array([(lon + 180) % 360 - 180, lat, 0.0])) for stay, (lon, lat) in zip(stays, places)]


def launch_title(stay: Stay) -> str:
    return tr("Launch site {site}").format(site=stay.name) + f" ({trip_title(stay.host)})"


def launch_summary(stay: Stay) -> str:
    message = tr("{carrier} is parked here from minute {start:.1f} to {end:.1f}, for {drones}.")
    return message.format(
        carrier=stay.host.vehicle, start=stay.arrive_min, end=stay.leave_min, drones=", ".join(stay.drones)
    )


def unserved_summary(row: Unserved) -> str:
    message = (
        tr("Not served, priority {priority}: {reason}. {detail}")
        if row.priority
        else tr("Not served: {reason}. {detail}")
    )
    return message.format(priority=row.priority, reason=reason_label(row.reason.value), detail=row.detail).strip()


def unserved_point(row: Unserved, local_crs: LocalCrs) -> np.ndarray | None:
    """Longitude, latitude and a height of zero."""
    lonlat = local_crs.from_local(np.array(row.position))[0] if row.position else row.lonlat
    return None if lonlat is None else np.array([(lonlat[0] + 180) % 360 - 180, lonlat[1], 0.0])


def timed_trace(plan: Plan, trip: Trip, above_sea: bool, local_crs: LocalCrs) -> Trace:
    track = trip.track
    rows: list[np.ndarray] = []
    pieces = local_crs.lines_from_local(list(np.stack([track[:-1, :2], track[1:, :2]], axis=1)))
    for lonlat, start, end in zip(pieces, track, track[1:]):
        rows.append(np.c_[lonlat, start[Z:] + _shares(lonlat)[:, None] * (end - start)[Z:]][bool(rows) :])
    drawn = np.vstack(rows)
    drawn[:, 0] = (drawn[:, 0] + 180) % 360 - 180
    fixes = [(plan.time_at(float(row[MINUTE])), row[:MINUTE]) for row in drawn]
    stops = []
    for stop in trip.stops:
        place = at(track, stop.arrive_min)
        lon, lat = local_crs.from_local(place[:2])[0]
        stops.append((stop, np.array([(lon + 180) % 360 - 180, lat, place[Z]])))
    line = drawn[np.r_[True, np.diff(drawn[:, :MINUTE], axis=0).any(axis=1)], :MINUTE]
    return Trace(
        trip, line if len(line) > 1 else line[[0, 0]], above_sea, fixes, stops, launch_marks(plan, trip, local_crs)
    )


def _shares(line: np.ndarray) -> np.ndarray:
    marks = distances_along(line)
    return marks / marks[-1] if marks[-1] else np.linspace(0, 1, len(marks))


def trace(plan: Plan, trip: Trip, course: Course, local_crs: LocalCrs) -> Trace:
    # Viewers join points straight in longitude and latitude, so the drawing vertices are needed again.
    legs = local_crs.lines_from_local(list(trip.points_along(np.c_[course.along_m[:-1], course.along_m[1:]])))
    ground_m = np.zeros(len(course.along_m)) if course.ground_m is None else course.ground_m
    line = []
    fixes = []
    stops: list[tuple[Stop, np.ndarray]] = []
    for index, lonlat in enumerate(legs):
        (_, from_min), (arrive_min, leave_min) = course.minutes[index : index + 2]
        shares = _shares(lonlat)
        heights_m = ground_m[index] + shares * (ground_m[index + 1] - ground_m[index]) + trip.alt_m
        points = np.c_[(lonlat[:, 0] + 180) % 360 - 180, lonlat[:, 1], heights_m]
        stop = course.stops[index + 1]
        for place, (point, share) in enumerate(zip(points, shares)):
            if place or not index:
                line.append(point)
                fixes.append((plan.time_at(float(from_min + share * (arrive_min - from_min))), point))
        if stop:
            stops.append((stop, points[-1]))
        if stop or leave_min > arrive_min:
            fixes.append((plan.time_at(float(leave_min)), points[-1]))
    return Trace(trip, np.array(line), course.ground_m is not None, fixes, stops, launch_marks(plan, trip, local_crs))
