"""One vehicle's legs as rows for Python loops, and what a whole trip comes to when direction and load matter."""

from __future__ import annotations

import math
from collections.abc import Sequence
from operator import getitem
from typing import Any, NamedTuple

import numpy as np

from ..problem import Problem, RoutedVehicle

# A removal can leave a leg with no way. It gets finite costs that no trip may have, so running totals survive it.
NO_WAY_M, NO_WAY_MIN = 1e9, 1e5
_LIST_NODES = 700  # beyond this, rows stay packed: Python floats would take four times the memory


class Table(NamedTuple):
    array: np.ndarray
    rows: Sequence[Any]


class TripCost(NamedTuple):
    path: list[int]  # from the start to the base
    metres: float
    minutes: float  # on the move
    battery_wh: float
    room_m: float
    room_charge: float
    # For each leg: the minutes charged before it, and the share of the battery that a minute of it takes.
    draws: Sequence[tuple[float, float]]
    aloft_min: float


NO_TRIP = TripCost([], 0.0, 0.0, 0.0, 0.0, 0.0, (), 0.0)


class Tables:
    """A leg takes `times` x `time_unit` minutes. Vehicles with the same `made` share the rows that they can."""

    def __init__(self, problem: Problem, routed: RoutedVehicle, made: dict[tuple, Table]) -> None:
        self.routed, self.battery = routed, routed.battery
        sources = [problem.metres[routed.matrix]]
        if routed.travel:
            sources += [routed.travel.minutes, *([self.battery.aloft_min] if self.battery else [])]

        def table(arrays: list[np.ndarray], no_way: float) -> Table:
            key = tuple(map(id, arrays))
            if key not in made:
                array = arrays[0]
                if problem.directed and not (passable := np.all([np.isfinite(own) for own in arrays], axis=0)).all():
                    array = np.where(passable, array, no_way)
                made[key] = Table(array, rows_of(array))
            return made[key]

        self.metres = table(sources, NO_WAY_M)
        self.times = table(sources[1:2], NO_WAY_MIN) if routed.travel else self.metres
        self.time_unit = 1.0 if routed.travel else 1 / routed.metres_per_min
        self.aloft = table(sources[2:], NO_WAY_MIN).rows if self.battery else ()
        self.demand_kg: list[float] = problem.demand_kg.tolist()
        self.hover_min: list[float] = problem.hover_min(routed).tolist()

    def range_m(self, trip_index: int) -> float:
        return min(self.routed.trip_limits(trip_index)[1], NO_WAY_M / 2)

    def price(self, trip_index: int, visits: list[int]) -> TripCost:
        routed, battery = self.routed, self.battery
        previous, _, load_kg = routed.trip_limits(trip_index)
        path = [previous, *visits, routed.home]
        ends = path[1:]
        metres = sum(map(getitem, map(self.metres.rows.__getitem__, path), ends))
        minutes = sum(map(getitem, map(self.times.rows.__getitem__, path), ends)) * self.time_unit
        room_m = self.range_m(trip_index) - metres
        if not battery:
            return TripCost(path, metres, minutes, 0.0, room_m, math.inf, (), 0.0)
        aloft, demand_kg, hover_min, per_min_kg = self.aloft, self.demand_kg, self.hover_min, battery.per_min_kg
        if previous == routed.home:
            load_kg = sum(map(demand_kg.__getitem__, visits))
        draw, clock_min, charge, draws = battery.per_min + per_min_kg * load_kg, 0.0, 0.0, []
        for visit in visits:
            draws.append((clock_min, draw))
            leg_min = aloft[previous][visit] + hover_min[visit]
            clock_min += leg_min
            charge += leg_min * draw
            draw -= per_min_kg * demand_kg[visit]
            previous = visit
        draws.append((clock_min, draw))
        leg_min = aloft[previous][routed.home]
        charge += leg_min * draw
        room_charge = routed.usable_charge(trip_index) - charge
        return TripCost(path, metres, minutes, charge * battery.wh, room_m, room_charge, draws, clock_min + leg_min)


def rows_of(matrix: np.ndarray) -> Sequence[Any]:
    if len(matrix) <= _LIST_NODES:
        return matrix.tolist()
    return [row.data for row in np.ascontiguousarray(matrix, dtype=float)]
