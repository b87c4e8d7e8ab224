"""Sheets, missions, KML, GPX and the animation of a plan with a carrier and a split load."""

from collections import Counter
from dataclasses import replace

import numpy as np
import pytest
from carried import SITE_XY, carried_plan, ended, flights, flown_home, plan_of, sortie, truck
from lxml import etree, html
from pytest import approx
from qgis.core import QgsCoordinateTransformContext

from rescue_planner.core.intake.local_crs import LocalCrs
from rescue_planner.core.intake.reading import Scene
from rescue_planner.core.model.plan import Stop
from rescue_planner.core.model.request import Request
from rescue_planner.core.results.animation import tracks_table
from rescue_planner.core.support.progress import Progress
from rescue_planner.exports.bundle import Bundle
from rescue_planner.exports.formats import Format
from rescue_planner.exports.pages.backdrop import Backdrop
from rescue_planner.exports.pages.sheet_page import sheet_page
from rescue_planner.exports.sheets.content import crew_sheets
from rescue_planner.qgis_io.projector import QgisProjector

WAYPOINT, LOITER_UNLIMITED, LAND, TAKE_OFF = 16, 17, 21, 22


@pytest.fixture(scope="module")
def crs():
    return LocalCrs.around(np.array([(13.3, 42.6)]), QgisProjector(QgsCoordinateTransformContext()))


def place(crs, xy):
    ((lon, lat),) = crs.from_local(np.array(xy))
    return f"{lat:.5f}, {lon:.5f}"


def page_of(plan, crs, vehicle):
    scene = Scene(Request((), (), ()), crs, "EPSG:4326")
    (sheet,) = crew_sheets(plan, scene, Progress(), [vehicle])
    return html.fromstring(sheet_page(sheet, Backdrop(scene.request.surroundings, Progress()), "1"))


def files_of(plan, crs, chosen):
    return {name: data.decode() for name, data in Bundle(plan, crs, [], None, Progress()).files(chosen)}


def items_of(text, crs):
    """Number, command, hold, x, y and height of those that have a place."""
    rows = np.array([line.split("\t") for line in text.splitlines()[1:]], float)
    rows = rows[rows[:, 8] != 0]
    return np.c_[rows[:, [0, 3, 4]], crs.to_local(rows[:, [9, 8]]), rows[:, 10]]


def test_a_driver_without_stops_has_drones_loads_a_launch_site_and_a_time_to_leave(crs):
    page = page_of(carried_plan(), crs, "ugv-1")
    load = [item.findtext("span") for item in page.xpath("//div[@class='load']//li")]
    assert load[:2] == ["Drone uav-1", "Drone uav-2"] and load[3] == "L1, uav-2, trip 1: H (part 2 of 3)"
    assert [title.text for title in page.xpath("//h4")] == ["Load: 12 kg", "Launch site L1", "Back at base B"]
    assert [step.findtext("span") for step in page.xpath("//ol/li")] == ["Head 090° (east)", "Head 270° (west)"]
    site = page.find_class("stop")[0].text_content()
    assert "Arrive 08:10:00" in site and "Stay parked until 08:30:00" in site and place(crs, SITE_XY) in site
    assert "uav-1, trip 2: take-off 08:22:00, back 08:30:00, 4 kg for H (part 3 of 3)" in site
    assert len(page.find_class("site")) == 1 and len(page.xpath("//path[@stroke='#243665']")) == 3


def test_a_pilot_boards_and_flies_from_the_launch_site_and_not_the_base(crs):
    page = page_of(carried_plan(), crs, "uav-2")
    assert "Board ugv-1 at base B by 08:00:00. It brings you back at 08:40:00." in page.text_content()
    assert "All parts together: 12 kg" in page.text_content()
    assert page_of(carried_plan(), crs, "uav-1").text_content().count("Board ugv-1") == 1
    titles = [title.text for title in page.xpath("//h4")][1:]
    assert titles == ["Take off from ugv-1, launch site L1", "1. H (part 2 of 3)", "Land on ugv-1, launch site L1"]
    assert [one.text for one in page.xpath("//p[@class='at']//a")][::2] == [place(crs, SITE_XY)] * 2


def test_after_its_carrier_is_lost_a_flight_ends_at_the_base_on_sheet_and_mission(crs):
    plan = plan_of(flown_home(flights()[0]), ended(truck(), 11), now_min=11)
    page, aboard = page_of(plan, crs, "uav-1"), page_of(plan, crs, "uav-2").text_content()
    assert (
        page.xpath("//h4")[-1].text == "Back at base B"
        and "ugv-1 is out of service" in page.find_class("alert")[0].text
    )
    assert "You are on board" in aboard and "Stay at the base" not in aboard
    files = files_of(plan, crs, Format.WAYPOINTS)
    assert items_of(files["missions/uav-1_trip1.waypoints"], crs)[-1, 1:5] == approx([LAND, 0, 0, 0], abs=0.01)
    assert "is out of service, so they land at their base: uav-1, trip 1" in files["missions/README.txt"]


def test_a_sortie_has_its_home_take_off_and_landing_at_the_launch_site(crs):
    items = items_of(files_of(carried_plan(), crs, Format.WAYPOINTS)["missions/uav-2_trip1.waypoints"], crs)
    assert items[[0, 1, -1], 1].tolist() == [WAYPOINT, TAKE_OFF, LAND]
    assert items[[0, 1, -1], 3:] == approx(np.array([(*SITE_XY, 0), (*SITE_XY, 60), (*SITE_XY, 0)]), abs=0.01)


@pytest.mark.parametrize(("now_min", "waits"), [(0, 1), (5, 1), (15, 1), (21, 1), (31, 0)])
def test_a_carrier_waits_for_its_operator_and_not_for_a_timer(crs, now_min, waits):
    files = files_of(plan_of(*flights(), truck(), now_min=now_min), crs, Format.WAYPOINTS)
    items = items_of(files["missions/ugv-1_trip1.waypoints"], crs)
    parked = items[items[:, 1] == LOITER_UNLIMITED]
    assert len(parked) == waits and not items[:, 2].any() and items[-1, 3:5] == approx([0, 0], abs=0.01)
    for number, _, _, x, y, _ in parked:
        assert (x, y) == approx(SITE_XY, abs=0.01)
        note = f"Item {number:.0f} waits at launch site L1 for uav-1, uav-2: go on with item {number + 1:.0f}, at about"
        assert f"{note} 08:30:00." in files["missions/README.txt"]


def test_stops_at_the_launch_site_keep_their_own_holds(crs):
    stops = Stop("A", SITE_XY, 5000, 10, 12, 1, 3), Stop("Z", SITE_XY, 5000, 27, 30, 1, 3)
    plan = plan_of(sortie("uav-1", 1, 12, "H"), replace(truck(), stops=stops))
    items = items_of(files_of(plan, crs, Format.WAYPOINTS)["missions/ugv-1_trip1.waypoints"], crs)
    assert items[2:-1, 1:3].tolist() == [[WAYPOINT, 120], [LOITER_UNLIMITED, 0], [WAYPOINT, 180]]


@pytest.mark.parametrize(
    ("chosen", "file"),
    [(Format.KML, "plan.kml"), (Format.KML, "trips/uav-1_trip2.kml"), (Format.GPX, "gpx/uav-1.gpx")],
)
def test_kml_and_gpx_mark_a_launch_site_once(crs, chosen, file):
    root = etree.fromstring(files_of(carried_plan(), crs, chosen)[file].encode())
    (mark,) = (name.getparent() for name in root.iter("{*}name") if name.text == "Launch site L1 (ugv-1, trip 1)")
    lonlat = mark.findtext(".//{*}coordinates", f"{mark.get('lon')},{mark.get('lat')}").split(",")[:2]
    assert crs.to_local(np.array(lonlat, float))[0] == approx(SITE_XY, abs=0.01)
    assert "H (part 3 of 3)" in [name.text for name in root.iter("{*}name")]


def test_every_frame_shows_each_rider_once_and_on_its_carrier(crs):
    table = tracks_table(carried_plan(), crs, "EPSG:4326")
    rows = [dict(zip(table.columns, row), end=line[-1].tolist()) for row, line in zip(table.rows, table.shapes)]
    assert set(Counter(row["start_at"] for row in rows).values()) == {3}
    carrier = {row["start_at"]: row for row in rows if row["vehicle"] == "ugv-1"}
    assert all(row["end"] == carrier[row["start_at"]]["end"] for row in rows if row["activity"] == "riding")
    parked = [row["to_min"] for row in rows if row["activity"] == "parked"]
    assert (min(parked), max(parked)) == approx((10, 30), abs=0.1)


def test_a_drone_that_flew_home_does_not_ride_again(crs):
    table = tracks_table(plan_of(flown_home(flights()[0]), truck()), crs, "EPSG:4326")
    rows = [dict(zip(table.columns, row)) for row in table.rows if row[0] == "uav-1"]
    assert max(row["to_min"] for row in rows if row["activity"] == "riding") == approx(10)
