"""What the styles of a plan's layers need to know of the whole plan."""

from __future__ import annotations

import json
import math
from collections.abc import Mapping
from dataclasses import dataclass
from datetime import datetime, timedelta
from typing import TYPE_CHECKING

from qgis.core import QgsVectorLayer

from ...core.model.clock import clock_after
from ...core.results.wording import colours_of, vehicle_colours
from ...core.support.text import tr
from ..qt_values import from_qt

if TYPE_CHECKING:
    from ...core.model.plan import Plan

TIMES = "rescue_planner/times"  # of a routes layer


@dataclass(frozen=True)
class Look:
    kinds: Mapping[str, str]  # of each vehicle, in the order of the plan
    colours: Mapping[str, str]
    statuses: Mapping[str, str]
    start_time: datetime
    planned_min: float
    end_min: float

    @classmethod
    def of_plan(cls, plan: Plan) -> Look:
        statuses = {trip.vehicle: trip.status.value for trip in plan.trips}
        statuses.update({name: "lost" for trip in plan.trips for name in trip.known_lost})
        kinds = {trip.vehicle: trip.kind.value for trip in plan.trips}
        return cls(kinds, colours_of(plan), statuses, plan.start_time, plan.planned_min, plan.makespan_min)

    @classmethod
    def of_routes(cls, routes: QgsVectorLayer, start_time: datetime, planned_min: float = 0) -> Look:
        names = routes.fields().names()
        trips = [dict(zip(names, map(from_qt, trip.attributes()))) for trip in routes.getFeatures()]
        kinds = {trip["vehicle"]: trip["kind"] for trip in trips}
        colours = vehicle_colours(kinds, {trip["vehicle"]: trip.get("colour") or "" for trip in trips})
        statuses = {trip["vehicle"]: trip["status"] for trip in trips}
        statuses.update({name: "lost" for trip in trips for name in (trip["lost"] or "").split(",")})
        end_min = max((trip["return_min"] or 0 for trip in trips), default=0)
        return cls(kinds, colours, statuses, start_time, planned_min, end_min)

    def times(self) -> str:
        """What the present minute is worked out from."""
        return json.dumps([self.start_time.timestamp(), float(self.planned_min), float(self.end_min)])

    def title_of(self, vehicle: str) -> str:
        return fates().get(self.statuses.get(vehicle, ""), "{vehicle}").format(vehicle=vehicle)

    def is_past(self, field: str) -> str:
        """An expression. Saved minutes are rounded, and nothing is past in a first plan."""
        return f'"{field}" <= {self.planned_min + 1e-4:.5f}' if self.planned_min > 0 else "false"

    def clock(self, field: str) -> str:
        """An expression for a field of minutes: the time on the crews' sheets, whatever the zone of the computer."""
        start, end = (clock_after(self.start_time, 60 * minute) for minute in (0, self.end_min))
        seconds = f'round(60 * "{field}")'
        if shift := (end.utcoffset() or timedelta()) - (start.utcoffset() or timedelta()):
            seconds += f" + if({seconds} >= {self._clocks_change_s()}, {shift.total_seconds():.0f}, 0)"
        form = "HH:mm" if start.date() == end.date() else "MM-dd HH:mm"
        wall_time = f"to_datetime('{start:%Y-%m-%dT%H:%M:%S}Z')"
        return f"format_date({wall_time} + make_interval(seconds := {seconds}), '{form}')"

    def _clocks_change_s(self) -> int:
        before = 0
        after = math.ceil(60 * self.end_min)
        offset = clock_after(self.start_time, 0).utcoffset()
        while after - before > 1:
            middle = (before + after) // 2
            is_before = clock_after(self.start_time, middle).utcoffset() == offset
            before, after = (middle, after) if is_before else (before, middle)
        return after


def fates() -> dict[str, str]:
    return {"lost": tr("{vehicle} (lost)"), "stranded": tr("{vehicle} (stranded)")}
