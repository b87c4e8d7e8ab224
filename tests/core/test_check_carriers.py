"""The check's rules for carriers and for loads in parts, on plans drawn by hand."""

from dataclasses import replace

import pytest
from drawn_plans import EAST, HOME, NORTH, SITE, carrier, faults, flight, from_base, plan_of, trip
from kit import table
from shapely.geometry import LineString, box

from rescue_planner.core.checking.parts import part_faults
from rescue_planner.core.model.plan import Status
from rescue_planner.core.model.request import Incident, Request

SOUND = (carrier(), NORTH, EAST)
CUT_OFF = [(HOME, 0), (SITE, 2), (SITE, 4)]
LOST = trip("ugv-1", CUT_OFF, riders=("uav-1", "uav-2"), status=Status.LOST, planned_min=4)
DIVERTED = flight("uav-1", "N", (1000, 1000), 2, end=HOME, planned_min=4)
TUNNEL = [
    (LineString([HOME, (500, 0)]), {"highway": "primary", "tunnel": None}),
    (LineString([(500, 0), (1500, 0)]), {"highway": "primary", "tunnel": "yes"}),
]


def again(minute):
    return flight("uav-1", "S", (1000, -1000), minute, number=2)


def halves(*parts):
    return [from_base("uav-1", "W", 10 * n, parts=own, number=n + 1) for n, own in enumerate(parts)]


@pytest.mark.parametrize(
    ("trips", "rules"),
    [
        (SOUND, {}),
        (SOUND, {"UGV_CARRIES": 0}),  # the plan itself says how many it carries
        (SOUND, {"UGV_PAYLOAD": 8}),
        ((carrier(until=15), NORTH, again(11), EAST), {}),
        ((*SOUND, from_base("uav-1", "W", 12, number=2), from_base("uav-3", "X", 0, (0, -900))), {}),
        ((carrier(), NORTH), {}),  # a rider whose sortie was cancelled
        ((carrier(riders=()), NORTH, EAST), {}),
        ((LOST, DIVERTED, from_base("uav-1", "W", 12, number=2)), {}),
        ((LOST, trip("uav-1", [(SITE, 2), ((1000, 900), 4)], carrier="ugv-1", status=Status.STRANDED)), {}),
        ((trip("ugv-1", [*CUT_OFF, (SITE, 6)], riders=("uav-1",), status=Status.STRANDED, planned_min=4), NORTH), {}),
        ((carrier(), flight("uav-1", "N", (1000, 1000), 2, start=(900, 0), end=SITE)), {"NOW_MIN": 3}),
        (halves(2, 2), {}),
        (halves(3, 3), {"NOW_MIN": 12}),  # the rest could not follow
    ],
)
def test_what_is_no_fault(trips, rules):
    assert faults(*trips, **rules) == []


@pytest.mark.parametrize(
    ("trips", "rules", "start", "words"),
    [
        ((carrier(until=5), NORTH), {}, ["carrier: uav-1"] * 2, "while ugv-1 drives"),
        ((carrier(until=3), NORTH), {}, ["carrier: uav-1"], "still in the air"),
        ((carrier(), flight("uav-1", "N", (0, 900), 2, (950, 0), SITE)), {}, ["carrier: uav-1"], "50 m from ugv-1"),
        ((carrier(), DIVERTED), {}, ["carrier: uav-1"], "1000 m from ugv-1"),
        ((LOST, replace(NORTH, planned_min=4)), {}, ["base: uav-1"], "1000 m from base 1"),
        ((carrier(), replace(NORTH, base="2")), {}, ["carrier: uav-1"], "of another base"),
        ((carrier(), replace(NORTH, vehicle="uav-3")), {}, ["carrier: ugv-1", "carrier: uav-3"], "among its riders"),
        (SOUND, {"UGV_CARRIES": 1}, ["carrier: ugv-1"], "can carry is 1"),
        (SOUND, {"UGV_PAYLOAD": 7}, ["payload: ugv-1"], "carries 8 kg"),
        ((carrier(spare_kg=43), NORTH, EAST), {}, ["payload: ugv-1"], "carries 51 kg"),
        ((carrier(), NORTH, from_base("uav-2", "W", 7)), {}, ["carrier: uav-2"], "while it rides on ugv-1"),
        ((*SOUND, carrier("ugv-2", riders=("uav-2",))), {}, ["carrier: ugv-2"], "at the same time"),
        ((carrier(riders=("ugv-2",)), trip("ugv-2", [(HOME, 20), (HOME, 21)])), {}, ["carrier: ugv-1"], "not a drone"),
        ((carrier(until=15), NORTH, again(8)), {}, ["timing: uav-1"], "reloaded until minute 11"),
        ((carrier(until=15), NORTH, again(11)), {"MAX_TRIPS": 1}, ["fleet: uav-1"], "more than the 1 trips"),
        ((carrier(), NORTH), {"NO_FLY": [box(900, -90, 980, 9)]}, ["clearance: uav-1"], "within 20.0 m"),
        ((carrier(), NORTH), {"ROADS": TUNNEL}, ["carrier: uav-1"], "in a tunnel"),
        ((NORTH,), {}, ["carrier: uav-1"], "no ground vehicle on a trip"),
        ((carrier(), flight("uav-1", "N", (0, 900), 20)), {}, ["carrier: uav-1"], "no ground vehicle on a trip"),
        ((carrier(carrier="ugv-2", riders=()),), {}, ["carrier: ugv-1"], "only drones are carried"),
        ((LOST, from_base("uav-2", "W", 9)), {}, ["fleet: uav-2"], "on board ugv-1, which is lost"),
        (SOUND, {"LAUNCH_GAP": 90}, ["launch_gap: uav-2"] * 2, "lands on ugv-1 60 s after uav-1"),
        (halves(1, 1), {}, ["stop: uav-1"], "another stop serves too"),
        (halves(2, 1), {}, ["stop: uav-1"], "another stop serves too"),
        (halves(2, 3), {}, ["stop: uav-1"], "disagree"),
        (halves(3, 3), {}, ["stop: uav-1"], "in 3 parts; the plan delivers 2"),
        (halves(3, 3), {"NOW_MIN": 5}, ["stop: uav-1"], "in 3 parts; the plan delivers 2"),
        (halves(2, 2, 2), {}, ["stop: uav-1"], "in 2 parts; the plan delivers 3"),
    ],
)
def test_each_rule_fires(trips, rules, start, words):
    found = faults(*trips, **rules)
    assert [fault.partition(",")[0] for fault in found] == start and words in " ".join(found), found


def test_a_fleet_table_overrules_the_seats_that_the_plan_records():
    (found,) = faults(*SOUND, FLEET=table({"kind": "uav", "count": 2}, {"kind": "ugv", "count": 1}), UGV_CARRIES=0)
    assert "can carry is 0" in found


@pytest.mark.parametrize(("demand_kg", "from_min", "count"), [(8, 0, 0), (9, 0, 1), (7, 0, 1), (9, 5, 1), (9, 12, 0)])
def test_parts_make_the_whole_demand(demand_kg, from_min, count):
    request = Request((Incident("W", (-1000, 0), demand_kg),), (), ())
    found = [what for *_, what in part_faults(plan_of(*halves(2, 2)), request, from_min)]
    assert len(found) == count and all(f"make 8 kg, and it needs {demand_kg} kg" in what for what in found)
