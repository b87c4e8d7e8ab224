"""A date and time of the operation that may stay unset."""

from __future__ import annotations

from datetime import datetime

from qgis.PyQt.QtCore import QDate, QDateTime, Qt, QTime
from qgis.PyQt.QtWidgets import QCheckBox, QDateTimeEdit, QHBoxLayout, QWidget

from ...core.model.clock import clock_after, minutes_until


class MomentBox(QWidget):
    """It shows the operation's own clock, whatever this computer's zone. Changing the time also ticks it."""

    def __init__(self, name: str, start: datetime, minute: float, is_set: bool = False) -> None:
        super().__init__()
        self._start = start
        self.is_set = QCheckBox()
        self.is_set.setChecked(is_set)
        self.edit = QDateTimeEdit()
        self.edit.setTimeSpec(Qt.TimeSpec.UTC)
        self.edit.setDisplayFormat("yyyy-MM-dd HH:mm")
        shown = clock_after(start, round(minute * 60))
        day = QDate(shown.year, shown.month, shown.day)
        self.edit.setDateTime(QDateTime(day, QTime(shown.hour, shown.minute), Qt.TimeSpec.UTC))
        self.edit.setCurrentSection(QDateTimeEdit.Section.HourSection)
        self.edit.dateTimeChanged.connect(lambda *_: self.is_set.setChecked(True))
        layout = QHBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        for part, stretch in ((self.is_set, 0), (self.edit, 1)):
            part.setAccessibleName(name)
            layout.addWidget(part, stretch)

    def minute(self, is_end: bool = False) -> float | None:
        """Of an hour that the clocks repeat, a start takes the first reading and an end the second."""
        if not self.is_set.isChecked():
            return None
        moment = self.edit.dateTime().toPyDateTime().replace(tzinfo=None)
        return minutes_until(self._start, moment)[-1 if is_end else 0]
