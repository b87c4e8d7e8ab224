"""Other ways for a vehicle under way, when waiting at its stops is not enough to keep it apart."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from typing import NamedTuple

import numpy as np

from ..model import tracks
from ..model.plan import Trip
from ..paths.clearance import Limits
from ..schedule.retiming import with_legs
from ..support.arrays import norm
from ..vehicles.steady import metres_per_minute, steady_leg

_SIDESTEPS = (1.5, 3, 6, 12)  # in separations
_RETREATS_M = (60, 150, 400, 1000, np.inf)
_DELAYS_MIN = (0.05, 0.1, 0.2, 0.35, 0.5, 0.75, 1, 1.5, 2, 3, 4, 6, 9)
_SHUTTLE_M = 40.0
_MOST_LAPS = 200


class _Diversion(NamedTuple):
    points: np.ndarray
    skipped_m: float  # of the planned path
    new_ground: np.ndarray | None  # what has yet to be tested against the obstacles


def dodges(
    trip: Trip,
    now_min: float,
    spare_m: float,
    separation_m: float,
    limits: Limits,
    deadlines: Mapping[str, float | None],
) -> Iterator[Trip]:
    """The trip with a diversion from where the vehicle is, the shortest first."""
    here_m, speed = trip.along_at(now_min), metres_per_minute(trip.speed_kmh)
    leg = sum(stop.arrive_min <= now_min for stop in trip.stops)
    rest_m, leave_min = trip.leg_ends_m[leg + 1] - here_m, trip.leg_minutes[leg][0]
    options = [
        *(_Diversion(laps, 0, None) for laps in _shuttles(trip, here_m, min(_SHUTTLE_M, rest_m), speed)),
        *_sidesteps(trip, here_m, rest_m, separation_m),
        *_retreats(trip, here_m, speed),
    ]
    added = [float(tracks.distances_along(option.points)[-1]) - option.skipped_m for option in options]
    for index in np.argsort(added, kind="stable"):
        option, added_m = options[index], added[index]
        if added_m > spare_m:
            return
        if option.new_ground is not None and not limits.allow(option.new_ground):
            continue
        rest = trip.piece(here_m + option.skipped_m, trip.leg_ends_m[leg + 1])
        begun = tracks.between(trip.track, leave_min, max(now_min, leave_min))
        diverted = tracks.begun_at(steady_leg(tracks.joined([option.points, rest]), trip.speed_kmh), begun[-1, 3])
        legs = [*trip.legs[:leg], tracks.joined([begun, diverted]), *trip.legs[leg + 1 :]]
        yield with_legs(trip, legs, deadlines, now_min=now_min)


def _shuttles(trip: Trip, from_m: float, most_m: float, speed: float) -> Iterator[np.ndarray]:
    """Ways to lose time by going to and fro on a short stretch of the path."""
    for delay_min in _DELAYS_MIN if most_m > 0.5 else ():
        laps = int(delay_min * speed / 2 / most_m) + 1
        if laps <= _MOST_LAPS:
            out = trip.piece(from_m, from_m + delay_min * speed / 2 / laps)
            yield np.vstack([out, out[::-1]] * laps)


def _sidesteps(trip: Trip, here_m: float, rest_m: float, separation_m: float) -> Iterator[_Diversion]:
    for share in (0.25, 0.5, 1) if rest_m > 0.5 else ():
        start, end = trip.points_along(here_m), trip.points_along(here_m + share * rest_m)
        left = (end - start)[::-1] * [-1, 1] / max(float(norm(end - start)), 1e-9)
        for aside in (sign * size * separation_m * left for size in _SIDESTEPS for sign in (-1, 1)):
            points = np.array([start, start + aside, end + aside, end])
            yield _Diversion(points, share * rest_m, points)


def _retreats(trip: Trip, here_m: float, speed: float) -> Iterator[_Diversion]:
    """Back the way it came, as far as the base: on a road there is no other way to let an oncoming vehicle by."""
    for from_m in sorted({max(0.0, here_m - retreat_m) for retreat_m in _RETREATS_M}):
        behind = trip.piece(from_m, here_m)
        for laps in (behind[:1], *_shuttles(trip, from_m, min(_SHUTTLE_M, here_m - from_m), speed)):
            yield _Diversion(np.vstack([behind[::-1], laps, behind]), 0, behind)
