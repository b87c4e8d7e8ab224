"""The foot of the panel: the progress of a run, and then its errors and warnings."""

from __future__ import annotations

import html
import re
from collections.abc import Sequence

from qgis.PyQt.QtCore import QSize, Qt
from qgis.PyQt.QtGui import QTextCursor
from qgis.PyQt.QtWidgets import QProgressBar, QTextBrowser, QVBoxLayout, QWidget

from ...core.support.text import tr
from .forms import show_text
from .runner import Outcome, Runner
from .widgets import Button, Label, column, cross, row, small_button
from .words import in_own_words

_LOOKS = {"error": "#f8d7da; color: #6b0f17", "warning": "#fff3cd; color: #4d3800", "done": "#d9f0dd; color: #10451c"}
_NOTE = '<p style="margin: 0 0 3px 0; white-space: pre-wrap; background: {look}">{text}</p>'
_LOWEST_PX, _TALLEST_PX = 40, 92


def _kind_of(warning: str) -> str:
    """Its words before the first list, without figures."""
    return re.sub(r"\d+", "", re.split("[:：]", warning)[0])


class _Notes(QTextBrowser):
    def sizeHint(self) -> QSize:
        return QSize(100, min(_TALLEST_PX, round(self.document().size().height()) + 4))

    def minimumSizeHint(self) -> QSize:
        return QSize(100, min(_LOWEST_PX, self.sizeHint().height()))


class StatusArea(QWidget):
    def __init__(self, runner: Runner) -> None:
        super().__init__()
        self.bar = QProgressBar()
        self.notes = _Notes()
        self.title = Label(style="font-weight: bold;")
        self.hurry = Button(tr("Stop and keep the best so far"), runner.hurry)
        self.cancel = Button(tr("Cancel"), runner.cancel)
        self.more = small_button(tr("Details…"), self._show_all)
        self.notes.document().setDocumentMargin(1)
        self.notes.document().documentLayout().documentSizeChanged.connect(self.notes.updateGeometry)
        self.notes.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        line = row(self.bar, self.cancel)
        line.layout().setStretch(0, 2)
        line.layout().setStretch(1, 1)
        self._running = column(self.hurry, line)  # the second half of a double click on Plan lands on the bar
        self._said = column(row(self.title, self.more, cross(tr("Close"), self.clear)), self.notes)
        self._lines: list[str] = []
        self._seen: set[str] = set()
        self._plan_warnings: list[str] = []  # the warnings about the plan itself
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        for part in (self._running, self._said):
            layout.addWidget(part)
            part.hide()
        runner.started.connect(self._begin)
        runner.progressed.connect(self._advance)
        runner.busy_changed.connect(self._running.setVisible)

    def clear(self) -> None:
        self._plan_warnings = []
        self._hide()

    def _hide(self) -> None:
        self.notes.clear()
        self._said.hide()

    def fail(self, text: str) -> None:
        self.tell(errors=[text])

    def report(self, outcome: Outcome, done: str = "", cautions: Sequence[str] = ()) -> None:
        """`done` is empty when the work was not done."""
        if outcome.is_cancelled and not done:
            self.tell(done=tr("Cancelled. Nothing was changed."), shows_done=True)
        else:
            errors = [] if outcome.is_cancelled else outcome.errors
            # Most warnings come again with each update, and would push a new one out of sight.
            warnings = sorted(outcome.warnings, key=lambda text: _kind_of(text) in self._seen)
            self._seen = set(map(_kind_of, warnings)) if outcome.is_ok and warnings else self._seen
            warnings = [*outcome.alerts, *cautions, *warnings]
            self._plan_warnings = warnings if done else self._plan_warnings
            self.tell(errors, warnings, done, outcome.log)

    def report_saved(self, outcome: Outcome, done: str) -> None:
        """For work that leaves the plan as it is."""
        if outcome.is_ok:
            self.tell([], [*outcome.alerts, *outcome.warnings], done, outcome.log, shows_done=True)
        else:
            self.report(outcome)

    def recall(self, warnings: Sequence[str]) -> None:
        """For a plan that was made elsewhere, or earlier."""
        self.clear()
        self._plan_warnings = list(warnings)
        self._seen = set(map(_kind_of, warnings))
        if warnings:
            self.tell(warnings=warnings)

    def remind(self, outcome: Outcome) -> None:
        """For work whose other warnings only repeat the plan's: its alerts, and then the plan's warnings again."""
        if outcome.alerts or self._plan_warnings:
            self.tell(warnings=outcome.alerts, log=outcome.log)

    def tell(
        self,
        errors: Sequence[str] = (),
        warnings: Sequence[str] = (),
        done: str = "",
        log: Sequence[str] = (),
        shows_done: bool = False,
    ) -> None:
        """The plan's own warnings follow whatever else is said, until they are closed."""
        errors = list(map(in_own_words, errors))
        warnings = list(dict.fromkeys(map(in_own_words, [*warnings, *self._plan_warnings])))
        notes = [*(("error", one) for one in errors), *(("warning", one) for one in warnings)]
        notes = [("done", done)] * (shows_done or not notes) + notes
        self.notes.setHtml("".join(_NOTE.format(look=_LOOKS[kind], text=html.escape(text)) for kind, text in notes))
        counted = tr("Warnings: {count}").format(count=len(warnings)) if warnings else ""
        self.title.setText(tr("Not done") if errors else counted)
        self._lines = [*errors, *warnings, *filter(None, [done]), "\n".join(log)]
        self._said.show()
        self.notes.moveCursor(QTextCursor.MoveOperation.Start)

    def _begin(self, title: str, is_search: bool) -> None:
        self._hide()
        self.bar.setValue(0)
        self.bar.setAccessibleName(title)
        self.hurry.setVisible(is_search)

    def _advance(self, percent: float) -> None:
        self.bar.setValue(round(percent))

    def _show_all(self) -> None:
        show_text(self, "Rescue Planner", self._lines)
