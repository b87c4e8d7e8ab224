"""The routing problem of a mission, and the way back from its nodes to places and paths."""

from __future__ import annotations

import math
from collections.abc import Mapping
from dataclasses import dataclass, field, replace

import numpy as np

from ..model.mission import Incident, Mission, Vehicle
from ..model.plan import metres_per_minute
from ..model.settings import Kind
from ..paths.network import Network, joined
from ..progress import Progress
from ..routing.problem import LOAD_SLACK_KG, Carrier, Problem, Underway
from ..text import tr
from .access import RANGE_RESERVE_M, Access, Resume


@dataclass
class _Chart:
    """One matrix: the place in the kind's network of each node that it covers."""

    kind: Kind
    pieces: list[int] = field(default_factory=list)
    place_of: dict[int, int] = field(default_factory=dict)


class Survey:
    """Task i of `problem` is `incidents[i]`, and carrier j is `vehicles[j]`. Both leave out what cannot take part."""

    def __init__(self, mission: Mission, progress: Progress, resumes: Mapping[str, Resume] | None = None) -> None:
        self.mission, self.resumes = mission, dict(resumes or {})
        kinds = [kind for kind in Kind if any(vehicle.type.kind is kind for vehicle in mission.vehicles)]
        self.access: dict[Kind, Access] = {}
        for step, kind in enumerate(kinds):
            progress.info(
                tr("Finding ways through the air…") if kind is Kind.UAV else tr("Finding ways on the ground…")
            )
            part = progress.part(0.6 * step / len(kinds), 0.6 * (step + 1) / len(kinds))
            self.access[kind] = Access(mission, kind, self.resumes, part)
        self.vehicles = [vehicle for vehicle in mission.vehicles if self._can_go(vehicle)]
        servable = {kind: np.zeros(len(mission.incidents), bool) for kind in kinds}
        for vehicle in self.vehicles:
            servable[vehicle.type.kind] |= self._could_serve(vehicle)
        chosen = [index for index in range(len(mission.incidents)) if any(mask[index] for mask in servable.values())]
        self.incidents: list[Incident] = [mission.incidents[index] for index in chosen]

        self._networks: dict[Kind, Network] = {}
        self._charts: list[_Chart] = []
        self._first_hub: dict[Kind, int] = {}
        node_count = len(chosen) + sum(len(access.hubs) for access in self.access.values())
        metres: list[np.ndarray] = []
        floors: list[np.ndarray] = []
        for step, kind in enumerate(kinds):
            self._first_hub[kind] = len(chosen) + sum(len(self.access[other].hubs) for other in kinds[:step])
            if self.access[kind].hubs:
                part = progress.part(0.6 + 0.4 * step / len(kinds), 0.6 + 0.4 * (step + 1) / len(kinds))
                task_of = {index: task for task, index in enumerate(chosen) if servable[kind][index]}
                charts = self._chart(kind, task_of, part.part(0, 0.1))
                between, floor = self._networks[kind].metres_between(len(self.access[kind].hubs), part.part(0.1, 1))
                for chart in charts:
                    metres.append(_by_node(between, chart, node_count))
                    floors.append(metres[-1] if floor is None else _by_node(floor, chart, node_count))
        self.problem = Problem(
            metres,
            [self._carrier(vehicle, metres) for vehicle in self.vehicles],
            np.array([incident.demand_kg for incident in self.incidents], float),
            np.array([incident.service_min for incident in self.incidents], float),
            np.array([incident.priority for incident in self.incidents], int),
            np.array([math.inf if one.deadline_min is None else one.deadline_min for one in self.incidents], float),
            mission.settings.objective,
            None if all(a is b for a, b in zip(metres, floors)) else floors,
        )

    def resume(self, vehicle: Vehicle) -> Resume:
        return self.resumes.get(vehicle.name, Resume())

    def position(self, matrix: int, node: int) -> np.ndarray:
        chart = self._charts[matrix]
        return self._networks[chart.kind].places[chart.place_of[node]]

    def leg(self, matrix: int, start: int, end: int) -> np.ndarray:
        """The exact path between two nodes. It is no longer than the matrix says."""
        if start < self.problem.size <= end:
            return self.leg(matrix, end, start)[::-1]
        chart, at_most_m = self._charts[matrix], self.problem.metres[matrix][start, end]
        from_hub = start >= self.problem.size
        return self._networks[chart.kind].path(chart.place_of[start], chart.place_of[end], at_most_m, from_hub)

    def trips_left(self, vehicle: Vehicle) -> int:
        resume, most = self.resume(vehicle), vehicle.type.max_trips
        left = most - resume.trips_finished if most else len(self.mission.incidents) + 2
        return max(left, int(resume.position is not None))

    def _under_way(self, vehicle: Vehicle) -> Resume:
        """The vehicle's state once it has made the small step from where it is to its place in the network."""
        resume, access = self.resume(vehicle), self.access[vehicle.type.kind]
        step_m = math.dist(resume.position or (), access.hubs[access.positions[vehicle.name]].xy[0])
        ready_min = resume.ready_min + step_m / metres_per_minute(vehicle.type.speed_kmh)
        return replace(resume, ready_min=ready_min, range_m=resume.range_m - step_m)

    def _can_go(self, vehicle: Vehicle) -> bool:
        access = self.access[vehicle.type.kind]
        if vehicle.name in access.positions:
            home_m = access.between_hubs_m[access.positions[vehicle.name], access.homes[vehicle.name]]
            return home_m <= self._under_way(vehicle).range_m
        return vehicle.name in access.homes and self.trips_left(vehicle) > 0

    def _could_serve(self, vehicle: Vehicle) -> np.ndarray:
        access = self.access[vehicle.type.kind]
        demand_kg = np.array([incident.demand_kg for incident in self.mission.incidents])
        from_home_m = access.hub_metres[access.homes[vehicle.name]]
        in_range = 2 * from_home_m <= vehicle.type.range_km * 1000 - RANGE_RESERVE_M
        return in_range & (demand_kg <= vehicle.type.payload_kg + LOAD_SLACK_KG)

    def _chart(self, kind: Kind, task_of: Mapping[int, int], progress: Progress) -> list[_Chart]:
        """Builds the kind's network. Pieces of ground that have no incident in common share a matrix."""
        access = self.access[kind]
        stops = [(piece, incident) for piece, incident in access.stops if incident in task_of]
        places = joined([*access.hubs, *(access.stops[key] for key in stops)])
        self._networks[kind] = access.space.network(places, progress)
        nodes = [self._first_hub[kind] + hub for hub in range(len(access.hubs))] + [task_of[i] for _, i in stops]
        charts: list[_Chart] = []
        for piece in np.unique(places.piece).tolist():
            own = {nodes[place]: place for place in np.flatnonzero(places.piece == piece).tolist()}
            chart = next((chart for chart in charts if chart.place_of.keys().isdisjoint(own)), None)
            if chart is None:
                charts.append(chart := _Chart(kind))
            chart.pieces.append(piece)
            chart.place_of.update(own)
        self._charts += charts
        return charts

    def _carrier(self, vehicle: Vehicle, metres: list[np.ndarray]) -> Carrier:
        spec, access = vehicle.type, self.access[vehicle.type.kind]
        piece, first_hub = access.piece_of(vehicle), self._first_hub[spec.kind]
        matrix = next(i for i, chart in enumerate(self._charts) if chart.kind is spec.kind and piece in chart.pieces)
        home, resume, underway = first_hub + access.homes[vehicle.name], self.resume(vehicle), None
        if vehicle.name in access.positions:
            resume = self._under_way(vehicle)
            underway = Underway(first_hub + access.positions[vehicle.name], resume.range_m, resume.cargo_kg)
        return Carrier(
            matrix,
            home,
            metres_per_minute(spec.speed_kmh),
            spec.range_km * 1000 - RANGE_RESERVE_M,
            spec.payload_kg,
            self.trips_left(vehicle),
            spec.reload_min,
            spec.wh_per_km,
            np.isfinite(metres[matrix][home, : len(self.incidents)]),
            resume.ready_min,
            underway,
        )


def _by_node(by_place: np.ndarray, chart: _Chart, node_count: int) -> np.ndarray:
    nodes, places = list(chart.place_of), list(chart.place_of.values())
    matrix = np.full((node_count, node_count), np.inf)
    matrix[np.ix_(nodes, nodes)] = by_place[np.ix_(places, places)]
    np.fill_diagonal(matrix, 0)
    return matrix
