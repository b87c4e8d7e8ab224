"""How results look on the map."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from typing import Any

from qgis.core import (
    Qgis,
    QgsCategorizedSymbolRenderer,
    QgsFillSymbol,
    QgsFontMarkerSymbolLayer,
    QgsGeometryGeneratorSymbolLayer,
    QgsLineSymbol,
    QgsMarkerLineSymbolLayer,
    QgsMarkerSymbol,
    QgsPalLayerSettings,
    QgsProperty,
    QgsRendererCategory,
    QgsSimpleLineSymbolLayer,
    QgsSingleSymbolRenderer,
    QgsSymbol,
    QgsSymbolLayer,
    QgsTextFormat,
    QgsVectorLayer,
    QgsVectorLayerSimpleLabeling,
    QgsWkbTypes,
)
from qgis.PyQt.QtGui import QColor

from ..core.results.wording import REASON_COLOURS, reason_label, vehicle_colours
from ..core.support.text import tr

Fleet = Mapping[str, str]  # each vehicle's kind, in the order of the plan


def _marker(shape: str, colour: str, size_mm: float, outline: str = "white", **more: str) -> QgsMarkerSymbol:
    look = {"name": shape, "color": colour, "size": str(size_mm), "outline_color": outline, "outline_width": "0.3"}
    return QgsMarkerSymbol.createSimple({**look, **more})


def _along(symbol: QgsLineSymbol, marker: QgsMarkerSymbol, **placement: str) -> QgsLineSymbol:
    markers = QgsMarkerLineSymbolLayer.create({"rotate": "1", **placement})
    markers.setSubSymbol(marker)
    symbol.appendSymbolLayer(markers)
    return symbol


def _generated(expression: str, symbol: QgsSymbol) -> QgsSymbolLayer:
    kind = "Marker" if isinstance(symbol, QgsMarkerSymbol) else "Line"
    generator = QgsGeometryGeneratorSymbolLayer.create({"geometryModifier": expression, "SymbolType": kind})
    generator.setSubSymbol(symbol)
    return generator


def _by_vehicle(layer: QgsVectorLayer, fleet: Fleet, symbol: Callable[[str, str], QgsSymbol]) -> None:
    categories = [
        QgsRendererCategory(name, symbol(colour, fleet[name]), name) for name, colour in vehicle_colours(fleet).items()
    ]
    # A vehicle that is typed in by hand must still be drawn.
    categories.append(QgsRendererCategory("", symbol("#777777", "uav"), tr("other")))
    layer.setRenderer(QgsCategorizedSymbolRenderer("vehicle", categories))


def _label(layer: QgsVectorLayer, field: str, colour: str, size_pt: float = 8, /, **settings: Any) -> None:
    text, labels = QgsTextFormat(), QgsPalLayerSettings()
    text.setSize(size_pt)
    text.setColor(QColor(colour))
    halo = text.buffer()
    halo.setEnabled(True)
    halo.setSize(0.7)
    text.setBuffer(halo)
    labels.fieldName, labels.dist = field, 2.2
    for name, value in settings.items():
        setattr(labels, name, value)
    labels.setFormat(text)
    layer.setLabeling(QgsVectorLayerSimpleLabeling(labels))
    layer.setLabelsEnabled(True)


def style_routes(layer: QgsVectorLayer, fleet: Fleet) -> None:
    def symbol(colour: str, kind: str) -> QgsSymbol:
        line = QgsLineSymbol.createSimple({"color": colour, "width": "0.45", "joinstyle": "round"})
        if kind == "ugv":
            # Dashes there and back would fill each other's gaps, so each stretch is drawn once, over white.
            dashed = QgsLineSymbol.createSimple({"color": "white", "width": "0.9"})
            look = {
                "color": colour,
                "width": "0.8",
                "use_custom_dash": "1",
                "customdash": "2.2;1.3",
                "capstyle": "flat",
            }
            dashed.appendSymbolLayer(QgsSimpleLineSymbolLayer.create(look))
            line.changeSymbolLayer(
                0, _generated("coalesce(line_merge(union($geometry, $geometry)), $geometry)", dashed)
            )
        arrow = _marker("filled_arrowhead", colour, 3.6, outline_style="no")
        return _along(line, arrow, interval="34", offset_along_line="17")

    _by_vehicle(layer, fleet, symbol)


def style_stops(layer: QgsVectorLayer, fleet: Fleet) -> None:
    def symbol(colour: str, _: str) -> QgsSymbol:
        # Part of the marker, where a label could be moved or dropped.
        number = QgsFontMarkerSymbolLayer("Sans Serif", " ", 2.6, QColor("white"))
        number.setDataDefinedProperty(QgsSymbolLayer.Property.PropertyCharacter, QgsProperty.fromField("seq"))
        disc = _marker("circle", colour, 4.2)
        disc.appendSymbolLayer(number)
        return disc

    _by_vehicle(layer, fleet, symbol)
    _label(layer, "incident", "#222222", scaleVisibility=True, minimumScale=10_000, maximumScale=0)


def style_unserved(layer: QgsVectorLayer) -> None:
    present = layer.uniqueValues(layer.fields().indexOf("reason"))
    categories = [
        QgsRendererCategory(reason, _marker("cross_fill", colour, 5, angle="45"), reason_label(reason))
        for reason, colour in REASON_COLOURS.items()
        if reason in present
    ]
    layer.setRenderer(QgsCategorizedSymbolRenderer("reason", categories))
    _label(layer, "incident", "#a00000")


def style_tracks(layer: QgsVectorLayer, fleet: Fleet) -> None:
    def symbol(colour: str, kind: str) -> QgsSymbol:
        head = _marker("triangle" if kind == "uav" else "square", colour, 6 if kind == "uav" else 4.6, "black")
        # A geometry generator also draws a vehicle that stands still, whose line has no length.
        line = QgsLineSymbol.createSimple({"color": colour, "width": "1.4", "capstyle": "round"})
        line.appendSymbolLayer(_generated("end_point($geometry)", head))
        return line

    _by_vehicle(layer, fleet, symbol)
    at_head = {"geometryGenerator": "end_point($geometry)", "geometryGeneratorEnabled": True, "dist": 3.5}
    _label(layer, "vehicle", "#111111", geometryGeneratorType=QgsWkbTypes.GeometryType.PointGeometry, **at_head)
    timing = layer.temporalProperties()
    timing.setMode(Qgis.VectorTemporalMode.FeatureDateTimeStartAndEndFromFields)
    timing.setStartField("start_at")
    timing.setEndField("end_at")
    timing.setIsActive(True)


def style_violations(layer: QgsVectorLayer) -> None:
    layer.setRenderer(QgsSingleSymbolRenderer(_marker("triangle", "#ffd400", 6, "#b00000")))
    _label(layer, "rule", "#b00000", 9)


def style_input(layer: QgsVectorLayer, parameter: str) -> None:
    """For the sample and for generated scenes."""
    if parameter == "BASES":
        layer.setRenderer(QgsSingleSymbolRenderer(_marker("star", "#111111", 7)))
        _label(layer, "name", "#111111", 10, dist=3.5)
    elif parameter == "INCIDENTS":
        layer.setRenderer(QgsSingleSymbolRenderer(_marker("circle", "#555555", 1.8)))
    elif parameter == "ROADS":
        layer.setRenderer(QgsSingleSymbolRenderer(QgsLineSymbol.createSimple({"color": "#c4c4c4", "width": "0.35"})))
    elif parameter == "NO_FLY":
        look = {"color": "215,25,28,110", "style": "b_diagonal", "outline_color": "#d7191c", "outline_width": "0.3"}
        layer.setRenderer(QgsSingleSymbolRenderer(QgsFillSymbol.createSimple(look)))
    else:
        rubble = QgsFillSymbol.createSimple({"color": "217,160,120,200", "outline_color": "#a86a3d"})
        water = QgsFillSymbol.createSimple({"color": "150,200,235,190", "outline_color": "#7fb2d9"})
        categories = [QgsRendererCategory("flood", water, tr("Flood")), QgsRendererCategory("", rubble, tr("Damage"))]
        has_kinds = "damage" in layer.fields().names()
        layer.setRenderer(
            QgsCategorizedSymbolRenderer("damage", categories) if has_kinds else QgsSingleSymbolRenderer(rubble.clone())
        )
