"""Pieces of news that wait for an update, and the parameters that they make."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Any

from qgis.core import QgsGeometry, QgsProject

from ....core.intake.values.fields import EARLIEST, HOURS, INCIDENT_FIELDS
from ....core.support.errors import InputError
from ....core.support.text import tr
from ..layers import layer_of

_INCIDENT_COLUMNS = {"id": str, "priority": int, "demand_kg": float, "deadline_min": float, "needs": str, "note": str}
_LISTS = ("LOST", "CANCELLED", "FAILED")
_PAIRS = ("DELAYS", "ASSIGNED")


@dataclass(eq=False)
class Piece:
    """Plain values only, since it is saved with the project."""

    parameter: str  # of the update that takes it
    text: str
    subject: str = ""  # a vehicle, an incident or a layer's id. Later news of it replaces the earlier
    values: dict[str, Any] = field(default_factory=dict)
    wkt: str = ""  # in WGS 84

    def replaces(self, other: Piece) -> bool:
        return bool(self.subject) and (self.parameter, self.subject) == (other.parameter, other.subject)


def parameters_of(news: Sequence[Piece]) -> dict[str, Any]:
    given: dict[str, Any] = {}
    for name in dict.fromkeys(piece.parameter for piece in news):
        own = [piece for piece in news if piece.parameter == name]
        if name in _LISTS:
            given[name] = ", ".join(piece.subject for piece in own)
        elif name in _PAIRS:
            given[name] = ", ".join(f"{piece.subject}:{piece.values['to']}" for piece in own)
        elif name == "NEW_INCIDENTS":
            given[name] = _layer(tr("New incidents"), _INCIDENT_COLUMNS, [one.values for one in own], _shapes(own))
            given |= {parameter: usual for parameter, usual in INCIDENT_FIELDS.items() if usual in _INCIDENT_COLUMNS}
        elif name == "WIND_SPEED":
            given |= own[-1].values
        else:
            layers = _hazards(name, own)
            given[name] = layers if layers[1:] else layers[0]
    return given


def _layer(title: str, columns: dict[str, type], rows: list[dict[str, Any]], shapes: list[QgsGeometry]) -> Any:
    """Times get their unit, since a bare 905 could be taken for a time of day."""
    times = [name for name in (EARLIEST, *HOURS) if any(row.get(name) is not None for row in rows)]
    rows = [row | {name: f"{row[name]:.2f} min" for name in times if row.get(name) is not None} for row in rows]
    return layer_of(title, columns | dict.fromkeys(times, str), rows, shapes)


def _shapes(news: Sequence[Piece]) -> list[QgsGeometry]:
    return [QgsGeometry.fromWkt(piece.wkt) for piece in news]


def _hazards(name: str, news: Sequence[Piece]) -> list[Any]:
    layers = []
    drawn = [piece for piece in news if not piece.subject]
    for piece in (piece for piece in news if piece.subject):
        if (layer := QgsProject.instance().mapLayer(piece.subject)) is None:
            message = tr("{news}: that layer has left the project. Take this news back, and give it again.")
            raise InputError(message.format(news=piece.text))
        layers.append(layer)
    if drawn:
        title = tr("Road blocks") if name == "NEW_DAMAGE" else tr("No-fly zones")
        layers.append(
            _layer(title, {"name": str}, [{"name": piece.text, **piece.values} for piece in drawn], _shapes(drawn))
        )
    return layers
