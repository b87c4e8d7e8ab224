"""CMA-ES on random keys for the visiting order of each trip (the paper's section 4.3)."""

from __future__ import annotations

import math
import warnings
from collections.abc import Callable
from functools import partial

import numpy as np

from ..model.settings import Objective
from ..routing.evaluate.rank import rank
from ..routing.evaluate.solution import Solution
from ..routing.evaluate.trip import RoutedTrip
from ..routing.meter import Meter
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


def directed_costs(trip: RoutedTrip, objective: Objective, orders: np.ndarray) -> np.ndarray:
    """In the objective's own terms. An order that breaks a limit costs more than any that does not."""
    figure = {Objective.DISTANCE: "metres", Objective.ENERGY: "energy_wh"}.get(objective, "minutes")
    others = (RoutedTrip(trip.unit, trip.limits, tuple(order)) for order in orders.tolist())
    return np.array([getattr(one, figure) if one.fits else BROKEN + min(one.metres, BROKEN) for one in others])


def cheapest_order(
    costs_of: Callable[[np.ndarray], np.ndarray], visits: list[int], rng: np.random.Generator, go_on: Callable[[], bool]
) -> list[int]:
    """`costs_of` takes an order in each row."""
    cma = load_cma()
    nodes = np.array(visits)
    count = len(visits)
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
            run_cost = math.inf
            gained_at = 0
            for generation in range(MOST_GENERATIONS):
                if generation - gained_at > min(PATIENCE, 2 * count - 3) or not go_on():
                    break
                keys = strategy.ask()
                found = costs(np.array(keys))
                strategy.tell(keys, found.tolist())
                if found.min() < run_cost - 1e-6:
                    run_cost = found.min()
                    gained_at = generation
                if found.min() < best_cost - 1e-6:
                    best_cost = found.min()
                    best_keys = np.array(keys[found.argmin()])
    return nodes[np.argsort(best_keys)].tolist()


def reordered(solution: Solution, meter: Meter, rng: np.random.Generator) -> Solution:
    """A shorter order is taken only if the plan ranks no worse for it, as it might with deadlines."""
    problem = solution.evaluator.problem
    trips = [trip for trip in solution.trips() if len(trip.visits) >= (2 if problem.directed else 3)]
    for done, trip in enumerate(trips):
        # Against the clock, each trip gets an equal share of the time that is left.
        share = meter.used() + (1 - meter.used()) / (len(trips) - done)

        def go_on(share: float = share) -> bool:
            return meter.used() < share or meter.seconds_left() is None

        if not go_on():
            break
        if problem.directed:
            order = cheapest_order(partial(directed_costs, trip, problem.objective), list(trip.visits), rng, go_on)
        else:
            start, *visits, end = trip.nodes
            order = best_order(trip.unit.type.metres.array, start, visits, end, rng, go_on)
        if changed := solution.evaluator.trip(trip.unit, tuple(order), trip.limits.is_begun):
            candidate = solution.copy()
            candidate.replace(trip, changed)
            solution = min(solution, candidate, key=rank)
    return solution
