"""The briefing: one HTML page that works offline and prints well."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from functools import partial

from ...core.intake.local_crs import LocalCrs
from ...core.intake.reading import Layers, Scene
from ...core.model.plan import Plan, Status, Unserved
from ...core.model.request import Request
from ...core.replanner import Change
from ...core.results import teamwork, time_rules
from ...core.results.clock_words import clock
from ...core.results.summary import (
    bound_sentence,
    cautions,
    lost_at_base_sentences,
    not_counted,
    out_of_service_sentence,
    tiers,
)
from ...core.results.wording import colours_of, reason_label
from ...core.support.progress import Progress
from ...core.support.text import tr
from ..markup import Markup, tag
from ..sheets.content import crew_sheets
from ..sheets.model import Sheet
from ..sheets.words import stamp
from ..traces import unserved_point
from .backdrop import Backdrop, PageBackdrop
from .charts import in_both_widths, step_lines, timeline
from .inputs import inputs_and_settings, wind_text
from .page import chip, html_page, key, wide_table
from .page_map import plan_maps
from .sheet_page import sheet_section

_PRIORITY_COLOURS = ("#c62828", "#ef7d00", "#c9a400", "#2e8b57", "#6b7785")


def briefing(
    plan: Plan,
    scene: Scene,
    layers: Layers,
    progress: Progress,
    changes: Sequence[Change] = (),
    sheets: Sequence[Sheet] | None = None,
    backdrop: Backdrop | None = None,
) -> str:
    """`sheets` and `backdrop` are for a caller that has made them already."""
    colours = colours_of(plan)
    under = PageBackdrop(backdrop or Backdrop(scene.request.surroundings, progress))
    sheets = crew_sheets(plan, scene, progress) if sheets is None else sheets
    body = [*_headline(plan, scene.request, scene.local_crs, progress)]
    body += [tag("h2", tr("Map")), *plan_maps(plan, scene.request, under)]
    if changes:
        body += [tag("h2", tr("Changes")), tag("ul", *(tag("li", change.detail) for change in changes))]
    if plan.stops:
        minutes = tr("Minutes from the start")
        body += [tag("h2", tr("Timeline")), tag("p", tr("Each bar is a trip, darker at its stops."), class_="note")]
        body += [in_both_widths(partial(timeline, plan, colours, minutes)), *_reached(plan, minutes)]
    body += _unserved(plan, scene.local_crs)
    links = [tag("a", chip(sheet.colour), sheet.vehicle, href=f"#v{place}") for place, sheet in enumerate(sheets)]
    body.insert(0, tag("nav", *links, aria_label=tr("Crew sheets")))
    for place, sheet in enumerate(sheets):
        progress.check()
        body.append(sheet_section(sheet, under, f"v{place}"))
    return html_page(tr("Rescue plan"), [*body, *inputs_and_settings(scene.request, layers), under.definitions()])


def _headline(plan: Plan, request: Request, local_crs: LocalCrs, progress: Progress) -> Iterator[Markup]:
    yield tag("p", tag("b", stamp(plan)))
    times = tr("Starts {start}. The last vehicle is back at {end}.")
    yield tag(
        "p",
        times.format(start=f"{plan.start_time:%Y-%m-%d %H:%M %Z}", end=clock(plan, plan.makespan_min)),
        class_="note",
    )
    yield _by_priority(plan)
    figures = [
        (f"{plan.served_count} / {plan.served_count + len(plan.unserved)}", tr("Incidents served")),
        (f"{plan.makespan_min:.1f}", tr("Last vehicle back (min)")),
        (f"{plan.response_min:.1f}", tr("Mean arrival, weighted by priority (min)")),
        (f"{plan.distance_km:.1f}", tr("Distance (km)")),
        (f"{plan.energy_wh:.0f}", tr("Energy (Wh)")),
    ]
    batteries_pc = [trip.battery_pc for trip in plan.trips if trip.battery_pc is not None and trip.status is Status.OK]
    if batteries_pc:
        figures.append((f"{min(batteries_pc):.0f}%", tr("Lowest battery on landing")))
    if plan.stops and plan.has_close_proof:
        figures.append((f"≤ {plan.gap:.1%}", tr("Gap to optimal")))
    yield tag("div", *(tag("div", tag("b", figure), label) for figure, label in figures), class_="figures")
    if plan.stops:
        yield tag("p", bound_sentence(plan), class_="note")
    if batteries_pc:
        message = tr("Wind in this plan: {wind}. In another wind, its times and batteries do not hold.")
        yield tag("p", message.format(wind=wind_text(request)), class_="note")
    alerts = [
        out_of_service_sentence(trip, local_crs, plan.trips) for trip in plan.trips if trip.status is not Status.OK
    ]
    alerts += lost_at_base_sentences(plan)
    if plan.unserved:
        alerts.append(
            tr("Incidents that this plan does not serve: {count}. They are listed below.").format(
                count=len(plan.unserved)
            )
        )
    if late := sum(stop.late_min > 0.005 for stop in plan.last_stops):
        alerts.append(tr("Incidents reached after their deadline: {count}. See the vehicle sheets.").format(count=late))
    yield from (tag("p", alert, class_="alert") for alert in [*progress.warnings, *cautions(plan, request), *alerts])
    yield from (tag("p", sentence) for sentence in [*teamwork.parts_sentences(plan), *teamwork.carrier_sentences(plan)])
    notes = [*teamwork.idle_sentences(plan, request), *teamwork.untried_sentences(plan, request), *not_counted(plan)]
    notes += [light.sentence for light in time_rules.daylight(plan, request) if not light.holds_back]
    yield from (tag("p", sentence, class_="note") for sentence in notes)


def _by_priority(plan: Plan) -> Markup:
    header = [tr("Priority"), tr("Served"), tr("Unserved"), tr("First reached"), tr("Half reached"), tr("Last reached")]
    rows = []
    for tier in tiers(plan):
        served = len(tier.arrivals_min)
        times = ["—"] * 3
        if served:
            times = [f"{clock(plan, minute)} ({minute:.0f} min)" for minute in tier.times_min]
        left = tag("b", tier.total - served, class_="late") if served < tier.total else 0
        name = tag("span", chip(_PRIORITY_COLOURS[tier.priority - 1]), tier.priority)
        rows.append((name, f"{served} / {tier.total}", left, *times))
    return wide_table(header, rows, range(1, 6))


def _unserved(plan: Plan, local_crs: LocalCrs) -> Iterator[Markup]:
    if plan.unserved:
        rows = [
            (row.incident, row.priority or "?", reason_label(row.reason), row.detail, _place(row, local_crs))
            for row in plan.unserved
        ]
        header = [tr("Incident"), tr("Priority"), tr("Reason"), tr("Details and remedy"), tr("Latitude, longitude")]
        yield tag("h2", tr("Unserved"))
        yield tag("div", wide_table(header, rows, [4]), class_="unserved")


def _place(row: Unserved, local_crs: LocalCrs) -> str:
    point = unserved_point(row, local_crs)
    return "" if point is None else f"{point[1]:.5f}, {point[0]:.5f}"


def _reached(plan: Plan, x_label: str) -> Iterator[Markup]:
    series = {}
    names = {}
    for priority, colour in enumerate(_PRIORITY_COLOURS, 1):
        arrivals = sorted(stop.arrive_min for stop in plan.last_stops if stop.priority == priority)
        if arrivals:
            series[colour] = [(0.0, 0), *zip(arrivals, range(1, len(arrivals) + 1)), (plan.makespan_min, len(arrivals))]
            label = tr("Priority {priority}: {count} by minute {minute:.0f}")
            names[label.format(priority=priority, count=len(arrivals), minute=math.ceil(arrivals[-1]))] = colour
    yield tag("h2", tr("Incidents reached over time"))
    yield in_both_widths(partial(step_lines, series, x_label, tr("Incidents served"), True))
    yield key(names)
