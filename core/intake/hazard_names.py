"""What a hazard is called in its own layer."""

from __future__ import annotations

import json
import re
from collections.abc import Mapping, Sequence
from contextlib import suppress
from typing import Any

from .records import Record
from .values.cells import as_text, is_blank
from .values.fields import key_of

_NAME = "name|nom|nombre|nome|naam|名称|名前"
_NAME_FIELDS = [  # the surest first
    re.compile(pattern)
    for pattern in (
        _NAME,
        f"(zone|area|site|airspace|hazard|feature|txt)({_NAME})|({_NAME})(zone|zona|en)",
        "title|titel|titre|titulo|título|label|bezeichnung",
        "identifier|designator|designation|ident",
    )
]
_CONTROLS = re.compile(r"[\x00-\x1f\x7f-\x9f]")
_LONGEST = 60  # a name is read out over the radio


def name_fields(fields: Sequence[str]) -> list[str]:
    return [field for pattern in _NAME_FIELDS for field in fields if pattern.fullmatch(key_of(field))]


def name_in(record: Record, fields: Sequence[str]) -> str:
    """On one line, from the first of the fields that holds something."""
    for field in fields:
        name = " ".join(_CONTROLS.sub(" ", _text(record.values.get(field))).split())
        if not is_blank(name):
            return name if len(name) <= _LONGEST else f"{name[: _LONGEST - 1].rstrip()}…"
    return ""


def _text(value: Any) -> str:
    """ED-318 gives a name as a list of {"text": …, "lang": …}."""
    if isinstance(value, str) and value.startswith(("[", "{")):
        with suppress(ValueError, RecursionError):
            value = json.loads(value)
    if isinstance(value, (list, tuple)):
        value = next(iter(value), None)
    return as_text(value.get("text") if isinstance(value, Mapping) else value)
