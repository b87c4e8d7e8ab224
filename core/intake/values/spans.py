"""The columns from_min and until_min, which a fleet table and a layer of no-fly zones may have."""

from __future__ import annotations

import math
from collections.abc import Sequence
from datetime import datetime
from typing import Any

from ...model.clock import deadline_at
from ...model.plan import Span
from ...support.progress import Progress
from ...support.text import tr
from ..hazard_names import name_fields, name_in
from ..records import Record, Source
from .cells import UnreadableError, decimal_mark, is_blank
from .dates import read_time_of_day
from .fields import HOURS, all_cells, find_field, listed, read_cell
from .times import TimeColumn, first_after_min, latest_past_min

_MOST_NAMED = 6


class SpanColumns:
    def __init__(self, source: Source, start: datetime, are_zones: bool = False) -> None:
        # An end that comes alone, as news, may have just passed. In doubt a zone stays, and a vehicle goes home.
        self._lately_min = 60.0 if are_zones else 720.0
        self._source = source
        self._start = start
        fields = [find_field(source, usual) for usual in HOURS]
        mark = decimal_mark(all_cells(source)) if any(fields) else None
        self.starts, self.ends = (TimeColumn(source, field, start, mark, is_strict=are_zones) for field in fields)

    def read(self, record: Record) -> Span:
        """An empty cell is an open end. Raises BadCellError."""

        def read_start(value: Any) -> float:
            return self.starts.read_start(value, record.given_min)

        def read_end(value: Any) -> float:
            after_min = from_min if math.isfinite(from_min) else max(record.given_min - self._lately_min, 0.0)
            until_min = self.ends.read_end(value, after_min)
            if until_min <= from_min:
                problem = tr('which is not after its "{field}". Enter a later time, or leave it empty.')
                raise UnreadableError(problem.format(field=self.starts.field))
            return until_min

        from_min = read_cell(self._source, record, self.starts.field, read_start, -math.inf)
        return from_min, read_cell(self._source, record, self.ends.field, read_end, math.inf)

    def is_filled(self, record: Record) -> bool:
        return not all(is_blank(record.values.get(column.field or "")) for column in (self.starts, self.ends))

    def warn(self, progress: Progress) -> None:
        self.starts.warn(progress)
        self.ends.warn(progress)

    def day_before(self, record: Record) -> Span | None:
        """At 21:00, "08:00 to 22:00" means tomorrow, since that start is nearer. Yet today's hours are not over."""
        begins, ends = (
            read_cell(self._source, record, column.field, read_time_of_day, None) for column in (self.starts, self.ends)
        )
        if begins is None or ends is None:
            return None
        from_min = latest_past_min(begins, self._start, record.given_min)
        span = from_min, first_after_min(ends, self._start, from_min)
        return span if span[1] > record.given_min and span != self.read(record) else None

    def in_words(self, rows: Sequence[tuple[Record, Sequence[Span]]]) -> str:
        """For the log."""
        fields = [*name_fields(self._source.fields), find_field(self._source, "id") or ""]
        named = []
        for record, spans in rows[: _MOST_NAMED + 1]:
            shown = [span for span in spans if span[1] > 0] or spans[-1:]
            times = listed([" – ".join(moment_text(self._start, minute) for minute in span) for span in shown], 2)
            named.append(f"{name_in(record, fields) or record.feature_id} ({times})")
        return listed(named, _MOST_NAMED)


def moment_text(start: datetime, minute: float) -> str:
    """The clock time, with its date unless that is the start's."""
    moment = deadline_at(start, minute)
    if moment is None:
        return "…"
    return f"{moment:%H:%M}" if moment.date() == start.date() else f"{moment:%Y-%m-%d %H:%M}"
