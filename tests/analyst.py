"""Someone at the real panel, beside a real map canvas, who clicks and types and counts the clicks."""

import time

from qgis.core import QgsApplication, QgsCoordinateReferenceSystem, QgsPointXY, QgsRectangle
from qgis.gui import QgsMapCanvas
from qgis.PyQt.QtCore import QEvent, QPoint, Qt, QTimer
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QDialog, QDialogButtonBox, QLabel, QMainWindow

from rescue_planner.plugin.panel.dock import Panel

LEFT, RIGHT = Qt.MouseButton.LeftButton, Qt.MouseButton.RightButton


def settle():
    QgsApplication.processEvents()
    QgsApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)
    QgsApplication.processEvents()


class Analyst:
    def __init__(self, site):
        self.window, self.canvas, self.clicks = QMainWindow(), QgsMapCanvas(), 0
        self.window.setCentralWidget(self.canvas)
        self.panel = Panel(self.canvas, self.window)
        self.window.addDockWidget(Qt.DockWidgetArea.RightDockWidgetArea, self.panel)
        self.window.resize(1100, 600)
        self.window.show()
        self.canvas.setDestinationCrs(QgsCoordinateReferenceSystem.fromProj(site.local))
        self.canvas.setExtent(QgsRectangle(-1500, -1500, 1500, 1500))
        self.operation = self.panel.operation
        settle()

    def leave(self):
        self.panel.release()
        self.window.close()
        self.window.deleteLater()
        settle()

    def click(self, widget, at=None, button=LEFT):
        settle()
        assert widget.isVisible() and widget.isEnabled()
        self.clicks += 1
        QTest.mouseClick(widget, button, pos=at or QPoint(min(10, widget.width() // 2), widget.height() // 2))

    def tab(self, page):
        bar = self.panel.tabs.tabBar()
        self.click(bar, bar.tabRect(self.panel.tabs.indexOf(page)).center())
        return page

    def pick(self, button, text):
        """Returns all that the menu offered. The click on the button returns only when the menu has closed."""
        offered = []

        def choose():
            menu = button.menu()
            offered.extend(action.text() for action in menu.actions())
            if text in offered:
                QTest.mouseClick(menu, LEFT, pos=menu.actionGeometry(menu.actions()[offered.index(text)]).center())
            menu.close()

        settle()
        QTimer.singleShot(0, choose)
        self.clicks += 2
        QTest.mouseClick(button, LEFT)
        assert text is None or text in offered, offered
        return offered

    def on_map(self, *points, finish=False):
        for point in points:
            pixel = self.canvas.getCoordinateTransform().transform(QgsPointXY(*point))
            self.click(self.canvas.viewport(), QPoint(round(pixel.x()), round(pixel.y())))
        if finish:
            self.click(self.canvas.viewport(), button=RIGHT)

    @property
    def form(self):
        (dialog,) = (one for one in self.panel.findChildren(QDialog) if one.isVisible())
        return dialog

    def type(self, box, text):
        QTest.keyClick(box, Qt.Key.Key_A, Qt.KeyboardModifier.ControlModifier)
        QTest.keyClicks(box, text)

    def ok(self):
        self.click(self.form.findChild(QDialogButtonBox).button(QDialogButtonBox.StandardButton.Ok))

    def wait(self):
        """Returns what the panel then says."""
        end = time.monotonic() + 60
        while self.operation.runner.is_busy:
            assert time.monotonic() < end
            QTest.qWait(10)
        settle()
        notes = self.operation.status.notes
        return notes.toPlainText() if notes.isVisible() else ""

    def run(self, button):
        self.click(button)
        return self.wait()

    def texts(self, widget):
        settle()
        return [label.text().replace("\u200b", "") for label in widget.findChildren(QLabel) if label.isVisible()]

    @property
    def served(self):
        return {stop.incident: trip.vehicle for trip in self.operation.plan.trips for stop in trip.stops}
