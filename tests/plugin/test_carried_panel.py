"""Carriers and split loads, from the panel's set-up to its list and its map."""

import pytest
from analyst import settle
from kit import table
from maps import SITE, colours_around, evaluated, from_toolbox
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtGui import QDesktopServices
from qgis.PyQt.QtWidgets import QLineEdit, QPushButton

# Only a carried drone gets there, and only with half of the load at a time.
FAR = [((6000, 0), {"id": "far", "demand_kg": 8.0, "needs": "uav"})]
FLEET = [{"name": "drone", "kind": "uav", "range_km": 4, "payload_kg": 5}, {"name": "truck", "kind": "ugv"}]


@pytest.fixture
def carrying(analyst, site, project):
    project.addMapLayers([site.layer(FAR, "calls"), site.layer([(0, 0)], "depot"), table(*FLEET)])
    settle()
    set_up = analyst.panel.set_up
    set_up.settings.boxes["ITERATIONS"].setValue(10)
    for name, has_box in (("drone", False), ("truck", True)):
        analyst.click(next(one for one in set_up.fleet.lines.findChildren(QPushButton) if one.text() == name))
        box = analyst.form.findChild(QLineEdit, "carries")
        assert (box is not None) == has_box
        if has_box:
            analyst.type(box, "1")
        analyst.ok()
        settle()
    analyst.click(set_up.settings.boxes["SPLIT_LOADS"])
    said = analyst.run(set_up.plan)
    assert analyst.operation.summary, said
    return analyst


def shown(tree):
    lines = tree.findItems("", Qt.MatchFlag.MatchContains | Qt.MatchFlag.MatchRecursive)
    return [line.text(0) for line in lines if not line.isHidden()]


def test_follow_shows_the_ride_the_launch_site_and_every_part(carrying):
    follow = carrying.panel.follow
    parts = ["far 1/2 · P3", "far 2/2 · P3"]
    assert "1 served, 0 unserved" in follow.headline.text() and "Loads in parts: 1." in follow.headline.text()
    assert "truck, carries 1" in [one.text() for one in carrying.panel.set_up.fleet.lines.findChildren(QPushButton)]
    assert {"On truck-1", "Sortie 2", "⬡ L1"} <= set(shown(follow.tree))
    follow.search.setText("far")
    assert [text for text in shown(follow.tree) if "far" in text] == parts


def test_the_warnings_of_a_plan_stay_when_its_sheets_are_saved(analyst, site, project, monkeypatch):
    monkeypatch.setattr(QDesktopServices, "openUrl", lambda _: True)
    project.addMapLayers([site.layer([((500, 0), {"id": "A"})], "calls"), site.layer([(0, 0)], "depot")])
    settle()
    analyst.panel.set_up.settings.boxes["ITERATIONS"].setValue(1)
    assert "Example figures" in analyst.run(analyst.panel.set_up.plan)
    said = analyst.run(analyst.tab(analyst.panel.hand_over).export)
    assert said.startswith("Saved in") and "Example figures" in said


def test_example_figures_are_warned_of_in_every_version(analyst, site, project):
    project.addMapLayers([site.layer([((500, 0), {"id": "A"})], "calls"), site.layer([(0, 0)], "depot")])
    settle()
    analyst.panel.set_up.settings.boxes["ITERATIONS"].setValue(1)
    analyst.run(analyst.panel.set_up.plan)
    operation = analyst.operation
    assert "Example figures" in analyst.run(analyst.tab(analyst.panel.react).update_now)
    assert operation.summary.version == 2
    operation.status.clear()
    assert operation.take_over(operation.path) and "Example figures" in operation.status.notes.toPlainText()


def test_the_map_marks_the_launch_site_and_sets_the_parts_side_by_side(project):
    given = {"UAV_COUNT": 1, "UGV_COUNT": 1, "UAV_RANGE": 4, "UGV_CARRIES": 1, "SPLIT_LOADS": True, "ITERATIONS": 10}
    layers = from_toolbox(project, "plan", INCIDENTS=SITE.layer(FAR), BASES=SITE.layer([(0, 0)]), **given)
    routes, stops = layers["routes"], layers["stops"]
    start = next(row for row in SITE.rows(routes) if row["carrier"])["shape"].coords[0]
    assert "#111111" in colours_around(routes, start[:2])
    assert "Launch site" in [category.label() for category in routes.renderer().categories()]
    assert "Takes off from ugv-1 at its launch site" in evaluated(routes, routes.mapTipTemplate(), vehicle="uav-1")
    assert "It carries uav-1." in evaluated(routes, routes.mapTipTemplate(), vehicle="ugv-1")
    categories = stops.renderer().categories()  # they own their symbols
    disc = categories[0].symbol().symbolLayer(0)
    offset = disc.dataDefinedProperties().property(disc.Property.PropertyOffset).expressionString()
    assert [evaluated(stops, f"[% {offset} %]", trip=trip) for trip in (1, 2)] == ["-2.1,0", "2.1,0"]
    assert "Part 2 of 2." in evaluated(stops, stops.mapTipTemplate(), trip=2)
