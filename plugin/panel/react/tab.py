"""React: take news, update the plan, and read out what each crew must be told."""

from __future__ import annotations

from functools import partial

from ....core.support.errors import PlannerError
from ....core.support.text import tr
from ..on_map import Sketch
from ..operation import ShownOperation
from ..runner import Outcome
from ..widgets import Button, Tab, scrolling
from .calls import Calls
from .minute import Minute
from .news import Piece, parameters_of
from .pending import Pending
from .reports import Reports


class ReactTab(Tab):
    def __init__(self, operation: ShownOperation, sketch: Sketch) -> None:
        super().__init__()
        self._operation = operation
        self.minute = Minute(operation)
        self.pending = Pending(operation)
        self.calls = Calls(operation)
        self.reports = Reports(operation, sketch, self.pending, self.minute)
        self.update_now = Button(tr("Update now"), self._update, is_main=True)
        self._page = scrolling(self.pending, self.calls)
        self.lay_out(self.reports, self._page, self.minute, self.update_now)
        self.layout().setStretchFactor(self._page, 1)
        operation.runner.busy_changed.connect(self.update_now.setDisabled)
        self.pending.edited.connect(self._scroll_to_top)

    def _scroll_to_top(self) -> None:
        self._page.verticalScrollBar().setValue(0)

    def _update(self) -> None:
        operation = self._operation
        news = list(self.pending.news)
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
