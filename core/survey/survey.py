"""The routing problem of a request, and the way back from its nodes to places and paths."""

from __future__ import annotations

import math
from collections.abc import Mapping
from dataclasses import dataclass, field, replace

import numpy as np

from ..model.plan import LONG_DAMAGE_WALK_M
from ..model.request import Base, Incident, Request, Vehicle, VehicleType
from ..model.settings import Kind
from ..paths.network import Network, joined
from ..routing.problem import Problem, RoutedVehicle, Underway
from ..support.progress import Progress
from ..support.text import tr
from ..vehicles.steady import metres_per_minute, steady_leg
from .access import LEAST_GAIN_MIN, RANGE_RESERVE_M, Access, Resume
from .starts import choose_starts, servable
from .walks import Walks

_MOST_MATRIX_CELLS = 8e7
_LEAST_GAINS_MIN = (LEAST_GAIN_MIN, 0.5, 2.0, 10.0, 1e6)  # each is tried when the one before makes too many matrices


@dataclass
class _Chart:
    """One matrix. Vehicles of a kind share it wherever they stop at the same spots."""

    kind: Kind
    spot: np.ndarray  # by task, in the kind's Access; -1 for none
    place_of: dict[int, int] = field(default_factory=dict)  # in the kind's network, by node


class Survey:
    """Task i of `problem` is `incidents[i]`, and its vehicle j is `vehicles[j]`. What cannot take part is left out."""

    def __init__(self, request: Request, progress: Progress, resumes: Mapping[str, Resume] | None = None) -> None:
        self.request, self.resumes = request, dict(resumes or {})
        self.walks = progress.wait_for(lambda: Walks(request.surroundings.damage))
        kinds = [kind for kind in Kind if any(vehicle.type.kind is kind for vehicle in request.vehicles)]
        self.access: dict[Kind, Access] = {}
        for step, kind in enumerate(kinds):
            progress.info(
                tr("Finding ways through the air…") if kind is Kind.UAV else tr("Finding ways on the ground…")
            )
            part = progress.part(0.6 * step / len(kinds), 0.6 * (step + 1) / len(kinds))
            self.access[kind] = Access(request, kind, self.resumes, self.walks, part)
        starts = choose_starts(request, self.access, progress)
        self.homes = {v.name: hub for v in request.vehicles if (hub := self._home(v, starts)) is not None}
        self.vehicles = [vehicle for vehicle in request.vehicles if self._can_go(vehicle)]
        for least_gain_min in _LEAST_GAINS_MIN:
            self._draw_charts(least_gain_min)
            if len(self._charts) * len(self.incidents) ** 2 <= _MOST_MATRIX_CELLS or len(self._charts) <= len(kinds):
                break

        self._networks: dict[Kind, Network] = {}
        self._damage_walk_m: dict[Kind, np.ndarray] = {}  # by spot
        self._first_hub: dict[Kind, int] = {}
        node_count = len(self.incidents) + sum(len(access.hubs) for access in self.access.values())
        metres: list[np.ndarray] = []
        floors: list[np.ndarray] = []
        for step, kind in enumerate(kinds):
            self._first_hub[kind] = len(self.incidents) + sum(len(self.access[other].hubs) for other in kinds[:step])
            if charts := [chart for chart in self._charts if chart.kind is kind]:
                part = progress.part(0.6 + 0.4 * step / len(kinds), 0.6 + 0.4 * (step + 1) / len(kinds))
                self._connect(kind, charts, part.part(0, 0.1))
                between, floor = self._networks[kind].metres_between(len(self.access[kind].hubs), part.part(0.1, 1))
                for chart in charts:
                    metres.append(_by_node(between, chart, node_count))
                    floors.append(metres[-1] if floor is None else _by_node(floor, chart, node_count))
        self.problem = Problem(
            metres,
            [self._routed(vehicle) for vehicle in self.vehicles],
            np.array([incident.demand_kg for incident in self.incidents], float),
            np.array([incident.service_min for incident in self.incidents], float),
            np.array([incident.priority for incident in self.incidents], int),
            np.array([math.inf if one.deadline_min is None else one.deadline_min for one in self.incidents], float),
            request.settings.objective,
            None if all(a is b for a, b in zip(metres, floors)) else floors,
        )

    def damage_walk_m(self, vehicle: int, task: int) -> float:
        chart = self._charts[self.problem.vehicles[vehicle].matrix]
        return float(self._damage_walk_m[chart.kind][chart.spot[task]])

    def resume(self, vehicle: Vehicle) -> Resume:
        return self.resumes.get(vehicle.name, Resume())

    def position(self, matrix: int, node: int) -> np.ndarray:
        chart = self._charts[matrix]
        return self._networks[chart.kind].places[chart.place_of[node]]

    def leg(self, vehicle: int, start: int, end: int) -> np.ndarray:
        """The vehicle's track between two nodes, from minute 0."""
        routed, own = self.problem.vehicles[vehicle], self.vehicles[vehicle]
        path = self.path(routed.matrix, start, end)
        if routed.underway and start == routed.underway.node:
            path = np.vstack([self.resume(own).position, path])
        return steady_leg(path, own.type.speed_kmh)

    def path(self, matrix: int, start: int, end: int) -> np.ndarray:
        """The exact path between two nodes. It is no longer than the matrix says."""
        if start < self.problem.size <= end:
            return self.path(matrix, end, start)[::-1]
        chart, at_most_m = self._charts[matrix], self.problem.metres[matrix][start, end]
        from_hub = start >= self.problem.size
        return self._networks[chart.kind].path(chart.place_of[start], chart.place_of[end], at_most_m, from_hub)

    def trips_left(self, vehicle: Vehicle) -> int:
        resume, most = self.resume(vehicle), vehicle.type.max_trips
        left = most - resume.trips_finished if most else len(self.request.incidents) + 2
        return max(left, int(resume.position is not None))

    def _home(self, vehicle: Vehicle, starts: Mapping[tuple[VehicleType, Base], int]) -> int | None:
        if not self.resume(vehicle).position:
            return starts.get((vehicle.type, vehicle.base))
        return self.access[vehicle.type.kind].under_way.get(vehicle.name, (None, None))[1]

    def _under_way(self, vehicle: Vehicle) -> Resume:
        """The vehicle's state once it has made the small step from where it is to its place in the network."""
        resume, access = self.resume(vehicle), self.access[vehicle.type.kind]
        step_m = math.dist(resume.position or (), access.hubs[access.under_way[vehicle.name][0]].xy[0])
        ready_min = resume.ready_min + step_m / metres_per_minute(vehicle.type.speed_kmh)
        return replace(resume, ready_min=ready_min, range_m=resume.range_m - step_m)

    def _can_go(self, vehicle: Vehicle) -> bool:
        access = self.access[vehicle.type.kind]
        if vehicle.name in access.under_way:
            return access.between_hubs_m[access.under_way[vehicle.name]] <= self._under_way(vehicle).range_m
        return vehicle.name in self.homes and self.trips_left(vehicle) > 0

    def _draw_charts(self, least_gain_min: float) -> None:
        """Settles the tasks, where each vehicle stops for them, and which vehicles can share a matrix."""
        spots: dict[tuple[VehicleType, int], np.ndarray] = {}
        for spec, hub in dict.fromkeys((vehicle.type, self.homes[vehicle.name]) for vehicle in self.vehicles):
            service = self.access[spec.kind].service(hub, spec, least_gain_min)
            spots[spec, hub] = np.where(servable(self.request, spec, service), service.spot, -1)
        tasks = np.flatnonzero(sum((own >= 0 for own in spots.values()), np.zeros(len(self.request.incidents))))
        self.incidents: list[Incident] = [self.request.incidents[index] for index in tasks]
        self._charts: list[_Chart] = []
        self._seats: dict[tuple[VehicleType, int], tuple[int, np.ndarray]] = {}  # a matrix, and the tasks allowed
        for spec, hub in sorted(spots, key=lambda key: key[0].kind.value):
            own = spots[spec, hub][tasks]
            agree = (c.kind is spec.kind and ((c.spot == own) | (c.spot < 0) | (own < 0)).all() for c in self._charts)
            matrix = next((index for index, fits in enumerate(agree) if fits), len(self._charts))
            if matrix == len(self._charts):
                self._charts.append(_Chart(spec.kind, own))
            self._charts[matrix].spot = np.maximum(self._charts[matrix].spot, own)
            self._seats[spec, hub] = matrix, own >= 0

    def _connect(self, kind: Kind, charts: list[_Chart], progress: Progress) -> None:
        access = self.access[kind]
        used, count = np.setdiff1d([chart.spot for chart in charts], [-1]).astype(int), len(access.hubs)
        self._networks[kind] = access.space.network(joined([*access.hubs, access.spots.where(used)]), progress)
        for chart in charts:
            tasks = np.flatnonzero(chart.spot >= 0)
            chart.place_of = {self._first_hub[kind] + hub: hub for hub in range(count)}
            chart.place_of.update(zip(tasks.tolist(), (count + np.searchsorted(used, chart.spot[tasks])).tolist()))
        in_damage_m = self._damage_walk_m[kind] = np.zeros(len(access.walk_m) + 1)  # the last is for "no spot"
        for spot in used:
            progress.check()
            point = np.array(self.request.incidents[access.incident_of[spot]].position)
            in_damage_m[spot] = self.walks.in_damage_m(point, access.spots.xy[[spot]])[0]

    def _routed(self, vehicle: Vehicle) -> RoutedVehicle:
        spec, access, first_hub = vehicle.type, self.access[vehicle.type.kind], self._first_hub[vehicle.type.kind]
        matrix, allowed = self._seats[spec, self.homes[vehicle.name]]
        resume, underway = self.resume(vehicle), None
        if vehicle.name in access.under_way:
            resume = self._under_way(vehicle)
            underway = Underway(first_hub + access.under_way[vehicle.name][0], resume.range_m, resume.cargo_kg)
        return RoutedVehicle(
            matrix,
            first_hub + self.homes[vehicle.name],
            metres_per_minute(spec.speed_kmh),
            spec.range_km * 1000 - RANGE_RESERVE_M,
            spec.payload_kg,
            self.trips_left(vehicle),
            spec.reload_min,
            spec.wh_per_km,
            allowed,
            resume.ready_min,
            underway,
            allowed & (self._damage_walk_m[spec.kind][self._charts[matrix].spot] > LONG_DAMAGE_WALK_M),
        )


def _by_node(by_place: np.ndarray, chart: _Chart, node_count: int) -> np.ndarray:
    nodes, places = list(chart.place_of), list(chart.place_of.values())
    matrix = np.full((node_count, node_count), np.inf)
    matrix[np.ix_(nodes, nodes)] = by_place[np.ix_(places, places)]
    np.fill_diagonal(matrix, 0)
    return matrix
