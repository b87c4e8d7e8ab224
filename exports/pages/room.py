"""Where names and numbered discs find room on a map."""

from __future__ import annotations

import math
import unicodedata
from collections.abc import Iterable
from itertools import product

import numpy as np

from ...core.model.plan import XY
from ...core.model.tracks import distances_along
from ..markup import Markup
from ..sheets.framing import Frame
from ..sheets.looks import TIMED_ZONE_COLOUR
from .charts import text
from .map_marks import HALO

DISC = 9
_LONGEST_NAME = 28
_AROUND = [(math.sin(turn), -math.cos(turn)) for turn in np.radians([0, 180, 90, 270, 45, 135, 225, 315])]


class Room:
    """Keeps what is written on a map from overprinting."""

    def __init__(self, frame: Frame) -> None:
        self._frame = frame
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
        return next(((round(a, 1), round(b, 1)) for a, b in places if self.take(a, b, DISC, DISC)), (x, y))

    def label(self, x: float, y: float, name: str, gap: float, size: int = 12, **look: object) -> list[Markup]:
        """Nothing where it does not fit: the list below the map says it all."""
        name, half_x = _fitted(name, size)
        for dx, dy in _AROUND:
            a, b = x + dx * gap + round(dx) * half_x, y + dy * gap + round(dy) * size / 2
            if self.take(a, b, half_x, size / 2):
                return [text(a, b + 0.35 * size, name, "middle", font_size=size, **HALO, **look)]
        return []

    def zone_names(self, zones: Iterable[tuple[str, XY]]) -> list[Markup]:
        places = ((name, self._frame.at(position).tolist()) for name, position in zones)
        look = {"fill": TIMED_ZONE_COLOUR, "font_style": "italic", "font_weight": "bold"}
        return [
            mark
            for name, (x, y) in places
            for mark in self.label(x, y, name, 0, 11, **look) or self.label(x, y, name, 2 * DISC, 11, **look)
        ]

    def along(self, road: np.ndarray, name: str, size: int = 10) -> list[Markup]:
        """Beside the road and parallel to it, so that the name is not taken for that of a cross street."""
        (name, half) = _fitted(name, size)
        marks = distances_along(road)
        for share, side in product((0.5, 0.3, 0.7) if marks[-1] > 0.8 * half else (), (-1, 1)):
            start, middle, end = np.transpose(
                [np.interp(share * marks[-1] + np.array([-half, 0, half]), marks, axis) for axis in road.T]
            )
            angle = (math.atan2(*(end - start)[::-1]) + math.pi / 2) % math.pi - math.pi / 2
            cos = math.cos(angle)
            sin = math.sin(angle)
            x, y = middle + side * size * np.array([-sin, cos])
            if self.take(x, y, half * cos + size / 2 * abs(sin), half * abs(sin) + size / 2 * cos):
                turned = f"translate({x:.0f} {y:.0f})rotate({math.degrees(angle):.0f})"
                return [text(0, 0.35 * size, name, "middle", font_size=size, transform=turned, **HALO)]
        return []


def _fitted(name: str, size: int) -> tuple[str, float]:
    """Also half its width, roughly."""
    name = name if len(name) <= _LONGEST_NAME else name[: _LONGEST_NAME - 1] + "…"
    return name, size * sum(0.52 if unicodedata.east_asian_width(c) in "WF" else 0.35 for c in name)
