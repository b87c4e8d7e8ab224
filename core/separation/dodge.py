"""Other ways for a vehicle under way, when waiting at its stops is not enough to keep it apart."""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from ..model import tracks
from ..model.happened import is_reached
from ..model.plan import Trip
from ..paths.clearance import AllowedArea
from ..schedule.retiming import Deadlines, with_legs
from ..support.arrays import norm
from ..vehicles.flight import Flyer
from ..vehicles.reflying import height_above_ground_m, reflown_legs
from ..vehicles.steady import metres_per_minute, steady_leg

_SIDESTEPS = (1.5, 3, 6, 12)  # in separations
_RETREATS_M = (60, 150, 400, 1000, np.inf)
_DELAYS_MIN = (0.05, 0.1, 0.2, 0.35, 0.5, 0.75, 1, 1.5, 2, 3, 4, 6, 9)
_SHUTTLE_M = 40.0
_MOST_LAPS = 200


class _Diversion(NamedTuple):
    points: np.ndarray
    skipped_m: float  # of the planned path
    new_ground: np.ndarray  # what has yet to be tested against the obstacles and one-way roads


class Dodger:
    """A trip with a diversion from where the vehicle is, the least first."""

    def __init__(
        self, trip: Trip, now_min: float, spare_m: float, separation_m: float, limits: AllowedArea, deadlines: Deadlines
    ) -> None:
        self._trip = trip
        self._now_min = now_min
        self._spare_m = spare_m
        self._separation_m = separation_m
        self._limits = limits
        self._deadlines = deadlines
        self._leg = sum(is_reached(stop, now_min) for stop in trip.stops)
        self._from_min = max(now_min, trip.leg_minutes[self._leg][0])  # at a stop, it finishes there first
        self._here_m = trip.along_at(now_min)
        self._end_m = trip.leg_ends_m[self._leg + 1]

    def at_one_speed(self) -> Iterator[Trip]:
        """A plain line cannot show a wait, so the vehicle must keep moving."""
        trip = self._trip
        rest_m = self._end_m - self._here_m
        speed = metres_per_minute(self._trip.speed_kmh)
        shuttles = [_Diversion(laps, 0, laps) for laps in _shuttles(trip, self._here_m, min(_SHUTTLE_M, rest_m), speed)]
        for path in self._paths([*shuttles, *self._sidesteps(), *_retreats(trip, self._here_m, speed)]):
            yield self._going_on(trip, steady_leg(path, trip.speed_kmh))

    def on_the_ground(self) -> Iterator[Trip]:
        """With a minute at each vertex it can stand still, also after it has backed away."""
        trip = self._trip
        rest = self._rest(self._trip)
        yield from (self._going_on(trip, _held(rest, delay_min)) for delay_min in _DELAYS_MIN)
        for from_m in sorted({max(0.0, self._here_m - retreat_m) for retreat_m in _RETREATS_M}, reverse=True):
            behind = tracks.between(trip.track, min(trip.minute_at(from_m), self._from_min), self._from_min)
            behind = tracks.without_waits(behind)
            if 2 * (self._here_m - from_m) <= self._spare_m and self._limits.allow(behind[::-1, :2]):
                for delay_min in (0, *_DELAYS_MIN):
                    there_and_back = tracks.continued(tracks.backwards(behind), _held(behind, delay_min))
                    yield self._going_on(trip, tracks.continued(there_and_back, rest))

    def in_flight(self, flyer: Flyer, floors_m: list[float]) -> Iterator[Trip]:
        """It hovers, climbs to a higher floor, or steps aside."""
        trip, now_min = self._trip, self._now_min
        raised = [
            with_legs(trip, reflown_legs(trip, flyer, m, now_min), self._deadlines, (), now_min) for m in floors_m
        ]
        for delay_min in (0, *_DELAYS_MIN):
            yield from (self._going_on(one, _held(self._rest(one), delay_min)) for one in (trip, *raised))
        from_m = height_above_ground_m(self._rest(trip)[0], flyer.ground)
        for path in self._paths(self._sidesteps()):
            rest = flyer.leg(path, from_m, flyer.airframe.drop_m if self._leg < len(trip.stops) else 0.0)
            if np.isfinite(rest).all():
                yield self._going_on(trip, rest)

    def _rest(self, trip: Trip) -> np.ndarray:
        return tracks.between(trip.track, self._from_min, trip.leg_minutes[self._leg][1])

    def _going_on(self, trip: Trip, rest: np.ndarray) -> Trip:
        leg = self._leg
        diverted = tracks.continued(tracks.between(trip.track, trip.leg_minutes[leg][0], self._from_min), rest)
        return with_legs(trip, [*trip.legs[:leg], diverted, *trip.legs[leg + 1 :]], self._deadlines, (), self._now_min)

    def _paths(self, options: list[_Diversion]) -> Iterator[np.ndarray]:
        """The rest of the leg by each diversion that is safe and in range."""
        added_m = [float(tracks.distances_along(option.points)[-1]) - option.skipped_m for option in options]
        for index in np.argsort(added_m, kind="stable"):
            option = options[index]
            if added_m[index] <= self._spare_m and self._limits.allow(option.new_ground):
                yield tracks.joined([option.points, self._trip.piece(self._here_m + option.skipped_m, self._end_m)])

    def _sidesteps(self) -> list[_Diversion]:
        found = []
        rest_m = self._end_m - self._here_m
        for share in (0.25, 0.5, 1) if rest_m > 0.5 else ():
            start = self._trip.points_along(self._here_m)
            end = self._trip.points_along(self._here_m + share * rest_m)
            left = (end - start)[::-1] * [-1, 1] / max(float(norm(end - start)), 1e-9)
            for aside in (sign * size * self._separation_m * left for size in _SIDESTEPS for sign in (-1, 1)):
                points = np.array([start, start + aside, end + aside, end])
                found.append(_Diversion(points, share * rest_m, points))
        return found


def _held(track: np.ndarray, delay_min: float) -> np.ndarray:
    return np.vstack([track[0], track + (0, 0, 0, delay_min)])


def _shuttles(trip: Trip, from_m: float, most_m: float, speed: float) -> Iterator[np.ndarray]:
    """Ways to lose time by going to and fro on a short stretch of the path."""
    for delay_min in _DELAYS_MIN if most_m > 0.5 else ():
        laps = int(delay_min * speed / 2 / most_m) + 1
        if laps <= _MOST_LAPS:
            out = trip.piece(from_m, from_m + delay_min * speed / 2 / laps)
            yield np.vstack([out, out[::-1]] * laps)


def _retreats(trip: Trip, here_m: float, speed: float) -> Iterator[_Diversion]:
    """Back the way it came, as far as the base: on a road there is no other way to let an oncoming vehicle by."""
    for from_m in sorted({max(0.0, here_m - retreat_m) for retreat_m in _RETREATS_M}):
        behind = trip.piece(from_m, here_m)
        for laps in (behind[:1], *_shuttles(trip, from_m, min(_SHUTTLE_M, here_m - from_m), speed)):
            yield _Diversion(np.vstack([behind[::-1], laps, behind]), 0, np.vstack([behind[::-1], behind]))
