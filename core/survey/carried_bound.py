"""A bound on the objective that holds wherever carriers park, since it rests on straight lines alone."""

from __future__ import annotations

import math
from collections.abc import Sequence

import numpy as np

from ..model.plan import XY, priority_weight
from ..model.request import Incident, Vehicle
from ..model.settings import Kind, Objective
from ..support.arrays import norm
from .resume import carriers_in
from .survey import Survey

_STEP_M = 10.0  # a vehicle under way may be this far from its place in the network


def carried_bound(survey: Survey, incidents: Sequence[Incident]) -> float:
    """For these incidents, each listed once for each part of its load."""
    if not incidents:
        return 0.0
    request = survey.request
    points = np.array([incident.position for incident in incidents])
    by_name = {vehicle.name: vehicle for vehicle in request.vehicles}

    def away_m(origin: XY) -> np.ndarray:
        return np.maximum(norm(points - origin) - 2 * request.settings.approach_m - _STEP_M, 0)

    out_min, back_min, trip_m = np.full((3, len(request.vehicles), len(points)), np.inf)
    for row, vehicle in enumerate(request.vehicles):
        resume = survey.resume(vehicle)
        home_m = away_m(vehicle.base.position)
        pose = survey.resume(by_name.get(resume.aboard, vehicle)).pose
        out_m = away_m(pose.position) if pose else home_m
        is_wanted = [one.accepts(vehicle) for one in incidents]
        out_min[row] = np.where(is_wanted, _least_min(survey, vehicle, out_m, pose is None), np.inf)
        back_min[row] = _least_min(survey, vehicle, home_m, pose is None)
        trip_m[row] = out_m + home_m
    now_min = min(survey.resume(vehicle).ready_min for vehicle in request.vehicles)
    service_min = np.array([one.service_min for one in incidents])
    objective = request.settings.objective
    if objective is Objective.MAKESPAN:
        travel_min = (out_min + back_min).min(axis=0)
        shared_min = service_min.sum() / len(request.vehicles) + out_min.min() + back_min.min()
        return now_min + float(max((travel_min + service_min).max(), shared_min))
    if objective is Objective.RESPONSE:
        weight = np.array([priority_weight(one.priority) / one.parts for one in incidents])
        return now_min + float(weight @ out_min.min(axis=0) / weight.sum())
    farthest_km = float(np.where(np.isfinite(out_min), trip_m, np.inf).min(axis=0).max()) / 1000
    return farthest_km * (
        1 if objective is Objective.DISTANCE else min(_wh_per_km(survey, v) for v in request.vehicles)
    )


def _least_min(survey: Survey, vehicle: Vehicle, metres: np.ndarray, is_at_base: bool) -> np.ndarray:
    """One way. What lies beyond half a drone's range has to be driven."""
    mover = survey.mover(vehicle)
    hosts = carriers_in(survey.request, survey.resumes)
    speeds = [survey.mover(host).top_metres_per_min for host in hosts if host.base == vehicle.base]
    driven_m_per_min = max(speeds, default=0.0) if vehicle.type.kind is Kind.UAV else 0.0
    if driven_m_per_min >= mover.top_metres_per_min:
        return metres / driven_m_per_min
    own_m = np.minimum(metres, mover.longest_trip_m(vehicle.type.range_km) / 2 if is_at_base else math.inf)
    rest_min = (metres - own_m) / driven_m_per_min if driven_m_per_min else np.where(metres > own_m, np.inf, 0)
    return own_m / mover.top_metres_per_min + rest_min


def _wh_per_km(survey: Survey, vehicle: Vehicle) -> float:
    if airframe := vehicle.type.airframe:
        return 1000 * airframe.battery_wh / airframe.endurance_min / survey.mover(vehicle).top_metres_per_min
    return vehicle.type.wh_per_km
