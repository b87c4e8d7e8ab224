"""CMA-ES on random keys for the visiting order of each trip (the paper's section 4.3)."""

from __future__ import annotations

import math
import warnings
from collections.abc import Callable
from functools import partial

import numpy as np

from ..model.settings import Objective
from ..routing.problem import Days, Problem, RoutedVehicle, rank
from ..routing.stopping import Meter
from ..support.libraries import load_cma

POPULATION = 100
STEP_SIZE = 0.3
PATIENCE = 7  # generations without a gain
MOST_GENERATIONS = 150
MOST_RESTARTS = 5
BROKEN = 1e9


def best_order(
    metres: np.ndarray, start: int, visits: list[int], end: int, rng: np.random.Generator, go_on: Callable[[], bool]
) -> list[int]:
    """The shortest order that was met, so never one longer than `visits` as given."""

    def lengths_m(orders: np.ndarray) -> np.ndarray:
        return (
            metres[start, orders[:, 0]] + metres[orders[:, :-1], orders[:, 1:]].sum(axis=1) + metres[orders[:, -1], end]
        )

    return cheapest_order(lengths_m, visits, rng, go_on)


def directed_costs(problem: Problem, routed: RoutedVehicle, trip_index: int, orders: np.ndarray) -> np.ndarray:
    """In the objective's own terms. An order that breaks a limit costs more than any that does not."""
    figures = problem.figures(routed, trip_index, orders)
    by_objective = {Objective.DISTANCE: figures.metres, Objective.ENERGY: figures.energy_wh}
    costs = by_objective.get(problem.objective, figures.legs_min.sum(axis=1))
    return np.where(figures.fits, costs, BROKEN + np.fmin(costs, BROKEN))


def cheapest_order(
    costs_of: Callable[[np.ndarray], np.ndarray], visits: list[int], rng: np.random.Generator, go_on: Callable[[], bool]
) -> list[int]:
    """`costs_of` takes an order in each row."""
    cma, nodes, count = load_cma(), np.array(visits), len(visits)
    if count == 2:
        return visits[::-1] if costs_of(np.array([visits, visits[::-1]])).argmin() else visits

    def costs(keys: np.ndarray) -> np.ndarray:
        return costs_of(nodes[np.argsort(keys, axis=1)])

    best_keys = np.linspace(0, 1, count)
    best_cost = costs(best_keys[None])[0]
    options = {
        "popsize": POPULATION,
        "randn": lambda *shape: rng.standard_normal(shape),
        "seed": math.nan,  # else it seeds numpy's global generator
        "verbose": -9,
        "verb_log": 0,
        "verb_disp": 0,
        "signals_filename": "",
        "CMA_mirrors": 0,
        "AdaptSigma": cma.sigma_adaptation.CMAAdaptSigmaCSA,
    }
    for restart in range(min(max(count - 3, 1), MOST_RESTARTS)):
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")  # ranks make the fitness flat, which it remarks on
            strategy = cma.CMAEvolutionStrategy(rng.random(count) * 0.1 if restart else best_keys, STEP_SIZE, options)
            run_cost, gained_at = math.inf, 0
            for generation in range(MOST_GENERATIONS):
                if generation - gained_at > min(PATIENCE, 2 * count - 3) or not go_on():
                    break
                keys = strategy.ask()
                found = costs(np.array(keys))
                strategy.tell(keys, found.tolist())
                if found.min() < run_cost - 1e-6:
                    run_cost, gained_at = found.min(), generation
                if found.min() < best_cost - 1e-6:
                    best_cost, best_keys = found.min(), np.array(keys[found.argmin()])
    return nodes[np.argsort(best_keys)].tolist()


def reordered(problem: Problem, days: Days, meter: Meter, rng: np.random.Generator) -> Days:
    """A shorter order is taken only if the plan ranks no worse for it, as it might with deadlines."""
    fewest = 2 if problem.directed else 3
    trips = [
        (vehicle, at) for vehicle, day in enumerate(days) for at, visits in enumerate(day) if len(visits) >= fewest
    ]
    days, figures = [list(day) for day in days], rank(problem, days)
    for done, (vehicle, index) in enumerate(trips):
        # Against the clock, each trip gets an equal share of the time that is left.
        share = meter.used() + (1 - meter.used()) / (len(trips) - done)

        def go_on(share: float = share) -> bool:
            return meter.used() < share or meter.seconds_left() is None

        routed, before = problem.vehicles[vehicle], days[vehicle][index]
        if not go_on():
            break
        if problem.directed:
            order = cheapest_order(partial(directed_costs, problem, routed, index), before, rng, go_on)
        else:
            start = routed.trip_limits(index)[0]
            order = best_order(problem.metres[routed.matrix], start, before, routed.home, rng, go_on)
        if order == before or (problem.directed and not problem.fits(routed, index, order)):
            continue
        days[vehicle][index] = order
        changed = rank(problem, days)
        if changed < figures or (problem.directed and not problem.fits(routed, index, before)):
            figures = changed
        else:
            days[vehicle][index] = before
    return days
