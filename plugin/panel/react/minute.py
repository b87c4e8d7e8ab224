"""The present minute: by the clock, or set by hand for an exercise or for news that comes late."""

from __future__ import annotations

import math

from qgis.PyQt.QtCore import QTimer
from qgis.PyQt.QtWidgets import QCheckBox, QDoubleSpinBox, QVBoxLayout, QWidget

from ....core.support.text import tr
from ..operation import ShownOperation
from ..widgets import CAUTION, Label, narrow, row, steady

_TICK_MS = 5000


class Minute(QWidget):
    def __init__(self, operation: ShownOperation) -> None:
        super().__init__()
        self._operation = operation
        self._path = operation.path
        self.by_clock = narrow(QCheckBox(tr("By the clock")))
        self.box = steady(narrow(QDoubleSpinBox()))
        self.box.setDecimals(1)
        self.box.setMaximum(1e8)
        self.box.setAccessibleName(tr("Present minute"))
        self.time = Label()
        self.caution = Label(style=CAUTION)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(2)
        line = row(self.time, self.box, self.by_clock)
        for place, share in enumerate((6, 4, 6)):
            line.layout().setStretch(place, share)
        layout.addWidget(line)
        layout.addWidget(self.caution)
        self.by_clock.toggled.connect(self._tick)
        self.box.valueChanged.connect(self._set_by_hand)
        operation.changed.connect(self._follow)
        timer = QTimer(self)
        timer.timeout.connect(self._tick)
        timer.start(_TICK_MS)

    def given(self) -> float | None:
        """None by the clock, which the update reads for itself."""
        return None if self.by_clock.isChecked() else self.box.value()

    def now_min(self) -> float:
        return max(0, self._operation.minute_by_clock()) if self.by_clock.isChecked() else self.box.value()

    def _follow(self) -> None:
        operation = self._operation
        if operation.summary is None:
            return
        if operation.path != self._path:
            self.by_clock.setChecked(True)
        self._path = operation.path
        planned_min = operation.summary.planned_min
        if planned_min > max(self.box.value() * (not self.by_clock.isChecked()), operation.minute_by_clock() + 0.1):
            self.box.setValue(math.ceil(round(planned_min * 10, 6)) / 10)  # the clock is behind the last update
            self.by_clock.setChecked(False)
        self._tick()

    def _set_by_hand(self) -> None:
        self.by_clock.setChecked(False)
        self._tick()

    def _tick(self) -> None:
        operation = self._operation
        if operation.summary is None:
            return
        if self.by_clock.isChecked() and not self.box.hasFocus():
            self.box.blockSignals(True)
            self.box.setValue(self.now_min())
            self.box.blockSignals(False)
        self.time.setText(tr("Minute ({time})").format(time=operation.clock(self.now_min())))
        behind_min = operation.minute_by_clock() - self.now_min()
        message = tr("The minute was set by hand, and is {minutes:.0f} min behind the clock.")
        self.caution.say(message.format(minutes=behind_min) if behind_min >= 1 else "")
