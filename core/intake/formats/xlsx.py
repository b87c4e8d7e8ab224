"""XLSX cells. GDAL drops the time of day from some date formats, and QGIS does not bring openpyxl everywhere."""

from __future__ import annotations

import posixpath
import re
import zipfile
import zlib
from collections.abc import Iterator
from datetime import datetime, timedelta
from pathlib import Path
from typing import IO, Any
from xml.etree import ElementTree  # nosec B405  # each part passes refuse_entities first
from xml.parsers import expat

from ...support.errors import InputError
from ...support.progress import Progress
from ...support.text import tr
from ..limits import MOST_INCIDENTS, MOST_TABLE_BYTES, limit_rows
from ..records import Source
from ..values.cells import KILOGRAMS, KILOMETRES, KM_PER_HOUR, MINUTES
from .spreadsheet import HEADER_WITHIN, table_source
from .xml_guard import refuse_entities

_BUILT_IN_FORMATS = {
    **dict.fromkeys([*range(14, 18), *range(27, 32), 36, *range(50, 59)], "d"),
    **dict.fromkeys([*range(18, 22), *range(32, 36)], "h"),
    **dict.fromkeys([45, 47], "mm:ss"),
    46: "[h]:mm:ss",
    22: "d h",
}
_DECORATION = re.compile(r'"[^"]*"|\[(?!(?:h+|m+|s+)\])[^\]]*\]|[\\_*].|general')
_ELAPSED = re.compile(r"\[[hms]+\]|^[^hdy]*s[^hdy]*$")  # [h]:mm and [mm], or mm:ss without an hour
_MOST_COLUMNS = 2000


def read_xlsx(path: Path, name: str, sheet: str | None, progress: Progress) -> Source:
    try:
        with zipfile.ZipFile(path) as archive:
            if (
                sum(item.file_size for item in archive.infolist() if item.filename.endswith(".xml"))
                > 4 * MOST_TABLE_BYTES
            ):
                message = tr('"{layer}" is larger than {size} MB. Keep only the rows and columns that the plan needs.')
                raise InputError(message.format(layer=name, size=4 * MOST_TABLE_BYTES // 1_000_000))
            book = _Book(archive)
            chosen = sheet or next(iter(book.sheets))
            if not sheet and len(book.sheets) > 1:
                message = tr(
                    '"{file}" has several sheets, and only "{sheet}" is read. To use another, add it as a layer.'
                )
                progress.warn(message.format(file=path.name, sheet=chosen))
            rows = []
            for row in book.rows(chosen):
                progress.check()
                rows += [row] if any(cell is not None for cell in row) else []
                limit_rows(name, len(rows) - HEADER_WITHIN, MOST_INCIDENTS)
    except InputError:
        raise
    except (
        OSError,
        zipfile.BadZipFile,
        zlib.error,
        ElementTree.ParseError,
        expat.ExpatError,
        LookupError,
        ValueError,
        StopIteration,
    ) as error:
        raise InputError(tr('"{layer}" cannot be opened: {error}').format(layer=name, error=error)) from error
    width = max(map(len, rows), default=0)
    return table_source(name, [row + [None] * (width - len(row)) for row in rows])


def _text(element: ElementTree.Element) -> str:
    """Without the phonetic hints that Japanese Excel stores beside the text."""
    return "".join(run.text or "" for run in (*element.findall("{*}t"), *element.findall("{*}r/{*}t")))


def _unit_shown(code: str) -> str:
    """The g of a format that shows 500 as 500 g, where it is not the unit that a bare number would have."""
    unit = "".join(quoted or escaped for quoted, escaped in re.findall(r'"([^"]*)"|\\(.)', code.split(";")[0])).strip()
    return unit if {**KILOGRAMS, **MINUTES, **KILOMETRES, **KM_PER_HOUR}.get(unit.lower(), 1) != 1 else ""


class _Book:
    def __init__(self, archive: zipfile.ZipFile) -> None:
        self._archive = archive
        book = self._part("xl/workbook.xml")
        targets = {link.get("Id"): link.get("Target", "") for link in self._part("xl/_rels/workbook.xml.rels")}
        self.sheets = {
            sheet.get("name", ""): posixpath.join("/xl", targets[value]).lstrip("/")
            for sheet in sorted(
                book.findall(".//{*}sheet"), key=lambda sheet: "hidden" in sheet.get("state", "").lower()
            )
            for key, value in sheet.items()
            if key.endswith("}id")
        }
        from_1904 = any(one.get("date1904") in ("1", "true") for one in book.findall("{*}workbookPr"))
        self._epoch = datetime(1904, 1, 1) if from_1904 else datetime(1899, 12, 30)
        self._strings = [_text(item) for item in self._part("xl/sharedStrings.xml")]
        styles = self._part("xl/styles.xml")
        own = {int(one.get("numFmtId", 0)): one.get("formatCode", "") for one in styles.findall("{*}numFmts/{*}numFmt")}
        codes = [
            {**_BUILT_IN_FORMATS, **own}.get(int(xf.get("numFmtId", 0)), "")
            for xf in styles.findall("{*}cellXfs/{*}xf")
        ]
        self._formats = [_DECORATION.sub("", code.lower()) for code in codes]
        self._units = [_unit_shown(code) for code in codes]

    def _part(self, name: str) -> ElementTree.Element:
        if name not in self._archive.namelist():
            return ElementTree.Element("none")
        return ElementTree.parse(self._opened(name)).getroot()  # nosec B314  # it has no entities

    def _opened(self, name: str) -> IO[bytes]:
        refuse_entities(self._archive.open(name))
        return self._archive.open(name)

    def rows(self, sheet: str) -> Iterator[list[Any]]:
        for _, element in ElementTree.iterparse(self._opened(self.sheets[sheet])):  # nosec B314  # as above
            if element.tag.endswith("}row"):
                row: list[Any] = []
                for cell in element.findall("{*}c"):
                    letters = re.sub(r"\d", "", cell.get("r", ""))
                    column = sum((ord(c) - 64) * 26**place for place, c in enumerate(letters[::-1])) or len(row) + 1
                    value = self._value(cell)
                    if column <= _MOST_COLUMNS and (value is not None or not letters):
                        row += [None] * (column - 1 - len(row)) + [value]
                element.clear()
                yield row

    def _value(self, cell: ElementTree.Element) -> Any:
        kind = cell.get("t", "n")
        raw = cell.findtext("{*}v")
        formula = cell.findtext("{*}f")
        if kind == "inlineStr":
            return "".join(map(_text, cell.findall("{*}is")))
        if not raw:
            return f"={formula}" if formula and kind != "str" else None  # never calculated, so not to be taken as empty
        if kind == "s":
            return self._strings[int(raw)]
        if kind != "n":
            return {"0": "FALSE", "1": "TRUE"}[raw] if kind == "b" else raw
        number = float(raw)
        style = int(cell.get("s", 0))
        code, unit = (self._formats[style], self._units[style]) if self._formats else ("", "")
        if _ELAPSED.search(code) and abs(number) < 2e6:
            return timedelta(seconds=round(number * 86_400))
        has_day = bool(re.search("[dy]", code))
        has_time = bool(re.search("[hs]", code))
        if not (has_day or has_time) or not 0 <= number < 2e6:
            plain = int(number) if number.is_integer() else number
            return f"{plain} {unit}" if unit else plain
        moment = self._epoch + timedelta(seconds=round(number * 86_400))
        if number < 1 or (number < 366 and not has_day):
            return moment.time()
        return moment.date() if number.is_integer() and not has_time else moment
