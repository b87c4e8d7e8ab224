"""An operation that is kept in memory: the core decides its versions without QGIS or a file."""

import struct
from datetime import datetime, timezone

import numpy as np
import pytest

from rescue_planner.core.intake.inputs import Input
from rescue_planner.core.intake.records import WGS84, Record, Source
from rescue_planner.core.operation.restoring import restored
from rescue_planner.core.operation.saved import PLAN_LAYERS, SavedVersion
from rescue_planner.core.operation.starting import started
from rescue_planner.core.operation.state import Version
from rescue_planner.core.operation.updating import updated
from rescue_planner.core.support.errors import InputError
from rescue_planner.core.support.progress import Progress
from rescue_planner.core.support.shapes import POINTS
from rescue_planner.dataframes.projector import PyprojProjector

OPTIONS = {"UAV_COUNT": 2, "UGV_COUNT": 0, "ITERATIONS": 20, "START_TIME": datetime(2026, 5, 1, 9, tzinfo=timezone.utc)}


def points(**places):
    records = [Record(name, {"id": name}, struct.pack("<BIdd", 1, 1, *place)) for name, place in places.items()]
    return [Input(Source("points", ["id"], records, WGS84))]


def as_source(name, table):
    def wkb(shape):
        head = struct.pack("<BI", 1, 1) if table.dimension == POINTS else struct.pack("<BII", 1, 2, len(shape))
        return head + np.asarray(shape, "<f8").tobytes()

    rows = enumerate(zip(table.rows, table.shapes))
    records = [Record(number, dict(zip(table.columns, row)), wkb(shape)) for number, (row, shape) in rows]
    return Source(name, list(table.columns), records, WGS84)


class InMemory(SavedVersion):
    def __init__(self, version, before=None):
        inputs = {name: [] for name in version.inputs}
        super().__init__(version.state(token="", inputs=inputs, roster="", plan={}), PyprojProjector())
        self.version = version
        self.history = [*(before.history if before else []), self]

    def inputs(self, progress, without=(), now_min=None):
        return {name: own for name, own in self.copies().items() if name not in without}

    def copies_of(self, parameter):
        return list(self.version.inputs.get(parameter, []))

    def dem(self, progress):
        return None

    def roster(self):
        return self.version.roster

    def plan_layers(self):
        tables = self.version.tables()
        return {name: as_source(name, tables[name]) for name in PLAN_LAYERS}

    def versions(self):
        made = [one.version for one in self.history]
        return [
            Version(one.plan.record.version, one.plan.record.made_at, one.planned_min, 0, one.changed) for one in made
        ]

    def as_saved(self, number):
        return self.history[number - 1]

    def update(self, layers=None, **given):
        planned = updated(self, {"MIN_GAIN": 5, **given}, lambda name, _: (layers or {}).get(name, []), Progress())
        return InMemory(planned.version, self)

    @property
    def crews(self):
        return {stop.incident: trip.vehicle for trip in self.version.plan.trips for stop in trip.stops}


@pytest.fixture(scope="module")
def first():
    inputs = {"INCIDENTS": points(A=(13.04, 42), B=(12.96, 42)), "BASES": points(home=(13, 42))}
    return InMemory(started(None, inputs, None, OPTIONS, PyprojProjector(), Progress()).version)


def test_news_accumulate_and_a_restore_takes_them_back(first):
    lost, other = first.crews["A"], first.crews["B"]
    assert lost != other
    second = first.update(NOW_MIN=1, LOST=lost)
    assert second.crews == {"A": other, "B": other} and second.version.changed == f"Lost: {lost}."
    assert other in [call.vehicle for call in second.version.calls]

    third = second.update({"NEW_INCIDENTS": points(C=(13, 42.02))}, NOW_MIN=2, CANCELLED="A")
    assert third.crews == {"B": other, "C": other} and third.state.lost == [lost]
    assert third.version.changed == "New or corrected: C. Cancelled: A."

    progress = Progress()
    fourth = InMemory(restored(third, first, progress), third)
    assert fourth.state.number == 4 and fourth.crews == first.crews and not fourth.state.lost
    assert f"2 (Lost: {lost}.)" in " ".join(progress.warnings)
    assert fourth.update(NOW_MIN=3).crews == first.crews


def test_a_setting_holds_until_another_is_given(first):
    second = first.update(NOW_MIN=1, ITERATIONS=30).update(NOW_MIN=2)
    assert second.options["ITERATIONS"] == 30 and second.version.changed == "No news."
    with pytest.raises(InputError, match="the last update was at minute 2"):
        second.update(NOW_MIN=1)
