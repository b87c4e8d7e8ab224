"""A DEM from its path, through rasterio, or GDAL's own bindings where only those are installed."""

from __future__ import annotations

import os
from importlib import import_module
from importlib.util import find_spec
from pathlib import Path
from typing import Any

import numpy as np

from ..core.intake.elevation.raster import Raster, not_a_raster
from ..core.intake.elevation.raster_file import RasterFile, UnreadableRasterError, stated_unit
from ..core.intake.positions import no_crs
from ..core.support.errors import InputError, PlannerError
from .projector import crs_key
from .sources import CallError


def read_dem(given: Any) -> Raster:
    if not isinstance(given, (str, os.PathLike)):
        raise CallError(f"dem must be a path, not {type(given).__name__}")
    path = Path(given)
    if not path.exists():
        raise InputError(f'dem "{path}" does not exist. Check the path.')
    if find_spec("rasterio"):
        open_file = _through_rasterio
    elif find_spec("osgeo"):
        open_file = import_module("..exports.elevation", __package__).open_file
    else:
        raise PlannerError("Reading a DEM needs rasterio. Install it with: pip install rasterio")
    try:
        file = open_file(str(path))
    except UnreadableRasterError as error:
        raise not_a_raster(path.stem) from error
    if not (crs := crs_key("dem", file.wkt or None)):
        raise no_crs(path.stem)
    return Raster(path.stem, crs, file.wkt, file, open_file)


def _through_rasterio(path: str) -> RasterFile:
    import rasterio

    def read(column: int, row: int, width: int, height: int) -> np.ndarray:
        try:
            with rasterio.open(path) as file:
                cells = file.read(1, window=((row, row + height), (column, column + width)), masked=True)
        except rasterio.errors.RasterioIOError as error:
            raise UnreadableRasterError(path) from error
        return cells.astype(float).filled(np.nan)

    try:
        with rasterio.open(path) as file:
            if not file.count:
                raise UnreadableRasterError(path)
            return RasterFile(
                path=path,
                wkt=file.crs.to_wkt() if file.crs else "",
                geotransform=file.transform.to_gdal(),
                size=(file.width, file.height),
                read=read,
                scale=file.scales[0] or 1,
                offset=file.offsets[0],
                unit=stated_unit(file.units[0], file.tags(1)),
                band_count=file.count,
                is_8_bit=file.dtypes[0] == "uint8",
                colour=file.colorinterp[0].name.lower(),
                description=file.descriptions[0] or "",
                vrt=file.tags(ns="xml:VRT").get("xml:VRT", ""),
            )
    except rasterio.errors.RasterioIOError as error:
        raise UnreadableRasterError(path) from error
