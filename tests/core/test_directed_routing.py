"""Routing with directed costs and batteries, against sums by hand and brute force."""

from dataclasses import replace
from random import Random

import numpy as np
import pytest
from problems import directed_problem, every_plan
from pytest import approx

from rescue_planner.core.model.settings import Budget, Objective, PublishedSettings
from rescue_planner.core.published.allocation import allocate
from rescue_planner.core.published.baselines import k_means, random_allocation
from rescue_planner.core.published.ordering import reordered
from rescue_planner.core.routing.best import best_plan
from rescue_planner.core.routing.bounds import lower_bound as bounds
from rescue_planner.core.routing.bounds.exact import Prover
from rescue_planner.core.routing.problem import (
    Battery,
    Problem,
    RoutedVehicle,
    Travel,
    Underway,
    is_valid,
    rank,
    visits_of,
)
from rescue_planner.core.routing.search.anneal import Annealer
from rescue_planner.core.routing.search.lookup import LONG_WALK_FEE, Lookup
from rescue_planner.core.routing.search.mend import mended
from rescue_planner.core.routing.search.prices import standing
from rescue_planner.core.routing.search.repair import split_into_trips
from rescue_planner.core.routing.search.stages import base_prices, construct
from rescue_planner.core.routing.search.tours import Tours
from rescue_planner.core.routing.stopping import Meter
from rescue_planner.core.support.progress import Progress


def one_drone(demands_kg, usable, objective=Objective.ENERGY, max_trips=1, underway=None):
    """Every leg takes 5 minutes and every stop 1. A minute takes 1 % of 100 Wh, and 0.2 % more for each kg."""
    size = len(demands_kg)
    minutes = 5 * (1 - np.eye(size + 2))
    travel = Travel(minutes, Battery(minutes, 0.01, 0.002, True, usable, 100.0))
    routed = RoutedVehicle(0, size, 1000.0, np.inf, 10.0, max_trips, 2.0, 1.0, np.ones(size, bool), 0.0, underway)
    ones = np.ones(size)
    vehicles = [replace(routed, travel=travel)]
    return Problem([1000 * minutes], vehicles, np.array(demands_kg), ones, np.full(size, 3), ones * np.inf, objective)


def test_the_heavy_drop_comes_first_when_only_that_fits():
    problem = one_drone([1.0, 8.0], 0.3, Objective.MAKESPAN)
    energy = replace(problem, objective=Objective.ENERGY)
    assert rank(energy, [[[1, 0]]]).objective == approx(6 * 2.8 + 6 * 1.2 + 5)
    assert rank(energy, [[[0, 1]]]).objective == approx(6 * 2.8 + 6 * 2.6 + 5)
    assert not is_valid(problem, [[[0, 1]]])
    assert best_plan(problem, Budget(iterations=200), Progress()).days == [[[1, 0]]]


def test_cargo_that_no_stop_takes_flies_home():
    problem = one_drone([1.0, 8.0], 0.8, underway=Underway(3, np.inf, 9.0, 0.295))
    assert rank(problem, [[[0]]]).objective == approx(6 * 2.8 + 5 * 2.6)
    assert not is_valid(problem, [[[0]]])
    assert split_into_trips(Lookup(problem), 0, [[1, 0]]) == [[1, 0]]


def test_an_urgent_stop_is_served_once_a_heavy_drop_has_made_room():
    problem = one_drone([1.0, 8.0], 0.8, underway=Underway(3, np.inf, 9.0, 0.295))
    problem.priority[0] = 1
    assert construct(Tours(Lookup(problem)), 0.0, Random(0), Progress()).as_days() == [[[1, 0]]]


def test_a_drone_with_too_little_left_still_goes_home_and_flies_again():
    problem = one_drone([1.0, 8.0], 0.8, max_trips=2, underway=Underway(3, np.inf, 9.0, 0.01))
    assert best_plan(problem, Budget(iterations=200), Progress()).days == [[[], [1, 0]]]


def test_cma_es_refuses_a_quicker_order_that_breaks_the_battery():
    problem = one_drone([1.0, 1.0, 8.0], 0.41, Objective.DISTANCE)
    problem.metres[0][3, 0] = problem.metres[0][1, 0] = 100
    days = reordered(problem, [[[2, 0, 1]]], Meter(Budget(iterations=1), Progress()), np.random.default_rng(0))
    assert days == [[[2, 1, 0]]]


@pytest.mark.parametrize("seed", range(24))
def test_the_search_finds_the_optimum_and_no_bound_is_above_it(seed, monkeypatch):
    problem = directed_problem(seed, 4, seed % 4, deadlines=seed % 3 == 0, underway=seed % 5 > 2)
    plans = list(every_plan(problem))
    best = min(figures for _, figures in plans)
    solution = best_plan(problem, Budget(iterations=800, seed=seed), Progress())
    found = rank(problem, solution.days)
    assert is_valid(problem, solution.days)
    assert found.missing == best.missing and found[1:3] == approx(best[1:3], abs=1e-3)

    least = {}
    for served, figures in plans:
        least[served] = min(least.get(served, np.inf), figures.objective)
    assert solution.lower_bound <= least[frozenset(visits_of(solution.days))] + 1e-6
    for most_exact in (bounds.MOST_EXACT_VISITS, 0)[: 1 + (problem.objective is Objective.RESPONSE)]:
        monkeypatch.setattr(bounds, "MOST_EXACT_VISITS", most_exact)
        assert all(bounds.lower_bound(problem, list(served)) <= value + 1e-6 for served, value in least.items())


@pytest.mark.parametrize("objective", [Objective.MAKESPAN, Objective.DISTANCE, Objective.ENERGY])
@pytest.mark.parametrize("seed", [1, 5])
def test_the_prover_reaches_the_optimum_from_an_empty_plan(objective, seed):
    problem = directed_problem(seed, 4, objective)
    best = min(figures for _, figures in every_plan(problem))
    proof = Prover(problem, [[], []], Meter(Budget(iterations=1000), Progress())).run(0.0, serves_all=False)
    assert proof.proved and rank(problem, proof.days).missing == best.missing
    assert (proof.lower_bound, rank(problem, proof.days).objective) == approx((best.objective,) * 2, rel=2e-5)


def test_bounds_rest_on_floors_and_not_on_estimates():
    problem = one_drone([1.0, 1.0], 0.8, Objective.MAKESPAN)
    floor = problem.vehicles[0].travel.minutes.copy()
    floor[0, 1] = 1.0
    estimated = replace(
        problem, vehicles=[replace(problem.vehicles[0], travel=Travel(5 * np.sign(floor), None, floor))]
    )
    solution = best_plan(estimated, Budget(iterations=100), Progress())
    assert not solution.proved and 11 <= solution.lower_bound <= 5 + 1 + 1 + 1 + 5


@pytest.mark.parametrize("seed", range(10))
def test_running_totals_stay_true_through_every_kind_of_move(seed):
    problem = directed_problem(seed, 40, seed % 4, deadlines=3 < seed < 8, underway=seed % 2, copies=2 - seed % 2)
    if seed >= 8:  # long trips, which are turned and crossed
        roomy = [replace(routed, payload_kg=60.0, range_m=np.inf, max_trips=1) for routed in problem.vehicles]
        problem = replace(
            problem, vehicles=[roomy[1], replace(roomy[1], travel=roomy[1].travel or Travel(problem.metres[1] / 400))]
        )
    lookup, rng = Lookup(problem), Random(seed)
    annealer = Annealer(construct(Tours(lookup), 0.0, rng, Progress()), base_prices(lookup), rng)
    for _ in range(15):
        annealer.round(temperature=5.0)
        days = annealer.current.as_days()
        figures, totals = rank(problem, days), standing(annealer.current)
        assert is_valid(problem, days)
        assert (totals[1], totals[2], totals[3] / LONG_WALK_FEE, totals[4]) == approx(figures[1:5], abs=1e-5)
        assert len(annealer.current.absent) + len(visits_of(days)) == len(lookup.servable)


@pytest.mark.parametrize("objective", Objective)
def test_the_published_method_and_the_baselines_give_valid_plans(objective):
    problem = directed_problem(1 + objective, 10, objective, underway=objective % 2, copies=2)
    lookup = Lookup(problem)
    solution = allocate(lookup, PublishedSettings(population=10), Budget(iterations=60), Progress()).solution
    assert is_valid(problem, solution.days) and 0 < solution.lower_bound <= rank(problem, solution.days).objective
    positions = np.random.default_rng(0).random((10, 2))
    for tours in (random_allocation(lookup, Random(0)), k_means(lookup, positions, Random(0))):
        assert is_valid(problem, tours.as_days()) and visits_of(tours.as_days())


@pytest.mark.parametrize(("max_trips", "expected"), [(2, [[0, 1], [2]]), (1, None)])
def test_a_plan_is_mended_when_a_leg_turns_out_dearer(max_trips, expected):
    problem, days = one_drone([1.0, 1.0, 1.0], 0.4, Objective.MAKESPAN, max_trips), [[[0, 1, 2]]]
    assert mended(problem, days, Progress()) is days
    minutes = problem.vehicles[0].travel.minutes
    minutes[1, 2] = np.inf
    if expected:
        minutes[2, :2] = minutes[0, 2] = 50
    found = mended(problem, days, Progress())
    assert is_valid(problem, found) and sorted(visits_of(found)) == [0, 1, 2]
    assert not expected or found == [expected]
