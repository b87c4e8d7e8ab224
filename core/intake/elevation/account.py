"""What a run tells the user of its DEM: what it understood, and what it doubts."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np

from ...model.parameters import labelled
from ...support.text import tr
from ..values.fields import listed
from .raster import Raster, Reading
from .surface import Oddity, SurfaceFinding
from .units import UNSTATED, is_laid_out_in_feet

_HEIGHT_WORDS = re.compile(r"elev|height|altit|\b(dem|dsm|dtm|z)\b", re.IGNORECASE)
_SHADE_WORDS = re.compile(r"hill.?shad|shaded|ombrage|sombreado|schummerung|山体阴影", re.IGNORECASE)
_LEVEL_SHADE = 125  # a hillshade gives level ground at least this


class Contents(NamedTuple):
    """Of the part that was read."""

    lowest_m: float
    highest_m: float
    void_share: float
    readings: Sequence[Reading]


def summary(raster: Raster, contents: Contents, cell_m: float) -> str:
    message = labelled(
        tr(
            '{DEM} "{layer}": heights from {low:.0f} to {high:.0f} m, in cells of {cell:.3g} m. '
            "Unit in the file: {units}."
        )
    )
    units = dict.fromkeys(reading.unit.name or tr("none, so metres are assumed") for reading in contents.readings)
    named = {"low": contents.lowest_m, "high": contents.highest_m, "cell": cell_m, "units": listed(list(units))}
    line = message.format(layer=raster.name, **named)
    if contents.void_share:
        voids = tr("Of the cells that were read, {share:.1%} have no data, and drones keep off them.")
        line += " " + voids.format(share=max(contents.void_share, 0.001))
    return line


def doubt(raster: Raster, contents: Contents) -> str | None:
    """The gravest, since one is enough to send the user to the file."""
    return next(_doubts_of_kind(raster, contents), None) or next(_doubts_of_unit(raster, contents.readings), None)


def _doubts_of_kind(raster: Raster, contents: Contents) -> Iterator[str]:
    file = raster.file
    is_bare = file.scale == 1 and all(reading.unit == UNSTATED for reading in contents.readings)
    is_grey = file.is_8_bit and (contents.highest_m >= _LEVEL_SHADE or contents.highest_m - contents.lowest_m <= 1)
    is_named_so = _SHADE_WORDS.search(f"{raster.name} {file.description}") and contents.highest_m <= 255
    if is_bare and (is_grey or is_named_so):
        message = labelled(
            tr(
                '{DEM} "{layer}" looks like a hillshade or another grey image, with values from 0 to 255. They are '
                'read as metres. Give a raster of heights, or if this is one, set its unit with "gdal_edit -units m".'
            )
        )
        yield message.format(layer=raster.name)
    if file.band_count >= 3 and is_bare and not _HEIGHT_WORDS.search(file.description):
        message = labelled(
            tr(
                '{DEM} "{layer}" has {count} bands, as an image has, and the first is read as heights. Give a raster '
                "with the heights in one band."
            )
        )
        yield message.format(layer=raster.name, count=file.band_count)
    if contents.lowest_m == contents.highest_m == 0:
        message = labelled(
            tr('{DEM} "{layer}" is 0 m everywhere round the operation. Check that it has data for this area.')
        )
        yield message.format(layer=raster.name)


def _doubts_of_unit(raster: Raster, readings: Sequence[Reading]) -> Iterator[str]:
    remedy = " " + tr('If that is wrong, set the unit in the file with "gdal_edit -units ft" (or m, dm, cm).')
    for unit, overruled in readings:
        if unit.name and not unit.is_known:
            message = labelled(
                tr('{DEM} "{layer}" gives its unit as "{unit}", which is not known. One unit is read as {size:g} m.')
            )
            yield message.format(layer=raster.name, unit=unit.name, size=unit.size_m) + remedy
        if overruled:
            message = labelled(
                tr('{DEM} "{layer}" has the unit "{unit}" in its band, but "{other}" in its CRS. "{unit}" is used.')
            )
            yield message.format(layer=raster.name, unit=unit.name, other=overruled.name) + remedy
    if all(reading.unit != UNSTATED for reading in readings):
        return
    if others := [unit.name for unit, _ in readings if unit.differs_from(UNSTATED)]:
        message = labelled(
            tr('Some tiles of {DEM} "{layer}" have the unit "{unit}". Others have none, and are read as metres.')
        )
        yield message.format(layer=raster.name, unit=others[0]) + remedy
    if is_laid_out_in_feet(raster.wkt):
        message = labelled(
            tr(
                'The CRS of {DEM} "{layer}" is in feet, and its heights have no unit. They are read as metres. If '
                "they are feet, give the layer a CRS with heights in feet, such as EPSG:8718 for EPSG:2229, or run "
                '"gdal_edit -units ft" on the file. "gdal_edit -units m" confirms metres.'
            )
        )
        yield message.format(layer=raster.name)


def untrue_surface(layer: str, finding: SurfaceFinding, lonlat: np.ndarray) -> str:
    opening = labelled(
        tr('{DEM} "{layer}" cannot be the true ground under a flight at latitude {lat:.5f}, longitude {lon:.5f}.')
    )
    if finding.oddity is Oddity.FILL:
        cause = tr(
            "A flat area of {metres:.0f} m ends in walls, as a gap between tiles does, so a drone may hit the ground. "
            'Fill the gap, or enter its value as "Additional no data value" in the layer\'s properties.'
        )
    elif finding.oddity is Oddity.SPIKE:
        cause = tr("It has a spike or pit of {metres:.0f} m. Mend those cells, or mark them as no data.")
    else:
        cause = tr(
            "It steps by {metres:.0f} m from one cell to the next. Check it for gaps, and for tiles in different units."
        )
    return opening.format(layer=layer, lon=lonlat[0], lat=lonlat[1]) + " " + cause.format(metres=finding.metres)
