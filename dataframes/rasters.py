"""A DEM from its path, through rasterio, or GDAL's own bindings where only those are installed."""

from __future__ import annotations

import os
from importlib import import_module
from importlib.util import find_spec
from pathlib import Path
from typing import Any

import numpy as np

from ..core.intake.elevation.raster import Raster, damaged, not_a_raster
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
        return _through_rasterio(path)
    if find_spec("osgeo"):
        elevation = import_module("..exports.elevation", __package__)
        return elevation.open_raster(path.stem, str(path), crs_key("dem", elevation.crs_in_file(path.stem, str(path))))
    raise PlannerError("Reading a DEM needs rasterio. Install it with: pip install rasterio")


def _through_rasterio(path: Path) -> Raster:
    import rasterio

    def read(column: int, row: int, width: int, height: int) -> np.ndarray:
        try:
            with rasterio.open(path) as file:
                cells = file.read(1, window=((row, row + height), (column, column + width)), masked=True)
        except rasterio.errors.RasterioIOError as error:
            raise damaged(path.stem) from error
        return cells.astype(float).filled(np.nan)

    try:
        with rasterio.open(path) as file:
            if not file.count:
                raise not_a_raster(path.stem)
            if not (crs := file.crs and crs_key("dem", file.crs.to_wkt())):
                raise no_crs(path.stem)
            values = file.scales[0] or 1, file.offsets[0], file.units[0] or ""
            return Raster(path.stem, crs, file.transform.to_gdal(), (file.width, file.height), read, *values)
    except rasterio.errors.RasterioIOError as error:
        raise not_a_raster(path.stem) from error
