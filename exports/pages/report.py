"""The briefing: one HTML page that works offline and prints well."""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping, Sequence

import numpy as np

from ...core.intake.local_crs import LocalCrs
from ...core.intake.reading import Layers, Scene
from ...core.model.plan import LONG_DAMAGE_WALK_M, XY, Plan, Status, Stop, Trip
from ...core.model.request import Request
from ...core.model.settings import Kind
from ...core.replanner import Change
from ...core.results.summary import (
    bound_sentence,
    cautions,
    lost_at_base_sentences,
    not_counted,
    out_of_service_sentence,
    tiers,
)
from ...core.results.wording import colours_of, reason_label
from ...core.support.progress import Progress
from ...core.support.text import tr
from ..markup import Markup, html_table, tag
from .charts import step_lines, timeline
from .inputs import inputs_and_settings, wind_text
from .page import chip, html_page, key
from .page_map import BARRIER_COLOUR, DAMAGE_COLOUR, NO_FLY_COLOUR, PageMap

_PRIORITY_COLOURS = ("#c62828", "#ef7d00", "#c9a400", "#2e8b57", "#6b7785")


def briefing(plan: Plan, scene: Scene, layers: Layers, progress: Progress, changes: Sequence[Change] = ()) -> str:
    colours = colours_of(plan)
    body = [*_headline(plan, scene.request, scene.local_crs, progress), *_map(plan, scene.request, colours, progress)]
    if changes:
        body += [tag("h2", tr("Changes")), tag("ul", *(tag("li", change.detail) for change in changes))]
    if plan.stops:
        minutes = tr("Minutes from the start")
        body += [tag("h2", tr("Timeline")), tag("p", tr("Each bar is a trip, darker at its stops."), class_="note")]
        body += [timeline(plan, colours, minutes), *_reached(plan, minutes)]
    body += _unserved(plan, scene.local_crs)
    body += [
        _sheet(plan, scene.request, day, colours[name], scene.local_crs) for name, day in plan.by_vehicle().items()
    ]
    return html_page(tr("Rescue plan"), [*body, *inputs_and_settings(scene.request, layers)])


def _clock(plan: Plan, minute: float) -> str:
    moment = plan.time_at(minute)
    days = (moment.date() - plan.start_time.date()).days
    return f"{moment:%H:%M:%S}" + (f" +{days}" if days else "")


def _headline(plan: Plan, request: Request, local_crs: LocalCrs, progress: Progress) -> Iterator[Markup]:
    times = tr("Starts {start}. The last vehicle is back at {end}.")
    yield tag(
        "p",
        times.format(start=f"{plan.start_time:%Y-%m-%d %H:%M %Z}", end=_clock(plan, plan.makespan_min)),
        class_="note",
    )
    yield _by_priority(plan)
    figures = [
        (f"{len(plan.stops)} / {len(plan.stops) + len(plan.unserved)}", tr("Incidents served")),
        (f"{plan.makespan_min:.1f}", tr("Last vehicle back (min)")),
        (f"{plan.response_min:.1f}", tr("Mean arrival, weighted by priority (min)")),
        (f"{plan.distance_km:.1f}", tr("Distance (km)")),
        (f"{plan.energy_wh:.0f}", tr("Energy (Wh)")),
        (f"≤ {plan.gap:.1%}", tr("Gap to optimal")),
    ]
    batteries_pc = [trip.battery_pc for trip in plan.trips if trip.battery_pc is not None and trip.status is Status.OK]
    if batteries_pc:
        figures.insert(-1, (f"{min(batteries_pc):.0f}%", tr("Lowest battery on landing")))
    yield tag("div", *(tag("div", tag("b", figure), label) for figure, label in figures), class_="figures")
    if plan.stops:
        yield tag("p", bound_sentence(plan), class_="note")
    if batteries_pc:
        message = tr("Wind in this plan: {wind}. In another wind, its times and batteries do not hold.")
        yield tag("p", message.format(wind=wind_text(request)), class_="note")
    alerts = [out_of_service_sentence(trip, local_crs) for trip in plan.trips if trip.status is not Status.OK]
    alerts += lost_at_base_sentences(plan)
    if plan.unserved:
        alerts.append(
            tr("Incidents that this plan does not serve: {count}. They are listed below.").format(
                count=len(plan.unserved)
            )
        )
    if late := sum(stop.late_min > 0.005 for stop in plan.stops):
        alerts.append(tr("Incidents reached after their deadline: {count}. See the vehicle sheets.").format(count=late))
    yield from (tag("p", alert, class_="alert") for alert in [*progress.warnings, *cautions(plan, request), *alerts])
    yield from (tag("p", sentence, class_="note") for sentence in not_counted(plan))


def _by_priority(plan: Plan) -> Markup:
    header = [tr("Priority"), tr("Served"), tr("Unserved"), tr("First reached"), tr("Half reached"), tr("Last reached")]
    rows = []
    for tier in tiers(plan):
        served, times = len(tier.arrivals_min), ["—"] * 3
        if served:
            times = [f"{_clock(plan, minute)} ({minute:.0f} min)" for minute in tier.times_min]
        left = tag("b", tier.total - served, class_="late") if served < tier.total else 0
        name = tag("span", chip(_PRIORITY_COLOURS[tier.priority - 1]), tier.priority)
        rows.append((name, f"{served} / {tier.total}", left, *times))
    return html_table(header, rows, range(1, 6))


def _map(plan: Plan, request: Request, colours: Mapping[str, str], progress: Progress) -> Iterator[Markup]:
    # Unserved incidents widen the view, unless that would shrink the routes to a speck.
    points = np.vstack([plan.vertices(), *(base.position for base in request.bases)])
    centre, size_m = points.mean(axis=0), float(np.ptp(points, axis=0).max()) if plan.trips else math.inf
    near = [row.position for row in plan.unserved if row.position and math.dist(row.position, centre) <= size_m]
    page_map = PageMap(request, plan.trips, progress, more=[*near, *(base.position for base in request.bases)])
    surroundings = request.surroundings
    backdrop = (
        (surroundings.damage, tr("Damage"), DAMAGE_COLOUR),
        (surroundings.barriers, tr("Other barriers on the ground"), BARRIER_COLOUR),
        (surroundings.no_fly, tr("No-fly zones"), NO_FLY_COLOUR),
    )
    note = tr(
        "Solid lines are flights and dashed lines are on the ground. A diamond is a base, and a cross is unserved."
    )
    if hidden := sum(not page_map.shows(row.position) for row in plan.unserved):
        note += " " + tr("Unserved and not on this map: {count}.").format(count=hidden)
    yield tag("h2", tr("Map"))
    yield page_map.drawn(plan.trips, colours, plan.unserved)
    yield key({**colours, **{name: colour for features, name, colour in backdrop if features}})
    yield tag("p", note, class_="note")


def _unserved(plan: Plan, local_crs: LocalCrs) -> Iterator[Markup]:
    if plan.unserved:
        places = _places(local_crs, [row.position or (math.nan, math.nan) for row in plan.unserved])
        rows = [
            (row.incident, row.priority or "?", reason_label(row.reason), row.detail, at)
            for row, at in zip(plan.unserved, places)
        ]
        header = [tr("Incident"), tr("Priority"), tr("Reason"), tr("Details and remedy"), tr("Latitude, longitude")]
        yield tag("h2", tr("Unserved"))
        yield tag("div", html_table(header, rows, [4]), class_="unserved")


def _places(local_crs: LocalCrs, positions: Sequence[XY]) -> list[str]:
    return [
        "" if math.isnan(lat) else f"{lat:.5f}, {lon:.5f}" for lon, lat in local_crs.from_local(np.array(positions))
    ]


def _reached(plan: Plan, x_label: str) -> Iterator[Markup]:
    series, names = {}, {}
    for priority, colour in enumerate(_PRIORITY_COLOURS, 1):
        arrivals = sorted(stop.arrive_min for stop in plan.stops if stop.priority == priority)
        if arrivals:
            series[colour] = [(0.0, 0), *zip(arrivals, range(1, len(arrivals) + 1)), (plan.makespan_min, len(arrivals))]
            label = tr("Priority {priority}: {count} by minute {minute:.0f}")
            names[label.format(priority=priority, count=len(arrivals), minute=math.ceil(arrivals[-1]))] = colour
    yield tag("h2", tr("Incidents reached over time"))
    yield step_lines(series, x_label, tr("Incidents served"))
    yield key(names)


def _sheet(plan: Plan, request: Request, day: list[Trip], colour: str, local_crs: LocalCrs) -> Markup:
    header = [
        "#",
        tr("Incident"),
        tr("Priority"),
        tr("Arrive"),
        tr("Leave"),
        "kg",
        tr("Walk (m)"),
        tr("Latitude, longitude"),
    ]
    trips = []
    for trip in day:
        title = tr("Trip {trip}: load {load:g} kg, leave {leave}, back {back}, {length:.1f} km").format(
            trip=trip.number,
            load=trip.load_kg + trip.spare_kg,
            leave=_clock(plan, trip.depart_min),
            back=_clock(plan, trip.return_min) if trip.status is Status.OK else "—",
            length=trip.length_km,
        )
        if trip.battery_pc is not None:
            title += ", " + _battery(trip)
        elif trip.kind is Kind.UAV:
            title += ", " + tr("{height:g} m above ground").format(height=trip.alt_m)
        rows = []
        for seq, (stop, at) in enumerate(zip(trip.stops, _places(local_crs, [s.position for s in trip.stops])), 1):
            late = tr("{minutes:.1f} min late").format(minutes=stop.late_min)
            name = (
                tag("span", stop.incident, " ", tag("b", late, class_="late"))
                if stop.late_min > 0.005
                else stop.incident
            )
            times = _clock(plan, stop.arrive_min), _clock(plan, stop.leave_min)
            rows.append((seq, name, stop.priority, *times, f"{stop.demand_kg:g}", _walk(stop), at))
        ending = (
            [] if trip.status is Status.OK else [tag("p", out_of_service_sentence(trip, local_crs), class_="alert")]
        )
        trips.append(tag("div", tag("h3", title), html_table(header, rows, range(2, 8)), *ending, class_="trip"))
    return tag(
        "section",
        tag("h2", chip(colour), day[0].vehicle),
        tag("p", _about(day[0], request), class_="note"),
        *trips,
        class_="sheet",
    )


def _battery(trip: Trip) -> str:
    message = tr("lands with {battery:.0f} % battery") if trip.status is Status.OK else tr("{battery:.0f} % battery")
    return message.format(battery=trip.battery_pc)


def _about(trip: Trip, request: Request) -> str:
    settings, frame = request.settings, trip.airframe
    if frame:
        message = tr("Base {base}, airspeed {speed:g} km/h, {low:g} to {high:g} m above ground, reserve {reserve:g} %.")
        serving = tr("It serves from {height:g} m above ground.") if frame.drop_m else tr("It lands at each stop.")
        band = {"low": settings.min_altitude_m, "high": settings.max_altitude_m}
        text = message.format(base=trip.base, speed=trip.speed_kmh, reserve=frame.reserve_pc, **band)
        return f"{text} {serving.format(height=frame.drop_m)}"
    by_road = trip.kind is Kind.UGV and settings.road_speeds and request.surroundings.roads is not None
    message = (
        tr("Base {base}, at each road's speed up to {speed:g} km/h.") if by_road else tr("Base {base}, {speed:g} km/h.")
    )
    return message.format(base=trip.base, speed=trip.speed_kmh)


def _walk(stop: Stop) -> Markup:
    wet = tr("{walk:.0f} in damage").format(walk=stop.walk_damage_m)
    note = [Markup("<br>"), tag("b", wet, class_="late" if stop.walk_damage_m > LONG_DAMAGE_WALK_M else None)]
    return tag("span", f"{stop.walk_m:.0f}", *(note if stop.walk_damage_m >= 0.5 else []))
