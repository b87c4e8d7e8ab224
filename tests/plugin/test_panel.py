"""The panel, driven by clicks on its real widgets and on a real map canvas."""

import shutil
import subprocess
import sys

import pytest
from analyst import Analyst, settle
from kit import table
from qgis.core import QgsApplication, QgsProcessingContext, QgsProcessingFeedback, QgsVectorLayer
from qgis.gui import QgsMapCanvas
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtGui import QDesktopServices
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import (
    QCheckBox,
    QComboBox,
    QDockWidget,
    QDoubleSpinBox,
    QFileDialog,
    QLabel,
    QLineEdit,
    QMainWindow,
    QPushButton,
    QScrollArea,
    QToolButton,
)
from shapely.geometry import LineString, Point, box

from rescue_planner.plugin import sample, translation
from rescue_planner.plugin.panel.dock import NARROWEST_PX
from rescue_planner.plugin.panel.setup.proposals import propose

MARKUP = "<b>C&D"
INCIDENTS = [
    ((1000, 0), {"id": "A", "priority": 1, "demand_kg": 4.0, "needs": "uav"}),
    ((0, 1000), {"id": "B", "priority": 2, "demand_kg": 4.0, "needs": "uav"}),
    ((-1000, 0), {"id": MARKUP, "priority": 3, "demand_kg": 40.0}),
    ((500, 500), {"id": "heavy", "priority": 4, "demand_kg": 9000.0}),
    ((600, 500), {"id": "heavier", "priority": 1, "demand_kg": 9999.0}),
]


@pytest.fixture(autouse=True)
def no_slot_raises(monkeypatch):
    """PyQt would end the process."""
    raised = []
    monkeypatch.setattr(sys, "excepthook", lambda _, error, __: raised.append(error))
    yield
    if raised:
        raise raised[0]


@pytest.fixture
def ready(analyst, site, project):
    project.addMapLayers([site.layer(INCIDENTS, "calls"), site.layer([(0, 0)], "depot")])
    settle()
    analyst.panel.set_up.settings.boxes["ITERATIONS"].setValue(10)
    return analyst


@pytest.fixture
def planned(ready):
    said = ready.run(ready.panel.set_up.plan)
    assert ready.operation.summary, said
    ready.clicks = 0
    return ready


def choose_file(monkeypatch, path):
    monkeypatch.setattr(QFileDialog, "getOpenFileName", lambda *_: (str(path), ""))


def test_layers_are_proposed_by_name_fields_and_shape(site, project):
    area, line = [box(0, 0, 9, 9)], [LineString([(0, 0), (9, 9)])]
    layers = {
        "export (3)": [((0, 0), {"Priority": 1})],
        "Dépôts": [(0, 0)],
        "EMSR517_observedEventA": area,
        "landslides": area,
        "NoFly_zones": area,
        "lines": [(line[0], {"highway": "primary"})],
        "closed roads": [(line[0], {"highway": "primary"})],
        "database districts": area,
        "Basemap": area,
    }
    project.addMapLayers([site.layer(rows, name) for name, rows in layers.items()])
    project.addMapLayer(table({"kind": "uav"}, name="fleet"))
    assert {name: {one.name() for one in found} for name, found in propose().items() if found} == {
        "INCIDENTS": {"export (3)"},
        "BASES": {"Dépôts"},
        "DAMAGE": {"EMSR517_observedEventA", "landslides"},
        "BARRIERS": {"closed roads"},
        "NO_FLY": {"NoFly_zones"},
        "ROADS": {"lines"},
        "FLEET": {"fleet"},
    }


def test_a_first_plan_with_a_clicked_base_and_then_a_second_in_another_file(analyst, site, project, tmp_path):
    set_up = analyst.panel.set_up
    assert "Choose the layer of the incidents" in analyst.run(set_up.plan)
    project.addMapLayer(site.layer(INCIDENTS, "calls"))
    set_up.settings.boxes["ITERATIONS"].setValue(10)
    assert "click a base" in analyst.run(set_up.plan)
    analyst.click(set_up.inputs.click_base)
    analyst.on_map((200, -300))
    assert "Example figures: drone, truck" in analyst.run(set_up.plan)
    first, options = analyst.operation.path, analyst.operation.summary.options
    assert first.parent == tmp_path and set(analyst.served) == {"A", "B", MARKUP}
    assert (options["OBJECTIVE"], options["ROAD_SPEEDS"]) == (2, True) and options["TIME_MARGIN"] > 0
    assert all(trip.battery_pc >= 20 for trip in analyst.operation.plan.trips if trip.kind.value == "uav")
    (base,) = site.rows(QgsVectorLayer(f"{first}|layername=bases"))
    assert base["shape"].distance(Point(200, -300)) < 8

    project.addMapLayer(QgsVectorLayer(f"{first}|layername=stops", "incidents"))
    analyst.tab(set_up)
    assert analyst.pick(set_up.inputs.choices["INCIDENTS"], None) == ["none", "calls", "", "From a file…"]
    analyst.run(set_up.plan)
    assert analyst.operation.path != first and len(list(tmp_path.glob("*.gpkg"))) == 2


def test_a_fleet_table_is_loaded_edited_and_read_in_its_own_units(ready, tmp_path, monkeypatch):
    fleet, path = ready.panel.set_up.fleet, tmp_path / "fleet.csv"
    choose_file(monkeypatch, path)
    path.write_text("a;b\n1;2\n")
    ready.pick(fleet.load, "From a file…")
    assert "is no fleet table" in ready.wait() and len(fleet.rows) == 2
    path.write_text("Name;Kind;range_mi;payload_kg\nmule;truck;10;2,5\n")
    ready.pick(fleet.load, "From a file…")
    ready.click(fleet.lines.findChildren(QPushButton)[-1])
    assert ready.form.findChild(QLineEdit, "range_km") is None
    ready.type(ready.form.findChild(QLineEdit, "payload_kg"), "45,5")
    ready.ok()
    ready.pick(fleet.add, "DJI FlyCart 30 (example)")
    assert any("Example figures: flycart." in text for text in ready.texts(fleet))
    ready.click(fleet.lines.findChildren(QPushButton)[-1])
    ready.click(ready.form.findChild(QCheckBox))
    ready.ok()
    assert "Example" not in ready.run(ready.panel.set_up.plan)
    figures = {trip.vehicle: (trip.payload_kg, trip.range_km) for trip in ready.operation.plan.trips}
    assert figures["mule-1"] == (45.5, pytest.approx(16.09, abs=0.01)) and figures["flycart-1"][0] == 30


def test_a_search_is_cancelled_or_cut_short(ready, tmp_path):
    set_up, status = ready.panel.set_up, ready.operation.status
    set_up.settings.put({"TIME_LIMIT": 600})
    ready.click(set_up.plan)
    assert not set_up.plan.isEnabled()
    assert "Cancelled" in ready.run(status.cancel) and not list(tmp_path.iterdir())
    ready.click(set_up.plan)
    ready.run(status.hurry)
    assert len(ready.served) == 3


def test_follow_lists_the_unserved_by_priority_and_finds_an_incident(planned):
    follow = planned.panel.follow
    unserved = follow.tree.topLevelItem(0)
    assert [unserved.child(n).text(0) for n in range(2)] == ["heavier · P1 · Too heavy", "heavy · P4 · Too heavy"]
    assert follow.tree.topLevelItemCount() == 1 + 6
    planned.canvas.zoomScale(2000)
    QTest.keyClicks(follow.search, "c&d")
    (line,) = follow.tree.findItems(MARKUP, Qt.MatchFlag.MatchStartsWith | Qt.MatchFlag.MatchRecursive)
    assert unserved.isHidden() and not line.isHidden()
    planned.click(follow.tree.viewport(), follow.tree.visualItemRect(line).center())
    assert planned.canvas.center().distance(-1000, 0) < 1 and len(follow.marks.bands) == 1
    assert follow.detail.text().startswith(f"{MARKUP}: truck-") and follow.detail.textFormat() == Qt.PlainText


def test_a_lost_drone_takes_four_clicks_a_new_incident_five_and_a_version_is_restored(planned):
    lost = planned.served["A"]
    react = planned.tab(planned.panel.react)
    planned.pick(react.reports.buttons["lost"], lost)
    assert f"{lost} is lost" in planned.texts(react.pending) and len(react.pending.marks.bands) == 1
    planned.run(react.update_now)
    assert planned.clicks == 4 and planned.served["A"] != lost and not react.pending.news
    assert any(text.startswith(planned.served["A"]) and "New for you: A" in text for text in planned.texts(react.calls))
    assert lost not in planned.pick(react.reports.buttons["lost"], None)
    called = ", ".join(call.vehicle for call in planned.panel.operation.summary.calls)

    planned.clicks = 0
    planned.tab(react)
    planned.click(react.reports.buttons["incident"])
    planned.on_map((300, -800))
    planned.ok()
    planned.run(react.update_now)
    assert planned.clicks == 5 and "N2-1" in planned.served and planned.canvas.mapTool() is None
    assert f"Not ticked before this update: {called}." in planned.texts(react.calls)[-1]

    planned.pick(planned.panel.file, "Restore an earlier version…")
    planned.ok()
    said = planned.wait()
    assert planned.operation.summary.version == 4 and set(planned.served) == {"A", "B", MARKUP}, said


def test_every_other_kind_of_news_reaches_the_plan_and_outlives_a_failed_update(planned, site, project):
    react = planned.tab(planned.panel.react)
    buttons, spare = react.reports.buttons, next(n for n in ("drone-4", "drone-1") if n not in planned.served.values())

    def about(button, incident, vehicle=None):
        planned.click(buttons[button])
        boxes = planned.form.findChildren(QComboBox)
        planned.type(boxes[0].lineEdit(), incident)
        boxes[0].completer().popup().hide()
        if vehicle:
            boxes[1].setCurrentText(vehicle)
        planned.ok()

    about("cancel", "nobody")
    assert '"nobody" is not in the list' in planned.wait()
    about("cancel", "heavy")
    about("cancel", "heavier")
    settle()
    planned.click(react.pending.findChildren(QToolButton)[-1])
    about("assign", "b", spare)
    planned.click(buttons["block"])
    planned.on_map((-500, -200), (-500, 200), finish=True)
    planned.click(buttons["no_fly"])
    planned.on_map((400, -100), (600, -100), finish=True)
    assert "at least 3 points" in planned.panel.hint.text()
    planned.on_map((500, 200), finish=True)
    flood = project.addMapLayer(site.layer([box(-800, -300, -700, 50)], "flood"))
    planned.pick(buttons["damage"], "flood")
    planned.click(buttons["wind"])
    planned.type(planned.form.findChild(QDoubleSpinBox), "4")
    planned.ok()
    assert len(react.pending.news) == 6

    path = planned.operation.path
    away = path.rename(path.with_name("away"))
    assert path.name in planned.run(react.update_now) and len(react.pending.news) == 6
    away.rename(path)
    planned.type(react.minute.box, "0.2")
    said = planned.run(react.update_now)
    summary = planned.operation.summary
    assert (summary.version, summary.planned_min, summary.options["WIND_SPEED"]) == (2, 0.2, 4), said
    assert planned.served["B"] == spare and [row.incident for row in planned.operation.plan.unserved] == ["heavier"]
    closed = {
        "ugv": LineString([(-500, -190), (-500, 190)]).union(site.rows(flood)[0]["shape"]),
        "uav": Point(500, 0).buffer(50),
    }
    trips = site.rows(QgsVectorLayer(f"{path}|layername=routes"))
    assert not any(trip["shape"].intersects(closed[trip["kind"]]) for trip in trips)

    planned.pick(buttons["late"], late := planned.served[MARKUP])
    planned.ok()
    planned.type(react.minute.box, "0.5")
    planned.run(react.update_now)
    assert planned.operation.summary.versions[-1].changed == f"Late: {late}." and planned.served[MARKUP] != late
    about("failed", "A")
    planned.type(react.minute.box, "30")
    said = planned.run(react.update_now)
    assert max(stop.arrive_min for stop in planned.operation.plan.stops if stop.incident == "A") > 30, said


def test_the_panel_comes_back_with_a_project_that_has_moved(planned, project, tmp_path, tmp_path_factory):
    panel, name = planned.panel, planned.operation.path.name
    planned.pick(planned.tab(panel.react).reports.buttons["lost"], "drone-2")
    planned.pick(planned.tab(panel.set_up).fleet.add, "Ground robot (example)")
    set_up = panel.set_up.state()
    assert project.write()
    project.clear()
    assert planned.operation.path is None and not panel.react.pending.marks.bands and len(panel.set_up.fleet.rows) == 2
    elsewhere = shutil.copytree(tmp_path, tmp_path_factory.mktemp("moved") / "copy")
    assert project.read(str(elsewhere / "project.qgs"))
    assert planned.operation.path == elsewhere / name and panel.set_up.state() == set_up
    assert "drone-2 is lost" in planned.texts(panel.react.pending)


def test_the_file_alone_is_opened_and_handed_over(planned, project, tmp_path_factory, monkeypatch):
    path, opened = planned.operation.path, []
    project.clear()
    folder = tmp_path_factory.mktemp("shift")
    (folder / "other.gpkg").write_text("no")
    choose_file(monkeypatch, folder / "other.gpkg")
    planned.pick(planned.panel.file, "Open an operation…")
    assert "other.gpkg" in planned.wait() and not planned.panel.react.isEnabled()
    choose_file(monkeypatch, shutil.move(path, folder / "flood.gpkg"))
    planned.pick(planned.panel.file, "Open an operation…")
    choose_file(monkeypatch, sample.path_of("DAMAGE"))
    planned.pick(planned.tab(planned.panel.react).reports.buttons["damage"], "From a file…")
    assert [node.name() for node in project.layerTreeRoot().children()] == ["flood, version 1", "damage"]
    assert planned.panel.tabs.tabText(2) == "React (1)"
    monkeypatch.setattr(QDesktopServices, "openUrl", lambda url: opened.append(url.fileName()))
    hand_over = planned.tab(planned.panel.hand_over)
    hand_over.crew.setCurrentText(vehicle := planned.served["A"])
    said = [planned.run(button) for button in (hand_over.briefing, hand_over.pdf, hand_over.sheets, hand_over.export)]
    assert opened == ["briefing.html", f"sheets_{vehicle}.pdf", f"sheets_{vehicle}", "export"], said
    assert (folder / "flood_v1" / opened[1]).read_bytes().startswith(b"%PDF")
    assert (folder / "flood_v1" / "export" / "plan.kml").exists()


def test_every_tab_fits_the_narrowest_dock_in_french(site, project):
    translator = translation.install("fr")
    analyst = Analyst(site)
    try:
        panel = analyst.panel
        project.addMapLayer(site.layer([box(0, 0, 9, 9)], "<i>" + "x" * 200))
        analyst.click(panel.set_up.more)
        panel.operation.status.fail("y" * 300)
        panel.setFixedWidth(NARROWEST_PX)
        for index in range(panel.tabs.count()):
            panel.tabs.setTabEnabled(index, True)
            panel.tabs.setCurrentIndex(index)
            settle()
            assert panel.widget().layout().minimumSize().width() <= NARROWEST_PX
            assert panel.minimumSizeHint().height() < 520
            areas = panel.tabs.widget(index).findChildren(QScrollArea)
            assert all(area.widget().width() <= area.viewport().width() for area in areas)
        assert {label.textFormat() for label in panel.findChildren(QLabel) if label.text()} == {Qt.PlainText}
    finally:
        analyst.leave()
        translation.remove(translator)


class Desktop:
    """QGIS's own interface exists only inside its application."""

    def __init__(self):
        self.window, self.canvas = QMainWindow(), QgsMapCanvas()
        self.window.setCentralWidget(self.canvas)
        self.window.show()
        bar, menu = self.window.addToolBar("plugins"), self.window.menuBar()
        self.bar, self.mainWindow, self.mapCanvas = bar, lambda: self.window, lambda: self.canvas
        self.addToolBarIcon, self.removeToolBarIcon = bar.addAction, bar.removeAction
        self.addTabifiedDockWidget, self.removeDockWidget = self.window.addDockWidget, self.window.removeDockWidget
        self.addPluginToMenu = lambda _, action: menu.addAction(action)
        self.removePluginMenu = lambda _, action: menu.removeAction(action)


def test_the_sample_leads_into_the_panel_and_unloading_leaves_nothing(project, tmp_path, monkeypatch):
    from rescue_planner.plugin import main

    desktop, dialogs = Desktop(), {}
    plugin = main.RescuePlannerPlugin(desktop)
    plugin.provider = QgsApplication.processingRegistry().providerById("rescueplanner")
    plugin.initGui()
    try:
        for is_shown in (True, False):
            QTest.mouseClick(desktop.bar.widgetForAction(desktop.bar.actions()[0]), Qt.MouseButton.LeftButton)
            assert plugin.panel.isVisible() == is_shown
        project.setFileName(str(tmp_path / "project.qgs"))
        plugin.load_sample()
        set_up, operation = plugin.panel.set_up, plugin.panel.operation
        set_up.settings.boxes["ITERATIONS"].setValue(1)
        QTest.mouseClick(set_up.plan, Qt.MouseButton.LeftButton)
        while operation.runner.is_busy:
            QTest.qWait(10)
        assert "38 served, 2 unserved" in operation.headline() and "Example" in operation.status.notes.toPlainText()
        monkeypatch.setattr(main.processing, "execAlgorithmDialog", dialogs.__setitem__, raising=False)
        plugin.open_dialog("export")
        assert dialogs["rescueplanner:export"]["OPERATION"] == str(operation.path)

        def run(name, given):
            algorithm = QgsApplication.processingRegistry().createAlgorithmById(name)
            assert algorithm.run({**given, "NOW_MIN": 1}, QgsProcessingContext(), QgsProcessingFeedback())[1]

        monkeypatch.setattr(main.processing, "execAlgorithmDialog", run)
        plugin.open_dialog("replan")
        assert operation.summary.version == 2
        QTest.mouseClick(plugin.panel.set_up.plan, Qt.MouseButton.LeftButton)
        assert operation.runner.is_busy
    finally:
        plugin.provider = None  # the other tests need it
        plugin.unload()
    settle()
    assert not desktop.window.findChildren(QDockWidget) and not desktop.bar.actions()
    assert len(list(tmp_path.glob("*.gpkg"))) == 1


def test_without_numpy_the_menu_loads_and_says_what_to_install():
    script = """
import os, sys
from unittest.mock import MagicMock
from qgis.core import QgsApplication
sys.modules["numpy"] = None
application = QgsApplication([], True)
import rescue_planner
desktop = MagicMock(**{"mainWindow.return_value": None})
plugin = rescue_planner.classFactory(desktop)
plugin.initGui()
plugin.toggle_panel()
plugin.unload()
print(desktop.messageBar().pushCritical.call_args_list, flush=True)
os._exit(0)
"""
    done = subprocess.run([sys.executable, "-c", script], capture_output=True, text=True, timeout=120, check=False)
    assert done.stdout.count("needs numpy") == 2, done.stderr
