"""Waypoints as MAVLink mission items."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np

from ...core.intake.local_crs import LocalCrs
from ...core.model.plan import Trip
from ...core.model.settings import Kind
from .waypoints import SAME_SPEED, Waypoint

WAYPOINT = 16
LAND = 21
TAKE_OFF = 22
DELAY = 93
CHANGE_SPEED = 178
GRIPPER = 211
KEEP_OUT = 5002
LOITER_UNLIMITED = 17  # it never ends: the operator must choose the next item
ABOVE_SEA = 0
NO_POSITION = 2
ABOVE_HOME = 3
_OVER_GROUND = 1
_UP = 2
_DOWN = 3
_RELEASE_S = 2  # the end of the service time, for the cargo to fall clear


class Item(NamedTuple):
    command: int
    frame: int
    params: tuple[float | None, ...]  # seven; the last three are latitude, longitude and height


def latlon(local_crs: LocalCrs, xy: np.ndarray) -> np.ndarray:
    return local_crs.from_local(xy)[:, ::-1].round(8)


def mission_items(trip: Trip, waypoints: Sequence[Waypoint], local_crs: LocalCrs, has_gripper: bool) -> Iterator[Item]:
    """The way home is waypoints like any other leg: a return-to-launch would fly straight through a no-fly zone."""
    flies = trip.kind is Kind.UAV
    positions = np.array([one.position for one in waypoints])
    heights_m = positions[:, 2].round(1)
    if flies:  # to ArduPilot, 0 means "stay at this height"
        heights_m[(heights_m == 0) & [not one.is_landed for one in waypoints]] = 0.1
    places = np.c_[latlon(local_crs, positions[:, :2]), heights_m].tolist()
    onward_ms = _onward_speeds_ms(trip, waypoints)
    speed_ms = onward_ms[0]
    is_landed = waypoints[0].is_landed
    yield from _all_speeds(trip, speed_ms)
    for index, (one, place, next_ms) in enumerate(zip(waypoints, places, onward_ms)):
        releases = bool(has_gripper and flies and one.stop and one.stop.demand_kg)
        hold_s = max(round(one.hold_s) - _RELEASE_S * releases, 1 if one.stop else 0)
        if one.is_landed:
            if not is_landed:
                yield Item(LAND, ABOVE_HOME, (0, 0, 0, None, *place))
            if hold_s:
                yield _delay(hold_s)
        elif one.stay:
            yield Item(LOITER_UNLIMITED, ABOVE_HOME, (0, 0, 0, None, *place))
        else:
            if is_landed:
                yield Item(TAKE_OFF, ABOVE_HOME, (0, 0, 0, None, *place))
            yield Item(WAYPOINT, ABOVE_HOME, (hold_s, 0, 0, None, *place))
        if releases:
            yield Item(GRIPPER, NO_POSITION, (1, 0, 0, 0, 0, 0, 0))
            yield _delay(_RELEASE_S)
        # Copter forgets the speeds on each entry to AUTO, and some builds lose those sent before the first waypoint.
        # That waypoint is where the vehicle starts, so that no leg is flown at another speed.
        if not one.is_landed and (index == 0 or is_landed or one.stop or one.stay):
            speed_ms = next_ms
            yield from _all_speeds(trip, speed_ms)
        elif not one.is_landed and abs(next_ms - speed_ms) > SAME_SPEED * speed_ms:
            speed_ms = next_ms
            yield _speed(_OVER_GROUND, speed_ms)
        is_landed = one.is_landed


def _onward_speeds_ms(trip: Trip, waypoints: Sequence[Waypoint]) -> list[float]:
    """For each waypoint, the speed of the next move over the ground, or of the last if none is left."""
    speed_ms = next((one.speed_ms for one in reversed(waypoints) if one.speed_ms), trip.speed_kmh / 3.6)
    found = []
    for one in reversed(waypoints):
        found.append(speed_ms)
        speed_ms = one.speed_ms or speed_ms
    return found[::-1]


def _all_speeds(trip: Trip, speed_ms: float) -> Iterator[Item]:
    """That over the ground comes last, so it prevails on an autopilot that does not tell the three apart."""
    if trip.airframe:
        yield _speed(_UP, trip.airframe.climb_ms)
        yield _speed(_DOWN, trip.airframe.descent_ms)
    yield _speed(_OVER_GROUND, speed_ms)


def _speed(way: int, speed_ms: float) -> Item:
    return Item(CHANGE_SPEED, NO_POSITION, (way, round(speed_ms, 3), -1, 0, 0, 0, 0))


def _delay(seconds: int) -> Item:
    return Item(DELAY, NO_POSITION, (seconds, -1, -1, -1, 0, 0, 0))
