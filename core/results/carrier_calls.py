"""What drivers and pilots must be told when a re-plan changes a ride, a launch site or a carrier's fate."""

from __future__ import annotations

import math

from ..model.happened import has_begun, has_ended, is_done
from ..model.plan import Plan, Status, Trip
from ..model.rides import SLACK_MIN, out_with_carriers
from ..support.text import tr
from .itinerary import Stay, lands_on_carrier, stay_of, stays_of

WORTH_A_CALL_MIN = 1.0
SAME_SITE_M = 5.0


def time_of(plan: Plan, minute: float) -> str:
    return f"{plan.time_at(minute):%H:%M:%S}"


def fate_of(host: Trip) -> str:
    lost = tr("Your carrier {carrier} is out of service.")
    stranded = tr("Your carrier {carrier} is stranded.")
    return (lost if host.status is Status.LOST else stranded).format(carrier=host.vehicle)


def without_carrier(drone: str, plan: Plan, now_min: float) -> tuple[Trip, str] | None:
    """The trip on which a drone's carrier was lost or stranded, and what the drone must do."""
    for sortie in (trip for trip in plan.trips if trip.vehicle == drone and trip.return_min >= now_min - SLACK_MIN):
        stay = stay_of(sortie, plan.trips)
        if stay is None or stay.host.status is Status.OK:
            continue
        if sortie.status is not Status.OK:
            return stay.host, fate_of(stay.host)
        if lands_on_carrier(sortie, stay.host):
            message = tr("Land on it at {time}, and wait there to be recovered.")
        else:
            message = tr("Do not return to the launch site: land at base {base} at {time}, by the new mission.")
        order = message.format(base=sortie.base, time=time_of(plan, sortie.return_min))
        return stay.host, f"{fate_of(stay.host)} {order}"
    if host := out_with_carriers(plan.trips).get(drone):
        return host, fate_of(host) + " " + tr("You are on board. Do not take off, and wait to be recovered.")
    return None


def awaited_drones(host: Trip, plan: Plan, now_min: float) -> list[str]:
    """For the driver of a stranded carrier."""
    return [
        tr("{vehicle} is in the air, and lands on your vehicle at {time}.").format(
            vehicle=sortie.vehicle, time=time_of(plan, sortie.return_min)
        )
        for stay in stays_of(host, plan.trips)
        for sortie in stay.sorties
        if not has_ended(sortie, now_min) and lands_on_carrier(sortie, host)
    ]


def idle_ride(drone: str, plan: Plan, now_min: float) -> str:
    """For a drone with no more flights; empty if it is at its base."""
    rides = (trip for trip in plan.trips if drone in trip.riders and trip.status is Status.OK)
    if host := next((trip for trip in rides if not has_ended(trip, now_min)), None):
        message = tr("You have no more flights. Stay on board {carrier}, which is back at the base at {time}.")
        return message.format(carrier=host.vehicle, time=time_of(plan, host.return_min))
    return ""


def for_pilot(previous: Plan, plan: Plan, was: Trip | None, trip: Trip, now_min: float) -> list[str]:
    """About a flight that has not begun."""
    old = was and stay_of(was, previous.trips)
    new = stay_of(trip, plan.trips)
    if new is None:
        message = tr("Trip {trip} now starts from base {base}, and not from a carrier.")
        return [message.format(trip=trip.number, base=trip.base)] if old else []
    named = {"trip": trip.number, "carrier": trip.carrier, "site": new.name, "time": time_of(plan, new.host.depart_min)}
    sentences = []
    if not old or old.host.vehicle != trip.carrier:
        sentences.append(tr("Trip {trip} starts from {carrier}, at its launch site {site}.").format(**named))
    elif (moved_m := math.dist(old.position, new.position)) > SAME_SITE_M:
        message = tr("The launch site of trip {trip} has moved by {metres:.0f} m: use the new sheet and mission.")
        sentences.append(message.format(metres=moved_m, **named))
    is_same_ride = (
        old and old.host.vehicle == trip.carrier and abs(old.host.depart_min - new.host.depart_min) <= WORTH_A_CALL_MIN
    )
    if not has_begun(new.host, now_min) and not is_same_ride:
        sentences.append(tr("Be on board {carrier} by {time}.").format(**named))
    return sentences


def for_driver(previous: Plan, plan: Plan, was: Trip | None, trip: Trip, now_min: float) -> list[str]:
    sentences = []
    if set(trip.riders) != set(was.riders if was else ()):
        message = tr("Trip {trip}: have {drones} on board.") if trip.riders else tr("Trip {trip}: carry no drones.")
        sentences.append(message.format(trip=trip.number, drones=", ".join(trip.riders)))
    old = [stay for stay in stays_of(was, previous.trips) if not is_done(stay, now_min)] if was else []
    for stay in (stay for stay in stays_of(trip, plan.trips) if not is_done(stay, now_min)):
        here = [one for one in old if math.dist(one.position, stay.position) <= SAME_SITE_M]
        if any(_is_alike(one, stay) for one in here):
            continue
        if here:
            message = tr("Trip {trip}: stay parked at launch site {site} until {time}, for {drones}.")
        else:
            message = tr(
                "Trip {trip}: launch site {site} is new, see the sheet. Park there until {time}, for {drones}."
            )
        named = {"trip": trip.number, "site": stay.name, "drones": ", ".join(stay.drones)}
        sentences.append(message.format(time=time_of(plan, stay.leave_min), **named))
    return sentences


def _is_alike(old: Stay, new: Stay) -> bool:
    return abs(old.leave_min - new.leave_min) <= WORTH_A_CALL_MIN and set(old.drones) == set(new.drones)
