"""Lower bounds on each objective that hold for every plan that serves a given set of tasks."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from scipy.optimize import linprog
from scipy.sparse import block_diag, csr_matrix, eye, hstack

from ..model.settings import Objective
from .problem import Problem, RoutedVehicle, twins
from .response_bound import MOST_EXACT_TASKS, least_arrivals_min

_MOST_LP_VARIABLES = 6000


class _Shares(NamedTuple):
    """What each task must cost a vehicle of one group; inf where the group cannot serve it."""

    routed: RoutedVehicle
    vehicles: int
    arrive_min: np.ndarray  # at the earliest
    finish_min: np.ndarray
    entering_m: np.ndarray  # its shortest way in
    # Each row splits any trip among its tasks without overcharging: the first by half of each task's two
    # shortest legs, the others by the way there and back, in proportion to the room that its load takes.
    shares_m: np.ndarray
    trips: np.ndarray


def lower_bound(problem: Problem, tasks: Sequence[int]) -> float:
    chosen = np.array(sorted(tasks), int)
    if not len(chosen):
        return 0.0
    legs = [_shortest_legs_m(matrix, chosen) for matrix in problem.floor_metres or problem.metres]
    groups = [_shares(problem, group, chosen, legs) for group in twins(problem)]
    if problem.objective is Objective.MAKESPAN:
        return _makespan(problem, chosen, groups)
    if problem.objective is Objective.RESPONSE:
        return _response(problem, chosen, groups)
    rates = [group.routed.wh_per_km / 1000 if problem.objective is Objective.ENERGY else 1e-3 for group in groups]

    def cheapest(metres: list[np.ndarray]) -> np.ndarray:
        return np.min([np.where(np.isfinite(own), own.clip(max=1e15) * r, np.inf) for own, r in zip(metres, rates)], 0)

    alone_m = [_alone_m(problem, group.routed, chosen, group.finish_min) for group in groups]
    return float(max(cheapest(alone_m).max(), cheapest([group.shares_m for group in groups]).sum(axis=1).max()))


def _shortest_legs_m(matrix: np.ndarray, tasks: np.ndarray) -> np.ndarray:
    """For each task, the distances to its two nearest other tasks."""
    found = np.full((len(tasks), 2), np.inf)
    for place, task in enumerate(tasks):
        others = np.r_[np.delete(matrix[task, tasks], place), np.inf, np.inf]
        found[place] = np.partition(others, 1)[:2]
    return found


def _alone_m(problem: Problem, routed: RoutedVehicle, tasks: np.ndarray, finish_min: np.ndarray) -> np.ndarray:
    metres = problem.metres[routed.matrix]
    alone_m = metres[routed.trip_limits(0)[0], tasks] + metres[routed.home, tasks]
    return np.where(np.isfinite(finish_min), alone_m, np.inf)


def _shares(problem: Problem, group: list[int], tasks: np.ndarray, legs: list[np.ndarray]) -> _Shares:
    routed = problem.vehicles[group[0]]
    metres = problem.metres[routed.matrix]
    barred = np.where(problem.servable_alone(routed)[tasks], 0.0, np.inf)
    first_m, home_m = metres[routed.trip_limits(0)[0], tasks], metres[routed.home, tasks]
    arrive_min = routed.ready_min + first_m / routed.metres_per_min + barred
    finish_min = arrive_min + problem.service_min[tasks] + home_m / routed.metres_per_min
    two_m = np.sort(np.c_[legs[routed.matrix], np.minimum(first_m, home_m), home_m], axis=1)[:, :2]
    # A trip under way has part of its length and its loading behind it.
    load = problem.demand_kg[tasks] / (routed.payload_kg + 1e-8) * (routed.underway is None)
    # Loads over a half take a trip each, and those over a third go two to a trip (Fekete and Schepers).
    trips = np.array([load, load, *(np.floor((k + 1) * np.minimum(load, 1)) / k for k in (1, 2))])
    shares_m = 2 * np.where(barred == 0, home_m, 0) * trips
    shares_m[0] = two_m.mean(axis=1)
    return _Shares(routed, len(group), arrive_min, finish_min, two_m[:, 0] + barred, shares_m + barred, trips)


def _makespan(problem: Problem, tasks: np.ndarray, groups: list[_Shares]) -> float:
    """The farthest task, and all the work shared out over the fleet as evenly as fractions allow."""
    farthest_min = float(np.min([group.finish_min for group in groups], axis=0).max())
    work_min, early_min = [], []
    for group in groups:
        routed = group.routed
        reload_min = routed.reload_min if routed.max_trips > 1 else 0.0
        handling_min = problem.service_min[tasks] + reload_min * group.trips
        work_min.append(group.shares_m / routed.metres_per_min + handling_min)
        early_min.append(reload_min - min(routed.ready_min, farthest_min))  # no reload follows the last trip
    work, counts = np.array(work_min), np.array([group.vehicles for group in groups])
    shared_min = float((work.min(axis=0).sum(axis=1).max() - counts @ early_min) / counts.sum())
    if 1 < len(groups) <= _MOST_LP_VARIABLES / len(tasks):
        possible = np.isfinite(work[:, 0]).ravel()
        loads = block_diag([np.where(np.isfinite(own), own, 0) for own in work], "csc")[:, possible]
        once = hstack([eye(len(tasks))] * len(groups), "csc")[:, possible]
        result = linprog(
            np.r_[np.zeros(possible.sum()), 1],
            hstack([loads, csr_matrix(-np.repeat(counts, work.shape[1])[:, None])]),
            np.repeat(counts * early_min, work.shape[1]),
            hstack([once, csr_matrix((len(tasks), 1))]),
            np.ones(len(tasks)),
        )
        shared_min = max(shared_min, result.fun * (1 - 1e-7) if result.status == 0 else 0)
    return max(farthest_min, shared_min)


def _response(problem: Problem, tasks: np.ndarray, groups: list[_Shares]) -> float:
    """The direct way to each task, and the queue that tasks form (the bound of Eastman, Even and Isaacs)."""
    weight, service_min, vehicles = problem.weight[tasks], problem.service_min[tasks], len(problem.vehicles)
    if len(tasks) <= MOST_EXACT_TASKS and not problem.floor_metres:
        exact = least_arrivals_min(problem, tasks.tolist())
        if math.isfinite(exact):
            return exact / weight.sum()
    direct = weight @ np.min([group.arrive_min for group in groups], axis=0)
    busy_min = service_min + np.min([group.entering_m / group.routed.metres_per_min for group in groups], axis=0)
    order = np.argsort(busy_min / weight)
    one_queue = weight[order] @ np.cumsum(busy_min[order])
    queued = one_queue / vehicles + (vehicles - 1) / (2 * vehicles) * weight @ busy_min - weight @ service_min
    queued += weight.sum() * min(routed.ready_min for routed in problem.vehicles)
    return float(max(direct, queued) / weight.sum())
