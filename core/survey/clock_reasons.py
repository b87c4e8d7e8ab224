"""Why the clock leaves out an incident that a vehicle could otherwise serve, and what would make time for it."""

from __future__ import annotations

import math
from collections.abc import Sequence
from functools import cached_property
from typing import NamedTuple

from shapely.geometry import Point

from ..intake.values.spans import moment_text
from ..model.parameters import labelled
from ..model.plan import Span, Trip
from ..model.request import Feature, Incident, Vehicle
from ..model.settings import Kind
from ..support.text import tr
from .needs import Way
from .resume import carriers_in
from .survey import Survey
from .time_left import Errand, Place, Shift, errand_of, shifts_of

_SPARE_MIN = 1.0  # in a remedy, for keeping vehicles apart


class _Try(NamedTuple):
    """One vehicle on one errand."""

    shift: Shift
    errand: Errand
    trip_count: int  # above 1 for a load in parts

    def back_min(self, ready_min: float, trip_count: int = 1) -> float:
        back_min = ready_min
        for _ in range(trip_count):
            back_min = self.errand.departure(ready_min)[0] + self.errand.minutes
            ready_min = back_min + self.shift.vehicle.type.reload_min
        return back_min

    @property
    def last_back_min(self) -> float:
        """If the errand comes after all the other work."""
        return self.back_min(max(self.shift.free_min, self.shift.pilot_min), self.trip_count)

    @property
    def fits_alone(self) -> bool:
        return self.is_in_time(self.back_min(self.shift.ready_min))

    def is_in_time(self, back_min: float) -> bool:
        return back_min <= self.shift.end_min and math.isfinite(back_min)


class ClockReasons:
    """Each answer is empty where it is not the clock that stands in the way. `trips` are the plan's."""

    def __init__(self, survey: Survey, in_service: Sequence[Vehicle], trips: Sequence[Trip], now_min: float) -> None:
        self._survey = survey
        self._request = survey.request
        self._in_service = in_service
        self._trips = trips
        self._now_min = now_min

    @cached_property
    def _shifts(self) -> list[Shift]:
        return shifts_of(self._survey, self._in_service, self._trips, self._now_min)

    def of_own_trip(self, incident: Incident, able: Sequence[Way]) -> str:
        """`able` are the ways that nothing else rules out."""
        tries = [one for way in able for one in self._tries(incident, way)]
        has_no_end = any(one.shift.end_min == math.inf and not one.errand.bars for one in tries)
        if has_no_end or any(one.is_in_time(one.last_back_min) and not one.shift.has_trips_left for one in tries):
            return ""

        def effort(one: _Try) -> tuple:
            is_dark = one.last_back_min > one.shift.sunset_min
            over_min = one.last_back_min - min(one.shift.end_min, one.last_back_min, 1e12)
            return not one.fits_alone, math.isinf(over_min), is_dark, not one.shift.has_trips_left, over_min

        easiest = {one.shift.vehicle.type.kind: one for one in sorted(tries, key=effort)[::-1]}
        return " ".join(self._explained(incident, one) for one in sorted(easiest.values(), key=effort))

    def of_sortie(self, incident: Incident) -> str:
        """For an incident within the reach of a carried drone."""
        carriers = {one.name for one in carriers_in(self._request, self._survey.resumes)}
        drones = [one for one in self._shifts if one.vehicle.type.kind is Kind.UAV and incident.accepts(one.vehicle)]
        pairs = [
            (host, drone)
            for host in self._shifts
            for drone in drones
            if host.vehicle.name in carriers and host.vehicle.base == drone.vehicle.base
        ]
        if not pairs:
            return ""
        host, drone = max(pairs, key=lambda pair: (min(one.end_min for one in pair), -pair[0].free_min))
        end_min = min(host.end_min, drone.end_min)
        spot = Point(incident.position)
        zones = [
            (zone, span)
            for zone in self._request.surroundings.timed_zones
            if zone.shape.distance(spot) <= self._request.settings.air_clearance_m
            for span in zone.closed_min
            if span[0] < end_min and span[1] >= end_min
        ]
        leg_min = self._least_leg_min(incident, host.vehicle, drone.vehicle)
        first_min = max(host.free_min, drone.vehicle.type.from_min) + leg_min
        back_min = max(first_min, incident.earliest_min or 0.0) + incident.service_min + leg_min
        has_time = back_min <= end_min and not zones
        if has_time and (end_min == math.inf or not (host.has_trips_left and drone.has_trips_left)):
            return ""
        sentences = [tr("A carried drone could serve it, but there is no time for that.")]
        if (incident.earliest_min or 0.0) > first_min:
            sentences.append(self._earliest(incident))
        sentences += [self._closed(zone, Place.INCIDENT, span) for zone, span in zones[:1]]
        sentences += [self._end(one) for one in (host, drone) if one.end_min < math.inf]
        if end_min < math.inf:
            message = tr("After its other work, and in a straight line, the carrier would be back at {time}.")
            sentences.append(message.format(time=self._time(math.ceil(back_min))))
        if any(one.vehicle.type.until_min < math.inf for one in (host, drone)):
            sentences.append(tr("Give them a later until_min, or add a nearer base."))
        if drone.sunset_min < math.inf:
            sentences.append(labelled(tr("If the drones may fly in the dark, switch off {DAYLIGHT_ONLY}.")))
        if zones:
            sentences.append(tr("Ask for leave to fly in the zone, and then shorten its times."))
        return " ".join(sentences)

    def _least_leg_min(self, incident: Incident, host: Vehicle, drone: Vehicle) -> float:
        """One way, in a straight line, with the drone flying as much of it as saves time."""
        way_km = math.dist(host.base.position, incident.position) / 1000
        flown_km = min(way_km, self._survey.mover(drone).longest_trip_m(drone.type.range_km) / 2000)
        flown_km *= drone.type.speed_kmh > host.type.speed_kmh
        return 60 * (flown_km / drone.type.speed_kmh + (way_km - flown_km) / host.type.speed_kmh)

    def _tries(self, incident: Incident, way: Way) -> list[_Try]:
        spec = way.vehicle.type
        group = [one for one in self._shifts if (one.vehicle.type, one.vehicle.base) == (spec, way.vehicle.base)]
        group = [one for one in group if incident.accepts(one.vehicle)]
        errand = errand_of(self._request, incident, way, max(one.end_min - one.ready_min for one in group))
        is_split = incident.demand_kg > spec.payload_kg > 0
        trip_count = math.ceil(incident.demand_kg / spec.payload_kg) if is_split else 1
        return [_Try(shift, errand, trip_count) for shift in group]

    def _explained(self, incident: Incident, one: _Try) -> str:
        end = [self._end(one.shift)] if one.shift.end_min < math.inf else []
        cause = self._used_up(one) if one.fits_alone else self._never_fits(incident, one)
        return " ".join([*end, *cause, *self._remedy(one)])

    def _end(self, shift: Shift) -> str:
        named = {"vehicle": shift.vehicle.type.name, "base": shift.vehicle.base.name}
        if shift.sunset_min == -math.inf:
            return tr("It is polar night at base {base}, so {vehicle} stays down.").format(**named)
        if shift.sunset_min < shift.vehicle.type.until_min:
            message = tr("{vehicle} must be back at base {base} by sunset, at {time}.")
        else:
            message = tr("The hours of {vehicle} at base {base} end at {time}.")
        return message.format(time=self._time(math.floor(shift.end_min)), **named)

    def _used_up(self, one: _Try) -> list[str]:
        shift = one.shift
        free_min = max(shift.free_min, shift.pilot_min)
        if shift.pilot_min > shift.free_min:
            message = tr("The trip of {minutes} min would fit alone, but the pilots have other work until {time}.")
        elif shift.free_min > shift.ready_min:
            message = tr("The trip of {minutes} min would fit alone, but the vehicle has other work until {time}.")
        elif one.trip_count > 1:
            message = tr("Its load takes {count} trips of {minutes} min.")
        else:
            message = tr("The trip takes {minutes} min without any wait or detour, and no time was found for it.")
        figures = {"minutes": math.ceil(one.errand.minutes), "time": self._time(math.ceil(free_min))}
        bar = one.errand.departure(free_min)[1]
        return [*([self._closed(*bar[:3])] if bar else []), message.format(count=one.trip_count, **figures)]

    def _never_fits(self, incident: Incident, one: _Try) -> list[str]:
        shift, errand, _ = one
        if shift.sunset_min == -math.inf:
            return []
        leave_min, bar = errand.departure(shift.ready_min)
        causes = [self._earliest(incident)] if errand.first_departure_min > shift.ready_min else []
        causes += [self._closed(*bar[:3])] if bar else []
        if math.isfinite(leave_min):
            message = tr("The trip takes {minutes} min, and cannot begin before {time}.")
            causes.append(message.format(minutes=math.ceil(errand.minutes), time=self._time(round(leave_min))))
        return causes

    def _remedy(self, one: _Try) -> list[str]:
        shift = one.shift
        wants = []
        if math.isinf(one.last_back_min):
            one = one._replace(errand=one.errand._replace(bars=()))
            wants.append(tr("leave to fly in the zone"))
        back_min = one.last_back_min + _SPARE_MIN + self._request.settings.launch_gap_s / 60
        if back_min > shift.vehicle.type.until_min:
            wants.append(tr("until_min at {time} or later").format(time=self._time(math.ceil(back_min))))
        if back_min > shift.sunset_min:
            wants.append(labelled(tr("{DAYLIGHT_ONLY} switched off")))
        if not shift.has_trips_left:
            wants.append(labelled(tr("a higher {MAX_TRIPS}")))
        if not wants:
            return [tr("Give it more time, or add vehicles.")]
        message = tr("{vehicle} from base {base} could serve it with {wants}.")
        named = {"vehicle": shift.vehicle.type.name, "base": shift.vehicle.base.name}
        sentences = [message.format(wants=tr(" and ").join(wants), **named)]
        if one.fits_alone and shift.pilot_min > shift.free_min:
            sentences.append(tr("Or add pilots."))
        elif one.fits_alone and shift.pilot_min > shift.ready_min:
            sentences.append(tr("Or add drones, with pilots for them."))
        elif one.fits_alone:
            sentences.append(tr("Or add vehicles."))
        return sentences

    def _earliest(self, incident: Incident) -> str:
        return tr("The incident's earliest time is {time}.").format(time=self._time(round(incident.earliest_min or 0)))

    def _closed(self, zone: Feature, place: Place, closed_min: Span) -> str:
        if math.isinf(closed_min[1]):
            when = tr("from {time} on").format(time=self._time(math.floor(max(closed_min[0], self._now_min))))
        else:
            when = tr("until {time}").format(time=self._time(math.ceil(closed_min[1])))
        message = {
            Place.INCIDENT: tr("A no-fly zone ({zone}) keeps drones from the incident {when}."),
            Place.BASE: tr("A no-fly zone ({zone}) keeps drones from the base {when}."),
            Place.WAY: tr("A no-fly zone ({zone}) bars the way {when}."),
        }[place]
        return message.format(zone=zone.label, when=when)

    def _time(self, minute: int) -> str:
        return tr("minute {minute} ({clock})").format(
            minute=minute, clock=moment_text(self._request.start_time, minute)
        )
