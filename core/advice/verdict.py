"""Whether one plan beats another by more than two short searches differ anyway."""

from __future__ import annotations

from collections.abc import Collection
from dataclasses import replace

from ..model.happened import has_ended
from ..model.plan import Plan, priority_weight
from ..model.settings import Objective

Score = tuple[tuple[int, ...], float, float]  # unserved by priority, weighted minutes late, the objective
LEAST_GAIN = 0.05
_LATE_SHARE, _LEAST_LATE_MIN = 0.1, 16.0  # the second is one minute for one incident of priority 1


def value_of(plan: Plan, objective: Objective) -> float:
    return (plan.makespan_min, plan.distance_km, plan.response_min, plan.energy_wh)[objective]


def _ahead(plan: Plan, objective: Objective) -> float:
    """No change can gain on what has happened."""
    now_min = plan.planned_min
    if objective is Objective.RESPONSE:
        stops = [(priority_weight(s.priority), s.arrive_min) for s in plan.last_stops if s.arrive_min >= now_min]
        return sum(weight * (minute - now_min) for weight, minute in stops) / (sum(weight for weight, _ in stops) or 1)
    if objective is Objective.MAKESPAN:
        return max(plan.makespan_min - now_min, 0.0)
    return value_of(replace(plan, trips=tuple(trip for trip in plan.trips if not has_ended(trip, now_min))), objective)


def score(plan: Plan, objective: Objective | None = None) -> Score:
    missing = tuple(sum(row.priority == priority for row in plan.unserved) for priority in range(1, 6))
    return missing, plan.late_min, _ahead(plan, plan.objective if objective is None else objective)


def lateness_differs(one: float, other: float) -> bool:
    return abs(one - other) > max(_LEAST_LATE_MIN, _LATE_SHARE * max(one, other))


def is_better(one: Score, other: Score, least_gain: float = LEAST_GAIN) -> bool:
    """In the order by which plans are ranked."""
    if one[0] != other[0]:
        return one[0] < other[0]
    if lateness_differs(one[1], other[1]):
        return one[1] < other[1]
    return one[2] < other[2] * (1 - least_gain)


def best_first(scores: Collection[Score]) -> list[int]:
    """Their indices. Among equals the earlier comes first."""
    left = dict(enumerate(scores))
    order = []
    while left:
        best = next(iter(left))
        for index, own in left.items():
            best = index if is_better(own, left[best], 0) else best
        order.append(best)
        del left[best]
    return order
