"""rescueplanner:plan, through QGIS, on scenes that can be checked by hand and on random ones."""

import math
from datetime import datetime, timezone

import pytest
from kit import AWKWARD, ONE_DRONE, ONE_ROVER, Site, random_scene, table
from promises import assert_promises
from pytest import approx
from shapely.geometry import LineString, Point, box

SQUARE = [((1000, 0), {"id": "E"}), ((1000, 1000), {"id": "NE"}), ((0, 1000), {"id": "N"})]


def test_one_drone_flies_round_a_square(site):
    run = site.plan(SQUARE, **ONE_DRONE)
    (trip,) = run.routes
    assert (trip["vehicle"], trip["type"], trip["kind"], trip["base"], trip["trip"]) == ("uav-1", "uav", "uav", "1", 1)
    assert (trip["length_km"], trip["return_min"], trip["energy_wh"]) == approx((4, 10, 140), abs=1e-3)
    assert [stop["arrive_min"] for stop in run.stops] == approx([1, 4, 7], abs=1e-3)
    assert trip["end_at"].timestamp() == datetime(2026, 3, 1, 8, 10, tzinfo=timezone.utc).timestamp()
    assert run["LOWER_BOUND"] == approx(10, abs=1e-3)
    assert "Served 3 of 3" in run.text and "uav-1 (base 1): trips 1, stops 3" in run.text and "proved" in run.text


def test_output_fields_are_the_public_ones(site):
    run = site.plan(SQUARE, **ONE_DRONE)
    public = {
        "ROUTES": "vehicle type kind base trip n_stops load_kg length_km speed_kmh alt_m depart_min return_min "
        "energy_wh start_at end_at status spare_kg plan_min lost base_lon base_lat range_km payload_kg utc_min "
        "inputs margins n_vehicles n_unserved battery_pc endur_min loaded_min battery_wh reserve_pc climb_ms "
        "descent_ms drop_m maxwind_ms timed colour version made_at held carrier riders carries cause "
        "time_rules pilots on_min off_min",
        "STOPS": "incident vehicle trip seq arrive_min leave_min demand_kg priority walk_m late_min arrive_at "
        "walk_dmg_m walk_deg due_min changed parts open_min id",
        "UNSERVED": "incident reason detail priority id",
    }
    assert {name: " ".join(run.layer(name).fields().names()) for name in public} == public


def test_payload_makes_trips_and_reloads(site):
    run = site.plan(SQUARE, DEMAND=3, **ONE_DRONE)
    assert run["MAKESPAN_MIN"] == approx(2 + 2 + 2 * math.sqrt(2) + 3 * 2 + 2 * 5, abs=1e-3)
    assert [trip["trip"] for trip in run.routes] == [1, 2, 3]


def test_the_urgent_come_first_where_it_costs_nothing(site):
    for urgent in ("E", "N"):
        incidents = [(xy, {**values, "priority": 1 if values["id"] == urgent else 5}) for xy, values in SQUARE]
        assert site.plan(incidents, **ONE_DRONE).stop(urgent)["seq"] == 1
        assert site.plan(incidents, DEMAND=3, **ONE_DRONE).stop(urgent)["trip"] == 1


def test_one_urgent_incident_outranks_many_others(site):
    incidents = [((500, y), {"id": f"low{y}", "priority": 2, "demand_kg": 1}) for y in range(4)]
    run = site.plan([*incidents, ((-900, 0), {"id": "top", "priority": 1, "demand_kg": 5})], MAX_TRIPS=1, **ONE_DRONE)
    assert [stop["incident"] for stop in run.stops] == ["top"]
    assert set(run.reasons.values()) == {"fleet_full"}


def test_a_deadline_outranks_the_objective_and_late_beats_never(site):
    incidents = [(xy, {**values, "deadline_min": {"NE": 1.5, "E": 0.1}.get(values["id"])}) for xy, values in SQUARE]
    run = site.plan([incidents[1], incidents[2], ((1000, 0), {"id": "E"})], **ONE_DRONE)
    assert (run.stop("NE")["seq"], run.stop("NE")["late_min"]) == (1, 0)
    assert site.plan(incidents[:1], **ONE_DRONE).stop("E")["late_min"] == approx(0.9, abs=1e-3)


def test_each_objective_gets_its_own_plan(site):
    fleet = table({"kind": "uav", "count": 3, "wh_per_km": 90}, {"kind": "ugv", "speed_kmh": 5, "wh_per_km": 10})
    runs = [site.plan(SQUARE, FLEET=fleet, OBJECTIVE=objective) for objective in range(4)]
    assert runs[0]["MAKESPAN_MIN"] == approx(2 + 2 * math.sqrt(2), abs=1e-3)
    assert runs[1]["DISTANCE_KM"] == approx(4, abs=1e-3)
    assert runs[2]["RESPONSE_MIN"] == approx((2 + math.sqrt(2)) / 3, abs=1e-3)
    assert runs[3]["ENERGY_WH"] == approx(40, abs=0.01)


def test_every_reason_for_not_serving(site):
    incidents = [
        ((300, 0), {"id": "fine"}),
        ((0, 3000), {"id": "no_access"}),
        ((9000, 0), {"id": "out_of_range"}),
        ((100, 100), {"id": "too_heavy", "demand_kg": 6}),
        ((200, 100), {"id": "no_vehicle", "needs": "ugv"}),
        ((-7400, 0), {"id": "fleet_full", "priority": 5}),
        (None, {"id": "bad_input"}),
    ]
    run = site.plan(incidents, NO_FLY=[Point(0, 3000).buffer(500)], MAX_TRIPS=1, **ONE_DRONE)
    assert run.reasons == {values["id"]: values["id"] for _, values in incidents[1:]}
    details = {row["reason"]: row["detail"] for row in run.unserved}
    assert (
        "6 kg" in details["too_heavy"] and "15 km" in details["out_of_range"] and "MAX_TRIPS" in details["fleet_full"]
    )
    assert all(reason in run.warnings for reason in details)


def test_a_fleet_table_with_two_bases(site):
    fleet = table(
        {"name": "wing", "kind": "Drone", "range_km": 60, "speed_kmh": 120, "base": "north"},
        {"name": None, "kind": "truck", "count": 2},
    )
    incidents = [((0, 25_000), {"id": "far"}), ((500, 0), {"id": "heavy", "demand_kg": 40})]
    run = site.plan(incidents, BASES=[((0, 0), {"name": "South"}), ((0, 2000), {"name": "North"})], FLEET=fleet)
    assert {(t["type"], t["base"], round(t["length_km"], 2)) for t in run.routes} == {
        ("wing", "North", 46),
        ("ugv", "South", 1),
    }


def test_a_base_clicked_on_the_map(site):
    run = site.plan(SQUARE, BASES=None, BASE_POINT="13.3,42.6 [EPSG:4326]", **ONE_DRONE)
    assert (run.routes[0]["base"], run["DISTANCE_KM"]) == ("1", approx(4, abs=1e-3))


def test_the_way_round_a_point_is_two_tangents_and_an_arc(site):
    run = site.plan([(2000, 0)], NO_FLY=[(1000, 0)], AIR_CLEARANCE=400, **ONE_DRONE)
    one_way = 2 * math.sqrt(1000**2 - 400**2) + 400 * (math.pi - 2 * math.acos(0.4))
    assert one_way <= run["DISTANCE_KM"] * 500 <= one_way * 1.0005


def test_the_way_round_a_wall_touches_its_corners(site):
    run = site.plan([(1000, 0)], DAMAGE=[box(400, -300, 600, 900)], GROUND_CLEARANCE=0, **ONE_ROVER)
    assert run["DISTANCE_KM"] * 500 == approx(2 * 500 + 200, abs=0.2)


@pytest.mark.parametrize(("gap_m", "passes"), [(10.3, True), (9.9, False)])
def test_a_gap_is_used_only_if_the_clearance_fits(site, gap_m, passes):
    walls = [box(400, gap_m / 2, 600, 500), box(400, -500, 600, -gap_m / 2)]
    assert (site.plan([(1000, 0)], DAMAGE=walls, **ONE_ROVER)["DISTANCE_KM"] < 2.001) == passes


@pytest.mark.parametrize("name", AWKWARD)
def test_awkward_obstacles_are_kept_clear_of(name):
    site = Site(15, 42.6, "EPSG:32633")
    run = site.plan([(600, 0)], BASES=[(-200, 0)], DAMAGE=[AWKWARD[name]], **ONE_ROVER)
    assert_promises(run)
    assert run["SERVED_COUNT"] == 1 and run["DISTANCE_KM"] > 1.6


def test_both_halves_of_a_bow_tie_and_the_overlap_of_two_parts_stay_closed(site):
    for name, inside in (("bow-tie", [(40, 0), (360, 0)]), ("parts that overlap", [(200, 0)])):
        run = site.plan(inside, BASES=[(-300, 0)], DAMAGE=[AWKWARD[name]], **ONE_ROVER)
        assert len(run.stops) == len(inside) and all(stop["walk_m"] > 40 for stop in run.stops)


def test_a_vehicle_stops_at_the_nearest_point_that_it_can_reach(site):
    courtyard = box(500, -80, 660, 80).difference(box(530, -50, 600, 50))
    run = site.plan([(540, 0)], DAMAGE=[courtyard], **ONE_ROVER)
    assert run.stops[0]["shape"].coords[0] == approx((495, 0), abs=0.1)
    assert site.plan([(540, 0)], DAMAGE=[courtyard], APPROACH=40, **ONE_ROVER).reasons == {"1": "no_access"}


def test_the_near_bank_serves_when_the_nearest_stop_is_out_of_range(site):
    run = site.plan([(1070, 0)], DAMAGE=[box(1000, -4000, 1100, 4000)], UGV_RANGE=9, **ONE_ROVER)
    assert run.stops[0]["shape"].coords[0] == approx((995, 0), abs=0.5)


def test_a_base_inside_damage_starts_where_it_reaches_most(site):
    building = box(-60, -60, 60, 60).difference(box(5, -20, 45, 20))
    run = site.plan([(25, 0), (500, 0), (600, 0)], BASES=[(-5, 0)], DAMAGE=[building], APPROACH=62, **ONE_ROVER)
    assert run.routes[0]["shape"].coords[0] == approx((-65, 0), abs=0.1)


def test_a_buried_base_sends_out_no_ground_vehicle(site):
    run = site.plan([(900, 0)], DAMAGE=[box(-300, -300, 300, 300)], UAV_COUNT=1)
    assert [trip["kind"] for trip in run.routes] == ["uav"]
    assert "Base 1 is cut off and sends out no ground vehicle" in run.warnings


def test_no_vehicle_leaves_the_area(site):
    area = box(-100, -100, 1100, 1100).difference(box(100, -200, 900, 800))
    run = site.plan([(1000, 0), (3000, 0)], AREA=[area], **ONE_DRONE)
    assert run["DISTANCE_KM"] * 500 == approx(2 * math.hypot(100, 800) + 800, abs=0.3)
    assert run.reasons == {"2": "no_access"}


def test_an_incident_at_the_base_makes_a_trip_of_no_length(site):
    run = site.plan([(0, 0), (0, 0)], **ONE_DRONE)
    assert (run["SERVED_COUNT"], run["DISTANCE_KM"], run["MAKESPAN_MIN"]) == (2, 0, 4)


SCENE = {
    "DAMAGE": [box(400, -300, 600, 900), LineString([(-500, 700), (300, 650)])],
    "DAMAGE_BLOCKS_AIR": True,
    **ONE_DRONE,
}


@pytest.mark.parametrize(
    "place",
    [
        (-73.9, 40.7, "EPSG:3857"),
        (-73.9, 40.7, "EPSG:32618"),
        (-73.9, 40.7, "EPSG:2263"),  # in feet
        (179.998, -16.8, "EPSG:4326"),
        (-179.996, 65.0, "EPSG:4326"),
        (15.6, 78.2, "EPSG:3857"),
        (0, -89.999, "EPSG:3031"),
        (0.01, 0.01, "EPSG:4326"),
    ],
)
def test_lengths_are_the_same_in_any_crs_and_anywhere(place):
    expected = Site(-73.9, 40.7).plan(SQUARE, **SCENE)["DISTANCE_KM"]
    run = Site(*place).plan(SQUARE, **SCENE)
    assert run["DISTANCE_KM"] == approx(expected, rel=1e-4)
    assert run.layer("ROUTES").crs().authid() == place[2]
    assert_promises(run)


def test_scale_error_is_small_at_100_km(site):
    run = site.plan([(70_711, 70_711)], UAV_RANGE=250, TARGET_CRS="EPSG:3857", **ONE_DRONE)
    assert run["DISTANCE_KM"] == approx(200, rel=1e-4)
    assert run.layer("ROUTES").crs().authid() == "EPSG:3857"


def test_a_long_leg_keeps_its_clearance_as_drawn_in_degrees():
    site = Site(20, 69)
    run = site.plan([(40_000, 0)], NO_FLY=[(20_000, -31), (20_000, 31)], UAV_RANGE=99, **ONE_DRONE)
    assert run["DISTANCE_KM"] == approx(80, abs=0.002)
    assert_promises(run)


@pytest.mark.parametrize("seed", range(24))
def test_random_scenes_keep_every_promise(site, seed):
    run = site.run("plan", **random_scene(seed))
    assert_promises(run)
    assert run["SERVED_COUNT"] > 0
    assert run.parameters["MAX_TRIPS"] or "fleet_full" not in run.reasons.values()


@pytest.mark.parametrize("method", [0, 1])
def test_the_same_seed_and_iterations_give_the_same_plan(site, method):
    one, other = (site.run("plan", **random_scene(5), METHOD=method, ITERATIONS=100) for _ in range(2))
    assert [trip["shape"].wkt for trip in one.routes] == [trip["shape"].wkt for trip in other.routes]


@pytest.mark.parametrize("method", [0, 1])
def test_no_search_time_still_gives_a_valid_plan(site, method):
    assert_promises(site.run("plan", **random_scene(8), METHOD=method, ITERATIONS=0, TIME_LIMIT=0))
