"""The layers of a first plan, and bases clicked on the map."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsGeometry, QgsProject
from qgis.PyQt.QtCore import pyqtSignal
from qgis.PyQt.QtWidgets import QVBoxLayout, QWidget

from ....core.intake.values.fields import listed
from ....core.results.wording import input_label
from ....core.support.errors import InputError
from ....core.support.text import tr
from ..layers import candidates, layer_of
from ..on_map import POINT, Marks, Sketch
from ..operation import ShownOperation
from ..widgets import CAUTION, Button, Label, labelled
from .layer_choice import LayerChoice
from .proposals import SEVERAL, propose


class Inputs(QWidget):
    edited = pyqtSignal()

    def __init__(self, operation: ShownOperation, sketch: Sketch) -> None:
        super().__init__()
        labels = {"INCIDENTS": tr("Incidents"), "BASES": tr("Bases"), "DAMAGE": tr("Damage")}
        labels |= {"BARRIERS": tr("Other barriers")}
        labels |= {name: input_label(name) for name in ("NO_FLY", "ROADS", "DEM", "AREA")}
        self.choices = {name: LayerChoice(name) for name in labels}
        self.clicked_bases: list[QgsGeometry] = []
        self.marks, self.unused = Marks(operation.canvas, "#111111"), Label(style=CAUTION)
        hint = tr("Click the place of the base.")
        self.click_base = Button(tr("Click a base"), lambda: sketch.begin(POINT, hint, self._add_base))
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(2)
        self.choices["BASES"].chosen.connect(lambda: self._put_bases([]))
        for name, one in self.choices.items():
            layout.addWidget(labelled(labels[name], one))
            if name == "BASES":
                layout.addWidget(labelled("", self.click_base))
            one.failed.connect(operation.status.fail)
            one.chosen.connect(self.refresh)
            one.chosen.connect(self.edited)
        layout.addWidget(self.unused)

    def refresh(self) -> None:
        """What the analyst chose stays. The rest is proposed anew."""
        proposed = propose()
        taken = {one for choice in self.choices.values() if not choice.is_proposed for one in choice.ids}
        for name, choice in self.choices.items():
            free = [layer for layer in proposed.get(name, []) if layer.id() not in taken]
            choice.put(free if choice.is_proposed else choice.layers())
        used = {one for choice in self.choices.values() for one in choice.ids}
        unused = [layer.name() for layer in candidates("DAMAGE") if layer.id() not in used]
        self.unused.say(tr("Layers not used: {layers}.").format(layers=listed(unused, 6)) if unused else "")

    def parameters(self) -> dict[str, Any]:
        given: dict[str, Any] = {}
        for name, choice in self.choices.items():
            if layers := choice.layers():
                given[name] = layers if name == "BARRIERS" or (name in SEVERAL and layers[1:]) else layers[0]
        if self.clicked_bases:
            names = [{"name": str(number + 1)} for number in range(len(self.clicked_bases))]
            given["BASES"] = layer_of(tr("Bases"), {"name": str}, names, self.clicked_bases)
        if "INCIDENTS" not in given:
            raise InputError(tr("Choose the layer of the incidents."))
        if "BASES" not in given:
            raise InputError(tr("Choose a layer of bases, or click a base on the map."))
        return given

    def state(self) -> dict[str, Any]:
        chosen = {name: choice.ids for name, choice in self.choices.items() if not choice.is_proposed}
        return {"layers": chosen, "bases": [shape.asWkt() for shape in self.clicked_bases]}

    def restore(self, state: dict[str, Any]) -> None:
        chosen = state.get("layers", {})
        for name, choice in self.choices.items():
            choice.is_proposed = name not in chosen
            choice.ids = [one for one in chosen.get(name, []) if QgsProject.instance().mapLayer(one)]
        self._put_bases([QgsGeometry.fromWkt(wkt) for wkt in state.get("bases", [])])
        self.refresh()

    def _add_base(self, point: QgsGeometry) -> None:
        self.choices["BASES"].is_proposed = False
        self.choices["BASES"].ids = []
        self._put_bases([*self.clicked_bases, point])
        self.refresh()
        self.edited.emit()

    def _put_bases(self, points: list[QgsGeometry]) -> None:
        self.clicked_bases = points
        self.choices["BASES"].when_empty = tr("Clicked: {count}").format(count=len(points)) if points else tr("none")
        self.marks.show(points)
