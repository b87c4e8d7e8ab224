"""Sending out the trips of a team in their order, each once all that it shares with others is free."""

from __future__ import annotations

from .carrier_trip import CarrierTrip, Launches
from .trip import RoutedTrip, Times
from .units import Team


class Dispatcher:
    def __init__(self, team: Team, loaded_min: list[float], spare_trips: list[int]) -> None:
        """The two lists are by member, and are the day's own. It keeps them right for riders."""
        self._loaded_min = loaded_min
        self._spare_trips = spare_trips
        self._at_base_min = team.ready_min[:]
        self.launches: dict[RoutedTrip, Launches] = {}
        self.needs: list[list[int]] = []  # for each trip, the members that it takes

    def send(self, trip: RoutedTrip) -> Times | None:
        member = trip.unit.member
        ready_min = max(self._loaded_min[member], self._at_base_min[member])
        needs = [member, *(rider.member for rider in trip.riders)]
        times = self._with_riders(trip, ready_min) if isinstance(trip, CarrierTrip) else trip.at(ready_min)
        if times:
            for one in needs:
                self._at_base_min[one] = times[1]
        self.needs.append(needs)
        return times

    def _with_riders(self, trip: CarrierTrip, ready_min: float) -> Times | None:
        """A drone may reload while it rides."""
        if not trip.limits.is_begun:
            ready_min = max([ready_min, *(self._at_base_min[rider.member] for rider in trip.riders)])
        launches = trip.launched(ready_min, [self._loaded_min[rider.member] for rider in trip.riders])
        if launches is None:
            return None
        self.launches[trip] = launches
        for rider, minute in launches.loaded_min.items():
            self._loaded_min[rider.member] = minute
        for _, sortie in trip.sorties:
            self._spare_trips[sortie.unit.member] -= 1
        return launches.times
