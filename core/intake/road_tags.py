"""The words that OpenStreetMap, Geofabrik, Copernicus and others have for the class, direction and limit of a road."""

from __future__ import annotations

import math
import re
from collections.abc import Mapping
from functools import lru_cache
from typing import Any

from .values.cells import KM_PER_HOUR, is_blank
from .values.nested import maps_of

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
    "sidewalk", "crosswalk", "ladder", "water", "ferry", "disused", "demolished", "destroyed", "damaged", "collapsed",
    "closed", "impassable", "no",
}  # fmt: skip
_SYNONYMS = {
    **dict.fromkeys(("footpath", "foot_path", "pathway", "walkway", "cycle_path", "bike_path"), "path"),
    **dict.fromkeys(("stairs", "stairway"), "steps"),
    **dict.fromkeys(("local", "minor", "local/urban", "street"), "residential"),
    **dict.fromkeys(("driveway", "parking_aisle", "alley"), "service"),
    **dict.fromkeys(("track/trail", "cart_track"), "track"),
    **dict.fromkeys(("highway", "freeway", "expressway"), "trunk"),
    **dict.fromkeys(("unknown", "link", "busway", "raceway", "escape", "services", "rest_area", "ford"), "road"),
}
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
_SHAPEFILE_TEXT_BYTES = 254
_WALKING_KMH = 5.0


def other_tags(cell: Any) -> tuple[Mapping[str, Any], bool]:
    """GDAL's column of the tags that have none of their own, as hstore or JSON, and whether it is whole."""
    if not (isinstance(cell, str) and cell.startswith('"')) and (maps := maps_of(cell)) is not None:
        return (maps[0] if maps else {}), True
    text = str(cell)
    tags = {key: re.sub(r"\\(.)", r"\1", value) if "\\" in value else value for key, value in _TAG.findall(text)}
    is_whole = text.endswith('"') and not _TAG.sub("", text).strip(", ")
    return tags, is_whole and _SHAPEFILE_TEXT_BYTES not in (len(text), len(text.encode(errors="replace")))


@lru_cache(maxsize=1024)
def osm_class(words: str) -> str:
    """Of several, the worst: OSMnx merges a street and its steps into one line."""
    classes = [_one_class(word.strip()) for word in re.split("[;,]", words) if word.strip()] or [words]
    return min(classes, key=lambda one: -1 if one in (RAIL_CLASS, *NOT_FOR_VEHICLES) else CLASS_KMH.get(one, 0))


def _one_class(words: str) -> str:
    word = words.removesuffix(" road").replace(" ", "_")
    if RAILWAY.search(words) or word in _GEOFABRIK_RAILS:
        return RAIL_CLASS
    return "track" if word.startswith("track_grade") else _SYNONYMS.get(word, word)


def is_osm_class(words: str) -> bool:
    is_vague = words in ("unknown", "no", "closed", "damaged", "destroyed") or words[:1].isdigit()
    return not is_vague and osm_class(words) in (*CLASS_KMH, *NOT_FOR_VEHICLES, RAIL_CLASS)


@lru_cache(maxsize=1024)
def copernicus_class(words: str) -> str:
    """By the words, as the numbers vary between activations."""
    return next((name for pattern, name in _COPERNICUS_CLASSES if re.search(pattern, words)), "road" if words else "")


def is_copernicus_class(words: str) -> bool:
    return bool(_COPERNICUS_VALUE.fullmatch(words))


@lru_cache(maxsize=1024)
def names_a_road(words: str) -> bool:
    """Of a Copernicus class, which may also be a runway or a pipeline."""
    return bool(re.search(r"\b(road|route|street|track|highway|motorway|bridge|tunnel)s?\b", words))


def is_set(flag: str) -> bool:
    """Of `tunnel` and `bridge`, which may hold a kind such as viaduct."""
    return not _NO.issuperset(flag.split(";"))


@lru_cache(maxsize=1024)
def direction_of(oneway: str, is_geofabrik: bool) -> int | None:
    """A line that is one-way in part is one-way."""
    found = {(_GEOFABRIK_DIRECTIONS if is_geofabrik else _DIRECTIONS).get(word) for word in oneway.split(";")} - {0}
    return None if len(found) > 1 else next(iter(found), 0)


def is_two_way(words: str) -> bool:
    return is_blank(words) or _DIRECTIONS.get(words) == 0 or bool(re.search("both|two|double|doble", words))


@lru_cache(maxsize=1024)
def limit_kmh(maxspeed: str) -> float:
    """The lowest of those given; inf for none, and for a zone's name such as DE:urban."""
    limits = [_WALKING_KMH if maxspeed == "walk" else math.inf]
    for one in re.split(r"[;|]", maxspeed):
        if (found := re.fullmatch(r"(\d+(?:\.\d+)?) ?(\D*)", one.strip())) and float(found[1]):
            limits.append(float(found[1]) * KM_PER_HOUR.get(found[2] or "km/h", math.inf))
    return min(limits)
