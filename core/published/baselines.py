"""The paper's two simple baselines, under the same limits as every other method."""

from __future__ import annotations

import warnings
from random import Random

import numpy as np
from scipy.cluster.vq import kmeans2
from scipy.optimize import linear_sum_assignment

from ..routing.search.lookup import Lookup
from ..routing.search.repair import split_into_trips
from ..routing.search.tours import Tours
from .genetic import repair_prices, repaired


def random_allocation(lookup: Lookup, rng: Random) -> Tours:
    """Each visit, in random order, goes last on a random vehicle that can still take it."""
    genes: list[list[int]] = [[] for _ in lookup.home]
    for visit in rng.sample(lookup.servable, len(lookup.servable)):
        for vehicle in rng.sample(range(len(genes)), len(genes)):
            trips = split_into_trips(lookup, vehicle, [[*genes[vehicle], visit]])
            if trips and trips[-1][-1:] == [visit]:
                genes[vehicle].append(visit)
                break
    return repaired(lookup, genes, repair_prices(lookup), rng)


def k_means(lookup: Lookup, positions: np.ndarray, rng: Random) -> Tours:
    """A cluster for each vehicle, matched by distance from its base, and visited nearest first."""
    visits, vehicles = np.array(lookup.servable), lookup.problem.vehicles
    count = min(len(vehicles), len(np.unique(positions[visits], axis=0)))
    with warnings.catch_warnings():
        warnings.simplefilter("ignore")  # an empty cluster only leaves a vehicle idle
        labels = kmeans2(positions[visits], count, iter=30, minit="++", seed=rng.randrange(2**32))[1]
    clusters = [visits[labels == label] for label in np.unique(labels)]
    from_home_m = np.array([lookup.problem.metres[c.matrix][c.home] for c in vehicles]).clip(max=1e9)
    genes: list[list[int]] = [[] for _ in vehicles]
    for cluster, vehicle in zip(*linear_sum_assignment([from_home_m[:, own].mean(axis=1) for own in clusters])):
        waiting, here = clusters[cluster].tolist(), vehicles[vehicle].home
        while waiting:
            here = min(waiting, key=lookup.metres[vehicle][here].__getitem__)
            waiting.remove(here)
            genes[vehicle].append(here)
    return repaired(lookup, genes, repair_prices(lookup), rng)
