"""Fitting a table to a CSV or ODS file, and getting a plan back from CSV."""

from __future__ import annotations

import re
from dataclasses import replace
from datetime import datetime
from typing import Any

import numpy as np

from ...core.intake.records import Source
from ...core.intake.values.fields import made_unique
from ...core.results.tables import OutputTable
from ...core.support.shapes import LINES, POINTS, POLYGONS
from .formulas import guarded, unguarded

_SHAPES = {POINTS: "POINT ({})", LINES: "LINESTRING ({})", POLYGONS: "POLYGON (({}))"}
_ORDINATES = {2: " ", 3: " Z ", 4: " ZM "}
_TAKEN_FOR_GEOMETRY = re.compile(r"wkt$|_wkt", re.IGNORECASE)


def fitted_to_csv(table: OutputTable, crs_id: str) -> OutputTable:
    """QGIS would leave out the geometry and the time zone, without which a plan cannot be read back.

    GDAL takes the kind of shape and the CRS from the name of the last column, so no second file is needed.
    """
    names = [f"src_{name}" if _TAKEN_FOR_GEOMETRY.match(name) else guarded(name) for name in table.columns]
    kinds = [str if kind is datetime else kind for kind in table.columns.values()]
    columns = dict(zip(made_unique(names, "_", str.casefold), kinds))
    rows = [[value.isoformat() if isinstance(value, datetime) else guarded(value) for value in r] for r in table.rows]
    if table.dimension is not None:
        shape = _SHAPES[table.dimension]
        code = crs_id.replace(":", "_") if crs_id.startswith("EPSG:") else ""
        columns[f"_WKT_{shape.split()[0]}_{code}".rstrip("_")] = str
        shape = shape.replace(" ", _ORDINATES[table.ordinates], 1)
        rows = [[*row, None if xy is None else shape.format(_listed(xy))] for row, xy in zip(rows, table.shapes)]
    return OutputTable(columns, rows, ordinates=table.ordinates)


def _listed(xy: np.ndarray) -> str:
    return ",".join(" ".join(map(repr, vertex)) for vertex in xy.tolist())


def fitted_to_ods(table: OutputTable) -> OutputTable:
    """Cells are typed, so text stays text, except what GDAL itself turns into a formula."""

    def fitted(value: Any) -> Any:
        return guarded(value) if isinstance(value, str) and value.startswith("of:=") else value

    return replace(table, rows=[list(map(fitted, row)) for row in table.rows])


def back_from_csv(source: Source) -> Source:
    """With the names and texts that the plan had before it was saved."""
    names = {field: unguarded(field) for field in source.fields if not field.startswith("_WKT_")}
    records = [
        replace(record, values={name: unguarded(record.values.get(field)) for field, name in names.items()})
        for record in source.records
    ]
    return replace(source, fields=list(names.values()), records=records)
