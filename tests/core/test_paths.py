"""Shortest paths against brute force."""

from itertools import combinations

import numpy as np
import pytest
from kit import random_obstacles
from pytest import approx
from scipy.sparse.csgraph import dijkstra
from shapely.geometry import LineString, Point, Polygon, box
from shapely.ops import unary_union
from shapely.prepared import prep

from rescue_planner.core.model.request import Feature
from rescue_planner.core.model.tracks import distances_along
from rescue_planner.core.paths import network as networks
from rescue_planner.core.paths.keep_out import RangeDiscs, grow, in_reach
from rescue_planner.core.paths.mesh import Mesh
from rescue_planner.core.paths.open_ground import OpenGround
from rescue_planner.core.paths.triangulation import MeshError
from rescue_planner.core.support.progress import Progress
from rescue_planner.core.support.shapes import POLYGONS, parts, rings, segments_of

WINDOW = np.array([-1500.0, -1500, 1500, 1500])


def walls_of(polygons):
    return segments_of(ring for polygon in polygons for ring in rings(polygon))


def network_among(polygons, points):
    ground = OpenGround(walls_of(polygons), WINDOW, Progress())
    return ground.network(networks.joined(ground.spots_near(point, 0).where([0]) for point in points), Progress())


def scene(seed, places=8):
    rng = np.random.default_rng(seed)
    if seed % 2:  # a grid, where many vertices lie exactly in line
        shapes = [
            box(x, y, x + w, y + h)
            for x, y, w, h in np.c_[rng.integers(-9, 9, (14, 2)), rng.integers(1, 5, (14, 2))] * 100
        ]
        blocked = unary_union(shapes).buffer(10, join_style=2)
    else:
        blocked = unary_union([shape.buffer(15, 1) for shape in random_obstacles(rng, 12, 900)])
    points = [xy for xy in rng.integers(-22, 22, (9 * places, 2)) * 50.0 + 10 if blocked.distance(Point(xy)) > 0]
    return list(parts(blocked, POLYGONS)), np.array(points[:places])


@pytest.mark.parametrize("seed", range(10))
def test_distances_and_paths_match_a_full_visibility_graph(seed):
    polygons, points = scene(seed)
    nodes = np.vstack([points, *(ring[:-1] for polygon in polygons for ring in rings(polygon))])
    inside, lengths = prep(unary_union(polygons).buffer(-1e-6)), np.zeros((len(nodes), len(nodes)))
    for i, j in combinations(range(len(nodes)), 2):
        if not inside.intersects(LineString(nodes[[i, j]])):
            lengths[i, j] = np.linalg.norm(nodes[i] - nodes[j]) + 1e-12
    expected = dijkstra(lengths, directed=False, indices=range(len(points)))[:, : len(points)]
    network = network_among(polygons, points)
    (metres, _), floor = network.costs_between(1, Progress())
    assert floor is None and metres == approx(expected, abs=1e-6)
    for end in np.flatnonzero(np.isfinite(metres[0]))[1:]:
        path = network.way(0, end)[0]
        assert distances_along(path)[-1] == approx(metres[0, end]) and not inside.intersects(LineString(path))


def test_no_path_slips_between_corners_that_touch():
    network = network_among([box(-100, 0, 0, 100), box(0, -100, 100, 0)], np.array([[-10.0, -10], [10, 10]]))
    assert network.costs_between(1, Progress())[0].metres[0, 1] == approx(2 * np.hypot(90, 10) + 200)


def test_estimates_for_large_inputs_lie_either_side_of_the_truth(monkeypatch):
    network = network_among(*scene(2, places=150))
    exact = network.costs_between(2, Progress())[0].metres
    monkeypatch.setattr(networks, "EXACT_WORK", 1)
    (estimate, _), (floor, _) = network.costs_between(2, Progress())
    assert (floor <= exact + 1e-6).all() and (exact <= estimate + 1e-6).all() and (floor < estimate - 1).any()
    assert estimate[:2] == approx(exact[:2])
    reachable = np.isfinite(exact) & (exact > 0)
    assert np.mean(estimate[reachable] / exact[reachable]) < 1.02


@pytest.mark.parametrize(("quarter_segments", "most_share"), [(1, 2**0.5), (2, 1.15), (4, 1.04), (12, 1.01)])
def test_a_grown_obstacle_holds_its_whole_clearance(quarter_segments, most_share):
    rng = np.random.default_rng(quarter_segments)
    angles = np.sort(rng.uniform(0, 2 * np.pi, 80))
    ragged = Polygon(rng.uniform(20, 90, (80, 1)) * np.c_[np.cos(angles), np.sin(angles)])
    for shape in [ragged, *random_obstacles(rng, 20, 300)]:
        for clearance_m, smooth_m in ((0, 0), (2, 0), (30, 0.6)):
            grown = unary_union(grow(shape, clearance_m, quarter_segments, smooth_m))
            assert grown.contains(shape) and grown.boundary.distance(shape) > clearance_m + 0.01
            assert shape.buffer(most_share * clearance_m + 3 * smooth_m + 0.1).contains(grown.exterior)


def test_obstacles_out_of_reach_are_left_out_and_long_ones_cut():
    features = [Feature(shape) for shape in (box(0, 0, 9, 9), box(5000, 0, 5009, 9), box(-1e6, 50, 1e6, 60))]
    shapes, bounds = in_reach(features, RangeDiscs(np.zeros((1, 2)), np.array([1000.0])), 5)
    assert len(shapes) == 2 and np.abs(bounds).max() < 1200


def test_walls_that_cross_are_refused_not_misread():
    with pytest.raises(MeshError):
        Mesh(walls_of([box(0, 0, 300, 100), box(100, -70, 190, 230)]), WINDOW, Progress())
