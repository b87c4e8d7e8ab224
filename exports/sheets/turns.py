"""Turn-by-turn directions. A driver is told where there is a choice or a new name, and never of a mere bend."""

from __future__ import annotations

import math
from collections.abc import Iterator
from itertools import groupby

import numpy as np

from ...core.model.plan import Trip
from ...core.model.tracks import distances_along
from ...core.support.arrays import norm
from ...core.support.text import tr
from .streets import Streets
from .words import Step, bearing_deg, compass, turn_deg

_SIGHT_M = 15.0  # a turn is measured over this much road on each side
_ONE_JUNCTION_M = 12.0
_SHORTEST_NAMED_M = 40.0  # a bridge or a square with a name of its own is not announced
_TURN_DEG = 40
_SHARP_DEG = 130
_BACK_DEG = 165
_FORK_DEG = 35  # two ways this close are easily mistaken


def road_steps(streets: Streets, trip: Trip, from_m: float, to_m: float) -> list[Step]:
    steps = list(_Leg(streets, trip, from_m, to_m).steps())
    ends_m = [*(step.from_m for step in steps[1:]), to_m]
    return [step._replace(length_m=end_m - step.from_m) for step, end_m in zip(steps, ends_m)]


class _Leg:
    """Edge i of its path runs from vertex i to the next."""

    def __init__(self, streets: Streets, trip: Trip, from_m: float, to_m: float) -> None:
        path = trip.piece(from_m, to_m)
        marks_m = from_m + distances_along(path)
        kept = np.r_[True, norm(np.diff(path, axis=0)) > 0.05]
        kept[-1] |= kept.sum() < 2
        self._streets = streets
        self._trip = trip
        self._path = path[kept]
        self._marks_m = marks_m[kept]
        self._nodes, self._segments = streets.under(self._path)
        self._last = len(self._segments)

    def steps(self) -> Iterator[Step]:
        places = self._places()
        bounds = [0, *(vertex for place in places for vertex in place[:2]), self._last]
        road = self._name(0, bounds[1])
        yield self._start(road, bounds[1])
        for number, (first, last, exit_number) in enumerate(places):
            before, after = bounds[2 * number], bounds[2 * number + 3]
            was = self._name(before, first)
            name = self._name(last, after)
            heading = self._heading(last, after)
            angle = turn_deg(self._heading(first, before) + 180, heading)
            if exit_number:
                arrow = "○"
                text = tr("At the roundabout take exit {number}").format(number=exit_number)
            else:
                is_same_line = len({self._streets.line(self._segments[edge]) for edge in (first - 1, last)}) == 1
                arrow, text = self._choice(first, last, angle, heading, is_same_line or name == was, bool(name))
            if not text and name and name != road and self._named_m(last, name) >= _SHORTEST_NAMED_M:
                arrow, text = _turn(angle) if abs(angle) >= _TURN_DEG else ("↑", tr("Continue"))
            if text:
                if not name:
                    message = tr("{instruction}, heading {compass}")
                else:
                    message = tr("{instruction} to stay on {road}") if name == road else tr("{instruction} onto {road}")
                text = message.format(instruction=text, road=name, compass=compass(heading))
                road = name
                yield Step(arrow, text, self._marks_m[first], 0, name)

    def _start(self, road: str, until: int) -> Step:
        heading = self._heading(0, until)
        from_m = self._marks_m[0]
        text = (tr("Head {compass} on {road}") if road else tr("Head {compass}")).format(
            compass=compass(heading), road=road
        )
        behind, here, ahead = self._trip.points_along(from_m + np.array([-1, 0, 1]))
        if from_m > 1 and abs(turn_deg(bearing_deg(here - behind), bearing_deg(ahead - here))) >= _BACK_DEG:
            return Step("↓", tr("Turn round. {instruction}").format(instruction=text), from_m, 0, road)
        return Step("↑", text, from_m, 0, road)

    def _places(self) -> list[tuple[int, int, int]]:
        """The first and last vertex of each place where something may need saying, and a roundabout's exit."""
        places: list[tuple[int, int, int]] = []
        vertex = 1
        while vertex < self._last:
            last, exit_number = self._round(vertex)
            if exit_number:
                places.append((vertex, last, exit_number))
            elif self._is_junction(vertex) or self._is_reversal(vertex) or self._is_renamed(vertex):
                first, _, was_round = places[-1] if places else (0, 0, 1)
                if not was_round and self._marks_m[vertex] - self._marks_m[first] < _ONE_JUNCTION_M:
                    places[-1] = (first, vertex, 0)
                else:
                    places.append((vertex, vertex, 0))
            vertex = last + 1
        return places

    def _round(self, vertex: int) -> tuple[int, int]:
        """Where the path leaves the roundabout that it enters here, and by which exit; 0 if it does neither."""
        ring = self._streets.roundabout(self._nodes[vertex], self._segments[vertex])
        if not ring or self._segments[vertex - 1] in ring:
            return vertex, 0
        passed = 0
        for onward in range(vertex + 1, self._last):
            if self._segments[onward] not in ring:
                return onward, passed + 1
            passed += any(arm.is_open and arm.segment not in ring for arm in self._streets.arms(self._nodes[onward]))
        return vertex, 0

    def _is_junction(self, vertex: int) -> bool:
        return len(self._streets.arms(self._nodes[vertex])) > 2 or any(self._midway(vertex))

    def _midway(self, vertex: int) -> tuple[bool, bool]:
        """Whether the path leaves, and whether it joins, a road that runs on and was not drawn with a junction."""
        before, after = self._segments[vertex - 1 : vertex + 1]
        ending = {-1, *(arm.segment for arm in self._streets.arms(self._nodes[vertex]))}
        if before == after:
            return False, False
        is_gap = min(before, after) < 0 and len(ending) == 3  # from a road's vertex across a gap in the drawing
        return before not in ending or (is_gap and after < 0), after not in ending or (is_gap and before < 0)

    def _is_reversal(self, vertex: int) -> bool:
        into, out = np.diff(self._path[vertex - 1 : vertex + 2], axis=0)
        return abs(turn_deg(bearing_deg(into), bearing_deg(out))) > 178

    def _is_renamed(self, vertex: int) -> bool:
        return len({self._streets.name(segment) for segment in self._segments[vertex - 1 : vertex + 1]}) > 1

    def _choice(
        self, first: int, last: int, angle: float, heading: float, is_same_road: bool, is_named: bool
    ) -> tuple[str, str]:
        """Nothing where a driver who just follows the road goes the right way."""
        if any(map(self._is_reversal, range(first, last + 1))):
            return "↓", tr("Turn round")
        driven = set(self._segments[first - 1 : last + 1])
        others = [
            turn_deg(heading - angle, self._streets.heading_deg(node, arm))
            for node in self._nodes[first : last + 1]
            for arm in self._streets.arms(node)
            if arm.is_open and arm.segment not in driven
        ]
        others += [0.0] * any(self._midway(vertex)[0] for vertex in range(first, last + 1))
        nearest = min(others, key=lambda other: abs(other - angle), default=math.inf)
        if abs(angle) < _TURN_DEG:
            is_fork = abs(nearest - angle) < _FORK_DEG or any(abs(other) < abs(angle) + 10 for other in others)
            is_plain = is_same_road and is_named and abs(angle) + 10 < abs(nearest)
            if not is_fork or is_plain:
                return "", ""
            return ("↖", tr("Keep left")) if angle < nearest else ("↗", tr("Keep right"))
        is_only_way = not others and not any(map(self._is_junction, range(first, last + 1)))
        is_bend = bool(others) and is_same_road and all(abs(other) >= abs(angle) + 30 for other in others)
        if is_only_way or is_bend:
            return "", ""
        arrow, text = _turn(angle)
        if abs(nearest - angle) < _FORK_DEG and nearest * angle > 0:
            is_sharper = abs(angle) > abs(nearest)
            which = tr("{instruction} (the sharper turn)") if is_sharper else tr("{instruction} (the gentler turn)")
            text = which.format(instruction=text)
        return arrow, text

    def _heading(self, vertex: int, towards: int) -> float:
        """Of the path from a vertex, forwards or backwards, short of the next place."""
        here_m = self._marks_m[vertex]
        sight_m = min(max(self._marks_m[towards] - here_m, -_SIGHT_M), _SIGHT_M)
        return bearing_deg(self._trip.points_along(here_m + sight_m) - self._path[vertex])

    def _name(self, first: int, last: int) -> str:
        return self._streets.name(next((one for one in self._segments[first:last] if one >= 0), -1))

    def _named_m(self, vertex: int, name: str) -> float:
        """How far the name holds from here. One that holds to the end of the leg is always worth saying."""
        _, own = next(groupby(self._segments[vertex:], lambda one: one < 0 or self._streets.name(one) == name))
        end = vertex + len(list(own))
        return math.inf if end == self._last else self._marks_m[end] - self._marks_m[vertex]


def _turn(angle: float) -> tuple[str, str]:
    if abs(angle) >= _SHARP_DEG:
        return ("↙", tr("Turn sharp left")) if angle < 0 else ("↘", tr("Turn sharp right"))
    return ("←", tr("Turn left")) if angle < 0 else ("→", tr("Turn right"))
