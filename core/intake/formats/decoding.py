"""The text of a file, whatever its encoding."""

from __future__ import annotations

import codecs
import re

from ...model.parameters import labelled
from ...support.errors import InputError
from ...support.progress import Progress
from ...support.text import tr
from ..values.fields import listed
from .code_pages import likeliest_page

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)


def decoded(data: bytes, name: str, chosen: str | None, progress: Progress) -> tuple[str, str]:
    """A file's own mark comes first, then valid UTF-8, so that one ENCODING can go with tables of both kinds."""
    encoding = next((encoding for mark, encoding in _MARKS if data.startswith(mark)), None)
    if encoding is None and data[:400].count(0) > len(data[:400]) / 5:
        encoding = "utf-16-le" if data[1:400:2].count(0) > data[0:400:2].count(0) else "utf-16-be"
    try:
        return data.decode(encoding or "utf-8"), encoding or "utf-8"
    except UnicodeDecodeError as error:
        failed_at = error.start
    try:
        if not encoding and chosen:
            return data.decode(chosen), chosen
    except UnicodeDecodeError as error:
        failed_at = error.start
    except LookupError:
        message = labelled(tr('{ENCODING} is "{encoding}", which is not known. Try cp1252, cp1251, cp1254 or cp932.'))
        raise InputError(message.format(encoding=chosen)) from None
    if not (encoding or chosen or _is_damaged_utf8(data)):
        return _guessed(data, name, progress)
    message = labelled(
        tr(
            'The encoding of "{layer}" cannot be told: line {line} is not valid {encoding}. Set {ENCODING} to its '
            "code page (cp1252 for Western Europe, cp1251 Cyrillic, cp1254 Turkish, cp932 Japanese), or save it as "
            "UTF-8."
        )
    )
    line = data.count(b"\n", 0, failed_at) + 1
    raise InputError(message.format(layer=name, line=line, encoding=encoding or chosen or "UTF-8"))


def _is_damaged_utf8(data: bytes) -> bool:
    text = data.decode("utf-8", "replace")
    beyond_ascii = len(text) - len(text.encode("ascii", "ignore"))
    return beyond_ascii > 5 * text.count("\ufffd")


def _guessed(data: bytes, name: str, progress: Progress) -> tuple[str, str]:
    if not data.translate(None, bytes(range(128)) + b"\xb0\xa0"):
        return data.decode("cp1252"), "cp1252"  # the degree sign and hard space are the same in all single-byte pages
    page = likeliest_page(data)
    text = data.decode(page)
    cells = dict.fromkeys(cell.strip() for cell in re.split(r'[,;\t|"\r\n]', text) if not cell.isascii())
    names = sorted(cells, key=lambda cell: not any(c.isalpha() and not c.isascii() for c in cell))[:3]
    message = labelled(
        tr(
            '"{layer}" is not Unicode, so the code page {page} is assumed. It then reads {names}. If that is wrong,'
            " set {ENCODING}, or save the file as UTF-8."
        )
    )
    progress.warn(message.format(layer=name, page=page, names=listed([f'"{_excerpt(cell)}"' for cell in names])))
    return text, page


def _excerpt(cell: str) -> str:
    first = next(place for place, letter in enumerate(cell) if not letter.isascii())
    return cell[max(0, first - 30) :][:50]
