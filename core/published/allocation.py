"""The published method's two routing stages, one after the other."""

from __future__ import annotations

from dataclasses import dataclass, field

import numpy as np

from ..model.settings import Budget, PublishedSettings
from ..routing.bounds.lower_bound import lower_bound
from ..routing.evaluate.evaluator import Evaluator
from ..routing.evaluate.rank import rank
from ..routing.evaluate.solution import Solution
from ..routing.meter import Meter
from ..routing.problem import Result, visits_of
from ..routing.search.stages import serve_more
from ..support.chance import seeded
from ..support.libraries import load_cma
from ..support.progress import Progress
from ..support.text import tr
from .genetic import evolve
from .ordering import reordered

EVOLUTION_SHARE = 0.6


@dataclass(frozen=True)
class Allocation:
    result: Result
    before_cma: Solution
    curve: list[float] = field(default_factory=list)


def evolution_meter(evaluator: Evaluator, budget: Budget, progress: Progress) -> Meter:
    return Meter(budget, progress, enough_iterations=40 * evaluator.size**2 + 100)


def allocate(evaluator: Evaluator, settings: PublishedSettings, budget: Budget, progress: Progress) -> Allocation:
    problem = evaluator.problem
    rng = seeded(budget.seed)
    progress.wait_for(load_cma)
    meter = evolution_meter(evaluator, budget, progress)
    solution, curve = evolve(evaluator, settings, meter, EVOLUTION_SHARE, rng)
    progress.info(tr("The genetic algorithm ran for {count} generations.").format(count=len(curve) - 1))
    if solution.absent:  # the paper assumes that the fleet can serve everything
        packed = serve_more(solution, meter, 0.85, rng)
        if rank(packed).missing < rank(solution).missing:
            progress.info(tr("Its trips ran out, so they were packed more tightly to serve more incidents."))
            solution = packed
    ordered = reordered(solution, meter, np.random.default_rng(budget.seed))
    before_km, after_km = rank(solution).distance_km, rank(ordered).distance_km
    progress.info(
        tr("CMA-ES took the distance from {before:.2f} to {after:.2f} km.").format(before=before_km, after=after_km)
    )
    bound = progress.wait_for(lambda: lower_bound(problem, visits_of(ordered.orders())))
    return Allocation(Result(ordered.orders(), bound), solution, curve)
