"""What ground stations and autopilots need of a mission: its fences, its speeds and the operator's notes."""

import json

import numpy as np
import pytest
from kit import AWKWARD, ONE_DRONE, table
from operations import Operation
from pytest import approx
from shapely.affinity import translate
from shapely.geometry import LineString, Point, Polygon, box
from shapely.ops import unary_union
from test_export import SITE, export, fences_of, load_waypoints, path_of

from rescue_planner.core.model.request import Feature
from rescue_planner.core.support.progress import Progress
from rescue_planner.exports.missions.fences import Fences

OUT_AND_BACK = np.array([(0, 0), (4000, 0), (0, 0)], float)
LOOP = np.array([(0, 0), (3000, 200), (3500, 1800), (1200, 2500), (0, 0)], float)


def star(rng, x, y, radius_m, corners=40):
    angles = np.linspace(0, 2 * np.pi, corners, endpoint=False)
    return Polygon((x, y) + radius_m * rng.uniform(0.5, 1, (corners, 1)) * np.c_[np.cos(angles), np.sin(angles)])


def fenced(shapes, path):
    """Checks what holds for every fence, and gives the zones that are left out."""
    line, zones = LineString(path), [Feature(shape, "zones", str(n)) for n, shape in enumerate(shapes)]
    fencing = Fences(zones, Progress()).around(path)
    fences = [Polygon(outline) for outline in fencing.outlines]
    assert 3 <= sum(map(len, fencing.outlines)) <= 60
    assert all(fence.is_valid and not fence.exterior.is_ccw for fence in fences)
    whole = unary_union(fences)
    assert whole.distance(line) >= min(50, min(shape.distance(line) for shape in shapes) / 2) - 1e-6
    near = [zone for zone in zones if zone.shape.distance(line) <= 1000]
    assert {z.feature_id for z in near if not whole.covers(z.shape)} == {z.feature_id for z in fencing.unfenced}
    return fencing.unfenced


@pytest.mark.parametrize(("seed", "count"), [*enumerate([3, 8, 20, 40, 120])])
@pytest.mark.parametrize("path", [OUT_AND_BACK, LOOP], ids=["out and back", "loop"])
def test_many_ragged_zones_fit_in_sixty_vertices(path, seed, count):
    rng = np.random.default_rng(seed)
    stars = [star(rng, rng.uniform(0, 3500), rng.uniform(-900, 1500), rng.uniform(20, 250)) for _ in range(count)]
    assert not fenced([shape for shape in stars if shape.distance(LineString(path)) > 30], path)


def test_a_ragged_zone_all_round_the_flight_is_fenced_whole():
    rng = np.random.default_rng(1)
    ring = box(-1500, -1500, 1500, 1500).difference(star(rng, 0, 0, 1200, 150))
    assert not fenced([ring], np.array([(0, 0), (400, 100), (0, 0)], float))


def test_points_lines_and_slivers_are_fenced():
    shapes = [translate(shape, 250 * n, 400 * (-1) ** n) for n, shape in enumerate(AWKWARD.values()) if shape.is_valid]
    assert not fenced([*shapes, Point(900, 0.5).buffer(0.2)], OUT_AND_BACK)


def test_a_fence_stays_close_to_a_lone_round_zone():
    zone = Point(2000, 930).buffer(900, 200)
    (outline,) = Fences([Feature(zone, "zones", "1")], Progress()).around(OUT_AND_BACK).outlines
    assert Polygon(outline).contains(zone) and Polygon(outline).area < 1.02 * zone.area


def test_what_cannot_be_fenced_is_named_in_the_log_and_the_notes(tmp_path):
    walls = [box(200 * n, -4000, 200 * n + 20, 150) for n in range(1, 20, 2)]
    walls += [box(200 * n, -150, 200 * n + 20, 4000) for n in range(2, 21, 2)]
    plan = SITE.plan([(4300, 0)], NO_FLY=walls, UAV_RANGE=50, **ONE_DRONE)
    run = export(plan, tmp_path, [5], NO_FLY=walls)
    fences = fences_of(tmp_path / "missions/uav-1_trip1.plan")
    assert 0 < sum(len(fence.exterior.coords) - 1 for fence in fences) <= 60
    assert unary_union(fences).distance(plan.routes[0]["shape"]) >= 14.9
    near = box(0, -2000, 9000, 2000)
    left = {n for n, wall in enumerate(walls, 1) if not unary_union(fences).covers(wall.intersection(near))}
    assert left and f'uav-1, trip 1 leave out all or part of {len(left)} features of "no_fly"' in run.warnings
    named = (tmp_path / "missions/README.txt").read_text().split("The nearest first: ")[1].split(".")[0]
    assert set(map(int, named.split(", "))) == left


@pytest.fixture(scope="module")
def exported(tmp_path_factory):
    folder, zones = tmp_path_factory.mktemp("missions"), [Point(1000, 0).buffer(200), Point(500, 900).buffer(90)]
    plan = SITE.plan([(2000, 0), (2000, 500), ((0, -300), {"demand_kg": 30})], NO_FLY=zones, UAV_COUNT=1, UGV_COUNT=1)
    return folder / "missions", export(plan, folder, [5, 6], NO_FLY=zones)


def test_fence_rows_count_from_one_and_match_the_plan_file(exported):
    rows = np.loadtxt(exported[0] / "uav-1_trip1_fence.txt", skiprows=1)
    polygons = json.loads((exported[0] / "uav-1_trip1.plan").read_text())["geoFence"]["polygons"]
    assert rows[:, 0].tolist() == list(range(1, len(rows) + 1)) and not rows[:, 1].any()
    assert rows[:, [4, 8, 9]].tolist() == [[len(p["polygon"]), *point] for p in polygons for point in p["polygon"]]
    loaded = [item for item in load_waypoints(exported[0] / "uav-1_trip1_fence.txt") if item.command == 5002]
    assert len(loaded) == len(rows)


@pytest.mark.parametrize(("vehicle", "speed_kmh", "whole_ms", "stops"), [("uav-1", 60, 17, 2), ("ugv-1", 30, 8, 1)])
def test_the_speed_is_set_again_at_the_start_and_after_each_stop(exported, vehicle, speed_kmh, whole_ms, stops):
    mission = json.loads((exported[0] / f"{vehicle}_trip1.plan").read_text())["mission"]
    assert [repr(mission[name]) for name in ("cruiseSpeed", "hoverSpeed")] == [str(whole_ms)] * 2
    items = load_waypoints(exported[0] / f"{vehicle}_trip1.waypoints")
    waypoints = [n for n, item in enumerate(items) if n and item.command == 16]
    holds = [n for n in waypoints if items[n].param1]
    speeds = [n for n, item in enumerate(items) if item.command == 178]
    assert len(holds) == stops and speeds == [1, waypoints[0] + 1, *(n + 1 for n in holds)]
    assert [items[n].param2 for n in speeds] == approx([speed_kmh / 3.6] * len(speeds), abs=1e-3)
    assert (items[waypoints[0]].x, items[waypoints[0]].y) == approx((42.6, 13.3), abs=1e-7)


def test_the_settings_are_in_the_log_and_beside_the_missions(exported):
    notes, run = (exported[0] / "README.txt").read_text(), exported[1]
    for text in ("FENCE_ENABLE=1", "FENCE_TYPE=4", "FENCE_ACTION=4", "taken as flat"):
        assert text in notes and run.warnings.count(text) == 1
    for text in ("about 77 s to a flight at 60 m", "Return-to-launch", "replace the fence"):
        assert text in notes and text in run.text
    assert "uav-1_trip1: leaves at 2026-03-01" in notes and "under way" not in notes and "cut a corner" not in notes


@pytest.mark.parametrize(
    ("flight", "new", "old"),
    [
        ({}, "", ""),
        (
            {"endurance_min": 40, "climb_ms": 4, "descent_ms": 1.5},
            ", WP_SPD_UP=4, WP_SPD_DN=1.5",
            ", WPNAV_SPEED_UP=400, WPNAV_SPEED_DN=150",
        ),
    ],
)
def test_each_type_of_drone_gets_its_speeds_for_both_generations_of_copter(tmp_path, flight, new, old):
    speeds_kmh = {"lift": 45, "scout": 60}
    fleet = table(*({"name": name, "kind": "uav", "speed_kmh": kmh, **flight} for name, kmh in speeds_kmh.items()))
    export(SITE.plan([((900, 0), {"needs": "lift"}), ((0, 900), {"needs": "scout"})], FLEET=fleet), tmp_path, [5])
    notes = dict(line.partition(": ")[::2] for line in (tmp_path / "missions/README.txt").read_text().splitlines())
    for name, speed_ms, speed_cms in (("lift", 12.5, 1250), ("scout", 16.67, 1667)):
        assert f"4.7 and later, in m/s: WP_SPD={speed_ms}{new}." in notes[f"- {name}"]
        assert f"4.6 and earlier, in cm/s: WPNAV_SPEED={speed_cms}{old}." in notes[f"- {name}"]


def test_after_a_replan_the_operator_is_told_how_to_upload_in_flight(tmp_path):
    first = SITE.plan([(5000, 0)], **ONE_DRONE)
    run = export(SITE.run("replan", **first.parameters, **first.as_inputs("PREVIOUS"), NOW_MIN=2), tmp_path, [6])
    for text in (run.warnings, (tmp_path / "missions/README.txt").read_text()):
        assert "under way: uav-1, trip 1." in text and "current item to 1" in text and "FENCE_ENABLE" not in text
    items = load_waypoints(tmp_path / "missions/uav-1_trip1.waypoints")
    assert [item.command for item in items[1:4]] == [178, 16, 178]
    assert path_of(items).coords[0] == approx((2000, 0), abs=0.1)


def test_a_fence_that_a_cut_corner_would_breach_gets_a_warning(tmp_path):
    run = export(SITE.plan([(2000, 0)], **ONE_DRONE), tmp_path, [5], NO_FLY=[box(900, 8, 1000, 100)])
    assert "uav-1, trip 1 passes 6.8 m from a fence" in run.warnings


FIRE, FLOOD = box(900, -200, 1100, 200), box(1500, 300, 1600, 400)


@pytest.mark.parametrize("blocks_air", [True, False])
def test_damage_that_blocks_the_air_is_fenced_from_an_operation(tmp_path, blocks_air):
    operation = Operation(SITE, tmp_path / "fire.gpkg")
    operation.plan([(2000, 0)], DAMAGE=[FIRE], DAMAGE_BLOCKS_AIR=blocks_air, UAV_COUNT=1)
    operation.update(0, NEW_DAMAGE=[FLOOD])
    run = operation.run("export", FORMATS=[5], OUTPUT=str(tmp_path / "out"))
    whole = unary_union(fences_of(tmp_path / "out/missions/uav-1_trip1.plan"))
    assert [whole.covers(FIRE), whole.covers(FLOOD)] == [blocks_air] * 2 and "no fences" not in run.warnings


def test_an_export_of_layers_fences_the_damage_or_says_what_it_lacks(tmp_path):
    plan = SITE.plan([(2000, 0)], DAMAGE=[FIRE], NO_FLY=[FLOOD], DAMAGE_BLOCKS_AIR=True, **ONE_DRONE)
    for given, lacking in (({"DAMAGE": [FIRE]}, 'no-fly layer "no_fly"'), ({"NO_FLY": [FLOOD]}, 'damage in "damage"')):
        run = export(plan, tmp_path, [5], **given)
        (fence,) = fences_of(tmp_path / "missions/uav-1_trip1.plan")
        assert fence.covers(FIRE if "DAMAGE" in given else FLOOD) and run.warnings.count("no fences") == 1
        assert lacking in run.warnings and lacking in (tmp_path / "missions/README.txt").read_text()


def test_a_flight_over_damage_loses_its_mission_only_if_damage_blocks_the_air(tmp_path):
    plan = SITE.plan([(2000, 0)], DAMAGE=[FIRE], **ONE_DRONE)
    assert "No mission" not in export(plan, tmp_path, [5], DAMAGE=[FIRE]).warnings
    assert 'enters feature 1 of "damage"' in export(plan, tmp_path, [5], DAMAGE=[FIRE], DAMAGE_BLOCKS_AIR=True).warnings


@pytest.mark.parametrize(
    ("zone", "has_mission"),
    [(box(2950, -500, 3500, 500), True), (box(1000, -50, 3500, 50), False), (box(2000, -50, 2100, 50), False)],
    ids=["a short way out", "a long way through", "ahead"],
)
def test_a_drone_on_its_way_out_of_a_zone_gets_a_mission_without_that_fence(tmp_path, zone, has_mission):
    first = SITE.plan([(5000, 0)], SERVICE_TIME=0, **ONE_DRONE)
    homeward = SITE.run("replan", **first.parameters, **first.as_inputs("PREVIOUS"), NOW_MIN=7)
    run = export(homeward, tmp_path, [5], NO_FLY=[zone, FLOOD])
    assert ("its mission leads out" in run.warnings, "No mission" in run.warnings) == (has_mission, not has_mission)
    if has_mission:
        (fence,) = fences_of(tmp_path / "missions/uav-1_trip1.plan")
        assert fence.covers(FLOOD) and not fence.intersects(zone)
