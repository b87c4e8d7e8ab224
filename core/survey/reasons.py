"""Why an incident is not served, in a sentence with the figures and the remedy."""

from __future__ import annotations

import math
from collections.abc import Collection

from ..model.mission import Incident, Vehicle
from ..model.plan import Reason, Unserved
from ..model.settings import Kind
from ..routing.problem import LOAD_SLACK_KG
from ..text import tr
from .access import RANGE_RESERVE_M
from .survey import Survey


def unserved(survey: Survey, served: Collection[str]) -> list[Unserved]:
    going = {vehicle.name for vehicle in survey.vehicles}
    stranded = {name for name, resume in survey.resumes.items() if resume.position and name not in going}
    fleet = list({(v.type, v.base): v for v in survey.mission.vehicles if v.name not in stranded}.values())
    return [
        Unserved(one.name, *_explain(survey, fleet, index, one), one.position, one.fields, priority=one.priority)
        for index, one in enumerate(survey.mission.incidents)
        if one.name not in served
    ]


def _explain(survey: Survey, fleet: list[Vehicle], index: int, incident: Incident) -> tuple[Reason, str]:
    fitting = [vehicle for vehicle in fleet if incident.needs in (None, vehicle.type.kind)]
    if not fitting:
        return Reason.NO_VEHICLE, _no_vehicle(incident.needs)
    strong = [vehicle for vehicle in fitting if incident.demand_kg <= vehicle.type.payload_kg + LOAD_SLACK_KG]
    if not strong:
        return Reason.TOO_HEAVY, tr(
            "It needs {demand:g} kg, and the largest payload is {payload:g} kg. "
            "Split the delivery or add a stronger vehicle."
        ).format(demand=incident.demand_kg, payload=max(vehicle.type.payload_kg for vehicle in fitting))

    trip_m = {vehicle: _round_trip_m(survey, vehicle, index, incident) for vehicle in fitting}
    arriving = [v for v in fitting if trip_m[v] <= v.type.range_km * 1000 - RANGE_RESERVE_M]
    if any(vehicle in strong for vehicle in arriving):
        return Reason.FLEET_FULL, tr(
            "A trip of {length:.1f} km could serve it, but the trips that the fleet may make are used up. "
            "Raise MAX_TRIPS or add vehicles."
        ).format(length=min(trip_m[vehicle] for vehicle in arriving if vehicle in strong) / 1000)
    if arriving:
        return Reason.TOO_HEAVY, tr(
            "It needs {demand:g} kg. The vehicles that can get there carry at most {payload:g} kg, and the "
            "stronger ones have no way there within their range. Split the delivery or add a stronger vehicle."
        ).format(demand=incident.demand_kg, payload=max(vehicle.type.payload_kg for vehicle in arriving))
    closest = min(fitting, key=lambda v: (math.isinf(trip_m[v]), v not in strong, trip_m[v] / v.type.range_km))
    if math.isfinite(trip_m[closest]):
        return Reason.OUT_OF_RANGE, tr(
            "There and back from base {base} is at least {length:.2f} km, and {vehicle} has a range of {range:g} km. "
            "Add a nearer base or a vehicle with more range."
        ).format(
            base=closest.base.name,
            length=trip_m[closest] / 1000,
            vehicle=closest.type.name,
            range=closest.type.range_km,
        )
    return Reason.NO_ACCESS, tr(
        "No vehicle can get within {approach:g} m of it from a base. "
        "Raise APPROACH, lower the clearance, or check the obstacles, roads and area around it."
    ).format(approach=survey.mission.settings.approach_m)


def _no_vehicle(needs: Kind | None) -> str:
    if needs is None:
        return tr("No vehicle is left in service. Add vehicles to the fleet.")
    message = tr("It needs a {kind}, and the fleet has none in service. Add one, or empty its needs field.")
    return message.format(kind=needs.value.upper())


def _round_trip_m(survey: Survey, vehicle: Vehicle, index: int, incident: Incident) -> float:
    """Inf when there is no way. The ground beyond a vehicle's reach is unknown, so there it is the straight line."""
    access = survey.access[vehicle.type.kind]
    if vehicle.name not in access.homes:
        return math.inf
    if access.in_reach[index]:
        return 2 * float(access.hub_metres[access.homes[vehicle.name], index])
    straight_m = math.dist(vehicle.base.position, incident.position) - 2 * survey.mission.settings.approach_m
    return 2 * straight_m
