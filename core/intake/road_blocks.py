"""Gates, bollards and debris that a road layer holds as points. Each cuts only the roads that it stands on."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import replace

import numpy as np
from shapely.geometry import LineString, Point
from shapely.ops import substring

from ..model.request import Feature
from ..support.arrays import dot, norm
from ..support.shapes import LINES, ShapeIndex, coordinates, parts
from ..support.text import tr
from .road_closures import YES, Verdict

_DEBRIS = {"debris", "rubble", "landslide", "rockfall", "mudslide", "fallen_tree", "roadblock", "barricade"}
FIXTURE_REACH_M = 2.0  # further off, a bollard is on the footway and a gate on a drive
REPORT_REACH_M = 15.0  # damage is placed by eye
_FIXED = {
    "bollard", "block", "jersey_barrier", "log", "rock", "planter", "tank_trap", "wall", "fence", "ditch", "stile",
    "kissing_gate", "turnstile", "full-height_turnstile", "cycle_barrier", "motorcycle_barrier", "bus_trap",
}  # fmt: skip
_GATES = {"gate", "lift_gate", "swing_gate", "sliding_gate", "hampshire_gate", "bump_gate"}
_NO_OBSTACLES = {"", "no", "entrance", "toll_booth", "cattle_grid", "border_control", "kerb", "height_restrictor"}
_BESIDE = {"wall", "retaining_wall", "city_wall", "fence", "guard_rail", "hedge", "ditch", "handrail"}
_MOVABLE = {"removable", "foldable", "rising", "flexible"}
_SAME_PLACE_M = 0.05
_BEYOND_GAP_M = 3.0  # so that the cut is not taken for a gap in the drawing, by the planner or by the check


def debris_in(tags: Mapping[str, str]) -> str:
    return next((f"{key}={tags[key]}" for key in ("barrier", "natural") if tags.get(key) in _DEBRIS), "")


def described(tags: Mapping[str, str]) -> str:
    pairs = [f"{key}={tags[key]}" for key in ("barrier", "bollard", "locked", "access") if key in tags]
    return " ".join(pairs) or tags.get("name") or tr("point")


def obstacle_along(tags: Mapping[str, str]) -> str:
    """Of a line. A wall or a fence runs beside its road."""
    is_across = "barrier" in tags and tags["barrier"] not in _BESIDE and verdict_on_barrier(tags) is not Verdict.OPEN
    return described(tags) if is_across else ""


def verdict_on_barrier(tags: Mapping[str, str]) -> Verdict:
    barrier = tags.get("barrier", "").replace(" ", "_")
    if tags.get("locked") in YES:
        return Verdict.CLOSED
    access = next((tags[key] for key in ("emergency", "motor_vehicle", "access") if key in tags), "")
    if barrier in _NO_OBSTACLES or access in ("yes", "designated", "permissive"):
        return Verdict.OPEN
    if barrier in _GATES:
        return Verdict.DOUBTFUL if access in ("no", "private") and tags.get("locked") != "no" else Verdict.OPEN
    return Verdict.CLOSED if barrier in _FIXED and tags.get("bollard") not in _MOVABLE else Verdict.DOUBTFUL


class RoadCutter:
    def __init__(self, roads: Sequence[Feature], gap_m: float) -> None:
        self._roads = roads
        self._half_m = gap_m + _BEYOND_GAP_M
        self._index = ShapeIndex([road.shape for road in roads])
        self._cuts: dict[int, list[Point]] = defaultdict(list)

    def roads_at(self, point: Point, reach_m: float) -> list[int]:
        """The nearest, and any that meet it there."""
        gaps_m = {one: self._roads[one].shape.distance(point) for one in self._index.near(point.buffer(reach_m, 2))}
        furthest_m = min(min(gaps_m.values(), default=0.0) + _SAME_PLACE_M, reach_m)
        return [one for one, gap_m in gaps_m.items() if gap_m <= furthest_m]

    def cut(self, point: Point, roads: Sequence[int]) -> None:
        if any(self._roads[one].shape.length < self._half_m for one in roads):  # its neighbours would join over it
            near = self._index.near(point.buffer(self._half_m, 2))
            roads = [*roads, *(one for one in near if self._roads[one].shape.distance(point) < self._half_m)]
        for one in roads:
            self._cuts[one].append(point)

    def remains(self) -> list[Feature]:
        left = []
        for number, road in enumerate(self._roads):
            if number in self._cuts:
                lines = (piece for line in parts(road.shape, LINES) for piece in self._pieces(line, self._cuts[number]))
                left += [replace(road, shape=line) for line in lines]
            else:
                left.append(road)
        return left

    def _pieces(self, line: LineString, points: Sequence[Point]) -> list[LineString]:
        """They run as the line does. A loop may pass a point twice."""
        xy = coordinates(line)
        steps = np.diff(xy, axis=0)
        lengths_m = norm(steps)
        cuts_m = []
        for point in (coordinates(one)[0] for one in points):
            shares = np.clip(dot(point - xy[:-1], steps) / np.maximum(lengths_m**2, 1e-12), 0, 1)
            gaps_m = norm(xy[:-1] + steps * shares[:, None] - point)
            along_m = np.cumsum(lengths_m) - (1 - shares) * lengths_m
            cuts_m += along_m[gaps_m <= gaps_m.min() + _SAME_PLACE_M].tolist()
        cuts_m.sort()
        starts_m = [0.0, *(cut_m + self._half_m for cut_m in cuts_m)]
        ends_m = [*(cut_m - self._half_m for cut_m in cuts_m), line.length]
        return [substring(line, start, end) for start, end in zip(starts_m, ends_m) if end - start > _SAME_PLACE_M]
