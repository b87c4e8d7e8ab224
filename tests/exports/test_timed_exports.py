"""Exports of plans with a trajectory. Missions are replayed under ArduCopter's default limits."""

import json

import numpy as np
import pytest
from kit import ONE_DRONE, table
from lxml import etree, html
from pytest import approx
from shapely.geometry import LineString
from test_export import SITE, TO_METRES, export, hills_m, load_waypoints, write_dem

from rescue_planner.core.model.airframe import Airframe
from rescue_planner.core.model.plan import Trip
from rescue_planner.core.model.settings import Kind
from rescue_planner.exports.missions.waypoints import timed_waypoints

DRONE = {"name": "uav", "kind": "uav", "speed_kmh": 54, "endurance_min": 60, "climb_ms": 4, "descent_ms": 3}
INCIDENTS = [(1500, 200), (900, 1100)]
MISSION = "missions/uav-1_trip1.waypoints"


def flat_m(x, y):
    return 0 * x


def replayed(path, ground_m=flat_m):
    """Rows of x, y, height and second, and the second of each release."""
    home, *items = load_waypoints(path)
    rows, releases, speeds, is_moving = [(*TO_METRES(home.y, home.x), home.z, 0.0)], [], {1: 10, 2: 2.5, 3: 1.5}, False
    for item in items:
        x, y, z, second = rows[-1]
        if item.command == 178:
            speeds[item.param1] = item.param2
        elif item.command == 211:
            releases.append(second)
        elif item.command == 22:
            rows.append((x, y, home.z + item.z, second + 5 + (home.z + item.z - z) / speeds[2]))
        elif item.command == 21:
            drop_m = z - ground_m(x, y)
            rows.append((x, y, z - drop_m, second + max(drop_m - 10, 0) / speeds[3] + min(drop_m, 10) / 0.5))
        elif item.command == 16:
            (to_x, to_y), rise_m = TO_METRES(item.y, item.x), home.z + item.z - z
            length_m = np.hypot(to_x - x, to_y - y)
            second += max(length_m / speeds[1], rise_m / speeds[2], -rise_m / speeds[3])
            second += speeds[1] / 2.5 * (length_m > 1 and not is_moving)
            rows.append((to_x, to_y, z + rise_m, second))
            is_moving = length_m > 1 and not item.param1
        if item.command in (16, 93) and item.param1:
            rows.append((*rows[-1][:3], rows[-1][3] + item.param1))
        is_moving &= item.command in (16, 178)
    return np.array(rows), releases


def cruise_heights_m(rows):
    moves = [(a, b) for a, b in zip(rows, rows[1:]) if np.hypot(*(b - a)[:2]) > 1]
    flown = np.vstack([np.linspace(a, b, 40) for a, b in moves])
    return flown[:, 2] - hills_m(*flown.T[:2])


@pytest.fixture(scope="module")
def dem(tmp_path_factory):
    path = tmp_path_factory.mktemp("dem") / "dem.tif"
    write_dem(path)
    return str(path)


@pytest.fixture(scope="module")
def hilly(dem, tmp_path_factory):
    folder = tmp_path_factory.mktemp("hilly")
    more = {"DEM": dem, "WIND_SPEED": 7, "WIND_FROM": 270, "REPORT": str(folder / "briefing.html")}
    plan = SITE.plan(INCIDENTS, FLEET=table(DRONE), **more)
    return plan, folder, export(plan, folder, [1, 4, 5, 6], GRIPPER=True)


def test_a_mission_keeps_the_plans_times_and_heights_without_a_dem(hilly):
    plan, folder, run = hilly
    rows, releases = replayed(folder / MISSION, hills_m)
    assert rows[-1, 3] == approx(60 * plan.routes[0]["return_min"], abs=10) and len(rows) < 80
    assert cruise_heights_m(rows) == approx(90, abs=34) and "taken as flat" not in run.warnings
    assert releases == approx([60 * stop["leave_min"] - 2 for stop in plan.stops], abs=10)
    holds = rows[1:][np.isclose(np.diff(rows[:, 3]), 118)]
    assert holds[:, 2] - hills_m(*holds.T[:2]) == approx([10, 10], abs=1)
    assert "open the gripper at more than one stop: uav-1, trip 1" in run.warnings
    assert len(json.loads((folder / MISSION).with_suffix(".plan").read_text())["mission"]["items"]) + 1 == len(
        load_waypoints(folder / MISSION)
    )


def test_the_notes_give_the_departure_and_the_battery(hilly):
    plan, folder, _ = hilly
    notes = (folder / "missions/README.txt").read_text()
    assert "leaves at 2026-03-01" in notes and f"with {plan.routes[0]['battery_pc']:.0f} % battery" in notes
    assert "WPNAV_SPEED_UP=400" in notes and "leave out climbing" not in notes and "never open the gripper" not in notes


def test_kml_and_gpx_hold_the_trajectory(hilly):
    plan, folder, _ = hilly
    line = list(next(plan.layer("ROUTES").getFeatures()).geometry().vertices())
    fixes = etree.parse(str(folder / "gpx/uav-1.gpx")).findall(".//{*}trkpt")
    clock = np.array([fix.findtext("{*}time")[:-1] for fix in fixes], "datetime64[s]")
    seconds, heights_m = (clock - clock[0]).astype(float), [float(fix.findtext("{*}ele")) for fix in fixes]
    planned_m = np.interp(seconds / 60, [point.m() for point in line], [point.z() for point in line])
    assert heights_m == approx(planned_m, abs=2.1) and seconds[-1] == approx(60 * line[-1].m(), abs=1)
    kml = etree.parse(str(folder / "plan.kml"))
    drawn_m = [float(point.split(",")[2]) for point in kml.findtext(".//{*}LineString/{*}coordinates").split()]
    assert kml.findtext(".//{*}altitudeMode") == "absolute" and set(drawn_m) == set(heights_m)
    battery_pc = float(kml.findtext(".//{*}Data[@name='battery_pc']/{*}value"))
    assert battery_pc == approx(plan.routes[0]["battery_pc"], abs=0.06)


def test_the_briefing_gives_the_battery_the_wind_and_the_flight_figures(hilly):
    plan, folder, _ = hilly
    page = html.fromstring((folder / "briefing.html").read_text(encoding="utf-8"))
    assert f"lands with {plan.routes[0]['battery_pc']:.0f} % battery" in page.findtext(".//h3")
    assert {"7 m/s from 270°", "60 / 36", "4 / 3", "Elevation model"} <= set(page.xpath("//td/text()"))
    assert "inf" not in page.xpath("//td/text()")


def test_a_drone_that_serves_on_the_ground_lands_waits_and_takes_off(tmp_path):
    plan = SITE.plan([(1500, 0)], FLEET=table({**DRONE, "drop_m": 0}), WIND_SPEED=5, WIND_FROM=270)
    run = export(plan, tmp_path, [6])
    items = load_waypoints(tmp_path / MISSION)[1:]
    assert [item.command for item in items if item.command != 178] == [22, 16, 16, 21, 93, 22, 16, 16, 21]
    speeds_ms = [item.param2 for item in items if item.command == 178 and item.param1 == 1]
    assert speeds_ms == approx([20, 20, 10, 10], abs=0.02) and "MIS_OPTIONS" in run.warnings
    assert replayed(tmp_path / MISSION)[0][-1, 3] == approx(60 * plan.routes[0]["return_min"], abs=1)


def test_a_plan_over_flat_ground_is_lifted_over_the_hills_with_a_warning(dem, tmp_path):
    run = export(SITE.plan(INCIDENTS, UAV_ENDURANCE=60, **ONE_DRONE), tmp_path, [6], DEM=dem)
    assert cruise_heights_m(replayed(tmp_path / MISSION, hills_m)[0]) == approx(60, abs=3.5)
    assert "The plan was made over flat ground" in run.warnings


def test_another_dem_that_a_flight_would_hit_gets_a_warning(hilly, dem, tmp_path, monkeypatch):
    assert "another elevation model" not in export(hilly[0], tmp_path / "same", [6], DEM=dem).warnings
    monkeypatch.setattr("test_export.hills_m", lambda x, y: hills_m(x, y) + x / 10)
    write_dem(tmp_path / "steeper.tif")
    assert (
        "another elevation model"
        in export(hilly[0], tmp_path / "other", [6], DEM=str(tmp_path / "steeper.tif")).warnings
    )


def test_a_ground_vehicle_gets_the_speed_of_each_road(tmp_path):
    roads = [(LineString([(x, 0), (x + 1000, 0)]), {"maxspeed": limit}) for x, limit in ((0, 36), (1000, 18))]
    plan = SITE.plan([(2000, 0)], ROADS=roads, ROAD_SPEEDS=True, UAV_COUNT=0, UGV_COUNT=1, UGV_SPEED=50)
    export(plan, tmp_path, [6], GRIPPER=True)
    items = load_waypoints(tmp_path / "missions/ugv-1_trip1.waypoints")[1:]
    assert [item.param2 for item in items if item.command == 178] == approx([10, 10, 5, 5, 10], abs=0.02)
    assert {item.command for item in items} == {16, 178}


@pytest.mark.parametrize(
    ("minute", "expected"),
    [
        (0, [(0, 0, 0), (0, 60, 0), (600, 60, 30), (600, 80, 0), (0, 80, 0), (0, 0, 0)]),
        (1.75, [(600, 60, 15), (600, 80, 0), (0, 80, 0), (0, 0, 0)]),
    ],
)
def test_a_hover_and_a_climb_in_the_middle_of_a_leg(minute, expected):
    rows = [
        (0, 0, 0),
        (0, 60, 0.5),
        (600, 60, 1.5),
        (600, 60, 2),
        (600, 80, 2.2),
        (0, 80, 3.2),
        (0, 10, 4),
        (0, 0, 4.3),
    ]
    track = np.insert(np.array(rows, float), 1, 0, axis=1) + (0, 0, 500, 0)
    trip = Trip("uav-1", "uav", Kind.UAV, "", (0, 0), 1, track, (), 40, 0, 4.3, 0, airframe=Airframe(30, 20, 500))
    found = timed_waypoints(trip, minute)
    assert np.array([(*one.position[::2], one.hold_s) for one in found]) == approx(np.array(expected))
    assert [one.is_landed for one in found] == [height == 0 for _, height, _ in expected]


@pytest.mark.parametrize(
    ("now_min", "expected"),
    [(1, [16, 16, 21, 93, 22, 16, 16, 21]), (3.5, [93, 22, 16, 16, 21]), (6, [16, 16, 21])],
    ids=["on the way", "landed at the stop", "on the way home"],
)
def test_after_a_replan_a_mission_goes_on_from_where_the_drone_is(now_min, expected, tmp_path):
    first = SITE.plan([(1500, 0)], FLEET=table({**DRONE, "drop_m": 0}))
    second = SITE.run("replan", **first.parameters, **first.as_inputs("PREVIOUS"), NOW_MIN=now_min)
    assert "under way" in export(second, tmp_path, [6]).warnings
    items = [item for item in load_waypoints(tmp_path / MISSION)[1:] if item.command != 178]
    assert [item.command for item in items] == expected
    if items[0].command == 93:
        assert items[0].param1 == approx(60 * (second.stops[0]["leave_min"] - now_min), abs=0.5)
    else:
        assert 100 < TO_METRES(items[0].y, items[0].x)[0] < 1400 and items[0].z == approx(60, abs=0.1)
