"""Fields of a hazard that look like its times and are not used. Its features then always count."""

from __future__ import annotations

import re
from collections.abc import Sequence
from typing import Any

from ..support.progress import Progress
from ..support.text import tr
from .records import Record, Source
from .values.cells import UnreadableError, is_blank
from .values.dates import read_clock_time, read_time_of_day
from .values.fields import HOURS, find_field, key_of, listed, split_words
from .values.times import typed

_EDGE = r"from|to|until|till|start|end|begin"
_WORD = re.compile(rf"(valid|active|time|date)?({_EDGE})s?(time|date|datetime)?|expir\w*|effective|desde|hasta|von|bis")
_IN_MINUTES = re.compile(rf"({_EDGE})(min|mins|minutes?|h|hours?|time)|until")


def warn_of_unused_times(source: Source, untimed: Sequence[Record], progress: Progress) -> None:
    """For no-fly zones. A field such as "start" or "to" may mean anything, so it never lifts one."""
    used = [find_field(source, usual) for usual in HOURS]
    named = [field for field in source.fields if field not in used and any(map(_WORD.fullmatch, split_words(field)))]
    if found := [field for field in named if any(_is_time(field, record.values.get(field)) for record in untimed)]:
        message = tr(
            'In "{layer}", the times in {fields} are not used, so those zones are always in force. '
            "To use them, name the fields from_min and until_min."
        )
        progress.warn(message.format(layer=source.name, fields=listed([f'"{field}"' for field in found])))


def warn_of_timed_obstacles(source: Source, progress: Progress) -> None:
    """For damage and barriers."""
    fields = [field for usual in HOURS if (field := find_field(source, usual))]
    if found := [field for field in fields if not all(is_blank(record.values.get(field)) for record in source.records)]:
        message = tr(
            'In "{layer}", the times in {fields} are not used, so its features are always avoided. '
            "Only no-fly zones can have times."
        )
        progress.warn(message.format(layer=source.name, fields=listed([f'"{field}"' for field in found])))


def _is_time(field: str, value: Any) -> bool:
    if _IN_MINUTES.fullmatch(key_of(field)) and re.search(r"\d", typed(value)):
        return True
    try:
        return read_time_of_day(value) is not None or read_clock_time(value, day_first=True) is not None
    except UnreadableError:
        return True
