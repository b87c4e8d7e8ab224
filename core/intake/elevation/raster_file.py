"""What GDAL or rasterio says of a raster file, before anything is made of it."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass

import numpy as np


class UnreadableRasterError(Exception):
    """The file does not open as a raster, or some of its cells cannot be read."""


@dataclass(frozen=True)
class RasterFile:
    """Its first band."""

    path: str
    wkt: str
    geotransform: Sequence[float]  # in GDAL's order
    size: tuple[int, int]  # columns and rows
    read: Callable[[int, int, int, int], np.ndarray]  # from a column and row, a width and height; NaN where masked
    scale: float
    offset: float
    unit: str
    band_count: int
    is_8_bit: bool
    colour: str  # GDAL's colour interpretation, in lower case
    description: str
    vrt: str  # the XML of a virtual raster, else empty


def stated_unit(unit: str | None, tags: Mapping[str, str]) -> str:
    """Some programs write the unit only into the band's metadata."""
    return unit or next((value for key, value in tags.items() if key.lower() in ("unit", "units")), "")
