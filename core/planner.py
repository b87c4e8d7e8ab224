"""From a request to a checked plan."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import replace

import numpy as np

from .checking.check import violations
from .checking.omissions import provenance_of
from .model.parameters import labelled
from .model.plan import Plan, Trip
from .model.request import Request
from .model.settings import Budget, Method
from .published.allocation import allocate
from .published.sampled_legs import SampledLegs
from .routing.best import best_plan
from .routing.bounds import lower_bound
from .routing.problem import Days, Solution, tasks_of, without
from .routing.search.lookup import Lookup
from .routing.search.mend import mended
from .routing.search.tours import Tours
from .routing.whole_loads import WholeLoads, barred
from .schedule.timetable import timetable
from .separation.scheduler import separate
from .support.errors import UnsafePlanError
from .support.progress import Progress
from .support.text import tr
from .survey.reasons import unserved
from .survey.survey import Survey
from .vehicles.reflying import draped

_REPEAT_SHARE = 0.06  # of the budget, for each search without some split loads


def make_plan(request: Request, progress: Progress) -> Plan:
    survey = Survey(request, progress.part(0, 0.3))
    start = progress.wait_for(lambda: Tours(Lookup(survey.problem)))
    solution = route(survey, start, progress.part(0.3, 0.85))
    solution = priced_exactly(survey, solution, progress.part(0.85, 0.85))
    trips = draw(survey, solution.days, request.settings.method, progress.part(0.85, 0.92))
    return finish(survey, request, trips, solution.lower_bound, progress.part(0.92, 1))


def route(survey: Survey, start: Tours, progress: Progress, budget: Budget | None = None) -> Solution:
    settings = survey.request.settings
    budget = budget or settings.budget
    progress.info(tr("Deciding who goes where…"))
    if settings.method is Method.PUBLISHED and start.lookup.servable:
        return allocate(start.lookup, settings.published, budget, progress).solution
    solution = best_plan(survey.problem, budget, progress, start)

    def again(is_barred: np.ndarray, known: Solution) -> Solution:
        problem = barred(survey.problem, is_barred)
        days = mended(problem, without(known.days, is_barred, problem), progress)
        found = best_plan(problem, budget.share(_REPEAT_SHARE), progress.part(1, 1), Tours(Lookup(problem), days))
        return Solution(found.days, lower_bound(survey.problem, tasks_of(found.days)))

    solution = WholeLoads(survey.problem, survey.incident_of, _tasks_in).best(solution, again)
    if solution.proved and start.lookup.servable and not survey.request.carriers:
        progress.info(tr("The search has proved that no allocation is better."))
    return solution


def _tasks_in(solution: Solution) -> list[int]:
    return tasks_of(solution.days)


def priced_exactly(
    survey: Survey, solution: Solution, progress: Progress, prior: Mapping[int, int] | None = None
) -> Solution:
    """A large plan may use flights whose cost was an estimate. It is mended until it fits their true cost."""
    days, loads = solution.days, WholeLoads(survey.problem, survey.incident_of, tasks_of)
    while survey.price_exactly(days, progress) or loads.is_partial(days).any():
        is_barred = loads.is_given_up(days)
        problem = barred(survey.problem, is_barred)
        days = mended(problem, without(days, is_barred, problem), progress, prior)
    if sorted(tasks_of(days)) == sorted(tasks_of(solution.days)):
        return replace(solution, days=days)
    return Solution(days, progress.wait_for(lambda: lower_bound(survey.problem, tasks_of(days))))


def draw(survey: Survey, days: Days, method: Method, progress: Progress) -> list[Trip]:
    if method is Method.BEST:
        return timetable(survey, days, progress)
    legs = SampledLegs(survey, progress)
    trips = timetable(survey, days, progress, legs)
    progress.info(legs.summary())
    return trips


def finish(
    survey: Survey,
    request: Request,
    trips: Sequence[Trip],
    bound: float,
    progress: Progress,
    now_min: float = 0.0,
    was_timed: bool = False,
) -> Plan:
    """Accounts for every incident, keeps the vehicles apart, and withholds a plan that fails its check."""
    served = {stop.incident for trip in trips for stop in trip.stops}
    left = unserved(survey, served, progress.part(0, 0)) + [r for r in request.rejected if r.incident not in served]
    left.sort(key=lambda row: row.priority or 0)  # one whose priority cannot be read may be the most urgent
    record, is_timed = provenance_of(request, len(left)), request.is_timed or was_timed
    plan = Plan(tuple(trips), tuple(left), request.start_time, request.settings.objective, bound, record, is_timed)
    plan = separate(plan, request, now_min, progress.part(0, 0.6))
    if is_timed:
        plan = replace(plan, trips=tuple(draped(trip, request.surroundings.ground) for trip in plan.trips))
    progress.info(tr("Checking the plan…"))
    faults = [violation.detail for violation in violations(plan, request, progress.part(0.6, 1), now_min)]
    if faults:
        message = labelled(
            tr("The plan failed its own safety check and was withheld. Change {SEED} or a clearance, and run again.")
        )
        raise UnsafePlanError("\n".join([message, *faults[:10]]))
    return plan
