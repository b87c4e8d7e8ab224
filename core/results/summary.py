"""A plan in words, for the log and the briefing."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ..checking.check import beyond_help
from ..intake.local_crs import LocalCrs
from ..intake.values.fields import listed
from ..model.happened import is_under_way
from ..model.parameters import labelled
from ..model.plan import LONG_DAMAGE_WALK_M, Plan, Reason, Status, Trip
from ..model.request import Request
from ..model.rides import out_with_carriers
from ..model.settings import Kind, Objective
from ..support.progress import Progress
from ..support.text import tr
from . import teamwork, time_rules
from .wording import reason_label

_DETAILS_A_REASON = 3


def bound_sentence(plan: Plan) -> str:
    limit = {
        Objective.MAKESPAN: tr("No plan for these incidents can have its last vehicle back before minute {bound:.1f}."),
        Objective.DISTANCE: tr("No plan for these incidents can cover less than {bound:.1f} km."),
        Objective.RESPONSE: tr(
            "No plan for these incidents can have a mean arrival, weighted by priority, before minute {bound:.1f}."
        ),
        Objective.ENERGY: tr("No plan for these incidents can use less than {bound:.1f} Wh."),
    }[Objective(plan.objective)].format(bound=math.floor(plan.lower_bound * 10) / 10)
    if plan.has_close_proof:
        return f"{limit} " + tr("So this plan is at most {gap:.1%} from optimal.").format(gap=plan.gap)
    return (
        tr("No close proof was found of how good this plan is. That does not mean that the plan is poor.") + f" {limit}"
    )


def out_of_service_sentence(trip: Trip, local_crs: LocalCrs, trips: Sequence[Trip] = ()) -> str:
    """Given all the plan's `trips`, it names the drones that the vehicle has on board."""
    ((lon, lat),) = local_crs.from_local(np.array(trip.path[-1]))
    if trip.status is Status.LOST:
        message = tr("{vehicle} is lost. Its last position was latitude {lat:.6f}, longitude {lon:.6f}.")
    elif trip.kind is Kind.UGV:
        message = tr("{vehicle} is stranded at latitude {lat:.6f}, longitude {lon:.6f}. Recover it there.")
    else:
        message = tr("{vehicle} is stranded at latitude {lat:.6f}, longitude {lon:.6f}. Land and recover it there.")
    where = message.format(vehicle=trip.vehicle, lat=lat, lon=lon)
    return " ".join(filter(None, [where, trip.cause, teamwork.on_board_sentence(trip, trips)]))


def lost_at_base_sentences(plan: Plan) -> list[str]:
    lost = {name for trip in plan.trips for name in trip.known_lost}
    lost -= {trip.vehicle for trip in plan.trips if trip.status is not Status.OK}
    lost -= set(out_with_carriers(plan.trips))
    under_way = [trip for trip in plan.trips if is_under_way(trip, trip.planned_min)]
    carriers = {name: trip.vehicle for trip in under_way for name in trip.riders if name in trip.known_lost}
    at_base = tr("{vehicle} is lost. It was at its base.")
    on_board = tr("{vehicle} is lost. It was on board {carrier}.")
    return [
        (on_board if name in carriers else at_base).format(vehicle=name, carrier=carriers.get(name))
        for name in sorted(lost)
    ]


class Tier(NamedTuple):
    """How the incidents of one priority fare."""

    priority: int
    arrivals_min: list[float]  # in order
    total: int

    @property
    def times_min(self) -> tuple[float, float, float]:
        """When the first, half of them and the last are reached."""
        return self.arrivals_min[0], self.arrivals_min[(len(self.arrivals_min) - 1) // 2], self.arrivals_min[-1]


def tiers(plan: Plan) -> list[Tier]:
    found = []
    stops = plan.last_stops
    for priority in range(1, 6):
        arrivals_min = sorted(stop.arrive_min for stop in stops if stop.priority == priority)
        if total := len(arrivals_min) + sum(row.priority == priority for row in plan.unserved):
            found.append(Tier(priority, arrivals_min, total))
    return found


def tier_sentence(tier: Tier) -> str:
    message = tr("Priority {priority}: served {served} of {total}.")
    sentence = message.format(priority=tier.priority, served=len(tier.arrivals_min), total=tier.total)
    if not tier.arrivals_min:
        return sentence
    message = tr("The first is reached at minute {first:.1f}, half by {half:.1f} and the last at {last:.1f}.")
    return f"{sentence} {message.format(**dict(zip(('first', 'half', 'last'), tier.times_min)))}"


def cautions(plan: Plan, request: Request) -> list[str]:
    """What a crew must know before it trusts the plan."""
    found = []
    ahead = [trip for trip in plan.trips if trip.return_min >= plan.planned_min]
    if urgent := [row.incident for row in plan.unserved if row.priority == 1]:
        message = tr("Priority 1 and not served, {count} in all: {incidents}.")
        found.append(message.format(count=len(urgent), incidents=listed(urgent)))
    found += teamwork.shortfall_sentences(plan)
    found += beyond_help(plan, request, plan.planned_min)
    found += [one.sentence for one in time_rules.daylight(plan, request) if one.holds_back]
    found += time_rules.uncounted_walk_sentences(plan, request)
    walks = sorted((stop for trip in ahead for stop in trip.stops), key=lambda stop: stop.walk_damage_m)
    through_damage = list({stop.incident: stop for stop in walks if stop.walk_damage_m > LONG_DAMAGE_WALK_M}.values())
    if through_damage:
        message = labelled(
            tr(
                "Stops that leave a walk of over {limit:g} m through damage, {count} in all: {incidents}. To forbid"
                " that, set {MAX_DAMAGE_WALK}."
            )
        )
        through_damage.sort(key=lambda stop: -stop.walk_damage_m)
        names = listed([f"{stop.incident} ({stop.walk_damage_m:.0f} m)" for stop in through_damage])
        found.append(message.format(limit=LONG_DAMAGE_WALK_M, count=len(through_damage), incidents=names))
    driven_km = sum(trip.length_km for trip in ahead if trip.kind is Kind.UGV)
    if driven_km and request.surroundings.roads is None:
        message = labelled(
            tr(
                "There is no road layer, so ground vehicles cross {distance:.1f} km of open country, through any "
                "river, cliff or building that is not given as an obstacle. Give {ROADS} to keep them on roads."
            )
        )
        found.append(message.format(distance=driven_km))
    return found


def not_counted(plan: Plan) -> list[str]:
    flights = [trip for trip in plan.trips if trip.kind is Kind.UAV and not trip.airframe]
    if not flights:
        return []
    longest = max(flights, key=lambda trip: trip.return_min - trip.depart_min)
    message = labelled(
        tr(
            "The drones have no endurance, so hovering, climbing, load and wind are not counted. The longest time "
            "aloft is {minutes:.1f} min ({vehicle}, trip {trip}). To plan by battery, give endurance_min or "
            "{UAV_ENDURANCE}."
        )
    )
    return [
        message.format(minutes=longest.return_min - longest.depart_min, vehicle=longest.vehicle, trip=longest.number)
    ]


def log_summary(plan: Plan, request: Request, local_crs: LocalCrs, progress: Progress) -> None:
    served = plan.served_count
    message = tr(
        "Served {served} of {total} incidents. Last vehicle back after {makespan:.1f} min, {distance:.1f} km, "
        "{energy:.0f} Wh."
    )
    progress.info(
        message.format(
            served=served,
            total=served + len(plan.unserved),
            makespan=plan.makespan_min,
            distance=plan.distance_km,
            energy=plan.energy_wh,
        )
    )
    for tier in tiers(plan):
        progress.info(tier_sentence(tier))
    alerts = beyond_help(plan, request, plan.planned_min)
    for caution in cautions(plan, request):
        (progress.alert if caution in alerts else progress.warn)(caution)
    for light in time_rules.daylight(plan, request):
        if not light.holds_back:
            progress.info(light.sentence)
    carrying = [*teamwork.carrier_sentences(plan), *teamwork.unused_carrier_sentences(plan, request)]
    for sentence in [*teamwork.parts_sentences(plan), *carrying, *not_counted(plan)]:
        progress.info(sentence)
    if flights := [trip for trip in plan.trips if trip.battery_pc is not None and trip.status is Status.OK]:
        lowest = min(flights, key=lambda trip: trip.battery_pc or 0)
        message = tr("The least battery on landing is {left:.0f} % ({vehicle}, trip {trip}).")
        progress.info(message.format(left=lowest.battery_pc, vehicle=lowest.vehicle, trip=lowest.number))
    if served:
        progress.info(bound_sentence(plan))
    for name, day in plan.by_vehicle().items():
        message = tr(
            "{vehicle} (base {base}): trips {trips}, stops {stops}, {load:g} kg, "
            "{distance:.1f} km, ends at minute {end:.1f}"
        )
        progress.info(
            message.format(
                vehicle=name,
                base=day[0].base,
                trips=len(day),
                stops=sum(len(trip.stops) for trip in day),
                load=sum(trip.load_kg for trip in day),
                distance=sum(trip.length_km for trip in day),
                end=day[-1].return_min,
            )
        )
        if day[-1].status is not Status.OK:
            progress.warn(out_of_service_sentence(day[-1], local_crs, plan.trips))
    for sentence in lost_at_base_sentences(plan):
        progress.warn(sentence)
    late = [stop.incident for stop in plan.last_stops if stop.late_min > 0.005]
    if late:
        progress.warn(tr("Reached after their deadline: {incidents}.").format(incidents=listed(late)))
    for reason in Reason:
        rows = [row for row in plan.unserved if row.reason is reason]
        if rows:
            message = tr("Unserved, {reason} ({code}), {count} in all: {incidents}.")
            names = listed([row.incident for row in rows])
            progress.warn(
                message.format(reason=reason_label(reason).lower(), code=reason.value, count=len(rows), incidents=names)
            )
            for row in rows[:_DETAILS_A_REASON]:
                progress.info(f"  {row.incident} ({reason_label(reason).lower()}): {row.detail}")
    for sentence in teamwork.idle_sentences(plan, request):
        (progress.warn if teamwork.is_stretched(plan, request) else progress.info)(sentence)
    for sentence in [*teamwork.queue_sentences(plan, request), *teamwork.untried_sentences(plan, request)]:
        progress.warn(sentence)
