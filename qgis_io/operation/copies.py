"""A layer's records as bytes and back, without loss. A GIS table would lose mixed cells, faults and drone zones."""

from __future__ import annotations

import json
from base64 import b64decode, b64encode
from dataclasses import replace
from datetime import date, datetime, time, timedelta
from typing import Any

from ...core.intake.records import Record, Source, Volume
from ..projector import QgisProjector
from ..qt_values import from_qt

_MOMENTS: dict[str, Any] = {"$datetime": datetime, "$date": date, "$time": time}  # a datetime is also a date
_ELAPSED = "$seconds"


def portable(crs: str | None, projector: QgisProjector) -> str | None:
    """The number of a user's own CRS means another one on the next computer."""
    return projector.crs_of(crs).toWkt() if crs and crs.upper().startswith("USER:") else crs


def packed(source: Source, projector: QgisProjector) -> bytes:
    return json.dumps(_plain(source, projector), default=_tagged, separators=(",", ":")).encode()


def unpacked(data: bytes) -> Source:
    return _source(json.loads(data, object_hook=_untagged))


def _plain(source: Source, projector: QgisProjector) -> dict[str, Any]:
    given_min = [] if source.members else [record.given_min for record in source.records]
    return {
        "name": source.name,
        "fields": list(source.fields),
        "crs": portable(source.crs, projector),
        "members": [_plain(member, projector) for member in source.members],
        "records": [] if source.members else [_row(record, list(source.fields)) for record in source.records],
        **({"given_min": given_min} if any(given_min) else {}),
    }


def _row(record: Record, fields: list[str]) -> list[Any]:
    values = list(record.values.values()) if list(record.values) == fields else dict(record.values)
    volumes = [_volume(volume) for volume in record.volumes]
    return [record.feature_id, values, _text(record.wkb), record.fault, volumes]


def _volume(volume: Volume) -> list[Any]:
    """Without what is empty at the end, so that a layer still matches the copy that an earlier release made."""
    return [_text(volume.wkb), volume.radius_m, volume.floor_m, *filter(None, [volume.unread_heights])]


def _source(plain: dict[str, Any]) -> Source:
    members = [_source(member) for member in plain["members"]]
    fields = plain["fields"]
    records = [
        Record(
            feature_id,
            values if isinstance(values, dict) else dict(zip(fields, values)),
            _bytes(wkb),
            fault,
            [Volume(_bytes(shape), *sizes) for shape, *sizes in volumes] or (),
        )
        for feature_id, values, wkb, fault, volumes in plain["records"]
    ]
    records = [replace(one, given_min=at) for one, at in zip(records, plain.get("given_min", ()))] or records
    records += [record for member in members for record in member.records]
    return Source(plain["name"], fields, records, plain["crs"], members or ())


def _text(wkb: bytes | None) -> str | None:
    return None if wkb is None else b64encode(wkb).decode()


def _bytes(text: str | None) -> bytes | None:
    return None if text is None else b64decode(text)


def _tagged(value: Any) -> Any:
    value = from_qt(value)  # lists and maps hold Qt's values still
    if isinstance(value, timedelta):  # as text, it would be a clock time
        return {_ELAPSED: value.total_seconds()}
    tag = next((tag for tag, kind in _MOMENTS.items() if isinstance(value, kind)), None)
    return {tag: value.isoformat()} if tag else None if value is None else str(value)


def _untagged(value: dict[str, Any]) -> Any:
    tag = next(iter(value)) if len(value) == 1 else ""
    try:
        if tag == _ELAPSED:
            return timedelta(seconds=value[tag])
        return _MOMENTS[tag].fromisoformat(value[tag]) if tag in _MOMENTS else value
    except (OverflowError, TypeError, ValueError):  # a user's field of that name
        return value
