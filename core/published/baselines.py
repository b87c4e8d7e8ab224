"""The paper's two simple baselines, under the same limits as every other method."""

from __future__ import annotations

import warnings
from random import Random

import numpy as np
from scipy.cluster.vq import kmeans2
from scipy.optimize import linear_sum_assignment

from ..routing.evaluate.evaluator import Evaluator
from ..routing.evaluate.solution import Solution
from .genetic import repair_prices, repaired
from .splitting import cut_into_trips


def random_allocation(evaluator: Evaluator, rng: Random) -> Solution:
    """Each visit, in random order, goes last on a random vehicle that can still take it."""
    genes: list[list[int]] = [[] for _ in evaluator.units]
    solution = Solution(evaluator)
    for visit in rng.sample(evaluator.servable, len(evaluator.servable)):
        for unit in rng.sample(evaluator.units, len(genes)):
            if not cut_into_trips(solution, unit, [visit]):
                genes[unit.vehicle].append(visit)
                break
    return repaired(evaluator, genes, repair_prices(evaluator), rng)


def k_means(evaluator: Evaluator, positions: np.ndarray, rng: Random) -> Solution:
    """A cluster for each vehicle, matched by distance from its base, and visited nearest first."""
    visits = np.array(evaluator.servable)
    vehicles = evaluator.problem.vehicles
    count = min(len(vehicles), len(np.unique(positions[visits], axis=0)))
    with warnings.catch_warnings():
        warnings.simplefilter("ignore")  # an empty cluster only leaves a vehicle idle
        labels = kmeans2(positions[visits], count, iter=30, minit="++", seed=rng.randrange(2**32))[1]
    clusters = [visits[labels == label] for label in np.unique(labels)]
    from_home_m = np.array([evaluator.problem.metres[c.matrix][c.home] for c in vehicles]).clip(max=1e9)
    genes: list[list[int]] = [[] for _ in vehicles]
    for cluster, vehicle in zip(*linear_sum_assignment([from_home_m[:, own].mean(axis=1) for own in clusters])):
        waiting = clusters[cluster].tolist()
        here = vehicles[vehicle].home
        while waiting:
            here = min(waiting, key=evaluator.units[vehicle].type.metres.rows[here].__getitem__)
            waiting.remove(here)
            genes[vehicle].append(here)
    return repaired(evaluator, genes, repair_prices(evaluator), rng)
