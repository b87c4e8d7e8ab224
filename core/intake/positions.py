"""Where each row of a point layer or table is, in longitude and latitude."""

from __future__ import annotations

import math
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import partial
from typing import Any

import numpy as np
import shapely.wkt
from shapely.errors import ShapelyError

from ..errors import InputError
from ..shapes import POINTS, coordinates
from ..text import tr
from .fields import (
    LATITUDE,
    LONGITUDE,
    WKT,
    BadCellError,
    about_row,
    all_cells,
    chosen_field,
    find_field,
    key_of,
    listed,
    read_cell,
    words_of,
)
from .frame import to_lonlat
from .records import WGS84, Projector, Record, Source
from .values import UnreadableError, as_text, decimal_mark, read_degrees, read_number
from .wkb import read_parts, valid_shapes

_MOST_LONGITUDE = 185.0  # a scene across the antimeridian may count on a little past 180


@dataclass(frozen=True)
class Located:
    """One point of a row. It has a position or a problem, and a multipoint row gives several."""

    record: Record
    lonlat: tuple[float, float] | None = None
    problem: str | None = None


def require_crs(source: Source) -> str:
    if source.crs is None:
        message = tr('"{layer}" has no CRS. Set it under Layer Properties, Source, or with "Assign projection".')
        raise InputError(message.format(layer=source.name))
    return source.crs


def locate(source: Source, options: Mapping[str, Any], projector: Projector, named: bool) -> tuple[list[Located], str]:
    """The points of a source, and its CRS. With `named`, X_FIELD and Y_FIELD must be among its fields."""
    read: Callable[[Record], list[tuple[float, float]]]
    if any(record.wkb for record in source.records):
        crs, read = require_crs(source), lambda record: _points(record.wkb)
    else:
        crs, read = _from_columns(source, options, projector, named)
    found = []
    for record in source.records:
        try:
            problem = record.fault or tr("has no position. Give it one.")
            points = [] if record.fault else read(record)
        except BadCellError as error:
            found.append(Located(record, problem=str(error)))
            continue
        except ValueError:
            points, problem = [], tr("has a geometry that cannot be read. Draw it again.")
        found += [Located(record, xy) for xy in points] or [Located(record, None, about_row(source, record, problem))]
    placed = [index for index, one in enumerate(found) if one.lonlat]
    for index, (lon, lat) in zip(
        placed, to_lonlat(projector, np.array([found[i].lonlat for i in placed]), crs).tolist()
    ):
        x, y = found[index].lonlat or (lon, lat)
        if projector.is_geographic(crs) and not (abs(x) <= _MOST_LONGITUDE and abs(y) <= 90):
            lon, lat = x, y  # PROJ would wrap these round the globe
        problem = _doubt(x, y, lon, lat)
        described = about_row(source, found[index].record, problem) if problem else None
        found[index] = replace(found[index], lonlat=None if problem else (lon, lat), problem=described)
    return found, crs


def _doubt(x: float, y: float, lon: float, lat: float) -> str:
    if x == y == 0:
        return tr("is at 0, 0, which stands for a missing position. Give it its real one.")
    if abs(lon) <= 90 < abs(lat) <= 180:
        return tr("has latitude {lat:g}: latitude and longitude seem swapped. Swap them back.").format(lat=lat)
    if not (abs(lon) <= _MOST_LONGITUDE and abs(lat) <= 90):
        message = tr("is at {x:.10g}, {y:.10g}, which is not on Earth in its CRS. Correct the position or the CRS.")
        return message.format(x=x, y=y)
    return ""


def _points(wkb: bytes | None) -> list[tuple[float, float]]:
    """Each point of a multipoint; for anything else, one point on its largest part."""
    parts = read_parts(wkb)
    if all(part.dimension == POINTS for part in parts):
        return [(float(part.lines[0][0, 0]), float(part.lines[0][0, 1])) for part in parts]
    if not all(np.isfinite(line).all() for part in parts for line in part.lines):
        raise ValueError("a coordinate is not finite")
    largest = max((shape for part in parts for shape in valid_shapes(part)), key=lambda s: (s.area, s.length))
    is_line = largest.geom_type == "LineString"
    x, y = coordinates(largest.interpolate(0.5, normalized=True) if is_line else largest.representative_point())[0]
    return [(float(x), float(y))]


def _from_columns(
    source: Source, options: Mapping[str, Any], projector: Projector, named: bool
) -> tuple[str, Callable[[Record], list[tuple[float, float]]]]:
    chosen = [(parameter, options.get(parameter)) for parameter in ("X_FIELD", "Y_FIELD")]
    x_field, y_field = (
        chosen_field(source, parameter, name)
        if name and (named or find_field(source, name))
        else _column(source, usual)
        for (parameter, name), usual in zip(chosen, (LONGITUDE, LATITUDE))
    )
    in_degrees = x_field and set(words_of(x_field)) & set(LONGITUDE[:-2]) and x_field != options.get("X_FIELD")
    declared = source.crs or options.get("TABLE_CRS")
    crs = (
        WGS84 if not declared or (in_degrees and not source.crs and not projector.is_geographic(declared)) else declared
    )
    if declared and crs != declared and x_field and _beyond_degrees(source, x_field):
        crs = declared  # metres, whatever the column is called

    if not (x_field and y_field):
        wkt_field = next((field for field in source.fields if key_of(field) in WKT), None)
        if wkt_field:
            return declared or WGS84, lambda record: _points(read_cell(source, record, wkt_field, _wkt_as_wkb, None))
        if source.crs:
            return source.crs, lambda record: []
        message = tr(
            '"{layer}" has no geometry, and no latitude and longitude among its columns ({fields}). '
            "Name them with X_FIELD and Y_FIELD, or call them latitude and longitude."
        )
        raise InputError(message.format(layer=source.name, fields=listed(source.fields)))
    if not declared and _beyond_degrees(source, x_field):
        message = tr('In "{layer}", the values of "{field}" are not degrees. Give their CRS as TABLE_CRS.')
        raise InputError(message.format(layer=source.name, field=x_field))

    readers: list[Callable[[Any], float]] = [partial(read_degrees, hemispheres=letters) for letters in ("ew", "ns")]
    if not projector.is_geographic(crs):
        readers = [partial(read_number, mark=decimal_mark(all_cells(source)))] * 2

    def read(record: Record) -> list[tuple[float, float]]:
        x, y = (
            read_cell(source, record, field, reader, math.nan) for field, reader in zip((x_field, y_field), readers)
        )
        return [] if math.isnan(x) or math.isnan(y) else [(x, y)]

    return crs, read


def _column(source: Source, usual: Sequence[str]) -> str | None:
    """A column of that very name; else the one that has it as a word, as KoboToolbox's _location_latitude does."""
    whole = [field for name in usual for field in source.fields if key_of(field) == name]
    if whole and key_of(whole[0]) in usual[:-2]:
        return whole[0]
    for name in usual[:-2]:
        found = [field for field in source.fields if name in words_of(field)]
        if len(found) > 1:
            message = tr('"{layer}" has several coordinate columns ({fields}). Choose with X_FIELD and Y_FIELD.')
            raise InputError(message.format(layer=source.name, fields=listed(found)))
        if found:
            return found[0]
    return whole[0] if whole else None


def _beyond_degrees(source: Source, field: str) -> bool:
    sizes = []
    for record in source.records[:200]:
        try:
            sizes.append(abs(read_number(record.values.get(field))))
        except UnreadableError:
            continue
    return 2 * sum(size > 360 for size in sizes) > max(len(sizes), 1) or (bool(sizes) and min(sizes) > 360)


def _wkt_as_wkb(value: Any) -> bytes:
    try:
        return shapely.wkt.loads(as_text(value).upper()).wkb
    except (ShapelyError, UnicodeError):
        raise UnreadableError(tr("which is not WKT. Write it as POINT (13.28 42.63), longitude first.")) from None
