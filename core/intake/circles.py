"""Obstacles given as a point and a radius."""

from __future__ import annotations

import math
import re
from dataclasses import replace
from typing import Any

import numpy as np

from ..support.progress import Progress
from ..support.shapes import POINTS, POLYGONS
from ..support.text import tr
from .formats.wkb import Part, read_parts
from .local_crs import EARTH_RADIUS_KM
from .records import Record, Source, Volume
from .values.cells import UnreadableError, as_text, decimal_mark, read_amount
from .values.fields import listed, read_cell, words_of
from .zones import is_drone_zone

MOST_RADIUS_M = 1_000_000.0
_METRES = {
    **dict.fromkeys(("m", "metre", "metres", "meter", "meters", "metros"), 1.0),
    **dict.fromkeys(("km", "kilometres", "kilometers"), 1000.0),
    **dict.fromkeys(("ft", "feet"), 0.3048),
    **dict.fromkeys(("nm", "nmi"), 1852.0),
    **dict.fromkeys(("mi", "mile", "miles"), 1609.344),
}
_RADIUS_WORDS = {"radius", "rayon", "半径"}
_RADIUS_WORDS_WITH_A_UNIT = {"radio", "raggio", "raio", "rad", "r", "buffer"}  # alone, these mean other things
_BULGE_M, _BULGE_SHARE = 0.25, 0.0005  # how far the corners of a circle's polygon may stick out


def circle(centre: np.ndarray, radius_m: float) -> Part:
    """A polygon in the local frame that holds the whole circle."""
    scale = 1 + ((math.hypot(*centre) + radius_m) / (2000 * EARTH_RADIUS_KM)) ** 2
    bulge_m = max(_BULGE_M, _BULGE_SHARE * radius_m)
    count = max(8, math.ceil(math.pi / math.acos(radius_m / (radius_m + bulge_m))))
    angles = 2 * math.pi / count * (np.arange(count + 1) % count)
    reach_m = radius_m * scale / math.cos(math.pi / count)
    return Part(POLYGONS, [centre + reach_m * np.c_[np.cos(angles), np.sin(angles)]])


def one_volume_a_record(source: Source, progress: Progress) -> Source:
    """Splits zones into their volumes, and gives each point the radius that its fields name."""
    units = {field: unit for field in source.fields if (unit := _unit_of(field)) is not None}
    mark = decimal_mark(record.values.get(field) for record in source.records for field in units)
    records, bare, guessed = [], [], set()
    for record in source.records:
        progress.check()
        if not (record.volumes or units or is_drone_zone(record)):
            records.append(record)
            continue
        for volume in record.volumes or [Volume(record.wkb)]:
            if not volume.radius_m and _holds_points(volume):
                radii_m = {field: _radius_m(source, record, field, unit, mark) for field, unit in units.items()}
                guessed |= {f for f in units if radii_m[f] and not units[f] and _lacks_unit(record.values[f])}
                volume = replace(volume, radius_m=max(radii_m.values(), default=0.0))
                bare += [record.feature_id] if not volume.radius_m and (units or is_drone_zone(record)) else []
            records.append(replace(record, wkb=volume.wkb, volumes=[volume]))
    if count := sum(bool(record.volumes and record.volumes[0].radius_m) for record in records):
        message = tr('In "{layer}", {count} points have a radius, and count as circles.')
        progress.info(message.format(layer=source.name, count=count))
    for field in sorted(guessed):
        message = tr('In "{layer}", the field "{field}" is taken as a radius in metres. Name it radius_m or radius_km.')
        progress.warn(message.format(layer=source.name, field=field))
    if bare:
        message = tr(
            'In "{layer}", {count} points have no radius, so only the clearance is kept from them: {features}. '
            "Give each a radius_m, or give the zone file itself."
        )
        progress.warn(message.format(layer=source.name, count=len(bare), features=listed(bare)))
    return replace(source, records=records)


def _unit_of(field: str) -> str | None:
    """The unit that the name of a radius field gives: empty if it gives none, and None for any other field."""
    words = words_of(re.sub(r"(?<=[a-z])(?=[A-Z])", " ", field))
    words = [piece for word in words for piece in re.split(r"(radius)", word) if piece]
    unit = next((word for word in reversed(words) if word in _METRES), "")
    is_radius = _RADIUS_WORDS & set(words) or (unit and len(words) == 2 and words[0] in _RADIUS_WORDS_WITH_A_UNIT)
    return unit if is_radius and not {"unit", "units", "uom", "type"} & set(words) else None


def _holds_points(volume: Volume) -> bool:
    try:
        return any(part.dimension == POINTS for part in read_parts(volume.wkb))
    except ValueError:
        return False  # named when its shape is read


def _lacks_unit(value: Any) -> bool:
    return not as_text(value)[-1:].isalpha()


def _radius_m(source: Source, record: Record, field: str, unit: str, mark: str | None) -> float:
    unit_m = _METRES.get(unit, 1.0)

    def read(value: Any) -> float:
        radius_m = unit_m * read_amount(value, {word: metres / unit_m for word, metres in _METRES.items()}, mark)
        if radius_m > MOST_RADIUS_M:
            raise UnreadableError(tr("which is more than 1,000 km. Check the unit."))
        return radius_m

    return read_cell(source, record, field, read, 0.0)
