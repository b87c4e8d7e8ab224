"""What would help most, as one page in the style of the briefing."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from ...core.advice.findings import Advice, Finding
from ...core.advice.sentences import sentence, subject
from ...core.intake.local_crs import LocalCrs
from ...core.support.progress import Progress
from ...core.support.text import tr
from ..markup import Markup, tag
from .backdrop import Backdrop, PageBackdrop
from .page import html_page, wide_table
from .page_map import plan_maps


def advice_page(advice: Advice, local_crs: LocalCrs, notes: Sequence[str], progress: Progress) -> str:
    """`notes` are what the advice assumes."""
    present = advice.present

    def item(finding: Finding) -> Markup:
        title = tag("b", subject(finding.change, present.request))
        return tag("li", title, tag("p", sentence(finding, advice, local_crs)))

    body = [tag("p", tag("b", subject(present.change, present.request), ": "), sentence(present, advice, local_crs))]
    body.append(tag("h2", tr("What helps, the best first")))
    helpful = tag("ol", *map(item, advice.helpful))
    body.append(helpful if advice.helpful else tag("p", tr("None of the changes that were tried gains anything.")))
    body += [tag("p", note, class_="note") for note in notes]
    if advice.others:
        body += [tag("h2", tr("The other changes")), tag("ul", *map(item, advice.others))]
    body += [tag("h2", tr("The plans that were made")), _figures(advice), *_best(advice, progress)]
    if progress.warnings:
        body += [
            tag("h2", tr("Warnings")),
            *(tag("p", one, class_="alert") for one in dict.fromkeys(progress.warnings)),
        ]
    return html_page(tr("What would help most"), body)


def _figures(advice: Advice) -> Markup:
    header = [
        tr("Change"),
        tr("Incidents served"),
        tr("Last vehicle back (min)"),
        tr("Mean arrival, weighted by priority (min)"),
        tr("Distance (km)"),
    ]
    rows = [
        (
            subject(change, advice.present.request),
            plan.served_count,
            *(f"{figure:.1f}" for figure in (plan.makespan_min, plan.response_min, plan.distance_km)),
        )
        for change, _, plan, *_ in (advice.present, *advice.helpful, *advice.others)
        if plan
    ]
    return wide_table(header, rows, range(1, 5))


def _best(advice: Advice, progress: Progress) -> Iterator[Markup]:
    best, request = advice.best, advice.best.request
    if best is advice.present or best.plan is None:
        return
    yield tag("h2", tr("The best plan with the vehicles that there are"))
    before, after = ([(one.type, one.base) for one in own.vehicles] for own in (advice.present.request, request))
    groups = sorted(dict.fromkeys([*before, *after]), key=lambda group: request.bases.index(group[1]))
    rows = [(base.name, spec.name, before.count((spec, base)), after.count((spec, base))) for spec, base in groups]
    yield wide_table([tr("Base"), tr("Type"), tr("Now"), tr("Advised")], rows, (2, 3))
    under = PageBackdrop(Backdrop(request.surroundings, progress))
    yield from plan_maps(best.plan, request, under, list(advice.plan.vertices()))
    yield under.definitions()
