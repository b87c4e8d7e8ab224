"""From a plan to what each of its crews is told."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from dataclasses import replace
from functools import cached_property
from itertools import count

import numpy as np

from ...core.intake.reading import Scene
from ...core.model.happened import has_begun, has_ended, is_done
from ...core.model.plan import LONG_DAMAGE_WALK_M, Plan, Status, Stop, Trip
from ...core.model.settings import Kind
from ...core.results.carrier_calls import idle_ride, without_carrier
from ...core.results.clock_words import clock, given_time
from ...core.results.itinerary import Stay, cargo_kg, itinerary, lands_on_carrier, stay_of, stop_name
from ...core.results.summary import out_of_service_sentence
from ...core.results.wording import colours_of
from ...core.support.progress import Progress
from ...core.support.text import tr
from ...core.vehicles.battery import used_along
from .bearings import bearing_steps
from .carrying import CarrierInstructions
from .model import Sheet, TripSheet, Visit
from .notes import notes_of
from .streets import Streets
from .timing import TripTiming, hours_sentences
from .turns import road_steps
from .words import Step, bearing, dated, kilograms, stamp

_NO_WAY_M = 1.0
_IDLE_COLOUR = "#5c6670"


def crew_sheets(
    plan: Plan,
    scene: Scene,
    progress: Progress,
    vehicles: Sequence[str] | None = None,
    alerts: Mapping[str, Sequence[str]] | None = None,
) -> list[Sheet]:
    """Without `vehicles`, for those that have trips. `alerts` go at the top of a vehicle's sheet."""
    writer = _Writer(plan, scene, progress)
    days = plan.by_vehicle()
    colours = colours_of(plan)
    lost = {name for trip in plan.trips for name in trip.known_lost}
    sheets = []
    for name in days if vehicles is None else vehicles:
        day = days.get(name, [])
        own = [
            out_of_service_sentence(trip, scene.local_crs, plan.trips) for trip in day if trip.status is not Status.OK
        ]
        told = (alerts or {}).get(name, ())
        fate = without_carrier(name, plan, plan.planned_min)
        if fate and not any(fate[1] in alert for alert in told):
            own.append(fate[1])
        if name in lost:  # to a pilot, "lost" alone means unsure of the position
            own.append(tr("{vehicle} is lost and out of service. Do not start a trip with it.").format(vehicle=name))
        trips = [writer.trip(trip) for trip in day]
        if not (own or fate) and all(trip.is_over for trip in trips):
            own.append(
                idle_ride(name, plan, plan.planned_min) or tr("This plan has no more trips for you. Stay at the base.")
            )
        about = writer.about(day[-1]) if day else ""
        if day and day[-1].kind is Kind.UAV:
            about += " " + tr("Each bearing is a true track over the ground, and not a compass heading.")
        own += told
        ahead = [one.trip for one in trips if not one.is_over and one.trip.status is Status.OK]
        hours = " ".join(hours_sentences(plan, ahead[0], scene.request.origin_lonlat)) if ahead else ""
        sheets.append(Sheet(name, colours.get(name, _IDLE_COLOUR), stamp(plan), about, own, trips, hours))
    return sheets


class _Writer:
    def __init__(self, plan: Plan, scene: Scene, progress: Progress) -> None:
        self._plan = plan
        self._request = scene.request
        self._local_crs = scene.local_crs
        self._progress = progress
        self._now_min = plan.planned_min or -1.0  # nothing is done before the first re-plan
        self._carrying = CarrierInstructions(plan, self._now_min, self._place)

    def about(self, trip: Trip) -> str:
        settings = self._request.settings
        frame = trip.airframe
        if frame:
            message = tr(
                "Base {base}, airspeed {speed:g} km/h, {low:g} to {high:g} m above ground, reserve {reserve:g} %."
            )
            descent = tr("At each stop it descends to {height:g} m above ground.")
            serving = descent if frame.drop_m else tr("It lands at each stop.")
            band = {"low": settings.min_altitude_m, "high": settings.max_altitude_m}
            text = message.format(base=trip.base, speed=trip.speed_kmh, reserve=frame.reserve_pc, **band)
            wind = (
                tr("Planned for wind of {speed:g} m/s from {direction:g}°.")
                if settings.wind_ms
                else tr("Planned for still air.")
            )
            wind = wind.format(speed=settings.wind_ms, direction=settings.wind_from_deg)
            return f"{text} {serving.format(height=frame.drop_m)} {wind}"
        if trip.kind is Kind.UGV and settings.road_speeds and self._request.surroundings.roads is not None:
            return tr("Base {base}, at each road's speed up to {speed:g} km/h.").format(
                base=trip.base, speed=trip.speed_kmh
            )
        return tr("Base {base}, {speed:g} km/h.").format(base=trip.base, speed=trip.speed_kmh)

    def trip(self, trip: Trip) -> TripSheet:
        self._progress.check()
        is_over = has_ended(trip, self._now_min)
        has_left = has_begun(trip, self._now_min)
        from_m = trip.along_at(self._now_min) if has_left else 0.0
        halts = itinerary(trip, self._plan.trips)
        start = stay_of(trip, self._plan.trips)
        stays = [halt for halt in halts if isinstance(halt, Stay)]
        returns_to = start if start and lands_on_carrier(trip, start.host) else None
        ends_m = np.maximum([0, *(halt.along_m for halt in halts), trip.marks_m[-1]], from_m).tolist()
        visits = [self._carrying.take_off(trip, start)] if start and not is_over else []
        numbers = count(1)
        timing = TripTiming(self._plan, self._request, trip)
        for halt, *span_m in zip(halts, ends_m, ends_m[1:]):
            steps = self._steps(trip, *span_m)
            if isinstance(halt, Stay):
                visits.append(self._carrying.parking(halt, steps))
            else:
                visits.append(self._visit(trip, next(numbers), halt, steps, timing))
        if trip.status is Status.OK and not is_over:
            visits.append(self._way_back(trip, returns_to, self._steps(trip, *ends_m[-2:])))
        if trip.status is not Status.OK:
            mark = ""
        elif is_over:
            mark = "✓ " + tr("Done")
        elif has_left:
            message = tr("Under way. The directions start where the plan has you at {time}.")
            mark = message.format(time=clock(self._plan, self._now_min))
        else:
            mark = self._carrying.boarding(trip, start) if start else ""
        left = [(visit.title, visit.stop.demand_kg) for visit in visits if visit.stop and not visit.is_done]
        left += self._carrying.cargo(stays)
        left += [(tr("Spare cargo, not for delivery"), trip.spare_kg)] if trip.spare_kg > 5e-4 else []
        load = [(tr("Drone {vehicle}").format(vehicle=name), "") for name in trip.riders]
        load += [(name, kilograms(kg)) for name, kg in left]
        load_title = (tr("On board: {load}") if has_left else tr("Load: {load}")).format(
            load=kilograms(sum(kg for _, kg in left))
        )
        sites = (start,) if start else tuple(stays)
        shows_base = not start or (trip.status is Status.OK and not returns_to)
        continued = dated(self._plan, trip.depart_min, tr("Trip {trip}, continued").format(trip=trip.number))
        sheet = TripSheet(
            trip, self._title(trip), continued, mark, is_over, from_m, load_title, load, visits, sites, shows_base
        )
        if is_over or trip.status is not Status.OK:
            return sheet
        zones = [near.zone for near in timing.zones]
        return replace(sheet, cautions=list(timing.cautions()), notes=timing.notes(), timed_zones=zones)

    def _way_back(self, trip: Trip, stay: Stay | None, steps: list[Step]) -> Visit:
        if stay:
            return self._carrying.landing(trip, stay, steps)
        facts = [tr("Arrive {time}").format(time=clock(self._plan, trip.return_min))]
        title = tr("Back at base {base}").format(base=trip.base)
        places = (("", self._place(trip.base_position)),)
        return Visit(steps, title, facts, places=places)

    def _title(self, trip: Trip) -> str:
        title = tr("Trip {trip}: load {load:g} kg, leave {leave}, back {back}, {length:.1f} km").format(
            trip=trip.number,
            load=cargo_kg(trip, self._plan.trips) + trip.spare_kg,
            leave=clock(self._plan, trip.depart_min),
            back=clock(self._plan, trip.return_min) if trip.status is Status.OK else "—",
            length=trip.length_km,
        )
        if trip.battery_pc is not None:
            is_home = trip.status is Status.OK
            message = tr("lands with {battery:.0f} % battery") if is_home else tr("{battery:.0f} % battery")
            title += ", " + message.format(battery=trip.battery_pc)
        if trip.kind is Kind.UAV:
            message = (
                tr("cruise at least {height:g} m above ground") if trip.airframe else tr("{height:g} m above ground")
            )
            title += ", " + message.format(height=trip.alt_m)
        return dated(self._plan, trip.depart_min, title)

    @cached_property
    def _streets(self) -> Streets:
        return self._progress.wait_for(lambda: Streets(self._request.surroundings.roads or ()))

    def _steps(self, trip: Trip, from_m: float, to_m: float) -> list[Step]:
        if to_m - from_m < _NO_WAY_M:
            return []
        if trip.kind is Kind.UGV and self._request.surroundings.roads:
            return road_steps(self._streets, trip, from_m, to_m)
        return bearing_steps(trip, from_m, to_m)

    def _visit(self, trip: Trip, number: int, stop: Stop, steps: list[Step], timing: TripTiming) -> Visit:
        plan = self._plan
        title = f"{number}. {stop_name(stop, self._plan)}"
        times = tr("Arrive {arrive}, leave {leave}").format(
            arrive=clock(plan, stop.arrive_min), leave=clock(plan, stop.leave_min)
        )
        facts = [times, tr("Priority {priority}").format(priority=stop.priority) + f" · {kilograms(stop.demand_kg)}"]
        if is_done(stop, self._now_min):
            return Visit([], title, facts, number, stop, True, "✓ " + tr("Done"))
        whole_kg = sum(one.demand_kg for one in plan.stops if one.incident == stop.incident) if stop.parts > 1 else None
        if whole_kg is not None:
            facts.append(tr("All parts together: {load}").format(load=kilograms(whole_kg)))
        if trip.airframe:
            used = np.interp(stop.leave_min, trip.clock[0], used_along(trip, trip.airframe, trip.payload_kg))
            facts.append(tr("Battery on leaving {battery:.0f} %").format(battery=100 * (1 - used)))
        cautions = list(timing.at_stop(stop))
        if stop.late_min > 0.005:
            message = tr("Deadline {time}: {minutes:.1f} min late")
            cautions.append(
                message.format(time=given_time(plan, stop.arrive_min - stop.late_min), minutes=stop.late_min)
            )
        elif stop.deadline_min is not None:
            facts.append(tr("Deadline {time}").format(time=given_time(plan, stop.deadline_min)))
        places = [("", self._place(stop.position))]
        if stop.walk_m >= _NO_WAY_M:
            (cautions if stop.walk_damage_m > LONG_DAMAGE_WALK_M else facts).append(_walk(stop, trip.kind))
            if walk_min := self._request.settings.walk_min(trip.kind, stop.walk_m):
                facts.append(tr("{minutes} min on foot, there and back").format(minutes=math.ceil(walk_min)))
            if stop.walk_deg is not None:
                places = [(tr("Stop at"), places[0][1]), (tr("Incident at"), self._place(stop.incident_position))]
        mark = "▲ " + tr("Changed") if stop.is_changed else ""
        notes = tuple(notes_of(replace(stop, demand_kg=whole_kg or stop.demand_kg), trip))
        return Visit(steps, title, facts, number, stop, False, mark, tuple(cautions), notes, tuple(places))

    def _place(self, position: Sequence[float]) -> str:
        ((lon, lat),) = self._local_crs.from_local(np.array(position))
        return f"{lat:.5f}, {lon:.5f}"


def _walk(stop: Stop, kind: Kind) -> str:
    """A pilot must not take it for one more leg: the drone stops short because it may come no nearer."""
    if kind is Kind.UAV:
        plain = tr("Fly no nearer. The incident is {walk:.0f} m further, on foot")
        aimed = tr("Fly no nearer. The incident is {walk:.0f} m further, on foot on bearing {bearing}")
    else:
        plain = tr("Walk {walk:.0f} m")
        aimed = tr("Walk {walk:.0f} m on bearing {bearing}")
    message = plain if stop.walk_deg is None else aimed
    text = message.format(walk=stop.walk_m, bearing=bearing(stop.walk_deg or 0))
    if stop.walk_damage_m < 0.5:
        return text
    return tr("{walk}, {length:.0f} m of it in damage").format(walk=text, length=stop.walk_damage_m)
