"""How a layer differs from what it was when it was last read, and whether it is the same layer at all."""

from __future__ import annotations

from contextlib import suppress

import numpy as np

from ..support.progress import Progress
from ..support.text import tr
from .formats.wkb import read_parts
from .local_crs import apart_km, to_lonlat
from .records import Projector, Record, Source
from .values.cells import as_text, is_blank
from .values.fields import key_of, listed

_ELSEWHERE_KM = 100.0
_SAMPLED = 200


def cells_of(record: Record) -> tuple[tuple[str, str], ...]:
    """What a row says, whatever the file format, the order of the fields and the row's number."""
    cells = ((key_of(field), as_text(value)) for field, value in record.values.items() if not is_blank(value))
    return tuple(sorted(cell for cell in cells if cell[0] != "fid"))


def kept_count(old: Source, new: Source) -> int:
    """Features go by their shapes, and the rows of a table by their cells."""
    present = {record.wkb or cells_of(record) for record in new.records}
    return sum((record.wkb or cells_of(record)) in present for record in old.records)


def is_elsewhere(old: Source, new: Source, projector: Projector) -> bool:
    """Whether it is about another region, or is a table of other things."""
    before = _places(old, projector)
    now = _places(new, projector)
    if len(before) and len(now):
        return bool(apart_km(before[:, None], now).min() > _ELSEWHERE_KM)
    return not set(map(key_of, old.fields)) & set(map(key_of, new.fields))


def _places(source: Source, projector: Projector) -> np.ndarray:
    found = [np.empty((0, 2))]
    for layer in source.members or [source]:
        points = []
        for record in layer.records[:: len(layer.records) // _SAMPLED + 1]:
            with suppress(ValueError):
                points += [part.lines[0][0] for part in read_parts(record.wkb)[:1]]
        if points and layer.crs:
            found.append(to_lonlat(projector, np.array(points), layer.crs))
    places = np.vstack(found)
    return places[np.isfinite(places).all(axis=1)]


def report_changes(old: Source, new: Source, progress: Progress) -> None:
    before = len(old.records)
    now = len(new.records)
    kept = kept_count(old, new)
    named = {"layer": new.name, "before": before, "now": now, "kept": kept}
    if before and not now:
        message = tr(
            '"{layer}" had {before} features and now gives none. Unless that is meant, mend the layer or its filter, '
            "and update again."
        )
        progress.alert(message.format(**named))
    elif 2 * kept < before:
        message = tr(
            '"{layer}" has only {kept} of its {before} features left as they were, and now has {now}. '
            "Check that it is the right layer, and its filter."
        )
        progress.alert(message.format(**named))
    else:
        progress.info(tr('"{layer}" has changed: it had {before} features and now has {now}.').format(**named))
    if now and (gone := [field for field in old.fields if key_of(field) not in {"fid", *map(key_of, new.fields)}]):
        message = tr('"{layer}" no longer has the fields {fields}. Check that the plan can do without them.')
        progress.alert(message.format(layer=new.name, fields=listed(gone)))
