"""What the driver of a carrier and the pilots of its drones are told of each other."""

from __future__ import annotations

from collections.abc import Callable, Sequence

from ...core.model.happened import has_begun, is_done
from ...core.model.plan import Plan, Status, Trip
from ...core.model.rides import sorties_of
from ...core.results.clock_words import clock
from ...core.results.itinerary import Stay, stop_name
from ...core.support.text import tr
from .model import Visit
from .words import Step, kilograms


class CarrierInstructions:
    def __init__(self, plan: Plan, now_min: float, place: Callable[[Sequence[float]], str]) -> None:
        self._plan = plan
        self._now_min = now_min
        self._place = place

    def parking(self, stay: Stay, steps: list[Step]) -> Visit:
        plan = self._plan
        title = tr("Launch site {site}").format(site=stay.name)
        flights = [self._flight(sortie) for sortie in stay.sorties]
        if is_done(stay, self._now_min):
            return Visit([], title, flights, is_done=True, mark="✓ " + tr("Done"))
        times = tr("Arrive {arrive}, first take-off {launch}").format(
            arrive=clock(plan, stay.arrive_min), launch=clock(plan, stay.launch_min)
        )
        wait = tr("Stay parked until {time}, and until every drone is back on board.")
        cautions, places = (wait.format(time=clock(plan, stay.leave_min)),), (("", self._place(stay.position)),)
        return Visit(steps, title, [times, *flights], cautions=cautions, places=places)

    def _flight(self, sortie: Trip) -> str:
        return tr("{vehicle}, trip {trip}: take-off {leave}, back {back}, {load} for {stops}").format(
            vehicle=sortie.vehicle,
            trip=sortie.number,
            leave=clock(self._plan, sortie.depart_min),
            back=clock(self._plan, sortie.return_min) if sortie.status is Status.OK else "—",
            load=kilograms(sortie.load_kg),
            stops=", ".join(stop_name(stop, self._plan) for stop in sortie.stops) or "—",
        )

    def cargo(self, stays: Sequence[Stay]) -> list[tuple[str, float]]:
        """For the sorties that have not left."""
        message = tr("{site}, {vehicle}, trip {trip}: {incident}")
        return [
            (
                message.format(
                    site=stay.name, vehicle=one.vehicle, trip=one.number, incident=stop_name(stop, self._plan)
                ),
                stop.demand_kg,
            )
            for stay in stays
            for one in stay.sorties
            if not has_begun(one, self._now_min)
            for stop in one.stops
        ]

    def boarding(self, sortie: Trip, stay: Stay) -> str:
        host = stay.host
        if host.status is not Status.OK:
            return ""
        first = next(one for one in sorties_of(host, self._plan.trips) if one.vehicle == sortie.vehicle)
        if has_begun(host, self._now_min) or sortie is not first:
            message = tr("You ride on {carrier}, which is back at base {base} at {back}.")
        else:
            message = tr("Board {carrier} at base {base} by {leave}. It brings you back at {back}.")
        times = {"leave": clock(self._plan, host.depart_min), "back": clock(self._plan, host.return_min)}
        return message.format(carrier=host.vehicle, base=host.base, **times)

    def take_off(self, sortie: Trip, stay: Stay) -> Visit:
        title = tr("Take off from {carrier}, launch site {site}").format(carrier=sortie.carrier, site=stay.name)
        if has_begun(sortie, self._now_min):
            return Visit([], title, [], is_done=True, mark="✓ " + tr("Done"))
        facts = tr("It parks at {arrive}. Load from it, and take off at {leave}.").format(
            arrive=clock(self._plan, stay.arrive_min), leave=clock(self._plan, sortie.depart_min)
        )
        return Visit([], title, [facts], places=(("", self._place(stay.position)),))

    def landing(self, sortie: Trip, stay: Stay, steps: list[Step]) -> Visit:
        title = tr("Land on {carrier}, launch site {site}").format(carrier=sortie.carrier, site=stay.name)
        facts = [tr("Arrive {time}").format(time=clock(self._plan, sortie.return_min))]
        if stay.host.status is Status.OK:
            facts.append(tr("It stays parked until {time}.").format(time=clock(self._plan, stay.leave_min)))
        return Visit(steps, title, facts, places=(("", self._place(stay.position)),))
