"""The frame of a self-contained HTML page."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from pathlib import Path
from typing import Any

from ...core.support.text import tr
from ..markup import Markup, escaped, lines, tag

SHEET_MARK = "rescue-planner-sheet"
_STYLE = Path(__file__).parents[2] / "resources" / "page.css"


def html_page(title: str, body: Iterable[Markup], plan_id: str = "") -> str:
    """`plan_id` marks a crew sheet, so that a later one may replace it."""
    head = tag(
        "head",
        Markup('<meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">'),
        Markup(f'<meta name="{SHEET_MARK}" content="{escaped(plan_id)}">' if plan_id else ""),
        tag("title", title),
        tag("style", Markup(_STYLE.read_text(encoding="utf-8"))),
    )
    # Translators give their own language code for "en".
    return "<!DOCTYPE html>\n" + tag("html", head, tag("body", lines([tag("h1", title), *body])), lang=tr("en"))


def chip(colour: str) -> Markup:
    return tag("i", class_="chip", style=f"background:{colour}")


def key(colours: Mapping[str, str], *more: Markup) -> Markup:
    return tag("p", *(tag("span", chip(colour), name) for name, colour in colours.items()), *more, class_="key")


def wide_table(header: Sequence[str], rows: Iterable[Sequence[Any]], numeric: Sequence[int] = ()) -> Markup:
    """On a phone each row becomes a card, with its headings beside its values."""
    classes = ["n" if place in numeric else None for place in range(len(header))]
    head = tag("tr", *(tag("th", name, class_=own) for name, own in zip(header, classes)))
    body = (
        tag("tr", *(tag("td", value, class_=own, data_name=name) for value, name, own in zip(row, header, classes)))
        for row in rows
    )
    return tag("table", tag("thead", head), tag("tbody", lines(body)), class_="cards")
