"""In words: what the daylight, the hours, the pilots and the walks mean for a plan."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from ..intake.values.fields import listed
from ..model.parameters import labelled
from ..model.plan import Plan, Trip
from ..model.request import Base, Request, Vehicle
from ..model.settings import Kind
from ..support.text import tr
from .clock_words import clock

_USUAL_WALK_KMH = 3.0
_MOST_UNCOUNTED_MIN = 5.0
_POLAR_DAY_MIN = 24 * 60.0


class Daylight(NamedTuple):
    sentence: str
    holds_back: bool  # drones cannot fly now


def uncounted_walk_sentences(plan: Plan, request: Request) -> list[str]:
    def walk_min(trip: Trip) -> float:
        walk_m = sum(stop.walk_m for stop in trip.stops if stop.leave_min >= plan.planned_min)
        return 2 * walk_m / 1000 / _USUAL_WALK_KMH * 60

    worst = max((trip for trip in plan.trips if trip.kind is Kind.UGV), key=walk_min, default=None)
    if request.settings.walk_speed_kmh or worst is None or walk_min(worst) <= _MOST_UNCOUNTED_MIN:
        return []
    message = labelled(
        tr(
            "The times leave out the walks from the stops to the incidents and back. At {speed:g} km/h, those add up "
            "to {minutes:.1f} min to a trip ({vehicle}, trip {trip}). To count them, set {WALK_SPEED}."
        )
    )
    return [message.format(speed=_USUAL_WALK_KMH, minutes=walk_min(worst), vehicle=worst.vehicle, trip=worst.number)]


def daylight(plan: Plan, request: Request) -> list[Daylight]:
    """Bases with the same times share a sentence. Those without drones have none."""
    if not request.settings.daylight_only:
        return []
    names: dict[Daylight, list[str]] = {}
    for base in dict.fromkeys(one.base for one in request.vehicles if one.type.kind is Kind.UAV):
        names.setdefault(_daylight_at(base, plan, request), []).append(base.name)
    message = tr("Daylight at base {base} ({zone}): {times}")
    zone = plan.time_at(plan.planned_min).tzname()
    return [
        one._replace(sentence=message.format(base=listed(own), zone=zone, times=one.sentence))
        for one, own in names.items()
    ]


def _daylight_at(base: Base, plan: Plan, request: Request) -> Daylight:
    now_min = plan.planned_min
    span = request.daylight_at(base, now_min)
    if span is None:
        return Daylight(labelled(tr("it is polar night, so no drone flies unless you turn off {DAYLIGHT_ONLY}.")), True)
    if span[0] > now_min:
        message = tr("it is dark, so drones wait for sunrise at {sunrise}. Sunset is at {sunset}.")
        return Daylight(message.format(sunrise=clock(plan, span[0]), sunset=clock(plan, span[1])), True)
    if span[1] - now_min > _POLAR_DAY_MIN:
        return Daylight(tr("the sun does not set within a day."), False)
    message = tr("drones may fly from {now} until sunset at {sunset}.")
    return Daylight(message.format(now=clock(plan, now_min), sunset=clock(plan, span[1])), False)


def why_idle(idle: Sequence[Vehicle], plan: Plan, request: Request) -> Iterator[tuple[str, list[Vehicle]]]:
    """The vehicles that a time rule holds back, under a sentence with the placeholder `vehicles`."""
    now_min = plan.planned_min
    end_min = plan.makespan_min if plan.makespan_min > now_min else float("inf")
    bases = {one.base for one in idle if one.type.kind is Kind.UAV}
    light = {base: request.daylight_at(base, now_min) for base in bases}
    manned = {base: _has_spare_pilot(base, plan, request) for base in bases}
    off_duty = tr("These vehicles are outside their hours all through the plan: {vehicles}.")
    dark = tr("These drones have no daylight within their hours and the time of the plan: {vehicles}.")
    no_pilot = tr("These drones stay idle, and other drones take up all the pilots of their base: {vehicles}.")
    found: dict[str, list[Vehicle]] = {off_duty: [], dark: [], no_pilot: []}
    for vehicle in idle:
        first_min = max(now_min, vehicle.type.from_min)
        last_min = min(end_min, vehicle.type.until_min)
        if first_min >= last_min:
            found[off_duty].append(vehicle)
        elif vehicle.type.kind is Kind.UAV:
            span = light[vehicle.base]
            if span is None or max(first_min, span[0]) >= min(last_min, span[1]):
                found[dark].append(vehicle)
            elif not manned[vehicle.base]:
                found[no_pilot].append(vehicle)
    return ((sentence, own) for sentence, own in found.items() if own)


def _has_spare_pilot(base: Base, plan: Plan, request: Request) -> bool:
    """Whether one is free at every moment."""
    pilots = request.pilots_at(base)
    if not pilots:
        return True
    own = [one for one in plan.trips if (one.kind, one.base) == (Kind.UAV, base.name)]
    moments_min = (max(trip.depart_min, plan.planned_min) + 0.01 for trip in own)
    return all(sum(one.depart_min <= minute < one.return_min for one in own) < pilots for minute in moments_min)
