"""The rule for no-fly zones that are in force only for a time."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence

from ..model import tracks
from ..model.plan import Span, Trip
from ..model.request import Feature, Request, Surroundings
from ..model.settings import Kind
from ..paths.clearance import AllowedArea
from ..replanning.closed_zones import with_shut
from ..replanning.way_out import hazards_at
from ..support.text import tr

_SLACK_MIN = 0.015
_FINEST_MIN = 1e-3


class TimedZones:
    def __init__(self, request: Request) -> None:
        self._request = request
        self._all = self._limits(request.surroundings.timed_zones)

    def _limits(self, zones: Sequence[Feature]) -> AllowedArea:
        return AllowedArea(Surroundings(no_fly=tuple(zones)), self._request.settings, Kind.UAV)

    def entries(self, trip: Trip, from_min: float) -> Iterator[tuple[Feature, Span, float]]:
        """Each zone and closure that a drone meets, with the first minute of that. Its height does not matter."""
        for zone, _, _ in self._all.intrusions(trip.path):
            limits = self._limits([zone])
            for span in zone.closed_min:
                first_min = max(from_min, trip.depart_min, span[0] + _SLACK_MIN)
                last_min = min(trip.return_min, span[1] - _SLACK_MIN)
                if first_min <= last_min and _meets(trip, first_min, last_min, limits):
                    yield zone, span, _entry_min(trip, first_min, last_min, limits)

    def as_obstacles(self, trip: Trip) -> Iterator[Request]:
        """How the re-plan that found a drone in a zone may have seen the sky: with those zones shut, or with all."""
        around = self._request.surroundings
        ahead = [zone for zone in around.timed_zones if any(end > trip.planned_min for _, end in zone.closed_min)]
        near = {id(found.obstacle) for found in hazards_at(trip, trip.planned_min, self._all)}
        own = [zone for zone in ahead if id(zone) in near]
        for zones in ([own] + [ahead] * (len(ahead) > len(own))) if own else ():
            yield with_shut(self._request, zones)


def closure_sentence(hazard: str, span: Span, clearance_m: float) -> str:
    from_min, until_min = span
    if from_min <= 0 and until_min < math.inf:
        what = tr("comes within {limit:g} m of {hazard}, which is closed to drones until minute {end:.1f}.")
    elif until_min == math.inf:
        what = tr("comes within {limit:g} m of {hazard}, which is closed to drones from minute {start:.1f} on.")
    else:
        what = tr(
            "comes within {limit:g} m of {hazard}, which is closed to drones from minute {start:.1f} to {end:.1f}."
        )
    return what.format(limit=clearance_m, hazard=hazard, start=max(from_min, 0), end=until_min)


def _meets(trip: Trip, first_min: float, last_min: float, limits: AllowedArea) -> bool:
    return bool(limits.intrusions(tracks.joined([tracks.between(trip.track, first_min, last_min)[:, :2]])))


def _entry_min(trip: Trip, first_min: float, last_min: float, limits: AllowedArea) -> float:
    clear_min = first_min
    while last_min - clear_min > _FINEST_MIN:
        middle_min = (clear_min + last_min) / 2
        if _meets(trip, first_min, middle_min, limits):
            last_min = middle_min
        else:
            clear_min = middle_min
    return last_min
