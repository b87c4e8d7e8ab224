"""Sheets, missions, KML and GPX under the rules of the clock."""

import json
import math
import re
from dataclasses import replace

import numpy as np
import pytest
from clocked import ACROSS, ORIGIN, flight, plan_of, request_of, winch
from lxml import html
from maps import evaluated
from operations import Operation
from qgis.core import QgsCoordinateTransformContext
from shapely.affinity import translate
from shapely.geometry import box

from rescue_planner.core.intake.local_crs import LocalCrs
from rescue_planner.core.intake.reading import Scene
from rescue_planner.core.model.settings import Kind
from rescue_planner.core.support.progress import Progress
from rescue_planner.exports.bundle import Bundle
from rescue_planner.exports.formats import Format
from rescue_planner.exports.pages.backdrop import Backdrop
from rescue_planner.exports.pages.sheet_page import sheet_page
from rescue_planner.exports.sheets.content import crew_sheets
from rescue_planner.qgis_io.project.current_plan import show_operation
from rescue_planner.qgis_io.projector import QgisProjector

WAYPOINT, DELAY, GRIPPER = 16, 93, 211


@pytest.fixture(scope="module")
def crs():
    return LocalCrs.around(np.array([ORIGIN]), QgisProjector(QgsCoordinateTransformContext()))


def page_of(crs, request, *trips, now_min=0.0):
    scene = Scene(request, crs, "EPSG:4326")
    sheet = crew_sheets(plan_of(request, *trips, now_min=now_min), scene, Progress())[0]
    return html.fromstring(sheet_page(sheet, Backdrop(request.surroundings, Progress()), "1"))


def cautions_on(page):
    return [line.text_content() for line in page.find_class("caution")]


def files_of(crs, request, trip, chosen=Format.PLAN, now_min=0.0, has_gripper=False):
    plan = plan_of(request, trip, now_min=now_min)
    bundle = Bundle(plan, crs, request.surroundings.timed_zones, None, Progress(), has_gripper)
    return {name: data.decode() for name, data in bundle.files(chosen)}


def mission_in(files):
    return json.loads(files["missions/uav-1_trip1.plan"])


def holds_s(files):
    items = mission_in(files)["mission"]["items"]
    kept = (item for item in items if item["command"] in (WAYPOINT, DELAY, GRIPPER) and item["params"][0])
    return ["opens" if item["command"] == GRIPPER else item["params"][0] for item in kept]


def test_a_sheet_without_time_rules_has_no_word_of_them(crs):
    page = page_of(crs, request_of(), flight())
    assert cautions_on(page) == [] and not re.search("sunset|hours|for a time", page.text_content())


def test_a_sheet_says_where_to_wait_until_when_and_why(crs):
    assert cautions_on(page_of(crs, request_of(), flight(wait_min=13, earliest_min=20))) == [
        "Wait here until 14:17:00. Do not arrive at C before 14:20:00.",
        "Arrive not before 14:20:00.",
    ]


def test_a_sheet_forbids_leaving_early_only_where_that_would_break_a_rule(crs):
    why = "Do not arrive at C before 14:20:00."
    assert cautions_on(page_of(crs, request_of(), flight(13, earliest_min=20)))[:2] == [
        f"Do not leave before 14:13:00. {why}",
        f"Do not leave before 14:17:00. {why}",
    ]
    assert cautions_on(page_of(crs, request_of(), flight(60, earliest_min=20))) == ["Arrive not before 14:20:00."]


def test_a_walk_has_its_minutes_and_is_no_wait(crs):
    request = request_of(kind=Kind.UGV, walk_speed_kmh=3, daylight_only=True)
    page = page_of(crs, request, flight(wait_min=4, kind=Kind.UGV, walk_m=100))
    assert "4 min on foot, there and back" in page.text_content() and cautions_on(page) == []
    assert "sunset" not in page.text_content()


def test_a_pilot_is_told_of_hours_sunset_and_the_other_drone(crs):
    request = request_of(hours={"from_min": 30, "until_min": 90}, daylight_only=True, pilots=1)
    page = page_of(crs, request, flight(30))
    assert "Be back by 15:30:00, when your hours end. Land by sunset, at 16:0" in page.text_content()
    assert cautions_on(page) == ["Do not leave before 14:30:00. Your hours begin at 14:30:00."]
    page = page_of(crs, request, flight(44), replace(flight(30), vehicle="uav-2"))
    assert cautions_on(page) == ["Do not leave before 14:44:00. No pilot is free until uav-2 has landed."]


def test_a_sheet_names_and_draws_the_timed_zones_near_a_flight(crs):
    daily = [(day * 1440 + 30, day * 1440 + 40) for day in range(-9, 9)]
    zones = (
        winch((-math.inf, 10)),
        winch(*daily, shape=translate(ACROSS, 0, 600), name="<School>"),
        winch((0, 9), shape=translate(ACROSS, 0, 5000), name="Far"),
    )
    page = page_of(crs, request_of(*zones), flight(wait_min=10.5))
    assert cautions_on(page) == [
        "Winch is in force until 14:10:00. Keep out of it until 14:15:00. "
        "This trip is in it between 14:15:28 and 14:21:32.",
        "Wait here until 14:14:30. Keep out of Winch until 14:15:00.",
    ]
    text = page.text_content()
    assert (
        "<School> is in force from 14:30:00 (2026-10-29) to 14:40:00 (2026-10-29), from 14:30:00 to 14:40:00." in text
    )
    assert "No-fly zones for a time" in text and "Far" not in text
    assert "Winch" in page.xpath("//svg[@class='map']//text/text()") and page.xpath("//g[@stroke='#7b1fa2']/use")


def test_a_zone_that_is_over_is_named_and_is_no_caution(crs):
    page = page_of(crs, request_of(winch((-90, -5), name="")), flight())
    assert 'Feature 1 of "zones" was in force from 12:30:00 to 13:55:00.' in page.text_content()
    assert cautions_on(page) == []


def test_a_hold_at_a_replan_is_on_the_sheet_in_the_mission_and_in_the_track(crs):
    request = request_of(winch((-math.inf, 5)))
    trip = flight(hold=(1, 6))
    assert "Wait where you are until 14:07:00. Keep out of Winch until 14:10:00." in cautions_on(
        page_of(crs, request, trip, now_min=1)
    )
    assert holds_s(files_of(crs, request, trip, now_min=1)) == [360, 120, 120]
    assert holds_s(files_of(crs, request, trip, now_min=3)) == [240, 120, 120]
    gpx = files_of(crs, request, trip, Format.GPX)["gpx/uav-1.gpx"]
    fixes = {time: lon for lon, time in re.findall(r'<trkpt [^>]*lon="([\d.]+)"><time>[\d-]+T([\d:]+)', gpx)}
    assert fixes["14:01:00"] == fixes["14:07:00"] != fixes["14:08:00"]


def test_a_wait_is_flown_and_the_notes_say_why_it_must_start_on_time(crs):
    trip = flight(wait_min=13, earliest_min=20)
    files = files_of(crs, request_of(), trip)
    assert holds_s(files) == [900, 120]
    assert "Do not start it before 14:00:00. Do not arrive at C before 14:20:00." in files["missions/README.txt"]
    files = files_of(crs, request_of(), trip, has_gripper=True)
    assert holds_s(files) == [898, "opens", 2, 118, "opens", 2] and "after any wait" in files["missions/README.txt"]


@pytest.mark.parametrize("shape", [ACROSS, box(3000, 5, 3500, 300)], ids=["through it", "within its clearance"])
def test_only_a_trip_that_uses_an_open_zone_has_no_fence_round_it(crs, shape):
    beside = winch((200, 300), shape=translate(ACROSS, 0, -700), name="Beside")
    files = files_of(crs, request_of(winch((20, 40), shape=shape), beside), flight())
    (fence,) = mission_in(files)["geoFence"]["polygons"]
    assert max(lat for lat, _ in fence["polygon"]) < ORIGIN[1] - 0.002
    notes = files["missions/README.txt"]
    assert "Winch is in force from 14:20:00 to 14:40:00. Keep out of it from 14:15:00 to 14:45:00." in notes
    assert notes.count("The mission has no fence round it.") == 1 and "An autopilot knows no clock" in notes
    assert "Beside is in force" in notes and "from a fence" not in notes


@pytest.mark.parametrize("in_force", [(0, 40), (15, 40), (-30, 0.5)])
def test_no_mission_enters_a_zone_while_it_is_closed(crs, in_force):
    files = files_of(crs, request_of(winch(in_force)), flight())
    assert list(files) == ["missions/README.txt"] and "it enters Winch (in force from " in files["missions/README.txt"]


@pytest.mark.parametrize(("chosen", "name"), [(Format.KML, "plan.kml"), (Format.GPX, "gpx/uav-1.gpx")])
def test_a_stop_in_a_file_has_its_earliest_time(crs, chosen, name):
    assert files_of(crs, request_of(), flight(13, earliest_min=20), chosen)[name].count("not before 14:20:00") == 1


def test_an_operation_shows_a_timed_zone_everywhere(site, project, tmp_path):
    operation = Operation(site, tmp_path / "flood.gpkg")
    incidents = [((3200, 0), {"id": "A", "earliest_min": 30})]
    operation.plan(incidents, UAV_COUNT=1, NO_FLY=[box(0, 900, 100, 1000)])
    show_operation(project, operation.path)
    always = box(1000, 500, 1100, 600)
    operation.update(1, NEW_NO_FLY=[(always, {"name": "Mast"})])
    show_operation(project, operation.path)
    operation.update(2, NEW_NO_FLY=[(ACROSS, {"id": "Winch", "from_min": 10, "until_min": 40})])
    (call,) = operation.rows("calls")
    assert call["urgent"] and "Winch (in force from 08:10:00 to 08:40:00)" in call["text"]
    layers = show_operation(project, operation.path)
    zones = layers["new_no_fly_polygons"]
    assert "In force from 08:10:00 to 08:40:00." in evaluated(zones, zones.mapTipTemplate(), id="Winch")
    assert "Always in force." in evaluated(zones, zones.mapTipTemplate(), name="Mast")
    assert [rule.label() for rule in zones.renderer().rootRule().children()] == ["For a time", "Always"]
    assert "Arrive not before 08:30." in evaluated(layers["stops"], layers["stops"].mapTipTemplate(), incident="A")
    operation.run("export", FORMATS=[5], OUTPUT=str(tmp_path / "out"))
    notes = (tmp_path / "out/missions/README.txt").read_text(encoding="utf-8")
    assert "Keep out of Winch until 08:45:00." in notes and "The mission has no fence round it." in notes
    plan = json.loads((tmp_path / "out/missions/uav-1_trip1.plan").read_text())
    assert len(plan["geoFence"]["polygons"]) == 2


def test_the_times_in_a_zone_file_count_in_an_export_only_if_they_did_in_the_plan(site, tmp_path):
    times = {"permanent": "NO", "startDateTime": "2026-03-01T12:00:00Z", "endDateTime": "2026-03-01T13:00:00Z"}
    ring = [list(point) for point in site.placed(ACROSS).exterior.coords]
    volume = {"uomDimensions": "M", "lowerLimit": 0, "lowerVerticalReference": "AGL", "upperLimit": 120}
    volume["horizontalProjection"] = {"type": "Polygon", "coordinates": [ring]}
    zone = {"identifier": "Z", "name": "Show", "restriction": "PROHIBITED", "applicability": [times]}
    zones = tmp_path / "zones.json"
    zones.write_text(json.dumps({"features": [{**zone, "geometry": [volume]}]}))
    for name, given in (("on", {"NO_FLY": str(zones), "ZONE_TIMES": True}), ("off", {})):
        made = site.plan([(5000, 0)], UAV_COUNT=1, UGV_COUNT=0, ITERATIONS=5, **given)
        site.run("export", **made.as_inputs("PLAN"), NO_FLY=str(zones), FORMATS=[5], OUTPUT=str(tmp_path / name))
        assert (tmp_path / name / "missions/uav-1_trip1.plan").exists() == (name == "on")
