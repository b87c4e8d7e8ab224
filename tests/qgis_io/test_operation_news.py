"""What an update is told stays told, and every incident keeps its name."""

from datetime import datetime, timedelta

import pytest
from kit import ONE_ROVER, Site, table
from operations import INCIDENTS, Operation, save
from pytest import approx
from qgis.core import QgsProcessingException, QgsVectorLayer
from shapely.geometry import LineString, Point, box


@pytest.fixture
def operation(site, tmp_path):
    return Operation(site, tmp_path / "operation.gpkg")


def test_news_accumulate_and_a_restore_takes_them_back(operation):
    assert "ROUTES" not in operation.plan(UAV_COUNT=3, UAV_ENDURANCE=40).results
    zone = box(1000, -300, 1500, 300)
    other = Site(crs="EPSG:32633").layer([((0, -2000), {"Triage": "red", "note": "roof"})])
    operation.update(CANCELLED="c", NEW_INCIDENTS=other, PRIORITY_FIELD="Triage", NEW_NO_FLY=[zone], WIND_SPEED=3)
    operation.update(LOST="uav-1", ASSIGNED="B:uav-3, A:uav-3")
    made = operation.update(NEW_INCIDENTS=[(500, 500)], ROUTES="TEMPORARY_OUTPUT")
    stops, summary = operation.stops, operation.summary
    assert set(stops) == {"A", "B", "N1", "N2"} and (made["VERSION"], made["SERVED_COUNT"]) == (4, 4)
    assert (stops["N1"]["priority"], stops["N1"]["note"]) == (1, "roof")
    assert stops["N1"]["shape"].distance(Point(0, -2000)) < 0.1
    assert stops["A"]["vehicle"] == stops["B"]["vehicle"] == "uav-3"
    assert min(row["shape"].distance(zone) for row in made.routes) > 29.9
    assert [one.status for one in summary.vehicles] == ["lost", "ok", "ok"] and summary.options["WIND_SPEED"] == 3
    assert summary.versions[2].changed == "Lost: uav-1. Assigned: B, A."
    assert [QgsVectorLayer(uri).featureCount() for uri in summary.inputs["NO_FLY"]] == [1]
    assert operation.run("check")["VIOLATION_COUNT"] == 0
    operation.update(LOST="uav-3")
    assert "any other may go" in operation.alerts and operation.stops["B"]["vehicle"] == "uav-2"

    assert operation.run("restore", VERSION=1)["VERSION"] == 6 and "Lost: uav-1" in operation.alerts
    assert {row["version"] for row in operation.rows("routes")} == {6}
    operation.update()
    assert set(operation.stops) == {"A", "B", "C"} and "NO_FLY" not in operation.summary.inputs
    assert {one.status for one in operation.summary.vehicles} == {"ok"}


def test_a_known_id_corrects_at_its_place_and_is_new_elsewhere(operation):
    operation.plan()
    news = [((5, 3000), {"id": "B", "priority": 1}), ((0, -900), {"id": "A", "priority": 2}), ((9, 900), {"n": 1})]
    for _ in range(2):  # a layer that is given again adds nothing
        operation.update(NEW_INCIDENTS=news)
        stops = operation.stops
        assert set(stops) == {"A", "B", "C", "A-2", "N1"}
        assert (stops["B"]["priority"], stops["B"]["demand_kg"], stops["A"]["priority"]) == (1, 3, 3)


def test_names_stay_when_rows_without_ids_shift(operation, site, tmp_path):
    rows = [(place, {}) for place, _ in INCIDENTS]
    operation.plan(save(site, tmp_path / "calls.geojson", rows))
    before = {name: row["shape"] for name, row in operation.stops.items()}
    operation.update(CANCELLED="0")
    save(site, tmp_path / "calls.geojson", [((700, 700), {}), rows[2], rows[0], rows[1]])
    operation.update()
    after = {name: row["shape"] for name, row in operation.stops.items()}
    assert set(after) == {"1", "2", "0-2"} and all(after[name].distance(before[name]) < 0.1 for name in "12")


def test_the_id_of_a_cancelled_incident_does_not_cancel_another(operation, site, tmp_path):
    operation.plan(save(site, tmp_path / "calls.geojson", INCIDENTS))
    operation.update(CANCELLED="A")
    save(site, tmp_path / "calls.geojson", [((700, 700), {"id": "A"}), *INCIDENTS[1:]])
    operation.update()
    assert set(operation.stops) == {"A-2", "B", "C"} and "A → A-2" in operation.alerts


def test_road_blocks_of_any_shape_and_a_new_fleet_stay(operation):
    operation.plan(INCIDENTS[:1], **ONE_ROVER)
    blocks = [LineString([(1000, -200), (1000, 200)]), Point(2000, 100), box(2400, -80, 2500, 80)]
    operation.update(NEW_DAMAGE=blocks, FLEET=table({"name": "truck", "kind": "ugv"}))
    operation.update(NEW_DAMAGE=blocks[:1])
    (route,) = operation.rows("routes")
    assert route["vehicle"] == "truck-1" and min(route["shape"].distance(block) for block in blocks) > 4.9
    assert [QgsVectorLayer(uri).featureCount() for uri in operation.summary.inputs["DAMAGE"]] == [1, 1, 1]


def test_the_clock_gives_the_minute_and_setbacks_reach_the_plan(operation):
    operation.plan(INCIDENTS[:1], **ONE_ROVER, START_TIME=(datetime.now() - timedelta(minutes=2)).isoformat())
    operation.update(None, DELAYS="ugv-1:4")
    assert operation.summary.planned_min == approx(2, abs=0.5)
    assert operation.stops["A"]["arrive_min"] == approx(10, abs=0.01)
    operation.update(15, FAILED="A")
    assert operation.stops["A"]["arrive_min"] > 15 and operation.rows("calls")[0]["vehicle"] == "ugv-1"


def test_a_fleet_that_is_all_lost_before_it_leaves_stays_lost(operation):
    operation.plan()
    operation.update(LOST="uav-1, uav-2")
    made = operation.update(3)
    assert (made["VERSION"], made["SERVED_COUNT"], made["UNSERVED_COUNT"]) == (3, 0, 3)


def test_bad_news_is_named_and_changes_nothing(operation):
    operation.plan()
    operation.update(2, LOST="uav-2")
    before = operation.path.read_bytes()
    for news, named in [
        ({"LOST": "uav-9"}, "uav-9"),
        ({"DELAYS": "uav-9:3"}, "uav-9"),
        ({"DELAYS": "uav-1"}, "uav-1"),
        ({"DELAYS": "uav-1:soon"}, "soon"),
        ({"DELAYS": "uav-1:"}, "uav-1"),
        ({"CANCELLED": "A, Z"}, '"Z"'),
        ({"FAILED": "Z"}, '"Z"'),
        ({"ASSIGNED": "Z:uav-1"}, '"Z"'),
        ({"ASSIGNED": "A:uav-9"}, "uav-9"),
        ({"ASSIGNED": "A:uav-2"}, "out of service"),
        ({"now_min": 1}, "minute 2"),
        ({"ROUTES": str(operation.path)}, "would replace the operation"),
    ]:
        with pytest.raises(QgsProcessingException, match=named):
            operation.update(**{"now_min": 2, **news})
    with pytest.raises(QgsProcessingException, match="no version 7"):
        operation.run("restore", VERSION=7)
    assert operation.path.read_bytes() == before
