"""The rules of the clock that a crew would break if it left early or came back late."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from ..model.daylight import daylight_min, lonlat_of
from ..model.happened import is_done
from ..model.plan import XY, Plan, Span, Trip
from ..model.settings import Kind
from ..support.text import tr
from .clock_words import clock, given_time
from .near_zones import NearZone

_EARLY_MIN = 10.0
_SLACK_MIN = 0.02
_POLAR_DAY_MIN = 24 * 60.0


class _Bar(NamedTuple):
    lifted_min: float
    met_min: float  # when the trip first needs it lifted
    why: str


def why_not_sooner(
    plan: Plan,
    trip: Trip,
    span_min: Span,
    zones: Sequence[NearZone],
    origin_lonlat: XY | None = None,
    early_min: float = _EARLY_MIN,
) -> str:
    """A sentence on the tightest rule in that part of the trip, or nothing. The sun needs the origin."""
    bars = list(_on_the_way(plan, trip, span_min[0], zones))
    if origin_lonlat and span_min[0] <= trip.depart_min:
        bars += _at_departure(plan, trip, origin_lonlat)
    tight = [
        bar
        for bar in bars
        if span_min[0] - _SLACK_MIN <= bar.met_min <= span_min[1] + _SLACK_MIN
        and bar.lifted_min > max(plan.planned_min, bar.met_min - early_min)
    ]
    return min(tight, key=lambda bar: bar.met_min - bar.lifted_min).why if tight else ""


def hours_of(plan: Plan, trip: Trip) -> Span:
    return plan.record.hours_min.get(trip.vehicle, (0.0, math.inf))


def daylight_of(plan: Plan, trip: Trip, origin_lonlat: XY) -> Span | None:
    """None if the trip needs none, or gets none."""
    if trip.kind is not Kind.UAV or not plan.record.margins.get("DAYLIGHT_ONLY"):
        return None
    lonlat = lonlat_of(trip.base_position, origin_lonlat)
    return daylight_min(plan.start_time, lonlat, min(plan.planned_min, trip.depart_min))


def end_sentences(plan: Plan, trip: Trip, origin_lonlat: XY) -> Iterator[str]:
    """By when it must be back."""
    if (until_min := hours_of(plan, trip)[1]) < math.inf:
        yield tr("Be back by {time}, when your hours end.").format(time=given_time(plan, until_min))
    daylight = daylight_of(plan, trip, origin_lonlat)
    if daylight and daylight[1] < trip.return_min + _POLAR_DAY_MIN:
        yield tr("Land by sunset, at {time}.").format(time=clock(plan, daylight[1]))


def not_before(plan: Plan, incident: str, earliest_min: float) -> str:
    return tr("Do not arrive at {incident} before {time}.").format(
        incident=incident, time=given_time(plan, earliest_min)
    )


def _on_the_way(plan: Plan, trip: Trip, from_min: float, zones: Sequence[NearZone]) -> Iterator[_Bar]:
    for stop in trip.stops:
        if stop.earliest_min and not is_done(stop, from_min):
            yield _Bar(stop.earliest_min, stop.arrive_min, not_before(plan, stop.incident, stop.earliest_min))
    for near in zones:
        for opened_min, enter_min in near.openings().items():
            message = tr("Keep out of {zone} until {time}.")
            yield _Bar(opened_min, enter_min, message.format(zone=near.zone.label, time=given_time(plan, opened_min)))


def _at_departure(plan: Plan, trip: Trip, origin_lonlat: XY) -> Iterator[_Bar]:
    from_min, _ = hours_of(plan, trip)
    yield _Bar(from_min, trip.depart_min, tr("Your hours begin at {time}.").format(time=given_time(plan, from_min)))
    if daylight := daylight_of(plan, trip, origin_lonlat):
        yield _Bar(daylight[0], trip.depart_min, tr("Sunrise is at {time}.").format(time=clock(plan, daylight[0])))
    pilots = plan.record.pilots.get(trip.base, plan.record.margins.get("PILOTS", 0))
    if trip.kind is not Kind.UAV or not pilots:
        return
    flights = (one for one in plan.trips if one.kind is Kind.UAV and one.base == trip.base)
    earlier = [one for one in flights if one.vehicle != trip.vehicle and one.depart_min < trip.depart_min]
    by_landing = sorted(earlier, key=lambda one: -one.return_min)
    if len(by_landing) >= pilots:
        landed = by_landing[int(pilots) - 1]
        why = tr("No pilot is free until {vehicle} has landed.").format(vehicle=landed.vehicle)
        yield _Bar(landed.return_min, trip.depart_min, why)
