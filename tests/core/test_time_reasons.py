"""An incident that only the clock leaves out is told so, with its true cause and a remedy that works."""

import re
from dataclasses import replace
from datetime import datetime, timezone
from math import inf

import pytest
from shapely.geometry import box

from rescue_planner.core.model.plan import Reason
from rescue_planner.core.model.request import Base, Feature, Incident, Request, Surroundings, Vehicle, VehicleType
from rescue_planner.core.model.settings import Budget, Kind, Settings
from rescue_planner.core.planner import make_plan
from rescue_planner.core.support.progress import Progress

BASE = Base("Depot", (0, 0))
NOON = datetime(2026, 3, 20, 12, tzinfo=timezone.utc)
DRONE = VehicleType("drone", Kind.UAV, 60, 13, 1)  # a kilometre a minute
TRUCK = VehicleType("truck", Kind.UGV, 60, 100, 50)
EAST = Incident("A", (5000, 0))  # 12 minutes there and back
THREE = (replace(EAST, priority=5), Incident("B", (-5000, 0)), Incident("C", (0, 5000)))


def scene(*types, incidents=(EAST,), zones=(), start=NOON, lonlat=(0, 0), **settings):
    vehicles = tuple(Vehicle(f"{spec.name}-{number}", spec, BASE) for number, spec in enumerate(types, 1))
    settings = Settings(budget=Budget(iterations=30), **settings)
    around = Surroundings(timed_zones=tuple(zones))
    return Request(tuple(incidents), (BASE,), vehicles, around, settings, start_time=start, origin_lonlat=lonlat)


def zone(west, east, span):
    return [Feature(box(west, -9000, east, 9000), "zones", "1", name="Airlift", in_force=(span,))]


def left_out(request):
    return {row.incident: row for row in make_plan(request, Progress()).unserved}


def remedied(request, detail):
    until = re.search(r"until_min at minute (\d+)", detail)
    fleet = [replace(v, type=replace(v.type, until_min=int(until[1]))) if until else v for v in request.vehicles]
    request = replace(request, vehicles=tuple(fleet))
    if "(DAYLIGHT_ONLY)" in detail:
        request = replace(request, settings=replace(request.settings, daylight_only=False))
    return replace(request, surroundings=Surroundings()) if "leave to fly" in detail else request


HOUR = replace(DRONE, until_min=60)
CASES = {
    "short hours": (
        scene(replace(DRONE, from_min=30, until_min=40)),
        "takes 12 min, and cannot begin before minute 30",
    ),
    "earliest": (scene(HOUR, incidents=[replace(EAST, earliest_min=90)]), "earliest time is minute 90 (13:30)"),
    "sunset": (scene(DRONE, start=NOON.replace(hour=18, minute=3), daylight_only=True), "by sunset, at minute 7"),
    "polar night": (scene(DRONE, start=NOON.replace(month=12), lonlat=(15, 78), daylight_only=True), "polar night"),
    "zone on it": (
        scene(HOUR, zones=zone(4000, 6000, (0, 80))),
        "(Airlift) keeps drones from the incident until minute 85",
    ),
    "zone on base": (scene(HOUR, zones=zone(-500, 500, (0, 80))), "from the base until minute 85 (13:25)"),
    "zone between": (scene(HOUR, zones=zone(2000, 3000, (0, 80))), "bars the way until minute 85"),
    "zone for good": (scene(DRONE, zones=zone(4000, 6000, (8, inf))), "from minute 3 (12:03) on"),
    "other work": (scene(replace(DRONE, until_min=35), incidents=THREE), "the vehicle has other work until minute 34"),
    "spare trips": (scene(replace(DRONE, until_min=35, max_trips=3), incidents=THREE), "other work"),
    "pilots": (scene(*[replace(DRONE, until_min=30)] * 3, incidents=THREE, pilots=1), "the pilots have other work"),
    "parts": (scene(replace(DRONE, until_min=35), incidents=[replace(EAST, demand_kg=3)], split_loads=True), "3 trips"),
}


@pytest.mark.parametrize("case", CASES)
def test_the_cause_is_named_and_the_remedy_works(case):
    request, cause = CASES[case]
    row = left_out(request)["A"]
    assert row.reason is Reason.OUT_OF_TIME and cause in row.detail, row.detail
    assert not left_out(remedied(request, row.detail)), row.detail


@pytest.mark.parametrize("until_min", [inf, 300])
def test_the_fleet_is_full_where_trips_run_out_before_time(until_min):
    row = left_out(scene(replace(DRONE, until_min=until_min, max_trips=2), incidents=THREE))["A"]
    assert row.reason is Reason.FLEET_FULL and row.detail.startswith("A trip of 10.0 km could serve it")


def test_more_time_is_no_remedy_for_a_load_that_is_too_heavy():
    request = scene(replace(DRONE, until_min=5), incidents=[replace(EAST, demand_kg=2)])
    assert left_out(request)["A"].reason is Reason.TOO_HEAVY


def test_a_sortie_for_which_the_carrier_has_no_time():
    far = Incident("A", (20_000, 0), needs=Kind.UAV)
    row = left_out(scene(DRONE, replace(TRUCK, carries=1, until_min=25), incidents=[far]))["A"]
    assert row.reason is Reason.OUT_OF_TIME and "hours of truck at base Depot end at minute 25" in row.detail
    assert not left_out(scene(DRONE, replace(TRUCK, carries=1, until_min=90), incidents=[far]))
