"""Ground heights from an elevation model."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from osgeo import gdal

from ..core.intake.local_crs import LocalCrs
from ..core.intake.positions import no_crs
from ..core.support.errors import InputError
from ..core.support.text import tr

_PLAUSIBLE_M = (-500.0, 9000.0)  # beyond these, a value is a void that the file does not declare
_POINTS_AT_ONCE = 200  # neighbours along a route, so the window that is read stays small
_FOOT_M = 0.3048


class NoData(NamedTuple):
    """A range of values that the user has declared void. An end that is NaN is open."""

    low: float
    high: float
    includes_low: bool = True
    includes_high: bool = True

    def covers(self, values: np.ndarray) -> np.ndarray:
        # A typed -340.1 is not quite the -340.1 of a 32-bit cell.
        at_low, at_high = (np.isclose(values, end, rtol=2e-7, atol=0) for end in (self.low, self.high))
        above = np.where(at_low, self.includes_low, math.isnan(self.low) or values > self.low)
        return above & np.where(at_high, self.includes_high, math.isnan(self.high) or values < self.high)


class Elevation:
    def __init__(
        self, local_crs: LocalCrs, name: str, path: str, crs: str | None, no_data: Sequence[NoData] = ()
    ) -> None:
        if crs is None:
            raise no_crs(name)
        try:
            self._dataset = gdal.Open(path)
        except RuntimeError:
            self._dataset = None
        if self._dataset is None or not self._dataset.RasterCount:
            raise InputError(tr('DEM "{layer}" is not a raster file. Save it as a GeoTIFF.').format(layer=name))
        self._crs, self._local_crs, self._band = crs, local_crs, self._dataset.GetRasterBand(1)
        self._no_data = no_data
        self._to_cells = np.reshape(gdal.InvGeoTransform(self._dataset.GetGeoTransform()), (2, 3))
        self._size = np.array([self._dataset.RasterXSize, self._dataset.RasterYSize])

    def heights_m(self, points: np.ndarray) -> np.ndarray:
        """Interpolated between cell centres; NaN where there is no data."""
        xy = self._local_crs.from_local(points, self._crs)
        cells = xy @ self._to_cells[:, 1:].T + self._to_cells[:, 0]
        heights = np.full(len(points), np.nan)
        inside = np.flatnonzero(((cells >= 0) & (cells <= self._size)).all(axis=1))
        for first in range(0, len(inside), _POINTS_AT_ONCE):
            chosen = inside[first : first + _POINTS_AT_ONCE]
            heights[chosen] = self._interpolated(np.clip(cells[chosen] - 0.5, 0, self._size - 1))
        return heights

    def _interpolated(self, cells: np.ndarray) -> np.ndarray:
        low = np.floor(cells).astype(int)
        high, share = np.minimum(low + 1, self._size - 1), cells - low
        corner, band = low.min(axis=0), self._band
        window = (*corner.tolist(), *(high.max(axis=0) - corner + 1).tolist())
        raw, mask = band.ReadRaster(*window, buf_type=gdal.GDT_Float64), band.GetMaskBand().ReadRaster(*window)
        if raw is None or mask is None:
            return np.full(len(cells), np.nan)
        unit_m = _FOOT_M if (band.GetUnitType() or "").lower() in ("ft", "foot", "feet", "us survey foot") else 1
        shown = np.frombuffer(raw) * (band.GetScale() or 1) + (band.GetOffset() or 0)  # as QGIS shows the values
        grid = shown * unit_m
        is_real = (np.frombuffer(mask, np.uint8) > 0) & (grid > _PLAUSIBLE_M[0]) & (grid < _PLAUSIBLE_M[1])
        for void in self._no_data:
            is_real &= ~void.covers(shown)
        grid = np.where(is_real, grid, np.nan).reshape(window[3], window[2])
        (x0, y0), (x1, y1), (across, down) = (low - corner).T, (high - corner).T, share.T
        upper, lower = (grid[y, x0] * (1 - across) + grid[y, x1] * across for y in (y0, y1))
        return upper * (1 - down) + lower * down
