"""A trip as the places that an autopilot is sent to, each with a speed to get there and a time to stay."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np

from ...core.model import tracks
from ...core.model.happened import has_begun
from ...core.model.plan import Stop, Trip
from ...core.model.rides import SLACK_MIN
from ...core.model.settings import Kind
from ...core.results.itinerary import Stay
from ...core.vehicles.flight import commanded_speeds_ms
from ..course import Course, turning_points

SAME_SPEED = 0.01  # a smaller share is not worth an item
_STILL_M = 0.005


class Waypoint(NamedTuple):
    position: np.ndarray  # x, y and the height above home
    speed_ms: float = 0.0  # over the ground, on the way to it; 0 when that is straight up or down
    hold_s: float = 0.0
    stop: Stop | None = None
    is_landed: bool = False
    stay: Stay | None = None  # it waits here for its drones, however long they take


def steady_waypoints(trip: Trip, course: Course, home_m: float) -> list[Waypoint]:
    """For a vehicle that keeps one speed, and one level above the ground."""
    heights_m = trip.alt_m + (np.zeros(len(course.along_m)) if course.ground_m is None else course.ground_m - home_m)
    positions = np.c_[trip.points_along(course.along_m), heights_m]
    found = [
        Waypoint(position, trip.speed_kmh / 3.6, 60 * float(leave_min - arrive_min), stop)
        for position, stop, (arrive_min, leave_min) in zip(positions, course.stops, course.minutes)
    ]
    if trip.kind is not Kind.UAV:
        return found
    start, end = (Waypoint(one.position * (1, 1, 0), is_landed=True) for one in (found[0], found[-1]))
    return [*found, end] if course.along_m[0] > 0 else [start, *found, end]


def timed_waypoints(trip: Trip, from_min: float, stays: Sequence[Stay] = ()) -> list[Waypoint]:
    """What is left of the trajectory at a minute."""
    flies = trip.kind is Kind.UAV
    lands_at_stops = bool(trip.airframe and not trip.airframe.drop_m)
    track = trip.track - (0, 0, trip.track[0, tracks.Z], 0) if flies else trip.track * (1, 1, 0, 1)
    speeds_ms = commanded_speeds_ms(track) if flies else _speeds_ms(track)
    is_landed = flies and not has_begun(trip, from_min)
    found = [Waypoint(tracks.at(track, from_min)[: tracks.MINUTE], is_landed=is_landed)]
    for (begin_min, end_min), stop in zip(trip.leg_minutes, [*trip.stops, None]):
        if stop and stop.leave_min < from_min:
            continue
        if end_min > from_min:
            leg = tracks.between(track, max(begin_min, from_min), end_min)
            middles_min = (leg[1:, tracks.MINUTE] + leg[:-1, tracks.MINUTE]) / 2
            pieces = np.searchsorted(track[1:-1, tracks.MINUTE], middles_min)
            for rows, speed_ms in _stretches(leg, speeds_ms[pieces]):
                if stay := None if speed_ms else _stay_during(rows, stays):
                    _park(found, stay)
                else:
                    _follow(found, rows, speed_ms)
        _stay(found, _service_s(stop, from_min), stop)
        found[-1] = found[-1]._replace(is_landed=lands_at_stops if stop else flies)
    return found


def _stay_during(rows: np.ndarray, stays: Sequence[Stay]) -> Stay | None:
    from_min, to_min = rows[[0, -1], tracks.MINUTE]
    return next((one for one in stays if min(to_min, one.leave_min) - max(from_min, one.launch_min) > SLACK_MIN), None)


def _park(found: list[Waypoint], stay: Stay) -> None:
    if found[-1].stay is not stay:
        found.append(Waypoint(found[-1].position, stay=stay))


def _service_s(stop: Stop | None, from_min: float) -> float:
    return 60 * (stop.leave_min - max(stop.arrive_min, from_min)) if stop else 0.0


def _speeds_ms(track: np.ndarray) -> np.ndarray:
    return np.diff(tracks.distances_along(track)) / np.maximum(60 * np.diff(track[:, tracks.MINUTE]), 1e-9)


def _stretches(leg: np.ndarray, speeds_ms: np.ndarray) -> Iterator[tuple[np.ndarray, float]]:
    """The rows of each wait, climb, descent and run at one speed."""
    rises_m = np.diff(leg[:, tracks.Z])
    speeds_ms = np.where(np.diff(tracks.distances_along(leg)) > _STILL_M, speeds_ms, 0)
    ways = np.where((speeds_ms == 0) & (np.abs(rises_m) > _STILL_M), np.sign(rises_m), 0)
    first = 0
    for piece in range(1, len(leg)):
        speed_ms = float(speeds_ms[first])
        if piece == len(ways) or ways[piece] != ways[first] or abs(speeds_ms[piece] - speed_ms) > SAME_SPEED * speed_ms:
            yield leg[first : piece + 1], speed_ms
            first = piece


def _follow(found: list[Waypoint], rows: np.ndarray, speed_ms: float) -> None:
    if speed_ms:
        found += [Waypoint(row[: tracks.MINUTE], speed_ms) for row in rows[turning_points(rows)[1:]]]
    elif abs(rows[-1, tracks.Z] - rows[0, tracks.Z]) > _STILL_M:
        found.append(Waypoint(rows[-1, : tracks.MINUTE]))
    elif (hold_s := 60 * tracks.minutes_of(rows)) >= 0.5:  # autopilots count whole seconds
        _stay(found, hold_s, None)


def _stay(found: list[Waypoint], hold_s: float, stop: Stop | None) -> None:
    last = found[-1]
    if last.stop or last.stay:
        found.append(last._replace(speed_ms=0.0, hold_s=hold_s, stop=stop, stay=None))
    else:
        found[-1] = last._replace(hold_s=last.hold_s + hold_s, stop=stop)
