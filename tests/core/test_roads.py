"""Ground vehicles on roads."""

import pytest
from kit import ONE_ROVER
from promises import assert_promises
from pytest import approx
from shapely.geometry import LineString as Line
from shapely.geometry import box

MAIN = Line([(0, 0), (500, 0), (1000, 0)])


def one_way_m(site, incident, roads, **more):
    run = site.plan([incident], ROADS=roads, **ONE_ROVER, **more)
    return run["DISTANCE_KM"] * 500 if run.stops else None


def test_lines_join_at_a_shared_inner_vertex(site):
    assert one_way_m(site, (500, 400), [MAIN, Line([(500, -400), (500, 0), (500, 400)])]) == approx(900, abs=0.05)


def test_lines_that_merely_cross_do_not_join(site):
    long_road, bridge = Line([(0, 0), (6000, 0)]), Line([(3000, -3000), (3000, 3000)])
    assert one_way_m(site, (3000, 900), [long_road, bridge]) is None


@pytest.mark.parametrize(
    ("gap_m", "tolerance_m", "joins"), [(0, 0.8, True), (0.6, 0.8, True), (3, 0.8, False), (3, 4, True)]
)
def test_end_gaps_close_up_to_the_tolerance(site, gap_m, tolerance_m, joins):
    for road, incident in (
        (Line([(1000 + gap_m, 0), (1500, 0)]), (1500, 0)),
        (Line([(700, gap_m), (700, 800)]), (700, 800)),
    ):
        assert one_way_m(site, incident, [MAIN, road], ROAD_GAP=tolerance_m) == (
            approx(1500, abs=0.05) if joins else None
        )


def test_a_stop_is_the_nearest_point_along_a_road(site):
    run = site.plan([(730, 60)], ROADS=[MAIN], **ONE_ROVER)
    assert run.stops[0]["shape"].coords[0] == approx((730, 0), abs=0.05) and run.stops[0]["walk_m"] == approx(
        60, abs=0.05
    )


def test_damage_cuts_a_road_only_where_it_lies(site):
    loop = Line([(0, 0), (1000, 0), (1000, 300), (0, 300), (0, 0)])
    run = site.plan([(380, 0), (700, 0), (450, 0)], ROADS=[loop], DAMAGE=[box(400, -9, 600, 9)], **ONE_ROVER)
    assert run.stop("3")["shape"].coords[0] == approx((395, 0), abs=0.1)
    assert run["DISTANCE_KM"] * 500 == approx(395 + 1900, abs=0.2)
    assert_promises(run)


def test_a_base_off_the_road_takes_the_piece_that_reaches_most(site):
    stub = Line([(-50, 70), (-400, 70)])
    run = site.plan([(900, 0), (800, 0), (-390, 70)], BASES=[(-20, 60)], ROADS=[MAIN, stub], **ONE_ROVER)
    assert run.reasons == {"3": "no_access"} and run.routes[0]["shape"].coords[0] == approx((0, 0), abs=0.05)


def test_two_banks_each_have_their_own_stop(site):
    fleet = {"BASES": [(0, 0), (1000, 0)], "ROADS": [MAIN], "DAMAGE": [box(450, -9, 550, 9)], **ONE_ROVER}
    run = site.plan([(490, 0), (510, 0)], DEMAND=40, **fleet)
    assert sorted(round(stop["shape"].x) for stop in run.stops) == [445, 555]


def test_the_analyst_is_told_when_damage_cuts_a_base_off(site):
    run = site.plan([(900, 0), (800, 0)], ROADS=[MAIN], DAMAGE=[(200, 0)], UAV_COUNT=1)
    assert "Base 1 is cut off by damage" in run.warnings and run["SERVED_COUNT"] == 2


def test_a_base_with_only_a_one_way_road_is_told_so(site):
    run = site.plan([(900, 0)], ROADS=[(MAIN, {"oneway": "yes"})], UAV_COUNT=1)
    assert "one-way roads with no way back" in run.warnings and "no undamaged road" not in run.warnings


@pytest.mark.parametrize("roads", [[Line([(3000, 0), (4000, 0)])], [Line([(90_000, 0), (91_000, 0)])], []])
def test_roads_that_reach_no_base_give_a_warning_and_a_plan_by_air(site, roads):
    run = site.plan([(3500, 0)], ROADS=roads)
    assert "no undamaged road" in run.warnings and [trip["kind"] for trip in run.routes] == ["uav"]
