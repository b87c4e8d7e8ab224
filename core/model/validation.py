"""The range check that the model's dataclasses share."""

from __future__ import annotations

import math

from ..support.errors import InputError
from ..support.text import tr


def require_number(label: str, value: float, least: float = 0, most: float = math.inf, *, above: bool = False) -> None:
    """Refuses a value that is not finite or lies outside the range; with `above`, `least` itself too."""
    if not math.isfinite(value):
        raise InputError(tr("{label} is {value}. Give it a number.").format(label=label, value=value))
    if above and value <= least:
        message = tr("{label} is {value:g}. Give it a value above {limit:g}.")
        raise InputError(message.format(label=label, value=value, limit=least))
    if value < least:
        message = tr("{label} is {value:g}. Give it a value of {limit:g} or more.")
        raise InputError(message.format(label=label, value=value, limit=least))
    if value > most:
        message = tr("{label} is {value:g}. Give it a value of {limit:g} or less.")
        raise InputError(message.format(label=label, value=value, limit=most))
