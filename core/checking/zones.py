"""The rule for no-fly zones that are in force only for a time."""

from __future__ import annotations

import math
from collections.abc import Iterator
from itertools import product

from ..model.plan import Span, Trip
from ..model.request import Feature, Request, Surroundings
from ..model.settings import Kind
from ..paths.clearance import AllowedArea
from ..paths.timed_zones import TimedZone
from ..replanning.closed_zones import with_shut
from ..replanning.way_out import hazards_at
from ..support.text import tr

_SLACK_MIN = 0.015


class TimedZones:
    def __init__(self, request: Request) -> None:
        self._request = request
        features = request.surroundings.timed_zones
        self._zones = [TimedZone(feature, request.settings.air_clearance_m) for feature in features]
        self._all = AllowedArea(Surroundings(no_fly=features), request.settings, Kind.UAV)

    def entries(self, trip: Trip, from_min: float) -> Iterator[tuple[Feature, Span, float]]:
        """Each zone and closure that a drone meets, with the first minute of that. Its height does not matter."""
        for zone in self._zones:
            spans = [span for span in zone.closed_min if span[1] > max(from_min, trip.depart_min)]
            inside = zone.minutes_inside(trip.track) if spans else []
            for span, (enter_min, leave_min) in product(spans, inside):
                first_min = max(from_min, enter_min, span[0] + _SLACK_MIN)
                if first_min < min(leave_min, span[1] - _SLACK_MIN) and span in spans:
                    spans.remove(span)
                    yield zone.feature, span, first_min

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
