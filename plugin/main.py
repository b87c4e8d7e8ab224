"""The plugin object: its provider, its menu, its panel, and a clean unload."""

from __future__ import annotations

import html
from functools import partial
from typing import TYPE_CHECKING, Any

from qgis import processing
from qgis.core import QgsApplication, QgsCoordinateReferenceSystem, QgsCoordinateTransform, QgsProject
from qgis.PyQt import sip
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtGui import QIcon
from qgis.PyQt.QtWidgets import QAction

from ..algorithms.base import ICON
from ..core.support.errors import MissingLibraryError, PlannerError
from ..core.support.libraries import require_libraries
from ..core.support.text import tr
from . import sample, translation, worker_threads
from .provider import RescuePlannerProvider

if TYPE_CHECKING:
    from .panel.dock import Panel

MENU = "&Rescue Planner"


class RescuePlannerPlugin:
    def __init__(self, iface: Any) -> None:
        self.iface = iface
        self.provider: RescuePlannerProvider | None = None
        self.translator = translation.install()
        self.actions: list[QAction] = []
        self.panel: Panel | None = None
        self._thread_timeouts_ms: list[int] = []

    def initProcessing(self) -> None:
        if self.provider is None:
            self.provider = RescuePlannerProvider()
            QgsApplication.processingRegistry().addProvider(self.provider)

    def initGui(self) -> None:
        self.initProcessing()
        self._thread_timeouts_ms = worker_threads.keep_alive()
        button = self._add_action(tr("Rescue Planner panel"), self.toggle_panel)
        self.iface.addToolBarIcon(button)
        self._add_action(tr("Open an operation…"), self.open_operation)
        self._add_action(tr("Load the sample event (synthetic)"), self.load_sample)
        for name in ("plan", "replan", "advise", "check", "export"):
            algorithm = QgsApplication.processingRegistry().algorithmById(f"rescueplanner:{name}")
            self._add_action(f"{algorithm.displayName()}…", partial(self.open_dialog, name))
        if self._has_libraries():
            from .panel.dock import Panel

            self.panel = Panel(self.iface.mapCanvas(), self.iface.mainWindow())
            # Not below the toolbox, where a laptop has no room for both.
            self.iface.addTabifiedDockWidget(Qt.DockWidgetArea.RightDockWidgetArea, self.panel)
            self.panel.hide()
            self.panel.read_project()

    def unload(self) -> None:
        if self.panel is not None:
            self.panel.release()
            self.iface.removeDockWidget(self.panel)
            sip.delete(self.panel)  # now: when QGIS closes, Python is gone before any later chance
        for action in self.actions:
            self.iface.removePluginMenu(MENU, action)
            self.iface.removeToolBarIcon(action)
            action.deleteLater()
        if self.provider is not None and not sip.isdeleted(self.provider):
            QgsApplication.processingRegistry().removeProvider(self.provider)
        worker_threads.release(self._thread_timeouts_ms)
        translation.remove(self.translator)
        self.provider = None
        self.translator = None
        self.panel = None
        self.actions = []

    def toggle_panel(self) -> None:
        if self.panel is not None and self.panel.isUserVisible():
            self.panel.hide()
        else:
            self._shown_panel()

    def open_operation(self) -> None:
        if (panel := self._shown_panel()) is not None:
            panel.choose_operation()

    def open_dialog(self, name: str) -> None:
        given: dict[str, Any] = {}
        if self.panel is not None:
            from ..qgis_io.project.current_plan import current_plan

            try:
                dialogs = current_plan(QgsProject.instance())
                if name == "replan" and "update" in dialogs:  # a re-plan would lack the operation's news
                    name = "update"
                given = dialogs.get(name, {})
            except PlannerError as error:
                self.iface.messageBar().pushWarning("Rescue Planner", html.escape(str(error)))
        processing.execAlgorithmDialog(f"rescueplanner:{name}", given)
        if self.panel is not None and self.panel.operation.path:
            self.panel.operation.catch_up()  # the dialog may have saved a new version

    def load_sample(self) -> None:
        project = QgsProject.instance()
        canvas = self.iface.mapCanvas()
        panel = self._shown_panel()
        layers = sample.add_to_project(project)
        QgsApplication.processEvents()  # QGIS gives an empty project the CRS and extent of its first layer
        if project.count() == len(layers):
            project.setCrs(QgsCoordinateReferenceSystem(sample.MAP_CRS))
        to_canvas = QgsCoordinateTransform(layers["ROADS"].crs(), canvas.mapSettings().destinationCrs(), project)
        canvas.setExtent(to_canvas.transformBoundingBox(layers["ROADS"].extent()))
        canvas.refresh()
        if panel is not None:
            panel.set_up.fill_in(layers, sample.SETTINGS)
            panel.tabs.setCurrentWidget(panel.set_up)

    def _shown_panel(self) -> Panel | None:
        if self.panel is None:
            self._has_libraries()
        else:
            self.panel.come_forward()
        return self.panel

    def _has_libraries(self) -> bool:
        """Says what to install, if not."""
        try:
            require_libraries()
        except MissingLibraryError as error:
            self.iface.messageBar().pushCritical("Rescue Planner", html.escape(str(error)))
            return False
        return True

    def _add_action(self, text: str, run: Any) -> QAction:
        action = QAction(QIcon(str(ICON)), text, self.iface.mainWindow())
        action.triggered.connect(lambda *_: run())
        self.iface.addPluginToMenu(MENU, action)
        self.actions.append(action)
        return action
