"""The problem again, laid out for fast reading from Python loops."""

from __future__ import annotations

import math
from collections.abc import Mapping

import numpy as np

from ...model.settings import Objective
from ..bounds.reach import Reach
from ..problem import Problem, like_vehicles
from .tables import Table, Tables

NEIGHBOURS = 100
BARRED = math.inf  # the fee of a visit that the vehicle may not serve
LONG_WALK_FEE = 2.0**-14  # a power of two, so that running totals stay exact


class Lookup:
    """`prior` maps a visit to the vehicle that had it; any other vehicle pays one fee to take it.

    A long walk through damage costs a fee too, but all of those together cost less than one changed assignment.
    """

    def __init__(self, problem: Problem, prior: Mapping[int, int] | None = None) -> None:
        vehicles = problem.vehicles
        self.problem, self.size = problem, problem.size
        self.directed = problem.directed
        made: dict[tuple, Table] = {}
        self.tables = [Tables(problem, routed, made) for routed in vehicles]
        self.metres = [tables.metres.rows for tables in self.tables]
        self.times = [tables.times.rows for tables in self.tables]
        self.wh_per_km = [0.0 if routed.battery else routed.wh_per_km for routed in vehicles]
        self.pace = [1 / routed.metres_per_min for routed in vehicles]  # minutes a metre; nominal with `travel`
        self.home = [routed.home for routed in vehicles]
        self.reload_min = [routed.reload_min if routed.max_trips > 1 else 0.0 for routed in vehicles]
        self.max_trips = [routed.max_trips for routed in vehicles]
        self.demand_kg: list[float] = problem.demand_kg.tolist()
        self.service_min: list[float] = problem.service_min.tolist()
        self.weight: list[float] = problem.weight.tolist()
        self.deadline_min: list[float] = problem.deadline_min.tolist()
        self.timed = problem.objective is Objective.RESPONSE or bool(np.isfinite(problem.deadline_min).any())

        groups = [[vehicle] for vehicle in range(len(vehicles))] if prior else like_vehicles(problem)
        self.has_prior = bool(prior)
        self.fee_unit = 1.0 if prior else LONG_WALK_FEE
        self.uniform = len(groups) == 1
        self.fees: list[list[float]] = [[]] * len(vehicles)  # by vehicle and visit
        # For each visit, the groups of like vehicles that could make a trip for it alone, and that trip's length.
        self.solo: list[list[tuple[list[int], float]]] = [[] for _ in range(self.size)]
        # When directed: by a group's first vehicle and visit, that trip's minutes on the move and Wh from a battery.
        self.solo_costs: dict[int, list[tuple[float, float]]] = {}
        servable = np.zeros(self.size, bool)
        for group in groups:
            routed = vehicles[group[0]]
            fees = np.zeros(self.size) if routed.long_walks is None else routed.long_walks * LONG_WALK_FEE
            fees[[visit for visit, vehicle in (prior or {}).items() if vehicle != group[0]]] += 1
            shared_fees = np.where(routed.allowed, fees, BARRED).tolist()
            for vehicle in group:
                self.fees[vehicle] = shared_fees
            servable |= problem.servable_alone(routed)
            there_and_back = 2 * problem.metres[routed.matrix][routed.home]
            if self.directed:
                alone = problem.figures(routed, 1, np.arange(self.size)[:, None])
                there_and_back, battery_wh = alone.metres, alone.energy_wh if routed.battery else alone.charge
                self.solo_costs[group[0]] = list(zip(alone.legs_min.sum(axis=1).tolist(), battery_wh.tolist()))
            for visit in np.flatnonzero(problem.servable_on_trip(routed, 1)).tolist():
                self.solo[visit].append((group, float(there_and_back[visit])))
        reach = Reach(problem)
        for routed in (vehicles[group[0]] for group in groups):
            if self.directed and (routed.allowed & ~servable).any():
                servable |= reach.may_serve(routed)
        self.servable: list[int] = np.flatnonzero(servable).tolist()
        self.remoteness = [min((length for _, length in options), default=0.0) for options in self.solo]
        self.neighbours = _neighbours(problem, servable)
        # One urgent visit outweighs all the less urgent together.
        classes = sorted(set(problem.priority.tolist()), reverse=True)
        self.urgency: list[int] = [(self.size + 1) ** classes.index(p) for p in problem.priority.tolist()]


def _neighbours(problem: Problem, servable: np.ndarray) -> list[list[int]]:
    """For each visit, the nearest other visits, by the vehicle kind that finds them nearest."""
    size, found = problem.size, []
    count = min(NEIGHBOURS, size - 1)
    for visit in range(size):
        gaps = np.minimum.reduce([matrix[visit, :size] for matrix in problem.metres])
        if problem.directed:
            gaps = np.minimum.reduce([gaps, *(matrix[:size, visit] for matrix in problem.metres)])
        gaps = np.where(servable, np.minimum(gaps, 1e12), math.inf)
        gaps[visit] = math.inf
        nearest = np.argpartition(gaps, count)[:count]
        nearest = nearest[np.lexsort((nearest, gaps[nearest]))]
        found.append(nearest[np.isfinite(gaps[nearest])].tolist())
    return found
