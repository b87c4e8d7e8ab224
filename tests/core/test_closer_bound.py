"""The closer bounds on the makespan, against brute force."""

from dataclasses import replace
from functools import cache
from itertools import combinations, islice, permutations, product

import numpy as np
import pytest
from oracle import judge
from problems import directed_problem, every_day, random_problem
from pytest import approx

from rescue_planner.core.model.settings import Budget
from rescue_planner.core.routing import solve as driver
from rescue_planner.core.routing.bounds import walks
from rescue_planner.core.routing.bounds.closer import closer_bound, may_come_closer
from rescue_planner.core.routing.bounds.lower_bound import lower_bound
from rescue_planner.core.routing.bounds.priced import priced_bounds
from rescue_planner.core.routing.bounds.whole_trips import whole_trips_bound
from rescue_planner.core.routing.bounds.work import work_of
from rescue_planner.core.routing.meter import Meter
from rescue_planner.core.routing.problem import Order, Problem, RoutedVehicle
from rescue_planner.core.support.progress import Progress


def tiny_problem(seed, size=5):
    make, rng = (random_problem, directed_problem)[seed % 2], np.random.default_rng([seed, 2])
    problem = make(seed // 2, size, deadlines=True)
    vehicles = [replace(routed, ready_min=float(rng.choice([0, 0, 3, 40]))) for routed in problem.vehicles]
    problem = replace(problem, vehicles=vehicles + vehicles[: seed % 3])
    if seed % 5 == 0:
        problem = replace(problem, demand_kg=rng.choice([0, 0.3, 1.7, 2.5, 3.3], size))
    if seed % 4 == 2:
        floors = [table.copy() for table in problem.metres]
        for table in floors:
            table[:size, :size] *= 0.9
        problem = replace(problem, floor_metres=floors)
    return problem


def least_makespans(problem):
    """For each set of visits that can be served."""

    @cache
    def trip_min(routed, visits):
        alone = replace(problem, vehicles=[replace(routed, ready_min=0.0)])
        verdict = judge(alone, [Order(0, visits)])
        return verdict.objective if verdict else np.inf

    @cache
    def day_min(routed, visits):
        days = [day for day in every_day(visits, None) if len(day) <= routed.max_trips]
        busy_min = min(sum(trip_min(routed, tuple(trip)) + routed.reload_min for trip in day) for day in days)
        return routed.ready_min + busy_min - routed.reload_min if visits else 0.0

    least = {}
    for owners in product([*range(len(problem.vehicles)), None], repeat=problem.size):
        served = tuple(visit for visit, owner in enumerate(owners) if owner is not None)
        end_min = max(
            day_min(routed, tuple(visit for visit in served if owners[visit] == vehicle))
            for vehicle, routed in enumerate(problem.vehicles)
        )
        if end_min < least.get(served, np.inf):
            least[served] = end_min
    return least


def bounds_and_optimum(seed, size=5):
    problem = tiny_problem(seed, size)
    visits, best_min = max(least_makespans(problem).items(), key=lambda item: len(item[0]))
    work, cheap_min = work_of(problem, np.array(visits)), lower_bound(problem, visits)
    # The bound is capped at the plan that it is given, so an optimal plan would hide a fault.
    whole_min = max(whole_trips_bound(work, cheap_min, best_min * more, {"node_limit": 50}) for more in (1.01, 3))
    priced_min = max(bound for bound, _ in islice(priced_bounds(work, cheap_min), 12))
    return cheap_min, whole_min, priced_min, best_min


def test_no_bound_is_above_the_optimum_and_each_often_beats_the_cheap_one():
    cheap, whole, priced, least = np.array([bounds_and_optimum(seed) for seed in range(15)]).T
    assert (whole <= least).all() and (priced <= least).all()
    assert (whole > 1.02 * cheap).sum() >= 7 and (priced > 1.02 * cheap).sum() >= 2


@pytest.mark.parametrize("neighbours", [0, 2, 7])
@pytest.mark.parametrize("seed", [1, 2, 5, 10])
def test_the_walks_include_every_trip(seed, neighbours, monkeypatch):
    monkeypatch.setattr(walks, "_MOST_NEIGHBOURS", neighbours)
    work = work_of(tiny_problem(seed, 6), np.arange(6))
    assert any(group.may_serve.sum() > 1 for group in work.groups)
    for group in work.groups:
        search, prices = walks.Walks(work, group), np.random.default_rng(seed).uniform(0, 15, 6)
        excess_min, places = search.search(prices[search.visits]), range(len(search.visits))
        for chosen in (own for count in range(1, 6) for own in combinations(places, count)):
            if work.demand_kg[search.visits[list(chosen)]].sum() <= group.payload_kg:
                for order in map(list, permutations(chosen)):
                    visits = search.visits[order]
                    minutes = group.legs_min[[-1, *visits], [*visits, -1]].sum() + group.reload_min
                    true_min = minutes + (work.service_min - prices)[visits].sum()
                    assert excess_min[search.loads[order].sum(), order[-1]] <= true_min + 1e-6
        found = np.nonzero(np.isfinite(excess_min))
        visits, minutes = search.traced(*found)
        assert minutes - visits @ prices[search.visits] == approx(excess_min[found], abs=1e-6)


def three_valleys():
    """Ten visits at the end of each of three roads of 10 min. The range allows one valley a trip."""
    valley = np.r_[np.repeat([0, 1, 2], 10), 3]
    out_m = np.where(valley < 3, 10_000.0, 0)
    metres = (out_m[:, None] + out_m) * (valley[:, None] != valley)
    routed = RoutedVehicle(0, 30, 1000.0, 25_000.0, 50.0, 30, 5.0, 35.0, np.ones(30, bool))
    return Problem([metres], [routed], np.ones(30), np.ones(30), np.full(30, 3), np.full(30, np.inf))


def test_the_proof_is_closer_only_when_asked_and_leaves_a_counted_search_alone(monkeypatch):
    monkeypatch.setattr(driver, "MOST_VISITS", 0)  # or the exact method would settle it
    problem, budget = three_valleys(), Budget(iterations=2000)
    plain, proven = (driver.solve(problem, budget, Progress(), close_proof=asked) for asked in (False, True))
    assert proven.orders == plain.orders and judge(problem, plain.orders).objective == approx(3 * 20 + 30 + 2 * 5)
    assert plain.lower_bound < 60 and 99 <= proven.lower_bound <= 100
    assert not may_come_closer(problem, Budget(iterations=300))


def test_a_hurried_proof_keeps_the_known_bound():
    visits = list(range(30))
    assert closer_bound(three_valleys(), visits, 100, 40, Meter(Budget(60), Progress(is_hurried=lambda: True))) == 40
    assert closer_bound(three_valleys(), visits, 100, 40, Meter(Budget(60), Progress())) >= 99
