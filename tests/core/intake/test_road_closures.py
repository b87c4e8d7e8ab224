"""Closures as mappers write them, and the warning of what only looks like one."""

import json

import numpy as np
import pytest
from kit import ONE_ROVER
from pytest import approx
from road_rows import read
from shapely.geometry import LineString as Line

from rescue_planner.core.model.request import RoadRule as Rule

STREET = {"highway": "residential"}
DIRECT = Line([(0, 0), (1000, 0)])
DETOUR = Line([(0, 0), (0, 500), (1000, 500), (1000, 0)])


def cells(text):
    return [tuple(line.strip().split("=", 1)) for line in text.replace("\n", "|").split("|") if line.strip()]


CLOSED = cells("""
    impassable=yes | status=impassable | smoothness=impassable | Status=Closed | ROAD_STATUS=Road closed
    status=Closed due to flooding | OpStatus=3 | OpStatus_label=Closed | currprac=Not Passable | passable=no
    is_closed=1 | blocked=True | damage=destroyed | damage=severe | typhoon:damage=yes | destroyed:highway=track
    disused=yes | abandoned=yes | bridge=collapsed | barrier=debris | condition=washed_out | access=closed
    estado=Cerrada | Main_Damage=Destroyed | flooded=yes | status=通行止め | grading=Partially damaged
""")
DOUBTFUL = cells("""
    note=bridge washed out, use ford | remarks=CLOSED | name=Main Street (closed) | status=partially blocked
    status=closed to trucks | damage:type=flood | damage=moderate | status=red | OpStatus=7 | barrier=bollard
    comment=Route barrée | abandoned:highway=primary | hazard=landslide | currprac=Motorbike | closure_reason=works
    passable_car=no | closed_from=2026-03-01 | source_note=bridge destroyed
""")
OPEN = cells("""
    name=Flood Street | name=Church Close | label=Flood Street | STREET=Landslide Road | access=no | access=private
    impassable=no | closed=0 | status=Open | status=Restricted | status=reopened | OpStatus=2 | passable=yes
    damage_gra=Possibly damaged | damage_gra=No visible damage | damage_gra=Not Analysed | damage=none
    note=not damaged | smoothness=very_horrible | flood_prone=yes | abandoned:railway=rail | railway=abandoned
    source=flood survey | state=Texas | barrier=guard_rail | tracktype=grade5 | construction=minor | dmg_src_id=3
""")


def both_ways(key, value):
    """As a column, and among GDAL's other tags."""
    return [{**STREET, key: value}, {**STREET, "other_tags": f'"{key}"=>"{value}"'}]


@pytest.mark.parametrize(("key", "value"), CLOSED)
def test_a_closure_closes_and_is_named(key, value):
    for row in both_ways(key, value):
        rules, log, warnings = read([STREET, row])
        assert rules == [Rule(0, 25), None] and f'"{key}={value}"' in log and not warnings


@pytest.mark.parametrize(("key", "value"), DOUBTFUL)
def test_what_may_be_a_closure_stays_open_with_a_warning(key, value):
    for row in both_ways(key, value):
        rules, _, (warning,) = read([STREET, row])
        assert all(rules) and f'"{key}={value}"' in warning


@pytest.mark.parametrize(("key", "value"), OPEN)
def test_other_words_raise_no_alarm(key, value):
    rules, _, warnings = read(both_ways(key, value))
    assert all(rules) and not warnings


def test_flags_may_be_numbers_or_booleans():
    assert read([{**STREET, "closed": value} for value in (True, 1.0, False, 0)])[0] == [None, None, *[Rule(0, 25)] * 2]


@pytest.mark.parametrize(
    "merged",
    ["['steps', 'residential']", ["residential", "steps"], np.array(["steps"]), "(2:service,steps)", "path;track"],
)
def test_a_merged_line_is_closed_if_a_part_is(merged):
    assert read([STREET, {"highway": merged}])[0] == [Rule(0, 25), None]


def test_a_merged_line_takes_the_strictest_rules():
    row = {"highway": "['primary', 'service']", "oneway": "[False, True]", "bridge": "[nan, 'yes']", "name": "['A']"}
    rules, _, warnings = read([row, {**STREET, "maxspeed": ["50", "30"]}])
    assert rules == [Rule(1, 15, is_bridge=True, name="A"), Rule(0, 30)] and not warnings


@pytest.mark.parametrize("written", [lambda cell: cell, json.dumps, repr])
def test_overture(written):
    def denied(**when):
        return {"access_restrictions": [{"access_type": "denied", "when": when or None}]}

    cases = [
        (denied(heading="backward", mode=None), Rule(1, 65)),
        (denied(heading="forward", mode=["car"]), Rule(-1, 65)),
        (denied(heading="backward", mode=["bicycle"]), Rule(0, 65)),
        (denied(), Rule(0, 65)),
        ({"road_flags": [{"values": ["is_tunnel"]}], "names": {"primary": "L'Est"}}, Rule(0, 65, True, name="L'Est")),
        ({"speed_limits": [{"max_speed": {"value": 25, "unit": "mph"}}]}, Rule(0, 25 * 1.609344)),
        ({"road_flags": [{"values": ["is_under_construction"]}]}, None),
        ({"road_flags": [{"values": ["is_abandoned"]}]}, None),
    ]
    rows = [{"subtype": "road", "class": "primary", **{k: written(v) for k, v in row.items()}} for row, _ in cases]
    rows += [{"subtype": "road", "class": "steps"}, {"subtype": "rail", "class": "unknown"}, {"subtype": "water"}]
    rules, _, warnings = read(rows)
    assert rules == [*(rule for _, rule in cases), None, None, None] and not warnings


@pytest.mark.parametrize(
    ("rows", "words"),
    [
        ([{**STREET, "other_tags": '"lanes"=>"2","onew'}], 'cut off in "other_tags"'),
        ([{**STREET, "other_tags": f'"note"=>"{"x" * 244}"'}], 'cut off in "other_tags"'),
        ([{"class": "primary", "access_res": '[{"access_type": "denied", "wh'}], 'cut off in "access_res"'),
        ([STREET, {"highway": "escalier"}], 'class that is not understood: "escalier"'),
        ([{"info": "2131-Airfield runways"}], "class that is not understood"),
        ([{**STREET, "DIR_TRAVEL": "F"}], '"DIR_TRAVEL=F"'),
        ([{**STREET, "osm_id": 1}], "gives no directions"),
        ([STREET] * 50, "gives no directions"),
        ([{"FClass": 3}], "No road class"),
        ([{}], "No road class"),
        ([STREET, {"barrier": "debris"}], '"barrier=debris"'),
        ([{"note": "blocked", "oneway": "?"}], "note=blocked"),
    ],
)
def test_what_is_missing_or_unknown_makes_one_warning(rows, words):
    (warning,) = read(rows)[2]
    assert words in warning and not read(rows, road_rules=False)[2]


@pytest.mark.parametrize(
    ("place", "tags", "km", "is_warned"),
    [
        ((500, 0), {"barrier": "gate", "locked": "yes"}, 4, False),
        ((500, 0), {"barrier": "bollard"}, 4, False),
        ((500, 9), {"barrier": "debris"}, 4, False),
        ((500, 9), {"status": "Blocked"}, 4, False),
        ((500, 4), {"barrier": "bollard"}, 2, False),
        ((500, 0), {"barrier": "gate"}, 2, False),
        ((500, 0), {"highway": "traffic_signals"}, 2, False),
        ((500, 0), {"barrier": "gate", "access": "no"}, 2, True),
        ((500, 0), {"barrier": "bollard", "bollard": "removable"}, 2, True),
        ((500, 90), {"barrier": "debris"}, 2, True),
        ((500, 0), {"name": "Checkpoint"}, 2, True),
    ],
)
def test_a_point_in_the_road_layer(site, place, tags, km, is_warned):
    run = site.plan([(1000, 0)], ROADS=[(DIRECT, STREET), (DETOUR, STREET), (place, tags)], **ONE_ROVER)
    assert run["DISTANCE_KM"] == approx(km, 1e-3) and bool(run.warnings) == is_warned


def test_a_gate_cuts_only_its_own_road_which_keeps_its_direction(site):
    side = Line([(500, 0), (500, 3), (500, 500)])
    roads = [(DIRECT, {**STREET, "oneway": "yes"}), (DETOUR, STREET), (side, STREET)]
    gate = {"barrier": "gate", "locked": "yes"}
    plan = site.plan([(1000, 0)], ROADS=[*roads, ((500, 3), gate)], **ONE_ROVER)
    assert plan["DISTANCE_KM"] == approx(3, 1e-3)
    check = site.run("check", **plan.as_inputs("PLAN"), ROADS=[*roads, ((700, 0), gate)], **ONE_ROVER)
    assert [row["rule"] for row in check.rows("VIOLATIONS")] == ["roads"]
