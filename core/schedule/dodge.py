"""Other ways for a vehicle that is between stops and so cannot wait."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import replace

import numpy as np

from ..arrays import norm
from ..model.plan import Trip, distances_along, metres_per_minute
from ..paths.clearance import Limits
from .timetable import join_paths, lateness, leg_ends_m

_SIDESTEPS = (1.5, 3, 6, 12)  # in separations
_DELAYS_MIN = (0.05, 0.1, 0.2, 0.35, 0.5, 0.75, 1, 1.5, 2, 2.5, 3, 4, 6, 9)
_SHUTTLE_M = 40.0


def dodges(
    trip: Trip,
    now_min: float,
    spare_m: float,
    separation_m: float,
    limits: Limits,
    deadlines: Mapping[str, float | None],
) -> Iterator[Trip]:
    """The trip with a sidestep on its present leg, or with time lost by shuttling along it; the shortest first."""
    here_m, speed = trip.along_at(now_min), metres_per_minute(trip.speed_kmh)
    leg = sum(stop.arrive_min <= now_min for stop in trip.stops)
    if leg and trip.stops[leg - 1].leave_min > now_min:
        return
    rest_m = leg_ends_m(trip)[leg + 1] - here_m
    if rest_m < 0.5:
        return
    options = []  # the points of a diversion, how far along it rejoins, and whether it is on ground known to be clear
    for delay_min in _DELAYS_MIN:
        laps = int(delay_min * speed / 2 / min(_SHUTTLE_M, rest_m)) + 1
        out = trip.piece(here_m, here_m + delay_min * speed / 2 / laps)
        if laps < 200:
            options.append((np.vstack([out, out[::-1]] * laps), here_m, True))
    for share in (0.25, 0.5, 1):
        start, end = trip.points_along(here_m), trip.points_along(here_m + share * rest_m)
        left = (end - start)[::-1] * [-1, 1] / max(float(norm(end - start)), 1e-9)
        for aside in (sign * size * separation_m * left for size in _SIDESTEPS for sign in (-1, 1)):
            options.append((np.array([start, start + aside, end + aside, end]), here_m + share * rest_m, False))
    added = [float(distances_along(points)[-1]) - (rejoin_m - here_m) for points, rejoin_m, _ in options]
    for index in np.argsort(added):
        (points, rejoin_m, is_clear), added_m = options[index], added[index]
        if added_m > spare_m:
            return
        if not is_clear and not limits.allow(points):
            continue
        stops = list(trip.stops[:leg])
        for stop in trip.stops[leg:]:
            arrive_min, leave_min = stop.arrive_min + added_m / speed, stop.leave_min + added_m / speed
            late_min = lateness(arrive_min, deadlines.get(stop.incident))
            along_m = stop.along_m + added_m
            stops.append(replace(stop, along_m=along_m, arrive_min=arrive_min, leave_min=leave_min, late_min=late_min))
        path = join_paths([trip.piece(0, here_m), points, trip.piece(rejoin_m, trip.marks_m[-1])])
        yield replace(trip, path=path, stops=tuple(stops), return_min=trip.return_min + added_m / speed)
