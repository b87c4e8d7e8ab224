"""Small problems with carriers."""

from dataclasses import replace
from itertools import product

import numpy as np

from rescue_planner.core.model.settings import Objective
from rescue_planner.core.routing.problem import Battery, Carriers, Problem, RoutedVehicle, Travel, Underway


def grid(half_m, count):
    return np.array(list(product(np.linspace(-half_m, half_m, count), repeat=2)))


def open_rides(visits, sites, drones=2, carriers=1, trips=1, objective=0, flight_m=15_000.0, drive_m=25_000.0):
    """Straight lines from a base at the origin. The two nodes after the visits are bases, and the third is a spare."""
    size = len(visits)
    points = np.vstack([visits, [[0, 0], [900, 400], [-700, 1200]], sites])
    metres = np.linalg.norm(points[:, None] - points, axis=2)
    allowed, nodes = np.ones(size, bool), size + 3 + np.arange(len(sites))
    aloft_m = metres.copy()
    aloft_m[size + 3 :, size + 3 :] = np.inf
    vehicles = [RoutedVehicle(0, size, 1000.0, flight_m, 5.0, trips, 5.0, 35.0, allowed)] * drones
    vehicles += [RoutedVehicle(1, size, 500.0, drive_m, 50.0, trips, 5.0, 50.0, allowed)] * carriers
    figures = np.ones(size), np.zeros(size), np.full(size, 3), np.full(size, np.inf)
    problem = Problem([aloft_m, metres], vehicles, *figures, Objective(objective))
    hosts = [list(range(drones, drones + carriers))] * drones + [[]] * carriers
    return replace(problem, carriers=Carriers(nodes, nodes, [0] * drones + [2] * carriers, hosts))


def with_battery(problem, minutes=None):
    minutes = problem.metres[0] / 1000 if minutes is None else minutes
    travel = Travel(minutes, Battery(minutes * 1.1, 1 / 12, 0.006, True, 0.8, 500.0))
    vehicles = [replace(one, travel=travel, range_m=np.inf) if one.matrix == 0 else one for one in problem.vehicles]
    return replace(problem, vehicles=vehicles)


def tiny_rides(seed, objective, deadlines=False, battery=False, drones=1, trips=2):
    rng = np.random.default_rng(seed)
    visits, sites = rng.uniform(500, 6000, (3, 2)), grid(1000, 2) + 2500
    rides = open_rides(visits, sites, drones, 1, trips, objective, 7000.0, 11_000.0)
    rides = replace(
        rides,
        demand_kg=rng.choice([1.0, 3.0], 3),
        service_min=rng.choice([0.0, 1.0], 3),
        priority=rng.integers(1, 6, 3),
        deadline_min=np.where(rng.random(3) < 0.7 * deadlines, rng.uniform(6, 20, 3), np.inf),
    )
    return with_battery(rides) if battery else rides


def mixed_rides(seed, size):
    """A seed decides the objective, and whether there are deadlines, batteries, one-way legs and trips under way."""
    rng = np.random.default_rng(seed)
    visits = rng.uniform(-7000, 7000, (size, 2))
    visits[1] = visits[0]
    rides = open_rides(visits, grid(5000, 5), 4, 3, int(rng.choice([1, 2, size])), seed % 4, 8000.0, 16_000.0)
    metres = rides.metres

    def skewed(table):
        table = table * rng.choice([0.8, 1.0, 1.2, 2.5], table.shape, p=[0.3, 0.3, 0.3, 0.1])
        is_cut = rng.random(table.shape) < 0.05
        is_cut[size : size + 3, size : size + 3] = False
        return np.where(is_cut & (table > 0), np.inf, table)

    metres[1][-3:], metres[1][:, -3:] = np.inf, np.inf
    vehicles = list(rides.vehicles)
    if rng.random() < 0.5:
        metres = [skewed(table) for table in metres]
        vehicles = with_battery(rides, skewed(metres[0]) / 1000).vehicles
        vehicles[4:] = [replace(one, travel=Travel(skewed(metres[1]) / 500)) for one in vehicles[4:]]
    vehicles = [replace(one, allowed=rng.random(size) < 0.85) for one in vehicles]
    vehicles[3], vehicles[6] = replace(vehicles[3], home=size + 1), replace(vehicles[6], home=size + 1)
    vehicles[5] = replace(vehicles[5], payload_kg=7.0, long_walks=rng.random(size) < 0.5, reload_min=1.0)
    aboard = {}
    if rng.random() < 0.5:
        vehicles = [replace(one, ready_min=rng.uniform(3, 9)) for one in vehicles]
        vehicles[4] = replace(vehicles[4], underway=Underway(size + 2, 11_000.0, 8.0))
        vehicles[1] = replace(vehicles[1], underway=Underway(size + 2, 6000.0, 3.0, 0.6))
        aboard = {0: 4}
    carriers = replace(
        rides.carriers, places=[0, 0, 0, 0, 2, 1, 2], hosts=[[4, 5]] * 3 + [[6], [], [], []], aboard=aboard
    )
    return replace(
        rides,
        carriers=carriers,
        metres=metres,
        vehicles=vehicles,
        demand_kg=rng.choice([1.0, 2, 4], size),
        service_min=rng.choice([0.0, 2], size),
        priority=rng.integers(1, 6, size),
        deadline_min=np.where(rng.random(size) < 0.4 * (seed % 3 == 0), rng.uniform(5, 40, size), np.inf),
    )
