"""Coordinate transforms through pyproj."""

from __future__ import annotations

from functools import lru_cache
from typing import Any

import numpy as np
import pyproj

from ..core.intake.records import WGS84
from ..core.support.errors import InputError


class PyprojProjector:
    def transform(self, xy: np.ndarray, source: str, target: str) -> np.ndarray:
        moved = np.column_stack(_transformer(source, target).transform(xy[:, 0].tolist(), xy[:, 1].tolist()))
        return np.where(np.isfinite(moved).all(axis=1, keepdims=True), moved, np.nan)

    def is_geographic(self, crs: str) -> bool:
        return pyproj.CRS(crs).is_geographic


@lru_cache(maxsize=32)
def _transformer(source: str, target: str) -> pyproj.Transformer:
    try:
        return pyproj.Transformer.from_crs(source, target, always_xy=True)
    except pyproj.exceptions.ProjError as error:
        raise InputError(
            f"There is no transform from {pyproj.CRS(source).name}. Give the layer a CRS on Earth."
        ) from error


def crs_key(name: str, crs: Any) -> str | None:
    try:
        return None if crs is None else WGS84 if pyproj.CRS(crs) == WGS84 else pyproj.CRS(crs).to_wkt()
    except pyproj.exceptions.CRSError as error:
        raise InputError(f'{name.lower()} is "{crs}", which is not a CRS. Give one such as "EPSG:4326".') from error
