"""The hours of each fleet row. They are hard limits, so a doubtful one stops the run."""

from __future__ import annotations

import math
from datetime import datetime

from ..model.parameters import labelled
from ..model.plan import Span
from ..support.progress import Progress
from ..support.text import tr
from .records import Source
from .values.cells import as_text
from .values.fields import about_row
from .values.spans import SpanColumns


def read_hours(source: Source, start: datetime, progress: Progress) -> list[Span]:
    """For each record."""
    columns = SpanColumns(source, start)
    hours = []
    for record in source.records:
        from_min, until_min = columns.read(record)
        if until_min <= 0:
            problem = labelled(
                tr(
                    'has "{value}" in the field "{field}", which is not after the start at {start}, so its vehicles '
                    "have no time. Enter a later time, or leave it empty, and check {START_TIME}."
                )
            )
            field = columns.ends.field or ""
            named = {"value": as_text(record.values[field]), "field": field, "start": f"{start:%Y-%m-%d %H:%M}"}
            progress.warn(about_row(source, record, problem.format(**named)))
        elif columns.day_before(record):
            problem = tr(
                'has "{value}" in the field "{field}", and the nearest such time is still to come, so its vehicles '
                "wait for it. If they are on duty now, empty that cell."
            )
            field = columns.starts.field or ""
            progress.warn(about_row(source, record, problem.format(value=as_text(record.values[field]), field=field)))
        hours.append((max(from_min, 0.0), until_min))
    columns.warn(progress)
    spans = [(record, span) for record, span in zip(source.records, hours) if span != (0.0, math.inf)]
    if spans:
        message = tr('In "{layer}", the hours are: {hours}.')
        progress.info(message.format(layer=source.name, hours=columns.in_words([(one, [span]) for one, span in spans])))
    return hours
