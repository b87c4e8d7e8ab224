"""The stops and the unserved incidents as CSV."""

from __future__ import annotations

import csv
import io
from typing import Any

from ..core.intake.local_crs import LocalCrs
from ..core.intake.records import WGS84
from ..core.intake.values.fields import made_unique
from ..core.model.plan import Plan
from ..core.results.tables import OutputTable, stops_table, unserved_table
from .markup import as_plain
from .writing.formulas import guarded


def stops_csv(plan: Plan, local_crs: LocalCrs) -> bytes:
    return _as_csv(stops_table(plan, local_crs, WGS84))


def unserved_csv(plan: Plan, local_crs: LocalCrs) -> bytes:
    """An incident without a position keeps its row, with empty coordinates."""
    return _as_csv(unserved_table(plan, local_crs, WGS84))


def _as_csv(table: OutputTable) -> bytes:
    """With a byte-order mark, without which Excel garbles anything but ASCII."""
    text = io.StringIO()
    writer = csv.writer(text)
    writer.writerow(map(_cell, made_unique(["latitude", "longitude", *table.columns], "_", str.casefold)))
    for row, xy in zip(table.rows, table.shapes):
        position = ["", ""] if xy is None else [f"{xy[0, 1]:.8f}", f"{xy[0, 0]:.8f}"]
        writer.writerow([*position, *map(_cell, row)])
    return text.getvalue().encode("utf-8-sig")


def _cell(value: Any) -> str:
    return as_plain(guarded(value)).replace("\0", "")
