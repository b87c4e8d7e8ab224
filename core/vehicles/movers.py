"""How a type of vehicle moves in a given run: at one speed, at the road's, or by the flight model."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property
from typing import NamedTuple

import numpy as np

from ..model.airframe import Airframe
from ..model.ground import Ground
from ..model.plan import XY
from ..model.request import Request, VehicleType
from ..model.settings import Kind, Settings
from .flight import Flyer
from .steady import metres_per_minute, steady_leg


class Pose(NamedTuple):
    """Where a vehicle is in the middle of a trip."""

    position: XY
    height_m: float = 0.0  # above the ground, under the flight model
    run_share: float = 1.0  # of a drone's present run, what is still ahead


@dataclass(frozen=True)
class Mover:
    """Types that move alike have equal movers, and so share their costs."""

    speed_kmh: float
    settings: Settings
    heeds_road_speeds: bool = False
    airframe: Airframe | None = None
    ground: Ground | None = None

    @classmethod
    def of(cls, spec: VehicleType, request: Request) -> Mover:
        settings, surroundings = request.settings, request.surroundings
        on_roads = spec.kind is Kind.UGV and surroundings.roads is not None
        return cls(spec.speed_kmh, settings, on_roads and settings.road_speeds, spec.airframe, surroundings.ground)

    @cached_property
    def flyer(self) -> Flyer | None:
        return Flyer(self.airframe, self.speed_kmh, self.settings, self.ground) if self.airframe else None

    @property
    def is_steady(self) -> bool:
        return not (self.airframe or self.heeds_road_speeds)

    @property
    def stays_down(self) -> bool:
        return self.airframe is not None and self.settings.wind_ms > self.airframe.max_wind_ms

    @property
    def top_metres_per_min(self) -> float:
        return metres_per_minute(self.speed_kmh) + 60 * self.settings.wind_ms * bool(self.airframe)

    def in_still_air(self) -> Mover:
        return replace(self, settings=replace(self.settings, wind_ms=0.0))

    def pace(self, limits_kmh: np.ndarray) -> np.ndarray:
        """Minutes a metre on roads with these limits."""
        return 1 / metres_per_minute(np.minimum(limits_kmh, self.speed_kmh))

    def longest_trip_m(self, range_km: float) -> float:
        aloft_m = self.airframe.endurance_min * metres_per_minute(self.speed_kmh) if self.airframe else np.inf
        return min(range_km * 1000, aloft_m)

    def leg(self, path: np.ndarray, limits_kmh: np.ndarray, start: Pose, to_height_m: float) -> np.ndarray:
        """The track from minute 0."""
        if self.flyer:
            return self.flyer.leg(path, start.height_m, to_height_m, run_share=start.run_share)
        return steady_leg(path, np.minimum(limits_kmh, self.speed_kmh) if self.heeds_road_speeds else self.speed_kmh)
