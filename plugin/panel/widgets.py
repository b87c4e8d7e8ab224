"""Widgets that fit a narrow dock, and that never take users' text for markup."""

from __future__ import annotations

import html
from collections.abc import Callable
from typing import Any

from qgis.PyQt.QtCore import QEvent, QObject, Qt
from qgis.PyQt.QtWidgets import (
    QComboBox,
    QFrame,
    QHBoxLayout,
    QLabel,
    QLayout,
    QMenu,
    QPushButton,
    QScrollArea,
    QSizePolicy,
    QStyle,
    QStyleOptionButton,
    QStylePainter,
    QToolButton,
    QVBoxLayout,
    QWidget,
)

CAUTION = "background: #fff3cd; color: #4d3800; padding: 3px;"
_LONGEST_WORD = 24


def tip(text: str) -> str:
    return f"<p>{html.escape(text)}</p>" if text else ""


def narrow(widget: Any) -> Any:
    """Takes the width that there is, whatever its text."""
    policy = widget.sizePolicy()
    policy.setHorizontalPolicy(QSizePolicy.Policy.Ignored)
    widget.setSizePolicy(policy)
    return widget


class Label(QLabel):
    def __init__(self, text: str = "", style: str = "") -> None:
        super().__init__()
        self.setTextFormat(Qt.TextFormat.PlainText)
        self.setWordWrap(True)
        self.setStyleSheet(style)
        narrow(self).setText(text)

    def setText(self, text: str) -> None:
        """A long word, such as a path, may break anywhere."""
        super().setText(" ".join("\u200b".join(w) if len(w) > _LONGEST_WORD else w for w in text.split(" ")))

    def say(self, text: str) -> None:
        """Takes no room while there is nothing to say."""
        self.setText(text)
        self.setVisible(bool(text))


def heading(text: str) -> Label:
    return Label(text, "font-weight: bold; margin-top: 4px;")


class Button(QPushButton):
    def __init__(self, text: str, run: Callable[[], Any] | None = None, is_main: bool = False) -> None:
        super().__init__()
        narrow(self).show_text(text)
        if run:
            self.clicked.connect(lambda *_: run())
        if is_main:
            self.setStyleSheet("QPushButton { font-weight: bold; min-height: 24px; }")

    def show_text(self, text: str) -> None:
        self.setText(text.replace("&", "&&"))
        self.setToolTip(tip(text))

    def paintEvent(self, _: Any) -> None:
        option = QStyleOptionButton()
        self.initStyleOption(option)
        room = self.width() - (20 if self.menu() else 6)
        option.text = self.fontMetrics().elidedText(option.text, Qt.TextElideMode.ElideRight, room)
        QStylePainter(self).drawControl(QStyle.ControlElement.CE_PushButton, option)


class MenuButton(Button):
    """`fill` is called each time that the menu opens."""

    def __init__(self, text: str, fill: Callable[[QMenu], None]) -> None:
        super().__init__(text)
        menu = QMenu(self)
        menu.setStyleSheet("QMenu { menu-scrollable: 1; }")
        menu.aboutToShow.connect(menu.clear)
        menu.aboutToShow.connect(lambda: fill(menu))
        self.setMenu(menu)


def add_entry(menu: QMenu, text: str, run: Callable[[], Any], is_checked: bool | None = None) -> None:
    action = menu.addAction(text.replace("&", "&&").replace("\t", " "))
    action.setCheckable(is_checked is not None)
    action.setChecked(bool(is_checked))
    action.triggered.connect(lambda *_: run())


def small_button(text: str, run: Callable[[], Any]) -> QToolButton:
    button = QToolButton()
    button.setText(text)
    button.clicked.connect(lambda *_: run())
    return button


def cross(help_text: str, run: Callable[[], Any]) -> QToolButton:
    button = small_button("✕", run)
    button.setAutoRaise(True)
    button.setToolTip(tip(help_text))
    button.setAccessibleName(help_text)
    return button


class _WheelGuard(QObject):
    def eventFilter(self, widget: QWidget, event: QEvent) -> bool:
        if event.type() != QEvent.Type.Wheel:
            return False
        event.ignore()
        return True


def steady(widget: Any) -> Any:
    """Scrolling the page over it must not change its value."""
    widget.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
    widget.installEventFilter(_WheelGuard(widget))
    return widget


def choice(entries: dict[Any, str]) -> QComboBox:
    box = steady(QComboBox())
    for value, text in entries.items():
        box.addItem(text, value)
    return box


def _filled(layout: QLayout, widgets: tuple[QWidget, ...]) -> QWidget:
    holder = QWidget()
    holder.setLayout(layout)
    layout.setContentsMargins(0, 0, 0, 0)
    layout.setSpacing(4)
    for widget in widgets:
        layout.addWidget(widget)
    return holder


def row(*widgets: QWidget) -> QWidget:
    return _filled(QHBoxLayout(), widgets)


def column(*widgets: QWidget) -> QWidget:
    return _filled(QVBoxLayout(), widgets)


def labelled(text: str, widget: QWidget) -> QWidget:
    return row(Label(text), narrow(widget))


def empty(holder: QWidget) -> None:
    while (item := holder.layout().takeAt(0)) is not None:
        item.widget().hide()
        item.widget().deleteLater()


def scrolling(*widgets: QWidget) -> QScrollArea:
    area = QScrollArea()
    page = column(*widgets)
    page.layout().setContentsMargins(0, 0, 2, 0)
    page.layout().addStretch()
    area.setWidget(page)
    area.setWidgetResizable(True)
    area.setMinimumHeight(40)
    area.setFrameShape(QFrame.Shape.NoFrame)
    area.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
    return area


class Tab(QWidget):
    def lay_out(self, *widgets: QWidget) -> None:
        layout = QVBoxLayout(self)
        layout.setContentsMargins(4, 4, 4, 4)
        layout.setSpacing(4)
        for widget in widgets:
            layout.addWidget(widget)
