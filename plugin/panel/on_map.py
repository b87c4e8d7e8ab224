"""Marks on the map, and the tool that draws a point, a line or an area."""

from __future__ import annotations

from collections.abc import Callable, Sequence

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCsException,
    QgsGeometry,
    QgsPointXY,
    QgsProject,
)
from qgis.gui import QgsMapCanvas, QgsMapMouseEvent, QgsMapTool, QgsRubberBand
from qgis.PyQt import sip
from qgis.PyQt.QtCore import Qt, pyqtSignal
from qgis.PyQt.QtGui import QColor, QKeyEvent

from ...core.support.text import tr

WGS84 = QgsCoordinateReferenceSystem("EPSG:4326")
POINT, LINE, AREA = 1, 2, 3  # the fewest clicks that make one
_PIECES = 16  # of an edge, so that it stays where it was drawn in any CRS


def moved(shape: QgsGeometry, source: QgsCoordinateReferenceSystem, to: QgsCoordinateReferenceSystem) -> QgsGeometry:
    """Empty where the other CRS cannot hold it."""
    copy = QgsGeometry(shape)
    try:
        copy.transform(QgsCoordinateTransform(source, to, QgsProject.instance()))
    except QgsCsException:
        return QgsGeometry()
    return copy


class Marks:
    """Shapes over the map that belong to no layer."""

    def __init__(self, canvas: QgsMapCanvas, colour: str, width_px: int = 3) -> None:
        self._canvas = canvas
        self._colour = colour
        self._width_px = width_px
        self._shown: tuple[Sequence[QgsGeometry], QgsCoordinateReferenceSystem] = (), WGS84
        self.bands: list[QgsRubberBand] = []
        canvas.destinationCrsChanged.connect(self._redraw)

    def show(self, shapes: Sequence[QgsGeometry] = (), crs: QgsCoordinateReferenceSystem = WGS84) -> None:
        self._shown = shapes, crs
        self._redraw()

    def release(self) -> None:
        if not sip.isdeleted(self._canvas):
            self.show()
            self._canvas.destinationCrsChanged.disconnect(self._redraw)

    def _redraw(self) -> None:
        for band in self.bands:
            sip.delete(band)
        (shapes, crs) = self._shown
        self.bands = []
        for shape in (moved(one, crs, self._canvas.mapSettings().destinationCrs()) for one in shapes):
            if not shape.isEmpty():
                band = QgsRubberBand(self._canvas, shape.type())
                fill = QColor(self._colour)
                fill.setAlpha(50)
                band.setStrokeColor(QColor(self._colour))
                band.setFillColor(fill)
                band.setWidth(self._width_px)
                band.setIconSize(22)
                band.setToGeometry(shape, None)
                self.bands.append(band)


class Sketch(QgsMapTool):
    """Hands over one shape in WGS 84, and gives the map its earlier tool back."""

    hinted = pyqtSignal(str)

    def __init__(self, canvas: QgsMapCanvas) -> None:
        super().__init__(canvas)
        self.setCursor(Qt.CursorShape.CrossCursor)
        self._marks, self._clicks = Marks(canvas, "#e6007e"), POINT
        self._points: list[QgsPointXY] = []
        self._then: Callable[[QgsGeometry], None] = print
        self._earlier: QgsMapTool | None = None

    def begin(self, clicks: int, hint: str, then: Callable[[QgsGeometry], None]) -> None:
        if self.canvas().mapTool() is not self:
            self._earlier = self.canvas().mapTool()
            self.canvas().setMapTool(self)
        self._clicks = clicks
        self._then = then
        self._points = []
        self._marks.show()
        self.canvas().setFocus()
        self.hinted.emit(f"{hint} {tr('Esc cancels.')}")

    def end(self) -> None:
        if self.canvas().mapTool() is self:
            self.canvas().unsetMapTool(self)
            if self._earlier is not None and not sip.isdeleted(self._earlier):
                self.canvas().setMapTool(self._earlier)

    def release(self) -> None:
        self.end()
        self._marks.release()
        sip.delete(self)

    def deactivate(self) -> None:
        self._points = []
        self._marks.show()
        self.hinted.emit("")
        super().deactivate()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() == Qt.Key.Key_Escape:
            self.end()
        elif event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter):
            self._finish()

    def canvasMoveEvent(self, event: QgsMapMouseEvent) -> None:
        if self._points:
            self._marks.show([self._shape([*self._points, event.mapPoint()])], self._crs())

    def canvasReleaseEvent(self, event: QgsMapMouseEvent) -> None:
        if event.button() == Qt.MouseButton.LeftButton and event.mapPoint() not in self._points[-1:]:
            self._points.append(event.mapPoint())
            self._marks.show([self._shape(self._points)], self._crs())
        if event.button() == Qt.MouseButton.RightButton or self._clicks == POINT:
            self._finish()

    def _crs(self) -> QgsCoordinateReferenceSystem:
        return self.canvas().mapSettings().destinationCrs()

    def _shape(self, points: list[QgsPointXY]) -> QgsGeometry:
        if len(points) == 1:
            return QgsGeometry.fromPointXY(points[0])
        is_area = self._clicks == AREA and len(points) >= AREA
        return QgsGeometry.fromPolygonXY([points]) if is_area else QgsGeometry.fromPolylineXY(points)

    def _finish(self) -> None:
        if len(self._points) < self._clicks:
            self.hinted.emit(tr("Click at least {count} points. Esc cancels.").format(count=self._clicks))
            return
        shape = self._shape(self._points)
        shape = moved(shape if self._clicks == POINT else shape.densifyByCount(_PIECES), self._crs(), WGS84)
        if shape.isEmpty() or not self._crs().isValid():
            self._points = []
            self.hinted.emit(tr("That place has no longitude and latitude. Give the project a CRS, and try again."))
            return
        self.end()
        self._then(shape)
