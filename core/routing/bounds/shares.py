"""What each visit must cost whichever vehicle serves it: the stuff that lower bounds are made of."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ...model.settings import Objective
from ..problem import Problem, RoutedVehicle, like_vehicles
from .figures import servable_alone


class Shares(NamedTuple):
    """For one group of like vehicles; inf where the group cannot serve the visit."""

    routed: RoutedVehicle
    vehicles: int
    arrive_min: np.ndarray  # at the earliest
    finish_min: np.ndarray
    entering_min: np.ndarray  # its shortest way in
    # Each row splits any trip among its visits without overcharging: the first by half of each visit's two
    # shortest legs, the others by the way there and back, in proportion to the room that the visit takes.
    shares_min: np.ndarray
    trips: np.ndarray
    # In Wh for the energy objective, else in km.
    shares: np.ndarray
    alone: np.ndarray  # the least that a day with this visit comes to


def symmetric_shares(problem: Problem, visits: np.ndarray) -> list[Shares]:
    legs = [_shortest_legs_m(matrix, visits) for matrix in problem.floor_metres or problem.metres]
    return [_shares(problem, group, visits, legs) for group in like_vehicles(problem)]


def trips_by_load(problem: Problem, routed: RoutedVehicle, visits: np.ndarray) -> np.ndarray:
    """Rows of shares of a trip. In each row, the visits of any one trip add up to 1 at most."""
    # A trip under way has part of its length and its loading behind it.
    load = problem.demand_kg[visits] / (routed.payload_kg + 1e-8) * (routed.underway is None)
    # Loads over a half take a trip each, and those over a third go two to a trip (Fekete and Schepers).
    return np.array([load, load, *(np.floor((k + 1) * np.minimum(load, 1)) / k for k in (1, 2))])


def per_metre(problem: Problem, routed: RoutedVehicle) -> float:
    return routed.wh_per_km / 1000 if problem.objective is Objective.ENERGY else 1e-3


def _shortest_legs_m(matrix: np.ndarray, visits: np.ndarray) -> np.ndarray:
    """For each visit, the distances to its two nearest other visits."""
    found = np.empty((len(visits), 2))
    for rows in np.array_split(np.arange(len(visits)), len(visits) // 200 + 1):
        others = np.pad(matrix[np.ix_(visits[rows], visits)].astype(float), ((0, 0), (0, 1)), constant_values=np.inf)
        others[np.arange(len(rows)), rows] = np.inf
        found[rows] = np.partition(others, 1, axis=1)[:, :2]
    return found


def _shares(problem: Problem, group: list[int], visits: np.ndarray, legs: list[np.ndarray]) -> Shares:
    routed = problem.vehicles[group[0]]
    metres = problem.metres[routed.matrix]
    speed = routed.metres_per_min
    barred = np.where(servable_alone(problem, routed)[visits], 0.0, np.inf)
    first_m, home_m = metres[routed.trip_limits(0)[0], visits], metres[routed.home, visits]
    arrive_min = routed.ready_min + first_m / speed + barred
    finish_min = arrive_min + problem.service_min[visits] + home_m / speed
    two_m = np.sort(np.c_[legs[routed.matrix], np.minimum(first_m, home_m), home_m], axis=1)[:, :2]
    trips = trips_by_load(problem, routed, visits)
    shares_m = 2 * np.where(barred == 0, home_m, 0) * trips
    shares_m[0] = two_m.mean(axis=1)
    shares, alone = (own.clip(max=1e15) * per_metre(problem, routed) + barred for own in (shares_m, first_m + home_m))
    entering_min, shares_min = two_m[:, 0] / speed + barred, shares_m / speed + barred
    return Shares(routed, len(group), arrive_min, finish_min, entering_min, shares_min, trips, shares, alone)
