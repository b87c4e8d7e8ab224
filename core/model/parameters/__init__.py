"""Each plain parameter, declared once for the dialog, Python, the settings and the docs. Nothing here needs numpy."""

from __future__ import annotations

import re
from dataclasses import replace
from typing import Any

from . import hours, incidents, search, surroundings, vehicles
from .labels import other_labels
from .parameter import LARGEST, Form, Group, Parameter

__all__ = [
    "DEFAULTS",
    "FORMS",
    "LARGEST",
    "LIMITS",
    "Form",
    "Group",
    "Parameter",
    "called",
    "declared",
    "in_group",
    "label_of",
    "labelled",
]

# Functions, so that texts are in the language of the moment at which they are asked for.
_GROUPS = {
    Group.OBSTACLES: surroundings.obstacles,
    Group.COUNTS: vehicles.counts,
    Group.VEHICLES: vehicles.figures,
    Group.FLIGHT: vehicles.flight,
    Group.ROADS: surroundings.roads,
    Group.HOURS: hours.rules,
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
LIMITS = {
    name: (one.least, len(one.choices) - 1 if one.choices else one.most, one.above) for name, one in _AT_IMPORT.items()
}
_UNIT = re.compile(r"\s*[(\uff08][^(\uff08]*[)\uff09]$")  # Chinese has brackets of its own


def declared(name: str) -> Parameter:
    group = _AT_IMPORT[name].group
    assert group is not None  # nosec B101
    return next(one for one in in_group(group) if one.name == name)


def label_of(name: str) -> str:
    """Empty for what is no parameter."""
    return declared(name).label if name in _AT_IMPORT else other_labels().get(name, "")


def called(name: str, label: str = "") -> str:
    """How a message names a parameter: "Drone range (UAV_RANGE)". Any other name, such as a field's, stays as it is."""
    label = _UNIT.sub("", label or label_of(name))
    return f"{label} ({name})" if label else name


def labelled(text: str) -> str:
    """Fills in the placeholders that are parameters, such as {UAV_RANGE}, and leaves the others for `format`."""
    return re.sub(r"\{([A-Z_]+)\}", lambda found: called(found[1]), text)
