"""Elevation models through GDAL, and ground heights along the routes of an export."""

from __future__ import annotations

from collections.abc import Sequence
from functools import lru_cache, partial

import numpy as np
from osgeo import gdal

from ..core.intake.elevation.cell_map import CellMap
from ..core.intake.elevation.raster import NoData, Raster, damaged, not_a_raster
from ..core.intake.elevation.raster_ground import RasterGround
from ..core.intake.local_crs import LocalCrs
from ..core.intake.positions import no_crs

_TILE_CELLS = 500
_WIDEST_TILE_M = 8000.0
_TILES_KEPT = 64


def open_raster(name: str, path: str, crs: str | None, no_data: Sequence[NoData] = ()) -> Raster:
    if crs is None:
        raise no_crs(name)
    dataset = _dataset(name, path)

    def read(column: int, row: int, width: int, height: int) -> np.ndarray:
        band, window = dataset.GetRasterBand(1), (column, row, width, height)
        try:
            raw, mask = (
                band.ReadRaster(*window, buf_type=gdal.GDT_Float64),
                band.GetMaskBand().ReadRaster(*window, buf_type=gdal.GDT_Byte),
            )
        except RuntimeError:
            raw = mask = None
        if raw is None or mask is None:
            raise damaged(name)
        return np.where(np.frombuffer(mask, np.uint8) > 0, np.frombuffer(raw), np.nan).reshape(height, width)

    first, size = dataset.GetRasterBand(1), (dataset.RasterXSize, dataset.RasterYSize)
    scale, offset, unit = first.GetScale() or 1, first.GetOffset() or 0, first.GetUnitType() or ""
    return Raster(name, crs, dataset.GetGeoTransform(), size, read, scale, offset, unit, no_data)


def crs_in_file(name: str, path: str) -> str | None:
    return _dataset(name, path).GetProjection() or None


def _dataset(name: str, path: str) -> gdal.Dataset:
    try:
        dataset = gdal.Open(path)
    except RuntimeError:
        dataset = None
    if dataset is None or not dataset.RasterCount:
        raise not_a_raster(name)
    return dataset


class Elevation:
    """The planner's own ground, read tile by tile, so that an export takes a DEM of any size."""

    def __init__(
        self, local_crs: LocalCrs, name: str, path: str, crs: str | None, no_data: Sequence[NoData] = ()
    ) -> None:
        raster = open_raster(name, path, crs, no_data)
        cell_m = CellMap(raster, local_crs, (-1, -1, 1, 1)).cell_m.min()
        self._tile_m = float(np.fmin(_TILE_CELLS * cell_m, _WIDEST_TILE_M))
        self._tile = lru_cache(_TILES_KEPT)(partial(_read_tile, raster, local_crs, self._tile_m))

    def heights_m(self, points: np.ndarray) -> np.ndarray:
        """Interpolated between cell centres; NaN where there is no data."""
        heights, tiles = np.full(len(points), np.nan), np.floor(points[:, :2] / self._tile_m) @ (1, 1j)
        for tile in np.unique(tiles[np.isfinite(tiles)]):
            heights[tiles == tile] = self._tile(complex(tile)).heights_m(points[tiles == tile])
        return heights


def _read_tile(raster: Raster, local_crs: LocalCrs, side_m: float, tile: complex) -> RasterGround:
    west, south = tile.real * side_m, tile.imag * side_m
    return RasterGround(raster, local_crs, (west - 1, south - 1, west + side_m + 1, south + side_m + 1))
