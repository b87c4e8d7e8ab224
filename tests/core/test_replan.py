"""rescueplanner:replan"""

import time
from pathlib import Path

import numpy as np
import pytest
from kit import ONE_DRONE, random_incidents, random_obstacles, random_scene, table
from promises import assert_promises, position_at
from pytest import approx
from qgis.core import QgsProcessingException
from shapely.geometry import LineString, Point, box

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


@pytest.mark.parametrize("zone", [box(1500, -6000, 2000, 6000), Point(4000, 0).buffer(20_000)])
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
        ({"NOW_MIN": -1}, r"Present minute \(NOW_MIN\) is -1"),
        ({"LOST": "uav-9"}, r'Lost vehicles \(LOST\) names "uav-9".*uav-1'),
        ({"PREVIOUS_ROUTES": EAST}, r'"previous_routes" is not the Routes \(ROUTES\) layer'),
        ({"PREVIOUS_STOPS": EAST}, r'"previous_stops" is not the Stops \(STOPS\) layer'),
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


def test_an_id_that_has_shifted_does_not_make_an_incident_served(site):
    first = site.plan([((1000, 0), {"who": "Ann", "priority": 1}), ((-4000, 0), {"who": "Bob"})], DEMAND=5, **ONE_DRONE)
    second = replan(first, 5, INCIDENTS=[((-4000, 0), {"who": "Bob"})])
    assert {stop["incident"]: stop["who"] for stop in second.stops} == {"1": "Ann", "1-2": "Bob"}
    assert "1 → 1-2" in second.warnings
    assert [stop["incident"] for stop in replan(second, 99).stops] == ["1", "1-2"]


def test_unnamed_fleet_rows_may_be_reordered(site):
    short, long = {"kind": "uav", "range_km": 7.0, "payload_kg": 9}, {"kind": "uav", "range_km": 20.0, "payload_kg": 1}
    first = site.plan([((3000, 0), {"id": "A", "demand_kg": 9})], FLEET=table(short, long))
    second = replan(first, 0.5, FLEET=table(long, short), INCIDENTS=[((7000, 0), {"id": "B", "demand_kg": 1})])
    assert sorted((trip["vehicle"], trip["range_km"], trip["n_stops"]) for trip in second.routes) == [
        ("uav-1", 7, 0),
        ("uav-2", 20, 1),
    ]


def test_a_lost_vehicle_may_be_taken_out_of_the_count_too(site):
    run = replan(site.plan(EAST, UAV_COUNT=2, UGV_COUNT=0), 1, LOST="uav-1", UAV_COUNT=1)
    assert {stop["vehicle"] for stop in run.stops} == {"uav-2"} and not run.unserved


def test_a_base_may_move_while_its_vehicles_are_out(site):
    run = replan(site.plan(EAST, **ONE_DRONE), 2, BASES=[(500, 0)])
    assert run.routes[0]["shape"].coords[-1] == approx((500, 0), abs=0.01)
    assert site.run("check", **run.as_inputs("PLAN"), NOW_MIN=0)["VIOLATION_COUNT"] == 0


def test_deadlines_keep_the_time_zone_of_the_first_plan(site):
    incidents = [((3000, 0), {"deadline_min": "2026-03-01 08:01"})]
    first = site.plan(incidents, START_TIME="2026-03-01T08:00:00+09:00", **ONE_DRONE)
    assert first.stops[0]["late_min"] == replan(first, 1).stops[0]["late_min"] == approx(2, abs=1e-3)


def test_time_does_not_run_backwards_and_no_stop_may_be_hidden(site):
    run = replan(site.plan(EAST, **ONE_DRONE), 10)
    with pytest.raises(
        QgsProcessingException, match=r"Present minute \(NOW_MIN\) is 0, and the previous plan was made at minute 10"
    ):
        replan(run, 0)
    run.layer("STOPS").setSubsetString("seq = 1")
    with pytest.raises(QgsProcessingException, match="lacks stops of uav-1, trip 1"):
        replan(run, 11)


def test_a_failed_write_leaves_the_previous_plan_as_it_was(site, tmp_path):
    files = {name: str(tmp_path / f"{name}.gpkg") for name in ("ROUTES", "STOPS")}
    first = site.plan(EAST, **files, **ONE_DRONE)
    before = [Path(path).read_bytes() for path in files.values()]
    (tmp_path / "changes.gpkg").mkdir()
    previous = {f"PREVIOUS_{name}": path for name, path in files.items()}
    with pytest.raises(QgsProcessingException, match="changes.gpkg"):
        site.run("replan", **first.parameters, **previous, NOW_MIN=1, CHANGES=str(tmp_path / "changes.gpkg"))
    assert [Path(path).read_bytes() for path in files.values()] == before


def test_a_rover_backs_away_to_let_one_that_must_turn_round_get_by(site):
    roads = [LineString([(0, 0), (500, 0), (3000, 0)]), LineString([(500, 0), (500, 500), (2000, 500), (3000, 0)])]
    incidents = [((2900, 0), {"id": "far"}), ((1500, 0), {"id": "near"})]
    first = site.plan(incidents, ROADS=roads, DEMAND=50, GROUND_SEPARATION=20, UAV_COUNT=0, UGV_COUNT=2)
    run = replan(first, 2, DAMAGE=[(1800, 0)])
    assert_promises(run, 2)
    assert run["SERVED_COUNT"] == 2


def test_a_stranded_vehicle_that_is_then_lost_reopens_its_incident(site):
    first = site.plan([((1000, 0), {"id": "A", "service_min": 20})], UAV_COUNT=0, UGV_COUNT=2)
    stranded = replan(first, 3, DAMAGE=[Point(1000, 0).buffer(20)])
    assert [trip["status"] for trip in stranded.routes] == ["stranded"]
    run = replan(stranded, 4, LOST="ugv-1")
    assert [trip["status"] for trip in run.routes] == ["lost", "ok"] and run.stop("A")["vehicle"] == "ugv-2"
