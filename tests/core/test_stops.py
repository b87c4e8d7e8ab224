"""Where a vehicle stops and starts, the walk that is left, and remedies that work when they are followed."""

import re

import numpy as np
import pytest
from kit import ONE_DRONE, ONE_ROVER, random_scene, table
from lxml import html
from promises import assert_promises
from pytest import approx
from shapely.geometry import LineString, Point, box

RIVER = {"DAMAGE": [box(1000, -4000, 1040, 4000)]}
IN_RIVER = ((1030, 0), {"id": "A", "demand_kg": 100, "priority": 1, "deadline_min": 5})
TRUCK = {"name": "truck", "kind": "ugv", "range_km": 10, "payload_kg": 400}
POND = {"DAMAGE": [box(610, -500, 1000, 500)]}


@pytest.mark.parametrize("fleet", [[TRUCK], [TRUCK, {"kind": "ugv"}], [{**TRUCK, "range_km": 25}]])
def test_the_near_bank_serves_whatever_else_the_fleet_could_reach(site, fleet):
    run = site.plan([IN_RIVER], FLEET=table(*fleet), **RIVER)
    (stop,) = run.stops
    assert (stop["arrive_min"], stop["walk_m"], stop["walk_dmg_m"]) == approx((1.99, 35, 30), abs=0.05)
    assert "A (30 m)" in run.warnings


@pytest.mark.parametrize(("half_length_m", "stop_x"), [(100, 1045), (700, 995)])
def test_the_nearest_stop_is_kept_unless_the_drive_costs_more_than_the_walk(site, half_length_m, stop_x):
    """The far bank saves 20 m of walking, which is worth 200 m of driving."""
    run = site.plan([(1030, 0)], DAMAGE=[box(1000, -half_length_m, 1040, half_length_m)], **ONE_ROVER)
    assert run.stops[0]["shape"].x == approx(stop_x, abs=0.1)


def test_bases_on_both_banks_each_stop_on_their_own(site):
    run = site.plan([(1015, 0), (1025, 0)], BASES=[(0, 0), (2040, 0)], DEMAND=50, **RIVER, **ONE_ROVER)
    assert sorted(round(stop["shape"].x) for stop in run.stops) == [995, 1045]


@pytest.mark.parametrize("seed", range(40, 44))
def test_another_vehicle_or_more_range_serves_no_fewer(site, seed):
    scene, rng = {**random_scene(seed), "MAX_TRIPS": 0, "ITERATIONS": 1}, np.random.default_rng(seed)
    scene["DAMAGE"].append(box(200, -1400, 260, 1400))
    rows = [
        {"name": f"v{n}", "kind": "ugv", "range_km": float(rng.uniform(2, 5)), "payload_kg": 80 / n} for n in (1, 4)
    ]
    fleets = rows[:1], rows, [rows[0], {**rows[1], "range_km": 30.0}]
    served = [site.run("plan", **scene, FLEET=table(*fleet))["SERVED_COUNT"] for fleet in fleets]
    assert served == sorted(served) and served[-1]


def test_a_base_on_a_stub_starts_from_the_main_road(site):
    roads = [LineString([(-15, 0), (15, 0)]), LineString([(-100, 20), (1500, 20)])]
    run = site.plan([(1500, 20), (700, 20)], ROADS=[(road, {"highway": "residential"}) for road in roads], **ONE_ROVER)
    assert (run["SERVED_COUNT"], run["DISTANCE_KM"], run.warnings) == (2, approx(3, abs=1e-3), "")


def test_a_start_beyond_an_obstacle_is_announced(site):
    moat = Point(0, 0).buffer(60).difference(Point(0, 0).buffer(40))
    assert (
        'starts 65 m away, beyond feature 1 of "damage"' in site.plan([(900, 0)], DAMAGE=[moat], **ONE_ROVER).warnings
    )


@pytest.mark.parametrize("others", [1, 70])
def test_a_drone_spares_the_walk_through_the_flood_where_that_costs_no_time(site, others):
    far = [((-3000, y), {"demand_kg": 0, "service_min": 0}) for y in range(others)]
    run = site.plan([((700, 0), {"id": "A", "priority": 1}), *far], **POND)
    assert run.stop("A")["vehicle"].startswith("uav") and "through damage" not in run.warnings


def test_the_walk_through_damage_can_be_capped(site):
    """The nearest stop is 35 m off across the water. A dry way in is twice as long."""
    scene = {"BARRIERS": [[box(700, -20, 900, 70)]], **ONE_ROVER}
    scene["DAMAGE"] = [box(700, -30, 900, -5), box(700, -30, 900, -10)]
    assert site.plan([(800, 0)], **scene).stops[0]["walk_dmg_m"] == approx(25, abs=0.01)
    capped = site.plan([(800, 0)], MAX_DAMAGE_WALK=20, **scene)
    assert (capped.stops[0]["walk_m"], capped.stops[0]["walk_dmg_m"]) == approx((75, 0), abs=0.1)
    free = site.plan([(800, 0)], **scene)
    assert site.run("check", **free.as_inputs("PLAN"), **scene, MAX_DAMAGE_WALK=20)["VIOLATION_COUNT"] == 1


def followed(detail, kind):
    """The parameters that the first remedy asks for."""
    names = {"a payload of": f"{kind}_PAYLOAD", "a range of": f"{kind}_RANGE"}
    found = re.findall(r"(a payload of|a range of|[A-Z_]+(?=\) at))(?:\) at)? ([\d.]+)", detail.split("). ")[0])
    return {names.get(words, words): float(figure) for words, figure in found}


@pytest.mark.parametrize(
    ("incident", "scene", "reason", "wanted", "words"),
    [
        ((8000, 0), ONE_DRONE, "out_of_range", ["UAV_RANGE"], "16.01 km"),
        ((9000, 0), {"NO_FLY": [box(8000, -900, 8500, 900)], **ONE_DRONE}, "out_of_range", ["UAV_RANGE"], "now 15 km"),
        ((7000, 0), {"NO_FLY": [box(3000, -4000, 3500, 4000)], **ONE_DRONE}, "out_of_range", ["UAV_RANGE"], '"no_fly"'),
        (
            ((9000, 0), {"demand_kg": 7.5}),
            {"NO_FLY": [(0, 900), Point(9000, 0).buffer(400)], **ONE_DRONE},
            "too_heavy",
            ["UAV_PAYLOAD", "UAV_RANGE", "APPROACH"],
            'Feature 1 of "no_fly"',  # GeoJSON counts from 0
        ),
        ((700, 0), {**POND, "MAX_DAMAGE_WALK": 20, **ONE_ROVER}, "no_access", ["MAX_DAMAGE_WALK"], "at 91 m"),
        ((900, 300), {"ROADS": [LineString([(0, 0), (2000, 0)])], **ONE_ROVER}, "no_access", ["APPROACH"], "at 301 m"),
        ((900, 0), {"AREA": [box(-99, -99, 500, 99)], **ONE_DRONE}, "no_access", ["APPROACH"], "outside the area"),
    ],
)
def test_a_remedy_names_every_obstacle_and_works_when_followed(site, incident, scene, reason, wanted, words):
    (row,) = site.plan([incident], **scene).unserved
    remedy = followed(row["detail"], "UAV" if scene["UAV_COUNT"] else "UGV")
    assert (row["reason"], list(remedy)) == (reason, wanted) and words in row["detail"]
    assert_promises(again := site.plan([incident], **{**scene, **remedy}))
    assert again["SERVED_COUNT"] == 1


def test_the_log_and_the_briefing_lead_with_each_priority(site, tmp_path):
    places = [(1000, 1), (50_000, 4), (2000, 3), (40_000, 1)]
    incidents = [((x, 0), {"id": f"at{x}", "priority": priority}) for x, priority in places]
    run = site.plan(incidents, REPORT=str(tmp_path / "r.html"), **ONE_DRONE)
    assert "Priority 1: served 1 of 2. The first is reached at minute 1.0" in run.text
    assert "Priority 4: served 0 of 1." in run.text and "Priority 1 and not served, 1 in all: at40000" in run.warnings
    assert [(row["incident"], row["priority"]) for row in run.unserved] == [("at40000", 1), ("at50000", 4)]
    first_table = html.parse(str(tmp_path / "r.html")).xpath("(//table)[1]//tr/td[2]")
    assert [cell.text for cell in first_table] == ["1 / 2", "1 / 1", "0 / 1"]


def test_ground_vehicles_without_roads_are_said_to_cross_open_country(site):
    assert "cross 1.8 km of open country" in site.plan([(900, 0)], **ONE_ROVER).warnings
    assert not site.plan([(900, 0)], **ONE_DRONE).warnings
