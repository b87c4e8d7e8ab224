"""The trips to come that a re-plan chooses between: first with every crew keeping its incidents, then the best."""

from __future__ import annotations

from collections.abc import Callable
from functools import cache
from typing import NamedTuple

import numpy as np

from .carrying import Carrying
from .model.plan import Plan, Trip
from .model.settings import Budget, Method
from .planner import draw, may_carry, priced_exactly, route
from .proving import bound_of
from .routing.best import best_plan
from .routing.bounds.lower_bound import lower_bound
from .routing.problem import Solution, tied, visits_of
from .routing.search.lookup import Lookup
from .routing.search.polish import give_back
from .routing.search.prices import standing
from .routing.search.repair import split_into_trips
from .routing.search.stages import base_prices, construct
from .routing.search.tours import Tours
from .support.chance import seeded
from .support.progress import Progress
from .survey.survey import Survey

_PLACING_SHARE = 0.3  # of the search, for placing what is new without taking anything from another crew


class Draft(NamedTuple):
    trips: list[Trip]
    bound: float


def drafts_of(
    survey: Survey, previous: Plan, now_min: float, progress: Progress
) -> tuple[list[Draft], set[str] | None]:
    """With the incidents that a sortie could serve, if carrying was tried."""
    budget = survey.request.settings.budget
    is_riding = any(resume.aboard == host.name for resume in survey.resumes.values() for host in survey.vehicles)
    if not is_riding and not may_carry(survey, progress):
        return _without_carriers(survey, previous, now_min, budget, progress), None
    if is_riding or any(trip.carrier and trip.depart_min >= now_min for trip in previous.trips):
        carrying, drafts = Carrying(survey, previous.trips, progress.part(0, 0.1), now_min), []
        found = [carrying.as_planned(budget.share(_PLACING_SHARE), progress.part(0.1, 0.4))]
        budget, start = budget.share(1 - _PLACING_SHARE), found[0].runs
    else:
        budget = budget if budget.iterations else budget.share(0.5)
        drafts = _without_carriers(survey, previous, now_min, budget, progress.part(0, 0.3))
        carrying, found = Carrying(survey, drafts[-1].trips, progress.part(0.3, 0.4)), []
        start = carrying.start
    found.append(carrying.coarse(budget, progress.part(0.4, 0.7), start))
    if found[-1].has_sorties:
        found[-1] = carrying.finer(found[-1], budget, progress.part(0.7, 1))
    return drafts + [Draft(one.trips, one.bound) for one in found], carrying.survey.in_reach_of_sorties(progress)


def _without_carriers(
    survey: Survey, previous: Plan, now_min: float, budget: Budget, progress: Progress
) -> list[Draft]:
    drafts, last = [], progress.part(1, 1)
    bound_for = cache(lambda visits: lower_bound(survey.problem, list(visits)))  # most drafts serve the same visits
    for tours in _options(survey, _as_planned(survey, previous, now_min), bound_for, budget, progress):
        days = priced_exactly(survey, Solution(tours.as_days()), last).days
        bound = bound_of(survey, Solution(days, bound_for(frozenset(visits_of(days)))))
        drafts.append(Draft(draw(survey, days, survey.request.settings.method, last), bound))
    return drafts


def _options(
    survey: Survey, planned: Tours, bound_for: Callable[[frozenset[int]], float], budget: Budget, progress: Progress
) -> list[Tours]:
    """The plan in which every crew keeps its incidents, and the best one if that is another."""
    lookup, settings = planned.lookup, survey.request.settings
    if not lookup.servable:
        return [planned]
    rng = seeded(budget.seed)
    kept = construct(planned, bound_for(frozenset(lookup.servable)), rng, progress)
    if planned.absent and lookup.has_prior and settings.method is Method.BEST:
        kept = _with_best_places(planned, kept, budget.share(_PLACING_SHARE), progress.part(0, _PLACING_SHARE))
        budget, progress = budget.share(1 - _PLACING_SHARE), progress.part(_PLACING_SHARE, 1)
    found = Tours(lookup, route(survey, planned, progress, budget).days)
    found = give_back(found, base_prices(lookup), rng, progress)  # the published method knows no fees
    return [kept] if found.as_days() == kept.as_days() else [kept, found]


def _with_best_places(planned: Tours, kept: Tours, budget: Budget, progress: Progress) -> Tours:
    """Searches with each planned incident tied to its vehicle. Orders are reshuffled only for a gain."""
    owner = np.array([-1 if trip < 0 else planned.owner[trip] for trip in planned.trip_of])
    problem = tied(planned.lookup.problem, owner)
    found = Tours(planned.lookup, best_plan(problem, budget, progress, Tours(Lookup(problem), kept.as_days())).days)
    return found if standing(found)[:3] < standing(kept)[:3] else kept


def _as_planned(survey: Survey, previous: Plan, now_min: float) -> Tours:
    """What is left of each vehicle's orders, less whatever no longer fits."""
    visits_left: dict[str, list[int]] = {}  # each is taken once, though an edited plan may name an incident twice
    for visit, incident in enumerate(survey.incidents):
        visits_left.setdefault(incident.name, []).append(visit)
    days = previous.by_vehicle()
    orders = [
        [
            [own.pop() for stop in trip.stops if stop.arrive_min >= now_min and (own := visits_left.get(stop.incident))]
            for trip in day
            if trip.return_min > now_min
        ]
        for day in (days.get(vehicle.name, []) for vehicle in survey.vehicles)
    ]
    prior = {visit: vehicle for vehicle, trips in enumerate(orders) for visits in trips for visit in visits}
    lookup = Lookup(survey.problem, prior)
    return Tours(lookup, [split_into_trips(lookup, vehicle, trips) for vehicle, trips in enumerate(orders)])
