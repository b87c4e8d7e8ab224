"""CMA-ES on random keys for the visiting order of each trip (the paper's section 4.3)."""

from __future__ import annotations

import math
import warnings
from collections.abc import Callable

import numpy as np

from ..routing.problem import Days, Problem, rank
from ..routing.stopping import Meter
from ..support.libraries import load_cma

POPULATION = 100
STEP_SIZE = 0.3
PATIENCE = 7  # generations without a gain
MOST_GENERATIONS = 150
MOST_RESTARTS = 5


def best_order(
    metres: np.ndarray, start: int, tasks: list[int], end: int, rng: np.random.Generator, go_on: Callable[[], bool]
) -> list[int]:
    """The shortest order that was met, so never one longer than `tasks` as given."""
    cma, nodes, count = load_cma(), np.array(tasks), len(tasks)

    def lengths_m(keys: np.ndarray) -> np.ndarray:
        orders = nodes[np.argsort(keys, axis=1)]
        return (
            metres[start, orders[:, 0]] + metres[orders[:, :-1], orders[:, 1:]].sum(axis=1) + metres[orders[:, -1], end]
        )

    best_keys = np.linspace(0, 1, count)
    best_m = lengths_m(best_keys[None])[0]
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
            run_m, gained_at = math.inf, 0
            for generation in range(MOST_GENERATIONS):
                if generation - gained_at > min(PATIENCE, 2 * count - 3) or not go_on():
                    break
                keys = strategy.ask()
                found_m = lengths_m(np.array(keys))
                strategy.tell(keys, found_m.tolist())
                if found_m.min() < run_m - 1e-6:
                    run_m, gained_at = found_m.min(), generation
                if found_m.min() < best_m - 1e-6:
                    best_m, best_keys = found_m.min(), np.array(keys[found_m.argmin()])
    return nodes[np.argsort(best_keys)].tolist()


def reordered(problem: Problem, days: Days, meter: Meter, rng: np.random.Generator) -> Days:
    """A shorter order is taken only if the plan ranks no worse for it, as it might with deadlines."""
    trips = [(vehicle, index) for vehicle, day in enumerate(days) for index, tasks in enumerate(day) if len(tasks) > 2]
    days, figures = [list(day) for day in days], rank(problem, days)
    for done, (vehicle, index) in enumerate(trips):
        # Against the clock, each trip gets an equal share of the time that is left.
        share = meter.used() + (1 - meter.used()) / (len(trips) - done)

        def go_on(share: float = share) -> bool:
            return meter.used() < share or meter.seconds_left() is None

        routed, before = problem.vehicles[vehicle], days[vehicle][index]
        if not go_on():
            break
        start = routed.trip_limits(index)[0]
        days[vehicle][index] = best_order(problem.metres[routed.matrix], start, before, routed.home, rng, go_on)
        if days[vehicle][index] != before and (changed := rank(problem, days)) < figures:
            figures = changed
        else:
            days[vehicle][index] = before
    return days
