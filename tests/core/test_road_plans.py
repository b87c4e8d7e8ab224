"""Plans, re-plans and checks under the rules of the road."""

import numpy as np
import pytest
from kit import ONE_ROVER, Site, random_obstacles
from pytest import approx
from shapely.geometry import LineString as Line
from shapely.geometry import Point, box

DIRECT, ROUND = Line([(0, 0), (1000, 0)]), Line([(0, 0), (0, 500), (1000, 500), (1000, 0)])
STREET = {"highway": "residential"}


def replan(previous, now_min, **changed):
    kept = {name: value for name, value in previous.parameters.items() if name != "START_TIME"}
    return previous.site.run("replan", **{**kept, **previous.as_inputs("PREVIOUS"), "NOW_MIN": now_min, **changed})


def rules_broken(plan, **rules):
    run = plan.site.run("check", **plan.as_inputs("PLAN"), **{**ONE_ROVER, **rules})
    return [row["rule"] for row in run.rows("VIOLATIONS")]


@pytest.mark.parametrize("crs", ["EPSG:4326", "EPSG:3857"])
@pytest.mark.parametrize(("oneway", "out_m"), [("yes", 1000), ("-1", 2000)])
def test_a_one_way_road_is_driven_one_way(crs, oneway, out_m):
    roads = [(DIRECT, {**STREET, "oneway": oneway}), (ROUND, STREET)]
    run = Site(crs=crs).plan([(1000, 0)], ROADS=roads, UGV_SPEED=60, **ONE_ROVER)
    assert run["DISTANCE_KM"] == approx(3, abs=1e-3) and run.stops[0]["arrive_min"] == approx(out_m / 1000, abs=0.01)


@pytest.mark.parametrize(("speed_kmh", "km", "minutes"), [(60, 4, 2), (15, 2, 6)])
def test_each_vehicle_takes_the_way_that_is_quickest_for_it(site, speed_kmh, km, minutes):
    roads = [(DIRECT, {**STREET, "maxspeed": "10"}), (ROUND, {"highway": "primary"})]
    run = site.plan([(1000, 0)], ROADS=roads, ROAD_SPEEDS=True, UGV_SPEED=speed_kmh, **ONE_ROVER)
    assert run["DISTANCE_KM"] == approx(km, abs=1e-3) and run.stops[0]["arrive_min"] == approx(minutes, abs=0.01)


def test_a_chosen_field_sets_the_speed(site):
    given = {"ROADS": [(DIRECT, {**STREET, "v": 6})], "ROAD_SPEEDS": True, "ROAD_SPEED_FIELD": "v", **ONE_ROVER}
    assert site.plan([(1000, 0)], **given).stops[0]["arrive_min"] == approx(10, abs=0.01)


@pytest.mark.parametrize(
    ("tags", "broken"),
    [
        ({}, []),
        ({"oneway": "yes"}, ["direction"]),
        ({"maxspeed": "10"}, ["speed"]),
        ({"tunnel": "yes"}, ["stop", "stop"]),
        ({"highway": "footway"}, ["roads"]),
    ],
)
def test_check_finds_each_broken_rule(site, tags, broken):
    given = {"ROAD_SPEEDS": True, "UGV_SPEED": 60}
    plan = site.plan([(1000, 0)], ROADS=[(DIRECT, STREET)], **given, **ONE_ROVER)
    assert rules_broken(plan, ROADS=[(DIRECT, {**STREET, **tags})], **given) == broken


@pytest.mark.parametrize("tags", [{"tunnel": "yes"}, {"oneway": "yes"}])
def test_a_vehicle_that_may_not_stop_where_it_is_drives_on(site, tags):
    roads = [(DIRECT, {**STREET, **tags}), (ROUND, STREET)]
    first = site.plan([((1000, 0), {"id": "A"})], ROADS=roads, UGV_SPEED=60, OBJECTIVE=2, **ONE_ROVER)
    run = replan(first, 0.5, INCIDENTS=[((1000, 0), {"id": "A"}), ((1000, 300), {"id": "B"})])
    assert run["SERVED_COUNT"] == 2 and run.stop("A")["arrive_min"] == approx(1, abs=0.01)


def test_a_vehicle_leaves_a_one_way_road_that_damage_has_cut_behind_it(site):
    roads = [(DIRECT, {**STREET, "oneway": "yes"}), (ROUND, STREET)]
    first = site.plan([(1000, 0)], ROADS=roads, UGV_SPEED=60, **ONE_ROVER)
    run = replan(first, 0.5, DAMAGE=[box(200, -9, 300, 9)])
    assert run["SERVED_COUNT"] == 1 and run["DISTANCE_KM"] == approx(3, abs=1e-3) and run.routes[0]["status"] == "ok"


@pytest.mark.parametrize("seed", range(4))
def test_random_towns_are_planned_and_replanned_within_the_rules(site, seed):
    rng, ticks = np.random.default_rng(seed), range(-600, 601, 200)
    blocks = [(a, b) for a in ticks for b in ticks[:-1]]
    lines = [Line([(a, b), (a, b + 200)]) for a, b in blocks] + [Line([(b, a), (b + 200, a)]) for a, b in blocks]
    roads = [
        (
            line,
            {
                "highway": str(rng.choice(["primary", "residential", "service", "footway"], p=[0.3, 0.4, 0.25, 0.05])),
                "oneway": str(rng.choice(["no", "yes", "-1"], p=[0.6, 0.2, 0.2])),
                "tunnel": "yes" if rng.random() < 0.1 else None,
            },
        )
        for line in lines
    ]
    incidents = [(tuple(xy), {"id": f"I{n}"}) for n, xy in enumerate(rng.uniform(-600, 600, (14, 2)).tolist())]
    given = {"ROAD_SPEEDS": seed % 2 == 0, "UGV_SPEED": 50, "GROUND_SEPARATION": 20 * (seed > 1), "OBJECTIVE": seed}
    run = site.plan(incidents[:10], ROADS=roads, UAV_COUNT=0, UGV_COUNT=2, METHOD=int(seed == 1), **given)
    assert run["SERVED_COUNT"] >= 7
    run = replan(run, 3, INCIDENTS=incidents)
    run = replan(run, 8, DAMAGE=random_obstacles(rng, 2, 600))
    assert run["SERVED_COUNT"] + len(run.unserved) == 14
    for trip in run.routes:
        xy = np.array(trip["shape"].coords)[:, :2]
        for start, end in (step for step in zip(xy, xy[1:]) if np.hypot(*(step[1] - step[0])) > 3):
            line, tags = min(roads, key=lambda road: road[0].distance(Point((start + end) / 2)))
            ahead_m = line.project(Point(end)) - line.project(Point(start))
            assert tags["highway"] != "footway" and ahead_m * {"no": 0, "yes": 1, "-1": -1}[tags["oneway"]] >= 0
    for stop in run.stops:
        assert any(line.distance(stop["shape"]) < 0.1 and not tags["tunnel"] for line, tags in roads)
