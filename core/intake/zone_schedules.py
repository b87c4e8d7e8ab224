"""The periods and weekly schedules that ED-269 and ED-318 give a drone zone, as minutes from the start."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator, Mapping, Sequence
from datetime import date, datetime, time, timedelta, timezone
from functools import lru_cache
from typing import Any

import numpy as np

from ..model.daylight import SUNSET_DEG, sun_crossings_min
from ..model.plan import XY, Span
from .values.cells import UnreadableError, as_text, folded, is_blank
from .values.dates import read_clock_time, read_time_of_day
from .values.fields import key_of
from .values.nested import items_of, maps_of
from .zone_heights import quoted

SCHEDULE_FIELDS = ("applicability", "limitedApplicability")  # ED-269's and ED-318's
ALWAYS = ((-math.inf, math.inf),)
_SPELLED_OUT_DAYS = 14  # after these, a schedule counts as in force all day
_DAY_MIN = 1440.0
_WEEKDAYS = ("mon", "tue", "wed", "thu", "fri", "sat", "sun")
_PERIOD_KEYS = {"permanent", "startdatetime", "enddatetime", "schedule", "dailyperiod"}
_DAILY_KEYS = {"day", "starttime", "endtime", "startevent", "endevent"}
_TWILIGHT_DEG = -6.0
# The sun's height, and whether it is rising. Civil twilight begins at BMCT and ends at EECT.
_EVENTS = {
    "bmct": (_TWILIGHT_DEG, True),
    "sr": (SUNSET_DEG, True),
    "ss": (SUNSET_DEG, False),
    "eect": (_TWILIGHT_DEG, False),
}


class NotUnderstoodError(ValueError):
    """Its text quotes the part of the file."""

    def __init__(self, key: str, value: Any) -> None:
        super().__init__(quoted(key, as_text(value)))


class Schedule:
    """Of one zone. `corners` gives the degrees of its box, which only a sun event needs."""

    def __init__(self, start: datetime, corners: Callable[[], Sequence[XY]]) -> None:
        self._start = start
        self._corners = corners

    def spans(self, field: str, cell: Any) -> Sequence[Span]:
        """In order, apart, and never none."""
        periods = maps_of(cell)
        if periods is None:
            raise NotUnderstoodError(field, cell)
        spans: list[Span] = []
        for from_min, until_min in sorted(span for period in periods for span in self._period(period)):
            if spans and from_min <= spans[-1][1] + 1:  # a day is often said to end at 23:59
                spans[-1] = spans[-1][0], max(spans[-1][1], until_min)
            else:
                spans.append((from_min, until_min))
        return (spans or [(-2 * _DAY_MIN, -_DAY_MIN)]) if periods else ALWAYS

    def _period(self, given: Mapping[str, Any]) -> Sequence[Span]:
        period = _filled(given, _PERIOD_KEYS)
        permanent = folded(period.get("permanent", "no"))
        if permanent in ("yes", "true"):
            return ALWAYS
        if permanent not in ("no", "false") or period.keys() <= {"permanent"}:
            raise NotUnderstoodError("permanent", period.get("permanent"))
        from_min = self._dated(period, "startDateTime", -math.inf)
        until_min = self._dated(period, "endDateTime", math.inf)
        if until_min <= from_min:
            raise NotUnderstoodError("endDateTime", period["enddatetime"])
        dailies = [daily for key in ("schedule", "dailyperiod") for daily in _dailies(period, key)]
        if not dailies or until_min < -_DAY_MIN:
            return [(from_min, until_min)]
        spans = [(_SPELLED_OUT_DAYS * _DAY_MIN, math.inf), *(span for one in dailies for span in self._daily(one))]
        cut = [(max(begin, from_min), min(end, until_min)) for begin, end in spans]
        return [(begin, end) for begin, end in cut if begin < end]

    def _dated(self, period: Mapping[str, Any], key: str, open_min: float) -> float:
        value = period.get(key.lower())
        if value is None:
            return open_min
        try:
            moment = read_clock_time(value)
        except UnreadableError:
            moment = None
        if moment is None or moment.tzinfo is None:
            raise NotUnderstoodError(key, value)
        minutes = self._minutes(moment)
        return open_min if minutes * math.copysign(1, open_min) > 50 * 365 * _DAY_MIN else minutes

    def _minutes(self, moment: datetime) -> float:
        return (moment - self._start).total_seconds() / 60

    def _daily(self, daily: Mapping[str, Any]) -> Iterator[Span]:
        days = {folded(day) for day in items_of(daily.get("day"))}
        if not days or not days <= {*_WEEKDAYS, "any"}:
            raise NotUnderstoodError("day", ", ".join(items_of(daily.get("day"))))
        for number in range(-2, _SPELLED_OUT_DAYS + 3):
            day = self._start.date() + timedelta(days=number)
            if "any" in days or _WEEKDAYS[day.weekday()] in days:
                from_min = min(self._on(day, daily, "start"))
                until_min = max(self._on(day, daily, "end"))
                for later in (1, 2):  # overnight, and the two may be in zones far apart
                    if until_min <= from_min:
                        until_min = max(self._on(day + timedelta(days=later), daily, "end"))
                yield from_min, max(from_min, until_min)

    def _on(self, day: date, daily: Mapping[str, Any], side: str) -> list[float]:
        """The minute of its start or end on a day. That of a sun event differs across the zone."""
        clock = daily.get(f"{side}time")
        event = daily.get(f"{side}event")
        if event is None:
            try:
                found = read_time_of_day(clock, has_offset=True)
            except UnreadableError:
                found = None
            if found is None or found.tzinfo is None:
                raise NotUnderstoodError(f"{side}Time", clock)
            return [self._minutes(datetime.combine(day, found))]
        is_known = clock is None and folded(event) in _EVENTS
        moments = [_sun_event(day, corner, *_EVENTS[folded(event)]) for corner in self._corners()] if is_known else []
        if not moments or None in moments:
            raise NotUnderstoodError(f"{side}Event", event)
        return [self._minutes(moment) for moment in moments if moment]


def _filled(given: Mapping[str, Any], known: set[str]) -> dict[str, Any]:
    filled = {key: value for key, value in given.items() if not is_blank(value) and items_of(value)}
    for key in (key for key in filled if key_of(key) not in known):
        raise NotUnderstoodError(key, filled[key])
    return {key_of(key): value for key, value in filled.items()}


def _dailies(period: Mapping[str, Any], key: str) -> list[dict[str, Any]]:
    found = maps_of(period.get(key))
    if found is None:
        raise NotUnderstoodError(key, period[key])
    return [daily for one in found if (daily := _filled(one, _DAILY_KEYS))]


@lru_cache(maxsize=4096)
def _sun_event(day: date, lonlat: XY, height_deg: float, is_rising: bool) -> datetime | None:
    """None on a polar day or night."""
    midnight = datetime.combine(day, time.min, timezone.utc) - timedelta(hours=lonlat[0] / 15)
    minutes = np.arange(0, _DAY_MIN / 2 + 1, 10.0) + (0 if is_rising else _DAY_MIN / 2)
    is_up, crossings_min = sun_crossings_min(midnight, minutes, lonlat, height_deg)
    return midnight + timedelta(minutes=crossings_min[0]) if len(crossings_min) == 1 and is_up != is_rising else None
