"""Long trips from several bases: the sketch, and the moves that pass work between bases."""

from dataclasses import replace
from random import Random

import numpy as np
import pytest

from rescue_planner.core.model.settings import Budget, Objective
from rescue_planner.core.routing.best import best_plan
from rescue_planner.core.routing.problem import Problem, RoutedVehicle, Travel, is_valid, rank, visits_of
from rescue_planner.core.routing.search import breed
from rescue_planner.core.routing.search.lookup import Lookup
from rescue_planner.core.routing.search.moves import cross_tails, hand_over
from rescue_planner.core.routing.search.sketch import Sketch, sketch_size
from rescue_planner.core.routing.search.stages import base_prices
from rescue_planner.core.routing.search.tours import Tours
from rescue_planner.core.support.progress import Progress

SIZE = 102
THIRDS = [[list(range(first, SIZE, 3))] for first in range(3)]


def scattered(range_m=1e6, payload_kg=1e3):
    points = np.random.default_rng(1).uniform(0, 1000, (SIZE + 3, 2))
    allowed = np.ones(SIZE, bool)
    vehicles = [RoutedVehicle(0, SIZE + base, 100.0, range_m, payload_kg, 1, 0.0, 1.0, allowed) for base in range(3)]
    metres = np.linalg.norm(points[:, None] - points, axis=2)
    return Problem([metres], vehicles, np.ones(SIZE), np.full(SIZE, 0.1), np.full(SIZE, 3), np.full(SIZE, np.inf))


def test_a_sketch_keeps_all_the_work_and_fills_in_to_a_whole_plan():
    problem, rng = scattered(), Random(1)
    plan = Tours(Lookup(problem), THIRDS)
    sketch = Sketch(plan, sketch_size(plan), rng)
    kept = visits_of(sketch.start.as_days())
    assert len(kept) == 70
    assert sketch.start.lookup.problem.demand_kg[kept].sum() == SIZE
    assert sum(sketch.start.minutes) == pytest.approx(sum(plan.minutes))
    days = sketch.filled_in(sketch.start, rng).as_days()
    assert is_valid(problem, days) and len(visits_of(days)) == SIZE


@pytest.mark.parametrize("change", [{"objective": Objective.DISTANCE}, {"deadline_min": np.full(SIZE, 60.0)}])
def test_no_sketch_where_it_would_mislead(change):
    assert sketch_size(Tours(Lookup(replace(scattered(), **change)), THIRDS)) == 0


@pytest.mark.parametrize("directed", [False, True])
def test_crossing_between_bases_shortens_tangled_trips_within_their_payload(directed):
    problem, rng = scattered(payload_kg=40), Random(1)
    if directed:
        travel = Travel(problem.metres[0] / 100 * np.random.default_rng(2).uniform(1, 1.2, (SIZE + 3, SIZE + 3)))
        problem = replace(problem, vehicles=[replace(routed, travel=travel) for routed in problem.vehicles])
    tours = Tours(Lookup(problem), THIRDS)
    for centre in range(40):
        assert cross_tails(tours, centre, base_prices(tours.lookup), rng) >= 0
        assert is_valid(problem, tours.as_days()) and len(visits_of(tours.as_days())) == SIZE
    found = rank(problem, tours.as_days())
    assert max(tours.minutes) == pytest.approx(found.objective)
    assert found.distance_km < 0.7 * rank(problem, THIRDS).distance_km


def test_a_trip_handed_to_another_base_is_entered_at_the_best_place():
    problem, checked = scattered(), 0
    for seed in range(6):
        tours = Tours(Lookup(problem), THIRDS)
        if hand_over(tours, 0, Random(seed)):
            taker = tours.owner[tours.trip_of[0]]
            rings = [np.roll(THIRDS[0][0], shift) for shift in range(SIZE // 3)]
            assert tours.metres[taker] == pytest.approx(problem.figures(problem.vehicles[taker], 0, rings).metres.min())
            checked += 1
    assert checked


@pytest.mark.parametrize("limits", [{}, {"range_m": 3600, "payload_kg": 40}])
def test_a_sketched_search_serves_all_within_limits_and_repeats(limits, monkeypatch):
    sketches = []
    monkeypatch.setattr(breed, "STEPS_A_SKETCHED_VISIT", 0)  # so that a short run is sketched too
    monkeypatch.setattr(breed, "FILLING_STEPS_A_VISIT", 0.5)
    monkeypatch.setattr(breed, "Sketch", lambda *args: sketches.append(args) or Sketch(*args))
    problem = scattered(**limits)
    first, second = (best_plan(problem, Budget(0, 600, 1), Progress()).days for _ in range(2))
    assert sketches and first == second
    assert is_valid(problem, first) and len(visits_of(first)) == SIZE
