"""The rules of the road: direction, speed, and no stop in a tunnel."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ..model import tracks
from ..model.happened import has_begun
from ..model.plan import Trip
from ..paths.clearance import AllowedArea
from ..paths.road_limits import RoadLimits
from ..support.arrays import norm
from ..support.text import tr

Fault = tuple[str, float, str]  # the rule, the minute, and what is wrong
_SPEED_SLACK = 1.01
_SLACK_MIN = 0.02 / 60
_SHORTEST_TIMED_M = 2.0


def road_faults(trip: Trip, limits: AllowedArea, from_min: float, is_timed: bool) -> Iterator[Fault]:
    """One for each stretch that breaks a rule, from `from_min` on."""
    roads = limits.roads
    if roads is None:
        return
    track = trip.track
    if from_min > track[0, tracks.MINUTE]:
        track = tracks.between(track, from_min, max(from_min, track[-1, tracks.MINUTE]))
    metres = norm(np.diff(track[:, :2], axis=0))
    for step in _firsts(roads.wrong_way(track[:, :2]), metres):
        yield "direction", float(track[step, tracks.MINUTE]), tr("goes against a one-way road.")
    if is_timed and roads.has_speeds:
        yield from _speeding(track, metres, roads)
    yield from _in_tunnels(trip, roads, from_min)


def _speeding(track: np.ndarray, metres: np.ndarray, roads: RoadLimits) -> Iterator[Fault]:
    limits_kmh = roads.limits_kmh(track[:, :2])
    minutes = np.maximum(np.diff(track[:, tracks.MINUTE]), 0)
    is_too_fast = (limits_kmh > 0) & (0.06 * metres / (minutes + _SLACK_MIN) > _SPEED_SLACK * limits_kmh)
    for step in _firsts(is_too_fast & (metres >= _SHORTEST_TIMED_M), metres):
        what = tr("drives at {speed:.0f} km/h on a road that allows {limit:.0f} km/h.")
        speed_kmh = 0.06 * metres[step] / max(minutes[step], _SLACK_MIN)
        yield "speed", float(track[step, tracks.MINUTE]), what.format(speed=speed_kmh, limit=limits_kmh[step])


def _in_tunnels(trip: Trip, roads: RoadLimits, from_min: float) -> Iterator[Fault]:
    starts, *stops = roads.in_tunnel(np.array([trip.path[0], *(stop.position for stop in trip.stops)]))
    if starts and not has_begun(trip, max(from_min, trip.planned_min)):
        yield "stop", trip.depart_min, tr("starts in a tunnel.")
    for stop, is_in_tunnel in zip(trip.stops, stops):
        if is_in_tunnel and stop.arrive_min >= from_min:
            yield "stop", stop.arrive_min, tr("stops for {incident} in a tunnel.").format(incident=stop.incident)


def _firsts(is_wrong: np.ndarray, metres: np.ndarray) -> np.ndarray:
    """The first step of each run of wrong ones. A wait or a tiny step does not end a run."""
    steps = np.flatnonzero(is_wrong | (metres >= _SHORTEST_TIMED_M))
    return steps[is_wrong[steps] & ~np.r_[False, is_wrong[steps]][:-1]]
