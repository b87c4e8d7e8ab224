"""Every trip worth making when direction and load matter, for the proofs of small cases."""

from __future__ import annotations

import numpy as np

from ...model.settings import Objective
from ..problem import CHARGE_SLACK, LOAD_SLACK_KG, RANGE_SLACK_M, Problem
from .figures import figures_of, hover_min_of
from .partition import Column
from .reach import Reach

MOST_STATES = 150_000


def every_directed_trip(problem: Problem, group: int, vehicle: int, latest_min: float) -> list[Column] | None:
    """As `exact.every_trip`, but an order gives way only to one that is no worse in any respect.

    A path is followed while the best way home might still fit, since the direct one need not be the best.
    """
    routed = problem.vehicles[vehicle]
    size = problem.size
    reach = Reach(problem)
    battery = routed.battery
    (times, unit) = reach.times(routed)
    # Metres, minutes and minutes charged: of each leg with the service at its end, and of the best way home.
    tables = reach.metres(routed), times, reach.aloft(routed) if battery else np.zeros(times.shape)
    legs = np.stack([table[:, :size] for table in tables], axis=2) * [1, unit, 1]
    legs += np.c_[np.zeros(size), problem.service_min, hover_min_of(problem, routed)]
    back = np.transpose([reach.ways(table, routed).back for table in tables]) * [1, unit, 1]
    passable, bits = np.isfinite(legs + back).all(axis=2) & routed.allowed, 1 << np.arange(size, dtype=np.int64)
    visited = np.zeros(1, np.int64)
    last = np.array([routed.home])
    orders = np.zeros((1, 0), np.int8)
    spent = np.zeros((1, 3))
    load_kg = np.zeros(1)
    carried_kg_min = np.zeros(1)
    columns: list[Column] = []
    states = 0
    while len(last):
        light = load_kg[:, None] + problem.demand_kg <= routed.payload_kg + LOAD_SLACK_KG
        state, visit = np.nonzero(((visited[:, None] & bits) == 0) & passable[last] & light)
        if len(state) > 6 * MOST_STATES:
            return None
        spent = spent[state] + legs[last[state], visit]
        carried_kg_min = carried_kg_min[state] + problem.demand_kg[visit] * spent[:, 2] * bool(battery)
        least_m, least_min, least_aloft_min = (spent + back[visit]).T
        fits = (least_m <= routed.range_m + RANGE_SLACK_M) & (routed.ready_min + least_min <= latest_min)
        if battery:
            fits &= battery.used(least_aloft_min, carried_kg_min) <= battery.usable + CHARGE_SLACK
        kept = np.flatnonzero(fits)
        visited = visited[state] | bits[visit]
        kept = kept[_unbeaten(np.c_[spent[kept], carried_kg_min[kept]], visited[kept], visit[kept])]
        state, last, visited, spent, carried_kg_min = (
            own[kept] for own in (state, visit, visited, spent, carried_kg_min)
        )
        orders = np.c_[orders[state], last.astype(np.int8)]
        load_kg = load_kg[state] + problem.demand_kg[last]
        states += len(last)
        if states > MOST_STATES:
            return None
        columns += _closed(problem, group, vehicle, orders, visited, latest_min)
    return columns


def _closed(
    problem: Problem, group: int, vehicle: int, orders: np.ndarray, visited: np.ndarray, latest_min: float
) -> list[Column]:
    routed = problem.vehicles[vehicle]
    figures = figures_of(problem, routed, 0, orders)
    minutes = figures.legs_min.sum(axis=1) + problem.service_min[orders].sum(axis=1)
    kept = np.flatnonzero(figures.fits & (routed.ready_min + minutes <= latest_min))
    by_objective = {Objective.MAKESPAN: [minutes, figures.metres], Objective.ENERGY: [figures.energy_wh]}
    costs = np.transpose(by_objective.get(problem.objective, [figures.metres]))
    kept = kept[_unbeaten(costs[kept], visited[kept])]
    rows = zip(*(own[kept].tolist() for own in (orders, figures.metres, minutes, figures.energy_wh)))
    return [Column(group, *row) for row in rows]


def _unbeaten(costs: np.ndarray, *keys: np.ndarray) -> np.ndarray:
    """Of rows with the same keys: the least in the first cost, and those that beat it in another."""
    order = np.lexsort((costs[:, 0], *keys))
    first = np.ones(len(order), bool)
    first[1:] = np.any([np.diff(key[order]) != 0 for key in keys], axis=0)
    leader = order[first][first.cumsum() - 1]
    return order[first | (costs[order] < costs[leader]).any(axis=1)]
