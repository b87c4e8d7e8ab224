"""What a front door hands to the core for a DEM, and which of its values are heights."""

from __future__ import annotations

import math
import os
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import NamedTuple

import numpy as np

from ...model.parameters import labelled
from ...support.errors import InputError
from ...support.text import tr
from .mosaic import Tile, Window, tiles_of
from .raster_file import RasterFile, UnreadableRasterError
from .units import METRE, UNSTATED, HeightUnit, unit_named, vertical_unit

_PLAUSIBLE_M = (-500.0, 9000.0)  # beyond these, a value is a void that the file does not declare
_USUAL_VOIDS = (-999, -9999, -32767, -32768, -99999)  # in feet or centimetres, they would pass for heights
_COLOURS = ("red", "green", "blue", "hue", "cyan", "ycbcr_y", "y")
_DEEPEST_MOSAIC = 8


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


class Reading(NamedTuple):
    """How some of the values become metres."""

    unit: HeightUnit
    overruled: HeightUnit | None = None  # that of the CRS, where the band says otherwise


@dataclass(frozen=True)
class Raster:
    name: str
    crs: str  # a key that the door's Projector knows
    wkt: str  # of that CRS, which the user may have set in place of the file's
    file: RasterFile
    open_file: Callable[[str], RasterFile]
    no_data: Sequence[NoData] = ()
    is_in_metres: bool = False  # whatever the file and its CRS say
    needed: Window | None = None  # beyond it, what cannot be read is void
    _readings: dict[Tile, Reading] = field(default_factory=dict)

    def __post_init__(self) -> None:
        file = self.file
        if file.colour in _COLOURS or (file.is_8_bit and (file.band_count >= 3 or file.colour == "palette")):
            message = labelled(
                tr(
                    '{DEM} "{layer}" is a colour image, so its values are not heights. Give a raster with the heights '
                    "in one band. Terrain-RGB must first be decoded, for example with the Raster Calculator."
                )
            )
            raise InputError(message.format(layer=self.name))

    @property
    def geotransform(self) -> Sequence[float]:
        return self.file.geotransform

    @property
    def size(self) -> tuple[int, int]:
        return self.file.size

    def cells_at(self, xy: np.ndarray) -> np.ndarray:
        """Columns and rows, from the corner of the first cell."""
        # By hand, because np.linalg.inv overflows the 512 KB stack that a worker thread has on macOS.
        west, a, b, north, c, d = self.geotransform
        x = xy[:, 0] - west
        y = xy[:, 1] - north
        return np.c_[d * x - b * y, a * y - c * x] / (a * d - b * c)

    def heights_m(self, window: Window) -> np.ndarray:
        """NaN where there is no data."""
        try:
            return self._heights_m(window)
        except InputError:
            if self.needed is None:
                raise
        heights = np.full((window.height, window.width), np.nan)
        if part := window.shared_with(self.needed):
            heights[part.within(window)] = self._heights_m(part)
        return heights

    def readings(self, window: Window) -> list[Reading]:
        """The different ways in which the values of a window, once read, were taken."""
        read = (reading for tile, reading in self._readings.items() if window.shared_with(tile.window))
        return list(dict.fromkeys(read))

    def _heights_m(self, window: Window) -> np.ndarray:
        unit_m = np.full((window.height, window.width), np.nan)  # and so it stays in the gaps of a mosaic
        for tile in self._tiles:
            if part := window.shared_with(tile.window):
                if tile not in self._readings:
                    self._readings[tile] = self._reading(tile)
                unit_m[part.within(window)] = self._readings[tile].unit.size_m
        try:
            stored = self.file.read(window.left, window.top, window.width, window.height)
        except UnreadableRasterError as error:
            raise damaged(self.name) from error
        shown = stored * self.file.scale + self.file.offset  # as QGIS shows the values
        heights = shown * unit_m
        is_real = (heights > _PLAUSIBLE_M[0]) & (heights < _PLAUSIBLE_M[1])
        if not self.file.offset:  # with one, any stored value may be a height
            is_real &= ~np.isin(stored, _USUAL_VOIDS)
        for void in self.no_data:
            is_real &= ~void.covers(shown)
        return np.where(is_real, heights, np.nan)

    @cached_property
    def _tiles(self) -> list[Tile]:
        return tiles_of(self.file) or [Tile(self.file.path, Window(0, 0, *self.size), False)]

    def _reading(self, tile: Tile) -> Reading:
        """The band's unit holds, then that of the tile, then that of the CRS."""
        if self.is_in_metres:
            return Reading(METRE)
        files = [self.file, *self._files_under(tile)]
        stated = next(filter(None, (unit_named(file.unit) for file in files)), None)
        of_file = next(filter(None, (vertical_unit(file.wkt) for file in files)), None)
        of_crs = vertical_unit(self.wkt) or of_file
        if stated is None or (of_file and stated.name == of_file.name):  # GDAL repeats the unit of the file's CRS
            return Reading(of_crs or UNSTATED)
        if not stated.is_known:
            return Reading(stated._replace(size_m=(of_crs or METRE).size_m))
        return Reading(stated, of_crs if of_crs and of_crs.differs_from(stated) else None)

    def _files_under(self, tile: Tile) -> list[RasterFile]:
        """The tile, and if that is a mosaic too, its first."""
        files: list[RasterFile] = []
        while tile.path != self.file.path and len(files) < _DEEPEST_MOSAIC:
            try:
                file = self.open_file(tile.path)
            except UnreadableRasterError as error:
                message = labelled(tr('The tile "{tile}" of {DEM} "{layer}" is missing or damaged. Put it back.'))
                raise InputError(message.format(tile=os.path.basename(tile.path), layer=self.name)) from error
            if tile.is_rescaled:
                break
            files.append(file)
            if not (inner := tiles_of(file)):
                break
            tile = inner[0]
        return files


def not_a_raster(layer: str) -> InputError:
    return InputError(labelled(tr('{DEM} "{layer}" is not a raster file. Save it as a GeoTIFF.')).format(layer=layer))


def damaged(layer: str) -> InputError:
    return InputError(
        labelled(tr('Part of {DEM} "{layer}" cannot be read. Copy or download it again.')).format(layer=layer)
    )
