"""Each rule of the clock against brute force."""

from dataclasses import replace

import numpy as np
import pytest
from oracle import every_plan, judge, least_objectives
from pytest import approx

from rescue_planner.core.model.settings import Budget, Objective
from rescue_planner.core.routing.problem import Pad, Problem, RoutedVehicle, WayRound, ZoneTimes, visits_of
from rescue_planner.core.routing.solve import rank_of, solve
from rescue_planner.core.support.progress import Progress

SIZE = 4


def untimed(rng, objective):
    """Two unlike drones at one base, which is the last point."""
    points = rng.uniform(-3000, 3000, (SIZE + 1, 2))
    drone = RoutedVehicle(0, SIZE, 800.0, 30_000.0, 5.0, 9, 2.0, 35.0, np.ones(SIZE, bool))
    return Problem(
        [np.linalg.norm(points[:, None] - points, axis=2)],
        [drone, replace(drone, metres_per_min=600.0, payload_kg=7.0)],
        rng.choice([1.0, 2.0, 4.0], SIZE),
        rng.choice([0.5, 2.0], SIZE),
        rng.integers(1, 6, SIZE),
        np.where(rng.random(SIZE) < 0.2, 15.0, np.inf),
        objective,
    )


def for_all(problem, **fields):
    return replace(problem, vehicles=[replace(routed, **fields) for routed in problem.vehicles])


def earliest(problem, rng):
    return replace(problem, earliest_min=rng.permutation([0.0, 8.0, 15.0, 25.0]))


def hours(problem, rng):
    early, late = problem.vehicles
    return replace(problem, vehicles=[replace(early, until_min=11.0), replace(late, ready_min=9.0, until_min=27.0)])


def daylight(problem, rng):
    return for_all(problem, daylight_min=(6.0, rng.uniform(16, 22)))


def pilots(problem, rng):
    return for_all(problem, pad=Pad(pilots=1))


def launch_gap(problem, rng):
    return for_all(problem, pad=Pad(gap_min=4.0))


def walks(problem, rng):
    return replace(
        problem, vehicles=[replace(problem.vehicles[0], walk_min=rng.uniform(2, 8, SIZE)), problem.vehicles[1]]
    )


def zone(problem, rng):
    """It lies round the first visit, and every way round it is a fifth longer."""
    metres = problem.metres[0]
    gaps_m = (metres[:1] - 0.5 * np.sort(metres[0])[1]).clip(0)
    longer_m = np.where(gaps_m * gaps_m.T > 0, 1.2 * metres, np.inf)

    def timed(routed):
        speed = routed.metres_per_min
        ways = [WayRound(avoids, m, m / speed, m / speed) for avoids, m in (((), metres), ((0,), longer_m))]
        return replace(routed, zones=ZoneTimes([[(-5.0, 22.0)]], gaps_m, speed, ways))

    return replace(problem, vehicles=list(map(timed, problem.vehicles)))


def all_but_pads(problem, rng):
    return for_all(walks(earliest(zone(problem, rng), rng), rng), until_min=38.0, daylight_min=(3.0, 45.0))


def pilots_by_the_clock(problem, rng):
    return for_all(earliest(problem, rng), pad=Pad(pilots=1), until_min=36.0)


@pytest.mark.parametrize(
    "rule", [earliest, hours, daylight, pilots, launch_gap, walks, zone, all_but_pads, pilots_by_the_clock]
)
def test_the_search_finds_the_optimum_and_claims_no_more(rule):
    binds = False
    for seed, objective in enumerate([*Objective, Objective.MAKESPAN, Objective.RESPONSE]):
        rng = np.random.default_rng(seed)
        free = untimed(rng, objective)
        problem = rule(free, rng)
        plans = list(every_plan(problem))
        best = min(verdict for _, verdict in plans)
        result = solve(problem, Budget(iterations=900, seed=seed), Progress())
        found, claimed = judge(problem, result.orders), rank_of(problem, result.orders)
        assert found.missing == claimed.missing == best.missing
        assert found[1:3] == approx(best[1:3], abs=1e-3) == claimed[1:3]
        assert result.lower_bound <= least_objectives(plans)[frozenset(visits_of(result.orders))] + 1e-5
        binds |= judge(free, result.orders)[:3] != found[:3] or any(best.missing)
    assert binds
