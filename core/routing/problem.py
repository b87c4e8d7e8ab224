"""The routing problem and its answer, as data. Every table has a row for where a leg starts."""

from __future__ import annotations

import math
from collections.abc import Collection, Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Any, NamedTuple, Union

import numpy as np

from ..model.plan import Span
from ..model.settings import Objective

LOAD_SLACK_KG = 1e-9  # 0.1 + 0.2 kg must fit a payload of 0.3
RANGE_SLACK_M = 1e-4
CHARGE_SLACK = 1e-9
TOLERANCE = 1e-5  # an objective within this share of its bound counts as optimal


@dataclass(frozen=True)
class Underway:
    """A trip that has begun. It is the vehicle's first, and stays even when it is empty."""

    node: int  # where the vehicle is; it can always get home from here
    range_m: float
    cargo_kg: float  # that of a carrier's sorties too
    battery: float = 1.0  # the usable share that is left


@dataclass(frozen=True, eq=False)
class Battery:
    """What a trip takes, in shares of a full battery."""

    aloft_min: np.ndarray  # the minutes charged for a leg, climbing included
    per_min: float  # with no load
    per_min_kg: float  # more for each kg on board
    hovers: bool  # time at a stop is charged too, with that stop's cargo still on board
    usable: float  # 1 less the reserve
    wh: float  # energy is the share used times this, in place of `wh_per_km`
    floor_aloft_min: np.ndarray | None = None  # lower bounds, when some entries between visits are only estimates

    def used(self, aloft_min: Any, carried_kg_min: Any) -> Any:
        """`carried_kg_min` is each load times the minutes charged while it is on board. Numbers or arrays."""
        return self.per_min * aloft_min + self.per_min_kg * carried_kg_min


@dataclass(frozen=True, eq=False)
class Travel:
    """Costs that depend on the direction and need not obey the triangle inequality. Like vehicles share one."""

    minutes: np.ndarray  # in place of metres / metres_per_min
    battery: Battery | None = None
    floor_minutes: np.ndarray | None = None  # lower bounds, when some entries between visits are only estimates


class WayRound(NamedTuple):
    avoids: Collection[int]  # of the timed zones
    metres: np.ndarray
    minutes: np.ndarray
    aloft_min: np.ndarray


@dataclass(frozen=True, eq=False)
class ZoneTimes:
    """Zones that are closed only for a time. The vehicle's own tables lead through them."""

    closed_min: Sequence[Sequence[Span]]  # for each zone, in order
    gaps_m: np.ndarray  # by zone and node: how far outside it the node lies
    top_metres_per_min: float
    ways: Sequence[WayRound]  # the first avoids none


@dataclass(frozen=True, eq=False)
class Pad:
    """What the drones of one base share."""

    pilots: int = 0  # 0: no limit
    gap_min: float = 0.0  # between two drones that take off or land there, or on one carrier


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
    allowed: np.ndarray  # for each visit: of the kind that it needs, and in reach from its base or a launch site
    ready_min: float = 0.0  # when its first trip can start, or go on
    underway: Underway | None = None
    long_walks: np.ndarray | None = None  # for each visit: its stop leaves a long walk through damage
    travel: Travel | None = None
    until_min: float = math.inf  # it is back at its base by then
    daylight_min: Span = (0.0, math.inf)  # its own trips lie within this, but it may ride in the dark
    walk_min: np.ndarray | None = None  # for each visit, what the walk adds to the stop
    pad: Pad | None = None
    zones: ZoneTimes | None = None
    slip_min: float = 0.0  # it keeps its hours, and out of timed zones, even if it is this late

    @property
    def battery(self) -> Battery | None:
        return self.travel.battery if self.travel else None

    def usable_charge(self, trip_index: int) -> float:
        battery = self.battery
        if not battery:
            return np.inf
        return self.underway.battery if trip_index == 0 and self.underway else battery.usable

    def trip_limits(self, trip_index: int) -> tuple[int, float, float]:
        """Start node, range in metres and payload in kg of a trip."""
        if trip_index == 0 and self.underway:
            return self.underway.node, self.underway.range_m, self.underway.cargo_kg
        return self.home, self.range_m, self.payload_kg


@dataclass(frozen=True, eq=False)
class Carriers:
    """Which ground vehicles can take drones along, and where they can launch them."""

    ground_nodes: np.ndarray  # for each launch site, its node in the tables of ground vehicles
    air_nodes: np.ndarray  # and in those of drones
    places: Sequence[int]  # for each vehicle, how many drones it can take on a trip
    hosts: Sequence[Sequence[int]]  # for each vehicle, those that it may ride on
    aboard: Mapping[int, int] = field(default_factory=dict)  # the host of each drone that rides on a trip under way


@dataclass(frozen=True, eq=False)
class Problem:
    """Nodes 0 to `size` - 1 are visits; later nodes are bases, vehicles under way and launch sites."""

    metres: Sequence[np.ndarray]  # square and of one size; inf where there is no way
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
    carriers: Carriers | None = None
    prior: np.ndarray | None = None  # for each visit, the vehicle that had it before a re-plan, or -1
    earliest_min: np.ndarray | None = None  # for each visit. No vehicle arrives sooner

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
        """For sums of arrivals. The mean of a load's parts stands in for the last, and is never later."""
        return self.late_weight / self.parts

    @cached_property
    def directed(self) -> bool:
        """Else the tables are symmetric and obey the triangle inequality, which bounds can use."""
        return any(routed.travel for routed in self.vehicles)

    @property
    def has_time_rules(self) -> bool:
        """Bounds leave these out, so they hold but are seldom met."""
        ends_min = [min(routed.until_min, routed.daylight_min[1]) for routed in self.vehicles]
        has_earliest = self.earliest_min is not None and bool((self.earliest_min > 0).any())
        takes_turns = any(routed.zones or (routed.pad and routed.pad.pilots) for routed in self.vehicles)
        return has_earliest or takes_turns or min(ends_min, default=math.inf) < math.inf

    @property
    def estimated(self) -> bool:
        """Whether some legs between visits are not exact."""
        floors = [routed.travel.floor_minutes for routed in self.vehicles if routed.travel]
        floors += [routed.battery.floor_aloft_min for routed in self.vehicles if routed.battery]
        return bool(self.floor_metres) or any(floor is not None for floor in floors)


class Sortie(NamedTuple):
    drone: int
    visits: tuple[int, ...]


class Halt(NamedTuple):
    """A carrier at a launch site. It stays until the last sortie has landed. Each drone flies its own in this order."""

    site: int
    sorties: tuple[Sortie, ...]


Step = Union[int, Halt]
Steps = tuple[Step, ...]


class Order(NamedTuple):
    """One trip from the base and back. A step is a visit or, for a carrier, a halt."""

    vehicle: int
    steps: Steps

    @property
    def own_visits(self) -> list[int]:
        return [step for step in self.steps if not isinstance(step, Halt)]

    @property
    def sorties(self) -> list[Sortie]:
        return [sortie for step in self.steps if isinstance(step, Halt) for sortie in step.sorties]


Orders = Sequence[Order]  # each leaves as soon as it may, once those before it have set free what it needs


@dataclass(frozen=True)
class Result:
    orders: Orders
    lower_bound: float = 0.0  # on the objective, for the visits that the orders serve
    proved: bool = False  # no orders serve more visits, are less late or have a better objective


def rounds_of(orders: Iterable[Order]) -> list[Sortie]:
    """Each trip and each sortie, as its vehicle and the visits that it serves itself."""
    return [one for order in orders for one in (Sortie(order.vehicle, tuple(order.own_visits)), *order.sorties)]


def visits_of(orders: Iterable[Order]) -> list[int]:
    return [visit for _, visits in rounds_of(orders) for visit in visits]


def owners_in(orders: Orders, size: int) -> np.ndarray:
    """For each visit, its vehicle or -1."""
    owner = np.full(size, -1)
    for vehicle, visits in rounds_of(orders):
        owner[list(visits)] = vehicle
    return owner


def like_vehicles(problem: Problem, but_for: Sequence[str] = ()) -> list[list[int]]:
    """The vehicles, grouped so that any two of a group could swap their whole days, or could but for some fields."""
    groups: dict[tuple, list[int]] = {}
    for vehicle, routed in enumerate(problem.vehicles):
        values = (value for name, value in vars(routed).items() if name not in but_for)
        key = tuple(value.tobytes() if isinstance(value, np.ndarray) else value for value in values)
        groups.setdefault(key, []).append(vehicle)
    return list(groups.values())


def meets(value: float, bound: float) -> bool:
    return value * (1 - TOLERANCE) <= bound + 1e-9


def tied(problem: Problem, owner: np.ndarray) -> Problem:
    """Each visit may go only to its `owner`, or to any vehicle where that is -1."""
    vehicles = [replace(one, allowed=one.allowed & np.isin(owner, (-1, i))) for i, one in enumerate(problem.vehicles)]
    return replace(problem, vehicles=vehicles)


def barred(problem: Problem, is_barred: np.ndarray) -> Problem:
    return replace(problem, vehicles=[replace(one, allowed=one.allowed & ~is_barred) for one in problem.vehicles])
