"""Keeps users' text in Hebrew, Arabic and the like from reordering the words and figures beside it.

Viewers lay out the figures that follow such text from right to left, so a latitude changes places with its longitude.
Invisible marks stop that. Only those are used that older viewers know too, and only in text that needs them.
"""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterable, Iterator

LEFT_MARK, _RIGHT_MARK = "\u200e", "\u200f"
_FROM_LEFT = "\u202a"
_FROM_RIGHT = "\u202b"
_END = "\u202c"

# QGIS expressions read these two patterns too.
CONTROLS = "[\u061c\u200e\u200f\u202a-\u202e\u2066-\u2069]"
_LETTER = (
    "[\u0590-\u060b\u060d-\u08ff\ufb1d-\ufdcf\ufdf0-\ufdff\ufe70-\ufefc\U00010800-\U00010fff\U0001e800-\U0001efff]"
)
_WITHIN_NAME = "[-0-9 _/.'\"\u060c\u00a0\u200c\u200d\u0300-\u036f]"
_OWN_NUMBER = "[-_ ]?[0-9]+(?![-.,:/ ]?[0-9]| ?(?:[%°米秒]|(?:k?m|kg|s|min|Wh)(?![a-z])))"
# A name ends where our punctuation begins, so that a list of names keeps its order.
NAME = f"{_LETTER}(?:(?:(?![.] ){_WITHIN_NAME})*{_LETTER})*(?:{_OWN_NUMBER})?"

_NEEDS_MARKS = re.compile(f"{CONTROLS}|{_LETTER}")
_SET_APART = re.compile(f"({LEFT_MARK}[{_FROM_LEFT}{_FROM_RIGHT}][^\u202a-\u202e\u2066-\u2069\n]*{_END}{LEFT_MARK})")
_PHONE_NUMBER = re.compile(r"\+?(?:\([0-9]+\) ?)?[0-9](?:[-. ()]{0,2}[0-9]){5,}")


def in_order(text: str) -> str:
    """A finished text of ours, which reads from left to right whatever names it holds.

    Controls that came with a name are dropped. What `set_apart` has made stays as it is.
    """
    if not _NEEDS_MARKS.search(text):
        return text
    pieces = _SET_APART.split(text)
    pieces[::2] = [re.sub(NAME, rf"{LEFT_MARK}\g<0>{LEFT_MARK}", re.sub(CONTROLS, "", own)) for own in pieces[::2]]
    return "".join(pieces)


def set_apart(text: str) -> str:
    """A user's whole text, such as a note. Each line keeps its own direction, and its phone numbers keep theirs."""
    if not _NEEDS_MARKS.search(text):
        return text
    return "\n".join(map(_line_set_apart, re.sub(CONTROLS, "", text).splitlines()))


def _line_set_apart(line: str) -> str:
    if not _NEEDS_MARKS.search(line):
        return line
    first = next((kind for kind in map(unicodedata.bidirectional, line) if kind in ("L", "R", "AL")), "L")
    opening, after_number = (_FROM_LEFT, "") if first == "L" else (_FROM_RIGHT, _RIGHT_MARK)
    line = _PHONE_NUMBER.sub(rf"{LEFT_MARK}\g<0>{after_number}", line)
    return f"{LEFT_MARK}{opening}{line}{_END}{LEFT_MARK}"


def each_in_order(lines: Iterable[str]) -> Iterator[str]:
    """The lines into which a text from `in_order` was broken, so that each can be drawn alone."""
    opening = ""
    for line in lines:
        if not _NEEDS_MARKS.search(opening + line):
            yield line
            continue
        line = opening + line
        rest = re.search(f"[{_FROM_LEFT}{_FROM_RIGHT}][^{_END}]*$", line)
        is_in_number = rest is not None and rest[0].rfind(LEFT_MARK) > rest[0].rfind(_RIGHT_MARK)
        opening = rest[0][0] + LEFT_MARK * is_in_number if rest else ""
        yield f"{LEFT_MARK}{line}{_END * bool(opening)}{LEFT_MARK}"
