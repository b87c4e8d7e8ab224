"""Looking only at the traffic that is near gives the same answers as looking at all of it."""

import math

import numpy as np
import pytest

from rescue_planner.core.model.plan import Stop, Trip
from rescue_planner.core.model.settings import Kind
from rescue_planner.core.separation import slots
from rescue_planner.core.separation.motion import STILL, Motion, height_gaps_m
from rescue_planner.core.separation.nearby import Boxes


def scattered(rng, count, until_min):
    low_m = rng.choice([-np.inf, 60, 75, 90], count)
    places, velocities = rng.uniform(0, 1000, (count, 2)), rng.normal(0, 150, (count, 2))
    return Motion(places, velocities, rng.uniform(0, until_min, count), rng.uniform(0, 2, count), low_m, low_m.clip(90))


@pytest.mark.parametrize(("count", "other_count"), [(0, 5), (5, 0), (1, 300), (203, 3001)])
def test_boxes_find_exactly_the_pairs_that_may_meet(count, other_count):
    rng = np.random.default_rng(count)
    one, other = scattered(rng, count, 10), scattered(rng, other_count, 30)
    other = other._replace(high_m=other.low_m.clip(60))
    i, j = np.indices((count, other_count)).reshape(2, -1)
    a, b = one.where(i), other.where(j)
    (low, high), (other_low, other_high) = a.boxes(), b.boxes()
    meet = ((other_low <= high + 30) & (other_high >= low - 30)).all(axis=1) & (height_gaps_m(a, b) <= 10)
    meet &= (b.from_min <= a.from_min + a.minutes + 7) & (b.from_min + b.minutes >= a.from_min + 2)
    found = Boxes(one).near(Boxes(other), 30, (-10, 10), (2, 7))
    assert sorted(zip(*found)) == list(zip(i[meet], j[meet]))


@pytest.mark.parametrize("may_wait", [True, False])
def test_a_slot_is_as_early_and_as_clear_as_among_all_the_traffic(monkeypatch, may_wait):
    track = np.array([[0, 0, 0, 0], [600, 500, 0, 1], [600, 500, 0, 3], [0, 0, 0, 4]], float)
    stop = Stop("i", (600, 500), 781, 1, 3, 1, 3)
    trip = Trip("v", "t", Kind.UAV, "b", (0, 0), 1, track, (stop,), 47, 0, 4, 1)
    airspace, waits_min = slots.Airspace(30, 10, 0.2, 0.3, STILL.start, 100), []
    for seed, count in enumerate([0, 300, 600, 900, 1500, 2500, 8000]):
        rng = np.random.default_rng(seed)
        traffic = slots.Traffic(scattered(rng, count, 60), rng.uniform(0, 60, 20))

        def earliest(traffic=traffic):
            found = slots.earliest_slots(trip, 5, 0, [60, 75, 90], traffic, airspace, may_wait)
            return min(slot.return_min for slot in found)

        back_min = earliest()
        with monkeypatch.context() as patch:
            patch.setattr(slots, "_WAITS_MIN", (math.inf,))
            patch.setattr(slots, "_SPARE_MIN", math.inf)
            assert back_min == pytest.approx(earliest())
        waits_min.append(back_min - 9)
    assert min(waits_min) < 4 < 32 < max(waits_min)
