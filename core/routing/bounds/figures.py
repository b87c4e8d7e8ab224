"""Many trips at once, without the rules that depend on the time of day. What does not fit here fits nowhere."""

from __future__ import annotations

from typing import Any, NamedTuple

import numpy as np

from ..problem import CHARGE_SLACK, LOAD_SLACK_KG, RANGE_SLACK_M, Problem, RoutedVehicle


class Figures(NamedTuple):
    """With a row for each trip."""

    metres: np.ndarray
    legs_min: np.ndarray
    charge: np.ndarray  # the share of a full battery; 0 without one
    energy_wh: np.ndarray
    fits: np.ndarray  # there is a way, within range and battery


def hover_min_of(problem: Problem, routed: RoutedVehicle) -> np.ndarray:
    """For each visit, the minutes of its service that are charged to the battery."""
    return problem.service_min * bool(routed.battery and routed.battery.hovers)


def figures_of(problem: Problem, routed: RoutedVehicle, trip_index: int, orders: Any) -> Figures:
    """`orders` has rows of visits, all of one length."""
    orders = np.asarray(orders, int)
    battery = routed.battery
    start, range_m, cargo_kg = routed.trip_limits(trip_index)
    nodes = np.empty((len(orders), orders.shape[1] + 2), int)
    nodes[:, 0], nodes[:, 1:-1], nodes[:, -1] = start, orders, routed.home
    legs = nodes[:, :-1], nodes[:, 1:]
    legs_m = problem.metres[routed.matrix][legs]
    legs_min = routed.travel.minutes[legs] if routed.travel else legs_m / routed.metres_per_min
    metres = legs_m.sum(axis=1)
    charge = np.zeros(len(orders))
    with np.errstate(invalid="ignore"):  # no load, times a leg with no way
        energy_wh = metres / 1000 * routed.wh_per_km
        if battery:
            aloft_min = battery.aloft_min[legs].astype(float)
            loads_kg = problem.demand_kg[orders]
            aloft_min[:, :-1] += hover_min_of(problem, routed)[orders]
            clock_min = aloft_min.cumsum(axis=1)
            spare_kg = 0.0 if start == routed.home else cargo_kg - loads_kg.sum(axis=1)
            carried = (loads_kg * clock_min[:, :-1]).sum(axis=1) + spare_kg * clock_min[:, -1]
            charge = battery.used(clock_min[:, -1], carried)
            energy_wh = charge * battery.wh
    fits = np.isfinite(metres + legs_min.sum(axis=1)) & (metres <= range_m + RANGE_SLACK_M)
    fits &= charge <= routed.usable_charge(trip_index) + CHARGE_SLACK
    return Figures(metres, legs_min, charge, energy_wh, fits)


def servable_on_trip(problem: Problem, routed: RoutedVehicle, trip_index: int) -> np.ndarray:
    """For each visit, whether that trip of the vehicle could serve it and nothing else."""
    payload_kg = routed.trip_limits(trip_index)[2]
    alone = figures_of(problem, routed, trip_index, np.arange(problem.size)[:, None])
    return routed.allowed & alone.fits & (problem.demand_kg <= payload_kg + LOAD_SLACK_KG)


def servable_alone(problem: Problem, routed: RoutedVehicle) -> np.ndarray:
    return np.any([servable_on_trip(problem, routed, index) for index in range(min(routed.max_trips, 2))], axis=0)
