"""The nested columns of Overture Maps as OpenStreetMap's tags. A rule for a part of a line holds for all of it."""

from __future__ import annotations

import re
from collections.abc import Mapping
from typing import Any

from .values.nested import items_of, maps_of

COLUMNS = ("access_restrictions", "road_flags", "speed_limits", "names")
_FLAGS = {"is_bridge": "bridge", "is_tunnel": "tunnel", "is_abandoned": "", "is_under_construction": ""}
_MOTOR_MODES = {"vehicle", "motor_vehicle", "car", "emergency"}


def tags_of(column: str, cell: Any) -> dict[str, Any] | None:
    """None if the cell cannot be read."""
    if column == "road_flags":
        text = str(cell)
        flags = {_FLAGS[flag] or flag: "yes" for flag in re.findall(r"is_\w+", text) if flag in _FLAGS}
        return flags if text.count("[") == text.count("]") else None
    rules = maps_of(cell)
    if column == "names":
        return {"name": rules[0].get("primary")} if rules else {}
    if rules is None:
        return None
    if column == "speed_limits":
        limits = [_map(rule.get("max_speed")) for rule in rules if _is_for_cars(rule)]
        return {"maxspeed": [f"{limit.get('value')} {limit.get('unit') or 'km/h'}" for limit in limits if limit]}
    denied = [rule for rule in rules if rule.get("access_type") == "denied" and _is_for_cars(rule)]
    headings = {str(_map(rule.get("when")).get("heading")) for rule in denied}
    if ("forward" in headings) != ("backward" in headings):
        return {"oneway": "yes" if "backward" in headings else "-1"}
    return {"access": "no"} if denied else {}


def _map(value: Any) -> Mapping[str, Any]:
    return value if isinstance(value, Mapping) else {}


def _is_for_cars(rule: Mapping[str, Any]) -> bool:
    when = _map(rule.get("when"))
    modes = items_of(when.get("mode"))
    return not items_of(when.get("vehicle")) and (not modes or bool(_MOTOR_MODES & set(modes)))
