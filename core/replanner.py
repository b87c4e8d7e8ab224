"""From a plan and what has happened since to a new plan, past and future together."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from random import Random

from .checking.omissions import omissions, provenance_of
from .model.plan import Plan, Status, Trip, priority_weight
from .model.request import Request
from .model.settings import Objective
from .model.validation import require_number
from .planner import draw, finish, priced_exactly, route
from .replanning.identity import apart_from_served, lost_vehicles, named_as_before
from .replanning.news import News
from .replanning.past import Past, cut_at, spliced
from .routing.bounds import lower_bound
from .routing.problem import Days, Solution, tasks_of
from .routing.search.lookup import Lookup
from .routing.search.polish import give_back
from .routing.search.repair import split_into_trips
from .routing.search.stages import base_prices, construct
from .routing.search.tours import Tours
from .support.errors import UnsafePlanError
from .support.progress import Progress
from .support.text import tr
from .survey.survey import Survey

_LEAST_GAIN = 1e-3  # a smaller share of the objective is not worth new orders


@dataclass(frozen=True)
class Change:
    incident: str
    change: str  # new, cancelled, reassigned or unserved
    was: str
    now: str
    detail: str


def remake_plan(request: Request, previous: Plan, news: News, progress: Progress) -> Plan:
    require_number("NOW_MIN", news.now_min)
    now_min = (
        math.ceil(round(news.now_min * 1e4, 6)) / 1e4
    )  # as it will be saved, so that no new trip seems to start sooner
    for omission in omissions(previous, request):
        progress.alert(omission)
    gone = lost_vehicles(previous, request.vehicles, news.lost)
    fleet = named_as_before(request.vehicles, previous, gone)
    past = cut_at(previous, fleet, now_min, gone, request.surroundings.ground)
    request = apart_from_served(replace(request, vehicles=tuple(fleet)), past.stops, progress)
    served = {stop.incident for stop in past.stops}
    still_open = tuple(incident for incident in request.incidents if incident.name not in served)
    survey = Survey(
        replace(request, incidents=still_open, vehicles=tuple(past.in_service)), progress.part(0, 0.3), past.resumes
    )

    _warn_of_flat_batteries(survey, progress)
    kept, rng = _as_planned(survey, previous, now_min), Random(request.settings.budget.seed)
    options = [kept]
    if kept.lookup.servable:
        options = [construct(kept, lower_bound(survey.problem, kept.lookup.servable), rng, progress)]
        found = Tours(kept.lookup, route(survey, kept, progress.part(0.3, 0.8)).days)
        found = give_back(found, base_prices(kept.lookup), rng, progress)  # the published method knows no fees
        options += [found] if found.as_days() != options[0].as_days() else []

    # Separation can use up a gain, so the two are compared as finished plans.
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
    plan, _, lines = finished[-1] if _is_worth_it(finished[0][:2], finished[-1][:2]) else finished[0]
    for line in lines:
        progress.info(line)
    return replace(plan, record=provenance_of(request, len(plan.unserved), previous.record))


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


def _is_worth_it(kept: tuple[Plan, float], changed: tuple[Plan, float]) -> bool:
    """Each comes with its count of changed assignments."""
    (old, old_fees), (new, new_fees) = kept, changed
    old_served, new_served = ([sum(s.priority == p for s in plan.stops) for p in range(1, 6)] for plan in (old, new))
    if new_served != old_served:
        return new_served > old_served
    for before, after in ((old.late_min, new.late_min), (old.objective_value, new.objective_value)):
        if abs(after - before) > _LEAST_GAIN * max(before, 1):
            return after < before
    return new_fees <= old_fees and new.distance_km < old.distance_km * (1 - _LEAST_GAIN)


def changes(previous: Plan, plan: Plan) -> list[Change]:
    def vehicles(trips: Sequence[Trip]) -> dict[str, str]:
        return {stop.incident: trip.vehicle for trip in trips for stop in trip.stops}

    before, after = vehicles(previous.trips), vehicles(plan.trips)
    left = {row.incident: row for row in plan.unserved}
    found = []
    for incident in dict.fromkeys([*before, *after]):
        was, now = before.get(incident, ""), after.get(incident, "")
        if was == now:
            continue
        if not was:
            change, detail = "new", tr("{incident} is new in the plan and goes to {now}.")
        elif now:
            change, detail = "reassigned", tr("{incident} moves from {was} to {now}.")
        elif incident in left:
            change, detail = "unserved", tr("{incident} is taken from {was} and can no longer be served.")
        else:
            change, detail = "cancelled", tr("{incident} is cancelled and taken from {was}.")
        found.append(Change(incident, change, was, now, detail.format(incident=incident, was=was, now=now)))
    return found
