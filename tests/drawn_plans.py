"""Plans with carriers and parts that are drawn by hand, and their way through real layers."""

import math
from dataclasses import replace
from datetime import datetime, timezone

import numpy as np
from kit import Site
from qgis.core import QgsApplication, QgsProcessingContext

from rescue_planner.core.intake.local_crs import LocalCrs
from rescue_planner.core.intake.saved.plan import read_plan
from rescue_planner.core.model.plan import Plan, Stop, Trip
from rescue_planner.core.model.settings import Kind
from rescue_planner.core.results import tables
from rescue_planner.core.support.progress import Progress
from rescue_planner.dataframes.projector import PyprojProjector
from rescue_planner.qgis_io.runs.job import Job

LOCAL = LocalCrs(PyprojProjector(), (13.3, 42.6))
HOME, SITE = (0, 0), (1000, 0)
FLEET = {"UAV_COUNT": 3, "UGV_COUNT": 2, "UGV_CARRIES": 2}


def trip(vehicle, points, stops=(), **fields):
    """Each point is a place and a minute."""
    kind = Kind(vehicle[:3])
    speed_kmh, alt_m = (60, 60) if kind is Kind.UAV else (30, 0)
    track = np.array([(*place, alt_m, minute) for place, minute in points], float)
    times = points[0][1], points[-1][1]
    return replace(Trip(vehicle, kind.value, kind, "1", HOME, 1, track, stops, speed_kmh, *times, 35, alt_m), **fields)


def flight(vehicle, incident, place, minute, start=SITE, end=None, parts=1, carrier="ugv-1", **fields):
    """It brings 4 kg, and stays for two minutes."""
    out_m, end = math.dist(start, place), end or start
    arrive = minute + out_m / 1000
    points = [(start, minute), (place, arrive), (place, arrive + 2), (end, arrive + 2 + math.dist(place, end) / 1000)]
    stop = Stop(incident, place, out_m, arrive, arrive + 2, 4, 3, parts=parts)
    return trip(vehicle, points, (stop,), carrier=carrier, **fields)


def from_base(vehicle, incident, minute, place=(-1000, 0), **fields):
    return flight(vehicle, incident, place, minute, HOME, carrier="", **fields)


def carrier(vehicle="ugv-1", until=10, **fields):
    points = [(HOME, 0), (SITE, 2), (SITE, until), (HOME, until + 2)]
    return trip(vehicle, points, **{"riders": ("uav-1", "uav-2"), "carries": 2, **fields})


def plan_of(*trips, unserved=()):
    return Plan(trips, unserved, datetime(2026, 3, 1, tzinfo=timezone.utc), is_timed=True)


NORTH, EAST = flight("uav-1", "N", (1000, 1000), 2), flight("uav-2", "E", (2000, 0), 3)


class Saved:
    def __init__(self, plan, routes="TEMPORARY_OUTPUT", stops="TEMPORARY_OUTPUT"):
        self.context = QgsProcessingContext()
        job = self._job("plan", {"ROUTES": routes, "STOPS": stops})
        makers = {"ROUTES": tables.routes_table, "STOPS": tables.stops_table}
        made = {name: make(plan, LOCAL, "EPSG:4326") for name, make in makers.items()}
        results = job.deliver("plan", made, "EPSG:4326", dict.fromkeys(made), Progress())
        self.layers = {f"PLAN_{name}": results[name] for name in makers}

    def _job(self, name, parameters):
        job = Job(QgsApplication.processingRegistry().algorithmById(f"rescueplanner:{name}"), parameters, self.context)
        job.begin(self.context)
        return job

    def read(self):
        job = self._job("check", self.layers)
        sources = [job.needed_source(name, Progress()) for name in self.layers]
        return read_plan(*sources, LocalCrs(job.projector, LOCAL.centre))


def faults(*trips, **rules):
    saved = Saved(plan_of(*trips))
    rows = Site().run("check", context=saved.context, **saved.layers, **{**FLEET, **rules}).rows("VIOLATIONS")
    return [f"{row['rule']}: {row['detail']}" for row in rows]
