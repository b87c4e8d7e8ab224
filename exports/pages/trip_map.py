"""The map of one trip, at a size that reads on a phone."""

from __future__ import annotations

import math
import unicodedata
from collections.abc import Iterator
from itertools import product

import numpy as np

from ...core.model.tracks import distances_along
from ...core.support.text import tr
from ..markup import Markup, tag
from ..sheets.framing import Frame, arrows, flown_to, named_roads, named_sites, points_of
from ..sheets.looks import FLIGHT_COLOUR
from ..sheets.model import TripSheet, Visit
from .backdrop import PageBackdrop
from .charts import svg, text
from .map_marks import HALO, diamond, hexagon, line, scale_and_north

_WIDTH, _DISC, _ARROWS_APART = 400, 9, 110
_LONGEST_NAME = 28
_INK, _PAST = "#111", "#8b949e"
_AROUND = [(math.sin(turn), -math.cos(turn)) for turn in np.radians([0, 180, 90, 270, 45, 135, 225, 315])]


class _Room:
    """Keeps what is written on a map from overprinting."""

    def __init__(self, frame: Frame) -> None:
        self._width, self._height = frame.size.tolist()
        self._taken = [(40.0, self._height - 14, 40.0, 12.0), (self._width - 16, 12.0, 16.0, 10.0)]

    def take(self, x: float, y: float, half_x: float, half_y: float, anyway: bool = False) -> bool:
        is_inside = half_x <= x <= self._width - half_x and half_y <= y <= self._height - half_y
        is_free = is_inside and all(abs(x - a) >= half_x + w or abs(y - b) >= half_y + h for a, b, w, h in self._taken)
        if is_free or anyway:
            self._taken.append((x, y, half_x, half_y))
        return is_free

    def disc(self, x: float, y: float) -> tuple[float, float]:
        places = [(x, y), *((x + dx * reach, y + dy * reach) for reach in (20, 38, 56) for dx, dy in _AROUND)]
        return next(((round(a, 1), round(b, 1)) for a, b in places if self.take(a, b, _DISC, _DISC)), (x, y))

    def label(self, x: float, y: float, name: str, gap: float, size: int = 12, **look: object) -> list[Markup]:
        """Nothing where it does not fit: the list below the map says it all."""
        name, half_x = _fitted(name, size)
        for dx, dy in _AROUND:
            a, b = x + dx * gap + round(dx) * half_x, y + dy * gap + round(dy) * size / 2
            if self.take(a, b, half_x, size / 2):
                return [text(a, b + 0.35 * size, name, "middle", font_size=size, **HALO, **look)]
        return []

    def along(self, road: np.ndarray, name: str, size: int = 10) -> list[Markup]:
        """Beside the road and parallel to it, so that the name is not taken for that of a cross street."""
        (name, half), marks = _fitted(name, size), distances_along(road)
        for share, side in product((0.5, 0.3, 0.7) if marks[-1] > 0.8 * half else (), (-1, 1)):
            start, middle, end = np.transpose(
                [np.interp(share * marks[-1] + np.array([-half, 0, half]), marks, axis) for axis in road.T]
            )
            angle = (math.atan2(*(end - start)[::-1]) + math.pi / 2) % math.pi - math.pi / 2
            cos, sin = math.cos(angle), math.sin(angle)
            x, y = middle + side * size * np.array([-sin, cos])
            if self.take(x, y, half * cos + size / 2 * abs(sin), half * abs(sin) + size / 2 * cos):
                turned = f"translate({x:.0f} {y:.0f})rotate({math.degrees(angle):.0f})"
                return [text(0, 0.35 * size, name, "middle", font_size=size, transform=turned, **HALO)]
        return []


def _fitted(name: str, size: int) -> tuple[str, float]:
    """Also half its width, roughly."""
    name = name if len(name) <= _LONGEST_NAME else name[: _LONGEST_NAME - 1] + "…"
    return name, size * sum(0.52 if unicodedata.east_asian_width(c) in "WF" else 0.35 for c in name)


def trip_map(sheet: TripSheet, colour: str, backdrop: PageBackdrop) -> Markup:
    trip, frame = sheet.trip, Frame.around(points_of(sheet), _WIDTH, 0.55 * _WIDTH, _WIDTH)
    room, marks = _Room(frame), [backdrop.under(frame), *_flights(sheet, frame), *_route(sheet, frame, colour)]
    base_x, base_y = frame.at(trip.base_position).tolist()
    sites = named_sites(sheet)
    for position in sites:
        x, y = frame.at(position).tolist()
        room.take(x, y, _DISC + 2, _DISC + 2, anyway=True)
        marks.append(hexagon(frame, position))
    if sheet.shows_base:
        room.take(base_x, base_y, _DISC, _DISC, anyway=True)
        marks.append(diamond(frame, trip.base_position))
    stops = [(visit, visit.stop) for visit in sheet.visits if visit.stop]
    for stop in (stop for visit, stop in stops if stop.walk_m * frame.scale > _DISC and not visit.is_done):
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
        marks += room.label(base_x, base_y, trip.base, _DISC + 2, font_weight="bold")
    for (visit, stop), (x, y) in zip(stops, discs):
        marks += room.label(x, y, visit.mark[:2] + stop.incident, _DISC + 2, font_weight="bold")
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
        tag("circle", cx=x, cy=y, r=_DISC, fill=fill, stroke=edge),
        text(x, y + 4, visit.number, "middle", fill=ink, font_size=11, font_weight="bold"),
    ]
