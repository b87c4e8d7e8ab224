"""The one way out of a new hazard that the check accepts."""

from __future__ import annotations

import math
from dataclasses import replace

from ..model import tracks
from ..model.plan import Trip
from ..model.request import Base, Request, Vehicle, VehicleType
from ..model.settings import Kind
from ..paths.clearance import AllowedArea, Intrusion
from ..replanning import way_out
from ..replanning.past import so_far
from ..support.progress import Progress
from .zones import TimedZones

_SLACK_M = 1.0
_SLACK_MIN = 0.02


def out_by_min(
    trip: Trip, spec: VehicleType | None, request: Request, limits: AllowedArea, zones: TimedZones, progress: Progress
) -> float:
    """When the vehicle has left a hazard that its last re-plan found it in. 0 if it does not leave as it should."""
    views = [(request, limits)]
    if trip.kind is Kind.UAV:
        views += [(shut, AllowedArea(shut.surroundings, shut.settings, Kind.UAV)) for shut in zones.as_obstacles(trip)]
    return max(_out_by_min(trip, spec, *view, progress) for view in views)


def _out_by_min(
    trip: Trip, spec: VehicleType | None, request: Request, limits: AllowedArea, progress: Progress
) -> float:
    hazards = way_out.hazards_at(trip, trip.planned_min, limits)
    if not hazards or spec is None:
        return 0.0
    ahead = tracks.between(trip.track, trip.planned_min, trip.return_min)
    if trip.kind is Kind.UAV:
        vehicle = Vehicle(trip.vehicle, replace(spec, airframe=trip.airframe), Base(trip.base, trip.base_position))
        begun = so_far(trip, trip.planned_min, at_once=True)
        shortest = way_out.flight_out(begun, vehicle, request, hazards, limits, progress)
        length_m = math.inf if shortest is None else tracks.distances_along(shortest)[-1]
    else:
        length_m = _driven_out_m(trip, hazards, limits)
    if length_m == math.inf:
        return 0.0
    way = tracks.first_metres(ahead, max(length_m - _SLACK_M, 0))
    lingers = tracks.minutes_of(way) > tracks.minutes_of(tracks.without_waits(way)) + _SLACK_MIN
    if lingers or not way_out.meets_nothing_new(way[:, :2], hazards, limits):
        return 0.0
    return float(tracks.first_metres(ahead, length_m + _SLACK_M)[-1, tracks.MINUTE])


def _driven_out_m(trip: Trip, hazards: list[Intrusion], limits: AllowedArea) -> float:
    now_min = trip.planned_min
    ahead = tracks.between(trip.track, now_min, trip.return_min)
    clear_m = way_out.metres_until_clear(ahead, hazards, limits.clearance_m - 0.3)
    backed_m = way_out.metres_until_clear(ahead, hazards, way_out.backing_gap_m(limits) - 0.3)
    if clear_m == math.inf or not way_out.is_safe_drive(tracks.first_metres(ahead, clear_m), hazards, limits):
        return math.inf
    for length_m in (backed_m, clear_m):
        if length_m < math.inf and way_out.is_backing(trip, now_min, length_m):
            return length_m
    return clear_m if way_out.moves_away(tracks.first_metres(ahead, clear_m), hazards) else math.inf
