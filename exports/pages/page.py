"""The frame of a self-contained HTML page."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from pathlib import Path

from ...core.support.text import tr
from ..markup import Markup, lines, tag

_STYLE = Path(__file__).parents[2] / "resources" / "page.css"


def html_page(title: str, body: Iterable[Markup]) -> str:
    head = tag(
        "head",
        Markup('<meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">'),
        tag("title", title),
        tag("style", Markup(_STYLE.read_text(encoding="utf-8"))),
    )
    # Translators give their own language code for "en".
    return "<!DOCTYPE html>\n" + tag("html", head, tag("body", lines([tag("h1", title), *body])), lang=tr("en"))


def chip(colour: str) -> Markup:
    return tag("i", class_="chip", style=f"background:{colour}")


def key(colours: Mapping[str, str]) -> Markup:
    return tag("p", *(tag("span", chip(colour), name) for name, colour in colours.items()), class_="key")
