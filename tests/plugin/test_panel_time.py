"""The time rules at the real panel."""

import pytest
from analyst import settle
from qgis.PyQt.QtCore import QDateTime, QTime
from qgis.PyQt.QtWidgets import QLineEdit, QPushButton, QToolButton, QTreeWidgetItemIterator

from rescue_planner.plugin.panel.moment_box import MomentBox
from rescue_planner.plugin.panel.setup.fleet_rows import rows_of_file

FLEET = (
    "name;kind;count;payload_kg;From min;until_min\nday;uav;1;5;09:20;11:00\nlate;ugv;1;50;600;\nearly;ugv;1;50;;1\n"
)


@pytest.fixture
def ready(analyst, site, project, tmp_path):
    calls = [((1000, 0), {"id": "A", "needs": "uav"}), ((0, 1000), {"id": "B", "needs": "uav", "earliest_min": 500})]
    project.addMapLayers([site.layer(calls, "calls"), site.layer([(0, 0)], "depot")])
    settle()
    set_up = analyst.panel.set_up
    (tmp_path / "fleet.csv").write_text(FLEET)
    set_up.fleet.take(lambda progress: rows_of_file(tmp_path / "fleet.csv", progress))
    set_up.settings.boxes["ITERATIONS"].setValue(10)
    set_up.starts_now.setChecked(False)
    set_up.start.setDateTime(QDateTime(2026, 6, 21, 9, 0))
    return analyst


def lines_of(follow):
    found, lines = [], QTreeWidgetItemIterator(follow.tree)
    while line := lines.value():
        found.append((line.text(0), line.text(1)))
        lines += 1
    return found


def test_the_panel_proposes_time_rules_but_an_older_project_keeps_its_meaning(ready):
    set_up, names = ready.panel.set_up, ("WALK_SPEED", "ZONE_TIMES", "PILOTS", "DAYLIGHT_ONLY")
    assert [set_up.settings.values()[name] for name in names] == [3, True, 0, False]
    state = set_up.state()
    set_up.restore({**state, "settings": {"OBJECTIVE": 2, "LAUNCH_GAP": 20}})
    assert [set_up.settings.values()[name] for name in names] == [0, False, 0, False]
    assert set_up.state()["fleet"] == state["fleet"]


def test_hours_are_edited_and_followed(ready):
    panel = ready.panel
    ready.click(next(one for one in panel.set_up.fleet.findChildren(QPushButton) if one.text() == "day, 09:20–11:00"))
    ready.type(ready.form.findChild(QLineEdit, "from_min"), "09:30")
    ready.ok()
    ready.run(panel.set_up.plan)
    lines = lines_of(panel.follow)
    assert {("B · P3 · Out of time", ""), ("Waits at its base", "09:00–09:30"), ("late-1", "from 19:00 on")} <= set(
        lines
    )
    assert "Left for lack of time: 1." in panel.follow.headline.text()
    ready.type(ready.tab(panel.react).minute.box, "5")
    ready.run(panel.react.update_now)
    assert ("early-1", "off duty") in lines_of(panel.follow) and "off duty: 1." in panel.follow.headline.text()


def test_news_has_times(ready):
    ready.run(ready.panel.set_up.plan)
    react = ready.tab(ready.panel.react)
    ready.type(react.minute.box, "5")

    def set_times(*times):
        for box, time in zip(ready.form.findChildren(MomentBox), times):
            box.edit.setTime(QTime(*time))
        ready.ok()

    ready.click(react.reports.buttons["incident"])
    ready.on_map((-800, 0))
    set_times((10, 30))
    ready.click(react.reports.buttons["no_fly"])
    ready.on_map((600, -400), (1400, -400), (1400, 400), (600, 400), finish=True)
    for times in ([(9, 40), (9, 10)], [(9, 10), (9, 40)]):
        assert react.pending.news[-1].text == "No-fly zone"
        settle()
        ready.click(next(one for one in react.pending.findChildren(QToolButton) if one.text() == "Times…"))
        set_times(*times)
    assert [piece.text[-11:] for piece in react.pending.news] == ["efore 10:30", "09:10–09:40"]
    said = ready.run(react.update_now)
    arrivals = {stop.incident: stop.arrive_min for stop in ready.operation.plan.stops}
    assert arrivals["A"] >= 45 and arrivals["N1-1"] >= 90, said
