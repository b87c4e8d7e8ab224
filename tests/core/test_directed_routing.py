"""Routing with directed costs and batteries, against sums by hand and brute force."""

from dataclasses import replace
from random import Random

import numpy as np
import pytest
from oracle import every_plan, judge
from problems import directed_problem
from pytest import approx

from rescue_planner.core.model.settings import Budget, Objective, PublishedSettings
from rescue_planner.core.published.allocation import allocate
from rescue_planner.core.published.baselines import k_means, random_allocation
from rescue_planner.core.published.ordering import reordered
from rescue_planner.core.routing.bounds.exact import Prover
from rescue_planner.core.routing.evaluate.evaluator import Evaluator
from rescue_planner.core.routing.evaluate.solution import solution_of
from rescue_planner.core.routing.meter import Meter
from rescue_planner.core.routing.problem import Battery, Order, Problem, RoutedVehicle, Travel, Underway, visits_of
from rescue_planner.core.routing.solve import is_valid, rank_of, repaired, solve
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


def trips(*visits):
    return [Order(0, tuple(own)) for own in visits]


def test_the_heavy_drop_comes_first_when_only_that_fits():
    problem = one_drone([1.0, 8.0], 0.3, Objective.MAKESPAN)
    energy = one_drone([1.0, 8.0], 0.8)
    assert rank_of(energy, trips([1, 0])).objective == approx(6 * 2.8 + 6 * 1.2 + 5)
    assert rank_of(energy, trips([0, 1])).objective == approx(6 * 2.8 + 6 * 2.6 + 5)
    assert not is_valid(problem, trips([0, 1]))
    assert solve(problem, Budget(iterations=200), Progress()).orders == trips([1, 0])


def test_cargo_that_no_stop_takes_flies_home():
    problem = one_drone([1.0, 8.0], 0.8, underway=Underway(3, np.inf, 9.0, 0.295))
    fuller = one_drone([1.0, 8.0], 0.8, underway=Underway(3, np.inf, 9.0, 0.5))
    assert rank_of(fuller, trips([0])).objective == approx(6 * 2.8 + 5 * 2.6)
    assert not is_valid(problem, trips([0]))
    assert is_valid(problem, trips([1, 0]))


def test_an_urgent_stop_is_served_once_a_heavy_drop_has_made_room():
    problem = one_drone([1.0, 8.0], 0.8, underway=Underway(3, np.inf, 9.0, 0.295))
    problem.priority[0] = 1
    assert repaired(problem, [], Progress()) == trips([1, 0])


def test_a_drone_with_too_little_left_still_goes_home_and_flies_again():
    problem = one_drone([1.0, 8.0], 0.8, max_trips=2, underway=Underway(3, np.inf, 9.0, 0.01))
    assert solve(problem, Budget(iterations=200), Progress()).orders == trips([], [1, 0])


def test_cma_es_refuses_a_quicker_order_that_breaks_the_battery():
    problem = one_drone([1.0, 1.0, 8.0], 0.41, Objective.DISTANCE)
    problem.metres[0][3, 0] = problem.metres[0][1, 0] = 100
    start = solution_of(Evaluator(problem), trips([2, 0, 1]))
    ordered = reordered(start, Meter(Budget(iterations=1), Progress()), np.random.default_rng(0))
    assert ordered.orders() == trips([2, 1, 0])


@pytest.mark.parametrize("objective", [Objective.MAKESPAN, Objective.DISTANCE, Objective.ENERGY])
@pytest.mark.parametrize("seed", [1, 5])
def test_the_prover_reaches_the_optimum_from_an_empty_plan(objective, seed):
    problem = directed_problem(seed, 4, objective)
    best = min(figures for _, figures in every_plan(problem))
    proof = Prover(solution_of(Evaluator(problem), []), Meter(Budget(iterations=1000), Progress())).run(0.0)
    assert proof.proved and judge(problem, proof.orders).missing == best.missing
    assert (proof.lower_bound, judge(problem, proof.orders).objective) == approx((best.objective,) * 2, rel=2e-5)


def test_bounds_rest_on_floors_and_not_on_estimates():
    problem = one_drone([1.0, 1.0], 0.8, Objective.MAKESPAN)
    floor = problem.vehicles[0].travel.minutes.copy()
    floor[0, 1] = 1.0
    estimated = replace(
        problem, vehicles=[replace(problem.vehicles[0], travel=Travel(5 * np.sign(floor), None, floor))]
    )
    result = solve(estimated, Budget(iterations=100), Progress())
    assert not result.proved and 11 <= result.lower_bound <= 5 + 1 + 1 + 1 + 5


@pytest.mark.parametrize("objective", Objective)
def test_the_published_method_and_the_baselines_give_valid_plans(objective):
    problem = directed_problem(1 + objective, 10, objective, underway=objective % 2, copies=2)
    evaluator = Evaluator(problem)
    result = allocate(evaluator, PublishedSettings(population=10), Budget(iterations=60), Progress()).result
    assert judge(problem, result.orders) and 0 < result.lower_bound <= rank_of(problem, result.orders).objective
    positions = np.random.default_rng(0).random((10, 2))
    for solution in (random_allocation(evaluator, Random(0)), k_means(evaluator, positions, Random(0))):
        assert judge(problem, solution.orders()) and visits_of(solution.orders())


@pytest.mark.parametrize(("max_trips", "expected"), [(2, [[0, 1], [2]]), (1, None)])
def test_a_plan_is_mended_when_a_leg_turns_out_dearer(max_trips, expected):
    problem, orders = one_drone([1.0, 1.0, 1.0], 0.4, Objective.MAKESPAN, max_trips), trips([0, 1, 2])
    assert repaired(problem, orders, Progress()) == orders
    minutes = problem.vehicles[0].travel.minutes
    minutes[1, 2] = np.inf
    if expected:
        minutes[2, :2] = minutes[0, 2] = 50
    found = repaired(problem, orders, Progress())
    assert judge(problem, found) and sorted(visits_of(found)) == [0, 1, 2]
    assert not expected or sorted(found) == trips(*expected)
