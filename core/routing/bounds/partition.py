"""Choosing whole trips from a list so that each visit is served once."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from scipy.optimize import Bounds, LinearConstraint, linprog, milp
from scipy.sparse import csc_matrix, vstack

from ...model.settings import Objective
from ..meter import Meter
from ..problem import Order, Orders, Problem, visits_of

MOST_COLUMNS = 2500  # that the integer solver is given
_LONGEST_CALL_S = 0.8  # the solver cannot be interrupted, and Cancel must be answered
# When the clock must play no part, a call is kept short by its size, and is charged in iterations.
_MOST_COUNTED_COLUMNS = 400
_MOST_NODES = 50
_COLUMNS_AN_ITERATION = 20
_OPTIMAL, _INFEASIBLE = 0, 2


class Column(NamedTuple):
    """A trip that any vehicle of a group could make."""

    group: int
    visits: Sequence[int]
    metres: float
    minutes: float
    energy_wh: float


class Choice(NamedTuple):
    orders: Orders | None  # the best choice that was found
    bound: float  # no choice costs less; inf when there is none at all


class Partition:
    """Choices that serve at least `served[p]` visits of each priority p, and that end by `latest_min`."""

    def __init__(
        self,
        problem: Problem,
        groups: Sequence[list[int]],
        columns: Sequence[Column],
        served: np.ndarray,
        latest_min: float = math.inf,
    ) -> None:
        self.problem = problem
        self.columns: list[Column] = []
        self._owners: list[list[int]] = []  # for each column, the vehicles that may take it
        limits: list[float] = [1.0] * problem.size
        entries: list[tuple[int, int, float]] = []
        for group, vehicles in enumerate(groups):
            routed = problem.vehicles[vehicles[0]]
            span_min = latest_min - routed.ready_min
            own = [column for column in columns if column.group == group and column.minutes <= span_min]
            shortest_min = min((column.minutes for column in own), default=math.inf)
            most_trips = routed.max_trips if 2 * shortest_min + routed.reload_min <= span_min else 1
            # Only when several trips share a limited day does it matter which of the twins makes which.
            packs = most_trips > 1 and math.isfinite(span_min)
            for owners in [[vehicle] for vehicle in vehicles[: problem.size]] if packs else [vehicles]:
                count_row = len(limits)
                limits += [most_trips * len(owners), *([span_min + routed.reload_min] if packs else [])]
                for index, column in enumerate(own, len(self.columns)):
                    entries += [(row, index, 1.0) for row in (*column.visits, count_row)]
                    if packs:
                        entries.append((count_row + 1, index, column.minutes + routed.reload_min))
                self.columns += own
                self._owners += [owners] * len(own)
        rows, indices, values = np.array(entries).reshape(-1, 3).T
        matrix = csc_matrix((values, (rows.astype(int), indices.astype(int))), shape=(len(limits), len(self.columns)))
        self.coverage = matrix[: problem.size]
        by_priority = csc_matrix(problem.priority == np.arange(6)[:, None], dtype=float) @ self.coverage
        self._matrix = vstack([matrix, -by_priority], "csc")
        self._upper = np.r_[limits, -served]
        # Saying outright that a visit is served, where it must be, makes the model much easier.
        self._needed = np.zeros(len(self._upper), bool)
        self._needed[: problem.size] = (served == np.bincount(problem.priority, minlength=6))[problem.priority]

    def costs(self, objective: Objective) -> np.ndarray:
        """Energy for that objective, else distance."""
        if objective is Objective.ENERGY:
            return np.array([column.energy_wh for column in self.columns])
        return np.array([column.metres for column in self.columns]) / 1000

    def long_walks(self) -> np.ndarray:
        walks = [self.problem.vehicles[owners[0]].long_walks for owners in self._owners]
        return np.array([0 if own is None else own[list(one.visits)].sum() for one, own in zip(self.columns, walks)])

    def solve(self, costs: np.ndarray, meter: Meter, to_beat: float = math.inf) -> Choice:
        """Columns that the relaxation shows cannot help to beat `to_beat` are left out of the integer model."""
        if not self.columns:
            return Choice(None, math.inf if (self._upper < 0).any() else 0.0)
        most_columns = MOST_COLUMNS
        if meter.seconds_left() is None:
            most_columns = _MOST_COUNTED_COLUMNS
            meter.tick(len(self.columns) // _COLUMNS_AN_ITERATION)
        matrix = self._matrix.tocsr()
        upper = self._upper
        needed = self._needed
        relaxed = linprog(costs, matrix[~needed], upper[~needed], matrix[needed], upper[needed], options=_limit(meter))
        if relaxed.status != _OPTIMAL:
            return Choice(None, math.inf if relaxed.status == _INFEASIBLE else -math.inf)
        floors = relaxed.fun + relaxed.lower.marginals  # of any choice that has the column
        order = np.lexsort((-relaxed.x, floors))
        kept = order[: min(most_columns, int((floors <= to_beat + 1e-9 * abs(to_beat)).sum()))]
        left_out = floors[order[len(kept)]] if len(kept) < len(order) else math.inf
        meter.progress.check()
        if not len(kept):
            return Choice(None, relaxed.fun)
        result = milp(
            costs[kept],
            integrality=np.ones(len(kept)),
            bounds=Bounds(0, 1),
            constraints=LinearConstraint(self._matrix[:, kept], np.where(needed, upper, -np.inf), upper),
            options={"mip_rel_gap": 0.0, **(_limit(meter) or {"node_limit": _MOST_NODES})},
        )
        bound = math.inf if result.status == _INFEASIBLE else result.get("mip_dual_bound") or -math.inf
        orders = None if result.x is None else self._orders(kept[result.x > 0.5])
        return Choice(orders, max(relaxed.fun, min(bound, left_out)))

    def _orders(self, chosen: np.ndarray) -> Orders:
        vehicles = self.problem.vehicles
        orders = []
        busy_min, counts = [0.0] * len(vehicles), [0] * len(vehicles)
        for index in sorted(chosen.tolist(), key=lambda index: -self.columns[index].minutes):
            free = [vehicle for vehicle in self._owners[index] if counts[vehicle] < vehicles[vehicle].max_trips]
            vehicle = min(free, key=busy_min.__getitem__)
            orders.append(Order(vehicle, tuple(self.columns[index].visits)))
            busy_min[vehicle] += self.columns[index].minutes + vehicles[vehicle].reload_min
            counts[vehicle] += 1
        return orders


def _limit(meter: Meter) -> dict[str, float]:
    left_s = meter.seconds_left()
    return {} if left_s is None else {"time_limit": max(0.01, min(left_s, _LONGEST_CALL_S))}


def served_by_priority(problem: Problem, orders: Orders) -> np.ndarray:
    return np.bincount(problem.priority[visits_of(orders)], minlength=6)
