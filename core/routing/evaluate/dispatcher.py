"""Sending out the trips of a team in their order, each once all that it shares with others is free."""

from __future__ import annotations

from .carrier_trip import CarrierTrip, Launches
from .pad import PadBook
from .trip import RoutedTrip, Times
from .units import Team


class Dispatcher:
    def __init__(self, team: Team, loaded_min: list[float], spare_trips: list[int]) -> None:
        """The two lists are by member, and are the day's own. It keeps them right for riders."""
        self._loaded_min = loaded_min
        self._spare_trips = spare_trips
        self._at_base_min = team.ready_min[:]
        self._book = PadBook(team.pad.pilots, team.pad.gap_min) if team.pad else None
        self.launches: dict[RoutedTrip, Launches] = {}
        self.needs: list[list[int]] = []  # for each trip, the members that it takes; after them come the pilots
        self.pilot_free_min = [0.0]  # before each trip, and after the last

    def send(self, trip: RoutedTrip) -> Times | None:
        member = trip.unit.member
        book = self._book
        ready_min = max(self._loaded_min[member], self._at_base_min[member])
        needs = [member]
        if isinstance(trip, CarrierTrip):
            needs += [rider.member for rider in trip.riders]
            times = self._with_riders(trip, ready_min)
            pilots = trip.pilots
        elif book and trip.unit.pad:
            times = book.fly(trip, ready_min)
            pilots = bool(book.free_min)
        else:
            times = trip.at(ready_min)
            pilots = 0
        if times is None:
            return None
        for one in needs:
            self._at_base_min[one] = times[1]
        if book and book.free_min:
            needs += [len(self._loaded_min) + book.take_pilot(times[0], times[1]) for _ in range(pilots)]
            self.pilot_free_min.append(min(book.free_min))
        self.needs.append(needs)
        return times

    def _with_riders(self, trip: CarrierTrip, ready_min: float) -> Times | None:
        """A drone may reload while it rides."""
        if not trip.limits.is_begun:
            pilots_min = self._book.ready_min(trip.pilots) if self._book else 0.0
            ready_min = max([ready_min, pilots_min, *(self._at_base_min[rider.member] for rider in trip.riders)])
        launches = trip.launched(ready_min, [self._loaded_min[rider.member] for rider in trip.riders])
        if launches is None:
            return None
        self.launches[trip] = launches
        for rider, minute in launches.loaded_min.items():
            self._loaded_min[rider.member] = minute
        for _, sortie in trip.sorties:
            self._spare_trips[sortie.unit.member] -= 1
        return launches.times
