"""Fitting a table to a shapefile, and saying what that cuts."""

from __future__ import annotations

from dataclasses import replace
from datetime import datetime
from typing import Any

from ...core.intake.values.fields import SHAPEFILE_NAME_LENGTH, listed
from ...core.results.tables import OutputTable
from ...core.support.progress import Progress
from ...core.support.text import tr

_LONGEST_TEXT_BYTES = 254


def _cut(text: str, most_bytes: int) -> str:
    return text.encode()[:most_bytes].decode(errors="ignore")


def fitted_to_shapefile(table: OutputTable, file: str, progress: Progress) -> OutputTable:
    """Times become ISO text with their zone, since the format has no time of day."""
    names: list[str] = []
    for name in table.columns:
        short = _cut(name, SHAPEFILE_NAME_LENGTH)
        number = 1
        while short.casefold() in map(str.casefold, names):
            number += 1
            short = _cut(name, SHAPEFILE_NAME_LENGTH - len(f"_{number}")) + f"_{number}"
        names.append(short)
    renamed = [f"{name} → {short}" for name, short in zip(table.columns, names) if name != short]
    if renamed:
        message = tr("In {file}, field names are cut to 10 bytes: {fields}. GeoPackage keeps them whole.")
        progress.warn(message.format(file=file, fields=listed(renamed, 40)))

    cut_fields: dict[str, int] = {}

    def fitted(name: str, value: Any) -> Any:
        if isinstance(value, datetime):
            return value.isoformat()
        if isinstance(value, str) and len(value.encode()) > _LONGEST_TEXT_BYTES:
            cut_fields[name] = cut_fields.get(name, 0) + 1
            return _cut(value, _LONGEST_TEXT_BYTES)
        return value

    rows = [[fitted(name, value) for name, value in zip(table.columns, row)] for row in table.rows]
    for name, count in cut_fields.items():
        message = tr(
            'In {file}, {count} texts of the field "{field}" are cut to 254 bytes. GeoPackage keeps them whole.'
        )
        progress.warn(message.format(file=file, count=count, field=name))
    columns = {name: str if kind is datetime else kind for name, kind in zip(names, table.columns.values())}
    return replace(table, columns=columns, rows=rows, text_bytes=_LONGEST_TEXT_BYTES)
