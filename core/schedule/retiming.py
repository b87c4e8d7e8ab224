"""The same trip at other times, by another way, or the other way round."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import replace

import numpy as np

from ..model import tracks
from ..model.happened import is_reached
from ..model.plan import Trip
from ..vehicles.battery import with_battery

Deadlines = Mapping[str, "float | None"]


def lateness(arrive_min: float, deadline_min: float | None) -> float:
    return 0.0 if deadline_min is None else max(0.0, arrive_min - deadline_min)


def with_legs(
    trip: Trip, legs: Sequence[np.ndarray], deadlines: Deadlines, leave_min: Sequence[float] = (), now_min: float = -1
) -> Trip:
    """Each leg begins at its given minute, or else after as long a stay as before. The past keeps its lateness."""
    stays_min = [0.0, *(stop.leave_min - stop.arrive_min for stop in trip.stops)]
    placed: list[np.ndarray] = []
    for index, leg in enumerate(legs):
        ready_min = (placed[-1][-1, tracks.MINUTE] if placed else trip.depart_min) + stays_min[index]
        placed.append(tracks.begun_at(leg, leave_min[index] if leave_min else ready_min))
    stops = []
    along_m = 0.0
    for stop, before, after in zip(trip.stops, placed, placed[1:]):
        arrive_min = float(before[-1, tracks.MINUTE])
        along_m = along_m + float(tracks.distances_along(before)[-1])
        late_min = stop.late_min if is_reached(stop, now_min) else lateness(arrive_min, deadlines.get(stop.incident))
        leaves_min = float(after[0, tracks.MINUTE])
        stops.append(replace(stop, along_m=along_m, arrive_min=arrive_min, leave_min=leaves_min, late_min=late_min))
    track = tracks.joined(placed)
    depart_min, return_min = track[[0, -1], tracks.MINUTE].tolist()
    return with_battery(replace(trip, track=track, stops=tuple(stops), depart_min=depart_min, return_min=return_min))


def waiting_until(trip: Trip, minute: float) -> Trip:
    """For a ground vehicle that stays where its trip ends."""
    if minute <= trip.return_min:
        return trip
    return replace(trip, track=np.vstack([trip.track, tracks.begun_at(trip.track[-1:], minute)]), return_min=minute)


def turned_round(trip: Trip, deadlines: Deadlines) -> Trip:
    """For a vehicle that is as quick both ways."""
    legs = [tracks.backwards(leg) for leg in trip.legs[::-1]]
    return with_legs(replace(trip, stops=trip.stops[::-1]), legs, deadlines)
