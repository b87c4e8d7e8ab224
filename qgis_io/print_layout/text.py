"""Text in a print layout, which neither flows from page to page nor takes users' words as mere words."""

from __future__ import annotations

import re
from typing import NamedTuple

from qgis.core import QgsLayoutItemLabel, QgsPrintLayout, QgsTextFormat
from qgis.PyQt.QtCore import QRectF, Qt
from qgis.PyQt.QtGui import QColor, QFont, QTextLayout, QTextOption

from ...core.support.direction import each_in_order, in_order

INK = "#1c2430"
_MEASURED_PX = 200  # so large that hinting does not count
_MM_A_POINT = 25.4 / 72
_SLACK = 1.04
_HANG_MM = 4.5


class Style(NamedTuple):
    size_pt: float = 9
    is_bold: bool = False
    colour: str = INK
    background: str = ""


class Line(NamedTuple):
    text: str
    height_mm: float


def font_of(size_pt: float, is_bold: bool = False) -> QFont:
    """The system's own, which falls back on others for the scripts that it lacks."""
    font = QFont()
    font.setPointSizeF(size_pt)
    font.setBold(is_bold)
    return font


def wrapped(text: str, style: Style, width_mm: float) -> list[Line]:
    """Broken by Qt's rules, which also know scripts without spaces."""
    font = font_of(style.size_pt, style.is_bold)
    option = QTextOption()
    font.setPixelSize(_MEASURED_PX)
    option.setWrapMode(QTextOption.WrapMode.WrapAtWordBoundaryOrAnywhere)
    mm_a_pixel = style.size_pt * _MM_A_POINT / _MEASURED_PX * _SLACK
    lines = []
    for paragraph in in_order(text).splitlines():
        layout = QTextLayout(paragraph, font)
        units = paragraph.encode("utf-16-le", "replace")
        layout.setTextOption(option)
        layout.beginLayout()
        while (line := layout.createLine()).isValid():
            line.setLineWidth(width_mm / mm_a_pixel)
            own = units[2 * line.textStart() : 2 * (line.textStart() + line.textLength())].decode(
                "utf-16-le", "replace"
            )
            lines.append(Line(own.rstrip(), (line.height() + max(line.leading(), 0)) * mm_a_pixel))
        layout.endLayout()
    return [line._replace(text=own) for line, own in zip(lines, each_in_order(line.text for line in lines))]


def listed_lines(text: str, style: Style, width_mm: float) -> list[Line]:
    """Each item counts as one line, so that it is never split between columns, and hangs under its bullet."""
    items = (wrapped(item, style, width_mm - _HANG_MM) for item in text.splitlines())
    return [Line("\n    ".join(line.text for line in item), height_mm(item)) for item in items]


def height_mm(lines: list[Line]) -> float:
    return sum(line.height_mm for line in lines)


def add_label(layout: QgsPrintLayout, text: str, style: Style, place: QRectF, margin_mm: float = 0) -> None:
    label = QgsLayoutItemLabel(layout)
    font = font_of(style.size_pt, style.is_bold)
    # A label runs what stands in [% %] and fills in $CURRENT_DATE.
    label.setText(re.sub(r"\[(?=%)|\$(?=CURRENT_DATE)", r"[% '\g<0>' %]", text))
    if hasattr(label, "setTextFormat"):  # from QGIS 3.24
        look = QgsTextFormat.fromQFont(font)
        look.setColor(QColor(style.colour))
        label.setTextFormat(look)
    else:
        label.setFont(font)
        label.setFontColor(QColor(style.colour))
    label.setHAlign(Qt.AlignmentFlag.AlignLeft)
    label.setMarginX(margin_mm)
    if style.background:
        label.setBackgroundEnabled(True)
        label.setBackgroundColor(QColor(style.background))
    label.attemptSetSceneRect(place)
    layout.addLayoutItem(label)
