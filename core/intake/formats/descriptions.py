"""Fields that a feature holds in its description, as KML files do: an HTML table, or lines of "key: value"."""

from __future__ import annotations

import html
import re
from collections import Counter
from collections.abc import Iterator
from dataclasses import replace

from ...support.progress import Progress
from ...support.text import tr
from ..records import Record, Source, joined
from ..values.cells import is_blank
from ..values.fields import EARLIEST, HOURS, INCIDENT_FIELDS, find_field, key_of, listed
from .files import SCENE_LAYERS

Pair = tuple[str, str]
_DESCRIPTIONS = ("description", "PopupInfo")  # the second is what ArcGIS calls it when it imports KML
_MOST_FIELDS = 100  # prose may give each feature keys of its own, and a shapefile holds 255 fields
_MOST_KEY_WORDS = 5
_KEY = r"[^\W\d][\w ()\[\]/%#'-]{0,39}"
_COLON = r"(?:(?<!\d):(?!//)|:(?![\d/])|[=：])"  # not that of a time or of an address on the web
_PAIR = re.compile(rf"[-*• ]*({_KEY}){_COLON}(.*)")
_NEXT_PAIR = re.compile(rf"[;|,；，] ?(?={_KEY}{_COLON})")
_NUMBER_BEFORE_KEY = re.compile(rf"([:=] ?[\d.,]+(?: ?[a-z]{{1,3}})?) (?=[^\W\d]\w{{2,39}}{_COLON})")
_TAG = re.compile(r"<(/?[a-zA-Z]\w*|!--)[^<>]*>")
_NOT_SHOWN = {"script", "style", "title"}
_BREAKS = {"br", "p", "div", "li", "hr", "table", "h1", "h2", "h3", "h4", "h5", "h6"}
_HEADINGS = {"field", "fieldname", "attribute", "property", "key"}


def with_described_fields(source: Source, parameter: str, progress: Progress) -> Source:
    """A feature's own value goes before that in its description, which stays as it is."""
    if parameter not in SCENE_LAYERS or parameter == "FLEET":
        return source
    if source.members:
        return joined(source.name, [with_described_fields(member, parameter, progress) for member in source.members])
    described = described_values(source, progress)
    counts = Counter(key for values in described for key in values)
    usual = set(map(key_of, (*INCIDENT_FIELDS.values(), EARLIEST, *HOURS)))
    kept = set(sorted(counts, key=lambda key: (key_of(key) not in usual, -counts[key]))[:_MOST_FIELDS])
    field_by_key = {key_of(field): field for field in reversed(source.fields)}
    field_of = {key: field_by_key.setdefault(key_of(key), key) for key in counts if key in kept}
    if not field_of:
        return source
    added = [field for field in dict.fromkeys(field_of.values()) if field not in source.fields]
    if added:
        message = tr('In "{layer}", these fields are read from the descriptions: {fields}.')
        progress.info(message.format(layer=source.name, fields=listed(added)))

    def filled(record: Record, found: dict[str, str]) -> Record:
        values = {**record.values, **dict.fromkeys(added)}
        for key, value in found.items():
            if key in field_of and is_blank(values.get(field_of[key])):
                values[field_of[key]] = value
        return replace(record, values=values)

    return replace(source, fields=[*source.fields, *added], records=list(map(filled, source.records, described)))


def described_values(source: Source, progress: Progress) -> list[dict[str, str]]:
    """For each record. None at all if the layer has no descriptions."""
    fields = [field for name in _DESCRIPTIONS if (field := find_field(source, name))]
    described = []
    for record in source.records if fields else ():
        progress.check()
        texts = [text for field in fields if isinstance(text := record.values.get(field), str)]
        pairs = [(key.rstrip(":=： "), value.strip()) for text in texts for key, value in _pairs(text)]
        values: dict[str, str] = {}
        for key, value in pairs:
            if _is_key(key) and value and value.lower() != "<null>" and values.setdefault(key, value) != value:
                values[key] += f"; {value}"  # two loads are no number, so neither is taken for the whole
        described.append(values)
    return described


def _is_key(text: str) -> bool:
    return bool(re.match(r"[^\W\d]", text) and key_of(text)) and len(text.split()) <= _MOST_KEY_WORDS


def _pairs(description: str) -> Iterator[Pair]:
    rows, text = _rows_and_text(description)
    table = [[" ".join(cell.split()) for cell in row] for row in rows if len(row) > 1]
    if _has_keys_on_top(table, description):
        yield from zip(*table)
    else:
        for row in table:
            cells = [cell for cell in row if cell not in (":", "=")]
            if len(cells) == 3:  # the last is a unit
                cells = [cells[0], f"{cells[1]} {cells[2]}"]
            if cells and key_of(cells[0]) not in _HEADINGS:
                yield from zip(cells[::2], cells[1::2])
    for line in "\n".join([text, *(row[0] for row in rows if len(row) == 1)]).splitlines():
        for piece in _NEXT_PAIR.split(_NUMBER_BEFORE_KEY.sub(r"\1;", " ".join(line.split()))):
            if found := _PAIR.fullmatch(piece):
                yield found[1], found[2].rstrip(";,.")


def _has_keys_on_top(table: list[list[str]], description: str) -> bool:
    if len(table) != 2 or len(table[0]) != len(table[1]) or not all(map(_is_key, table[0])):
        return False
    has_header = re.search(r"(?i)</th>\s*<th\b", description) and key_of(table[0][0]) not in _HEADINGS
    return bool(has_header) or len(table[0]) > 2 or not _is_key(table[1][0])


def _rows_and_text(description: str) -> tuple[list[list[str]], str]:
    """The cells of each table row, and the text outside them. Real files leave tags open, and nest their tables."""
    first, *pieces = _TAG.split(description)
    rows: list[list[str]] = []
    outside = [html.unescape(first)]
    target = outside
    for name, text in zip(pieces[::2], pieces[1::2]):
        tag = name.lower()
        if tag in ("tr", "dt") or (tag in ("td", "th", "dd") and not rows):
            rows.append([])
        if tag in ("td", "th", "dt", "dd"):
            target = rows[-1]
            target.append("")
        elif tag in ("tr", "/tr", "/table", "/dl"):
            target = outside
        if tag not in _NOT_SHOWN:
            target[-1] += ("\n" if tag.lstrip("/") in _BREAKS else "") + html.unescape(text)
    return rows, outside[0]
