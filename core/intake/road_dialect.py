"""The attributes of a road layer as tags, and which of them mean what their names suggest."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Sequence
from functools import cache
from typing import Any, NamedTuple

from ..support.progress import Progress
from . import road_overture, road_tags
from .records import Record, Source
from .road_blocks import debris_in
from .road_closures import Verdict, reads_numbers, verdict_on
from .values.cells import as_text, folded
from .values.fields import find_field, key_of
from .values.nested import items_of

Tags = dict[str, str]
_NAMES = ("name", "ref")
_OSM_CLASS_TAGS = ("highway", "fclass")
_OTHER_CLASS_TAGS = (
    "class", "road_class", "fclass_label", "fclassname", "road_type", "type", "category", "subtype", "subclass",
)  # fmt: skip
_TAGS = {
    *_OSM_CLASS_TAGS, *_NAMES, "info", "obj_type", "railway", "oneway", "junction", "maxspeed", "tunnel", "bridge",
    "barrier", "bollard", "locked", "access", "motor_vehicle", "emergency", "natural",
}  # fmt: skip
_TAG_COLUMNS = ("other_tags", "all_tags", "tags")
_OTHER_DIRECTION_FIELDS = re.compile(
    r"oneway.+|(traf(fic)?|travel|flow)dir.*|dir(ection)?(of)?tra.*|direction|sens|sentido"
)
_LABELS = ("label", "name", "desc", "text", "txt")
_FEWEST_WITH_A_ONE_WAY = 50
NO_RAILS = ("", "no", "abandoned", "razed")


class Row(NamedTuple):
    record: Record
    tags: Tags  # without blanks, and folded except for names. A list is joined by semicolons
    said: dict[Verdict, str]  # for each verdict but OPEN, the first attribute that gives it, as key=value
    cut_off: str  # a column of tags that is not whole


def rows_of(source: Source, progress: Progress) -> list[Row]:
    """A column goes before `other_tags`."""
    columns = {tag: field for tag in (*_TAGS, *_OTHER_CLASS_TAGS) if (field := find_field(source, tag))}
    nested = {name: field for name in (*road_overture.COLUMNS, *_TAG_COLUMNS) if (field := find_field(source, name))}
    keys = set(map(key_of, source.fields))
    plain = [field for field in source.fields if field not in nested.values()]
    coded = {field for field in plain if any(key_of(field) + label in keys for label in _LABELS)}

    @cache
    def cleaned(text: str, is_name: bool) -> str:
        return ";".join(dict.fromkeys(item if is_name else folded(item) for item in items_of(text)))

    def text_of(cell: Any, is_name: bool = False) -> str:
        return cleaned(cell if isinstance(cell, str) else ";".join(items_of(cell)), is_name)

    rows = []
    for record in source.records:
        progress.check()
        inner, cut_off = _nested_tags(record, nested)
        cells = [(tag, cell) for tag, cell in inner.items() if tag in _TAGS]
        cells += [(tag, record.values.get(field)) for tag, field in columns.items()]
        tags = {tag: text for tag, cell in cells if cell is not None and (text := text_of(cell, tag in _NAMES))}
        said: dict[Verdict, str] = {}
        for key, cell in (*((field, record.values.get(field)) for field in plain), *inner.items()):
            if cell is None or (isinstance(cell, (int, float)) and not reads_numbers(key)):
                continue
            verdict = verdict_on(key, text) if (text := text_of(cell, True)) else Verdict.OPEN
            if verdict is not Verdict.OPEN and not (verdict is Verdict.UNKNOWN_STATUS and key in coded):
                said.setdefault(verdict, f"{key}={text}")
        if debris := debris_in(tags):
            said.setdefault(Verdict.CLOSED, debris)
        rows.append(Row(record, tags, said, cut_off))
    return rows


def _nested_tags(record: Record, fields: dict[str, str]) -> tuple[dict[str, Any], str]:
    tags: dict[str, Any] = {}
    cut_off = ""
    for column, field in fields.items():
        if (cell := record.values.get(field)) is None:
            continue
        if column in _TAG_COLUMNS:
            found, is_whole = road_tags.other_tags(cell)
            found = found or {field: cell}
            is_whole = is_whole or column == "tags"  # which may be any words
        else:
            read = road_overture.tags_of(column, cell)
            found = read or {}
            is_whole = read is not None
        tags.update((str(key), value) for key, value in found.items())
        cut_off = cut_off if is_whole else field
    return tags, cut_off


class Dialect:
    """`info` may be a note, `highway` a road's number, and `type` anything."""

    def __init__(self, source: Source, rows: Sequence[Row]) -> None:
        def values(tag: str) -> Counter[str]:
            return Counter(row.tags[tag] for row in rows if tag in row.tags)

        def mostly(is_class: Any, tag: str) -> bool:
            counts = values(tag)
            return 2 * sum(count for words, count in counts.items() if is_class(words)) > sum(counts.values())

        self._source = source
        self._osm = [tag for tag in _OSM_CLASS_TAGS if any(map(road_tags.is_osm_class, values(tag)))]
        self._copernicus = [tag for tag in ("info", "obj_type") if mostly(road_tags.is_copernicus_class, tag)]
        self._every_road_has_a_class = bool(self._osm or self._copernicus)
        others = () if self._every_road_has_a_class else _OTHER_CLASS_TAGS
        self._other = [tag for tag in others if mostly(road_tags.is_osm_class, tag)]
        self._is_geofabrik = "fclass" in self._osm or "b" in values("oneway")
        self.class_fields = [find_field(source, tag) or tag for tag in (*self._osm, *self._copernicus, *self._other)]

    def class_of(self, tags: Tags) -> str:
        """In OpenStreetMap's words. A street with tram rails is a street."""
        classes = [road_tags.osm_class(tags[tag]) for tag in self._osm if tag in tags]
        graded = [road_tags.copernicus_class(tags[tag]) for tag in self._copernicus if tag in tags]
        classes += [road_tags.RAIL_CLASS] if road_tags.RAIL_CLASS in graded else graded
        if others := [tags[tag] for tag in self._other if tag in tags]:
            classes.append(road_tags.osm_class(";".join([word for word in others if word != "road"] or others)))
        return classes[0] if classes else road_tags.RAIL_CLASS if tags.get("railway", "") not in NO_RAILS else ""

    def unread_class(self, tags: Tags, road_class: str) -> str:
        graded = [tags[tag] for tag in self._copernicus if tag in tags]
        if graded and not any(map(road_tags.names_a_road, graded)):
            return graded[0]
        return "" if road_class in road_tags.CLASS_KMH else road_class

    def why_closed(self, row: Row, road_class: str) -> str:
        if road_class == road_tags.RAIL_CLASS:
            return "railways"
        if road_class in road_tags.NOT_FOR_VEHICLES:
            return "paths"
        if not road_class and self._every_road_has_a_class:
            return "unclassed"
        return "damaged" if Verdict.CLOSED in row.said else ""

    def direction(self, tags: Tags, road_class: str) -> int:
        if (direction := road_tags.direction_of(tags.get("oneway", ""), self._is_geofabrik)) is not None:
            return direction
        # Copernicus draws its highways in either direction.
        is_motorway = road_class == "motorway" and any(tag in tags for tag in self._osm)
        return int(is_motorway or tags.get("junction") == "roundabout")

    def unread_direction(self, row: Row, other_fields: Sequence[str]) -> str:
        if oneway := row.tags.get("oneway"):
            return f"oneway={oneway}" if road_tags.direction_of(oneway, self._is_geofabrik) is None else ""
        cells = ((field, as_text(row.record.values.get(field))) for field in other_fields)
        return next((f"{field}={text}" for field, text in cells if not road_tags.is_two_way(folded(text))), "")

    def other_direction_fields(self) -> list[str]:
        fields = [] if find_field(self._source, "oneway") else self._source.fields
        return [field for field in fields if ":" not in field and _OTHER_DIRECTION_FIELDS.fullmatch(key_of(field))]

    def lacks_directions(self, count: int) -> bool:
        """Copernicus never gives any, and a few roads drawn by hand may have no need of them."""
        has_column = any(find_field(self._source, name) for name in ("oneway", "access_restrictions", *_TAG_COLUMNS))
        is_extract = count >= _FEWEST_WITH_A_ONE_WAY or bool(find_field(self._source, "osm_id"))
        return bool(self._osm or self._other) and is_extract and not (has_column or self.other_direction_fields())

    def level(self, tags: Tags) -> tuple[bool, bool]:
        """Whether it is a tunnel, and whether a bridge. A Copernicus class that names both counts as a bridge."""
        words = next((tags[tag] for tag in self._copernicus if tag in tags), "")
        is_tunnel = road_tags.is_set(tags.get("tunnel", "")) or ("tunnel" in words and "bridge" not in words)
        return is_tunnel, not is_tunnel and (road_tags.is_set(tags.get("bridge", "")) or "bridge" in words)
