"""Cells that hold a list or a map, as such or as the text that a file format has made of it."""

from __future__ import annotations

import json
import re
from collections.abc import Mapping
from typing import Any

from .cells import as_text, is_blank

_FLAT_LIST = re.compile(r"\[([^\[\]{}]*)\]|\(\d+:(.*)\)|\{([^\[\]{}:]*)\}")  # Python and JSON, GDAL, PostgreSQL
_ITEM = re.compile(r"""\s*(?:"([^"]*)"|'([^']*)'|([^,]+))""")
_PYTHON_TOKEN = re.compile(r"""("(?:[^"\\]|\\.)*")|'([^']*)'|\b(None|nan|True|False)\b""")


def items_of(cell: Any) -> list[str]:
    """A plain value is one item. Blank ones are left out."""
    cell = cell.tolist() if hasattr(cell, "tolist") else cell
    if isinstance(cell, str) and (found := _FLAT_LIST.fullmatch(cell.strip())):
        cell = ["".join(item) for item in _ITEM.findall("".join(found.groups("")))]
    return [as_text(item) for item in (cell if isinstance(cell, (list, tuple)) else [cell]) if not is_blank(item)]


def maps_of(cell: Any) -> list[Mapping[str, Any]] | None:
    """A single map is a list of one. None if the text is cut off, or is something else."""
    cell = cell.tolist() if hasattr(cell, "tolist") else cell
    if isinstance(cell, str):
        try:
            cell = None if is_blank(cell) else json.loads(_PYTHON_TOKEN.sub(_as_json, cell))
        except (ValueError, RecursionError):
            return None
    items = [] if cell is None else cell if isinstance(cell, (list, tuple)) else [cell]
    return list(items) if all(isinstance(item, Mapping) for item in items) else None


def _as_json(token: re.Match[str]) -> str:
    if token[3]:
        return token[3].lower() if token[3] in ("True", "False") else "null"
    return token[1] or json.dumps(token[2])
