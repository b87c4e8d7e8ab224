"""Each plain parameter, declared once for the dialog, Python, the settings and the docs. Nothing here needs numpy."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

from . import incidents, search, surroundings, vehicles
from .parameter import Form, Group, Parameter

__all__ = ["DEFAULTS", "FORMS", "Form", "Group", "Parameter", "declared", "in_group", "label_of", "require_allowed"]

# Functions, so that texts are in the language of the moment at which they are asked for.
_GROUPS = {
    Group.OBSTACLES: surroundings.obstacles,
    Group.COUNTS: vehicles.counts,
    Group.VEHICLES: vehicles.figures,
    Group.FLIGHT: vehicles.flight,
    Group.ROADS: surroundings.roads,
    Group.INCIDENTS: incidents.fields,
    Group.MARGINS: surroundings.margins,
    Group.SEARCH: search.search,
    Group.TABLES: incidents.tables,
    Group.RESULTS: search.results,
}


def in_group(group: Group) -> list[Parameter]:
    return [replace(one, group=group) for one in _GROUPS[group]()]


_AT_IMPORT = {one.name: one for group in Group for one in in_group(group)}
DEFAULTS: dict[str, Any] = {name: one.default for name, one in _AT_IMPORT.items()}
FORMS = {name: one.form for name, one in _AT_IMPORT.items()}


def declared(name: str) -> Parameter:
    group = _AT_IMPORT[name].group
    assert group is not None
    return next(one for one in in_group(group) if one.name == name)


def label_of(name: str) -> str:
    return declared(name).label


def require_allowed(name: str, value: float) -> None:
    """Refuses a number outside the parameter's limits."""
    _AT_IMPORT[name].require(value)
