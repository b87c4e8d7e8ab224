"""The least that getting to a visit and back can cost, where a way by other stops may beat the direct one."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..problem import CHARGE_SLACK, LOAD_SLACK_KG, RANGE_SLACK_M, Problem, RoutedVehicle
from .figures import hover_min_of, servable_alone


class Ways(NamedTuple):
    """For each visit, in the unit of the table."""

    first: np.ndarray  # from where the vehicle is now
    out: np.ndarray  # from its base
    back: np.ndarray


class Reach:
    """Works on floors, so it holds whatever the estimates turn out to be."""

    def __init__(self, problem: Problem) -> None:
        self.problem = problem
        self._known: dict[tuple[int, int, bool], np.ndarray] = {}

    def metres(self, routed: RoutedVehicle) -> np.ndarray:
        return (self.problem.floor_metres or self.problem.metres)[routed.matrix]

    def times(self, routed: RoutedVehicle) -> tuple[np.ndarray, float]:
        """A table, and the minutes in one of its units."""
        travel = routed.travel
        if not travel:
            return self.metres(routed), 1 / routed.metres_per_min
        return travel.minutes if travel.floor_minutes is None else travel.floor_minutes, 1.0

    def aloft(self, routed: RoutedVehicle) -> np.ndarray:
        battery = routed.battery
        assert battery  # nosec B101
        return battery.aloft_min if battery.floor_aloft_min is None else battery.floor_aloft_min

    def ways(self, table: np.ndarray, routed: RoutedVehicle) -> Ways:
        size = self.problem.size
        start = routed.trip_limits(0)[0]
        home = routed.home
        first = self._least(table, start, False)
        out = self._least(table, home, False)
        return Ways(np.minimum(first, first[home] + out)[:size], out[:size], self._least(table, home, True)[:size])

    def may_serve(self, routed: RoutedVehicle) -> np.ndarray:
        """For each visit: false only if no trip of the vehicle can serve it, with whatever other stops."""
        problem = self.problem
        found = servable_alone(self.problem, routed)
        for trip_index in range(min(routed.max_trips, 2 if routed.underway else 1) if problem.directed else 0):
            _, range_m, payload_kg = routed.trip_limits(trip_index)
            doubtful = ~found & routed.allowed & (problem.demand_kg <= payload_kg + LOAD_SLACK_KG)
            if doubtful.any():
                ways = self.ways(self.metres(routed), routed)
                length_m = ways[trip_index] + ways.back
                doubtful &= np.isfinite(length_m) & (length_m <= range_m + RANGE_SLACK_M)
            if doubtful.any() and routed.battery:
                ways = self.ways(self.aloft(routed), routed)
                there_min = ways[trip_index] + hover_min_of(problem, routed)
                with np.errstate(invalid="ignore"):
                    charge = routed.battery.used(there_min + ways.back, there_min * problem.demand_kg)
                doubtful &= charge <= routed.usable_charge(trip_index) + CHARGE_SLACK
            found |= doubtful
        return found

    def _least(self, table: np.ndarray, hub: int, towards: bool) -> np.ndarray:
        """Dijkstra by way of visits. On a full table this is quicker than building scipy's sparse graph."""
        key = id(table), hub, towards
        if key not in self._known:
            rows = table.T if towards else table
            size = self.problem.size
            least = rows[hub].astype(float)
            settled = np.zeros(size)
            for _ in range(size):
                visit = (least[:size] + settled).argmin()
                settled[visit] = np.inf
                np.minimum(least, least[visit] + rows[visit], out=least)
            self._known[key] = least
        return self._known[key]
