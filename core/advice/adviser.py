"""From a request to ranked advice. Each figure is that of a whole, checked plan."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import partial

from ..intake.values.fields import listed
from ..model.request import Base, Request
from ..support.progress import Progress
from ..support.text import tr
from .changes import AdvisedChange, Topic, deployment_of
from .deployments import Deployments
from .findings import Advice, Finding
from .midway import Midway
from .options import other_changes, why_not_add
from .screening import named, prepared
from .trials import Trials

_SCREENING, _MAIN, _OTHER = 1.0, 1.3, 0.7  # the weights by which the search is shared out


def advise(
    request: Request, new_bases: int, sites: Sequence[Base] | None, progress: Progress, midway: Midway | None = None
) -> Advice:
    """Without `sites`, a forward base may be on any land that a ground vehicle can get to.

    With `midway`, `request` is what is left to do, and each plan is the whole operation's.
    """
    movable = midway.movable() if midway else [one.name for one in reversed(request.vehicles)]
    request = AdvisedChange(Topic.AS_IT_IS).applied(request)
    others = other_changes(request)
    questions = (len(request.bases) > 1) + new_bases
    further = sum(not one.remark for one in others)
    trials = Trials(request, _MAIN + questions * (_SCREENING + _MAIN) + further * _OTHER, progress, midway)
    trials.announce(1 + questions + further)
    present = trials.first(_MAIN)
    prepare = partial(prepared, present, new_bases, sites, movable, midway, progress)
    deployments, notes = (trials.in_time(prepare, trials.quiet()) if questions else None) or (None, [])
    if questions and (tied := [one.name for one in request.vehicles if one.name not in movable]):
        message = tr(
            "Vehicles that have been out keep their base: {vehicles}. To see what moving them would gain, ask for "
            "advice on the layers of a new plan."
        )
        notes.append(message.format(vehicles=listed(tied)))
    findings = list(
        _moves(present, deployments, new_bases, trials, progress) if movable else _no_moves(request, new_bases)
    )
    trials.turn_to_lesser_changes()
    for other in others:
        change = other.change
        if change.topic is Topic.ADD_VEHICLE and change.added and deployments:
            change = replace(change, added=(change.added[0], deployments.best_base_for(change.added[0])))
        remark = other.remark or why_not_add(request, change)
        findings.append(Finding(change, request, remark=remark) if remark else trials.run(change, _OTHER))
    trials.warn_if_cut_short()
    return Advice(present, findings, notes)


def _no_moves(request: Request, new_bases: int) -> Iterator[Finding]:
    for topic in (Topic.MOVE, *[Topic.NEW_BASE] * bool(new_bases)):
        yield Finding(
            AdvisedChange(topic), request, remark=tr("Every vehicle has been out, so none can change its base.")
        )


def _moves(
    present: Finding, deployments: Deployments | None, new_bases: int, trials: Trials, progress: Progress
) -> Iterator[Finding]:
    """Between the bases, and then to one new base after another for as long as each helps."""
    request = present.request
    deployment = deployment_of(present.request)
    best = present
    if len(request.bases) == 1:
        yield Finding(AdvisedChange(Topic.MOVE), request, remark=tr("There is only one base."))
    elif deployments and (moves := deployments.moves(found := deployments.among_bases(*trials.next(_SCREENING)))):
        finding = trials.run(deployments.change(Topic.MOVE, moves), _MAIN)
        deployment, best = (found, finding) if finding.helps(best) else (deployment, best)
        yield finding
    else:
        remark = tr("No move was found that gains anything. Vehicles go only to bases that they can get to.")
        yield trials.without_plan(AdvisedChange(Topic.MOVE), remark)

    for _ in range(new_bases):
        progress.info(tr("Looking for a place for a forward base…"))
        forward = deployments.with_a_site(deployment, *trials.next(_SCREENING)) if deployments else None
        if not (deployments and forward):
            remark = tr("No further place was found that vehicles can get to and work from.")
            yield trials.without_plan(AdvisedChange(Topic.NEW_BASE), remark)
            return
        finding = trials.run(
            deployments.change(Topic.NEW_BASE, named(deployments.moves(forward), request.bases)), _MAIN
        )
        if finding.helps(best):
            deployment = forward
            best = finding
            yield finding
            continue
        remark = tr("A further base gains nothing beyond the moves that are advised.")
        yield trials.without_plan(AdvisedChange(Topic.NEW_BASE), remark) if finding.helps(present) else finding
        return
