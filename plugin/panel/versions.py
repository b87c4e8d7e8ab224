"""Going back to an earlier version of the plan."""

from __future__ import annotations

from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QListWidget, QWidget

from ...core.support.text import tr
from .forms import ask
from .operation import ShownOperation
from .widgets import CAUTION, Label


def ask_for_version(parent: QWidget, operation: ShownOperation) -> None:
    assert operation.summary  # nosec B101
    earlier = [one for one in reversed(operation.summary.versions) if one.number != operation.summary.version]
    listing = QListWidget()
    line = tr("Version {number}, for {time}: {served} served. {news}")
    listing.setWordWrap(True)
    listing.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
    for one in earlier:
        time = operation.clock(one.planned_min)
        listing.addItem(line.format(number=one.number, time=time, served=one.served, news=one.changed))
    listing.setCurrentRow(0)
    caution = tr("All later news is undone, also lost vehicles and new hazards. The present version stays in the file.")

    def restore() -> None:
        given = {"OPERATION": str(operation.path), "VERSION": earlier[listing.currentRow()].number}
        operation.runner.start("restore", given, operation.take_new_version)

    ask(parent, tr("Restore an earlier version"), [("", listing), ("", Label(caution, CAUTION))], restore)
