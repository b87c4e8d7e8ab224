"""The dock: its tabs, and what it keeps in the project."""

from __future__ import annotations

import json
from pathlib import Path
from typing import Any

from qgis.core import QgsProject
from qgis.gui import QgsDockWidget, QgsMapCanvas
from qgis.PyQt.QtCore import Qt, QTimer
from qgis.PyQt.QtWidgets import QFileDialog, QMainWindow, QMenu, QTabWidget, QWidget

from ...core.support.text import tr
from .advice import AdviceTab
from .follow import FollowTab
from .hand_over import HandOverTab
from .on_map import Sketch
from .operation import ShownOperation
from .react.tab import ReactTab
from .setup.default_file import default_folder
from .setup.tab import SetUpTab
from .versions import ask_for_version
from .widgets import Label, MenuButton, add_entry, column, tip

_ENTRY = "RescuePlanner", "panel"
NARROWEST_PX, USUAL_PX = 290, 350
# Five tabs fit only with less padding. That loses the native look, so the open tab needs a mark of its own.
_TAB_STYLE = """
QTabBar::tab { padding: 5px 4px 2px 4px; border: none; border-bottom: 3px solid transparent; }
QTabBar::tab:selected { background: palette(base); border-bottom-color: palette(highlight); }
"""


class Panel(QgsDockWidget):
    def __init__(self, canvas: QgsMapCanvas, parent: QWidget | None = None) -> None:
        super().__init__("Rescue Planner", parent)
        self.setObjectName("RescuePlannerPanel")
        self.operation = ShownOperation(canvas, self)
        self.sketch = Sketch(canvas)
        self.set_up, self.follow = SetUpTab(self.operation, self.sketch), FollowTab(self.operation)
        self.react, self.hand_over = ReactTab(self.operation, self.sketch), HandOverTab(self.operation)
        self.advice = AdviceTab(self.operation, self.react.minute.now_min)
        self.tabs = QTabWidget()
        self.tabs.setUsesScrollButtons(False)
        self.tabs.tabBar().setStyleSheet(_TAB_STYLE)
        self.tabs.setElideMode(Qt.TextElideMode.ElideRight)
        self.tabs.addTab(self.set_up, tr("Set up"))
        self.tabs.addTab(self.follow, tr("Follow"))
        self.tabs.addTab(self.react, tr("React"))
        self.tabs.addTab(self.advice, tr("Advice"))
        self.tabs.addTab(self.hand_over, tr("Hand over"))
        self.file = MenuButton("", self._fill_menu)
        self.hint = Label(style="background: #e6007e; color: white; padding: 4px;")
        self.hint.hide()
        body = column(self.file, self.hint, self.tabs, self.operation.status)
        body.layout().setContentsMargins(2, 2, 2, 2)
        body.layout().setStretchFactor(self.tabs, 1)
        body.setMinimumWidth(NARROWEST_PX)
        self.setWidget(body)

        self._is_used = False  # other projects get no entry
        self._not_found: dict[str, Any] = {}  # of an operation whose file is away, kept for when it is back
        self._soon = QTimer(self)
        self._soon.setSingleShot(True)
        self._soon.timeout.connect(self.set_up.refresh)
        # An update from the toolbox renames the operation's group.
        self._soon.timeout.connect(self.operation.look_for_new_version)
        self.react.pending.counted.connect(self._count_news)
        self.sketch.hinted.connect(self.hint.say)
        self.set_up.planned.connect(lambda: self.tabs.setCurrentWidget(self.follow))
        self.advice.applied.connect(lambda: self.tabs.setCurrentWidget(self.react))
        self.operation.changed.connect(self._follow_operation)
        self.operation.runner.busy_changed.connect(self.file.setDisabled)
        self.visibilityChanged.connect(self._refresh_soon)
        for signal in (self.set_up.edited, self.react.pending.edited, self.set_up.planned):
            signal.connect(self._touch)
        project = QgsProject.instance()
        self._links = [
            (project.layersAdded, self._refresh_soon),
            (project.layersRemoved, self._refresh_soon),
            (project.layerTreeRoot().nameChanged, self._refresh_soon),
            (project.cleared, self._reset),
            (project.readProject, self.read_project),
            (project.writeProject, self._write_project),
        ]
        for signal, slot in self._links:
            signal.connect(slot)
        self._reset()

    def release(self) -> None:
        """Leaves nothing behind in the project's signals or on the map."""
        for signal, slot in self._links:
            signal.disconnect(slot)
        self._soon.stop()
        self.operation.runner.abandon()
        self.sketch.release()
        for marks in (self.set_up.inputs.marks, self.follow.marks, self.react.pending.marks):
            marks.release()

    def come_forward(self) -> None:
        was_hidden = self.isHidden()
        window = self.parentWidget()
        self.setUserVisible(True)
        if was_hidden and self.width() < USUAL_PX and isinstance(window, QMainWindow):
            window.resizeDocks([self], [USUAL_PX], Qt.Orientation.Horizontal)

    def choose_operation(self) -> None:
        title = tr("Open an operation…")
        path, _ = QFileDialog.getOpenFileName(self, title, str(default_folder()), "GeoPackage (*.gpkg)")
        if path:
            self.open_operation(Path(path))

    def open_operation(self, path: Path) -> None:
        if self.operation.runner.is_busy:
            return
        if self.operation.take_over(path, zoom=True):
            if self._not_found and Path(self._not_found["path"]).name == path.name:
                self.react.pending.restore(self._not_found["news"])
            self._not_found = {}
            self.tabs.setCurrentWidget(self.follow)
            self._touch()

    def read_project(self, *_: object) -> None:
        project = QgsProject.instance()
        text, is_there = project.readEntry(*_ENTRY)
        if not is_there:
            return
        self._is_used = True
        try:
            state = json.loads(text)
            self.set_up.restore(state["set_up"])
            if saved := state["operation"]:
                places = [Path(project.readPath(saved["relative"])), Path(saved["path"])]
                if self.operation.take_over(next(filter(Path.exists, places), places[0])):
                    self.react.pending.restore(saved["news"])
                    self.tabs.setCurrentWidget(self.react if saved["news"] else self.follow)
                else:
                    self._not_found = saved
            self.setUserVisible(bool(state["is_shown"] or self._not_found))
        except (ValueError, KeyError, TypeError, AttributeError):
            self.operation.status.fail(tr("What the project kept of this panel cannot be read. Set it up again."))
            self.setUserVisible(True)

    def _write_project(self, *_: object) -> None:
        if not self._is_used:
            return
        project = QgsProject.instance()
        path = self.operation.path
        saved = self._not_found
        if path:
            saved = {"relative": project.writePath(str(path)), "path": str(path), "news": self.react.pending.state()}
        state = {"set_up": self.set_up.state(), "operation": saved, "is_shown": not self.isHidden()}
        project.writeEntry(*_ENTRY, json.dumps(state))

    def _reset(self) -> None:
        self.sketch.end()
        self.operation.close()
        self.set_up.restore({})
        self.react.pending.restore([])
        self._is_used = False
        self._not_found = {}

    def _touch(self) -> None:
        self._is_used = True
        QgsProject.instance().setDirty(True)

    def _refresh_soon(self, *_: object) -> None:
        """Once the layer tree has caught up."""
        if self.isVisible():
            self._soon.start(0)

    def _count_news(self, count: int) -> None:
        """So that news which still waits is seen from every tab."""
        self.tabs.setTabText(self.tabs.indexOf(self.react), tr("React") + f" ({count})" * bool(count))

    def _follow_operation(self) -> None:
        path, summary = self.operation.path, self.operation.summary
        for index in range(1, self.tabs.count()):
            self.tabs.setTabEnabled(index, summary is not None)
        self.file.show_text(f"v{summary.version} · {path.stem}" if path and summary else tr("No operation is open"))
        self.file.setToolTip(tip(str(path or "")))

    def _fill_menu(self, menu: QMenu) -> None:
        add_entry(menu, tr("Open an operation…"), self.choose_operation)
        if self.operation.summary and self.operation.summary.version > 1:
            add_entry(menu, tr("Restore an earlier version") + "…", lambda: ask_for_version(self, self.operation))
