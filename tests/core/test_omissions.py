"""A re-plan or a check that is not given what the plan had says so."""

from pathlib import Path

import pytest
import qgis.utils
from kit import ONE_DRONE
from qgis.gui import QgsMessageBar
from shapely.geometry import LineString, box

INCIDENTS = [((3000, 0), {"id": "A", "needs": "uav"}), ((2000, 0), {"id": "B", "needs": "ugv"})]
HAZARDS = {
    "DAMAGE": [box(900, 50, 990, 90)],
    "NO_FLY": [box(1500, -300, 1600, 300)],
    "ROADS": [(LineString([(0, 0), (2500, 0)]), {"highway": "residential"})],
    "BARRIERS": [[(100, 100)], [(200, 100)]],
}
FLEET = {"UAV_COUNT": 2, "UGV_COUNT": 1}


def careless(site, plan, **more):
    return site.run("replan", **plan.as_inputs("PREVIOUS"), INCIDENTS=INCIDENTS, BASES=[(0, 0)], NOW_MIN=0.5, **more)


@pytest.mark.parametrize("suffix", ["shp", "geojson"])
def test_each_missing_input_and_a_grown_fleet_are_named(site, tmp_path, suffix):
    files = {name: str(tmp_path / f"{name}.{suffix}") for name in ("ROUTES", "STOPS")}
    plan = site.plan(INCIDENTS, **HAZARDS, **FLEET, **files, AIR_CLEARANCE=50, UAV_RANGE=8, DAMAGE_BLOCKS_AIR=True)
    run = careless(site, plan, BARRIERS=HAZARDS["BARRIERS"][:1], REPORT=str(tmp_path / "r.html"))
    expected = [f"({name}) is missing" for name in (*HAZARDS, "DAMAGE_BLOCKS_AIR")]
    expected += ["from 3 to 15 vehicles", "Air clearance (AIR_CLEARANCE) was 50", "has grown from 8 to 15"]
    page = (tmp_path / "r.html").read_text(encoding="utf-8")
    assert [words for words in expected if words not in run.warnings or words not in page] == []
    check = site.run("check", **run.as_inputs("PLAN"))
    assert all(f"({name}) is missing" in check.warnings for name in HAZARDS)
    assert "No-fly zones: none" in check.text and "10 × uav (60 km/h, 15 km, 5 kg)" in check.text


def test_the_same_inputs_raise_no_alarm_and_an_emptied_layer_does(site):
    plan = site.plan(INCIDENTS, **HAZARDS, **FLEET)
    assert careless(site, plan, **HAZARDS, **FLEET).warnings == ""
    check = site.run("check", **plan.as_inputs("PLAN"), **HAZARDS, **FLEET)
    assert check.warnings == "" and 'No-fly zones: "no_fly"' in check.text
    assert "(NO_FLY) is missing" in careless(site, plan, **{**HAZARDS, "NO_FLY": []}, **FLEET).warnings


def test_the_message_bar_says_it_too(site, monkeypatch):
    class Desktop:
        bar = QgsMessageBar()

        def messageBar(self):
            return self.bar

    plan = site.plan(INCIDENTS[:1], NO_FLY=site.layer(HAZARDS["NO_FLY"], "<b>zones"), **ONE_DRONE)
    monkeypatch.setattr(qgis.utils, "iface", Desktop())
    assert site.run("check", **plan.as_inputs("PLAN"), **ONE_DRONE)["VIOLATION_COUNT"] == 0
    assert '(NO_FLY) is missing: the plan had "&lt;b&gt;zones"' in Desktop.bar.currentItem().text()


def test_a_plan_that_records_nothing_gets_a_general_warning(site):
    folder = Path(__file__).parents[1] / "saved_plans" / "0.1"
    saved = {f"PLAN_{name}": str(folder / f"{name.lower()}.geojson") for name in ("ROUTES", "STOPS")}
    assert "does not record its inputs, and this run has none of: Damage" in site.run("check", **saved).warnings
