"""Planning one change after another, within one allowance of time."""

from __future__ import annotations

import math
import time
from collections.abc import Callable
from dataclasses import replace
from functools import partial
from typing import TypeVar

from ..model.parameters import labelled
from ..model.plan import Plan
from ..model.request import Request
from ..model.settings import Budget
from ..planner import make_plan
from ..support.errors import CancelledError, PlannerError
from ..support.progress import Progress
from ..support.text import tr
from .changes import AdvisedChange, Topic
from .findings import Finding
from .midway import Midway
from .sentences import subject

_SEARCH_TIMES = 2.0  # all searches together, in units of the search of one plan
_END_TIMES, _LEAST_END_S = 5.0, 50.0
_GRACE = 1.2  # of the allowance: then even the work in hand is given up
_FIRST_PLANS = 4  # a large scene gets at least the time of so many first plans
T = TypeVar("T")


class Trials:
    """Each search has a weight, and `weights` is their sum."""

    def __init__(self, request: Request, weights: float, progress: Progress, midway: Midway | None) -> None:
        self._midway = midway
        self._request = request
        self._weights = weights
        self._progress = progress
        self._budget = budget = request.settings.budget
        self._stop_s = math.inf if budget.iterations else max(_LEAST_END_S, _END_TIMES * budget.time_limit_s) / _GRACE
        self._started = time.perf_counter()
        self._spent = 0.0
        self._is_cut_short = False

    def announce(self, plans: int) -> None:
        if self._budget.iterations:
            message = tr("Making up to {plans} plans, with about {iterations:,.0f} iterations of search in all.")
        else:
            message = tr(
                "Making up to {plans} plans, with {search:.0f} s of search in all. "
                "The run ends within {stop:.0f} s, or within {times} times what its first plan takes if that is longer."
            )
        whole = self._budget.share(_SEARCH_TIMES)
        iterations = whole.iterations + (plans * self._budget.iterations if self._midway else 0)
        figures = {"iterations": iterations, "search": whole.time_limit_s, "stop": _GRACE * self._stop_s}
        self._progress.info(message.format(plans=plans, times=_FIRST_PLANS, **figures))

    def is_over(self) -> bool:
        is_hurried = self._progress.is_hurried
        return bool(is_hurried and is_hurried()) or time.perf_counter() - self._started > self._stop_s

    def quiet(self) -> Progress:
        """Answers Cancel and the end of the allowance, and says nothing."""
        return Progress(is_cancelled=self._progress.is_cancelled, is_hurried=self.is_over)

    def in_time(self, work: Callable[[Progress], T], progress: Progress) -> T | None:
        """None if it had to be given up. Geometry cannot be hurried, only cancelled."""
        is_cancelled = progress.is_cancelled
        end = self._started + _GRACE * self._stop_s
        try:
            return work(
                replace(
                    progress, is_cancelled=lambda: bool(is_cancelled and is_cancelled()) or time.perf_counter() > end
                )
            )
        except CancelledError:
            self._progress.check()
            return None

    def next(self, weight: float) -> tuple[Budget, Progress]:
        bar = self._progress.part(self._spent / self._weights, (self._spent + weight) / self._weights)
        self._spent += weight
        progress = replace(self.quiet(), on_fraction=bar.on_fraction, start=bar.start, end=bar.end)
        return self._budget.share(min(1, _SEARCH_TIMES * weight / self._weights)), progress

    def first(self, weight: float) -> Finding:
        """Things as they are. Only this plan's warnings are about the analyst's input."""
        self._progress.info(tr("Planning things as they are…"))
        budget, progress = self.next(weight)
        progress = replace(progress, on_warning=self._progress.warn, on_alert=self._progress.on_alert)
        started_s = time.process_time()
        plan = self._plan(AdvisedChange(Topic.AS_IT_IS), budget, progress)
        self._lesser_stop_s = max(self._stop_s, _FIRST_PLANS / _GRACE * (time.process_time() - started_s))
        self._stop_s = max(self._stop_s, _FIRST_PLANS / _GRACE * (time.perf_counter() - self._started))
        return Finding(AdvisedChange(Topic.AS_IT_IS), self._request, plan)

    def turn_to_lesser_changes(self) -> None:
        """These get more time on a large scene, but not on a machine that is merely busy."""
        self._stop_s = min(self._stop_s, self._lesser_stop_s)

    def run(self, change: AdvisedChange, weight: float) -> Finding:
        if self.is_over():
            return self.without_plan(change, "")
        self._progress.info(tr("Trying: {change}").format(change=subject(change, self._request)))
        request = change.applied(self._request)
        (budget, progress) = self.next(weight)
        try:
            plan = self.in_time(partial(self._plan, change, budget), progress)
        except CancelledError:
            raise
        except PlannerError as error:
            remark = tr("It could not be planned: {problem}").format(problem=str(error).splitlines()[0])
            return Finding(change, request, remark=remark, is_open=True)
        if plan is None:
            return self.without_plan(change, "")
        self._is_cut_short |= self.is_over()
        return Finding(change, request, plan, is_open=self.is_over())

    def _plan(self, change: AdvisedChange, budget: Budget, progress: Progress) -> Plan:
        if self._midway is None:
            return make_plan(_within(change.applied(self._request), budget), progress, close_proof=False)
        request, arriving = self._midway.changed(change)
        budget = self._budget if self._budget.iterations else budget  # so that applying it gives this very plan
        return self._midway.replanned(_within(request, budget), arriving, 0.0, progress)

    def without_plan(self, change: AdvisedChange, remark: str) -> Finding:
        """A search that was stopped proves nothing, so then the remark is not made."""
        if not self.is_over():
            return Finding(change, self._request, remark=remark)
        self._is_cut_short = True
        return Finding(change, self._request, remark=tr("Not tried: the run ended first."), is_open=True)

    def warn_if_cut_short(self) -> None:
        if self._is_cut_short:
            message = labelled(tr("The run ended before every change was tried. Let it finish, or raise {TIME_LIMIT}."))
            self._progress.alert(message)


def _within(request: Request, budget: Budget) -> Request:
    return replace(request, settings=replace(request.settings, budget=budget))
