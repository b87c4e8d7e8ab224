"""The rules for when a vehicle may be out: its hours, the daylight, and the pilots of its base."""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping
from typing import NamedTuple

import numpy as np

from ..model.daylight import SUNSET_DEG, lonlat_of, sun_height_deg
from ..model.happened import has_begun, has_ended, is_reached
from ..model.plan import Plan, Status, Trip
from ..model.request import Base, Request, VehicleType
from ..model.rides import SLACK_MIN as ROUNDING_MIN
from ..model.settings import Kind
from ..support.text import tr
from .carriers import Rides

_SLACK_MIN = 0.015
_SUN_SLACK_DEG = 0.02  # a saved plan has its base in another projection
_SUN_STEP_MIN = 0.25
_MOST_SUN_STEPS = 20_000


class ClockFault(NamedTuple):
    rule: str
    trip: Trip
    minute: float
    what: str
    is_beyond_help: bool = False  # its re-plan found it under way, and no order could have kept the rule


def clock_faults(
    rides: Rides, types: Mapping[str, VehicleType | None], request: Request, from_min: float
) -> Iterator[ClockFault]:
    plan = rides.plan
    specs = {**{vehicle.name: vehicle.type for vehicle in request.vehicles}, **types}  # a rider may make no trip
    for trip in plan.trips:
        if trip.status is not Status.OK or (has_ended(trip, from_min) and from_min > 0):
            continue
        is_homing = _is_homing(trip, rides)
        yield from _hours(trip, specs[trip.vehicle], from_min, is_homing)
        for rider in rides.riders(trip) if trip in rides.sorties else ():
            if rider not in trip.known_lost:
                yield from _hours_on_board(trip, rider, specs.get(rider), from_min, is_homing)
        if trip.kind is Kind.UAV and request.settings.daylight_only:
            yield from _darkness(trip, plan, request, from_min, is_homing)
    yield from _pilots(plan, request, from_min)


def _was_out(trip: Trip) -> bool:
    return has_begun(trip, trip.planned_min)


def _is_homing(trip: Trip, rides: Rides) -> bool:
    """Whether its re-plan found it under way, and gave it nothing more to do."""
    has_stops = any(not is_reached(stop, trip.planned_min + ROUNDING_MIN) for stop in trip.stops)
    has_sorties = any(not _was_out(sortie) for sortie in rides.sorties.get(trip, ()))
    return _was_out(trip) and not has_stops and not has_sorties


def _hours(trip: Trip, spec: VehicleType | None, from_min: float, is_homing: bool) -> Iterator[ClockFault]:
    if spec and not has_begun(trip, from_min) and trip.depart_min < spec.from_min - _SLACK_MIN:
        what = tr("leaves at minute {minute:.2f}, and its hours begin at minute {limit:g}.")
        yield ClockFault("hours", trip, trip.depart_min, what.format(minute=trip.depart_min, limit=spec.from_min))
    if spec and trip.return_min > spec.until_min + _SLACK_MIN:
        what = tr("is back at minute {minute:.2f}, and its hours end at minute {limit:g}.")
        what = what.format(minute=trip.return_min, limit=spec.until_min)
        yield ClockFault("hours", trip, max(from_min, trip.depart_min, spec.until_min), what, is_homing)


def _hours_on_board(
    host: Trip, rider: str, spec: VehicleType | None, from_min: float, is_homing: bool
) -> Iterator[ClockFault]:
    if spec and not has_begun(host, from_min) and host.depart_min < spec.from_min - _SLACK_MIN:
        what = tr("leaves at minute {minute:.2f} with {rider}, whose hours begin at minute {limit:g}.")
        what = what.format(minute=host.depart_min, rider=rider, limit=spec.from_min)
        yield ClockFault("hours", host, host.depart_min, what)
    if spec and host.return_min > spec.until_min + _SLACK_MIN:
        what = tr("is back at minute {minute:.2f} with {rider}, whose hours end at minute {limit:g}.")
        what = what.format(minute=host.return_min, rider=rider, limit=spec.until_min)
        yield ClockFault("hours", host, max(from_min, host.depart_min, spec.until_min), what, is_homing)


def _darkness(trip: Trip, plan: Plan, request: Request, from_min: float, is_homing: bool) -> Iterator[ClockFault]:
    """By the sun's height all through the flight, so that any day's light counts."""
    first_min = max(from_min, trip.depart_min)
    steps = min(math.ceil(abs(trip.return_min - first_min) / _SUN_STEP_MIN), _MOST_SUN_STEPS)
    minutes = np.linspace(first_min, trip.return_min, steps + 1)
    heights_deg = sun_height_deg(plan.start_time, minutes, lonlat_of(trip.base_position, request.origin_lonlat))
    dark_min = minutes[heights_deg < SUNSET_DEG - _SUN_SLACK_DEG]
    if len(dark_min):
        what = tr("flies from minute {start:.1f} to {end:.1f} while the sun is down at base {base}.")
        what = what.format(start=dark_min[0], end=dark_min[-1], base=trip.base)
        yield ClockFault("daylight", trip, float(dark_min[0]), what, is_homing)


def _pilots(plan: Plan, request: Request, from_min: float) -> Iterator[ClockFault]:
    """The drone that takes off last is the one too many. A lost drone has had its pilot until its line ends."""
    bases = {base.name: base for base in request.bases}
    out: dict[str, list[Trip]] = {}
    for trip in sorted((trip for trip in plan.trips if trip.kind is Kind.UAV), key=lambda trip: trip.depart_min):
        pilots = request.pilots_at(bases.get(trip.base) or Base(trip.base, trip.base_position))
        minute = max(from_min, trip.depart_min)
        if not pilots or trip.return_min <= minute + _SLACK_MIN:
            continue
        out[trip.base] = [one for one in (*out.get(trip.base, ()), trip) if one.return_min > minute + _SLACK_MIN]
        if len(out[trip.base]) > pilots:
            what = tr("has no pilot at minute {minute:.2f}. Drones of base {base} out: {count}; pilots: {pilots}.")
            what = what.format(minute=minute, base=trip.base, count=len(out[trip.base]), pilots=pilots)
            yield ClockFault("pilots", trip, minute, what, _was_out(trip))
