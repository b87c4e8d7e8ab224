"""Whether the heights under a flight can be a true surface. The limits leave room for coasts, gorges and cliffs."""

from __future__ import annotations

from collections.abc import Iterator
from enum import Enum, auto
from typing import NamedTuple

import numpy as np
from scipy import ndimage

_BANK_M = 25.0  # a fill that lies less far from the ground beside it does little harm
_SEA_CLIFF_M = 150.0  # a higher one is never a single step all along, or dead straight
_SPIKE_M = 150.0
_SEAM_M = 400.0
_HIGHEST_WALL_M = 1300.0  # Mount Thor has the greatest sheer drop, 1,250 m
_STRAIGHT_CELLS = 16
_STRAIGHT_M = 400.0  # longer than a building
_PLACES_AT_ONCE = 20_000


class Oddity(Enum):
    FILL = auto()  # one value that stands for missing data
    SPIKE = auto()
    WALL = auto()


class SurfaceFinding(NamedTuple):
    oddity: Oddity
    place: int  # which of the given cells
    metres: float  # the value of a fill, or the size of a spike or wall


def first_oddity(grid: np.ndarray, rows: np.ndarray, columns: np.ndarray, cell_m: float) -> SurfaceFinding | None:
    """At or beside the given cells."""
    return next(_fills(grid, rows, columns, cell_m), None) or next(_jumps(grid, rows, columns, cell_m), None)


def _fills(grid: np.ndarray, rows: np.ndarray, columns: np.ndarray, cell_m: float) -> Iterator[SurfaceFinding]:
    under = grid[rows, columns]
    for value in {0.0, float(np.fmin.reduce(under, initial=0))}:
        if not (under == value).any():
            continue
        patches, _ = ndimage.label(grid == value)
        boxes = ndimage.find_objects(patches)
        for number, place in zip(*np.unique(patches[rows, columns], return_index=True)):
            if number:
                around = tuple(slice(max(side.start - 1, 0), side.stop + 1) for side in boxes[number - 1])
                if _is_fill(patches[around] == number, grid[around] - value, cell_m):
                    yield SurfaceFinding(Oddity.FILL, int(place), value)


def _is_fill(patch: np.ndarray, above_m: np.ndarray, cell_m: float) -> bool:
    """Water has a shore somewhere, and its outline does not follow the grid."""
    sides = [
        np.where(inside[:-1] & ~inside[1:], beside_m[1:], np.nan)
        for whole, whole_m in ((patch, above_m), (patch.T, above_m.T))
        for inside, beside_m in ((whole, whole_m), (whole[::-1], whole_m[::-1]))
    ]
    steps_m = np.concatenate([side[~np.isnan(side)] for side in sides])
    if not len(steps_m):
        return False
    lowest_m = np.percentile(steps_m, 10)
    cliff_m = max(_SEA_CLIFF_M, cell_m)
    is_enclosed = not (patch[[0, -1]].any() or patch[:, [0, -1]].any() or np.isnan(above_m).any())
    if lowest_m > cliff_m or (is_enclosed and lowest_m > max(_BANK_M, cell_m)):
        return True
    run = _straight_cells(cell_m)
    if any(_has_run(side > cliff_m, run) for side in sides):
        return True
    return sum(_has_run(side > _BANK_M, run) for side in sides) > 1


def _straight_cells(cell_m: float) -> int:
    return max(_STRAIGHT_CELLS, int(_STRAIGHT_M / cell_m))


def _has_run(marks: np.ndarray, length: int) -> bool:
    """Along a row."""
    _, changes = np.nonzero(np.diff(marks[marks.sum(axis=1) >= length], axis=1, prepend=False, append=False))
    return bool((changes[1::2] - changes[::2] >= length).any())


def _jumps(grid: np.ndarray, rows: np.ndarray, columns: np.ndarray, cell_m: float) -> Iterator[SurfaceFinding]:
    spike_m = max(_SPIKE_M, 3 * cell_m)
    for first in range(0, len(rows), _PLACES_AT_ONCE):
        chosen = slice(first, first + _PLACES_AT_ONCE)
        for turned, down, across in ((grid, rows[chosen], columns[chosen]), (grid.T, columns[chosen], rows[chosen])):
            line = turned[down[:, None], np.clip(across[:, None] + np.arange(-2, 3), 0, turned.shape[1] - 1)]
            rises_m = line - line[:, 2:3]
            depth_m = np.minimum(rises_m[:, :2].max(axis=1), rises_m[:, 3:].max(axis=1))
            height_m = -np.maximum(rises_m[:, :2].min(axis=1), rises_m[:, 3:].min(axis=1))
            for place in np.flatnonzero((depth_m > spike_m) | (height_m > 2 * spike_m)):  # towers and pinnacles exist
                yield SurfaceFinding(Oddity.SPIKE, first + place, max(depth_m[place], height_m[place]))
            for place in np.flatnonzero(np.abs(rises_m[:, 3]) > max(_SEAM_M, 4 * cell_m)):
                step_m = abs(rises_m[place, 3])
                if step_m > _HIGHEST_WALL_M + 2 * cell_m or _is_seam(turned, down[place], across[place], cell_m):
                    yield SurfaceFinding(Oddity.WALL, first + place, step_m)


def _is_seam(grid: np.ndarray, row: int, column: int, cell_m: float) -> bool:
    """Whether the step to the next column runs straight along the grid, as between tiles in different units."""
    run = _straight_cells(cell_m)
    pairs = grid[max(row - run, 0) : row + run + 1, column : column + 2]
    return _has_run(np.abs(np.diff(pairs)).T > _SEAM_M, run)
