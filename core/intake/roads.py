"""Which lines of a road layer are open, and under what rules. The log says what was found."""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Sequence
from functools import cache, partial
from typing import Any

from ..model.parameters import labelled
from ..model.request import RoadRule
from ..model.settings import Settings
from ..support.progress import Progress
from ..support.text import tr
from . import road_tags
from .records import Record, Source
from .values.cells import KM_PER_HOUR, as_text, decimal_mark, folded, is_blank, read_amount
from .values.fields import chosen_field, excluding, find_field, key_of, listed, read_cell, words_of

Tags = dict[str, str]
_NAMES = ("name", "ref")
_TAGS = (
    "highway", "fclass", "info", "obj_type", "railway", "oneway", "junction", "maxspeed", "tunnel", "bridge",
    "damage_gra", "damage_grade", "grading", *_NAMES,
)  # fmt: skip
_GRADES = ("damage_gra", "damage_grade", "grading")
_OTHER_CLASS_FIELDS = {"objtype", "info", "fclass", "type", "subtype", "class", "category", "simplified"}
_NO_RAILS = ("", "no", "abandoned", "razed")


def open_road_records(
    source: Source, settings: Settings, speed_field: str | None, progress: Progress
) -> list[tuple[Record, RoadRule]]:
    rows = _tags_of(source, progress)
    dialect, speeds_kmh = _Dialect(rows), _given_speeds_kmh(source, settings, speed_field, progress)
    ruled, unclassed, closed, found = [], [], Counter[str](), Counter[str]()
    for record, tags, given_kmh in zip(source.records, rows, speeds_kmh):
        road_class = dialect.class_of(tags)
        if settings.road_rules and (reason := dialect.why_closed(tags, road_class)):
            closed[reason] += 1
            continue
        limit_kmh = given_kmh or road_tags.limit_kmh(tags.get("maxspeed", ""))
        usual_kmh = road_tags.CLASS_KMH.get(road_class, road_tags.CLASS_KMH["road"]) if road_class else math.inf
        rule = RoadRule(
            dialect.direction(tags, road_class) if settings.road_rules else 0,
            float(limit_kmh if limit_kmh < math.inf else usual_kmh),
            *(dialect.level(tags) if settings.road_rules else (False, False)),
            tags.get("name") or tags.get("ref", ""),
        )
        ruled.append((record, rule))
        found["limits"] += limit_kmh < math.inf
        unclassed += [] if road_class and settings.road_rules else [record]
    rules = [rule for _, rule in ruled]
    _log(source.name, closed, rules, found["limits"], progress)
    if dialect.unread_directions:
        message = tr(
            'In "{layer}", oneway holds values that are not understood: {values}. '
            "Those roads may be driven both ways. Use yes, no, or -1 for against the line."
        )
        progress.warn(message.format(layer=source.name, values=listed(sorted(dialect.unread_directions))))
    if settings.road_speeds and rules and all(rule.speed_kmh == math.inf for rule in rules):
        message = labelled(
            tr(
                '"{layer}" gives no speed limits or road classes, so vehicles keep their own speed. Choose a field '
                "of speeds as {ROAD_SPEED_FIELD}."
            )
        )
        progress.warn(message.format(layer=source.name))
    _warn_of_railways(source, unclassed, progress)
    return ruled


class _Dialect:
    """Which columns of a layer mean what their names suggest: `info` may be a note, and `highway` a road's number."""

    def __init__(self, rows: Sequence[Tags]) -> None:
        def values(tag: str) -> Counter[str]:
            return Counter(tags[tag] for tags in rows if tag in tags)

        def mostly_copernicus(counts: Counter[str]) -> bool:
            return 2 * sum(n for words, n in counts.items() if road_tags.is_copernicus_class(words)) > sum(
                counts.values()
            )

        self._osm = [tag for tag in ("highway", "fclass") if any(map(road_tags.is_osm_class, values(tag)))]
        self._copernicus = [tag for tag in ("info", "obj_type") if mostly_copernicus(values(tag))]
        self._is_geofabrik = "fclass" in self._osm or "b" in values("oneway")
        self.unread_directions: set[str] = set()

    def class_of(self, tags: Tags) -> str:
        """In OpenStreetMap's words. A street with tram rails is a street."""
        classes = [road_tags.osm_class(tags[tag]) for tag in self._osm if tag in tags]
        graded = [road_tags.copernicus_class(tags[tag]) for tag in self._copernicus if tag in tags]
        classes += [road_tags.RAIL_CLASS] if road_tags.RAIL_CLASS in graded else graded
        return classes[0] if classes else road_tags.RAIL_CLASS if tags.get("railway", "") not in _NO_RAILS else ""

    def why_closed(self, tags: Tags, road_class: str) -> str:
        if road_class == road_tags.RAIL_CLASS:
            return "railways"
        if road_class in road_tags.NOT_FOR_VEHICLES:
            return "paths"
        if not road_class and (self._osm or self._copernicus):
            return "unclassed"
        return "damaged" if any(road_tags.is_damaged(tags[tag]) for tag in _GRADES if tag in tags) else ""

    def direction(self, tags: Tags, road_class: str) -> int:
        if "oneway" in tags:
            if (direction := road_tags.direction_of(tags["oneway"], self._is_geofabrik)) is not None:
                return direction
            self.unread_directions.add(tags["oneway"][:20])
        # Copernicus draws its highways in either direction.
        is_motorway = road_class == "motorway" and any(tag in tags for tag in self._osm)
        return int(is_motorway or tags.get("junction") == "roundabout")

    def level(self, tags: Tags) -> tuple[bool, bool]:
        """Whether it is a tunnel, and whether a bridge. A Copernicus class that names both counts as a bridge."""
        words = next((tags[tag] for tag in self._copernicus if tag in tags), "")
        is_tunnel = road_tags.is_set(tags.get("tunnel", "")) or ("tunnel" in words and "bridge" not in words)
        return is_tunnel, not is_tunnel and (road_tags.is_set(tags.get("bridge", "")) or "bridge" in words)


def _tags_of(source: Source, progress: Progress) -> list[Tags]:
    """Without blanks, and folded except for names. A column goes before `other_tags`."""
    columns = {tag: field for tag in _TAGS if (field := find_field(source, tag))}
    others = find_field(source, "other_tags") or find_field(source, "all_tags")
    rows = []

    @cache
    def cleaned(text: str, is_name: bool) -> str:
        return "" if is_blank(text) else as_text(text) if is_name else folded(text)

    for record in source.records:
        progress.check()
        cells: list[tuple[str, Any]] = list(road_tags.other_tags(others and record.values.get(others)).items())
        cells += [(tag, record.values.get(field)) for tag, field in columns.items()]
        texts = ((tag, c if isinstance(c, str) else as_text(c)) for tag, c in cells if c is not None and tag in _TAGS)
        rows.append({tag: word for tag, text in texts if (word := cleaned(text, tag in _NAMES))})
    return rows


def _given_speeds_kmh(source: Source, settings: Settings, name: str | None, progress: Progress) -> list[float]:
    """0 where the field gives none."""
    if name and not settings.road_speeds:
        progress.warn(
            labelled(tr("{ROAD_SPEED_FIELD} is not used, because {ROAD_SPEEDS} is off. Switch that on to use it."))
        )
    if not (name and settings.road_speeds):
        return [0.0] * len(source.records)
    field = chosen_field(source, "ROAD_SPEED_FIELD", name)
    mark = decimal_mark(record.values.get(field) for record in source.records)
    bare = KM_PER_HOUR["mph"] if "mph" in words_of(field) else 1
    read = partial(read_amount, units=KM_PER_HOUR, mark=mark, bare=bare)
    return [read_cell(source, record, field, read, 0.0) for record in source.records]


def _log(layer: str, closed: Counter[str], rules: Sequence[RoadRule], limits: int, progress: Progress) -> None:
    if closed:
        message = tr(
            'Closed in "{layer}": {unclassed} lines without a road class, {railways} railways, '
            "{paths} ways that are not for vehicles, and {damaged} roads graded as damaged or destroyed."
        )
        counts = {reason: closed[reason] for reason in ("unclassed", "railways", "paths", "damaged")}
        progress.info(message.format(layer=layer, **counts))
    if closed and not rules:
        message = labelled(
            tr('Every line of "{layer}" is closed. Choose another layer, or switch {ROAD_RULES} off to use them.')
        )
        progress.warn(message.format(layer=layer))
    counts = {
        "one_way": sum(rule.direction != 0 for rule in rules),
        "tunnels": sum(rule.is_tunnel for rule in rules),
        "bridges": sum(rule.is_bridge for rule in rules),
        "limits": limits,
    }
    if rules and (closed or any(counts.values())):
        message = tr(
            'Open in "{layer}": {count} roads, with {one_way} one-way roads, {tunnels} tunnels, {bridges} bridges '
            "and {limits} speed limits."
        )
        progress.info(message.format(layer=layer, count=len(rules), **counts))


def _warn_of_railways(source: Source, records: Sequence[Record], progress: Progress) -> None:
    """Of those that stay open: the rules are off, or the class is in a column that they do not read."""
    for field in source.fields:
        if key_of(field) not in {"railway", *_OTHER_CLASS_FIELDS}:
            continue
        values = {v for record in records if isinstance(v := record.values.get(field), str) and not is_blank(v)}
        if key_of(field) == "railway":
            rails = sorted(v for v in values if folded(v) not in _NO_RAILS)
        else:
            rails = sorted(v for v in values if road_tags.RAILWAY.search(folded(v)))
        if rails:
            message = tr(
                '"{layer}" holds railways, and ground vehicles would drive on them. '
                "To leave them out, filter the layer with: {filter}"
            )
            progress.warn(message.format(layer=source.name, filter=excluding(field, rails)))
            return
