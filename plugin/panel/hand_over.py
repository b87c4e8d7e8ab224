"""Hand over: the briefing, the crews' sheets and the exports, in a folder beside the operation's file."""

from __future__ import annotations

from functools import partial
from pathlib import Path
from typing import Any

from qgis.PyQt.QtCore import QUrl
from qgis.PyQt.QtGui import QDesktopServices
from qgis.PyQt.QtWidgets import QCheckBox, QGridLayout, QWidget

from ...core.support.text import tr
from ...exports.formats import Format
from .operation import ShownOperation
from .runner import Outcome
from .widgets import Button, Label, Tab, choice, heading, narrow, row, scrolling, tip


def reveal(path: Path) -> None:
    QDesktopServices.openUrl(QUrl.fromLocalFile(str(path)))


class HandOverTab(Tab):
    def __init__(self, operation: ShownOperation) -> None:
        super().__init__()
        self._operation = operation
        self.crew = narrow(choice({}))
        self.where = Label()
        self.paper = choice({0: "A4", 1: "Letter"})
        self.formats = {one: narrow(QCheckBox(one.label)) for one in Format}
        boxes = QWidget()
        grid = QGridLayout(boxes)
        grid.setContentsMargins(0, 0, 0, 0)
        grid.setSpacing(2)
        for one, box in self.formats.items():
            box.setChecked(one in (Format.KML, Format.GPX))
            box.setToolTip(tip(one.label))
            grid.addWidget(box, *divmod(one, 2))
        self.briefing = Button(tr("Open the briefing"), partial(self._brief, "REPORT", "briefing.html"))
        self.pdf = Button(tr("To print (PDF)"), partial(self._brief, "PDF", "sheets.pdf"))
        self.sheets = Button(tr("For phones"), partial(self._brief, "SHEETS", "sheets"))
        self.layout_button = Button(tr("Add a print layout to the project"), self._add_layout)
        self.export = Button(tr("Export"), self._export)
        self.lay_out(
            scrolling(
                self.briefing,
                heading(tr("Crew sheets")),
                row(self.crew, self.paper),
                row(self.pdf, self.sheets),
                self.layout_button,
                heading(tr("Formats")),
                boxes,
                self.export,
                heading(tr("The next shift")),
                self.where,
                Button(tr("Show the folder"), lambda: reveal(self._folder().parent)),
            )
        )
        operation.runner.busy_changed.connect(self.setDisabled)
        operation.changed.connect(self._fill)

    def _fill(self) -> None:
        operation = self._operation
        self.crew.clear()
        self.crew.addItem(tr("All vehicles"), "")
        for name in operation.plan.by_vehicle():
            self.crew.addItem(name, name)
        self.where.setText(tr("This one file holds the whole operation: {path}").format(path=operation.path))

    def _folder(self) -> Path:
        """One for each version, so that sheets of two plans never mix."""
        path, summary = self._operation.path, self._operation.summary
        assert path and summary  # nosec B101
        return path.with_name(f"{path.stem}_v{summary.version}")

    def _brief(self, output: str, name: str) -> None:
        vehicle = "" if output == "REPORT" else self.crew.currentData()
        if vehicle:
            own = "".join(letter if letter.isalnum() or letter == "-" else "_" for letter in vehicle)
            name = f"{Path(name).stem}_{own[:60]}{Path(name).suffix}"
        self._write("brief", {"VEHICLES": vehicle, "PAPER": self.paper.currentData()}, output, name)

    def _export(self) -> None:
        if chosen := [int(one) for one, box in self.formats.items() if box.isChecked()]:
            self._write("export", {"FORMATS": chosen}, "OUTPUT", "export")
        else:
            self._operation.status.fail(tr("Tick at least one format."))

    def _add_layout(self) -> None:
        operation = self._operation
        done = tr("The layout is under Project > Layouts.")
        given = {"OPERATION": str(operation.path), "VEHICLES": self.crew.currentData(), "ADD_LAYOUT": True}
        given["PAPER"] = self.paper.currentData()
        if operation.catch_up():
            operation.runner.start("brief", given, lambda outcome: operation.status.report_saved(outcome, done))

    def _write(self, algorithm: str, parameters: dict[str, Any], output: str, name: str) -> None:
        operation = self._operation
        if not operation.catch_up():
            return
        target = self._folder() / name
        try:
            target.parent.mkdir(exist_ok=True)
        except OSError as error:
            message = tr('The folder "{folder}" cannot be made: {problem}. Choose another place.')
            operation.status.fail(message.format(folder=target.parent, problem=error.strerror))
            return
        given = {**parameters, "OPERATION": str(operation.path), output: str(target)}
        operation.runner.start(algorithm, given, partial(self._written, target))

    def _written(self, target: Path, outcome: Outcome) -> None:
        self._operation.status.report_saved(outcome, tr("Saved in {path}").format(path=target))
        if outcome.is_ok:
            reveal(target)
