"""Bringing the drones that are in the air back to their carriers, before the rest is planned."""

from __future__ import annotations

import math
from dataclasses import replace

from ..model.happened import has_begun, is_reached, is_under_way
from ..model.plan import Status, Trip
from ..model.request import Base, Incident, Request, Vehicle
from ..model.rides import launches_of
from ..routing.problem import Order, Orders
from ..routing.solve import repaired
from ..schedule.retiming import waiting_until
from ..schedule.timetable import timetable
from ..support.progress import Progress
from ..support.text import tr
from ..survey.resume import Resume
from ..survey.survey import Survey
from .loads import still_open
from .past import Past, spliced
from .stranding import stranded

_ON_THE_CARRIER_M = 1.0


def with_sorties_landed(past: Past, request: Request, planned: list[Trip], now_min: float, progress: Progress) -> Past:
    """Each keeps those of its stops that are still wanted and can still be flown. Then it is on board again."""
    if not past.returning:
        return past
    flown = _flights_back(past, request, now_min, progress)
    ended = list(past.ended)
    begun = dict(past.begun)
    resumes = dict(past.resumes)
    for vehicle in (one for one in past.in_service if one.name in past.returning):
        part = begun.pop(vehicle.name)
        resume = resumes.pop(vehicle.name)
        if flown[vehicle.name].status is Status.STRANDED:
            ended.append(replace(flown[vehicle.name], known_lost=past.lost))
            message = tr("{vehicle} has no safe way back to {carrier}. Its pilot must decide where to land.")
            progress.alert(message.format(vehicle=vehicle.name, carrier=part.carrier))
            continue
        whole = replace(spliced(part, flown[vehicle.name]), base_position=part.base_position, known_lost=past.lost)
        ended.append(whole)
        if resume.aboard:  # else its carrier was stranded before
            resumes[vehicle.name] = Resume(
                whole.return_min + vehicle.type.reload_min, whole.number, aboard=resume.aboard
            )
            until_min = max(resumes[resume.aboard].parked_until_min, whole.return_min)
            resumes[resume.aboard] = replace(resumes[resume.aboard], parked_until_min=until_min)
    for host in (trip for trip in planned if trip.vehicle in begun and is_under_way(trip, now_min)):
        here = [launch for launch in launches_of(host, planned) if launch.from_min < now_min < launch.to_min]
        if here and all(has_begun(sortie, now_min) for sortie in here[0].sorties):  # it only waits
            resume = resumes[host.vehicle]
            resumes[host.vehicle] = replace(resume, ready_min=max(resume.ready_min, resume.parked_until_min))
            begun[host.vehicle] = waiting_until(begun[host.vehicle], resumes[host.vehicle].ready_min)
    in_service = [vehicle for vehicle in past.in_service if vehicle.name in resumes]
    return replace(past, ended=ended, begun=begun, resumes=resumes, in_service=in_service, returning={})


def _flights_back(past: Past, request: Request, now_min: float, progress: Progress) -> dict[str, Trip]:
    """A small plan of its own, in which each drone's base is its launch site and each stop is tied to its drone.

    Of a drone that cannot get back, it gives the stranded trip.
    """
    by_name = {one.name: one for one in request.incidents}
    wanted = list[Incident]()
    drones = list[Vehicle]()
    real: dict[str, Incident] = {}
    left_kg = {one.name: one.demand_kg for one in still_open(request.incidents, past.stops)}
    for vehicle in (one for one in past.in_service if one.name in past.returning):
        sortie = past.returning[vehicle.name]
        site = Base(vehicle.name, (float(sortie.track[0, 0]), float(sortie.track[0, 1])))
        drones.append(Vehicle(vehicle.name, replace(vehicle.type, max_trips=sortie.number), site))
        for stop in (one for one in sortie.stops if not is_reached(one, now_min) and one.incident in left_kg):
            if (incident := by_name[stop.incident]).accepts(vehicle):
                demand_kg = min(stop.demand_kg, left_kg[stop.incident]) if stop.parts > 1 else incident.demand_kg
                if stop.parts > 1 and demand_kg <= 0:  # the demand has shrunk, and the other parts meet it
                    continue
                left_kg[stop.incident] -= demand_kg
                name = str(len(wanted))
                wanted.append(replace(incident, name=name, demand_kg=demand_kg, needs=vehicle.name))
                real[name] = replace(incident, parts=stop.parts)
    small = replace(
        request,
        incidents=tuple(wanted),
        bases=tuple(drone.base for drone in drones),
        vehicles=tuple(drones),
        rejected=(),
        settings=replace(request.settings, split_loads=False),
    )
    quiet = progress.quiet()
    survey = Survey(
        small, quiet, {drone.name: replace(past.resumes[drone.name], aboard="") for drone in drones}, None, now_min
    )
    orders: Orders = [
        Order(index, tuple(visit for visit, one in enumerate(survey.incidents) if one.needs == drone.name))
        for index, drone in enumerate(survey.vehicles)
    ]
    orders = repaired(survey.problem, orders, quiet)
    while survey.price_exactly(orders, quiet):
        orders = repaired(survey.problem, orders, quiet)
    flown = {}
    for trip in timetable(survey, orders, quiet):
        if math.dist(trip.track[-1, :2], trip.base_position) < _ON_THE_CARRIER_M:
            stops = [replace(s, incident=real[s.incident].name, parts=real[s.incident].parts) for s in trip.stops]
            flown[trip.vehicle] = replace(trip, stops=tuple(stops))
    return {drone.name: flown.get(drone.name) or stranded(past.begun[drone.name], drone, survey) for drone in drones}
