"""What a re-plan is told, beyond the layers as they stand."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field


@dataclass(frozen=True)
class News:
    now_min: float = 0.0
    lost: Sequence[str] = ()  # vehicles
    delays_min: Mapping[str, float] = field(default_factory=dict)  # by vehicle: how far it is behind the plan
    failed: Sequence[str] = ()  # incidents whose delivery did not succeed
    min_gain_pc: float = 0.1  # for less, no crew gets new orders
