"""What a front door hands to the core: layers as plain records, and a way to move coordinates."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any, Protocol

import numpy as np

WGS84 = "EPSG:4326"
BROKEN_WKB = b"\x01"  # stands for a geometry that cannot be read, so that its row is named and not lost


@dataclass(frozen=True)
class Volume:
    """A piece of a drone zone, with what WKB cannot say."""

    wkb: bytes | None
    radius_m: float = 0.0  # of the circle round each of its points
    floor_m: float = 0.0  # above ground; 0 where that is not certain
    unread_heights: str = ""  # as the layer gives them, where they might have let a flight pass


@dataclass(frozen=True)
class Record:
    feature_id: int | str
    values: Mapping[str, Any]  # plain Python values; None for NULL
    wkb: bytes | None = None  # in the source's CRS, without curves; None for no geometry
    fault: str | None = None  # why the row as a whole cannot be trusted
    volumes: Sequence[Volume] = ()  # of a drone zone; together they hold what `wkb` holds
    in_force: tuple[tuple[float, float], ...] = ()  # of a timed zone, in minutes from the start
    given_min: float = 0.0  # when an operation first had it: its clock times are those nearest to that


@dataclass(frozen=True)
class Source:
    name: str  # as the user knows the layer
    fields: Sequence[str]
    records: Sequence[Record]
    crs: str | None = None  # a key that the door's Projector knows; None when the layer has no CRS
    members: Sequence[Source] = ()  # the layers that a hazard is made of, each in its own CRS


def joined(name: str, sources: Sequence[Source]) -> Source:
    """Several layers as one hazard."""
    if len(sources) == 1:
        return sources[0]
    members = [member for source in sources for member in source.members or [source]]
    return Source(name, [], [record for member in members for record in member.records], None, members)


class Projector(Protocol):
    """Knows WGS84, PROJ strings that start with "+proj=", and the keys that its door gave out."""

    def transform(self, xy: np.ndarray, source: str, target: str) -> np.ndarray:
        """Moves (n, 2) points, x or longitude first. A point that cannot be moved comes back as NaN."""

    def is_geographic(self, crs: str) -> bool:
        """Whether the CRS counts in degrees."""
