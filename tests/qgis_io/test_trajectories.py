"""Routes with Z and M, into files and back."""

from dataclasses import replace
from datetime import datetime, timezone

import numpy as np
import pytest
from kit import with_libkml
from qgis.core import QgsApplication, QgsGeometry, QgsProcessingContext, QgsProcessingUtils

from rescue_planner.core.intake.local_crs import LocalCrs
from rescue_planner.core.intake.saved.plan import read_plan
from rescue_planner.core.model import tracks
from rescue_planner.core.model.airframe import Airframe
from rescue_planner.core.model.plan import Plan, Stop, Trip
from rescue_planner.core.model.settings import Kind
from rescue_planner.core.results import tables
from rescue_planner.core.results.animation import tracks_table
from rescue_planner.core.support.errors import InputError
from rescue_planner.core.support.progress import Progress
from rescue_planner.dataframes.projector import PyprojProjector
from rescue_planner.qgis_io.runs.job import Job

LOCAL = LocalCrs(PyprojProjector(), (13.3, 42.6))
ARRIVE, LEAVE, END = 20 / 3, 26 / 3, 50 / 3
TRACK = np.array([
    (0, 0, 0, 0), (0, 0, 60, 0.5), (0, 0, 60, 1), (5000, 0, 90, 6), (5000, 0, 10, ARRIVE), (5000, 0, 10, LEAVE),
    (5000, 0, 90, 10), (0, 0, 60, 15), (0, 0, 0, END),
])  # fmt: skip
STOP = Stop("a", (5000, 0), 5000, ARRIVE, LEAVE, 1, 3)
TRIP = Trip("uav-1", "uav", Kind.UAV, "1", (0, 0), 1, TRACK, (STOP,), 60, 0, END, 35, 60)
TRIP = replace(TRIP, airframe=Airframe(32, 16, 600, 25, 3, 2, 10, 8), battery_pc=41.5)
PLAN = Plan((TRIP,), (), datetime(2026, 3, 1, tzinfo=timezone.utc), is_timed=True)


class Saved:
    def __init__(self, plan, routes="TEMPORARY_OUTPUT"):
        self.context, self.progress = QgsProcessingContext(), Progress()
        job = self.job("plan", {"ROUTES": routes, "STOPS": "TEMPORARY_OUTPUT"})
        made = {
            "ROUTES": tables.routes_table(plan, LOCAL, "EPSG:4326"),
            "STOPS": tables.stops_table(plan, LOCAL, "EPSG:4326"),
        }
        self.results = job.deliver("plan", made, "EPSG:4326", dict.fromkeys(made), self.progress)

    def job(self, name, parameters):
        job = Job(QgsApplication.processingRegistry().algorithmById(f"rescueplanner:{name}"), parameters, self.context)
        job.begin(self.context)
        return job

    def read(self):
        job = self.job("check", {f"PLAN_{name}": layer for name, layer in self.results.items()})
        sources = [job.needed_source(name, self.progress) for name in ("PLAN_ROUTES", "PLAN_STOPS")]
        return read_plan(*sources, LocalCrs(job.projector, LOCAL.centre))


@pytest.mark.parametrize("suffix", [None, "gpkg", "shp", "csv", "fgb"])
def test_a_trajectory_comes_back_whole(tmp_path, suffix):
    saved = Saved(PLAN, str(tmp_path / f"routes.{suffix}") if suffix else "TEMPORARY_OUTPUT")
    plan = saved.read()
    (trip,) = plan.trips
    assert plan.is_timed and (trip.airframe, trip.battery_pc) == (TRIP.airframe, 41.5) and not saved.progress.warnings
    assert len(trip.track) > len(TRACK)  # vertices were added for drawing
    assert trip.track == pytest.approx(tracks.at(TRACK, trip.track[:, 3]), abs=0.01)
    assert set(TRACK[:, 3]) <= set(trip.track[:, 3])
    assert (trip.stops[0].arrive_min, trip.stops[0].leave_min, trip.return_min) == (ARRIVE, LEAVE, END)
    assert trip.stops[0].along_m == pytest.approx(5000, abs=0.01)


@pytest.mark.parametrize("file", ["routes.geojson", with_libkml("routes.kml"), "routes.xlsx"])
def test_a_format_without_m_is_warned_of_and_refused(tmp_path, file):
    saved = Saved(PLAN, str(tmp_path / file))
    assert f"{file} cannot hold M" in saved.progress.warnings[0]
    with pytest.raises(InputError, match="GeoPackage"):
        saved.read()


def test_a_plan_without_the_model_stays_flat(tmp_path):
    plan = replace(PLAN, trips=(replace(TRIP, airframe=None, battery_pc=None),), is_timed=False)
    assert tables.routes_table(plan, LOCAL, "EPSG:4326").shapes[0].shape[1] == 2
    saved = Saved(plan, str(tmp_path / "routes.geojson"))
    assert not saved.read().is_timed and not saved.progress.warnings


@pytest.mark.parametrize(
    ("vertex", "minute", "words"),
    [(2, 0.1, "backwards in time after minute 0.50"), (2, np.nan, "without Z or M"), (0, 0.2, "depart_min")],
)
def test_minutes_spoilt_by_an_edit_are_refused(vertex, minute, words):
    saved = Saved(PLAN)
    layer = QgsProcessingUtils.mapLayerFromString(saved.results["ROUTES"], saved.context)
    feature = next(layer.getFeatures())
    line = feature.geometry().constGet().clone()
    line.setMAt(vertex, minute)
    layer.dataProvider().changeGeometryValues({feature.id(): QgsGeometry(line)})
    with pytest.raises(InputError, match=words):
        saved.read()


def test_tracks_show_the_real_place_and_height():
    table = tracks_table(PLAN, LOCAL, LOCAL.crs)
    rows = [dict(zip(table.columns, row)) for row in table.rows]
    assert list(dict.fromkeys(row["activity"] for row in rows)) == [
        "climbing",
        "waiting",
        "moving",
        "descending",
        "stop",
    ]
    ends = tracks.at(TRACK, np.array([row["to_min"] for row in rows]))
    assert np.array([line[-1] for line in table.shapes]) == pytest.approx(ends[:, :3], abs=0.1)
    assert [row["alt_m"] for row in rows] == pytest.approx(ends[:, 2], abs=0.1)
