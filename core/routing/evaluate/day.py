"""The trips of one team, timed. It never changes, so solutions share it."""

from __future__ import annotations

from typing import TYPE_CHECKING

from .dispatcher import Dispatcher
from .trip import Clock, RoutedTrip, Times
from .units import Team

if TYPE_CHECKING:
    from .outlook import Outlook


class Day:
    """Trips under way come first. Unless it `fits`, its figures are not there."""

    __slots__ = (
        "_arrivals", "back_min", "busy_min", "dispatcher", "end_min", "energy_wh", "fits", "late_min", "loaded_min",
        "metres", "outlook", "penalty", "spare_trips", "team", "times", "trips", "weighted_min",
    )  # fmt: skip

    def __init__(self, team: Team, trips: tuple[RoutedTrip, ...]) -> None:
        self.team = team
        self.trips = trips
        self.fits = False
        self.times: list[Times] = []
        self.outlook: Outlook | None = None
        self._arrivals: dict[int, float] | None = None
        # By member.
        self.loaded_min = loaded_min = team.ready_min[:]
        self.spare_trips = spare_trips = team.max_trips[:]
        self.back_min = back_min = [0.0] * len(loaded_min)
        self.dispatcher = dispatcher = Dispatcher(team, loaded_min, spare_trips) if team.is_shared else None
        weighted_min = late_min = metres = energy_wh = busy_min = penalty = 0.0
        for trip in trips:
            unit = trip.unit
            times = dispatcher.send(trip) if dispatcher else trip.at(loaded_min[0])
            if times is None:
                return
            self.times.append(times)
            start_min, end_min, own_weighted_min, own_late_min, own_metres, own_wh = times
            back_min[unit.member] = end_min
            free_min = end_min + unit.type.reload_min
            if free_min < start_min + unit.cycle_min:
                free_min = start_min + unit.cycle_min
            loaded_min[unit.member] = free_min
            spare_trips[unit.member] -= 1
            busy_min += free_min - start_min
            weighted_min += own_weighted_min
            late_min += own_late_min
            metres += own_metres
            energy_wh += own_wh
            penalty += trip.penalty
        self.fits = min(spare_trips) >= 0
        self.end_min = max(back_min)
        self.busy_min = busy_min
        self.weighted_min = weighted_min
        self.late_min = late_min
        self.metres = metres
        self.energy_wh = energy_wh
        self.penalty = penalty

    def clocks(self, index: int) -> list[tuple[RoutedTrip, Clock]]:
        """Of a trip, and then of each of its sorties."""
        trip = self.trips[index]
        launches = self.dispatcher.launches.get(trip) if self.dispatcher else None
        found = [(trip, launches.clock if launches else trip.clock(self.times[index][0]))]
        if launches:
            found += [(sortie, sortie.clock(times[0])) for (_, sortie), times in zip(trip.sorties, launches.sorties)]
        return [(one, clock) for one, clock in found if clock]

    @property
    def arrivals_min(self) -> dict[int, float]:
        """By node."""
        if self._arrivals is None:
            self._arrivals = {}
            for index in range(len(self.trips)):
                for trip, clock in self.clocks(index):
                    self._arrivals.update(zip(trip.nodes[1:-1], clock.arrive_min))
        return self._arrivals
