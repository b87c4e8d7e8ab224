"""A whole position in one column: an ODK geopoint, "latitude, longitude" or an MGRS reference."""

from __future__ import annotations

import re
from collections.abc import Callable
from typing import Any

from shapely.geometry import Point

from ...support.text import tr
from ..records import WGS84, Projector, Record, Source
from .cells import UnreadableError, as_text, folded, is_blank, read_degrees
from .fields import key_of, read_cell
from .mgrs import MGRS, mgrs_lonlat

_ROWS_SAMPLED = 200
_POINTED, _WITH_COMMA = r"[+-]?\d+(?:\.\d+)?(?:e[+-]?\d+)?°?", r"[+-]?\d+,\d+°?"
_ANGLE = r"\d[\d.,°'\"′″’”: ]*?"
_PAIRS = [
    re.compile(pattern)
    for pattern in (
        rf"({_POINTED}) ({_POINTED})(?: {_POINTED}){{0,2}};?",  # ODK adds the altitude and the accuracy
        rf"(?!\d+,\d+$)({_POINTED}) ?[,;/|] ?({_POINTED})",
        rf"({_WITH_COMMA})(?: ?[;/|] ?|,? )({_WITH_COMMA})",
        rf"({_ANGLE}[nsew]) ?[,;/]? ?({_ANGLE}[nsew])",
        rf"([nsew] ?{_ANGLE})[,;/]? ?([nsew] ?{_ANGLE})",
        r"([+-]?\d+°[\d.'\"′″’” ]+?)[,;/ ] ?([+-]?\d+°[\d.'\"′″’” ]+)",
    )
]
_LONGITUDE_FIRST = re.compile(r"(?:lon|lng).*lat|xy$|^xy|eastingnorthing")


def _text(value: Any) -> str:
    text = folded(as_text(value).replace("º", "°").replace("˚", "°")).removeprefix("'")
    return re.sub(r"^geo:([^,]+,[^,;?]+).*|^\((.*)\)$", lambda found: found[1] or found[2], text).strip()


def _pair(text: str) -> tuple[str, str] | None:
    return next(((found[1], found[2]) for pattern in _PAIRS if (found := pattern.fullmatch(text))), None)


def _sample(source: Source, field: str) -> list[str]:
    cells = [cell for record in source.records if not is_blank(cell := record.values.get(field))]
    return [_text(cell) for cell in cells[:_ROWS_SAMPLED]]


def holds_positions(source: Source, field: str) -> bool:
    """Whether at least half of its cells could hardly be anything else. "1,5" and "3 4" could."""

    def is_position(text: str) -> bool:
        if found := MGRS.fullmatch(text):
            return len(found[5] + found[6]) >= 4
        pair = _pair(text)
        return pair is not None and all(re.search(r"[.,]\d|°|^[nsew]|[nsew]$", part) for part in pair)

    texts = _sample(source, field)
    return bool(texts) and 2 * sum(map(is_position, texts)) >= len(texts)


def one_column(
    source: Source, field: str, table_crs: str | None, projector: Projector
) -> tuple[str, Callable[[Record], bytes | None], str]:
    """The column's CRS, what reads a row's WKB, and a line for the log."""
    texts = _sample(source, field)
    given = source.crs or table_crs
    is_mgrs = any(map(MGRS.fullmatch, texts))
    is_geographic = given is None or projector.is_geographic(given)
    large = sum(bool(re.match(r"-?\d{4}", text)) for text in texts)
    in_metres = not is_geographic and 2 * large > len(texts)
    x_first = in_metres or bool(_LONGITUDE_FIRST.search(key_of(field)))

    def read(value: Any) -> bytes:
        text = _text(value)
        if not in_metres and (found := MGRS.fullmatch(text)):
            return Point(mgrs_lonlat(found, projector)).wkb
        pair = _pair(text)
        if pair is None:
            raise UnreadableError(tr("which is not a position. Write it as 42.6281, 13.2924, or as an MGRS reference."))
        letter = re.search(r"^[nsew]|[nsew]$", pair[0])
        x, y = pair if (letter[0] in "ew" if letter else x_first) else pair[::-1]
        return Point(read_degrees(x, "ew"), read_degrees(y, "ns")).wkb

    if is_mgrs:
        note = tr('In "{layer}", positions are read from the field "{field}" as MGRS.')
    elif x_first:
        note = tr('In "{layer}", positions are read from the field "{field}", longitude or X first.')
    else:
        note = tr('In "{layer}", positions are read from the field "{field}", latitude first.')
    crs = given if given and (in_metres or (is_geographic and not is_mgrs)) else WGS84
    return crs, lambda record: read_cell(source, record, field, read, None), note.format(layer=source.name, field=field)
