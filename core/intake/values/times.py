"""A column of times, as minutes from the start, and what is doubtful about it."""

from __future__ import annotations

import math
import re
from datetime import datetime, time, timedelta
from typing import Any

from ...model.clock import clock_after, minutes_until
from ...model.parameters import labelled
from ...model.validation import LARGEST
from ...support.progress import Progress
from ...support.text import tr
from ..records import Source
from .cells import UnreadableError, absurd_figure, as_text, folded, is_blank, read_minutes
from .dates import day_comes_first, not_a_date, read_clock_time, read_time_of_day
from .fields import key_of, listed

FAR_MIN = 2 * 24 * 60
_NEVER_MIN = 10 * 365 * 24 * 60
_SERIAL_DAYS = (40_000, 60_000)  # 2009 to 2064, as a spreadsheet counts them; as minutes, over 27 days
_YEARS = range(1971, 3000)  # outside them, a number in a date format, or a time that Windows cannot place
_HOUR = r"(?:[01]?\d|2[0-4])"
_DAYTIME_HOUR = r"(?:[6-9]|1\d|2[0-4])"
BARE_CLOCK = re.compile(rf"{_HOUR}\.?[0-5]\d")  # 905 and 14.05, which are also minutes
_PADDED_CLOCK = re.compile(r"0\d\.?[0-5]\d")
_WORDED_CLOCK = re.compile(
    rf"(?:0\d|{_DAYTIME_HOUR}) ?h ?[0-5]\d|0\d ?h|(?:0\d|{_DAYTIME_HOUR})[0-5]\d ?(?:h|hrs?|hours)"
)
_RATHER_A_DURATION = re.compile(rf"[0-5] ?h ?[0-5]\d|{_DAYTIME_HOUR}h")


def occurrences_min(clock: time, start: datetime, around_min: float) -> list[float]:
    """When the clocks show that time in the days on both sides of a minute, in order."""
    day = clock_after(start, 60 * around_min).date()
    moments = (datetime.combine(day + timedelta(days=days), clock) for days in range(-2, 4))
    return sorted(minutes for moment in moments for minutes in minutes_until(start, moment))


def nearest_min(clock: time, start: datetime, now_min: float) -> float:
    return min(occurrences_min(clock, start, now_min), key=lambda minutes: abs(minutes - now_min))


def first_after_min(clock: time, start: datetime, after_min: float) -> float:
    return next(minutes for minutes in occurrences_min(clock, start, after_min) if minutes > after_min)


def latest_past_min(clock: time, start: datetime, now_min: float) -> float:
    return max(minutes for minutes in occurrences_min(clock, start, now_min) if minutes <= now_min)


class TimeColumn:
    """Its cells hold minutes, a date and time, or a clock time."""

    def __init__(
        self,
        source: Source,
        field: str | None,
        start: datetime,
        mark: str | None = None,
        bare: float = 1,
        is_strict: bool = False,
    ) -> None:
        """`bare` is the minutes that a number without a unit counts in. A strict column refuses 14h as unclear."""
        self._is_strict = is_strict
        self.field = field
        self._layer = source.name
        self._start = start
        self._mark = mark
        self._bare = bare
        cells = [cell for record in source.records if not is_blank(cell := record.values.get(field or ""))]
        self._day_first = day_comes_first(cells)
        self.numbers = [text for text in map(typed, cells) if re.fullmatch(r"[+-]?[\d.,]+", text)]
        # One 0905 shows what 1405 is. Without it, as in a column of numbers, only the whole column can hint at it.
        self._holds_clocks = "hhmm" in key_of(field) or any(map(_PADDED_CLOCK.fullmatch, self.numbers))
        self._may_hold_clocks = self._are_clock_like()
        self._clock_like: list[str] = []
        self._at_change: list[str] = []
        self._far: list[str] = []

    def _are_clock_like(self) -> bool:
        """Beside 905, 30 may be half past midnight."""
        return all(BARE_CLOCK.fullmatch(text) or re.fullmatch(r"[0-5]?\d", text) for text in self.numbers)

    def read_start(self, value: Any, now_min: float = 0.0) -> float:
        """A clock time means its occurrence nearest to `now_min`, and a date alone its beginning."""
        clock = read_time_of_day(value)
        if clock is not None:
            return nearest_min(clock, self._start, now_min)
        minutes = self._minutes(value, time.min)
        if minutes > _NEVER_MIN:
            raise absurd_figure()
        if minutes > now_min + FAR_MIN:
            self._far.append(as_text(value))
        return minutes

    def read_end(self, value: Any, after_min: float = 0.0) -> float:
        """A clock time means its first occurrence after `after_min`, and a date alone its end."""
        clock = read_time_of_day(value)
        minutes = self._minutes(value) if clock is None else first_after_min(clock, self._start, after_min)
        return minutes if minutes <= _NEVER_MIN else math.inf

    def _minutes(self, value: Any, time_of_date: time | None = None) -> float:
        moment = read_clock_time(value, self._day_first, self._start.date(), time_of_date)
        minutes = self._duration(value) if moment is None else self._until(moment, value)
        if minutes < -LARGEST:
            raise absurd_figure()
        return minutes

    def _until(self, moment: datetime, value: Any) -> float:
        if moment.year >= _YEARS.stop:  # how databases say "never"
            return (moment.date() - self._start.date()).days * 1440.0
        if moment.year not in _YEARS:
            raise not_a_date()
        readings = minutes_until(self._start, moment)
        if len(readings) > 1:
            self._at_change.append(as_text(value))
        return next((minutes for minutes in readings if minutes >= 0), readings[-1])

    def _duration(self, value: Any) -> float:
        text = typed(value)
        if isinstance(value, str) and (len(re.findall(r"\d+", text)) > 3 or re.fullmatch(r"0\d{5}(\d\d)?", text)):
            raise not_a_date()
        is_bare_clock = BARE_CLOCK.fullmatch(text)
        if _WORDED_CLOCK.fullmatch(text) or (is_bare_clock and self._holds_clocks):
            raise self._clock_or_duration()
        if self._is_strict and _RATHER_A_DURATION.fullmatch(text):
            raise self._clock_or_duration()
        number = self._number(value)
        if (_SERIAL_DAYS[0] < number < _SERIAL_DAYS[1] and self._bare >= 1 and text[-1].isdigit()) or number > 1e9:
            raise UnreadableError(
                tr("which looks like a date that was saved as a number. Write it as 2024-01-31 14:30.")
            )
        in_daytime = is_bare_clock and int(text.replace(".", "")) >= 600
        if _RATHER_A_DURATION.fullmatch(text) or (in_daytime and self._may_hold_clocks and self._bare == 1):
            self._clock_like.append(as_text(value))
        return read_minutes(value, self._mark, self._bare)

    def _number(self, value: Any) -> float:
        # A spreadsheet that has seen 24:00 keeps its other clock times as elapsed times too.
        if isinstance(value, timedelta) and timedelta(hours=6) <= value <= timedelta(days=1):
            raise self._clock_or_duration()
        try:
            return read_minutes(value, self._mark)
        except UnreadableError:
            if typed(value) in self.numbers:
                raise
            raise UnreadableError(
                tr("which is not a time. Enter minutes from the start, 14:05 or 2024-01-31 14:05.")
            ) from None

    def _clock_or_duration(self) -> UnreadableError:
        return UnreadableError(tr("which could be a time of day or a duration. Write it as 14:05, or as 90 min."))

    def _doubts(self) -> list[tuple[str, list[str]]]:
        clock_like = tr(
            'In "{layer}", field "{field}", these times are read as time from the start: {values}. '
            "If a time of day is meant, write it as 14:05."
        )
        at_change = tr(
            'In "{layer}", field "{field}", these times fall in the hour when the clocks change: {values}. '
            "The earliest reading after the start is taken. To be exact, add the offset, such as +01:00."
        )
        far = labelled(
            tr(
                'In "{layer}", field "{field}", these times lie more than two days after the start at {start}: '
                "{values}. Check their dates and their unit, and {START_TIME}."
            )
        )
        return [(clock_like, self._clock_like), (at_change, self._at_change), (far, self._far)]

    def warn(self, progress: Progress) -> None:
        """Once for each kind of doubt about the values read so far."""
        for message, values in self._doubts():
            if values:
                shown = listed([f'"{value}"' for value in dict.fromkeys(values)], 5)
                start = f"{self._start:%Y-%m-%d %H:%M}"
                progress.warn(message.format(layer=self._layer, field=self.field, values=shown, start=start))


def typed(value: Any) -> str:
    return folded(value).removeprefix("'")
