"""A trip on which a ground vehicle halts at launch sites, while its drones fly sorties."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import NamedTuple

from ..problem import Halt, Steps
from .pad import PadBook
from .trip import Clock, RoutedTrip, Times
from .units import Limits, Unit


class Launches(NamedTuple):
    """A carrier's trip at one time of day."""

    clock: Clock
    times: Times  # with those of its sorties
    sorties: list[Times]
    loaded_min: dict[Unit, float]  # when each rider could fly again


class CarrierTrip(RoutedTrip):
    """Its metres and Wh are the carrier's own. Its visits, load, weight and penalty are also those of its sorties."""

    __slots__ = ("_known", "riders", "sorties")

    def __init__(self, unit: Unit, limits: Limits, steps: Steps, sorties: Sequence[tuple[int, RoutedTrip]]) -> None:
        stops = tuple(unit.site_nodes[step.site] if isinstance(step, Halt) else step for step in steps)
        super().__init__(unit, limits, stops)
        self.steps = steps
        self.sorties = sorties
        self._known: tuple[list[float], Launches | None] = [], None
        flying = list(dict.fromkeys(sortie.unit for _, sortie in sorties))
        self.riders = unit.aboard if limits.is_begun else flying  # only a drone that flies is taken along
        may_ride = unit.aboard if limits.is_begun else unit.guests if len(flying) <= unit.places else []
        self.fits = self.fits and all(drone in may_ride for drone in flying) and all(s.fits for _, s in sorties)
        if not self.fits:
            return
        self.visits = tuple(
            visit
            for step in steps
            for visits in ([one.visits for one in step.sorties] if isinstance(step, Halt) else [(step,)])
            for visit in visits
        )
        for _, sortie in sorties:
            self.room_kg -= sortie.limits.payload_kg - sortie.room_kg
            self.weight += sortie.weight
            self.penalty += sortie.penalty
        self.fits = not steps or self.room_kg >= -1e-9

    @property
    def pilots(self) -> int:
        """How many of its base's ride along. 0 where they are not counted."""
        pad = self.riders[0].pad if self.riders else None
        return min(pad.pilots, len(self.riders)) if pad else 0

    def launched(self, ready_min: float, loaded_min: Sequence[float]) -> Launches | None:
        """`loaded_min` is when each rider could fly. Most changes elsewhere leave the answer as it was."""
        asked = [ready_min, *loaded_min]
        if asked != self._known[0]:
            self._known = asked, self._launched(ready_min, dict(zip(self.riders, loaded_min)))
        return self._known[1]

    def _launched(self, ready_min: float, loaded_min: dict[Unit, float]) -> Launches | None:
        flown: list[Times] = []
        pad = self.riders[0].pad if self.riders else None
        book = pad and PadBook(self.pilots, pad.gap_min)

        def all_landed_min(place: int, parked_min: float) -> float:
            landed_min = parked_min
            for halt_place, sortie in self.sorties[len(flown) :]:
                if halt_place != place:
                    break
                launch_min = max(parked_min, loaded_min[sortie.unit])
                times = book.fly(sortie, launch_min) if book else sortie.at(launch_min)
                if times is None:
                    return math.inf
                if book and book.free_min:
                    book.take_pilot(times[0], times[1])
                flown.append(times)
                loaded_min[sortie.unit] = times[1] + sortie.unit.type.reload_min
                landed_min = max(landed_min, times[1])
            return landed_min

        clock = (
            self.walked(max(ready_min, self.soonest_min), all_landed_min)[0] if self.steps else self.clock(ready_min)
        )
        if clock is None or len(flown) < len(self.sorties):
            return None
        if self.steps and any(clock.times[1] > rider.type.until_min for rider in self.riders):
            return None
        own = clock.times
        _, _, weighted_min, late_min, metres, energy_wh = map(sum, zip(own, *flown))
        return Launches(clock, (own[0], own[1], weighted_min, late_min, metres, energy_wh), flown, loaded_min)
