"""What a front door hands to the core for a DEM, and which of its values are heights."""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ...model.parameters import labelled
from ...support.errors import InputError
from ...support.text import tr

_PLAUSIBLE_M = (-500.0, 9000.0)  # beyond these, a value is a void that the file does not declare
_FOOT_M = 0.3048
_FEET = ("ft", "foot", "feet", "us survey foot")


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


@dataclass(frozen=True)
class Raster:
    """The first band of a file."""

    name: str
    crs: str  # a key that the door's Projector knows
    geotransform: Sequence[float]  # in GDAL's order
    size: tuple[int, int]  # columns and rows
    read: Callable[[int, int, int, int], np.ndarray]  # from a column and row, a width and height; NaN where masked
    scale: float = 1.0
    offset: float = 0.0
    unit: str = ""
    no_data: Sequence[NoData] = ()

    def heights_m(self, column: int, row: int, width: int, height: int) -> np.ndarray:
        shown = self.read(column, row, width, height) * self.scale + self.offset  # as QGIS shows the values
        heights = shown * (_FOOT_M if self.unit.lower() in _FEET else 1)
        is_real = (heights > _PLAUSIBLE_M[0]) & (heights < _PLAUSIBLE_M[1])
        for void in self.no_data:
            is_real &= ~void.covers(shown)
        return np.where(is_real, heights, np.nan)


def not_a_raster(layer: str) -> InputError:
    return InputError(labelled(tr('{DEM} "{layer}" is not a raster file. Save it as a GeoTIFF.')).format(layer=layer))


def damaged(layer: str) -> InputError:
    return InputError(
        labelled(tr('Part of {DEM} "{layer}" cannot be read. Copy or download it again.')).format(layer=layer)
    )
