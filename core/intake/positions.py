"""Where each row of a point layer or table is, in longitude and latitude."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from ..support.errors import InputError
from ..support.progress import Progress
from ..support.shapes import POINTS, coordinates
from ..support.text import tr
from .formats.wkb import read_parts, valid_shapes
from .local_crs import to_lonlat
from .records import Projector, Record, Source
from .values.coordinate_columns import geometry_from_columns
from .values.fields import BadCellError, about_row

_MOST_LONGITUDE = 185.0  # a scene across the antimeridian may count on a little past 180


@dataclass(frozen=True)
class Located:
    """One point of a row. It has a position or a problem, and a multipoint row gives several."""

    record: Record
    lonlat: tuple[float, float] | None = None
    problem: str | None = None
    note: str | None = None  # how the position was read, where the table left that open


def log_notes(rows: Sequence[Located], progress: Progress) -> None:
    for note in dict.fromkeys(row.note for row in rows if row.note):
        progress.info(note)


def no_crs(layer: str) -> InputError:
    message = tr('"{layer}" has no CRS. Set it under Layer Properties, Source, or with "Assign projection".')
    return InputError(message.format(layer=layer))


def require_crs(source: Source) -> str:
    if source.crs is None:
        raise no_crs(source.name)
    return source.crs


def locate(source: Source, options: Mapping[str, Any], projector: Projector, named: bool) -> tuple[list[Located], str]:
    """The points of a source, and its CRS. With `named`, X_FIELD and Y_FIELD must be among its fields."""
    has_geometry = any(record.wkb for record in source.records)
    crs, wkb_of, note = (
        (require_crs(source), None, None) if has_geometry else geometry_from_columns(source, options, projector, named)
    )
    found = []
    for record in source.records:
        try:
            problem = record.fault or tr("has no position. Give it one.")
            points = [] if record.fault else _points(wkb_of(record) if wkb_of else record.wkb)
        except BadCellError as error:
            found.append(Located(record, problem=str(error)))
            continue
        except ValueError:
            points = []
            problem = tr("has a geometry that cannot be read. Draw it again.")
        found += [Located(record, xy) for xy in points] or [Located(record, None, about_row(source, record, problem))]
    placed = [index for index, one in enumerate(found) if one.lonlat]
    lonlats = to_lonlat(projector, np.array([found[index].lonlat for index in placed]), crs).tolist()
    in_degrees = projector.is_geographic(crs)
    for index, (lon, lat) in zip(placed, lonlats):
        x, y = found[index].lonlat or (lon, lat)
        if in_degrees and not (abs(x) <= _MOST_LONGITUDE and abs(y) <= 90):
            lon, lat = x, y  # PROJ would wrap these round the globe
        problem = _doubt(x, y, lon, lat)
        described = about_row(source, found[index].record, problem) if problem else None
        found[index] = replace(found[index], lonlat=None if problem else (lon, lat), problem=described, note=note)
    return found, crs


def _doubt(x: float, y: float, lon: float, lat: float) -> str:
    if x == y == 0:
        return tr("is at 0, 0, which stands for a missing position. Give it its real one.")
    if abs(lon) <= 90 < abs(lat) <= 180:
        return tr("has latitude {lat:g}: latitude and longitude seem swapped. Swap them back.").format(lat=lat)
    if not (abs(lon) <= _MOST_LONGITUDE and abs(lat) <= 90):
        message = tr("is at {x:.10g}, {y:.10g}, which is not on Earth in its CRS. Correct the position or the CRS.")
        return message.format(x=x, y=y)
    return ""


def _points(wkb: bytes | None) -> list[tuple[float, float]]:
    """Each point of a multipoint; for anything else, one point on its largest part."""
    parts = read_parts(wkb)
    if all(part.dimension == POINTS for part in parts):
        return [(float(part.lines[0][0, 0]), float(part.lines[0][0, 1])) for part in parts]
    if not all(np.isfinite(line).all() for part in parts for line in part.lines):
        raise ValueError("a coordinate is not finite")
    largest = max((shape for part in parts for shape in valid_shapes(part)), key=lambda s: (s.area, s.length))
    is_line = largest.geom_type == "LineString"
    x, y = coordinates(largest.interpolate(0.5, normalized=True) if is_line else largest.representative_point())[0]
    return [(float(x), float(y))]
