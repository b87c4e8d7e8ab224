"""When an operation first had each clock time. "14:05" then means the same moment at every later update."""

from __future__ import annotations

from collections.abc import Callable, Hashable
from dataclasses import replace

from .records import Record, Source, joined
from .source_changes import cells_of
from .values.cells import UnreadableError
from .values.dates import read_time_of_day
from .values.fields import EARLIEST, HOURS, find_field


def with_given_minutes(source: Source, now_min: float, earlier: Callable[[], Source | None] = lambda: None) -> Source:
    """A row keeps the minute that it had in the `earlier` state of its layer, also if its other cells have changed."""
    layers = source.members or [source]
    clocks = [_clocks(layer) for layer in layers]
    if not any(clock for own in clocks for clock in own):
        return source
    before = earlier()
    old_layers = (before.members or [before]) if before else []
    old = [row for layer in old_layers for row in zip(_clocks(layer), layer.records) if row[0]]
    rows = [row for layer, own in zip(layers, clocks) for row in zip(own, layer.records)]
    given_min = iter(_inherited(rows, old, now_min))
    stamped = [
        replace(layer, records=[replace(record, given_min=next(given_min)) for record in layer.records])
        for layer in layers
    ]
    return joined(source.name, stamped) if len(stamped) > 1 else stamped[0]


def _inherited(rows: list[tuple[str, Record]], old: list[tuple[str, Record]], now_min: float) -> list[float]:
    found: dict[int, float] = {}
    keys: list[Callable[[Record], Hashable]] = [  # the surest first
        lambda record: (record.wkb, cells_of(record)),
        lambda record: record.wkb or cells_of(record),
        lambda record: None,
    ]
    for key in keys:
        free: dict[Hashable, list[tuple[str, Record]]] = {}
        for clock, record in old:
            free.setdefault((clock, key(record)), []).append((clock, record))
        for index, (clock, record) in enumerate(rows):
            if index not in found and (same := free.get((clock, key(record)))):
                found[index] = same.pop(0)[1].given_min
        old = [row for own in free.values() for row in own]
    return [found.get(index, now_min if clock else 0.0) for index, (clock, _) in enumerate(rows)]


def _clocks(layer: Source) -> list[str]:
    """For each record, the clock time that its others are counted from. Empty if it has none."""
    fields = [field for usual in (EARLIEST, *HOURS) if (field := find_field(layer, usual))]
    return [next(filter(None, (_clock(record, field) for field in fields)), "") for record in layer.records]


def _clock(record: Record, field: str) -> str:
    try:
        clock = read_time_of_day(record.values.get(field))
    except UnreadableError:
        return ""
    return "" if clock is None else clock.isoformat()
