"""The news that waits for an update: a list from which each piece can be taken back, and marks on the map."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import asdict
from functools import partial
from typing import Any

from qgis.core import QgsGeometry
from qgis.PyQt.QtCore import pyqtSignal
from qgis.PyQt.QtWidgets import QVBoxLayout, QWidget

from ....core.support.text import tr
from ..on_map import Marks
from ..operation import ShownOperation
from ..widgets import Label, column, cross, empty, heading, row, small_button
from .news import Piece

_COLOUR = "#ff00e6"


class Pending(QWidget):
    edited = pyqtSignal()
    counted = pyqtSignal(int)
    times_wanted = pyqtSignal(object)  # for a piece that is a zone

    def __init__(self, operation: ShownOperation) -> None:
        super().__init__()
        self._operation = operation
        self.marks = Marks(operation.canvas, _COLOUR, 4)
        self.lines = column()
        self._by_file: dict[str, list[Piece]] = {}  # news stays with its operation while another is open
        self.lines.layout().setSpacing(1)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.addWidget(heading(tr("Not yet in the plan")))
        layout.addWidget(self.lines)
        operation.changed.connect(self._show)
        operation.runner.busy_changed.connect(self.lines.setDisabled)  # too late to take it back

    @property
    def news(self) -> list[Piece]:
        return self._by_file.setdefault(str(self._operation.path), [])

    def add(self, piece: Piece) -> None:
        self.news[:] = [*(one for one in self.news if not piece.replaces(one)), piece]
        self._show()
        self.edited.emit()

    def amend(self, piece: Piece, text: str, values: dict[str, Any]) -> None:
        piece.text = text
        piece.values = values
        self._show()
        self.edited.emit()

    def remove(self, pieces: Sequence[Piece]) -> None:
        self.news[:] = [one for one in self.news if one not in pieces]
        self._show()
        self.edited.emit()

    def state(self) -> list[dict[str, Any]]:
        return [asdict(piece) for piece in self.news]

    def restore(self, state: list[dict[str, Any]]) -> None:
        self._by_file = {str(self._operation.path): [Piece(**one) for one in state]}
        self._show()

    def _show(self) -> None:
        empty(self.lines)
        for piece in self.news:
            text = Label(piece.text, "background: #ffe0fb; color: #4d0045; padding: 2px;")
            is_zone = piece.parameter == "NEW_NO_FLY"
            times = [small_button(tr("Times…"), partial(self.times_wanted.emit, piece))] if is_zone else []
            self.lines.layout().addWidget(row(text, *times, cross(tr("Take back"), partial(self.remove, [piece]))))
        self.marks.show([QgsGeometry.fromWkt(piece.wkt) for piece in self.news if piece.wkt])
        self.setVisible(bool(self.news))
        self.counted.emit(len(self.news))
