"""From a plan and what has happened since to a new plan, past and future together."""

from __future__ import annotations

import math
from dataclasses import replace
from random import Random

import numpy as np

from .checking.omissions import omissions, provenance_of
from .model.plan import Plan, Status, priority_weight
from .model.request import Request
from .model.settings import Budget, Method, Objective
from .model.validation import require_number
from .planner import draw, finish, priced_exactly, route
from .replanning.changes import Change, changes, is_worth_it, marked
from .replanning.identity import apart_from_served, known_vehicle, lost_vehicles, named_as_before
from .replanning.news import News
from .replanning.past import Past, cut_at, spliced
from .replanning.setbacks import with_delays, without_failed
from .routing.best import best_plan
from .routing.bounds import lower_bound
from .routing.problem import Days, Solution, tasks_of
from .routing.search.lookup import Lookup
from .routing.search.polish import give_back
from .routing.search.prices import standing
from .routing.search.repair import split_into_trips
from .routing.search.stages import base_prices, construct
from .routing.search.tours import Tours
from .support.errors import UnsafePlanError
from .support.progress import Progress
from .support.text import tr
from .survey.survey import Survey

__all__ = ["Change", "changes", "remake_plan"]
_PLACING_SHARE = 0.3  # of the search, for placing what is new without taking anything from another crew


def remake_plan(request: Request, previous: Plan, news: News, progress: Progress) -> Plan:
    require_number("NOW_MIN", news.now_min)
    now_min = (
        math.ceil(round(news.now_min * 1e4, 6)) / 1e4
    )  # as it will be saved, so that no new trip seems to start sooner
    for omission in omissions(previous, request):
        progress.alert(omission)
    gone = lost_vehicles(previous, request.vehicles, news.lost)
    fleet = named_as_before(request.vehicles, previous, gone)
    require_number("MIN_GAIN", news.min_gain_pc, most=100)
    delays_min = {known_vehicle(name, "DELAYS", previous, fleet): late for name, late in news.delays_min.items()}
    previous = without_failed(
        with_delays(previous, delays_min, now_min, progress), request, news.failed, now_min, progress
    )
    past = cut_at(previous, fleet, now_min, gone, request.surroundings.ground)
    request = apart_from_served(replace(request, vehicles=tuple(fleet)), past.stops, progress)
    served = {stop.incident for stop in past.stops}
    still_open = tuple(incident for incident in request.incidents if incident.name not in served)
    survey = Survey(
        replace(request, incidents=still_open, vehicles=tuple(past.in_service)), progress.part(0, 0.3), past.resumes
    )

    _warn_of_flat_batteries(survey, progress)
    options = _options(survey, _as_planned(survey, previous, now_min), progress.part(0.3, 0.8))

    # Separation can use up a gain, so they are compared as finished plans.
    finished, failure = [], None
    for number, tours in enumerate(options):
        lines: list[str] = []
        part = replace(progress.part(0.8 + 0.1 * number, 0.9 + 0.1 * number), on_info=lines.append)
        try:
            days = priced_exactly(survey, Solution(tours.as_days()), part.part(0, 0)).days
            finished.append((_whole(survey, request, past, days, now_min, previous.is_timed, part), tours.fees, lines))
        except UnsafePlanError as error:
            failure = error
    if not finished:
        raise failure or AssertionError
    (kept, kept_fees, _), (found, found_fees, _) = finished[0], finished[-1]
    plan, _, lines = finished[-1 if is_worth_it(kept, found, news.min_gain_pc / 100, found_fees > kept_fees) else 0]
    for line in lines:
        progress.info(line)
    held_min = {name: minute for name, minute in previous.record.held_min.items() if minute > now_min}
    record = replace(provenance_of(request, len(plan.unserved), previous.record), held_min=held_min)
    return marked(replace(plan, record=record), previous, now_min)


def _options(survey: Survey, planned: Tours, progress: Progress) -> list[Tours]:
    """The plan in which every crew keeps its incidents, and the best one if that is another."""
    lookup, settings = planned.lookup, survey.request.settings
    if not lookup.servable:
        return [planned]
    rng, budget = Random(settings.budget.seed), settings.budget
    kept = construct(planned, lower_bound(survey.problem, lookup.servable), rng, progress)
    if planned.absent and lookup.has_prior and settings.method is Method.BEST:
        kept = _with_best_places(planned, kept, budget.share(_PLACING_SHARE), progress.part(0, _PLACING_SHARE))
        budget, progress = budget.share(1 - _PLACING_SHARE), progress.part(_PLACING_SHARE, 1)
    found = Tours(lookup, route(survey, planned, progress, budget).days)
    found = give_back(found, base_prices(lookup), rng, progress)  # the published method knows no fees
    return [kept] if found.as_days() == kept.as_days() else [kept, found]


def _with_best_places(planned: Tours, kept: Tours, budget: Budget, progress: Progress) -> Tours:
    """Searches with each planned incident tied to its vehicle. Orders are reshuffled only for a gain."""
    problem = planned.lookup.problem
    owner = np.array([-1 if trip < 0 else planned.owner[trip] for trip in planned.trip_of])
    vehicles = [replace(one, allowed=one.allowed & np.isin(owner, (-1, i))) for i, one in enumerate(problem.vehicles)]
    tied = replace(problem, vehicles=vehicles)
    found = Tours(planned.lookup, best_plan(tied, budget, progress, Tours(Lookup(tied), kept.as_days())).days)
    return found if standing(found)[:3] < standing(kept)[:3] else kept


def _warn_of_flat_batteries(survey: Survey, progress: Progress) -> None:
    for vehicle in survey.request.vehicles:
        needed, airframe = survey.battery_to_get_home(vehicle), vehicle.type.airframe
        if airframe and needed and vehicle not in survey.vehicles:
            message = tr(
                "{vehicle} has {left:.0%} of its battery left, and the way home takes {needed:.0%}. Its reserve is "
                "{reserve:g} %. Its pilot must decide where to land."
            )
            left = survey.resume(vehicle).battery
            progress.alert(message.format(vehicle=vehicle.name, left=left, needed=needed, reserve=airframe.reserve_pc))


def _as_planned(survey: Survey, previous: Plan, now_min: float) -> Tours:
    """What is left of each vehicle's orders, less whatever no longer fits."""
    task_of, days = {incident.name: task for task, incident in enumerate(survey.incidents)}, previous.by_vehicle()
    orders = [
        [
            [task_of[stop.incident] for stop in trip.stops if stop.incident in task_of]
            for trip in day
            if trip.return_min > now_min
        ]
        for day in (days.get(vehicle.name, []) for vehicle in survey.vehicles)
    ]
    prior = {task: vehicle for vehicle, trips in enumerate(orders) for tasks in trips for task in tasks}
    lookup, seen = Lookup(survey.problem, prior), set()
    for tasks in (tasks for trips in orders for tasks in trips):  # an edited plan may name an incident twice
        tasks[:] = [task for task in dict.fromkeys(tasks) if task not in seen]
        seen.update(tasks)
    return Tours(lookup, [split_into_trips(lookup, vehicle, trips) for vehicle, trips in enumerate(orders)])


def _whole(
    survey: Survey, request: Request, past: Past, days: Days, now_min: float, was_timed: bool, progress: Progress
) -> Plan:
    begun, planned = dict(past.begun), []
    for trip in draw(survey, days, request.settings.method, progress.part(0, 0.5)):
        planned.append(spliced(begun.pop(trip.vehicle), trip) if trip.vehicle in begun else trip)
    planned += [replace(trip, status=Status.STRANDED) for trip in begun.values()]
    trips = past.ended + [replace(trip, planned_min=now_min, known_lost=past.lost) for trip in planned]
    if trips and not planned:
        trips[-1] = replace(trips[-1], known_lost=past.lost)
    place = {vehicle.name: index for index, vehicle in enumerate(request.vehicles)}
    trips.sort(key=lambda trip: (place.get(trip.vehicle, len(place)), trip.vehicle, trip.number))
    own_fields = {incident.name: incident.fields for incident in request.incidents}
    trips = [
        replace(
            trip, stops=tuple(replace(stop, fields=own_fields.get(stop.incident, stop.fields)) for stop in trip.stops)
        )
        for trip in trips
    ]
    return finish(survey, request, trips, _bound(survey, past, days), progress.part(0.5, 1), now_min, was_timed)


def _bound(survey: Survey, past: Past, days: Days) -> float:
    """What has happened, and a bound on what is to come."""
    tasks, objective = tasks_of(days), survey.problem.objective
    to_come = lower_bound(survey.problem, tasks)
    so_far = Plan((*past.ended, *past.begun.values()), (), survey.request.start_time, objective)
    if objective is Objective.MAKESPAN:
        return max(so_far.objective_value, to_come)
    if objective is not Objective.RESPONSE:
        return so_far.objective_value + to_come
    weights = sum(priority_weight(stop.priority) for stop in so_far.stops), survey.problem.weight[tasks].sum()
    return float((weights[0] * so_far.objective_value + weights[1] * to_come) / (sum(weights) or 1))
