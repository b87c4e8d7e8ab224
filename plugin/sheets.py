"""The cells of an XLSX or ODS sheet, through GDAL, with no guess at which row is the header."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from osgeo import gdal

from ..core.errors import InputError
from ..core.intake.limits import MOST_INCIDENTS, limit_rows
from ..core.progress import Progress
from ..core.text import tr


def sheet_rows(path: Path, sheet: str | None, progress: Progress) -> list[list[Any]]:
    driver = path.suffix[1:].upper()
    options = {f"OGR_{driver}_HEADERS": "DISABLE", f"OGR_{driver}_FIELD_TYPES": "STRING"}
    for name, value in options.items():
        gdal.SetThreadLocalConfigOption(name, value)
    try:
        book = gdal.OpenEx(str(path), gdal.OF_VECTOR)
        layer = book and (book.GetLayerByName(sheet) if sheet else book.GetLayer(0))
        if layer is None:
            raise RuntimeError(gdal.GetLastErrorMsg())
        if not sheet and book.GetLayerCount() > 1:
            message = tr('"{file}" has several sheets, and only "{sheet}" is read. To use another, add it as a layer.')
            progress.warn(message.format(file=path.name, sheet=layer.GetName()))
        rows = []
        for feature in layer:
            progress.check()
            cells = [feature.GetField(index) for index in range(feature.GetFieldCount())]
            rows += [cells] if any(cells) else []
            limit_rows(path.name, len(rows) - 50, MOST_INCIDENTS)  # allowing for a title
        return rows
    except RuntimeError as error:
        raise InputError(tr('"{layer}" cannot be opened: {error}').format(layer=path.name, error=error)) from error
    finally:
        for name in options:
            gdal.SetThreadLocalConfigOption(name, None)
