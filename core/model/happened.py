"""What has happened by a minute. Without word from the crews, that is what the plan says.

At the very minute of its departure a trip can still be changed. An arrival, a delivery or a return at it has happened.
"""

from __future__ import annotations

from typing import Protocol

from .plan import Trip


class Timed(Protocol):
    """A stop, or a carrier's stay at a launch site."""

    @property
    def arrive_min(self) -> float: ...

    @property
    def leave_min(self) -> float: ...


def has_begun(trip: Trip, now_min: float) -> bool:
    return bool(trip.depart_min < now_min)


def has_ended(trip: Trip, now_min: float) -> bool:
    return bool(trip.return_min <= now_min)


def is_under_way(trip: Trip, now_min: float) -> bool:
    return has_begun(trip, now_min) and not has_ended(trip, now_min)


def is_reached(stop: Timed, now_min: float) -> bool:
    """From then on no re-plan takes the stop away, unless its vehicle is lost or its delivery fails."""
    return bool(stop.arrive_min <= now_min)


def is_done(stop: Timed, now_min: float) -> bool:
    return bool(stop.leave_min <= now_min)


def is_being_served(stop: Timed, now_min: float) -> bool:
    return is_reached(stop, now_min) and not is_done(stop, now_min)
