"""Routing instances: public ones read from a folder, and generated ones for choosing settings."""

from __future__ import annotations

import csv
from dataclasses import dataclass
from pathlib import Path

import numpy as np

from rescue_planner.core.model.settings import Objective
from rescue_planner.core.routing.problem import Problem, RoutedVehicle

NO_LIMIT = 1e12


@dataclass(frozen=True, eq=False)
class Instance:
    """Point 0 is the depot. With a capacity it is a CVRP with rounded edges; without, a min-max problem."""

    name: str
    group: str
    points: np.ndarray
    best_known: float
    vehicles: int = 0
    capacity: int = 0
    demands: np.ndarray | None = None

    def distances(self) -> np.ndarray:
        exact = np.linalg.norm(self.points[:, None] - self.points, axis=2)
        return np.floor(exact + 0.5) if self.capacity else exact

    def value(self, tours: list[list[int]]) -> float:
        """Scores any solver's tours of point numbers, after checking them."""
        if sorted(point for tour in tours for point in tour) != list(range(1, len(self.points))):
            raise ValueError(f"{self.name}: a point is missing or repeated")
        distances = self.distances()
        lengths = [float(distances[[0, *tour], [*tour, 0]].sum()) for tour in tours if tour]
        if self.demands is None:
            if len(lengths) > self.vehicles:
                raise ValueError(f"{self.name}: too many tours")
            return max(lengths)
        if any(self.demands[tour].sum() > self.capacity for tour in tours):
            raise ValueError(f"{self.name}: a tour is overloaded")
        return sum(lengths)

    def problem(self) -> Problem:
        size = len(self.points) - 1
        order = [*range(1, size + 1), 0]
        trips = size if self.capacity else 1
        routed = RoutedVehicle(0, size, 1.0, NO_LIMIT / 1e5, self.capacity or 1, trips, 0.0, 1.0, np.ones(size, bool))
        return Problem(
            [self.distances()[np.ix_(order, order)]],
            [routed] * (self.vehicles or 1),
            np.zeros(size) if self.demands is None else self.demands[1:].astype(float),
            np.zeros(size),
            np.full(size, 3),
            np.full(size, np.inf),
            Objective.DISTANCE if self.capacity else Objective.MAKESPAN,
        )


def _rows(path: Path) -> list[dict[str, str]]:
    with path.open(newline="") as file:
        return list(csv.DictReader(file))


def read_minmax(folder: Path) -> list[Instance]:
    found = []
    for row in _rows(folder / "best_known.csv"):
        points = np.loadtxt(folder / f"{row['instance']}.csv", delimiter=",", skiprows=1)
        group = "headline" if row["headline"] == "1" else "large" if len(points) > 700 else "other"
        group = "at-bound" if row["at_bound"] == "1" else group
        name, vehicles = f"{row['instance']}-{row['vehicles']}", int(row["vehicles"])
        found.append(Instance(name, group, points, float(row["best_known"]), vehicles))
    return found


def read_cvrp(folder: Path) -> list[Instance]:
    found = []
    for row in _rows(folder / "best_known.csv"):
        name, count = row["instance"], int(row["customers"]) + 1
        words = (folder / f"{name}.vrp").read_text().split()
        coordinates, loads = (words[words.index(section) + 1 :] for section in ("NODE_COORD_SECTION", "DEMAND_SECTION"))
        points = np.array(coordinates[: 3 * count], float).reshape(-1, 3)[:, 1:]
        demands = np.array(loads[: 2 * count], int)[1::2]
        group = "cvrp-x" if name.startswith("X") else "cvrp-abe"
        found.append(Instance(name, group, points, float(row["best_known"]), 0, int(row["capacity"]), demands))
    return found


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
            found.append(Instance(f"made-{size}", "made-cvrp", points, np.nan, 0, capacity, demands))
    return found
