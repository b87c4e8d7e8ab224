"""From who goes where to trips with paths and times."""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence
from dataclasses import replace
from itertools import repeat

import numpy as np

from ..model import tracks
from ..model.plan import XY, Stop, Trip
from ..model.rides import SAME_SITE_M
from ..routing.evaluate.evaluator import Evaluator
from ..routing.evaluate.solution import solution_of
from ..routing.evaluate.trip import Clock, RoutedTrip
from ..routing.problem import Halt, Orders
from ..support.progress import Progress
from ..survey.survey import Survey
from .retiming import with_legs

Legs = Callable[[int, int, list[int]], list[np.ndarray]]  # the tracks of a trip: (vehicle, trip index, nodes)


def exact_legs(
    survey: Survey, vehicle: int, nodes: Sequence[int], progress: Progress, ways: Sequence[int] = ()
) -> list[np.ndarray]:
    legs = []
    for start, end, way in zip(nodes, nodes[1:], ways or repeat(0)):
        progress.check()
        legs.append(survey.leg(vehicle, start, end, way))
    return legs


def timetable(survey: Survey, orders: Orders, progress: Progress, legs_of: Legs | None = None) -> list[Trip]:
    """By vehicle, then by number. Each leaves as early as it may; one under way starts where the vehicle resumes."""
    solution = solution_of(Evaluator(survey.problem), orders)
    clerk = _Clerk(survey, progress, legs_of)
    if solution is None:
        raise ValueError("the orders break a limit")
    entries = [(day, index) for day in solution.days() for index in range(len(day.trips))]
    for done, (day, index) in enumerate(entries):
        progress.advance(done / len(entries))
        (trip, clock), *sorties = day.clocks(index)
        clerk.add(trip, clock, sorties)
    return [trip for day in clerk.days for trip in day]


class _Clerk:
    """A drawn leg need not take just as long as its entry in the tables, so it times the trips again."""

    def __init__(self, survey: Survey, progress: Progress, legs_of: Legs | None) -> None:
        self._survey = survey
        self._progress = progress
        self._legs_of = legs_of
        self.days: list[list[Trip]] = [[] for _ in survey.vehicles]
        self._loaded_min = [routed.ready_min for routed in survey.problem.vehicles]
        self._at_base_min = list(self._loaded_min)

    def add(self, trip: RoutedTrip, clock: Clock, sorties: list[tuple[RoutedTrip, Clock]]) -> None:
        vehicle = trip.unit.vehicle
        riders = sorted(rider.vehicle for rider in trip.riders)
        boarding = [vehicle, *([] if trip.limits.is_begun else riders)]
        ready_min = max(self._loaded_min[vehicle], *(self._at_base_min[one] for one in boarding))
        drawn = self._drawn(trip, clock, ready_min, sorties)
        self._record(vehicle, replace(drawn, riders=tuple(self._survey.vehicles[rider].name for rider in riders)))
        for one in (vehicle, *riders):
            self._at_base_min[one] = drawn.return_min

    def _drawn(self, trip: RoutedTrip, clock: Clock, ready_min: float, sorties: list[tuple[RoutedTrip, Clock]]) -> Trip:
        """A halt lies within a leg, since only a visit is a stop."""
        survey = self._survey
        vehicle = trip.unit.vehicle
        number = len(self.days[vehicle])
        parked_until_min = survey.resume(survey.vehicles[vehicle]).parked_until_min
        if self._legs_of:
            ways = self._legs_of(vehicle, number, list(trip.nodes))
        else:
            ways = exact_legs(survey, vehicle, trip.nodes, self._progress, clock.ways)
        own = trip.unit.type
        minute = ready_min
        waiting = iter(sorties)
        if not trip.unit.cycle_min and any(unit.pad for unit in (trip.unit, *trip.riders)):  # it has a turn to keep
            minute = max(minute, clock.times[0])
        legs = []
        pieces = [tracks.begun_at(ways[0][:1], minute)] * (trip.limits.is_begun or not own.may_wait)
        for step, way, head, leave_min in zip([*trip.steps, None], ways, trip.nodes[1:], clock.leave_min):
            if own.may_wait:
                minute = max(minute, leave_min, own.earliest_min[head] - tracks.minutes_of(way))
            stays = isinstance(step, Halt) and tracks.distances_along(way)[-1] < SAME_SITE_M
            pieces.append(tracks.begun_at(way, minute if stays else max(minute, parked_until_min)))
            minute = float(pieces[-1][-1, tracks.MINUTE])
            if isinstance(step, Halt):
                minute = max([self._fly(*next(waiting), vehicle, minute) for _ in step.sorties])
            else:
                legs.append(tracks.joined(pieces))
                pieces = []
                minute = minute + (0 if step is None else own.stay_min[step])
        return make_trip(survey, vehicle, number, trip.order.own_visits, legs)

    def _fly(self, sortie: RoutedTrip, clock: Clock, carrier: int, parked_min: float) -> float:
        drone = sortie.unit.vehicle
        drawn = self._drawn(sortie, clock, max(parked_min, self._loaded_min[drone]), [])
        self._record(drone, replace(drawn, carrier=self._survey.vehicles[carrier].name))
        return drawn.return_min

    def _record(self, vehicle: int, trip: Trip) -> None:
        self.days[vehicle].append(trip)
        self._loaded_min[vehicle] = trip.return_min + self._survey.vehicles[vehicle].type.reload_min


def make_trip(survey: Survey, index: int, trip_index: int, visits: list[int], legs: list[np.ndarray]) -> Trip:
    """Each leg has its own minutes, and a stop lasts until the next begins."""
    vehicle = survey.vehicles[index]
    stops = []
    for leg, visit in zip(legs, visits):
        one = survey.incidents[visit]
        position = (float(leg[-1, 0]), float(leg[-1, 1]))
        stop = Stop(
            one.name,
            position,
            0.0,
            0.0,
            0.0,
            one.demand_kg,
            one.priority,
            walk_m=math.dist(position, one.position),
            walk_deg=_bearing_deg(position, one.position),
            deadline_min=one.deadline_min,
            fields=one.fields,
            walk_damage_m=survey.damage_walk_m(index, visit),
            parts=one.parts,
            earliest_min=one.earliest_min,
        )
        stops.append(stop)
    spec = vehicle.type
    untimed = Trip(
        vehicle=vehicle.name,
        type_name=spec.name,
        kind=spec.kind,
        base=vehicle.base.name,
        base_position=vehicle.base.position,
        number=survey.resume(vehicle).trips_finished + trip_index + 1,
        track=legs[0],
        stops=tuple(stops),
        speed_kmh=spec.speed_kmh,
        depart_min=0.0,
        return_min=0.0,
        wh_per_km=spec.wh_per_km,
        alt_m=survey.request.settings.levels_m(spec.kind)[0],
        range_km=spec.range_km,
        payload_kg=spec.payload_kg,
        airframe=spec.airframe,
        carries=spec.carries,
    )
    deadlines = {survey.incidents[visit].name: survey.incidents[visit].deadline_min for visit in visits}
    return with_legs(untimed, legs, deadlines, [float(leg[0, tracks.MINUTE]) for leg in legs])


def _bearing_deg(start: XY, end: XY) -> float | None:
    east_m, north_m = np.subtract(end, start)
    return math.degrees(math.atan2(east_m, north_m)) % 360 if math.hypot(east_m, north_m) > 0.05 else None
