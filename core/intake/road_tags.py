"""What the attributes of OpenStreetMap, Geofabrik and Copernicus say about one line."""

from __future__ import annotations

import math
import re
from collections.abc import Mapping
from functools import lru_cache
from typing import Any

from .values.cells import KM_PER_HOUR

# OSRM's speeds for a car. It has none for tracks and pedestrian streets.
CLASS_KMH = {
    "motorway": 90, "trunk": 85, "primary": 65, "secondary": 55, "tertiary": 40,
    "motorway_link": 45, "trunk_link": 40, "primary_link": 30, "secondary_link": 25, "tertiary_link": 20,
    "residential": 25, "unclassified": 25, "road": 25, "service": 15, "living_street": 10,
    "track": 15, "pedestrian": 10,
}  # fmt: skip
NOT_FOR_VEHICLES = {
    "footway", "steps", "path", "cycleway", "bridleway", "corridor", "elevator", "platform", "via_ferrata",
    "construction", "proposed", "planned", "abandoned", "razed", "river", "stream", "canal", "drain",
}  # fmt: skip
RAILWAY = re.compile(
    r"\b(rail|rails|railways?|railroads?|light_rail|narrow_gauge|subway|tram|tramways?|monorail|funicular)\b"
)
RAIL_CLASS = "railway"
_GEOFABRIK_RAILS = {"rack", "miniature_railway", "drag_lift", "chair_lift", "cable_car", "gondola"}
_COPERNICUS_CLASSES = (
    (RAILWAY.pattern, RAIL_CLASS),
    (r"\b(footpaths?|footways?|paths?|trails?)\b", "path"),
    (r"\b(bridges?|tunnels?|streets and roads)\b", "road"),  # these name highways too
    (r"\b(highways?|motorways?)\b", "motorway"),
    (r"\bprimary\b", "primary"),
    (r"\bsecondary\b", "secondary"),
    (r"\btracks?\b", "track"),
)
_COPERNICUS_VALUE = re.compile(
    r"\d{2,5} ?- ?[^\W\d].*|((primary|secondary|local) (road|route)|cart track|highway|motorway|railway)s?"
)
_TAG = re.compile(r'"((?:[^"\\]|\\.)*)"\s*(?:=>|:)\s*"((?:[^"\\]|\\.)*)"')
_DIRECTIONS = {
    **dict.fromkeys(("yes", "y", "1", "true", "ft"), 1),
    **dict.fromkeys(("-1", "reverse", "tf"), -1),
    **dict.fromkeys(("no", "n", "0", "false", "b", "both", "alternating", "reversible"), 0),
}
_GEOFABRIK_DIRECTIONS = {**_DIRECTIONS, "f": 1, "t": -1}
_NO = {"", "no", "n", "f", "false", "0", "building_passage"}
_WALKING_KMH = 5.0


def other_tags(cell: Any) -> Mapping[str, Any]:
    """GDAL's column of the tags that have none of their own, as hstore or JSON."""
    if isinstance(cell, str):
        return {key: re.sub(r"\\(.)", r"\1", value) if "\\" in value else value for key, value in _TAG.findall(cell)}
    return cell if isinstance(cell, Mapping) else {}


@lru_cache(maxsize=1024)
def osm_class(word: str) -> str:
    if RAILWAY.search(word) or word in _GEOFABRIK_RAILS:
        return RAIL_CLASS
    return "track" if word.startswith("track_grade") else word


def is_osm_class(word: str) -> bool:
    return osm_class(word) in (*CLASS_KMH, *NOT_FOR_VEHICLES, RAIL_CLASS)


@lru_cache(maxsize=1024)
def copernicus_class(words: str) -> str:
    """By the words, as the numbers vary between activations."""
    return next((name for pattern, name in _COPERNICUS_CLASSES if re.search(pattern, words)), "road" if words else "")


def is_copernicus_class(words: str) -> bool:
    return bool(_COPERNICUS_VALUE.fullmatch(words))


def is_damaged(grade: str) -> bool:
    return bool(re.search(r"\b(destroyed|damaged)\b", grade)) and not re.search(r"\b(possibly|not|no)\b", grade)


def is_set(flag: str) -> bool:
    """Of `tunnel` and `bridge`, which may hold a kind such as viaduct."""
    return flag not in _NO


def direction_of(oneway: str, is_geofabrik: bool) -> int | None:
    return (_GEOFABRIK_DIRECTIONS if is_geofabrik else _DIRECTIONS).get(oneway)


@lru_cache(maxsize=1024)
def limit_kmh(maxspeed: str) -> float:
    """The lowest of those given; inf for none, and for a zone's name such as DE:urban."""
    limits = [_WALKING_KMH if maxspeed == "walk" else math.inf]
    for one in re.split(r"[;|]", maxspeed):
        if (found := re.fullmatch(r"(\d+(?:\.\d+)?) ?(\D*)", one.strip())) and float(found[1]):
            limits.append(float(found[1]) * KM_PER_HOUR.get(found[2] or "km/h", math.inf))
    return min(limits)
