"""What it would take for each type of vehicle to serve an incident that the plan leaves out."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import product

import numpy as np

from ..model.request import Feature, Vehicle
from ..paths.network import Spots, joined
from ..support.progress import Progress
from .access import Access
from .blockers import obstacle_across, obstacle_around
from .round_trips import RoundTrips, longest_m, most_battery
from .survey import Survey


@dataclass(frozen=True)
class Way:
    """A vehicle's best way to an incident, whatever its limits."""

    vehicle: Vehicle
    trip_m: float = math.inf  # there and back; inf when it cannot leave its base
    battery_used: float = 0.0
    still_air_battery: float = 0.0
    walk_m: float = 0.0
    damage_walk_m: float = 0.0
    has_stop: bool = False  # within APPROACH and MAX_DAMAGE_WALK
    is_measured: bool = True  # else the incident is so far out that the figures are for a straight line
    stop: np.ndarray | None = None
    out_min: float = 0.0
    back_min: float = 0.0

    @property
    def in_range(self) -> bool:
        return self.trip_m <= longest_m(self.vehicle.type) and self.trip_m < math.inf

    @property
    def fits(self) -> bool:
        return self.in_range and self.battery_used <= most_battery(self.vehicle.type)


def ways_to(survey: Survey, fleet: Sequence[Vehicle], incidents: list[int], progress: Progress) -> list[list[Way]]:
    """For each incident, the way of each vehicle that it accepts."""
    found: dict[int, list[Way]] = {index: [] for index in incidents}
    for kind, access in survey.access.items():
        own = [vehicle for vehicle in fleet if vehicle.type.kind is kind]
        for index, way in _ways_of_kind(survey, access, own, incidents, progress):
            found[index].append(way)
    return list(found.values())


def _ways_of_kind(
    survey: Survey, access: Access, fleet: list[Vehicle], incidents: list[int], progress: Progress
) -> Iterator[tuple[int, Way]]:
    request = survey.parted
    services = {v: access.service(survey.homes[v.name], v.type) for v in fleet if v.name in survey.homes}
    stops: dict[tuple[int, int, int], Spots] = {}  # by piece, incident and spot, which is -1 where none is allowed
    for service in services.values():
        for index in filter(access.is_surveyed.__getitem__, incidents):
            progress.check()
            key = piece, _, spot = access.piece_of(service.hub), index, int(service.spot[index])
            if key not in stops:
                point = np.array(request.incidents[index].position)
                if stop := access.spots.where([spot]) if spot >= 0 else access.space.nearest_on(piece, point):
                    stops[key] = stop
    movers = {vehicle: (survey.mover(vehicle), survey.mover(vehicle).in_still_air()) for vehicle in services}
    distinct = list(dict.fromkeys(mover for pair in movers.values() for mover in pair))
    round_trips = access.round_trips_to(joined(stops.values()), distinct, progress) if stops else {}
    column_of = {key: column for column, key in enumerate(stops)}

    for vehicle, index in product(fleet, incidents):
        progress.check()
        incident = request.incidents[index]
        spec = vehicle.type
        if not incident.accepts(vehicle):
            continue
        if vehicle not in services:
            yield index, Way(vehicle)
            continue
        hub = services[vehicle].hub
        point = np.array(incident.position)
        key = access.piece_of(hub), index, int(services[vehicle].spot[index])
        if key not in stops:
            trip_m = 2 * (math.dist(vehicle.base.position, point) - 2 * request.settings.approach_m)
            used = trip_m / movers[vehicle][0].longest_trip_m(math.inf)
            way = Way(vehicle, trip_m, used, used, has_stop=True, is_measured=False)
            leg_min = trip_m / 2 / movers[vehicle][0].top_metres_per_min
            yield index, replace(way, out_min=leg_min, back_min=leg_min)
            continue
        windy, still = (round_trips[mover].where(hub, [column_of[key]]) for mover in movers[vehicle])
        used, still_used = (float(one.battery_used(spec, [incident])[0]) for one in (windy, still))
        xy = stops[key].xy
        has_stop = key[2] >= 0
        walks_m = (0.0, 0.0) if has_stop else (math.dist(xy[0], point), float(survey.walks.in_damage_m(point, xy)[0]))
        way = Way(vehicle, float(windy.metres[0]), used, still_used, *walks_m, has_stop, stop=xy[0])
        yield index, _timed(way, windy)


def _timed(way: Way, outing: RoundTrips) -> Way:
    minutes, out_min, back_min = (float(column[0]) for column in outing[1:])
    out_share = out_min / (out_min + back_min) if 0 < out_min + back_min < math.inf else 0.5
    return replace(way, out_min=minutes * out_share, back_min=minutes * (1 - out_share))


def obstacle_in_the_way(access: Access, way: Way, point: np.ndarray, approach_m: float) -> Feature | None:
    """The one that holds the incident, else one between it and the stop, else one that forces too long a detour."""
    if way.stop is None:
        return None
    base = np.array(way.vehicle.base.position)
    if not way.has_stop:
        if around := obstacle_around(access.limits, point, approach_m):
            return around
        line = np.array([way.stop, point])
    elif not way.in_range and 2 * math.dist(base, way.stop) <= way.vehicle.type.range_km * 1000:
        line = np.array([base, way.stop])
    else:
        return None
    return obstacle_across(access.limits, line)
