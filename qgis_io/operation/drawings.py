"""The copies of the inputs as layers, for the map. A run reads the exact copies."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import replace
from typing import Any

import numpy as np
from osgeo import ogr, osr
from shapely.geometry import Polygon

from ...core.intake.circles import circle, one_volume_a_record
from ...core.intake.formats.files import HAZARDS
from ...core.intake.local_crs import EARTH_RADIUS_KM, to_lonlat
from ...core.intake.records import WGS84, Record, Source
from ...core.intake.values.fields import made_unique
from ...core.intake.zone_times import ZoneClock
from ...core.model.plan import Plan
from ...core.results.near_zones import spans_text
from ...core.support.progress import Progress
from ..projector import QgisProjector
from ..styles.tips import IN_FORCE
from .package import Package, system_of

_SHAPES = {
    2: ("_polygons", ogr.wkbMultiPolygon),
    1: ("_lines", ogr.wkbMultiLineString),
    0: ("_points", ogr.wkbMultiPoint),
    None: ("", ogr.wkbNone),
}
_RESERVED = ["fid", "geom"]
_MOST_SPANS = 4


def draw(
    package: Package, parameter: str, sources: Sequence[Source], projector: QgisProjector, plan: Plan
) -> list[str]:
    """A layer for each type of geometry, since QGIS draws only one. Returns their names."""
    layers = [layer for source in sources for layer in source.members or [source]]
    if parameter.endswith("NO_FLY"):
        layers = _with_times(layers, plan, projector)
    is_hazard = parameter.removeprefix("NEW_") in HAZARDS
    rows: dict[int | None, list[tuple[Record, ogr.Geometry | None]]] = {}
    for layer in layers:
        drawn = one_volume_a_record(layer, parameter.endswith("NO_FLY"), Progress()) if is_hazard else layer
        for dimension, record, shape in _shapes(drawn, is_hazard, package.system, projector):
            rows.setdefault(dimension, []).append((record, shape))
    fields = list(dict.fromkeys(field for layer in layers for field in layer.fields))
    kinds = [_kind([record.values.get(field) for layer in layers for record in layer.records]) for field in fields]
    columns = dict(zip(made_unique([*_RESERVED, *(field or "_" for field in fields)], "_", str.casefold)[2:], kinds))
    names = []
    for dimension, (suffix, kind) in _SHAPES.items():
        if dimension in rows and (dimension is not None or not is_hazard):
            names.append(f"{'' if parameter.startswith('NEW_') else 'copy_'}{parameter.lower()}{suffix}")
            cells = ((_cells(record, fields, kinds), shape) for record, shape in rows[dimension])
            package.write(names[-1], columns, kind, cells)
    return names


def _with_times(layers: Sequence[Source], plan: Plan, projector: QgisProjector) -> list[Source]:
    """Timed zones gain a field that says when they are in force, as the plan has understood it."""
    clock = ZoneClock(plan.start_time, projector, bool(plan.record.margins.get("ZONE_TIMES")))
    found = []
    for layer in (clock.timed(layer, Progress()) for layer in layers):
        if any(record.in_force for record in layer.records):
            records = [replace(one, values={**one.values, IN_FORCE: _in_words(one, plan)}) for one in layer.records]
            layer = replace(layer, fields=[IN_FORCE, *layer.fields], records=records)
        found.append(layer)
    return found


def _in_words(zone: Record, plan: Plan) -> str | None:
    spans = [span for span in zone.in_force if span[1] > plan.planned_min] or zone.in_force[-1:]
    return spans_text(plan, spans[:_MOST_SPANS]) + " …" * (len(spans) > _MOST_SPANS) or None


def _kind(values: Sequence[Any]) -> type:
    kinds = {type(value) for value in values if value is not None}
    if kinds == {int} and all(abs(value or 0) < 2**63 for value in values):
        return int
    return float if kinds in ({float}, {int, float}) else str


def _cells(record: Record, fields: Sequence[str], kinds: Sequence[type]) -> list[Any]:
    return [None if (value := record.values.get(field)) is None else kind(value) for field, kind in zip(fields, kinds)]


def _shapes(
    source: Source, has_circles: bool, target: osr.SpatialReference, projector: QgisProjector
) -> Iterator[tuple[int | None, Record, ogr.Geometry | None]]:
    system = system_of(projector.crs_of(source.crs).toWkt()) if source.crs else target
    move = None if system.IsSame(target) else osr.CoordinateTransformation(system, target)
    for record in source.records:
        whole: dict[int | None, ogr.Geometry] = {}
        with suppress(RuntimeError):  # the run has named the shapes that cannot be read
            for part in _parts(ogr.CreateGeometryFromWkb(record.wkb) if record.wkb else None):
                if (
                    has_circles
                    and source.crs
                    and not part.GetDimension()
                    and record.volumes
                    and record.volumes[0].radius_m
                ):
                    part = _disc(part, record.volumes[0].radius_m, source.crs, projector)
                part.FlattenTo2D()
                if move is None or not part.Transform(move):
                    dimension = part.GetDimension()
                    whole.setdefault(dimension, ogr.Geometry(_SHAPES[dimension][1])).AddGeometry(part)
        yield from [(dimension, record, shape) for dimension, shape in whole.items()] or [(None, record, None)]


def _parts(shape: ogr.Geometry | None) -> Iterator[ogr.Geometry]:
    if shape is not None and ogr.GT_IsSubClassOf(ogr.GT_Flatten(shape.GetGeometryType()), ogr.wkbGeometryCollection):
        for index in range(shape.GetGeometryCount()):
            yield from _parts(shape.GetGeometryRef(index).Clone())
    elif shape is not None and not shape.IsEmpty():
        yield shape


def _disc(centre: ogr.Geometry, radius_m: float, crs: str, projector: QgisProjector) -> ogr.Geometry:
    """The ring is laid out in degrees, which is true enough to look at and needs no projection for each zone."""
    lonlat = to_lonlat(projector, np.array([centre.GetPoint_2D()]), crs)
    degree_m = np.radians(1000 * EARTH_RADIUS_KM) * np.array([np.cos(np.radians(lonlat[0, 1])), 1])
    ring = projector.transform(lonlat + circle(np.zeros(2), radius_m).lines[0] / degree_m, WGS84, crs)
    return ogr.CreateGeometryFromWkb(Polygon(ring).wkb) if np.isfinite(ring).all() else centre
