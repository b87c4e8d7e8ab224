"""Timed zones that a drone under way cannot keep out of. The re-plan takes them as plain no-fly zones."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

from ..model import tracks
from ..model.happened import is_under_way
from ..model.plan import Plan, Status
from ..model.request import Feature, Request
from ..model.settings import Kind
from ..paths.timed_zones import TimedZone


def zones_in_the_way(previous: Plan, request: Request, now_min: float, only_around: bool = False) -> list[Feature]:
    """Those that the orders of a drone under way would break; with `only_around`, of a drone that is inside already."""
    flying = [one for one in previous.trips if one.kind is Kind.UAV and one.status is Status.OK]
    flown = [trip.track for trip in flying if is_under_way(trip, now_min)]
    zones = (TimedZone(zone, request.settings.air_clearance_m) for zone in request.surroundings.timed_zones if flown)
    return [
        zone.feature
        for zone in zones
        if any(
            zone.breaches(track, now_min) for track in flown if not only_around or zone.holds(tracks.at(track, now_min))
        )
    ]


def with_shut(request: Request, zones: Sequence[Feature]) -> Request:
    around = request.surroundings
    timed = tuple(zone for zone in around.timed_zones if not any(zone is other for other in zones))
    return replace(request, surroundings=replace(around, no_fly=(*around.no_fly, *zones), timed_zones=timed))
