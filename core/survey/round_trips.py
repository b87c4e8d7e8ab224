"""What it takes a vehicle to go to one spot and back."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ..model.request import Incident, VehicleType
from ..vehicles import battery
from ..vehicles.movers import Mover
from .ways import LegCosts

RANGE_RESERVE_M = 0.001
BATTERY_RESERVE = 0.0005  # so that a trip still fits when a re-plan samples the ground at other points


class RoundTrips(NamedTuple):
    """Each is an array of hubs by spots, or a part of one."""

    metres: np.ndarray
    minutes: np.ndarray
    aloft_out_min: np.ndarray
    aloft_back_min: np.ndarray

    @classmethod
    def of(cls, mover: Mover, out: LegCosts, back: LegCosts) -> RoundTrips:
        metres = out.metres + back.metres
        minutes = metres / mover.top_metres_per_min if out.minutes is None else out.minutes + back.minutes
        return cls(
            metres,
            minutes,
            *(np.zeros(metres.shape) if way.aloft_min is None else way.aloft_min for way in (out, back)),
        )

    def where(self, *index: object) -> RoundTrips:
        return RoundTrips(*(column[index] for column in self))

    def battery_used(self, spec: VehicleType, incidents: Sequence[Incident]) -> np.ndarray:
        """`incidents` go with the spots. One that is too heavy counts as a full load."""
        if spec.airframe is None:
            return np.zeros(self.metres.shape)
        empty, per_kg = battery.rates(spec.airframe, spec.payload_kg)
        load_kg = np.minimum([incident.demand_kg for incident in incidents], spec.payload_kg)
        hover_min = np.array([incident.service_min for incident in incidents]) * (spec.airframe.drop_m > 0)
        return (empty + per_kg * load_kg) * (self.aloft_out_min + hover_min) + empty * self.aloft_back_min


def heaviest_kg(spec: VehicleType, round_trips: RoundTrips, service_min: np.ndarray) -> np.ndarray:
    """The most that it can bring to each spot. Negative where it cannot get there and back."""
    most_kg = np.full(round_trips.metres.shape, float(spec.payload_kg))
    if spec.airframe:
        empty, per_kg = battery.rates(spec.airframe, spec.payload_kg)
        loaded_min = round_trips.aloft_out_min + service_min * (spec.airframe.drop_m > 0)
        left = most_battery(spec) - 1e-9 - empty * (loaded_min + round_trips.aloft_back_min)
        most_kg = np.minimum(most_kg, left / np.maximum(per_kg * loaded_min, 1e-12))
    return np.where(round_trips.metres <= longest_m(spec), most_kg, -1)


def longest_m(spec: VehicleType) -> float:
    return spec.range_km * 1000 - RANGE_RESERVE_M


def most_battery(spec: VehicleType) -> float:
    return battery.usable(spec.airframe) - BATTERY_RESERVE if spec.airframe else 1.0


def strain(spec: VehicleType, metres: np.ndarray, battery_used: np.ndarray) -> np.ndarray:
    """The larger share of the range or of the battery that a trip takes: up to 1, it fits."""
    by_range = np.where(np.isfinite(metres), np.minimum(metres, 1e15) / longest_m(spec), np.inf)
    return np.maximum(by_range, battery_used / most_battery(spec))
