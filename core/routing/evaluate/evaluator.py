"""A problem, made ready to be asked about: its units and teams, its trips, and which visits are worth trying."""

from __future__ import annotations

import math
from functools import cached_property, lru_cache
from typing import TYPE_CHECKING

import numpy as np

from ...support.arrays import components
from ..problem import Halt, Problem, Steps, like_vehicles
from .carrier_trip import CarrierTrip
from .tables import Table
from .trip import RoutedTrip
from .units import Team, Unit, UnitType

if TYPE_CHECKING:
    from .sites import SiteScreen

_NEIGHBOURS = 100
_MOST_VISITS_BOOKED = 50  # with more, booking every take-off and landing would slow the search too much
_REMEMBERED_SORTIES = 50_000


class Evaluator:
    def __init__(self, problem: Problem) -> None:
        self.problem = problem
        self.size = problem.size
        self.types: list[UnitType] = []
        made: dict[int, Table] = {}
        by_vehicle: dict[int, Unit] = {}
        for group in like_vehicles(problem, but_for=("ready_min", "underway", "max_trips")):
            unit_type = UnitType(problem, problem.vehicles[group[0]], made)
            unit_type.units = [Unit(problem, vehicle, unit_type) for vehicle in group]
            by_vehicle.update(zip(group, unit_type.units))
            self.types.append(unit_type)
        self.units = [by_vehicle[vehicle] for vehicle in range(len(problem.vehicles))]
        self.teams = self._teams()
        self.has_few_trips = any(unit.max_trips <= self.size for unit in self.units)
        self.sortie = lru_cache(_REMEMBERED_SORTIES)(self._sortie)
        # One urgent visit outweighs all the less urgent together.
        classes = sorted(set(problem.priority.tolist()), reverse=True)
        self.urgency: list[int] = [(self.size + 1) ** classes.index(p) for p in problem.priority.tolist()]
        self.bulk_kg: list[float] = problem.demand_kg.tolist()
        self.due_min: list[float] = problem.deadline_min.tolist()
        self.priority: list[int] = problem.priority.tolist()
        self.total_weight = float(problem.weight.sum())
        self.split_loads = [visits for visits in problem.loads if len(visits) > 1] if problem.has_parts else []

    def _teams(self) -> list[Team]:
        links = []
        carriers = self.problem.carriers
        for drone in self.units if carriers else ():
            assert carriers  # nosec B101
            for host in (self.units[vehicle] for vehicle in carriers.hosts[drone.vehicle]):
                host.guests += [drone] if host.places else []
                links.append((drone.vehicle, host.vehicle))
            if drone.vehicle in carriers.aboard:
                self.units[carriers.aboard[drone.vehicle]].aboard.append(drone)
                links.append((drone.vehicle, carriers.aboard[drone.vehicle]))
        for pad in dict.fromkeys(unit.pad for unit in self.units if unit.pad):
            drones = [unit for unit in self.units if unit.pad is pad]
            if pad.pilots or carriers or self.size <= _MOST_VISITS_BOOKED:
                links += [(drones[0].vehicle, drone.vehicle) for drone in drones]
            else:
                _share_out(pad.gap_min, drones)
        labels = components(len(self.units), *np.array(links, int).reshape(-1, 2).T).tolist() if self.units else []
        members: dict[int, list[Unit]] = {}
        for label, unit in zip(labels, self.units):
            members.setdefault(label, []).append(unit)
        return [Team(number, units) for number, units in enumerate(members.values())]

    def trip(self, unit: Unit, steps: Steps, is_begun: bool = False) -> RoutedTrip | None:
        """None if it breaks a limit at any time of day."""
        limits = unit.first_limits if is_begun else unit.type.limits
        if unit.site_nodes and ((is_begun and unit.aboard) or Halt in map(type, steps)):
            halts = [(place, step) for place, step in enumerate(steps) if isinstance(step, Halt)]
            sorties = [(place, self.sortie(halt.site, *one)) for place, halt in halts for one in halt.sorties]
            trip: RoutedTrip = CarrierTrip(unit, limits, steps, sorties)
        else:
            trip = RoutedTrip(unit, limits, steps)  # type: ignore[arg-type]
        return trip if trip.fits else None

    def _sortie(self, site: int, drone: int, visits: tuple[int, ...]) -> RoutedTrip:
        unit = self.units[drone]
        node = unit.site_nodes[site]
        return RoutedTrip(unit, unit.type.limits._replace(start=node, end=node), visits)

    @cached_property
    def solo_trips(self) -> list[list[RoutedTrip]]:
        """For each visit, the trip that serves it alone, by each type of vehicle that can make one."""
        samples = [unit_type.units[0] for unit_type in self.types]
        return [[trip for unit in samples if (trip := self.trip(unit, (visit,)))] for visit in range(self.size)]

    @cached_property
    def servable(self) -> list[int]:
        """No solution has any other visit."""
        riders = {drone for host in self.units for drone in (*host.guests, *host.aboard)}

        def may_serve(unit: Unit, visit: int) -> bool:
            options = [True] * unit.first_limits.is_begun + [False] * (unit.max_trips > unit.first_limits.is_begun)
            trips = [self.trip(unit, (visit,), is_begun) for is_begun in options]
            # A launch site, a better way by other stops, or a lighter load may bring it into reach.
            is_uneven = unit.type.times is not unit.type.metres and not any(trips)
            is_unsure = unit in riders or is_uneven or bool(unit.type.closures)
            return any(trip and trip.at(unit.ready_min) for trip in trips) or (is_unsure and unit.may_serve(visit))

        alike = {
            (unit.type, unit.first_limits, self.problem.vehicles[unit.vehicle].ready_min, unit in riders): unit
            for unit in self.units[::-1]
        }.values()
        return [visit for visit in range(self.size) if any(may_serve(unit, visit) for unit in alike)]

    @cached_property
    def unservable(self) -> list[int]:
        """How many visits of each priority are not."""
        others = np.delete(self.problem.priority, self.servable)
        return np.bincount(others, minlength=6)[1:].tolist()

    @cached_property
    def sites(self) -> SiteScreen | None:
        """None if no drone can be launched anywhere."""
        from .sites import SiteScreen  # it needs this module

        return SiteScreen(self) if self.units and self.units[0].site_nodes else None

    @cached_property
    def remoteness_m(self) -> list[float]:
        """For each visit, how far it is from the nearest base."""
        rows = [own.metres.array[own.limits.start, : self.size] for own in self.types]
        return np.min(rows, axis=0).clip(max=1e9).tolist()

    @cached_property
    def neighbours(self) -> list[list[int]]:
        """For each visit, the nearest others, by the kind of vehicle that finds them nearest."""
        size, tables = self.size, self.problem.metres
        count = min(_NEIGHBOURS, size - 1)
        is_servable = np.isin(np.arange(size), self.servable)
        found = []
        for visit in range(size):
            gaps_m = np.minimum.reduce([table[visit, :size] for table in tables])
            if self.problem.directed:
                gaps_m = np.minimum.reduce([gaps_m, *(table[:size, visit] for table in tables)])
            gaps_m = np.where(is_servable, np.minimum(gaps_m, 1e12), math.inf)
            gaps_m[visit] = math.inf
            nearest = np.argpartition(gaps_m, count)[:count]
            nearest = nearest[np.lexsort((nearest, gaps_m[nearest]))]
            found.append(nearest[np.isfinite(gaps_m[nearest])].tolist())
        return found


def _share_out(gap_min: float, drones: list[Unit]) -> None:
    """Each drone gets a place in the first queue, and an equal share of the pad's time."""
    free_min = 0.0
    for drone in sorted(drones, key=lambda unit: unit.ready_min):
        drone.cycle_min = 2 * gap_min * len(drones)
        if not drone.first_limits.is_begun:
            drone.ready_min = max(drone.ready_min, free_min)
            free_min = drone.ready_min + gap_min
