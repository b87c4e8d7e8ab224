"""The carried problem in the forms that the search reads fastest."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any, NamedTuple

import numpy as np

from ..problem import CHARGE_SLACK, LOAD_SLACK_KG, RANGE_SLACK_M, RoutedVehicle, like_vehicles
from .runs import Rides

FAR = 1e12  # stands for inf, which would turn a difference, or a product with a price of 0, into nan
NEIGHBOURS = 40


class Grid:
    """One cost of travel. `rows[a][b]` is a plain float; `to_sites[node]` and `from_sites[node]` are arrays."""

    def __init__(self, costs: np.ndarray, is_way: np.ndarray, site_nodes: np.ndarray) -> None:
        self.costs = np.ascontiguousarray(np.where(is_way, np.minimum(costs.astype(float), FAR), FAR))
        self.rows: list[Any] = [row.data for row in self.costs]
        self.to_sites = list(np.ascontiguousarray(self.costs[:, site_nodes]))
        self.from_sites = list(np.ascontiguousarray(self.costs[site_nodes].T))


class Limits(NamedTuple):
    start: int
    range_m: float
    payload_kg: float
    charge: float


def _limits(routed: RoutedVehicle, trip_index: int) -> Limits:
    start, range_m, payload_kg = routed.trip_limits(trip_index)
    charge = routed.usable_charge(trip_index) + CHARGE_SLACK / 2
    return Limits(start, min(range_m + RANGE_SLACK_M / 2, FAR / 2), payload_kg + LOAD_SLACK_KG, charge)


class Kind:
    """What vehicles share that could swap their trips."""

    def __init__(self, rides: Rides, vehicle: int, grids: dict[tuple, list[Grid]]) -> None:
        problem = rides.problem
        routed = problem.vehicles[vehicle]
        flies = bool(rides.hosts[vehicle]) or vehicle in rides.aboard
        site_nodes = np.asarray(rides.air_nodes if flies else rides.ground_nodes, int)
        key = routed.matrix, routed.travel, routed.metres_per_min, flies
        if key not in grids:
            metres = problem.metres[routed.matrix]
            minutes = routed.travel.minutes if routed.travel else metres / routed.metres_per_min
            costs = [metres, minutes, *([routed.battery.aloft_min] if routed.battery else [])]
            is_way = np.isfinite(metres + minutes)
            grids[key] = [Grid(one, is_way, site_nodes) for one in costs]
        self.metres, self.minutes, self.aloft = grids[key][0], grids[key][1], grids[key][-1]
        self.site_nodes: list[int] = site_nodes.tolist()
        self.home, self.reload_min, self.battery = routed.home, routed.reload_min, routed.battery
        self.wh_per_m = routed.wh_per_km / 1000
        self.usual, self.first = _limits(routed, 1), _limits(routed, 0)
        self.allowed: list[bool] = routed.allowed.tolist()
        self.long_walks: list[bool] = (
            [False] * problem.size if routed.long_walks is None else routed.long_walks.tolist()
        )
        self.hover_min: list[float] = problem.hover_min(routed).tolist()


class Tables:
    def __init__(self, rides: Rides, owners: Sequence[int] = ()) -> None:
        """`owners` has for each visit the vehicle that it should rather stay with, or -1."""
        problem = rides.problem
        self.rides, self.size, self.objective = rides, problem.size, problem.objective
        self.site_count = len(rides.ground_nodes)
        self.vehicles = range(len(problem.vehicles))
        grids: dict[tuple, list[Grid]] = {}
        kinds: dict[int, Kind] = {}
        for group in like_vehicles(problem):
            by_role: dict[bool, Kind] = {}
            for vehicle in group:
                flies = bool(rides.hosts[vehicle]) or vehicle in rides.aboard
                kinds[vehicle] = by_role[flies] = by_role.get(flies) or Kind(rides, vehicle, grids)
        self.kinds = [kinds[vehicle] for vehicle in self.vehicles]
        self.ready_min = [float(routed.ready_min) for routed in problem.vehicles]
        self.max_trips = [routed.max_trips for routed in problem.vehicles]
        self.under_way = [vehicle for vehicle in self.vehicles if problem.vehicles[vehicle].underway]
        self.guests = [
            [drone for drone in self.vehicles if rides.seats[host] and host in rides.hosts[drone]]
            for host in self.vehicles
        ]
        self.aboard = [[drone for drone, on in rides.aboard.items() if on == host] for host in self.vehicles]
        self.demand_kg: list[float] = problem.demand_kg.tolist()
        self.service_min: list[float] = problem.service_min.tolist()
        self.weight: list[float] = problem.weight.tolist()
        self.deadline_min: list[float] = np.minimum(problem.deadline_min, FAR).tolist()
        self.has_deadlines = bool(np.isfinite(problem.deadline_min).any())
        # No number of less urgent visits outweighs a more urgent one.
        self.urgency = [(self.size + 1) ** (5 - int(priority)) for priority in problem.priority]
        self.owners = list(owners)
        self.wanted = [visit for visit in range(self.size) if any(kind.allowed[visit] for kind in self.kinds)]
        self._measure_visits([one[0].costs for one in grids.values()])

    def _measure_visits(self, matrices: list[np.ndarray]) -> None:
        size, homes = self.size, sorted({kind.home for kind in self.kinds})
        metres = np.min(matrices, axis=0) if matrices else np.zeros((size, size))
        self.apart_m: list[Any] = [row.data for row in metres]
        self.neighbours: list[list[int]] = np.argsort(metres[:size, :size], kind="stable")[:, :NEIGHBOURS].tolist()
        self.remote_m: list[float] = metres[homes, :size].min(axis=0, initial=FAR).tolist()
