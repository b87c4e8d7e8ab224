"""How the inputs of a plan look, where they are ours to draw."""

from __future__ import annotations

from qgis.core import (
    QgsCategorizedSymbolRenderer,
    QgsFillSymbol,
    QgsLineSymbol,
    QgsRendererCategory,
    QgsRuleBasedRenderer,
    QgsSingleSymbolRenderer,
    QgsSymbol,
    QgsVectorLayer,
    QgsWkbTypes,
)

from ...core.support.text import tr
from . import tips
from .symbols import base_marker, label, marker

_DAMAGE_COLOUR = "#a86a3d"


def style_input(layer: QgsVectorLayer, parameter: str) -> None:
    """For the sample, generated scenes and the copies in an operation."""
    if parameter == "NO_FLY" and tips.IN_FORCE in layer.fields().names():
        _style_timed_zones(layer)
    elif parameter == "NO_FLY":
        layer.setRenderer(QgsSingleSymbolRenderer(_zone_symbol(layer)))
    elif parameter == "BASES":
        layer.setRenderer(QgsSingleSymbolRenderer(base_marker()))
        label(layer, "name", "#111111", 10, dist=3.5, displayAll=True)
    elif parameter == "INCIDENTS":
        layer.setRenderer(QgsSingleSymbolRenderer(marker("circle", "#555555", 1.8)))
    elif parameter == "ROADS":
        layer.setRenderer(QgsSingleSymbolRenderer(QgsLineSymbol.createSimple({"color": "#c4c4c4", "width": "0.35"})))
    elif layer.geometryType() == QgsWkbTypes.GeometryType.PointGeometry:
        layer.setRenderer(QgsSingleSymbolRenderer(marker("diamond", _DAMAGE_COLOUR, 2.6)))
    elif layer.geometryType() == QgsWkbTypes.GeometryType.LineGeometry:
        layer.setRenderer(
            QgsSingleSymbolRenderer(QgsLineSymbol.createSimple({"color": _DAMAGE_COLOUR, "width": "0.7"}))
        )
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


def has_unshown_times(layer: QgsVectorLayer) -> bool:
    """Whether a layer of zones has gained timed ones since it was styled."""
    return tips.IN_FORCE in layer.fields().names() and not layer.mapTipTemplate()


def _style_timed_zones(layer: QgsVectorLayer) -> None:
    root = QgsRuleBasedRenderer.Rule(None)
    is_timed = f"attribute('{tips.IN_FORCE}') IS NOT NULL"  # a later version may lack the field
    root.appendChild(QgsRuleBasedRenderer.Rule(_zone_symbol(layer, True), 0, 0, is_timed, tr("For a time")))
    root.appendChild(QgsRuleBasedRenderer.Rule(_zone_symbol(layer), 0, 0, f"NOT ({is_timed})", tr("Always")))
    layer.setRenderer(QgsRuleBasedRenderer(root))
    layer.setMapTipTemplate(tips.of_zones())


def _zone_symbol(layer: QgsVectorLayer, is_timed: bool = False) -> QgsSymbol:
    colour = "#7b1fa2" if is_timed else "#d7191c"
    if layer.geometryType() == QgsWkbTypes.GeometryType.PointGeometry:
        return marker("diamond", colour, 2.6)
    if layer.geometryType() == QgsWkbTypes.GeometryType.LineGeometry:
        return QgsLineSymbol.createSimple(
            {"color": colour, "width": "0.7", "line_style": "dot" if is_timed else "solid"}
        )
    always = {"color": "215,25,28,110", "style": "b_diagonal", "outline_width": "0.3"}
    timed = {"color": "123,31,162,22", "outline_style": "dot", "outline_width": "0.6"}
    return QgsFillSymbol.createSimple({"outline_color": colour, **(timed if is_timed else always)})
