"""The parameters that say how incidents and tables are read."""

from __future__ import annotations

from ...support.text import tr
from .parameter import Form, Parameter


def _field(name: str, label: str, help_text: str, advanced: bool = True) -> Parameter:
    return Parameter(name, None, label, help_text, Form.FIELD, advanced=advanced)


def fields() -> list[Parameter]:
    return [
        _field("ID_FIELD", tr("Id field"), tr("Names each incident. Unset: the field id, else the feature id."), False),
        _field("DEMAND_FIELD", tr("Demand field (kg)"), tr("The load to deliver. Unset: the field demand_kg."), False),
        _field(
            "PRIORITY_FIELD",
            tr("Priority field"),
            tr("1 (most urgent) to 5, or red, high, yellow, green. Unset: the field priority, else 3."),
            False,
        ),
        _field("SERVICE_FIELD", tr("Service time field (min)"), tr("Time at the stop. Unset: the field service_min.")),
        _field(
            "DEADLINE_FIELD",
            tr("Deadline field"),
            tr("Minutes from the start, or a date and time. Unset: the field deadline_min."),
        ),
        _field(
            "NEEDS_FIELD",
            tr("Needs field"),
            tr("uav, ugv, a fleet row, one vehicle, or empty for any. Unset: the field needs."),
        ),
        Parameter("DEMAND", 1.0, tr("Default demand (kg)"), tr("For an incident that gives none.")),
        Parameter("SERVICE_TIME", 2.0, tr("Default service time (min)"), tr("For an incident that gives none.")),
    ]


def tables() -> list[Parameter]:
    found = tr("For a table without geometry. Both may name one column. Unset: found by its name.")
    return [
        _field("X_FIELD", tr("Longitude or X column"), found),
        _field("Y_FIELD", tr("Latitude or Y column"), found),
        Parameter(
            "TABLE_CRS", None, tr("CRS of those columns"), tr("Unset: longitude and latitude in WGS 84."), Form.CRS
        ),
        Parameter(
            "ENCODING",
            None,
            tr("Encoding of CSV files"),
            tr("The code page of a file that is not Unicode, such as cp1252 or cp932. Unset: guessed, with a warning."),
            Form.TEXT,
        ),
    ]
