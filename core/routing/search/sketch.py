"""A small stand-in for a plan with long trips, on which the ground can be shared out anew in a few steps."""

from __future__ import annotations

from dataclasses import replace
from random import Random

import numpy as np

from ...model.settings import Objective
from ..problem import Problem, is_valid, without
from .anneal import recreate
from .lookup import Lookup
from .prices import Prices
from .tables import NO_WAY_M
from .tours import Tours

FEWEST_KEPT, KEPT_A_VEHICLE = 70, 7
LEAST_SHRINKING = 1.4


def sketch_size(plan: Tours) -> int:
    """How many visits a sketch keeps, or 0 where it would mislead: it knows only distances and minutes of work."""
    lookup = plan.lookup
    vehicles = lookup.problem.vehicles
    count = max(FEWEST_KEPT, KEPT_A_VEHICLE * len(vehicles))
    suits = (
        lookup.problem.objective is Objective.MAKESPAN
        and len(set(lookup.home)) > 1
        and len(lookup.servable) >= LEAST_SHRINKING * count
        and not (lookup.timed or lookup.directed or lookup.has_prior or plan.absent)
        and all(len(day) <= 1 for day in plan.days)
        and all(routed.allowed[lookup.servable].all() and not routed.underway for routed in vehicles)
    )
    return count if suits else 0


class Sketch:
    """Keeps `count` visits that are spread evenly. Each takes on the load, service and detours of those round it."""

    def __init__(self, plan: Tours, count: int, rng: Random) -> None:
        self.full = lookup = plan.lookup
        problem = lookup.problem
        gaps_m = lookup.tables[0].metres.array[: problem.size, : problem.size]
        self.order, radius_m = _farthest_first(gaps_m, lookup.servable, rng.choice(lookup.servable))
        kept, left_out = np.array(self.order[:count]), self.order[count:]
        is_kept = np.isin(np.arange(problem.size), kept)
        days = without(plan.as_days(), ~is_kept, problem)
        # A visit's detour goes with its distance from those before it. Together they make up what thinning saves.
        saved_min = sum(plan.minutes) - sum(Tours(lookup, days).minutes) - problem.service_min[left_out].sum()
        detour_min = radius_m[count:] * max(saved_min, 0) / max(radius_m[count:].sum(), 1e-9)
        hosts = kept[gaps_m[np.ix_(left_out, kept)].argmin(axis=1)]
        service_min, demand_kg = problem.service_min.astype(float), problem.demand_kg.astype(float)
        np.add.at(service_min, hosts, service_min[left_out] + detour_min)
        np.add.at(demand_kg, hosts, demand_kg[left_out])
        self.kept = np.sort(kept)
        small = _only(replace(problem, service_min=service_min, demand_kg=demand_kg), self.kept)
        days = [[np.searchsorted(self.kept, visits).tolist() for visits in trips] for trips in days]
        # Loads have moved to their hosts, which may overload a trip. Then there is nothing to start from.
        self.start = Tours(Lookup(small), days) if is_valid(small, days) else None

    def filled_in(self, sketched: Tours, rng: Random) -> Tours:
        """The whole plan, with every other visit where it adds least time. Those that fit nowhere are absent."""
        tours = Tours(self.full, [[self.kept[visits].tolist() for visits in trips] for trips in sketched.as_days()])
        tours.absent, count = [], len(tours.days)
        waiting = [visit for visit in self.order if tours.trip_of[visit] < 0]
        recreate(tours, waiting, Prices([0.0] * count, [1.0] * count), rng)
        return tours


def _only(problem: Problem, kept: np.ndarray) -> Problem:
    """The problem of these visits alone, numbered anew."""
    nodes, dropped = np.r_[kept, problem.size : len(problem.metres[0])], problem.size - len(kept)
    allowed = np.ones(len(kept), bool)
    return Problem(
        [matrix[np.ix_(nodes, nodes)] for matrix in problem.metres],
        [replace(routed, home=routed.home - dropped, allowed=allowed, long_walks=None) for routed in problem.vehicles],
        *(own[kept] for own in (problem.demand_kg, problem.service_min, problem.priority, problem.deadline_min)),
    )


def _farthest_first(gaps_m: np.ndarray, visits: list[int], first: int) -> tuple[list[int], np.ndarray]:
    """The visits, each the farthest from all before it, and how far that is."""
    nearest_m = np.full(len(gaps_m), -1.0)
    nearest_m[visits] = NO_WAY_M
    order, radius_m, visit = [], [], first
    for _ in visits:
        order.append(visit)
        radius_m.append(nearest_m[visit])
        nearest_m = np.minimum(nearest_m, gaps_m[visit])
        nearest_m[visit] = -1.0
        visit = int(nearest_m.argmax())
    return order, np.array(radius_m)
