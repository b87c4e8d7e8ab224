"""The end of the briefing: the layers, the fleet and the settings that the plan was made with."""

from __future__ import annotations

import math
from collections.abc import Iterator
from typing import Any

from ...core.intake.reading import Layers
from ...core.model.parameters import label_of
from ...core.model.request import Request, VehicleType
from ...core.results.wording import method_name, objective_label
from ...core.support.text import tr
from ..markup import Markup, html_table, tag
from .page import wide_table


def inputs_and_settings(request: Request, layers: Layers) -> Iterator[Markup]:
    yield tag("h2", tr("Inputs and settings"), class_="new-page")
    yield _layers(request, layers)
    types = [vehicle.type for vehicle in request.vehicles]
    yield _fleet(types)
    if request.has_flight_model:
        yield _airframes(types)
    yield html_table([tr("Setting"), tr("Value")], [*_settings(request), *_conditions(request)])


def wind_text(request: Request) -> str:
    settings = request.settings
    if not settings.wind_ms:
        return tr("still air")
    return tr("{speed:g} m/s from {direction:g}°").format(speed=settings.wind_ms, direction=settings.wind_from_deg)


def _layers(request: Request, layers: Layers) -> Markup:
    roles = (
        (tr("Incidents"), [layers.incidents]),
        (tr("Bases"), [layers.bases]),
        (tr("Damage"), [layers.damage]),
        (tr("Other barriers on the ground"), layers.barriers),
        (tr("No-fly zones"), [layers.no_fly]),
        (tr("Roads"), [layers.roads]),
        (tr("Area of operation"), [layers.area]),
        (tr("Fleet table"), [layers.fleet]),
    )
    rows: list[tuple[str, str, int | None]] = [
        (role, source.name, len(source.records)) for role, sources in roles for source in sources if source
    ]
    if ground := request.surroundings.ground:
        rows.append((tr("Elevation model"), ground.name, None))
    return html_table([tr("Input"), tr("Layer"), tr("Features")], rows, [2])


def _fleet(types: list[VehicleType]) -> Markup:
    rows = [
        (
            t.name,
            t.kind.value,
            types.count(t),
            t.speed_kmh,
            t.range_km if math.isfinite(t.range_km) else "∞",
            t.payload_kg,
            t.max_trips or "∞",
            t.reload_min,
            "—" if t.airframe else t.wh_per_km,
        )
        for t in dict.fromkeys(types)
    ]
    header = [tr("Vehicle type"), "", tr("Count"), "km/h", "km", "kg", tr("Trips"), tr("Reload time (min)"), "Wh/km"]
    return wide_table(header, rows, range(2, 9))


def _airframes(types: list[VehicleType]) -> Markup:
    header = [
        tr("Vehicle type"),
        tr("Empty / loaded (min)"),
        "Wh",
        tr("Reserve (%)"),
        tr("Up / down (m/s)"),
        tr("Serves at (m)"),
        tr("Wind limit (m/s)"),
    ]
    rows = [
        (
            t.name,
            f"{frame.endurance_min:g} / {frame.loaded_min:g}",
            round(frame.battery_wh),
            frame.reserve_pc,
            f"{frame.climb_ms:g} / {frame.descent_ms:g}",
            frame.drop_m or tr("lands"),
            frame.max_wind_ms,
        )
        for t in dict.fromkeys(types)
        if (frame := t.airframe)
    ]
    return wide_table(header, rows, range(1, 7))


def _yes_or_no(is_so: bool) -> str:
    return tr("yes") if is_so else tr("no")


def _settings(request: Request) -> list[tuple[str, Any]]:
    settings, budget = request.settings, request.settings.budget
    search = (tr("Iterations, in place of the search time"), budget.iterations)
    return [
        (tr("Objective"), objective_label(settings.objective)),
        (tr("Method"), method_name(settings.method)),
        search if budget.iterations else (tr("Search time (s)"), budget.time_limit_s),
        (tr("Random seed"), budget.seed),
        (tr("Aircraft avoid damage too"), _yes_or_no(request.surroundings.damage_blocks_air)),
        (tr("Ground clearance (m)"), settings.ground_clearance_m),
        (tr("Air clearance (m)"), settings.air_clearance_m),
        (tr("Approach (m)"), settings.approach_m),
        (tr("Air separation (m)"), settings.air_separation_m),
        (tr("Ground separation (m)"), settings.ground_separation_m),
        (tr("Time margin (s)"), settings.time_margin_s),
        (tr("Launch gap (s)"), settings.launch_gap_s),
        (tr("Lowest cruise level (m)"), settings.min_altitude_m),
        (tr("Highest cruise level (m)"), settings.max_altitude_m),
    ]


def _rules_of_the_clock(request: Request) -> Iterator[tuple[str, str]]:
    settings = request.settings
    for name, is_on in (("DAYLIGHT_ONLY", settings.daylight_only), ("ZONE_TIMES", settings.zone_times)):
        if is_on:
            yield label_of(name), _yes_or_no(True)
    if pilots := [f"{base.name}: {request.pilots_at(base)}" for base in request.bases if request.pilots_at(base)]:
        yield label_of("PILOTS"), ", ".join(pilots)
    if settings.walk_speed_kmh:
        yield label_of("WALK_SPEED"), f"{settings.walk_speed_kmh:g}"


def _conditions(request: Request) -> Iterator[tuple[str, str]]:
    if carriers := [f"{t.name}: {t.carries}" for t in dict.fromkeys(one.type for one in request.vehicles) if t.carries]:
        yield label_of("UGV_CARRIES"), ", ".join(carriers)
    if request.settings.split_loads:
        yield label_of("SPLIT_LOADS"), _yes_or_no(True)
    yield from _rules_of_the_clock(request)
    if request.has_flight_model:
        yield tr("Wind"), wind_text(request)
    if request.surroundings.roads is not None:
        yield tr("Follow road rules"), _yes_or_no(request.settings.road_rules)
        yield tr("Use road speeds"), _yes_or_no(request.settings.road_speeds)
