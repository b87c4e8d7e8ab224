"""Elevation models through GDAL, and ground heights along the routes of an export."""

from __future__ import annotations

import re
from collections.abc import Sequence
from contextlib import suppress
from functools import lru_cache, partial
from typing import Any

import numpy as np
from osgeo import gdal, osr

from ..core.intake.elevation.cell_map import CellMap
from ..core.intake.elevation.extent import around
from ..core.intake.elevation.mosaic import Window
from ..core.intake.elevation.raster import NoData, Raster, not_a_raster
from ..core.intake.elevation.raster_file import RasterFile, UnreadableRasterError, stated_unit
from ..core.intake.elevation.raster_ground import RasterGround, TooManyCellsError, sampled
from ..core.intake.local_crs import LocalCrs
from ..core.intake.positions import no_crs
from ..core.support.progress import Progress

_TILE_CELLS = 500
_WIDEST_TILE_M = 8000.0
_TILES_KEPT = 64
_ROOM_M = 2000.0  # round the flights, to see where a flat area ends


def open_raster(
    name: str,
    path: str,
    crs: str | None,
    no_data: Sequence[NoData] = (),
    is_in_metres: bool = False,
    needed: Window | None = None,
) -> Raster:
    try:
        file = open_file(path)
    except UnreadableRasterError as error:
        raise not_a_raster(name) from error
    if crs is None:
        raise no_crs(name)
    return Raster(name, crs, _wkt_of(crs), file, open_file, no_data, is_in_metres, needed)


def open_file(path: str) -> RasterFile:
    try:
        dataset = gdal.Open(path)
    except RuntimeError:
        dataset = None
    if dataset is None or not dataset.RasterCount:
        raise UnreadableRasterError(path)
    band = dataset.GetRasterBand(1)
    return RasterFile(
        path=path,
        wkt=dataset.GetProjection(),
        geotransform=dataset.GetGeoTransform(),
        size=(dataset.RasterXSize, dataset.RasterYSize),
        read=partial(_read, dataset),
        scale=band.GetScale() or 1,
        offset=band.GetOffset() or 0,
        unit=stated_unit(band.GetUnitType(), band.GetMetadata()),
        band_count=dataset.RasterCount,
        is_8_bit=band.DataType == gdal.GDT_Byte,
        colour=gdal.GetColorInterpretationName(band.GetColorInterpretation()).lower(),
        description=band.GetDescription(),
        vrt="".join(dataset.GetMetadata("xml:VRT") or ()),
    )


def _read(dataset: gdal.Dataset, column: int, row: int, width: int, height: int) -> np.ndarray:
    band = dataset.GetRasterBand(1)
    try:
        raw = band.ReadRaster(column, row, width, height, buf_type=gdal.GDT_Float64)
        mask = band.GetMaskBand().ReadRaster(column, row, width, height, buf_type=gdal.GDT_Byte)
    except RuntimeError as error:
        raise UnreadableRasterError from error
    if raw is None or mask is None:
        raise UnreadableRasterError
    return np.where(np.frombuffer(mask, np.uint8) > 0, np.frombuffer(raw), np.nan).reshape(height, width)


def _wkt_of(crs: str) -> str:
    """The key of a CRS is a code, or WKT already."""
    system = osr.SpatialReference()
    with suppress(RuntimeError):
        if re.fullmatch(r"(?!USER:)\w+:[\w+.]+", crs) and system.SetFromUserInput(crs) == 0:
            return system.ExportToWkt(["FORMAT=WKT2"])
    return crs


class Elevation:
    """The planner's own ground, read tile by tile, so that an export takes a DEM of any size."""

    def __init__(self, local_crs: LocalCrs, *dem: Any) -> None:
        """`dem` is what `open_raster` takes."""
        raster = open_raster(*dem)
        self._raster = raster
        self._local_crs = local_crs
        cell_m = CellMap(raster, local_crs, (-1, -1, 1, 1)).cell_m.min()
        self._tile_m = float(np.fmin(_TILE_CELLS * cell_m, _WIDEST_TILE_M))
        self._tile = lru_cache(_TILES_KEPT)(partial(_read_tile, raster, local_crs, self._tile_m))
        self.warnings: list[str] = []

    def review(self, flights: Sequence[np.ndarray], progress: Progress) -> None:
        """Says what a plan over this ground would have said of it. `warnings` keeps that for the operator."""
        if not flights:
            return
        said = Progress(on_info=progress.on_info, is_cancelled=progress.is_cancelled)
        try:
            whole = RasterGround(self._raster, self._local_crs, around(np.vstack(flights), _ROOM_M), progress)
            whole.introduce(said)
            doubt = whole.doubt_under(flights)
        except TooManyCellsError:
            points = np.vstack([sampled(path, self._tile_m / 10) for path in flights])
            tiles = dict.fromkeys(map(complex, self._tiles_at(points)))
            self._tile(next(iter(tiles))).introduce(said)
            doubt = next(filter(None, (self._tile(tile).doubt_under(flights) for tile in tiles)), None)
        self.warnings = [*said.warnings, *filter(None, [doubt])]
        for warning in self.warnings:
            progress.alert(warning)

    def heights_m(self, points: np.ndarray) -> np.ndarray:
        """Interpolated between cell centres; NaN where there is no data."""
        heights = np.full(len(points), np.nan)
        tiles = self._tiles_at(points)
        for tile in np.unique(tiles[np.isfinite(tiles)]):
            heights[tiles == tile] = self._tile(complex(tile)).heights_m(points[tiles == tile])
        return heights

    def _tiles_at(self, points: np.ndarray) -> np.ndarray:
        return np.floor(points[:, :2] / self._tile_m) @ (1, 1j)


def _read_tile(raster: Raster, local_crs: LocalCrs, side_m: float, tile: complex) -> RasterGround:
    west, south = tile.real * side_m, tile.imag * side_m
    return RasterGround(raster, local_crs, (west - 1, south - 1, west + side_m + 1, south + side_m + 1))
