"""A plan's unserved incidents back from its UNSERVED layer."""

from __future__ import annotations

from contextlib import suppress
from dataclasses import replace
from typing import Any

import numpy as np

from ...model.parameters import called, labelled
from ...model.plan import XY, Plan, Reason, Unserved
from ...results import schema
from ...support.errors import InputError
from ...support.progress import Progress
from ...support.shapes import POINTS
from ...support.text import tr
from ..formats.wkb import read_parts
from ..local_crs import to_lonlat
from ..positions import require_crs
from ..records import Projector, Record, Source
from ..values.cells import UnreadableError, as_text, folded, read_priority
from ..values.fields import about_row, find_field, listed, read_cell

_NEEDED = ("incident", "reason")
_LAST = 6  # where an unknown priority is sorted


def with_unserved(plan: Plan, source: Source | None, projector: Projector, progress: Progress) -> Plan:
    """The most urgent come first. Warns when they are not as many as the plan recorded."""
    count = plan.record.unserved_count
    if source is None:
        if count:
            message = labelled(
                tr(
                    "The plan leaves {count} incidents unserved, and the export does not show them. Give its "
                    "Unserved layer as {PLAN_UNSERVED}."
                )
            )
            progress.warn(message.format(count=count))
        return plan
    # A load in parts may have been delivered in part only.
    rows = _read(source, {stop.incident for stop in plan.stops if stop.parts == 1}, projector)
    if plan.record.vehicle_count and len(rows) != count:
        message = tr(
            'The plan leaves {count} incidents unserved, but "{layer}" holds {found}. '
            "Clear its filter or selection, and choose layers of the same plan."
        )
        progress.warn(message.format(count=count, layer=source.name, found=len(rows)))
    return replace(plan, unserved=tuple(sorted(rows, key=lambda row: row.priority or _LAST)))


def _read(source: Source, served: set[str], projector: Projector) -> list[Unserved]:
    fields = {name: find_field(source, name) for name in schema.UNSERVED}
    absent = [name for name in _NEEDED if fields[name] is None]
    if absent and source.records:
        message = tr('"{layer}" is not the {output} layer of a plan: it lacks the fields {fields}. Choose that layer.')
        raise InputError(message.format(layer=source.name, output=called("UNSERVED"), fields=listed(absent)))
    own_fields = [field for field in source.fields if field not in fields.values() and folded(field) != "fid"]
    own_names = schema.carried_names(own_fields)
    rows = []
    for record, lonlat in zip(source.records, _positions(source, projector)):
        incident, detail = (as_text(record.values.get(fields[name] or "")) for name in ("incident", "detail"))
        reason = read_cell(source, record, fields["reason"], _read_reason, None)
        if not incident or reason is None:
            problem = tr('has nothing in the field "{field}". Fill it in.')
            raise InputError(about_row(source, record, problem.format(field="reason" if incident else "incident")))
        if incident in served:
            problem = tr('is the incident "{incident}", which this plan serves. Choose layers of the same plan.')
            raise InputError(about_row(source, record, problem.format(incident=incident)))
        own = {name: record.values.get(field) for field, name in own_names.items()}
        priority = _priority(source, record, fields["priority"])
        rows.append(Unserved(incident, reason, detail, fields=own, lonlat=lonlat, priority=priority))
    return rows


def _read_reason(value: Any) -> Reason:
    try:
        return Reason(folded(value))
    except ValueError:
        message = tr("which is not a reason. Enter one of: {reasons}.")
        raise UnreadableError(message.format(reasons=listed([reason.value for reason in Reason]))) from None


def _priority(source: Source, record: Record, field: str | None) -> int | None:
    if field is not None:
        return read_cell(source, record, field, read_priority, None)
    # Release 0.1 saved no priority, but it carried the incident's own field of that name along.
    with suppress(UnreadableError):
        return read_priority(record.values.get(find_field(source, "src_priority") or ""))
    return None


def _positions(source: Source, projector: Projector) -> list[XY | None]:
    """In degrees, since an unserved incident may be too far away for the plan's metric CRS."""
    points = {}
    for place, record in enumerate(source.records):
        try:
            parts = read_parts(record.wkb)
        except ValueError:
            problem = tr("has a geometry that cannot be read. Draw it again.")
            raise InputError(about_row(source, record, problem)) from None
        if any(part.dimension != POINTS for part in parts):
            raise InputError(about_row(source, record, tr("is not a point. Place it where the incident is.")))
        if parts:
            points[place] = parts[0].lines[0][0]
    found: list[XY | None] = [None] * len(source.records)
    if points:
        for place, (lon, lat) in zip(points, to_lonlat(projector, np.array([*points.values()]), require_crs(source))):
            if not (abs(lon) <= 360 and abs(lat) <= 90):
                problem = tr("cannot be repaired or reprojected. Draw it again.")
                raise InputError(about_row(source, source.records[place], problem))
            found[place] = float(lon), float(lat)
    return found
