"""Routing instances: public ones read from a folder, and generated ones for choosing settings."""

from __future__ import annotations

import csv
import json
from dataclasses import dataclass, replace
from itertools import groupby
from pathlib import Path
from typing import Any

import numpy as np

from rescue_planner.core.model.settings import Objective
from rescue_planner.core.routing.problem import Problem, RoutedVehicle

NO_LIMIT = 1e12
TIME_SLACK = 1e-6
BEST_WITH_BASES = Path(__file__).with_name("bases_best_known.json")
TUNED_ON = [
    (101, 200, [1] * 6, "uniform", 3),
    (102, 300, [2, 2, 1, 3], "clustered", 2),
    (103, 400, [1] * 10, "uniform", 4),
    (104, 400, [1, 2, 1, 1, 2, 1, 1, 1], "clustered", 0),
]
HELD_OUT = [  # no setting of the search may be chosen by its results on these
    (201, 100, [2, 1, 1], "uniform", 0),
    (202, 180, [1, 1, 2, 1, 1], "clustered", 1),
    (203, 250, [3, 2, 2], "valley", 1),
    (204, 320, [1] * 5, "uniform", 2),
    (205, 400, [2] * 6, "valley", 0),
    (206, 400, [1, 1, 2, 1, 1, 2], "clustered", 3),
]


class InvalidToursError(ValueError):
    """A solver's answer breaks a rule of the instance."""


@dataclass(frozen=True, eq=False)
class Instance:
    """Point 0 is the depot, and a unit of distance takes a minute. A 0 within a tour is a return to reload.

    With `homes`, the first points are bases, and a solver gives a tour for each vehicle in turn, even if it is empty.
    """

    name: str
    group: str
    points: np.ndarray
    best_known: float
    vehicles: int = 0  # 0: as many as are needed
    capacity: int = 0
    demands: np.ndarray | None = None
    homes: tuple[int, ...] = ()  # for each vehicle, the point that is its base
    objective: Objective = Objective.MAKESPAN
    rounded: bool = False  # each edge, to an integer
    windows: np.ndarray | None = None  # for each point, the earliest and latest start. Only these allow reloads
    service_min: float = 0.0

    @property
    def bases(self) -> int:
        return max(self.homes, default=0) + 1

    def lengths(self, distances: np.ndarray, tours: list[list[int]]) -> list[float]:
        homes = self.homes or [0] * len(tours)
        return [float(distances[[home, *tour], [*tour, home]].sum()) for home, tour in zip(homes, tours) if tour]

    def distances(self) -> np.ndarray:
        exact = np.linalg.norm(self.points[:, None] - self.points, axis=2)
        return np.floor(exact + 0.5) if self.rounded else exact

    def value(self, tours: list[list[int]]) -> float:
        """Scores any solver's tours of point numbers, after checking them."""
        distances = self.distances()
        self._check(distances, tours)
        if self.objective is Objective.RESPONSE:
            return float(sum(distances[[0, *tour[:-1]], tour].cumsum().sum() for tour in tours if tour))
        return (max if self.objective is Objective.MAKESPAN else sum)(self.lengths(distances, tours))

    def _check(self, distances: np.ndarray, tours: list[list[int]]) -> None:
        trips = tours
        if self.windows is not None:
            trips = [list(trip) for tour in tours for is_away, trip in groupby(tour, bool) if is_away]
        if sorted(point for trip in trips for point in trip) != list(range(self.bases, len(self.points))):
            raise InvalidToursError("a point is missing or repeated")
        if self.homes and len(tours) != self.vehicles:
            raise InvalidToursError("not one tour for each vehicle")
        if 0 < self.vehicles < sum(map(bool, tours)):
            raise InvalidToursError("too many tours")
        if self.demands is not None and any(self.demands[trip].sum() > self.capacity for trip in trips):
            raise InvalidToursError("a trip is overloaded")
        for tour in tours if self.windows is not None else []:
            minute = self.windows[0, 0]
            for last, point in zip([0, *tour], [*tour, 0]):
                earliest, latest = self.windows[point]
                minute = max(earliest, minute + self.service_min * bool(last) + distances[last, point])
                if minute > latest + TIME_SLACK:
                    raise InvalidToursError(f"point {point} is reached {minute - latest:.3g} min late")

    def problem(self) -> Problem:
        size = len(self.points) - self.bases
        order = [*range(self.bases, len(self.points)), *range(self.bases)]
        # Without a limit on the fleet, one vehicle makes all the trips.
        trips = size if self.windows is not None or not self.vehicles else 1
        routed = RoutedVehicle(0, size, 1.0, NO_LIMIT / 1e5, self.capacity or 1, trips, 0.0, 1.0, np.ones(size, bool))
        problem = Problem(
            [self.distances()[np.ix_(order, order)]],
            [replace(routed, home=size + home) for home in self.homes] or [routed] * (self.vehicles or 1),
            np.zeros(size) if self.demands is None else self.demands[1:].astype(float),
            np.full(size, self.service_min),
            np.full(size, 3),
            np.full(size, np.inf),
            self.objective,
        )
        if self.windows is None:
            return problem
        opens_min, closes_min = self.windows[0].tolist()
        return replace(
            problem,
            vehicles=[replace(routed, ready_min=opens_min, until_min=closes_min)] * self.vehicles,
            earliest_min=self.windows[1:, 0].copy(),
            deadline_min=self.windows[1:, 1].copy(),
        )


def _cvrp(name: str, group: str, points: np.ndarray, best_known: float, capacity: int, demands: np.ndarray) -> Instance:
    return Instance(name, group, points, best_known, 0, capacity, demands, objective=Objective.DISTANCE, rounded=True)


def _rows(path: Path) -> list[dict[str, str]]:
    with path.open(newline="") as file:
        return list(csv.DictReader(file))


def _table(folder: Path, row: dict[str, str]) -> np.ndarray:
    return np.loadtxt(folder / f"{row['instance']}.csv", delimiter=",", skiprows=1)


def _with_fleet(row: dict[str, str], group: str, table: np.ndarray, best_known: str, **rules: Any) -> Instance:
    """The table's first columns are x, y and demand."""
    fleet = (int(row["vehicles"]), int(row["capacity"]))
    return Instance(row["instance"], group, table[:, :2], float(best_known), *fleet, table[:, 2].astype(int), **rules)


def read_minmax(folder: Path) -> list[Instance]:
    found = []
    for row in _rows(folder / "best_known.csv"):
        points = _table(folder, row)
        group = "headline" if row["headline"] == "1" else "large" if len(points) > 700 else "other"
        group = "at-bound" if row["at_bound"] == "1" else group
        name = f"{row['instance']}-{row['vehicles']}"
        vehicles = int(row["vehicles"])
        found.append(Instance(name, group, points, float(row["best_known"]), vehicles))
    return found


def read_cvrp(folder: Path) -> list[Instance]:
    found = []
    for row in _rows(folder / "best_known.csv"):
        name = row["instance"]
        count = int(row["customers"]) + 1
        words = (folder / f"{name}.vrp").read_text().split()
        coordinates, loads = (words[words.index(section) + 1 :] for section in ("NODE_COORD_SECTION", "DEMAND_SECTION"))
        points = np.array(coordinates[: 3 * count], float).reshape(-1, 3)[:, 1:]
        demands = np.array(loads[: 2 * count], int)[1::2]
        group = "cvrp-x" if name.startswith("X") else "cvrp-abe"
        found.append(_cvrp(name, group, points, float(row["best_known"]), int(row["capacity"]), demands))
    return found


def read_arrival(folder: Path) -> list[Instance]:
    return [
        _with_fleet(row, "arrival", _table(folder, row), row["best_known"], objective=Objective.RESPONSE)
        for row in _rows(folder / "best_known.csv")
    ]


def read_windows(folder: Path) -> list[Instance]:
    found = []
    for row in _rows(folder / "reference.csv"):
        table = _table(folder, row)
        rules = {"objective": Objective.DISTANCE, "windows": table[:, 3:], "service_min": float(row["service"])}
        found.append(_with_fleet(row, "windows", table, row["reference"], **rules))
    return found


READERS = {"minmax": read_minmax, "cvrp": read_cvrp, "arrival": read_arrival, "windows": read_windows}


def generated() -> list[Instance]:
    """Uniform and clustered points, with a central or an outlying depot. Their best values are unknown."""
    found = []
    shapes = [(80, 4), (110, 3), (150, 5), (200, 3), (220, 5), (300, 4), (100, 0), (130, 0), (160, 0), (200, 0)]
    for index, (size, vehicles) in enumerate(shapes):
        rng = np.random.default_rng(index)
        points = rng.uniform(0, 1000, (size, 2))
        if index % 2:
            points[size // 3 :] = rng.choice(points[:8], size - size // 3) + rng.normal(0, 50, (size - size // 3, 2))
        points[0] = (500, 500) if index % 3 else (250, 300)
        if vehicles:
            found.append(Instance(f"made-{size}-{vehicles}", "made-minmax", points, np.nan, vehicles))
        else:
            demands = np.r_[0, rng.integers(1, 100, size - 1)]
            capacity = (210, 450, 900, 300)[index - 6]
            found.append(_cvrp(f"made-{size}", "made-cvrp", points, np.nan, capacity, demands))
    return found


def scattered_bases(seed: int, size: int, fleet: list[int], shape: str, cornered: int, group: str) -> Instance:
    """`fleet` has the vehicles at each base. The first `cornered` bases crowd into one corner."""
    rng = np.random.RandomState(seed)  # its stream is the same in every version of numpy
    bases = rng.uniform(0, 1000, (len(fleet), 2))
    tasks = rng.uniform(0, 1000, (size, 2))
    bases[:cornered] *= 0.2
    count = size - size // 4
    if shape == "clustered":
        tasks[-count:] = tasks[rng.randint(0, 7, count)] + rng.normal(0, 50, (count, 2))
    elif shape == "valley":
        tasks[-count:, 1] = 500 + 250 * np.sin(tasks[-count:, 0] / 130) + rng.normal(0, 40, count)
    homes = tuple(np.repeat(range(len(fleet)), fleet).tolist())
    name = f"{shape}-{size}-{len(fleet)}-{len(homes)}"
    return Instance(name, group, np.r_[bases, tasks], np.nan, len(homes), homes=homes)


def with_several_bases() -> list[Instance]:
    """Min-max cases. Their best known values are scored from the tours stored beside this file."""
    stored = json.loads(BEST_WITH_BASES.read_text())
    found = [scattered_bases(*case, "bases") for case in TUNED_ON]
    found += [scattered_bases(*case, "bases-held-out") for case in HELD_OUT]
    return [replace(instance, best_known=instance.value(stored[instance.name])) for instance in found]
