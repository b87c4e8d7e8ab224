"""The places that an analyst offers for a forward base."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from itertools import count
from typing import Any

import numpy as np

from ..model.request import Base
from ..support.progress import Progress
from ..support.text import tr
from .formats.spreadsheet import retabled
from .limits import MOST_BASES, MOST_RADIUS_KM, limit_rows
from .local_crs import LocalCrs, apart_km
from .positions import locate, log_notes
from .records import Source
from .values.cells import as_text, folded
from .values.fields import find_field


def read_sites(
    source: Source, bases: Sequence[Base], options: Mapping[str, Any], local_crs: LocalCrs, progress: Progress
) -> list[Base]:
    """Named like bases, and unlike any of them."""
    source = retabled(source)
    if not source.records:
        message = tr('"{layer}" holds no site, so no forward base is tried. Check its filter and selection.')
        progress.alert(message.format(layer=source.name))
        return []
    rows, _ = locate(source, options, local_crs.projector, named=False)
    limit_rows(source.name, len(rows), MOST_BASES)
    log_notes(rows, progress)
    fields = [field for field in (find_field(source, "name"), find_field(source, "id")) if field]
    taken = {folded(base.name) for base in bases}
    sites = []
    for number, row in enumerate(rows, 1):
        given = next(filter(None, (as_text(row.record.values.get(field)) for field in fields)), "")
        given = given or tr("Site {number}").format(number=number)
        name = next(own for n in count(1) if folded(own := given if n == 1 else f"{given}-{n}") not in taken)
        taken.add(folded(name))
        if row.lonlat is None:
            progress.alert(tr('The site "{site}" is left out. {problem}').format(site=name, problem=row.problem))
        elif (away_km := apart_km(np.array(row.lonlat), np.array(local_crs.centre))) > MOST_RADIUS_KM:
            message = tr('The site "{site}" is left out: it is {distance:,.0f} km from the bases. Check its position.')
            progress.alert(message.format(site=name, distance=away_km))
        else:
            ((x, y),) = local_crs.to_local(np.array([row.lonlat])).round(4).tolist()
            sites.append(Base(name, (x, y)))
    return sites
