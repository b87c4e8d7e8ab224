"""How a vehicle stands when planning begins."""

from __future__ import annotations

from dataclasses import dataclass

from ..vehicles.movers import Pose


@dataclass(frozen=True)
class Resume:
    """With a pose, it is in the middle of a trip, and the rest is what it has left for that trip."""

    ready_min: float = 0.0
    trips_finished: int = 0
    pose: Pose | None = None
    range_m: float = 0.0
    cargo_kg: float = 0.0
    battery: float = 1.0  # as a share of a full one, the reserve included
