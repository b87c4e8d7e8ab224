"""From a plan and what has happened since to a new plan, past and future together."""

from __future__ import annotations

import math
from dataclasses import replace
from functools import partial

from .checking.omissions import omissions, provenance_of
from .drafting import Draft
from .finishing import Contenders, kept_apart
from .intake.values.fields import listed
from .model.happened import is_under_way
from .model.plan import Plan, Trip, priority_weight
from .model.request import Feature, Request
from .model.rides import sorties_of
from .model.settings import Method, Objective
from .model.validation import require_number
from .punctuality import on_time
from .redrafting import drafts_of
from .replanning.changes import Change, changes, is_worth_it, marked
from .replanning.closed_zones import with_shut, zones_in_the_way
from .replanning.escapes import past_out_of_hazards
from .replanning.identity import apart_from_served, known_vehicle, lost_vehicles, named_as_before
from .replanning.loads import still_open, with_parts_counted
from .replanning.news import News
from .replanning.past import Past, ends_at_stop, spliced, wait_min_before, without_present_waits
from .replanning.setbacks import with_delays, without_failed
from .replanning.sorties import with_sorties_landed
from .replanning.stranding import stranded
from .results.calls import Call, crew_calls
from .support.errors import UnsafePlanError
from .support.progress import Progress
from .support.text import tr
from .survey.shifts import has_time_rules
from .survey.survey import Survey

__all__ = ["Change", "calls_after", "changes", "remake_plan"]
_RETRY_SHARE = 0.2  # of the search, for each plan after one that was unsafe


def remake_plan(request: Request, previous: Plan, news: News, progress: Progress) -> Plan:
    """It always gives safe orders: a vehicle that makes a plan unsafe is sent home, and failing that is stopped."""
    require_number("NOW_MIN", news.now_min)
    require_number("MIN_GAIN", news.min_gain_pc, most=100)
    for omission in omissions(previous, request):
        progress.alert(omission)
    request, previous, news = _as_things_stand(request, previous, news, progress)
    previous = without_failed(previous, request, news.failed, news.now_min, progress)
    under_way = {trip.vehicle for trip in previous.trips if is_under_way(trip, news.now_min)}
    request = _with_a_clock(request, progress)
    shut: list[Feature] = []
    recalled = set[str]()
    stopped = dict[str, str]()
    attempt = progress
    while True:
        try:
            plan = _remade(request, previous, news, shut, recalled, stopped, attempt)
            break
        except UnsafePlanError as error:
            culprit = next((name for name in error.vehicles if name not in stopped), None)
            if culprit is None:
                raise
            progress.info(tr("No safe plan yet. {problem}").format(problem=str(error).splitlines()[-1]))
        if not (shut or recalled or stopped):
            request = replace(
                request, settings=replace(request.settings, budget=request.settings.budget.share(_RETRY_SHARE))
            )
        if not shut and (shut := zones_in_the_way(previous, request, news.now_min)):
            _warn_of_shut_zones(shut, progress)
        elif culprit in under_way - recalled:
            recalled.add(culprit)
        else:
            stopped[culprit] = tr("No way on was found that is safe and keeps apart from the other vehicles.")
        attempt = progress.without_repeats()
    _warn_of_withdrawals(recalled, stopped, under_way, progress)
    return plan


def calls_after(request: Request, previous: Plan, news: News, plan: Plan, progress: Progress) -> list[Call]:
    """For the plan that `remake_plan` has made of the rest."""
    request, actual, news = _as_things_stand(request, previous, news, progress.quiet())
    return crew_calls(previous, plan, news.now_min, request, actual, progress.quiet())


def _as_things_stand(request: Request, previous: Plan, news: News, progress: Progress) -> tuple[Request, Plan, News]:
    """With the vehicles under the names that they had, all the lost among the news, and the late where they are."""
    now_min = math.ceil(round(news.now_min * 1e4, 6)) / 1e4  # as it is saved, so that no new trip seems to start sooner
    gone = lost_vehicles(previous, request.vehicles, news.lost)
    fleet = named_as_before(request.vehicles, previous, gone)
    delays_min = {known_vehicle(name, "DELAYS", previous, fleet): late for name, late in news.delays_min.items()}
    actual = with_delays(previous, delays_min, now_min, progress)
    return replace(request, vehicles=tuple(fleet)), actual, replace(news, now_min=now_min, lost=sorted(gone))


def _remade(
    request: Request,
    previous: Plan,
    news: News,
    shut: list[Feature],
    recalled: set[str],
    stopped: dict[str, str],
    progress: Progress,
) -> Plan:
    now_min = news.now_min
    surroundings = request.surroundings
    request = with_shut(request, shut)
    to_leave = with_shut(request, zones_in_the_way(previous, request, now_min, only_around=True))
    free = without_present_waits(previous, request, now_min) if has_time_rules(request) else previous
    past = past_out_of_hazards(free, to_leave, now_min, news.lost, stopped, progress.part(0, 0))
    resumes = {name: replace(resume, is_recalled=name in recalled) for name, resume in past.resumes.items()}
    request = apart_from_served(request, past.stops, progress)
    past = with_sorties_landed(
        replace(past, resumes=resumes), request, list(previous.trips), now_min, progress.part(0, 0)
    )
    to_do = replace(request, incidents=still_open(request.incidents, past.stops), vehicles=tuple(past.in_service))
    survey = Survey(to_do, progress.part(0, 0.3), past.resumes, request, now_min)

    _warn_of_flat_batteries(survey, progress)
    drafts, by_sortie = drafts_of(survey, previous, now_min, progress.part(0.3, 0.8))

    def apart(draft: Draft, part: Progress) -> Plan:
        trips = _whole(survey, request, past, _on_ordered_levels(draft.trips, previous, request), now_min)
        was_timed = previous.is_timed or past.has_unfinished_stops or _waits_on_the_way(past, draft.trips)
        return kept_apart(survey, request, trips, _bound(survey, past, draft), part, now_min, was_timed, by_sortie)

    contenders = Contenders(
        [partial(on_time, draft, apart, request, now_min) for draft in drafts], progress.part(0.8, 1)
    )
    moved = [_moved(draft.trips, previous) for draft in drafts]
    plan = contenders.winner(partial(_worth_having, contenders, moved, news.min_gain_pc / 100), request, now_min)
    held_min = {name: minute for name, minute in previous.record.held_min.items() if minute > now_min}
    record = replace(
        provenance_of(replace(request, surroundings=surroundings), len(plan.unserved), previous.record),
        held_min=held_min,
    )
    return marked(replace(plan, record=record), previous, now_min)


def _waits_on_the_way(past: Past, to_come: list[Trip]) -> bool:
    """A plain line cannot show that."""
    firsts = {trip.vehicle: trip for trip in reversed(to_come) if trip.vehicle in past.begun}
    return any(wait_min_before(trip) and not ends_at_stop(past.begun[name]) for name, trip in firsts.items())


def _with_a_clock(request: Request, progress: Progress) -> Request:
    """News must not be refused, as a first plan would be."""
    if request.settings.method is Method.BEST or not has_time_rules(request):
        return request
    progress.warn(tr("The published method knows no rules of the clock, so the planner's own search is used."))
    return replace(request, settings=replace(request.settings, method=Method.BEST))


def _warn_of_shut_zones(zones: list[Feature], progress: Progress) -> None:
    message = tr(
        "A drone under way could not keep to the times of {zones}, so this plan keeps out of there all day. "
        "Plan again once the drones are down."
    )
    progress.alert(message.format(zones=listed([zone.label for zone in zones])))


def _warn_of_withdrawals(recalled: set[str], stopped: dict[str, str], under_way: set[str], progress: Progress) -> None:
    """Those that are stopped on their way are named as stranded."""
    if names := sorted(recalled - stopped.keys()):
        message = tr("No safe plan let these vehicles finish their trips, so they return first: {vehicles}.")
        progress.alert(message.format(vehicles=listed(names)))
    if names := sorted(stopped.keys() - under_way):
        message = tr("No safe plan was found for these vehicles, so they get no new trips this time: {vehicles}.")
        progress.alert(message.format(vehicles=listed(names)))


def _on_ordered_levels(to_come: list[Trip], previous: Plan, request: Request) -> list[Trip]:
    """Another level would mean a call."""
    levels_m = {(trip.vehicle, trip.number): trip.alt_m for trip in previous.trips}
    found = []
    for trip in to_come:
        level_m = levels_m.get((trip.vehicle, trip.number))
        is_kept = not trip.airframe and level_m in request.settings.levels_m(trip.kind)
        found.append(replace(trip, alt_m=level_m, is_level_ordered=True) if level_m and is_kept else trip)
    return found


def _worth_having(contenders: Contenders, moved: list[int], least_gain: float) -> int | None:
    """The first draft, in which crews keep their incidents, unless another gains enough."""
    plans = {number: plan for number in range(len(moved)) if (plan := contenders.plan(number))}
    if not plans:
        return None
    kept, *others = plans
    found = min(others or [kept], key=lambda number: plans[number].rank)
    return found if is_worth_it(plans[kept], plans[found], least_gain, moved[found] > moved[kept]) else kept


def _warn_of_flat_batteries(survey: Survey, progress: Progress) -> None:
    for vehicle in survey.request.vehicles:
        needed = survey.battery_to_get_home(vehicle)
        airframe = vehicle.type.airframe
        if airframe and needed and vehicle not in survey.vehicles:
            message = tr(
                "{vehicle} has {left:.0%} of its battery left, and the way home takes {needed:.0%}. Its reserve is "
                "{reserve:g} %. Its pilot must decide where to land."
            )
            left = survey.resume(vehicle).battery
            progress.alert(message.format(vehicle=vehicle.name, left=left, needed=needed, reserve=airframe.reserve_pc))


def _whole(survey: Survey, request: Request, past: Past, to_come: list[Trip], now_min: float) -> list[Trip]:
    begun = dict(past.begun)
    planned = []
    for trip in to_come:
        if trip.vehicle in begun:
            whole = spliced(begun.pop(trip.vehicle), trip)
            launched_kg = sum(sortie.load_kg for sortie in sorties_of(trip, to_come))
            trip = replace(whole, spare_kg=max(0.0, whole.spare_kg - launched_kg))
        planned.append(trip)
    planned += [stranded(begun[vehicle.name], vehicle, survey) for vehicle in past.in_service if vehicle.name in begun]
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
    lacking = {one.name for one in survey.request.incidents} - {s.incident for trip in to_come for s in trip.stops}
    return with_parts_counted(trips, lacking)


def _moved(to_come: list[Trip], previous: Plan) -> int:
    """How many incidents go to a crew that did not have them, of those that had one."""
    had = {(stop.incident, trip.vehicle) for trip in previous.trips for stop in trip.stops}
    known = {incident for incident, _ in had}
    return sum(s.incident in known and (s.incident, trip.vehicle) not in had for trip in to_come for s in trip.stops)


def _bound(survey: Survey, past: Past, draft: Draft) -> float:
    """What has happened, and a bound on what is to come."""
    start_time, objective = survey.request.start_time, survey.request.settings.objective
    so_far = Plan((*past.ended, *past.begun.values()), (), start_time, objective)
    if objective is Objective.MAKESPAN:
        return max(so_far.objective_value, draft.bound)
    if objective is not Objective.RESPONSE:
        return so_far.objective_value + draft.bound
    to_come = {stop.incident: priority_weight(stop.priority) for trip in draft.trips for stop in trip.stops}
    open_names = {incident.name for incident in survey.request.incidents}
    done = [(priority_weight(s.priority), s.arrive_min) for s in so_far.last_stops if s.incident not in open_names]
    total = sum(weight * minute for weight, minute in done) + sum(to_come.values()) * draft.bound
    return total / (sum(weight for weight, _ in done) + sum(to_come.values()) or 1)
