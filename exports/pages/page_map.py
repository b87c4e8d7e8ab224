"""A map of trips among their obstacles, as inline SVG. North is up."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from functools import partial
from typing import Any

import numpy as np
from shapely.geometry import box

from ...core.model.plan import Trip, Unserved
from ...core.model.request import Feature, Request
from ...core.model.settings import Kind
from ...core.results.wording import REASON_COLOURS
from ...core.support.progress import Progress
from ...core.support.shapes import LINES, POINTS, POLYGONS, bounds_of, coordinates, parts, rings
from ...core.support.text import tr
from ..markup import Markup, tag
from .charts import WIDTH, round_step, svg, text

DAMAGE_COLOUR, BARRIER_COLOUR, NO_FLY_COLOUR = "#dfb08c", "#c3c8cf", "#f3c4c4"
_MOST_NUMBERED_STOPS = 150
_HALO: dict[str, Any] = {"stroke": "#fff", "stroke_width": 3, "paint_order": "stroke"}


class PageMap:
    """Framed on the given trips. The backdrop is drawn to the nearest half pixel, which keeps the page small."""

    def __init__(
        self, request: Request, trips: Sequence[Trip], progress: Progress, width: int = WIDTH, more: Sequence = ()
    ) -> None:
        self._request, self._progress, self._width = request, progress, width
        points = np.vstack([*(trip.path for trip in trips), *more] or [base.position for base in request.bases])
        low, high = points.min(axis=0), points.max(axis=0)
        span_m = np.maximum(high - low, 200) * 1.14
        self._height = round(float(np.clip(width * span_m[1] / span_m[0], 0.4 * width, 0.85 * width)))
        self._size = np.array([width, self._height])
        self._scale, self._centre = float((self._size / span_m).min()), (low + high) / 2
        surroundings = request.surroundings
        self._backdrop = [
            *self._features(surroundings.roads or (), "#d5d8dc", 0.8),
            *self._features(surroundings.no_fly, NO_FLY_COLOUR, 0.8),
            *self._features(surroundings.barriers, BARRIER_COLOUR, 1),
            *self._features(surroundings.damage, DAMAGE_COLOUR, 1),
        ]

    def shows(self, position: Sequence[float] | None) -> bool:
        return position is not None and bool((np.abs(self._pixels(position) - self._size / 2) <= self._size / 2).all())

    def drawn(self, trips: Sequence[Trip], colours: Mapping[str, str], unserved: Iterable[Unserved] = ()) -> Markup:
        marks, numbered = list(self._backdrop), sum(len(trip.stops) for trip in trips) <= _MOST_NUMBERED_STOPS
        for trip in trips:
            line = partial(tag, "path", d=self._line(trip.path), fill="none", stroke_linejoin="round")
            if trip.kind is Kind.UAV:
                marks.append(line(stroke=colours[trip.vehicle], stroke_width=1.4))
            else:  # white dashes on top, which stay visible where the way back runs over the way there
                marks.append(line(stroke=colours[trip.vehicle], stroke_width=2.6))
                marks.append(line(stroke="#fff", stroke_width=2.8, stroke_dasharray="2.5 8"))
        for trip in trips:
            for seq, stop in enumerate(trip.stops, 1):
                x, y = self._pixels(stop.position).tolist()
                look = {"r": 7 if numbered else 3, "fill": colours[trip.vehicle], "stroke": "#fff"}
                marks.append(tag("circle", tag("title", f"{stop.incident} ({trip.vehicle})"), cx=x, cy=y, **look))
                marks += [text(x, y + 3.2, seq, "middle", fill="#fff", font_size=9, pointer_events="none")] * numbered
        for row in (row for row in unserved if self.shows(row.position)):
            x, y = self._pixels(row.position).tolist()
            cross = {"stroke": REASON_COLOURS[row.reason.value], "stroke_width": 2.6}
            marks.append(tag("path", tag("title", row.incident), d=f"M{x} {y}m-5-5l10 10m0-10l-10 10", **cross))
        for base in (base for base in self._request.bases if self.shows(base.position)):
            x, y = self._pixels(base.position).tolist()
            marks.append(tag("path", d=f"M{x} {y}m0-9l9 9-9 9-9-9z", fill="#111", stroke="#fff", stroke_width=1.5))
            marks.append(text(x, y - 13, base.name, "middle", font_weight="bold", **_HALO))
        bar_m = round_step(self._width / self._scale, 10)
        marks.append(
            tag("path", d=f"M14 {self._height - 18}v5h{bar_m * self._scale:.1f}v-5", fill="none", stroke="#111")
        )
        marks.append(text(18, self._height - 20, f"{bar_m / 1000:g} km", **_HALO))
        marks.append(text(self._width - 12, 20, "↑ N", "end", **_HALO))
        return svg(self._width, self._height, tr("Map"), marks, "map")

    def _pixels(self, xy: object) -> np.ndarray:
        return np.round(2 * ((np.asarray(xy) - self._centre) * (self._scale, -self._scale) + self._size / 2)) / 2

    def _line(self, xy: np.ndarray) -> str:
        pixels = self._pixels(xy)
        pixels = pixels[np.r_[True, np.diff(pixels, axis=0).any(axis=1)]]
        return "M" + " ".join(f"{x:g} {y:g}" for x, y in pixels.tolist()) + "h0" * (len(pixels) == 1)

    def _features(self, features: Sequence[Feature], colour: str, line_width: float) -> list[Markup]:
        half_m = self._size / 2 / self._scale * 1.02
        low, high = self._centre - half_m, self._centre + half_m
        areas, strokes, dots = (set[str]() for _ in range(3))
        bounds = self._progress.wait_for(lambda: bounds_of([feature.shape for feature in features]))
        for index in np.flatnonzero((bounds[:, :2] <= high).all(axis=1) & (bounds[:, 2:] >= low).all(axis=1)):
            self._progress.check()
            shape = features[index].shape
            if (bounds[index, :2] < low).any() or (bounds[index, 2:] > high).any():
                shape = shape.intersection(box(*low, *high))
            if (bounds[index, 2:] - bounds[index, :2]).max() * self._scale > 20:
                shape = shape.simplify(0.4 / self._scale)
            areas.update("".join(map(self._line, rings(polygon))) for polygon in parts(shape, POLYGONS))
            strokes.update(self._line(coordinates(line)) for line in parts(shape, LINES))
            dots.update(self._line(coordinates(point)) for point in parts(shape, POINTS))
        looks = ((areas, colour, 0.7), (strokes, "none", line_width), (dots, "none", 4))
        return [
            tag("path", d="".join(sorted(paths)), fill=fill, stroke=colour, stroke_width=width, stroke_linecap="round")
            for paths, fill, width in looks
            if paths
        ]
