"""The rule that a stop is what its incident asks for: in place, load, vehicle, stay, priority and deadline."""

from __future__ import annotations

import math
from collections.abc import Iterator

from ..model.plan import Plan, Stop, Trip
from ..model.request import Incident, Request
from ..model.settings import Kind
from ..support.text import tr
from .parts import SLACK_KG
from .stops import BEARING_SLACK, SLACK_M, SLACK_MIN, Fault, stops_ahead


def incident_faults(plan: Plan, request: Request, from_min: float) -> Iterator[Fault]:
    """Of the stops whose incidents the request has. An incident may have changed since an earlier plan served it."""
    incidents = {incident.name: incident for incident in request.incidents}
    for trip, stop in stops_ahead(plan, max(from_min, plan.planned_min)):
        if incident := incidents.get(stop.incident):
            yield from (("incident", trip, stop, what) for what in _differences(trip, stop, incident))


def _differences(trip: Trip, stop: Stop, incident: Incident) -> Iterator[str]:
    name = incident.name
    if (gap_m := _misplaced_m(stop, incident)) > SLACK_M + BEARING_SLACK * stop.walk_m:
        yield tr("looks for {incident} {gap:.0f} m from where it is.").format(incident=name, gap=gap_m)
    demand_kg = incident.demand_kg * incident.parts
    if stop.parts == 1 and abs(stop.demand_kg - demand_kg) > SLACK_KG:  # parts are added up in `parts.py`
        what = tr("brings {load:g} kg to {incident}, which needs {demand:g} kg.")
        yield what.format(load=stop.demand_kg, incident=name, demand=demand_kg)
    if not incident.is_for(trip.vehicle, trip.type_name, trip.kind):
        needs = incident.needs.value if isinstance(incident.needs, Kind) else incident.needs
        yield tr('serves {incident}, which needs "{needs}".').format(incident=name, needs=needs)
    if (stay_min := stop.leave_min - stop.arrive_min) < incident.service_min - SLACK_MIN:
        what = tr("stays {stay:.2f} min at {incident}, which needs {service:g} min.")
        yield what.format(stay=stay_min, incident=name, service=incident.service_min)
    if stop.priority != incident.priority:
        what = tr("takes {incident} for priority {said}, and it has priority {priority}.")
        yield what.format(incident=name, said=stop.priority, priority=incident.priority)
    said_min, due_min = (math.inf if one is None else one for one in (stop.deadline_min, incident.deadline_min))
    if not math.isclose(said_min, due_min, abs_tol=SLACK_MIN):
        what = tr("has another deadline for {incident} than the incident has. Stop: {said}; incident: {due}.")
        yield what.format(incident=name, said=_minute(stop.deadline_min), due=_minute(incident.deadline_min))


def _misplaced_m(stop: Stop, incident: Incident) -> float:
    """How far from its incident the walk ends. Without a bearing, only its length can be compared."""
    if stop.walk_deg is None:
        return abs(math.dist(stop.position, incident.position) - stop.walk_m)
    return math.dist(stop.incident_position, incident.position)


def _minute(minute: float | None) -> str:
    return tr("none") if minute is None else f"{minute:g} min"
