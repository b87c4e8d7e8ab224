"""Crew sheets laid out on paper: each trip starts a page with its map, and its text flows on in two columns."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from typing import NamedTuple

from qgis.core import QgsLayoutItemPage, QgsLayoutSize, QgsPrintLayout
from qgis.PyQt.QtCore import QRectF

from ...core.support.text import tr
from ...exports.sheets.model import Sheet, TripSheet, Visit
from ...exports.sheets.words import distance
from .text import Line, Style, add_label, height_mm, listed_lines, wrapped

MARGIN_MM = 12.0
_GUTTER_MM = 6.0
_GAP_MM = 1.2
_PAD_MM = 1.0
_LONGEST_ITEM = 400  # a longer one might not fit in any column
_PLAIN = Style()
_BOLD = Style(10, True)
_TITLE = Style(11, True)
_SMALL, _ALERT = Style(7.5, colour="#556070"), Style(9, True, "#b71c1c")
_STOP, _DONE = Style(10, True, background="#e3e8ef"), Style(10, colour="#556070", background="#f4f5f7")


class _Block(NamedTuple):
    text: str
    style: Style
    gap_mm: float = 0.0  # above it
    is_list: bool = False

    def lines(self, width_mm: float) -> list[Line]:
        is_short = all(len(item) < _LONGEST_ITEM for item in self.text.splitlines())
        return (listed_lines if self.is_list and is_short else wrapped)(self.text, self.style, width_mm)


class Pages:
    def __init__(self, layout: QgsPrintLayout, paper_mm: tuple[float, float]) -> None:
        self._layout = layout
        self._paper_mm = paper_mm
        self._width_mm = paper_mm[0] - 2 * MARGIN_MM
        self._column_mm = (self._width_mm - _GUTTER_MM) / 2
        self._y = self._top = self._bottom = 0.0
        self._column = self._count = 0
        self._header = ""

    def add(self, sheet: Sheet, draw_map: Callable[[TripSheet, Callable[[float], QRectF]], str]) -> None:
        """`draw_map` asks for room of some height, and returns the key to what it has drawn there."""
        self._header = f"{sheet.vehicle} · {sheet.stamp}"
        self._count = 0
        self._new_page()
        self._across(sheet.about, _PLAIN)
        self._across(sheet.hours, _BOLD)
        for alert in sheet.alerts:
            self._across(alert, _ALERT)
        for trip in (trip for trip in sheet.trips if trip.is_over):
            stops = ", ".join(f"{visit.title} ✓" for visit in trip.visits)
            self._across(f"{trip.mark} {trip.title}\n{stops}".strip(), _SMALL)
        for place, trip in enumerate(trip for trip in sheet.trips if not trip.is_over):
            if place or self._bottom - self._y < 0.65 * self._paper_mm[1]:
                self._new_page()
            self._across(trip.title, _TITLE)
            self._across(trip.mark, _BOLD)
            self._across(draw_map(trip, self._room), _SMALL)
            self._top = self._y
            self._flow(trip)

    def _new_page(self) -> None:
        page = QgsLayoutItemPage(self._layout)
        pages = self._layout.pageCollection()
        page.setPageSize(QgsLayoutSize(*self._paper_mm))
        pages.addPage(page)
        self._y = page.pos().y() + MARGIN_MM
        self._bottom = page.pos().y() + self._paper_mm[1] - MARGIN_MM
        self._column = 0
        self._count = self._count + 1
        header = tr("{sheet} · page {page}").format(sheet=self._header, page=self._count)
        self._put(wrapped(header, _BOLD, self._width_mm), _BOLD, MARGIN_MM, self._width_mm)
        self._top = self._y = self._y + _GAP_MM

    def _room(self, height: float) -> QRectF:
        self._y += height + _GAP_MM
        return QRectF(MARGIN_MM, self._y - height - _GAP_MM, self._width_mm, height)

    def _across(self, text: str, style: Style) -> None:
        lines = wrapped(text, style, self._width_mm)
        while lines := self._put(lines, style, MARGIN_MM, self._width_mm):
            self._new_page()
        self._y += _GAP_MM * bool(text)

    def _flow(self, trip: TripSheet) -> None:
        """A group stays in one column, unless it is longer than one."""
        for group in _groups(trip):
            blocks = [(block, block.lines(self._column_mm - 2 * _PAD_MM)) for block in group]
            needed_mm = sum(block.gap_mm + height_mm(lines) for block, lines in blocks)
            if self._bottom - self._y < needed_mm < 0.2 * self._paper_mm[1]:
                self._next_column(trip)
            for block, lines in blocks:
                self._y += block.gap_mm
                while lines := self._put(lines, block.style, self._left_mm, self._column_mm, _PAD_MM):
                    self._next_column(trip)

    @property
    def _left_mm(self) -> float:
        return MARGIN_MM + self._column * (self._column_mm + _GUTTER_MM)

    def _next_column(self, trip: TripSheet) -> None:
        if self._column:
            self._new_page()
            self._across(trip.continued_title, _TITLE)
            self._top = self._y
        else:
            self._column = 1
            self._y = self._top

    def _put(self, lines: list[Line], style: Style, left_mm: float, width_mm: float, pad_mm: float = 0) -> list[Line]:
        """Returns the lines that the page has no room for."""
        count = 0
        height = 0.0
        while count < len(lines) and self._y + height + lines[count].height_mm <= self._bottom:
            count, height = count + 1, height + lines[count].height_mm
        if count:
            text = "\n".join(line.text for line in lines[:count])
            add_label(self._layout, text, style, QRectF(left_mm, self._y, width_mm, height), pad_mm)
            self._y += height
        return lines[count:]


def _groups(trip: TripSheet) -> Iterator[Sequence[_Block]]:
    load = "\n".join(f"☐ {name}" + f": {amount}" * bool(amount) for name, amount in trip.load)
    yield from ((_Block(f"! {caution}", _ALERT),) for caution in trip.cautions)
    yield from ((_Block(note, _PLAIN),) for note in trip.notes)
    yield _Block(trip.load_title, _BOLD, _GAP_MM * bool(trip.cautions or trip.notes)), _Block(load, _PLAIN)
    for visit in trip.visits:
        # Spaces that do not break keep a distance whole.
        steps = (
            f"{step.arrow or '•'} {step.text} · " + distance(step.length_m).replace(" ", "\xa0") for step in visit.steps
        )
        yield (_Block("\n".join(steps), _PLAIN, _GAP_MM * bool(visit.steps), is_list=True),)
        yield _visit(visit)


def _visit(visit: Visit) -> Sequence[_Block]:
    details = [*visit.facts, *(f"{name}: {value}" for name, value in visit.notes)]
    details += (f"{what} {at}".strip() for what, at in visit.places)
    return (
        _Block(f"{visit.title}   {visit.mark}", _DONE if visit.is_done else _STOP, _GAP_MM),
        _Block("\n".join(f"! {caution}" for caution in visit.cautions), _ALERT),
        _Block("\n".join(details), _PLAIN._replace(background="#f4f5f7")),
    )
