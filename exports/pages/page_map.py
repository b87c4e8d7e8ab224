"""A map of many trips among their obstacles, as inline SVG."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence

import numpy as np

from ...core.model.plan import Trip, Unserved
from ...core.model.request import Request
from ...core.model.rides import launch_sites
from ...core.model.settings import Kind
from ...core.results.wording import REASON_COLOURS
from ...core.support.text import tr
from ..markup import Markup, tag
from ..sheets.framing import Frame
from .backdrop import PageBackdrop
from .charts import WIDTH, svg, text
from .map_marks import HALO, diamond, hexagon, line, scale_and_north

_NUMBERED_STOPS_A_PIXEL = 150 / WIDTH**2


class PageMap:
    """Framed on the given trips."""

    def __init__(
        self, request: Request, trips: Sequence[Trip], backdrop: PageBackdrop, width: int = WIDTH, more: Sequence = ()
    ) -> None:
        points = np.vstack([*(trip.path for trip in trips), *more] or [base.position for base in request.bases])
        self._bases, self._frame = request.bases, Frame.around(points, width, 0.4 * width, 0.85 * width)
        self._backdrop = backdrop.under(self._frame)

    def shows(self, position: Sequence[float] | None) -> bool:
        return position is not None and self._frame.shows(position)

    def drawn(self, trips: Sequence[Trip], colours: Mapping[str, str], unserved: Iterable[Unserved] = ()) -> Markup:
        frame, marks = self._frame, [self._backdrop]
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
        for row in (row for row in unserved if self.shows(row.position)):
            x, y = frame.at(row.position).tolist()
            cross = {"stroke": REASON_COLOURS[row.reason.value], "stroke_width": 2.6}
            marks.append(tag("path", tag("title", row.incident), d=f"M{x} {y}m-5-5l10 10m0-10l-10 10", **cross))
        for base in (base for base in self._bases if self.shows(base.position)):
            x, y = frame.at(base.position).tolist()
            marks += [diamond(frame, base.position), text(x, y - 13, base.name, "middle", font_weight="bold", **HALO)]
        return svg(frame.size[0], frame.size[1], tr("Map"), [*marks, *scale_and_north(frame)], "map")
