"""Legs past zones that are closed only for a time: the drone goes round, or waits."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import NamedTuple

from ..problem import ZoneTimes
from .tables import Table, table_of

_EDGE_M = 1e-3


class Passage(NamedTuple):
    """`arrive_min` is infinite where the leg is closed for good."""

    arrive_min: float
    leave_min: float
    way: int  # index into ZoneTimes.ways
    metres: float
    aloft_min: float


class Closures:
    """Routing sees no shapes. A leg can touch a zone only if it is as long as its ends are far from it."""

    def __init__(self, zones: ZoneTimes, slip_min: float, made: dict[int, Table]) -> None:
        self._metres_per_min = zones.top_metres_per_min
        self._closed_min = [[(start - slip_min, end) for start, end in spans] for spans in zones.closed_min]
        self._gaps_m: list[list[float]] = zones.gaps_m.tolist()
        self._ways = [
            (way.avoids, [table_of(one, made).rows for one in (way.metres, way.minutes, way.aloft_min)])
            for way in zones.ways
        ]
        self._risks: dict[tuple[int, int], list[tuple]] = {}

    def _by_way(self, tail: int, head: int) -> list[tuple]:
        """Each way with its minutes, its other figures, and the zones that it may touch."""
        if (tail, head) not in self._risks:
            found = self._risks[tail, head] = []
            for way, (avoids, (metres, minutes, aloft_min)) in enumerate(self._ways):
                leg_m = metres[tail][head]
                if leg_m + minutes[tail][head] < math.inf:
                    near = (zone for zone, gaps_m in enumerate(self._gaps_m) if gaps_m[tail] + gaps_m[head] <= leg_m)
                    zones = [zone for zone in near if zone not in avoids]
                    found.append((minutes[tail][head], (way, leg_m, aloft_min[tail][head]), zones))
                    if not zones:
                        break
        return self._risks[tail, head]

    def open_min(self, nodes: Sequence[int]) -> float:
        """When the last zone that a trip may touch is open for good."""
        legs = (self._by_way(*leg)[:1] for leg in zip(nodes, nodes[1:]))
        ends_min = (self._closed_min[zone][-1][1] for ways in legs for _, _, zones in ways for zone in zones)
        return max(ends_min, default=0.0)

    def passage(self, tail: int, head: int, ready_min: float, earliest_min: float, stay_min: float) -> Passage:
        """The one that arrives first, and can stay at the head."""
        best = Passage(math.inf, math.inf, 0, 0.0, 0.0)
        for leg_min, figures, zones in self._by_way(tail, head):
            barred = []
            for zone in zones:
                gaps_m = self._gaps_m[zone]
                enter_min = gaps_m[tail] / self._metres_per_min
                exit_min = leg_min + (stay_min if gaps_m[head] < _EDGE_M else -gaps_m[head] / self._metres_per_min)
                barred += [(start - exit_min, end - enter_min) for start, end in self._closed_min[zone]]
            leave_min = max(ready_min, earliest_min - leg_min)
            for first_min, last_min in sorted(barred):
                if first_min < leave_min < last_min:
                    leave_min = last_min
            if leave_min + leg_min < best.arrive_min - 1e-9:
                best = Passage(leave_min + leg_min, leave_min, *figures)
        return best

    def may_wait(self, node: int, from_min: float, until_min: float) -> bool:
        around = (spans for spans, gaps_m in zip(self._closed_min, self._gaps_m) if gaps_m[node] < _EDGE_M)
        return not any(start < until_min and from_min < end for spans in around for start, end in spans)

    def next_opening_min(self, minute: float) -> float:
        return min((end for spans in self._closed_min for _, end in spans if end > minute), default=math.inf)
