"""A bound from whole numbers: which group serves each visit, and how many of its trips go along each branch of a tree.

Every plan gives a solution of this integer program, so the solver's own bound holds wherever it is stopped.
"""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

import numpy as np
from scipy.optimize import Bounds, LinearConstraint, milp
from scipy.sparse import csc_matrix
from scipy.sparse.csgraph import csgraph_from_dense, shortest_path

from .tree import tree_under
from .work import ROUNDING, VehicleGroup, Work

_CLIQUES_A_FORK = 30
_MAKESPAN = 0  # the first variable


class _Program:
    """Each row says that a sum is at most a number."""

    def __init__(self) -> None:
        self._most = [np.inf]
        self._is_whole = [False]
        self._rows: list[tuple[Any, Any, float]] = []

    def variables(self, count: int, most: float, is_whole: bool) -> np.ndarray:
        self._most += [most] * count
        self._is_whole += [is_whole] * count
        return np.arange(len(self._most) - count, len(self._most))

    def require(self, variables: Any, factors: Any, most: float = 0.0) -> None:
        self._rows.append((variables, factors, most))

    def least_makespan(self, limits: dict[str, float]) -> float:
        variables, factors, most = zip(*self._rows)
        rows = np.repeat(np.arange(len(most)), [len(own) for own in variables])
        places = rows.astype(np.int32), np.concatenate(variables).astype(np.int32)
        matrix = csc_matrix((np.concatenate(factors), places), (len(most), len(self._most)))
        result = milp(
            (np.arange(len(self._most)) == _MAKESPAN).astype(float),
            integrality=np.array(self._is_whole, int),
            bounds=Bounds(0, self._most),
            constraints=LinearConstraint(matrix, -np.inf, most),
            options={"mip_rel_gap": 0.01, **limits},
        )
        found = result.get("mip_dual_bound")
        return float(found) if found is not None and np.isfinite(found) else 0.0


def whole_trips_bound(work: Work, known_min: float, plan_min: float, limits: dict[str, float]) -> float:
    """Only plans that end by `plan_min` are looked at, so the bound is never above it. `limits` are the solver's."""
    program = _Program()
    cap_min = plan_min * (1 + ROUNDING)
    servers: list[list[int]] = [[] for _ in work.demand_kg]
    for group in work.groups:
        for visit, variable in _add_group(program, work, group, known_min, cap_min):
            servers[visit].append(variable)
    if not all(servers):
        return 0.0
    for own in servers:
        program.require(own, -np.ones(len(own)), -1)
    return min(program.least_makespan(limits), plan_min) * (1 - ROUNDING)


def _add_group(
    program: _Program, work: Work, group: VehicleGroup, known_min: float, cap_min: float
) -> list[tuple[int, int]]:
    """Returns each visit that the group may serve, with the variable that says whether it does."""
    visits = np.flatnonzero(group.may_serve)
    longest_min = cap_min - group.ready_min
    legs_min = group.legs_min[np.ix_(*[np.r_[visits, -1]] * 2)]
    legs_min = shortest_path(csgraph_from_dense(np.minimum(legs_min, legs_min.T), null_value=np.inf), "FW")
    in_time = 2 * legs_min[-1, :-1] + work.service_min[visits] <= longest_min
    visits, legs_min = visits[in_time], legs_min[np.ix_(*[np.r_[in_time, True]] * 2)]
    if not len(visits):
        return []
    size = len(visits)
    tree = tree_under(legs_min)
    out_min = legs_min[-1, :-1]
    service_min = work.service_min[visits]
    load = work.demand_kg[visits] / group.payload_kg
    serves = program.variables(size, 1, True)
    trips = np.r_[serves, program.variables(size - 1, min(group.vehicles * group.max_trips, size), True)]
    for branch, parent in enumerate(tree.parent):
        program.require([trips[branch], trips[parent]], [1, -1])

    pair_min = out_min[:, None] + legs_min[:-1, :-1] + out_min
    clash = (pair_min > group.range_min) | (pair_min + service_min[:, None] + service_min > longest_min)
    clash |= load[:, None] + load > 1
    np.fill_diagonal(clash, False)
    for fork in range(size, len(trips)):
        beyond = np.array(sorted(tree.beyond[fork], key=lambda visit: -out_min[visit]))
        for own, shares in _trips_needed(beyond, load, clash):
            program.require(np.r_[serves[own], trips[fork]], np.r_[shares, -1])

    # Travel is counted in two ways: along the tree, and by half of each visit's two shortest legs.
    others_min = np.c_[legs_min[:-1] + np.diag(np.full(size + 1, np.inf))[:-1], out_min]
    passing_min = np.r_[np.sort(others_min, axis=1)[:, :2].mean(axis=1), np.zeros(size - 1)]
    for travel_min in (2 * tree.branch_min, passing_min):
        minutes = travel_min + np.r_[service_min, np.zeros(size - 1)]
        minutes[-1] += group.reload_min
        program.require(np.r_[trips, _MAKESPAN], np.r_[minutes, -group.vehicles], group.spare_min(known_min))
    return list(zip(visits.tolist(), serves.tolist()))


def _trips_needed(visits: np.ndarray, load: np.ndarray, clash: np.ndarray) -> Iterator[tuple[np.ndarray, np.ndarray]]:
    """Some of `visits` (the farthest first), with shares that add up to 1 at most on any one trip."""
    # Loads over a half take a trip each, and those over a third go two to a trip (Fekete and Schepers).
    for shares in (load, np.floor(2 * load), np.floor(3 * load) / 2):
        if shares[visits].sum() > 1:
            yield visits[shares[visits] > 0], shares[visits][shares[visits] > 0]
    if len(others := visits[clash[visits[0], visits]]):
        yield np.r_[visits[0], others], np.r_[1, load[others]]
    cliques = set()  # no two of one can share a trip
    for visit in visits[:_CLIQUES_A_FORK]:
        clique = [visit]
        others = visits[clash[visit, visits]]
        while len(others):
            clique.append(others[0])
            others = others[clash[others[0], others]]
        cliques.add(tuple(sorted(clique)))
    yield from ((np.array(own), np.ones(len(own))) for own in sorted(cliques) if len(own) > 1)
