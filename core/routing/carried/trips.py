"""Runs with their figures worked out, apart from the time of day. They never change, so plans share them."""

from __future__ import annotations

from collections.abc import Sequence

from .prices import Prices
from .runs import Halt, Run, Step
from .tables import FAR, Kind, Limits, Tables

KEPT_PATHS = 50_000


class Path:
    """One vehicle's way through some nodes, with no time spent at halts."""

    def __init__(
        self, tables: Tables, kind: Kind, limits: Limits, nodes: tuple[int, ...], visits: Sequence[int]
    ) -> None:
        """`visits` has -1 for a halt."""
        metres_rows, minutes_rows = kind.metres.rows, kind.minutes.rows
        self.kind, self.nodes, self.visits = kind, nodes, visits
        self.legs: list[tuple[int, int, float, float]] = []
        self.reached_min: list[float] = []
        metres = minute = load_kg = weight = weighted_min = 0.0
        long_walks, self.fits, self.leave_by_min = 0, True, FAR
        for tail, head, visit in zip(nodes, nodes[1:], (*visits, -1)):
            leg_m, leg_min = metres_rows[tail][head], minutes_rows[tail][head]
            self.legs.append((tail, head, leg_m, leg_min))
            metres, minute = metres + leg_m, minute + leg_min
            self.reached_min.append(minute)
            if visit >= 0:
                weight += tables.weight[visit]
                weighted_min += tables.weight[visit] * minute
                self.leave_by_min = min(self.leave_by_min, tables.deadline_min[visit] - minute)
                minute += tables.service_min[visit]
                load_kg += tables.demand_kg[visit]
                long_walks += kind.long_walks[visit]
                self.fits &= kind.allowed[visit]
        self.metres, self.minutes, self.load_kg, self.long_walks = metres, minute, load_kg, long_walks
        self.weight, self.weighted_min = weight, weighted_min
        charge = self._charge(tables, limits) if kind.battery else 0.0
        self.energy_wh = charge * kind.battery.wh if kind.battery else metres * kind.wh_per_m
        self.room_m, self.room_kg = limits.range_m - metres, limits.payload_kg - load_kg
        self.room_charge = limits.charge - charge
        self.fits = not visits or (self.fits and min(self.room_m, self.room_kg, self.room_charge) >= 0)

    def _charge(self, tables: Tables, limits: Limits) -> float:
        kind, clock_min, carried_kg_min = self.kind, 0.0, 0.0
        for (tail, head, _, _), visit in zip(self.legs, (*self.visits, -1)):
            clock_min += kind.aloft.rows[tail][head]
            if visit >= 0:
                clock_min += kind.hover_min[visit]
                carried_kg_min += tables.demand_kg[visit] * clock_min
        if self.nodes[0] != self.nodes[-1]:  # cargo that a trip under way no longer needs stays on board
            carried_kg_min += (limits.payload_kg - self.load_kg) * clock_min
        return kind.battery.used(clock_min, carried_kg_min) if kind.battery else 0.0


Flight = tuple[int, int, int, Path]  # the halt's place among the steps, the sortie's in the halt, the drone, its path


class Timing:
    """In minutes from the trip's start. `loaded_min` has the riders that cannot take off at once."""

    def __init__(self, tables: Tables, own: Path, flights: list[Flight], loaded_min: dict[int, float]) -> None:
        self.first_launch_min: dict[int, float] = {}
        self.loaded_min = loaded_min
        self.launch_min: list[float] = []
        self.stays_min: dict[int, float] = {}
        self.reached_min, self.weighted_min, self.leave_by_min = own.reached_min, own.weighted_min, own.leave_by_min
        if flights:
            self._halt(tables, own, flights)
        self.minutes = self.reached_min[-1]

    def _halt(self, tables: Tables, own: Path, flights: list[Flight]) -> None:
        loaded_min, stays_min = self.loaded_min, self.stays_min
        self.reached_min, self.weighted_min, self.leave_by_min = [], 0.0, FAR
        waited_min, flown, count = 0.0, 0, len(flights)
        for place, (visit, minute) in enumerate(zip((*own.visits, -1), own.reached_min)):
            minute += waited_min
            self.reached_min.append(minute)
            if visit >= 0:
                self.weighted_min += tables.weight[visit] * minute
                self.leave_by_min = min(self.leave_by_min, tables.deadline_min[visit] - minute)
            while flown < count and flights[flown][0] == place:
                _, _, drone, path = flights[flown]
                launch_min = max(minute, loaded_min.get(drone, 0.0))
                self.launch_min.append(launch_min)
                self.first_launch_min.setdefault(drone, launch_min)
                self.weighted_min += path.weighted_min + path.weight * launch_min
                self.leave_by_min = min(self.leave_by_min, path.leave_by_min - launch_min)
                loaded_min[drone] = launch_min + path.minutes + path.kind.reload_min
                stays_min[place] = max(stays_min.get(place, 0.0), launch_min + path.minutes - minute)
                flown += 1
            waited_min += stays_min.get(place, 0.0)


class Trip:
    def __init__(self, maker: TripMaker, run: Run, is_begun: bool, own: Path, flights: list[Flight]) -> None:
        tables, prices = maker.tables, maker.prices
        self.run, self.vehicle, self.is_begun, self.own, self.flights = run, run.vehicle, is_begun, own, flights
        self.timing = Timing(tables, own, flights, {})
        self.visits = [visit for visit in own.visits if visit >= 0]
        owners = tables.owners
        self.moves = sum(owners[visit] not in (-1, run.vehicle) for visit in self.visits) if owners else 0
        self.metres, self.energy_wh, self.long_walks, self.weight = (
            own.metres,
            own.energy_wh,
            own.long_walks,
            own.weight,
        )
        self.room_kg, busy_min = own.room_kg, self.timing.minutes
        for _, _, drone, path in flights:
            self.visits += path.visits
            self.moves += sum(owners[visit] not in (-1, drone) for visit in path.visits) if owners else 0
            self.metres += path.metres
            self.energy_wh += path.energy_wh
            self.long_walks += path.long_walks
            self.weight += path.weight
            self.room_kg -= path.load_kg
            busy_min += path.minutes
        self.riders = tables.aboard[run.vehicle] if is_begun else list(self.timing.first_launch_min)
        self.crew = [run.vehicle, *self.riders]
        self.outlay = prices.per_min * busy_min + prices.per_m * self.metres + prices.per_wh * self.energy_wh
        self.outlay += prices.per_long_walk * self.long_walks + prices.per_move * self.moves


class TripMaker:
    def __init__(self, tables: Tables, prices: Prices) -> None:
        self.tables, self.prices = tables, prices
        self._paths: dict[tuple, Path] = {}

    def path(self, kind: Kind, limits: Limits, nodes: tuple[int, ...], visits: tuple[int, ...]) -> Path:
        key = kind, limits is kind.first, nodes, visits
        path = self._paths.get(key)
        if path is None:
            if len(self._paths) > KEPT_PATHS:
                self._paths.clear()
            path = self._paths[key] = Path(self.tables, kind, limits, nodes, visits)
        return path

    def sortie(self, drone: int, site: int, visits: tuple[int, ...]) -> Path:
        kind = self.tables.kinds[drone]
        node = kind.site_nodes[site]
        return self.path(kind, kind.usual, (node, *visits, node), visits)

    def trip(self, vehicle: int, steps: tuple[Step, ...], is_begun: bool = False) -> Trip | None:
        """None if it breaks a limit of range, load or battery. Seats and counts of trips are the caller's to keep."""
        kind = self.tables.kinds[vehicle]
        limits = kind.first if is_begun else kind.usual
        nodes, visits, flights = [limits.start], [], []
        for place, step in enumerate(steps):
            if not isinstance(step, Halt):
                nodes.append(step)
                visits.append(step)
                continue
            nodes.append(kind.site_nodes[step.site])
            visits.append(-1)
            for turn, (drone, served) in enumerate(step.sorties):
                path = self.sortie(drone, step.site, served)
                if not path.fits:
                    return None
                flights.append((place, turn, drone, path))
        own = self.path(kind, limits, (*nodes, kind.home), tuple(visits))
        if not own.fits:
            return None
        trip = Trip(self, Run(vehicle, steps), is_begun, own, flights)
        return trip if trip.room_kg >= 0 or not steps else None
