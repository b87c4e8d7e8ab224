"""A map of many trips among their obstacles, as inline SVG."""

from __future__ import annotations

import math
from collections.abc import Iterable, Iterator, Mapping, Sequence
from itertools import islice

import numpy as np
from shapely.geometry import box

from ...core.intake.values.fields import listed
from ...core.model.plan import Plan, Trip, Unserved
from ...core.model.request import Request
from ...core.model.rides import launch_sites
from ...core.model.settings import Kind
from ...core.results.near_zones import in_force_sentence
from ...core.results.wording import REASON_COLOURS, colours_of
from ...core.support.text import tr
from ..markup import Markup, tag
from ..sheets.framing import Frame, named_zones
from .backdrop import PageBackdrop
from .charts import WIDTH, in_both_widths, svg, text
from .map_marks import HALO, backdrop_key, diamond, hexagon, line, scale_and_north
from .page import key
from .room import DISC, Room

_NUMBERED_STOPS_A_PIXEL = 150 / WIDTH**2
_MOST_NAMED = 40  # more names would hide the routes
_CLOSER_VIEW_FROM = 2.5  # times by which unserved incidents may shrink the routes


def plan_maps(plan: Plan, request: Request, backdrop: PageBackdrop, more: Sequence = ()) -> Iterator[Markup]:
    """Every route, base and unserved incident, then a closer view if that leaves the routes small, and the key."""
    colours = colours_of(plan)
    near = [*more, *(base.position for base in request.bases)]
    everything = [*near, *(row.position for row in plan.unserved if row.position)]

    def drawn(places: Sequence) -> Markup:
        return in_both_widths(
            lambda width: PageMap(request, plan.trips, backdrop, width, places).drawn(
                plan.trips, colours, plan.unserved
            )
        )

    yield drawn(everything)
    near_scale, whole_scale = (_frame(request, plan.trips, WIDTH, places).scale for places in (near, everything))
    if plan.trips and near_scale > _CLOSER_VIEW_FROM * whole_scale:
        yield tag("h3", tr("The routes, closer"))
        yield drawn(near)
    yield key(colours, *backdrop_key(backdrop.looks))
    note = tr(
        "Solid lines are flights and dashed lines are on the ground. A diamond is a base, and a cross is unserved."
    )
    if any(row.priority == 1 and row.position for row in plan.unserved):
        note += " " + tr("A cross in a ring has priority 1.")
    yield tag("p", note, class_="note")
    yield from _timed_zones(plan, request, _frame(request, plan.trips, WIDTH, everything))
    if unplaced := [row.incident for row in _by_urgency(plan.unserved) if not row.position]:
        message = tr("Unserved, and with no position that this map can show, {count} in all: {incidents}.")
        yield tag("p", message.format(count=len(unplaced), incidents=listed(unplaced)), class_="alert")


def _timed_zones(plan: Plan, request: Request, frame: Frame) -> Iterator[Markup]:
    shown = box(*frame.bounds)
    day_min = plan.planned_min, plan.makespan_min
    zones = (zone for zone in request.surroundings.timed_zones if zone.shape.intersects(shown))
    if sentences := dict.fromkeys(in_force_sentence(plan, zone, day_min) for zone in zones):
        yield tag("ul", *(tag("li", sentence) for sentence in sentences), class_="note")


def _by_urgency(unserved: Iterable[Unserved]) -> list[Unserved]:
    return sorted(unserved, key=lambda row: row.priority or math.inf)


def _frame(request: Request, trips: Sequence[Trip], width: int, more: Sequence) -> Frame:
    points = np.vstack([*(trip.path for trip in trips), *more] or [base.position for base in request.bases])
    return Frame.around(points, width, 0.4 * width, 0.85 * width)


class PageMap:
    """Framed on the given trips."""

    def __init__(
        self, request: Request, trips: Sequence[Trip], backdrop: PageBackdrop, width: int = WIDTH, more: Sequence = ()
    ) -> None:
        self._bases = request.bases
        self._frame = _frame(request, trips, width, more)
        self._timed_zones = request.surroundings.timed_zones
        self._backdrop = backdrop.under(self._frame)

    def shows(self, position: Sequence[float] | None) -> bool:
        return position is not None and self._frame.shows(position)

    def drawn(self, trips: Sequence[Trip], colours: Mapping[str, str], unserved: Iterable[Unserved] = ()) -> Markup:
        frame = self._frame
        marks = [self._backdrop]
        numbered = sum(len(trip.stops) for trip in trips) <= _NUMBERED_STOPS_A_PIXEL * frame.size[0] ** 2
        for trip in trips:
            if trip.kind is Kind.UAV:
                marks.append(line(frame, trip.path, stroke=colours[trip.vehicle], stroke_width=1.4))
            else:  # white dashes on top, which stay visible where the way back runs over the way there
                marks.append(line(frame, trip.path, stroke=colours[trip.vehicle], stroke_width=2.6))
                marks.append(line(frame, trip.path, stroke="#fff", stroke_width=2.8, stroke_dasharray="2.5 8"))
        for site in launch_sites(trips):
            marks.append(tag("g", tag("title", tr("Launch site")), hexagon(frame, site, 10 if numbered else 6)))
        for trip in trips:
            for seq, stop in enumerate(trip.stops, 1):
                x, y = frame.at(stop.position).tolist()
                look = {"r": 7 if numbered else 3, "fill": colours[trip.vehicle], "stroke": "#fff"}
                marks.append(tag("circle", tag("title", f"{stop.incident} ({trip.vehicle})"), cx=x, cy=y, **look))
                if numbered:
                    marks.append(text(x, y + 3.2, seq, "middle", fill="#fff", font_size=9, pointer_events="none"))
        room = Room(frame)
        for base in (base for base in self._bases if self.shows(base.position)):
            x, y = frame.at(base.position).tolist()
            room.take(x, y - 13, 4 * len(base.name), 9, anyway=True)
            marks += [diamond(frame, base.position), text(x, y - 13, base.name, "middle", font_weight="bold", **HALO)]
        marks += self._crosses(unserved, room)
        for stop in (stop for trip in trips for stop in trip.stops) if numbered and self._timed_zones else ():
            x, y = frame.at(stop.position).tolist()
            room.take(x, y, 7, 7, anyway=True)
        marks += room.zone_names(islice(named_zones(self._timed_zones, frame), _MOST_NAMED))
        return svg(frame.size[0], frame.size[1], tr("Map"), [*marks, *scale_and_north(frame)], "map")

    def _crosses(self, unserved: Iterable[Unserved], room: Room) -> list[Markup]:
        """The most urgent lie on top, and are the first to get room for their names."""
        shown = [
            (row, self._frame.at(row.position).tolist()) for row in _by_urgency(unserved) if self.shows(row.position)
        ]
        marks = []
        for row, (x, y) in reversed(shown):
            room.take(x, y, 6, 6, anyway=True)
            look = {"stroke": REASON_COLOURS[row.reason.value], "stroke_width": 2.6}
            if row.priority == 1:
                marks.append(tag("circle", cx=x, cy=y, r=DISC + 1, fill="#fff", **look))
            marks.append(tag("path", tag("title", row.incident), d=f"M{x} {y}m-5-5l10 10m0-10l-10 10", **look))
        for row, (x, y) in shown[:_MOST_NAMED]:
            marks += room.label(x, y, row.incident, DISC + 4, 11)
        return marks
