"""What a front door hands to the core: layers as plain records, and a way to move coordinates."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any, Protocol

import numpy as np

WGS84 = "EPSG:4326"


@dataclass(frozen=True)
class Record:
    feature_id: int | str
    values: Mapping[str, Any]  # plain Python values; None for NULL
    wkb: bytes | None = None  # in the source's CRS, without curves; None for no geometry
    fault: str | None = None  # why the row as a whole cannot be trusted


@dataclass(frozen=True)
class Source:
    name: str  # as the user knows the layer
    fields: Sequence[str]
    records: Sequence[Record]
    crs: str | None = None  # a key that the door's Projector knows; None when the layer has no CRS


class Projector(Protocol):
    """Knows WGS84, PROJ strings that start with "+proj=", and the keys that its door gave out."""

    def transform(self, xy: np.ndarray, source: str, target: str) -> np.ndarray:
        """Moves (n, 2) points, x or longitude first. A point that cannot be moved comes back as NaN."""

    def is_geographic(self, crs: str) -> bool:
        """Whether the CRS counts in degrees."""
