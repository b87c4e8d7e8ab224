"""The operation that the panel has open, as its tabs share it."""

from __future__ import annotations

from contextlib import suppress
from datetime import datetime, timezone
from pathlib import Path
from typing import Any

from qgis.core import QgsCoordinateReferenceSystem, QgsGeometry, QgsProject, QgsVectorLayer
from qgis.gui import QgsMapCanvas
from qgis.PyQt.QtCore import QObject, pyqtSignal

from ...core.model.clock import clock_after
from ...core.model.plan import Reason
from ...core.operation.warnings import warnings_of
from ...core.support.errors import PlannerError
from ...core.support.text import tr
from ...qgis_io.operation.opened import Operation
from ...qgis_io.operation.summary import Summary, summary_of
from ...qgis_io.project.current_plan import show_operation
from ...qgis_io.project.operation_group import group_of
from ...qgis_io.projector import QgisProjector
from ...qgis_io.qt_values import from_qt
from .runner import Outcome, Runner
from .status import StatusArea

Row = dict[str, Any]
SHAPE = ""  # the key of a row's geometry, which no field can have


class ShownOperation(QObject):
    changed = pyqtSignal()

    def __init__(self, canvas: QgsMapCanvas, parent: QObject) -> None:
        super().__init__(parent)
        self.canvas, self.runner = canvas, Runner(self)
        self.status = StatusArea(self.runner)
        self.path: Path | None = None
        self.summary: Summary | None = None
        self.crs = QgsCoordinateReferenceSystem()
        self.routes: list[Row] = []
        self.stops: list[Row] = []
        self.unserved: list[Row] = []
        self.selected = ""  # the incident last clicked in a list

    def open(self, path: Path, zoom: bool = False, show: bool = True) -> bool:
        """A file that cannot be opened is named in the panel, and the open operation stays."""
        try:
            summary = summary_of(path)
            if show:
                show_operation(QgsProject.instance(), path, zoom=zoom)
        except PlannerError as error:
            self.status.fail(str(error))
            return False
        self.path, self.summary = path, summary
        self.routes, self.stops, self.unserved = map(self._rows, ("routes", "stops", "unserved"))
        self.changed.emit()
        return True

    def take_over(self, path: Path, zoom: bool = False) -> bool:
        """Opens a plan that the panel did not just make, with the warnings that it was made with."""
        if is_open := self.open(path, zoom):
            assert self.summary  # nosec B101
            projector = QgisProjector(QgsProject.instance().transformContext())
            try:
                warnings = warnings_of(Operation(path, projector, self.summary.version))
            except PlannerError as error:
                warnings = [str(error)]
            self.status.recall([*self._cautions(), *warnings])
        return is_open

    def close(self) -> None:
        self.runner.abandon()
        self.path, self.summary, self.routes, self.stops, self.unserved = None, None, [], [], []
        self.status.clear()
        self.changed.emit()

    def catch_up(self) -> bool:
        """The file may have been updated from the toolbox or a script. False if it can no longer be read."""
        assert self.path and self.summary  # nosec B101
        try:
            return summary_of(self.path).version == self.summary.version or self.take_over(self.path)
        except PlannerError as error:
            self.status.fail(str(error))
            return False

    def look_for_new_version(self) -> None:
        """Nobody has asked, so a file that cannot be read just now is no fault."""
        if self.path and self.summary and not self.runner.is_busy:
            with suppress(PlannerError):
                if summary_of(self.path).version != self.summary.version:
                    self.take_over(self.path)

    def take_new_version(self, outcome: Outcome) -> bool:
        """Whether a run made one. Cancel can come after the file is written, so then the file is asked."""
        assert self.path and self.summary  # nosec B101
        before = self.summary.version
        # A run that names the operation in its results has shown it already, if the project has its group.
        is_shown = outcome.results.get("OPERATION") and group_of(QgsProject.instance(), str(self.path)) is not None
        if (outcome.is_ok or outcome.is_cancelled) and not self.open(self.path, show=not is_shown):
            return outcome.is_ok
        is_new = self.summary.version != before
        self.status.report(outcome, self.headline() if is_new else "", self._cautions() if is_new else [])
        return is_new

    @property
    def has_parts(self) -> bool:
        """Else the plan is of an earlier release, in which a field named parts is an incident's own."""
        return any("carrier" in trip for trip in self.routes)

    def partly_delivered(self) -> dict[str, float]:
        """The kilograms that each unserved incident has had. A re-plan may find no way to bring the rest."""
        left, found = {row["incident"] for row in self.unserved}, dict[str, float]()
        for stop in (stop for stop in self.stops if stop["incident"] in left):
            found[stop["incident"]] = found.get(stop["incident"], 0) + stop["demand_kg"]
        return found

    def headline(self) -> str:
        assert self.summary  # nosec B101
        partly = self.partly_delivered()
        served = [stop for stop in self.stops if stop["incident"] not in partly]
        text = tr("Version {version}: {served} served, {unserved} unserved.").format(
            version=self.summary.version, served=len({s["incident"] for s in served}), unserved=len(self.unserved)
        )
        if partly:
            text += " " + tr("Unserved, with a part of the load delivered: {count}.").format(count=len(partly))
        if back := [trip["return_min"] for trip in self.routes if trip["status"] == "ok"]:
            text += " " + tr("Last vehicle back at {time}.").format(time=self.clock(max(back)))
        if late := {stop["incident"] for stop in served if stop["late_min"]}:
            text += " " + tr("Reached after their deadline: {count}.").format(count=len(late))
        if count := sum(row["reason"] == Reason.OUT_OF_TIME.value for row in self.unserved):
            text += " " + tr("Left for lack of time: {count}.").format(count=count)
        if count := sum(until_min <= self.summary.planned_min for _, until_min in self.summary.hours_min.values()):
            text += " " + tr("Vehicles off duty: {count}.").format(count=count)
        if split := {stop["incident"] for stop in served if self.has_parts and (stop["parts"] or 1) > 1}:
            text += " " + tr("Loads in parts: {count}.").format(count=len(split))
        return text

    def clock(self, minute: float) -> str:
        """With the date, when that is not the day of the start."""
        assert self.summary  # nosec B101
        start = self.summary.start_time
        moment = clock_after(start, minute * 60)
        return f"{moment:%H:%M}" if moment.date() == start.date() else f"{moment:%m-%d %H:%M}"

    def minute_by_clock(self) -> float:
        assert self.summary  # nosec B101
        return (datetime.now(timezone.utc) - self.summary.start_time).total_seconds() / 60

    def copies(self, parameter: str) -> list[QgsVectorLayer]:
        """The file's copies of an input."""
        return (
            [QgsVectorLayer(uri, "", "ogr") for uri in self.summary.inputs.get(parameter, [])] if self.summary else []
        )

    def _cautions(self) -> list[str]:
        """Example figures hold for every version."""
        if not (self.summary and self.summary.has_example_figures):
            return []
        return [tr("Example figures: {names}. Check them against your own vehicles.").format(names=tr("Fleet table"))]

    def _rows(self, name: str) -> list[Row]:
        """From the file, since the project's layers may be filtered or removed."""
        layer = QgsVectorLayer(f"{self.path}|layername={name}", name, "ogr", QgsVectorLayer.LayerOptions(False))
        self.crs, names = layer.crs() if layer.crs().isValid() else self.crs, layer.fields().names()
        return [
            {**dict(zip(names, map(from_qt, feature.attributes()))), SHAPE: QgsGeometry(feature.geometry())}
            for feature in layer.getFeatures()
        ]
