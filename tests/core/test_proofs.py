"""Proofs and bounds hold for the problem that was posed. Whole plans are compared with every plan that there is."""

import math
from dataclasses import replace
from itertools import permutations, product

import numpy as np
import pytest
from pytest import approx

from rescue_planner.core.model.request import Base, Incident, Request, Vehicle, VehicleType
from rescue_planner.core.model.settings import Budget, Kind, Objective, Settings
from rescue_planner.core.planner import make_plan
from rescue_planner.core.replanner import remake_plan
from rescue_planner.core.replanning.news import News
from rescue_planner.core.support.progress import Progress

BASE = Base("1", (0, 0))
DRONE = VehicleType("uav", Kind.UAV, 60, 99, 5)
SMALL_DRONE = replace(DRONE, name="small", payload_kg=2)


def request_of(incidents, fleet=(DRONE, DRONE), **rules):
    settings = Settings(**{"split_loads": True, "air_separation_m": 0, "budget": Budget(iterations=500), **rules})
    vehicles = tuple(Vehicle(f"uav-{number}", spec, BASE) for number, spec in enumerate(fleet, 1))
    return Request(tuple(incidents), (BASE,), vehicles, settings=settings)


def planned(request):
    """The plan, and whether the log calls it proved."""
    log = []
    return make_plan(request, Progress(on_info=log.append)), "proved" in " ".join(log)


def every_day(parts, spec):
    """The arrival of each part and the last return. A part is an incident and its kilograms."""
    for order in permutations(parts):
        for reloads in product((False, True), repeat=max(len(order) - 1, 0)):
            here, minute, load_kg, arrivals = BASE.position, 0.0, 0.0, []
            for (incident, part_kg), goes_home in zip(order, (False, *reloads)):
                if goes_home:
                    minute += math.dist(here, BASE.position) / 1000 + spec.reload_min
                    here, load_kg = BASE.position, 0.0
                minute += math.dist(here, incident.position) / 1000
                arrivals.append((incident, minute))
                here, minute, load_kg = incident.position, minute + incident.service_min, load_kg + part_kg
                if load_kg > spec.payload_kg + 1e-9:
                    break
            else:
                yield arrivals, minute + math.dist(here, BASE.position) / 1000


def every_plan(request, cuts):
    """The lateness and the objective of each. `cuts` has the parts of the split loads."""
    parts = [(one, kg) for one in request.incidents for kg in cuts.get(one.name, [one.demand_kg])]
    weight = {one.name: 2 ** (5 - one.priority) for one in request.incidents}
    for owners in product(request.vehicles, repeat=len(parts)):
        shares = [[part for part, owner in zip(parts, owners) if owner is vehicle] for vehicle in request.vehicles]
        for days in product(*(every_day(own, one.type) for own, one in zip(shares, request.vehicles))):
            arrivals = sorted((pair for own, _ in days for pair in own), key=lambda pair: pair[1])
            late_min = sum(weight[one.name] * max(at - (one.deadline_min or math.inf), 0) for one, at in arrivals)
            last_min = {one.name: at for one, at in arrivals}
            response_min = sum(weight[name] * at for name, at in last_min.items()) / sum(weight.values())
            is_response = request.settings.objective is Objective.RESPONSE
            yield round(late_min, 6), response_min if is_response else max(back_min for _, back_min in days)


def test_a_load_is_reached_with_its_last_part():
    """The mean of the parts favours a plan of 9.86 min."""
    places = {"A": ((0, 3300), 10, 0, 1), "B": ((0, -2500), 5, 0, 3), "C": ((3600, 0), 5, 0, 1)}
    request = request_of([Incident(name, *own) for name, own in places.items()], objective=Objective.RESPONSE)
    plan, _ = planned(request)
    assert plan.response_min == approx(min(every_plan(request, {"A": [5, 5]}))[1]) == approx(8.77, abs=0.005)


@pytest.mark.parametrize("seed", range(6))
@pytest.mark.parametrize(
    ("objective", "has_deadlines"),
    [(Objective.RESPONSE, False), (Objective.RESPONSE, True), (Objective.MAKESPAN, True)],
)
def test_split_loads_are_searched_and_bounded_as_the_plan_is_ranked(objective, has_deadlines, seed):
    rng = np.random.default_rng(seed)
    incidents = [
        Incident(
            name,
            tuple(rng.uniform(-3000, 3000, 2)),
            demand_kg,
            float(rng.choice([0, 2])),
            int(rng.integers(1, 4)),
            float(rng.uniform(2, 10)) if has_deadlines else None,
        )
        for name, demand_kg in zip("ABCD", (10, 5, 2, 3))
    ]
    request = request_of(incidents, objective=objective)
    plan, is_proved = planned(request)
    plans = list(every_plan(request, {"A": [5, 5]}))
    assert (plan.late_min, plan.objective_value) == approx(min(plans), abs=1e-4)
    assert plan.lower_bound <= min(value for _, value in plans) + 1e-6
    assert not is_proved or plan.lower_bound == approx(plan.objective_value, rel=1e-3)


@pytest.mark.parametrize("objective", [Objective.MAKESPAN, Objective.RESPONSE])
@pytest.mark.parametrize(
    ("fleet", "others"), [([DRONE], [Incident("B", (3000, 10), 3)]), ([DRONE, SMALL_DRONE], [])], ids=["trip", "drone"]
)
def test_nothing_is_claimed_that_unequal_parts_would_beat(objective, fleet, others):
    request = request_of([Incident("A", (3000, 0), 7), *others], fleet, objective=objective)
    plan, is_proved = planned(request)
    _, least = min(every_plan(request, {"A": [5, 2]}))
    assert 0 < plan.lower_bound <= least + 1e-6 and least < plan.objective_value - 1 and not is_proved


@pytest.mark.parametrize("demand_kg", [10, 8])
def test_the_proof_stays_where_no_other_cut_can_gain(demand_kg):
    plan, is_proved = planned(request_of([Incident("A", (3000, 0), demand_kg), Incident("B", (0, 900), 4)]))
    assert is_proved and plan.lower_bound == approx(plan.makespan_min, rel=1e-4)


def test_serving_the_most_parts_proves_nothing():
    """Two trips serve either load, and the small one sooner."""
    incidents = [Incident("A", (3000, 0), 10), Incident("B", (0, 9000), 5)]
    plan, is_proved = planned(request_of(incidents, [replace(DRONE, max_trips=2)]))
    assert plan.served_count == 1 and not is_proved


@pytest.mark.parametrize("rules", [{"launch_gap_s": 60}, {"air_separation_m": 30, "max_altitude_m": 60}])
def test_a_plan_that_has_to_wait_is_not_called_proved(rules):
    incidents = [Incident("A", (1000, 5), 5), Incident("B", (1000, -5), 5)]
    free, is_free_proved = planned(request_of(incidents))
    plan, is_proved = planned(request_of(incidents, **rules))
    assert is_free_proved and not is_proved
    assert plan.makespan_min > free.makespan_min + 0.1 and plan.lower_bound == approx(free.lower_bound)


def test_a_replan_that_keeps_a_slower_plan_claims_no_proof():
    request = request_of([Incident("A", (3000, 0), 1), Incident("B", (3000, 100), 1)], [DRONE])
    log = []
    more = request_of(request.incidents)
    plan = remake_plan(more, planned(request)[0], News(0.0, min_gain_pc=50), Progress(on_info=log.append))
    assert plan.makespan_min > planned(more)[0].makespan_min + 1 and "proved" not in " ".join(log)
