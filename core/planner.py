"""From a request to a checked plan."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from functools import partial

import numpy as np

from .carrying import Carrying
from .finishing import Contenders, finish, kept_apart
from .model.parameters import labelled
from .model.plan import Plan, Trip
from .model.request import Request
from .model.settings import Budget, Method
from .proving import bound_of, has_own_bound, is_proved
from .published.allocation import allocate
from .published.sampled_legs import SampledLegs
from .routing.best import best_plan
from .routing.bounds.lower_bound import lower_bound
from .routing.last_parts import by_last_parts, needs_last_parts
from .routing.problem import Days, Solution, visits_of, without
from .routing.search.lookup import Lookup
from .routing.search.mend import mended
from .routing.search.tours import Tours
from .routing.whole_loads import WholeLoads, barred
from .schedule.timetable import timetable
from .support.progress import Progress
from .support.text import tr
from .survey.survey import Survey

_PLAIN_SHARE = 0.3  # of the time, for the plan without carriers; half of it if that cannot serve all
_REPEAT_SHARE = 0.06  # of the budget, for each search without some split loads
_LAST_PARTS_SHARE = 0.3  # of the budget, where the mean arrival has split loads in it


def make_plan(request: Request, progress: Progress, close_proof: bool = True) -> Plan:
    """Without `close_proof`, all the time goes to the search and the bound may be far off."""
    survey = Survey(request, progress.part(0, 0.3))
    if may_carry(survey, progress):
        return _with_carriers(survey, progress.part(0.3, 1))
    close_proof = close_proof and not has_own_bound(survey)
    solution, trips = _without_carriers(survey, request.settings.budget, progress.part(0.3, 0.92), None, close_proof)
    bound = progress.wait_for(lambda: bound_of(survey, solution))
    plan = finish(survey, request, trips, bound, progress.part(0.92, 1))
    if is_proved(survey, solution, plan):
        progress.info(tr("The search has proved that no plan is better in incidents served, lateness and objective."))
    return plan


def may_carry(survey: Survey, progress: Progress) -> bool:
    if survey.request.carriers and survey.request.settings.method is Method.PUBLISHED:
        message = labelled(
            tr(
                "Carriers are not part of the published method, so this plan carries no drones. Change {METHOD} to use "
                "them."
            )
        )
        progress.warn(message)
        return False
    return any(carrier in survey.vehicles for carrier in survey.request.carriers)


def _without_carriers(
    survey: Survey, budget: Budget, progress: Progress, known: Days | None = None, close_proof: bool = False
) -> tuple[Solution, list[Trip]]:
    start = progress.wait_for(lambda: Tours(Lookup(survey.problem), known))
    solution = route(survey, start, progress.part(0, 0.9), budget, close_proof)
    solution = priced_exactly(survey, solution, progress.part(0.9, 0.9))
    return solution, draw(survey, solution.days, survey.request.settings.method, progress.part(0.9, 1))


def _with_carriers(survey: Survey, progress: Progress) -> Plan:
    """The plan without them comes first, and stands unless carrying ranks better."""
    request, budget = survey.request, survey.request.settings.budget
    # Where iterations are counted, it is the very plan that forbidding carriers gives.
    plain_share = _PLAIN_SHARE if len(set(survey.incident_of)) == len(request.incidents) else _PLAIN_SHARE / 2
    first, rest = (budget, budget) if budget.iterations else (budget.share(plain_share), budget.share(1 - plain_share))
    solution, trips = _without_carriers(survey, first, progress.part(0, 0.25))
    progress.info(tr("Trying launch sites for carried drones…"))
    carrying = Carrying(survey, trips, progress.part(0.25, 0.3))
    found = [carrying.coarse(rest, progress.part(0.3, 0.55))]
    if found[0].has_sorties:
        found.append(carrying.finer(found[0], rest, progress.part(0.55, 0.85)))
    elif not budget.iterations:
        solution, trips = _without_carriers(survey, rest.share(0.5), progress.part(0.55, 0.85), solution.days)
    by_sortie = carrying.survey.in_reach_of_sorties(progress.part(0.85, 0.85))
    drafts = [(trips, bound_of(survey, solution)), *((one.trips, one.bound) for one in found)]

    ranks = [Plan(tuple(own), (), request.start_time, request.settings.objective).rank for own, _ in drafts]
    contenders = Contenders(
        [partial(kept_apart, survey, request, *draft, by_sortie=by_sortie) for draft in drafts], progress.part(0.85, 1)
    )
    return contenders.winner(partial(_best_of, contenders, ranks), request)


def _best_of(contenders: Contenders, ranks: Sequence[tuple]) -> int | None:
    """A draft is kept apart as long as it might still win. The first wins a tie."""
    best: tuple[tuple, int] | None = None
    for number in sorted(range(len(ranks)), key=ranks.__getitem__):
        if best and (ranks[number], number) > best and not (number == 0 and ranks[0][0] == best[0][0]):
            continue
        if (plan := contenders.plan(number)) and (best is None or (plan.rank, number) < best):
            best = plan.rank, number
    if best is None or (contenders.failure and best[0][0] > min(ranks)[0]):  # no incident is given up in silence
        return None
    return best[1]


def route(
    survey: Survey, start: Tours, progress: Progress, budget: Budget | None = None, close_proof: bool = False
) -> Solution:
    settings = survey.request.settings
    budget = budget or settings.budget
    progress.info(tr("Deciding who goes where…"))
    if settings.method is Method.PUBLISHED and start.lookup.servable:
        return allocate(start.lookup, settings.published, budget, progress).solution
    last_share = _LAST_PARTS_SHARE * needs_last_parts(survey.problem)
    solution = best_plan(survey.problem, budget.share(1 - last_share), progress, start, close_proof)

    def again(is_barred: np.ndarray, known: Solution) -> Solution:
        problem = barred(survey.problem, is_barred)
        days = mended(problem, without(known.days, is_barred, problem), progress)
        found = best_plan(problem, budget.share(_REPEAT_SHARE), progress.part(1, 1), Tours(Lookup(problem), days))
        return Solution(found.days, lower_bound(survey.problem, visits_of(found.days)))

    solution = WholeLoads(survey.problem, survey.incident_of, _visits_in).best(solution, again)
    if not last_share:
        return solution
    days = by_last_parts(survey.problem, solution.days, budget.share(last_share), progress.part(1, 1))
    return replace(solution, days=days)


def _visits_in(solution: Solution) -> list[int]:
    return visits_of(solution.days)


def priced_exactly(survey: Survey, solution: Solution, progress: Progress) -> Solution:
    """A large plan may use flights whose cost was an estimate. It is mended until it fits their true cost."""
    days, loads = solution.days, WholeLoads(survey.problem, survey.incident_of, visits_of)
    while survey.price_exactly(days, progress) or loads.is_partial(days).any():
        is_barred = loads.is_given_up(days)
        problem = barred(survey.problem, is_barred)
        days = mended(problem, without(days, is_barred, problem), progress)
    if sorted(visits_of(days)) == sorted(visits_of(solution.days)):
        return replace(solution, days=days)
    return Solution(days, progress.wait_for(lambda: lower_bound(survey.problem, visits_of(days))))


def draw(survey: Survey, days: Days, method: Method, progress: Progress) -> list[Trip]:
    if method is Method.BEST:
        return timetable(survey, days, progress)
    legs = SampledLegs(survey, progress)
    trips = timetable(survey, days, progress, legs)
    progress.info(legs.summary())
    return trips
