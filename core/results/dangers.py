"""What is unsafe about the orders that the crews have, now that there is news."""

from __future__ import annotations

from collections.abc import Collection, Iterator
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from ..checking.check import Violation, violations
from ..checking.omissions import provenance_of
from ..checking.stops import SLACK_M, MeasuredWalks, stops_ahead
from ..intake.values.fields import listed
from ..model.plan import LONG_DAMAGE_WALK_M, Plan
from ..model.request import Request
from ..model.settings import ZONE_MARGIN_MIN
from ..separation.conflicts import conflicts, crowded_pads
from ..support.progress import Progress
from ..support.shapes import line_or_point
from ..support.text import tr
from .near_zones import hazard_name
from .time_limits import end_sentences

_MOST_HAZARDS = 4


class Danger(NamedTuple):
    minute: float
    trip: int
    why: str  # a sentence
    hazard: str = ""  # the names of those that the route meets
    is_on_foot: bool = False


def dangers(orders: Plan, request: Request, now_min: float, progress: Progress) -> dict[str, list[Danger]]:
    """By vehicle, the soonest first."""
    # A crew that is still on its way out of a hazard hears of it again.
    strict = replace(orders, trips=tuple(replace(trip, planned_min=0.0) for trip in orders.trips))
    faults = violations(strict, request, progress, now_min)
    reasons = _reasons()
    found: dict[str, list[Danger]] = {}
    for fault in faults:
        if fault.hazard:
            own = [_named(one, orders, request) for one in faults if one.hazard and one.vehicle == fault.vehicle]
            names = listed(list(dict.fromkeys(own)), _MOST_HAZARDS)
            why = tr("Your old route meets {hazard}.").format(hazard=names)
            found.setdefault(fault.vehicle, []).append(Danger(fault.minute, fault.trip, why, names))
        elif fault.rule in reasons:
            why = " ".join([reasons[fault.rule], *_limit(fault, orders, request)])
            found.setdefault(fault.vehicle, []).append(Danger(fault.minute, fault.trip, why))
    for vehicle, danger in _on_foot(orders, request, now_min):
        found.setdefault(vehicle, []).append(danger)
    return {vehicle: sorted(own) for vehicle, own in found.items()}


def _named(fault: Violation, orders: Plan, request: Request) -> str:
    """A timed zone has the times that the route meets. Several zones may share a name."""
    zones = request.surroundings.timed_zones if fault.rule == "timed_zone" else ()
    met = (
        (zone, span)
        for zone in zones
        if zone.label == fault.hazard
        for span in zone.in_force
        if span[0] - ZONE_MARGIN_MIN <= fault.minute <= span[1] + ZONE_MARGIN_MIN
    )
    names = (hazard_name(orders, replace(zone, in_force=(span,)), span) for zone, span in met)
    return next(names, fault.hazard)


def _limit(fault: Violation, orders: Plan, request: Request) -> list[str]:
    """By when a crew must now be back, if its old orders have it back later."""
    trip = next(trip for trip in orders.trips if (trip.vehicle, trip.number) == (fault.vehicle, fault.trip))
    if fault.rule not in ("hours", "daylight") or fault.minute <= trip.depart_min:
        return []
    return list(end_sentences(replace(orders, record=provenance_of(request, 0)), trip, request.origin_lonlat))


def _reasons() -> dict[str, str]:
    closed = tr("Your old route uses a road that is now closed.")
    heights = tr("Your old height is no longer safe.")
    return {
        "area": tr("Your old route leaves the area."),
        "roads": closed,
        "direction": closed,
        "range": tr("Your old route is beyond your range."),
        "battery": tr("Your battery would not last for your old route."),
        "payload": tr("Your old load is too heavy."),
        "wind": tr("The wind is too strong."),
        "earliest": tr("Your old times bring you to a stop too soon."),
        "hours": tr("Your old route does not fit the hours of duty."),
        "daylight": tr("Your old route would be flown in the dark."),
        "pilots": tr("Your old times leave you without a pilot."),
        "height": heights,
        "altitude": heights,
    }


def _on_foot(orders: Plan, request: Request, now_min: float) -> Iterator[tuple[str, Danger]]:
    walks = MeasuredWalks(request)
    harmless_m = min(LONG_DAMAGE_WALK_M, request.settings.max_damage_walk_m)
    for trip, stop in stops_ahead(orders, now_min):
        known_m = max(harmless_m, stop.walk_damage_m) + SLACK_M
        if (end := walks.end_of(stop)) and walks.in_damage_m(stop, known_m) > known_m:
            line = line_or_point(np.array([stop.position, end]))
            names = dict.fromkeys(one.label for one in request.surroundings.damage if one.shape.intersects(line))
            message = tr("The old walk to {incident} now crosses {hazard}.")
            why = message.format(incident=stop.incident, hazard=listed(list(names), _MOST_HAZARDS))
            yield trip.vehicle, Danger(stop.arrive_min, trip.number, why, is_on_foot=True)


def too_near(
    orders: Plan, plan: Plan, called: Collection[str], request: Request, now_min: float, progress: Progress
) -> dict[str, Danger]:
    """A change that is too small for a call may be what keeps two vehicles apart. These crews must hear of it."""
    found: dict[str, Danger] = {}
    while True:
        told = {*called, *found}
        trips = [trip for trip in plan.trips if trip.vehicle in told]
        trips += [trip for trip in orders.trips if trip.vehicle not in told]
        pairs = [meeting[:3] for meeting in conflicts(trips, request.settings, now_min, progress)]
        pairs += [meeting[:3] for meeting in crowded_pads(trips, request.settings.launch_gap_s, now_min)]
        for one, other, minute in sorted(pairs, key=lambda pair: pair[2]):
            for own, near in ((one, other), (other, one)):
                if own.vehicle not in told:
                    why = tr("Your old times bring you too near {vehicle}.").format(vehicle=near.vehicle)
                    found.setdefault(own.vehicle, Danger(minute, own.number, why))
        if found.keys() <= told:
            return found
