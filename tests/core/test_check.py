"""rescueplanner:check, and the same check inside plan."""

import numpy as np
import pytest
from kit import ONE_ROVER
from pytest import approx
from qgis.core import QgsGeometry, QgsProcessingException
from shapely.geometry import LineString, box

from rescue_planner.core.paths.network import Network

INCIDENTS = [((1000, 0), {"id": "A", "demand_kg": 30}), ((0, 2000), {"id": "B", "demand_kg": 30, "priority": 5})]


@pytest.fixture
def plan(site):
    return site.plan(INCIDENTS, **ONE_ROVER)


def check(plan, **rules):
    run = plan.site.run("check", **plan.as_inputs("PLAN"), **{**ONE_ROVER, **rules})
    assert run["VIOLATION_COUNT"] == len(run.rows("VIOLATIONS"))
    return run.rows("VIOLATIONS")


def edit(layer, number, **values):
    feature = list(layer.getFeatures())[number]
    changed = {layer.fields().indexOf(name): value for name, value in values.items()}
    assert layer.dataProvider().changeAttributeValues({feature.id(): changed})


def test_a_sound_plan_passes(plan):
    assert check(plan, DAMAGE=[box(400, 6, 600, 90)]) == []


@pytest.mark.parametrize(
    ("rules", "rule", "place", "words"),
    [
        ({"DAMAGE": [(500, 3)]}, "clearance", (500, 0), 'within 3.0 m of feature 1 of "damage"'),
        ({"BARRIERS": [[LineString([(-9, 700), (9, 700)])]]}, "clearance", (0, 700), "runs into feature 1"),
        ({"AREA": [box(-9, -9, 1100, 1999)]}, "area", (0, 1999.5), "leaves the area"),
        ({"ROADS": [LineString([(1000, 0), (0, 0), (0, 1500)])]}, "roads", (0, 1502), "leaves the roads"),
        ({"UGV_RANGE": 3.5}, "range", (0, 500), "4.00 km"),
        ({"RELOAD_TIME": 9}, "timing", (0, 0), "reloaded"),
        ({"MAX_TRIPS": 1}, "fleet", (0, 0), "more than the 1 trips"),
    ],
)
def test_each_violation_is_a_point_where_it_happens(plan, rules, place, rule, words):
    (found,) = check(plan, **rules)
    assert found["rule"] == rule and words in found["detail"] and found["vehicle"] == "ugv-1"
    assert found["shape"].coords[0] == approx(place, abs=3)


def test_payload_speed_and_an_unknown_fleet(plan):
    assert [row["rule"] for row in check(plan, UGV_PAYLOAD=20)] == ["payload"] * 2
    assert [row["rule"] for row in check(plan, UGV_SPEED=20)] == ["timing"] * 2
    assert [row["rule"] for row in check(plan, UGV_COUNT=0)] == ["fleet"] * 2


def test_the_past_is_not_judged(plan):
    assert [len(check(plan, DAMAGE=[(500, 0)], NOW_MIN=now)) for now in (0, 4.5, 5.5)] == [1, 1, 0]


def test_edited_times_and_lines_are_caught(plan):
    edit(plan.layer("STOPS"), 0, arrive_min=1.0)
    assert {row["rule"] for row in check(plan)} == {"timing"}
    detour = plan.site.placed(LineString([(0, 0), (500, 500), (900, 300)]))
    plan.layer("ROUTES").dataProvider().changeGeometryValues({1: QgsGeometry.fromWkt(detour.wkt)})
    assert {row["rule"] for row in check(plan)} == {"timing", "stop", "base"}


def test_an_incident_served_twice_is_caught(plan):
    edit(plan.layer("STOPS"), 1, incident="A")
    assert ["another stop serves too" in row["detail"] for row in check(plan)] == [True]


def test_lost_separation_is_found_at_its_closest_approach(site):
    fleet = {"UAV_COUNT": 2, "UGV_COUNT": 0}
    plan = site.plan([(1000, 10), (1000, -10)], DEMAND=5, AIR_SEPARATION=0, **fleet)
    (found,) = check(plan, **fleet)
    assert found["rule"] == "separation" and found["shape"].distance(plan.stops[0]["shape"]) == approx(900, abs=1)
    edit(plan.layer("ROUTES"), 0, alt_m=200.0)
    found = {row["rule"]: row for row in check(plan, **fleet)}
    assert set(found) == {"altitude", "separation"} and "within 20.0 m" in found["separation"]["detail"]


def test_plan_withholds_a_route_that_fails_the_check(site, monkeypatch, tmp_path):
    monkeypatch.setattr(Network, "way", lambda self, *ends: (self.places[list(ends[:2])], np.array([np.inf])))
    with pytest.raises(QgsProcessingException, match="(?s)withheld.*runs into"):
        site.plan([(1000, 0)], DAMAGE=[box(400, -9, 600, 9)], ROUTES=str(tmp_path / "routes.gpkg"), **ONE_ROVER)
    assert not list(tmp_path.iterdir())
