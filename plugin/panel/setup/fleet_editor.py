"""The fleet: a line for each type of vehicle, and a form for its figures."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import asdict
from functools import partial
from pathlib import Path
from typing import Any

from qgis.core import QgsVectorLayer
from qgis.PyQt.QtCore import pyqtSignal
from qgis.PyQt.QtWidgets import QCheckBox, QLineEdit, QMenu, QSpinBox, QVBoxLayout, QWidget

from ....core.intake.example_figures import example_title
from ....core.intake.limits import MOST_VEHICLES
from ....core.intake.values.fields import HOURS, listed, made_unique
from ....core.support.errors import InputError, PlannerError
from ....core.support.progress import Progress
from ....core.support.text import tr
from ..forms import ask
from ..layers import candidates, layer_of, pick_file
from ..status import StatusArea
from ..widgets import (
    CAUTION,
    Button,
    Label,
    MenuButton,
    add_entry,
    choice,
    column,
    cross,
    empty,
    narrow,
    row,
    steady,
    tip,
)
from .fleet_rows import FleetRow, columns_of, examples, flight_columns, rows_of_file, rows_of_layer


class FleetEditor(QWidget):
    edited = pyqtSignal()

    def __init__(self, status: StatusArea) -> None:
        super().__init__()
        self._status = status
        self.is_proposed = True
        self.rows: list[FleetRow] = []
        self.lines = column()
        self.caution = Label(style=CAUTION)
        self.add = MenuButton(tr("Add a vehicle"), self._offer_examples)
        self.load = MenuButton(tr("Load a table"), self._offer_tables)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        for part in (self.lines, self.caution, row(self.add, self.load)):
            layout.addWidget(part)

    def layer(self) -> QgsVectorLayer:
        if not self.rows:
            raise InputError(tr("The fleet is empty. Add a vehicle."))
        columns = {name: str for one in self.rows for name, cell in one.cells.items() if cell}
        title = example_title() if self.cautions() else tr("Fleet table")
        return layer_of(title, columns, [one.cells for one in self.rows])

    def cautions(self) -> list[str]:
        names = [one.cells.get("name", "") for one in self.rows if one.is_example]
        text = tr("Example figures: {names}. Check them against your own vehicles.")
        return [text.format(names=listed(names))] if names else []

    def state(self) -> list[dict[str, Any]] | None:
        return None if self.is_proposed else [asdict(one) for one in self.rows]

    def restore(self, state: list[dict[str, Any]] | None) -> None:
        self.is_proposed = state is None
        self._show(list(examples().values())[:2] if state is None else [FleetRow(**one) for one in state])

    def take(self, read: Callable[[Progress], list[FleetRow]]) -> None:
        progress = Progress()
        try:
            rows = read(progress)
        except PlannerError as error:
            self._status.fail(str(error))
            return
        if progress.warnings:
            self._status.tell(warnings=progress.warnings)
        self._change(rows)

    def _change(self, rows: list[FleetRow]) -> None:
        self.is_proposed = False
        self._show(rows)
        self.edited.emit()

    def _show(self, rows: list[FleetRow]) -> None:
        self.rows = rows
        empty(self.lines)
        for one in rows:
            self.lines.layout().addWidget(self._line(one))
        self.caution.say(" ".join(self.cautions()))

    def _line(self, one: FleetRow) -> QWidget:
        count = steady(QSpinBox())
        given = one.cells.get("count") or "1"
        count.setRange(0, MOST_VEHICLES)
        count.setFixedWidth(count.fontMetrics().height() * 3 + 8)
        count.setValue(int(given) if given.isdecimal() and len(given) < 6 else 0)
        count.setToolTip(tip(tr("Number at each base")))
        count.valueChanged.connect(partial(self._count, one))
        name = " ".join(filter(None, [one.cells.get("name") or one.cells.get("kind"), one.cells.get("base")]))
        if (seats := one.cells.get("carries", "").strip()) not in ("", "0"):
            name = tr("{name}, carries {count}").format(name=name, count=seats)
        if any(hours := [one.cells.get(end, "").strip() for end in HOURS]):
            name = f"{name}, {hours[0] or '…'}–{hours[1] or '…'}"
        edit = Button(tr("{name} (example)").format(name=name) if one.is_example else name, partial(self._edit, one))
        edit.setToolTip(tip(tr("Click to see and change its figures.")))
        return row(count, edit, cross(tr("Remove"), lambda: self._change([r for r in self.rows if r is not one])))

    def _count(self, one: FleetRow, count: int) -> None:
        one.cells["count"] = str(count)
        self.is_proposed = False
        self.edited.emit()

    def _offer_examples(self, menu: QMenu) -> None:
        for title, example in examples().items():
            add_entry(menu, tr("{name} (example)").format(name=title), partial(self._add, example))

    def _add(self, example: FleetRow) -> None:
        columns = columns_of(self.rows)
        example.cells = {name: cell for name, cell in example.cells.items() if name in columns}
        example.cells["name"] = made_unique([one.cells.get("name", "") for one in [*self.rows, example]], "")[-1]
        self._change([*self.rows, example])

    def _offer_tables(self, menu: QMenu) -> None:
        for layer in candidates("FLEET"):
            if layer.fields().lookupField("kind") >= 0 or not layer.isSpatial():
                add_entry(menu, layer.name(), partial(self.take, partial(rows_of_layer, layer)))
        add_entry(menu, tr("From a file…"), self._from_file)

    def _from_file(self) -> None:
        if path := pick_file(self, "CSV, XLSX (*.csv *.tsv *.txt *.xlsx)"):
            self.take(partial(rows_of_file, Path(path)))

    def _edit(self, one: FleetRow) -> None:
        labels = columns_of(self.rows)
        given = one.cells.get("kind", "")
        kind = choice({given: given} | {"uav": tr("Drone"), "ugv": tr("Ground vehicle")})
        kind.setEnabled(given not in ("uav", "ugv"))
        foreign = {"ugv": list(flight_columns()), "uav": ["carries"]}.get(given, [])
        shown = [name for name in labels if name not in foreign or one.cells.get(name)]
        boxes = {name: QLineEdit(one.cells.get(name, "")) for name in shown if name != "kind"}
        for name, box in boxes.items():
            box.setObjectName(name)
            box.setAccessibleName(labels[name])
            box.setPlaceholderText(dict(zip(HOURS, (tr("from"), tr("until")))).get(name, tr("default")))
        checked = QCheckBox(tr("I have checked these figures"))

        def keep() -> None:
            typed = {name: box.text().strip() for name, box in boxes.items() if box.text() or name in one.cells}
            one.cells |= {**typed, "kind": kind.currentData()}
            one.is_example &= not checked.isChecked()
            self._change(self.rows)

        rows = [(labels["kind"], kind), *((labels[name], box) for name, box in boxes.items() if name not in HOURS)]
        if hours := [narrow(boxes[name]) for name in HOURS if name in boxes]:  # on one line, for small screens
            rows.append((tr("Hours (14:05, or minutes)"), row(*hours)))
        ask(self, tr("Vehicle"), rows + [("", checked)] * one.is_example, keep).layout().setVerticalSpacing(2)
