"""Lower bounds on each objective that hold for every plan that serves a given set of visits."""

from __future__ import annotations

import math
from collections.abc import Sequence

import numpy as np
from scipy.optimize import linprog
from scipy.sparse import block_diag, csr_matrix, eye, hstack

from ...model.settings import Objective
from ..problem import Problem
from .directed_shares import directed_shares
from .response_bound import MOST_EXACT_VISITS, least_arrivals_min
from .shares import Shares, symmetric_shares

_MOST_LP_VARIABLES = 6000


def lower_bound(problem: Problem, visits: Sequence[int]) -> float:
    chosen = np.array(sorted(visits), int)
    if not len(chosen) or problem.carriers:  # nothing here knows of launch sites
        return 0.0
    groups = (directed_shares if problem.directed else symmetric_shares)(problem, chosen)
    if problem.objective is Objective.MAKESPAN:
        return _makespan(problem, chosen, groups)
    if problem.objective is Objective.RESPONSE:
        return _response(problem, chosen, groups)
    alone = np.min([group.alone for group in groups], 0)
    shared = np.min([group.shares for group in groups], 0)
    return float(max(alone.max(), shared.sum(axis=1).max()))


def _makespan(problem: Problem, visits: np.ndarray, groups: list[Shares]) -> float:
    """The farthest visit, and all the work shared out over the fleet as evenly as fractions allow."""
    farthest_min = float(np.min([group.finish_min for group in groups], axis=0).max())
    work_min = []
    early_min = []
    for group in groups:
        routed = group.routed
        reload_min = routed.reload_min if routed.max_trips > 1 else 0.0
        handling_min = problem.service_min[visits] + reload_min * group.trips
        work_min.append(group.shares_min + handling_min)
        early_min.append(reload_min - min(routed.ready_min, farthest_min))  # no reload follows the last trip
    work = np.array(work_min)
    counts = np.array([group.vehicles for group in groups])
    shared_min = float((work.min(axis=0).sum(axis=1).max() - counts @ early_min) / counts.sum())
    if 1 < len(groups) <= _MOST_LP_VARIABLES / len(visits):
        possible = np.isfinite(work[:, 0]).ravel()
        loads = block_diag([np.where(np.isfinite(own), own, 0) for own in work], "csc")[:, possible]
        once = hstack([eye(len(visits))] * len(groups), "csc")[:, possible]
        result = linprog(
            np.r_[np.zeros(possible.sum()), 1],
            hstack([loads, csr_matrix(-np.repeat(counts, work.shape[1])[:, None])]),
            np.repeat(counts * early_min, work.shape[1]),
            hstack([once, csr_matrix((len(visits), 1))]),
            np.ones(len(visits)),
        )
        shared_min = max(shared_min, result.fun * (1 - 1e-7) if result.status == 0 else 0)
    return max(farthest_min, shared_min)


def _response(problem: Problem, visits: np.ndarray, groups: list[Shares]) -> float:
    """The direct way to each visit, and the queue that visits form (the bound of Eastman, Even and Isaacs)."""
    weight = problem.weight[visits]
    service_min = problem.service_min[visits]
    vehicles = len(problem.vehicles)
    if len(visits) <= MOST_EXACT_VISITS and not problem.estimated:
        exact = least_arrivals_min(problem, visits.tolist())
        if math.isfinite(exact):
            return exact / weight.sum()
    direct = weight @ np.min([group.arrive_min for group in groups], axis=0)
    busy_min = service_min + np.min([group.entering_min for group in groups], axis=0)
    order = np.argsort(busy_min / weight)
    one_queue = weight[order] @ np.cumsum(busy_min[order])
    queued = one_queue / vehicles + (vehicles - 1) / (2 * vehicles) * weight @ busy_min - weight @ service_min
    queued += weight.sum() * min(routed.ready_min for routed in problem.vehicles)
    return float(max(direct, queued) / weight.sum())
