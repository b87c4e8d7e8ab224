"""The search for plans in which ground vehicles carry drones."""

from dataclasses import replace

import numpy as np
import pytest
from carried_problems import every_runs, grid, mixed_rides, open_rides, tiny_rides, with_changes

from rescue_planner.core.model.settings import Budget
from rescue_planner.core.routing.carried.prices import prices_of
from rescue_planner.core.routing.carried.repair import kept
from rescue_planner.core.routing.carried.runs import Halt, Run, Sortie, is_valid, rank_of, visits_in
from rescue_planner.core.routing.carried.search import best_runs, repaired
from rescue_planner.core.routing.carried.tables import Tables
from rescue_planner.core.routing.carried.trips import TripMaker
from rescue_planner.core.routing.problem import Underway
from rescue_planner.core.support.errors import CancelledError
from rescue_planner.core.support.progress import Progress

LINE = np.array([[x, 0.0] for x in range(1000, 13_000, 1000)])


def search(rides, iterations=300, start=(), seed=1):
    return best_runs(rides, Budget(iterations=iterations, seed=seed), Progress(), start)


def with_vehicle(rides, index, **changes):
    vehicles = list(rides.problem.vehicles)
    vehicles[index] = replace(vehicles[index], **changes)
    return with_changes(rides, vehicles=vehicles)


@pytest.mark.parametrize(
    ("seed", "objective", "options"),
    [
        (8, 0, {}),
        (9, 1, {}),
        (92, 0, {}),
        (76, 0, {"deadlines": True}),
        (78, 2, {"deadlines": True}),
        (70, 2, {"battery": True}),
        (71, 3, {"battery": True}),
        (100, 0, {"drones": 2, "trips": 1}),
    ],
)
def test_tiny_cases_match_brute_force(seed, objective, options):
    rides = tiny_rides(seed, objective, **options)
    best = min(rank_of(rides, runs) for runs in every_runs(rides))
    assert rank_of(rides, search(rides))[:3] == best[:3]


def test_a_carrier_drives_only_as_far_as_the_range_needs():
    rides = open_rides([[16_000.0, 0.0]], LINE, drones=1)
    assert search(rides) == [Run(1, (Halt(8, (Sortie(0, (0,)),)),))]
    assert rank_of(rides, search(rides)).objective == 2 * 18 + 14


def test_one_drone_flies_twice_from_a_halt_for_two_loads_at_one_place():
    rides = with_changes(open_rides([[16_000.0, 0.0]] * 2, LINE, drones=1, trips=2), demand_kg=np.full(2, 4.0))
    assert rank_of(rides, search(rides))[:3] == ((0,) * 5, 0, 2 * 18 + 14 + 5 + 14)


@pytest.mark.parametrize("seed", range(12))
def test_results_are_valid_timed_as_the_reference_and_no_worse_than_the_start(seed):
    rides = mixed_rides(seed, 12)
    first = search(rides, 60)
    again = search(rides, 10, first, seed=2)
    assert is_valid(rides, first)
    assert is_valid(rides, again)
    assert rank_of(rides, again) <= rank_of(rides, first)
    tables = Tables(rides)
    agenda = kept(TripMaker(tables, prices_of(tables)), first)
    _, late_min, objective, long_walks, _, distance_km, response_min = agenda.standing
    assert agenda.runs == first
    assert (late_min, objective, long_walks, distance_km, response_min) == pytest.approx(rank_of(rides, first)[1:])

    other = mixed_rides(seed + 100, 12)
    assert is_valid(other, repaired(other, first, Progress()))
    assert is_valid(other, search(other, 10, first))


def test_a_start_that_used_every_trip_does_not_keep_far_visits_unserved():
    rides = open_rides([[1000.0, 0.0], [0.0, 1000.0], [16_000.0, 0.0]], LINE, drones=1)
    assert sorted(visits_in(search(rides, start=[Run(0, (0,)), Run(1, (1,))]))) == [0, 1, 2]


def test_a_seed_fixes_the_result():
    rides = mixed_rides(5, 12)
    assert search(rides, 50) == search(rides, 50)


def test_without_sites_nobody_rides():
    rides = open_rides([[1000.0, 0.0], [16_000.0, 0.0]], np.empty((0, 2)))
    assert search(rides, 30) == [Run(0, (0,))]


def test_repair_moves_only_what_cannot_stay():
    rides = open_rides([[2000.0, 0.0], [0.0, 2000.0], [2000.0, 100.0], [9000.0, 0.0]], LINE, trips=2)
    runs = [Run(2, (1, Halt(4, (Sortie(0, (3, 2)),)), 0))]
    assert repaired(rides, runs, Progress()) == runs

    rides = with_vehicle(rides, 2, allowed=np.array([True, False, True, True]))
    mended = repaired(rides, runs, Progress())
    assert Run(2, (Halt(4, (Sortie(0, (3, 2)),)), 0)) in mended
    assert Run(1, (1,)) in mended


def test_repair_gives_a_vehicle_under_way_its_first_run():
    rides = with_vehicle(open_rides([[2000.0, 0.0]], LINE), 2, underway=Underway(3, 5000.0, 0.0))
    assert repaired(replace(rides, aboard={0: 2}), [Run(1, (0,))], Progress()) == [Run(2, ()), Run(1, (0,))]


def test_at_a_replan_visits_stay_with_their_vehicles_when_a_better_plan_allows_it():
    rides = open_rides([[3000.0, 0.0], [-3000.0, 0.0], [0.0, 3000.0], [0.0, -7000.0]], LINE, drones=4)
    rides = with_changes(rides, vehicles=[replace(one, ready_min=5.0) for one in rides.problem.vehicles])
    rides = with_vehicle(rides, 4, allowed=np.array([False, False, False, True]))
    runs = search(rides, start=[Run(2, (0,)), Run(0, (1,)), Run(3, (2,)), Run(4, (3,))])
    assert sorted(runs) == [Run(0, (1,)), Run(1, (3,)), Run(2, (0,)), Run(3, (2,))]


def test_cancel_is_answered():
    rides = open_rides([[16_000.0, 0.0]], grid(9000, 5))
    with pytest.raises(CancelledError):
        best_runs(rides, Budget(time_limit_s=60), Progress(is_cancelled=lambda: True))
