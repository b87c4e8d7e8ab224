"""Advice in the middle of an operation: what is left to do, and which vehicles can take a change."""

from __future__ import annotations

from collections import Counter
from collections.abc import Collection, Sequence
from dataclasses import replace

from ..model.plan import Plan, Status
from ..model.request import Incident, Request, Vehicle
from ..model.rides import out_with_carriers
from ..replanning.identity import named_as_before
from ..support.errors import InputError
from ..support.text import tr
from .changes import Change, numbered, posting_of

_CRUMB_KG = 1e-6


def out_of_service(plan: Plan, lost: Collection[str]) -> set[str]:
    stopped = {trip.vehicle for trip in plan.trips if trip.status is not Status.OK}
    return {*lost, *stopped, *out_with_carriers(plan.trips), *(name for trip in plan.trips for name in trip.known_lost)}


def what_is_left(request: Request, plan: Plan, now_min: float, out: Collection[str]) -> Request:
    """As a new plan that starts now, with every vehicle in service at its base."""
    done = [stop for trip in plan.trips if trip.depart_min < now_min for stop in trip.stops]
    done = [stop for stop in done if stop.arrive_min <= now_min]
    served, brought_kg = {stop.incident for stop in done if stop.parts == 1}, dict[str, float]()
    for stop in done:
        brought_kg[stop.incident] = brought_kg.get(stop.incident, 0) + stop.demand_kg
    in_service = [vehicle for vehicle in request.vehicles if vehicle.name not in out]
    order = list(posting_of(in_service))
    in_service.sort(key=lambda vehicle: order.index((vehicle.type, vehicle.base)))
    fleet = numbered((vehicle.type, vehicle.base) for vehicle in in_service)
    names = dict.fromkeys((name.casefold() for name in out), "\0")  # what needs a lost vehicle gets no other
    names.update({old.name.casefold(): new.name for old, new in zip(in_service, fleet)})

    def left_of(one: Incident) -> Incident:
        return replace(
            one,
            demand_kg=one.demand_kg - brought_kg.get(one.name, 0),
            deadline_min=None if one.deadline_min is None else one.deadline_min - now_min,
            needs=names.get(str(one.needs).casefold(), one.needs),
        )

    served |= {one.name for one in request.incidents if brought_kg.get(one.name, -1) >= one.demand_kg - _CRUMB_KG}
    return replace(
        request,
        incidents=tuple(left_of(one) for one in request.incidents if one.name not in served),
        rejected=tuple(row for row in request.rejected if row.incident not in served),
        vehicles=fleet,
    )


def changed_fleet(
    fleet: Sequence[Vehicle], change: Change, plan: Plan, now_min: float, out: Collection[str]
) -> tuple[list[Vehicle], list[Vehicle]]:
    """The whole fleet in its order, under the plan's names, and those of it that are moved or new.

    A vehicle that has been out keeps its base: its past trips are known by it.
    """
    vehicles = named_as_before(fleet, plan, out)
    begun = [trip for trip in plan.trips if trip.depart_min < now_min]
    tied = {*out, *(name for trip in begun for name in (trip.vehicle, *trip.riders))}
    trip_count, arriving = Counter(trip.vehicle for trip in plan.trips), []
    for spec, origin, target, number, *_ in change.moves:
        free = [i for i, one in enumerate(vehicles) if (one.type, one.base) == (spec, origin) and one.name not in tied]
        if len(free) < number:
            message = tr(
                "This advice moves {count} × {type} from {base}, but those there that have not been out yet are only "
                "{free}. An operation cannot give a new base to a vehicle that has left its own. Once they have "
                "moved, start a new plan with the best fleet and the best bases."
            )
            raise InputError(message.format(count=number, type=spec.name, base=origin.name, free=len(free)))
        for index in sorted(free, key=lambda index: (trip_count[vehicles[index].name], -index))[:number]:
            vehicles[index] = replace(vehicles[index], base=target)
            tied.add(vehicles[index].name)
            arriving.append(index)
    if change.added:
        taken, squads = {*out, *trip_count, *(one.name for one in vehicles)}, [(one.type, one.base) for one in fleet]
        more = numbered([*squads, *[change.added] * (len(taken) + 1)])[len(fleet) :]
        arriving.append(len(vehicles))
        vehicles.append(next(one for one in more if one.name not in taken))
    vehicles = [replace(one, type=change.retyped(one.type)) for one in vehicles]
    return vehicles, [vehicles[index] for index in arriving]
