"""From drafted trips to a plan that may be handed out."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Collection, Sequence
from dataclasses import replace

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


def finish(
    survey: Survey,
    request: Request,
    trips: Sequence[Trip],
    bound: float,
    progress: Progress,
    now_min: float = 0.0,
    was_timed: bool = False,
    by_sortie: Collection[str] | None = None,
) -> Plan:
    """Accounts for every incident, keeps the vehicles apart, and withholds a plan that fails its check."""
    counts = Counter(stop.incident for trip in trips for stop in trip.stops)
    served = {stop.incident for trip in trips for stop in trip.stops if counts[stop.incident] >= stop.parts}
    left = unserved(survey, served, progress.part(0, 0), by_sortie)
    left += [row for row in request.rejected if row.incident not in served]
    left.sort(key=lambda row: row.priority or 0)  # one whose priority cannot be read may be the most urgent
    record, is_timed = (
        provenance_of(request, len(left)),
        request.is_timed or was_timed or any(trip.carrier for trip in trips),
    )
    plan = Plan(tuple(trips), tuple(left), request.start_time, request.settings.objective, bound, record, is_timed)
    plan = separate(plan, request, now_min, progress.part(0, 0.6))
    if is_timed:
        plan = replace(plan, trips=tuple(draped(trip, request.surroundings.ground) for trip in plan.trips))
    progress.info(tr("Checking the plan…"))
    faults = [violation.detail for violation in violations(plan, request, progress.part(0.6, 1), now_min)]
    if faults:
        message = labelled(
            tr("The plan failed its own safety check and was withheld. Change {SEED} or a clearance, and run again.")
        )
        raise UnsafePlanError("\n".join([message, *faults[:10]]))
    return plan


def best_finished(drafts: Sequence[Callable[[Progress], Plan]], ranks: Sequence[tuple], progress: Progress) -> Plan:
    """Separation can use up a gain, so a draft is finished as long as it might still win. The first wins a tie."""
    best: tuple[tuple, int, Plan, list[str]] | None = None
    failure: UnsafePlanError | None = None
    for turn, number in enumerate(sorted(range(len(drafts)), key=ranks.__getitem__)):
        if best and (ranks[number], number) > best[:2] and not (number == 0 and ranks[0][0] == best[0][0]):
            continue
        lines: list[str] = []
        try:
            plan = drafts[number](
                replace(progress.part(turn / len(drafts), (turn + 1) / len(drafts)), on_info=lines.append)
            )
        except UnsafePlanError as error:
            failure = error
            continue
        if best is None or (plan.rank, number) < best[:2]:
            best = plan.rank, number, plan, lines
    if best is None or (failure and best[0][0] > min(ranks)[0]):  # no incident is given up in silence
        raise failure or AssertionError
    for line in best[3]:
        progress.info(line)
    return best[2]
