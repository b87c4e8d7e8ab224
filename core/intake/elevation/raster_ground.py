"""The part of a DEM that a run needs, held in memory."""

from __future__ import annotations

from collections.abc import Sequence
from functools import cached_property

import numpy as np
from shapely.geometry import Polygon
from shapely.geometry.base import BaseGeometry

from ...model.parameters import labelled
from ...support.arrays import norm, spread
from ...support.errors import InputError
from ...support.progress import Progress
from ...support.text import tr
from ..local_crs import LocalCrs
from . import account
from .cell_map import Bounds, CellMap, bilinear
from .coverage import coverage
from .mosaic import Window
from .raster import Raster
from .surface import first_oddity

MOST_CELLS = 60_000_000  # of four bytes each
_CELLS_AT_ONCE = 1_000_000
_POINTS_AT_ONCE = 16_384  # few enough to stay in the processor's cache
_OFF_SLOPE_M = 1.5
_STEPS_M = np.arange(0.5, 15.01, 0.25)


class TooManyCellsError(InputError):
    """The DEM is too fine for so large an area."""


class RasterGround:
    """Has heights within `bounds`, as far as the raster does."""

    def __init__(self, raster: Raster, local_crs: LocalCrs, bounds: Bounds, progress: Progress | None = None) -> None:
        self.name = raster.name
        self._bounds = bounds
        self._raster = raster
        self._local_crs = local_crs
        self._map = CellMap(raster, local_crs, bounds)
        nodes = self._map.nodes[np.isfinite(self._map.nodes)]
        cells = np.c_[nodes.real, nodes.imag] if len(nodes) else np.full((1, 2), -9.0)
        self._corner = np.clip(np.floor(cells.min(axis=0)) - 2, 0, raster.size).astype(int)
        self._size = np.clip(np.ceil(cells.max(axis=0)) + 3, 0, raster.size).astype(int) - self._corner
        (column, row), (width, height) = self._corner.tolist(), self._size.tolist()
        self._window = Window(column, row, column + width, row + height)
        if width * height > MOST_CELLS:
            message = labelled(
                tr(
                    '{DEM} "{layer}" has {count:,} cells round the operation, and a plan can take {most:,}. Clip '
                    "it, or resample it to larger cells."
                )
            )
            raise TooManyCellsError(message.format(layer=self.name, count=width * height, most=MOST_CELLS))
        self._grid = np.full((max(height, 2), max(width, 2)), np.nan, np.float32)
        for first in range(0, height if width else 0, self._strip):
            if progress:
                progress.check()
            count = min(self._strip, height - first)
            strip = self._window._replace(top=row + first, bottom=row + first + count)
            # A single row or column fills two.
            self._grid[first : first + max(count, 2)] = raster.heights_m(strip)

    def heights_m(self, points: np.ndarray) -> np.ndarray:
        points = np.asarray(points, float)
        heights = np.empty(len(points))
        (width, height) = self._size
        for first in range(0, len(points), _POINTS_AT_ONCE):
            chosen = slice(first, first + _POINTS_AT_ONCE)
            cells = self._map.cells(points[chosen])
            across, down = cells.real - self._corner[0], cells.imag - self._corner[1]
            inside = (across >= -0.5) & (across <= width - 0.5) & (down >= -0.5) & (down <= height - 0.5)
            found = bilinear(self._grid, np.where(inside, across, 0), np.where(inside, down, 0))
            heights[chosen] = np.where(inside, found, np.nan)
        return heights

    def introduce(self, progress: Progress) -> None:
        """Says what was understood of the DEM, and warns if it may not hold heights in that unit."""
        grid = self._grid[: self._size[1], : self._size[0]]
        void_count = np.count_nonzero(np.isnan(grid))
        if void_count == grid.size:
            return
        lowest_m, highest_m = (float(end.reduce(grid, axis=None)) for end in (np.fmin, np.fmax))
        contents = account.Contents(lowest_m, highest_m, void_count / grid.size, self._raster.readings(self._window))
        progress.info(account.summary(self._raster, contents, float(self._map.cell_m.max())))
        if doubt := account.doubt(self._raster, contents):
            progress.alert(doubt)

    def doubt_under(self, paths: Sequence[np.ndarray]) -> str | None:
        if not paths or not self._size.all():
            return None
        cell_m = self._map.cell_m
        points = np.vstack([sampled(path, cell_m.min() / 2) for path in paths])
        cells = self._map.cells(points)
        corners = np.floor(np.c_[cells.real, cells.imag] - self._corner)
        inside = np.flatnonzero(((corners >= -1) & (corners < self._size)).all(axis=1))
        # A height is made of the four cells round it.
        used = np.clip(corners[inside, None] + [(0, 0), (0, 1), (1, 0), (1, 1)], 0, self._size - 1).astype(int)
        numbers, firsts = np.unique(used[..., 1] * self._size[0] + used[..., 0], return_index=True)
        order = np.argsort(firsts)
        rows, columns = np.divmod(numbers[order], self._size[0])
        if (finding := first_oddity(self._grid, rows, columns, float(cell_m.max()))) is None:
            return None
        point = points[inside[firsts[order][finding.place] // 4]]
        return account.untrue_surface(self.name, finding, self._local_crs.from_local(point)[0])

    @cached_property
    def covered(self) -> BaseGeometry:
        is_void = np.isnan(self._grid[: self._size[1], : self._size[0]])
        if is_void.all():
            return Polygon()

        def to_local(lines: Sequence[np.ndarray], tolerance_m: float) -> list[np.ndarray]:
            return self._map.lines_to_local([line + self._corner for line in lines], tolerance_m)

        return coverage(is_void, to_local, float(self._map.cell_m.max()), self._bounds)

    @cached_property
    def step_m(self) -> float:
        """A change of slope by k leaves a chord of length s up to s × k ÷ 4 off the ground."""
        (wide_m, high_m) = self._map.cell_m
        slope = 0.0
        kink = 0.0
        twist = 0.0
        for first in range(0, len(self._grid), self._strip):
            strip = self._grid[first : first + self._strip + 2]
            across, down = np.diff(strip, axis=1) / wide_m, np.diff(strip, axis=0) / high_m
            bends = np.abs(np.diff(across, axis=1)), np.abs(np.diff(down, axis=0))
            slope = max(slope, _most(np.hypot(across[1:], down[:, 1:])))
            kink = max(kink, *map(_most, bends), _most(np.hypot(bends[0][1:-1], bends[1][:, 1:-1])))
            twist = max(twist, _most(np.abs(np.diff(across, axis=0))) / high_m)
        kinks_passed = np.maximum(1, _STEPS_M / min(wide_m, high_m))
        off_m = np.minimum(_STEPS_M * kink / 4 * kinks_passed + _STEPS_M**2 * twist / 8, _STEPS_M * slope / 2)
        return float(_STEPS_M[off_m <= _OFF_SLOPE_M].max(initial=_STEPS_M[0]))

    @property
    def _strip(self) -> int:
        """How many rows are handled at once."""
        return max(2, _CELLS_AT_ONCE // self._grid.shape[1])


def sampled(path: np.ndarray, step_m: float) -> np.ndarray:
    steps = np.diff(path[:, :2], axis=0)
    counts = (norm(steps) // step_m).astype(int) + 1
    step, nth = spread(counts)
    return np.vstack([path[step, :2] + steps[step] * (nth / counts[step])[:, None], path[-1:, :2]])


def _most(values: np.ndarray) -> float:
    return float(np.fmax.reduce(values, axis=None, initial=0))
