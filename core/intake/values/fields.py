"""Finding fields by their usual names, and reading their cells with messages that say where."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterable, Sequence
from typing import Any, TypeVar

from ...model.parameters import called
from ...support.errors import InputError
from ...support.text import tr
from ..records import Record, Source
from .cells import UnreadableError, as_text, folded, is_blank

T = TypeVar("T")
SHAPEFILE_NAME_LENGTH = 10
INCIDENT_FIELDS = {
    "ID_FIELD": "id",
    "DEMAND_FIELD": "demand_kg",
    "PRIORITY_FIELD": "priority",
    "SERVICE_FIELD": "service_min",
    "DEADLINE_FIELD": "deadline_min",
    "NEEDS_FIELD": "needs",
}
EARLIEST = "earliest_min"  # no parameter chooses this field of the incidents
HOURS = ("from_min", "until_min")  # of a fleet row or a no-fly zone
FLEET_FIELDS = (
    "name", "kind", "count", "speed_kmh", "range_km", "payload_kg", "base", "max_trips", "reload_min", "wh_per_km",
    "carries", *HOURS,
)  # fmt: skip
# Each tuple: names that mean the same, the surest first.
LATITUDE = ("latitude", "lat", "緯度", "纬度", "latitud", "breitengrad", "enlem", "y", "northing")
LONGITUDE = ("longitude", "lon", "long", "lng", "経度", "经度", "longitud", "längengrad", "boylam", "x", "easting")
WKT = ("wkt", "geometry", "geom", "thegeom", "wktgeom")
_NEAR_WORDS = {
    "range_km": ("endurance", "autonomy"),
    "payload_kg": ("capacity",),
}


class BadCellError(InputError):
    """One cell cannot be read. The message names the layer, feature, field and remedy."""


def key_of(name: Any) -> str:
    """What is left of a field name without case, spaces and punctuation: "Demand (kg)" is demand_kg."""
    return re.sub(r"[\W_]+", "", folded(name))


def words_of(name: str) -> list[str]:
    return [word for word in re.split(r"[\W_]+", folded(name)) if word]


def split_words(name: str) -> list[str]:
    """Also where only a capital letter parts them."""
    return words_of(re.sub(r"(?<=[a-z])(?=[A-Z])", " ", name))


def find_field(source: Source, usual: str) -> str | None:
    """By its usual name, also as a shapefile cuts it."""
    for wanted in (usual, usual[:SHAPEFILE_NAME_LENGTH]):
        key = key_of(wanted)
        found = [field for field in source.fields if key_of(field) == key]
        if found:
            # KoboToolbox has _id beside the form's id.
            return min(found, key=lambda field: (field != wanted, folded(field) != wanted))
    return None


def chosen_field(source: Source, parameter: str, name: str) -> str:
    found = name if name in source.fields else find_field(source, name)
    if found is None:
        message = tr('{parameter} names the field "{field}", which "{layer}" does not have. Choose one of: {fields}.')
        raise InputError(
            message.format(parameter=called(parameter), field=name, layer=source.name, fields=listed(source.fields))
        )
    return found


def look_alike(source: Source, usual: str, taken: Iterable[str | None]) -> str | None:
    """A field that seems meant as `usual` but does not say so, such as "range" or "max_range_mi" for range_km."""
    words = {usual.split("_")[0], *_NEAR_WORDS.get(usual, ())}
    others = set(taken)
    return next((field for field in source.fields if field not in others and words & set(words_of(field))), None)


def several_layers(file: str, names: Sequence[str]) -> InputError:
    message = tr('"{file}" holds several layers ({layers}). Open the one that you mean, and give that.')
    return InputError(message.format(file=file, layers=listed(names)))


def read_cell(source: Source, record: Record, field: str | None, read: Callable[[Any], T], default: T) -> T:
    value = None if field is None else record.values.get(field)
    if is_blank(value):
        return default
    try:
        return read(value)
    except UnreadableError as error:
        message = tr('In "{layer}", feature {feature}, field "{field}" holds "{value}", {problem}')
        raise BadCellError(
            message.format(
                layer=source.name, feature=record.feature_id, field=field, value=as_text(value)[:40], problem=error
            )
        ) from None


def about_row(source: Source, record: Record, problem: str) -> str:
    message = tr('In "{layer}", feature {feature} {problem}')
    return message.format(layer=source.name, feature=record.feature_id, problem=problem)


def all_cells(source: Source) -> Iterable[Any]:
    return (value for record in source.records for value in record.values.values())


def made_unique(names: Sequence[str], joint: str = "-", same: Callable[[str], str] = str) -> list[str]:
    """The first of each name stays as it is. A repeat gets the lowest number that no other name has."""
    taken = {same(name) for name in names}
    seen = set()
    unique = []
    next_number: dict[str, int] = {}
    for name in names:
        if same(name) in seen:
            number = next_number.get(same(name), 2)
            while same(f"{name}{joint}{number}") in taken:
                number += 1
            next_number[same(name)] = number
            name = f"{name}{joint}{number}"
            taken.add(same(name))
        seen.add(same(name))
        unique.append(name)
    return unique


def listed(items: Sequence[Any], most: int = 12) -> str:
    return ", ".join(map(str, items[:most])) + (", …" if len(items) > most else "")


def excluding(field: str, values: Sequence[str]) -> str:
    """A layer filter that leaves these values out."""
    name = '"{}"'.format(field.replace('"', '""'))
    quoted = ", ".join("'{}'".format(value.replace("'", "''")) for value in values)
    return f"{name} IS NULL OR {name} NOT IN ({quoted})"
