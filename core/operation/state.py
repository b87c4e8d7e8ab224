"""What is on record of each version of an operation."""

from __future__ import annotations

from dataclasses import dataclass, field
from datetime import datetime
from typing import Any, NamedTuple


class Version(NamedTuple):
    number: int
    made_at: datetime
    planned_min: float
    served: int
    changed: str


@dataclass(frozen=True)
class State:
    """All that one version stands on. Copies are named by their digests."""

    token: str  # no other version of any operation has it
    number: int
    planned_min: float
    options: dict[str, Any]  # by parameter; START_TIME is text
    inputs: dict[str, list[dict[str, Any]]]  # by parameter: the copy and the origin of each layer
    roster: str
    plan: dict[str, str]  # by layer
    lower_bound: float = 0.0
    dem: dict[str, Any] | None = None
    vehicles: list[list[str]] = field(default_factory=list)
    calls: list[list[str]] = field(default_factory=list)
    urgent: list[str] = field(default_factory=list)  # the vehicles whose calls are
    drawn: dict[str, dict[str, Any]] = field(default_factory=dict)  # by parameter: the layers that show its copies
    warnings: list[str] | None = None  # of the run that made the plan; earlier releases saved none
    hours_min: dict[str, list[float | None]] = field(default_factory=dict)  # by vehicle; None is an open end

    @property
    def start_time(self) -> datetime:
        return datetime.fromisoformat(self.options["START_TIME"])

    @property
    def lost(self) -> list[str]:
        """A plan without trips has no row to say who is lost."""
        return [name for name, *_, status in self.vehicles if status == "lost"]
