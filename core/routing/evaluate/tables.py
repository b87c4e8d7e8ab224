"""Matrices, laid out for fast reading from Python loops."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any, NamedTuple

import numpy as np

_LIST_NODES = 700  # beyond this, rows stay packed: Python floats would take four times the memory


class Table(NamedTuple):
    """`rows[a][b]` and `columns[b][a]` are the same plain float."""

    array: np.ndarray
    rows: Sequence[Any]
    columns: Sequence[Any]


def table_of(array: np.ndarray, made: dict[int, Table]) -> Table:
    if id(array) not in made:
        floats = np.asarray(array, float)
        if len(array) > _LIST_NODES:
            made[id(array)] = Table(floats, [row.data for row in floats], [column.data for column in floats.T])
        else:
            rows = floats.tolist()
            made[id(array)] = Table(floats, rows, rows if np.array_equal(floats, floats.T) else list(zip(*rows)))
    return made[id(array)]
