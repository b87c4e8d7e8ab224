"""An operation's file is changed whole or not at all."""

import shutil
import signal
import sqlite3
import subprocess
import sys
from contextlib import closing

import pytest
from operations import Alerts, Operation
from qgis.core import QgsProcessingException, QgsVectorLayer

KILLED_WHILE_FILLING = """
import os, signal, sys, headless
from qgis.core import QgsApplication, QgsProcessingContext, QgsProcessingFeedback
from rescue_planner.exports.writing import databases

def die(status, left, pages):
    if left < pages / 2:
        os.kill(os.getpid(), signal.SIGKILL)

def fill(database, path):
    database.execute("PRAGMA cache_size=1")  # so that pages reach the disk before the end
    databases.connect(path).backup(database, pages=1, progress=die)

headless.start()
databases.fill = fill
update = QgsApplication.processingRegistry().algorithmById("rescueplanner:update")
update.run({"OPERATION": sys.argv[1], "NOW_MIN": 0, "LOST": "uav-1"}, QgsProcessingContext(), QgsProcessingFeedback())
"""


@pytest.fixture
def operation(site, tmp_path):
    made = Operation(site, tmp_path / "operation.gpkg")
    made.plan()
    return made


@pytest.fixture
def stops(operation, project):
    return project.addMapLayer(QgsVectorLayer(f"{operation.path}|layername=stops", "stops"))


def test_open_layers_are_styled_and_follow_an_update(operation, stops, tmp_path):
    assert stops.renderer().type() != "singleSymbol" and stops.featureCount() == 3
    stops.startEditing()  # which makes QGIS keep a write-ahead log
    stops.rollBack()
    operation.update(NEW_INCIDENTS=[((500, 500), {"note": "roof"})])
    assert {row["incident"]: row["note"] for row in stops.getFeatures()}["N1"] == "roof" and stops.featureCount() == 4
    assert Operation(None, shutil.copy(operation.path, tmp_path / "sent.gpkg")).summary.version == 2
    stops.startEditing()
    stops.deleteFeature(1)
    with pytest.raises(QgsProcessingException, match="unsaved edits"):
        operation.update()
    stops.rollBack()


def test_a_killed_update_leaves_it_as_it_was(operation, stops, tmp_path):
    before = operation.content()
    script = f"import sys; sys.path = {sys.path!r}\n{KILLED_WHILE_FILLING}"
    assert subprocess.run([sys.executable, "-c", script, operation.path], check=False).returncode == -signal.SIGKILL
    assert operation.summary.version == 1 and operation.content() == before and len(list(stops.getFeatures())) == 3
    assert operation.update()["VERSION"] == 2 and not list(tmp_path.glob(".*"))


def test_a_cancelled_or_failed_update_leaves_it_as_it_was(operation, stops, tmp_path):
    before, log = operation.content(), Alerts()
    log.progressChanged.connect(lambda percent: percent > 50 and log.cancel())
    with pytest.raises(QgsProcessingException, match="Cancelled"):
        operation.update(LOST="uav-1", log=log)
    (tmp_path / "report.html").mkdir()
    with pytest.raises(QgsProcessingException, match="report.html"):
        operation.update(LOST="uav-1", REPORT=str(tmp_path / "report.html"))
    assert operation.content() == before and not list(tmp_path.glob(".*"))


def test_of_two_updates_at_once_the_later_is_refused(operation):
    log, done = Alerts(), []

    def other(percent):
        if percent > 50 and not done:
            done.append(operation.update(CANCELLED="A"))

    log.progressChanged.connect(other)
    with pytest.raises(QgsProcessingException, match="Another run has changed"):
        operation.update(CANCELLED="B", log=log)
    assert set(operation.stops) == {"B", "C"}


def test_a_new_plan_keeps_the_versions_and_no_other_output_replaces_them(operation, site):
    assert operation.plan([((900, 0), {"id": "X"})])["VERSION"] == 2 and "restore version 1" in operation.alerts
    with pytest.raises(QgsProcessingException, match="would replace the operation"):
        site.plan([(900, 0)], ROUTES=str(operation.path))
    operation.run("restore", VERSION=1)
    assert set(operation.stops) == {"A", "B", "C"}


def test_a_file_that_cannot_be_used_is_named_and_untouched(operation, site, tmp_path):
    (tmp_path / "text.gpkg").write_text("not a database")
    (tmp_path / "cut.gpkg").write_bytes(operation.path.read_bytes()[:20_000])
    site.plan([(900, 0)], ROUTES=str(tmp_path / "routes.gpkg"), ITERATIONS=1)
    with closing(sqlite3.connect(operation.path)) as database, database:
        database.execute("UPDATE rescue_format SET format = 99")
    for name in ("text", "cut", "routes", "operation"):
        bad = Operation(site, tmp_path / f"{name}.gpkg")
        before = bad.path.read_bytes()
        for attempt in (bad.update, bad.plan, lambda bad=bad: bad.run("check")):
            with pytest.raises(
                QgsProcessingException, match=f"{name}.gpkg" + '" has the newer' * (name == "operation")
            ):
                attempt()
        assert bad.path.read_bytes() == before
    with pytest.raises(QgsProcessingException, match="missing.gpkg"):
        Operation(site, tmp_path / "missing.gpkg").update()
    assert not (tmp_path / "missing.gpkg").exists()
