"""From a request to a checked plan."""

from __future__ import annotations

from collections.abc import Sequence
from functools import partial

from .carrying import Carrying, may_carry
from .drafting import Draft, searched
from .finishing import Contenders, kept_apart, require_safe
from .model.plan import Plan
from .model.request import Request
from .proving import has_own_bound, is_proved
from .punctuality import on_time
from .support.progress import Progress
from .support.text import tr
from .survey.shifts import refuse_for_published
from .survey.survey import Survey

_PLAIN_SHARE = 0.3  # of the time, for the plan without carriers; half of it if that cannot serve all


def make_plan(request: Request, progress: Progress, close_proof: bool = True) -> Plan:
    """Without `close_proof`, all the time goes to the search and the bound may be far off."""
    refuse_for_published(request)
    survey = Survey(request, progress.part(0, 0.3))
    if may_carry(survey, progress):
        return _with_carriers(survey, progress.part(0.3, 1))
    close_proof = close_proof and not has_own_bound(survey)
    draft = searched(survey, (), request.settings.budget, progress.part(0.3, 0.92), close_proof=close_proof)
    plan = on_time(draft, partial(_apart, survey, None), request, 0.0, progress.part(0.92, 0.97))
    require_safe(plan, request, progress.part(0.97, 1))
    if is_proved(survey, draft.result, plan):
        progress.info(tr("The search has proved that no plan is better in incidents served, lateness and objective."))
    return plan


def _apart(survey: Survey, by_sortie: set[str] | None, draft: Draft, progress: Progress) -> Plan:
    return kept_apart(survey, survey.request, draft.trips, draft.bound, progress, by_sortie=by_sortie)


def _with_carriers(survey: Survey, progress: Progress) -> Plan:
    """The plan without them comes first, and stands unless carrying ranks better."""
    request, budget = survey.request, survey.request.settings.budget
    # Where iterations are counted, it is the very plan that forbidding carriers gives.
    plain_share = _PLAIN_SHARE if len(set(survey.incident_of)) == len(request.incidents) else _PLAIN_SHARE / 2
    first, rest = (budget, budget) if budget.iterations else (budget.share(plain_share), budget.share(1 - plain_share))
    plain = searched(survey, (), first, progress.part(0, 0.25))
    progress.info(tr("Trying launch sites for carried drones…"))
    carrying = Carrying(survey, plain.trips, progress.part(0.25, 0.3))
    carried = carrying.drafts(carrying.start, rest, progress.part(0.3, 0.85))
    if not carried[0].has_sorties and not budget.iterations:
        plain = searched(survey, plain.result.orders, rest.share(0.5), progress.part(0.6, 0.85))
    by_sortie = carrying.survey.in_reach_of_sorties(progress.part(0.85, 0.85))
    drafts = [plain, *carried]

    ranks = [Plan(tuple(draft.trips), (), request.start_time, request.settings.objective).rank for draft in drafts]
    apart = [partial(on_time, draft, partial(_apart, survey, by_sortie), request, 0.0) for draft in drafts]
    contenders = Contenders(apart, progress.part(0.85, 1))
    return contenders.winner(partial(_best_of, contenders, ranks), request)


def _best_of(contenders: Contenders, ranks: Sequence[tuple]) -> int | None:
    """A draft is kept apart as long as it might still win. The first wins a tie."""
    best: tuple[tuple, int] | None = None
    for number in sorted(range(len(ranks)), key=ranks.__getitem__):
        if best and (ranks[number], number) > best and not (number == 0 and ranks[0][0] == best[0][0]):
            continue
        if (plan := contenders.plan(number)) and (best is None or (plan.rank, number) < best):
            best = plan.rank, number
    if best is None or (contenders.failure and best[0][0] > min(ranks)[0]):  # no incident is given up in silence
        return None
    return best[1]
