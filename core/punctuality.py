"""Separation delays trips. Where that breaks a rule of the clock, the draft is mended with more time in hand."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace

from .checking.carriers import Rides
from .checking.clock import clock_faults
from .checking.zones import TimedZones
from .drafting import Draft, bounded, drafted
from .model.happened import is_reached
from .model.plan import Plan, Status, Trip
from .model.request import Request
from .model.settings import Kind
from .routing.problem import owners_in
from .routing.solve import repaired
from .support.progress import Progress

_MOST_ROUNDS = 12
_LEAST_SLIP_MIN = 0.05  # it doubles with every round


def on_time(
    draft: Draft, apart: Callable[[Draft, Progress], Plan], request: Request, now_min: float, progress: Progress
) -> Plan:
    """`apart` makes a plan of a draft. What cannot be mended is left for the check to refuse."""
    survey = draft.survey
    lines = list[str]()
    for rounds in range(_MOST_ROUNDS):
        lines.clear()
        plan = apart(draft, replace(progress.part(min(rounds, 1), 1), on_info=lines.append))
        planned_min = {(trip.vehicle, trip.number): trip.return_min for trip in draft.trips}
        delays_min: dict[str, float] = {}
        for trip in _overrunning(plan, request, now_min):
            delay_min = trip.return_min - planned_min.get((trip.vehicle, trip.number), trip.return_min)
            delays_min.update({name: max(delay_min, delays_min.get(name, 0)) for name in (trip.vehicle, *trip.riders)})
        if not delays_min:
            break
        vehicles = [
            replace(routed, slip_min=max(routed.slip_min, delays_min[one.name]) + _LEAST_SLIP_MIN * 2**rounds)
            if one.name in delays_min
            else routed
            for one, routed in zip(survey.vehicles, survey.problem.vehicles)
        ]
        strict = replace(survey.problem, vehicles=vehicles)
        orders = draft.result.orders
        quiet = progress.part(1, 1)
        orders = repaired(replace(strict, prior=owners_in(orders, strict.size)), orders, quiet)
        result = bounded(survey, orders, quiet)
        survey.problem = strict
        draft = drafted(survey, result, request.settings.method, quiet)
    for line in lines:
        progress.info(line)
    return plan


def _overrunning(plan: Plan, request: Request, now_min: float) -> list[Trip]:
    """Of the trips that still have something to give up."""
    types = {vehicle.name: vehicle.type for vehicle in request.vehicles}
    faults = clock_faults(Rides(plan), {**dict.fromkeys(plan.by_vehicle()), **types}, request, now_min)
    found = [fault.trip for fault in faults if not fault.is_beyond_help]
    zones = TimedZones(request)
    for trip in plan.trips if request.surroundings.timed_zones else ():
        is_flown = trip.kind is Kind.UAV and trip.status is Status.OK
        has_work = is_flown and not all(is_reached(stop, now_min) for stop in trip.stops)
        if has_work and any(zones.entries(trip, max(now_min, trip.way_out_min))):
            found.append(trip)
    return found
