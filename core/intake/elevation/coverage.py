"""Where a grid of heights has data, as a simple polygon that errs on the inside."""

from __future__ import annotations

from collections.abc import Callable, Sequence

import numpy as np
from shapely.geometry import Polygon, box
from shapely.geometry.base import BaseGeometry
from shapely.ops import unary_union

from ...support.shapes import POLYGONS, parts, rings
from .cell_map import Bounds

ToLocal = Callable[[Sequence[np.ndarray], float], list[np.ndarray]]
_BEND_M = 0.25
_INSET_M = 1.0
_MOST_RUNS = 3000  # of void cells along rows; with more, voids are outlined in blocks of cells
_MITRE = 2


def coverage(is_void: np.ndarray, to_local: ToLocal, cell_m: float, bounds: Bounds) -> BaseGeometry:
    rows, columns = is_void.shape
    edge = _in_metres(box(-0.5, -0.5, columns - 0.5, rows - 0.5), to_local)
    covered = edge.intersection(box(*bounds)).buffer(-_INSET_M, join_style=_MITRE).simplify(_BEND_M)
    if not is_void.any():
        return covered
    voids, block = _voids(is_void)
    smoothing_m = 0.75 * block * cell_m  # enough to straighten a staircase of cells
    grown = _in_metres(voids, to_local).buffer(smoothing_m + _INSET_M, join_style=_MITRE)
    return covered.difference(grown.simplify(smoothing_m).buffer(0))


def _voids(is_void: np.ndarray) -> tuple[BaseGeometry, int]:
    """A void spoils the interpolation as far as the centres of its neighbours, and past them at the grid's edge."""
    blocks = is_void
    block = 1
    while np.count_nonzero(changes := np.diff(blocks, axis=1, prepend=False, append=False)) > 2 * _MOST_RUNS:
        even = np.pad(blocks, [(0, length % 2) for length in blocks.shape])
        blocks = even[::2, ::2] | even[1::2, ::2] | even[::2, 1::2] | even[1::2, 1::2]
        block = 2 * block
    row, column = np.nonzero(changes)
    low, high = np.c_[column[::2], row[::2]] * block - 1, np.c_[column[1::2], row[::2] + 1] * block
    low[low == 0] = -1
    high += high == np.array(is_void.shape[::-1]) - 1
    return unary_union([box(*corners) for corners in np.c_[low, high].tolist()]).simplify(0), block


def _in_metres(shape: BaseGeometry, to_local: ToLocal) -> BaseGeometry:
    outlines = [rings(polygon) for polygon in parts(shape, POLYGONS)]
    moved = iter(to_local([ring for own in outlines for ring in own], _BEND_M))
    return unary_union([Polygon(next(moved), [next(moved) for _ in own[1:]]).buffer(0) for own in outlines])
