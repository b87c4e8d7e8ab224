"""Attribute values between Qt and plain Python."""

from __future__ import annotations

from collections.abc import Iterable
from datetime import date, datetime
from typing import Any

from qgis.core import Qgis, QgsField
from qgis.PyQt.QtCore import QByteArray, QDate, QDateTime, QMetaType, Qt, QTime, QVariant

_FIELD_TYPES = {str: "QString", int: "Int", float: "Double", bool: "Bool", datetime: "QDateTime", date: "QDate"}


def from_qt(value: Any) -> Any:
    """A time without a zone stays without one: the core takes it to be in the zone of the start."""
    if value is None or isinstance(value, (str, int, float)):
        return value
    if isinstance(value, (QVariant, QDateTime, QDate, QTime, QByteArray)) and value.isNull():
        return None
    try:
        if isinstance(value, QDateTime):
            is_local = value.timeSpec() == Qt.TimeSpec.LocalTime
            return value.toPyDateTime() if is_local else datetime.fromisoformat(_with_offset(value))
        if isinstance(value, QDate):
            return value.toPyDate()
    except ValueError:  # a year that Python cannot hold
        return value.toString(Qt.DateFormat.ISODate)
    if isinstance(value, QTime):
        return value.toPyTime()
    return bytes(value.toHex()).decode() if isinstance(value, QByteArray) else value


def _with_offset(moment: QDateTime) -> str:
    return moment.toString(Qt.DateFormat.ISODate).replace("Z", "+00:00")


def to_qt(value: Any) -> Any:
    if isinstance(value, datetime):
        return QDateTime.fromMSecsSinceEpoch(round(value.timestamp() * 1000)) if value.tzinfo else QDateTime(value)
    return QDate(value) if isinstance(value, date) else value


def field_of(name: str, kind: type, values: Iterable[Any] = (), text_bytes: int = 0) -> QgsField:
    """Whole numbers get 64 bits only if they need them, since a shapefile reads those back as reals."""
    is_long = kind is int and any(value is not None and abs(value) >= 10**9 for value in values)
    type_name = "LongLong" if is_long else _FIELD_TYPES[kind]
    if Qgis.QGIS_VERSION_INT >= 33800:
        field_type = getattr(QMetaType.Type, type_name)
    else:
        field_type = getattr(QVariant, type_name.removeprefix("Q"))
    return QgsField(name, field_type, len=text_bytes if kind is str else 0)
