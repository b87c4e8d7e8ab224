"""How the layers of a plan look."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

from qgis.core import (
    Qgis,
    QgsCategorizedSymbolRenderer,
    QgsFeatureRequest,
    QgsFontMarkerSymbolLayer,
    QgsLineSymbol,
    QgsPalLayerSettings,
    QgsProperty,
    QgsRendererCategory,
    QgsSimpleLineSymbolLayer,
    QgsSingleSymbolRenderer,
    QgsSymbol,
    QgsSymbolLayer,
    QgsVectorLayer,
    QgsWkbTypes,
)
from qgis.PyQt.QtGui import QColor

from ...core.results import schema
from ...core.results.wording import REASON_COLOURS, reason_label
from ...core.support.text import tr
from . import tips
from .fields import name_fields
from .look import TIMES, Look
from .parts import Parts
from .symbols import (
    along,
    base_marker,
    coloured,
    generated,
    label,
    label_where,
    launch_markers,
    lettering,
    marker,
    only_where,
)

_OTHER_COLOUR = "#777777"
_ALARM_COLOUR = "#d7191c"
_DONE_OPACITY_PC = 30
_IDS_FROM_SCALE = 15_000
_TIMES_FROM_SCALE = 6_000
_IS_URGENT = '"priority" <= 2'
_IS_OUT = "\"status\" IN ('lost', 'stranded')"
_IS_RIDING = "\"activity\" = 'riding'"
_END = "end_point($geometry)"
# A CRS without a code cannot be named in an expression. A trip starts within a short walk of its base.
_BASE = """if(
    coalesce(@layer_crs, '') = '' OR "base_lon" IS NULL,
    start_point($geometry),
    transform(make_point("base_lon", "base_lat"), 'EPSG:4326', @layer_crs)
)"""
_AT_END = {
    "geometryGenerator": _END,
    "geometryGeneratorEnabled": True,
    "geometryGeneratorType": QgsWkbTypes.GeometryType.PointGeometry,
    "dist": 4,
}


def _by_vehicle(layer: QgsVectorLayer, look: Look, symbol: Callable[[str, str], QgsSymbol], other: QgsSymbol) -> None:
    """`other` draws a vehicle that is typed in by hand, or that joins the plan while the layer is open."""
    categories = [
        QgsRendererCategory(name, symbol(look.colours[name], kind), look.title_of(name))
        for name, kind in look.kinds.items()
    ]
    categories.append(QgsRendererCategory("", other, tr("other")))
    layer.setRenderer(QgsCategorizedSymbolRenderer("vehicle", categories))


def _faded(symbol: QgsSymbol, is_done: str) -> QgsSymbol:
    # Not 100, which the legend of QGIS 3.22 takes as a share.
    opacity = QgsProperty.fromExpression(f"if({is_done}, {_DONE_OPACITY_PC}, NULL)")
    symbol.setDataDefinedProperty(QgsSymbol.Property.PropertyOpacity, opacity)
    return symbol


def _line(colour: str, kind: str, is_done: str) -> QgsSymbol:
    """With no `kind`, each trip is drawn by its own kind and colour fields."""
    own = "" if kind else '"colour"'
    line = QgsLineSymbol.createSimple({"color": colour, "width": "0.45", "joinstyle": "round"})
    coloured(line, "", own and f"if(\"kind\" = 'ugv', '0,0,0,0', {own})")
    if kind != "uav":
        # Dashes there and back would fill each other's gaps, so each stretch is drawn once, over white.
        look = {"color": colour, "width": "0.8", "use_custom_dash": "1", "customdash": "2.2;1.3", "capstyle": "flat"}
        dashed = coloured(QgsLineSymbol.createSimple(look), "", own)
        dashed.insertSymbolLayer(0, QgsSimpleLineSymbolLayer.create({"color": "white", "width": "0.9"}))
        coloured(dashed, "", f"if({is_done}, '0,0,0,0', NULL)")  # a finished trip must not veil one on the same road
        once = "coalesce(line_merge(union($geometry, $geometry)), $geometry)"
        if kind:
            line.changeSymbolLayer(0, generated(once, _faded(dashed, is_done)))
        else:
            line.appendSymbolLayer(generated(f"if(\"kind\" = 'ugv', {once}, NULL)", _faded(dashed, is_done)))
    arrow = marker("filled_arrowhead", colour, 3.2, outline_style="no")
    coloured(arrow, f"if({is_done}, '0,0,0,0', {own or 'NULL'})")
    return _faded(along(line, arrow, interval="44", offset_along_line="22"), is_done)


def style_routes(layer: QgsVectorLayer, look: Look) -> None:
    """The routes draw their own bases, so a base that was only clicked is seen, also in a saved file."""
    has_sorties = any(layer.uniqueValues(layer.fields().indexOf("carrier")))
    is_sortie = "coalesce(\"carrier\", '') <> ''" if has_sorties else "false"

    def symbol(colour: str, kind: str) -> QgsSymbol:
        line = _line(colour, kind, look.is_past("return_min"))
        wreck = only_where(_IS_OUT, marker("diamond", "#111111", 7.5, _ALARM_COLOUR, outline_width="0.9"))
        signs = [("start_point($geometry)", only_where(is_sortie, one)) for one in launch_markers() if has_sorties]
        signs += [(_BASE, only_where(f'"vehicle" IS NOT NULL AND NOT ({is_sortie})', base_marker())), (_END, wreck)]
        for order, (place, sign) in enumerate(signs, 1):
            on_top = generated(place, sign)
            on_top.setRenderingPass(order)
            line.appendSymbolLayer(on_top)
        return line

    _by_vehicle(layer, look, symbol, symbol(_OTHER_COLOUR, ""))
    if has_sorties:
        layer.renderer().addCategory(_launch_key())
    layer.renderer().setUsingSymbolLevels(True)
    fate = lettering(tips.fate(), "#a00000", 9, True, isExpression=True, priority=10, **_AT_END)
    label_where(layer, {_IS_OUT: fate})
    layer.setCustomProperty(TIMES, look.times())
    name_fields(layer, schema.ROUTES, "vehicle", tips.of_routes(look, has_sorties or _has_riders(layer)))


def _has_riders(routes: QgsVectorLayer) -> bool:
    return any(routes.uniqueValues(routes.fields().indexOf("riders")))


def _launch_key() -> QgsRendererCategory:
    """Only for the legend: no vehicle has this name."""
    key = QgsLineSymbol.createSimple({"line_style": "no"})
    for sign in launch_markers():
        sign.setSize(0.6 * sign.size())
        along(key, sign, placement="centralpoint", rotate="0")
    return QgsRendererCategory(",", key, tr("Launch site"))


def style_stops(layer: QgsVectorLayer, look: Look) -> None:
    is_done = look.is_past("leave_min")
    parts = Parts(layer)

    def symbol(colour: str, _: str = "") -> QgsSymbol:
        # Part of the marker, where a label could be moved or dropped.
        number = QgsFontMarkerSymbolLayer("Sans Serif", " ", 2.6, QColor("white"))
        number.setDataDefinedProperty(QgsSymbolLayer.Property.PropertyCharacter, QgsProperty.fromField("seq"))
        disc = marker("circle", colour, 4.2)
        disc.appendSymbolLayer(number)
        for piece in disc.symbolLayers() if parts.are_there else ():
            piece.setDataDefinedProperty(
                QgsSymbolLayer.Property.PropertyOffset, QgsProperty.fromExpression(parts.offset)
            )
        return _faded(disc, is_done)

    _by_vehicle(layer, look, symbol, symbol(_OTHER_COLOUR))
    _draw_last(layer, '"leave_min"', is_ascending=True)
    near: dict[str, Any] = {"scaleVisibility": True, "minimumScale": _IDS_FROM_SCALE, "maximumScale": 0, "dist": 2.6}
    time = f"if(@map_scale <= {_TIMES_FROM_SCALE}, ' · ' || {look.clock('arrive_min')}, '')"
    name = tips.load_name() if parts.are_there else '"incident"'
    to_come = lettering(tips.in_order(f"concat({name}, {time})"), "#222222", isExpression=True, **near)
    done = lettering(tips.in_order(name), "#888888", isExpression=True, priority=2, **near)
    if parts.are_there:  # clear of the row of discs
        beside = QgsProperty.fromExpression('0.5 + 2.1 * min(coalesce("parts", 1), 5)')
        for labels in (to_come, done):
            labels.dataDefinedProperties().setProperty(QgsPalLayerSettings.Property.LabelDistance, beside)
    label_where(layer, {f"NOT ({is_done}) AND {parts.is_named}": to_come, f"{is_done} AND {parts.is_named}": done})
    name_fields(layer, schema.STOPS, "incident", tips.of_stops(look, parts, "open_min" in layer.fields().names()))


def style_unserved(layer: QgsVectorLayer) -> None:
    def symbol(colour: str) -> QgsSymbol:
        cross = marker("cross_fill", colour, 4.2, angle="45", outline_width="0.15")
        halo = only_where(_IS_URGENT, marker("circle", "#ffe600", 5.8, _ALARM_COLOUR, outline_width="0.6"))
        cross.insertSymbolLayer(0, halo.symbolLayer(0).clone())
        return cross

    present = layer.uniqueValues(layer.fields().indexOf("reason"))
    categories = [
        QgsRendererCategory(reason, symbol(colour), reason_label(reason))
        for reason, colour in REASON_COLOURS.items()
        if reason in present
    ]
    categories.append(QgsRendererCategory("", symbol(_OTHER_COLOUR), tr("other")))  # a later version's new reason
    layer.setRenderer(QgsCategorizedSymbolRenderer("reason", categories))
    _draw_last(layer, 'coalesce("priority", 3)', is_ascending=False)
    urgent = lettering("incident", "#a00000", 9, True, priority=9, dist=3.4)
    rest = lettering("incident", "#a00000", scaleVisibility=True, minimumScale=2 * _IDS_FROM_SCALE, maximumScale=0)
    label_where(layer, {_IS_URGENT: urgent, f"NOT coalesce({_IS_URGENT}, false)": rest})
    name_fields(layer, schema.UNSERVED, "incident", tips.of_unserved())


def _draw_last(layer: QgsVectorLayer, expression: str, is_ascending: bool) -> None:
    layer.renderer().setOrderBy(QgsFeatureRequest.OrderBy([QgsFeatureRequest.OrderByClause(expression, is_ascending)]))
    layer.renderer().setOrderByEnabled(True)


def style_tracks(layer: QgsVectorLayer, look: Look) -> None:
    def symbol(colour: str, kind: str) -> QgsSymbol:
        head = marker("triangle" if kind == "uav" else "square", colour, 6 if kind == "uav" else 4.6, "black")
        if kind == "uav":  # a rider is drawn small, on its carrier
            head.setDataDefinedSize(QgsProperty.fromExpression(f"if({_IS_RIDING}, 3.4, 6)"))
        # A geometry generator also draws a vehicle that stands still, whose line has no length.
        line = QgsLineSymbol.createSimple({"color": colour, "width": "1.4", "capstyle": "round"})
        coloured(line, "", f"if({_IS_RIDING}, '0,0,0,0', NULL)")
        line.appendSymbolLayer(generated(_END, head))
        return line

    _by_vehicle(layer, look, symbol, symbol(_OTHER_COLOUR, "uav"))
    _draw_last(layer, _IS_RIDING, is_ascending=True)
    label(layer, tips.state(), "#111111", isExpression=True, **_AT_END)
    name_fields(layer, schema.TRACKS, "vehicle")
    timing = layer.temporalProperties()
    timing.setMode(Qgis.VectorTemporalMode.FeatureDateTimeStartAndEndFromFields)
    timing.setStartField("start_at")
    timing.setEndField("end_at")
    timing.setIsActive(True)


def style_violations(layer: QgsVectorLayer) -> None:
    layer.setRenderer(QgsSingleSymbolRenderer(marker("triangle", "#ffd400", 6, "#b00000")))
    label(layer, "rule", "#b00000", 9)
    name_fields(layer, schema.VIOLATIONS, "rule", tips.of_violations())
