"""Where a vehicle stands still for longer than its work takes."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np

from ..model import tracks
from ..model.plan import Span, Stop, Trip
from ..model.request import Request
from .itinerary import stays_of

_STILL_M = 0.005
_SHORTEST_WAIT_MIN = 0.25


class Wait(NamedTuple):
    from_min: float
    until_min: float
    stop: Stop | None = None  # None: between two stops


def waits_of(trip: Trip, trips: Sequence[Trip], request: Request | None) -> list[Wait]:
    """In order. Only the request knows what a stop's work takes. A carrier that is parked for its drones is at work."""
    stays = stays_of(trip, trips)
    found = [
        Wait(from_min, until_min)
        for from_min, until_min in standstills(trip)
        if not any(stay.arrive_min < (from_min + until_min) / 2 < stay.leave_min for stay in stays)
    ]
    found += _at_stops(trip, request) if request else ()
    found = [wait for wait in found if wait.until_min - wait.from_min >= _SHORTEST_WAIT_MIN]
    return sorted(found, key=lambda wait: wait.from_min)


def standstills(trip: Trip) -> Iterator[Span]:
    """Those between its stops."""
    for span in trip.leg_minutes:
        leg = tracks.between(trip.track, *span)
        is_still = np.abs(np.diff(leg[:, : tracks.MINUTE], axis=0)).max(axis=1) < _STILL_M
        ends_min = leg[np.flatnonzero(np.diff(np.r_[0, is_still, 0])), tracks.MINUTE].tolist()
        yield from ((start, end) for start, end in zip(ends_min[::2], ends_min[1::2]) if end > start)


def _at_stops(trip: Trip, request: Request) -> Iterator[Wait]:
    names = {stop.incident for stop in trip.stops}
    service_min = {one.name: one.service_min for one in request.incidents if one.name in names}
    for stop in trip.stops:
        if stop.incident in service_min:
            work_min = service_min[stop.incident] + request.settings.walk_min(trip.kind, stop.walk_m)
            yield Wait(stop.arrive_min + work_min, stop.leave_min, stop)
