"""How much of the straight walk from a stop to its incident lies in damage."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
from shapely.errors import ShapelyError
from shapely.geometry import LineString, box
from shapely.geometry.base import BaseGeometry
from shapely.ops import clip_by_rect, unary_union

from ..model.request import Feature
from ..support.arrays import norm
from ..support.shapes import POLYGONS, ShapeIndex, parts

WALK_M_PER_MIN = 50.0  # 3 km/h


class StopWalks:
    def __init__(self, damage: Sequence[Feature]) -> None:
        self._polygons = [polygon for feature in damage for polygon in parts(feature.shape, POLYGONS)]
        self._index = ShapeIndex(self._polygons)

    def in_damage_m(self, point: np.ndarray, starts: np.ndarray) -> np.ndarray:
        """For the walk from each start to the point. Where polygons overlap, a metre counts once."""
        found = np.zeros(len(starts))
        walking = np.flatnonzero(norm(starts - point) > 0.01)
        if not len(walking):
            return found
        window = (*np.minimum(starts.min(axis=0), point) - 1, *np.maximum(starts.max(axis=0), point) + 1)
        near = [piece for i in self._index.near(box(*window)) for piece in _clipped(self._polygons[i], window)]
        if near:
            damage = unary_union(near) if len(near) > 1 else near[0]
            found[walking] = [LineString([starts[i], point]).intersection(damage).length for i in walking]
        return found


def _clipped(polygon: BaseGeometry, window: Sequence[float]) -> list[BaseGeometry]:
    """The quick way is many times as fast on a large flood, but its result may be invalid."""
    try:
        piece = clip_by_rect(polygon, *window)
    except (ShapelyError, ValueError):
        piece = None
    if piece is None or not piece.is_valid:
        piece = polygon.intersection(box(*window))
    return list(parts(piece, POLYGONS))
