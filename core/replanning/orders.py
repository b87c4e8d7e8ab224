"""What a coordinator has decided about single incidents: that one is cancelled, or goes to one vehicle."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import replace

from ..intake.roster import Roster
from ..intake.values.fields import listed
from ..model.happened import is_reached
from ..model.parameters import called
from ..model.plan import Plan, Status
from ..model.request import Request
from ..model.settings import Kind
from ..support.errors import InputError
from ..support.progress import Progress
from ..support.text import tr
from .identity import known_vehicle, named_as_before
from .news import News

_KINDS = {kind.value: kind for kind in Kind}


def with_orders(request: Request, roster: Roster) -> Request:
    cancelled = set(roster.cancelled)
    needs = {name: _KINDS.get(vehicle, vehicle) for name, vehicle in roster.assigned.items()}
    incidents = (replace(one, needs=needs[one.name]) if one.name in needs else one for one in request.incidents)
    return replace(
        request,
        incidents=tuple(one for one in incidents if one.name not in cancelled),
        rejected=tuple(row for row in request.rejected if row.incident not in cancelled),
    )


def noted(
    roster: Roster,
    cancelled: Sequence[str],
    assigned: Mapping[str, str],
    news: News,
    previous: Plan,
    request: Request,
    progress: Progress,
) -> Roster:
    """`news.lost` are all the vehicles lost so far. An empty assignment clears the one before."""
    known = [*roster.names(), *(stop.incident for stop in previous.stops)]
    fleet = named_as_before(request.vehicles, previous, news.lost)
    out = {*news.lost, *(trip.vehicle for trip in previous.trips if trip.status is not Status.OK)}
    groups = {name.casefold(): name for name in (*(vehicle.type.name for vehicle in fleet), *_KINDS)}
    able = {*groups.values(), *(vehicle.name for vehicle in fleet if vehicle.name not in out)}
    failed = {name.casefold() for name in news.failed}
    reached = {
        s.incident for s in previous.stops if is_reached(s, news.now_min) and s.incident.casefold() not in failed
    }
    dropped = [_known_incident(name, "CANCELLED", known) for name in cancelled]
    given = {}
    for name, text in assigned.items():
        incident = _known_incident(name, "ASSIGNED", known)
        vehicle = given[incident] = text and (
            groups.get(text.casefold()) or known_vehicle(text, "ASSIGNED", previous, fleet)
        )
        if vehicle and vehicle not in able:
            message = tr("{incident} cannot be assigned to {vehicle}, which is out of service. Choose another vehicle.")
            raise InputError(message.format(incident=incident, vehicle=vehicle))
        if vehicle and incident in (*roster.cancelled, *dropped):
            message = tr("{incident} is cancelled, so it cannot be assigned. Give it as a new incident with a new id.")
            raise InputError(message.format(incident=incident))
    if late := [name for name in (*dropped, *filter(given.get, given)) if name in reached]:
        message = tr(
            "By the plan, {incidents} has been reached already. If that delivery was not made, mark it failed."
        )
        progress.warn(message.format(incidents=listed(late)))
    orders = {incident: vehicle for incident, vehicle in {**roster.assigned, **given}.items() if vehicle}
    if freed := [incident for incident, vehicle in orders.items() if vehicle not in able and incident not in reached]:
        message = tr("The vehicle that was assigned to {incidents} is out of service, so any other may go.")
        progress.alert(message.format(incidents=listed(freed)))
    orders = {incident: vehicle for incident, vehicle in orders.items() if vehicle in able}
    return replace(roster, cancelled=list(dict.fromkeys([*roster.cancelled, *dropped])), assigned=orders)


def _known_incident(name: str, parameter: str, known: Sequence[str]) -> str:
    found = {own for own in known if own == name} or {own for own in known if own.casefold() == name.casefold()}
    if len(found) != 1:
        message = tr('{parameter} names "{name}", which is no incident of the operation. Check its id.')
        raise InputError(message.format(parameter=called(parameter), name=name))
    return found.pop()
