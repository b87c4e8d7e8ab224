"""Vehicles, from a fleet table or from the counts. A doubtful row stops the run: a wrong range is too dangerous."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from functools import partial
from typing import Any

from ..model.parameters import require_allowed
from ..model.request import Base, Vehicle, VehicleType
from ..model.settings import Kind
from ..support.errors import InputError
from ..support.progress import Progress
from ..support.text import tr
from .limits import MOST_VEHICLES
from .records import Source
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
    read_amount,
    read_count,
    read_kind,
)
from .values.field_units import in_other_unit, unit_factor
from .values.fields import FLEET_FIELDS, about_row, all_cells, find_field, listed, look_alike, read_cell

ASSUMED_WH_PER_KM = {Kind.UAV: 35.0, Kind.UGV: 50.0}
_UNITS = {
    "speed_kmh": KM_PER_HOUR,
    "range_km": KILOMETRES,
    "payload_kg": KILOGRAMS,
    "reload_min": MINUTES,
    "wh_per_km": WH_PER_KM,
}
_Row = tuple[VehicleType, int, Sequence[Base]]


def read_fleet(
    source: Source | None,
    bases: Sequence[Base],
    options: Mapping[str, Any],
    progress: Progress,
    all_bases_known: bool = True,
) -> list[Vehicle]:
    rows = list(
        _from_table(source, bases, options, all_bases_known, progress) if source else _from_counts(bases, options)
    )
    if source and (unused := [field for field in source.fields if field not in {"fid", *_columns(source).values()}]):
        message = tr('In "{layer}", these columns are not used: {fields}. The fleet is read from: {usual}.')
        progress.warn(message.format(layer=source.name, fields=listed(unused), usual=listed(FLEET_FIELDS)))
    total = sum(count * len(homes) for _, count, homes in rows)
    if not total and all_bases_known:
        if source:
            raise InputError(
                tr('"{layer}" holds no vehicles. Give a row a count of 1 or more.').format(layer=source.name)
            )
        raise InputError(tr("There are no vehicles. Set UAV_COUNT or UGV_COUNT to 1 or more, or give a FLEET table."))
    if total > MOST_VEHICLES:
        message = tr(
            "The fleet has {count:,} vehicles, and a plan can take {most:,}. Counts apply at each base: lower them."
        )
        raise InputError(message.format(count=total, most=MOST_VEHICLES))
    numbers: Counter[str] = Counter()
    vehicles = []
    for spec, count, homes in rows:
        stem = " ".join(spec.name.replace(",", " ").split())  # LOST is a list with commas
        for base in (base for base in homes for _ in range(count)):
            numbers[folded(stem)] += 1
            vehicles.append(Vehicle(f"{stem}-{numbers[folded(stem)]}", spec, base))
    return vehicles


def _vehicle_type(name: str, kind: Kind, given: Mapping[str, Any], options: Mapping[str, Any]) -> VehicleType:
    prefix = kind.value.upper()
    parameters = {
        "speed_kmh": f"{prefix}_SPEED",
        "range_km": f"{prefix}_RANGE",
        "payload_kg": f"{prefix}_PAYLOAD",
        "max_trips": "MAX_TRIPS",
        "reload_min": "RELOAD_TIME",
    }
    values = {"wh_per_km": ASSUMED_WH_PER_KM[kind], **{field: v for field, v in given.items() if v is not None}}
    for field, parameter in parameters.items():
        if field not in values:
            require_allowed(parameter, options[parameter])
            values[field] = options[parameter]
    return VehicleType(name, kind, **values)


def _from_counts(bases: Sequence[Base], options: Mapping[str, Any]) -> Iterator[_Row]:
    for kind in Kind:
        parameter = f"{kind.value.upper()}_COUNT"
        if options[parameter]:
            yield _vehicle_type(kind.value, kind, {}, options), options[parameter], bases


def _columns(source: Source) -> dict[str, str | None]:
    return {
        usual: find_field(source, usual) or in_other_unit(source, usual, _UNITS.get(usual, {}))
        for usual in FLEET_FIELDS
    }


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
            raise InputError(message.format(layer=source.name, field=similar, usual=usual))
    mark = decimal_mark(all_cells(source))
    bare = {usual: unit_factor(source, fields[usual], usual, units, progress) for usual, units in _UNITS.items()}

    def read_figure(usual: str, value: Any) -> float:
        figure = read_amount(value, _UNITS[usual], mark, bare[usual])
        if not figure and usual in ("speed_kmh", "range_km"):
            raise UnreadableError(tr("which must be above zero. Enter the real figure, or leave it empty."))
        return figure

    def read_homes(value: Any) -> list[Base]:
        found = [base for base in bases if base.name == as_text(value)]
        found = found or [base for base in bases if folded(base.name) == folded(value)]
        if not found and all_known:
            names = listed([base.name for base in bases])
            raise UnreadableError(tr("which is not a base. Enter one of: {bases}.").format(bases=names))
        return found[:1]

    for record in source.records:
        cell = partial(read_cell, source, record)
        kind: Kind | None = cell(fields["kind"], read_kind, None)
        if record.fault or kind is None:
            raise InputError(about_row(source, record, record.fault or tr("has no kind. Enter uav or ugv.")))
        given = {usual: cell(fields[usual], partial(read_figure, usual), None) for usual in _UNITS}
        given["max_trips"] = cell(fields["max_trips"], read_count, None)
        name = as_text(record.values.get(fields["name"] or "")) or kind.value
        count, homes = cell(fields["count"], read_count, 1), cell(fields["base"], read_homes, list(bases))
        yield _vehicle_type(name, kind, given, options), count, homes
