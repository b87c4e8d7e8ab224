"""From crew sheets to a print layout and a PDF."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from functools import partial
from itertools import count
from pathlib import Path

from qgis.core import (
    Qgis,
    QgsCoordinateReferenceSystem,
    QgsExpressionContextUtils,
    QgsLayoutExporter,
    QgsLayoutItemMap,
    QgsLayoutItemScaleBar,
    QgsLayoutRenderContext,
    QgsMapLayer,
    QgsPrintLayout,
    QgsProject,
    QgsRectangle,
    QgsTextFormat,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QBuffer, QIODevice, QMarginsF, QRectF, QSizeF
from qgis.PyQt.QtGui import QColor, QPageSize, QPainter, QPdfWriter

from ...core.model.request import Surroundings
from ...core.support.progress import Progress
from ...exports.pages.charts import round_step
from ...exports.sheets.framing import Frame, points_of
from ...exports.sheets.looks import looks_of
from ...exports.sheets.model import Sheet, TripSheet
from ...exports.sheets.words import map_note
from ..project.main_thread import on_main_thread, soon_on_main_thread
from .keeping import keep_in_project
from .layers import shapes_of, surroundings_layers, trip_layers
from .pages import MARGIN_MM, Pages
from .symbols import SHEET_VARIABLE
from .text import Style, add_label, font_of

PAPERS_MM = ((210.0, 297.0), (215.9, 279.4))  # A4 and Letter
_MAP_HEIGHTS_MM = 80, 125
_DPI = 200


class Printer:
    """Made and called in the background. The main thread gets one page at a time, so QGIS stays alive."""

    def __init__(
        self,
        sheets: Sequence[Sheet],
        surroundings: Surroundings,
        crs: QgsCoordinateReferenceSystem,
        paper: int,
        project: QgsProject | None,
        base_map: Callable[[], list[QgsMapLayer]],
    ) -> None:
        self._sheets = sheets
        self._crs = crs
        self._paper_mm = PAPERS_MM[paper]
        self._project = project
        self._base_map = base_map
        self._looks = [(look, shapes_of(look)) for look in looks_of(surroundings)]
        frame = partial(Frame.around, width=self._paper_mm[0] - 2 * MARGIN_MM)
        self._trips = [
            (
                trip,
                sheet.colour,
                frame(points_of(trip), least_height=_MAP_HEIGHTS_MM[0], most_height=_MAP_HEIGHTS_MM[1]),
            )
            for sheet in sheets
            for trip in sheet.trips
            if not trip.is_over
        ]
        self._places = {trip.trip: place for place, (trip, _, _) in enumerate(self._trips)}
        self._layers: list[QgsVectorLayer] = []
        self._layout: QgsPrintLayout | None = None
        self._pdf: _Pdf | None = None

    def pdf(self, title: str, progress: Progress) -> bytes:
        """A layout for each vehicle, since a layout slows down with every item that it holds."""
        try:
            on_main_thread(partial(self._open, title), progress)
            for done, sheet in enumerate(self._sheets):
                pages = on_main_thread(partial(self._lay_out, sheet), progress)
                for page in range(pages):
                    progress.advance((done + page / pages) / len(self._sheets))
                    on_main_thread(partial(self._print, page), progress)
            return on_main_thread(self._close, progress)
        finally:
            soon_on_main_thread(self._close)

    def add_to_project(self, title: str, beside: Path, progress: Progress) -> str:
        """Returns the layout's name. One that is there already may have been edited, so it stays."""

        def add() -> str:
            project = self._project or QgsProject.instance()
            names = (title + f" ({number})" * (number > 1) for number in count(1))
            name = next(name for name in names if project.layoutManager().layoutByName(name) is None)
            layers = keep_in_project(project, self._own_layers(), self._base_map(), beside)
            layout = self._layout_of(self._sheets, layers)
            layout.setName(name)
            project.layoutManager().addLayout(layout)
            return name

        return on_main_thread(add, progress)

    def _own_layers(self) -> list[QgsVectorLayer]:
        return [*trip_layers(self._trips, self._crs), *surroundings_layers(self._looks, self._crs)]

    def _open(self, title: str) -> None:
        self._layers, self._pdf = self._own_layers(), _Pdf(title, self._paper_mm)

    def _lay_out(self, sheet: Sheet) -> int:
        self._layout = self._layout_of([sheet], [*self._layers, *self._base_map()])
        return self._layout.pageCollection().pageCount()

    def _print(self, page: int) -> None:
        if self._pdf:
            self._pdf.add(self._layout, page)

    def _close(self) -> bytes:
        data = self._pdf.closed() if self._pdf else b""
        self._layout = None
        self._layers = []
        self._pdf = None
        return data

    def _layout_of(self, sheets: Sequence[Sheet], layers: list[QgsMapLayer]) -> QgsPrintLayout:
        layout = QgsPrintLayout(self._project or QgsProject.instance())
        layout.undoStack().blockCommands(True)
        context = layout.renderContext()
        context.setDpi(_DPI)
        context.setTextRenderFormat(Qgis.TextRenderFormat.AlwaysText)
        context.setFlag(QgsLayoutRenderContext.Flag.FlagUseAdvancedEffects, False)  # which would make pictures of maps
        pages = Pages(layout, self._paper_mm)
        for sheet in sheets:
            pages.add(sheet, partial(self._add_map, layout, layers))
        layout.undoStack().blockCommands(False)
        return layout

    def _add_map(
        self, layout: QgsPrintLayout, layers: list[QgsMapLayer], trip: TripSheet, room: Callable[[float], QRectF]
    ) -> str:
        place = self._places[trip.trip]
        frame = self._trips[place][2]
        item = QgsLayoutItemMap(layout)
        box = room(float(frame.size[1]))
        item.attemptSetSceneRect(box)
        item.setCrs(self._crs)
        item.setLayers(layers)
        item.setKeepLayerSet(True)
        item.setDrawAnnotations(False)
        item.zoomToExtent(QgsRectangle(*frame.bounds.tolist()))
        item.setFrameEnabled(True)
        QgsExpressionContextUtils.setLayoutItemVariable(item, SHEET_VARIABLE, place)
        layout.addLayoutItem(item)
        _add_scale_bar(layout, item, box, round_step(frame.size[0] / frame.scale, 12))
        add_label(layout, "↑ N", Style(9, True, background="#ffffff"), QRectF(box.right() - 10, box.top() + 1, 9, 5), 1)
        return " ".join([*(f"{look.label}: {look.in_words}." for look, _ in self._looks), map_note(bool(trip.stays))])


def _add_scale_bar(layout: QgsPrintLayout, item: QgsLayoutItemMap, box: QRectF, length_m: float) -> None:
    bar = QgsLayoutItemScaleBar(layout)
    bar.setLinkedMap(item)
    bar.setStyle("Line Ticks Up")
    bar.setNumberOfSegments(1)
    bar.setNumberOfSegmentsLeft(0)
    bar.setUnitsPerSegment(length_m)
    bar.setUnitLabel("m")
    bar.setHeight(1.2)
    bar.setLabelBarSpace(0.6)
    bar.setTextFormat(QgsTextFormat.fromQFont(font_of(7)))
    bar.setBackgroundColor(QColor(255, 255, 255, 200))
    bar.setBackgroundEnabled(True)
    bar.attemptSetSceneRect(QRectF(box.left() + 1, box.bottom() - 8, 1, 1))
    bar.resizeToMinimumWidth()
    layout.addLayoutItem(bar)


class _Pdf:
    def __init__(self, title: str, paper_mm: tuple[float, float]) -> None:
        self._buffer = QBuffer()
        self._is_empty = True
        self._buffer.open(QIODevice.OpenModeFlag.WriteOnly)
        self._writer = QPdfWriter(self._buffer)
        self._writer.setTitle(title)
        self._writer.setCreator("Rescue Planner")
        self._writer.setResolution(_DPI)
        self._writer.setPageSize(QPageSize(QSizeF(*paper_mm), QPageSize.Unit.Millimeter))
        self._writer.setPageMargins(QMarginsF())
        self._painter = QPainter(self._writer)

    def add(self, layout: QgsPrintLayout, page: int) -> None:
        if not self._is_empty:
            self._writer.newPage()
        self._is_empty = False
        QgsLayoutExporter(layout).renderPage(self._painter, page)

    def closed(self) -> bytes:
        self._painter.end()
        return bytes(self._buffer.data())
