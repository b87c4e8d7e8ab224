"""The routing problem as matrices, and the one ranking that every method answers to."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np

from ..model.settings import Objective

Days = list[list[list[int]]]  # for each vehicle, its trips in order; for each trip, its visits in order
LOAD_SLACK_KG = 1e-9  # 0.1 + 0.2 kg must fit a payload of 0.3
RANGE_SLACK_M, CHARGE_SLACK = 1e-4, 1e-9  # rounding in running totals
TOLERANCE = 1e-5  # an objective within this share of its bound counts as optimal


@dataclass(frozen=True)
class Underway:
    """A trip that has begun. It is the vehicle's first trip in `Days`, and stays there even when empty."""

    node: int  # where the vehicle is; it can always get home from here
    range_m: float
    cargo_kg: float
    battery: float = 1.0  # the usable share that is left


@dataclass(frozen=True, eq=False)
class Battery:
    """What a trip takes, in shares of a full battery."""

    aloft_min: np.ndarray  # node x node, row = from: the minutes charged for a leg, climbing included
    per_min: float  # with no load
    per_min_kg: float  # more for each kg on board
    hovers: bool  # service time at a stop is charged too, with that stop's cargo still on board
    usable: float  # 1 less the reserve
    wh: float  # energy is the share used times this, in place of `wh_per_km`
    floor_aloft_min: np.ndarray | None = None  # lower bounds, when some entries between visits are only estimates

    def used(self, aloft_min: Any, carried_kg_min: Any) -> Any:
        """`carried_kg_min` is each load times the minutes charged while it is on board. Numbers or arrays."""
        return self.per_min * aloft_min + self.per_min_kg * carried_kg_min


@dataclass(frozen=True, eq=False)
class Travel:
    """Costs that depend on the direction and need not obey the triangle inequality. Like vehicles share one."""

    minutes: np.ndarray  # node x node, row = from, in place of metres / metres_per_min
    battery: Battery | None = None
    floor_minutes: np.ndarray | None = None  # lower bounds, when some entries between visits are only estimates


@dataclass(frozen=True, eq=False)
class RoutedVehicle:
    """A vehicle as routing sees it."""

    matrix: int  # index into Problem.metres
    home: int  # node of its base
    metres_per_min: float
    range_m: float
    payload_kg: float
    max_trips: int  # 1 or more, a trip under way included
    reload_min: float
    wh_per_km: float
    allowed: np.ndarray  # for each visit: of the kind that it needs, and at a finite distance
    ready_min: float = 0.0  # when its first trip can start, or go on
    underway: Underway | None = None
    long_walks: np.ndarray | None = None  # for each visit: its stop leaves a long walk through damage
    travel: Travel | None = None

    @property
    def battery(self) -> Battery | None:
        return self.travel.battery if self.travel else None

    def usable_charge(self, trip_index: int) -> float:
        battery = self.battery
        if not battery:
            return np.inf
        return self.underway.battery if trip_index == 0 and self.underway else battery.usable

    def long_walk_count(self, visits: Sequence[int]) -> int:
        return 0 if self.long_walks is None else int(self.long_walks[list(visits)].sum())

    def trip_limits(self, trip_index: int) -> tuple[int, float, float]:
        """Start node, range in metres and payload in kg of a trip."""
        if trip_index == 0 and self.underway:
            return self.underway.node, self.underway.range_m, self.underway.cargo_kg
        return self.home, self.range_m, self.payload_kg


class Figures(NamedTuple):
    """Of several ways to make one trip, with a row for each."""

    metres: np.ndarray
    legs_min: np.ndarray
    charge: np.ndarray  # the share of a full battery; 0 without one
    energy_wh: np.ndarray
    fits: np.ndarray  # there is a way, within range and battery


@dataclass(frozen=True, eq=False)
class Problem:
    """Nodes 0 to `size` - 1 are visits; later nodes are bases and vehicles under way."""

    metres: Sequence[np.ndarray]  # square, of one size, symmetric unless `directed`; inf where there is no way
    vehicles: Sequence[RoutedVehicle]
    demand_kg: np.ndarray
    service_min: np.ndarray
    priority: np.ndarray  # integers, 1 to 5
    deadline_min: np.ndarray  # inf for none
    objective: Objective = Objective.MAKESPAN
    # Large inputs have exact distances between neighbours and from bases, and upper bounds otherwise.
    # Proofs then need these lower bounds on the same distances. None: `metres` is exact.
    floor_metres: Sequence[np.ndarray] | None = None
    parts: np.ndarray | int = 1  # for each visit, how many share its incident. They follow one another

    @property
    def size(self) -> int:
        return len(self.demand_kg)

    @cached_property
    def has_parts(self) -> bool:
        return bool(np.any(self.parts > 1))

    @cached_property
    def loads(self) -> list[list[int]]:
        """The visits of each incident."""
        parts = np.broadcast_to(self.parts, self.size)
        found: list[list[int]] = []
        for visit in range(self.size):
            if found and len(found[-1]) < parts[visit - 1]:
                found[-1].append(visit)
            else:
                found.append([visit])
        return found

    @cached_property
    def late_weight(self) -> np.ndarray:
        """Each part of a load has its own lateness, at the full weight of its priority."""
        return 2.0 ** (5 - self.priority)

    @cached_property
    def weight(self) -> np.ndarray:
        """For sums over visits. The mean arrival of a load's parts stands in for the last, and is never later."""
        return self.late_weight / self.parts if self.objective is Objective.RESPONSE else self.late_weight

    @cached_property
    def _first_parts(self) -> np.ndarray:
        return np.array([visits[0] for visits in self.loads], int)

    def late_and_response_min(self, arrive_min: np.ndarray) -> tuple[float, float]:
        """As a plan counts them. `arrive_min` is NaN for a visit that is not served."""
        late_min = self.late_weight @ np.fmax(arrive_min - self.deadline_min, 0)
        last_min = np.fmax.reduceat(arrive_min, self._first_parts) if self.has_parts else arrive_min
        served = ~np.isnan(last_min)
        weight = self.late_weight[self._first_parts[served]]
        response_min = weight @ last_min[served] / weight.sum() if len(weight) else 0.0
        return round(float(late_min), 7), round(float(response_min), 7)

    @cached_property
    def directed(self) -> bool:
        return any(routed.travel for routed in self.vehicles)

    @property
    def estimated(self) -> bool:
        """Whether some legs between visits are not exact."""
        floors = [routed.travel.floor_minutes for routed in self.vehicles if routed.travel]
        floors += [routed.battery.floor_aloft_min for routed in self.vehicles if routed.battery]
        return bool(self.floor_metres) or any(floor is not None for floor in floors)

    def hover_min(self, routed: RoutedVehicle) -> np.ndarray:
        """For each visit, the minutes of its service that are charged to the battery."""
        return self.service_min * bool(routed.battery and routed.battery.hovers)

    def figures(self, routed: RoutedVehicle, trip_index: int, orders: Any) -> Figures:
        """`orders` has rows of visits, all of one length."""
        orders, battery = np.asarray(orders, int), routed.battery
        start, range_m, cargo_kg = routed.trip_limits(trip_index)
        nodes = np.empty((len(orders), orders.shape[1] + 2), int)
        nodes[:, 0], nodes[:, 1:-1], nodes[:, -1] = start, orders, routed.home
        legs = nodes[:, :-1], nodes[:, 1:]
        legs_m = self.metres[routed.matrix][legs]
        legs_min = routed.travel.minutes[legs] if routed.travel else legs_m / routed.metres_per_min
        metres, charge = legs_m.sum(axis=1), np.zeros(len(orders))
        with np.errstate(invalid="ignore"):  # no load, times a leg with no way
            energy_wh = metres / 1000 * routed.wh_per_km
            if battery:
                aloft_min, loads_kg = battery.aloft_min[legs].astype(float), self.demand_kg[orders]
                aloft_min[:, :-1] += self.hover_min(routed)[orders]
                clock_min = aloft_min.cumsum(axis=1)
                spare_kg = 0.0 if start == routed.home else cargo_kg - loads_kg.sum(axis=1)
                carried = (loads_kg * clock_min[:, :-1]).sum(axis=1) + spare_kg * clock_min[:, -1]
                charge = battery.used(clock_min[:, -1], carried)
                energy_wh = charge * battery.wh
        fits = np.isfinite(metres + legs_min.sum(axis=1)) & (metres <= range_m + RANGE_SLACK_M)
        fits &= charge <= routed.usable_charge(trip_index) + CHARGE_SLACK
        return Figures(metres, legs_min, charge, energy_wh, fits)

    def fits(self, routed: RoutedVehicle, trip_index: int, visits: list[int]) -> bool:
        """A trip with no stops always fits: a vehicle under way can do no better than to go home."""
        return not visits or bool(
            routed.allowed[visits].all()
            and self.demand_kg[visits].sum() <= routed.trip_limits(trip_index)[2] + 2 * LOAD_SLACK_KG
            and self.figures(routed, trip_index, [visits]).fits[0]
        )

    def servable_on_trip(self, routed: RoutedVehicle, trip_index: int) -> np.ndarray:
        """For each visit, whether that trip of the vehicle could serve it and nothing else."""
        _, range_m, payload_kg = routed.trip_limits(trip_index)
        alone = self.figures(routed, trip_index, np.arange(self.size)[:, None])
        return routed.allowed & alone.fits & (alone.metres <= range_m) & (self.demand_kg <= payload_kg + LOAD_SLACK_KG)

    def servable_alone(self, routed: RoutedVehicle) -> np.ndarray:
        return np.any([self.servable_on_trip(routed, index) for index in range(min(routed.max_trips, 2))], axis=0)


def like_vehicles(problem: Problem) -> list[list[int]]:
    """The vehicles, grouped so that any two of a group could swap their whole days."""
    groups: dict[tuple, list[int]] = {}
    for vehicle, routed in enumerate(problem.vehicles):
        key = tuple(value.tobytes() if isinstance(value, np.ndarray) else value for value in vars(routed).values())
        groups.setdefault(key, []).append(vehicle)
    return list(groups.values())


class Rank(NamedTuple):
    """Compares as plans are ranked: the smaller is the better."""

    missing: tuple[int, ...]  # unserved visits of priority 1 to 5
    late_min: float  # weighted
    objective: float  # in minutes, km, minutes or Wh
    long_walks: int  # long walks through damage
    distance_km: float
    response_min: float  # where it costs nothing, the urgent come first


@dataclass(frozen=True)
class Solution:
    days: Days
    lower_bound: float = 0.0  # on Rank.objective, for the visits that `days` serves
    proved: bool = False  # no days serve more visits, are less late or have a better objective


def meets(value: float, bound: float) -> bool:
    return value * (1 - TOLERANCE) <= bound + 1e-9


def visits_of(days: Days) -> list[int]:
    return [visit for trips in days for visits in trips for visit in visits]


def tied(problem: Problem, owner: np.ndarray) -> Problem:
    """Each visit may go only to its `owner`, or to any vehicle where that is -1."""
    vehicles = [replace(one, allowed=one.allowed & np.isin(owner, (-1, i))) for i, one in enumerate(problem.vehicles)]
    return replace(problem, vehicles=vehicles)


def without(days: Days, is_dropped: np.ndarray, problem: Problem) -> Days:
    """A trip that is left empty goes too, unless it is under way."""
    kept = [[[visit for visit in visits if not is_dropped[visit]] for visits in trips] for trips in days]
    return [
        [visits for index, visits in enumerate(trips) if visits or (routed.underway and not index)]
        for routed, trips in zip(problem.vehicles, kept)
    ]


def rank(problem: Problem, days: Days) -> Rank:
    arrive_min = np.full(problem.size, np.nan)
    makespan_min = distance_km = energy_wh = 0.0
    for routed, trips in zip(problem.vehicles, days):
        minute = routed.ready_min
        for trip_index, visits in enumerate(trips):
            trip = problem.figures(routed, trip_index, [visits])
            reached_min = minute + np.cumsum(trip.legs_min[0] + np.r_[0, problem.service_min[visits]])
            arrive_min[visits] = reached_min[:-1]
            makespan_min = max(makespan_min, reached_min[-1])
            minute = reached_min[-1] + routed.reload_min
            distance_km += trip.metres[0] / 1000
            energy_wh += trip.energy_wh[0]
    long_walks = sum(routed.long_walk_count(visits_of([trips])) for routed, trips in zip(problem.vehicles, days))
    return rank_by_arrivals(problem, arrive_min, makespan_min, distance_km, energy_wh, long_walks)


def rank_by_arrivals(
    problem: Problem, arrive_min: np.ndarray, makespan_min: float, distance_km: float, energy_wh: float, long_walks: int
) -> Rank:
    """Figures are rounded, so that rounding noise in one does not hide a real difference in the next."""
    served = ~np.isnan(arrive_min)
    late_min, response_min = problem.late_and_response_min(arrive_min)
    objective = (makespan_min, distance_km, response_min, energy_wh)[problem.objective]
    missing = tuple(np.bincount(problem.priority[~served], minlength=6)[1:].tolist())
    figures = [round(float(value), 7) for value in (late_min, objective, distance_km, response_min)]
    return Rank(missing, figures[0], figures[1], long_walks, figures[2], figures[3])


def is_valid(problem: Problem, days: Days) -> bool:
    """Whether no visit is served twice and every trip keeps to its vehicle's limits."""
    visited = visits_of(days)
    if len(days) != len(problem.vehicles) or len(set(visited)) < len(visited):
        return False
    for routed, trips in zip(problem.vehicles, days):
        begun = int(routed.underway is not None)
        if not begun <= len(trips) <= routed.max_trips or not all(trips[begun:]):
            return False
        if not all(problem.fits(routed, trip_index, visits) for trip_index, visits in enumerate(trips)):
            return False
    return True
