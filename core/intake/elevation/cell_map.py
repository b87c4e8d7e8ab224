"""Between local metres and the cells of a raster. Cell centres lie at whole numbers."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ..local_crs import LocalCrs
from .raster import Raster

Bounds = tuple[float, float, float, float]  # west, south, east and north, in local metres
_SPACING_M = 500.0  # over this, projections bend by less than a centimetre, except near the poles
_MOST_NODES = 300  # along a side


def bilinear(grid: np.ndarray, across: np.ndarray, down: np.ndarray) -> np.ndarray:
    """Between the values of a grid of at least 2 by 2, and straight on past its edges."""
    rows, columns = grid.shape
    column = np.clip(across, 0, columns - 2).astype(np.intp)
    row = np.clip(down, 0, rows - 2).astype(np.intp)
    flat = grid.ravel()
    first = row * columns + column
    right = across - column
    upper = flat.take(first)
    lower = flat.take(first + columns)
    upper = upper + (flat.take(first + 1) - upper) * right
    lower = lower + (flat.take(first + columns + 1) - lower) * right
    return upper + (lower - upper) * (down - row)


class CellMap:
    """Projects a coarse grid once, and interpolates in it: many times as fast as projecting each point."""

    def __init__(self, raster: Raster, local_crs: LocalCrs, bounds: Bounds) -> None:
        self._raster = raster
        self._local_crs = local_crs
        affine = np.reshape(raster.geotransform, (2, 3))
        self._axes = affine[:, 1:]
        self._first_centre = affine @ (1, 0.5, 0.5)
        self._low = np.array(bounds[:2])
        self._high = np.array(bounds[2:])
        counts = np.clip(np.ceil((self._high - self._low) / _SPACING_M), 1, _MOST_NODES).astype(int)
        self._spacing_m = (self._high - self._low) / counts
        x, y = np.meshgrid(*map(np.linspace, self._low, self._high, counts + 1))
        self.nodes = self._projected(np.c_[x.ravel(), y.ravel()]).reshape(x.shape)

    def cells(self, points: np.ndarray) -> np.ndarray:
        """Column + row × 1j, so that one interpolation gives both. NaN outside the bounds."""
        x, y = points[:, 0], points[:, 1]
        inside = (x >= self._low[0]) & (x <= self._high[0]) & (y >= self._low[1]) & (y <= self._high[1])
        across = np.where(inside, x - self._low[0], 0) / self._spacing_m[0]
        down = np.where(inside, y - self._low[1], 0) / self._spacing_m[1]
        return np.where(inside, bilinear(self.nodes, across, down), np.nan)

    def lines_to_local(self, lines: Sequence[np.ndarray], tolerance_m: float) -> list[np.ndarray]:
        placed = [line @ self._axes.T + self._first_centre for line in lines]
        return self._local_crs.lines_to_local(placed, self._raster.crs, tolerance_m)

    @property
    def cell_m(self) -> np.ndarray:
        """The width and height of a cell. NaN where the raster's CRS does not reach."""
        east, north = self._projected((self._low + self._high) / 2 + np.eye(2)) - self._projected(
            (self._low + self._high) / 2
        )
        with np.errstate(all="ignore"):
            lengths = np.hypot([east.imag, east.real], [north.imag, north.real])
            return lengths / abs(east.real * north.imag - east.imag * north.real)

    def _projected(self, points: np.ndarray) -> np.ndarray:
        xy = np.array(self._local_crs.from_local(points, self._raster.crs))
        if self._local_crs.projector.is_geographic(self._raster.crs):
            # Longitudes run on across the antimeridian, on the side where the raster counts them.
            here = self._local_crs.from_local(np.zeros(2), self._raster.crs)[0, 0]
            middle = (self._first_centre + self._axes @ self._raster.size / 2)[0]
            xy[:, 0] += 360 * (np.round((here - xy[:, 0]) / 360) + np.round((middle - here) / 360))
        column, row = (self._raster.cells_at(xy) - 0.5).T
        return column + row * 1j
