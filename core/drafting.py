"""From a survey to drafted trips: routed, priced exactly and drawn, but not yet kept apart or checked."""

from __future__ import annotations

from dataclasses import replace
from typing import NamedTuple

import numpy as np

from .model.plan import Trip
from .model.settings import Budget, Method
from .proving import bound_of
from .published.allocation import allocate
from .published.sampled_legs import SampledLegs
from .routing.bounds.lower_bound import lower_bound
from .routing.evaluate.evaluator import Evaluator
from .routing.problem import Orders, Result, barred, visits_of
from .routing.solve import is_valid, repaired, solve, with_fewer_changes
from .routing.whole_loads import WholeLoads
from .schedule.timetable import timetable
from .support.progress import Progress
from .support.text import tr
from .survey.survey import Survey


class Draft(NamedTuple):
    survey: Survey
    result: Result
    trips: list[Trip]
    bound: float

    @property
    def has_sorties(self) -> bool:
        return any(trip.carrier for trip in self.trips)


def searched(
    survey: Survey,
    start: Orders,
    budget: Budget,
    progress: Progress,
    prior: np.ndarray | None = None,
    close_proof: bool = False,
) -> Draft:
    """`prior` has for each visit the vehicle that had it."""
    settings = survey.request.settings
    problem = replace(survey.problem, prior=prior)
    part = progress.part(0, 0.9)
    if not problem.carriers:
        progress.info(tr("Deciding who goes where…"))
    if settings.method is Method.PUBLISHED and (evaluator := Evaluator(problem)).servable:
        result = allocate(evaluator, settings.published, budget, part).result
        if prior is not None:
            result = replace(result, orders=with_fewer_changes(problem, result.orders, part))
    else:
        result = solve(problem, budget, part, start, close_proof)
    return drafted(survey, result, settings.method, progress.part(0.9, 1))


def drafted(survey: Survey, result: Result, method: Method, progress: Progress) -> Draft:
    result = priced_exactly(survey, result, progress.part(0, 0))
    legs = SampledLegs(survey, progress) if method is Method.PUBLISHED else None
    trips = timetable(survey, result.orders, progress, legs)
    if legs:
        progress.info(legs.summary())
    return Draft(survey, result, trips, progress.wait_for(lambda: bound_of(survey, result)))


def priced_exactly(survey: Survey, result: Result, progress: Progress) -> Result:
    """A large plan may use flights whose cost was an estimate. It is mended until it fits their true cost."""
    orders = result.orders
    loads = WholeLoads(survey.problem)
    while (survey.price_exactly(orders, progress) and not is_valid(survey.problem, orders)) or (
        loads.is_partial(orders).any()
    ):
        orders = repaired(barred(survey.problem, loads.is_given_up(orders)), orders, progress)
    if sorted(visits_of(orders)) == sorted(visits_of(result.orders)):
        return replace(result, orders=orders)
    return bounded(survey, orders, progress)


def bounded(survey: Survey, orders: Orders, progress: Progress) -> Result:
    return Result(orders, progress.wait_for(lambda: lower_bound(survey.problem, visits_of(orders))))
