"""The search for plans in which ground vehicles carry drones."""

from dataclasses import replace

import numpy as np
import pytest
from carried_problems import grid, mixed_rides, open_rides, tiny_rides
from oracle import every_plan, judge

from rescue_planner.core.model.settings import Budget
from rescue_planner.core.routing.problem import Halt, Order, Sortie, Underway, owners_in, visits_of
from rescue_planner.core.routing.solve import repaired, solve
from rescue_planner.core.support.errors import CancelledError
from rescue_planner.core.support.progress import Progress

LINE = np.array([[x, 0.0] for x in range(1000, 13_000, 1000)])


def search(rides, iterations=300, start=(), seed=1):
    return solve(rides, Budget(iterations=iterations, seed=seed), Progress(), start).orders


def with_vehicle(rides, index, **changes):
    vehicles = list(rides.vehicles)
    vehicles[index] = replace(vehicles[index], **changes)
    return replace(rides, vehicles=vehicles)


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
    best = min(verdict for _, verdict in every_plan(rides))
    assert judge(rides, search(rides))[:3] == best[:3]


def test_a_carrier_drives_only_as_far_as_the_range_needs():
    rides = open_rides([[16_000.0, 0.0]], LINE, drones=1)
    assert search(rides) == [Order(1, (Halt(8, (Sortie(0, (0,)),)),))]
    assert judge(rides, search(rides)).objective == 2 * 18 + 14


def test_one_drone_flies_twice_from_a_halt_for_two_loads_at_one_place():
    rides = replace(open_rides([[16_000.0, 0.0]] * 2, LINE, drones=1, trips=2), demand_kg=np.full(2, 4.0))
    assert judge(rides, search(rides))[:3] == ((0,) * 5, 0, 2 * 18 + 14 + 5 + 14)


@pytest.mark.parametrize("seed", range(12))
def test_results_are_valid_and_no_worse_than_the_start(seed):
    rides = mixed_rides(seed, 12)
    first = search(rides, 60)
    again = search(rides, 10, first, seed=2)
    assert judge(rides, first)
    assert judge(rides, again)
    assert judge(rides, again) <= judge(rides, first)

    other = mixed_rides(seed + 100, 12)
    assert judge(other, repaired(other, first, Progress()))
    assert judge(other, search(other, 10, first))


def test_a_start_that_used_every_trip_does_not_keep_far_visits_unserved():
    rides = open_rides([[1000.0, 0.0], [0.0, 1000.0], [16_000.0, 0.0]], LINE, drones=1)
    assert sorted(visits_of(search(rides, start=[Order(0, (0,)), Order(1, (1,))]))) == [0, 1, 2]


def test_a_seed_fixes_the_result():
    rides = mixed_rides(5, 12)
    assert search(rides, 50) == search(rides, 50)


def test_without_sites_nobody_rides():
    rides = open_rides([[1000.0, 0.0], [16_000.0, 0.0]], np.empty((0, 2)))
    assert search(rides, 30) == [Order(0, (0,))]


def test_repair_moves_only_what_cannot_stay():
    rides = open_rides([[2000.0, 0.0], [0.0, 2000.0], [2000.0, 100.0], [9000.0, 0.0]], LINE, trips=2)
    orders = [Order(2, (1, Halt(4, (Sortie(0, (3, 2)),)), 0))]
    assert repaired(rides, orders, Progress()) == orders

    rides = with_vehicle(rides, 2, allowed=np.array([True, False, True, True]))
    mended = repaired(rides, orders, Progress())
    assert owners_in(mended, 4).tolist() == [2, 1, 0, 0] and judge(rides, mended)


def test_repair_gives_a_vehicle_under_way_its_first_trip():
    rides = with_vehicle(open_rides([[2000.0, 0.0]], LINE), 2, underway=Underway(3, 5000.0, 0.0))
    assert repaired(replace(rides, carriers=replace(rides.carriers, aboard={0: 2})), [Order(1, (0,))], Progress()) == [
        Order(2, ()),
        Order(1, (0,)),
    ]


def test_at_a_replan_visits_stay_with_their_vehicles_when_a_better_plan_allows_it():
    rides = open_rides([[3000.0, 0.0], [-3000.0, 0.0], [0.0, 3000.0], [0.0, -7000.0]], LINE, drones=4)
    rides = replace(rides, vehicles=[replace(one, ready_min=5.0) for one in rides.vehicles])
    rides = with_vehicle(rides, 4, allowed=np.array([False, False, False, True]))
    start = [Order(2, (0,)), Order(0, (1,)), Order(3, (2,)), Order(4, (3,))]
    orders = search(replace(rides, prior=owners_in(start, 4)), start=start)
    assert sorted(orders) == [Order(0, (1,)), Order(1, (3,)), Order(2, (0,)), Order(3, (2,))]


def test_cancel_is_answered():
    rides = open_rides([[16_000.0, 0.0]], grid(9000, 5))
    with pytest.raises(CancelledError):
        solve(rides, Budget(time_limit_s=60), Progress(is_cancelled=lambda: True))
