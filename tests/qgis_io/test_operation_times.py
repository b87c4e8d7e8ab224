"""An operation holds its times in UTC, as GeoPackage demands, and they read back as the same moments."""

import sqlite3
from contextlib import closing
from datetime import datetime, timezone

import pytest
from operations import INCIDENTS, Operation
from qgis.core import QgsDateTimeFieldFormatter

from rescue_planner.qgis_io.project.current_plan import show_operation

START = datetime(2026, 3, 1, 2, 15, tzinfo=timezone.utc)


@pytest.fixture
def operation(site, tmp_path):
    made = Operation(site, tmp_path / "flood.gpkg")
    made.plan(START_TIME="2026-03-01T08:00:00+05:45", UAV_COUNT=1)
    return made


def test_times_are_saved_and_shown_in_utc(operation, project):
    with closing(sqlite3.connect(operation.path)) as database:
        times = database.execute("SELECT start_at, end_at, made_at, arrive_at FROM routes, stops").fetchone()
    assert times[0].startswith("2026-03-01T02:15:00") and all(time.endswith("Z") for time in times)
    routes = show_operation(project, str(operation.path))["routes"]
    index = routes.fields().indexOf("start_at")
    setup, value = routes.editorWidgetSetup(index).config(), next(routes.getFeatures())[index]
    assert QgsDateTimeFieldFormatter().representValue(routes, index, setup, None, value) == "2026-03-01 02:15:00 UTC"


def test_a_replan_of_its_layers_keeps_the_start_and_its_zone(site, operation):
    previous = {f"PREVIOUS_{name.upper()}": f"{operation.path}|layername={name}" for name in ("routes", "stops")}
    made = site.run("replan", INCIDENTS=INCIDENTS, BASES=[(0, 0)], UAV_COUNT=1, NOW_MIN=1, ITERATIONS=1, **previous)
    first = min(made.routes, key=lambda trip: trip["depart_min"])
    assert first["start_at"].timestamp() == START.timestamp() and first["utc_min"] == 345
