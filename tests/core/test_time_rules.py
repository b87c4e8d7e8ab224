"""Whole plans and re-plans under the rules of the clock."""

import math
from dataclasses import replace
from datetime import datetime, timezone

import numpy as np
import pytest
from pytest import approx
from shapely.geometry import Point, box

from rescue_planner.core.model import tracks
from rescue_planner.core.model.airframe import Airframe
from rescue_planner.core.model.plan import Reason, Status
from rescue_planner.core.model.request import Base, Feature, Incident, Request, Surroundings, Vehicle, VehicleType
from rescue_planner.core.model.settings import Budget, Kind, Method, Objective, Settings
from rescue_planner.core.planner import make_plan
from rescue_planner.core.replanner import remake_plan
from rescue_planner.core.replanning.news import News
from rescue_planner.core.support.errors import InputError
from rescue_planner.core.support.progress import Progress

BASE = Base("B", (0.0, 0.0))
DRONE = VehicleType("uav", Kind.UAV, 60, 40, 5)
HOVERER = replace(DRONE, range_km=math.inf, airframe=Airframe(30, 20, 500))
ROVER = VehicleType("ugv", Kind.UGV, 30, 40, 50)
AFTERNOON = datetime(2026, 10, 30, 15, tzinfo=timezone.utc)  # an hour before sunset in Amatrice


def request_for(incidents, specs=(DRONE,), zones=(), no_fly=(), damage=(), **settings):
    vehicles = tuple(Vehicle(f"{spec.name}-{number}", spec, BASE) for number, spec in enumerate(specs, 1))
    around = Surroundings(tuple(map(Feature, damage)), no_fly=tuple(map(Feature, no_fly)), timed_zones=tuple(zones))
    rules = Settings(**{"budget": Budget(iterations=150), **settings})
    return Request(tuple(incidents), (BASE,), vehicles, around, rules, (), AFTERNOON, {}, (13.3, 42.6))


def planned(*args, **kwargs):
    return make_plan(request_for(*args, **kwargs), Progress())


def zone(shape, from_min=-math.inf, until_min=math.inf):
    return Feature(shape, name="Winch", in_force=((from_min, until_min),))


def test_a_vehicle_waits_at_its_base_and_then_at_the_stop_before():
    incidents = [Incident("A", (3000, 0), earliest_min=20), Incident("B", (4000, 0), earliest_min=40)]
    (trip,) = planned(incidents, [ROVER], objective=Objective.DISTANCE).trips
    assert trip.depart_min == approx(14) and [stop.arrive_min for stop in trip.stops] == approx([20, 40])


def test_a_drone_starts_later_than_hover_its_battery_away():
    incidents = [Incident("A", (2000, 0)), Incident("B", (2500, 0), earliest_min=60)]
    (trip,) = planned(incidents, [replace(HOVERER, max_trips=1)], objective=Objective.RESPONSE).trips
    assert len(trip.stops) == 2 and trip.depart_min > 40 and trip.return_min < 66


def test_a_stop_lasts_for_the_walk():
    plan = planned([Incident("A", (2000, 0))], [ROVER], damage=[Point(2000, 0).buffer(70)], walk_speed_kmh=3)
    (stop,) = plan.stops
    assert stop.walk_m > 70 and stop.leave_min - stop.arrive_min == approx(2 + stop.walk_m / 25)


@pytest.mark.parametrize("spec", [DRONE, HOVERER])
def test_a_drone_goes_round_a_zone_only_while_it_is_closed(spec):
    wall = box(1900, -500, 2100, 500)
    free, over, later, closed = (
        planned([Incident("A", (4000, 0))], [spec], zones)
        for zones in ([], [zone(wall, -60, -5)], [zone(wall, 18, 90)], [zone(wall, 0, 90)])
    )
    assert free.makespan_min == approx(over.makespan_min) == later.makespan_min
    assert closed.distance_km == approx(planned([Incident("A", (4000, 0))], [spec], no_fly=[wall]).distance_km)
    assert closed.trips[0].depart_min == 0


def test_an_incident_in_a_zone_is_served_when_that_ends_or_is_out_of_time():
    incidents, zones = [Incident("A", (4000, 0))], [zone(Point(4000, 0).buffer(970), until_min=30)]
    assert planned(incidents, zones=zones).stops[0].arrive_min == approx(36, abs=0.01)
    assert [row.reason for row in planned(incidents, [replace(DRONE, until_min=40)], zones).unserved] == [
        Reason.OUT_OF_TIME
    ]


def test_a_delay_for_separation_does_not_take_a_drone_past_its_hours():
    incidents = [Incident(name, (5000, north), demand_kg=5) for name, north in (("A", 0), ("B", 10))]
    plan = planned(incidents, [replace(DRONE, until_min=12.01)] * 2, max_altitude_m=60)
    assert plan.served_count == 1 and plan.makespan_min <= 12.01 and plan.unserved[0].reason is Reason.OUT_OF_TIME


def test_spare_drones_save_their_pilots_the_reload():
    incidents = [Incident(str(n), (2000, 300 * n), demand_kg=5) for n in range(8)]
    few, many = planned(incidents, [DRONE] * 2), planned(incidents, [DRONE] * 4, pilots=2)
    assert many.makespan_min == approx(few.makespan_min - 15, abs=0.5)


def test_the_search_gives_one_drone_the_work_if_the_pad_is_slow():
    plan = planned([Incident("A", (2000, 0)), Incident("B", (-2000, 0))], [DRONE] * 2, launch_gap_s=900)
    assert len(plan.by_vehicle()) == 1 and plan.makespan_min == approx(12)


def test_the_published_method_refuses_the_clock():
    with pytest.raises(InputError, match="METHOD"):
        planned([Incident("A", (2000, 0), earliest_min=9)], method=Method.PUBLISHED)


def test_a_drone_under_way_leaves_a_new_timed_zone_and_comes_back_after_it():
    request = request_for([Incident("A", (6000, 0))])
    first = make_plan(request, Progress())
    around = replace(request.surroundings, timed_zones=(zone(box(2000, -100, 7000, 3000), 3, 30),))
    plan = remake_plan(replace(request, surroundings=around), first, News(3.0), Progress())
    assert plan.trips[0].way_out_min == approx(3.13, abs=0.01) and 35 < plan.stops[0].arrive_min < 42


@pytest.mark.parametrize("until_min, leave_min", [(20, 10), (math.inf, 39.8)])
def test_a_vehicle_that_only_waits_at_a_stop_is_free_for_other_orders(until_min, leave_min):
    incidents = [Incident("A", (1000, 0), deadline_min=2.5), Incident("B", (1100, 0), earliest_min=40)]
    first = planned(incidents, [replace(ROVER, max_trips=1)])
    request = request_for(incidents, [replace(ROVER, max_trips=1, until_min=until_min)])
    plan = remake_plan(request, first, News(10.0), Progress())
    assert plan.stops[0].leave_min == approx(leave_min) and not plan.is_timed


def random_request(seed):
    rng = np.random.default_rng(seed)

    def place():
        return tuple(rng.uniform(-3000, 3000, 2).tolist())

    def maybe(low, high, otherwise):
        return float(rng.uniform(low, high)) if rng.random() < 0.4 else otherwise

    incidents = [
        Incident(f"I{n}", place(), float(rng.choice([1, 2, 4])), earliest_min=maybe(5, 40, None)) for n in range(12)
    ]
    drones = [
        replace(HOVERER if seed % 2 else DRONE, range_km=9, from_min=maybe(0, 15, 0), until_min=maybe(25, 60, math.inf))
        for _ in range(3)
    ]
    rover = replace(ROVER, until_min=maybe(30, 70, math.inf), carries=2 * (seed % 3 == 0))
    starts_min = rng.uniform(-10, 30, 2).tolist()
    zones = [zone(Point(place()).buffer(900), start, start + maybe(20, 30, 8)) for start in starts_min]
    rules = {"pilots": int(rng.integers(3)), "launch_gap_s": maybe(10, 40, 0), "time_margin_s": maybe(5, 20, 0)}
    rules.update(objective=Objective(seed % 4), daylight_only=True, walk_speed_kmh=3, budget=Budget(iterations=100))
    return request_for(incidents, [*drones, rover], zones, damage=[Point(incidents[0].position).buffer(60)], **rules)


def assert_on_time(plan, request, now_min=0.0):
    """By sampling, and not by the planner's own check."""
    specs, earliest_min = (
        {v.name: v.type for v in request.vehicles},
        {i.name: i.earliest_min for i in request.incidents},
    )
    assert plan.served_count + len(plan.unserved) == len(request.incidents)
    flights = [trip for trip in plan.trips if trip.kind is Kind.UAV]
    for trip in (trip for trip in plan.trips if trip.depart_min >= now_min):
        spec = specs[trip.vehicle]
        assert spec.from_min - 0.01 <= trip.depart_min and trip.return_min <= spec.until_min + 0.02
        if trip in flights:
            out = sum(one.depart_min <= trip.depart_min + 0.01 < one.return_min for one in flights)
            assert out <= (request.settings.pilots or out) and trip.return_min < 62.6
    assert all(stop.arrive_min > (earliest_min[stop.incident] or 0) - 0.01 for stop in plan.stops)
    for trip in (trip for trip in flights if trip.status is Status.OK):
        for closed in request.surroundings.timed_zones:
            (start, end), from_min = closed.in_force[0], max(trip.depart_min, trip.way_out_min, now_min)
            minutes = np.arange(max(from_min, start - 4.98), min(trip.return_min, end + 4.98), 0.05)
            assert all(closed.shape.distance(Point(row[:2])) > 29.9 for row in tracks.at(trip.track, minutes))


@pytest.mark.parametrize("seed", range(8))
def test_every_rule_holds_with_every_other_through_an_update(seed):
    request = random_request(seed)
    plan = make_plan(request, Progress())
    assert plan.served_count > 4
    assert_on_time(plan, request)
    now_min = 6.0 + 2 * (seed % 8)
    later = remake_plan(request, plan, News(now_min), Progress())
    assert_on_time(later, request, now_min)
    assert later.served_count >= plan.served_count and {trip.status for trip in later.trips} == {Status.OK}
