"""The quick ways to geometry give what the plain ones give, and nothing stale."""

from dataclasses import replace

import numpy as np
import pytest
from scipy.sparse import csr_matrix
from scipy.sparse.csgraph import dijkstra
from shapely.geometry import LineString, MultiPoint, Polygon, box

from rescue_planner.core.intake.features import FeatureReader
from rescue_planner.core.intake.local_crs import LocalCrs
from rescue_planner.core.intake.records import Record, Source, Volume
from rescue_planner.core.model.request import Base, Feature, Incident, Request, Surroundings, Vehicle, VehicleType
from rescue_planner.core.model.settings import Budget, Kind, Settings
from rescue_planner.core.paths import open_ground, roads
from rescue_planner.core.paths.chains import Chains
from rescue_planner.core.paths.convex import grown_if_convex
from rescue_planner.core.paths.hierarchy import Arcs, Hierarchy
from rescue_planner.core.paths.hull import surrounding
from rescue_planner.core.paths.keep_out import RangeDiscs
from rescue_planner.core.paths.network import joined
from rescue_planner.core.planner import make_plan
from rescue_planner.core.replanner import remake_plan
from rescue_planner.core.replanning.news import News
from rescue_planner.core.support import arrays
from rescue_planner.core.support.memory import forget
from rescue_planner.core.support.progress import Progress
from rescue_planner.core.support.shapes import rings, segments_of, shape_of, walls_of


@pytest.mark.parametrize("quarter_segments", [1, 2, 12])
def test_convex_outlines_grow_by_the_distance_and_little_more(quarter_segments):
    rng = np.random.default_rng(1)
    shapes = [MultiPoint(rng.normal(0, [20, rng.uniform(0.2, 20)], (6, 2))).convex_hull for _ in range(30)]
    shapes += [Polygon(shape.exterior.coords[::-1]) for shape in shapes]
    grown = grown_if_convex([shape.wkb for shape in shapes], 5, quarter_segments)
    assert len(grown) > 50
    for shape in (shape for shape in shapes if shape.wkb in grown):
        own = shape_of(grown[shape.wkb])
        assert own.is_valid and own.contains(shape) and own.exterior.distance(shape) == pytest.approx(5)
        assert shape.buffer(5.05 / np.cos(min(np.pi / 4, 1 / quarter_segments))).contains(own)


def test_other_outlines_are_left_to_the_careful_way():
    star = Polygon([(np.cos(turn), np.sin(turn)) for turn in np.arange(5) * 0.8 * np.pi])
    dented, holed = Polygon([(0, 0), (9, 0), (2, 2), (0, 9)]), box(0, 0, 9, 9) - box(1, 1, 2, 2)
    assert not grown_if_convex([shape.wkb for shape in (star, dented, holed, LineString([(0, 0), (1, 1)]))], 5, 2)


@pytest.mark.parametrize("spread", [(30, 300), (300, 30)])
def test_boxes_that_meet_are_paired_once(spread, monkeypatch):
    monkeypatch.setattr(arrays, "_PAIRS_AT_ONCE", 50)
    rng = np.random.default_rng(2)
    low = rng.integers(0, spread, (120, 2))
    bounds = np.c_[low, low + rng.integers(1, 12, low.shape)].astype(float)
    boxes = [box(*one) for one in bounds]
    expected = [
        (one, other) for one in range(120) for other in range(one + 1, 120) if boxes[one].intersects(boxes[other])
    ]
    found = [tuple(sorted(pair)) for some in arrays.overlapping(bounds) for pair in zip(*some)]
    assert sorted(found) == expected and len(expected) > 50


def test_walls_have_the_inside_on_their_left_however_a_polygon_is_drawn():
    polygons = [box(0, 0, 9, 9), box(1e6, 0, 1e6 + 1, 1, ccw=False), box(20, 0, 29, 9) - box(21, 1, 22, 2)]
    expected = segments_of(ring for polygon in polygons for ring in rings(polygon))
    assert sorted(walls_of([polygon.wkb for polygon in polygons]).tolist()) == sorted(expected.tolist())


@pytest.mark.parametrize("seed", range(5))
def test_leaping_between_junctions_finds_the_lightest_ways(seed):
    rng, count = np.random.default_rng(seed), 200
    lines = [[*rng.choice(8, 1), *range(first, first + 6), *rng.choice(8, 1)] for first in range(8, 170, 6)]
    lines += [[0, 170, 171, 172], [173, 174, 175, 176, 173]]  # a dead end, and a ring on its own
    pairs = np.array([pair for line in lines for pair in zip(line, line[1:])])
    pairs = np.vstack([pairs, pairs[:, ::-1]])
    pairs = pairs[rng.random(len(pairs)) > 0.05]  # leaves some one-way
    arcs = csr_matrix((rng.uniform(1, 9, len(pairs)), tuple(pairs.T)), shape=(count, count))
    chains, plain = Chains(arcs), dijkstra(arcs)
    for first in range(0, count - 1, 3):
        found = chains.to_nodes(np.array([first, first + 1]), np.array([0.5, 2.0]))
        assert np.allclose(found, np.minimum(plain[first] + 0.5, plain[first + 1] + 2))


@pytest.mark.parametrize("kept_share", [0, 0.3, 0.7, 1])
def test_a_search_of_the_core_reaches_every_street_corner_as_a_plain_one(kept_share):
    rng, corners = np.random.default_rng(3), np.arange(900).reshape(30, 30)
    pairs = np.vstack([np.c_[grid[1:].ravel(), grid[:-1].ravel()] for grid in (corners, corners.T)])
    pairs = np.vstack([pairs, pairs[:, ::-1], rng.choice(900, (60, 2))])
    pairs = np.unique(pairs[rng.random(len(pairs)) < kept_share], axis=0)
    weights = rng.uniform(1, 9, len(pairs))
    plain = dijkstra(csr_matrix((weights, tuple(pairs.T)), shape=(900, 900)))
    slower_twins = np.r_[weights + 1, weights]
    hierarchy = Hierarchy(Arcs(*np.vstack([pairs, pairs]).T, slower_twins), 900)
    for first in range(0, 800, 7):
        found = hierarchy.to_nodes(np.array([first, first + 95]), np.array([0.5, 2.0]))
        assert np.allclose(found, np.minimum(plain[first] + 0.5, plain[first + 95] + 2), rtol=1e-12)


def scene(on_roads, *more_damage):
    base, spec = Base("1", (0, 0)), VehicleType("ugv", Kind.UGV, 30, 25, 50)
    lines = [[(-300, 0), (0, 0), (0, y), (4000, y), (4000, 0)] for y in (400, -700)]
    damage = tuple(map(Feature, (box(400, -200, 600, 300), *more_damage)))
    return Request(
        (Incident("near", (-300, 0), service_min=0), Incident("A", (4000, 0)), Incident("B", (4000, 200))),
        (base,),
        tuple(Vehicle(name, spec, base) for name in ("ugv-1", "ugv-2", "ugv-3")),
        Surroundings(damage, roads=tuple(Feature(LineString(line)) for line in lines) if on_roads else None),
        Settings(budget=Budget(iterations=10)),
    )


@pytest.mark.parametrize("on_roads", [False, True])
def test_an_update_builds_no_geometry_and_is_that_of_a_first_run(on_roads, monkeypatch):
    plan = make_plan(scene(on_roads), Progress())
    news = News(2, [next(trip.vehicle for trip in plan.trips if trip.stops[-1].incident != "near")])
    with monkeypatch.context() as patch:
        patch.delattr(open_ground, "Mesh")
        patch.delattr(roads, "close_gaps")
        remembered = remake_plan(scene(on_roads), plan, news, Progress())
    forget()
    assert np.array_equal(remembered.vertices(), remake_plan(scene(on_roads), plan, news, Progress()).vertices())


@pytest.mark.parametrize("on_roads", [False, True])
def test_an_update_heeds_a_new_obstacle_and_a_moved_one(on_roads):
    plan = make_plan(scene(on_roads), Progress())
    for wall in (box(2000, -500, 2100, 600), box(2000, -900, 2100, 350)):
        updated = remake_plan(scene(on_roads, wall), plan, News(1, []), Progress())
        assert not updated.unserved
        assert all(
            LineString(replace(updated, trips=(trip,)).vertices()).distance(wall) > 4.9 for trip in updated.trips
        )


def test_obstacles_beyond_the_hull_of_the_places_change_no_distance():
    rng, places = np.random.default_rng(3), np.array([[0.0, 0], [500, 520], [1000, 1000]])
    shapes = [box(x, y, x + 12, y + 12) for x, y in rng.uniform(30, 950, (110, 2))]
    # The way round the first wall meets the second, which is far from the straight line.
    shapes += [LineString([(150, 350), (600, -200)]), LineString([(60, 250), (130, 340)])]
    reach, window, found = RangeDiscs(places[:1], np.array([9e3])), np.array([-20.0, -20, 1020, 1020]), []
    for hull in (None, surrounding(places, 10)):
        ground = open_ground.open_ground([*map(Feature, shapes)], None, 1, reach, window, Progress(), hull)
        network = ground.network(joined(ground.spots_near(xy, 5).where([0]) for xy in places), Progress())
        found.append((len(ground.borders.segments), network.costs_between(1, Progress())[0].metres))
    assert found[1][0] < found[0][0] and np.allclose(found[0][1], found[1][1])


class Shifting:
    def __init__(self, shift):
        self.shift = shift

    def transform(self, xy, source, target):
        return xy + self.shift * (source == "local datum")

    def is_geographic(self, crs):
        return False


def test_shapes_are_read_again_whenever_anything_about_them_changes():
    def read(record, shift=0.0):
        reader = FeatureReader(LocalCrs(Shifting(shift), (0, 0)), np.zeros((1, 2)), Progress())
        others = [Record(number, {}, box(0, 0, 1, 1).wkb) for number in range(20)]
        return reader.hazards(Source("damage", [], [others[0], record, *others[1:]], "local datum"), False, Progress())[
            1
        ]

    usual = Record(99, {}, box(0, 0, 1, 1).wkb)
    assert read(usual) is read(replace(usual))
    assert read(replace(usual, wkb=box(0, 0, 1, 2).wkb)).shape.bounds == (0, 0, 1, 2)
    assert read(usual, shift=0.5).shape.bounds == (0.5, 0.5, 1.5, 1.5)
    point = box(0, 0, 1, 1).centroid.wkb
    small, large = (read(Record(99, {}, point, volumes=[Volume(point, radius_m)])).shape for radius_m in (10, 20))
    assert large.area > 3.5 * small.area
