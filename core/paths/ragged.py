"""Telling the outlines that are too ragged to be widened in one go."""

from __future__ import annotations

import numpy as np
from shapely.geometry.base import BaseGeometry

from ..support.arrays import cross, dot, norm, spread
from ..support.shapes import LINES, POLYGONS, coordinates, parts, rings, segments_of

_MOST_CROSSINGS = 200_000
_MOST_CROWDING = 16.0  # an outline that was widened before stays below it
_MOST_SAMPLES = 1_000_000


def is_ragged(shape: BaseGeometry, offset_m: float) -> bool:
    """GEOS draws an arc for every turn, and stores all that each crosses: gigabytes for 20,000 sharp turns.

    Crossings are estimated in squares as wide as the offset, from the radians of turn and the strands in each.
    """
    if (len(shape.wkb) / 16 * np.pi) ** 2 <= _MOST_CROSSINGS:
        return False
    lines = [ring for polygon in parts(shape, POLYGONS) for ring in rings(polygon)]
    segments = segments_of([*lines, *map(coordinates, parts(shape, LINES))])
    segments = segments[(segments[:, 0] != segments[:, 1]).any(axis=1)]
    if len(segments) < 2:
        return False
    starts = segments[:, 0]
    steps = segments[:, 1] - starts
    turns_rad = np.abs(np.arctan2(cross(steps[:-1], steps[1:]), dot(steps[:-1], steps[1:])))
    lengths_m = norm(steps)
    counts = (lengths_m // max(offset_m, lengths_m.sum() / _MOST_SAMPLES)).astype(int) + 1
    owner, nth = spread(counts)
    cells = np.floor((starts[owner] + steps[owner] * (nth / counts[owner])[:, None]) / offset_m)
    cell_of = np.unique(cells[:, 0] + 1j * cells[:, 1], return_inverse=True)[1]
    arcs = np.bincount(cell_of, np.r_[0, turns_rad][owner] * (nth == 0))
    crowding = arcs + np.bincount(cell_of, (lengths_m / counts)[owner] / offset_m)
    return bool((arcs * crowding)[crowding > _MOST_CROWDING].sum() > _MOST_CROSSINGS)
