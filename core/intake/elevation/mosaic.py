"""The tiles of a virtual raster. It forgets their units, and GDAL reads 0 where it has none."""

from __future__ import annotations

import math
import os
from typing import NamedTuple

from ..formats.xml_guard import guarded_parser
from .raster_file import RasterFile

_PLAIN_SOURCES = ("SimpleSource", "ComplexSource", "AveragedSource")
_RESCALING = ("ScaleRatio", "Exponent", "LUT")


class Window(NamedTuple):
    """Cells of a raster, from the first column and row up to those after the last."""

    left: int
    top: int
    right: int
    bottom: int

    @property
    def width(self) -> int:
        return self.right - self.left

    @property
    def height(self) -> int:
        return self.bottom - self.top

    def shared_with(self, other: Window) -> Window | None:
        shared = Window(*map(max, self[:2], other[:2]), *map(min, self[2:], other[2:]))
        return shared if shared.width > 0 and shared.height > 0 else None

    def within(self, outer: Window) -> tuple[slice, slice]:
        """Its place in an array of the outer window."""
        rows = slice(self.top - outer.top, self.bottom - outer.top)
        return rows, slice(self.left - outer.left, self.right - outer.left)


class Tile(NamedTuple):
    path: str
    window: Window
    is_rescaled: bool  # then its unit is not that of the mosaic's values


class _Element(NamedTuple):
    tag: str
    attributes: dict[str, str]
    children: list[_Element]
    text: list[str]


def tiles_of(file: RasterFile) -> list[Tile]:
    """In the order of drawing. There are none unless the file is a plain mosaic."""
    bands = [one for one in _parsed(file.vrt).children if one.tag == "VRTRasterBand"] if file.vrt else []
    if not bands or bands[0].attributes.get("subClass", "VRTSourcedRasterBand") != "VRTSourcedRasterBand":
        return []
    sources = [one for one in bands[0].children if one.tag.endswith("Source")]
    if any(source.tag not in _PLAIN_SOURCES for source in sources):
        return []
    return [_tile(source, file) for source in sources]


def _tile(source: _Element, mosaic: RasterFile) -> Tile:
    parts = {one.tag: one for one in source.children}
    path = "".join(parts["SourceFilename"].text)
    if parts["SourceFilename"].attributes.get("relativeToVRT") == "1":
        path = _beside(mosaic.path, path)
    window = Window(0, 0, *mosaic.size)
    if "DstRect" in parts:
        x, y, width, height = (float(parts["DstRect"].attributes[key]) for key in ("xOff", "yOff", "xSize", "ySize"))
        window = Window(
            math.floor(x + 0.01), math.floor(y + 0.01), math.ceil(x + width - 0.01), math.ceil(y + height - 0.01)
        )
    return Tile(path, window, any("".join(parts[tag].text) != "1" for tag in _RESCALING if tag in parts))


def _beside(mosaic: str, path: str) -> str:
    """A part of a file is named like NETCDF:"tile.nc":z or GPKG:tile.gpkg:z."""
    folder = os.path.dirname(os.path.realpath(mosaic) if os.path.islink(mosaic) else mosaic) or "."
    driver, colon, rest = path.partition(":")
    if not (colon and driver.isupper()):
        return f"{folder}/{path}"
    before, quote, name = path.partition('"')
    return f'{before}"{folder}/{name}' if quote else f"{driver}:{folder}/{rest}"


def _parsed(xml: str) -> _Element:
    path = [_Element("", {}, [], [])]

    def start(tag: str, attributes: dict[str, str]) -> None:
        path.append(_Element(tag, attributes, [], []))
        path[-2].children.append(path[-1])

    parser = guarded_parser()
    parser.StartElementHandler = start
    parser.EndElementHandler = lambda _: path.pop()
    parser.CharacterDataHandler = lambda text: path[-1].text.append(text)
    parser.Parse(xml.encode(errors="replace"), True)
    return path[0].children[0]
