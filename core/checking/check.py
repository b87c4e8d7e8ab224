"""Testing any plan, made here or edited by hand, against a request as it stands."""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import partial

import numpy as np

from ..model.happened import has_begun, has_ended
from ..model.plan import XY, Plan, Span, Status, Trip
from ..model.request import Feature, Request, Vehicle, VehicleType
from ..model.settings import Kind, Settings
from ..paths.clearance import AllowedArea
from ..replanning.identity import likeness
from ..separation.conflicts import conflicts, crowded_pads
from ..support.arrays import nearest_on_segments, norm
from ..support.progress import Progress
from ..support.shapes import segments_of
from ..support.text import tr
from ..vehicles.movers import Mover
from ..vehicles.reflying import starts_on
from ..vehicles.steady import metres_per_minute
from . import flights
from .carriers import Rides, carrier_faults
from .clock import clock_faults
from .incidents import incident_faults
from .parts import part_faults
from .roads import road_faults
from .stops import stop_faults
from .way_out import out_by_min
from .zones import TimedZones, closure_sentence

_SLACK_MIN = 0.02
_SLACK_M = 1.0
_SCALE_SLACK = 2e-4  # a saved plan may be measured in a slightly different projection


@dataclass(frozen=True)
class Violation:
    rule: str  # docs/replanning.md lists them
    vehicle: str
    trip: int
    minute: float
    position: XY
    detail: str
    hazard: str = ""  # what it comes too near
    other: str = ""  # the vehicle that it comes too near


def violations(plan: Plan, request: Request, progress: Progress, from_min: float = 0.0) -> list[Violation]:
    """Every broken rule from `from_min` on. What was over by then is not judged."""
    settings = request.settings
    found: list[Violation] = []
    trips = [trip for trip in plan.trips if not has_ended(trip, from_min) or from_min <= 0]
    kinds = {trip.kind for trip in trips}
    limits = {kind: progress.wait_for(partial(AllowedArea, request.surroundings, settings, kind)) for kind in kinds}
    types = _types(plan, request)
    rides = Rides(plan)
    zones = TimedZones(request)
    flights.warn_of_ground(trips, request.surroundings.ground, from_min, progress)
    for done, trip in enumerate(trips):
        progress.advance(0.8 * done / len(trips))
        if trip.status is Status.OK:  # the others stand still, wherever that is
            is_news = from_min >= trip.planned_min - 1e-3
            spec = types[trip.vehicle]
            out_min = out_by_min(trip, spec, request, limits[trip.kind], zones, progress) if is_news else 0.0
            found += _closures(trip, zones, settings, max(from_min, out_min))
            found += _space(trip, limits[trip.kind], max(from_min, trip.depart_min, out_min))
            found += _ends(trip, rides, settings, from_min)
            found += _vehicle(trip, spec, rides.cargo_kg(trip), settings, from_min)
            faults = [*road_faults(trip, limits[trip.kind], max(from_min, out_min), plan.is_timed)]
            faults += _motion(trip, spec, plan, request, from_min)
            found += (_fault(rule, trip, minute, what) for rule, minute, what in faults)
        if plan.is_timed:
            found += (_fault(rule, trip, minute, what) for rule, minute, what in flights.timetable_faults(trip))
        else:
            found += _steady_timing(trip)
        found += _order_of_times(trip)
    for name, day in plan.by_vehicle().items():
        found += (fault for fault in _day(day, types[name]) if fault.minute >= from_min)
    roads = limits[Kind.UGV].roads if Kind.UGV in limits else None
    found += (_fault(*fault) for fault in carrier_faults(rides, types, request, roads, from_min))
    found += (_fault(*fault[:4]) for fault in clock_faults(rides, types, request, from_min) if not fault.is_beyond_help)
    for trip, stop, what in part_faults(plan, request, from_min):
        found.append(_fault("stop", trip, stop.arrive_min, what, stop.position))
    for rule, trip, stop, what in (*stop_faults(plan, request, from_min), *incident_faults(plan, request, from_min)):
        found.append(_fault(rule, trip, stop.arrive_min, what, stop.position))
    found += _counts([trip for trip in trips if trip.status is Status.OK], request)
    for conflict in conflicts(plan.trips, settings, from_min, progress):
        detail = tr(
            "comes within {gap:.1f} m of {other} at minute {minute:.2f}; the separation is {limit:g} m."
        ).format(
            gap=conflict.gap_m,
            other=conflict.other.vehicle,
            minute=conflict.minute,
            limit=settings.separation_m(conflict.trip.kind),
        )
        if conflict.early_s > 0.5:
            detail += " " + tr("That is if one of them is {seconds:.0f} s late.").format(seconds=conflict.early_s)
        fault = _fault("separation", conflict.trip, conflict.minute, detail, conflict.position)
        found.append(replace(fault, other=conflict.other.vehicle))
    for trip, other, minute, seconds in crowded_pads(plan.trips, settings.launch_gap_s, from_min):
        what = tr("uses base {base} {seconds:.0f} s after {other}; the gap is {limit:g} s.")
        if trip.carrier and trip.carrier == other.carrier:
            what = tr("takes off from or lands on {carrier} {seconds:.0f} s after {other}; the gap is {limit:g} s.")
        figures = {"seconds": seconds, "other": other.vehicle, "limit": settings.launch_gap_s}
        what = what.format(base=trip.base, carrier=trip.carrier, **figures)
        found.append(replace(_fault("launch_gap", trip, minute, what), other=other.vehicle))
    return sorted(found, key=lambda violation: violation.minute)


def beyond_help(plan: Plan, request: Request, from_min: float) -> list[str]:
    """The time rules that a vehicle under way breaks whatever it is told. They withhold no plan, and need an alert."""
    message = tr("It was already under way at the re-plan. Tell its crew.")
    faults = clock_faults(Rides(plan), _types(plan, request), request, from_min)
    return [f"{_fault(*fault[:4]).detail} {message}" for fault in faults if fault.is_beyond_help]


def _types(plan: Plan, request: Request) -> dict[str, VehicleType | None]:
    hours_min = plan.record.hours_min
    return {name: _type_of(day[0], hours_min.get(name), request) for name, day in plan.by_vehicle().items()}


def _type_of(trip: Trip, hours_min: Span | None, request: Request) -> VehicleType | None:
    """Shifts may differ in nothing but their hours, and names shift in a check that knows only some of the bases."""

    def fit(vehicle: Vehicle) -> tuple[bool, ...]:
        *figures, is_named = likeness(vehicle, trip)
        own_min = vehicle.type.from_min, vehicle.type.until_min
        return *figures, hours_min is not None and np.allclose(own_min, hours_min, rtol=0, atol=_SLACK_MIN), is_named

    alike = [v for v in request.vehicles if (v.type.name, v.type.kind) == (trip.type_name, trip.kind)]
    return max(alike, key=fit).type if alike else None


def _fault(rule: str, trip: Trip, minute: float, what: str, position: Sequence | np.ndarray | None = None) -> Violation:
    x, y = trip.points_along(trip.along_at(minute)) if position is None else position
    detail = tr("{vehicle}, trip {trip}: {what}").format(vehicle=trip.vehicle, trip=trip.number, what=what)
    return Violation(rule, trip.vehicle, trip.number, float(minute), (float(x), float(y)), detail)


def _space(trip: Trip, limits: AllowedArea, from_min: float) -> Iterator[Violation]:
    from_m = trip.along_at(from_min) if has_begun(trip, from_min) else 0.0
    path = trip.piece(from_m, trip.marks_m[-1])
    faults = [("area", point, tr("leaves the area."), "") for point in limits.exits_from_area(path)]
    faults += [("roads", point, tr("leaves the roads."), "") for point in limits.exits_from_roads(path)]
    for obstacle, gap_m, point in limits.intrusions(path):
        near = tr("comes within {gap:.1f} m of {hazard}; the clearance is {limit:g} m.")
        message = near if gap_m else tr("runs into {hazard}.")
        what = message.format(gap=gap_m, hazard=_named(obstacle), limit=limits.clearance_m)
        faults.append(("clearance", point, what, obstacle.label))
    for rule, point, what, hazard in faults:
        nearest = nearest_on_segments(point, segments_of([path]))
        segment = int(np.argmax(norm(nearest - point) <= norm(nearest - point).min() + 0.01))
        along_m = from_m + norm(np.diff(np.vstack([path[: segment + 1], point]), axis=0)).sum()
        yield replace(_fault(rule, trip, max(from_min, trip.minute_at(along_m)), what, point), hazard=hazard)


def _named(obstacle: Feature) -> str:
    where = tr('feature {feature} of "{layer}"').format(feature=obstacle.feature_id, layer=obstacle.layer)
    return f"{obstacle.name} ({where})" if obstacle.name else where


def _closures(trip: Trip, zones: TimedZones, settings: Settings, from_min: float) -> Iterator[Violation]:
    for zone, span, minute in zones.entries(trip, from_min) if trip.kind is Kind.UAV else ():
        what = closure_sentence(_named(zone), span, settings.air_clearance_m)
        yield replace(_fault("timed_zone", trip, minute, what), hazard=zone.label)


def _ends(trip: Trip, rides: Rides, settings: Settings, from_min: float) -> Iterator[Violation]:
    is_start_judged = not trip.carrier and not has_begun(trip, max(from_min, trip.planned_min))
    ends = [(trip.path[0], trip.depart_min)] if is_start_judged else []
    ends += [(trip.path[-1], trip.return_min)] if rides.ends_at_base(trip) else []
    for point, minute in ends:
        gap_m = math.dist(point, trip.base_position)
        if gap_m > settings.approach_m + _SLACK_M:
            what = tr("starts or ends {gap:.0f} m from base {base}.").format(gap=gap_m, base=trip.base)
            yield _fault("base", trip, minute, what, point)


def _vehicle(
    trip: Trip, spec: VehicleType | None, cargo_kg: float, settings: Settings, from_min: float
) -> Iterator[Violation]:
    has_left = has_begun(trip, from_min)  # its load, speed and level are then past changing
    low_m, high_m = settings.min_altitude_m, settings.max_altitude_m
    if trip.kind is Kind.UAV and not (has_left or trip.airframe) and not low_m - 0.01 <= trip.alt_m <= high_m + 0.01:
        what = tr("flies at {height:g} m, outside the band from {low:g} to {high:g} m.")
        yield _fault("altitude", trip, trip.depart_min, what.format(height=trip.alt_m, low=low_m, high=high_m))
    if spec is None:
        what = tr('is of type "{type}", which the fleet does not have. Give the fleet that the plan was made for.')
        yield _fault("fleet", trip, max(from_min, trip.depart_min), what.format(type=trip.type_name))
        return
    if trip.length_km > spec.range_km * (1 + _SCALE_SLACK):
        what = tr("runs out of range here: the trip is {length:.2f} km, and the range is {range:g} km.")
        minute = trip.minute_at(spec.range_km * 1000)
        point = trip.points_along(spec.range_km * 1000)
        yield _fault(
            "range", trip, max(from_min, minute), what.format(length=trip.length_km, range=spec.range_km), point
        )
    if not has_left and cargo_kg > spec.payload_kg + 1e-6:
        what = tr("carries {load:g} kg, and the payload is {payload:g} kg.")
        yield _fault("payload", trip, trip.depart_min, what.format(load=cargo_kg, payload=spec.payload_kg))
    if not has_left and trip.speed_kmh > spec.speed_kmh + 0.01:
        what = tr("is timed at {speed:g} km/h, and the vehicle makes {limit:g} km/h.")
        yield _fault("timing", trip, trip.depart_min, what.format(speed=trip.speed_kmh, limit=spec.speed_kmh))


def _motion(
    trip: Trip, spec: VehicleType | None, plan: Plan, request: Request, from_min: float
) -> Iterator[flights.Fault]:
    if spec is None:
        return
    spec = replace(spec, airframe=spec.airframe or trip.airframe)
    mover = Mover.of(spec, request)
    if plan.is_timed:
        yield from flights.speed_faults(trip, mover, from_min)
    if mover.flyer is None:
        return
    yield from flights.battery_faults(trip, spec, mover.flyer, from_min)
    if trip.airframe and (mover.ground or starts_on(trip, None)):  # else the missing DEM is announced
        yield from flights.height_faults(trip, mover.flyer, from_min)
    if mover.stays_down and not has_begun(trip, from_min):
        what = tr("takes off in {wind:g} m/s of wind, and its limit is {limit:g} m/s.")
        limit_ms = mover.flyer.airframe.max_wind_ms
        yield "wind", trip.depart_min, what.format(wind=request.settings.wind_ms, limit=limit_ms)


def _steady_timing(trip: Trip) -> Iterator[Violation]:
    leaves = [(trip.depart_min, 0.0), *((stop.leave_min, stop.along_m) for stop in trip.stops)]
    arrivals = [*((stop.arrive_min, stop.along_m) for stop in trip.stops), (trip.return_min, trip.marks_m[-1])]
    for (leave_min, from_m), (arrive_min, to_m) in zip(leaves, arrivals):
        needed_min = (to_m - from_m) / metres_per_minute(trip.speed_kmh)
        if abs(arrive_min - leave_min - needed_min) > _SLACK_MIN + 5 * _SCALE_SLACK * needed_min:
            what = tr("the leg that ends here takes {needed:.2f} min, and the timetable gives it {given:.2f} min.")
            what = what.format(needed=needed_min, given=arrive_min - leave_min)
            yield _fault("timing", trip, arrive_min, what, trip.points_along(to_m))
    for stop in trip.stops:
        gap_m = math.dist(stop.position, trip.points_along(stop.along_m))
        if gap_m > _SLACK_M:
            what = tr("misses its stop for {incident} by {gap:.0f} m.").format(incident=stop.incident, gap=gap_m)
            yield _fault("stop", trip, stop.arrive_min, what, stop.position)


def _order_of_times(trip: Trip) -> Iterator[Violation]:
    for stop in trip.stops:
        if stop.leave_min < stop.arrive_min - _SLACK_MIN:
            what = tr("leaves {incident} before it arrives.").format(incident=stop.incident)
            yield _fault("timing", trip, stop.arrive_min, what, stop.position)
    if trip.depart_min < 0:
        yield _fault("timing", trip, trip.depart_min, tr("leaves before minute 0."))


def _day(day: list[Trip], spec: VehicleType | None) -> Iterator[Violation]:
    for count, (before, trip) in enumerate(zip(day, day[1:]), 2):
        ready_min = before.return_min + (spec.reload_min if spec else 0)
        if trip.depart_min < ready_min - _SLACK_MIN:
            what = tr("leaves at minute {minute:.2f}, and is not back and reloaded until minute {ready:.2f}.")
            yield _fault("timing", trip, trip.depart_min, what.format(minute=trip.depart_min, ready=ready_min))
        if before.status is not Status.OK:
            yield _fault("fleet", trip, trip.depart_min, tr("is given to a vehicle that is lost or stranded."))
        if spec and 0 < spec.max_trips < count:
            what = tr("is more than the {limit} trips that the vehicle may make.").format(limit=spec.max_trips)
            yield _fault("fleet", trip, trip.depart_min, what)


def _counts(open_trips: list[Trip], request: Request) -> Iterator[Violation]:
    fleet = Counter((vehicle.type.name, vehicle.base.name) for vehicle in request.vehicles)
    known_types = {name for name, _ in fleet}
    used = Counter[tuple[str, str]]()
    for trip in {trip.vehicle: trip for trip in open_trips}.values():
        key = trip.type_name, trip.base
        used[key] += 1
        if trip.type_name in known_types and used[key] > fleet[key]:
            what = tr('needs another "{type}" at base {base}, where the fleet has {count}.')
            yield _fault("fleet", trip, trip.return_min, what.format(type=key[0], base=key[1], count=fleet[key]))
