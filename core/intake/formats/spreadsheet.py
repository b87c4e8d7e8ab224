"""CSV files and spreadsheet rows as people save them, turned into records."""

from __future__ import annotations

import csv
import io
import re
from collections import Counter
from collections.abc import Iterable, Sequence
from itertools import islice
from pathlib import Path
from typing import Any

from ...support.errors import InputError
from ...support.progress import Progress
from ...support.text import tr
from ..limits import MOST_TABLE_BYTES
from ..records import Record, Source
from ..values.cells import as_text
from ..values.fields import (
    EARLIEST,
    FLEET_FIELDS,
    HOURS,
    INCIDENT_FIELDS,
    LATITUDE,
    LONGITUDE,
    WKT,
    key_of,
    made_unique,
    words_of,
)
from .decoding import decoded

TEXT_SUFFIXES = (".csv", ".tsv", ".txt", ".psv")
SHEET_SUFFIXES = (".xlsx", ".xlsm")
HEADER_WITHIN = 40
_USUAL = (*INCIDENT_FIELDS.values(), EARLIEST, "pilots", *FLEET_FIELDS, *LATITUDE, *LONGITUDE, *WKT)
_KNOWN = set(map(key_of, _USUAL))
_HXL_TAG = re.compile(r"#[a-z]\w*(\s*\+\w+)*", re.IGNORECASE)


def read_text_table(
    path: Path, name: str, encoding: str | None = None, crs: str | None = None, progress: Progress | None = None
) -> Source:
    progress = progress or Progress()
    try:
        if path.stat().st_size > MOST_TABLE_BYTES:
            message = tr('"{layer}" is larger than {size} MB. Keep only the rows and columns that the plan needs.')
            raise InputError(message.format(layer=name, size=MOST_TABLE_BYTES // 1_000_000))
        text, encoding = decoded(path.read_bytes(), name, encoding, progress)
    except OSError as error:
        raise InputError(tr('"{layer}" cannot be opened: {error}').format(layer=name, error=error.strerror)) from error
    text = text.replace("\0", "").rstrip("\x1a")
    declared = re.match(r'"?sep=(.)"?\r?\n', text)
    text = text[declared.end() :] if declared else text
    try:
        delimiter = (
            declared[1] if declared else max(",;\t|", key=lambda mark: _fit(list(islice(_rows(text, mark), 80))))
        )
        rows = list(_rows(text + "\n\x1a", delimiter))
    except csv.Error as error:
        raise InputError(tr('"{layer}" cannot be opened: {error}').format(layer=name, error=error)) from error
    # A quote that never closes, or closes rows later, would swallow those rows without a word.
    width = _usual_width(rows)
    for number, row in enumerate(rows, 1):
        for lines in (cell.splitlines() for cell in row if "\n" in cell or "\r" in cell):
            rows_inside = (
                line.count(delimiter) >= max(width - 1, 2) and re.search(r"\d[.,]\d", line) for line in lines[1:]
            )
            if lines[-1] == "\x1a" or any(rows_inside):
                message = tr('In "{layer}", a quotation mark in row {row} is never closed. Remove it or close it.')
                raise InputError(message.format(layer=name, row=number))
    source = table_source(name, rows[:-1], crs)
    message = tr('Read {count} rows of "{layer}" as {encoding}.')
    progress.info(message.format(count=len(source.records), layer=name, encoding=encoding.removesuffix("-sig")))
    return source


def _rows(text: str, delimiter: str) -> Iterable[list[str]]:
    return csv.reader(io.StringIO(text, newline=""), delimiter=delimiter, skipinitialspace=True)


def _usual_width(rows: Sequence[Sequence[Any]]) -> int:
    widths = Counter(len(row) for row in rows if len(row) > 1)
    return widths.most_common(1)[0][0] if widths else 1


def _fit(rows: list[list[str]]) -> tuple[int, int]:
    """How well a delimiter suits: the known names that it finds in one row, then the cells in rows of one width."""
    width = _usual_width(rows)
    return max(map(_known_names, rows), default=0), sum(width - 1 for row in rows if len(row) == width)


def _known_names(row: Sequence[Any]) -> int:
    names = [cell for cell in row if isinstance(cell, str) and not _HXL_TAG.fullmatch(cell.strip())]
    known = (name for name in names if key_of(name) in _KNOWN or words_of(name)[-1:] in (["latitude"], ["longitude"]))
    return len(set(map(key_of, known)))


def table_source(name: str, rows: Iterable[Sequence[Any]], crs: str | None = None) -> Source:
    """Finds the header under any title, and passes over empty rows, HXL tags and the header repeated."""
    filled = [row for row in rows if any(as_text(cell) for cell in row)]
    if not filled:
        return Source(name, [], [], crs)
    top = filled[:HEADER_WITHIN]
    widths = [sum(bool(as_text(cell)) for cell in row) for row in top]
    # A title may hold a known word, and a row of data may too; neither is both wide and full of them.
    at = max(range(len(top)), key=lambda i: (widths[i] > 1, _known_names(top[i]), widths[i] >= max(widths) - 1, -i))
    header = [as_text(cell) for cell in filled[at]]
    width = len(header)
    fields = made_unique([cell or f"field_{place}" for place, cell in enumerate(header, 1)], "_", str.casefold)
    records: list[Record] = []
    for row in filled[at + 1 :]:
        texts = [as_text(cell) for cell in row]
        if texts == header or _is_tag_row(texts) and not records:
            continue
        cells = [(text or None) if isinstance(cell, str) or not text else cell for cell, text in zip(row, texts)]
        fault = tr("has more cells than the header. Put quotes round values that hold the separator.")
        records.append(Record(len(records) + 1, dict(zip(fields, cells)), None, fault if any(texts[width:]) else None))
    used = [field for field, text in zip(fields, header) if text or any(r.values.get(field) for r in records)]
    repeated = {key for key, count in Counter(map(str.casefold, header)).items() if count > 1}
    for usual in repeated & {*_KNOWN, EARLIEST, *HOURS}:
        raise InputError(tr('"{layer}" has two columns named "{field}". Rename one.').format(layer=name, field=usual))
    return Source(name, used, records, crs)


def _is_tag_row(texts: Sequence[str]) -> bool:
    return all(_HXL_TAG.fullmatch(text) for text in texts if text)


def retabled(source: Source) -> Source:
    """A table that another program has read, and so may have taken a title for the header or kept tags as data."""
    if any(record.wkb for record in source.records):
        return source
    rows = [[record.values.get(field) for field in source.fields] for record in source.records]
    if any(_known_names(row) > max(1, _known_names(source.fields)) for row in rows[:HEADER_WITHIN]):
        return table_source(source.name, rows, source.crs)
    kept = [record for record, row in zip(source.records, rows) if not _is_tag_row([as_text(cell) for cell in row])]
    return Source(source.name, source.fields, kept, source.crs)
