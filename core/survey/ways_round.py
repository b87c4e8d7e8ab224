"""The ways round no-fly zones that are closed only for a time: one set for each group that is closed together."""

from __future__ import annotations

from collections.abc import Mapping
from itertools import chain
from typing import NamedTuple

import numpy as np
from shapely.geometry import Point

from ..model.plan import Span
from ..model.request import Request
from ..paths.network import Spots
from ..routing.problem import WayRound, ZoneTimes
from ..support.progress import Progress
from ..vehicles.movers import Mover
from .access import Access
from .charts import Chart
from .ways import LegCosts, Matrices, WayFinder

_MOST_GROUPS = 6  # each takes as long as the survey of the air. For a later one, drones wait
_MOST_CELLS = 4e7


class _Round(NamedTuple):
    avoids: frozenset[int]
    ways: WayFinder
    places: np.ndarray  # those of the plain ways that lie outside its zones
    costs: Mapping[Mover, Matrices]


class WaysRound:
    """`plain` are the costs between the hubs and the spots, straight through these zones."""

    def __init__(
        self,
        request: Request,
        access: Access,
        spots: Spots,
        plain: Mapping[Mover, Matrices],
        now_min: float,
        progress: Progress,
    ) -> None:
        xy = np.vstack([*(hub.xy for hub in access.hubs), spots.xy])
        for hub, pose in access.poses.items():
            xy[hub] = pose.position
        points = [Point(one) for one in xy]
        metres = next(iter(plain.values())).costs.metres
        zones = []
        gaps_m = []
        self._closed_min = list[list[Span]]()
        for zone in request.surroundings.timed_zones:
            progress.check()
            if closed_min := [span for span in zone.closed_min if span[1] > now_min]:
                own_m = (np.array(list(map(zone.shape.distance, points))) - request.settings.air_clearance_m).clip(0)
                if (np.isfinite(metres) & (own_m[:, None] + own_m <= 2 * metres)).any():  # a way round may be longer
                    zones.append(zone)
                    gaps_m.append(own_m)
                    self._closed_min.append(closed_min)
        self._gaps_m = np.array(gaps_m)
        self._rounds: list[_Round] = []
        for group in _closed_together(self._closed_min)[: max(1, min(_MOST_GROUPS, int(_MOST_CELLS / metres.size)))]:
            ways, places = access.ways_round([zones[zone] for zone in sorted(group)], spots, progress.part(1, 1))
            if ways:
                self._rounds.append(_Round(group, ways, places, ways.between(list(plain), progress.part(1, 1))))

    def for_routing(self, chart: Chart, mover: Mover, plain: LegCosts) -> ZoneTimes | None:
        """`plain` is by node."""
        if not self._closed_min:
            return None
        count = len(plain.metres)
        place_count = self._gaps_m.shape[1]
        gaps_m = np.full((len(self._gaps_m), count), np.inf)
        gaps_m[:, list(chart.place_of)] = self._gaps_m[:, list(chart.place_of.values())]

        def way_of(avoids: frozenset[int], metres: np.ndarray, *others: np.ndarray | None) -> WayRound:
            minutes = metres / mover.top_metres_per_min if others[0] is None else others[0]
            return WayRound(avoids, metres, minutes, minutes if others[1] is None else others[1])

        ways = [way_of(frozenset(), *plain)]
        for avoids, _, places, costs in self._rounds:
            found = costs[mover]
            tables = []
            for table in found.costs:
                by_place = np.full((place_count, place_count), np.inf)
                if table is not None:  # only a flight whose cost is known is taken
                    is_known = found.is_estimated is None or ~found.is_estimated
                    by_place[np.ix_(places, places)] = np.where(is_known, table, np.inf)
                tables.append(None if table is None else chart.by_node(by_place, count))
            ways.append(way_of(avoids, *tables))
        return ZoneTimes(self._closed_min, gaps_m, mover.top_metres_per_min, ways)

    def leg(self, way: int, mover: Mover, start: int, end: int) -> np.ndarray:
        """Between two places of the plain ways, which are way 0."""
        _, ways, places, costs = self._rounds[way - 1]
        start, end = np.searchsorted(places, (start, end)).tolist()
        return ways.leg(mover, start, end, costs[mover].costs.metres[start, end])


def _closed_together(closed_min: list[list[Span]]) -> list[frozenset[int]]:
    """In the order of time. A flight may also span the minute at which one group gives way to the next."""
    changes_min = sorted({minute for spans in closed_min for span in spans for minute in span})
    groups = [
        frozenset(zone for zone, spans in enumerate(closed_min) if any(start <= minute < end for start, end in spans))
        for minute in changes_min
    ]
    groups = list(filter(None, groups))
    both = (one | other for one, other in zip(groups, [*groups[1:], frozenset()]))
    return list(dict.fromkeys(chain.from_iterable(zip(groups, both))))
