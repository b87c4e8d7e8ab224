"""A column of deadlines, as minutes from the start, and what is doubtful about it."""

from __future__ import annotations

import re
from datetime import datetime
from typing import Any

from ...model.clock import minutes_until
from ...model.parameters import LARGEST, labelled
from ...support.progress import Progress
from ...support.text import tr
from ..records import Source
from .cells import UnreadableError, absurd_figure, as_text, clock_or_duration, folded, is_blank, read_minutes
from .dates import day_comes_first, not_a_date, read_clock_time
from .fields import key_of, listed

_FAR_MIN = 2 * 24 * 60
_SERIAL_DAYS = (40_000, 60_000)  # 2009 to 2064, as a spreadsheet counts them; as minutes, over 27 days
_YEARS = range(1971, 3000)  # outside them, a number in a date format, or a time that Windows cannot place
_HOUR = r"(?:[01]?\d|2[0-4])"
_DAYTIME_HOUR = r"(?:[6-9]|1\d|2[0-4])"
_BARE_CLOCK = re.compile(rf"{_HOUR}\.?[0-5]\d")  # 905 and 14.05, which are also minutes
_PADDED_CLOCK = re.compile(r"0\d\.?[0-5]\d")
_WORDED_CLOCK = re.compile(
    rf"(?:0\d|{_DAYTIME_HOUR}) ?h ?[0-5]\d|0\d ?h|(?:0\d|{_DAYTIME_HOUR})[0-5]\d ?(?:h|hrs?|hours)"
)
_RATHER_A_DURATION = re.compile(rf"[0-5] ?h ?[0-5]\d|{_DAYTIME_HOUR}h")


class Deadlines:
    def __init__(self, source: Source, field: str | None, start: datetime, mark: str | None, bare: float) -> None:
        """`bare` is the minutes that a number without a unit counts in."""
        self._layer, self._field, self._start, self._mark, self._bare = source.name, field, start, mark, bare
        cells = [cell for record in source.records if not is_blank(cell := record.values.get(field or ""))]
        self._day_first = day_comes_first(cells)
        numbers = [text for text in map(_text, cells) if re.fullmatch(r"[\d.]+", text)]
        # One 0905 shows what 1405 is. Without it, as in a column of numbers, only the whole column can hint at it.
        self._holds_clocks = "hhmm" in key_of(field) or any(map(_PADDED_CLOCK.fullmatch, numbers))
        self._may_hold_clocks = all(map(_BARE_CLOCK.fullmatch, numbers))
        self._clock_like: list[str] = []
        self._at_change: list[str] = []
        self._past: list[str] = []
        self._far: list[str] = []

    def read(self, value: Any) -> float:
        moment = read_clock_time(value, self._day_first, self._start.date())
        minutes = self._duration(value) if moment is None else self._until(moment, value)
        if minutes < -LARGEST:
            raise absurd_figure()
        if not 0 <= minutes <= _FAR_MIN:
            (self._past if minutes < 0 else self._far).append(as_text(value))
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
        text = _text(value)
        if isinstance(value, str) and (len(re.findall(r"\d+", text)) > 3 or re.fullmatch(r"0\d{5}(\d\d)?", text)):
            raise not_a_date()
        is_bare_clock = _BARE_CLOCK.fullmatch(text)
        if _WORDED_CLOCK.fullmatch(text) or (is_bare_clock and self._holds_clocks):
            raise clock_or_duration()
        number = read_minutes(value, self._mark)
        if (_SERIAL_DAYS[0] < number < _SERIAL_DAYS[1] and self._bare >= 1 and text[-1].isdigit()) or number > 1e9:
            raise UnreadableError(
                tr("which looks like a date that was saved as a number. Write it as 2024-01-31 14:30.")
            )
        in_daytime = is_bare_clock and int(text.replace(".", "")) >= 600
        if _RATHER_A_DURATION.fullmatch(text) or (in_daytime and self._may_hold_clocks and self._bare == 1):
            self._clock_like.append(as_text(value))
        return read_minutes(value, self._mark, self._bare)

    def warn(self, progress: Progress) -> None:
        """Once for each kind of doubt about the values read so far."""
        clock_like = tr(
            'In "{layer}", field "{field}", these deadlines are read as time from the start: {values}. '
            "If a time of day is meant, write it with its date, as 2024-01-31 14:30."
        )
        at_change = tr(
            'In "{layer}", field "{field}", these deadlines fall in the hour when the clocks change: {values}. '
            "The earliest reading after the start is taken. To be exact, add the offset, such as +01:00."
        )
        past = labelled(
            tr(
                'In "{layer}", field "{field}", these deadlines lie before the start at {start}: {values}. Check '
                "them, and {START_TIME}."
            )
        )
        far = labelled(
            tr(
                'In "{layer}", field "{field}", these deadlines lie more than two days after the start at {start}: '
                "{values}. Check their dates and their unit, and {START_TIME}."
            )
        )
        doubts = (clock_like, self._clock_like), (at_change, self._at_change), (past, self._past), (far, self._far)
        for message, values in doubts:
            if values:
                shown, start = listed([f'"{v}"' for v in dict.fromkeys(values)], 5), f"{self._start:%Y-%m-%d %H:%M}"
                progress.warn(message.format(layer=self._layer, field=self._field, values=shown, start=start))


def _text(value: Any) -> str:
    return folded(value).removeprefix("'")
