"""The height of the ground, as the planner asks for it."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Protocol

import numpy as np
from shapely.geometry.base import BaseGeometry


class Ground(Protocol):
    name: str  # of the layer

    @property
    def step_m(self) -> float:
        """Between samples this far apart, the ground is within 1.5 m of a straight slope."""

    @property
    def covered(self) -> BaseGeometry | None:
        """Where `heights_m` has an answer; None if it has one wherever a drone may go."""

    def heights_m(self, points: np.ndarray) -> np.ndarray:
        """For (n, 2) points in the local CRS, interpolated between cell centres; NaN where there is no data."""

    def doubt_under(self, paths: Sequence[np.ndarray]) -> str | None:
        """A warning, if the heights under these flights cannot be a true surface."""
