"""What the advice has found."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

from ..model.plan import Plan
from ..model.request import Request
from .changes import AdvisedChange, Topic
from .verdict import best_first, is_better, score


class Finding(NamedTuple):
    change: AdvisedChange
    request: Request  # with the change
    plan: Plan | None = None
    remark: str = ""  # why there is no plan
    is_open: bool = False  # it might help, but was not tried to the end

    def helps(self, present: Finding) -> bool:
        if self.plan is None or present.plan is None:
            return False
        return is_better(score(self.plan), score(present.plan, self.plan.objective))


@dataclass(frozen=True)
class Advice:
    present: Finding
    findings: Sequence[Finding]  # as they were tried
    notes: Sequence[str] = ()  # on what could not be tried

    @property
    def plan(self) -> Plan:
        assert self.present.plan  # nosec B101
        return self.present.plan

    @property
    def helpful(self) -> list[Finding]:
        """The best first. Another objective is a trade, and comes last."""
        found = [one for one in self.findings if one.helps(self.present)]
        order = best_first([score(one.plan, self.plan.objective) for one in found if one.plan])
        return sorted((found[index] for index in order), key=lambda one: one.change.topic is Topic.OBJECTIVE)

    @property
    def others(self) -> list[Finding]:
        return sorted((one for one in self.findings if not one.helps(self.present)), key=lambda one: not one.is_open)

    @property
    def best(self) -> Finding:
        """With the vehicles and settings that there are."""
        return next((one for one in self.helpful if one.change.moves), self.present)
