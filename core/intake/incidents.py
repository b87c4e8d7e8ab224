"""Incidents from located rows. A row that cannot be read is set aside with its reason, and the others go on."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from datetime import datetime
from functools import partial
from typing import Any

import numpy as np

from ..model.parameters import LARGEST
from ..model.plan import Reason, Unserved
from ..model.request import Incident
from ..results.schema import carried_names
from ..support.progress import Progress
from ..support.text import tr
from .formats.descriptions import described_values
from .limits import MOST_RADIUS_KM
from .local_crs import LocalCrs, apart_km
from .positions import Located, log_notes
from .records import Record, Source
from .unused_fields import warn_of_unused
from .values.cells import KILOGRAMS, MINUTES, as_text, decimal_mark, read_amount, read_needs, read_priority
from .values.deadlines import Deadlines
from .values.field_units import unit_factor
from .values.fields import (
    EARLIEST,
    INCIDENT_FIELDS,
    BadCellError,
    about_row,
    all_cells,
    chosen_field,
    find_field,
    key_of,
    listed,
    made_unique,
    read_cell,
)
from .values.spans import moment_text
from .values.times import TimeColumn

_USUAL_PRIORITY = 3


@dataclass(frozen=True)
class Intake:
    """What a run reads any layer of incidents with."""

    local_crs: LocalCrs
    options: Mapping[str, Any]
    start: datetime
    type_names: Sequence[str]

    def read(
        self, source: Source, rows: Sequence[Located], progress: Progress, names: Sequence[str] | None = None
    ) -> tuple[list[Incident], list[Unserved]]:
        return read_incidents(source, rows, self.local_crs, self.options, self.start, progress, self.type_names, names)


def first_names(rows: Sequence[Located], id_field: str | None) -> list[str]:
    ids = [as_text(row.record.values.get(id_field or "")) for row in rows]
    # Real ids are named first, so that a feature id standing in for a missing one never takes theirs.
    order = sorted(range(len(rows)), key=lambda index: not ids[index])
    names = dict(zip(order, made_unique([ids[i] or str(rows[i].record.feature_id) for i in order])))
    return [names[index] for index in range(len(rows))]


def field_of(source: Source, parameter: str, options: Mapping[str, Any]) -> str | None:
    chosen = options[parameter]
    return chosen_field(source, parameter, chosen) if chosen else find_field(source, INCIDENT_FIELDS[parameter])


def read_incidents(
    source: Source,
    rows: Sequence[Located],
    local_crs: LocalCrs,
    options: Mapping[str, Any],
    start: datetime,
    progress: Progress,
    type_names: Sequence[str] = (),
    names: Sequence[str] | None = None,
) -> tuple[list[Incident], list[Unserved]]:
    fields = _choose_fields(source, options, progress)
    log_notes(rows, progress)
    ids = [as_text(row.record.values.get(fields["id"] or "")) for row in rows]
    names = names or first_names(rows, fields["id"])
    repeats = sum(bool(given) and names[index] != given for index, given in enumerate(ids))
    if repeats:
        progress.info(tr("{count} repeated incident ids got a suffix.").format(count=repeats))

    mark = decimal_mark(all_cells(source))
    carried = carried_names(source.fields)
    kg, service, deadline = (
        unit_factor(source, fields[usual], usual, units, progress)
        for usual, units in (("demand_kg", KILOGRAMS), ("service_min", MINUTES), ("deadline_min", MINUTES))
    )
    deadlines = Deadlines(source, fields["deadline_min"], start, mark, deadline)
    earliest = TimeColumn(source, fields[EARLIEST], start, mark)
    cells: dict[str, tuple[Any, Any]] = {
        "demand_kg": (partial(read_amount, units=KILOGRAMS, mark=mark, bare=kg, most=LARGEST), options["DEMAND"]),
        "service_min": (partial(read_amount, units=MINUTES, mark=mark, bare=service), options["SERVICE_TIME"]),
        "priority": (read_priority, _USUAL_PRIORITY),
        "deadline_min": (deadlines.read, None),
        "needs": (partial(read_needs, type_names=type_names), None),
    }
    lonlat = np.array([row.lonlat or local_crs.centre for row in rows]).reshape(-1, 2)
    centre = np.array(local_crs.centre)
    away_km = apart_km(lonlat, centre)
    local = local_crs.to_local(np.where(away_km[:, None] > MOST_RADIUS_KM, centre, lonlat)).round(4).tolist()
    incidents = []
    rejected = []
    remarks: list[str] = []
    too_late: list[int | str] = []
    for index, row in enumerate(rows):
        name = names[index]
        own = {carried[field]: row.record.values.get(field) for field in source.fields}
        unserved = partial(Unserved, name, fields=own, priority=_priority(source, row.record, fields["priority"]))
        if row.lonlat is None:
            rejected.append(unserved(Reason.BAD_INPUT, row.problem or ""))
        elif away_km[index] > MOST_RADIUS_KM:
            reason, problem = _far_away(lonlat[index], centre)
            rejected.append(unserved(reason, about_row(source, row.record, problem), lonlat=row.lonlat))
        else:
            position = (local[index][0], local[index][1])
            try:
                cells[EARLIEST] = (partial(earliest.read_start, now_min=row.record.given_min), None)
                values = _values(source, row.record, fields, cells, remarks)
                incidents.append(Incident(name, position, fields=own, **values))
                too_late += [row.record.feature_id] if _opens_after_deadline(incidents[-1]) else []
            except BadCellError as error:
                rejected.append(unserved(Reason.BAD_INPUT, str(error), position))
    deadlines.warn(progress)
    earliest.warn(progress)
    if too_late:
        message = tr(
            'In "{layer}", "{field}" lies after "{deadline}" in these features, so they will be late: {features}. '
            "Correct one of the two."
        )
        named = {"field": fields[EARLIEST], "deadline": fields["deadline_min"], "features": listed(too_late)}
        progress.warn(message.format(layer=source.name, **named))
    if waits := [f"{one.name} ({moment_text(start, one.earliest_min)})" for one in incidents if one.earliest_min]:
        message = tr('In "{layer}", the earliest times are: {times}.')
        progress.info(message.format(layer=source.name, times=listed(waits, 6)))
    if remarks:
        message = tr("{count} values in descriptions cannot be read, so the defaults are used. {first}")
        progress.warn(message.format(count=len(remarks), first=remarks[0]))
    if rows and (away_km > MOST_RADIUS_KM).sum() > len(rows) / 2:
        progress.warn(far_layer_warning(source.name))
    return incidents, rejected


def _opens_after_deadline(incident: Incident) -> bool:
    if incident.earliest_min is None or incident.deadline_min is None:
        return False
    return incident.earliest_min > incident.deadline_min


def _values(
    source: Source,
    record: Record,
    fields: Mapping[str, str | None],
    cells: Mapping[str, tuple[Any, Any]],
    remarks: list[str],
) -> dict[str, Any]:
    """A description may say "Needs: water", which is no reason to leave anybody out. A load must be known, though."""
    values = {}
    for usual, (read, default) in cells.items():
        field = fields[usual] or ""
        try:
            values[usual] = read_cell(source, record, fields[usual], read, default)
        except BadCellError as error:
            described = described_values(replace(source, records=[record]), Progress())
            pairs = {(key_of(key), value) for found in described for key, value in found.items()}
            if usual == "demand_kg" or (key_of(field), as_text(record.values[field])) not in pairs:
                raise
            values[usual] = default
            remarks.append(str(error))
    return values


def _priority(source: Source, record: Record, field: str | None) -> int | None:
    """None where the cell cannot be read, or the row's cells may have slipped into other columns."""
    try:
        return None if record.fault else read_cell(source, record, field, read_priority, _USUAL_PRIORITY)
    except BadCellError:
        return None


def far_layer_warning(layer: str) -> str:
    message = tr(
        '"{layer}" lies far from the other layers. Check its CRS, and that latitude and longitude are not swapped.'
    )
    return message.format(layer=layer)


def _far_away(lonlat: np.ndarray, centre: np.ndarray) -> tuple[Reason, str]:
    distance_km = float(apart_km(lonlat, centre))
    if abs(lonlat[0]) <= 90 and apart_km(lonlat[::-1], centre) < min(MOST_RADIUS_KM, distance_km / 4):
        message = tr("is {distance:,.0f} km away: latitude and longitude seem swapped. Swap them back.")
        return Reason.BAD_INPUT, message.format(distance=distance_km)
    message = tr(
        "is {distance:,.0f} km from the bases, and a plan reaches {limit:g} km at most. "
        "Check its position, or plan it from a nearer base."
    )
    return Reason.OUT_OF_RANGE, message.format(distance=distance_km, limit=MOST_RADIUS_KM)


def _choose_fields(source: Source, options: Mapping[str, Any], progress: Progress) -> dict[str, str | None]:
    fields = {usual: field_of(source, parameter, options) for parameter, usual in INCIDENT_FIELDS.items()}
    fields[EARLIEST] = find_field(source, EARLIEST)
    used = ", ".join(f'{usual} = "{field}"' for usual, field in fields.items() if field)
    progress.info(tr("Incident fields used: {fields}.").format(fields=used or tr("none")))
    warn_of_unused(source, fields, progress)
    return fields
