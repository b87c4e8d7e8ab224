"""Rings, the quick form of a plan with one trip a vehicle, and the breeding that runs on them."""

import math
from dataclasses import replace
from random import Random

import numpy as np
import pytest

from rescue_planner.core.model.settings import Budget
from rescue_planner.core.routing.best import best_plan
from rescue_planner.core.routing.problem import Problem, RoutedVehicle, is_valid, rank, visits_of
from rescue_planner.core.routing.search import breed
from rescue_planner.core.routing.search.lookup import Lookup
from rescue_planner.core.routing.search.prices import Prices
from rescue_planner.core.routing.search.ring_anneal import improve_rings
from rescue_planner.core.routing.search.ring_moves import cross, ruin, swap
from rescue_planner.core.routing.search.rings import Ground, Rings, suits_rings
from rescue_planner.core.routing.search.tours import Tours
from rescue_planner.core.routing.stopping import Meter
from rescue_planner.core.support.progress import Progress

FLEET = [(0, 100.0), (0, 100.0), (1, 60.0), (2, 150.0)]  # base and speed


def problem_on(points, fleet, service_min):
    size = len(service_min)
    allowed = np.ones(size, bool)
    vehicles = [RoutedVehicle(0, size + base, speed, 1e6, 1e3, 1, 0.0, 1.0, allowed) for base, speed in fleet]
    metres = np.linalg.norm(points[:, None] - points, axis=2)
    return Problem([metres], vehicles, np.ones(size), service_min, np.full(size, 3), np.full(size, np.inf))


def scattered(size):
    rng = np.random.default_rng(size)
    return problem_on(rng.uniform(0, 1000, (size + 3, 2)), FLEET, rng.uniform(0, 0.5, size))


def dealt(size, seed=0):
    """At random, and nothing to the last vehicle."""
    order = Random(seed).sample(range(size), size)
    return [[order[first::3]] for first in range(3)] + [[]]


def changed(problem, **limits):
    """The first vehicle only."""
    return replace(problem, vehicles=[replace(problem.vehicles[0], **limits), *problem.vehicles[1:]])


@pytest.mark.parametrize("size", [4, 60])
def test_every_move_keeps_links_and_minutes_right(size):
    lookup, rng = Lookup(scattered(size)), Random(1)
    rings, prices = Rings(Ground(lookup), dealt(size)), Prices([0.0] * 4, [1.0, 0.5, 2.0, 1.0], 30.0, 3.0)
    for step in range(300):
        if step % 3 == 1:
            cross(rings, rng.randrange(size), prices, rng, 1e9)
        elif step % 3 == 2:
            swap(rings, rng.randrange(size), rng)
        removed, edges = ruin(rings, rng.randrange(size), rng)
        assert rings.insert(removed, edges, prices, rng, math.inf)
        rings.untangle(removed)
        assert sorted(visits_of(rings.as_days())) == list(range(size))
        fresh = Rings(rings.ground, rings.as_days())
        assert (rings.after, rings.before, rings.owner) == (fresh.after, fresh.before, fresh.owner)
        assert rings.minutes == pytest.approx(Tours(lookup, rings.as_days()).minutes, abs=1e-9)


def test_a_crossing_costs_no_more_than_it_may():
    ground, prices = Ground(Lookup(scattered(60))), Prices([0.0] * 4, [1.0, 0.5, 2.0, 1.0], 100.0, 3.0)
    made = 0
    for seed in range(100):
        rings = Rings(ground, dealt(60, seed))
        before = prices.cost(Tours(ground.lookup, rings.as_days()))
        if cross(rings, seed % 60, prices, Random(seed), -20.0) >= 0:
            assert prices.cost(Tours(ground.lookup, rings.as_days())) <= before - 20.0 + 1e-9
            made += 1
        else:
            assert rings.as_days() == dealt(60, seed)
    assert 10 < made < 100


def test_annealing_gives_each_base_its_own_circle():
    angles = np.linspace(0, 2 * np.pi, 21, endpoint=False)
    circles = 100 * np.c_[np.cos(angles), np.sin(angles)] + np.array([[[0, 0]], [[900, 0]], [[0, 900]]])
    points = np.r_[circles[:, 1:].reshape(-1, 2), circles[:, 0]]
    problem = problem_on(points, [(base, 1.0) for base in range(3)], np.zeros(60))
    start = Rings(Ground(Lookup(problem)), dealt(60)[:3])
    found = improve_rings(start, Meter(Budget(0, 2000), Progress()), 1.0, Random(1), 0.0, 0.0)
    assert rank(problem, found.as_days()).objective == pytest.approx(21 * 200 * math.sin(math.pi / 21))
    assert start.as_days() == dealt(60)[:3]


def test_rings_need_one_start_and_one_set_of_ways():
    problem = scattered(20)
    assert suits_rings(Lookup(problem))
    assert not suits_rings(Lookup(changed(problem, ready_min=5.0)))
    assert not suits_rings(Lookup(replace(changed(problem, matrix=1), metres=[*problem.metres, problem.metres[0] * 2])))
    problem.metres[0][20, 21] = problem.metres[0][21, 20] = np.inf
    assert not suits_rings(Lookup(problem))


def test_a_child_serves_every_visit_once_and_takes_after_both_parents():
    problem = scattered(60)
    lookup = Lookup(problem)
    mother, father = Tours(lookup, dealt(60, 1)), Tours(lookup, dealt(60, 2))
    children = [breed.child_of(mother, father, Random(seed)) for seed in range(20)]
    for child in children:
        assert is_valid(problem, child.as_days()) and len(visits_of(child.as_days())) == 60
    for parent in (mother, father):
        assert np.mean([np.equal(child.after, parent.after) for child in children]) > 0.1


def test_parents_that_differ_only_in_which_twin_goes_where_have_a_child_like_them():
    lookup, days = Lookup(scattered(60)), dealt(60)
    mother, father = Tours(lookup, days), Tours(lookup, [days[1], days[0], *days[2:]])
    for seed in range(10):
        assert breed.child_of(mother, father, Random(seed)).as_days() == father.as_days()


@pytest.mark.parametrize("limits", [{}, {"payload_kg": 18}, {"range_m": 1500}, {"ready_min": 5.0}])
def test_breeding_serves_all_within_limits_and_repeats(limits, monkeypatch):
    children, child_of = [], breed.child_of
    monkeypatch.setattr(breed, "STEPS_A_SKETCHED_VISIT", 0)  # so that a short run breeds too
    monkeypatch.setattr(breed, "FILLING_STEPS_A_VISIT", 1)
    monkeypatch.setattr(breed, "child_of", lambda *args: children.append(child_of(*args)) or children[-1])
    problem = changed(scattered(100), **limits)
    first, second = (best_plan(problem, Budget(0, 800, 1), Progress()).days for _ in range(2))
    assert first == second and is_valid(problem, first) and len(visits_of(first)) == 100
    assert children
    if limits.keys() & {"payload_kg", "range_m"}:
        assert not is_valid(problem, best_plan(scattered(100), Budget(0, 100, 1), Progress()).days), "it must bind"


def test_a_limit_too_tight_for_a_sketch_is_kept_too(monkeypatch):
    monkeypatch.setattr(breed, "STEPS_A_SKETCHED_VISIT", 0)
    monkeypatch.setattr(breed, "FILLING_STEPS_A_VISIT", 1)
    problem = changed(scattered(100), payload_kg=12)
    days = best_plan(problem, Budget(0, 800, 1), Progress()).days
    assert is_valid(problem, days) and len(visits_of(days)) == 100
