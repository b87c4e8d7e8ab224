"""Loads that go in parts."""

import pytest
from kit import ONE_DRONE
from pytest import approx

SPLIT = {**ONE_DRONE, "UAV_PAYLOAD": 5, "SPLIT_LOADS": True}


def load(name, demand_kg, x=1000, **more):
    return (x, 0), {"id": name, "demand_kg": demand_kg, **more}


def parts(run, name):
    return [stop["demand_kg"] for stop in run.stops if stop["incident"] == name]


def test_a_load_goes_in_as_few_parts_as_serve_it_and_counts_once(site):
    run = site.plan([load("heavy", 12, deadline_min=5), load("light", 5, 500)], **SPLIT)
    assert parts(run, "heavy") == [4, 4, 4] and parts(run, "light") == [5] and run["SERVED_COUNT"] == 2
    heavy = [stop for stop in run.stops if stop["incident"] == "heavy"]
    assert [stop["late_min"] for stop in heavy] == approx([max(0, stop["arrive_min"] - 5) for stop in heavy], abs=1e-3)
    assert run["RESPONSE_MIN"] == approx((heavy[-1]["arrive_min"] + run.stop("light")["arrive_min"]) / 2, abs=1e-3)
    assert site.plan([load("heavy", 12)], **ONE_DRONE, UAV_PAYLOAD=5).reasons == {"heavy": "too_heavy"}


def test_a_load_stays_whole_where_a_vehicle_that_gets_there_can_carry_it(site):
    run = site.plan([load("near", 12), load("far", 12, 5000)], **{**SPLIT, "UGV_COUNT": 1}, UGV_RANGE=4)
    assert parts(run, "near") == [12] and parts(run, "far") == [4, 4, 4]


def test_a_load_is_split_where_the_battery_bears_only_a_part(site):
    scene = {**SPLIT, "UAV_ENDURANCE": 20, "UAV_RANGE": 99, "UAV_SPEED": 60}
    assert site.plan([load("far", 5, 4200)], **{**scene, "SPLIT_LOADS": False}).reasons == {"far": "out_of_range"}
    assert parts(site.plan([load("far", 5, 4200)], **scene), "far") == [2.5, 2.5]


def test_more_than_fifty_parts_are_refused_by_name(site):
    run = site.plan([load("huge", 251), load("large", 250, 300)], **SPLIT, ITERATIONS=5)
    assert run.reasons == {"huge": "too_heavy"} and len(parts(run, "large")) == 50
    assert "251 kg would take more than 50 parts" in run.unserved[0]["detail"]


@pytest.mark.parametrize(
    ("trips", "loads", "served"),
    [
        (2, [load("three", 15), load("two", 10, 2000)], {"two"}),
        (2, [load("three", 15, priority=1), load("one", 5, 2000, priority=5)], {"one"}),
        (3, [load("three", 15), *(load(f"s{n}", 5, 2000 + n) for n in range(3))], {"s0", "s1", "s2"}),
        (3, [load("three", 15, priority=1), *(load(f"s{n}", 5, 2000 + n) for n in range(3))], {"three"}),
    ],
)
def test_with_scarce_trips_a_load_is_served_whole_or_not_at_all(site, trips, loads, served):
    run = site.plan(loads, **SPLIT, MAX_TRIPS=trips)
    assert {stop["incident"] for stop in run.stops} == served and set(run.reasons.values()) == {"fleet_full"}


@pytest.mark.parametrize(("payload_kg", "expected"), [(4, [10 / 3] * 3), (9, [10 / 3, 20 / 3])])
def test_a_replan_brings_what_is_left(site, payload_kg, expected):
    scene = {**SPLIT, "INCIDENTS": [load("heavy", 10)], "BASES": [(0, 0)], "UAV_PAYLOAD": 4}
    first = site.run("plan", **scene)
    now_min = first.routes[1]["depart_min"] + (0.1 if payload_kg == 4 else -0.1)
    run = site.run("replan", **{**scene, "UAV_PAYLOAD": payload_kg}, **first.as_inputs("PREVIOUS"), NOW_MIN=now_min)
    assert parts(run, "heavy") == approx(expected) and {stop["parts"] for stop in run.stops} == {len(expected)}
    assert not run.rows("CHANGES") and run["SERVED_COUNT"] == 1


def test_the_rest_of_a_load_that_can_no_longer_be_brought_is_listed(site):
    scene = {**SPLIT, "INCIDENTS": [load("heavy", 10)], "BASES": [(0, 0)]}
    first = site.run("plan", **scene)
    now_min = first.routes[0]["return_min"] + 1
    run = site.run("replan", **scene, **first.as_inputs("PREVIOUS"), NOW_MIN=now_min, LOST="uav-1")
    assert parts(run, "heavy") == [5] and run.reasons == {"heavy": "no_vehicle"} and run["SERVED_COUNT"] == 0
    assert [row["change"] for row in run.rows("CHANGES")] == ["unserved"]
