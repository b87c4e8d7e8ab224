"""The default method: build a plan, try to prove it, anneal, and say how far from optimal it can be."""

from __future__ import annotations

from dataclasses import replace
from random import Random

from ..model.settings import Budget, Objective
from ..support.chance import seeded
from ..support.progress import Progress
from .bounds.closer import TIME_SHARE, closer_bound, may_come_closer
from .bounds.exact import MOST_VISITS, Prover
from .bounds.lower_bound import lower_bound
from .problem import Problem, Solution, rank, visits_of
from .search.lookup import Lookup
from .search.polish import give_back, urgent_first
from .search.prices import standing
from .search.race import race
from .search.stages import at_bound, base_prices, construct, improve, serve_more, shorten
from .search.tours import Tours
from .stopping import Meter

_WARM_UP_STEPS_A_VISIT = 60
_PROOF_SHARE, _SERVING_SHARE = 0.25, 0.35


def best_plan(
    problem: Problem, budget: Budget, progress: Progress, start: Tours | None = None, close_proof: bool = False
) -> Solution:
    """`start` is a plan to go on from, with the fees for changing it.

    With `close_proof`, some of the time may go to a closer bound on the makespan.
    """
    meter, rng = Meter(budget, progress, enough_iterations=500 * problem.size**2 + 100), seeded(budget.seed)
    start = start or Tours(Lookup(problem))
    lookup = start.lookup
    if not lookup.servable:
        return Solution(start.as_days(), rank(problem, start.as_days()).objective, proved=True)
    bound = progress.wait_for(lambda: lower_bound(problem, lookup.servable))
    best, proof = construct(start, bound, rng, progress), None
    if problem.size <= MOST_VISITS and not lookup.has_prior and meter.used() < 1:
        best = _warmed_up(best, meter, rng, bound)
        # Against the clock, a proof that will not come must leave most of the time to the search.
        allowance = (
            meter
            if budget.iterations
            else Meter(Budget(_PROOF_SHARE * budget.time_limit_s), replace(progress, on_fraction=None))
        )
        proof = Prover(problem, best.as_days(), allowance).run(bound, serves_all=not best.absent)
        best = min(best, Tours(lookup, proof.days), key=standing)
        bound = bound if best.absent else max(bound, proof.lower_bound)
    closer = None
    if not (proof and proof.proved):
        best, closer = _annealed(best, meter, rng, bound, close_proof and may_come_closer(problem, budget))

    if best.fees:
        best = give_back(best, base_prices(lookup), rng, progress)
    days = urgent_first(best, progress).as_days()
    proved = bool(proof and proof.proved) or at_bound(best, bound)
    if best.absent:
        bound = progress.wait_for(lambda: lower_bound(problem, visits_of(days)))
        # The prover's bound covers every plan that serves as many of each priority as its own.
        if proof and rank(problem, proof.days).missing == rank(problem, days).missing:
            bound = max(bound, proof.lower_bound)
    if closer and sorted(visits_of(closer.days)) == sorted(visits_of(days)):
        bound = max(bound, closer.lower_bound)
    return Solution(days, bound, proved)


def _warmed_up(tours: Tours, meter: Meter, rng: Random, bound: float) -> Tours:
    """The better the plan, the fewer trips a proof must consider."""
    steps, budget = _WARM_UP_STEPS_A_VISIT * tours.lookup.size, meter.budget
    short = Budget(budget.time_limit_s / 10, min(steps, budget.iterations // 4 + 1) if budget.iterations else 0)
    return improve(tours, Meter(short, replace(meter.progress, on_fraction=None), steps), 1.0, rng, bound, 0.3)


def _annealed(
    tours: Tours, meter: Meter, rng: Random, bound: float, close_proof: bool
) -> tuple[Tours, Solution | None]:
    """Also gives the plan that a closer bound was sought for, with that bound."""
    if tours.absent:
        tours = serve_more(tours, meter, _SERVING_SHARE, rng)
    if tours.lookup.problem.objective is not Objective.MAKESPAN:
        return race(tours, meter, 1.0, rng, bound), None
    # The more that vehicles idle, the more distance the race leaves for the last stage to cut.
    busy = [minutes for minutes, day in zip(tours.minutes, tours.days) if day] or [0.0]
    idle_share = 1 - sum(busy) / len(busy) / max(*busy, 1e-9)
    until, closer = 0.97 - 0.25 * idle_share, None
    # The bound needs a good plan to start from. The search takes back the time that it leaves.
    lends_time = close_proof and not meter.budget.iterations
    tours = race(tours, meter, until - TIME_SHARE * lends_time, rng, bound)
    if close_proof:
        problem, days = tours.lookup.problem, tours.as_days()
        known = meter.progress.wait_for(lambda: lower_bound(problem, visits_of(days))) if tours.absent else bound
        closer = Solution(days, closer_bound(problem, days, known, meter))
    if lends_time:
        tours = improve(tours, meter, until, rng, bound, 0.45)
    return shorten(tours, meter, 1.0, rng), closer
