"""The local metric CRS, and moving points and lines into and out of it."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass

import numpy as np

from ..support.arrays import nearest_on_segments, norm
from .records import WGS84, Projector

EARTH_RADIUS_KM = 6371.0
DRAWING_TOLERANCE_M = 0.005
_SPLIT_AT = 0.4618  # not the middle, where two roads that merely cross might both gain a vertex and so join
_ALWAYS_SPLIT_M = 10_000.0  # a long edge can bend both ways and be straight where it is tested
_NEVER_SPLIT_M = 5.0


def _unit_vectors(lonlat: np.ndarray) -> np.ndarray:
    lon = np.radians(lonlat[..., 0])
    lat = np.radians(lonlat[..., 1])
    return np.stack([np.cos(lat) * np.cos(lon), np.cos(lat) * np.sin(lon), np.sin(lat)], axis=-1)


def apart_km(one: np.ndarray, other: np.ndarray) -> np.ndarray:
    """Great-circle distance between longitudes and latitudes."""
    chord = np.linalg.norm(_unit_vectors(one) - _unit_vectors(other), axis=-1)
    return 2 * EARTH_RADIUS_KM * np.arcsin(np.minimum(chord / 2, 1))


@dataclass(frozen=True)
class LocalCrs:
    """An oblique stereographic projection. Its scale is never below 1, so no trip is longer than it seems."""

    projector: Projector
    centre: tuple[float, float]

    @classmethod
    def around(cls, lonlat: np.ndarray, projector: Projector) -> LocalCrs:
        vectors = _unit_vectors(lonlat)
        x, y, z = vectors.min(axis=0) + vectors.max(axis=0)
        lon, lat = np.degrees([np.arctan2(y, x), np.arctan2(z, np.hypot(x, y))])
        return cls(projector, (round(float(lon), 2), round(float(lat), 2)))

    @property
    def crs(self) -> str:
        return f"+proj=stere +lat_0={self.centre[1]} +lon_0={self.centre[0]} +k=1 +datum=WGS84 +units=m +no_defs"

    def to_local(self, xy: np.ndarray, crs: str = WGS84) -> np.ndarray:
        # By way of WGS 84, for which a project may have chosen its datum shifts.
        return self.projector.transform(to_lonlat(self.projector, xy, crs), WGS84, self.crs)

    def from_local(self, xy: np.ndarray, crs: str = WGS84) -> np.ndarray:
        lonlat = self.projector.transform(np.asarray(xy, float).reshape(-1, 2), self.crs, WGS84)
        return lonlat if crs == WGS84 else self.projector.transform(lonlat, WGS84, crs)

    def lines_to_local(self, lines: Sequence[np.ndarray], crs: str, tolerance_m: float) -> list[np.ndarray]:
        """Edges are straight in their own CRS, so they gain vertices where they bend in this one."""
        if self.projector.is_geographic(crs):
            lines = _the_short_way(lines)

        def needs_vertex(ends: np.ndarray, moved_ends: np.ndarray) -> np.ndarray:
            length_m = norm(moved_ends[:, 1] - moved_ends[:, 0])
            wanted, tested = length_m > _ALWAYS_SPLIT_M, length_m > _NEVER_SPLIT_M
            inner = self.to_local(_split(ends[tested]), crs)
            wanted[tested] |= norm(nearest_on_segments(inner, moved_ends[tested]) - inner) > tolerance_m
            return wanted

        return _moved(lines, lambda xy: self.to_local(xy, crs), needs_vertex)

    def lines_from_local(self, lines: Sequence[np.ndarray], crs: str = WGS84) -> list[np.ndarray]:
        """With enough vertices to follow the true line when drawn. Longitudes run on past 180 to keep it whole."""
        is_geographic = self.projector.is_geographic(crs)

        def needs_vertex(ends: np.ndarray, moved_ends: np.ndarray) -> np.ndarray:
            if is_geographic:
                moved_ends[..., 0] = np.unwrap(moved_ends[..., 0], period=360, axis=1)
            drawn = self.to_local(_split(moved_ends), crs)
            length_m = norm(ends[:, 1] - ends[:, 0])
            off_m = norm(nearest_on_segments(drawn, ends) - drawn)
            return (length_m > _ALWAYS_SPLIT_M) | ((off_m > DRAWING_TOLERANCE_M) & (length_m > 0.05))

        moved = _moved(lines, lambda xy: self.from_local(xy, crs), needs_vertex)
        return [np.c_[np.unwrap(xy[:, 0], period=360), xy[:, 1:]] for xy in moved] if is_geographic else moved


def to_lonlat(projector: Projector, xy: np.ndarray, crs: str) -> np.ndarray:
    xy = np.asarray(xy, float).reshape(-1, 2)
    return xy if crs == WGS84 else projector.transform(xy, crs, WGS84)


def _split(ends: np.ndarray) -> np.ndarray:
    return ends[:, 0] + _SPLIT_AT * (ends[:, 1] - ends[:, 0])


def _the_short_way(lines: Sequence[np.ndarray]) -> Sequence[np.ndarray]:
    """An edge from 179.9 to -179.9 crosses the antimeridian. One from -180 to 180 does go round the world."""
    if not lines or np.ptp(np.concatenate(lines)[:, 0]) < 300:
        return lines
    unwrapped = []
    for xy in lines:
        steps = np.diff(xy[:, 0])
        turns = np.where((np.abs(steps) > 300) & (np.abs(steps) < 360), -np.sign(steps), 0)
        unwrapped.append(np.c_[xy[:, 0] + 360 * np.r_[0, np.cumsum(turns)], xy[:, 1:]])
    return unwrapped


def _moved(
    lines: Sequence[np.ndarray],
    move: Callable[[np.ndarray], np.ndarray],
    needs_vertex: Callable[[np.ndarray, np.ndarray], np.ndarray],
) -> list[np.ndarray]:
    """Columns after x and y, such as Z and M, are kept, and interpolated at the added vertices."""
    if not lines:
        return []
    xy = np.concatenate(lines).astype(float)
    owner = np.repeat(np.arange(len(lines)), [len(line) for line in lines])
    moved = move(xy[:, :2])
    doubtful = np.flatnonzero(owner[:-1] == owner[1:])
    for _ in range(24):
        pairs = np.c_[doubtful, doubtful + 1]
        bent = doubtful[needs_vertex(xy[pairs, :2], moved[pairs])] if len(doubtful) else doubtful
        if not len(bent):
            break
        added = _split(xy[np.c_[bent, bent + 1]])
        xy = np.insert(xy, bent + 1, added, axis=0)
        moved = np.insert(moved, bent + 1, move(added[:, :2]), axis=0)
        owner = np.insert(owner, bent + 1, owner[bent])
        shifted = bent + np.arange(len(bent))
        doubtful = np.c_[shifted, shifted + 1].ravel()
    return np.split(np.c_[moved, xy[:, 2:]], np.flatnonzero(np.diff(owner)) + 1)
