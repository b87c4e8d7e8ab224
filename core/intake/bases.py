"""The bases, which also fix the metric CRS: no stray incident can move it."""

from __future__ import annotations

import re
from collections.abc import Sequence

import numpy as np

from ..model.request import Base
from ..support.errors import InputError
from ..support.progress import Progress
from ..support.text import tr
from .limits import MOST_BASES, MOST_RADIUS_KM, MOST_VEHICLES, limit_rows
from .local_crs import LocalCrs, apart_km
from .positions import Located, log_notes
from .records import Projector, Record, Source
from .unused_fields import unnamed_field
from .values.cells import as_text, read_count
from .values.fields import about_row, find_field, made_unique, read_cell

_PILOTS = re.compile("(?i)pilot|operators|飞手|飞行员|操縦")


def read_bases(
    source: Source, rows: Sequence[Located], incidents: np.ndarray, projector: Projector, progress: Progress
) -> tuple[list[Base], LocalCrs]:
    """`incidents` are longitudes and latitudes. They only tell which bases belong to the operation."""
    limit_rows(source.name, len(rows), MOST_BASES)
    log_notes(rows, progress)
    fields = [field for field in (find_field(source, "name"), find_field(source, "id")) if field]
    names = made_unique(
        [
            next(filter(None, (as_text(row.record.values.get(field)) for field in fields)), str(number))
            for number, row in enumerate(rows, 1)
        ]
    )
    placed = [(name, row) for name, row in zip(names, rows) if row.lonlat]
    if not placed:
        empty = tr('"{layer}" holds no base. Add a point to it, or clear its filter or selection.')
        raise InputError(rows[0].problem if rows else empty.format(layer=source.name))
    problems = [row.problem for row in rows if row.problem]

    lonlat = np.array([row.lonlat for _, row in placed])
    demand = (apart_km(lonlat[:, None], incidents) <= MOST_RADIUS_KM).sum(axis=1)
    near = (demand > 0) if demand.any() else apart_km(lonlat, lonlat[0]) <= MOST_RADIUS_KM
    near &= apart_km(lonlat, lonlat[demand.argmax()]) <= 5 * MOST_RADIUS_KM
    local_crs = LocalCrs.around(lonlat[near], projector)
    away_km = apart_km(lonlat, np.array(local_crs.centre))
    if away_km[near].max() > MOST_RADIUS_KM:
        message = tr(
            'The bases of "{layer}" lie up to {distance:,.0f} km from their centre, and a plan reaches {limit:g} km '
            "at most. Plan each region on its own."
        )
        raise InputError(message.format(layer=source.name, distance=away_km[near].max(), limit=MOST_RADIUS_KM))
    far = tr("is {distance:,.0f} km from the other bases. Check its position.")
    problems += [
        about_row(source, row.record, far.format(distance=km))
        for (_, row), km in zip(placed, away_km)
        if km > MOST_RADIUS_KM
    ]
    for problem in problems:
        progress.warn(tr("A base is left out. {problem}").format(problem=problem))
    kept = np.flatnonzero(away_km <= MOST_RADIUS_KM)
    local = local_crs.to_local(lonlat[kept]).round(4).tolist()
    pilots = _pilots(source, [placed[index][1].record for index in kept], progress)
    return [Base(placed[index][0], (x, y), own) for index, (x, y), own in zip(kept, local, pilots)], local_crs


def _pilots(source: Source, records: Sequence[Record], progress: Progress) -> list[int | None]:
    """A cell that cannot be read stops the run: more drones than pilots is an unsafe order."""
    field = find_field(source, "pilots")
    counts: list[int | None] = [read_cell(source, record, field, read_count, None) for record in records]
    for record in (record for record, count in zip(records, counts) if count == 0):
        problem = tr(
            'has 0 in the field "{field}", which means no limit. If it has no pilots, give it no drones in the fleet.'
        )
        progress.warn(about_row(source, record, problem.format(field=field)))
    for similar in filter(_PILOTS.search, () if field else source.fields):
        if any(re.fullmatch(r"\d{1,3}", as_text(record.values.get(similar))) for record in records):
            progress.warn(unnamed_field(source, similar, "pilots"))
    return [count and min(count, MOST_VEHICLES) for count in counts]
