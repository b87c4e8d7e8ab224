"""Plans in which ground vehicles carry drones, and what becomes of them when things go wrong."""

from itertools import combinations

import numpy as np
import pyproj
import pytest
from kit import random_scene
from pytest import approx
from shapely.geometry import LineString, Point, box

PAIR = {"UAV_COUNT": 1, "UGV_COUNT": 1, "UGV_CARRIES": 1, "UAV_RANGE": 4, "UGV_RANGE": 20, "ITERATIONS": 60}
FAR = [((8000, 0), {"id": "far", "needs": "uav"})]
VILLAGE = [((8000 + 90 * n, 900 - 600 * n), {"id": f"V{n}", "needs": "uav", "demand_kg": 5}) for n in range(4)]


def places(site, run, vehicle, minutes):
    """Where a vehicle is, by the Z and M of its lines."""
    to_local = pyproj.Transformer.from_crs(run.layer("ROUTES").crs().toWkt(), site.local, always_xy=True).transform
    rows = [
        (*to_local(point.x(), point.y()), point.m())
        for feature in sorted(run.layer("ROUTES").getFeatures(), key=lambda one: one["trip"])
        if feature["vehicle"] == vehicle
        for point in feature.geometry().vertices()
    ]
    x, y, m = np.array(rows).T
    return np.c_[np.interp(minutes, m, x), np.interp(minutes, m, y)]


def sorties(run):
    return [trip for trip in run.routes if trip["carrier"]]


def assert_carried_properly(site, run, reload_min=5):
    for sortie in (one for one in sorties(run) if one["status"] == "ok"):
        host = next(
            trip
            for trip in run.routes
            if trip["vehicle"] == sortie["carrier"]
            and trip["depart_min"] - 0.01 <= sortie["depart_min"] <= trip["return_min"] + 0.01
        )
        assert sortie["vehicle"] in host["riders"].split(",") and sortie["base"] == host["base"]
        if host["status"] != "lost":
            parked = places(site, run, host["vehicle"], np.linspace(sortie["depart_min"], sortie["return_min"], 20))
            for end in (0, -1):
                assert np.hypot(*(parked - sortie["shape"].coords[end]).T).max() < 1
            assert sortie["return_min"] <= host["return_min"] + 0.01
    for one, other in combinations(sorted(run.routes, key=lambda trip: trip["trip"]), 2):
        if one["vehicle"] == other["vehicle"]:
            assert other["depart_min"] >= one["return_min"] + reload_min - 0.01
    for host in (trip for trip in run.routes if trip["riders"]):
        during = [
            t
            for t in run.routes
            if host["depart_min"] + 0.01 < t["return_min"] and t["depart_min"] < host["return_min"] - 0.01
        ]
        own = [trip for trip in during if trip["vehicle"] in host["riders"].split(",")]
        assert all(trip["carrier"] == host["vehicle"] for trip in own)
        assert sum(trip["load_kg"] for trip in (host, *own)) <= host["payload_kg"] + 1e-6
    assert (
        run["LOWER_BOUND"]
        <= run[("MAKESPAN_MIN", "DISTANCE_KM", "RESPONSE_MIN", "ENERGY_WH")[run.parameters.get("OBJECTIVE", 0)]] + 1e-3
    )


def replanned(site, run, now_min, **news):
    given = {name: value for name, value in run.parameters.items() if not name.startswith(("PREVIOUS", "START"))}
    return site.run("replan", **{**given, **run.as_inputs("PREVIOUS"), "NOW_MIN": now_min, "LOST": "", **news})


def updated(site, first, now_min, **news):
    outputs = dict.fromkeys(("ROUTES", "STOPS", "UNSERVED"), "TEMPORARY_OUTPUT")
    run = site.run("update", OPERATION=first["OPERATION"], NOW_MIN=now_min, **news, **outputs)
    run.parameters["OBJECTIVE"] = first.parameters.get("OBJECTIVE", 0)
    checked = site.run("check", OPERATION=first["OPERATION"])
    assert [row["detail"] for row in checked.rows("VIOLATIONS")] == []
    return run


def score(run):
    served = {stop["incident"]: stop["priority"] for stop in run.stops}
    late_min = sum(2 ** (5 - stop["priority"]) * stop["late_min"] for stop in run.stops)
    objective = run[("MAKESPAN_MIN", "DISTANCE_KM", "RESPONSE_MIN", "ENERGY_WH")[run.parameters["OBJECTIVE"]]]
    return [-list(served.values()).count(priority) for priority in range(1, 6)], round(late_min, 1), objective


def test_a_carrier_parks_in_the_open_where_the_drone_can_just_reach(site):
    assert site.plan(FAR, **{**PAIR, "UGV_CARRIES": 0}).reasons == {"far": "out_of_range"}
    run = site.plan(FAR, **PAIR, APPROACH=0)
    (sortie,) = sorties(run)
    assert "check for slopes, wires and trees" in run.text
    assert Point(sortie["shape"].coords[0]).distance(Point(6000, 0)) < 100
    assert [trip["n_stops"] for trip in run.routes if trip["kind"] == "ugv"] == [0]
    assert 0.97 * run["MAKESPAN_MIN"] < run["LOWER_BOUND"] <= run["MAKESPAN_MIN"]
    assert_carried_properly(site, run)


def test_a_carrier_parks_along_a_road_and_clear_of_no_fly_zones(site):
    road, zone = LineString([(0, 0), *((x, 900) for x in range(0, 9001, 1000))]), box(5000, 700, 7200, 1100)
    run = site.plan(FAR, **PAIR, ROADS=[road], NO_FLY=[zone])
    launch = Point(sorties(run)[0]["shape"].coords[0])
    assert launch.distance(road) < 0.1 and 7200 < launch.x < 7500


def test_a_drone_is_carried_out_of_the_no_fly_zone_round_its_base(site):
    run = site.plan([((2000, 0), {"needs": "uav"})], **PAIR, NO_FLY=[Point(0, 0).buffer(900)])
    assert len(sorties(run)) == 1 and not run.unserved


def test_nobody_is_carried_where_that_gains_nothing(site):
    run = site.plan([(500, 0), (0, 700), (-900, 0)], **PAIR)
    assert not sorties(run) and run.layer("ROUTES").wkbType() == site.plan([(9, 9)]).layer("ROUTES").wkbType()
    assert "found no gain in it" in run.text


def test_what_no_carrier_brings_into_reach_is_said(site):
    run = site.plan(
        [*FAR, ((15_000, 0), {"id": "beyond"}), ((-8000, 0), {"id": "west", "needs": "uav", "priority": 5})],
        **PAIR,
        MAX_TRIPS=1,
    )
    assert run.reasons == {"beyond": "out_of_range", "west": "fleet_full"}
    assert any("No carrier gets near enough" in row["detail"] for row in run.unserved)


def test_the_published_method_carries_nobody_and_says_so(site):
    run = site.plan([*FAR, (500, 0)], **{**PAIR, "ITERATIONS": 3}, METHOD=1)
    assert "not part of the published method" in run.warnings and run.reasons == {"far": "out_of_range"}
    assert "found no gain in it" not in run.text


def test_the_carriers_payload_covers_the_sorties(site):
    run = site.plan(VILLAGE, **PAIR, UGV_PAYLOAD=10)
    assert len(sorties(run)) == 4 and len(run.routes) == 6
    assert_carried_properly(site, run)


def test_sorties_keep_their_reserve_in_wind_and_their_gap_on_the_carrier(site):
    scene = {**PAIR, "UAV_COUNT": 2, "UGV_CARRIES": 2, "UAV_RANGE": 50, "UAV_ENDURANCE": 12, "LAUNCH_GAP": 40}
    run = site.plan(VILLAGE, **scene, WIND_SPEED=6, WIND_FROM=90, TIME_MARGIN=10)
    assert len(sorties(run)) == 4 and min(trip["battery_pc"] for trip in sorties(run)) >= 20
    events = sorted((trip[end], trip["vehicle"]) for trip in sorties(run) for end in ("depart_min", "return_min"))
    assert min(b - a for (a, one), (b, other) in zip(events, events[1:]) if one != other) >= 40 / 60 - 1e-3
    assert_carried_properly(site, run)


@pytest.fixture
def flying(site):
    """A plan, and a minute at which its first sortie is on its way out."""

    def plan(**given):
        run = site.plan(VILLAGE, **{**PAIR, "UGV_PAYLOAD": 50, **given})
        return run, min(trip["depart_min"] for trip in sorties(run)) + 0.3

    return plan


def test_a_replan_without_news_leaves_the_drone_in_the_air_to_its_sortie(site, flying):
    first, now_min = flying()
    run = replanned(site, first, now_min)
    assert not run.unserved and not run.rows("CHANGES") and run["MAKESPAN_MIN"] <= first["MAKESPAN_MIN"] + 0.01
    assert_carried_properly(site, run)


def test_drones_on_board_a_lost_carrier_are_out_with_it_for_good(site, flying):
    first, _ = flying()
    run = replanned(site, first, 5, LOST="ugv-1", INCIDENTS=[*VILLAGE, ((500, 0), {"id": "near"})])
    assert not run.stops and len(run.unserved) == 5 and "uav-1" in run.warnings
    assert not replanned(site, run, 9).stops


def test_a_drone_whose_carrier_is_lost_flies_home_if_it_can(site, flying):
    first, now_min = flying()
    run = replanned(site, first, now_min, LOST="ugv-1")
    assert [trip["status"] for trip in sorties(run)] == ["stranded"]
    wall = [((2300, 0), {"id": "near", "needs": "uav"})]
    first = site.plan(wall, **PAIR, APPROACH=0)
    run = replanned(site, first, sorties(first)[0]["depart_min"] + 0.1, LOST="ugv-1")
    (sortie,) = sorties(run)
    assert sortie["status"] == "ok" and Point(sortie["shape"].coords[-1]).distance(Point(0, 0)) < 1


def test_a_drone_lands_on_its_stranded_carrier_and_stays_there(site, flying):
    first, now_min = flying()
    ring = Point(sorties(first)[0]["shape"].coords[0]).buffer(300).exterior.buffer(20)
    run = replanned(site, first, now_min, DAMAGE=[ring])
    assert sorted(trip["status"] for trip in run.routes) == ["ok", "stranded"] and len(run.stops) == 1
    assert_carried_properly(site, run)
    later = replanned(site, run, now_min + 0.5)
    assert len(later.routes) == 2 and len(replanned(site, later, now_min + 30).routes) == 2


def test_a_drone_cut_off_from_its_carrier_is_left_to_its_pilot(site, flying):
    first, now_min = flying()
    zone = Point(sorties(first)[0]["shape"].coords[0]).buffer(60)
    run = replanned(site, first, now_min + 0.5, NO_FLY=[zone])
    assert sorties(run)[0]["status"] == "stranded" and "no safe way back to ugv-1" in run.warnings


@pytest.mark.parametrize("late", ["ugv-1", "uav-1"])
def test_a_delay_passes_between_a_carrier_and_its_drone(site, flying, late, tmp_path):
    first, now_min = flying(OPERATION=str(tmp_path / "operation.gpkg"))
    run = updated(site, first, now_min + 8, DELAYS=f"{late}:7")
    assert not run.unserved and run["MAKESPAN_MIN"] == approx(first["MAKESPAN_MIN"] + 7, abs=0.5)
    assert_carried_properly(site, run)


def carried_scene(seed):
    scene = {**random_scene(seed), "UGV_CARRIES": 1 + seed % 2, "UAV_RANGE": 2.0, "ITERATIONS": 40}
    scene.update({"SPLIT_LOADS": seed % 3 == 0, "UGV_SPEED": 40, "LAUNCH_GAP": 15 * (seed % 2)})
    return {**scene, "UAV_ENDURANCE": 9, "WIND_SPEED": 4, "TIME_MARGIN": 5} if seed % 3 == 1 else scene


@pytest.mark.parametrize("seed", range(3))
def test_carrying_never_ranks_worse_and_survives_replans(site, seed, tmp_path):
    scene, rng = carried_scene(seed), np.random.default_rng(seed)
    run = first = site.run("plan", **scene, OPERATION=str(tmp_path / "operation.gpkg"))
    without = site.run("plan", **{**scene, "UGV_CARRIES": 0})
    assert sorties(run) and score(run) <= score(without)
    assert_carried_properly(site, run)
    now_min = 0.0
    for news in ("DELAYS", "LOST"):
        flown = [trip for trip in sorties(run) if trip["status"] == "ok"]
        coming = [trip for trip in flown if trip["return_min"] > max(now_min, trip["depart_min"]) + 0.1]
        assert coming, f"no sortie is left for {news}"
        trip = min(coming, key=lambda one: one["depart_min"])
        now_min = rng.uniform(max(now_min, trip["depart_min"]), trip["return_min"] - 0.1)
        name = trip[rng.choice(["vehicle", "carrier"])]
        run = updated(site, first, now_min, **{news: name + ":1.5" * (news == "DELAYS")})
        assert_carried_properly(site, run)
    assert [trip["status"] for trip in run.routes if trip["vehicle"] == name][-1] == "lost"


@pytest.mark.parametrize(("objective", "incidents"), [(0, FAR), (1, VILLAGE), (2, FAR), (3, VILLAGE)])
def test_the_bound_holds_with_and_without_carrying(site, objective, incidents):
    scene = {**PAIR, "UAV_RANGE": 20, "UGV_SPEED": 90, "OBJECTIVE": objective}
    run, without = (site.plan(incidents, **{**scene, "UGV_CARRIES": seats}) for seats in (1, 0))
    assert run["SERVED_COUNT"] == without["SERVED_COUNT"] == len(incidents) and sorties(run)
    assert 0 < run["LOWER_BOUND"] <= score(run)[2] < without["LOWER_BOUND"] <= score(without)[2] + 1e-3
