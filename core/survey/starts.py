"""Which piece of ground or road the vehicles of each base start from, and what the analyst is told about it."""

from __future__ import annotations

import math
from collections.abc import Mapping

import numpy as np

from ..model.request import Base, Request, VehicleType
from ..model.settings import Kind
from ..routing.problem import LOAD_SLACK_KG
from ..support.progress import Progress
from ..vehicles.movers import Mover
from .access import Access, Service
from .base_warnings import (
    beyond_obstacle_warning,
    cut_off_by,
    cut_off_warning,
    grounded_warning,
    no_start_warning,
    no_stop_on_roads_warning,
    wind_warning,
)
from .blockers import obstacle_around

VehicleGroup = tuple[VehicleType, Base]


def servable(request: Request, spec: VehicleType, service: Service) -> np.ndarray:
    demand_kg = np.array([incident.demand_kg for incident in request.incidents])
    stays_down = Mover.of(spec, request).stays_down
    is_wanted = request.accepting([vehicle for vehicle in request.vehicles if vehicle.type == spec])
    return service.fits & is_wanted & (not stays_down) & (demand_kg <= spec.payload_kg + LOAD_SLACK_KG)


def choose_starts(request: Request, access: Mapping[Kind, Access], progress: Progress) -> dict[VehicleGroup, int]:
    """The hub that serves the most incidents, and the nearest among equals.

    Those that no other vehicle is sure to serve count first, so that a new vehicle or more range cannot draw the
    fleet away from them.
    """
    groups = dict.fromkeys((vehicle.type, vehicle.base) for vehicle in request.vehicles)
    options = {
        (spec, base): {hub: servable(request, spec, access[spec.kind].service(hub, spec)) for hub in hubs}
        for spec, base in groups
        if (hubs := access[spec.kind].starts[base])
    }
    chosen = {group: list(own)[np.argmax([mask.sum() for mask in own.values()])] for group, own in options.items()}

    def sure(group: VehicleGroup) -> np.ndarray:
        return options[group][chosen[group]] * (0 if group[0].max_trips else 1)

    servers = sum(map(sure, chosen))
    for group in 2 * [group for group, own in options.items() if len(own) > 1]:
        servers -= sure(group)
        scores = {hub: ((mask & (servers == 0)).sum(), mask.sum()) for hub, mask in options[group].items()}
        chosen[group] = max(scores, key=scores.__getitem__)
        servers += sure(group)
    warnings = (_warning(request, access[group[0].kind], group, chosen.get(group)) for group in groups)
    for warning in dict.fromkeys(filter(None, warnings)):
        progress.warn(warning)
    return chosen


def _warning(request: Request, access: Access, group: VehicleGroup, hub: int | None) -> str:
    (spec, base) = group
    on_roads = request.surroundings.roads is not None
    if spec.airframe and access.movers[spec].stays_down:
        return wind_warning(spec.name, request.settings.wind_ms, spec.airframe.max_wind_ms)
    if hub is None:
        approach_m = request.settings.approach_m
        if len(access.space.spots_on_the_way(np.array(base.position), approach_m).xy):
            return no_stop_on_roads_warning(base.name, approach_m)
        if spec.kind is Kind.UAV and (zone := obstacle_around(access.limits, np.array(base.position), approach_m)):
            return grounded_warning(zone, base, request.settings)
        return no_start_warning(spec.kind, on_roads, base.name, approach_m)
    way = np.array([base.position, access.hubs[hub].xy[0]])
    if math.dist(*way) > 1:
        # A base inside an obstacle is usual: it is a building. One that lies in between is not.
        around_base = [found.obstacle for found in access.limits.intrusions(way[:1]) if not found.gap_m]
        for found in access.limits.intrusions(way):
            if not found.gap_m and found.obstacle not in around_base:
                return beyond_obstacle_warning(base.name, spec.name, math.dist(*way), found.obstacle)
    around = [
        (incident.position, pieces)
        for incident, pieces in zip(request.incidents, access.pieces_near)
        if pieces
        and math.dist(incident.position, base.position) <= access.movers[spec].longest_trip_m(spec.range_km) / 2
    ]
    unreached = [position for position, pieces in around if access.piece_of(hub) not in pieces]
    if len(unreached) <= len(around) / 2:
        return ""
    cause = cut_off_by(access.limits, way[1], unreached, request.settings) if spec.kind is Kind.UAV else ""
    return f"{cut_off_warning(spec.kind, base.name, len(around) - len(unreached), len(around))} {cause}".rstrip()
