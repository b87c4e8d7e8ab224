"""The figures of the paper, drawn for the user's own input."""

from __future__ import annotations

from collections.abc import Iterator

from ...core.comparison import Comparison, method_label
from ...core.model.plan import Trip
from ...core.model.request import Request
from ...core.results.wording import objective_label, vehicle_colours
from ...core.support.progress import Progress
from ...core.support.text import tr
from ..markup import Markup, html_table, tag
from .backdrop import Backdrop, PageBackdrop
from .charts import WIDTH, bars, step_lines
from .page import html_page, key
from .page_map import PageMap

_CURVE_COLOURS = {"standard-ga": "#e8710a", "published": "#1f5fbf"}


def comparison_page(comparison: Comparison, request: Request, progress: Progress) -> str:
    plans = {method_label(result.method): result.plan for result in comparison.results}
    published = method_label("published")
    objective = request.settings.objective
    header = [
        tr("Method"),
        tr("Incidents served"),
        tr("Last vehicle back (min)"),
        tr("Distance (km)"),
        tr("Energy (Wh)"),
        tr("Seconds"),
    ]
    rows = [
        (method_label(method), served, *(f"{figure:.1f}" for figure in figures))
        for method, served, *figures in (r.row() for r in comparison.results)
    ]
    note = tr(
        "Objective: {objective}. A method that serves fewer incidents also travels less, so read that column first."
    )
    curves = {_CURVE_COLOURS[method]: _changes(curve) for method, curve in comparison.curves.items()}
    measures = (
        tr("Last vehicle back (min)"),
        tr("Distance (km)"),
        tr("Mean arrival, weighted by priority (min)"),
        tr("Energy (Wh)"),
    )
    final = plans[published]
    colours = vehicle_colours(final.by_vehicle())
    unserved = [row.position for row in final.unserved if row.position]
    under = PageBackdrop(Backdrop(request.surroundings, progress))
    body = [
        tag("p", note.format(objective=objective_label(objective)), class_="note"),
        html_table(header, rows, range(1, 6)),
        tag("h2", tr("Distance and last vehicle back, by method")),
        tag(
            "div",
            bars(tr("Distance (km)"), {name: plan.distance_km for name, plan in plans.items()}, published),
            bars(tr("Last vehicle back (min)"), {name: plan.makespan_min for name, plan in plans.items()}, published),
            class_="pair",
        ),
        tag("h2", tr("Convergence of the genetic algorithms")),
        step_lines(curves, tr("Generation"), measures[objective], False),
        key({method_label(method): colour for method, colour in _CURVE_COLOURS.items()}),
        *_ordering(comparison, request, under),
        tag("h2", tr("The final plan of the published method")),
        PageMap(request, final.trips, under, more=unserved).drawn(final.trips, colours, final.unserved),
        key(colours),
        under.definitions(),
    ]
    return html_page(tr("Comparison of methods"), body)


def _changes(curve: list[float]) -> list[tuple[float, float]]:
    return [(g, value) for g, value in enumerate(curve) if g in (0, len(curve) - 1) or value != curve[g - 1]]


def _ordering(comparison: Comparison, request: Request, under: PageBackdrop) -> Iterator[Markup]:
    sides = tr("Before CMA-ES"), tr("After CMA-ES")
    starts = {
        tr("From the order that the EGA left (km)"): comparison.after_ega,
        tr("From a random order (km)"): comparison.unordered,
    }
    charts = [
        bars(title, {side: sum(trip.length_km for trip in trips) for side, trips in zip(sides, pair)}, sides[1])
        for title, pair in starts.items()
    ]
    yield tag("h2", tr("Distance before and after CMA-ES"))
    yield tag("div", *charts, class_="pair")

    def gain_km(pair: tuple[Trip, Trip]) -> float:
        return pair[0].length_km - pair[1].length_km

    pair = max(zip(*comparison.after_ega), key=gain_km)
    note = tr("The trip that gained most.")
    if gain_km(pair) < 0.01:
        pair = max(zip(*comparison.unordered), key=gain_km)
        note = tr("The EGA left nothing to gain, so this is the trip that gained most from a random order.")
    page_map = PageMap(request, pair, under, WIDTH // 2)
    yield tag("h2", tr("One route before and after CMA-ES"))
    yield tag("p", note, class_="note")
    maps = (
        tag("div", tag("h3", f"{side}: {trip.length_km:.2f} km"), page_map.drawn([trip], {trip.vehicle: colour}))
        for side, trip, colour in zip(sides, pair, ("#c62828", "#1f5fbf"))
    )
    yield tag("div", *maps, class_="pair")
