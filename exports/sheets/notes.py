"""An incident's own fields, without what the sheet says already and what only a database needs."""

from __future__ import annotations

import re
from datetime import datetime
from typing import Any

from ...core.intake.values.cells import as_text, folded, is_blank
from ...core.intake.values.fields import LATITUDE, LONGITUDE, WKT, key_of
from ...core.model.plan import Stop, Trip
from ...core.support.direction import set_apart
from ...core.support.text import tr

_TECHNICAL = {
    "fid", "ogcfid", "gid", "objectid", "globalid", "uuid", "instanceid", "osmid", "osmtype", "fullid", "shapelength",
    "shapeleng", "shapearea", "tessellate", "extrude", "altitudemode", "altitudemo", "draworder", "icon", "styleurl",
    *WKT,
}  # fmt: skip
_UUID = re.compile(r"(uuid:)?\{?[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}\}?")
_NUMBER = re.compile(r"[+-]?\d+([.,]\d+)?")
_RENAMED = re.compile(r"^src\d*_")  # where the name clashed with one of the plan's


def notes_of(stop: Stop, trip: Trip) -> list[tuple[str, str]]:
    named = ((_RENAMED.sub("", name), value) for name, value in stop.fields.items())
    return [
        (set_apart(name.replace("_", " ").strip()), set_apart(_as_words(value)))
        for name, value in named
        if not (_is_noise(name, value) or _is_said(key_of(name), folded(value), stop, trip))
    ]


def _is_noise(name: str, value: Any) -> bool:
    if value is None or isinstance(value, (bytes, bytearray)) or name.startswith("_"):  # as survey tools mark theirs
        return True
    key = key_of(name)
    text = folded(value)
    is_coordinate = key in (*LATITUDE, *LONGITUDE) and _NUMBER.fullmatch(text)
    is_from_kml = key == "visibility" and text in ("-1", "0", "1")
    return bool(is_blank(value) or key in _TECHNICAL or is_coordinate or is_from_kml or _UUID.fullmatch(text))


def _is_said(key: str, text: str, stop: Stop, trip: Trip) -> bool:
    """Only where the value agrees: a field called "needs" that the plan did not read may say "insulin"."""
    if text == folded(stop.incident):
        return True
    if key == "needs":
        return text in ("any", trip.kind.value, folded(trip.type_name), folded(trip.vehicle))
    if key in ("deadlinemin", "deadlinem"):
        return stop.deadline_min is not None
    if key in ("earliestmin", "earliestm"):
        return stop.earliest_min is not None
    if not _NUMBER.fullmatch(text):
        return False
    number = float(text.replace(",", "."))
    said = {"demandkg": stop.demand_kg, "priority": stop.priority}
    return key in ("servicemin", "servicemi") or (key in said and abs(number - said[key]) < 1e-3)


def _as_words(value: Any) -> str:
    if isinstance(value, bool):
        return tr("yes") if value else tr("no")
    if isinstance(value, datetime):
        return f"{value:%Y-%m-%d %H:%M %Z}".strip()
    return f"{value:.12g}" if isinstance(value, float) else as_text(value)
