"""The rules of a road, as OpenStreetMap, Geofabrik and Copernicus write them."""

import numpy as np
import pytest
from kit import ONE_ROVER
from pytest import approx
from road_rows import read
from shapely.geometry import LineString as Line

from rescue_planner.core.intake.features import _drawn_like
from rescue_planner.core.intake.formats.wkb import Part
from rescue_planner.core.model.request import RoadRule as Rule
from rescue_planner.core.support.errors import InputError
from rescue_planner.core.support.shapes import LINES

CLOSED = None
LAYERS = {
    "OpenStreetMap": [
        ({"highway": "residential", "name": "Rue Émile", "ref": "D1"}, Rule(0, 25, name="Rue Émile")),
        ({"highway": "primary", "other_tags": '"oneway"=>"-1","ref"=>"M \\"6\\""'}, Rule(-1, 65, name='M "6"')),
        ({"highway": "primary", "other_tags": '{"oneway":"yes","maxspeed":"50;30"}'}, Rule(1, 30)),
        ({"highway": "primary", "oneway": True, "maxspeed": "25 mph"}, Rule(1, 25 * 1.609344)),
        ({"highway": "motorway", "maxspeed": "none"}, Rule(1, 90)),
        ({"highway": "motorway", "oneway": "no", "bridge": "viaduct"}, Rule(0, 90, is_bridge=True)),
        ({"highway": "tertiary", "other_tags": '"junction"=>"roundabout"'}, Rule(1, 40)),
        ({"highway": "service", "tunnel": "yes", "access": "private"}, Rule(0, 15, is_tunnel=True)),
        ({"highway": "track", "tunnel": "building_passage"}, Rule(0, 15)),
        ({"highway": "secondary", "railway": "tram", "maxspeed": "DE:urban"}, Rule(0, 55)),
        ({"highway": "steps"}, CLOSED),
        ({"waterway": "river"}, CLOSED),
        ({"railway": "rail"}, CLOSED),
    ],
    "Geofabrik": [
        ({"fclass": "motorway", "oneway": "B", "maxspeed": 0, "tunnel": "F", "bridge": "F"}, Rule(0, 90)),
        ({"fclass": "trunk", "oneway": "F", "maxspeed": 70, "tunnel": "T"}, Rule(1, 70, is_tunnel=True)),
        ({"fclass": "track_grade2", "oneway": "T", "bridge": "T"}, Rule(-1, 15, is_bridge=True)),
        ({"fclass": "cycleway"}, CLOSED),
        ({"fclass": "light_rail"}, CLOSED),
    ],
    "Copernicus": [
        ({"info": "2111-Highways", "damage_gra": "No visible damage"}, Rule(0, 90)),
        ({"info": "21120-Primary Road", "damage_gra": "Possibly damaged"}, Rule(0, 65)),
        ({"info": "2141-Bridges and elevated highways"}, Rule(0, 25, is_bridge=True)),
        ({"info": "2142-Tunnels and subways"}, Rule(0, 25, is_tunnel=True)),
        ({"obj_type": "211-Highways, Streets and Roads", "grading": "Not Affected"}, Rule(0, 25)),
        ({"info": "21122-Local Road", "damage_gra": "Damaged"}, CLOSED),
        ({"info": "21122-Local Road", "grading": "Completely Destroyed"}, CLOSED),
        ({"info": "997-Not Applicable", "obj_type": "212-Railways"}, CLOSED),
    ],
    "no class column": [({"info": "ask at the gate", "highway": "A1"}, Rule()), ({}, Rule())],
}


@pytest.mark.parametrize("dialect", LAYERS)
def test_rules_are_read_as_their_source_means_them(dialect):
    rows, expected = zip(*LAYERS[dialect])
    assert read(rows)[0] == list(expected)


def test_the_log_counts_what_was_closed_and_found():
    _, log, _ = read([row for row, _ in LAYERS["OpenStreetMap"]])
    assert "1 lines without a road class, 1 railways, 1 ways that are not for vehicles, and 0 roads" in log
    assert "10 roads, with 5 one-way roads, 1 tunnels, 1 bridges and 2 speed limits" in log
    assert "holds railways" not in log


def test_without_rules_every_line_is_a_two_way_road_that_keeps_its_speed():
    rows = [{"highway": "motorway", "tunnel": "yes"}, {"railway": "rail"}]
    rules, log, _ = read(rows, road_rules=False)
    assert rules == [Rule(0, 90), Rule(0, 25)] and "holds railways" in log


def test_a_direction_that_is_not_understood_is_named():
    rules, log, _ = read([{"oneway": "T"}])  # true or backward: only Geofabrik's other values tell
    assert rules == [Rule()] and 'not understood: "oneway=t"' in log


def test_a_chosen_speed_goes_before_the_limit_and_the_class():
    rows = [{"highway": "primary", "maxspeed": 50, "v": v} for v in (12, "10 mph", None, 0)]
    rules, _, _ = read(rows, "v", road_speeds=True)
    assert [rule.speed_kmh for rule in rules] == approx([12, 16.09344, 50, 50])
    assert "Use road speeds (ROAD_SPEEDS) is off" in read(rows, "v")[1]
    assert "gives no speed limits" in read([{}], road_speeds=True)[1]


@pytest.mark.parametrize(
    ("row", "message"),
    [
        ({"speed": 5}, r'Road speed field \(ROAD_SPEED_FIELD\) names the field "v", which "roads" does not have'),
        ({"v": "fast"}, 'In "roads", feature 0, field "v" holds "fast", which is not a number'),
        ({"v": -5}, "which is below zero"),
    ],
)
def test_a_bad_speed_field_is_named(row, message):
    with pytest.raises(InputError, match=message):
        read([row], "v", road_speeds=True)


def test_a_clipped_piece_runs_as_its_line_does():
    piece = np.array([(8.0, 0), (2, 0)])
    for drawn in (piece, piece[::-1]):
        assert _drawn_like(Line([(10, 0), (0, 0)]), Part(LINES, [drawn])).lines[0] == approx(piece)


@pytest.mark.parametrize("closed", [{"highway": None}, {"highway": "footway"}, {"grading": "Destroyed"}])
def test_a_vehicle_goes_round_a_closed_line(site, closed):
    street = {"highway": "residential"}
    roads = [
        (Line([(0, 0), (1000, 0)]), {**street, **closed}),
        (Line([(0, 0), (0, 500), (1000, 500), (1000, 0)]), street),
    ]
    for has_rules, km in ((True, 4), (False, 2)):
        assert site.plan([(1000, 0)], ROADS=roads, ROAD_RULES=has_rules, **ONE_ROVER)["DISTANCE_KM"] == approx(km, 1e-3)
