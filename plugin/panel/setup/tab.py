"""Set up: layers, fleet and conditions, and the button that starts an operation."""

from __future__ import annotations

from functools import partial
from pathlib import Path
from typing import Any

from qgis.core import QgsMapLayer, QgsProject
from qgis.PyQt.QtCore import QDateTime, pyqtSignal
from qgis.PyQt.QtWidgets import QCheckBox, QDateTimeEdit, QFileDialog

from ....core.model.parameters import Group, in_group, label_of
from ....core.support.errors import PlannerError
from ....core.support.text import tr
from ..on_map import Sketch
from ..operation import ShownOperation
from ..runner import Outcome
from ..widgets import Button, Label, Tab, heading, labelled, narrow, row, scrolling, steady
from .default_file import default_file, default_folder
from .fleet_editor import FleetEditor
from .fleet_rows import rows_of_layer
from .inputs import Inputs
from .proposals import propose
from .settings_form import SettingsForm

STARTS_ON = {
    "OBJECTIVE": 2,
    "ROAD_SPEEDS": True,
    "TIME_MARGIN": 10,
    "LAUNCH_GAP": 20,
    "WALK_SPEED": 3,
    "ZONE_TIMES": True,
}


class SetUpTab(Tab):
    edited = pyqtSignal()
    planned = pyqtSignal()

    def __init__(self, operation: ShownOperation, sketch: Sketch) -> None:
        super().__init__()
        self._operation = operation
        self._file: Path | None = None  # chosen for the next plan only
        self.inputs = Inputs(operation, sketch)
        self.fleet = FleetEditor(operation.status)
        self.settings = SettingsForm(self)
        self.starts_now = QCheckBox(tr("Now"))
        self.start = steady(narrow(QDateTimeEdit()))
        self.start.setDisplayFormat("yyyy-MM-dd HH:mm")
        self.start.setCalendarPopup(True)
        self.starts_now.toggled.connect(self.start.setHidden)
        groups = (Group.OBSTACLES, Group.INCIDENTS, Group.ROADS, Group.MARGINS)
        advanced = self.settings.section(
            ["TIME_LIMIT", *(one.name for g in groups for one in in_group(g)), "ITERATIONS"]
        )
        self.more = Button(tr("More settings"))
        self.where = Label()
        self.more.setCheckable(True)
        self.more.toggled.connect(advanced.setVisible)
        self.plan = Button(tr("Plan"), self._plan, is_main=True)
        page = scrolling(
            self.inputs,
            heading(tr("Vehicles at each base")),
            self.fleet,
            self.settings.section(["SPLIT_LOADS"]),
            heading(label_of("OBJECTIVE")),
            self.settings.section(["OBJECTIVE", "WIND_SPEED", "WIND_FROM"]),
            heading(tr("Time")),
            labelled(label_of("START_TIME"), self.starts_now),
            self.start,
            self.settings.section(["PILOTS", "WALK_SPEED", "DAYLIGHT_ONLY", "ZONE_TIMES"]),
            self.where,
            row(Button(tr("Another file…"), self._choose_file), self.more),
            advanced,
        )
        advanced.hide()
        self.lay_out(page, self.plan)
        self.inputs.edited.connect(self._offer_fields)
        for signal in (self.inputs.edited, self.fleet.edited, self.settings.edited, self.starts_now.clicked):
            signal.connect(self.edited)
        self.start.editingFinished.connect(self.edited)
        operation.runner.busy_changed.connect(self.plan.setDisabled)
        operation.changed.connect(self._name_the_file)

    def refresh(self) -> None:
        self.inputs.refresh()
        self._offer_fields()
        self._name_the_file()
        if self.fleet.is_proposed and self.isVisible() and (tables := propose()["FLEET"]):
            self.fleet.take(partial(rows_of_layer, tables[0]))

    def fill_in(self, layers: dict[str, QgsMapLayer], settings: dict[str, Any]) -> None:
        """With the sample, and with nothing else that the project holds."""
        chosen = {name: [layers[name].id()] if name in layers else [] for name in self.inputs.choices}
        self.restore({"inputs": {"layers": chosen}, "settings": STARTS_ON | settings})
        self.fleet.take(partial(rows_of_layer, layers["FLEET"]))

    def state(self) -> dict[str, Any]:
        start = None if self.starts_now.isChecked() else self.start.dateTime().toSecsSinceEpoch()
        parts = {"inputs": self.inputs.state(), "fleet": self.fleet.state()}
        return {**parts, "settings": self.settings.values(), "start": start}

    def restore(self, state: dict[str, Any]) -> None:
        self._file = None
        start = state.get("start")
        self.inputs.restore(state.get("inputs", {}))
        self.fleet.restore(state.get("fleet"))
        self._offer_fields()
        self.settings.put(state.get("settings", STARTS_ON))
        self.starts_now.setChecked(start is None)
        self.start.setDateTime(QDateTime.currentDateTime() if start is None else QDateTime.fromSecsSinceEpoch(start))
        self._name_the_file()

    def _offer_fields(self) -> None:
        self.settings.offer_fields({name: choice.layers() for name, choice in self.inputs.choices.items()})

    def _name_the_file(self) -> None:
        self.plan.show_text(tr("Plan a new operation") if self._operation.path else tr("Plan"))
        self.where.setText(tr("It will be saved in {place}").format(place=self._file or default_folder()))

    def _choose_file(self) -> None:
        usual = default_file()
        folder = next(one for one in usual.parents if one.exists())  # the first plan makes the usual one
        path, _ = QFileDialog.getSaveFileName(
            self, tr("Choose a file"), str(folder / usual.name), "GeoPackage (*.gpkg)"
        )
        if path:
            self._file = Path(path if path.lower().endswith(".gpkg") else f"{path}.gpkg")
            self._name_the_file()

    def _plan(self) -> None:
        path = self._file or default_file()
        status = self._operation.status
        try:
            parameters = {**self.inputs.parameters(), "FLEET": self.fleet.layer(), **self.settings.values()}
            path.parent.mkdir(parents=True, exist_ok=True)
        except PlannerError as error:
            status.fail(str(error))
            return
        except OSError as error:
            message = tr('The folder "{folder}" cannot be made: {problem}. Choose another place.')
            status.fail(message.format(folder=path.parent, problem=error.strerror))
            return
        if not self.starts_now.isChecked():
            parameters["START_TIME"] = self.start.dateTime().addSecs(-self.start.time().second())
        parameters |= {"ROUTES": "TEMPORARY_OUTPUT", "OPERATION": str(path)}
        then = partial(self._planned, path, path.exists(), self.fleet.cautions())
        self._operation.runner.start("plan", parameters, then, is_search=True)

    def _planned(self, path: Path, was_there: bool, cautions: list[str], outcome: Outcome) -> None:
        operation = self._operation
        if not (outcome.is_ok or (outcome.is_cancelled and path.exists() and not was_there)):
            operation.status.report(outcome)
            return
        self._file = None
        if operation.open(path):
            operation.status.report(outcome, operation.headline(), cautions)
            for layer in self.inputs.choices["BASES"].layers():
                node = QgsProject.instance().layerTreeRoot().findLayer(layer)
                if node is not None and layer.labelsEnabled():  # the plan names its bases itself
                    node.setItemVisibilityChecked(False)
            self.planned.emit()
