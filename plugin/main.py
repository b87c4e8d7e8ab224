"""The plugin object: its provider, its menu, and a clean unload."""

from __future__ import annotations

import html
from functools import partial
from typing import Any

from qgis import processing
from qgis.core import QgsApplication, QgsCoordinateReferenceSystem, QgsCoordinateTransform, QgsProject
from qgis.PyQt import sip
from qgis.PyQt.QtGui import QIcon
from qgis.PyQt.QtWidgets import QAction

from ..algorithms.base import ICON
from ..core.support.errors import MissingLibraryError
from ..core.support.libraries import require_libraries
from ..core.support.text import tr
from . import sample, translation
from .provider import RescuePlannerProvider

MENU = "&Rescue Planner"


class RescuePlannerPlugin:
    def __init__(self, iface: Any) -> None:
        self.iface = iface
        self.provider: RescuePlannerProvider | None = None
        self.translator = translation.install()
        self.actions: list[QAction] = []

    def initProcessing(self) -> None:
        if self.provider is None:
            self.provider = RescuePlannerProvider()
            QgsApplication.processingRegistry().addProvider(self.provider)

    def initGui(self) -> None:
        self.initProcessing()
        for name in ("plan", "replan", "check", "export"):
            algorithm = QgsApplication.processingRegistry().algorithmById(f"rescueplanner:{name}")
            self._add_action(f"{algorithm.displayName()}…", partial(self.open_dialog, name))
        self._add_action(tr("Load the sample event (synthetic)"), self.load_sample)
        try:
            require_libraries()
        except MissingLibraryError as error:
            self.iface.messageBar().pushCritical("Rescue Planner", html.escape(str(error)))

    def unload(self) -> None:
        for action in self.actions:
            self.iface.removePluginMenu(MENU, action)
            action.deleteLater()
        if self.provider is not None and not sip.isdeleted(self.provider):
            QgsApplication.processingRegistry().removeProvider(self.provider)
        translation.remove(self.translator)
        self.provider, self.translator, self.actions = None, None, []

    def open_dialog(self, name: str, parameters: dict[str, Any] | None = None) -> None:
        processing.execAlgorithmDialog(f"rescueplanner:{name}", parameters or {})

    def load_sample(self) -> None:
        project, canvas = QgsProject.instance(), self.iface.mapCanvas()
        layers = sample.add_to_project(project)
        QgsApplication.processEvents()  # QGIS gives an empty project the CRS and extent of its first layer
        if project.count() == len(layers):
            project.setCrs(QgsCoordinateReferenceSystem(sample.MAP_CRS))
        to_canvas = QgsCoordinateTransform(layers["ROADS"].crs(), canvas.mapSettings().destinationCrs(), project)
        canvas.setExtent(to_canvas.transformBoundingBox(layers["ROADS"].extent()))
        canvas.refresh()
        self.open_dialog("plan", {**layers, **sample.SETTINGS})

    def _add_action(self, text: str, run: Any) -> None:
        action = QAction(QIcon(str(ICON)), text, self.iface.mainWindow())
        action.triggered.connect(lambda *_: run())
        self.iface.addPluginToMenu(MENU, action)
        self.actions.append(action)
