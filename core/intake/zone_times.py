"""When no-fly zones are in force. In any doubt a zone always is, and the doubt is named."""

from __future__ import annotations

import math
import re
from collections.abc import Sequence
from dataclasses import dataclass, replace
from datetime import datetime
from functools import cache, partial
from itertools import product

import numpy as np

from ..model.parameters import labelled
from ..model.plan import XY, Span
from ..model.settings import ZONE_MARGIN_MIN
from ..support.progress import Progress
from ..support.text import tr
from .formats.wkb import read_parts
from .local_crs import to_lonlat
from .positions import require_crs
from .records import Projector, Record, Source
from .unused_times import warn_of_unused_times
from .values.cells import as_text, is_blank
from .values.fields import BadCellError, find_field, key_of, listed
from .values.spans import SpanColumns
from .values.times import BARE_CLOCK, TimeColumn, typed
from .zone_schedules import ALWAYS, SCHEDULE_FIELDS, NotUnderstoodError, Schedule

_FIRST_DAYTIME_CLOCK = 600
_DEGREE_M = 111_000.0
_HAS_TIMES = re.compile(r"(?i)time\W+\d|event\W+(sr|ss|bmct|eect)")
_CUT_CLOCK = re.compile(r"(1?\d|2[0-4])(\.[0-5])?")
_NO_CLOCK = re.compile(r"-\d+|\d*[6-9]\d")


@dataclass(frozen=True)
class ZoneClock:
    start: datetime
    projector: Projector
    uses_schedules: bool = False  # those of ED-269 and ED-318

    def timed(self, source: Source, progress: Progress) -> Source:
        """Gives `in_force` to the zones that are not always in force."""
        columns = SpanColumns(source, self.start, are_zones=True)
        records = []
        without_columns = [record for record in source.records if not columns.is_filled(record)]
        scheduled = iter(self._from_schedules(source, without_columns, progress))
        for record, own in zip(source.records, _from_columns(source, columns, progress)):
            spans = own if columns.is_filled(record) else next(scheduled)
            records.append(record if _is_always(spans) else replace(record, in_force=tuple(spans)))
        warn_of_unused_times(source, [one for one in records if not (one.in_force or columns.is_filled(one))], progress)
        if timed := [(record, record.in_force) for record in records if record.in_force]:
            message = tr('In "{layer}", {count} zones are in force only for a time: {zones}.')
            progress.info(message.format(layer=source.name, count=len(timed), zones=columns.in_words(timed)))
        return replace(source, records=records)

    def _from_schedules(self, source: Source, records: Sequence[Record], progress: Progress) -> list[Sequence[Span]]:
        fields = [field for usual in SCHEDULE_FIELDS if (field := find_field(source, usual))]
        if not self.uses_schedules:
            if any(_HAS_TIMES.search(as_text(record.values.get(field))) for record in records for field in fields):
                message = labelled(
                    tr('In "{layer}", zones have times of their own, but always count, since {ZONE_TIMES} is off.')
                )
                progress.info(message.format(layer=source.name))
            return [ALWAYS] * len(records)
        found: list[Sequence[Span]] = []
        faults: dict[int | str, str] = {}
        for record in records:
            progress.check()
            schedule = Schedule(self.start, cache(partial(_corners, source, record, self.projector)))
            cells = {field: cell for field in fields if not is_blank(cell := record.values.get(field))}
            try:
                found.append(sorted(span for one in cells.items() for span in schedule.spans(*one)) or ALWAYS)
            except NotUnderstoodError as error:
                found.append(ALWAYS)
                faults[record.feature_id] = str(error)
        if faults:
            message = tr(
                'In "{layer}", {count} zones give times that are not understood, such as {times}, so they are always '
                "in force: {features}. If you know when one is, give it from_min and until_min."
            )
            named = {"count": len(faults), "times": next(iter(faults.values())), "features": listed([*faults])}
            progress.warn(message.format(layer=source.name, **named))
        return found


def _corners(source: Source, record: Record, projector: Projector) -> list[XY]:
    """Of the zone's box, in degrees. None if its shape cannot be read, which is named later."""
    try:
        xy = np.vstack([line for part in read_parts(record.wkb) for line in part.lines])
    except ValueError:
        return []
    lonlat = to_lonlat(projector, xy, require_crs(source))
    if not np.isfinite(lonlat).all():
        return []
    radius_deg = max((volume.radius_m for volume in record.volumes), default=0.0) / _DEGREE_M
    reach_deg = radius_deg / np.array([np.cos(np.radians(lonlat[0, 1])), 1])
    box = np.array([lonlat.min(axis=0) - reach_deg, lonlat.max(axis=0) + reach_deg]).round(1)
    return list(dict.fromkeys(product(*box.T.tolist())))


def _is_always(spans: Sequence[Span]) -> bool:
    return any(from_min <= ZONE_MARGIN_MIN and until_min == math.inf for from_min, until_min in spans)


def _from_columns(source: Source, columns: SpanColumns, progress: Progress) -> list[Sequence[Span]]:
    pairs = ((columns.starts, columns.ends), (columns.ends, columns.starts))
    doubtful = [column.field or "" for column, other in pairs if _could_be_clock_times(column, other)]
    keys = set(map(key_of, source.fields))  # beside from_hour, from_min is the minute of that hour
    doubtful += [one.field for one, _ in pairs if one.field and key_of(one.field)[:-3] + "hour" in keys]
    if set(columns.ends.numbers) == {"0"}:  # midnight, or what a program puts in an empty cell
        doubtful.append(columns.ends.field or "")
    found: list[Sequence[Span]] = []
    unsure: list[int | str] = []
    faults: dict[int | str, str] = {}
    for record in source.records:
        progress.check()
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
        fields = listed([f'"{field}"' for field in dict.fromkeys(doubtful)])
        progress.warn(message.format(layer=source.name, fields=fields, features=listed(unsure)))
    columns.warn(progress)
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
