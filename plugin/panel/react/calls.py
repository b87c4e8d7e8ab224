"""What each crew must be told after an update."""

from __future__ import annotations

from functools import partial
from pathlib import Path

from qgis.PyQt.QtWidgets import QCheckBox, QVBoxLayout, QWidget

from ....core.intake.values.fields import listed
from ....core.support.direction import in_order
from ....core.support.text import tr
from ..forms import show_text
from ..operation import ShownOperation
from ..widgets import CAUTION, Label, empty, heading, row, small_button, tip


class Calls(QWidget):
    def __init__(self, operation: ShownOperation) -> None:
        super().__init__()
        self._operation = operation
        self._shown: tuple[Path | None, int] = None, 0
        self._told: dict[str, QCheckBox] = {}
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(4)
        operation.changed.connect(self._fill)

    def _fill(self) -> None:
        summary = self._operation.summary
        path = self._operation.path
        layout = self.layout()
        before = self._shown
        self._shown = (path, summary.version if summary else 0)
        if before == self._shown:
            return
        # Each list gives only what differs from the version before, which these crews may not know.
        untold = [name for name, box in self._told.items() if not box.isChecked() and before[0] == path]
        self._told = {}
        empty(self)
        if summary is None or summary.version == 1:
            return
        layout.addWidget(Label(self._operation.headline()))
        title = tr("Tell the crews: {count}").format(count=len(summary.calls))
        enlarge = partial(
            show_text, self, title, [in_order(f"{vehicle}: {text}") for vehicle, text, _ in summary.calls]
        )
        layout.addWidget(row(heading(title), *[small_button(tr("Enlarge…"), enlarge)] * bool(summary.calls)))
        for vehicle, text, is_urgent in summary.calls:
            self._told[vehicle] = told = QCheckBox()
            told.setToolTip(tip(tr("Tick it when the crew has been told.")))
            line = row(told, Label(in_order(f"{vehicle}: {text}"), CAUTION if is_urgent else ""))
            line.layout().setStretch(1, 1)
            layout.addWidget(line)
        if not summary.calls:
            layout.addWidget(Label(tr("No crew's orders have changed.")))
        if untold:
            message = tr("Not ticked before this update: {vehicles}. If they were not told, give them new sheets.")
            layout.addWidget(Label(message.format(vehicles=listed(untold, len(untold))), CAUTION))
