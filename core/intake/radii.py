"""Finding the radius of a point among its fields."""

from __future__ import annotations

import re
from collections.abc import Sequence
from enum import IntEnum
from typing import Any, NamedTuple

from ..support.text import tr
from .hazard_names import name_fields
from .records import Record, Source
from .values.cells import UnreadableError, as_text, decimal_mark, folded, is_blank, read_amount
from .values.fields import BadCellError, read_cell, split_words
from .zone_heights import is_about_height

MOST_RADIUS_M = 1_000_000.0
_METRES = {
    **dict.fromkeys(("m", "metre", "metres", "mètres", "meter", "meters", "metros", "metri", "mtr", "米"), 1.0),
    **dict.fromkeys(("km", "kms", "kilometre", "kilometres", "kilometer", "kilometers", "公里", "千米"), 1000.0),
    **dict.fromkeys(("ft", "feet", "foot"), 0.3048),
    **dict.fromkeys(("yd", "yds", "yards"), 0.9144),
    **dict.fromkeys(("nm", "nmi", "nautical mile", "nautical miles"), 1852.0),
    **dict.fromkeys(("mi", "mile", "miles"), 1609.344),
}
_RADIUS = re.compile("radius|^rayon$|^半径$")
_BUFFER = re.compile(
    "buffer|^buff?$|puffer|tampon|standoff|cordon|exclusion|umkreis|^straal|^radie$|^raggio$|^raio$|^promień$|^радиус$"
)
_DIAMETER = re.compile("^(diameter|diamètre|diametre|di[aá]metro|durchmesser|diam)$")
_SHORT = {"radio", "rad", "r"}  # without a unit, these mean other things
_DISTANCE = re.compile("^dist|a[bf]stand|^(range|reach|extent|size|zone|safety|clearance|separation|keepout)$")
_UNIT_WORDS = {"unit", "units", "uom"}


class Sureness(IntEnum):
    """How surely a field holds a radius."""

    ANY_LENGTH = 0  # only its value or its unit suggests it
    LIKELY = 1
    SURE = 2


class Radius(NamedTuple):
    metres: float
    field: str
    sureness: Sureness
    has_unit: bool


class _Column(NamedTuple):
    field: str
    sureness: Sureness
    unit: str  # that its name gives, if any
    needs_unit: bool
    share: float  # of its value that is the radius


class RadiusFields:
    """In a layer of zones, any length will do: a bare point is no zone. Elsewhere it may be a depth or a distance."""

    def __init__(self, source: Source, are_zones: bool) -> None:
        self._source = source
        names = name_fields(source.fields)
        columns = [_column(field) for field in source.fields if field not in names]
        self._columns = [one for one in columns if one and (are_zones or one.sureness > Sureness.ANY_LENGTH)]
        self.named = [one.field for one in self._columns if one.sureness > Sureness.ANY_LENGTH and not one.needs_unit]
        self._unit_field = next(filter(_holds_unit_of_radius, source.fields), None)
        self._mark = decimal_mark(record.values.get(field) for record in source.records for field in self.named)

    def __bool__(self) -> bool:
        return bool(self._columns)

    def of_point(self, record: Record) -> Radius | None:
        """The largest of the surest. A field that is surely a radius and cannot be read stops the run."""
        found = [radius for column in self._columns if (radius := self._read(record, column))]
        return max(found, key=lambda one: (one.sureness > Sureness.ANY_LENGTH, one.metres), default=None)

    def of_other_shape(self, record: Record) -> Radius | None:
        found = []
        for column in (one for one in self._columns if one.sureness > Sureness.ANY_LENGTH):
            found.append(self._read(record, column, may_refuse=False))
        return max(filter(None, found), default=None)

    def _read(self, record: Record, column: _Column, may_refuse: bool = True) -> Radius | None:
        value = record.values.get(column.field)
        if is_blank(value):
            return None
        unit = column.unit
        if not unit and self._unit_field and column.sureness > Sureness.ANY_LENGTH:
            unit = folded(record.values.get(self._unit_field))
        has_unit = unit in _METRES or as_text(value).rstrip(".")[-1:].isalpha()
        if column.needs_unit and not has_unit:
            return None
        try:
            metres = read_cell(self._source, record, column.field, lambda cell: self._metres(cell, unit), 0.0)
        except BadCellError:
            if may_refuse and column.sureness is Sureness.SURE:
                raise
            return None
        return Radius(metres * column.share, column.field, column.sureness, has_unit) if metres else None

    def _metres(self, value: Any, unit: str) -> float:
        metres = read_amount(value, _METRES, self._mark, _METRES.get(unit, 1.0))
        if metres > MOST_RADIUS_M:
            raise UnreadableError(tr("which is more than 1,000 km. Check the unit."))
        return metres


def _words(field: str) -> list[str]:
    return [piece for word in split_words(field) for piece in re.split("(radius|buffer)", word) if piece]


def _has(pattern: re.Pattern[str], words: Sequence[str]) -> bool:
    return any(map(pattern.search, words))


def _holds_unit_of_radius(field: str) -> bool:
    words = _words(field)
    return bool(_UNIT_WORDS & set(words)) and (_has(_RADIUS, words) or _has(_BUFFER, words))


def _column(field: str) -> _Column | None:
    """None for a field that surely holds no radius."""
    words = _words(field)
    if {*_UNIT_WORDS, "type", "id", "code"} & set(words):
        return None
    unit = "nm" if "nautical" in words else next((word for word in reversed(words) if word in _METRES), "")
    if _has(_RADIUS, words) or (unit and len(words) == 2 and words[0] in (*_SHORT, "buffer", "raggio", "raio")):
        return _Column(field, Sureness.SURE, unit, False, 1.0)
    if is_about_height(field):
        return None
    if _has(_BUFFER, words) or _has(_DIAMETER, words):
        return _Column(field, Sureness.LIKELY, unit, False, 0.5 if _has(_DIAMETER, words) else 1.0)
    if len(words) == 1 and words[0] in _SHORT:
        return _Column(field, Sureness.LIKELY, "", True, 1.0)
    return _Column(field, Sureness.ANY_LENGTH, unit if _has(_DISTANCE, words) else "", True, 1.0)
