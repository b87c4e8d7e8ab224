"""GeoJSON with every value as it is written, and the drone zones of ED-318 and ED-269."""

from __future__ import annotations

import json
import re
from pathlib import Path
from typing import Any

from ...support.progress import Progress
from ...support.text import tr
from ..circles import MOST_RADIUS_M
from ..records import BROKEN_WKB, WGS84, Record, Source, Volume
from ..values.fields import listed
from .geometry import collection, wkb_of

JSON_SUFFIXES = (".json", ".geojson", ".ed269", ".ed318", ".geojsonl", ".geojsons")
_FOOT_M = 0.3048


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
    records, in_feet = [], []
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
    values, geometry = _plain(_properties(feature)), feature.get("geometry")
    if isinstance(feature.get("id"), str):
        values.setdefault("id", feature["id"])
    volumes = _ed318_volumes(geometry, None)
    is_zone = any(volume.radius_m or volume.floor_m for volume in volumes)
    return Record(feature_id, values, collection([one.wkb for one in volumes]), volumes=volumes if is_zone else ())


def _ed318_volumes(geometry: Any, outer_layer: Any) -> list[Volume]:
    layer = _member(geometry, "layer") or outer_layer
    if isinstance(members := _member(geometry, "geometries"), list):
        return [volume for member in members for volume in _ed318_volumes(member, layer)]
    floor_m = _floor_m(_member(layer, "lower"), _member(layer, "lowerReference"), _member(layer, "uom") or "m")
    extent = _member(geometry, "extent")
    if isinstance(extent, dict) and _member(geometry, "type") in ("Point", "MultiPoint"):
        return [_circle(wkb_of(geometry), extent.get("radius"), floor_m)]
    return [Volume(wkb_of(geometry), 0.0, floor_m)]


def _ed269_zone(zone: dict, number: int) -> Record:
    volumes = []
    for volume in zone["geometry"]:
        floor_m = _floor_m(*(_member(volume, key) for key in ("lowerLimit", "lowerVerticalReference", "uomDimensions")))
        shape = _member(volume, "horizontalProjection")
        if _is_circle(shape):
            centre = wkb_of({"type": "Point", "coordinates": shape.get("center")})
            volumes.append(_circle(centre, shape.get("radius"), floor_m))
        else:
            volumes.append(Volume(wkb_of(shape), 0.0, floor_m))
    values = _plain({name: value for name, value in zone.items() if name != "geometry"})
    name = str(values.get("identifier") or number)
    return Record(name, values, collection([volume.wkb for volume in volumes]), volumes=volumes)


def _is_circle(shape: Any) -> bool:
    return str(_member(shape, "type")).lower() == "circle"


def _is_circle_in_feet(volume: Any) -> bool:
    return _is_circle(_member(volume, "horizontalProjection")) and str(volume.get("uomDimensions")).lower() == "ft"


def _circle(centre: bytes | None, radius: Any, floor_m: float) -> Volume:
    radius_m = _number(radius)
    return Volume(centre, radius_m, floor_m) if 0 < radius_m <= MOST_RADIUS_M else Volume(BROKEN_WKB, 0.0, floor_m)


def _floor_m(lower: Any, reference: Any, unit: Any) -> float:
    """A height above the sea says nothing here, since the height of the ground is not known."""
    if str(reference).upper() != "AGL" or not _number(lower) > 0:
        return 0.0
    return _number(lower) * (1.0 if str(unit).lower() == "m" else _FOOT_M)


def _number(value: Any) -> float:
    try:
        return float(value)
    except (OverflowError, TypeError, ValueError):
        return 0.0
