"""The DEM of a run, as a worker thread can open it."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

from ...core.intake.elevation.mosaic import Window
from ...core.intake.elevation.raster import NoData, Raster
from ...exports.elevation import open_raster


class Dem(NamedTuple):
    name: str
    path: str
    crs: str | None
    no_data: Sequence[NoData] = ()
    is_in_metres: bool = False
    needed: Window | None = None

    def open(self) -> Raster:
        return open_raster(*self)
