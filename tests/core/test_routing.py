"""The best-plan search, its proofs and its bounds, against brute force."""

from random import Random

import numpy as np
import pytest
from problems import every_plan, random_problem
from pytest import approx

from rescue_planner.core.model.settings import Budget, Objective
from rescue_planner.core.routing.best import best_plan
from rescue_planner.core.routing.bounds import lower_bound as bounds
from rescue_planner.core.routing.problem import Problem, RoutedVehicle, is_valid, rank
from rescue_planner.core.routing.search.anneal import Annealer
from rescue_planner.core.routing.search.lookup import LONG_WALK_FEE, Lookup
from rescue_planner.core.routing.search.prices import standing
from rescue_planner.core.routing.search.stages import base_prices, construct
from rescue_planner.core.routing.search.tours import Tours
from rescue_planner.core.support.progress import Progress


@pytest.mark.parametrize("seed", range(24))
def test_the_search_finds_the_optimum_and_no_bound_is_above_it(seed, monkeypatch):
    problem = random_problem(seed, 4 + (seed < 4), seed % 4, deadlines=seed % 3 == 0, underway=seed % 5 == 4)
    plans = list(every_plan(problem))
    best = min(figures for _, figures in plans)
    solution = best_plan(problem, Budget(iterations=1500, seed=seed), Progress())
    found = rank(problem, solution.days)
    assert is_valid(problem, solution.days)
    assert found.missing == best.missing and found[1:5] == approx(best[1:5], abs=1e-3)

    least = {}
    for served, figures in plans:
        least[served] = min(least.get(served, np.inf), figures.objective)
    assert solution.lower_bound <= least[frozenset(t for day in solution.days for trip in day for t in trip)] + 1e-6
    for most_exact in (bounds.MOST_EXACT_VISITS, 0):
        monkeypatch.setattr(bounds, "MOST_EXACT_VISITS", most_exact)
        assert all(bounds.lower_bound(problem, list(served)) <= value + 1e-6 for served, value in least.items())


@pytest.mark.parametrize("objective", Objective)
@pytest.mark.parametrize("seed", [1, 4])
def test_a_small_case_is_proved_and_the_search_stops(objective, seed):
    problem = random_problem(seed, 6 if objective is Objective.RESPONSE else 9, objective, copies=2)
    shares = []
    solution = best_plan(problem, Budget(iterations=40_000), Progress(on_fraction=shares.append))
    assert max(shares, default=0) < 0.2
    assert solution.proved and solution.lower_bound == approx(rank(problem, solution.days).objective, rel=2e-5)


def test_the_workload_bound_counts_trips_and_reloads():
    """Thirty full loads for three vehicles, each two minutes there and back, with a minute to reload."""
    metres = np.zeros((31, 31))
    metres[30, :30] = metres[:30, 30] = 1000
    routed = RoutedVehicle(0, 30, 1000.0, 9000.0, 5.0, 99, 1.0, 35.0, np.ones(30, bool))
    problem = Problem([metres], [routed] * 3, np.full(30, 5.0), np.zeros(30), np.full(30, 3), np.full(30, np.inf))
    assert bounds.lower_bound(problem, range(30)) == approx(10 * 2 + 9)


@pytest.mark.parametrize("seed", range(8))
def test_running_totals_stay_true_through_every_kind_of_move(seed):
    problem = random_problem(seed, 40, seed % 4, deadlines=seed > 3, underway=seed % 2, copies=1 + (seed % 2 == 0))
    lookup, rng = Lookup(problem), Random(seed)
    annealer = Annealer(construct(Tours(lookup), 0.0, rng, Progress()), base_prices(lookup), rng)
    for _ in range(40):
        annealer.round(temperature=5.0)
        days = annealer.current.as_days()
        figures, totals = rank(problem, days), standing(annealer.current)
        assert is_valid(problem, days)
        assert (totals[1], totals[2], totals[3] / LONG_WALK_FEE, totals[4]) == approx(figures[1:5], abs=1e-5)
        assert len(annealer.current.absent) + sum(len(trip) for day in days for trip in day) == len(lookup.servable)


def test_long_tours_on_a_grid_come_out_near_their_known_optimum():
    """Each of two vehicles takes half of a 12 by 12 grid, and no leg can be shorter than 1."""
    points = np.vstack([np.argwhere(np.ones((12, 12))), [[5.5, 5.5]]])
    routed = RoutedVehicle(0, 144, 1.0, 1e6, 1.0, 1, 0.0, 1.0, np.ones(144, bool))
    zeros = np.zeros(144)
    problem = Problem(
        [np.linalg.norm(points[:, None] - points, axis=2)], [routed] * 2, zeros, zeros, np.full(144, 3), zeros + np.inf
    )
    solution = best_plan(problem, Budget(iterations=8000), Progress())
    assert solution.lower_bound <= 71 + 2**0.5 <= rank(problem, solution.days).objective + 1e-6 <= 75
