"""When no-fly zones are in force. In any doubt a zone always is, and the doubt is named."""

from __future__ import annotations

import math
import re
from collections.abc import Sequence
from dataclasses import dataclass, replace
from datetime import datetime

from ..model.plan import Span
from ..model.settings import ZONE_MARGIN_MIN
from ..support.progress import Progress
from ..support.text import tr
from .records import Record, Source
from .values.fields import BadCellError, listed
from .values.spans import SpanColumns
from .values.times import BARE_CLOCK, TimeColumn, typed

ALWAYS = ((-math.inf, math.inf),)
_FIRST_DAYTIME_CLOCK = 600
_CUT_CLOCK = re.compile(r"(1?\d|2[0-4])(\.[0-5])?")
_NO_CLOCK = re.compile(r"-\d+|\d*[6-9]\d")


@dataclass(frozen=True)
class ZoneClock:
    start: datetime

    def timed(self, source: Source, progress: Progress) -> Source:
        """Gives `in_force` to the zones that are not always in force."""
        columns = SpanColumns(source, self.start)
        records = []
        for record, spans in zip(source.records, _from_columns(source, columns, progress)):
            progress.check()
            records.append(record if _is_always(spans) else replace(record, in_force=tuple(spans)))
        if timed := [(record, record.in_force) for record in records if record.in_force]:
            message = tr('In "{layer}", {count} zones are in force only for a time: {zones}.')
            progress.info(message.format(layer=source.name, count=len(timed), zones=columns.in_words(timed)))
        return replace(source, records=records)


def _is_always(spans: Sequence[Span]) -> bool:
    return any(from_min <= ZONE_MARGIN_MIN and until_min == math.inf for from_min, until_min in spans)


def _from_columns(source: Source, columns: SpanColumns, progress: Progress) -> list[Sequence[Span]]:
    pairs = ((columns.starts, columns.ends), (columns.ends, columns.starts))
    doubtful = [column.field or "" for column, other in pairs if _could_be_clock_times(column, other)]
    found: list[Sequence[Span]] = []
    unsure: list[int | str] = []
    faults: dict[int | str, str] = {}
    for record in source.records:
        spans: Sequence[Span] = ALWAYS
        if any(_is_number(record, field) for field in doubtful):
            unsure.append(record.feature_id)
        else:
            try:
                spans = [span for span in (columns.day_before(record), columns.read(record)) if span]
            except BadCellError as error:
                faults[record.feature_id] = str(error)
        found.append(spans)
    if unsure:
        message = tr(
            'In "{layer}", the numbers in {fields} could be minutes or times of day, so these zones are always in '
            "force: {features}. Write them as 14:05, or as 90 min."
        )
        fields = listed([f'"{field}"' for field in doubtful])
        progress.warn(message.format(layer=source.name, fields=fields, features=listed(unsure)))
    if faults:
        message = tr("These zones are always in force, because their times cannot be used: {features}. {first}")
        progress.warn(message.format(features=listed([*faults]), first=next(iter(faults.values()))))
    return found


def _is_number(record: Record, field: str) -> bool:
    return bool(re.fullmatch(r"[\d.,]+", typed(record.values.get(field))))


def _could_be_clock_times(column: TimeColumn, other: TimeColumn) -> bool:
    """Such as 905, 14.05, or 0.59, which is 14:10 in a spreadsheet. 35 is not, though it might be 00:35."""
    numbers = [text.replace(",", ".") for text in column.numbers if text != "0"]
    if numbers and all(re.fullmatch(r"0\.\d+", text) for text in numbers):
        return True
    clocks = [text for text in numbers if BARE_CLOCK.fullmatch(text)]
    has_dots = any("." in text for text in clocks)  # then 14.30 has become 14.3, and 15.00 has become 15
    if not clocks or not all(text in clocks or (has_dots and _CUT_CLOCK.fullmatch(text)) for text in numbers):
        return False
    # From 60 until 120 is minutes: no clock shows the one, and the other would be in the small hours.
    is_daytime = any(int(text.replace(".", "")) >= _FIRST_DAYTIME_CLOCK for text in clocks)
    return is_daytime or not any(_NO_CLOCK.fullmatch(text) for text in other.numbers)
