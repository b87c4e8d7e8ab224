"""What a flight takes out of its battery, as a share of a full one."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..model.airframe import Airframe
from ..model.plan import Trip
from ..model.tracks import MINUTE, Z

CLIMB_EXTRA = 0.15  # climbing takes this much more power than hovering
_TOUCH_DOWN_M_PER_MIN = 31.0


def rates(airframe: Airframe, payload_kg: float) -> tuple[float, float]:
    """The share that a minute aloft takes with no load, and what each kilogram adds to that."""
    empty = 1 / airframe.endurance_min
    return empty, (1 / airframe.loaded_min - empty) / payload_kg if payload_kg else 0.0


def usable(airframe: Airframe) -> float:
    return 1 - airframe.reserve_pc / 100


def used_along(trip: Trip, airframe: Airframe, payload_kg: float) -> np.ndarray:
    """By each vertex of the track. Cargo goes when the drone leaves its stop, and spare cargo stays on board."""
    steps = np.diff(trip.track, axis=0)
    middle_min = (trip.track[1:, MINUTE] + trip.track[:-1, MINUTE]) / 2
    load_kg = np.full(len(steps), float(trip.spare_kg))
    at_stop = np.zeros(len(steps), bool)
    for stop in trip.stops:
        load_kg += stop.demand_kg * (middle_min < stop.leave_min)
        at_stop |= (stop.arrive_min < middle_min) & (middle_min < stop.leave_min)
    # After a failed delivery the stop is gone from the plan, but the landing still shows.
    is_vertical = ~steps[:, :2].round(3).any(axis=1)
    lands = is_vertical & (steps[:, Z] < -1) & (-steps[:, Z] <= _TOUCH_DOWN_M_PER_MIN * steps[:, MINUTE])
    at_stop[1:] |= lands[:-1] & is_vertical[1:] & (np.abs(steps[1:, Z]) < 0.01)
    aloft_min = steps[:, MINUTE] * ~(at_stop & (airframe.drop_m == 0))
    climbing_min = np.maximum(steps[:, Z], 0) / airframe.climb_ms / 60
    empty, per_kg = rates(airframe, payload_kg)
    return np.r_[0, np.cumsum((empty + per_kg * load_kg) * (aloft_min + CLIMB_EXTRA * climbing_min))]


def with_battery(trip: Trip) -> Trip:
    """To be called whenever a trip's track or load has changed."""
    if trip.airframe is None:
        return trip
    return replace(trip, battery_pc=100 * (1 - float(used_along(trip, trip.airframe, trip.payload_kg)[-1])))


def keeps_reserve(trip: Trip) -> bool:
    return trip.airframe is None or (trip.battery_pc or 0) >= trip.airframe.reserve_pc - 1e-3
