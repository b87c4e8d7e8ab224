"""The routing problem with carriers, a solution to it, and how that is timed and ranked."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import NamedTuple, Union

import numpy as np

from ..problem import LOAD_SLACK_KG, RANGE_SLACK_M, Problem, Rank, RoutedVehicle, rank_by_arrivals


class Sortie(NamedTuple):
    drone: int
    visits: tuple[int, ...]


class Halt(NamedTuple):
    """The carrier stays until the last sortie has landed. Each drone flies its own in this order."""

    site: int
    sorties: tuple[Sortie, ...]


Step = Union[int, Halt]


class Run(NamedTuple):
    """A trip from the base and back. A step is a visit or, for a carrier, a halt."""

    vehicle: int
    steps: tuple[Step, ...]

    @property
    def visits(self) -> list[int]:
        return [step for step in self.steps if not isinstance(step, Halt)]

    @property
    def sorties(self) -> list[tuple[int, Sortie]]:
        """Each with its site."""
        return [(step.site, one) for step in self.steps if isinstance(step, Halt) for one in step.sorties]


Runs = list[Run]  # each leaves as soon as the runs before it have set its vehicle and its riders free


@dataclass(frozen=True, eq=False)
class Rides:
    """A drone's `allowed` holds the visits that it might serve from some site, even if not from its base.

    A vehicle under way has a first run, even an empty one. Its `cargo_kg` covers that run's sorties too.
    """

    problem: Problem
    ground_nodes: np.ndarray  # for each launch site, its node in the matrices of ground vehicles
    air_nodes: np.ndarray  # and in those of drones
    seats: Sequence[int]  # for each vehicle, how many drones it can take on a trip
    hosts: Sequence[Sequence[int]]  # for each vehicle, those that it may ride on
    aboard: Mapping[int, int] = field(default_factory=dict)  # drones on the first run of a carrier under way

    def at_site(self, drone: int, site: int) -> RoutedVehicle:
        """The drone as if its base were the site."""
        return replace(self.problem.vehicles[drone], home=int(self.air_nodes[site]), underway=None)

    def nodes_of(self, run: Run, is_first: bool) -> list[int]:
        routed = self.problem.vehicles[run.vehicle]
        inner = [int(self.ground_nodes[step.site]) if isinstance(step, Halt) else step for step in run.steps]
        return [routed.trip_limits(0 if is_first else 1)[0], *inner, routed.home]

    def riders_of(self, run: Run, is_first: bool) -> list[int]:
        """Only a drone that flies is taken along, unless it is on board already."""
        aboard = {drone for drone, host in self.aboard.items() if is_first and host == run.vehicle}
        return sorted(aboard | {sortie.drone for _, sortie in run.sorties})


def visits_in(runs: Runs) -> list[int]:
    return [visit for run in runs for visit in (*run.visits, *(t for _, sortie in run.sorties for t in sortie.visits))]


def with_firsts(runs: Runs) -> Iterator[tuple[Run, bool]]:
    """Each run, and whether it is its vehicle's first."""
    seen: set[int] = set()
    for run in runs:
        yield run, run.vehicle not in seen
        seen.add(run.vehicle)


class _Tally:
    def __init__(self, rides: Rides) -> None:
        self.rides, self.problem = rides, rides.problem
        self.arrive_min = np.full(self.problem.size, np.nan)
        self.loaded_min = [routed.ready_min for routed in self.problem.vehicles]  # when its next trip could start
        self.at_base_min = list(self.loaded_min)  # when it could next be taken on board
        self.distance_km = self.energy_wh = self.makespan_min = 0.0
        self.long_walks, self.fits = 0, True

    def fly(self, vehicle: int, routed: RoutedVehicle, trip_index: int, visits: list[int], from_min: float) -> float:
        """Any trip without halts. Returns the minute of its end."""
        trip = self.problem.figures(routed, trip_index, [visits])
        reached_min = from_min + np.cumsum(trip.legs_min[0] + np.r_[0, self.problem.service_min[visits]])
        self.arrive_min[visits] = reached_min[:-1]
        self.fits &= self.problem.fits(routed, trip_index, visits)
        return self._ended(vehicle, visits, float(reached_min[-1]), trip.metres[0], trip.energy_wh[0])

    def drive(self, run: Run, is_first: bool, minute: float) -> float:
        problem, routed, nodes = self.problem, self.problem.vehicles[run.vehicle], self.rides.nodes_of(run, is_first)
        legs = nodes[:-1], nodes[1:]
        legs_m = problem.metres[routed.matrix][legs]
        legs_min = routed.travel.minutes[legs] if routed.travel else legs_m / routed.metres_per_min
        for step, leg_min in zip(run.steps, legs_min):
            minute += leg_min
            if not isinstance(step, Halt):
                self.arrive_min[step], minute = minute, minute + problem.service_min[step]
                continue
            self.fits &= bool(step.sorties) and all(sortie.visits for sortie in step.sorties)
            landings_min = [
                self.fly(
                    drone, self.rides.at_site(drone, step.site), 1, list(visits), max(minute, self.loaded_min[drone])
                )
                for drone, visits in step.sorties
            ]
            minute = max([minute, *landings_min])
        _, range_m, payload_kg = routed.trip_limits(0 if is_first else 1)
        self.fits &= bool(routed.allowed[run.visits].all() and legs_m.sum() <= range_m + RANGE_SLACK_M)
        self.fits &= bool(problem.demand_kg[visits_in([run])].sum() <= payload_kg + 2 * LOAD_SLACK_KG)
        energy_wh = legs_m.sum() / 1000 * routed.wh_per_km
        return self._ended(run.vehicle, run.visits, float(minute + legs_min[-1]), legs_m.sum(), energy_wh)

    def run(self, run: Run, is_first: bool) -> None:
        routed, riders = self.problem.vehicles[run.vehicle], self.rides.riders_of(run, is_first)
        boarding = [drone for drone in riders if not (is_first and routed.underway)]
        minute = max(self.loaded_min[run.vehicle], *(self.at_base_min[one] for one in (run.vehicle, *boarding)))
        if run.sorties or len(run.visits) < len(run.steps):
            minute = self.drive(run, is_first, minute)
        else:
            minute = self.fly(run.vehicle, routed, 0 if is_first else 1, run.visits, minute)
        for vehicle in (run.vehicle, *riders):
            self.at_base_min[vehicle] = minute

    def _ended(self, vehicle: int, visits: list[int], minute: float, metres: float, energy_wh: float) -> float:
        routed = self.problem.vehicles[vehicle]
        self.loaded_min[vehicle], self.makespan_min = minute + routed.reload_min, max(self.makespan_min, minute)
        self.distance_km, self.energy_wh = self.distance_km + metres / 1000, self.energy_wh + energy_wh
        self.long_walks += routed.long_walk_count(visits)
        return minute


def _tally(rides: Rides, runs: Runs) -> _Tally:
    tally = _Tally(rides)
    for run, is_first in with_firsts(runs):
        tally.run(run, is_first)
    return tally


def rank_of(rides: Rides, runs: Runs) -> Rank:
    """A drone may reload while it rides, but not between two of its sorties in less than its `reload_min`."""
    own = _tally(rides, runs)
    return rank_by_arrivals(
        rides.problem, own.arrive_min, own.makespan_min, own.distance_km, own.energy_wh, own.long_walks
    )


def is_valid(rides: Rides, runs: Runs) -> bool:
    vehicles, visited, trips = rides.problem.vehicles, visits_in(runs), Counter[int]()
    away = {vehicle for vehicle, routed in enumerate(vehicles) if routed.underway} | set(rides.aboard)
    for run, is_first in with_firsts(runs):
        riders, is_begun = rides.riders_of(run, is_first), is_first and vehicles[run.vehicle].underway is not None
        if is_begun:  # no drone joins it on the road
            is_free = all(rides.aboard.get(drone) == run.vehicle for drone in riders)
        else:
            is_free = bool(run.steps) and not away & {run.vehicle, *riders} and len(riders) <= rides.seats[run.vehicle]
            is_free &= all(run.vehicle in rides.hosts[drone] for drone in riders)
        if not is_free:
            return False
        away -= {run.vehicle, *riders}
        trips.update([run.vehicle, *(sortie.drone for _, sortie in run.sorties)])
    is_within_trips = all(count <= vehicles[vehicle].max_trips for vehicle, count in trips.items())
    return not away and is_within_trips and len(set(visited)) == len(visited) and _tally(rides, runs).fits
