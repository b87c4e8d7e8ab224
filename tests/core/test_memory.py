"""Geometry is remembered between runs, and that changes no plan."""

from dataclasses import replace

import numpy as np
import pytest
from shapely.geometry import LineString, box

from rescue_planner.core.model.request import Base, Feature, Incident, Request, Surroundings, Vehicle, VehicleType
from rescue_planner.core.model.settings import Budget, Kind, Settings
from rescue_planner.core.paths.graph import Graph
from rescue_planner.core.planner import make_plan
from rescue_planner.core.support.memory import Memory, forget
from rescue_planner.core.support.progress import Progress
from rescue_planner.core.survey.survey import Survey


def scene(on_roads, wall_m=300, clearance_m=5):
    """Every call makes new shapes, as reading the layers again does."""
    base, spec = Base("1", (0, 0)), VehicleType("ugv", Kind.UGV, 30, 25, 50)
    lines = [[(0, 0), (0, y), (1000, y), (1000, 0)] for y in (400, -700)]
    roads = tuple(Feature(LineString(line)) for line in lines) if on_roads else None
    return Request(
        (Incident("A", (1000, 0)), Incident("B", (1000, 200))),
        (base,),
        (Vehicle("ugv-1", spec, base),),
        Surroundings((Feature(box(400, -200, 600, wall_m)),), roads=roads),
        Settings(ground_clearance_m=clearance_m, budget=Budget(iterations=10)),
    )


def space(request):
    return Survey(request, Progress()).access[Kind.UGV].space


@pytest.mark.parametrize("on_roads", [False, True])
def test_the_same_scene_is_built_once_whatever_the_fleet(on_roads):
    other = scene(on_roads)
    other = replace(other, vehicles=(*other.vehicles, replace(other.vehicles[0], name="ugv-2")))
    assert space(scene(on_roads)) is space(other)


@pytest.mark.parametrize("on_roads", [False, True])
@pytest.mark.parametrize("change", [{"wall_m": 450}, {"clearance_m": 120}])
def test_a_changed_hazard_gives_the_plan_of_a_first_run(on_roads, change):
    forget()
    first = make_plan(scene(on_roads, **change), Progress())
    forget()
    usual = make_plan(scene(on_roads), Progress())
    assert usual.distance_km < first.distance_km - 0.05
    for _ in range(2):
        assert np.array_equal(make_plan(scene(on_roads, **change), Progress()).vertices(), first.vertices())


def test_what_was_used_longest_ago_is_forgotten():
    memory, made = Memory(25), []
    for key in "abacabXX":
        memory.recall(key, lambda key=key: made.append(key) or key, lambda value: 30 if value == "X" else 10)
    assert "".join(made) == "abcbXX"


@pytest.mark.parametrize("towards", [False, True])
def test_remembered_searches_are_exact_among_other_places(towards):
    rng = np.random.default_rng(1)
    nodes, places = rng.uniform(0, 1000, (40, 2)), rng.uniform(0, 1000, (12, 2))
    edges = np.unique(np.sort(rng.choice(40, (90, 2)), axis=1), axis=0)
    links = np.c_[np.arange(11).repeat(2), rng.permutation(40)[:22]]  # the last place has none
    limits_kmh = rng.choice([0.0, 30, 50], (len(edges) + len(links), 2))
    for count in (6, 12):
        own = links[links[:, 0] < count]
        graph = Graph(nodes, edges, places[:count], own, limits_kmh[: len(edges) + len(own)], lambda kmh: 0.06 / kmh)
        remembered, searched = np.full((2, 2, count, count), np.inf)
        for found, bound in ((remembered, np.inf), (searched, 1e9)):
            graph.lower(found, np.arange(count), np.full(count, bound), towards, Progress())
        assert np.array_equal(remembered, searched) and np.isfinite(searched).mean() > 0.3
        for start, end in np.ndindex(count, count):
            assert (graph.known_way(start, end) or []) == graph.nodes_in(graph.tree(start), end)
