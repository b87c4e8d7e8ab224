"""The shapes of a layer, valid and in the metric CRS. None is dropped without a word."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from functools import partial
from hashlib import sha256
from typing import NamedTuple

import numpy as np
from shapely.errors import ShapelyError
from shapely.geometry import Point, box
from shapely.geometry.base import BaseGeometry

from ..model.request import Feature
from ..support.arrays import norm
from ..support.errors import InputError
from ..support.memory import SPACES
from ..support.progress import Progress
from ..support.shapes import LINES, POINTS, bounds_of_lines
from ..support.text import tr
from .circles import circle, one_volume_a_record, warn_of_unused_radii
from .formats.wkb import Part, read_parts, valid_shapes
from .hazard_names import name_fields, name_in
from .incidents import far_layer_warning
from .limits import MOST_RADIUS_KM, limit_vertices
from .local_crs import DRAWING_TOLERANCE_M, LocalCrs, apart_km, to_lonlat
from .positions import require_crs
from .records import Record, Source, Volume
from .values.fields import about_row, find_field, listed

_CLIP_BEYOND_KM = 3000.0  # the projection tears at the far side of the Earth
_FAR_M = 50_000.0
_RECORDS_AT_ONCE = 2000
_PROBES = 8


class _Batch(NamedTuple):
    features: list[tuple[int, Feature]]  # each with the place of its record
    without_shape: list[int | str]
    vertices: int
    bounds: np.ndarray  # of each part


class FeatureReader:
    """`places` are the bases and incidents in metres: a layer far from all of them probably has the wrong CRS."""

    def __init__(self, local_crs: LocalCrs, places: np.ndarray, progress: Progress) -> None:
        self._local_crs = local_crs
        self._progress = progress
        self._vertices = 0
        self._window = np.r_[places.min(axis=0), places.max(axis=0)]

    def read(self, source: Source) -> tuple[Feature, ...]:
        return tuple(feature for _, feature in self.by_record(source))

    def hazards(self, source: Source, are_zones: bool, progress: Progress) -> tuple[Feature, ...]:
        """With their circles, names and heights. `progress` is told of doubts about radii."""
        found = self.by_record(one_volume_a_record(source, are_zones, progress), has_circles=True)
        warn_of_unused_radii(source, found, progress)
        fields = name_fields(source.fields)
        with_id = [*fields, find_field(source, "id") or ""]  # crews must tell timed zones apart, by ear too
        return tuple(_described(feature, record, with_id if record.in_force else fields) for record, feature in found)

    def by_record(self, source: Source, has_circles: bool = False) -> list[tuple[Record, Feature]]:
        if source.records and not source.crs and not any(record.wkb for record in source.records):
            message = tr(
                '"{layer}" is a table without geometry. Make a layer of it with "Create points layer from table".'
            )
            raise InputError(message.format(layer=source.name))
        features: list[tuple[Record, Feature]] = []
        without_shape: list[int | str] = []
        is_near = False
        for first in range(0, len(source.records), _RECORDS_AT_ONCE):
            self._progress.check()
            records = source.records[first : first + _RECORDS_AT_ONCE]
            read = partial(self._batch, source, records, has_circles)
            batch = SPACES.recall((self._key(source, records), has_circles), read, _bytes_in)
            self._vertices += batch.vertices
            limit_vertices(source.name, self._vertices)
            features += [(records[place], feature) for place, feature in batch.features]
            without_shape += batch.without_shape
            is_near = is_near or self._is_near(batch.bounds)
        if without_shape:
            message = tr('In "{layer}", {count} features have no geometry, so the plan cannot heed them: {features}.')
            self._progress.warn(
                message.format(layer=source.name, count=len(without_shape), features=listed(without_shape))
            )
        if len(without_shape) < len(source.records) and not is_near:
            self._progress.warn(far_layer_warning(source.name))
        return features

    def _key(self, source: Source, records: Sequence[Record]) -> tuple:
        """All that the shapes depend on. A few points are moved, since a project may choose another datum shift."""
        probes = [part for one in records[:: len(records) // _PROBES + 1] for part in self._parts(source, one)[:1]]
        xy = np.array([part.lines[0][0] for part in probes])
        moved = self._local_crs.to_local(xy, require_crs(source)).tobytes() if probes else object()
        shapes = sha256(b"".join(record.wkb or b"" for record in records)).digest()
        rows = tuple((str(one.feature_id), len(one.wkb or b""), *(v.radius_m for v in one.volumes)) for one in records)
        return source.name, source.crs, self._local_crs.centre, moved, shapes, rows

    def _batch(self, source: Source, records: Sequence[Record], has_circles: bool) -> _Batch:
        parts = [self._parts(source, record) for record in records]
        owned = [(record, part) for record, own in zip(records, parts) for part in own]
        vertices = sum(len(line) for _, part in owned for line in part.lines)
        limit_vertices(source.name, self._vertices + vertices)
        place_of = {id(record): place for place, record in enumerate(records)}
        features = []
        outlines = []
        for record, part in self._to_local(source, owned):
            self._progress.check()
            if has_circles and part.dimension == POINTS and record.volumes and record.volumes[0].radius_m:
                part = circle(part.lines[0][0], record.volumes[0].radius_m)
            outlines.append(part.lines[0])
            features += [(place_of[id(record)], feature) for feature in self._features(source, record, part)]
        without_shape = [record.feature_id for record, own in zip(records, parts) if not own]
        return _Batch(features, without_shape, vertices, bounds_of_lines(outlines))

    def _is_near(self, bounds: np.ndarray) -> bool:
        gaps_m = np.maximum(bounds[:, :2] - self._window[2:], self._window[:2] - bounds[:, 2:])
        return bool((norm(np.maximum(gaps_m, 0)) < _FAR_M).any())

    @staticmethod
    def _parts(source: Source, record: Record) -> list[Part]:
        try:
            return read_parts(record.wkb)
        except ValueError:
            raise InputError(
                about_row(source, record, tr("has a geometry that cannot be read. Draw it again."))
            ) from None

    @staticmethod
    def _features(source: Source, record: Record, part: Part) -> list[Feature]:
        try:
            shapes = valid_shapes(part) if all(np.isfinite(line).all() for line in part.lines) else []
        except (ShapelyError, ValueError):
            shapes = []
        if not shapes:
            raise InputError(about_row(source, record, tr("cannot be repaired or reprojected. Draw it again.")))
        return [Feature(shape, source.name, str(record.feature_id)) for shape in shapes]

    def _to_local(self, source: Source, owned: list[tuple[Record, Part]]) -> list[tuple[Record, Part]]:
        if not owned:
            return []
        local_crs = self._local_crs
        crs = require_crs(source)
        owner = np.repeat(np.arange(len(owned)), [sum(map(len, part.lines)) for _, part in owned])
        xy = np.concatenate([line for _, part in owned for line in part.lines])
        lonlat = to_lonlat(local_crs.projector, xy, crs)
        for index in np.flatnonzero(~(np.abs(lonlat) <= (360, 90 + 1e-6)).all(axis=1))[:1]:
            problem = tr("is at {x:.10g}, {y:.10g}, which is not on Earth in its CRS. Correct the position or the CRS.")
            raise InputError(about_row(source, owned[owner[index]][0], problem.format(x=xy[index, 0], y=xy[index, 1])))
        vast = set(owner[apart_km(lonlat, np.array(local_crs.centre)) > _CLIP_BEYOND_KM].tolist())
        if vast:
            clipped = self._clipped([owned[index] for index in sorted(vast)], crs)
            owned = [pair for index, pair in enumerate(owned) if index not in vast] + clipped
        moved = iter(
            local_crs.lines_to_local([line for _, part in owned for line in part.lines], crs, DRAWING_TOLERANCE_M)
        )
        return [(record, Part(part.dimension, [next(moved) for _ in part.lines])) for record, part in owned]

    def _clipped(self, owned: Sequence[tuple[Record, Part]], crs: str) -> list[tuple[Record, Part]]:
        """What these parts hold of the ground that any plan could reach."""
        steps_m = np.linspace(-1, 1, 41) * MOST_RADIUS_KM * 2000
        grid = self._local_crs.from_local(np.stack(np.meshgrid(steps_m, steps_m), axis=-1), crs)
        window = box(*np.nanmin(grid, axis=0), *np.nanmax(grid, axis=0))
        if self._local_crs.projector.is_geographic(crs) and np.ptp(grid[:, 0]) > 300:
            window = box(-360, grid[:, 1].min(), 360, grid[:, 1].max())
        return [
            (record, _drawn_like(shape, piece))
            for record, part in owned
            for shape in valid_shapes(part)
            if not (inside := shape.intersection(window)).is_empty
            for piece in read_parts(inside.wkb)
        ]


def _described(feature: Feature, record: Record, naming_fields: Sequence[str]) -> Feature:
    name = name_in(record, naming_fields)
    volume = record.volumes[0] if record.volumes else Volume(None)
    if not (name or volume.floor_m or volume.unread_heights or record.in_force):
        return feature
    return replace(
        feature, name=name, floor_m=volume.floor_m, unread_heights=volume.unread_heights, in_force=record.in_force
    )


def _bytes_in(batch: _Batch) -> int:
    return 30 * batch.vertices + 1000 * (len(batch.features) + len(batch.without_shape))


def _drawn_like(whole: BaseGeometry, piece: Part) -> Part:
    """Clipping may turn a piece of a line round, and a one-way road with it."""
    if piece.dimension != LINES or whole.geom_type != "LineString":
        return piece
    start, end = piece.lines[0][:2]
    early, late = (whole.project(Point(start + share * (end - start))) for share in (0.4, 0.6))
    return piece if early <= late else Part(LINES, [piece.lines[0][::-1]])
