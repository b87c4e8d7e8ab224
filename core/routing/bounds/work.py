"""The problem as the proofs see it: groups of like vehicles, with the least that each leg can cost."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..problem import LOAD_SLACK_KG, RANGE_SLACK_M, Problem, like_vehicles
from .reach import Reach

ROUNDING = 1e-6  # the share that is allowed for it, in tables and in the solver
NO_WAY_MIN = 1e7  # finite, so that no difference is nan


class VehicleGroup(NamedTuple):
    """Batteries only limit which visits it may serve, and deadlines play no part."""

    vehicles: int
    may_serve: np.ndarray  # for each visit
    legs_min: np.ndarray  # row = from; the visits, then the base
    range_min: float  # of travel on one trip; inf where minutes do not follow from metres
    payload_kg: float
    max_trips: int
    reload_min: float
    ready_min: float

    def spare_min(self, known_min: float) -> float:
        """Its trips, with a reload each, take at most this more than a makespan (`known_min` or more) a vehicle.

        No reload follows the last trip, and a vehicle that is ready too late stays at home.
        """
        return self.vehicles * (self.reload_min - min(self.ready_min, known_min))


class Work(NamedTuple):
    groups: list[VehicleGroup]
    demand_kg: np.ndarray
    service_min: np.ndarray


def work_of(problem: Problem, visits: np.ndarray) -> Work:
    """No vehicle may be under way."""
    reach = Reach(problem)
    groups = []
    for group in like_vehicles(problem):
        routed = problem.vehicles[group[0]]
        (table, unit) = reach.times(routed)
        nodes = np.r_[visits, routed.home]
        may_serve = reach.may_serve(routed)[visits]
        if may_serve.any():
            groups.append(
                VehicleGroup(
                    len(group),
                    may_serve,
                    np.minimum(table[np.ix_(nodes, nodes)].astype(float) * unit, NO_WAY_MIN),
                    np.inf if routed.travel else (routed.range_m + RANGE_SLACK_M) * unit * (1 + ROUNDING),
                    routed.payload_kg + 10 * LOAD_SLACK_KG,
                    routed.max_trips,
                    routed.reload_min if routed.max_trips > 1 else 0.0,
                    routed.ready_min,
                )
            )
    return Work(groups, problem.demand_kg[visits], problem.service_min[visits])
