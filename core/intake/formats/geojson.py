"""GeoJSON with every value as it is written, and the drone zones of ED-318 and ED-269."""

from __future__ import annotations

import json
import re
from dataclasses import replace
from pathlib import Path
from typing import Any

from ...support.progress import Progress
from ...support.text import tr
from ..radii import MOST_RADIUS_M
from ..records import BROKEN_WKB, WGS84, Record, Source, Volume
from ..values.cells import as_text
from ..values.fields import listed
from ..zone_heights import FOOT_M, USUAL_TOP_M, may_matter, quoted
from .geometry import collection, wkb_of

JSON_SUFFIXES = (".json", ".geojson", ".ed269", ".ed318", ".geojsonl", ".geojsons")
_ED269_HEIGHTS = ("uomDimensions", "lowerLimit", "lowerVerticalReference", "upperLimit", "upperVerticalReference")


def is_beyond_gdal(path: Path) -> bool:
    """ED-269, and circles outside a feature collection, of which GDAL keeps not even the text."""
    if path.suffix.lower() not in JSON_SUFFIXES or not path.is_file():
        return False
    with path.open("rb") as file:
        start = file.read(1_000_000).replace(b"\0", b"")
    return b'"horizontalProjection"' in start or (b'"extent"' in start and b'"FeatureCollection"' not in start)


def read_json(path: Path, progress: Progress) -> Source | None:
    """None for what is none of the three, and may be another kind of JSON that GDAL knows."""
    try:
        document = _parsed(path.read_bytes())
    except (ValueError, RecursionError):
        return None
    features = _features(document)
    if features is None:
        return None
    ids: list[Any] = [feature.get("id", _properties(feature).get("id")) for feature in features]
    has_ids = all(type(one) is int for one in ids) and len(set(ids)) == len(ids)  # as GDAL numbers them
    records = []
    in_feet = []
    for number, feature in enumerate(features):
        progress.check()
        if isinstance(feature.get("geometry"), list):
            records.append(_ed269_zone(feature, number))
            in_feet += [records[-1].feature_id] if any(map(_is_circle_in_feet, feature["geometry"])) else []
        else:
            records.append(record_of(feature, ids[number] if has_ids else number))
    if in_feet:
        message = tr(
            'In "{layer}", {count} circles have their heights in feet. Their radius is taken in metres, '
            "which gives the larger zone: {features}."
        )
        progress.warn(message.format(layer=path.stem, count=len(in_feet), features=listed(in_feet)))
    fields = list(dict.fromkeys(field for record in records for field in record.values))
    crs = _member(document, "crs")
    name = str(_member(_member(crs, "properties"), "name") or "")
    if crs and not name:
        return None
    code = re.search(r"(?i)epsg\b.*[:/](\d+)$", name)
    key = f"EPSG:{code[1]}" if code else name
    return Source(path.stem, fields, records, WGS84 if not key or key.endswith("CRS84") else key)


def _parsed(data: bytes) -> Any:
    try:
        return json.loads(data, strict=False)
    except json.JSONDecodeError:  # it may hold one feature a line
        return [json.loads(line, strict=False) for line in data.replace(b"\x1e", b"").splitlines() if line.strip()]


def _member(value: Any, name: str) -> Any:
    return value.get(name) if isinstance(value, dict) else None


def _properties(feature: dict) -> dict:
    return feature["properties"] if isinstance(feature.get("properties"), dict) else {}


def _features(document: Any) -> list[dict] | None:
    found = document
    if isinstance(document, dict) and "coordinates" in document or _member(document, "type") == "GeometryCollection":
        return [{"geometry": document}]
    if isinstance(document, dict):
        found = document.get("features", document.get("UASZoneList", [document]))
    if not isinstance(found, list) or not all(isinstance(feature, dict) for feature in found):
        return None
    is_geojson = _member(document, "type") == "FeatureCollection" or all(one.get("type") == "Feature" for one in found)
    return found if is_geojson or any(isinstance(one.get("geometry"), list) for one in found) else None


def _plain(values: dict) -> dict[str, Any]:
    return {k: json.dumps(v, ensure_ascii=False) if isinstance(v, (dict, list)) else v for k, v in values.items()}


def record_of(feature: dict, feature_id: int | str) -> Record:
    values = _plain(_properties(feature))
    geometry = feature.get("geometry")
    if isinstance(feature.get("id"), str):
        values.setdefault("id", feature["id"])
    volumes = _ed318_volumes(geometry, None)
    is_zone = any(volume.radius_m or volume.floor_m or volume.unread_heights for volume in volumes)
    return Record(feature_id, values, collection([one.wkb for one in volumes]), volumes=volumes if is_zone else ())


def _ed318_volumes(geometry: Any, outer_layer: Any) -> list[Volume]:
    layer = _member(geometry, "layer") or outer_layer
    if isinstance(members := _member(geometry, "geometries"), list):
        return [volume for member in members for volume in _ed318_volumes(member, layer)]
    limits = (_member(layer, key) for key in ("lower", "lowerReference", "upper", "upperReference"))
    heights = _heights(_member(layer, "uom") or "m", *limits)
    extent = _member(geometry, "extent")
    if isinstance(extent, dict) and _member(geometry, "type") in ("Point", "MultiPoint"):
        return [_circle(wkb_of(geometry), extent.get("radius"), heights)]
    return [replace(heights, wkb=wkb_of(geometry))]


def _ed269_zone(zone: dict, number: int) -> Record:
    volumes = []
    for volume in zone["geometry"]:
        heights = _heights(*(_member(volume, key) for key in _ED269_HEIGHTS))
        shape = _member(volume, "horizontalProjection")
        if _is_circle(shape):
            centre = wkb_of({"type": "Point", "coordinates": shape.get("center")})
            volumes.append(_circle(centre, shape.get("radius"), heights))
        else:
            volumes.append(replace(heights, wkb=wkb_of(shape)))
    values = _plain({name: value for name, value in zone.items() if name != "geometry"})
    name = str(values.get("identifier") or number)
    return Record(name, values, collection([volume.wkb for volume in volumes]), volumes=volumes)


def _is_circle(shape: Any) -> bool:
    return str(_member(shape, "type")).lower() == "circle"


def _is_circle_in_feet(volume: Any) -> bool:
    return _is_circle(_member(volume, "horizontalProjection")) and str(volume.get("uomDimensions")).lower() == "ft"


def _circle(centre: bytes | None, radius: Any, heights: Volume) -> Volume:
    radius_m = _number(radius)
    if 0 < radius_m <= MOST_RADIUS_M:
        return replace(heights, wkb=centre, radius_m=radius_m)
    return Volume(BROKEN_WKB, 0.0, heights.floor_m)


def _heights(unit: Any, lower: Any, lower_from: Any, upper: Any, upper_from: Any) -> Volume:
    """A volume without a shape. A height above the sea says nothing here, since that of the ground is not known."""
    unit_m = 1.0 if str(unit).lower() == "m" else FOOT_M
    is_known = str(unit).lower() in ("m", "ft")
    if is_known and str(lower_from).upper() == "AGL" and _number(lower) > 0:
        return Volume(None, floor_m=_number(lower) * unit_m)
    unread = []
    if may_matter("lower", as_text(lower)):
        unread.append(quoted("lower", " ".join(filter(None, map(as_text, (lower, unit, lower_from))))))
    if str(upper_from).upper() == "AGL" and 0 < _number(upper) * unit_m < USUAL_TOP_M:
        unread.append(quoted("upper", " ".join(filter(None, map(as_text, (upper, unit, upper_from))))))
    return Volume(None, unread_heights=", ".join(unread))


def _number(value: Any) -> float:
    try:
        return float(value)
    except (OverflowError, TypeError, ValueError):
        return 0.0
