"""What each visit must cost when legs have a direction, and the triangle inequality cannot be relied on."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ...model.settings import Objective
from ..problem import CHARGE_SLACK, Problem, RoutedVehicle, like_vehicles
from .figures import hover_min_of
from .reach import Reach
from .shares import Shares, per_metre, trips_by_load

_NO_WAY = 1e12  # finite, so that no share of it is nan


class _Least(NamedTuple):
    """For each visit, in the unit of one table."""

    first: np.ndarray  # from where the vehicle is now
    loaded: np.ndarray  # from wherever its trip starts
    back: np.ndarray
    round_trip: np.ndarray
    entering: np.ndarray
    passing: np.ndarray  # half of a leg in and a leg out

    def split(self, trips: np.ndarray) -> np.ndarray:
        return np.vstack([self.passing, self.round_trip * trips[1:]])


class _Floors:
    def __init__(self, problem: Problem, visits: np.ndarray) -> None:
        self.reach = Reach(problem)
        self.visits = visits
        self._between: dict[int, tuple[np.ndarray, np.ndarray, np.ndarray]] = {}

    def least(self, table: np.ndarray, routed: RoutedVehicle, unit: float = 1.0) -> _Least:
        visits = self.visits
        if id(table) not in self._between:
            self._between[id(table)] = _between_visits(table, visits)
        leg_in, leg_out, both = self._between[id(table)]
        first, out, back = (way[visits] for way in self.reach.ways(table, routed))
        entering = np.minimum(table[routed.trip_limits(0)[0], visits], table[routed.home, visits])
        leaving = table[visits, routed.home]
        both = np.minimum.reduce([both, entering + leg_out, leg_in + leaving, entering + leaving])
        found = first, np.minimum(first, out), back, out + back, np.minimum(entering, leg_in), both / 2
        return _Least(*(np.minimum(own, _NO_WAY) * unit for own in found))


def directed_shares(problem: Problem, visits: np.ndarray) -> list[Shares]:
    floors = _Floors(problem, visits)
    return [_shares(problem, group, floors) for group in like_vehicles(problem)]


def _between_visits(table: np.ndarray, visits: np.ndarray) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """For each visit: its shortest leg in, its shortest leg out, and the least of both with two different visits."""
    legs = table[np.ix_(visits, visits)].astype(float, copy=False)
    places = np.arange(len(visits))
    np.fill_diagonal(legs, np.inf)
    found = []
    for rows in (legs.T, legs):
        nearest = rows.argmin(axis=1)
        shortest = rows[places, nearest]
        rows[places, nearest] = np.inf
        found.append((nearest, shortest, rows.min(axis=1)))
        rows[places, nearest] = shortest
    (source, leg_in, second_in), (target, leg_out, second_out) = found
    both = np.where(source == target, np.minimum(leg_in + second_out, second_in + leg_out), leg_in + leg_out)
    return leg_in, leg_out, both


def _shares(problem: Problem, group: list[int], floors: _Floors) -> Shares:
    routed = problem.vehicles[group[0]]
    visits = floors.visits
    reach = floors.reach
    battery = routed.battery
    barred = np.where(reach.may_serve(routed)[visits], 0.0, np.inf)
    # One more row: the share of a battery that a visit takes is also a share of a trip.
    trips = np.vstack([trips_by_load(problem, routed, visits), np.zeros(len(visits))])
    if battery:
        aloft = floors.least(reach.aloft(routed), routed)
        hover_min = hover_min_of(problem, routed)[visits]
        own_charge = battery.used(hover_min, problem.demand_kg[visits] * (aloft.loaded + hover_min))
        if not routed.underway:
            charge = own_charge + battery.per_min * aloft.passing
            trips[-1] = np.minimum(charge / (battery.usable + 2 * CHARGE_SLACK), 1)
    if battery and problem.objective is Objective.ENERGY:
        shares = battery.wh * (own_charge + battery.per_min * aloft.split(trips))
        alone = battery.wh * (own_charge + battery.per_min * (aloft.first + aloft.back))
    elif problem.objective in (Objective.ENERGY, Objective.DISTANCE):
        length = floors.least(reach.metres(routed), routed, per_metre(problem, routed))
        shares = length.split(trips)
        alone = length.first + length.back
    else:
        shares = np.zeros(trips.shape)
        alone = np.zeros(len(visits))
    table, unit = reach.times(routed)
    time = floors.least(table, routed, unit)
    arrive_min = routed.ready_min + time.first + barred
    finish_min = arrive_min + problem.service_min[visits] + time.back
    entering_min, shares_min = time.entering + barred, time.split(trips) + barred
    return Shares(
        routed, len(group), arrive_min, finish_min, entering_min, shares_min, trips, shares + barred, alone + barred
    )
