"""Obstacles given as a point and a radius."""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ..model.request import Feature
from ..support.progress import Progress
from ..support.shapes import POINTS, POLYGONS
from ..support.text import tr
from .formats.wkb import Part, read_parts
from .local_crs import EARTH_RADIUS_KM
from .radii import RadiusFields, Sureness
from .records import Record, Source, Volume
from .values.fields import listed

_LEAST_SHARE_OF_DISC = 0.6  # a disc drawn in degrees, or with few corners, is smaller than the true one
_BULGE_M, _BULGE_SHARE = 0.25, 0.0005  # how far the corners of a circle's polygon may stick out


def circle(centre: np.ndarray, radius_m: float) -> Part:
    """A polygon in the local frame that holds the whole circle."""
    scale = 1 + ((math.hypot(*centre) + radius_m) / (2000 * EARTH_RADIUS_KM)) ** 2
    bulge_m = max(_BULGE_M, _BULGE_SHARE * radius_m)
    count = max(8, math.ceil(math.pi / math.acos(radius_m / (radius_m + bulge_m))))
    angles = 2 * math.pi / count * (np.arange(count + 1) % count)
    reach_m = radius_m * scale / math.cos(math.pi / count)
    return Part(POLYGONS, [centre + reach_m * np.c_[np.cos(angles), np.sin(angles)]])


def one_volume_a_record(source: Source, are_zones: bool, progress: Progress) -> Source:
    """Splits zones into their volumes, and gives each point the radius that its fields name."""
    fields = RadiusFields(source, are_zones)
    records = []
    bare = []
    radii = []
    for record in source.records:
        progress.check()
        if not (record.volumes or fields or are_zones):
            records.append(record)
            continue
        for volume in record.volumes or [Volume(record.wkb)]:
            if not volume.radius_m and _holds_points(volume):
                if radius := fields.of_point(record):
                    radii.append(radius)
                    volume = replace(volume, radius_m=radius.metres)
                elif are_zones or fields.named:
                    bare.append(record.feature_id)
            records.append(replace(record, wkb=volume.wkb, volumes=[volume]))
    if count := sum(bool(record.volumes and record.volumes[0].radius_m) for record in records):
        message = tr('In "{layer}", {count} points have a radius, and count as circles.')
        progress.info(message.format(layer=source.name, count=count))
    for field, count in Counter(radius.field for radius in radii).items():
        message = tr('In "{layer}", the field "{field}" gives the radius of {count} points.')
        progress.info(message.format(layer=source.name, field=field, count=count))
    for field in sorted({radius.field for radius in radii if not radius.has_unit}):
        message = tr('In "{layer}", the field "{field}" is taken as a radius in metres. Name it radius_m or radius_km.')
        progress.warn(message.format(layer=source.name, field=field))
    if guessed := sorted({radius.field for radius in radii if radius.sureness is Sureness.ANY_LENGTH}):
        message = tr('In "{layer}", the lengths in {fields} are taken as radii. If they are not, add a radius_m.')
        progress.warn(message.format(layer=source.name, fields=listed([f'"{field}"' for field in guessed], 3)))
    if bare:
        message = tr(
            'In "{layer}", {count} points have no radius, so only the clearance is kept from them: {features}. '
            "Give each a radius_m, or give the zone file itself."
        )
        progress.warn(message.format(layer=source.name, count=len(bare), features=listed(bare)))
    return replace(source, records=records)


def warn_of_unused_radii(source: Source, found: Sequence[tuple[Record, Feature]], progress: Progress) -> None:
    """A shape that could hold its own circle is taken to be drawn with it, as the output of Buffer is."""
    fields = RadiusFields(source, are_zones=False)
    widths = {}
    wide_enough = set()
    for record, feature in found if fields else ():
        progress.check()
        if radius := fields.of_other_shape(record):
            widths[record.feature_id] = radius.field
            shape = feature.shape
            is_outline = shape.geom_type == "Polygon" or (shape.geom_type == "LineString" and shape.is_closed)
            is_wide = is_outline and shape.convex_hull.area >= _LEAST_SHARE_OF_DISC * math.pi * radius.metres**2
            if is_wide or (record.volumes and record.volumes[0].radius_m):
                wide_enough.add(record.feature_id)
    if unused := [feature_id for feature_id in widths if feature_id not in wide_enough]:
        message = tr(
            'In "{layer}", the field "{field}" does not widen {count} lines or polygons: {features}. '
            'If it should, run "Buffer" on them first.'
        )
        progress.warn(
            message.format(layer=source.name, field=widths[unused[0]], count=len(unused), features=listed(unused))
        )


def _holds_points(volume: Volume) -> bool:
    try:
        return any(part.dimension == POINTS for part in read_parts(volume.wkb))
    except ValueError:
        return False  # named when its shape is read
