"""From who goes where to trips with paths and times."""

from __future__ import annotations

import math
from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace

import numpy as np

from ..model.plan import Stop, Trip, distances_along, metres_per_minute
from ..routing.problem import Days
from ..support.arrays import norm
from ..support.progress import Progress
from ..survey.survey import Survey

Legs = Callable[[int, int, list[int]], list[np.ndarray]]  # the paths of a trip: (vehicle, trip index, nodes)


def exact_legs(survey: Survey, vehicle: int, nodes: Sequence[int], progress: Progress) -> list[np.ndarray]:
    legs = []
    for start, end in zip(nodes, nodes[1:]):
        progress.check()
        legs.append(survey.leg(survey.problem.vehicles[vehicle].matrix, start, end))
    return legs


def timetable(survey: Survey, days: Days, progress: Progress, legs_of: Legs | None = None) -> list[Trip]:
    """Trips that leave as early as they can. One under way starts where and when the vehicle resumes."""
    trips: list[Trip] = []
    total = max(1, sum(map(len, days)))
    for index, (vehicle, routed, day) in enumerate(zip(survey.vehicles, survey.problem.vehicles, days)):
        resume, spec = survey.resume(vehicle), vehicle.type
        minute = resume.ready_min
        for trip_index, tasks in enumerate(day):
            progress.advance(len(trips) / total)
            nodes = [routed.trip_limits(trip_index)[0], *tasks, routed.home]
            legs = legs_of(index, trip_index, nodes) if legs_of else exact_legs(survey, index, nodes, progress)
            if trip_index == 0 and resume.position:
                legs[0] = np.vstack([resume.position, legs[0]])
            depart_min, along_m, stops = minute, 0.0, []
            for leg, task in zip(legs, [*tasks, None]):
                length_m = float(distances_along(leg)[-1])
                along_m, minute = along_m + length_m, minute + length_m / routed.metres_per_min
                if task is not None:
                    incident, position = survey.incidents[task], (float(leg[-1, 0]), float(leg[-1, 1]))
                    stops.append(
                        Stop(
                            incident.name,
                            position,
                            along_m,
                            minute,
                            minute + incident.service_min,
                            incident.demand_kg,
                            incident.priority,
                            math.dist(position, incident.position),
                            lateness(minute, incident.deadline_min),
                            incident.fields,
                            survey.damage_walk_m(routed.matrix, task),
                        )
                    )
                    minute += incident.service_min
            trips.append(
                Trip(
                    vehicle.name,
                    spec.name,
                    spec.kind,
                    vehicle.base.name,
                    vehicle.base.position,
                    resume.trips_finished + trip_index + 1,
                    join_paths(legs),
                    tuple(stops),
                    spec.speed_kmh,
                    depart_min,
                    minute,
                    spec.wh_per_km,
                    survey.request.settings.levels_m(spec.kind)[0],
                    spec.range_km,
                    spec.payload_kg,
                )
            )
            minute += spec.reload_min
    return trips


def lateness(arrive_min: float, deadline_min: float | None) -> float:
    return 0.0 if deadline_min is None else max(0.0, arrive_min - deadline_min)


def join_paths(paths: Sequence[np.ndarray]) -> np.ndarray:
    """One line without repeated vertices; it keeps two even when the vehicle never moves."""
    points = np.vstack(paths)
    points = points[np.r_[True, norm(np.diff(points, axis=0)) > 1e-7]]
    return points if len(points) > 1 else points[[0, 0]]


def leg_ends_m(trip: Trip) -> list[float]:
    return [0.0, *(stop.along_m for stop in trip.stops), float(trip.marks_m[-1])]


def retimed(trip: Trip, leave_min: Sequence[float], deadlines: Mapping[str, float | None], fixed_legs: int = 0) -> Trip:
    """The same trip with each leg begun at a given minute. Its first `fixed_legs` legs are left as they are."""
    ends_m, speed = leg_ends_m(trip), metres_per_minute(trip.speed_kmh)
    arrive_min = [leave + (b - a) / speed for leave, a, b in zip(leave_min, ends_m, ends_m[1:])]
    stops = []
    for leg, stop in enumerate(trip.stops):
        if leg >= fixed_legs:
            late_min = lateness(arrive_min[leg], deadlines.get(stop.incident))
            stop = replace(stop, arrive_min=arrive_min[leg], late_min=late_min)
        stops.append(replace(stop, leave_min=leave_min[leg + 1]))
    return replace(trip, stops=tuple(stops), depart_min=leave_min[0], return_min=arrive_min[-1])


def turned_round(trip: Trip) -> Trip:
    """The same trip the other way. Its stops keep their lengths of stay, and are to be retimed."""
    stops = tuple(replace(stop, along_m=float(trip.marks_m[-1]) - stop.along_m) for stop in trip.stops[::-1])
    return replace(trip, path=trip.path[::-1], stops=stops)
