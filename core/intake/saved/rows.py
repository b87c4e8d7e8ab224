"""The cells and shapes of a saved layer, with messages that name the row."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import Any

import numpy as np

from ...model.parameters import called
from ...results import schema
from ...support.errors import InputError
from ...support.shapes import LINES, POINTS
from ...support.text import tr
from ..formats.wkb import read_parts
from ..local_crs import DRAWING_TOLERANCE_M, LocalCrs
from ..positions import require_crs
from ..records import Record, Source
from ..values.cells import as_text
from ..values.fields import about_row, find_field, listed, read_cell

NEEDED = object()


class Rows:
    def __init__(self, source: Source, columns: schema.Columns, needed: Sequence[str], output: str) -> None:
        self.source = source
        self.fields = {name: find_field(source, name) for name in columns}
        absent = [name for name in needed if self.fields[name] is None]
        if absent and (source.fields or source.records):
            message = tr(
                '"{layer}" is not the {output} layer of a plan: it lacks the fields {fields}. Choose that layer.'
            )
            raise InputError(message.format(layer=source.name, output=called(output), fields=listed(absent)))

    def get(self, record: Record, name: str, read: Callable[[Any], Any], default: Any = NEEDED) -> Any:
        if read is as_text:  # an incident may well be called "none"
            value = as_text(record.values.get(self.fields[name] or "")) or default
        else:
            value = read_cell(self.source, record, self.fields[name], read, default)
        if value is NEEDED:
            raise self.fault(record, tr('has nothing in the field "{field}". Fill it in.').format(field=name))
        return value

    def fault(self, record: Record, problem: str) -> InputError:
        return InputError(about_row(self.source, record, problem))

    def lost_its_track(self, record: Record) -> InputError:
        problem = tr(
            "has lost the Z or M values that give its heights and minutes. "
            "Use a copy of the plan in a format that holds both, such as GeoPackage, or plan again."
        )
        return self.fault(record, problem)

    def points(self, record: Record, dimension: int) -> np.ndarray:
        """A line comes with Z and M, which are NaN where it has none."""
        try:
            parts = read_parts(record.wkb, with_zm=dimension == LINES)
        except ValueError:
            parts = []
        if dimension == LINES and self.source.crs is None and not parts and self.get(record, "timed", as_text, ""):
            raise self.lost_its_track(record)  # saved as a plain table
        if not parts or any(part.dimension != dimension for part in parts):
            wanted = (
                tr("is not a line. Draw its route.") if dimension == LINES else tr("is not a point. Place its stop.")
            )
            raise self.fault(record, wanted)
        xy = np.concatenate([part.lines[0] for part in parts])
        return xy[:1] if dimension == POINTS else xy if len(xy) > 1 else xy[[0, 0]]

    def in_metres(self, local_crs: LocalCrs, dimension: int) -> list[np.ndarray]:
        records = self.source.records
        lines = [self.points(record, dimension) for record in records]
        # The vertices that were added for drawing are enough, unless the line was edited.
        moved = local_crs.lines_to_local(lines, require_crs(self.source), 3 * DRAWING_TOLERANCE_M) if lines else []
        for record, line in zip(records, moved):
            if not np.isfinite(line[:, :2]).all():
                raise self.fault(record, tr("cannot be repaired or reprojected. Draw it again."))
        return moved
