"""No-fly zones as keep-out fences that an autopilot accepts: simple polygons with few vertices and no holes."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

import numpy as np
from shapely.geometry import Polygon, box
from shapely.geometry.base import BaseGeometry
from shapely.ops import unary_union

from ..core.model.mission import Feature
from ..core.shapes import POLYGONS, ShapeIndex, line_or_point, parts, rings

NEARBY_M = 1000.0
_MOST_SLACK_M = 10.0


class Fences:
    def __init__(self, zones: Sequence[Feature]) -> None:
        self._zones, self._index = zones, ShapeIndex([zone.shape for zone in zones])

    def entered_by(self, path: np.ndarray) -> Feature | None:
        line = line_or_point(path)
        return next((self._zones[i] for i in self._index.near(line) if self._zones[i].shape.intersects(line)), None)

    def around(self, path: np.ndarray) -> list[np.ndarray]:
        """Clockwise outlines, the first point not repeated. They cover the nearby zones and leave the path free."""
        line = line_or_point(path)
        corridor = line.buffer(NEARBY_M, 4)
        near = [self._zones[i].shape for i in self._index.near(corridor) if self._zones[i].shape.intersects(corridor)]
        if not near:
            return []
        zones = unary_union(near).intersection(box(*corridor.buffer(NEARBY_M, 1).bounds))
        slack_m = min(_MOST_SLACK_M, zones.distance(line) / 6)
        outlines = zones.buffer(1.2 * slack_m, 2, join_style=2, mitre_limit=2).simplify(slack_m)
        return [
            rings(whole)[0][:0:-1] for polygon in parts(outlines, POLYGONS) for whole in _without_holes(polygon, line)
        ]


def _without_holes(polygon: BaseGeometry, line: BaseGeometry) -> Iterator[BaseGeometry]:
    """Holes are filled, but for one that the path lies in: the polygon is cut in two through that."""
    filled = Polygon(polygon.exterior)
    if not filled.intersects(line):
        yield filled
        return
    x0, y0, x1, y1 = polygon.bounds
    middle = line.representative_point().x
    for half in (box(x0, y0, middle, y1), box(middle, y0, x1, y1)):
        yield from (Polygon(piece.exterior) for piece in parts(polygon.intersection(half), POLYGONS))
