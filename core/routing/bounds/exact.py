"""Proofs for small cases: list every trip worth making, and let an integer model choose among them."""

from __future__ import annotations

import math

import numpy as np

from ...model.settings import Objective
from ..evaluate.rank import rank
from ..evaluate.solution import Solution, solution_of
from ..meter import Meter
from ..problem import LOAD_SLACK_KG, TOLERANCE, Orders, Problem, Result, like_vehicles, meets
from .directed_trips import every_directed_trip
from .partition import Column, Partition, served_by_priority

MOST_VISITS = 60
MOST_STATES = 300_000
MOST_TRIPS = 40_000


def every_trip(problem: Problem, group: int, vehicle: int, latest_min: float) -> list[Column] | None:
    """Each set of visits that fits one trip, in its shortest order (Held and Karp). None when there are too many."""
    routed = problem.vehicles[vehicle]
    size = problem.size
    metres = problem.metres[routed.matrix]
    home_m = metres[routed.home, :size]
    bits = 1 << np.arange(size, dtype=np.int64)
    visited = np.zeros(1, np.int64)
    last = np.array([routed.home])
    orders = np.zeros((1, 0), np.int8)
    length_m, load_kg, service_min = np.zeros((3, 1))
    columns: list[Column] = []
    states = 0
    while len(last):
        longer_m = length_m[:, None] + metres[last, :size]
        closed_m = longer_m + home_m
        served_min = service_min[:, None] + problem.service_min
        fits = ((visited[:, None] & bits) == 0) & routed.allowed & (closed_m <= routed.range_m)
        fits &= load_kg[:, None] + problem.demand_kg <= routed.payload_kg + LOAD_SLACK_KG
        fits &= routed.ready_min + closed_m / routed.metres_per_min + served_min <= latest_min
        state, visit = np.nonzero(fits)
        if len(state) > 2 * MOST_STATES:
            return None
        kept = _shortest_of_each(longer_m[state, visit], visited[state] | bits[visit], visit)
        state, last = state[kept], visit[kept]
        visited = visited[state] | bits[last]
        orders = np.c_[orders[state], last.astype(np.int8)]
        length_m, service_min = longer_m[state, last], served_min[state, last]
        load_kg = load_kg[state] + problem.demand_kg[last]
        trip_m = closed_m[state, last]
        best = _shortest_of_each(trip_m, visited)
        states += len(last)
        if states > MOST_STATES or len(columns) + len(best) > MOST_TRIPS:
            return None
        minutes = trip_m[best] / routed.metres_per_min + service_min[best]
        figures = orders[best], trip_m[best], minutes, trip_m[best] / 1000 * routed.wh_per_km
        columns += (Column(group, *row) for row in zip(*(own.tolist() for own in figures)))
    return columns


def _shortest_of_each(lengths_m: np.ndarray, *keys: np.ndarray) -> np.ndarray:
    order = np.lexsort((lengths_m, *keys))
    first = np.ones(len(order), bool)
    first[1:] = np.any([np.diff(key[order]) != 0 for key in keys], axis=0)
    return order[first]


class Prover:
    """Improves on a solution and bounds its objective. It leaves the rules of the clock out, so its bounds hold."""

    def __init__(self, solution: Solution, meter: Meter) -> None:
        self.best = solution
        self.problem = solution.evaluator.problem
        self.meter = meter
        self.groups = like_vehicles(self.problem)

    def run(self, known_bound: float) -> Result:
        problem = self.problem
        serves_all = not self.best.absent
        unproved = Result(self.best.orders())
        if problem.size > MOST_VISITS or problem.estimated or any(routed.underway for routed in problem.vehicles):
            return unproved
        if problem.objective is Objective.RESPONSE and serves_all:
            return unproved
        is_makespan = problem.objective is Objective.MAKESPAN
        columns = self._columns(rank(self.best).objective + 1e-6 if is_makespan and serves_all else math.inf)
        if columns is None:
            return unproved
        serves_most = serves_all or self._serve_most(columns)
        if problem.objective is Objective.RESPONSE:
            return Result(self.best.orders())
        if is_makespan:
            bound, shortest = self._finish_soonest(columns, known_bound if serves_all else 0.0)
        else:
            model = self._model(columns)
            choice = model.solve(model.costs(problem.objective), self.meter, rank(self.best).objective)
            self._adopt(choice.orders)
            bound = choice.bound
            shortest = True
        figures = rank(self.best)
        proved = serves_most and shortest and not figures.late_min and meets(figures.objective, bound)
        return Result(self.best.orders(), min(max(bound, 0.0), figures.objective), proved)

    def _columns(self, latest_min: float) -> list[Column] | None:
        columns: list[Column] = []
        for group, vehicles in enumerate(self.groups):
            self.meter.progress.check()
            own = (every_directed_trip if self.problem.directed else every_trip)(
                self.problem, group, vehicles[0], latest_min
            )
            if own is None:
                return None
            columns += own
            copies = (
                len(vehicles) if math.isfinite(latest_min) and self.problem.vehicles[vehicles[0]].max_trips > 1 else 1
            )
            if len(columns) + len(own) * (copies - 1) > MOST_TRIPS:
                return None
        return columns

    def _model(self, columns: list[Column], latest_min: float = math.inf) -> Partition:
        self.meter.progress.check()
        return Partition(
            self.problem, self.groups, columns, served_by_priority(self.problem, self.best.orders()), latest_min
        )

    def _adopt(self, orders: Orders | None) -> bool:
        found = None if orders is None else solution_of(self.best.evaluator, orders)
        if found is None or rank(found) >= rank(self.best):
            return False
        self.best = found
        return True

    def _serve_most(self, columns: list[Column]) -> bool:
        counts = np.bincount(self.problem.priority, minlength=6)
        worth = np.array([np.prod(counts[priority + 1 :] + 1) for priority in range(6)])
        model = Partition(self.problem, self.groups, columns, np.zeros(6))
        reached = float(worth @ served_by_priority(self.problem, self.best.orders()))
        choice = model.solve(-(model.coverage.T @ worth[self.problem.priority]), self.meter, -reached - 0.5)
        self._adopt(choice.orders)
        return -choice.bound < worth @ served_by_priority(self.problem, self.best.orders()) + 0.999

    def _finish_soonest(self, columns: list[Column], bound: float) -> tuple[float, bool]:
        """Asks for an earlier finish until there is none, then for the fewest long walks and least distance with it."""
        while not meets(makespan_min := rank(self.best).objective, bound):
            sooner_min = makespan_min * (1 - TOLERANCE / 2)
            model = self._model(columns, sooner_min)
            choice = model.solve(model.costs(Objective.DISTANCE), self.meter)
            if choice.bound == math.inf:
                bound = sooner_min
            elif not self._adopt(choice.orders) or self.meter.used() >= 1:
                return bound, False
        model = self._model(columns, makespan_min + 1e-6)
        long_walk_km = 1 + sum(routed.metres_per_min for routed in self.problem.vehicles) * makespan_min / 1000

        def cost_km() -> float:
            figures = rank(self.best)
            return figures.long_walks * long_walk_km + figures.distance_km

        choice = model.solve(model.long_walks() * long_walk_km + model.costs(Objective.DISTANCE), self.meter, cost_km())
        self._adopt(choice.orders)
        return bound, meets(cost_km(), choice.bound)
