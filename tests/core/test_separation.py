"""Levels and waiting."""

import numpy as np
import pytest
from kit import table
from promises import assert_promises
from pytest import approx

from rescue_planner.core.separation.motion import Motion, clashing_delays


# Two drones from two bases, each bound to one incident by its load or range, whose paths cross at the same moment.
def crossing():
    return {
        "BASES": [((-1000, 0), {"name": "W"}), ((0, -1000), {"name": "S"})],
        "FLEET": table({"kind": "uav", "base": "W", "payload_kg": 9}, {"kind": "uav", "base": "S"}),
        "MAX_TRIPS": 1,
    }


TARGETS = [((1000, 0), {"demand_kg": 9, "priority": 3}), ((0, 900), {"demand_kg": 5, "priority": 3})]


def test_levels_resolve_a_crossing_at_no_cost(site):
    run = site.plan(TARGETS, **crossing())
    assert len({trip["alt_m"] for trip in run.routes}) == 2 and [trip["depart_min"] for trip in run.routes] == [0, 0]
    assert "Separation: 1 conflicts resolved" in run.text


def test_on_one_level_the_vehicle_with_time_to_spare_waits_no_longer_than_it_must(site):
    run = site.plan(TARGETS, MAX_ALTITUDE=60, **crossing())
    waits = {trip["base"]: trip["depart_min"] for trip in run.routes}
    assert waits == {"W": 0, "S": approx(30 * 2**0.5 / 1000, abs=0.004)} and run["MAKESPAN_MIN"] == approx(6, abs=1e-3)


@pytest.mark.parametrize("kind", ["UAV", "UGV"])
def test_two_vehicles_take_turns_at_one_place(site, kind):
    counts = {"UAV_COUNT": 0, "UGV_COUNT": 0, f"{kind}_COUNT": 2, f"{kind}_PAYLOAD": 1}
    run = site.plan([(1000, 0), (1000, 5)], GROUND_SEPARATION=20, **counts)
    first, second = sorted(run.stops, key=lambda stop: stop["arrive_min"])
    assert second["arrive_min"] > first["leave_min"]
    assert_promises(run)


def test_clashing_delays_match_sampling():
    rng, count = np.random.default_rng(0), 300

    def pieces():
        velocity = rng.choice([-100, 0, 100], (count, 2)) * rng.choice([1, 0.6], (count, 1))
        return Motion(
            rng.uniform(-60, 60, (count, 2)),
            velocity,
            rng.random(count),
            rng.uniform(0.2, 1, count),
            *np.zeros((2, count)),
        )

    one, other = pieces(), pieces()
    least, most = clashing_delays(one, other, 30.0)
    shares = np.linspace(0, 1, 200)
    compared = 0
    for i in range(count):
        s, u = np.meshgrid(shares * one.minutes[i], shares * other.minutes[i])
        gap = one.start[i] + s[..., None] * one.velocity[i] - other.start[i] - u[..., None] * other.velocity[i]
        delays = (other.from_min[i] + u - one.from_min[i] - s)[np.linalg.norm(gap, axis=2) < 30]
        if len(delays) > 20:
            assert least[i] <= delays.min() + 1e-9 and most[i] >= delays.max() - 1e-9
            assert (least[i], most[i]) == approx((delays.min(), delays.max()), abs=0.05)
            compared += 1
    assert compared > 50 and 50 < np.isfinite(least).sum() < count - 50


def test_trips_change_places_where_waiting_would_cost_time(site):
    """Each drone has one errand east and one west, at the same two places: they must start in opposite directions."""
    incidents = [((x, y), {"priority": 1 if x > 0 else 5}) for x in (1000, -1000) for y in (0, 5)]
    run = site.plan(incidents, DEMAND=5, UAV_COUNT=2, UGV_COUNT=0)
    assert run["MAKESPAN_MIN"] == approx(13, abs=0.01)
    assert_promises(run)
