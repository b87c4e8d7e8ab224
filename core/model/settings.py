"""The rules of a run. Messages name the parameter that sets each value."""

from __future__ import annotations

import math
from dataclasses import dataclass, field, fields
from enum import Enum, IntEnum
from typing import Any

from ..support.errors import InputError
from ..support.text import tr
from .parameters import DEFAULTS, labelled
from .validation import require_allowed

LEVEL_SPACING_M = 15.0
ZONE_MARGIN_MIN = 5.0  # plans slip, so drones keep out of a zone this long before and after it is in force
TERMINAL_RADIUS_M = 100.0  # this near a base or a launch site, the crew keeps vehicles apart


class Kind(str, Enum):
    UAV = "uav"
    UGV = "ugv"


class Objective(IntEnum):
    MAKESPAN = 0
    DISTANCE = 1
    RESPONSE = 2
    ENERGY = 3


class Method(IntEnum):
    BEST = 0
    PUBLISHED = 1


def _set_by(name: str, default: Any = None) -> Any:
    """A field with the default and limits of a parameter. `default` is for one that is unset or a choice."""
    return field(default=DEFAULTS[name] if default is None else default, metadata={"parameter": name})


def _require_limits(settings: Any) -> None:
    for one in fields(settings):
        if "parameter" in one.metadata and (value := getattr(settings, one.name)) != one.default:
            require_allowed(one.metadata["parameter"], value)


@dataclass(frozen=True)
class Budget:
    """How long a search goes on. With `iterations` above 0 the clock plays no part, so a seed fixes the result."""

    time_limit_s: float = _set_by("TIME_LIMIT")
    iterations: int = _set_by("ITERATIONS")
    seed: int = _set_by("SEED")

    def __post_init__(self) -> None:
        _require_limits(self)

    def share(self, part: float) -> Budget:
        return Budget(self.time_limit_s * part, math.ceil(self.iterations * part), self.seed)


@dataclass(frozen=True)
class PublishedSettings:
    """The settings that the published method leaves open."""

    population: int = _set_by("POPULATION")
    mutation_rate: float = _set_by("MUTATION_RATE")
    mutation_decay: float = _set_by("MUTATION_DECAY")
    elite_share: float = _set_by("ELITE_SHARE")
    rrt_samples: int = _set_by("RRT_SAMPLES")

    def __post_init__(self) -> None:
        _require_limits(self)


@dataclass(frozen=True)
class Settings:
    ground_clearance_m: float = _set_by("GROUND_CLEARANCE")
    air_clearance_m: float = _set_by("AIR_CLEARANCE")
    approach_m: float = _set_by("APPROACH")
    max_damage_walk_m: float = _set_by("MAX_DAMAGE_WALK", math.inf)
    road_gap_m: float = _set_by("ROAD_GAP")
    air_separation_m: float = _set_by("AIR_SEPARATION")
    ground_separation_m: float = _set_by("GROUND_SEPARATION")
    min_altitude_m: float = _set_by("MIN_ALTITUDE")
    max_altitude_m: float = _set_by("MAX_ALTITUDE")
    wind_ms: float = _set_by("WIND_SPEED")
    wind_from_deg: float = _set_by("WIND_FROM")
    time_margin_s: float = _set_by("TIME_MARGIN")
    launch_gap_s: float = _set_by("LAUNCH_GAP")
    road_rules: bool = _set_by("ROAD_RULES")
    road_speeds: bool = _set_by("ROAD_SPEEDS")
    split_loads: bool = _set_by("SPLIT_LOADS")
    daylight_only: bool = _set_by("DAYLIGHT_ONLY")
    pilots: int = _set_by("PILOTS")
    walk_speed_kmh: float = _set_by("WALK_SPEED")
    zone_times: bool = _set_by("ZONE_TIMES")
    objective: Objective = _set_by("OBJECTIVE", Objective(DEFAULTS["OBJECTIVE"]))
    method: Method = _set_by("METHOD", Method(DEFAULTS["METHOD"]))
    budget: Budget = field(default_factory=Budget)
    published: PublishedSettings = field(default_factory=PublishedSettings)

    def __post_init__(self) -> None:
        _require_limits(self)
        if self.max_altitude_m < self.min_altitude_m:
            message = labelled(
                tr("{MAX_ALTITUDE}, {high:g} m, is below {MIN_ALTITUDE}, {low:g} m. Raise it, or lower the other.")
            )
            raise InputError(message.format(high=self.max_altitude_m, low=self.min_altitude_m))

    @property
    def headroom_m(self) -> float:
        """What a flight keeps below a zone that begins above the ground."""
        return max(self.air_clearance_m, 1.0)

    def walk_min(self, kind: Kind, walk_m: Any) -> Any:
        """What a stop gains for the walk to an incident so far away, and back. Numbers or arrays."""
        is_counted = kind is Kind.UGV and self.walk_speed_kmh > 0
        return walk_m * (2 * 60 / 1000 / self.walk_speed_kmh if is_counted else 0.0)

    def clearance_m(self, kind: Kind) -> float:
        return self.air_clearance_m if kind is Kind.UAV else self.ground_clearance_m

    def separation_m(self, kind: Kind) -> float:
        return self.air_separation_m if kind is Kind.UAV else self.ground_separation_m

    def levels_m(self, kind: Kind) -> list[float]:
        """Cruise heights above ground, lowest first."""
        if kind is Kind.UGV:
            return [0.0]
        count = int((self.max_altitude_m - self.min_altitude_m) / LEVEL_SPACING_M + 1e-9) + 1
        return [min(self.min_altitude_m + LEVEL_SPACING_M * level, self.max_altitude_m) for level in range(count)]
