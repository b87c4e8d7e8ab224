"""Whether one plan beats another by more than two short searches differ anyway."""

from __future__ import annotations

from collections.abc import Collection

from ..model.plan import Plan
from ..model.settings import Objective

Standing = tuple[tuple[int, ...], float, float]  # unserved by priority, weighted minutes late, the objective
LEAST_GAIN = 0.05
_LATE_SHARE, _LEAST_LATE_MIN = 0.1, 16.0  # the second is one minute for one incident of priority 1


def value_of(plan: Plan, objective: Objective) -> float:
    return (plan.makespan_min, plan.distance_km, plan.response_min, plan.energy_wh)[objective]


def standing(plan: Plan, objective: Objective | None = None) -> Standing:
    missing = tuple(sum(row.priority == priority for row in plan.unserved) for priority in range(1, 6))
    return missing, plan.late_min, value_of(plan, plan.objective if objective is None else objective)


def lateness_differs(one: float, other: float) -> bool:
    return abs(one - other) > max(_LEAST_LATE_MIN, _LATE_SHARE * max(one, other))


def is_better(one: Standing, other: Standing, least_gain: float = LEAST_GAIN) -> bool:
    """In the order by which plans are ranked."""
    if one[0] != other[0]:
        return one[0] < other[0]
    if lateness_differs(one[1], other[1]):
        return one[1] < other[1]
    return one[2] < other[2] * (1 - least_gain)


def best_first(standings: Collection[Standing]) -> list[int]:
    """Their indices. Among equals the earlier comes first."""
    left, order = dict(enumerate(standings)), []
    while left:
        best = next(iter(left))
        for index, own in left.items():
            best = index if is_better(own, left[best], 0) else best
        order.append(best)
        del left[best]
    return order
