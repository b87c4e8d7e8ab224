"""The scene of the paper's section 5.1: a square with the base at its centre, round obstacles and scattered tasks."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from .intake.local_crs import LocalCrs
from .model.parameters import labelled
from .model.validation import require_number
from .results.tables import OutputTable
from .support.arrays import norm
from .support.errors import InputError
from .support.shapes import POINTS, POLYGONS
from .support.text import tr

PAPER_SIZE_KM = 20.0
_RADII_M = (250.0, 750.0)  # at the paper's size; they scale with the square
_KEEP_OFF_M = 50.0
_TRIES = 1000


class Scenario(NamedTuple):
    tasks: np.ndarray  # metres from the base
    centres: np.ndarray
    radii_m: np.ndarray

    def outlines(self, vertices: int = 64) -> list[np.ndarray]:
        angles = np.arange(vertices + 1) % vertices * (2 * np.pi / vertices)
        circle = np.c_[np.cos(angles), np.sin(angles)]
        return [centre + radius_m * circle for centre, radius_m in zip(self.centres, self.radii_m)]


def make_scenario(tasks: int, obstacles: int, size_km: float, seed: int) -> Scenario:
    """Obstacles lie inside the square and keep off each other, the base and the tasks."""
    require_number("TASKS", tasks, 1, 6000)
    require_number("OBSTACLES", obstacles, 0, 1000)
    require_number("SIZE_KM", size_km, 0, 500, above=True)
    require_number("SEED", seed)
    rng = np.random.default_rng(seed)
    half_m = size_km * 500
    scale = size_km / PAPER_SIZE_KM
    centres, radii_m = np.zeros((1, 2)), np.zeros(1)  # the base, as a circle of no size

    def free_point(radius_m: float, first_circle: int) -> np.ndarray:
        for _ in range(_TRIES):
            point = rng.uniform(radius_m - half_m, half_m - radius_m, 2)
            if (norm(centres - point) > radii_m + radius_m + _KEEP_OFF_M * scale)[first_circle:].all():
                return point
        raise InputError(
            labelled(tr("{OBSTACLES} is {count}, and so many do not fit the square. Lower it.")).format(count=obstacles)
        )

    for radius_m in rng.uniform(*_RADII_M, obstacles) * scale:
        centres = np.vstack([centres, free_point(radius_m, 0)])
        radii_m = np.append(radii_m, radius_m)
    return Scenario(np.array([free_point(0, 1) for _ in range(tasks)]), centres[1:], radii_m[1:])


def scenario_tables(scenario: Scenario, local_crs: LocalCrs) -> dict[str, OutputTable]:
    """In longitude and latitude, from the top of the map down."""
    base, tasks = (list(local_crs.from_local(xy)[:, None]) for xy in (np.zeros(2), scenario.tasks))
    circles = [[number, round(radius_m, 1)] for number, radius_m in enumerate(scenario.radii_m.tolist(), 1)]
    return {
        "BASES": OutputTable({"id": int, "name": str}, [[1, "1"]], POINTS, base),
        "INCIDENTS": OutputTable({"id": int}, [[number + 1] for number in range(len(tasks))], POINTS, tasks),
        "DAMAGE": OutputTable(
            {"id": int, "radius_m": float}, circles, POLYGONS, local_crs.lines_from_local(scenario.outlines())
        ),
    }
