"""Directions along roads and across open ground, on scenes that can be followed by hand."""

import math

import numpy as np
import pytest
from kit import ONE_DRONE, ONE_ROVER
from lxml import html
from shapely.geometry import LineString, box


def road(name, *points, **tags):
    return LineString(points), {"name": name, "highway": "residential", "oneway": "no", **tags}


def arc(centre, radius_m, from_deg, to_deg, count=7):
    turns = np.radians(np.linspace(from_deg, to_deg, count))
    return [(round(centre[0] + radius_m * math.cos(a), 3), round(centre[1] + radius_m * math.sin(a), 3)) for a in turns]


@pytest.fixture
def directions(site, tmp_path):
    def legs(to, **given):
        site.plan([to], REPORT=str(tmp_path / "r.html"), **{**ONE_ROVER, "ITERATIONS": 1, **given})
        page = html.fromstring((tmp_path / "r.html").read_text(encoding="utf-8"))
        return [[f"{li.findtext('span')}, {li.findtext('b')}" for li in leg] for leg in page.xpath("//ol")]

    return legs


def test_turns_and_new_names_are_told_and_side_roads_and_bends_are_not(directions):
    roads = [
        road("High St", (0, 0), (200, 0), (500, 0), (900, 0)),
        road("Side St", (200, 0), (200, -300)),
        road("Mill Rd", (500, 0), (500, 300), *arc((550, 400), 50, 180, 0), (600, 200)),
        road("Farm Ln", (600, 200), (600, 100)),
    ]
    there, back = directions((600, 100), ROADS=roads)
    assert there == ["Head east on High St, 500 m", "Turn left onto Mill Rd, 760 m", "Continue onto Farm Ln, 100 m"]
    assert back == [
        "Turn round. Head north on Farm Ln, 100 m",
        "Continue onto Mill Rd, 760 m",
        "Turn right onto High St, 500 m",
    ]


@pytest.mark.parametrize("gap_m", [0, 0.5])
def test_a_turn_without_names_gives_the_heading_also_across_a_gap_in_the_drawing(directions, gap_m):
    roads = [LineString([(0, 0), (900, 0)]), LineString([(400, -gap_m), (400, -300)])]
    there, back = directions((400, -300), ROADS=roads)
    assert there == ["Head east, 400 m", "Turn right, heading south, 300 m"]
    assert back[1:] == ["Turn left, heading west, 400 m"]


@pytest.mark.parametrize("middle", [[], [(400, 0)]])
@pytest.mark.parametrize("gap_m", [0, 0.5])
def test_a_slip_road_is_told_however_it_is_drawn(directions, gap_m, middle):
    roads = [LineString([(0, 0), *middle, (900, 0)]), LineString([(400, -gap_m), (800, -150)])]
    assert directions((800, -150), ROADS=roads)[0] == ["Head east, 400 m", "Keep right, heading east, 430 m"]


def test_a_fork_is_told_and_a_road_that_passes_over_is_not(directions):
    roads = [
        road("A", (0, 0), (400, 0)),
        road("Flyover", (200, -100), (200, 100)),
        road("B", (400, 0), (800, 80)),
        road("C", (400, 0), (800, -80)),
    ]
    assert directions((800, -80), ROADS=roads)[0] == ["Head east on A, 400 m", "Keep right onto C, 410 m"]


@pytest.mark.parametrize(("sense", "exit_number"), [(1, 3), (-1, 1)])
def test_a_roundabout_is_one_instruction_on_whichever_side_traffic_keeps(directions, sense, exit_number):
    ring = [road("", *arc((300, 0), 20, sense * at, sense * (at + 90)), oneway="yes") for at in range(0, 360, 90)]
    arms = [
        road("West", (0, 0), (280, 0)),
        road("South", (300, -20), (300, -300)),
        road("East", (320, 0), (600, 0)),
        road("North", (300, 20), (300, 300)),
    ]
    there = directions((300, 300), ROADS=ring + arms)[0]
    assert len(there) == 2 and there[1].startswith(f"At the roundabout take exit {exit_number} onto North")


def test_a_one_way_block_is_no_roundabout(directions):
    corners = [(100, 0), (160, 0), (160, 60), (100, 60), (100, 0)]
    block = [road(f"S{n}", *corners[n : n + 2], oneway="yes") for n in range(4)]
    roads = [road("In", (0, 0), (100, 0)), *block, road("Out", (160, 60), (400, 60))]
    assert "roundabout" not in str(directions((400, 60), ROADS=roads))


def test_a_flight_has_a_bearing_for_each_side_of_a_zone(directions):
    there, back = directions((2000, 0), NO_FLY=[box(990, -3000, 1010, 1000)], AIR_CLEARANCE=0, **ONE_DRONE)
    assert there == ["Fly 045° (north-east), 1.4 km", "Fly 090° (east), 20 m", "Fly 135° (south-east), 1.4 km"]
    assert back[0] == "Fly 315° (north-west), 1.4 km"


def test_a_bearing_that_leaves_out_a_swerve_says_so(directions):
    there, _ = directions((0, 1000), DAMAGE=[box(-4, 490, 4, 510)])
    assert there == ["Head 000° (north), round obstacles as on the map, 1.0 km"]
