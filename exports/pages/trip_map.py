"""The map of one trip, at a size that reads on a phone."""

from __future__ import annotations

import math
from collections.abc import Iterator

import numpy as np

from ...core.support.text import tr
from ..markup import Markup, tag
from ..sheets.framing import Frame, arrows, flown_to, named_roads, named_sites, named_zones, points_of
from ..sheets.looks import FLIGHT_COLOUR
from ..sheets.model import TripSheet, Visit
from .backdrop import PageBackdrop
from .charts import svg, text
from .map_marks import HALO, diamond, hexagon, line, scale_and_north
from .room import DISC, Room

_WIDTH, _ARROWS_APART = 400, 110
_INK, _PAST = "#111", "#8b949e"


def trip_map(sheet: TripSheet, colour: str, backdrop: PageBackdrop) -> Markup:
    trip = sheet.trip
    frame = Frame.around(points_of(sheet), _WIDTH, 0.55 * _WIDTH, _WIDTH)
    room = Room(frame)
    marks = [backdrop.under(frame), *_flights(sheet, frame), *_route(sheet, frame, colour)]
    base_x, base_y = frame.at(trip.base_position).tolist()
    sites = named_sites(sheet)
    for position in sites:
        x, y = frame.at(position).tolist()
        room.take(x, y, DISC + 2, DISC + 2, anyway=True)
        marks.append(hexagon(frame, position))
    if sheet.shows_base:
        room.take(base_x, base_y, DISC, DISC, anyway=True)
        marks.append(diamond(frame, trip.base_position))
    stops = [(visit, visit.stop) for visit in sheet.visits if visit.stop]
    for stop in (stop for visit, stop in stops if stop.walk_m * frame.scale > DISC and not visit.is_done):
        x, y = frame.at(stop.incident_position).tolist()
        walk = np.array([stop.position, stop.incident_position])
        marks.append(line(frame, walk, stroke=_INK, stroke_width=1.6, stroke_dasharray="2 2"))
        marks.append(tag("rect", x=x - 3, y=y - 3, width=6, height=6, fill=_INK, stroke="#fff"))
    if sheet.from_m:
        x, y = frame.at(trip.points_along(sheet.from_m)).tolist()
        room.take(x, y, 6, 6, anyway=True)
    discs = [room.disc(*frame.at(stop.position).tolist()) for _, stop in stops]
    for (_, stop), (a, b) in zip(stops, discs):
        x, y = frame.at(stop.position).tolist()
        if (x, y) != (a, b):
            marks += [tag("path", d=f"M{x} {y}L{a} {b}", stroke=_INK), tag("circle", cx=x, cy=y, r=2.5)]
    for (visit, _), disc in zip(stops, discs):
        marks += _disc(visit, *disc, colour)
    if sheet.from_m:
        x, y = frame.at(trip.points_along(sheet.from_m)).tolist()
        marks.append(tag("circle", cx=x, cy=y, r=4.5, fill="#fff", stroke=_INK, stroke_width=2.5))
        marks += room.label(x, y, tr("You"), 8, font_weight="bold")
    for position, names in sites.items():
        x, y = frame.at(position).tolist()
        marks.append(text(x, y + 4, names, "middle", font_size=11, font_weight="bold", **HALO))
    if sheet.shows_base:
        marks += room.label(base_x, base_y, trip.base, DISC + 2, font_weight="bold")
    for (visit, stop), (x, y) in zip(stops, discs):
        marks += room.label(x, y, visit.mark[:2] + stop.incident, DISC + 2, font_weight="bold")
    marks += room.zone_names(named_zones(sheet.timed_zones, frame))
    for name, path in named_roads(sheet).items():
        marks += room.along(frame.at(path), name)
    for name, position in flown_to(sheet).items():
        x, y = frame.at(position).tolist()
        marks += room.label(x, y, name, 4, 10)
    return svg(frame.size[0], frame.size[1], tr("Map"), [*marks, *scale_and_north(frame)], "map")


def _flights(sheet: TripSheet, frame: Frame) -> Iterator[Markup]:
    yield from (line(frame, sortie.path, stroke=FLIGHT_COLOUR, stroke_width=1) for sortie in sheet.sorties)
    for x, y in (frame.at(position).tolist() for position in flown_to(sheet).values()):
        yield tag("circle", cx=x, cy=y, r=2.5, fill=FLIGHT_COLOUR)


def _route(sheet: TripSheet, frame: Frame, colour: str) -> Iterator[Markup]:
    trip = sheet.trip
    if sheet.from_m:
        yield line(frame, trip.piece(0, sheet.from_m), stroke=_PAST, stroke_width=2, stroke_dasharray="4 3")
    yield line(frame, trip.piece(sheet.from_m, trip.marks_m[-1]), stroke=colour, stroke_width=2.6)
    heads = "".join(
        "M{:.1f} {:.1f} {:.1f} {:.1f} {:.1f} {:.1f}z".format(*_head(frame.at(place), direction).ravel())
        for place, direction in arrows(sheet, _ARROWS_APART / frame.scale)
    )
    yield tag("path", d=heads, fill=colour, stroke="#fff", stroke_width=0.8)


def _head(place: np.ndarray, direction: np.ndarray) -> np.ndarray:
    x, y = direction / max(math.hypot(*direction), 1e-9) * (1, -1)
    return place + np.array([[7, 0], [-5, 5], [-5, -5]]) @ np.array([[x, y], [-y, x]])


def _disc(visit: Visit, x: float, y: float, colour: str) -> list[Markup]:
    fill, edge, ink = ("#fff", _PAST, "#556070") if visit.is_done else (colour, "#fff", "#fff")
    return [
        tag("circle", cx=x, cy=y, r=DISC, fill=fill, stroke=edge),
        text(x, y + 4, visit.number, "middle", fill=ink, font_size=11, font_weight="bold"),
    ]
