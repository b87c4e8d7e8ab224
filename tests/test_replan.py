"""rescueplanner:replan"""

import time

import numpy as np
import pytest
from kit import ONE_DRONE, random_incidents, random_obstacles, random_scene
from promises import assert_promises, position_at
from pytest import approx
from qgis.core import QgsProcessingException
from shapely.geometry import Point, box

EAST = [((3000, 0), {"id": "A", "demand_kg": 2.0, "priority": 1}), ((6000, 0), {"id": "B", "demand_kg": 2.0})]
TRIP_FIELDS = ("vehicle", "trip", "n_stops", "load_kg", "alt_m", "depart_min", "return_min", "start_at", "status")


def replan(previous, now_min, **changed):
    kept = {name: value for name, value in previous.parameters.items() if name not in ("START_TIME", "LOST")}
    return previous.site.run("replan", **{**kept, **previous.as_inputs("PREVIOUS"), "NOW_MIN": now_min, **changed})


def changes(run):
    return {row["incident"]: row["change"] for row in run.rows("CHANGES")}


def assert_same_past(before, after, now_min):
    now = {(trip["vehicle"], trip["trip"]): trip for trip in after.routes}
    for old in (trip for trip in before.routes if trip["depart_min"] < now_min):
        new = now[old["vehicle"], old["trip"]]
        fixed = TRIP_FIELDS if old["return_min"] <= now_min else ("alt_m", "depart_min", "start_at")
        assert [new[name] for name in fixed] == [old[name] for name in fixed]
        minutes = np.linspace(old["depart_min"], min(now_min, old["return_min"]), 30)
        assert position_at(new, minutes) == approx(position_at(old, minutes), abs=0.5)
    for old in (stop for stop in before.stops if stop["leave_min"] < now_min):
        names = ("vehicle", "trip", "seq", "arrive_min", "leave_min", "arrive_at")
        assert [after.stop(old["incident"])[name] for name in names] == [old[name] for name in names]
    assert all(
        t["depart_min"] >= now_min or key in {(o["vehicle"], o["trip"]) for o in before.routes}
        for key, t in now.items()
    )


def test_with_no_news_nothing_changes(site):
    first = site.run("plan", **{**random_scene(4), "ITERATIONS": 3000, "GROUND_SEPARATION": 0, "AIR_SEPARATION": 0})
    again = replan(first, 3, ITERATIONS=300)
    assert changes(again) == {} and again["MAKESPAN_MIN"] == approx(first["MAKESPAN_MIN"], abs=0.01)


def test_a_vehicle_under_way_has_only_its_cargo(site):
    first, new = site.plan(EAST, **ONE_DRONE), ((5000, 0), {"id": "C", "demand_kg": 1.0})
    assert replan(first, 1, INCIDENTS=[*EAST, new]).stop("C")["trip"] == 2  # 4 kg on board, though 5 would fit
    swapped = replan(first, 1, INCIDENTS=[EAST[0], new])
    assert (swapped.stop("C")["trip"], swapped.routes[0]["spare_kg"]) == (1, 1)
    assert changes(swapped) == {"B": "cancelled", "C": "new"} and "B is cancelled" in swapped.text


def test_a_vehicle_under_way_has_only_the_range_that_is_left(site):
    run = replan(site.plan(EAST, **ONE_DRONE), 7, INCIDENTS=[EAST[0], ((0, 4000), {"id": "C"})])
    assert run.stop("C")["trip"] == 2 and run.routes[0]["length_km"] == approx(10, abs=1e-3)


def test_a_vehicle_under_way_goes_round_new_damage(site):
    run = replan(site.plan(EAST, **ONE_DRONE), 1, NO_FLY=[box(1500, -300, 2000, 300)])
    assert_promises(run, 1)
    assert 12.1 < run["DISTANCE_KM"] < 12.4


@pytest.mark.parametrize("zone", [box(1500, -6000, 2000, 6000), Point(4000, 0).buffer(100)])
def test_a_vehicle_that_cannot_get_home_is_stranded_where_it_is(site, zone):
    run = replan(site.plan(EAST, **ONE_DRONE), 6, NO_FLY=[zone])
    (trip,) = run.routes
    assert trip["status"] == "stranded" and trip["shape"].coords[-1] == approx((4000, 0), abs=0.1)
    assert "uav-1 is stranded at latitude 42.5999" in run.warnings and list(run.reasons) == ["B"]
    assert [trip["status"] for trip in replan(run, 30, NO_FLY=None).routes] == ["stranded"]


def test_a_lost_vehicles_incidents_go_to_the_others_and_it_stays_lost(site):
    first = site.plan(EAST, UAV_COUNT=3, UGV_COUNT=0, OBJECTIVE=1)
    flyer, idle = first.routes[0]["vehicle"], "uav-2"
    second = replan(first, 4, LOST=f"{flyer.upper()} , {idle}")  # lost in the middle of serving A
    assert changes(second) == {"A": "reassigned", "B": "reassigned"}
    assert [(trip["vehicle"], trip["status"]) for trip in second.routes] == [(flyer, "lost"), ("uav-3", "ok")]
    third = replan(second, 5, INCIDENTS=[*EAST, ((-6000, 0), {"id": "C"})], OBJECTIVE=0)
    assert third.stop("C")["vehicle"] == "uav-3"


def test_a_served_incident_stays_when_it_leaves_the_layer(site):
    assert [stop["incident"] for stop in replan(site.plan(EAST, **ONE_DRONE), 99, INCIDENTS=[]).stops] == ["A", "B"]


def test_vehicles_keep_their_names_when_the_fleet_grows(site):
    bases = [((0, 0), {"name": "West"}), ((7000, 0), {"name": "East"})]
    run = replan(site.plan(EAST, BASES=bases, **ONE_DRONE), 0.5, UAV_COUNT=2)
    assert {(trip["vehicle"], trip["base"]) for trip in run.routes} == {("uav-1", "West"), ("uav-2", "East")}


def test_drones_that_are_turned_towards_each_other_still_keep_apart(site):
    incidents = [((3000, 600), {"id": "N"}), ((3000, -600), {"id": "S"})]
    first = site.plan(incidents, UAV_COUNT=2, UGV_COUNT=0, MAX_ALTITUDE=60, DEMAND=5)
    gate = [box(1800, 40, 1900, 3000), box(1800, -3000, 1900, -40)]
    run = replan(first, 1, NO_FLY=gate)
    assert_promises(run, 1)
    assert run["SERVED_COUNT"] == 2


@pytest.mark.parametrize(
    ("wrong", "message"),
    [
        ({"NOW_MIN": -1}, "NOW_MIN is -1"),
        ({"LOST": "uav-9"}, 'LOST names "uav-9".*uav-1'),
        ({"PREVIOUS_ROUTES": EAST}, '"previous_routes" is not the ROUTES layer'),
        ({"PREVIOUS_STOPS": EAST}, '"previous_stops" is not the STOPS layer'),
        ({"UAV_SPEED": 80}, "uav-1 is under way"),
    ],
)
def test_bad_input_is_named(site, wrong, message):
    with pytest.raises(QgsProcessingException, match=message):
        replan(site.plan(EAST, **ONE_DRONE), 1, **wrong)


@pytest.mark.parametrize("suffix", ["gpkg", "shp", "geojson"])
def test_the_clock_survives_saving_in_another_time_zone(site, tmp_path, monkeypatch, suffix):
    monkeypatch.setenv("TZ", "JST-9")
    time.tzset()
    try:
        saved = site.plan(
            EAST, **{name: str(tmp_path / f"{name}.{suffix}") for name in ("ROUTES", "STOPS")}, **ONE_DRONE
        )
        run = replan(saved, 1, ROUTES="TEMPORARY_OUTPUT", STOPS="TEMPORARY_OUTPUT")
        assert time.gmtime(run.routes[0]["start_at"].timestamp())[:6] == (2026, 3, 1, 8, 0, 0)
    finally:
        monkeypatch.undo()
        time.tzset()


@pytest.mark.parametrize("seed", range(200, 214))
def test_chained_replans_lose_no_incident_and_serve_none_twice(site, seed, tmp_path):
    rng, scene = np.random.default_rng(seed), random_scene(seed)
    method = {"METHOD": 1, "POPULATION": 10, "RRT_SAMPLES": 40} if seed % 7 == 0 else {}
    run, now_min = site.run("plan", **scene, **method, ITERATIONS=100), 0.0
    assert_promises(run)
    for step, suffix in enumerate(("gpkg", "shp", None)):
        now_min += float(rng.uniform(0.3, 7))
        scene["INCIDENTS"] = [one for one in scene["INCIDENTS"] if rng.random() > 0.15]
        scene["INCIDENTS"] += random_incidents(rng, 4, 1500, f"N{step}-")
        for name in ("DAMAGE", "NO_FLY"):
            scene[name] = scene[name] + random_obstacles(rng, 2, 1200)
        lost = rng.choice([trip["vehicle"] for trip in run.routes]) if run.routes and rng.random() < 0.4 else ""
        files = {
            name: str(tmp_path / f"{name}{step}.{suffix}") if suffix else "TEMPORARY_OUTPUT"
            for name in ("ROUTES", "STOPS")
        }
        before, run = run, replan(run, now_min, **scene, **files, LOST=str(lost))
        assert_promises(run, now_min)
        assert_same_past(before, run, now_min)
        assert not any(
            trip["vehicle"] == lost and trip["return_min"] > now_min + 1e-3
            for trip in run.routes
            if trip["status"] == "ok"
        )
        rules = {name: value for name, value in run.parameters.items() if name != "NOW_MIN"}
        assert site.run("check", **rules, **run.as_inputs("PLAN"), NOW_MIN=now_min)["VIOLATION_COUNT"] == 0
