"""A column of deadlines. They take no clock time, and one in the past is a doubt."""

from __future__ import annotations

import re
from datetime import datetime
from typing import Any

from ...model.parameters import labelled
from ...support.text import tr
from ..records import Source
from .cells import UnreadableError, as_text, clock_or_duration, read_minutes
from .times import BARE_CLOCK, FAR_MIN, TimeColumn


class Deadlines(TimeColumn):
    def __init__(self, source: Source, field: str | None, start: datetime, mark: str | None, bare: float) -> None:
        super().__init__(source, field, start, mark, bare)
        self._past: list[str] = []

    def read(self, value: Any) -> float:
        minutes = self._minutes(value)
        if not 0 <= minutes <= FAR_MIN:
            (self._past if minutes < 0 else self._far).append(as_text(value))
        return minutes

    def _are_clock_like(self) -> bool:
        return all(BARE_CLOCK.fullmatch(text) for text in self.numbers if re.fullmatch(r"[\d.]+", text))

    def _number(self, value: Any) -> float:
        return read_minutes(value, self._mark)

    def _clock_or_duration(self) -> UnreadableError:
        return clock_or_duration()

    def _doubts(self) -> list[tuple[str, list[str]]]:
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
        return [(clock_like, self._clock_like), (at_change, self._at_change), (past, self._past), (far, self._far)]
