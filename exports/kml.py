"""KML and KMZ: the whole plan with a time slider, and each trip alone for ATAK."""

from __future__ import annotations

import io
import zipfile
from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np

from ..core.intake.local_crs import LocalCrs
from ..core.model.plan import Plan, Unserved
from ..core.model.settings import Kind
from ..core.results.wording import REASON_COLOURS
from ..core.support.direction import set_apart
from ..core.support.text import tr
from .markup import Markup, as_plain, escaped, lines, shown, tag, utc_text, xml_document
from .traces import Trace, launch_summary, launch_title, stop_summary, stop_title, unserved_point, unserved_summary

_NAMESPACE = "http://www.opengis.net/kml/2.2"


def plan_kml(plan: Plan, traces: Sequence[Trace], colours: Mapping[str, str], local_crs: LocalCrs) -> bytes:
    """The slider works by plain time spans, so the file needs no extension of the standard."""
    folders = []
    for number, vehicle in enumerate(colours):
        own = [trace for trace in traces if trace.trip.vehicle == vehicle]
        marks = [mark for trace in own for mark in _placemarks(plan, trace, f"#v{number}", timed=True)]
        folders.append(tag("Folder", tag("name", escaped(vehicle)), lines(marks)))
    styles = [_style(f"v{number}", colour) for number, colour in enumerate(colours.values())]
    if plan.unserved:
        styles += [_style(reason, colour) for reason, colour in REASON_COLOURS.items()]
        marks = [_unserved_placemark(row, local_crs) for row in plan.unserved]
        folders.insert(0, tag("Folder", tag("name", tr("Unserved")), lines(marks)))
    return _document(tr("Rescue plan"), [*styles, *folders])


def trip_kml(plan: Plan, trace: Trace, colour: str) -> bytes:
    return _document(trace.title, [_style("v", colour), *_placemarks(plan, trace, "#v", timed=False)])


def as_kmz(kml: bytes) -> bytes:
    packed = io.BytesIO()
    with zipfile.ZipFile(packed, "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("doc.kml", kml)
    return packed.getvalue()


def _document(name: str, children: Sequence[Markup]) -> bytes:
    return xml_document(tag("kml", tag("Document", tag("name", name), lines(children)), xmlns=_NAMESPACE))


def _style(name: str, colour: str) -> Markup:
    tint = tag("color", f"ff{colour[5:7]}{colour[3:5]}{colour[1:3]}")
    return tag("Style", tag("IconStyle", tint), tag("LineStyle", tint, tag("width", 3)), id=name)


def _coordinates(points: np.ndarray) -> Markup:
    return tag("coordinates", " ".join(f"{lon:.8f},{lat:.8f},{height:.1f}" for lon, lat, height in points))


def _placemark(
    name: str, text: str, span: Sequence[Markup], style: str, data: Mapping[str, Any], shape: Markup
) -> Markup:
    # Viewers show a description as HTML, so users' text is escaped once for that and once for XML.
    given = {key: as_plain(value) for key, value in data.items() if value is not None}
    values = (tag("Data", tag("value", escaped(value)), name=key) for key, value in given.items())
    details = "<br>".join([shown(text), *(shown(f"{key}: {set_apart(value)}") for key, value in given.items())])
    timing = [tag("TimeSpan", *span)] if span else []
    return tag(
        "Placemark",
        tag("name", name),
        tag("description", escaped(details)),
        *timing,
        tag("styleUrl", style),
        tag("ExtendedData", *values),
        shape,
    )


def _unserved_placemark(row: Unserved, local_crs: LocalCrs) -> Markup:
    """It has no time span, so the slider never hides it. One without a position is still listed."""
    data = {"incident": row.incident, "reason": row.reason.value, "priority": row.priority, **row.fields}
    point = unserved_point(row, local_crs)
    shape = Markup() if point is None else tag("Point", _coordinates(point[None]))
    return _placemark(escaped(row.incident), unserved_summary(row), [], f"#{row.reason.value}", data, shape)


def _placemarks(plan: Plan, trace: Trace, style: str, timed: bool) -> list[Markup]:
    trip = trace.trip

    def span(from_min: float, to_min: float) -> list[Markup]:
        return [tag(end, utc_text(plan.time_at(m))) for end, m in (("begin", from_min), ("end", to_min)) if timed]

    in_air = "absolute" if trace.above_sea else "relativeToGround"
    mode = tag("altitudeMode", in_air if trip.kind is Kind.UAV else "clampToGround")
    data = {
        "vehicle": trip.vehicle,
        "trip": trip.number,
        "kind": trip.kind.value,
        "alt_m": trip.alt_m,
        "battery_pc": None if trip.battery_pc is None else round(trip.battery_pc, 1),
        "status": trip.status.value,
        "carrier": trip.carrier or None,
        "riders": ",".join(trip.riders) or None,
    }
    line = tag("LineString", tag("tessellate", 1), mode, _coordinates(trace.line))
    marks = [_placemark(trace.title, trace.summary, span(trip.depart_min, trip.return_min), style, data, line)]
    for seq, (stop, point) in enumerate(trace.stops, 1):
        data = {
            "incident": stop.incident,
            "vehicle": trip.vehicle,
            "trip": trip.number,
            "seq": seq,
            "arrive_at": plan.time_at(stop.arrive_min),
            "demand_kg": stop.demand_kg,
            "priority": stop.priority,
            "late_min": stop.late_min or None,
            "walk_dmg_m": stop.walk_damage_m or None,
            **stop.fields,
        }
        shape = tag("Point", _coordinates(np.array([[*point[:2], 0]])))
        marks.append(
            _placemark(
                stop_title(stop, plan),
                stop_summary(plan, trip, seq),
                span(stop.arrive_min, plan.makespan_min),
                style,
                data,
                shape,
            )
        )
    for stay, point in () if timed and trip.carrier else trace.launches:  # the whole plan has them under the carrier
        data = {"carrier": stay.host.vehicle, "launch_site": stay.name}
        shape = tag("Point", _coordinates(point[None]))
        times = span(stay.host.depart_min, stay.host.return_min)
        marks.append(_placemark(launch_title(stay), launch_summary(stay), times, style, data, shape))
    return marks
