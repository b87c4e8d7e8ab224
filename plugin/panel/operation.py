"""The operation that the panel has open, as its tabs share it."""

from __future__ import annotations

from contextlib import suppress
from datetime import datetime, timezone
from pathlib import Path
from typing import Union

import numpy as np
from qgis.core import QgsGeometry, QgsPointXY, QgsProject, QgsVectorLayer
from qgis.gui import QgsMapCanvas
from qgis.PyQt.QtCore import QObject, pyqtSignal

from ...core.intake.local_crs import LocalCrs
from ...core.model.clock import clock_after
from ...core.model.plan import Plan, Reason, Status, Stop, Trip, Unserved
from ...core.operation.saved import SavedVersion
from ...core.operation.warnings import warnings_of
from ...core.results.itinerary import Stay
from ...core.support.errors import PlannerError
from ...core.support.progress import Progress
from ...core.support.text import tr
from ...qgis_io.operation.opened import Operation
from ...qgis_io.operation.summary import Summary, summary_of
from ...qgis_io.project.current_plan import show_operation
from ...qgis_io.project.operation_group import group_of
from ...qgis_io.projector import QgisProjector
from .runner import Outcome, Runner
from .status import StatusArea

Mapped = Union[Trip, Stop, Stay, Unserved]
_NO_PLAN = Plan((), (), datetime(2000, 1, 1, tzinfo=timezone.utc))


def _projector() -> QgisProjector:
    return QgisProjector(QgsProject.instance().transformContext())


def _plan_of(saved: SavedVersion) -> tuple[Plan, LocalCrs]:
    layers = saved.plan_layers()
    local_crs = saved.around_bases(layers)
    return saved.plan(layers, local_crs, Progress(), may_lack_stops=True), local_crs


def _plan_in(path: Path) -> tuple[Plan, LocalCrs]:
    """From the file, since the project's layers may be filtered or removed."""
    current = Operation(path, _projector())
    try:
        return _plan_of(current)
    except (PlannerError, ValueError, IndexError):
        # Spoilt by hand. The next run names the fault, and the panel must open to offer a restore.
        return _plan_of(current.as_saved(current.state.number))


class ShownOperation(QObject):
    changed = pyqtSignal()

    def __init__(self, canvas: QgsMapCanvas, parent: QObject) -> None:
        super().__init__(parent)
        self.canvas, self.runner = canvas, Runner(self)
        self.status = StatusArea(self.runner)
        self.path: Path | None = None
        self.summary: Summary | None = None
        self.plan = _NO_PLAN
        self._local_crs: LocalCrs | None = None
        self.selected = ""  # the incident last clicked in a list

    def open(self, path: Path, zoom: bool = False, show: bool = True) -> bool:
        """A file that cannot be opened is named in the panel, and the open operation stays."""
        try:
            summary = summary_of(path)
            plan, local_crs = _plan_in(path)
            if show:
                show_operation(QgsProject.instance(), path, zoom=zoom)
        except PlannerError as error:
            self.status.fail(str(error))
            return False
        self.path = path
        self.summary = summary
        self.plan = plan
        self._local_crs = local_crs
        self.changed.emit()
        return True

    def take_over(self, path: Path, zoom: bool = False) -> bool:
        """Opens a plan that the panel did not just make, with the warnings that it was made with."""
        if is_open := self.open(path, zoom):
            assert self.summary  # nosec B101
            try:
                warnings = warnings_of(Operation(path, _projector(), self.summary.version))
            except PlannerError as error:
                warnings = [str(error)]
            self.status.recall([*self._cautions(), *warnings])
        return is_open

    def close(self) -> None:
        self.runner.abandon()
        self.path = None
        self.summary = None
        self.plan = _NO_PLAN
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

    def shape_of(self, item: Mapped) -> QgsGeometry:
        """In WGS 84. Empty for an incident without a position."""
        assert self._local_crs  # nosec B101
        if isinstance(item, Unserved):
            return QgsGeometry.fromPointXY(QgsPointXY(*item.lonlat)) if item.lonlat else QgsGeometry()
        if isinstance(item, Trip):
            (line,) = self._local_crs.lines_from_local([item.path])
            return QgsGeometry.fromPolylineXY([QgsPointXY(*lonlat) for lonlat in line.tolist()])
        return QgsGeometry.fromPointXY(QgsPointXY(*self._local_crs.from_local(np.array(item.position))[0].tolist()))

    def partly_delivered(self) -> dict[str, float]:
        """The kilograms that each unserved incident has had. A re-plan may find no way to bring the rest."""
        left = {row.incident for row in self.plan.unserved}
        found: dict[str, float] = {}
        for stop in (stop for stop in self.plan.stops if stop.incident in left):
            found[stop.incident] = found.get(stop.incident, 0) + stop.demand_kg
        return found

    def headline(self) -> str:
        assert self.summary  # nosec B101
        partly = self.partly_delivered()
        served = self.plan.last_stops
        text = tr("Version {version}: {served} served, {unserved} unserved.").format(
            version=self.summary.version, served=len(served), unserved=len(self.plan.unserved)
        )
        if partly:
            text += " " + tr("Unserved, with a part of the load delivered: {count}.").format(count=len(partly))
        if back := [trip.return_min for trip in self.plan.trips if trip.status is Status.OK]:
            text += " " + tr("Last vehicle back at {time}.").format(time=self.clock(max(back)))
        if late := [stop for stop in served if stop.late_min]:
            text += " " + tr("Reached after their deadline: {count}.").format(count=len(late))
        if count := sum(row.reason is Reason.OUT_OF_TIME for row in self.plan.unserved):
            text += " " + tr("Left for lack of time: {count}.").format(count=count)
        if count := sum(until_min <= self.summary.planned_min for _, until_min in self.summary.hours_min.values()):
            text += " " + tr("Vehicles off duty: {count}.").format(count=count)
        if split := [stop for stop in served if stop.parts > 1]:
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
