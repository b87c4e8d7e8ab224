"""The layers that the maps of a layout draw over the base map. Each map shows its own trip."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsGeometry,
    QgsLineString,
    QgsPoint,
    QgsVectorLayer,
)

from ...core.support.direction import in_order
from ...core.support.shapes import LINES, POINTS, POLYGONS, parts
from ...core.support.text import tr
from ...exports.sheets.framing import Frame, arrows, flown_to, named_roads, named_sites, named_zones
from ...exports.sheets.looks import LayerLook
from ...exports.sheets.model import TripSheet
from ...exports.sheets.words import bearing_deg
from ..project.plan_groups import ROLE
from . import symbols

_KINDS = {POLYGONS: "Polygon", LINES: "LineString", POINTS: "Point"}
_FIELDS = "field=sheet:integer&field=role:string&field=colour:string&field=label:string&field=number:integer"
_ARROWS_APART_MM, _DISC_MM = 35, 2.6
Row = tuple[QgsGeometry, list]
Shapes = dict[int, list[bytes]]  # WKB, by dimension


def shapes_of(look: LayerLook) -> Shapes:
    """Needs no main thread."""
    return {kind: [part.wkb for one in look.features for part in parts(one.shape, kind)] for kind in _KINDS}


def surroundings_layers(
    looks: Sequence[tuple[LayerLook, Shapes]], crs: QgsCoordinateReferenceSystem
) -> list[QgsVectorLayer]:
    """From the top of the map down."""
    layers = []
    for look, shapes in looks:
        for kind, own in shapes.items():
            if own:
                layers.append(_layer(_KINDS[kind], look.label, crs, ((_from_wkb(wkb), []) for wkb in own)))
                layers[-1].renderer().setSymbol(symbols.of_surroundings(look, kind))
    return layers[::-1]


def trip_layers(
    trips: Sequence[tuple[TripSheet, str, Frame]], crs: QgsCoordinateReferenceSystem
) -> list[QgsVectorLayer]:
    """`trips` have their colours and frames. A map shows the one whose place in them is its variable `sheet`."""
    points: list[Row] = []
    lines: list[Row] = []
    for place, (sheet, colour, frame) in enumerate(trips):
        for role, xy, label, number in _points(sheet, frame):
            points.append((QgsGeometry(QgsPoint(*map(float, xy))), [place, role, colour, in_order(label), number]))
        for role, path, label in _lines(sheet):
            lines.append((QgsGeometry(QgsLineString(*path.T.tolist())), [place, role, colour, in_order(label), 0]))
    marks = _layer(f"Point?{_FIELDS}", tr("Stops"), crs, points)
    routes = _layer(f"LineString?{_FIELDS}", tr("Routes"), crs, lines)
    symbols.style_marks(marks)
    symbols.style_routes(routes)
    return [marks, routes]


def _points(sheet: TripSheet, frame: Frame) -> Iterator[tuple[str, Sequence[float] | np.ndarray, str, int]]:
    trip = sheet.trip
    for place, direction in arrows(sheet, _ARROWS_APART_MM / frame.scale):
        yield "arrow", place, "", round(bearing_deg(direction))
    yield from (("flown", position, name, 0) for name, position in flown_to(sheet).items())
    yield from (("site", position, names, 0) for position, names in named_sites(sheet).items())
    yield from (("zone", position, name, 0) for name, position in named_zones(sheet.timed_zones, frame))
    if sheet.shows_base:
        yield "base", trip.base_position, trip.base, 0
    if sheet.from_m:
        yield "you", trip.points_along(sheet.from_m), tr("You"), 0
    stops = [(visit, visit.stop) for visit in sheet.visits if visit.stop]
    walks = (stop for visit, stop in stops if not visit.is_done and stop.walk_m * frame.scale > _DISC_MM)
    yield from (("incident", stop.incident_position, "", 0) for stop in walks)
    for visit, stop in reversed(stops):  # where they crowd, the earlier is on top and the labels tell the rest
        yield "done" if visit.is_done else "stop", stop.position, visit.mark[:2] + visit.title, visit.number


def _lines(sheet: TripSheet) -> Iterator[tuple[str, np.ndarray, str]]:
    trip = sheet.trip
    yield from (("flight", sortie.path, "") for sortie in sheet.sorties)
    if sheet.from_m:
        yield "past", trip.piece(0, sheet.from_m), ""
    yield "route", trip.piece(sheet.from_m, trip.marks_m[-1]), ""
    yield from (("road", path, name) for name, path in named_roads(sheet).items())
    stops = (visit.stop for visit in sheet.visits if visit.stop and not visit.is_done)
    yield from (("walk", np.array([stop.position, stop.incident_position]), "") for stop in stops)


def _from_wkb(wkb: bytes) -> QgsGeometry:
    geometry = QgsGeometry()
    geometry.fromWkb(wkb)
    return geometry


def _layer(uri: str, name: str, crs: QgsCoordinateReferenceSystem, rows: Iterable[Row]) -> QgsVectorLayer:
    options = QgsVectorLayer.LayerOptions(False)
    options.skipCrsValidation = True
    layer = QgsVectorLayer(uri, name, "memory", options)
    features = []
    layer.setCrs(crs)
    layer.setCustomProperty(ROLE, "sheet")
    for geometry, values in rows:
        features.append(QgsFeature())
        features[-1].setGeometry(geometry)
        features[-1].setAttributes(values)
    layer.dataProvider().addFeatures(features)
    layer.dataProvider().createSpatialIndex()
    return layer
