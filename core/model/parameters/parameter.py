"""What there is to say about a plain parameter: one that is neither a layer nor an output."""

from __future__ import annotations

import math
from dataclasses import dataclass
from enum import Enum
from typing import Any

LARGEST = 1e12  # of a figure that is computed with; a mere limit, such as a payload, may be larger


class Form(Enum):
    NUMBER = "number"  # a whole one if its default is
    SWITCH = "switch"
    CHOICE = "choice"
    FIELD = "field"
    TEXT = "text"
    CRS = "crs"
    MOMENT = "moment"


class Group(Enum):
    OBSTACLES = "obstacles"
    COUNTS = "counts"
    VEHICLES = "vehicles"
    FLIGHT = "flight"
    ROADS = "roads"
    HOURS = "hours"
    INCIDENTS = "incidents"
    MARGINS = "margins"
    SEARCH = "search"
    TABLES = "tables"
    RESULTS = "results"


@dataclass(frozen=True)
class Parameter:
    name: str
    default: Any  # None: it may stay unset
    label: str
    help: str
    form: Form = Form.NUMBER
    least: float = 0
    most: float = math.inf
    above: bool = False  # `least` itself is refused
    advanced: bool = True
    choices: tuple[str, ...] = ()
    layer: str = "INCIDENTS"  # whose field it names
    group: Group | None = None
