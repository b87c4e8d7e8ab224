"""What may be claimed for a plan. The routing's own proofs are about its matrices, which are not all of the request."""

from __future__ import annotations

from .model.plan import Plan
from .routing.problem import Result, visits_of
from .survey.carried_bound import carried_bound
from .survey.cuts import Cuts
from .survey.survey import Survey

_NO_GAP = 5e-4  # a drawn flight and its price in the matrices differ by less
_NOT_LATE_MIN = 1e-6


def bound_of(survey: Survey, result: Result) -> float:
    """The routing's own bound knows nothing of carriers, or of parts that are not equal."""
    visits = visits_of(result.orders)
    if survey.request.carriers:
        return carried_bound(survey, [survey.incidents[visit] for visit in visits])
    cuts = Cuts(survey)
    return cuts.bound(visits) if cuts.matter else result.lower_bound


def has_own_bound(survey: Survey) -> bool:
    """Whether time that the routing spent on a closer bound would be lost."""
    return bool(survey.request.carriers) or Cuts(survey).matter


def is_proved(survey: Survey, result: Result, plan: Plan) -> bool:
    """Judged on the finished plan: separation and launch gaps can make it later than its routes were."""
    problem = survey.problem
    # Where trips are scarce, the routing has proved that it serves the most parts, which need not be the most loads.
    counted_parts = problem.has_parts and len(visits_of(result.orders)) < problem.size
    if not result.proved or not plan.stops or survey.request.carriers or counted_parts:
        return False
    return plan.gap <= _NO_GAP and plan.late_min <= _NOT_LATE_MIN
