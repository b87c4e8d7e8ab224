"""The heights that a zone's fields give. None frees any air: min_height may be a floor, or the least to fly at."""

from __future__ import annotations

import json
import re
from collections.abc import Mapping
from contextlib import suppress
from dataclasses import replace
from typing import Any

from ..support.progress import Progress
from ..support.text import tr
from .records import Record, Source, Volume
from .values.cells import as_text, folded
from .values.fields import key_of, listed, split_words

USUAL_TOP_M = 120.0  # a zone that reaches so high cannot be crossed above, so its upper limit changes nothing
FOOT_M = 0.3048
_LOWER = re.compile("lower|floor|bottom|untergrenze|plancher|inf[eé]rieur|inferior|下限")
_UPPER = re.compile("upper|ceiling|obergrenze|plafond|sup[eé]rieur|superior|上限")
_HEIGHT = re.compile(
    "^(min|max)?(alt|agl|amsl|msl|fl|hgt)(min|max)?$|altitud|height|h(ö|oe)he|hauteur|altura|h[øö]jd|hoogte|quota|高度"
)
_ELEVATION = re.compile("^(ele|elev|elevation|z|depth)$")
_NOT_A_VALUE = re.compile("^(unit|units|uom|ref|reference|datum|code|desc|type|mode|id|name|time|date|lat|lon|x|y)$")
_HEIGHT_IN_TEXT = re.compile(r"\bfl ?\d{2,3}\b|\d ?(m|ft|feet)? ?(agl|amsl|msl|asfc)\b")
_GROUND = re.compile(r"(0+([.,]0+)?|gnd|sfc|ground|surface|sol)(?![\d.,])\D*")
_LONGEST_QUOTE = 40


def is_about_height(field: str) -> bool:
    return _is_limit(field) or any(map(_ELEVATION.search, split_words(field)))


def _is_limit(field: str) -> bool:
    words = split_words(field)
    return any(_LOWER.match(word) or _UPPER.match(word) or _HEIGHT.search(word) for word in words) or (
        key_of(field) in ("top", "topm", "topft", "basem", "baseft") or "vertical" in words
    )


def with_unread_heights(source: Source, progress: Progress) -> Source:
    """Notes on each zone the heights that could have let a flight pass it, and warns of them."""
    limits = [
        field for field in source.fields if _is_limit(field) and not any(map(_NOT_A_VALUE.search, split_words(field)))
    ]
    records = []
    for record in source.records:
        progress.check()
        unread = _unread(record, limits)
        if unread:
            volumes = record.volumes or [Volume(record.wkb)]
            noted = [
                one if one.floor_m or one.unread_heights else replace(one, unread_heights=unread) for one in volumes
            ]
            record = replace(record, volumes=noted)
        records.append(record)
    found = {one.feature_id: text for one in records for volume in one.volumes if (text := volume.unread_heights)}
    if found:
        message = tr(
            'In "{layer}", {count} zones give heights that are not used, such as {heights}, so they are avoided at '
            "all levels: {features}. If the flights stay clear of one, filter it out."
        )
        heights = next(iter(found.values()))
        progress.warn(message.format(layer=source.name, count=len(found), heights=heights, features=listed([*found])))
    return replace(source, records=records)


def _unread(record: Record, limits: list[str]) -> str:
    found = []
    for field, value in record.values.items():
        if field in limits:
            if may_matter(field, text := _text(value)):
                found.append(quoted(field, text))
        elif isinstance(value, str) and (height := _HEIGHT_IN_TEXT.search(value.lower())):
            start = max(0, height.end() - _LONGEST_QUOTE)
            found.append(quoted(field, value[start : height.end()]))
    return ", ".join(found[:2])


def quoted(field: str, text: str) -> str:
    return '{} "{}"'.format(field, " ".join(text.split())[:_LONGEST_QUOTE])


def _text(value: Any) -> str:
    """Some files give a limit as {"value": 500, "unit": "FT", …}."""
    if isinstance(value, str) and value.startswith("{"):
        with suppress(ValueError, RecursionError):
            value = json.loads(value)
    if isinstance(value, Mapping):
        return " ".join(as_text(value[key]) for key in sorted(value, key=lambda key: key != "value"))
    return " ".join(as_text(value).split())


def may_matter(field: str, text: str) -> bool:
    """Not so a zone that begins on the ground, or one that ends above any flight."""
    words = split_words(field)
    text = folded(text)
    number = re.search(r"\d+", text)
    if number is None or _GROUND.fullmatch(text):
        return False
    is_upper = any(map(_UPPER.match, words)) or {"max", "top", "maxalt", "altmax"} & set(words)
    if any(map(_LOWER.match, words)) or not is_upper:
        return True
    words += re.findall("[a-z]+", text)
    if {"amsl", "msl"} & set(words):
        return True
    unit_m = 100 * FOOT_M if "fl" in words else FOOT_M if {"ft", "feet"} & set(words) else 1.0
    return float(number[0]) * unit_m < USUAL_TOP_M
