"""Zones drawn as closed lines. Taken as a line, such a zone would leave its whole inside open."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

import numpy as np
from shapely.geometry import MultiPoint
from shapely.geometry.base import BaseGeometry
from shapely.ops import polygonize, unary_union
from shapely.prepared import prep

from ..model.request import Feature
from ..support.progress import Progress
from ..support.shapes import POLYGONS, coordinates
from ..support.text import tr
from .formats.wkb import Part, valid_shapes
from .values.fields import listed

# A line drawn by hand seldom ends where it began. On the ground, a wider gap may be a gate.
AIR_GAP_M, GROUND_GAP_M = 60.0, 1.0
_GAP_SHARE = 0.05  # of the line's length


def filled(features: Sequence[Feature], gap_m: float, progress: Progress) -> tuple[Feature, ...]:
    """Each closed line as the area inside it."""
    found = []
    closed = []
    for feature in features:
        progress.check()
        shapes = _inside(feature.shape, gap_m)
        found += [replace(feature, shape=shape) for shape in shapes] or [feature]
        closed += [feature.feature_id] if shapes else []
    if closed:
        message = tr('In "{layer}", {count} closed lines count as the areas inside them: {features}.')
        progress.info(message.format(layer=features[0].layer, count=len(closed), features=listed(closed)))
    return tuple(found)


def _inside(line: BaseGeometry, gap_m: float) -> list[BaseGeometry]:
    if line.geom_type != "LineString":
        return []
    xy = coordinates(line)
    if len(xy) < 4 or np.hypot(*(xy[0] - xy[-1])) > min(gap_m, _GAP_SHARE * line.length):
        return []
    shapes = valid_shapes(Part(POLYGONS, [np.vstack([xy, xy[0]])]))
    return shapes if any(shape.area for shape in shapes) else []


def enclosed_singly(features: Sequence[Feature]) -> list[BaseGeometry]:
    return [shape for feature in features for shape in _inside(feature.shape, GROUND_GAP_M) if shape.area]


def enclosed_together(features: Sequence[Feature]) -> list[BaseGeometry]:
    """What several lines enclose: a zone drawn side by side, or merely the cells of a power grid."""
    lines = [feature.shape for feature in features if feature.shape.geom_type == "LineString"]
    return list(polygonize([unary_union(lines)])) if lines else []


def warn_of_enclosures(areas: Sequence[BaseGeometry], layer: str, places: np.ndarray, progress: Progress) -> None:
    points = prep(MultiPoint(places.tolist())) if areas else None
    if points and any(map(points.intersects, areas)):
        message = tr(
            'In "{layer}", lines form a closed outline round a base or an incident. Only the outline is avoided, '
            "and vehicles may move inside it. If it is a zone, draw it as a polygon."
        )
        progress.warn(message.format(layer=layer))
