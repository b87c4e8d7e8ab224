"""From drafted trips to a plan that may be handed out."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Collection, Sequence
from dataclasses import replace

from .checking.accounts import account_faults
from .checking.check import violations
from .checking.omissions import provenance_of
from .model.parameters import labelled
from .model.plan import Plan, Trip
from .model.request import Request
from .separation.scheduler import separate
from .support.errors import UnsafePlanError
from .support.progress import Progress
from .support.text import tr
from .survey.reasons import unserved
from .survey.survey import Survey
from .vehicles.reflying import draped


def finish(survey: Survey, request: Request, trips: Sequence[Trip], bound: float, progress: Progress) -> Plan:
    plan = kept_apart(survey, request, trips, bound, progress.part(0, 0.6))
    require_safe(plan, request, progress.part(0.6, 1))
    return plan


def kept_apart(
    survey: Survey,
    request: Request,
    trips: Sequence[Trip],
    bound: float,
    progress: Progress,
    now_min: float = 0.0,
    was_timed: bool = False,
    by_sortie: Collection[str] | None = None,
) -> Plan:
    """Accounts for every incident, and keeps the vehicles apart. The plan has yet to be checked."""
    counts = Counter(stop.incident for trip in trips for stop in trip.stops)
    served = {stop.incident for trip in trips for stop in trip.stops if counts[stop.incident] >= stop.parts}
    left = unserved(survey, served, progress.part(0, 0), by_sortie, trips, now_min)
    left += [row for row in request.rejected if row.incident not in served]
    left.sort(key=lambda row: row.priority or 0)  # one whose priority cannot be read may be the most urgent
    record = provenance_of(request, len(left))
    is_timed = request.is_timed or was_timed or any(trip.carrier for trip in trips)
    plan = Plan(tuple(trips), tuple(left), request.start_time, request.settings.objective, bound, record, is_timed)
    plan = separate(plan, request, now_min, progress)
    if is_timed:
        plan = replace(plan, trips=tuple(draped(trip, request.surroundings.ground) for trip in plan.trips))
    return plan


def require_safe(plan: Plan, request: Request, progress: Progress, now_min: float = 0.0) -> None:
    progress.info(tr("Checking the plan…"))
    faults = violations(plan, request, progress, now_min)
    if details := [*account_faults(plan, request, now_min), *(fault.detail for fault in faults)]:
        message = labelled(
            tr("The plan failed its own safety check and was withheld. Change {SEED} or a clearance, and run again.")
        )
        vehicles = [name for fault in faults for name in (fault.vehicle, fault.other) if name]
        raise UnsafePlanError("\n".join([message, *details[:10]]), vehicles)


class Contenders:
    """Separation can use up a gain, so drafts are compared once their vehicles are kept apart.

    That is done only for those that are asked for. Only the winner is checked, and only its log is passed on.
    """

    def __init__(self, drafts: Sequence[Callable[[Progress], Plan]], progress: Progress) -> None:
        self._drafts = drafts
        self._progress = progress
        self._plans: dict[int, Plan | None] = {}
        self._lines: list[list[str]] = [[] for _ in drafts]
        self.failure: UnsafePlanError | None = None

    def plan(self, number: int) -> Plan | None:
        """None if it is unsafe."""
        if number not in self._plans:
            turn = len(self._plans)
            count = len(self._drafts)
            part = self._progress.part(0, 0.6).part(turn / count, (turn + 1) / count)
            try:
                self._plans[number] = self._drafts[number](replace(part, on_info=self._lines[number].append))
            except UnsafePlanError as error:
                self._plans[number] = None
                self.failure = error
        return self._plans[number]

    def winner(self, choose: Callable[[], int | None], request: Request, now_min: float = 0.0) -> Plan:
        """`choose` names a draft that has a plan, if any does. It is asked again when that one fails its check."""
        while (number := choose()) is not None and (plan := self.plan(number)):
            part = replace(self._progress.part(0.6, 1), on_info=self._lines[number].append)
            try:
                require_safe(plan, request, part, now_min)
            except UnsafePlanError as error:
                self._plans[number] = None
                self.failure = error
                continue
            for line in self._lines[number]:
                self._progress.info(line)
            return plan
        raise self.failure or AssertionError
