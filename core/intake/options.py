"""The plain parameters that both front doors take, with their defaults, and the settings that they make."""

from __future__ import annotations

import math
from collections.abc import Mapping
from enum import IntEnum
from typing import Any, TypeVar

from ..model.settings import Budget, Method, Objective, PublishedSettings, Settings
from ..model.validation import require_number
from ..support.errors import InputError
from ..support.text import tr
from .defaults import DEFAULTS

E = TypeVar("E", bound=IntEnum)
N = TypeVar("N", int, float)


def complete(given: Mapping[str, Any]) -> dict[str, Any]:
    """Every option, with numbers of the right type."""
    options = {**DEFAULTS, **{name: value for name, value in given.items() if value is not None}}
    for name, default in DEFAULTS.items():
        if type(default) in (int, float):
            options[name] = as_number(name, options[name], default)
    return options


def as_number(name: str, value: Any, default: N) -> N:
    """A number of the default's type, and not below zero."""
    try:
        number = float(value)
    except (TypeError, ValueError):
        number = math.nan
    if math.isnan(number) or (isinstance(default, int) and not number.is_integer()):
        message = tr('{label} is "{value}". Give it a number like its default, {default}.')
        raise InputError(message.format(label=name, value=value, default=default))
    require_number(name, number)
    return type(default)(number)


def _choice(kind: type[E], name: str, options: Mapping[str, Any]) -> E:
    require_number(name, options[name], 0, len(kind) - 1)
    return kind(options[name])


def read_settings(options: Mapping[str, Any]) -> Settings:
    cap_m = options["MAX_DAMAGE_WALK"]
    return Settings(
        ground_clearance_m=options["GROUND_CLEARANCE"],
        air_clearance_m=options["AIR_CLEARANCE"],
        approach_m=options["APPROACH"],
        max_damage_walk_m=math.inf if cap_m is None else as_number("MAX_DAMAGE_WALK", cap_m, 0.0),
        road_gap_m=options["ROAD_GAP"],
        air_separation_m=options["AIR_SEPARATION"],
        ground_separation_m=options["GROUND_SEPARATION"],
        min_altitude_m=options["MIN_ALTITUDE"],
        max_altitude_m=options["MAX_ALTITUDE"],
        objective=_choice(Objective, "OBJECTIVE", options),
        method=_choice(Method, "METHOD", options),
        budget=Budget(options["TIME_LIMIT"], options["ITERATIONS"], options["SEED"]),
        published=PublishedSettings(
            options["POPULATION"],
            options["MUTATION_RATE"],
            options["MUTATION_DECAY"],
            options["ELITE_SHARE"],
            options["RRT_SAMPLES"],
        ),
    )
