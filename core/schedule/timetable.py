"""From who goes where to trips with paths and times."""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence

import numpy as np

from ..model.plan import XY, Stop, Trip
from ..routing.problem import Days
from ..support.progress import Progress
from ..survey.survey import Survey
from .retiming import with_legs

Legs = Callable[[int, int, list[int]], list[np.ndarray]]  # the tracks of a trip: (vehicle, trip index, nodes)


def exact_legs(survey: Survey, vehicle: int, nodes: Sequence[int], progress: Progress) -> list[np.ndarray]:
    legs = []
    for start, end in zip(nodes, nodes[1:]):
        progress.check()
        legs.append(survey.leg(vehicle, start, end))
    return legs


def timetable(survey: Survey, days: Days, progress: Progress, legs_of: Legs | None = None) -> list[Trip]:
    """Trips that leave as early as they can. One under way starts where and when the vehicle resumes."""
    trips: list[Trip] = []
    total = max(1, sum(map(len, days)))
    for index, (vehicle, routed, day) in enumerate(zip(survey.vehicles, survey.problem.vehicles, days)):
        minute = survey.resume(vehicle).ready_min
        for trip_index, visits in enumerate(day):
            progress.advance(len(trips) / total)
            nodes = [routed.trip_limits(trip_index)[0], *visits, routed.home]
            legs = legs_of(index, trip_index, nodes) if legs_of else exact_legs(survey, index, nodes, progress)
            trips.append(make_trip(survey, index, trip_index, visits, legs, minute))
            minute = trips[-1].return_min + vehicle.type.reload_min
    return trips


def make_trip(
    survey: Survey, index: int, trip_index: int, visits: list[int], legs: list[np.ndarray], depart_min: float
) -> Trip:
    vehicle, stops = survey.vehicles[index], []
    for leg, visit in zip(legs, visits):
        one, position = survey.incidents[visit], (float(leg[-1, 0]), float(leg[-1, 1]))
        stop = Stop(
            one.name,
            position,
            0.0,
            0.0,
            one.service_min,
            one.demand_kg,
            one.priority,
            walk_m=math.dist(position, one.position),
            walk_deg=_bearing_deg(position, one.position),
            deadline_min=one.deadline_min,
            fields=one.fields,
            walk_damage_m=survey.damage_walk_m(index, visit),
            parts=one.parts,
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
        depart_min=depart_min,
        return_min=depart_min,
        wh_per_km=spec.wh_per_km,
        alt_m=survey.request.settings.levels_m(spec.kind)[0],
        range_km=spec.range_km,
        payload_kg=spec.payload_kg,
        airframe=spec.airframe,
        carries=spec.carries,
    )
    deadlines = {survey.incidents[visit].name: survey.incidents[visit].deadline_min for visit in visits}
    return with_legs(untimed, legs, deadlines)


def _bearing_deg(start: XY, end: XY) -> float | None:
    east_m, north_m = np.subtract(end, start)
    return math.degrees(math.atan2(east_m, north_m)) % 360 if math.hypot(east_m, north_m) > 0.05 else None
