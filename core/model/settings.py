"""The rules of a run. Messages name the parameter that sets each value."""

from __future__ import annotations

import math
from dataclasses import dataclass, field
from enum import Enum, IntEnum

from ..support.errors import InputError
from ..support.text import tr
from .validation import require_number

LEVEL_SPACING_M = 15.0
TERMINAL_RADIUS_M = 100.0  # this near a base, the crew keeps vehicles apart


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


@dataclass(frozen=True)
class Budget:
    """How long a search goes on. With `iterations` above 0 the clock plays no part, so a seed fixes the result."""

    time_limit_s: float = 10.0
    iterations: int = 0
    seed: int = 1

    def __post_init__(self) -> None:
        require_number("TIME_LIMIT", self.time_limit_s)
        require_number("ITERATIONS", self.iterations)
        require_number("SEED", self.seed)


@dataclass(frozen=True)
class PublishedSettings:
    """The settings that the published method leaves open."""

    population: int = 30
    mutation_rate: float = 1.0
    mutation_decay: float = 1.0
    elite_share: float = 0.1
    rrt_samples: int = 300

    def __post_init__(self) -> None:
        require_number("POPULATION", self.population, 4, 10_000)
        require_number("MUTATION_RATE", self.mutation_rate, 0, 1)
        require_number("MUTATION_DECAY", self.mutation_decay)
        require_number("ELITE_SHARE", self.elite_share, 0, 0.9)
        require_number("RRT_SAMPLES", self.rrt_samples, 1, 100_000)


@dataclass(frozen=True)
class Settings:
    ground_clearance_m: float = 5.0
    air_clearance_m: float = 30.0
    approach_m: float = 100.0
    max_damage_walk_m: float = math.inf
    road_gap_m: float = 0.8
    air_separation_m: float = 30.0
    ground_separation_m: float = 0.0
    min_altitude_m: float = 60.0
    max_altitude_m: float = 120.0
    wind_ms: float = 0.0
    wind_from_deg: float = 0.0
    time_margin_s: float = 0.0
    launch_gap_s: float = 0.0
    road_rules: bool = True
    road_speeds: bool = False
    objective: Objective = Objective.MAKESPAN
    method: Method = Method.BEST
    budget: Budget = field(default_factory=Budget)
    published: PublishedSettings = field(default_factory=PublishedSettings)

    def __post_init__(self) -> None:
        require_number("GROUND_CLEARANCE", self.ground_clearance_m, most=100_000)
        require_number("AIR_CLEARANCE", self.air_clearance_m, most=100_000)
        require_number("APPROACH", self.approach_m, most=100_000)
        require_number("ROAD_GAP", self.road_gap_m, most=100)
        require_number("AIR_SEPARATION", self.air_separation_m, most=100_000)
        require_number("GROUND_SEPARATION", self.ground_separation_m, most=100_000)
        require_number("MIN_ALTITUDE", self.min_altitude_m, above=True)
        require_number("MAX_ALTITUDE", self.max_altitude_m, most=10_000)
        if self.max_altitude_m < self.min_altitude_m:
            message = tr("MAX_ALTITUDE ({high:g} m) is below MIN_ALTITUDE ({low:g} m). Raise it, or lower the other.")
            raise InputError(message.format(high=self.max_altitude_m, low=self.min_altitude_m))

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
