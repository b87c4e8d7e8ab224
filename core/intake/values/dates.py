"""Dates and times in their usual spellings."""

from __future__ import annotations

import math
import re
from collections.abc import Iterable
from datetime import date, datetime, time, timedelta, timezone, tzinfo
from typing import Any

from ...support.text import tr
from .cells import UnreadableError, folded

_MONTHS = ("jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec")
_WEEKDAY = r"(?:(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*,? )?"
_HALF = r" ?(?:(?P<half>[ap])\.?m\.?)? ?"
_ZONE = r"(?P<zone>z|(?:utc|gmt)?[+-]\d\d?(?::?\d\d)?|utc|gmt)?"
_CLOCK = (
    r"(?:(?:t|_|,? (?:at |à )?|(?<=日)|(?<=\d{8}))"
    r"(?P<hour>\d\d?)(?:(?:[:時时.]| ?h ?|)(?P<minute>\d\d)分?|[h時时]|(?= ?[ap]))"
    r"(?::?(?P<second>\d\d)(?:[.,]\d+)?)?"
    rf"{_HALF}{_ZONE})?"
)
_SPELLINGS = [
    re.compile(_WEEKDAY + day + _CLOCK)
    for day in (
        r"(?P<year>\d{4})[-/.年] ?(?P<month>\d\d?)[-/.月] ?(?P<day>\d\d?)日?",
        r"(?P<year>20\d\d)(?P<month>\d\d)(?P<day>\d\d)",
        r"(?P<one>\d\d?)[-/.] ?(?P<other>\d\d?)[-/.] ?(?P<year>\d{4}|\d\d)",
        r"(?P<day>\d\d?)(?:st|nd|rd|th|\.)?[- ](?P<name>[a-z]{3,9})\.?[-, ] ?(?P<year>\d{4}|\d\d)",
        r"(?P<name>[a-z]{3,9})\.? (?P<day>\d\d?)(?:st|nd|rd|th)?,? (?P<year>\d{4})",
    )
]


_TIME_OF_DAY = re.compile(
    r"t?(?P<hour>\d\d?)"
    r"(?:(?:[:時时点]|\.(?=\d\d ?(?:[ap]|uhr))|(?=\d\d ?(?:z|utc|gmt)))(?P<minute>\d\d)分?"
    r"|[時时点]|(?= ?(?:[ap]\.?m|uhr)))"
    r"(?::(?P<second>\d\d)(?:[.,]\d+)?)?" + _HALF + r"(?:uhr|hrs?|h)? ?" + _ZONE
)
_DAYS_OF_NO_DATE = {date(1899, 12, 30), date(1899, 12, 31), date(1900, 1, 1), date(1904, 1, 1), date(1970, 1, 1)}


def _spelled(value: Any) -> dict[str, str] | None:
    text = folded(value).removeprefix("'")
    return next((found.groupdict() for spelling in _SPELLINGS if (found := spelling.fullmatch(text))), None)


def day_comes_first(values: Iterable[Any]) -> bool | None:
    """What a column's unambiguous dates say, if they agree."""
    dates = [found for value in values if isinstance(value, str) and (found := _spelled(value)) and "one" in found]
    votes = {int(d["one"]) > 12 for d in dates if (int(d["one"]) > 12) != (int(d["other"]) > 12)}
    return votes.pop() if len(votes) == 1 else None


def read_time_of_day(value: Any, has_offset: bool = False) -> time | None:
    """Such as 14:05, with the zone that it gives, or none. None when it is something else.

    10:00-12:00 is taken for two times, unless the format says that it `has_offset`.
    """
    if isinstance(value, time):
        return value
    if isinstance(value, datetime):  # spreadsheets and pandas put a time without a date on their first day
        return value.time() if value.date() in _DAYS_OF_NO_DATE and value.time() != time.min else None
    text = folded(value).removeprefix("'")
    found = _TIME_OF_DAY.fullmatch(text)
    if (
        found is None
        or isinstance(value, timedelta)
        or (not has_offset and re.fullmatch(r"[^-]*(?<!utc)(?<!gmt)-.*", text))
    ):
        return None
    try:
        return _on_day(date(2000, 1, 1), found.groupdict()).timetz()
    except ValueError:
        raise UnreadableError(tr("which is not a real time of day. Write it as 14:05.")) from None


def read_clock_time(
    value: Any, day_first: bool | None = None, near: date | None = None, time_of_date: time | None = None
) -> datetime | None:
    """With the zone that it gives, or none. None when it is not spelled as a date.

    A date alone means its end, or else `time_of_date`.
    """
    if not isinstance(value, date):
        found = _spelled(value)
        if found is None:
            return None
        try:
            value = _assembled(found, day_first, near or date.today())
        except UnreadableError:
            raise
        except (ValueError, OverflowError):
            raise not_a_date() from None
    return value if isinstance(value, datetime) else datetime.combine(value, time_of_date or time(23, 59, 59))


def read_moment(value: Any, zone: tzinfo | None) -> datetime | None:
    """A time that gives no zone is in `zone`, or else in this computer's."""
    moment = read_clock_time(value)
    if moment is None or moment.tzinfo:
        return moment
    return moment.replace(tzinfo=zone) if zone else moment.astimezone()


def not_a_date() -> UnreadableError:
    return UnreadableError(tr("which is not a real date. Write it as 2024-01-31 14:30."))


def _year_comes_first(found: dict[str, str], near: date) -> bool:
    """Of 26-03-01: whether 1 March 2026 is nearer than any reading with the year last."""
    if len(found["one"]) != 2 or len(found["year"]) != 2:
        return False
    one, other, last = (int(found[part]) for part in ("one", "other", "year"))

    def days_away(year: int, month: int, day: int) -> float:
        try:
            return abs((date(2000 + year, month, day) - near).days)
        except ValueError:
            return math.inf

    return days_away(one, other, last) < min(days_away(last, other, one), days_away(last, one, other), 366)


def _assembled(found: dict[str, str], day_first: bool | None, near: date) -> date:
    year = int(found["year"]) + (2000 if len(found["year"]) == 2 else 0)
    if "one" in found and _year_comes_first(found, near):
        year = 2000 + int(found["one"])
        month = int(found["other"])
        day = int(found["year"])
    elif "one" in found:
        day = int(found["one"])
        month = int(found["other"])
        if day <= 12 and month <= 12 and day != month and day_first is None:
            raise UnreadableError(tr("in which day and month are ambiguous. Write it as 2024-01-31 14:30."))
        if month > 12 or (day <= 12 and not day_first):
            day, month = month, day
    else:
        day = int(found["day"])
        month = _MONTHS.index(found["name"][:3]) + 1 if "name" in found else int(found["month"])
    return _on_day(date(year, month, day), found) if found["hour"] else date(year, month, day)


def _on_day(day: date, found: dict[str, str]) -> datetime:
    hour = int(found["hour"])
    zone = None
    if found["half"]:
        hour = hour % 12 + 12 * (found["half"] == "p")
    if found["zone"]:
        offset = re.search(r"([+-])(\d\d?):?(\d\d)?$", found["zone"])
        minutes = int(offset[1] + "1") * (60 * int(offset[2]) + int(offset[3] or 0)) if offset else 0
        zone = timezone(timedelta(minutes=minutes))
    minute = int(found["minute"] or 0)
    second = int(found["second"] or 0)
    if (hour, minute, second) == (24, 0, 0):
        return datetime.combine(day, time.min, zone) + timedelta(days=1)
    return datetime.combine(day, time(hour, minute, second), zone)
