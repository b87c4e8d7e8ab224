"""Small routing problems."""

from dataclasses import replace
from itertools import permutations, product

import numpy as np

from rescue_planner.core.model.settings import Objective
from rescue_planner.core.routing.problem import Battery, Problem, RoutedVehicle, Travel, Underway


def random_problem(seed, size, objective=Objective.MAKESPAN, deadlines=False, underway=False, copies=1):
    rng = np.random.default_rng(seed)
    points = rng.uniform(-3000, 3000, (size + 3, 2))
    points[size:] *= 0.3
    metres = np.linalg.norm(points[:, None] - points, axis=2)
    trips = int(rng.choice([1, 2, size]))
    begun = Underway(size + 2, 7000.0, 3.0) if underway else None
    vehicles = [
        RoutedVehicle(0, size, 1000.0, 9000.0, 5.0, trips, 4.0, 35.0, rng.random(size) < 0.9, 2.0 * underway, begun),
        RoutedVehicle(
            1, size + seed % 2, 500.0, 14_000.0, 9.0, trips, 7.0, 50.0 - 30 * (seed % 3 == 0), rng.random(size) < 0.9
        ),
    ]
    deadline_min = np.where(rng.random(size) < 0.4 * deadlines, rng.uniform(2, 20, size), np.inf)
    demands, services = rng.choice([1.0, 2, 4], size), rng.choice([0.0, 2], size)
    priorities = rng.integers(1, 6, size)
    vehicles[1] = replace(vehicles[1], long_walks=rng.random(size) < 0.5)
    return Problem(
        [metres, 1.3 * metres],
        vehicles * copies,
        demands,
        services,
        priorities,
        deadline_min,
        Objective(objective),
    )


def directed_problem(seed, size, objective=Objective.MAKESPAN, deadlines=False, underway=False, copies=1):
    """Drones with batteries, and rovers that may have `travel`. Some legs are far dearer one way, or impossible."""
    plain, rng = random_problem(seed, size, objective, deadlines, underway), np.random.default_rng([seed, 1])

    def skewed(table):
        return table * rng.choice([0.8, 1.0, 1.2, 2.5], table.shape, p=[0.3, 0.3, 0.3, 0.1])

    metres = [skewed(table) for table in plain.metres]
    minutes = [skewed(table) / routed.metres_per_min for table, routed in zip(metres, plain.vehicles)]
    aloft_min = minutes[0] * rng.uniform(1, 1.2, minutes[0].shape)
    for table in (*metres, *minutes, aloft_min):
        table[:size, :size][(rng.random((size, size)) < 0.05) & ~np.eye(size, dtype=bool)] = np.inf
    battery = Battery(aloft_min, 1 / 26, 0.006, seed % 3 > 0, 0.8, 500.0)
    drone, rover = plain.vehicles
    drone = replace(
        drone,
        range_m=np.inf if seed % 2 else 13_000.0,
        payload_kg=7.0,
        travel=Travel(minutes[0], battery),
        underway=Underway(size + 2, np.inf, 5.0, 0.6) if underway else None,
    )
    rover = replace(rover, range_m=18_000.0, travel=Travel(minutes[1]) if seed % 7 % 2 else None)
    return replace(plain, metres=metres, vehicles=[drone, rover] * copies)


def every_day(visits, underway):
    for order in permutations(visits):
        for cuts in product((False, True), repeat=max(len(order) - 1, 0)):
            trips = [[order[0]]] if order else []
            for visit, cut in zip(order[1:], cuts):
                trips = [*trips, [visit]] if cut else [*trips[:-1], [*trips[-1], visit]]
            yield from [trips, [[], *trips]] if underway else [trips]
