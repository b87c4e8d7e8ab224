"""Coordinate transforms through QGIS, which honours the project's datum choices."""

from __future__ import annotations

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCoordinateTransformContext,
    QgsCsException,
    QgsLineString,
)

from ..core.support.errors import InputError
from ..core.support.text import tr


class QgisProjector:
    def __init__(self, context: QgsCoordinateTransformContext) -> None:
        self._context = context
        self._systems: dict[str, QgsCoordinateReferenceSystem] = {}
        self._transforms: dict[tuple[str, str], QgsCoordinateTransform] = {}

    def key_of(self, crs: QgsCoordinateReferenceSystem) -> str | None:
        if not crs.isValid() or crs.description().startswith("Undefined"):  # as GeoPackage spells "no CRS"
            return None
        key = crs.authid() or crs.toWkt()
        self._systems[key] = crs
        return key

    def crs_of(self, key: str) -> QgsCoordinateReferenceSystem:
        if key not in self._systems:
            self._systems[key] = QgsCoordinateReferenceSystem(f"PROJ:{key}" if key.startswith("+") else key)
        return self._systems[key]

    def is_geographic(self, crs: str) -> bool:
        return self.crs_of(crs).isGeographic()

    def transform(self, xy: np.ndarray, source: str, target: str) -> np.ndarray:
        if (source, target) not in self._transforms:
            transform = QgsCoordinateTransform(self.crs_of(source), self.crs_of(target), self._context)
            if not transform.isValid():  # it would pass coordinates through unchanged
                raise self._refusal(source, target)
            self._transforms[source, target] = transform
        moved = np.full(xy.shape, np.nan)
        finite = np.isfinite(xy).all(axis=1)
        if finite.any():
            moved[finite] = _transformed(xy[finite], self._transforms[source, target])
        moved[~np.isfinite(moved).all(axis=1)] = np.nan
        # A cached transform whose thread has ended can pass for valid, and then it hands degrees back as metres.
        if xy.any() and np.array_equal(moved, xy) and self.is_geographic(source) != self.is_geographic(target):
            raise self._refusal(source, target)
        return moved

    def _refusal(self, source: str, target: str) -> InputError:
        names = [self.crs_of(key).userFriendlyIdentifier() for key in (source, target)]
        message = tr("QGIS cannot transform from {source} to {target}. Give the layer a CRS on Earth.")
        return InputError(message.format(source=names[0], target=names[1]))


def _transformed(xy: np.ndarray, transform: QgsCoordinateTransform) -> np.ndarray:
    line = QgsLineString(*xy.T.tolist())
    try:
        line.transform(transform)
    except QgsCsException:  # one bad point fails them all
        if len(xy) == 1:
            return np.full((1, 2), np.nan)
        return np.vstack([_transformed(half, transform) for half in np.array_split(xy, 2)])
    return np.frombuffer(bytes(line.asWkb()), float, offset=9).reshape(-1, 2)
