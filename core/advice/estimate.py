"""A guess at how good a deployment is, in under a millisecond: work is shared out as if it could be divided at will."""

from __future__ import annotations

from collections import Counter
from collections.abc import Mapping
from typing import NamedTuple

import numpy as np

from ..model.request import Base
from ..model.settings import Kind, Objective
from ..routing.bounds.figures import figures_of, servable_on_trip
from ..routing.problem import RoutedVehicle
from .catalogue import Catalogue
from .changes import Deployment, VehicleGroup

_BALANCING_STEPS = 20
_NEIGHBOURS = 3
_DRONES_A_PILOT = 1.3  # one is reloaded while another flies


class Guess(NamedTuple):
    """The smaller is the better."""

    missing: tuple[int, ...]  # by priority
    value: float


class _Costs(NamedTuple):
    """Of each visit for one vehicle; inf where it cannot serve it."""

    work_min: np.ndarray  # its share of a well filled trip
    alone_min: np.ndarray  # when it is back from a trip to that visit alone
    spent: np.ndarray  # in the unit of the objective, if that is distance or energy


class Estimate:
    def __init__(self, catalogue: Catalogue) -> None:
        self._problem = catalogue.problem
        self._costs = {group: self._costs_of(routed) for group, routed in catalogue.routed.items()}

    def of(self, deployment: Deployment, pilots: Mapping[Base, int]) -> Guess:
        problem = self._problem
        groups = [group for group, count in deployment.items() if count and group in self._costs]
        served = np.zeros(problem.size, bool)
        for group in groups:
            served |= np.isfinite(self._costs[group].alone_min)
        missing = tuple(np.bincount(problem.priority[~served], minlength=6)[1:].tolist())
        if not served.any():
            return Guess(missing, 0.0)
        work_min, alone_min, spent = np.array([self._costs[group] for group in groups])[..., served].transpose(1, 0, 2)
        quickest_min = alone_min.min(axis=0)
        weight = problem.weight[served]
        busy_min = _busy_min(work_min, _at_work(deployment, groups, pilots))
        if problem.objective is Objective.MAKESPAN:
            value = max(busy_min, quickest_min.max()) + 0.1 * min(busy_min, quickest_min.max())
        elif problem.objective is Objective.RESPONSE:
            value = weight @ quickest_min / weight.sum() / 2 + busy_min / 3
        else:
            value = spent.min(axis=0).sum()
        late_min = weight @ np.maximum(quickest_min / 2 - problem.deadline_min[served], 0)
        return Guess(missing, float(value + late_min))

    def _costs_of(self, routed: RoutedVehicle) -> _Costs:
        problem, size = self._problem, self._problem.size
        fits = servable_on_trip(problem, routed, 1)
        alone = figures_of(problem, routed, 1, np.arange(size)[:, None])
        metres = np.where(fits, alone.metres, 0)
        moving_min = np.where(fits, alone.legs_min.sum(axis=1), 0)
        leave_min = np.full(size, max(routed.ready_min, routed.daylight_min[0]))
        if problem.earliest_min is not None:
            leave_min = np.maximum(leave_min, problem.earliest_min - np.where(fits, alone.legs_min[:, 0], 0))
        stay_min = problem.service_min + (0.0 if routed.walk_min is None else routed.walk_min)
        back_min = leave_min + moving_min + stay_min
        fits &= back_min <= min(routed.until_min, routed.daylight_min[1])
        gaps_m = np.where(fits & ~np.eye(size, dtype=bool), problem.metres[routed.matrix][:size, :size], np.inf)
        hop_m = np.minimum(np.sort(gaps_m, axis=1)[:, :_NEIGHBOURS].mean(axis=1), metres / 2)
        # A trip is full when its payload or its range is used up.
        spare_m = np.minimum(routed.range_m - metres, 1e9)
        if routed.battery:
            spare_m = np.minimum(spare_m, metres * (routed.battery.usable / np.maximum(alone.charge, 1e-9) - 1))
        by_range = 1 / (1 + np.maximum(spare_m, 0) / np.maximum(hop_m, 1))
        share = np.maximum(problem.demand_kg / max(routed.payload_kg, 1e-9), by_range).clip(0, 1)
        own_m = share * metres + (1 - share) * hop_m
        work_min = share * (moving_min + routed.reload_min) + (1 - share) * hop_m / routed.metres_per_min
        spent = own_m / 1000 * (routed.wh_per_km if problem.objective is Objective.ENERGY else 1)
        columns = work_min + stay_min, back_min, spent
        return _Costs(*(np.where(fits, column, np.inf) for column in columns))


def _at_work(deployment: Deployment, groups: list[VehicleGroup], pilots: Mapping[Base, int]) -> np.ndarray:
    """How many vehicles of each group work at once."""
    drones: Counter[Base] = Counter()
    for spec, base in groups:
        drones[base] += deployment[spec, base] * (spec.kind is Kind.UAV)
    shares = [
        min(1.0, pilots[base] * _DRONES_A_PILOT / drones[base]) if spec.kind is Kind.UAV and base in pilots else 1.0
        for spec, base in groups
    ]
    return np.array([deployment[group] for group in groups]) * shares


def _busy_min(work_min: np.ndarray, counts: np.ndarray) -> float:
    """How long the busiest vehicles work. Each group's minutes get a price, which rises while it has too much to do."""
    prices = np.ones(len(counts))
    visits = np.arange(work_min.shape[1])
    best = 0.0
    for step in range(_BALANCING_STEPS):
        taker = (prices[:, None] * work_min).argmin(axis=0)
        loads_min = np.bincount(taker, work_min[taker, visits], len(counts))
        mean_min = prices @ loads_min / (prices @ counts)
        best = max(best, mean_min)
        prices *= np.exp((loads_min / counts / max(mean_min, 1e-9) - 1).clip(-1, 1) * 1.5 / (1 + step / 2))
    return best
