"""React: take news, update the plan, and read out what each crew must be told."""

from __future__ import annotations

from functools import partial

from qgis.PyQt.QtCore import QTimer
from qgis.PyQt.QtWidgets import QCheckBox

from ....core.support.errors import PlannerError
from ....core.support.text import tr
from ..forms import show_text
from ..on_map import Sketch
from ..operation import Operation
from ..runner import Outcome
from ..widgets import Button, Label, Tab, column, empty, heading, row, scrolling, small_button, tip
from .minute import Minute
from .news import Piece, parameters_of
from .pending import Pending
from .reports import Reports


class ReactTab(Tab):
    def __init__(self, operation: Operation, sketch: Sketch) -> None:
        super().__init__()
        self._operation = operation
        self.minute, self.pending, self.calls = Minute(operation), Pending(operation), column()
        self.reports = Reports(operation, sketch, self.pending, self.minute)
        self.update_now = Button(tr("Update now"), self._update, is_main=True)
        self._page = scrolling(self.pending, self.calls)
        self.lay_out(self.reports, self._page, self.minute, self.update_now)
        self.layout().setStretchFactor(self._page, 1)
        operation.runner.busy_changed.connect(self.update_now.setDisabled)
        operation.changed.connect(self._list_calls)
        self.pending.edited.connect(lambda: QTimer.singleShot(0, self._scroll_to_top))

    def _scroll_to_top(self) -> None:
        self._page.verticalScrollBar().setValue(0)

    def _list_calls(self) -> None:
        empty(self.calls)
        summary, layout = self._operation.summary, self.calls.layout()
        if summary is None or summary.version == 1:
            return
        title = tr("Tell the crews: {count}").format(count=len(summary.calls))
        enlarge = partial(show_text, self, title, [f"{vehicle}: {text}" for vehicle, text in summary.calls])
        layout.addWidget(row(heading(title), *[small_button(tr("Enlarge…"), enlarge)] * bool(summary.calls)))
        for vehicle, text in summary.calls:
            told = QCheckBox()
            told.setToolTip(tip(tr("Tick it when the crew has been told.")))
            line = row(told, Label(f"{vehicle}: {text}"))
            line.layout().setStretch(1, 1)
            layout.addWidget(line)
        if not summary.calls:
            layout.addWidget(Label(tr("No crew's orders have changed.")))

    def _update(self) -> None:
        operation, news = self._operation, list(self.pending.news)
        if not operation.catch_up():
            return
        try:
            parameters = {"OPERATION": str(operation.path), "NOW_MIN": self.minute.given(), **parameters_of(news)}
        except PlannerError as error:
            operation.status.fail(str(error))
            return
        operation.runner.start("update", parameters, partial(self._updated, news), is_search=True)

    def _updated(self, news: list[Piece], outcome: Outcome) -> None:
        if self._operation.take_new_version(outcome):
            self.pending.remove(news)
