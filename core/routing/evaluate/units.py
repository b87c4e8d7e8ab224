"""The vehicles again, laid out for fast reading from Python loops. A unit is one vehicle with its crew."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ...model.settings import Objective
from ..problem import CHARGE_SLACK, LOAD_SLACK_KG, RANGE_SLACK_M, Pad, Problem, RoutedVehicle
from .closures import Closures
from .tables import Table, table_of

LONG_WALK = 2.0**-14  # its penalty. That of a changed assignment is 1. A power of two keeps sums exact
_LARGEST = 1e15  # stands for no limit, so that a leg with no way still breaks it


class Limits(NamedTuple):
    """Of one trip."""

    start: int
    end: int
    range_m: float
    payload_kg: float
    charge: float
    is_begun: bool = False


def limits_of(routed: RoutedVehicle, trip_index: int) -> Limits:
    start, range_m, payload_kg = routed.trip_limits(trip_index)
    return Limits(
        start,
        routed.home,
        min(range_m + RANGE_SLACK_M / 2, _LARGEST),
        min(payload_kg + LOAD_SLACK_KG, _LARGEST),
        routed.usable_charge(trip_index) + CHARGE_SLACK / 2,
        start != routed.home,
    )


class UnitType:
    """What vehicles share that could swap their trips. Its lists are by node."""

    def __init__(self, problem: Problem, routed: RoutedVehicle, made: dict[int, Table]) -> None:
        def by_node(by_visit: np.ndarray, elsewhere: float = 0.0) -> list[float]:
            return [*by_visit.tolist(), *[elsewhere] * (len(problem.metres[0]) - problem.size)]

        self.units: list[Unit] = []
        self.limits = limits_of(routed, 1)
        self.reload_min = routed.reload_min
        self.battery = routed.battery
        self.wh_per_m = routed.wh_per_km / 1000
        self.metres_per_min = routed.metres_per_min
        self.metres = table_of(problem.metres[routed.matrix], made)
        # A leg takes its entry in `times`, multiplied by `time_unit_min`.
        self.times = table_of(routed.travel.minutes, made) if routed.travel else self.metres
        self.time_unit_min = 1.0 if routed.travel else 1 / routed.metres_per_min
        self.aloft = table_of(self.battery.aloft_min, made) if self.battery else self.times
        self.load_kg = by_node(np.where(routed.allowed, problem.demand_kg, math.inf))  # so nothing else fits
        self.stay_min = by_node(problem.service_min + (0.0 if routed.walk_min is None else routed.walk_min))
        self.weight = by_node(problem.weight)
        self.late_weight = by_node(problem.late_weight)
        self.deadline_min = by_node(problem.deadline_min, math.inf)
        self.minds_arrivals = problem.objective is Objective.RESPONSE or min(self.deadline_min) < math.inf
        earliest_min = np.where(routed.allowed, 0.0 if problem.earliest_min is None else problem.earliest_min, 0.0)
        self.earliest_min = by_node(earliest_min)
        self.until_min = routed.until_min - routed.slip_min  # when it must be back, also as a rider
        self.first_min = routed.daylight_min[0]  # and the hours of its own trips
        self.last_min = min(self.until_min, routed.daylight_min[1] - routed.slip_min)
        self.closures = Closures(routed.zones, routed.slip_min, made) if routed.zones else None
        self.has_deadlines = min(*self.deadline_min, self.last_min) < math.inf
        self.may_wait = max(*self.earliest_min, self.first_min) > 0 or bool(self.closures)


class Unit:
    def __init__(self, problem: Problem, vehicle: int, unit_type: UnitType) -> None:
        routed = problem.vehicles[vehicle]
        self.vehicle = vehicle
        self.type = unit_type
        self.first_limits = limits_of(routed, 0)
        self.ready_min = float(routed.ready_min)
        self.max_trips = routed.max_trips
        self.team = 0
        self.member = 0  # its place in the team
        self.needs_clock = False
        self.pad = routed.pad
        self.cycle_min = 0.0  # the least time from one take-off to the next
        penalty = np.zeros(len(problem.metres[0]))
        if routed.long_walks is not None:
            penalty[: problem.size] += LONG_WALK * routed.long_walks
        if problem.prior is not None:
            penalty[: problem.size] += ~np.isin(problem.prior, (-1, vehicle))
        self.penalty: list[float] = penalty.tolist()
        self.has_penalties = bool(penalty.any())

        carriers = problem.carriers
        self.places = carriers.places[vehicle] if carriers else 0
        self.guests: list[Unit] = []  # the drones that it may take from its base
        self.aboard: list[Unit] = []  # those on its trip under way
        self.site_nodes: list[int] = []
        if carriers:
            is_drone = bool(carriers.hosts[vehicle]) or vehicle in carriers.aboard
            self.site_nodes = (carriers.air_nodes if is_drone else carriers.ground_nodes).tolist()

    def may_serve(self, visit: int) -> bool:
        return self.type.load_kg[visit] <= self.type.limits.payload_kg


class Team:
    """Units that may have to wait for one another, so that their trips are timed together. Most are of one unit."""

    def __init__(self, number: int, units: Sequence[Unit]) -> None:
        self.number = number
        self.units = units
        self.pad: Pad | None = next((unit.pad for unit in units if unit.pad), None) if len(units) > 1 else None
        self.ready_min = [unit.ready_min for unit in units]
        self.max_trips = [unit.max_trips for unit in units]
        self.begun_count = sum(unit.first_limits.is_begun for unit in units)
        self.is_shared = len(units) > 1
        first = units[0].type
        self.is_plain = not (self.is_shared or first.has_deadlines or first.may_wait)  # trips fit in any order, on time
        for member, unit in enumerate(units):
            unit.team = number
            unit.member = member
            unit.needs_clock = not self.is_plain or unit.type.minds_arrivals  # else a day is the sum of its trips
