"""How the inputs of a plan look, where they are ours to draw."""

from __future__ import annotations

from qgis.core import (
    QgsCategorizedSymbolRenderer,
    QgsFillSymbol,
    QgsLineSymbol,
    QgsRendererCategory,
    QgsSingleSymbolRenderer,
    QgsVectorLayer,
    QgsWkbTypes,
)

from ...core.support.text import tr
from .symbols import base_marker, label, marker


def style_input(layer: QgsVectorLayer, parameter: str) -> None:
    """For the sample, generated scenes and the copies in an operation."""
    hazard_colour = "#d7191c" if parameter == "NO_FLY" else "#a86a3d"
    if parameter == "BASES":
        layer.setRenderer(QgsSingleSymbolRenderer(base_marker()))
        label(layer, "name", "#111111", 10, dist=3.5, displayAll=True)
    elif parameter == "INCIDENTS":
        layer.setRenderer(QgsSingleSymbolRenderer(marker("circle", "#555555", 1.8)))
    elif parameter == "ROADS":
        layer.setRenderer(QgsSingleSymbolRenderer(QgsLineSymbol.createSimple({"color": "#c4c4c4", "width": "0.35"})))
    elif layer.geometryType() == QgsWkbTypes.GeometryType.PointGeometry:
        layer.setRenderer(QgsSingleSymbolRenderer(marker("diamond", hazard_colour, 2.6)))
    elif layer.geometryType() == QgsWkbTypes.GeometryType.LineGeometry:
        layer.setRenderer(QgsSingleSymbolRenderer(QgsLineSymbol.createSimple({"color": hazard_colour, "width": "0.7"})))
    elif parameter == "NO_FLY":
        look = {"color": "215,25,28,110", "style": "b_diagonal", "outline_color": "#d7191c", "outline_width": "0.3"}
        layer.setRenderer(QgsSingleSymbolRenderer(QgsFillSymbol.createSimple(look)))
    elif parameter == "AREA":
        look = {"style": "no", "outline_color": "#555555", "outline_style": "dash", "outline_width": "0.4"}
        layer.setRenderer(QgsSingleSymbolRenderer(QgsFillSymbol.createSimple(look)))
    else:
        rubble = QgsFillSymbol.createSimple({"color": "217,160,120,200", "outline_color": "#a86a3d"})
        water = QgsFillSymbol.createSimple({"color": "150,200,235,190", "outline_color": "#7fb2d9"})
        categories = [QgsRendererCategory("flood", water, tr("Flood")), QgsRendererCategory("", rubble, tr("Damage"))]
        has_kinds = "damage" in layer.fields().names()
        layer.setRenderer(
            QgsCategorizedSymbolRenderer("damage", categories) if has_kinds else QgsSingleSymbolRenderer(rubble.clone())
        )
