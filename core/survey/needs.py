"""What it would take for each type of vehicle to serve an incident that the plan leaves out."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..model.request import Feature, Vehicle
from ..paths.network import Spots, joined
from ..support.progress import Progress
from .access import RANGE_RESERVE_M, Access
from .survey import Survey


@dataclass(frozen=True)
class Way:
    """A vehicle's best way to an incident, whatever its limits."""

    vehicle: Vehicle
    trip_m: float = math.inf  # there and back; inf when it cannot leave its base
    walk_m: float = 0.0
    damage_walk_m: float = 0.0
    has_stop: bool = False  # within APPROACH and MAX_DAMAGE_WALK
    is_measured: bool = True  # else the incident is so far out that `trip_m` is the straight line
    stop: np.ndarray | None = None

    @property
    def in_range(self) -> bool:
        return self.trip_m <= self.vehicle.type.range_km * 1000 - RANGE_RESERVE_M


def ways_to(survey: Survey, fleet: Sequence[Vehicle], incidents: list[int], progress: Progress) -> list[list[Way]]:
    """For each incident, the way of each vehicle that is of the kind that it needs."""
    found: list[list[Way]] = [[] for _ in incidents]
    for kind, access in survey.access.items():
        own = [vehicle for vehicle in fleet if vehicle.type.kind is kind]
        services = {v.name: access.service(survey.homes[v.name], v.type) for v in own if v.name in survey.homes}
        beyond: dict[tuple[int, int], Spots] = {}  # by piece and incident: the nearest spot, where none is allowed
        for one in services.values():
            for index in (i for i in incidents if one.spot[i] < 0 and access.is_surveyed[i]):
                progress.check()
                key = access.piece_of(one.hub), index
                point = np.array(survey.request.incidents[index].position)
                if key not in beyond and (spot := access.space.nearest_on(key[0], point)):
                    beyond[key] = spot
        metres = access.metres_to(joined(beyond.values()), progress)[:, len(access.hubs) :] if beyond else None
        column_of = {key: column for column, key in enumerate(beyond)}
        for ways, index in zip(found, incidents):
            progress.check()
            incident = survey.request.incidents[index]
            point = np.array(incident.position)
            for vehicle in own if incident.needs in (None, kind) else []:
                service = services.get(vehicle.name)
                if service is None:
                    ways.append(Way(vehicle))
                elif service.spot[index] >= 0:
                    stop = access.spots.xy[service.spot[index]]
                    ways.append(Way(vehicle, float(service.trip_m[index]), has_stop=True, stop=stop))
                elif metres is not None and (key := (access.piece_of(service.hub), index)) in beyond:
                    stop, trip_m = beyond[key].xy, 2 * float(metres[service.hub, column_of[key]])
                    in_damage_m = float(survey.walks.in_damage_m(point, stop)[0])
                    ways.append(Way(vehicle, trip_m, math.dist(stop[0], point), in_damage_m, stop=stop[0]))
                else:
                    straight_m = math.dist(vehicle.base.position, point) - 2 * survey.request.settings.approach_m
                    ways.append(Way(vehicle, 2 * straight_m, has_stop=True, is_measured=False))
    return found


def obstacle_in_the_way(access: Access, way: Way, point: np.ndarray) -> Feature | None:
    """The one that holds the incident, else one between it and the stop, else one that forces too long a detour."""
    if way.stop is None:
        return None
    base = np.array(way.vehicle.base.position)
    if not way.has_stop:
        lines = [point[None], np.array([way.stop, point])]
    elif not way.in_range and 2 * math.dist(base, way.stop) <= way.vehicle.type.range_km * 1000:
        lines = [np.array([base, way.stop])]
    else:
        return None
    for line in lines:
        if found := access.limits.intrusions(line):
            return min(found, key=lambda one: (one.gap_m, -one.obstacle.shape.length)).obstacle
    return None
