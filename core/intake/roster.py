"""Every incident that an operation has known, so that each keeps its name however its layer changes."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Callable, Collection, Hashable, Mapping, Sequence
from dataclasses import dataclass, field
from hashlib import sha256
from itertools import count
from typing import Any, NamedTuple

from .positions import Located
from .source_changes import cells_of
from .values.cells import as_text

SAME_PLACE_M = 25.0  # a position may be corrected by this much and still be the same incident
_DEGREE_M = 111_200.0


class Known(NamedTuple):
    name: str
    given: str  # the id in its row; empty if it has none
    lonlat: tuple[float, float] | None
    cells: str  # a digest of its row
    feature_id: str

    @classmethod
    def of(cls, row: Located, id_field: str | None) -> Known:
        cells = sha256(ascii(cells_of(row.record)).encode()).hexdigest()[:12]
        lonlat = (round(row.lonlat[0], 7), round(row.lonlat[1], 7)) if row.lonlat else None
        return cls("", as_text(row.record.values.get(id_field or "")), lonlat, cells, str(row.record.feature_id))

    def metres_to(self, other: Known) -> float:
        if self.lonlat is None or other.lonlat is None:
            return math.inf
        east = ((self.lonlat[0] - other.lonlat[0] + 180) % 360 - 180) * math.cos(math.radians(self.lonlat[1]))
        return _DEGREE_M * math.hypot(east, self.lonlat[1] - other.lonlat[1])

    def is_copy_of(self, other: Known) -> bool:
        return self.cells == other.cells and (self.lonlat == other.lonlat or self.metres_to(other) < 0.1)


class Batch(NamedTuple):
    """A layer of new incidents. A row without a name says nothing new, or has been overtaken."""

    rows: Sequence[Known]
    options: Mapping[str, Any]  # how its fields are read


@dataclass(frozen=True)
class Roster:
    rows: Sequence[Known] = ()  # of the incident layer, with those that have left it
    batches: Sequence[Batch] = ()
    cancelled: Sequence[str] = ()
    assigned: Mapping[str, str] = field(default_factory=dict)  # vehicles, by incident

    def everyone(self) -> list[Known]:
        return [row for rows in (self.rows, *(batch.rows for batch in self.batches)) for row in rows if row.name]

    def names(self) -> list[str]:
        return list(dict.fromkeys(row.name for row in self.everyone()))

    def plain(self) -> dict[str, Any]:
        return vars(self)

    @classmethod
    def from_plain(cls, plain: Mapping[str, Any]) -> Roster:
        def known(rows: Sequence[Sequence[Any]]) -> list[Known]:
            return [Known(name, given, place and tuple(place), cells, fid) for name, given, place, cells, fid in rows]

        batches = [Batch(known(rows), options) for rows, options in plain["batches"]]
        return cls(known(plain["rows"]), batches, plain["cancelled"], plain["assigned"])


class Matching:
    """Pairs rows with the incidents that they were, one to one. The surest rules are tried first."""

    def __init__(self, rows: Sequence[Known]) -> None:
        self._rows = rows
        self.found: dict[int, Known] = {}

    def by(
        self, known: Sequence[Known], key: Callable[[Known], Hashable], fits: Callable[[Known, Known], bool]
    ) -> None:
        """Of those with the row's key that fit, it takes the nearest."""
        taken = {old.name for old in self.found.values()}
        groups = defaultdict(list)
        for old in known:
            if old.name not in taken:
                groups[key(old)].append(old)
        pairs = [
            (row.metres_to(old), index, place, old)
            for index, row in enumerate(self._rows)
            if index not in self.found
            for place, old in enumerate(groups.get(key(row), ()))
            if fits(row, old)
        ]
        for _, index, _, old in sorted(pairs):
            if index not in self.found and old.name not in taken:
                self.found[index] = old
                taken.add(old.name)


def is_near(row: Known, old: Known) -> bool:
    return row.metres_to(old) <= SAME_PLACE_M


def matched_to_layer(rows: Sequence[Known], roster: Roster, closed: Collection[str]) -> dict[int, Known]:
    """`closed` are served or cancelled. A row is taken for one of those only at its place, or it would be dropped."""
    matching = Matching(rows)
    known = roster.rows
    news = [row for batch in roster.batches for row in batch.rows if row.name]
    movable = [old for old in known if old.name not in closed or old.lonlat is None]
    matching.by(known, lambda one: (one.cells, one.lonlat), lambda row, old: True)
    matching.by(known, lambda one: (one.given, one.lonlat), lambda row, old: row.lonlat is not None)
    matching.by(known, lambda one: one.given, lambda row, old: bool(row.given) and is_near(row, old))
    matching.by(news, lambda one: one.given or one.cells, lambda row, old: bool(row.given) and is_near(row, old))
    matching.by(news, lambda one: one.cells, Known.is_copy_of)
    matching.by(movable, lambda one: one.given, lambda row, old: bool(row.given))
    matching.by([old for old in known if not old.given], lambda one: one.lonlat, lambda row, old: bool(row.lonlat))
    matching.by(known, lambda one: one.cells, Known.is_copy_of)
    matching.by(movable, lambda one: one.cells, is_near)
    matching.by(movable, lambda one: (one.given, one.cells, one.feature_id), lambda row, old: True)
    return matching.found


def free_name(wanted: str, taken: Collection[str]) -> str:
    return next(name for n in count(1) if (name := wanted if n == 1 else f"{wanted}-{n}") not in taken)
