"""The routing problem of a request, and the way back from its nodes to places and trajectories."""

from __future__ import annotations

import math
from collections.abc import Mapping
from typing import NamedTuple

import numpy as np

from ..model.plan import LONG_DAMAGE_WALK_M
from ..model.request import Incident, Request, Vehicle, VehicleType
from ..model.settings import Kind
from ..routing.problem import Battery, Orders, Problem, RoutedVehicle, Travel, Underway, ZoneTimes, rounds_of
from ..support.progress import Progress
from ..support.text import tr
from ..vehicles import battery
from ..vehicles.movers import Mover
from ..vehicles.steady import metres_per_minute
from .access import Access
from .charts import NO_HUB, Chart, TypeAtHub, draw_charts
from .resume import Resume
from .round_trips import longest_m, most_battery
from .shifts import pads_of
from .splitting import heaviest_kg, in_parts
from .starts import VehicleGroup, choose_starts
from .walks import StopWalks
from .ways import LegCosts, Matrices, WayFinder
from .ways_round import WaysRound

HOMING_SLACK = 0.0015  # of a battery: for so little, no drone is declared stranded


class _Sheet(NamedTuple):
    """A chart's costs for one mover, by node."""

    matrix: int  # index into Problem.metres
    costs: LegCosts
    floors: LegCosts | None
    is_estimated: np.ndarray | None


class Survey:
    """Visit i of `problem` is `incidents[i]`, and its vehicle j is `vehicles[j]`. Only those that can take part.

    `parted` is the request with its loads split. A split incident is as many visits as it has parts.
    """

    site_xy = np.empty((0, 2))  # of launch sites

    def __init__(
        self,
        request: Request,
        progress: Progress,
        resumes: Mapping[str, Resume] | None = None,
        whole: Request | None = None,
        now_min: float = 0.0,
    ) -> None:
        self.now_min = now_min
        self.request = request
        self.resumes = dict(resumes or {})
        self.walks = progress.wait_for(lambda: StopWalks(request.surroundings.damage))
        kinds = [kind for kind in Kind if any(vehicle.type.kind is kind for vehicle in request.vehicles)]
        self.access: dict[Kind, Access] = {}
        for step, kind in enumerate(kinds):
            progress.info(
                tr("Finding ways through the air…") if kind is Kind.UAV else tr("Finding ways on the ground…")
            )
            part = progress.part(0.6 * step / len(kinds), 0.6 * (step + 1) / len(kinds))
            self.access[kind] = Access(request, kind, self.resumes, self.walks, part, whole)
        hubs = ((v.type, hub) for v in request.vehicles for hub in self.access[v.type.kind].starts[v.base])
        self._split(heaviest_kg(request, self.access, hubs))
        starts = choose_starts(self.parted, self.access, progress)
        self.homes = {v.name: hub for v in request.vehicles if (hub := self._home(v, starts)) is not None}
        self.vehicles = self._able_vehicles()
        self._most_kg = heaviest_kg(request, self.access, map(self._type_at_hub, self.vehicles))
        self._split(self._most_kg)
        self._lay_out({}, progress.part(0.6, 1))

    def _split(self, most_kg: np.ndarray) -> None:
        self.parted = in_parts(self.request, most_kg)
        self.access = {kind: access.with_loads(self.parted) for kind, access in self.access.items()}

    def _lay_out(self, by_sortie: Mapping[TypeAtHub, np.ndarray], progress: Progress) -> None:
        request = self.parted
        kinds = list(self.access)
        self._charts = draw_charts(request, self.access, map(self._type_at_hub, self.vehicles), by_sortie)
        self.incidents: list[Incident] = [request.incidents[index] for index in self._charts.visits]

        self._ways: dict[Kind, WayFinder] = {}
        self._ways_round: WaysRound | None = None
        self._zones: dict[tuple[Chart, Mover], ZoneTimes | None] = {}
        self._pads = pads_of(request, self.vehicles)
        self._daylight_min = {base: request.daylight_at(base, self.now_min) for base in {v.base for v in self.vehicles}}
        self._damage_walk_m: dict[Kind, np.ndarray] = {}  # by spot
        self._sheets: dict[tuple[Chart, Mover], _Sheet] = {}
        self._legs: dict[tuple[Chart, Mover, int, int], np.ndarray] = {}  # drafts have most of them in common
        self._travels: dict[tuple[Chart, Mover, float], Travel] = {}
        self._matrices: dict[tuple[Chart, int], tuple[np.ndarray, np.ndarray]] = {}  # metres and their floors
        firsts = len(self.incidents) + np.cumsum([0, *(len(access.hubs) for access in self.access.values())])
        self._first_hub = dict(zip(kinds, firsts.tolist()))
        self._node_count = int(firsts[-1])
        self._node_count += NO_HUB in self.homes.values()  # a last node, from which no way leads
        for step, kind in enumerate(kinds):
            if self._charts.of(kind):
                self._connect(kind, progress.part(step / len(kinds), (step + 1) / len(kinds)))
        metres, floors = ([pair[side] for pair in self._matrices.values()] for side in (0, 1))
        self.problem = Problem(
            metres,
            [self._routed(vehicle) for vehicle in self.vehicles],
            np.array([incident.demand_kg for incident in self.incidents], float),
            np.array([incident.service_min for incident in self.incidents], float),
            np.array([incident.priority for incident in self.incidents], int),
            np.array([math.inf if one.deadline_min is None else one.deadline_min for one in self.incidents], float),
            request.settings.objective,
            None if all(a is b for a, b in zip(metres, floors)) else floors,
            np.array([incident.parts for incident in self.incidents], int),
            earliest_min=np.array([one.earliest_min or 0.0 for one in self.incidents], float),
        )

    @property
    def incident_of(self) -> np.ndarray:
        """For each visit, its index in the request."""
        return self._charts.visits

    def resume(self, vehicle: Vehicle) -> Resume:
        return self.resumes.get(vehicle.name, Resume())

    def mover(self, vehicle: Vehicle) -> Mover:
        return self.access[vehicle.type.kind].movers[vehicle.type]

    def damage_walk_m(self, vehicle: int, visit: int) -> float:
        chart = self._chart(self.vehicles[vehicle])
        return float(self._damage_walk_m[chart.kind][chart.spot[visit]])

    def leg(self, vehicle: int, start: int, end: int, way: int = 0) -> np.ndarray:
        """The vehicle's track between two nodes, from minute 0. A `way` above 0 leads round timed zones."""
        chart = self._chart(self.vehicles[vehicle])
        mover = self.mover(self.vehicles[vehicle])
        if way and self._ways_round:
            return self._ways_round.leg(way, mover, chart.place_of[start], chart.place_of[end])
        costs = self._sheets[chart, mover].costs
        key = (chart, mover, start, end)
        at_most = (costs.minutes if mover.heeds_road_speeds and costs.minutes is not None else costs.metres)[start, end]
        if key not in self._legs:
            self._legs[key] = self._ways[chart.kind].leg(mover, chart.place_of[start], chart.place_of[end], at_most)
        return self._legs[key].copy()

    def price_exactly(self, orders: Orders, progress: Progress) -> bool:
        """Replaces the estimates that some orders rely on, in `problem` itself. False if they had none."""
        had_any = False
        for index, visits in rounds_of(orders):
            chart = self._chart(self.vehicles[index])
            mover = self.mover(self.vehicles[index])
            _, (_, minutes, aloft_min), _, is_estimated = self._sheets[chart, mover]
            for pair in zip(visits, visits[1:]):
                if is_estimated is not None and minutes is not None and aloft_min is not None and is_estimated[pair]:
                    progress.check()
                    places = (chart.place_of[visit] for visit in pair)
                    minutes[pair], aloft_min[pair] = self._ways[chart.kind].flight(mover, *places)
                    is_estimated[pair] = False
                    had_any = True
        return had_any

    def battery_to_get_home(self, vehicle: Vehicle) -> float:
        """For a drone under way that has a way home; else 0."""
        access = self.access[vehicle.type.kind]
        spec = vehicle.type
        if spec.airframe is None or vehicle.name not in access.under_way or vehicle.name not in self.homes:
            return 0.0
        aloft_min = access.between_hubs[self.mover(vehicle)].aloft_min
        assert aloft_min is not None  # nosec B101
        empty, per_kg = battery.rates(spec.airframe, spec.payload_kg)
        way = access.under_way[vehicle.name][0], self.homes[vehicle.name]
        return float(aloft_min[way]) * (empty + per_kg * self.resume(vehicle).cargo_kg)

    def metres_to_get_home(self, vehicle: Vehicle) -> float:
        """For a vehicle under way that has a way home."""
        access = self.access[vehicle.type.kind]
        way = access.under_way[vehicle.name][0], self.homes[vehicle.name]
        return float(access.between_hubs[self.mover(vehicle)].metres[way])

    def _trips_left(self, vehicle: Vehicle) -> int:
        resume = self.resume(vehicle)
        most = vehicle.type.max_trips
        left = most - resume.trips_finished if most else sum(one.parts for one in self.parted.incidents) + 2
        return max(0 if self.mover(vehicle).stays_down else left, int(resume.pose is not None))

    def _chart(self, vehicle: Vehicle) -> Chart:
        return self._charts.types_at_hubs[self._type_at_hub(vehicle)][0]

    def _type_at_hub(self, vehicle: Vehicle) -> TypeAtHub:
        return vehicle.type, self.homes[vehicle.name]

    def _able_vehicles(self) -> list[Vehicle]:
        able = [vehicle for vehicle in self.request.vehicles if self._can_go(vehicle)]
        hosts = {"", *(vehicle.name for vehicle in able)}
        return [vehicle for vehicle in able if self.resume(vehicle).aboard in hosts]

    def _home(self, vehicle: Vehicle, starts: Mapping[VehicleGroup, int]) -> int | None:
        usual = starts.get((vehicle.type, vehicle.base))
        access = self.access[vehicle.type.kind]
        if not self.resume(vehicle).pose:
            return usual
        here, homes = access.under_way.get(vehicle.name, (0, []))
        reached = [hub for hub in homes if np.isfinite(access.between_hubs[self.mover(vehicle)].metres[here, hub])]
        return usual if usual in reached else next(iter(reached), None)

    def _battery_left(self, vehicle: Vehicle) -> float:
        airframe = vehicle.type.airframe
        return self.resume(vehicle).battery - (1 - battery.usable(airframe) if airframe else 0)

    def _can_go(self, vehicle: Vehicle) -> bool:
        if vehicle.name not in self.homes or self.resume(vehicle).stopped_for:
            return False
        if vehicle.name not in self.access[vehicle.type.kind].under_way:
            return self._trips_left(vehicle) > 0
        in_range = self.metres_to_get_home(vehicle) <= self.resume(vehicle).range_m
        return in_range and self.battery_to_get_home(vehicle) <= self._battery_left(vehicle) + HOMING_SLACK

    def _connect(self, kind: Kind, progress: Progress) -> None:
        access = self.access[kind]
        charts = self._charts.of(kind)
        used = np.setdiff1d([chart.spot for chart in charts], [-1]).astype(int)
        count = len(access.hubs)
        ways = self._ways[kind] = access.ways(access.spots.where(used), progress.part(0, 0))
        for chart in charts:
            visits = np.flatnonzero(chart.spot >= 0)
            chart.place_of = {self._first_hub[kind] + hub: hub for hub in range(count)}
            chart.place_of.update(zip(visits.tolist(), (count + np.searchsorted(used, chart.spot[visits])).tolist()))
        in_damage_m = self._damage_walk_m[kind] = np.zeros(len(access.walk_m) + 1)  # the last is for "no spot"
        for spot in used:
            progress.check()
            point = np.array(self.request.incidents[access.incident_of[spot]].position)
            in_damage_m[spot] = self.walks.in_damage_m(point, access.spots.xy[[spot]])[0]
        users = dict.fromkeys((self._chart(v), self.mover(v)) for v in self.vehicles if v.type.kind is kind)
        matrices = ways.between(list(dict.fromkeys(mover for _, mover in users)), progress)
        self._sheets.update({(chart, mover): self._sheet(chart, matrices[mover]) for chart, mover in users})
        if kind is Kind.UAV and self.request.surroundings.timed_zones:
            around = WaysRound(self.request, access, access.spots.where(used), matrices, self.now_min, progress)
            self._zones = {user: around.for_routing(*user, self._sheets[user].costs) for user in users}
            self._ways_round = around

    def _sheet(self, chart: Chart, found: Matrices) -> _Sheet:
        def by_node(matrix: np.ndarray | None, elsewhere: float = np.inf) -> np.ndarray | None:
            return None if matrix is None else chart.by_node(matrix, self._node_count, elsewhere)

        key = chart, id(found.costs.metres)
        if key not in self._matrices:
            metres = chart.by_node(found.costs.metres, self._node_count)
            is_exact = found.floors is None or found.floors.metres is found.costs.metres
            self._matrices[key] = metres, metres if is_exact else by_node(found.floors and found.floors.metres)
        metres, floor_metres = self._matrices[key]
        costs = LegCosts(metres, *map(by_node, found.costs[1:]))
        floors = found.floors and LegCosts(floor_metres, *map(by_node, found.floors[1:]))
        return _Sheet(list(self._matrices).index(key), costs, floors, by_node(found.is_estimated, False))

    def _travel(self, chart: Chart, mover: Mover, spec: VehicleType) -> Travel | None:
        """None where minutes are simply metres at one speed, and the same both ways."""
        if mover.is_steady and not self.access[spec.kind].space.is_directed:
            return None
        key = (chart, mover, spec.payload_kg)
        (_, costs, floors, _) = self._sheets[chart, mover]

        def minutes(own: LegCosts) -> np.ndarray:
            return own.metres / mover.top_metres_per_min if own.minutes is None else own.minutes

        if key not in self._travels:
            cells = (
                None
                if spec.airframe is None
                else Battery(
                    costs.aloft_min,
                    *battery.rates(spec.airframe, spec.payload_kg),
                    spec.airframe.drop_m > 0,
                    most_battery(spec),
                    spec.airframe.battery_wh,
                    floors and floors.aloft_min,
                )
            )
            self._travels[key] = Travel(minutes(costs), cells, floors and minutes(floors))
        return self._travels[key]

    def _routed(self, vehicle: Vehicle) -> RoutedVehicle:
        spec = vehicle.type
        access = self.access[vehicle.type.kind]
        first_hub = self._first_hub[vehicle.type.kind]
        chart, allowed = self._charts.types_at_hubs[spec, self.homes[vehicle.name]]
        allowed = allowed & self.request.accepting([vehicle])[self._charts.visits]
        resume = self.resume(vehicle)
        mover = self.mover(vehicle)
        underway = None
        is_drone = spec.kind is Kind.UAV
        if vehicle.name in access.under_way:
            left = max(self._battery_left(vehicle), self.battery_to_get_home(vehicle) + 1e-9)
            range_m = self.metres_to_get_home(vehicle) + 0.01 if resume.is_recalled else resume.range_m
            underway = Underway(first_hub + access.under_way[vehicle.name][0], range_m, resume.cargo_kg, left)
        return RoutedVehicle(
            self._sheets[chart, mover].matrix,
            self._node_count - 1 if self.homes[vehicle.name] == NO_HUB else first_hub + self.homes[vehicle.name],
            metres_per_minute(spec.speed_kmh),
            longest_m(spec),
            spec.payload_kg,
            self._trips_left(vehicle),
            spec.reload_min,
            spec.wh_per_km,
            allowed,
            resume.ready_min if underway else max(resume.ready_min, spec.from_min),
            underway,
            allowed & (self._damage_walk_m[spec.kind][chart.spot] > LONG_DAMAGE_WALK_M),
            self._travel(chart, mover, spec),
            until_min=spec.until_min,
            daylight_min=(self._daylight_min[vehicle.base] or (0.0, 0.0)) if is_drone else (0.0, math.inf),
            walk_min=self.request.settings.walk_min(spec.kind, np.append(access.walk_m, 0.0)[chart.spot]),
            pad=self._pads.get(vehicle.base) if is_drone else None,
            zones=self._zones.get((chart, mover)),
        )
