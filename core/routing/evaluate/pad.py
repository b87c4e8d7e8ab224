"""Drones that take turns at one place: for its pilots, and for its pad."""

from __future__ import annotations

import math
from bisect import bisect_left, insort

from .trip import RoutedTrip, Times


class PadBook:
    """Trips are booked in their order. With no `pilots` there is no limit."""

    def __init__(self, pilots: int, gap_min: float) -> None:
        self._gap_min = gap_min
        self._uses: list[tuple[float, int]] = []  # take-offs and landings, each with its vehicle
        self.free_min = [0.0] * pilots

    def ready_min(self, count: int = 1) -> float:
        """When so many pilots are free."""
        return sorted(self.free_min)[count - 1] if self.free_min else 0.0

    def fly(self, trip: RoutedTrip, ready_min: float) -> Times | None:
        """Only its first minute and its last take the pad. A trip under way cannot wait for it."""
        vehicle, is_begun = trip.unit.vehicle, trip.limits.is_begun
        times = trip.at(ready_min if is_begun else max(ready_min, self.ready_min()))
        while times and self._gap_min and not is_begun:
            start_min, end_min = times[0], times[1]
            if (later_min := self._pad_free_min(start_min, vehicle)) > start_min:
                times = trip.at(later_min)
            elif (later_min := self._pad_free_min(end_min, vehicle)) > end_min:
                times = trip.at(max(later_min - trip.minutes, start_min + later_min - end_min))
            else:
                insort(self._uses, (start_min, vehicle))
                break
        if times:
            insort(self._uses, (times[1], vehicle))
        return times

    def take_pilot(self, start_min: float, end_min: float) -> int:
        """The one who has waited least, so that the others stay free for sooner trips."""
        idle = [(minute, pilot) for pilot, minute in enumerate(self.free_min) if minute <= start_min]
        pilot = max(idle)[1] if idle else self.free_min.index(min(self.free_min))
        self.free_min[pilot] = max(end_min, self.free_min[pilot])
        return pilot

    def _pad_free_min(self, minute: float, vehicle: int) -> float:
        reach_min = self._gap_min - 1e-7
        for used_min, user in self._uses[bisect_left(self._uses, (minute - reach_min, math.inf)) :]:
            if used_min >= minute + reach_min:
                break
            if user != vehicle:
                minute = used_min + self._gap_min
        return minute
