"""Keeping a spreadsheet from running users' text as a formula, in a way that can be undone."""

from __future__ import annotations

import re
from typing import Any

# Text that looks guarded already is guarded again, so that taking one apostrophe off is always right.
# GDAL writes text that starts with "of:=" into an ODS file as a formula.
_FORMULA = re.compile(r"'*(?:[\t\r]|[\s\0\ufeff]*[-=+@\uff1d\uff0b\uff0d\uff20]|of:=)")


def guarded(value: Any) -> Any:
    return f"'{value}" if isinstance(value, str) and _FORMULA.match(value) else value


def unguarded(value: Any) -> Any:
    return value[1:] if isinstance(value, str) and value.startswith("'") and _FORMULA.match(value) else value
