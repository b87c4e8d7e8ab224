"""An operation's file as a test drives and reads it."""

import json
import sqlite3
from contextlib import closing

from kit import Log
from qgis.core import QgsVectorLayer
from shapely.geometry import mapping

from rescue_planner.qgis_io.operation.summary import summary_of

INCIDENTS = [((3000, 0), {"id": "A"}), ((0, 3000), {"id": "B", "demand_kg": 3.0}), ((-3000, 0), {"id": "C"})]


class Alerts(Log):
    def __init__(self):
        super().__init__()
        self.alerts = []

    def on_alert(self, text):
        self.alerts.append(text)


class Operation:
    def __init__(self, site, path):
        self.site, self.path = site, path

    def plan(self, incidents=INCIDENTS, **given):
        usual = {"UAV_COUNT": 2, "UGV_COUNT": 0, "ITERATIONS": 20, "ROUTES": None, "STOPS": None, "UNSERVED": None}
        return self.run("plan", **{"INCIDENTS": incidents, "BASES": [(0, 0)], **usual, **given})

    def run(self, algorithm, **given):
        made = self.site.run(algorithm, OPERATION=str(self.path), **{"log": Alerts(), **given})
        self.text, self.alerts = made.text, "\n".join(made.log.alerts)
        return made

    def update(self, now_min=0, **news):
        return self.run("update", NOW_MIN=now_min, **news)

    def rows(self, layer):
        return self.site.rows(QgsVectorLayer(f"{self.path}|layername={layer}"))

    def content(self):
        with closing(sqlite3.connect(self.path)) as database:
            return list(database.iterdump())

    stops = property(lambda self: {row["incident"]: row for row in self.rows("stops")})
    summary = property(lambda self: summary_of(self.path))


def save(site, path, rows):
    """As GeoJSON. Each row is a shape or an (x, y), and its values."""
    features = [{"type": "Feature", "properties": own, "geometry": mapping(site.placed(shape))} for shape, own in rows]
    path.parent.mkdir(exist_ok=True)
    path.write_text(json.dumps({"type": "FeatureCollection", "features": features}))
    return str(path)
