"""The driver: build a solution, try to prove it, anneal, and say how far from optimal it can be."""

from __future__ import annotations

from dataclasses import replace
from random import Random

import numpy as np

from ..model.settings import Budget, Objective
from ..support.chance import seeded
from ..support.progress import Progress
from .bounds.closer import TIME_SHARE, closer_bound, may_come_closer
from .bounds.exact import MOST_VISITS, Prover
from .bounds.lower_bound import lower_bound
from .evaluate.evaluator import Evaluator
from .evaluate.rank import Rank, rank
from .evaluate.solution import Solution, solution_of
from .meter import Meter
from .problem import Orders, Problem, Result, barred, visits_of
from .search.construct import filled, kept
from .search.polish import urgent_first, without_idle_rides, without_penalties
from .search.race import race
from .search.stages import at_bound, improve, serve_more, shorten
from .whole_loads import WholeLoads

_WARM_UP_STEPS_A_VISIT = 60
_PROOF_SHARE = 0.25
_SERVING_SHARE = 0.35
_REPEAT_SHARE = 0.06  # of the budget, for each search without some split loads
_PACKING_STEPS = 2000


def solve(
    problem: Problem, budget: Budget, progress: Progress, start: Orders = (), close_proof: bool = False
) -> Result:
    """It goes on from what fits of `start`. With `close_proof`, some of the time may go to a closer bound."""
    result = _solved(problem, budget, progress, start, close_proof)
    loads = WholeLoads(problem)

    def again(is_barred: np.ndarray, known: Orders) -> Orders:
        return _solved(barred(problem, is_barred), budget.share(_REPEAT_SHARE), progress.part(1, 1), known).orders

    choices = loads.choices(result.orders, again)
    if len(choices) == 1:
        return result
    best = min(choices, key=lambda orders: (loads.missing(orders), rank_of(problem, orders)[1:]))
    return result if best is result.orders else Result(best, lower_bound(problem, visits_of(best)))


def repaired(problem: Problem, orders: Orders, progress: Progress) -> Orders:
    """What fits of the orders stays, and the other visits get places where there are any."""
    start = kept(Evaluator(problem), orders, progress)
    rng = seeded(0)
    solution = filled(start, max([day.end_min for day in start.days()], default=0.0), rng, progress)
    if set(solution.absent) & set(visits_of(orders)):
        meter = Meter(Budget(iterations=_PACKING_STEPS), replace(progress, on_fraction=None), 50 * problem.size**2)
        solution = serve_more(solution, meter, 1.0, rng)
    return solution.orders()


def with_fewer_changes(problem: Problem, orders: Orders, progress: Progress) -> Orders:
    """For orders from a method that knows no penalties."""
    return without_penalties(kept(Evaluator(problem), orders, progress), seeded(0), progress).orders()


def is_valid(problem: Problem, orders: Orders) -> bool:
    return solution_of(Evaluator(problem), orders) is not None


def rank_of(problem: Problem, orders: Orders) -> Rank:
    solution = solution_of(Evaluator(problem), orders)
    if solution is None:
        raise ValueError("the orders break a limit")
    return rank(solution)


def _solved(problem: Problem, budget: Budget, progress: Progress, start: Orders, close_proof: bool = False) -> Result:
    meter = Meter(budget, progress, enough_iterations=500 * problem.size**2 + 100)
    rng = seeded(budget.seed)
    evaluator = Evaluator(problem)
    best = progress.wait_for(lambda: kept(evaluator, start, progress))
    if not evaluator.servable:
        return Result(best.orders(), rank(best).objective, proved=True)
    bound = progress.wait_for(lambda: lower_bound(problem, evaluator.servable))
    best = filled(best, bound, rng, progress)
    proof = None
    may_be_proved = problem.prior is None and not problem.carriers and not problem.has_time_rules
    if may_be_proved and problem.size <= MOST_VISITS and meter.used() < 1:
        best, proof = _try_to_prove(best, meter, rng, bound)
        bound = bound if best.absent else max(bound, proof.lower_bound)
    closer = None
    if not (proof and proof.proved):
        best, closer = _annealed(best, meter, rng, bound, close_proof and may_come_closer(problem, budget))

    best = urgent_first(without_penalties(without_idle_rides(best), rng, progress), progress)
    orders = best.orders()
    proved = bool(proof and proof.proved) or at_bound(best, bound)
    if best.absent:
        bound = progress.wait_for(lambda: lower_bound(problem, visits_of(orders)))
        # The prover's bound covers every solution that serves as many of each priority as its own.
        if proof and rank(kept(evaluator, proof.orders, progress)).missing == rank(best).missing:
            bound = max(bound, proof.lower_bound)
    if closer and sorted(visits_of(closer.orders)) == sorted(visits_of(orders)):
        bound = max(bound, closer.lower_bound)
    return Result(orders, bound, proved)


def _try_to_prove(solution: Solution, meter: Meter, rng: Random, bound: float) -> tuple[Solution, Result]:
    """A short search comes first: the better the solution, the fewer trips a proof must consider."""
    steps = _WARM_UP_STEPS_A_VISIT * solution.evaluator.size
    budget = meter.budget
    silent = replace(meter.progress, on_fraction=None)
    short = Budget(budget.time_limit_s / 10, min(steps, budget.iterations // 4 + 1) if budget.iterations else 0)
    solution = improve(solution, Meter(short, silent, steps), 1.0, rng, bound, 0.3)
    # Against the clock, a proof that will not come must leave most of the time to the search.
    prover = Prover(solution, meter if budget.iterations else Meter(Budget(_PROOF_SHARE * budget.time_limit_s), silent))
    proof = prover.run(bound)
    return prover.best, proof


def _annealed(
    solution: Solution, meter: Meter, rng: Random, bound: float, close_proof: bool
) -> tuple[Solution, Result | None]:
    """Also gives the orders that a closer bound was sought for, with that bound."""
    problem = solution.evaluator.problem
    if solution.absent:
        solution = serve_more(solution, meter, _SERVING_SHARE, rng)
    if problem.objective is not Objective.MAKESPAN:
        return race(solution, meter, 1.0, rng, bound), None
    # The more that vehicles idle, the more distance the race leaves for the last stage to cut.
    backs_min = [minute for day in solution.days() for minute in day.back_min if minute] or [0.0]
    idle_share = 1 - sum(backs_min) / len(backs_min) / max(*backs_min, 1e-9)
    until = 0.97 - 0.25 * idle_share
    closer = None
    # The bound needs a good solution to start from. The search takes back the time that it leaves.
    lends_time = close_proof and not meter.budget.iterations
    solution = race(solution, meter, until - TIME_SHARE * lends_time, rng, bound)
    if close_proof:
        orders = solution.orders()
        visits = visits_of(orders)
        known = meter.progress.wait_for(lambda: lower_bound(problem, visits)) if solution.absent else bound
        closer = Result(orders, closer_bound(problem, visits, rank(solution).objective, known, meter))
    if lends_time:
        solution = improve(solution, meter, until, rng, bound, 0.45)
    return shorten(solution, meter, 1.0, rng), closer
