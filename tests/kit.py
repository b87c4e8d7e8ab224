"""Scenes drawn in metres, turned into real QGIS layers, and real runs of the algorithms on them."""

import json
import uuid
from dataclasses import dataclass, field
from datetime import datetime
from functools import partial

import numpy as np
import pyproj
import pytest
import shapely.wkb
import shapely.wkt
from osgeo import gdal
from qgis.core import (
    QgsApplication,
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsGeometry,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeedback,
    QgsProcessingUtils,
    QgsVectorLayer,
)
from shapely.affinity import rotate
from shapely.geometry import LineString, Point, Polygon, box, mapping
from shapely.ops import transform

from rescue_planner.qgis_io.qt_values import field_of, from_qt, to_qt

START = "2026-03-01T08:00:00Z"
SINKS = {
    "plan": ("ROUTES", "STOPS", "UNSERVED"),
    "replan": ("ROUTES", "STOPS", "UNSERVED", "CHANGES"),
    "check": ("VIOLATIONS",),
    "scenario": ("INCIDENTS", "DAMAGE", "BASES"),
    "compare": ("TABLE",),
}


def memory_layer(rows, crs="EPSG:4326", name="layer", geometry="Point"):
    """Each row is WKT or None, and a dict of values."""
    layer = QgsVectorLayer(geometry, name, "memory")
    layer.setCrs(QgsCoordinateReferenceSystem(crs or ""))
    columns = {}
    for _, values in rows:
        for key, value in values.items():
            columns.setdefault(key, set()).update([] if value is None else [type(value)])
    kinds = {
        key: float if found == {int, float} else next(iter(found)) if len(found) == 1 else str
        for key, found in columns.items()
    }
    layer.dataProvider().addAttributes(
        [field_of(key, kind, (row.get(key) for _, row in rows)) for key, kind in kinds.items()]
    )
    layer.updateFields()
    for wkt, values in rows:
        feature = QgsFeature(layer.fields())
        feature.setAttributes([to_qt(values.get(key)) for key in kinds])
        if wkt:
            feature.setGeometry(QgsGeometry.fromWkt(wkt))
        assert layer.dataProvider().addFeature(feature)
    return layer


def mixed_layer(rows, crs, name):
    """A memory layer holds one kind of shape; GeoJSON holds any."""
    features = [
        {"type": "Feature", "properties": values, "geometry": wkt and mapping(shapely.wkt.loads(wkt))}
        for wkt, values in rows
    ]
    path = f"/vsimem/{uuid.uuid4().hex}.geojson"
    gdal.FileFromMemBuffer(path, json.dumps({"type": "FeatureCollection", "features": features}))
    layer = QgsVectorLayer(path, name)
    layer.setCrs(QgsCoordinateReferenceSystem(crs))
    return layer


def table(*rows, name="fleet"):
    return memory_layer([(None, row) for row in rows], None, name, "None")


class Site:
    """A place on Earth, with its own equidistant projection in which tests draw and measure."""

    def __init__(self, lon=13.3, lat=42.6, crs="EPSG:4326"):
        self.crs, self.local = crs, f"+proj=aeqd +lon_0={lon} +lat_0={lat} +datum=WGS84"
        self._to_crs = pyproj.Transformer.from_crs(self.local, crs, always_xy=True).transform

    def placed(self, shape):
        return transform(self._to_crs, Point(shape) if isinstance(shape, tuple) else shape)

    def layer(self, rows, name="layer"):
        """Each row is a shape or an (x, y), alone or paired with a dict of values."""
        pairs = [row if isinstance(row, tuple) and isinstance(row[1], dict) else (row, {}) for row in rows]
        kinds = {"Point" if isinstance(shape, tuple) else shape.geom_type for shape, _ in pairs if shape is not None}
        drawn = [(None if shape is None else self.placed(shape).wkt, values) for shape, values in pairs]
        if len(kinds) > 1 or "GeometryCollection" in kinds:
            return mixed_layer(drawn, self.crs, name)
        return memory_layer(drawn, self.crs, name, kinds.pop() if kinds else "Point")

    def rows(self, layer):
        """Features as dicts, with their shape in metres under "shape". Edges are straight in the layer's CRS."""
        move = (
            layer.crs().isValid()
            and pyproj.Transformer.from_crs(layer.crs().toWkt(), self.local, always_xy=True).transform
        )
        found = []
        for feature in layer.getFeatures():
            row = dict(zip(layer.fields().names(), map(from_qt, feature.attributes())), shape=None)
            for name in (name for name in row if name.endswith("_at") and isinstance(row[name], str)):
                row[name] = datetime.fromisoformat(row[name]).astimezone().replace(tzinfo=None)  # a shapefile's text
            if feature.hasGeometry():
                shape = shapely.wkb.loads(bytes(feature.geometry().asWkb()))
                shape = transform(partial(_with_inner_points, in_degrees=layer.crs().isGeographic()), shape)
                row["shape"] = transform(move, shape.geoms[0] if shape.geom_type == "MultiLineString" else shape)
            found.append(row)
        return found

    def run(self, algorithm, **parameters):
        """Lists stand for layers. Searches stop by iteration count."""
        for name, value in parameters.items():
            if name == "BARRIERS":
                parameters[name] = [self.layer(one, "barriers") if isinstance(one, list) else one for one in value]
            elif isinstance(value, list) and name != "FORMATS":
                parameters[name] = self.layer(value, name.lower())
        return run(algorithm, self, **parameters)

    def plan(self, incidents, **parameters):
        return self.run("plan", **{"INCIDENTS": incidents, "BASES": [(0, 0)], **parameters})


def _with_inner_points(x, y, *_z_and_m, in_degrees):
    x = np.unwrap(x, period=360) if in_degrees else x
    places = np.linspace(0, len(x) - 1, 4 * len(x) - 3)
    return [np.interp(places, range(len(x)), axis) for axis in (x, y)]


class Log(QgsProcessingFeedback):
    def __init__(self):
        super().__init__()
        self.lines, self.warnings = [], []

    def pushInfo(self, text):
        self.lines.append(text)

    def pushWarning(self, text):
        self.lines.append(text)
        self.warnings.append(text)


@dataclass
class Run:
    site: Site
    parameters: dict
    results: dict
    log: Log
    context: QgsProcessingContext
    cache: dict = field(default_factory=dict)

    def __getitem__(self, name):
        return self.results[name]

    def layer(self, name):
        return QgsProcessingUtils.mapLayerFromString(self.results[name], self.context)

    def rows(self, name):
        if name not in self.cache:
            self.cache[name] = self.site.rows(self.layer(name))
        return self.cache[name]

    routes = property(lambda self: self.rows("ROUTES"))
    stops = property(lambda self: self.rows("STOPS"))
    unserved = property(lambda self: self.rows("UNSERVED"))
    reasons = property(lambda self: {row["incident"]: row["reason"] for row in self.unserved})
    text = property(lambda self: "\n".join(self.log.lines))
    warnings = property(lambda self: "\n".join(self.log.warnings))

    def stop(self, incident):
        return next(row for row in self.stops if row["incident"] == incident)

    def as_inputs(self, prefix):
        return {f"{prefix}_ROUTES": self.layer("ROUTES"), f"{prefix}_STOPS": self.layer("STOPS")}


def run(algorithm, site=None, log=None, context=None, **given):
    usual = {"ITERATIONS": 300} if algorithm in ("plan", "replan", "compare") else {}
    usual.update({"START_TIME": START} if algorithm == "plan" else {})
    parameters = {**usual, **dict.fromkeys(SINKS.get(algorithm, ()), "TEMPORARY_OUTPUT"), **given}
    context, log = context or QgsProcessingContext(), log or Log()
    found = QgsApplication.processingRegistry().algorithmById(f"rescueplanner:{algorithm}")
    is_ok, message = found.checkParameterValues(parameters, context)
    if not is_ok:
        raise QgsProcessingException(message)
    results, _ = found.run(parameters, context, log, {}, False)
    return Run(site or Site(), parameters, results, log, context)


def with_libkml(value):
    """A case that needs GDAL's full KML driver. The plain one reads no KMZ, links or fields."""
    return pytest.param(value, marks=pytest.mark.skipif(not gdal.GetDriverByName("LIBKML"), reason="no LIBKML"))


ONE_DRONE = {"UAV_COUNT": 1, "UGV_COUNT": 0}
ONE_ROVER = {"UAV_COUNT": 0, "UGV_COUNT": 1}

# Shapes that have caught geometry code out.
AWKWARD = {
    "bow-tie": Polygon([(0, -200), (400, 200), (400, -200), (0, 200)]),
    "ring": box(0, -200, 400, 200).difference(box(100, -100, 300, 100)),
    "cup": box(0, -200, 400, 200).difference(box(-1, -100, 300, 100)),
    "sliver": Polygon([(200, -200), (200.001, 0), (200, 200)]),
    "collapsed": Polygon([(200, -200), (200, 0), (200, 200)]),
    "spike": Polygon([(100, -50), (300, -50), (300, 50), (200, 50), (200, 300), (200, 50), (100, 50)]),
    "twin vertices": Polygon([(100, -90), (100, -90 + 1e-7), (300, -90), (300, 90), (300, 90), (100, 90)]),
    "corners that touch": shapely.wkt.loads(
        "MULTIPOLYGON (((100 0, 200 0, 200 99, 100 99, 100 0)), ((200 0, 200 -99, 300 -99, 300 0, 200 0)))"
    ),
    "parts that overlap": shapely.wkt.loads(
        "MULTIPOLYGON (((100 -80, 300 -80, 300 30, 100 30, 100 -80)), ((100 -30, 300 -30, 300 80, 100 80, 100 -30)))"
    ),
    "zigzag line": LineString([(200, -200), (150, -50), (250, 50), (200, 200)]),
    "line of no length": LineString([(200, 0), (200, 0)]),
    "point": Point(200, 0),
    "collection": shapely.wkt.loads("GEOMETRYCOLLECTION (POINT (100 0), LINESTRING (300 -100, 300 100))"),
}


def random_obstacles(rng, count, size_m):
    shapes = []
    for _ in range(count):
        x, y = rng.uniform(-size_m, size_m, 2)
        w, h = rng.uniform(0.03, 0.25, 2) * size_m
        block = box(x, y, x + w, y + h)
        choices = (
            block,
            block.difference(box(x - 1, y + h / 3, x + w / 2, y + 2 * h / 3)),
            block.exterior.envelope.centroid,
        )
        shape = (
            LineString([(x, y), (x + w, y + h / 2), (x + w, y + h)]) if rng.random() < 0.2 else choices[rng.integers(3)]
        )
        shapes.append(rotate(shape, rng.uniform(0, 180)))
    return shapes


def random_incidents(rng, count, size_m, prefix="I"):
    return [
        (
            tuple(rng.uniform(-size_m, size_m, 2).tolist()),
            {
                "id": f"{prefix}{number}",
                "demand_kg": float(rng.choice([0, 0.5, 1, 2, 4, 12, 70], p=[0.05, 0.2, 0.3, 0.2, 0.1, 0.12, 0.03])),
                "service_min": float(rng.choice([0, 1, 3])),
                "priority": int(rng.integers(1, 6)),
                "deadline_min": float(rng.uniform(3, 30)) if rng.random() < 0.2 else None,
                "needs": ["uav", "ugv", None, None, None, None][rng.integers(6)],
            },
        )
        for number in range(count)
    ]


def random_scene(seed):
    """The parameters of a plan in which most of the features meet."""
    rng, size_m = np.random.default_rng(seed), 1500.0
    scene = {
        "INCIDENTS": random_incidents(rng, int(rng.integers(8, 26)), size_m),
        "BASES": [(tuple(rng.uniform(-900, 900, 2).tolist()), {"name": f"B{n}"}) for n in range(rng.integers(1, 4))],
        "DAMAGE": random_obstacles(rng, 14, size_m),
        "BARRIERS": [random_obstacles(rng, 3, size_m)],
        "NO_FLY": random_obstacles(rng, 3, size_m),
        "DAMAGE_BLOCKS_AIR": bool(rng.random() < 0.4),
        "UAV_COUNT": int(rng.integers(1, 4)),
        "UGV_COUNT": int(rng.integers(1, 3)),
        "UAV_RANGE": float(rng.choice([4, 6, 15])),
        "UGV_RANGE": float(rng.choice([6, 25])),
        "MAX_TRIPS": int(rng.choice([0, 0, 1, 2])),
        "GROUND_CLEARANCE": float(rng.choice([0, 5, 20])),
        "AIR_SEPARATION": float(rng.choice([30, 30, 120])),
        "GROUND_SEPARATION": float(rng.choice([0, 20])),
        "MAX_ALTITUDE": float(rng.choice([60, 120])),
        "OBJECTIVE": seed % 4,
        "SEED": seed,
    }
    if rng.random() < 0.3:
        scene["AREA"] = [Point(0, 0).buffer(1700, 3).difference(box(300, 300, 500, 2000))]
    if rng.random() < 0.35:
        ticks = np.arange(-1600, 1601, 200.0)
        scene["ROADS"] = [
            LineString(line) for t in ticks for line in ([(t, s) for s in ticks], [(s, t) for s in ticks])
        ]
    return scene
