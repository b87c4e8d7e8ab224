"""The crew sheets of an operation: as pages, as a PDF and as a print layout."""

import re

import pytest
from kit import Log
from lxml import html
from operations import Operation, save
from qgis.core import (
    QgsApplication,
    QgsLayoutItemLabel,
    QgsLayoutItemMap,
    QgsProcessingAlgRunnerTask,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProject,
)
from qgis.PyQt.QtCore import QEventLoop, QTimer
from shapely.geometry import box

NOTE = "<b>3 people</b> [% 1 + 1 %] $CURRENT_DATE 輪島市"
OWN = {"id": "A", "note": NOTE, "deadline_min": 30, "_uuid": "x1", "OBJECTID": 7, "lat": 42.6, "empty": None}


@pytest.fixture
def operation(site, tmp_path):
    return Operation(site, tmp_path / "flood.gpkg")


def page_of(operation, vehicle, **given):
    folder = operation.path.parent / "sheets"
    operation.run("brief", SHEETS=str(folder), **given)
    return html.fromstring((folder / f"{vehicle}.html").read_text(encoding="utf-8"))


def test_a_stop_has_its_notes_deadline_walk_and_position(site, operation):
    operation.plan([((1000, 0), OWN)], DAMAGE=[box(960, -500, 1500, 500)], UAV_COUNT=0, UGV_COUNT=1)
    page = page_of(operation, "ugv-1")
    said = [line.text_content() for line in page.xpath("(//div[@class='stop'])[1]/p")]
    assert [line.text_content() for line in page.find_class("own")] == [f"note: {NOTE}"]
    assert "Walk 45 m on bearing 090° (east), 40 m of it in damage" in said
    assert f"Deadline {operation.summary.start_time:%H}:30:00" in said
    incident = site.placed((1000, 0))
    lat, lon = map(float, said[-1].partition("Incident at")[2].split(","))
    assert (lat, lon) == pytest.approx((incident.y, incident.x), abs=1e-5)  # the last digit
    assert "Plan version 1, made 20" in page.text_content() and len(page.xpath("//svg[@class='map']//use")) == 1


def test_after_an_update_stops_are_done_or_changed_in_words(operation):
    incidents = [((1000, 0), {"id": "A"}), ((4000, 0), {"id": "B", "priority": 5})]
    operation.plan(incidents, UAV_COUNT=1, OBJECTIVE=2, UAV_ENDURANCE=60)
    operation.update(5.5, NEW_INCIDENTS=[((4000, 500), {"id": "N", "demand_kg": 0})])
    page = page_of(operation, "uav-1")
    marks = {title.text.split()[1]: title.findtext("mark") for title in page.xpath("//h4[mark]")}
    assert (marks["A"], marks["N"]) == ("✓ Done", "▲ Changed")
    assert [item.text for item in page.xpath("//div[@class='load']//span") if "A" in item.text] == []
    text = page.text_content()
    assert "Plan version 2" in text and "Under way" in text and "New for you: N." in text and "On board: 1 kg" in text
    batteries = [int(one) for one in re.findall(r"Battery on leaving (\d+)", text)]
    assert 100 > batteries[0] > batteries[1] > operation.rows("routes")[0]["battery_pc"]


def test_trips_have_their_dates_also_over_midnight(operation):
    incidents = [((5000, y), {"demand_kg": 5}) for y in (0, 10)]
    operation.plan(incidents, UAV_COUNT=1, START_TIME="2031-12-31T23:55:00Z")
    project, context = QgsProject(), QgsProcessingContext()
    context.setProject(project)
    titles = [title.text for title in page_of(operation, "uav-1", ADD_LAYOUT=True, context=context).xpath("//h3")]
    assert "leave 23:55:00, back 00:07:00 (2032-01-01)" in titles[0] and "leave 00:12:00 (2032-01-01)" in titles[1]
    assert [title.partition(" · ")[0] for title in titles] == ["2031-12-31 UTC", "2032-01-01 UTC"]
    (layout,) = project.layoutManager().printLayouts()
    printed = [" ".join(item.currentText().split()) for item in layout.items() if isinstance(item, QgsLayoutItemLabel)]
    assert set(titles) <= set(printed)


def test_a_sheet_says_when_a_hazard_has_since_grown_over_its_route(site, operation, tmp_path):
    zones = save(site, tmp_path / "zones.geojson", [(box(0, 900, 100, 1000), {})])
    operation.plan([(2000, 0)], NO_FLY=zones)
    save(site, tmp_path / "zones.geojson", [(box(900, -100, 1000, 1000), {})])
    operation.run("brief", SHEETS=str(tmp_path / "sheets"))
    texts = [file.read_text(encoding="utf-8") for file in (tmp_path / "sheets").iterdir()]
    assert sorted(("runs into feature" in text, "Stay at the base" in text) for text in texts) == [(0, 1), (1, 0)]
    assert "does not pass its check" in operation.alerts


def test_old_sheets_are_named_and_other_files_are_left_alone(operation, tmp_path):
    operation.plan()
    page_of(operation, "uav-1")
    operation.update(1, LOST="uav-2")
    page_of(operation, "uav-1", VEHICLES=" UAV-1 ")
    assert "another plan or version: uav-2.html" in operation.alerts
    (tmp_path / "sheets/uav-2.html").write_text("mine")
    for given, message in (
        ({}, "uav-2.html, which are no crew sheets"),
        ({"VEHICLES": "uav-9"}, 'no vehicle "uav-9"'),
        ({"BASE_MAP": "gone.tif"}, '"gone.tif" cannot be opened'),
        ({"ADD_LAYOUT": True}, "There is no project"),
    ):
        with pytest.raises(QgsProcessingException, match=message):
            page_of(operation, "uav-1", REPORT=str(tmp_path / "r.html"), **given)
    assert (tmp_path / "sheets/uav-2.html").read_text() == "mine" and not (tmp_path / "r.html").exists()


def test_a_background_run_prints_and_leaves_a_layout_that_survives_saving(site, operation, tmp_path):
    operation.plan([((1000, 0), {**OWN, "long note": "word " * 1500})], NO_FLY=[box(0, 100, 100, 200)])
    project, context, log, loop = QgsProject(), QgsProcessingContext(), Log(), QEventLoop()
    context.setProject(project)
    project.addMapLayers([site.layer([(0, 0)], name) for name in ("mine", "hidden")])
    project.layerTreeRoot().findLayer(project.mapLayersByName("hidden")[0]).setItemVisibilityChecked(False)
    given = {"OPERATION": str(operation.path), "PDF": str(tmp_path / "s.pdf"), "ADD_LAYOUT": True, "PAPER": 1}
    algorithm = QgsApplication.processingRegistry().algorithmById("rescueplanner:brief")
    task, outcomes = QgsProcessingAlgRunnerTask(algorithm, given, context, log), []
    task.executed.connect(lambda is_ok, results: (outcomes.append(results), loop.quit()))
    QgsApplication.taskManager().addTask(task)
    QTimer.singleShot(60_000, loop.quit)
    loop.exec()
    assert outcomes[0]["LAYOUT"] == "flood, version 1" and project.write(str(tmp_path / "p.qgs"))

    again = QgsProject()
    assert again.read(str(tmp_path / "p.qgs"))
    (layout,) = again.layoutManager().printLayouts()
    (trip_map,) = (item for item in layout.items() if isinstance(item, QgsLayoutItemMap))
    assert [layer.name() for layer in trip_map.layers()] == ["Stops", "Routes", "No-fly zones", "mine"]
    assert all(layer.featureCount() > 0 for layer in trip_map.layers()[:3])
    text = " ".join(item.currentText() for item in layout.items() if isinstance(item, QgsLayoutItemLabel))
    assert NOTE in " ".join(text.split()) and text.count("word") == 1500
    pdf = (tmp_path / "s.pdf").read_bytes()
    assert len(re.findall(rb"/MediaBox \[0 0 612[.0]* 792", pdf)) == layout.pageCollection().pageCount() > 1
