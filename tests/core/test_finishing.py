"""Choosing among drafts never hands out one that fails its check."""

from dataclasses import replace

import pytest
from shapely.geometry import box

from rescue_planner.core import planner, replanner
from rescue_planner.core.finishing import Contenders
from rescue_planner.core.model.request import Base, Feature, Incident, Request, Surroundings, Vehicle, VehicleType
from rescue_planner.core.model.settings import Budget, Kind, Settings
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
# How a plan and a re-plan choose among their drafts.
CHOOSERS = {
    "plan": lambda contenders, plans: planner._best_of(contenders, [plan.rank for plan in plans]),
    "replan": lambda contenders, plans: replanner._worth_having(contenders, [0] * len(plans), 0.0),
}
DRY = replace(FLOODED, surroundings=Surroundings())


def chosen_by(chooser, *requests):
    log, plans = [], [planner.make_plan(request, Progress()) for request in requests]
    drafts = [lambda part, plan=plan: part.info(f"{plan.distance_km:.1f} km") or plan for plan in plans]
    contenders = Contenders(drafts, Progress(on_info=log.append))
    return contenders.winner(lambda: CHOOSERS[chooser](contenders, plans), FLOODED), log, contenders.failure


@pytest.mark.parametrize("chooser", CHOOSERS)
@pytest.mark.parametrize("requests", [(DRY, FLOODED), (FLOODED, DRY)])
def test_a_quicker_draft_through_the_flood_gives_way_to_a_safe_one(chooser, requests):
    plan, log, failure = chosen_by(chooser, *requests)
    assert 'feature 7 of "flood"' in str(failure), "the quicker draft must have been tried first"
    assert plan.distance_km > 2.1 and log == ["2.2 km", "Checking the plan…"]


@pytest.mark.parametrize("chooser", CHOOSERS)
def test_no_plan_is_given_when_every_draft_is_unsafe(chooser):
    with pytest.raises(UnsafePlanError, match='feature 7 of "flood"'):
        chosen_by(chooser, DRY)
