"""The published method's two routing stages, one after the other."""

from __future__ import annotations

from dataclasses import dataclass, field

import numpy as np

from ..model.settings import Budget, PublishedSettings
from ..routing.bounds.lower_bound import lower_bound
from ..routing.problem import Days, Solution, rank, visits_of
from ..routing.search.lookup import Lookup
from ..routing.search.prices import missing
from ..routing.search.stages import serve_more
from ..routing.stopping import Meter
from ..support.chance import seeded
from ..support.libraries import load_cma
from ..support.progress import Progress
from ..support.text import tr
from .genetic import evolve
from .ordering import reordered

EVOLUTION_SHARE = 0.6


@dataclass(frozen=True)
class Allocation:
    solution: Solution
    before_cma: Days
    curve: list[float] = field(default_factory=list)


def evolution_meter(lookup: Lookup, budget: Budget, progress: Progress) -> Meter:
    return Meter(budget, progress, enough_iterations=40 * lookup.size**2 + 100)


def allocate(lookup: Lookup, settings: PublishedSettings, budget: Budget, progress: Progress) -> Allocation:
    problem, rng = lookup.problem, seeded(budget.seed)
    progress.wait_for(load_cma)
    meter = evolution_meter(lookup, budget, progress)
    tours, curve = evolve(lookup, settings, meter, EVOLUTION_SHARE, rng)
    progress.info(tr("The genetic algorithm ran for {count} generations.").format(count=len(curve) - 1))
    if tours.absent:  # the paper assumes that the fleet can serve everything
        packed = serve_more(tours, meter, 0.85, rng)
        if missing(packed) < missing(tours):
            progress.info(tr("Its trips ran out, so they were packed more tightly to serve more incidents."))
            tours = packed
    before = tours.as_days()
    days = reordered(problem, before, meter, np.random.default_rng(budget.seed))
    before_km, after_km = rank(problem, before).distance_km, rank(problem, days).distance_km
    progress.info(
        tr("CMA-ES took the distance from {before:.2f} to {after:.2f} km.").format(before=before_km, after=after_km)
    )
    bound = progress.wait_for(lambda: lower_bound(problem, visits_of(days)))
    return Allocation(Solution(days, bound), before, curve)
