"""Users' text as text in XML and HTML."""

from __future__ import annotations

import html
import re
from collections.abc import Iterable, Sequence
from datetime import date, datetime, timezone
from typing import Any

from ..core.support.direction import in_order

_NOT_IN_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")


class Markup(str):
    """Text that is already markup. Any other value is escaped on its way into an element."""


def as_plain(value: Any) -> str:
    if isinstance(value, float):
        return f"{value:.10g}"
    return "" if value is None else value.isoformat() if isinstance(value, date) else str(value)


def escaped(value: Any) -> Markup:
    return value if isinstance(value, Markup) else Markup(html.escape(_NOT_IN_XML.sub("\ufffd", as_plain(value))))


def shown(value: Any) -> Markup:
    """For people to read. A value that programs read back must stay exactly as it is, so it is only `escaped`."""
    return value if isinstance(value, Markup) else escaped(in_order(as_plain(value)))


def tag(element: str, /, *children: Any, **attributes: Any) -> Markup:
    """In attribute names, a trailing underscore is dropped and the others become hyphens."""
    named = "".join(
        f' {key.rstrip("_").replace("_", "-")}="{escaped(v)}"' for key, v in attributes.items() if v is not None
    )
    return Markup(f"<{element}{named}>{''.join(map(shown, children))}</{element}>")


def lines(children: Iterable[Any]) -> Markup:
    return Markup("\n" + "".join(f"{shown(child)}\n" for child in children))


def xml_document(root: Markup) -> bytes:
    return f'<?xml version="1.0" encoding="UTF-8"?>\n{root}\n'.encode()


def utc_text(moment: datetime) -> str:
    return moment.astimezone(timezone.utc).strftime("%Y-%m-%dT%H:%M:%SZ")


def html_table(header: Sequence[str], rows: Iterable[Sequence[Any]], numeric: Sequence[int] = ()) -> Markup:
    def row(cell: str, values: Sequence[Any]) -> Markup:
        return tag(
            "tr", *(tag(cell, value, class_="n" if place in numeric else None) for place, value in enumerate(values))
        )

    head = [tag("thead", row("th", header))] if header else []
    return tag("table", *head, tag("tbody", lines(row("td", values) for values in rows)))
