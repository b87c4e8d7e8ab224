"""Numbers and words as people type them. A value that could mean two things is refused, never guessed."""

from __future__ import annotations

import math
import numbers
import re
import unicodedata
from collections.abc import Iterable, Mapping
from datetime import time, timedelta
from decimal import Decimal
from typing import Any

from ...model.settings import Kind
from ...support.text import tr


class UnreadableError(ValueError):
    """Its text finishes a sentence about the value: what is wrong, and the remedy."""


def _units(**spellings: float) -> dict[str, float]:
    return {word: factor for words, factor in spellings.items() for word in words.split("_")}


KILOGRAMS = {
    **_units(kg_kgs_kilo_kilos_kilogram_kilograms_kilogramme_kilogrammes_kilogramos_公斤_千克=1, mg_milligrams=1e-6),
    **_units(g_gr_gram_grams_gramm_gramme_grammes_gramos_克=1e-3, t_tonne_tonnes_tonnen_toneladas_吨=1e3),
    **_units(lb_lbs_pound_pounds=0.45359237, oz_ounce_ounces=0.028349523125),
}
MINUTES = {
    **_units(min_mins_mn_minute_minutes_minuten_minutos_minuti_分_分钟=1, d_day_days_jours_dias_días_tage=1440),
    **_units(h_hr_hrs_hour_hours_heures_horas_std_stunden_時間_小时=60, ms_millis_milliseconds=1 / 60_000),
    **_units(s_sec_secs_second_seconds_secondes_segundos_sek_sekunden_秒=1 / 60),
}
KILOMETRES = _units(km_kilometre_kilometres_kilometer_kilometers=1, m_metres_meters=1e-3, mi_mile_miles=1.609344)
KM_PER_HOUR = {"km/h": 1, "m/s": 3.6, **_units(kmh_kph=1, mph=1.609344, kn_kt_knots=1.852)}
WH_PER_KM = {"wh/km": 1.0}

_LONGEST_MIN = 7 * 24 * 60
_MIXED_MARKS = ".,"
_NULLS = {"", "null", "none", "nan", "n/a", "na", "-", "\\n"}
_PRIORITIES = _units(red_immediate_critical=1, high_urgent=2, yellow_delayed_medium=3, green_minor_low=4)
_KINDS = {
    **dict.fromkeys(("uav", "uavs", "drone", "drones", "air"), Kind.UAV),
    **dict.fromkeys(("ugv", "ugvs", "ground", "rover", "rovers", "truck", "trucks"), Kind.UGV),
}
_INVISIBLE = dict.fromkeys(map(ord, "\ufeff\u200b\u200e\u200f\u2060"))
_DASHES = dict.fromkeys(map(ord, "\u2212\u2013\u2014"), "-")
_NUMBER = re.compile(r"([+-]?(?:\d[\d.,' ]*|[.,]\d+)(?:e[+-]?\d+)?)\s*(\D*)")
_THOUSANDS_OR_DECIMALS = re.compile(r"[+-]?[1-9]\d{0,2}[.,]\d{3}")


def as_text(value: Any) -> str:
    """A name or an id: 7.0 from a spreadsheet is 7, and nothing is the empty string."""
    if value is None or (isinstance(value, float) and math.isnan(value)):
        return ""
    if isinstance(value, float) and value.is_integer() and abs(value) < 1e21:
        return str(int(value))
    return unicodedata.normalize("NFC", str(value)).translate(_INVISIBLE).strip()


def folded(value: Any) -> str:
    """For comparing: one letter case, one width, one kind of space and dash."""
    return " ".join(unicodedata.normalize("NFKC", as_text(value)).translate(_DASHES).casefold().split())


def is_blank(value: Any) -> bool:
    return folded(value) in _NULLS


def decimal_mark(values: Iterable[Any]) -> str | None:
    """The mark that a table's unambiguous numbers use. Where it mixes both, neither settles what 1.200 is."""
    sure: set[str] = set()
    unsure: set[str] = set()
    for text in (value for value in values if isinstance(value, str)):
        if found := re.fullmatch(r"\s*([+-]?\d+([.,])\d+)\s*[a-zA-Z/]*\s*", text):
            (unsure if _THOUSANDS_OR_DECIMALS.fullmatch(found[1]) else sure).add(found[2])
        elif re.fullmatch(r"\s*-?\d+,\d+[; ]+-?\d+,\d+\s*", text):  # a position in one column
            sure.add(",")
    if len(sure or unsure) > 1:
        return _MIXED_MARKS
    return sure.pop() if sure else None


def read_number(
    value: Any, units: Mapping[str, float] | None = None, mark: str | None = None, bare: float = 1
) -> float:
    """In the unit whose factor is 1. `mark` is the table's decimal mark; `bare` the factor where no unit is given."""
    if isinstance(value, (numbers.Real, Decimal)) and not isinstance(value, bool):
        number = float(value) * bare
    else:
        found = _NUMBER.fullmatch(folded(value).removeprefix("'"))
        if not found:
            raise UnreadableError(tr("which is not a number. Enter a number, or leave it empty."))
        unit = found[2].rstrip(". ")
        if unit and unit not in (units or {}):
            raise UnreadableError(tr("whose unit is not known here. Enter a plain number in the field's own unit."))
        number = _digits(found[1].strip(), mark) * (units or {}).get(unit, bare)
    if not math.isfinite(number):
        raise UnreadableError(tr("which is not a number. Enter a number, or leave it empty."))
    return number


def _digits(text: str, mark: str | None) -> float:
    if _THOUSANDS_OR_DECIMALS.fullmatch(text) and text[-4] != (mark or "."):
        raise UnreadableError(tr("which could be thousands or decimals. Write it without a thousands separator."))
    grouped = re.fullmatch(r"([+-]?[1-9]\d{0,2}([,.' ])\d{3}(?:\2\d{3})*)(?:(?!\2)[.,](\d+))?", text)
    if grouped and not _THOUSANDS_OR_DECIMALS.fullmatch(text):
        text = f"{grouped[1].replace(grouped[2], '')}.{grouped[3] or 0}"
    try:
        return float(text.replace(",", "."))
    except ValueError:
        raise UnreadableError(tr("which is not a number. Enter a number, or leave it empty.")) from None


def read_amount(
    value: Any,
    units: Mapping[str, float] | None = None,
    mark: str | None = None,
    bare: float = 1,
    most: float = math.inf,
) -> float:
    number = read_minutes(value, mark, bare) if units is MINUTES else read_number(value, units, mark, bare)
    if number < 0:
        raise UnreadableError(tr("which is below zero. Enter zero or more."))
    if units is MINUTES and number > _LONGEST_MIN:
        raise UnreadableError(tr("which is more than a week. Enter minutes."))
    if number > most:
        raise absurd_figure()
    return number


def absurd_figure() -> UnreadableError:
    return UnreadableError(tr("which cannot be a real figure. Enter the real one, or leave it empty."))


def read_count(value: Any) -> int:
    number = read_amount(value)
    if not number.is_integer():
        raise UnreadableError(tr("which is not a whole number. Enter one."))
    return int(number)


def clock_or_duration() -> UnreadableError:
    return UnreadableError(tr("which could be a time of day or a duration. Enter minutes, or a full date and time."))


def read_minutes(value: Any, mark: str | None = None, bare: float = 1) -> float:
    if isinstance(value, timedelta):
        return value.total_seconds() / 60
    text = folded(value)
    if found := re.fullmatch(r"(\d+) ?(?:h|hrs?|hours?) ?(\d+) ?(?:m|mins?|minutes?)?", text):
        return 60 * int(found[1]) + int(found[2])
    if isinstance(value, time) or re.fullmatch(r"\d+:\d\d(:\d\d)?( ?[ap]m)?", text):
        raise clock_or_duration()
    return read_number(value, MINUTES, mark, bare)


def read_priority(value: Any) -> int:
    text = folded(value)
    if text in _PRIORITIES:
        return int(_PRIORITIES[text])
    if found := re.fullmatch(r"p?([1-5])(?:[.,]0+)?", text):
        return int(found[1])
    raise UnreadableError(tr("which is not a priority. Enter 1 to 5, or red, high, yellow or green."))


def read_kind(value: Any) -> Kind:
    if folded(value) not in _KINDS:
        raise UnreadableError(tr("which is not a kind of vehicle. Enter uav or ugv."))
    return _KINDS[folded(value)]


def read_needs(value: Any, type_names: Iterable[str] = ()) -> Kind | str | None:
    """A fleet row that is called "truck" means that row, and not every ground vehicle."""
    text = folded(value)
    if text in (kind.value for kind in Kind):
        return Kind(text)
    for name in type_names:
        stem = " ".join(name.replace(",", " ").split())
        if text == folded(name):
            return name
        if number := re.fullmatch(re.escape(folded(stem)) + r"-(\d+)", text):
            return f"{stem}-{number[1]}"
    if text not in (*_KINDS, "any", "either"):
        raise UnreadableError(tr("which is no vehicle. Enter uav, ugv, the name of a fleet row or that of a vehicle."))
    return _KINDS.get(text)


def read_degrees(value: Any, hemispheres: str) -> float:
    """Decimal degrees, or degrees, minutes and seconds. `hemispheres` is "ns" or "ew"."""
    if isinstance(value, (numbers.Real, Decimal)):
        return float(value)
    text = folded(as_text(value).replace("º", "°").replace("˚", "°")).removeprefix("'").replace(",", ".")
    if re.fullmatch(r"[+-]?[\d.]+e[+-]?\d+", text):
        return read_number(text, mark=".")
    number = r"(\d+(?:\.\d*)?|\.\d+)"
    gap = r"(?:\s*(?:[°:'\"′″’”度分秒]|deg|d)+\s*|\s+|(?=[nsew]?$))"
    found = re.fullmatch(rf"([nsew])?\s*([+-])?\s*{number}{gap}(?:{number}{gap})?(?:{number}{gap})?([nsew])?", text)
    if found:
        before, sign, *pieces, after = found.groups()
        letter = before or after
        given = [float(piece) for piece in pieces if piece]
        if letter and letter not in hemispheres:
            raise UnreadableError(tr("which belongs in the other column. Swap latitude and longitude."))
        negative = letter in ("s", "w") or sign == "-"
        in_order = all(piece.is_integer() for piece in given[:-1]) and all(piece < 60 for piece in given[1:])
        if in_order and not (before and after) and not (sign == "-" and letter in ("n", "e")):
            return (-1 if negative else 1) * sum(piece / 60**place for place, piece in enumerate(given))
    raise UnreadableError(tr("which is not a coordinate. Enter decimal degrees, such as 42.6281."))
