"""Incidents from located rows. A row that cannot be read is set aside with its reason, and the others go on."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from datetime import datetime
from functools import partial
from typing import Any

import numpy as np

from ..model.mission import Incident
from ..model.plan import Reason, Unserved
from ..progress import Progress
from ..schema import carried_names
from ..text import tr
from .dates import day_comes_first, read_deadline
from .fields import (
    INCIDENT_FIELDS,
    BadCellError,
    about_row,
    all_cells,
    chosen_field,
    find_field,
    look_alike,
    made_unique,
    read_cell,
)
from .frame import Frame, apart_km
from .limits import MOST_RADIUS_KM
from .positions import Located
from .records import Source
from .values import KILOGRAMS, MINUTES, as_text, decimal_mark, read_amount, read_needs, read_priority


def read_incidents(
    source: Source,
    rows: Sequence[Located],
    frame: Frame,
    options: Mapping[str, Any],
    start: datetime,
    progress: Progress,
) -> tuple[list[Incident], list[Unserved]]:
    fields = _choose_fields(source, options, progress)
    ids = [as_text(row.record.values.get(fields["id"] or "")) for row in rows]
    # Real ids are named first, so that a feature id standing in for a missing one never takes theirs.
    order = sorted(range(len(rows)), key=lambda index: not ids[index])
    names = dict(zip(order, made_unique([ids[i] or str(rows[i].record.feature_id) for i in order])))
    repeats = sum(bool(given) and names[index] != given for index, given in enumerate(ids))
    if repeats:
        progress.info(tr("{count} repeated incident ids got a suffix.").format(count=repeats))

    mark, carried = decimal_mark(all_cells(source)), carried_names(source.fields)
    day_first = day_comes_first(record.values.get(fields["deadline_min"] or "") for record in source.records)
    cells: dict[str, tuple[Any, Any]] = {
        "demand_kg": (partial(read_amount, units=KILOGRAMS, mark=mark), options["DEMAND"]),
        "service_min": (partial(read_amount, units=MINUTES, mark=mark), options["SERVICE_TIME"]),
        "priority": (read_priority, 3),
        "deadline_min": (partial(read_deadline, start=start, mark=mark, day_first=day_first), None),
        "needs": (read_needs, None),
    }
    lonlat, centre = np.array([row.lonlat or frame.centre for row in rows]).reshape(-1, 2), np.array(frame.centre)
    away_km = apart_km(lonlat, centre)
    local = frame.to_local(np.where(away_km[:, None] > MOST_RADIUS_KM, centre, lonlat)).round(4).tolist()
    incidents, rejected = [], []
    for index, row in enumerate(rows):
        name, own = names[index], {carried[field]: row.record.values.get(field) for field in source.fields}
        if row.lonlat is None:
            rejected.append(Unserved(name, Reason.BAD_INPUT, row.problem or "", None, own))
        elif away_km[index] > MOST_RADIUS_KM:
            reason, problem = _far_away(lonlat[index], centre)
            rejected.append(Unserved(name, reason, about_row(source, row.record, problem), None, own, row.lonlat))
        else:
            position = (local[index][0], local[index][1])
            try:
                values = {usual: read_cell(source, row.record, fields[usual], *how) for usual, how in cells.items()}
                incidents.append(Incident(name, position, fields=own, **values))
            except BadCellError as error:
                rejected.append(Unserved(name, Reason.BAD_INPUT, str(error), position, own))
    if rows and (away_km > MOST_RADIUS_KM).sum() > len(rows) / 2:
        progress.warn(far_layer_warning(source.name))
    return incidents, rejected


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
    fields = {
        usual: chosen_field(source, parameter, options[parameter]) if options[parameter] else find_field(source, usual)
        for parameter, usual in INCIDENT_FIELDS.items()
    }
    used = ", ".join(f'{usual} = "{field}"' for usual, field in fields.items() if field)
    progress.info(tr("Incident fields used: {fields}.").format(fields=used or tr("none")))
    for parameter, usual in INCIDENT_FIELDS.items():
        similar = None if fields[usual] or usual == "id" else look_alike(source, usual, fields.values())
        if similar:
            message = tr('The field "{field}" of "{layer}" is not used. If it holds {usual}, choose it as {parameter}.')
            progress.warn(message.format(field=similar, layer=source.name, usual=usual, parameter=parameter))
    return fields
