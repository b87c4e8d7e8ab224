"""Searches in ellipses against searches over the whole graph."""

from itertools import cycle

import numpy as np
import pytest
from pytest import approx
from scipy.spatial.distance import cdist
from shapely.geometry import Point, box
from shapely.ops import unary_union

from rescue_planner.core.model.tracks import distances_along
from rescue_planner.core.paths import ellipses
from rescue_planner.core.paths.network import joined
from rescue_planner.core.paths.open_ground import OpenGround
from rescue_planner.core.support.progress import Progress
from rescue_planner.core.support.shapes import POLYGONS, parts, rings, segments_of

WINDOW = np.array([-3000.0, -3000, 3000, 3000])


def town(seed, count=60):
    """Houses, long walls that make every guess wrong, and a closed yard with two places in it."""
    rng = np.random.default_rng(seed)
    houses = [Point(xy).buffer(rng.uniform(10, 60), 1) for xy in rng.uniform(-2000, 2000, (200, 2))]
    walls = [box(x, y, x + 20, y + 1500) for x, y in rng.uniform(-1500, 500, (3, 2))]
    yard = box(2100, 2100, 2600, 2600) - box(2150, 2150, 2550, 2550) | box(2300, 2200, 2400, 2500)
    blocked = unary_union([*houses, *walls, yard])
    points = [xy for xy in rng.uniform(-2000, 2000, (2 * count, 2)) if blocked.distance(Point(xy)) > 0][:count]
    ground = OpenGround(segments_of(r for one in parts(blocked, POLYGONS) for r in rings(one)), WINDOW, Progress())
    return ground, joined(ground.spots_near(np.array(xy), 0) for xy in [*points, (2200.0, 2350), (2500.0, 2350)])


def whole_searches(ground, spots):
    return ground.network(spots, Progress()).costs_from(np.arange(len(spots.xy)), Progress()).metres


def within(ground, spots, hubs, bound_m):
    bounds_m = np.where(np.arange(len(spots.xy)) < hubs, np.inf, bound_m)
    return ground.network(spots, Progress())._from_everyone(hubs, bounds_m, Progress())[0]


@pytest.mark.parametrize(("seed", "hubs", "most_ellipses"), [(0, 0, 120), (1, 1, 120), (2, 3, 120), (3, 1, 5)])
def test_every_distance_is_that_of_a_whole_search(seed, hubs, most_ellipses, monkeypatch):
    monkeypatch.setattr(ellipses, "_MOST_ELLIPSES", most_ellipses)
    ground, spots = town(seed)
    expected = whole_searches(ground, spots)
    assert within(ground, spots, hubs, np.inf) == approx(expected, abs=1e-8)
    assert 300 < expected[-1, -2] < np.inf == expected[0, -1]
    assert (expected > 2 * cdist(spots.xy, spots.xy))[:-2, :-2].any()


def test_a_way_within_its_known_length_is_the_shortest():
    ground, spots = town(7, 12)
    network, expected = ground.network(spots, Progress()), whole_searches(ground, spots)
    for (start, end), spare_m in zip(np.argwhere(np.isfinite(expected)), cycle([0, 40, np.inf])):
        path = network.way(start, end, expected[start, end] + spare_m)[0]
        assert distances_along(path)[-1] == approx(expected[start, end], abs=1e-8)
        assert np.array_equal(path[[0, -1]], spots.xy[[start, end]])


def test_a_bound_leaves_out_just_the_longer_ways():
    ground, spots = town(4)
    expected, is_straight = whole_searches(ground, spots), ground.network(spots, Progress()).is_straight
    expected[1:, 1:][((expected > 1200) & ~is_straight)[1:, 1:]] = np.inf
    assert within(ground, spots, 1, 1200) == approx(expected, abs=1e-8)


@pytest.mark.parametrize(("first_m", "second_m"), [(np.inf, np.inf), (900, 2000), (2000, 900)])
def test_what_is_remembered_changes_no_bit(first_m, second_m):
    ground, spots = town(5)
    others = spots.where(np.r_[40:5:-1, 0:3])
    within(ground, spots.where(slice(30)), 2, first_m)
    assert np.array_equal(within(ground, others, 1, second_m), within(town(5)[0], others, 1, second_m))


def test_remembered_pairs_are_not_searched_again(monkeypatch):
    ground, spots = town(6)
    expected = within(ground, spots, 1, np.inf)
    monkeypatch.delattr(ellipses, "dijkstra")
    assert within(ground, spots.where(slice(5, None)), 2, np.inf) == approx(expected[5:, 5:], abs=1e-8)
