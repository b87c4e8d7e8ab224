"""All five methods on one request, under the same limits and the same budget."""

from __future__ import annotations

import time
from collections.abc import Callable
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from .drafting import drafted
from .finishing import finish
from .model.plan import Plan, Trip
from .model.request import Request
from .model.settings import Method
from .published.allocation import EVOLUTION_SHARE, allocate, evolution_meter
from .published.baselines import k_means, random_allocation
from .published.genetic import evolve, standard
from .published.ordering import reordered
from .routing.evaluate.evaluator import Evaluator
from .routing.meter import Meter
from .routing.problem import Result
from .routing.solve import solve
from .support.chance import seeded
from .support.errors import InputError
from .support.progress import Progress
from .support.text import tr
from .survey.shifts import refuse_for_published
from .survey.survey import Survey

METHODS = ("random", "k-means", "standard-ga", "published", "best")


def method_label(method: str) -> str:
    labels = tr("Random allocation"), tr("K-Means"), tr("Standard GA"), tr("Published method"), tr("Best plan")
    return labels[METHODS.index(method)]


@dataclass(frozen=True)
class MethodResult:
    method: str
    plan: Plan
    seconds: float  # less the geometry, which all share

    def row(self) -> list[Any]:
        figures = self.plan.makespan_min, self.plan.distance_km, self.plan.energy_wh, self.seconds
        return [self.method, self.plan.served_count, *(round(float(figure), 3) for figure in figures)]


@dataclass(frozen=True)
class Comparison:
    results: list[MethodResult]
    curves: dict[str, list[float]]
    # The published allocation on exact paths, before and after CMA-ES: in the order that the EGA left, and shuffled.
    after_ega: tuple[list[Trip], list[Trip]]
    unordered: tuple[list[Trip], list[Trip]]


def compare(request: Request, progress: Progress) -> Comparison:
    settings = request.settings
    # The published method samples its legs, and so needs the ground all round them.
    as_published = replace(request, settings=replace(settings, method=Method.PUBLISHED))
    refuse_for_published(as_published)
    survey = Survey(as_published, progress.part(0, 0.15))
    problem = survey.problem
    budget = settings.budget
    if not problem.size:
        raise InputError(
            tr('No incident can be served, so there is nothing to compare. Run "Plan rescue routes" to see why.')
        )
    evaluator = Evaluator(problem)
    curves = {}
    allocations = []

    def standard_ga(part: Progress) -> Result:
        meter = evolution_meter(evaluator, budget, part)
        solution, curves["standard-ga"] = evolve(
            evaluator, standard(settings.published), meter, EVOLUTION_SHARE, seeded(budget.seed)
        )
        return Result(solution.orders())

    def published(part: Progress) -> Result:
        allocation = allocate(evaluator, settings.published, budget, part)
        curves["published"] = allocation.curve
        allocations.append(allocation)
        return allocation.result

    positions = np.array([incident.position for incident in survey.incidents])
    solvers: tuple[Callable[[Progress], Result], ...] = (
        lambda _: Result(random_allocation(evaluator, seeded(budget.seed)).orders()),
        lambda _: Result(k_means(evaluator, positions, seeded(budget.seed)).orders()),
        standard_ga,
        published,
        lambda part: solve(problem, budget, part),
    )
    results = []
    for step, (method, solver) in enumerate(zip(METHODS, solvers)):
        progress.info(f"{method_label(method)}…")
        part = progress.part(0.15 + 0.16 * step, 0.31 + 0.16 * step)
        started = time.perf_counter()
        draft = drafted(survey, solver(part.part(0, 0.8)), Method(method == "published"), part.part(0.8, 0.9))
        plan = finish(survey, request, draft.trips, draft.bound, replace(part.part(0.9, 1), on_info=None))
        results.append(MethodResult(method, plan, time.perf_counter() - started))

    rng = seeded(budget.seed)
    last = progress.part(1, 1)
    evolved = allocations[0].before_cma
    shuffled = allocations[0].before_cma.copy()
    for trip in evolved.trips():  # with batteries or one-way roads, not every order can be flown or driven
        shuffled.replace(trip, evaluator.trip(trip.unit, tuple(rng.sample(trip.visits, len(trip.visits)))) or trip)
    sorted_again = reordered(shuffled, Meter(budget, last), np.random.default_rng(budget.seed))
    stages = evolved.orders(), allocations[0].result.orders, shuffled.orders(), sorted_again.orders()
    drawn = [drafted(survey, Result(orders), Method.BEST, last).trips for orders in stages]
    return Comparison(results, curves, (drawn[0], drawn[1]), (drawn[2], drawn[3]))
