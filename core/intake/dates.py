"""Dates and times in their usual spellings."""

from __future__ import annotations

import re
from collections.abc import Iterable
from datetime import date, datetime, time, timedelta, timezone, tzinfo
from typing import Any

from ..text import tr
from .values import UnreadableError, folded, read_minutes

_MONTHS = ("jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec")
_WEEKDAY = r"(?:(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*,? )?"
_CLOCK = (
    r"(?:(?:t|,? (?:at )?|(?<=日))(?P<hour>\d\d?)[:h時.](?P<minute>\d\d)分?(?::(?P<second>\d\d)(?:[.,]\d+)?)?"
    r" ?(?:(?P<half>[ap])\.?m\.?)? ?(?P<zone>z|(?:utc|gmt)?[+-]\d\d?(?::?\d\d)?|utc|gmt)?)?"
)
_SPELLINGS = [
    re.compile(_WEEKDAY + day + _CLOCK)
    for day in (
        r"(?P<year>\d{4})[-/.年] ?(?P<month>\d\d?)[-/.月] ?(?P<day>\d\d?)日?",
        r"(?P<one>\d\d?)[-/.] ?(?P<other>\d\d?)[-/.] ?(?P<year>\d{4}|\d\d)",
        r"(?P<day>\d\d?)(?:st|nd|rd|th|\.)?[- ](?P<name>[a-z]{3,9})\.?[-, ] ?(?P<year>\d{4}|\d\d)",
        r"(?P<name>[a-z]{3,9})\.? (?P<day>\d\d?)(?:st|nd|rd|th)?,? (?P<year>\d{4})",
    )
]
_SERIAL_DAYS = (40_000, 60_000)  # 2009 to 2064, as a spreadsheet counts them; as minutes, over 27 days


def _spelled(value: Any) -> dict[str, str] | None:
    text = folded(value)
    return next((found.groupdict() for spelling in _SPELLINGS if (found := spelling.fullmatch(text))), None)


def day_comes_first(values: Iterable[Any]) -> bool | None:
    """What a column's unambiguous dates say, if they agree."""
    dates = [found for value in values if isinstance(value, str) and (found := _spelled(value)) and "one" in found]
    votes = {int(d["one"]) > 12 for d in dates if (int(d["one"]) > 12) != (int(d["other"]) > 12)}
    return votes.pop() if len(votes) == 1 else None


def read_moment(value: Any, zone: tzinfo | None, day_first: bool | None = None) -> datetime | None:
    """None when the value is not spelled as a date. A date alone means the end of that day."""
    if not isinstance(value, date):
        found = _spelled(value)
        if found is None:
            return None
        try:
            value = _assembled(found, day_first)
        except UnreadableError:
            raise
        except (ValueError, OverflowError):
            raise UnreadableError(tr("which is not a real date. Write it as 2024-01-31 14:30.")) from None
    moment = value if isinstance(value, datetime) else datetime.combine(value, time(23, 59, 59))
    if moment.tzinfo:
        return moment
    return moment.replace(tzinfo=zone) if zone else moment.astimezone()


def _assembled(found: dict[str, str], day_first: bool | None) -> date:
    year = int(found["year"]) + (2000 if len(found["year"]) == 2 else 0)
    if "one" in found:
        day, month = int(found["one"]), int(found["other"])
        if day <= 12 and month <= 12 and day != month and day_first is None:
            raise UnreadableError(tr("in which day and month are ambiguous. Write it as 2024-01-31 14:30."))
        if month > 12 or (day <= 12 and not day_first):
            day, month = month, day
    else:
        day, month = int(found["day"]), _MONTHS.index(found["name"][:3]) + 1 if "name" in found else int(found["month"])
    if not found["hour"]:
        return date(year, month, day)
    hour, zone = int(found["hour"]), None
    if found["half"]:
        hour = hour % 12 + 12 * (found["half"] == "p")
    if found["zone"]:
        offset = re.search(r"([+-])(\d\d?):?(\d\d)?$", found["zone"])
        minutes = int(offset[1] + "1") * (60 * int(offset[2]) + int(offset[3] or 0)) if offset else 0
        zone = timezone(timedelta(minutes=minutes))
    return datetime(year, month, day, hour, int(found["minute"]), int(found["second"] or 0), tzinfo=zone)


def read_deadline(value: Any, start: datetime, mark: str | None, day_first: bool | None) -> float:
    """Minutes from the start. A time without a zone is in the zone of the start."""
    moment = read_moment(value, start.tzinfo, day_first)
    if moment is not None:
        return (moment.timestamp() - start.timestamp()) / 60
    if len(re.findall(r"\d+", folded(value))) > 3:
        raise UnreadableError(tr("which is not a real date. Write it as 2024-01-31 14:30."))
    minutes = read_minutes(value, mark)
    if _SERIAL_DAYS[0] < minutes < _SERIAL_DAYS[1] or minutes > 1e9:
        raise UnreadableError(tr("which looks like a date that was saved as a number. Write it as 2024-01-31 14:30."))
    return minutes
