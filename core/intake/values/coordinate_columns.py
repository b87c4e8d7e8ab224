"""Finding and reading the position columns of a table that has no geometry."""

from __future__ import annotations

import math
import re
from collections.abc import Callable, Mapping, Sequence
from functools import partial
from typing import Any

import shapely.wkt
from shapely.errors import ShapelyError
from shapely.geometry import Point

from ...model.parameters import labelled
from ...support.errors import InputError
from ...support.text import tr
from ..records import WGS84, Projector, Record, Source
from .cells import UnreadableError, as_text, decimal_mark, read_degrees, read_number
from .fields import LATITUDE, LONGITUDE, WKT, all_cells, chosen_field, find_field, key_of, listed, read_cell, words_of
from .position_column import holds_positions, one_column

_NOT_DEGREES = ("x", "y", "easting", "northing")  # names that say nothing of the unit
_ROWS_SAMPLED = 200


def geometry_from_columns(
    source: Source, options: Mapping[str, Any], projector: Projector, named: bool
) -> tuple[str, Callable[[Record], bytes | None], str | None]:
    """The table's CRS, what reads a row's WKB, and a line for the log.

    With `named`, X_FIELD and Y_FIELD must be among its fields.
    """

    def column(parameter: str, usual: Sequence[str]) -> str | None:
        name = options[parameter]
        is_chosen = name and (named or find_field(source, name))
        return chosen_field(source, parameter, name) if is_chosen else _by_usual_name(source, usual)

    x_field = column("X_FIELD", LONGITUDE)
    y_field = column("Y_FIELD", LATITUDE)
    if x_field and y_field and x_field != y_field:
        crs = _crs_of(source, x_field, options, projector)
        readers: list[Callable[[Any], float]] = [partial(read_degrees, hemispheres=pair) for pair in ("ew", "ns")]
        if not projector.is_geographic(crs):
            readers = [partial(read_number, mark=decimal_mark(all_cells(source)))] * 2

        def read(record: Record) -> bytes | None:
            xy = [read_cell(source, record, *pair, math.nan) for pair in zip((x_field, y_field), readers)]
            return None if any(map(math.isnan, xy)) else Point(xy).wkb

        return crs, read, None

    wkt_field = next((field for field in source.fields if key_of(field) in WKT), None)
    chosen = [field for field in (x_field, y_field) if field and (x_field == y_field or holds_positions(source, field))]
    if chosen and _holds_wkt(source, chosen[0]):
        wkt_field = chosen[0]
    elif chosen:
        return one_column(source, chosen[0], options["TABLE_CRS"], projector)
    elif not (wkt_field and _holds_wkt(source, wkt_field)):
        found = [field for field in source.fields if holds_positions(source, field)]
        if len(found) > 1:
            raise _several_columns(source, found)
        if found:
            return one_column(source, found[0], options["TABLE_CRS"], projector)
    if wkt_field is None and source.crs is None:
        message = labelled(
            tr(
                '"{layer}" has no geometry, and no latitude and longitude among its columns ({fields}). Name them '
                "with {X_FIELD} and {Y_FIELD}, or call them latitude and longitude."
            )
        )
        raise InputError(message.format(layer=source.name, fields=listed(source.fields)))
    crs = source.crs or options["TABLE_CRS"] or WGS84
    return crs, lambda record: read_cell(source, record, wkt_field, _wkb, None), None


def _holds_wkt(source: Source, field: str) -> bool:
    cells = (as_text(record.values.get(field)) for record in source.records[:_ROWS_SAMPLED])
    return any(re.match(r"(?i)(multi)?(point|linestring|polygon)[ zm]*\(", cell) for cell in cells)


def _several_columns(source: Source, fields: Sequence[str]) -> InputError:
    message = labelled(tr('"{layer}" has several coordinate columns ({fields}). Choose with {X_FIELD} and {Y_FIELD}.'))
    return InputError(message.format(layer=source.name, fields=listed(fields)))


def _by_usual_name(source: Source, usual: Sequence[str]) -> str | None:
    """A column of that very name; else one with it as a word, like KoboToolbox's _place_latitude; else x or y."""
    telling = [name for name in usual if name not in _NOT_DEGREES]
    exact = [field for name in usual for field in source.fields if key_of(field) == name]
    if exact and key_of(exact[0]) in telling:
        return exact[0]
    for name in telling:
        found = [field for field in source.fields if name in words_of(field)]
        if len(found) > 1:
            raise _several_columns(source, found)
        if found:
            return found[0]
    return exact[0] if exact else None


def _crs_of(source: Source, x_field: str, options: Mapping[str, Any], projector: Projector) -> str:
    given = options["TABLE_CRS"]
    if source.crs or (given and projector.is_geographic(given)):
        return source.crs or given
    if _beyond_degrees(source, x_field):
        if given is None:
            message = labelled(
                tr('In "{layer}", the values of "{field}" are not degrees. Give their CRS as {TABLE_CRS}.')
            )
            raise InputError(message.format(layer=source.name, field=x_field))
        return given
    # One TABLE_CRS serves all tables, and the bases may be in degrees while the incidents are in metres.
    is_longitude = any(word in LONGITUDE and word not in _NOT_DEGREES for word in words_of(x_field))
    return WGS84 if is_longitude or given is None else given


def _beyond_degrees(source: Source, field: str) -> bool:
    sizes = []
    for record in source.records[:_ROWS_SAMPLED]:
        try:
            sizes.append(abs(read_number(record.values.get(field))))
        except UnreadableError:
            continue
    return 2 * sum(size > 360 for size in sizes) > len(sizes)


def _wkb(value: Any) -> bytes | None:
    try:
        shape = shapely.wkt.loads(as_text(value).upper())
    except (ShapelyError, UnicodeError):
        raise UnreadableError(tr("which is not WKT. Write it as POINT (13.28 42.63), longitude first.")) from None
    return None if shape.is_empty else shape.wkb
