"""A button that names the layers chosen for one input, and offers the others."""

from __future__ import annotations

from collections.abc import Sequence
from functools import partial

from qgis.core import QgsMapLayer, QgsProject
from qgis.PyQt.QtCore import pyqtSignal
from qgis.PyQt.QtWidgets import QMenu

from ....core.intake.values.fields import several_layers
from ....core.support.errors import PlannerError
from ....core.support.text import tr
from ..layers import add_file, candidates, pick_file
from ..widgets import MenuButton, add_entry
from .proposals import SEVERAL


class LayerChoice(MenuButton):
    chosen = pyqtSignal()
    failed = pyqtSignal(str)

    def __init__(self, parameter: str) -> None:
        super().__init__("", self._fill)
        self.parameter = parameter
        self.is_proposed = True  # until the analyst chooses
        self.ids: list[str] = []
        self.when_empty = tr("none")

    def layers(self) -> list[QgsMapLayer]:
        return [layer for layer in map(QgsProject.instance().mapLayer, self.ids) if layer is not None]

    def put(self, layers: Sequence[QgsMapLayer]) -> None:
        self.ids = [layer.id() for layer in layers]
        self.show_text(", ".join(layer.name() for layer in layers) or self.when_empty)

    def choose(self, layers: Sequence[QgsMapLayer]) -> None:
        self.is_proposed = False
        self.put(layers)
        self.chosen.emit()

    def _fill(self, menu: QMenu) -> None:
        add_entry(menu, tr("none"), partial(self.choose, []))
        for layer in candidates(self.parameter):
            add_entry(menu, layer.name(), partial(self._toggle, layer), layer.id() in self.ids)
        menu.addSeparator()
        add_entry(menu, tr("From a file…"), self._from_file)

    def _toggle(self, layer: QgsMapLayer) -> None:
        others = [one for one in self.layers() if one is not layer]
        self.choose(
            [layer] if self.parameter not in SEVERAL else others if layer.id() in self.ids else [*others, layer]
        )

    def _from_file(self) -> None:
        if not (path := pick_file(self)):
            return
        try:
            added = add_file(path, self.parameter)
            if added[1:] and self.parameter not in SEVERAL:
                raise several_layers(path, [layer.name() for layer in added])
        except PlannerError as error:
            self.failed.emit(str(error))
            return
        self.choose([*self.layers(), *added] if self.parameter in SEVERAL else added)
