"""Choosing among drafts never hands out one that fails its check."""

from dataclasses import replace

import pytest
from shapely.geometry import box

from rescue_planner.core.finishing import Contenders
from rescue_planner.core.model.request import Base, Feature, Incident, Request, Surroundings, Vehicle, VehicleType
from rescue_planner.core.model.settings import Budget, Kind, Settings
from rescue_planner.core.planner import make_plan
from rescue_planner.core.support.errors import UnsafePlanError
from rescue_planner.core.support.progress import Progress

BASE = Base("1", (0, 0))
FLOODED = Request(
    (Incident("A", (1000, 0)),),
    (BASE,),
    (Vehicle("ugv-1", VehicleType("ugv", Kind.UGV, 30, 25, 50), BASE),),
    Surroundings((Feature(box(400, -200, 600, 300), "flood", "7"),)),
    Settings(budget=Budget(iterations=10)),
)


def quickest_of(*requests):
    log, plans = [], [make_plan(request, Progress()) for request in requests]
    drafts = [lambda part, plan=plan: part.info(f"{plan.distance_km:.1f} km") or plan for plan in plans]
    contenders = Contenders(drafts, Progress(on_info=log.append))

    def choose():
        return min(filter(contenders.plan, range(len(plans))), key=lambda number: plans[number].rank, default=None)

    return contenders.winner(choose, FLOODED), log


def test_a_quicker_draft_through_the_flood_gives_way_to_a_safe_one():
    plan, log = quickest_of(replace(FLOODED, surroundings=Surroundings()), FLOODED)
    assert plan.distance_km > 2.1 and log == ["2.2 km", "Checking the plan…"]


def test_no_plan_is_given_when_every_draft_is_unsafe():
    with pytest.raises(UnsafePlanError, match='feature 7 of "flood"'):
        quickest_of(replace(FLOODED, surroundings=Surroundings()))
