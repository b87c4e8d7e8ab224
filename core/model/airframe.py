"""What the flight model knows of a type of drone."""

from __future__ import annotations

from dataclasses import dataclass

from .validation import require_number


@dataclass(frozen=True)
class Airframe:
    endurance_min: float  # aloft on a full battery, with no load
    loaded_min: float  # the same with a full payload
    battery_wh: float
    reserve_pc: float = 20.0
    climb_ms: float = 2.5
    descent_ms: float = 1.5
    drop_m: float = 10.0  # the height above ground at which it serves; 0: it lands
    max_wind_ms: float = 10.0

    def __post_init__(self) -> None:
        for name in ("endurance_min", "climb_ms", "descent_ms"):
            require_number(name, getattr(self, name), above=True)
        require_number("loaded_min", self.loaded_min, 0, self.endurance_min, above=True)
        require_number("reserve_pc", self.reserve_pc, 0, 99)
        for name in ("battery_wh", "drop_m", "max_wind_ms"):
            require_number(name, getattr(self, name))
