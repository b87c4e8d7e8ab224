"""How the layers of a layout look. Sizes are in millimetres."""

from __future__ import annotations

from qgis.core import (
    QgsFillSymbol,
    QgsFontMarkerSymbolLayer,
    QgsLineSymbol,
    QgsMarkerSymbol,
    QgsPalLayerSettings,
    QgsProperty,
    QgsRuleBasedRenderer,
    QgsSimpleLineSymbolLayer,
    QgsSymbol,
    QgsSymbolLayer,
    QgsTextFormat,
    QgsVectorLayer,
    QgsVectorLayerSimpleLabeling,
)
from qgis.PyQt.QtCore import QPointF
from qgis.PyQt.QtGui import QColor

from ...core.support.shapes import LINES, POLYGONS
from ...exports.sheets.looks import FLIGHT_COLOUR, LayerLook
from .text import font_of

SHEET_VARIABLE = "rescue_sheet"
_MM_A_PIXEL = 0.26
_INK, _PAST = "#111111", "#8b949e"


def of_surroundings(look: LayerLook, dimension: int) -> QgsSymbol:
    width_mm = look.line_px * _MM_A_PIXEL
    dashes, outline_mm = {"solid": ("solid", 0.15), "dashed": ("dash", 0.4), "dotted": ("dot", 0.6)}[look.outline]
    if dimension == POLYGONS:
        fill = "{},{},{},{}".format(*QColor(look.fill).getRgb()[:3], round(255 * look.opacity))
        edge = {
            "outline_color": look.edge,
            "outline_style": dashes,
            "outline_width": str(outline_mm),
        }
        return QgsFillSymbol.createSimple({"color": fill, **edge})
    return _line(look.edge, width_mm, dashes) if dimension == LINES else _marker("circle", 2.5 * width_mm, look.edge)


def style_routes(layer: QgsVectorLayer) -> None:
    route = _line(_INK, 0.8)
    _follow(route, QgsSymbolLayer.Property.PropertyStrokeColor, "colour")
    route.insertSymbolLayer(0, QgsSimpleLineSymbolLayer(QColor("white"), 1.4))  # it stands out on any base map
    roles = {"past": _line(_PAST, 0.6, "dash"), "route": route, "walk": _line(_INK, 0.5, "dot")}
    _by_role(layer, {"flight": _line(FLIGHT_COLOUR, 0.25), **roles, "road": _line("0,0,0,0", 0.1)})
    labels = _labels(7, is_bold=False)
    labels.placement = QgsPalLayerSettings.Placement.Line
    labels.dist = 0.8
    labels.priority = 3
    layer.setLabeling(QgsVectorLayerSimpleLabeling(labels))


def style_marks(layer: QgsVectorLayer) -> None:
    arrow = _marker("arrow", 6, _INK)
    stop = _marker("circle", 4.8, _INK)
    done = _marker("circle", 4.8, "white", _PAST)
    _follow(arrow, QgsSymbolLayer.Property.PropertyAngle, "number")
    for symbol in (arrow, stop):
        _follow(symbol, QgsSymbolLayer.Property.PropertyFillColor, "colour")
    for symbol, ink in ((stop, "white"), (done, _INK)):
        symbol.appendSymbolLayer(QgsFontMarkerSymbolLayer(font_of(8).family(), "1", 2.8, QColor(ink)))
        symbol.symbolLayer(1).setOffset(QPointF(0, -0.3))
        _follow(symbol, QgsSymbolLayer.Property.PropertyCharacter, "number", 1)
    site = _marker("hexagon", 7, "white", _INK)
    site.symbolLayer(0).setStrokeWidth(0.5)
    places = {
        "flown": _marker("circle", 1.6, FLIGHT_COLOUR),
        "zone": _marker("circle", 0.1, "0,0,0,0", "0,0,0,0"),  # only for its label
        "site": site,
        "base": _marker("diamond", 5, _INK),
        "you": _marker("circle", 3, "white", _INK),
    }
    _by_role(layer, {"arrow": arrow, "incident": _marker("square", 1.8, _INK), **places, "done": done, "stop": stop})
    labels = _labels(8, is_bold=True)
    labels.placement = QgsPalLayerSettings.Placement.AroundPoint
    labels.dist = 2.8
    labels.priority = 9
    layer.setLabeling(QgsVectorLayerSimpleLabeling(labels))


def _line(colour: str, width_mm: float, style: str = "solid") -> QgsSymbol:
    return QgsLineSymbol.createSimple(
        {"color": colour, "width": str(width_mm), "line_style": style, "joinstyle": "round"}
    )


def _marker(shape: str, size_mm: float, colour: str, edge: str = "white") -> QgsSymbol:
    look = {"name": shape, "size": str(size_mm), "color": colour, "outline_color": edge, "outline_width": "0.25"}
    return QgsMarkerSymbol.createSimple(look)


def _follow(symbol: QgsSymbol, what: QgsSymbolLayer.Property, field: str, place: int = 0) -> None:
    symbol.symbolLayer(place).setDataDefinedProperty(what, QgsProperty.fromField(field))


def _by_role(layer: QgsVectorLayer, symbols: dict[str, QgsSymbol]) -> None:
    root = QgsRuleBasedRenderer.Rule(None)
    for role, symbol in symbols.items():
        shown = f'"sheet" = to_int(@{SHEET_VARIABLE}) AND "role" = \'{role}\''
        root.appendChild(QgsRuleBasedRenderer.Rule(symbol, 0, 0, shown, role))
    layer.setRenderer(QgsRuleBasedRenderer(root))
    layer.setLabelsEnabled(True)


def _labels(size_pt: float, is_bold: bool) -> QgsPalLayerSettings:
    look = QgsTextFormat()
    labels = QgsPalLayerSettings()
    look.setFont(font_of(size_pt, is_bold))
    look.setSize(size_pt)
    look.setColor(QColor(_INK))
    look.buffer().setEnabled(True)
    look.buffer().setSize(0.6)
    labels.fieldName = "label"
    labels.setFormat(look)
    return labels
