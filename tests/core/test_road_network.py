"""Ways on directed roads, and the check of a trip against the rules of the road."""

from dataclasses import replace

import numpy as np
import pytest
from kit import random_obstacles
from pytest import approx
from qgis.analysis import QgsNativeAlgorithms
from qgis.core import QgsApplication, QgsProcessingContext, QgsProcessingFeedback
from shapely.geometry import LineString as Line
from shapely.geometry import box
from shapely.ops import unary_union

from rescue_planner.core.checking.roads import road_faults
from rescue_planner.core.model.plan import Stop, Trip
from rescue_planner.core.model.request import Feature, RoadRule, Surroundings
from rescue_planner.core.model.settings import Kind, Settings
from rescue_planner.core.model.tracks import distances_along
from rescue_planner.core.paths import graph
from rescue_planner.core.paths import network as networks
from rescue_planner.core.paths.clearance import AllowedArea
from rescue_planner.core.paths.keep_out import RangeDiscs, grow_all
from rescue_planner.core.paths.roads import open_roads
from rescue_planner.core.support.progress import Progress
from rescue_planner.core.support.shapes import shape_of

QUIET = Progress()


def pace(limits_kmh):
    return 0.06 / np.minimum(limits_kmh, 60)


def road(*points, **rule):
    return Feature(Line(points), road=RoadRule(**rule))


def space_of(roads, damage=(), gap_m=0.8):
    reach = RangeDiscs(np.zeros((1, 2)), np.array([1e5]))
    return open_roads(roads, [Feature(shape) for shape in damage], None, 5, gap_m, reach, QUIET)


def limits_of(roads, gap_m=0.8):
    return AllowedArea(Surroundings(roads=tuple(roads)), Settings(road_speeds=True, road_gap_m=gap_m), Kind.UGV)


def network_at(space, points, pace=None):
    spots = (space.spots_on_the_way(np.array(point, float), 200).where([0]) for point in points)
    return space.network(networks.joined(spots), QUIET, pace)


def grid(rng, size, one_ways=0.4, off_m=0.0):
    """Its nodes, and each road with the two that it joins."""
    nodes = 100.0 * np.argwhere(np.ones((size, size))) + rng.uniform(-25, 25, (size * size, 2))
    pairs = [(a, a + 1) for a in range(size * size) if (a + 1) % size] + [
        (a, a + size) for a in range(size * size - size)
    ]
    roads = [
        road(
            *nodes[[a, b]] + rng.uniform(-off_m, off_m, (2, 2)),
            direction=int(rng.choice([1, -1])) * int(rng.random() < one_ways),
            speed_kmh=float(rng.choice([5, 30, 50, 90])),
        )
        for a, b in pairs
    ]
    return nodes, pairs, roads


def trip_along(xy, limits_kmh, stops=()):
    minutes = np.r_[0, np.cumsum(np.diff(distances_along(xy)) * pace(limits_kmh))]
    stops = tuple(Stop("A", position, 0, 1, 1, 0, 3) for position in stops)
    return Trip("ugv", "ugv", Kind.UGV, "B", (0, 0), 1, np.c_[xy, 0 * minutes, minutes], stops, 60, 0, minutes[-1], 1)


def rules_broken(trip, limits, from_min=0.0):
    return [rule for rule, _, _ in road_faults(trip, limits, from_min, True)]


@pytest.mark.parametrize("own_pace", [None, pace])
@pytest.mark.parametrize("seed", range(4))
def test_costs_and_ways_match_brute_force(seed, own_pace):
    rng = np.random.default_rng(seed)
    nodes, pairs, roads = grid(rng, 4, one_ways=0.5 * bool(seed))
    shares, count = np.array([0, 0.02, 0.5, 0.98, 1]), len(nodes)
    points, weight = list(nodes), np.full((count + 3 * len(pairs),) * 2, np.inf)
    np.fill_diagonal(weight, 0)
    for (a, b), one in zip(pairs, roads):
        chain = [a, *range(len(points), len(points) + 3), b]
        points += [nodes[a] + share * (nodes[b] - nodes[a]) for share in shares[1:-1]]
        steps = np.diff(shares) * one.shape.length * (pace(one.road.speed_kmh) if own_pace else 1)
        weight[chain[:-1], chain[1:]] = steps if one.road.direction >= 0 else np.inf
        weight[chain[1:], chain[:-1]] = steps if one.road.direction <= 0 else np.inf
    for via in range(len(points)):
        weight = np.minimum(weight, weight[:, via, None] + weight[via])

    network = network_at(space_of(roads), points, own_pace)
    costs, floor = network.costs_between(2, QUIET)
    assert floor is None and np.allclose(costs[bool(own_pace)], weight, atol=1e-8)
    assert np.allclose(network.costs_from(np.array([3, 20]), QUIET, towards=True).metres, costs.metres[:, [3, 20]].T)
    reachable = np.argwhere(np.isfinite(weight))
    on_one_road = np.argwhere(network.is_straight)
    for start, end in [*rng.choice(reachable, 30), *rng.choice(on_one_road, 30)]:
        xy, limits_kmh = network.way(start, end, weight[start, end], [None, start, end][rng.integers(3)])
        metres = np.diff(distances_along(xy))
        assert xy[[0, -1]] == approx(network.places[[start, end]])
        assert -1e-9 <= costs.metres[start, end] - metres.sum() < 1e-3
        assert not own_pace or metres @ pace(limits_kmh) == approx(weight[start, end])
        assert distances_along(network.paths_from(start, [end])[0])[-1] == approx(metres.sum())


@pytest.mark.parametrize(("one_ways", "own_pace"), [(0.3, None), (0.3, pace), (0, pace)])
def test_estimates_never_underrate_the_way_that_is_drawn(monkeypatch, one_ways, own_pace):
    rng = np.random.default_rng(1)
    network = network_at(space_of(grid(rng, 14, one_ways)[2]), rng.uniform(0, 1300, (120, 2)), own_pace)
    exact, _ = network.costs_between(2, QUIET)
    monkeypatch.setattr(networks, "EXACT_WORK", 1)
    monkeypatch.setattr(networks, "LEAST_NEIGHBOURS", 8)
    monkeypatch.setattr(graph, "_WORK_AT_ONCE", 1)  # else every search goes as far as a hub's
    estimate, floor = network.costs_between(2, QUIET)
    main = bool(own_pace)
    assert (floor[main] <= exact[main] + 1e-6).all() and (exact[main] <= estimate[main] + 1e-6).all()
    assert (floor.metres <= exact.metres + 1e-3).all() and (estimate[main] > exact[main] + 0.01).any()
    assert np.allclose(estimate[main][:2], exact[main][:2]) and np.allclose(estimate[main][:, :2], exact[main][:, :2])
    shorter = np.argwhere(np.isfinite(estimate.metres) & (estimate.metres + 1 < exact.metres))
    for start, end in [*shorter[:30], *rng.choice(np.argwhere(np.isfinite(estimate.metres)), 30)]:
        xy, limits_kmh = network.way(start, end, estimate[main][start, end])
        metres = np.diff(distances_along(xy))
        assert metres.sum() <= estimate.metres[start, end] + 1e-3
        assert not own_pace or metres @ pace(limits_kmh) <= estimate.minutes[start, end] + 1e-6


def test_quickest_ways_agree_with_qgis(project, site):
    rng = np.random.default_rng(3)
    nodes, _, roads = grid(rng, 7, 0.3)
    registry = QgsApplication.processingRegistry()
    if registry.providerById("native") is None:
        registry.addProvider(QgsNativeAlgorithms())
    rows = [(r.shape, {"way": str(r.road.direction), "kmh": min(r.road.speed_kmh, 60.0)}) for r in roads]
    layer, context = site.layer(rows), QgsProcessingContext()
    context.setProject(project)
    context.setEllipsoid("WGS84")
    minutes = network_at(space_of(roads), nodes, pace).costs_between(1, QUIET)[0].minutes
    for start, end in rng.choice(np.argwhere(np.isfinite(minutes) & (minutes > 0)), 12):
        parameters = {
            "INPUT": layer,
            "STRATEGY": 1,
            "DIRECTION_FIELD": "way",
            "VALUE_FORWARD": "1",
            "VALUE_BACKWARD": "-1",
            "VALUE_BOTH": "0",
            "SPEED_FIELD": "kmh",
            "TOLERANCE": 1e-8,
            "START_POINT": "{},{}".format(*site.placed(tuple(nodes[start])).coords[0]),
            "END_POINT": "{},{}".format(*site.placed(tuple(nodes[end])).coords[0]),
            "OUTPUT": "TEMPORARY_OUTPUT",
        }
        algorithm = registry.algorithmById("native:shortestpathpointtopoint")
        results, _ = algorithm.run(parameters, context, QgsProcessingFeedback(), {}, False)
        assert 60 * results["TRAVEL_COST"] == approx(minutes[start, end], rel=1e-4)


@pytest.mark.parametrize("seed", range(3))
def test_damage_takes_just_what_it_covers_and_turns_no_road_round(seed):
    rng = np.random.default_rng(seed)
    roads, damage = grid(rng, 9, 1)[2], [*random_obstacles(rng, 30, 800), box(230, 230, 570, 570)]
    space, blocked = (
        space_of(roads, damage),
        unary_union([shape_of(wkb) for wkb in grow_all([one.wkb for one in damage], 5, QUIET)]),
    )
    left_m = np.linalg.norm(np.diff(space.borders.segments, axis=1), axis=2).sum()
    assert left_m == approx(sum(one.shape.difference(blocked).length for one in roads), abs=0.05)
    network, limits = network_at(space, rng.uniform(0, 200, (12, 2)).tolist() + [(700, 700)]), limits_of(roads)
    for start, end in np.argwhere(np.isfinite(network.costs_between(1, QUIET)[0].metres)):
        assert limits.allow(network.way(start, end)[0])


@pytest.mark.parametrize(("off_m", "gap_m"), [(0, 0.8), (0.3, 0.8), (3, 9)])
def test_ways_of_our_own_break_no_rule(off_m, gap_m):
    rng = np.random.default_rng(5)
    roads = grid(rng, 6, 0.5, off_m)[2]
    roads += [replace(one, road=RoadRule(-one.road.direction, 20, is_bridge=True)) for one in roads[::7]]
    roads += [road(*np.array(one.shape.coords)[::-1] + 0.4, direction=1, speed_kmh=10) for one in roads[::5]]
    network, limits = (
        network_at(space_of(roads, gap_m=gap_m), rng.uniform(0, 500, (9, 2)), pace),
        limits_of(roads, gap_m),
    )
    pairs = np.argwhere(np.isfinite(network.costs_between(1, QUIET)[0].metres))
    assert len(pairs) > 40
    for start, end in pairs:
        assert rules_broken(trip_along(*network.way(start, end)), limits) == []


def test_each_rule_of_the_road_is_checked():
    there, back = road((0, 0), (900, 0), direction=1, speed_kmh=30), road((0, 3), (900, 3), direction=-1)
    limits = limits_of([there, back, road((900, 0), (1500, 0), is_tunnel=True)])
    xy, slow = np.array([(0.0, 0), (400, 0), (900, 0)]), np.full(2, 30)
    assert rules_broken(trip_along(xy, slow, [(900, 0)]), limits) == [] and limits.allow(xy)
    assert rules_broken(trip_along(xy[::-1], slow), limits) == ["direction"] and not limits.allow(xy[::-1])
    hasty = trip_along(xy, np.array([32, 30]))
    assert rules_broken(hasty, limits) == ["speed"] and rules_broken(hasty, limits, from_min=1) == []
    assert list(road_faults(hasty, limits, 0, False)) == []
    assert rules_broken(trip_along(np.array([(1400.0, 0), (1000, 0)]), slow[:1], [(1000, 0)]), limits) == ["stop"] * 2


@pytest.mark.parametrize(
    ("rule", "alone"), [({"is_tunnel": True}, []), ({"is_bridge": True}, [0]), ({"direction": 1}, [])]
)
def test_where_a_vehicle_may_stop(rule, alone):
    space, point = space_of([road((0, 0), (900, 0), **rule), road((0, 0), (0, 40), (900, 40))]), np.array([500.0, 10])
    assert space.spots_near(point, 50).xy.tolist() == [[500, 40]]
    assert space.spots_near(point, 20).xy[:, 1].tolist() == alone
    assert space.spots_on_the_way(point, 20).xy.tolist() == [[500, 0]]
    assert space.nearest_on(space.spots_near(point, 50).piece[0], point).xy.tolist() == [[500, 40]]


@pytest.mark.parametrize("level", ["is_tunnel", "is_bridge"])
@pytest.mark.parametrize(("x", "joins"), [(250, False), (500, False), (1000, True)])
def test_a_road_is_tied_to_a_tunnel_or_bridge_only_at_its_end(level, x, joins):
    roads = [road((0, 0), (500, 0), **{level: True}), road((500, 0), (1000, 0), **{level: True})]
    network = network_at(space_of([*roads, road((x, 0.5), (x, 300))]), [(0, 0), (x, 300)])
    assert np.isfinite(network.costs_between(1, QUIET)[0].metres[0, 1]) == joins


def test_a_wide_gap_opens_no_way_back_along_a_short_one_way_road():
    roads = [road((-99, 0), (0, 0)), road((0, 0), (3, 1), (6, 0), direction=1), road((6, 0), (99, 0))]
    metres = network_at(space_of(roads, gap_m=10), [(-99, 0), (99, 0)]).costs_between(1, QUIET)[0].metres
    assert np.isfinite(metres).tolist() == [[True, True], [False, True]]
