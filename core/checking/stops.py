"""The walk and the lateness of each stop, worked out afresh: the figures that a plan carries may be out of date."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import replace
from functools import cached_property

import numpy as np

from ..intake.values.fields import listed
from ..model.happened import is_reached
from ..model.parameters import labelled
from ..model.plan import LONG_DAMAGE_WALK_M, XY, Plan, Stop, Trip
from ..model.request import Incident, Request
from ..model.settings import Settings
from ..schedule.retiming import lateness
from ..support.text import tr
from ..survey.walks import StopWalks

Fault = tuple[str, Trip, Stop, str]  # the rule, the trip, the stop and what is wrong
SLACK_MIN = 0.02
SLACK_M = 1.0
_WALK_SLACK_MIN = 0.04
_DAMAGE_SLACK_M = 0.05
# A saved bearing counts from the north of another projection. That matters to a walk along the edge of damage.
BEARING_SLACK = math.radians(0.25)
_TURNS = np.exp(1j * BEARING_SLACK * np.linspace(-1, 1, 11))


def stops_ahead(plan: Plan, from_min: float) -> list[tuple[Trip, Stop]]:
    """Those that can still be changed. A crew that has arrived finishes its work."""
    return [
        (trip, stop) for trip in plan.trips for stop in trip.stops if not is_reached(stop, from_min) or from_min <= 0
    ]


class MeasuredWalks:
    """A walk ends at the request's incident, or without one where the stop's distance and bearing lead."""

    def __init__(self, request: Request) -> None:
        self._damage = request.surroundings.damage
        self._positions = {incident.name: incident.position for incident in request.incidents}

    @cached_property
    def _walks(self) -> StopWalks:
        return StopWalks(self._damage)

    def end_of(self, stop: Stop) -> XY | None:
        """None if the plan was saved without bearings."""
        if stop.incident in self._positions:
            return self._positions[stop.incident]
        return None if stop.walk_deg is None and stop.walk_m > SLACK_M else stop.incident_position

    def length_m(self, stop: Stop) -> float:
        end = self.end_of(stop)
        return stop.walk_m if end is None else math.dist(stop.position, end)

    def in_damage_m(self, stop: Stop, harmless_m: float) -> float:
        """A walk that is within `harmless_m` at a bearing as good as its own is measured at that one."""
        end = self.end_of(stop)
        if end is None:
            return stop.walk_damage_m
        if self.length_m(stop) <= harmless_m:
            return 0.0
        start = np.array(stop.position)
        straight_m = float(self._walks.in_damage_m(start, np.array([end]))[0])
        if straight_m <= harmless_m:
            return straight_m
        steps = complex(*(end - start)) * _TURNS
        least_m = float(self._walks.in_damage_m(start, start + np.c_[steps.real, steps.imag]).min())
        return least_m if least_m <= harmless_m else straight_m


def _still_planned(plan: Plan, request: Request) -> tuple[Incident, ...]:
    """An incident that was served before the latest re-plan may have been changed since."""
    planned = {stop.incident for _, stop in stops_ahead(plan, plan.planned_min)}
    return tuple(one for one in request.incidents if one.name in planned)


def _walks_of(plan: Plan, request: Request) -> MeasuredWalks:
    return MeasuredWalks(replace(request, incidents=_still_planned(plan, request)))


def stop_faults(plan: Plan, request: Request, from_min: float) -> Iterator[Fault]:
    settings = request.settings
    walks = _walks_of(plan, request)
    incidents = {incident.name: incident for incident in _still_planned(plan, request)}
    for trip, stop in stops_ahead(plan, from_min):
        yield from _time_faults(trip, stop, incidents.get(stop.incident), walks.length_m(stop), settings)
        if (walk_m := walks.length_m(stop)) > settings.approach_m + SLACK_M:
            what = tr("stops {walk:.0f} m from {incident}; the limit is {limit:g} m.")
            yield "stop", trip, stop, what.format(walk=walk_m, incident=stop.incident, limit=settings.approach_m)
        harmless_m = settings.max_damage_walk_m + _DAMAGE_SLACK_M
        if (damage_m := walks.in_damage_m(stop, harmless_m)) > harmless_m:
            what = tr("leaves {walk:.0f} m of the walk to {incident} in damage; the limit is {limit:g} m.")
            what = what.format(walk=damage_m, incident=stop.incident, limit=settings.max_damage_walk_m)
            yield "stop", trip, stop, what
        late_min = lateness(stop.arrive_min, stop.deadline_min)
        if stop.deadline_min is not None and abs(late_min - stop.late_min) > SLACK_MIN:
            what = tr("reaches {incident} {late:.2f} min after its deadline, and the plan says {said:.2f} min.")
            yield "timing", trip, stop, what.format(incident=stop.incident, late=late_min, said=stop.late_min)


def _time_faults(
    trip: Trip, stop: Stop, incident: Incident | None, walk_m: float, settings: Settings
) -> Iterator[Fault]:
    """Without its incident, a stop is held to the earliest time that it was saved with, and to the walk alone."""
    earliest_min = (incident or stop).earliest_min
    if earliest_min is not None and stop.arrive_min < earliest_min - SLACK_MIN:
        what = tr("reaches {incident} at minute {minute:.2f}, before its earliest time, minute {limit:g}.")
        yield "earliest", trip, stop, what.format(incident=stop.incident, minute=stop.arrive_min, limit=earliest_min)
    walk_min = settings.walk_min(trip.kind, walk_m)
    needed_min = walk_min + (incident.service_min if incident else 0.0)
    if walk_min and (stay_min := stop.leave_min - stop.arrive_min) < needed_min - _WALK_SLACK_MIN:
        what = tr(
            "stays {stay:.2f} min at {incident}, and needs {needed:.2f} min with the walk of {walk:.0f} m and back."
        )
        yield "walk", trip, stop, what.format(stay=stay_min, incident=stop.incident, needed=needed_min, walk=walk_m)


def worsened_walks(plan: Plan, request: Request, from_min: float) -> Iterator[tuple[Trip, str]]:
    """Long walks through damage that break no limit, but of which the plan does not tell their crews."""
    walks = _walks_of(plan, request)
    for trip, stop in stops_ahead(plan, from_min):
        known_m = max(LONG_DAMAGE_WALK_M, stop.walk_damage_m + SLACK_M)
        if known_m < (damage_m := walks.in_damage_m(stop, known_m)) <= request.settings.max_damage_walk_m:
            message = tr(
                "{vehicle}, trip {trip}: {walk:.0f} m of the walk to {incident} now lie in damage, and the plan says "
                "{said:.0f} m."
            )
            figures = {"walk": damage_m, "incident": stop.incident, "said": stop.walk_damage_m}
            yield trip, message.format(vehicle=trip.vehicle, trip=trip.number, **figures)


def stays_without_service(plan: Plan, request: Request, from_min: float) -> Iterator[str]:
    known = {incident.name for incident in request.incidents}
    walked = (stop for trip, stop in stops_ahead(plan, from_min) if request.settings.walk_min(trip.kind, stop.walk_m))
    if names := list(dict.fromkeys(stop.incident for stop in walked if stop.incident not in known)):
        message = labelled(
            tr("The stays at {incidents} are tested for the walk alone. To add the service time, give {INCIDENTS}.")
        )
        yield message.format(incidents=listed(names))


def unmeasured_walks(plan: Plan, request: Request, from_min: float) -> Iterator[str]:
    walks = _walks_of(plan, request)
    names = [stop.incident for _, stop in stops_ahead(plan, from_min) if walks.end_of(stop) is None]
    if names and request.surroundings.damage:
        message = tr(
            "The walks to {incidents} were not tested against the damage, because their stops have no bearing in "
            "walk_deg. Look at them on the map, or re-plan."
        )
        yield message.format(incidents=listed(list(dict.fromkeys(names))))
