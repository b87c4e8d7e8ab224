"""A crew sheet as HTML: a part of the briefing, or a page of its own."""

from __future__ import annotations

from collections.abc import Iterator

from ...core.support.text import tr
from ..markup import Markup, lines, tag
from ..sheets.model import Sheet, TripSheet, Visit
from ..sheets.words import distance, map_note
from .backdrop import Backdrop, PageBackdrop
from .map_marks import backdrop_key
from .page import chip, html_page
from .trip_map import trip_map


def sheet_page(sheet: Sheet, backdrop: Backdrop, plan_id: str) -> str:
    own = PageBackdrop(backdrop)
    body = [tag("section", lines(_parts(sheet, own)), class_="crew")]
    title = tr("Crew sheet: {vehicle}").format(vehicle=sheet.vehicle)
    return html_page(title, [*body, own.definitions()], plan_id)


def sheet_section(sheet: Sheet, backdrop: PageBackdrop, anchor: str) -> Markup:
    heading = tag("h2", chip(sheet.colour), sheet.vehicle)
    return tag("section", heading, lines(_parts(sheet, backdrop)), class_="crew sheet", id=anchor)


def _parts(sheet: Sheet, backdrop: PageBackdrop) -> Iterator[Markup]:
    yield tag("p", tag("b", sheet.stamp), Markup("<br>"), sheet.about)
    if sheet.hours:
        yield tag("p", tag("b", sheet.hours))
    yield from (tag("p", alert, class_="alert") for alert in sheet.alerts)
    if not all(trip.is_over for trip in sheet.trips):
        yield tag("p", *backdrop_key(backdrop.looks), class_="key")
        apps = tr("Follow these directions: a navigation app knows nothing of the hazards.")
        yield tag("p", f"{map_note(any(trip.stays for trip in sheet.trips))} {apps}", class_="key note")
    yield from (_trip(sheet, trip, backdrop) for trip in sheet.trips)


def _trip(sheet: Sheet, trip: TripSheet, backdrop: PageBackdrop) -> Markup:
    # Printed pages come apart, so each trip says whose it is.
    head = [tag("h3", trip.title), tag("p", f"{sheet.vehicle} · {sheet.stamp}", class_="whose note")]
    head += [tag("p", tag("b", trip.mark))] if trip.mark else []
    head += [tag("p", caution, class_="caution") for caution in trip.cautions]
    head += [tag("p", note, class_="note") for note in trip.notes]
    if not trip.is_over:
        items = (tag("li", tag("span", name), tag("b", amount)) for name, amount in trip.load)
        load = tag("div", tag("h4", trip.load_title), tag("ul", *items), class_="load")
        head.append(tag("div", trip_map(trip, sheet.colour, backdrop), load, class_="beside"))
    visits = lines(part for visit in trip.visits for part in _visit(visit))
    return tag("div", tag("div", *head, class_="head"), tag("div", visits, class_="visits"), class_="trip")


def _visit(visit: Visit) -> Iterator[Markup]:
    if visit.steps:
        steps = (
            tag(
                "li",
                tag("i", step.arrow) if step.arrow else "",
                tag("span", step.text),
                tag("b", distance(step.length_m)),
            )
            for step in visit.steps
        )
        yield tag("ol", *steps)
    places = (
        tag("span", f"{what} ", tag("a", at, href="geo:" + at.replace(" ", "")), " ") for what, at in visit.places
    )
    yield tag(
        "div",
        tag("h4", visit.title, *([" ", tag("mark", visit.mark)] if visit.mark else [])),
        *(tag("p", caution, class_="caution") for caution in visit.cautions),
        *(tag("p", fact) for fact in visit.facts),
        *(tag("p", tag("b", f"{name}: "), value, class_="own") for name, value in visit.notes),
        tag("p", *places, class_="at") if visit.places else "",
        class_="stop done" if visit.is_done else "stop",
    )
