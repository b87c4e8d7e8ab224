"""Vehicles, from a fleet table or from the counts. A doubtful row stops the run: a wrong range is too dangerous."""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import replace
from datetime import datetime
from functools import partial
from typing import Any, NamedTuple

from ..model.clock import start_of
from ..model.parameters import DEFAULTS, LARGEST, labelled
from ..model.request import Base, Vehicle, VehicleType
from ..model.settings import Kind
from ..model.validation import require_allowed
from ..support.errors import InputError
from ..support.progress import Progress
from ..support.text import tr
from . import airframes
from .airframes import FLIGHT_UNITS, Fault
from .fleet_hours import read_hours
from .limits import MOST_VEHICLES
from .records import Record, Source
from .values.cells import (
    KILOGRAMS,
    KILOMETRES,
    KM_PER_HOUR,
    MINUTES,
    WH_PER_KM,
    UnreadableError,
    as_text,
    decimal_mark,
    folded,
    is_blank,
    read_amount,
    read_count,
    read_kind,
)
from .values.field_units import in_other_unit, unit_factor
from .values.fields import FLEET_FIELDS, BadCellError, about_row, all_cells, find_field, listed, look_alike, read_cell
from .vehicle_names import NUMBERED, named, read_names

ASSUMED_WH_PER_KM = {Kind.UAV: 35.0, Kind.UGV: 50.0}
_UNITS: dict[str, Mapping[str, float]] = {
    "speed_kmh": KM_PER_HOUR,
    "range_km": KILOMETRES,
    "payload_kg": KILOGRAMS,
    "reload_min": MINUTES,
    "wh_per_km": WH_PER_KM,
    **FLIGHT_UNITS,
}
_ABOVE_ZERO = ("speed_kmh", "range_km", "loaded_min", "climb_ms", "descent_ms", "battery_wh")
_MOST = {
    **dict.fromkeys(("range_km", "payload_kg", "max_wind_ms", "battery_wh"), math.inf),
    **dict.fromkeys(("climb_ms", "descent_ms"), 1e5),  # any faster, and a climb is lost in the rounding of minutes
}


class _Row(NamedTuple):
    spec: VehicleType
    each: int  # how many at each of its bases
    homes: Sequence[Base]
    fault: Fault
    flight_columns: Sequence[str] = ()  # those that are filled in
    names: Sequence[str] = ()  # of its first vehicles


def read_fleet(
    source: Source | None,
    bases: Sequence[Base],
    options: Mapping[str, Any],
    progress: Progress,
    all_bases_known: bool = True,
    has_dem: bool = False,
    start: datetime | None = None,
) -> list[Vehicle]:
    """`start` is that of the plan, where it is not the one in `options`."""
    if source:
        rows = list(_from_table(source, bases, options, all_bases_known, progress))
        hours = read_hours(source, start or start_of(options["START_TIME"]), progress)
        rows = [
            row._replace(spec=replace(row.spec, from_min=own[0], until_min=own[1])) for row, own in zip(rows, hours)
        ]
    else:
        rows = list(_from_counts(bases, options))
    if source and (unused := [field for field in source.fields if field not in {"fid", *_columns(source).values()}]):
        message = tr('In "{layer}", these columns are not used: {fields}. The fleet is read from: {usual}.')
        progress.warn(
            message.format(layer=source.name, fields=listed(unused), usual=", ".join([*FLEET_FIELDS, *FLIGHT_UNITS]))
        )
    total = sum(row.each * len(row.homes) for row in rows)
    if not total and all_bases_known:
        if source:
            raise InputError(
                tr('"{layer}" holds no vehicles. Give a row a count of 1 or more.').format(layer=source.name)
            )
        raise InputError(
            labelled(tr("There are no vehicles. Set {UAV_COUNT} or {UGV_COUNT} to 1 or more, or give a {FLEET}."))
        )
    if total > MOST_VEHICLES:
        message = tr(
            "The fleet has {count:,} vehicles, and a plan can take {most:,}. Counts apply at each base: lower them."
        )
        raise InputError(message.format(count=total, most=MOST_VEHICLES))
    _judge_drones([row for row in rows if row.each and row.spec.kind is Kind.UAV], options, has_dem, progress)
    vehicles = named([place for row in rows for place in _places(row)])
    if all_bases_known:
        _warn_of_empty_carriers(vehicles, progress)
    return vehicles


def _places(row: _Row) -> list[tuple[VehicleType, Base, str]]:
    names = iter(row.names)
    return [(row.spec, base, next(names, "")) for base in row.homes for _ in range(row.each)]


def _warn_of_empty_carriers(vehicles: Sequence[Vehicle], progress: Progress) -> None:
    with_drones = {one.base for one in vehicles if one.type.kind is Kind.UAV}
    if empty := [
        f"{one.name} ({one.base.name})" for one in vehicles if one.type.carries and one.base not in with_drones
    ]:
        message = tr(
            "These vehicles can carry drones, but their base has none: {vehicles}. A vehicle carries only drones of "
            "its own base, so put both at one base."
        )
        progress.warn(message.format(vehicles=listed(empty)))


def _read_carries(source: Source, record: Record, field: str | None, kind: Kind, progress: Progress) -> int | None:
    if kind is Kind.UGV:
        return read_cell(source, record, field, read_count, None)
    with suppress(BadCellError):
        if not read_cell(source, record, field, read_count, 0):
            return None
    problem = tr(
        'is a drone, and only ground vehicles carry drones, so its "{value}" in the field "{field}" is not used. '
        "Empty that cell, and enter the number in the row of a ground vehicle."
    )
    progress.warn(about_row(source, record, problem.format(value=as_text(record.values[field or ""]), field=field)))
    return None


def _judge_drones(rows: Sequence[_Row], options: Mapping[str, Any], has_dem: bool, progress: Progress) -> None:
    airframes.require_one_model([(row.spec, row.fault) for row in rows])
    for row in rows:
        airframes.require_flyable(row.spec, options, row.fault)
    airframes.warn_of_small_reserves([row.spec for row in rows], progress)
    if rows and not rows[0].spec.airframe:
        given = {
            "WIND_SPEED": options["WIND_SPEED"],
            "DEM": has_dem,
            "RESERVE": options["RESERVE"] != DEFAULTS["RESERVE"],
        }
        columns = dict.fromkeys(column for row in rows for column in row.flight_columns)
        airframes.warn_of_no_endurance([*filter(given.get, given), *columns], progress)


def _vehicle_type(
    name: str, kind: Kind, given: Mapping[str, Any], options: Mapping[str, Any], fault: Fault
) -> VehicleType:
    prefix = kind.value.upper()
    parameters = {
        "speed_kmh": f"{prefix}_SPEED",
        "range_km": f"{prefix}_RANGE",
        "payload_kg": f"{prefix}_PAYLOAD",
        "max_trips": "MAX_TRIPS",
        "reload_min": "RELOAD_TIME",
        **({"carries": "UGV_CARRIES"} if kind is Kind.UGV else {}),
    }
    values = {"wh_per_km": ASSUMED_WH_PER_KM[kind], **{field: v for field, v in given.items() if v is not None}}
    for field, parameter in parameters.items():
        if field not in values:
            require_allowed(parameter, options[parameter])
            values[field] = options[parameter]
    values["carries"] = min(values.get("carries", 0), MOST_VEHICLES)
    flight = {field: values.pop(field) for field in FLIGHT_UNITS if field in values}
    spec = VehicleType(name, kind, **values)
    if kind is Kind.UGV:
        return spec
    airframe = airframes.read_airframe(flight, spec.wh_per_km * spec.speed_kmh, options, fault)
    is_unlimited = flight.get("endurance_min") and given.get("range_km") is None
    return replace(spec, airframe=airframe, range_km=math.inf if is_unlimited else spec.range_km)


def _fault_of_drones(problem: str) -> InputError:
    return InputError(tr("Each drone {problem}").format(problem=problem))


def _fault_of_row(source: Source, record: Record, problem: str) -> InputError:
    return InputError(about_row(source, record, problem))


def _from_counts(bases: Sequence[Base], options: Mapping[str, Any]) -> Iterator[_Row]:
    for kind in Kind:
        parameter = f"{kind.value.upper()}_COUNT"
        if options[parameter]:
            spec = _vehicle_type(kind.value, kind, {}, options, _fault_of_drones)
            yield _Row(spec, options[parameter], bases, _fault_of_drones)


def _columns(source: Source) -> dict[str, str | None]:
    return {
        usual: find_field(source, usual) or in_other_unit(source, usual, _UNITS.get(usual, {}))
        for usual in (*FLEET_FIELDS, NUMBERED)
    } | {usual: airframes.flight_column(source, usual) for usual in FLIGHT_UNITS}


def _from_table(
    source: Source, bases: Sequence[Base], options: Mapping[str, Any], all_known: bool, progress: Progress
) -> Iterator[_Row]:
    fields = _columns(source)
    if fields["kind"] is None:
        message = tr('"{layer}" has no column named kind. Add one that holds uav or ugv. Its columns are: {fields}.')
        raise InputError(message.format(layer=source.name, fields=listed(source.fields)))
    for usual in ("speed_kmh", "range_km", "payload_kg", "reload_min"):
        if fields[usual] is None and (similar := look_alike(source, usual, fields.values())):
            message = tr(
                'In "{layer}", the unit of the column "{field}" is not certain. Convert it and name it {usual}.'
            )
            names = f"{usual} / endurance_min" if "endurance" in folded(similar) else usual
            raise InputError(message.format(layer=source.name, field=similar, usual=names))
    mark = decimal_mark(all_cells(source))
    bare = {usual: unit_factor(source, fields[usual], usual, units, progress) for usual, units in _UNITS.items()}

    def read_figure(usual: str, value: Any) -> float:
        figure = read_amount(value, _UNITS[usual], mark, bare[usual], _MOST.get(usual, LARGEST))
        if figure < 1 / LARGEST and usual in _ABOVE_ZERO:
            raise UnreadableError(tr("which must be above zero. Enter the real figure, or leave it empty."))
        return figure

    def read_homes(value: Any) -> list[Base]:
        found = [base for base in bases if base.name == as_text(value)]
        found = found or [base for base in bases if folded(base.name) == folded(value)]
        if not found and all_known:
            names = listed([base.name for base in bases])
            raise UnreadableError(tr("which is not a base. Enter one of: {bases}.").format(bases=names))
        return found[:1]

    taken: set[str] = set()
    for record in source.records:
        cell = partial(read_cell, source, record)
        kind: Kind | None = cell(fields["kind"], read_kind, None)
        if record.fault or kind is None:
            raise InputError(about_row(source, record, record.fault or tr("has no kind. Enter uav or ugv.")))
        filled = [
            field for usual in FLIGHT_UNITS if (field := fields[usual]) and not is_blank(record.values.get(field))
        ]
        if filled and kind is Kind.UGV:
            problem = tr("is a ground vehicle, so these columns are not used: {fields}. Limit it with range_km.")
            progress.warn(about_row(source, record, problem.format(fields=listed(filled))))
        wanted = (usual for usual in _UNITS if kind is Kind.UAV or usual not in FLIGHT_UNITS)
        given = {usual: cell(fields[usual], partial(read_figure, usual), None) for usual in wanted}
        given["max_trips"] = cell(fields["max_trips"], read_count, None)
        given["carries"] = _read_carries(source, record, fields["carries"], kind, progress)
        name = as_text(record.values.get(fields["name"] or "")) or kind.value
        count = cell(fields["count"], read_count, 1)
        homes = cell(fields["base"], read_homes, list(bases))
        fault = partial(_fault_of_row, source, record)
        given_names = cell(fields[NUMBERED], partial(read_names, type_name=name, taken=taken), list[str]())
        yield _Row(_vehicle_type(name, kind, given, options, fault), count, homes, fault, filled, given_names)
