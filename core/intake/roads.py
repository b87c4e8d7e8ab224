"""Which lines of a road layer are open, and under what rules. The log says what was found."""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import replace
from functools import partial

from ..model.parameters import labelled
from ..model.request import Feature, RoadRule
from ..model.settings import Settings
from ..support.progress import Progress
from ..support.shapes import LINES, POINTS, parts
from ..support.text import tr
from . import road_blocks, road_tags
from .features import FeatureReader
from .formats.wkb import read_parts
from .records import Record, Source
from .road_closures import Verdict
from .road_dialect import NO_RAILS, Dialect, Row, rows_of
from .road_doubts import Doubt, Doubts, examples
from .values.cells import KM_PER_HOUR, decimal_mark, folded, is_blank, read_amount
from .values.fields import chosen_field, excluding, key_of, read_cell, words_of

_OTHER_CLASS_FIELDS = {"objtype", "info", "fclass", "type", "subtype", "class", "category", "simplified"}
_PLAIN_POINT_TAGS = {"highway", "barrier", "railway"}  # such as traffic lights and crossings
_LINE_HEADERS = (b"\x01\x02", b"\x01\x05")  # how the WKB of most lines begins


def read_roads(
    source: Source, settings: Settings, speed_field: str | None, reader: FeatureReader, progress: Progress
) -> list[Feature]:
    """What is open. It may hold shapes that are no lines."""
    rows = list(zip(rows_of(source, progress), _given_speeds_kmh(source, settings, speed_field, progress)))
    is_point = [settings.road_rules and _is_point(row.record) for row, _ in rows]
    points = [] if all(is_point) else [row for (row, _), chosen in zip(rows, is_point) if chosen]
    lines = [pair for pair, chosen in zip(rows, is_point) if not (points and chosen)]
    doubts = Doubts()
    ruled = _open_records(source, lines, settings, doubts, progress)
    rule_of = {id(record): rule for record, rule in ruled}
    found = reader.by_record(replace(source, records=[record for record, _ in ruled] + [row.record for row in points]))
    roads = [
        Feature(one.shape, one.layer, one.feature_id, rule_of[id(own)]) for own, one in found if id(own) in rule_of
    ]
    if points:
        row_of = {id(row.record): row for row in points}
        placed = [(row_of[id(record)], one) for record, one in found if id(record) in row_of]
        roads = _cut_at_points(source.name, roads, placed, settings, doubts, progress)
    if settings.road_rules:
        doubts.warn(source.name, progress)
    return roads


def _is_point(record: Record) -> bool:
    if not record.wkb or record.wkb.startswith(_LINE_HEADERS):
        return False
    with suppress(ValueError):  # named when its shape is read
        return {part.dimension for part in read_parts(record.wkb)} == {POINTS}
    return False


def _open_records(
    source: Source, lines: Sequence[tuple[Row, float]], settings: Settings, doubts: Doubts, progress: Progress
) -> list[tuple[Record, RoadRule]]:
    """Each line comes with the speed that the chosen field gives it."""
    dialect = Dialect(source, [row for row, _ in lines])
    direction_fields = dialect.other_direction_fields()
    ruled = []
    unclassed = []
    closures = []
    closed = Counter[str]()
    limits = 0
    for row, given_kmh in lines:
        record, tags = row.record, row.tags
        road_class = dialect.class_of(tags)
        if settings.road_rules and (reason := dialect.why_closed(row, road_class)):
            closed[reason] += 1
            closures += [row.said[Verdict.CLOSED]] if reason == "damaged" else []
            doubts.note(Doubt.BARRIER, record, road_blocks.debris_in(tags) if reason == "unclassed" else "")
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
        limits += limit_kmh < math.inf
        unclassed += [] if road_class and settings.road_rules else [record]
        doubts.note(Doubt.CLOSURE, record, row.said.get(Verdict.DOUBTFUL) or road_blocks.obstacle_along(tags))
        doubts.note(Doubt.STATUS, record, row.said.get(Verdict.UNKNOWN_STATUS))
        doubts.note(Doubt.CUT_OFF, record, row.cut_off)
        doubts.note(Doubt.CLASS, record, dialect.unread_class(tags, road_class))
        doubts.note(Doubt.DIRECTION, record, dialect.unread_direction(row, direction_fields))
    rules = [rule for _, rule in ruled]
    if dialect.class_fields:
        message = tr('In "{layer}", the class of a road is read from {fields}.')
        progress.info(message.format(layer=source.name, fields=examples(dialect.class_fields)))
    _log(source.name, closed, closures, rules, limits, progress)
    if settings.road_speeds and rules and all(rule.speed_kmh == math.inf for rule in rules):
        message = labelled(
            tr(
                '"{layer}" gives no speed limits or road classes, so vehicles keep their own speed. Choose a field '
                "of speeds as {ROAD_SPEED_FIELD}."
            )
        )
        progress.warn(message.format(layer=source.name))
    _warn_of_railways(source, unclassed, progress)
    if rules and not dialect.class_fields:
        doubts.note_of_layer(Doubt.NO_CLASS)
    if dialect.lacks_directions(len(rules)):
        doubts.note_of_layer(Doubt.NO_DIRECTIONS)
    return ruled


def _cut_at_points(
    layer: str,
    roads: Sequence[Feature],
    points: Sequence[tuple[Row, Feature]],
    settings: Settings,
    doubts: Doubts,
    progress: Progress,
) -> list[Feature]:
    is_line = [next(parts(road.shape, LINES), None) is not None for road in roads]
    cutter = road_blocks.RoadCutter([road for road, chosen in zip(roads, is_line) if chosen], settings.road_gap_m)
    blocks = []
    for row, point in points:
        progress.check()
        report = row.said.get(Verdict.CLOSED)
        fixture = road_blocks.verdict_on_barrier(row.tags)
        under = cutter.roads_at(point.shape, road_blocks.REPORT_REACH_M if report else road_blocks.FIXTURE_REACH_M)
        what = report or row.said.get(Verdict.DOUBTFUL) or road_blocks.described(row.tags)
        if under and (report or fixture is Verdict.CLOSED):
            cutter.cut(point.shape, under)
            blocks.append(what)
        elif report or row.said or (under and fixture is Verdict.DOUBTFUL) or not _PLAIN_POINT_TAGS & set(row.tags):
            doubts.note(Doubt.BARRIER, row.record, what)
    message = tr('Of the {count} points in "{layer}", {blocks} close a road: {values}.')
    progress.info(
        message.format(count=len(points), layer=layer, blocks=len(blocks), values=examples(blocks) or tr("none"))
    )
    return cutter.remains() + [road for road, chosen in zip(roads, is_line) if not chosen]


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


def _log(
    layer: str,
    closed: Counter[str],
    closures: Sequence[str],
    rules: Sequence[RoadRule],
    limits: int,
    progress: Progress,
) -> None:
    if closed:
        message = tr(
            'Closed in "{layer}": {unclassed} lines without a road class, {railways} railways, '
            "{paths} ways that are not for vehicles, and {damaged} roads marked as closed or damaged."
        )
        counts = {reason: closed[reason] for reason in ("unclassed", "railways", "paths", "damaged")}
        progress.info(message.format(layer=layer, **counts))
    if closures:
        progress.info(tr("Read as closed: {values}.").format(values=examples(closures, 12)))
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
            rails = sorted(v for v in values if folded(v) not in NO_RAILS)
        else:
            rails = sorted(v for v in values if road_tags.RAILWAY.search(folded(v)))
        if rails:
            message = tr(
                '"{layer}" holds railways, and ground vehicles would drive on them. '
                "To leave them out, filter the layer with: {filter}"
            )
            progress.warn(message.format(layer=source.name, filter=excluding(field, rails)))
            return
