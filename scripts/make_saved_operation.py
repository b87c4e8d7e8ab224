"""Writes the example operations of tests/saved_plans/. Run it once for each release that changes the format.

scripts/python scripts/make_saved_operation.py tests/saved_plans/0.2
"""

from __future__ import annotations

import sqlite3
import sys
from contextlib import closing
from pathlib import Path

import headless
from qgis.core import (
    QgsApplication,
    QgsFeature,
    QgsGeometry,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsVectorLayer,
)


def layer(name: str, shapes: dict[str, str]) -> QgsVectorLayer:
    """A temporary one, so that the example names no file."""
    made = QgsVectorLayer(f"{next(iter(shapes.values())).split()[0]}?crs=EPSG:4326&field=id:string", name, "memory")
    for label, wkt in shapes.items():
        feature = QgsFeature(made.fields())
        feature.setAttributes([label])
        feature.setGeometry(QgsGeometry.fromWkt(wkt))
        made.dataProvider().addFeature(feature)
    return made


def run(name: str, **parameters: object) -> None:
    algorithm = QgsApplication.processingRegistry().algorithmById(f"rescueplanner:{name}")
    algorithm.run(parameters, QgsProcessingContext(), QgsProcessingFeedback(), {}, False)


def updated(folder: Path) -> None:
    path = folder / "operation.gpkg"
    path.unlink(missing_ok=True)
    places = {"A": "Point (13.33 42.6)", "Schule Süd": "Point (13.3 42.57)", "C": "Point (13.27 42.6)"}
    run(
        "plan",
        INCIDENTS=layer("calls", places),
        BASE_POINT="13.3,42.6 [EPSG:4326]",
        DAMAGE=layer("flood", {"F": "Polygon ((13.29 42.58, 13.31 42.58, 13.31 42.585, 13.29 42.58))"}),
        UAV_COUNT=2,
        UGV_COUNT=1,
        UAV_ENDURANCE=35,
        ITERATIONS=50,
        START_TIME="2026-03-01T08:00:00Z",
        OPERATION=str(path),
    )
    run(
        "update",
        OPERATION=str(path),
        NOW_MIN=1,
        LOST="uav-1",
        CANCELLED="C",
        ASSIGNED="Schule Süd:ugv-1",
        NEW_INCIDENTS=layer("radio", {"D": "Point (13.3 42.62)"}),
        NEW_NO_FLY=layer("helicopter", {"H": "Point (13.3 42.615)"}),
        WIND_SPEED=3,
    )
    shrink(path)


def carried(folder: Path) -> None:
    """One drone is carried out, and brings 8 kg in two sorties."""
    path = folder / "carried.gpkg"
    path.unlink(missing_ok=True)
    run(
        "plan",
        INCIDENTS=layer("calls", {"far": "Point (13.37 42.6)"}),
        BASE_POINT="13.3,42.6 [EPSG:4326]",
        UAV_COUNT=1,
        UAV_RANGE=4,
        UGV_COUNT=1,
        UGV_RANGE=9,
        UGV_CARRIES=1,
        DEMAND=8,
        SPLIT_LOADS=True,
        ITERATIONS=50,
        START_TIME="2026-03-01T08:00:00Z",
        OPERATION=str(path),
    )
    shrink(path)


def shrink(path: Path) -> None:
    with closing(sqlite3.connect(path)) as database:
        database.executescript("PRAGMA page_size=1024; VACUUM")


if __name__ == "__main__":
    headless.start()
    updated(Path(sys.argv[1]))
    carried(Path(sys.argv[1]))
    headless.leave()
