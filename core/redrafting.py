"""The trips to come that a re-plan chooses between: first with every crew keeping its incidents, then the best."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from .carrying import Carrying, may_carry
from .drafting import Draft, bounded, drafted, searched
from .model.happened import has_begun
from .model.plan import Plan
from .model.settings import Budget, Method
from .routing.problem import Orders, Problem, owners_in, tied
from .routing.solve import rank_of, repaired, solve
from .schedule.orders import orders_of, prior_of
from .support.progress import Progress
from .survey.survey import Survey

_PLACING_SHARE = 0.3  # of the search, for placing what is new without taking anything from another crew


def drafts_of(
    survey: Survey, previous: Plan, now_min: float, progress: Progress
) -> tuple[list[Draft], set[str] | None]:
    """With the incidents that a sortie could serve, if carrying was tried."""
    budget = survey.request.settings.budget
    is_riding = any(resume.aboard == host.name for resume in survey.resumes.values() for host in survey.vehicles)
    if not is_riding and not may_carry(survey, progress):
        return _without_carriers(survey, previous, now_min, budget, progress), None
    if is_riding or any(trip.carrier and not has_begun(trip, now_min) for trip in previous.trips):
        carrying = Carrying(survey, previous.trips, progress.part(0, 0.1), now_min)
        kept, budget = _as_ordered(carrying.survey, previous, now_min, budget, progress.part(0.1, 0.4))
        drafts = [kept]
        start = kept.result.orders
    else:
        budget = budget if budget.iterations else budget.share(0.5)
        drafts = _without_carriers(survey, previous, now_min, budget, progress.part(0, 0.3))
        carrying = Carrying(survey, drafts[-1].trips, progress.part(0.3, 0.4))
        start = carrying.start
    best = carrying.drafts(start, budget, progress.part(0.4, 1), previous.trips, now_min)[-1]
    return [*drafts, best], carrying.survey.in_reach_of_sorties(progress)


def _without_carriers(
    survey: Survey, previous: Plan, now_min: float, budget: Budget, progress: Progress
) -> list[Draft]:
    kept, budget = _as_ordered(survey, previous, now_min, budget, progress.part(0, _PLACING_SHARE))
    prior = prior_of(previous.trips, survey, now_min)
    best = searched(survey, kept.result.orders, budget, progress.part(_PLACING_SHARE, 1), prior)
    return [kept] if best.result.orders == kept.result.orders else [kept, best]


def _as_ordered(
    survey: Survey, previous: Plan, now_min: float, budget: Budget, progress: Progress
) -> tuple[Draft, Budget]:
    """Every crew keeps the incidents that still fit. Also gives what is left of the budget."""
    method = survey.request.settings.method
    prior = prior_of(previous.trips, survey, now_min)
    problem = replace(survey.problem, prior=prior)
    orders = repaired(problem, orders_of(previous.trips, survey, now_min), progress)
    if prior is not None and method is Method.BEST and _has_news(problem, prior, orders):
        owner = np.where(owners_in(orders, problem.size) == prior, prior, -1)
        found = solve(tied(problem, owner), budget.share(_PLACING_SHARE), progress, orders).orders
        orders = min(orders, found, key=lambda own: rank_of(problem, own)[:3])  # orders are reshuffled only for a gain
        budget = budget.share(1 - _PLACING_SHARE)
    return drafted(survey, bounded(survey, orders, progress), method, progress.part(1, 1)), budget


def _has_news(problem: Problem, prior: np.ndarray, orders: Orders) -> bool:
    return bool((owners_in(orders, problem.size) != prior).any() or (prior < 0).any())
