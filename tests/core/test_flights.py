"""The flight model through QGIS: flights worked out by hand, then everything at once on random scenes."""

import re

import numpy as np
import pytest
from kit import ONE_DRONE, random_incidents, random_obstacles, table
from pytest import approx
from shapely.geometry import LineString
from timed_promises import assert_timed_promises, place_at, trips_of, write_dem

from rescue_planner.core.survey import ways

HEXA = {
    "name": "hexa", "kind": "uav", "count": 1, "speed_kmh": 54, "payload_kg": 6, "endurance_min": 30, "loaded_min": 15,
    "climb_ms": 2.5, "descent_ms": 1.5, "drop_m": 10, "battery_wh": 600,
}  # fmt: skip
LIFTER = {**HEXA, "name": "lifter", "payload_kg": 30, "climb_ms": 5, "descent_ms": 3, "drop_m": 0, "battery_wh": 3900}
EAST = [((3000, 0), {"id": "A", "demand_kg": 3})]
UP_S, DOWN_TO_DROP_S, UP_FROM_DROP_S, LANDING_S = 5 + 60 / 2.5, 50 / 1.5, 50 / 2.5, 50 / 1.5 + 10 / 0.5


def run_s(length_m, speed_ms):
    return length_m / speed_ms + speed_ms / 2.5


def fly(site, incidents=EAST, fleet=(HEXA,), **more):
    return site.plan(incidents, FLEET=table(*fleet), **more)


def replan(run, now_min, **changed):
    kept = {name: value for name, value in run.parameters.items() if name not in ("START_TIME", "LOST")}
    return run.site.run("replan", **{**kept, **run.as_inputs("PREVIOUS"), "NOW_MIN": now_min, **changed})


def rules_broken(run, **changed):
    given = {name: value for name, value in run.parameters.items() if name != "NOW_MIN"}
    return {
        row["rule"] for row in run.site.run("check", **{**given, **changed}, **run.as_inputs("PLAN")).rows("VIOLATIONS")
    }


@pytest.mark.parametrize(
    ("wind", "out_ms", "back_ms"),
    [({}, 15, 15), ({"WIND_SPEED": 5, "WIND_FROM": 90}, 10, 20), ({"WIND_SPEED": 9, "WIND_FROM": 0}, 12, 12)],
    ids=["still air", "head wind", "cross wind"],
)
def test_a_flight_by_hand(site, wind, out_ms, back_ms):
    run = fly(site, **wind)
    (trip,) = trips_of(run)
    out_s, back_s = UP_S + run_s(3000, out_ms) + DOWN_TO_DROP_S, UP_FROM_DROP_S + run_s(3000, back_ms) + LANDING_S
    used = (out_s + 120 + 0.15 * 60 / 2.5) / 60 * (1 / 30 + 1 / 15) / 2 + (back_s + 0.15 * 50 / 2.5) / 60 / 30
    assert (run.stops[0]["arrive_min"], trip["return_min"]) == approx(
        (out_s / 60, (out_s + 120 + back_s) / 60), abs=2e-3
    )
    assert (trip["battery_pc"], trip["energy_wh"]) == approx((100 - 100 * used, 600 * used), abs=0.05)
    assert run["LOWER_BOUND"] <= run["MAKESPAN_MIN"] + 1e-6 and trip["track"][:, 2].max() == approx(60)
    assert_timed_promises(run, [HEXA])


def test_a_drone_that_lands_rests_its_battery(site):
    short, long = (trips_of(fly(site, fleet=[LIFTER], SERVICE_TIME=minutes))[0] for minutes in (1, 50))
    leg_s = 5 + 60 / 5 + run_s(3000, 15) + 50 / 3 + 20
    assert short["return_min"] == approx(1 + leg_s / 30, abs=2e-3) and short["battery_pc"] == approx(long["battery_pc"])


def test_a_hill_by_hand(site, tmp_path):
    """A ridge 300 m high with slopes of 1 in 2. Going down it from 360 to 60 m takes 200 s at best."""

    def ridge(x, y):
        return np.maximum(300 - 0.5 * np.abs(x - 1510), 0) + 0 * y

    run = fly(site, DEM=write_dem(site, tmp_path / "dem.tif", ridge), fleet=[{**HEXA, "loaded_min": 25}])
    (trip,) = trips_of(run)
    # The ceiling lets it be at 120 m where the slope begins and ends, so 240 m go at the drone's rates on each side.
    crossing_s = 910 / 15 + 240 / 2.5 + 240 / 1.5 + 890 / 15
    assert 60 * run.stops[0]["arrive_min"] == approx(
        UP_S + crossing_s + 3000 / crossing_s / 2.5 + DOWN_TO_DROP_S, abs=2
    )
    assert trip["track"][:, 2].max() == approx(360, abs=1.5) and len(trip["track"]) < 120
    assert_timed_promises(run, [{**HEXA, "loaded_min": 25}], ridge)
    assert rules_broken(run) == set() and rules_broken(run, MIN_ALTITUDE=80) == {"height"}


@pytest.mark.parametrize("method", [0, 1])
def test_the_heavy_load_is_dropped_first(site, method):
    """Carried to the far stop first, it would take 87 % of the battery."""
    heavy, light = (
        ((500, 0), {"id": "heavy", "demand_kg": 6}),
        ((3400, 0), {"id": "light", "demand_kg": 0, "priority": 1}),
    )
    run = fly(site, [light, heavy], MAX_TRIPS=1, METHOD=method)
    assert [stop["incident"] for stop in run.stops] == ["heavy", "light"]
    assert_timed_promises(run, [HEXA])


def test_an_incident_beyond_the_battery_says_so_and_its_remedy_works(site):
    scene = {"incidents": [((6000, 0), {"id": "A", "demand_kg": 3})], "WIND_SPEED": 8, "WIND_FROM": 90}
    (row,) = fly(site, **scene).unserved
    assert row["reason"] == "out_of_range" and "Without the wind it would take 76%" in row["detail"]
    empty, loaded = map(float, re.search(r"endurance of ([\d.]+) min, ([\d.]+) loaded", row["detail"]).groups())
    (trip,) = trips_of(fly(site, fleet=[{**HEXA, "endurance_min": empty, "loaded_min": loaded}], **scene))
    assert 20 <= trip["battery_pc"] < 21


def test_in_too_much_wind_a_type_stays_down(site):
    run = fly(site, fleet=[HEXA, {**LIFTER, "max_wind_ms": 12}], WIND_SPEED=11)
    assert "hexa stays down: the wind is 11 m/s" in run.warnings and run.stops[0]["vehicle"] == "lifter-1"
    (row,) = fly(site, WIND_SPEED=11).unserved
    assert row["reason"] == "no_vehicle" and "at most 10 m/s" in row["detail"]


def test_flights_go_round_voids_and_never_beyond_the_dem(site, tmp_path):
    def holed(x, y):
        return np.where((np.abs(x - 1500) < 200) & (np.abs(y) < 300), np.nan, 500.0)

    run = fly(site, [*EAST, ((4600, 0), {"id": "B"})], DEM=write_dem(site, tmp_path / "dem.tif", holed))
    assert run["DISTANCE_KM"] > 6.1 and "has no data there" in run.unserved[0]["detail"]
    assert_timed_promises(run, [HEXA], holed)


def test_check_finds_a_weaker_battery_more_wind_and_a_crowded_pad(site):
    run = fly(site, [*EAST, ((0, 3000), {"id": "B"})], fleet=[{**HEXA, "count": 2}])
    assert rules_broken(run, FLEET=table({**HEXA, "count": 2, "endurance_min": 12, "loaded_min": 9})) == {"battery"}
    assert rules_broken(run, WIND_SPEED=11) == {"speed", "wind"} and rules_broken(run, LAUNCH_GAP=5) == {"launch_gap"}
    assert rules_broken(site.plan(EAST, **ONE_DRONE), UAV_ENDURANCE=12) == {"battery"}


def test_a_time_margin_is_kept_and_checked(site):
    scene = {"incidents": [((2000, 0), {"id": "A"}), ((2000, 9), {"id": "B"})], "fleet": [{**HEXA, "count": 2}]}
    tight, roomy = (fly(site, **scene, DEMAND=6, MAX_ALTITUDE=60, TIME_MARGIN=seconds) for seconds in (0, 20))
    assert rules_broken(tight, TIME_MARGIN=20) == {"separation"} and rules_broken(roomy) == set()
    assert roomy["MAKESPAN_MIN"] == approx(tight["MAKESPAN_MIN"] + 1 / 3, abs=0.02)


def test_launch_gaps_need_no_flight_model_and_leave_plain_lines(site, tmp_path):
    run = site.plan(
        [(2000, 0), (0, 2000), (-2000, 0)],
        UAV_COUNT=3,
        UGV_COUNT=0,
        LAUNCH_GAP=30,
        AIR_SEPARATION=0,
        REPORT=str(tmp_path / "r.html"),
    )
    assert sorted(trip["depart_min"] for trip in run.routes) == approx([0, 0.5, 1], abs=0.01)
    assert not any(f.geometry().constGet().is3D() for f in run.layer("ROUTES").getFeatures())
    assert all("The longest time aloft is 6.0 min" in text for text in (run.text, (tmp_path / "r.html").read_text()))


def test_a_replan_has_only_the_battery_that_is_left(site):
    first, far = fly(site), ((3000, 5200), {"id": "B", "demand_kg": 0})
    assert replan(first, 1, INCIDENTS=[*EAST, far]).stop("B")["trip"] == 2
    assert replan(first, 1, INCIDENTS=[*EAST, ((3000, 900), far[1])]).stop("B")["trip"] == 1
    weak = replan(first, 5, FLEET=table({**HEXA, "endurance_min": 12, "loaded_min": 8}))
    assert trips_of(weak)[0]["status"] == "stranded" and "Its pilot must decide" in weak.warnings


@pytest.mark.parametrize("now_min", [0.2, 2, 4.2, 5, 6.6, 9, 10.8])
def test_with_no_news_a_flight_goes_on_as_it_was(site, now_min):
    """With next to nothing to spare, from every phase of the flight."""
    fleet = [{**HEXA, "endurance_min": 18.16, "loaded_min": 9.08}]
    (before,) = trips_of(first := fly(site, fleet=fleet))
    (after,) = trips_of(replan(first, now_min))
    assert before["battery_pc"] < 20.3 and (after["status"], after["n_stops"]) == ("ok", 1)
    assert (after["return_min"], after["battery_pc"]) == approx((before["return_min"], before["battery_pc"]), abs=0.05)


def hills(x, y):
    return 400 + 70 * np.sin(x / 350) + 50 * np.cos(y / 270)


def street_grid(rng):
    ticks, streets = np.arange(-1600, 1601, 400.0), []
    for line in (line for t in ticks for line in ([(t, s) for s in ticks], [(s, t) for s in ticks])):
        tags = {"highway": str(rng.choice(["primary", "residential"])), "oneway": str(rng.choice(["no", "yes", "-1"]))}
        streets.append((LineString(line), tags))
    return streets


@pytest.mark.parametrize("seed", range(8))
def test_random_scenes_with_everything_on_are_replanned_twice(site, seed, tmp_path, monkeypatch):
    if seed % 3 == 2:
        monkeypatch.setattr(ways, "_MOST_SAMPLES", 500)  # as in a large plan, most flights are estimates
    rng = np.random.default_rng(seed)
    weak = {"count": 2, "endurance_min": 22, "loaded_min": 13}
    fleet = [
        {**HEXA, **weak},
        {**LIFTER, "max_wind_ms": 12},
        {"name": "rover", "kind": "ugv", "count": 2, "speed_kmh": 50},
    ]
    scene = {
        "INCIDENTS": random_incidents(rng, 18, 1500),
        "DAMAGE": random_obstacles(rng, 6, 1500),
        "NO_FLY": random_obstacles(rng, 2, 1500),
    }
    run = site.run(
        "plan",
        **scene,
        BASES=[((0, 0), {"name": "A"}), ((800, -400), {"name": "B"})][: 1 + seed % 2],
        ROADS=street_grid(rng),
        FLEET=table(*fleet),
        DEM=write_dem(site, tmp_path / "dem.tif", hills, 3000),
        WIND_SPEED=float(rng.uniform(0, 8)),
        WIND_FROM=float(rng.uniform(0, 360)),
        ROAD_SPEEDS=True,
        TIME_MARGIN=10,
        LAUNCH_GAP=15,
        GROUND_SEPARATION=20 * (seed % 2),
        OBJECTIVE=seed % 4,
        METHOD=int(seed % 8 == 5),
        POPULATION=8,
        RRT_SAMPLES=30,
        ITERATIONS=100,
    )
    assert_timed_promises(run, fleet, hills)
    assert run["SERVED_COUNT"] > 8
    now_min = 0.0
    for step, suffix in enumerate(("gpkg", "shp")):
        now_min += float(rng.uniform(0.5, 7))
        scene["INCIDENTS"] = [one for one in scene["INCIDENTS"] if rng.random() > 0.15]
        scene["INCIDENTS"] += random_incidents(rng, 3, 1500, f"N{step}-")
        scene["NO_FLY"] = scene["NO_FLY"] + random_obstacles(rng, 1, 1200)
        files = {name: str(tmp_path / f"{name}{step}.{suffix}") for name in ("ROUTES", "STOPS")}
        before, run = run, replan(run, now_min, **scene, **files, LOST="hexa-1" if rng.random() < 0.3 else "")
        assert_timed_promises(run, fleet, hills, now_min)
        now = {(trip["vehicle"], trip["trip"]): trip for trip in trips_of(run)}
        for old in (trip for trip in trips_of(before) if trip["depart_min"] < now_min):
            minutes = np.linspace(old["depart_min"], min(now_min, old["return_min"]), 40)
            assert place_at(now[old["vehicle"], old["trip"]], minutes) == approx(place_at(old, minutes), abs=1.5)
        assert rules_broken(run) == set()


@pytest.mark.parametrize(("gap_s", "queues"), [(60, True), (2, False)])
def test_a_queue_at_a_base_is_named(site, gap_s, queues):
    incidents = [(300 + 50 * nth, 100 * nth - 600) for nth in range(12)]
    run = site.plan(incidents, UAV_COUNT=6, UGV_COUNT=0, DEMAND=5, LAUNCH_GAP=gap_s, ITERATIONS=10)
    assert ("Drones queue at base 1: 24 take-offs and landings" in run.warnings) == queues
