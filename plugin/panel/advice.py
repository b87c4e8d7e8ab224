"""Advice: what would help most, and applying it."""

from __future__ import annotations

import math
from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import Any

from qgis.core import QgsFeatureRequest, QgsProcessingUtils, QgsProject, QgsVectorLayer
from qgis.PyQt.QtCore import pyqtSignal
from qgis.PyQt.QtWidgets import QCheckBox, QSpinBox, QWidget

from ...core.intake.example_figures import example_title
from ...core.support.text import tr
from ...qgis_io.qt_values import from_qt
from .forms import ask
from .hand_over import reveal
from .operation import ShownOperation
from .runner import Outcome
from .widgets import CAUTION, Button, Label, Tab, column, empty, heading, labelled, narrow, row, scrolling, steady
from .words import in_own_words


class AdviceTab(Tab):
    applied = pyqtSignal()

    def __init__(self, operation: ShownOperation, now_min: Callable[[], float]) -> None:
        super().__init__()
        self._operation = operation
        self._now_min = now_min
        self._results: dict[str, str] = {}
        self._about: tuple = ()  # the file and version that the advice is for
        self.buttons: list[Button] = []
        self.new_bases = steady(QSpinBox())
        self.not_left = QCheckBox(tr("No vehicle has left yet"))
        self.new_bases.setRange(0, 5)
        self.new_bases.setValue(1)
        self.new_bases.setAccessibleName(tr("Most forward bases"))
        self.ask = Button(tr("What would help most"), self._ask, is_main=True)
        self.listing = column()
        self._more = row(
            Button(tr("Open the page"), lambda: reveal(Path(self._results["REPORT"]))),
            Button(tr("Add as layers"), self._add_layers),
        )
        page = scrolling(self.listing)
        bases = labelled(tr("Most forward bases"), self.new_bases)
        bases.layout().setStretch(0, 3)
        bases.layout().setStretch(1, 1)
        self.lay_out(page, self._more, bases, narrow(self.not_left), self.ask)
        self.layout().setStretchFactor(page, 1)
        operation.runner.busy_changed.connect(self.setDisabled)
        operation.changed.connect(self._follow)
        self.not_left.toggled.connect(self._forget)

    def _follow(self) -> None:
        path, summary = self._operation.path, self._operation.summary
        about = path, summary and summary.version
        if about != self._about:
            self._about = about
            self.not_left.setChecked(False)
            self.not_left.setVisible(bool(summary and not summary.planned_min))
            self._forget()

    def _forget(self) -> None:
        self._show([Label(tr("Tries real plans with vehicles moved, a forward base, one more vehicle and so on."))])
        self._results = {}
        self.buttons = []
        self._more.hide()

    def _show(self, widgets: list[QWidget]) -> None:
        empty(self.listing)
        for widget in widgets:
            self.listing.layout().addWidget(widget)

    def _minute(self) -> float:
        assert self._operation.summary  # nosec B101
        return 0.0 if self.not_left.isChecked() else max(self._now_min(), self._operation.summary.planned_min)

    def _ask(self) -> None:
        operation = self._operation
        if not operation.catch_up():
            return
        files = {name: f"{name.lower()}.gpkg" for name in ("ADVICE", "BEST_FLEET", "BEST_BASES")}
        outputs = {
            name: QgsProcessingUtils.generateTempFilename(file)
            for name, file in {**files, "REPORT": "advice.html"}.items()
        }
        given = {"OPERATION": str(operation.path), "NOW_MIN": self._minute(), "NEW_BASES": self.new_bases.value()}
        operation.runner.start("advise", {**given, **outputs}, self._advised, is_search=True)

    def _advised(self, outcome: Outcome) -> None:
        if not outcome.is_ok:
            self._operation.status.report(outcome)
            return
        self._operation.status.remind(outcome)
        self._results = outcome.results
        self.buttons = []
        layer = QgsVectorLayer(outcome.results["ADVICE"], "", "ogr")
        widgets: list[QWidget] = []
        for feature in layer.getFeatures():
            piece = dict(zip(layer.fields().names(), map(from_qt, feature.attributes())))
            piece["advice"] = in_own_words(piece["advice"])
            title = f"{piece['rank']}. {piece['title']}" if piece["helps"] else piece["title"]
            widgets += [heading(title), Label(piece["advice"])]
            if piece["helps"]:
                self.buttons.append(Button(tr("Apply…"), partial(self._confirm, piece)))
                widgets.append(self.buttons[-1])
        self._show([*widgets, *(Label(in_own_words(note), CAUTION) for note in outcome.results["NOTES"].splitlines())])
        self._more.show()

    def _add_layers(self) -> None:
        """Copies, since the run's files are temporary."""
        summary = self._operation.summary
        fleet = example_title() if summary and summary.has_example_figures else tr("Best fleet")
        for name, title in (("BEST_FLEET", fleet), ("BEST_BASES", tr("Best bases"))):
            layer = QgsVectorLayer(self._results[name], title, "ogr")
            QgsProject.instance().addMapLayer(layer.materialize(QgsFeatureRequest()))

    def _confirm(self, piece: dict[str, Any]) -> None:
        ready = QSpinBox()
        caution = tr("The plan is made again from the present minute, so its figures may differ.")
        ready.setRange(0, 7 * 24 * 60)
        ready.setValue(math.ceil(piece["move_min"] or 0))
        rows: list[tuple[str, QWidget]] = [("", Label(piece["advice"]))]
        if piece["move_min"] is not None:
            caution += " " + tr("The way of the vehicles to their new base is not planned.")
        if piece["move_min"] is not None or piece["change"] == "add_vehicle":
            rows.append((tr("Minutes until they are ready"), ready))
        if self.not_left.isChecked():
            message = tr("No vehicle has left, so its trips are timed from the start of the operation, {time}.")
            caution += " " + message.format(time=self._operation.clock(0))
        about = self._about

        def apply() -> None:
            operation = self._operation
            if not operation.catch_up():
                return
            if about != self._about:
                operation.status.fail(tr("The operation has changed since this advice. Ask for advice again."))
                return
            given = {"OPERATION": str(operation.path), "RECIPE": piece["recipe"], "READY_MIN": ready.value()}
            operation.runner.start("apply", {**given, "NOW_MIN": self._minute()}, self._applied, is_search=True)

        form = ask(self, piece["title"], [*rows, ("", Label(caution, CAUTION))], apply)
        form.resize(form.width(), form.heightForWidth(form.width()))

    def _applied(self, outcome: Outcome) -> None:
        if self._operation.take_new_version(outcome):
            self.applied.emit()
