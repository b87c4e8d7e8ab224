"""The search, its proofs and its bounds, against brute force."""

from dataclasses import replace
from random import Random

import numpy as np
import pytest
from carried_problems import mixed_rides
from oracle import every_plan, judge, least_objectives
from problems import directed_problem, random_problem
from pytest import approx

from rescue_planner.core.model.settings import Budget, Objective
from rescue_planner.core.routing.bounds import lower_bound as bounds
from rescue_planner.core.routing.evaluate.evaluator import Evaluator
from rescue_planner.core.routing.evaluate.rank import Prices, rank
from rescue_planner.core.routing.problem import Problem, RoutedVehicle, Travel, visits_of
from rescue_planner.core.routing.search.anneal import Annealer
from rescue_planner.core.routing.search.construct import filled, kept
from rescue_planner.core.routing.solve import solve
from rescue_planner.core.support.progress import Progress


@pytest.mark.parametrize("make", [random_problem, directed_problem])
@pytest.mark.parametrize("seed", range(24))
def test_the_search_finds_the_optimum_and_no_bound_is_above_it(make, seed, monkeypatch):
    is_plain = make is random_problem
    underway = seed % 5 == 4 or (seed % 5 == 3 and not is_plain)
    problem = make(seed, 4 + (is_plain and seed < 4), seed % 4, deadlines=seed % 3 == 0, underway=underway)
    plans = list(every_plan(problem))
    best, least = min(verdict for _, verdict in plans), least_objectives(plans)
    result = solve(problem, Budget(iterations=1500 if is_plain else 800, seed=seed), Progress())
    found, figures = judge(problem, result.orders), slice(1, 5 if is_plain else 3)
    assert found.missing == best.missing and found[figures] == approx(best[figures], abs=1e-3)

    assert result.lower_bound <= least[frozenset(visits_of(result.orders))] + 1e-5
    for most_exact in (bounds.MOST_EXACT_VISITS, 0)[: 1 + (problem.objective is Objective.RESPONSE)]:
        monkeypatch.setattr(bounds, "MOST_EXACT_VISITS", most_exact)
        assert all(bounds.lower_bound(problem, list(served)) <= value + 1e-5 for served, value in least.items())


@pytest.mark.parametrize("objective", Objective)
@pytest.mark.parametrize("seed", [1, 4])
def test_a_small_case_is_proved_and_the_search_stops(objective, seed):
    problem = random_problem(seed, 6 if objective is Objective.RESPONSE else 9, objective, copies=2)
    shares = []
    result = solve(problem, Budget(iterations=40_000), Progress(on_fraction=shares.append))
    assert max(shares, default=0) < 0.2
    assert result.proved and result.lower_bound == approx(judge(problem, result.orders).objective, rel=2e-5)


def test_the_workload_bound_counts_trips_and_reloads():
    """Thirty full loads for three vehicles, each two minutes there and back, with a minute to reload."""
    metres = np.zeros((31, 31))
    metres[30, :30] = metres[:30, 30] = 1000
    routed = RoutedVehicle(0, 30, 1000.0, 9000.0, 5.0, 99, 1.0, 35.0, np.ones(30, bool))
    problem = Problem([metres], [routed] * 3, np.full(30, 5.0), np.zeros(30), np.full(30, 3), np.full(30, np.inf))
    assert bounds.lower_bound(problem, range(30)) == approx(10 * 2 + 9)


def long_trips(seed):
    """They are turned and crossed."""
    problem = directed_problem(seed, 40, seed % 4)
    rover = replace(problem.vehicles[1], payload_kg=60.0, range_m=np.inf, max_trips=1)
    return replace(problem, vehicles=[rover, replace(rover, travel=rover.travel or Travel(problem.metres[1] / 400))])


def varied(make):
    return lambda seed: make(seed, 40, seed % 4, deadlines=seed > 3, underway=seed % 2, copies=2 - seed % 2)


@pytest.mark.parametrize(
    "make", [varied(random_problem), varied(directed_problem), long_trips, lambda s: mixed_rides(s, 12)]
)
@pytest.mark.parametrize("seed", range(8))
def test_every_kind_of_move_leaves_a_valid_solution_with_true_figures(make, seed):
    problem, rng = make(seed), Random(seed)
    evaluator = Evaluator(problem)
    start = filled(kept(evaluator, [], Progress()), 0.0, rng, Progress())
    annealer, seen = Annealer(start, Prices.for_objective(evaluator), rng), set()
    annealer.per_missing = 0.0  # or it would soon have nowhere to go
    for _ in range(12):
        annealer.round(temperature=50.0)
        orders, figures = annealer.current.orders(), rank(annealer.current)
        verdict = judge(problem, orders)
        assert verdict.missing == figures.missing
        assert verdict[1:] == approx((*figures[1:3], *figures[4:]), abs=1e-5)
        assert sorted(annealer.current.absent + visits_of(orders)) == evaluator.servable
        seen.add(tuple(orders))
    assert len(seen) > 3


def test_long_tours_on_a_grid_come_out_near_their_known_optimum():
    """Each of two vehicles takes half of a 12 by 12 grid, and no leg can be shorter than 1."""
    points = np.vstack([np.argwhere(np.ones((12, 12))), [[5.5, 5.5]]])
    routed = RoutedVehicle(0, 144, 1.0, 1e6, 1.0, 1, 0.0, 1.0, np.ones(144, bool))
    zeros = np.zeros(144)
    problem = Problem(
        [np.linalg.norm(points[:, None] - points, axis=2)], [routed] * 2, zeros, zeros, np.full(144, 3), zeros + np.inf
    )
    result = solve(problem, Budget(iterations=8000), Progress())
    assert result.lower_bound <= 71 + 2**0.5 <= judge(problem, result.orders).objective + 1e-6 <= 75
