"""All five methods on one request, under the same limits and the same budget."""

from __future__ import annotations

import time
from collections.abc import Callable
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from .finishing import finish
from .model.plan import Plan, Trip
from .model.request import Request
from .model.settings import Method
from .planner import draw, priced_exactly
from .proving import bound_of
from .published.allocation import EVOLUTION_SHARE, allocate, evolution_meter
from .published.baselines import k_means, random_allocation
from .published.genetic import evolve, standard
from .published.ordering import reordered
from .routing.best import best_plan
from .routing.problem import Solution
from .routing.search.lookup import Lookup
from .routing.stopping import Meter
from .schedule.timetable import timetable
from .support.chance import seeded
from .support.errors import InputError
from .support.progress import Progress
from .support.text import tr
from .survey.survey import Survey

METHODS = ("random", "k-means", "standard-ga", "published", "best")


def method_label(method: str) -> str:
    labels = tr("Random allocation"), tr("K-Means"), tr("Standard GA"), tr("Published method"), tr("Best plan")
    return labels[METHODS.index(method)]


@dataclass(frozen=True)
class Result:
    method: str
    plan: Plan
    seconds: float  # less the geometry, which all share

    def row(self) -> list[Any]:
        figures = self.plan.makespan_min, self.plan.distance_km, self.plan.energy_wh, self.seconds
        return [self.method, self.plan.served_count, *(round(float(figure), 3) for figure in figures)]


@dataclass(frozen=True)
class Comparison:
    results: list[Result]
    curves: dict[str, list[float]]
    # The published allocation on exact paths, before and after CMA-ES: in the order that the EGA left, and shuffled.
    after_ega: tuple[list[Trip], list[Trip]]
    unordered: tuple[list[Trip], list[Trip]]


def compare(request: Request, progress: Progress) -> Comparison:
    settings = request.settings
    # The published method samples its legs, and so needs the ground all round them.
    survey = Survey(replace(request, settings=replace(settings, method=Method.PUBLISHED)), progress.part(0, 0.15))
    problem, budget = survey.problem, settings.budget
    if not problem.size:
        raise InputError(
            tr('No incident can be served, so there is nothing to compare. Run "Plan rescue routes" to see why.')
        )
    lookup, curves, stages = Lookup(problem), {}, []

    def standard_ga(part: Progress) -> Solution:
        meter = evolution_meter(lookup, budget, part)
        tours, curves["standard-ga"] = evolve(
            lookup, standard(settings.published), meter, EVOLUTION_SHARE, seeded(budget.seed)
        )
        return Solution(tours.as_days())

    def published(part: Progress) -> Solution:
        allocation = allocate(lookup, settings.published, budget, part)
        curves["published"] = allocation.curve
        stages.extend([allocation.before_cma, allocation.solution.days])
        return allocation.solution

    positions = np.array([incident.position for incident in survey.incidents])
    solvers: tuple[Callable[[Progress], Solution], ...] = (
        lambda _: Solution(random_allocation(lookup, seeded(budget.seed)).as_days()),
        lambda _: Solution(k_means(lookup, positions, seeded(budget.seed)).as_days()),
        standard_ga,
        published,
        lambda part: best_plan(problem, budget, part),
    )
    results = []
    for step, (method, solve) in enumerate(zip(METHODS, solvers)):
        progress.info(f"{method_label(method)}…")
        part, started = progress.part(0.15 + 0.16 * step, 0.31 + 0.16 * step), time.perf_counter()
        solution = priced_exactly(survey, solve(part.part(0, 0.8)), part.part(0.8, 0.8))
        quiet = replace(part.part(0.9, 1), on_info=None)
        trips = draw(survey, solution.days, Method(method == "published"), part.part(0.8, 0.9))
        plan = finish(survey, request, trips, bound_of(survey, solution), quiet)
        results.append(Result(method, plan, time.perf_counter() - started))

    rng, last = seeded(budget.seed), progress.part(1, 1)
    shuffled = [[rng.sample(visits, len(visits)) for visits in day] for day in stages[0]]
    for routed, day, before in zip(problem.vehicles, shuffled, stages[0]):
        if routed.travel:  # with batteries or one-way roads, not every order can be flown or driven
            day[:] = [new if problem.fits(routed, i, new) else old for i, (new, old) in enumerate(zip(day, before))]
    sorted_again = reordered(problem, shuffled, Meter(budget, last), np.random.default_rng(budget.seed))
    drawn = [timetable(survey, days, last) for days in (*stages, shuffled, sorted_again)]
    return Comparison(results, curves, (drawn[0], drawn[1]), (drawn[2], drawn[3]))
