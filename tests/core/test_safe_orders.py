"""No crew is left with unsafe orders: calls, ways out of new hazards, and updates that always give a plan."""

from dataclasses import replace

import numpy as np
import pytest
from kit import ONE_DRONE, ONE_ROVER, random_obstacles, random_scene
from operations import Operation
from promises import assert_promises
from pytest import approx
from shapely.geometry import LineString, Point, box
from shapely.ops import unary_union

from rescue_planner.core.checking.check import violations
from rescue_planner.core.model import tracks
from rescue_planner.core.model.plan import Status
from rescue_planner.core.model.request import Base, Feature, Incident, Request, Surroundings, Vehicle, VehicleType
from rescue_planner.core.model.settings import Budget, Kind, Settings
from rescue_planner.core.planner import make_plan
from rescue_planner.core.replanner import remake_plan
from rescue_planner.core.replanning.news import News
from rescue_planner.core.support.progress import Progress

EAST = [((6000, 0), {"id": "A"})]
ROAD = [LineString([(0, 0), (3000, 0), (6000, 0)]), LineString([(0, 0), (0, 900), (6000, 900), (6000, 0)])]


@pytest.fixture
def operation(site, tmp_path):
    return Operation(site, tmp_path / "operation.gpkg")


def named(shape, name="Winch"):
    return [(shape, {"name": name})]


def calls_after(operation, now_min, **news):
    operation.update(now_min, **news)
    assert operation.run("check")["VIOLATION_COUNT"] == 0
    return {row["vehicle"]: row for row in operation.rows("calls")}


def test_a_short_detour_is_called_and_the_zone_is_named(operation):
    operation.plan(EAST, **ONE_DRONE)
    (call,) = calls_after(operation, 1, NEW_NO_FLY=named(box(3000, -200, 3100, -15))).values()
    assert operation.rows("routes")[0]["length_km"] == approx(12, abs=0.002)
    assert call["urgent"] and "Your old route meets Winch." in call["text"]
    assert calls_after(operation, 1.5) == {}


def test_a_late_crew_is_warned_of_a_zone_that_the_plan_had_it_past(operation):
    operation.plan(EAST, **ONE_DRONE)
    call = calls_after(operation, 13, DELAYS="uav-1:4", NEW_NO_FLY=named(box(3000, -300, 3200, 100)))["uav-1"]
    assert call["text"].startswith("Turn now to track 274° true") and "Winch" in call["text"]


def test_another_way_of_the_same_length_is_called(operation, site):
    roads = [LineString([(0, 0), (500, side), (3000, side), (3500, 0)]) for side in (-300, 300)]
    operation.plan([((3500, 0), {"id": "A"})], ROADS=roads, **ONE_ROVER)
    side = round(operation.rows("routes")[0]["shape"].interpolate(1500).y)
    call = calls_after(operation, 0, NEW_DAMAGE=named(Point(2000, side), "Slide"))["ugv-1"]
    assert call["text"].startswith("Do not start trip 1 by the old sheet or mission. Your old route meets Slide.")


@pytest.mark.parametrize("more", [{}, {"UAV_ENDURANCE": 40}])
def test_a_drone_in_a_new_zone_leaves_by_the_shortest_way_and_goes_on(operation, more):
    operation.plan([*EAST, ((-4000, 0), {"id": "B"})], UAV_COUNT=2, UGV_COUNT=0, **more)
    flier, zone = operation.stops["A"]["vehicle"], box(1200, -60, 2800, 900)
    calls = calls_after(operation, 2.2, NEW_NO_FLY=named(zone), CANCELLED="B")
    assert list(calls)[0] == flier and [call["urgent"] for call in calls.values()] == [1, 0]
    assert calls[flier]["text"].startswith("Fly away from Winch now: 91 m on track 180° true.")
    assert "Do not go to B: that is cancelled." in list(calls.values())[1]["text"]
    assert {row["status"] for row in operation.rows("routes")} == {"ok"} and operation.stops["A"]["vehicle"] == flier
    assert calls_after(operation, 2.22)[flier]["text"].startswith("Fly away from Winch now")


def test_a_drone_leaves_on_the_side_from_which_it_gets_home(operation):
    operation.plan(EAST, **ONE_DRONE)
    call = calls_after(operation, 1.9, NEW_NO_FLY=named(box(1500, -9000, 2000, 9000)))["uav-1"]
    assert "431 m on track 270° true" in call["text"] and operation.rows("routes")[0]["status"] == "ok"


def test_a_drone_goes_round_an_old_zone_on_its_way_out(operation):
    old = box(1900, -200, 2100, -80)
    operation.plan(EAST, NO_FLY=[old], **ONE_DRONE)
    calls_after(operation, 2, NEW_NO_FLY=named(box(1000, -300, 3000, 1000)))
    (route,) = operation.rows("routes")
    assert route["status"] == "ok" and route["shape"].distance(old) > 29.9


def test_a_drone_at_a_stop_leaves_at_once_and_the_incident_is_open_again(operation):
    operation.plan([((3000, 0), {"id": "A", "service_min": 10})], **ONE_DRONE)
    text = calls_after(operation, 4, NEW_NO_FLY=named(Point(3010, 0).buffer(300)))["uav-1"]["text"]
    assert text.startswith("Fly away from Winch now") and "Your stop at A ends now, unfinished." in text
    assert [row["incident"] for row in operation.rows("unserved")] == ["A"]


def test_a_rover_in_a_new_clearance_backs_out_even_on_a_one_way_road(operation):
    roads = [(LineString([(0, 0), (2000, 0)]), {"highway": "primary", "oneway": "no"})]
    roads += [(LineString([(2000, 0), (6000, 0)]), {"highway": "primary", "oneway": "yes"})]
    roads += [(LineString([(2000, 0), (2000, 900), (6000, 900), (6000, 0)]), {"highway": "primary", "oneway": "no"})]
    operation.plan(EAST, ROADS=roads, GROUND_CLEARANCE=20, **ONE_ROVER)
    call = calls_after(operation, 4.03, NEW_DAMAGE=named(box(2030, -50, 2100, 50), "Slide"))["ugv-1"]
    assert call["text"].startswith("Back away from Slide now: 17 m, the way you came.")
    assert operation.rows("routes")[0]["status"] == "ok" and "A" in operation.stops


@pytest.mark.parametrize(
    ("given", "news", "order", "cause"),
    [
        (ONE_ROVER, {"NEW_DAMAGE": box(900, -50, 1100, 50)}, "Do not drive", "no safe way out of Winch"),
        (ONE_DRONE, {"NEW_NO_FLY": Point(0, 0).buffer(30_000)}, "Land now", "no safe way out of Winch"),
        (ONE_DRONE, {"NEW_NO_FLY": box(1000, -7000, 1200, 7000)}, "Land now", "the range left is 13.0 km"),
        (ONE_DRONE, {"NEW_NO_FLY": Point(0, 0).buffer(2100)}, "Fly away from Winch", "blocked by Winch"),
    ],
)
def test_a_stranded_crew_hears_the_true_cause(operation, given, news, order, cause):
    operation.plan(EAST, **given)
    (call,) = calls_after(operation, 2, **{name: named(shape) for name, shape in news.items()}).values()
    assert call["urgent"] and call["text"].startswith(order) and cause in call["text"] and "Winch" in call["text"]
    assert cause in operation.rows("routes")[0]["cause"]


def test_a_walk_through_a_new_flood_is_called(operation):
    operation.plan([((3000, 90), {"id": "A"})], ROADS=ROAD, **ONE_ROVER)
    call = calls_after(operation, 1, NEW_DAMAGE=named(box(2900, 20, 3100, 70), "Flood"))["ugv-1"]
    assert call["urgent"] and "The old walk to A now crosses Flood." in call["text"]


def test_a_call_is_short_however_much_has_changed(operation):
    operation.plan(
        [((300 + 40 * n, 90 * (n % 7)), {"id": f"I{n}"}) for n in range(60)], UAV_COUNT=0, UGV_COUNT=2, DEMAND=2
    )
    (call,) = calls_after(operation, 0.1, LOST="ugv-1").values()
    assert len(call["text"]) < 220 and "more on the new sheet" in call["text"]


def scene(kind, *places, **settings):
    base, spec = Base("1", (0, 0)), VehicleType(kind.value, kind, 60, 15, 1)
    incidents = tuple(Incident(f"I{n}", place) for n, place in enumerate(places))
    fleet = tuple(Vehicle(f"v{n}", spec, base) for n in range(len(places)))
    return Request(incidents, (base,), fleet, settings=Settings(budget=Budget(iterations=20), **settings))


def test_the_check_accepts_only_the_shortest_way_out():
    request = scene(Kind.UAV, (6000, 0))
    first = make_plan(request, Progress())
    request = replace(request, surroundings=Surroundings(no_fly=(Feature(box(1200, -60, 2800, 900)),)))
    assert violations(remake_plan(request, first, News(2), Progress()), request, Progress(), 2) == []
    straight_on = replace(first, trips=(replace(first.trips[0], planned_min=2),))
    assert [fault.rule for fault in violations(straight_on, request, Progress(), 2)] == ["clearance"]


def test_vehicles_that_cannot_be_kept_apart_still_get_safe_orders():
    """The delay puts one drone on top of the other."""
    request = scene(Kind.UAV, (6000, 0), (6000, 100), max_altitude_m=60)
    first, progress = make_plan(request, Progress()), Progress()
    lead, follower = sorted(first.trips, key=lambda trip: trip.depart_min)
    news = News(1, delays_min={lead.vehicle: follower.depart_min - lead.depart_min})
    plan = remake_plan(request, first, news, progress)
    assert violations(plan, request, Progress(), 1) == [] and plan.served_count == 2
    (stopped,) = [trip for trip in plan.trips if trip.status is Status.STRANDED]
    assert "keeps apart from the other vehicles" in stopped.cause


def way_ahead(trip, now_min):
    """From the saved layers alone."""
    marks = [(trip["depart_min"], 0.0)]
    for stop in trip["stops"]:
        along_m = marks[-1][1] + (stop["arrive_min"] - marks[-1][0]) * trip["speed_kmh"] / 0.06
        marks += [(stop["arrive_min"], along_m), (stop["leave_min"], along_m)]
    marks.append((trip["return_min"], trip["shape"].length))
    xy = np.array(trip["shape"].coords)[:, :2]
    along_m, from_m = tracks.distances_along(xy), np.interp(now_min, *zip(*marks))
    here = trip["shape"].interpolate(from_m)
    return LineString([(here.x, here.y), *xy[along_m > from_m], xy[-1]])


@pytest.mark.parametrize("seed", range(300, 312))
def test_a_crew_that_is_not_called_has_safe_orders(site, operation, seed):
    rng, given = np.random.default_rng(seed), random_scene(seed)
    outputs = dict.fromkeys(("ROUTES", "STOPS", "UNSERVED"), "TEMPORARY_OUTPUT")
    first = operation.plan(given.pop("INCIDENTS"), **given, **outputs)
    assert_promises(first)
    # What each crew was last told, which is not always what the latest version says.
    orders = {name: [t for t in first.routes if t["vehicle"] == name] for name in {t["vehicle"] for t in first.routes}}
    now_min, hazards, judged = 0.0, {"uav": [], "ugv": []}, 0
    for step in range(3):
        now_min += float(rng.uniform(0.2, 4))
        ahead = [(t, way_ahead(t, now_min)) for day in orders.values() for t in day if t["return_min"] > now_min]
        news = {kind: random_obstacles(rng, 1, 1200) for kind in hazards}
        for index in rng.permutation(len(ahead))[:2]:
            trip, way = ahead[index]
            centre = way.interpolate(rng.choice([0, rng.random()]), normalized=True)
            size_m = rng.uniform(5, 120)
            news[trip["kind"]].append(
                Point(np.array(centre.coords[0]) + rng.normal(0, 0.7 * size_m, 2)).buffer(size_m, 2)
            )
        layers = {
            name: [(shape, {"name": f"<{kind}{step}{n}>"}) for n, shape in enumerate(news[kind])]
            for name, kind in (("NEW_NO_FLY", "uav"), ("NEW_DAMAGE", "ugv"))
        }
        calls = calls_after(operation, now_min, **layers)
        urgent = [call["urgent"] for call in calls.values()]
        assert urgent == sorted(urgent, reverse=True)
        hazards["ugv"] += news["ugv"]
        hazards["uav"] += news["uav"] + news["ugv"] * given["DAMAGE_BLOCKS_AIR"]
        for trip, way in ahead:
            clearance_m = 30 if trip["kind"] == "uav" else given["GROUND_CLEARANCE"]
            gap_m = way.distance(unary_union(hazards[trip["kind"]]))
            if trip["status"] == "ok" and (gap_m < clearance_m - 0.1 or gap_m == 0):
                call, judged = calls.get(trip["vehicle"]), judged + 1
                assert call and call["urgent"] and "<" in call["text"], (trip["vehicle"], call)
        stops = sorted(operation.rows("stops"), key=lambda stop: stop["seq"])
        routes = [
            {**trip, "stops": [s for s in stops if (s["vehicle"], s["trip"]) == (trip["vehicle"], trip["trip"])]}
            for trip in operation.rows("routes")
        ]
        if any(trip["timed"] for trip in routes):
            break  # a stop was cut short, so the stops no longer tell where a vehicle is
        orders.update({name: [trip for trip in routes if trip["vehicle"] == name] for name in calls})
    assert judged
