"""The plain parameters that both front doors take, with their defaults, and the settings that they make."""

from __future__ import annotations

import math
from collections.abc import Mapping
from dataclasses import fields
from typing import Any, TypeVar

from ..model.parameters import DEFAULTS, FORMS, LARGEST, Form, called
from ..model.settings import Budget, PublishedSettings, Settings
from ..model.validation import require_allowed, require_number
from ..support.errors import InputError
from ..support.text import tr

N = TypeVar("N", int, float)
_COMPUTED_WITH = ("DEMAND", "SERVICE_TIME", "NOW_MIN", "READY_MIN", "UAV_COUNT", "UGV_COUNT", "VERSION")
_SWITCH_WORDS = {
    **dict.fromkeys(("true", "yes", "1", "1.0"), True),
    **dict.fromkeys(("false", "no", "0", "0.0"), False),
}


def complete(given: Mapping[str, Any]) -> dict[str, Any]:
    """Every option, with numbers of the right type."""
    options = {**DEFAULTS, **{name: value for name, value in given.items() if value is not None}}
    for name, default in DEFAULTS.items():
        if FORMS[name] in (Form.NUMBER, Form.CHOICE) and options[name] is not None:
            options[name] = as_number(name, options[name], 0.0 if default is None else default)
        elif FORMS[name] is Form.SWITCH:
            options[name] = _as_switch(name, options[name])
    return options


def _as_switch(name: str, value: Any) -> bool:
    """Python takes any text as true, "false" included."""
    if (word := str(value).strip().lower()) not in _SWITCH_WORDS:
        raise InputError(tr('{label} is "{value}". Give it True or False.').format(label=called(name), value=value))
    return _SWITCH_WORDS[word]


def as_number(name: str, value: Any, default: N) -> N:
    """A number of the default's type, and not below zero."""
    try:
        number = float(value)
    except (TypeError, ValueError):
        number = math.nan
    if math.isnan(number) or (isinstance(default, int) and not number.is_integer()):
        message = tr('{label} is "{value}". Give it a number like its default, {default}.')
        raise InputError(message.format(label=called(name), value=value, default=default))
    require_number(name, number, most=LARGEST if name in _COMPUTED_WITH else math.inf)
    return type(default)(number)


def read_settings(options: Mapping[str, Any]) -> Settings:
    budget = Budget(**_values(Budget, options))
    published = PublishedSettings(**_values(PublishedSettings, options))
    return Settings(**_values(Settings, options), budget=budget, published=published)


def _values(kind: Any, options: Mapping[str, Any]) -> dict[str, Any]:
    """For the fields that a parameter sets."""
    values = {}
    for field in fields(kind):
        name = field.metadata.get("parameter")
        if name and options[name] is not None:
            require_allowed(name, options[name])
            default: Any = field.default
            values[field.name] = type(default)(options[name])
    return values
