"""The pieces that styles are made of."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

from qgis.core import (
    QgsGeometryGeneratorSymbolLayer,
    QgsLineSymbol,
    QgsMarkerLineSymbolLayer,
    QgsMarkerSymbol,
    QgsPalLayerSettings,
    QgsProperty,
    QgsRuleBasedLabeling,
    QgsSymbol,
    QgsSymbolLayer,
    QgsTextFormat,
    QgsVectorLayer,
    QgsVectorLayerSimpleLabeling,
)
from qgis.PyQt.QtGui import QColor


def marker(shape: str, colour: str, size_mm: float, outline: str = "white", **more: str) -> QgsMarkerSymbol:
    look = {"name": shape, "color": colour, "size": str(size_mm), "outline_color": outline, "outline_width": "0.3"}
    return QgsMarkerSymbol.createSimple({**look, **more})


def along(symbol: QgsLineSymbol, marker: QgsMarkerSymbol, **placement: str) -> QgsLineSymbol:
    markers = QgsMarkerLineSymbolLayer.create({"rotate": "1", **placement})
    markers.setSubSymbol(marker)
    symbol.appendSymbolLayer(markers)
    return symbol


def generated(expression: str, symbol: QgsSymbol) -> QgsSymbolLayer:
    kind = "Marker" if isinstance(symbol, QgsMarkerSymbol) else "Line"
    generator = QgsGeometryGeneratorSymbolLayer.create({"geometryModifier": expression, "SymbolType": kind})
    generator.setSubSymbol(symbol)
    return generator


def base_marker() -> QgsMarkerSymbol:
    return marker("star", "#111111", 7)


def launch_markers() -> list[QgsMarkerSymbol]:
    """From the bottom up. The hexagon shows round a stop at the same place."""
    return [marker("hexagon", "white", 7, "#111111", outline_width="0.6"), marker("triangle", "#111111", 3)]


def coloured(symbol: QgsSymbol, fill: str, outline: str = "") -> QgsSymbol:
    """Gives the symbol's first layer colours from expressions. The legend, which has no feature, keeps its own."""
    names = QgsSymbolLayer.Property
    for name, expression in ((names.PropertyFillColor, fill), (names.PropertyStrokeColor, outline)):
        if expression:
            symbol.symbolLayer(0).setDataDefinedProperty(name, QgsProperty.fromExpression(expression))
    return symbol


def only_where(condition: str, symbol: QgsMarkerSymbol) -> QgsMarkerSymbol:
    """Clear for the other features, and so in the legend."""
    shape = symbol.symbolLayer(0)
    fill, outline = (f"if({condition}, '{one.name()}', NULL)" for one in (shape.color(), shape.strokeColor()))
    shape.setColor(QColor(0, 0, 0, 0))
    shape.setStrokeColor(QColor(0, 0, 0, 0))
    return coloured(symbol, fill, outline)


def lettering(text: str, colour: str, size_pt: float = 8, bold: bool = False, **settings: Any) -> QgsPalLayerSettings:
    look = QgsTextFormat()
    labels = QgsPalLayerSettings()
    font = look.font()
    font.setBold(bold)
    look.setFont(font)
    look.setSize(size_pt)
    look.setColor(QColor(colour))
    halo = look.buffer()
    halo.setEnabled(True)
    halo.setSize(0.7)
    look.setBuffer(halo)
    labels.fieldName = text
    labels.dist = 2.2
    for name, value in settings.items():
        setattr(labels, name, value)
    labels.setFormat(look)
    return labels


def label(layer: QgsVectorLayer, text: str, colour: str, size_pt: float = 8, /, **settings: Any) -> None:
    layer.setLabeling(QgsVectorLayerSimpleLabeling(lettering(text, colour, size_pt, **settings)))
    layer.setLabelsEnabled(True)


def label_where(layer: QgsVectorLayer, rules: Mapping[str, QgsPalLayerSettings]) -> None:
    root = QgsRuleBasedLabeling.Rule(None)
    for condition, labels in rules.items():
        root.appendChild(QgsRuleBasedLabeling.Rule(labels, 0, 0, condition))
    layer.setLabeling(QgsRuleBasedLabeling(root))
    layer.setLabelsEnabled(True)
