"""The range check that the model's dataclasses share."""

from __future__ import annotations

import math

from ..support.errors import InputError
from ..support.text import tr
from .parameters import LARGEST, LIMITS, called


def require_number(name: str, value: float, least: float = 0, most: float = math.inf, *, above: bool = False) -> None:
    """Refuses a value that is not finite or lies outside the range; with `above`, `least` itself too."""
    if not math.isfinite(value):
        message = tr("{label} is {value}. Give it a number.")
    elif above and value <= least:
        message = tr("{label} is {value:g}. Give it a value above {limit:g}.")
    elif above and value < 1 / LARGEST:
        message = tr("{label} is {value:g}, which is too small to compute with. Enter the real figure.")
    elif value < least:
        message = tr("{label} is {value:g}. Give it a value of {limit:g} or more.")
    elif value > most:
        message = tr("{label} is {value:g}. Give it a value of {limit:g} or less.")
    else:
        return
    raise InputError(message.format(label=called(name), value=value, limit=most if value > most else least))


def require_allowed(name: str, value: float) -> None:
    """Refuses a number outside the parameter's limits."""
    least, most, above = LIMITS[name]
    require_number(name, value, least, most, above=above)
