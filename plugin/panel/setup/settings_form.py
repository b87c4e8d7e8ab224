"""Widgets for plain parameters, made from their declarations."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Any

from qgis.core import QgsVectorLayer
from qgis.PyQt.QtCore import QObject, pyqtSignal
from qgis.PyQt.QtWidgets import QCheckBox, QComboBox, QDoubleSpinBox, QWidget

from ....core.model.parameters import DEFAULTS, Form, declared
from ....core.support.text import tr
from ..widgets import Label, choice, column, labelled, narrow, row, steady, tip

_LARGEST = 1e9


class _Number(QDoubleSpinBox):
    def textFromValue(self, value: float) -> str:
        text = super().textFromValue(value)
        return text.rstrip("0").rstrip(self.locale().decimalPoint()) if self.decimals() else text


def number_box(name: str) -> QDoubleSpinBox:
    """For a parameter that may stay unset, the value below its least stands for that."""
    one = declared(name)
    box = steady(_Number())
    box.setDecimals(0 if isinstance(one.default, int) else 2)
    box.setRange(one.least - (one.default is None), min(one.most, _LARGEST))
    box.setSpecialValueText(tr("not set") if one.default is None else "")
    if name == "PILOTS":  # a bare 0 would read as "no pilots"
        box.setSpecialValueText(tr("no limit"))
    box.setValue(box.minimum() if one.default is None else one.default)
    return box


class SettingsForm(QObject):
    edited = pyqtSignal()

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self.boxes: dict[str, Any] = {}

    def section(self, names: Sequence[str]) -> QWidget:
        return column(*map(self._line, names))

    def values(self) -> dict[str, Any]:
        found = {}
        for name, box in self.boxes.items():
            if isinstance(box, QComboBox):
                found[name] = box.currentData()
            elif isinstance(box, QCheckBox):
                found[name] = box.isChecked()
            elif box.value() >= 0:
                found[name] = box.value() if box.decimals() else round(box.value())
        return {name: value for name, value in found.items() if value is not None}

    def put(self, values: Mapping[str, Any]) -> None:
        for name, box in self.boxes.items():
            value = values.get(name, DEFAULTS[name])
            box.blockSignals(True)
            if isinstance(box, QComboBox):
                box.setCurrentIndex(max(0, box.findData(value)))
            elif isinstance(box, QCheckBox):
                box.setChecked(bool(value))
            else:
                box.setValue(box.minimum() if value is None else value)
            box.blockSignals(False)

    def offer_fields(self, layers: Mapping[str, Sequence[QgsVectorLayer]]) -> None:
        values = self.values()
        for name, box in self.boxes.items():
            if (one := declared(name)).form is Form.FIELD:
                box.clear()
                box.addItem(tr("by its name"), None)
                for field in (field for layer in layers[one.layer] for field in layer.fields().names()):
                    box.addItem(field, field)
        self.put(values)

    def _line(self, name: str) -> QWidget:
        one = declared(name)
        if one.form is Form.SWITCH:
            box = QCheckBox()
            box.toggled.connect(self.edited)
            line = row(box, Label(one.label))
            line.layout().setStretch(1, 1)
        elif one.form is Form.NUMBER:
            box = number_box(name)
            box.valueChanged.connect(self.edited)
            line = labelled(one.label, box)
        else:
            box = choice(dict(enumerate(one.choices)))
            box.activated.connect(self.edited)
            line = narrow(box) if one.choices else labelled(one.label, box)
        box.setAccessibleName(one.label)
        line.setToolTip(tip(f"{one.help} ({name})"))
        self.boxes[name] = box
        return line
