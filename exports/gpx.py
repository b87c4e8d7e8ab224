"""GPX 1.1 of a vehicle's stops, routes and timed tracks, and of the incidents that nobody serves."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ..core.intake.local_crs import LocalCrs
from ..core.model.plan import Plan
from ..core.support.text import tr
from .markup import Markup, escaped, lines, tag, utc_text, xml_document
from .traces import Trace, launch_summary, launch_title, stop_summary, stop_title, unserved_point, unserved_summary


def vehicle_gpx(plan: Plan, traces: Sequence[Trace]) -> bytes:
    waypoints = []
    routes = []
    tracks = []
    for trace in traces:
        for seq, (stop, point) in enumerate(trace.stops, 1):
            when = tag("time", utc_text(plan.time_at(stop.arrive_min)))
            text = stop_summary(plan, trace.trip, seq)
            waypoints.append(_point("wpt", point, False, when, tag("name", stop_title(stop, plan)), tag("desc", text)))
        heading = tag("name", trace.title), tag("desc", trace.summary), tag("number", trace.trip.number)
        routes.append(tag("rte", *heading, lines(_point("rtept", point, trace.above_sea) for point in trace.line)))
        fixes = (_point("trkpt", point, trace.above_sea, tag("time", utc_text(when))) for when, point in trace.fixes)
        tracks.append(tag("trk", *heading, tag("trkseg", lines(fixes))))
    for title, (stay, point) in {launch_title(mark[0]): mark for one in traces for mark in one.launches}.items():
        about = tag("name", title), tag("desc", launch_summary(stay)), tag("type", "launch_site")
        waypoints.append(_point("wpt", point, False, tag("time", utc_text(plan.time_at(stay.arrive_min))), *about))
    return _document([tag("metadata", tag("name", escaped(traces[0].trip.vehicle))), *waypoints, *routes, *tracks])


def unserved_gpx(plan: Plan, local_crs: LocalCrs) -> bytes:
    """A waypoint needs a position, so incidents without one are listed in the file's description."""
    waypoints = []
    unplaced = []
    for row in plan.unserved:
        if (point := unserved_point(row, local_crs)) is None:
            unplaced.append(f"{row.incident}: {unserved_summary(row)}")
        else:
            text = tag("name", escaped(row.incident)), tag("desc", unserved_summary(row)), tag("type", row.reason.value)
            waypoints.append(_point("wpt", point, False, *text))
    about = [tag("desc", "\n".join(unplaced))] if unplaced else []
    return _document([tag("metadata", tag("name", tr("Unserved")), *about), *waypoints])


def _document(children: Sequence[Markup]) -> bytes:
    return xml_document(
        tag("gpx", lines(children), version="1.1", creator="Rescue Planner", xmlns="http://www.topografix.com/GPX/1/1")
    )


def _point(element: str, point: np.ndarray, above_sea: bool, *children: Markup) -> Markup:
    """GPX heights are above sea level, so without an elevation model there are none."""
    height = [tag("ele", f"{point[2]:.1f}")] if above_sea else []
    lon = -180.0 if round(point[0], 8) >= 180 else point[0]
    return tag(element, *height, *children, lat=f"{point[1]:.8f}", lon=f"{lon:.8f}")
