"""Small dialogs. They return at once, and call back."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import Any

from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QDialog, QDialogButtonBox, QFormLayout, QLabel, QPlainTextEdit, QWidget


def ask(parent: QWidget, title: str, rows: list[tuple[str, QWidget]], accept: Callable[[], Any] | None) -> QDialog:
    """A small form. A row without a label takes the whole width."""
    dialog = QDialog(parent)
    dialog.setWindowTitle(title)
    dialog.setMinimumWidth(400)
    form = QFormLayout(dialog)
    for text, widget in rows:
        label = QLabel(text)
        label.setTextFormat(Qt.TextFormat.PlainText)
        form.addRow(*([label] if text else []), widget)
    kinds = QDialogButtonBox.StandardButton
    buttons = QDialogButtonBox(kinds.Ok | kinds.Cancel if accept else kinds.Close)
    buttons.accepted.connect(dialog.accept)
    buttons.rejected.connect(dialog.reject)
    form.addRow(buttons)
    if accept:
        dialog.accepted.connect(accept)
    dialog.finished.connect(dialog.deleteLater)
    dialog.open()
    return dialog


def show_text(parent: QWidget, title: str, paragraphs: Sequence[str]) -> None:
    """With room to read it, and to copy it."""
    text = QPlainTextEdit("\n\n".join(paragraphs))
    text.setReadOnly(True)
    text.setMinimumSize(640, 420)
    ask(parent, title, [("", text)], None)
