"""Runs one algorithm at a time in the background, and gathers what it has to say."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Any

from qgis.core import (
    QgsApplication,
    QgsProcessingAlgRunnerTask,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProject,
)
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QObject, pyqtSignal

from ...core.support.text import tr


@dataclass
class Outcome:
    is_ok: bool = False
    is_cancelled: bool = False
    results: dict[str, Any] = field(default_factory=dict)
    errors: list[str] = field(default_factory=list)
    alerts: list[str] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)
    log: list[str] = field(default_factory=list)


class _Feedback(QgsProcessingFeedback):
    """Called on the worker's thread, so it touches no widget."""

    def __init__(self) -> None:
        super().__init__()
        self.outcome = Outcome()
        self.hurry = False

    def pushInfo(self, text: str) -> None:
        self.outcome.log.append(text)

    def pushWarning(self, text: str) -> None:
        self.outcome.warnings.append(text)

    def reportError(self, text: str, fatalError: bool = False) -> None:
        self.outcome.errors.append(text)

    def on_alert(self, text: str) -> None:
        self.outcome.alerts.append(text)

    def is_hurried(self) -> bool:
        return self.hurry


@dataclass
class _Run:
    """Keeps alive all that the task only points to."""

    task: QgsProcessingAlgRunnerTask
    context: QgsProcessingContext
    feedback: _Feedback
    parameters: dict[str, Any]
    then: Callable[[Outcome], Any] | None


_abandoned: list[_Run] = []


class Runner(QObject):
    started = pyqtSignal(str, bool)  # what is being done, and whether it is a search that can be cut short
    progressed = pyqtSignal(float)
    busy_changed = pyqtSignal(bool)

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self._run: _Run | None = None

    @property
    def is_busy(self) -> bool:
        return self._run is not None

    def start(
        self, name: str, parameters: dict[str, Any], then: Callable[[Outcome], Any], is_search: bool = False
    ) -> None:
        if self._run:
            return
        algorithm = QgsApplication.processingRegistry().algorithmById(f"rescueplanner:{name}")
        context = QgsProcessingContext()
        feedback = _Feedback()
        context.setProject(QgsProject.instance())
        is_usable, problem = algorithm.checkParameterValues(parameters, context)
        if not is_usable:
            then(Outcome(errors=[problem]))
            return
        task = QgsProcessingAlgRunnerTask(algorithm, parameters, context, feedback)
        if task.isCanceled():  # it could not be prepared, and would never report back
            then(feedback.outcome)
            return
        self._run = _Run(task, context, feedback, parameters, then)
        feedback.progressChanged.connect(self.progressed)
        task.executed.connect(self._finish)
        self.started.emit(algorithm.displayName(), is_search)
        self.busy_changed.emit(True)
        QgsApplication.taskManager().addTask(task)

    def hurry(self) -> None:
        if self._run:
            self._run.feedback.hurry = True

    def cancel(self) -> None:
        """Through the feedback: a task that is cancelled while it waits in the queue may never report back."""
        if self._run:
            self._run.feedback.cancel()

    def abandon(self) -> None:
        """For when the project or the plugin goes away. Nobody hears of the outcome."""
        run = self._run
        self._run = None
        if run is None:
            return
        run.feedback.cancel()
        run.then = None
        _abandoned.append(run)
        if not sip.isdeleted(run.task):
            run.task.executed.disconnect(self._finish)
            run.task.waitForFinished(10_000)
        self.busy_changed.emit(False)

    def _finish(self, is_ok: bool, results: dict[str, Any]) -> None:
        run = self._run
        self._run = None
        if run is None or run.then is None:
            return
        outcome = run.feedback.outcome
        outcome.is_ok = is_ok
        outcome.is_cancelled = run.feedback.isCanceled()
        outcome.results = results
        if not (is_ok or outcome.is_cancelled or outcome.errors):
            outcome.errors.append(tr("The run failed. See the Processing tab of the Log Messages panel."))
        self.busy_changed.emit(False)
        run.then(outcome)
