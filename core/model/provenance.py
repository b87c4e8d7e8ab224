"""What a plan was made with, so that a later run can tell what it has not been given."""

from __future__ import annotations

import math
import re
from collections.abc import Mapping
from dataclasses import dataclass, field
from datetime import datetime

_LONGEST_TEXT_BYTES = 254  # of a shapefile's field
_LONGEST_NAME_BYTES = 40
_TIME_RULES = ("DAYLIGHT_ONLY", "PILOTS", "WALK_SPEED", "ZONE_TIMES")  # the other margins fill a field already


@dataclass(frozen=True)
class Provenance:
    """Plans of format 0.1 have none of this, and then `vehicle_count` is 0."""

    layers: Mapping[str, tuple[str, ...]] = field(default_factory=dict)  # their names, by parameter
    margins: Mapping[str, float] = field(default_factory=dict)  # by parameter
    vehicle_count: int = 0
    unserved_count: int = 0
    version: int = 1  # each re-plan counts on
    made_at: datetime | None = None
    held_min: Mapping[str, float] = field(default_factory=dict)  # late vehicles cannot leave their base before this
    pilots: Mapping[str, int] = field(default_factory=dict)  # of the bases that give their own number
    hours_min: Mapping[str, tuple[float, float]] = field(default_factory=dict)  # of the vehicles that have any

    def layers_text(self) -> str:
        """Names give way until the text fits any format; the parameters and the count of their layers never do."""
        for most_bytes in range(_LONGEST_NAME_BYTES, -1, -1):
            text = ";".join(
                f"{parameter}={'|'.join(short_name(name, most_bytes) for name in names)}"
                for parameter, names in self.layers.items()
            )
            if len(text.encode()) <= _LONGEST_TEXT_BYTES:
                break
        return text

    def margins_text(self, of_time: bool = False) -> str:
        """The time rules or the others, without those that are switched off."""
        return ";".join(
            f"{parameter}={value:g}"
            for parameter, value in self.margins.items()
            if value < math.inf and (value or parameter == "MAX_DAMAGE_WALK") and (parameter in _TIME_RULES) == of_time
        )

    def held_text(self) -> str:
        return ",".join(f"{name}:{minute:.4f}" for name, minute in self.held_min.items())

    @classmethod
    def from_texts(cls, layers: str, margins: str, vehicle_count: int, unserved_count: int) -> Provenance:
        figures = {}
        for parameter, value in _pairs(margins).items():
            try:
                figures[parameter] = float(value)
            except ValueError:  # edited by hand
                continue
        named = {parameter: tuple(names.split("|")) for parameter, names in _pairs(layers).items()}
        return cls(named, figures, vehicle_count, unserved_count)


def read_held(text: str) -> dict[str, float]:
    return {name: float(minute) for name, minute in re.findall(r"([^,]+):(\d+\.\d+)(?:,|$)", text)}


def short_name(name: str, most_bytes: int = _LONGEST_NAME_BYTES) -> str:
    return name.translate(dict.fromkeys(b";=|", " ")).encode()[:most_bytes].decode(errors="ignore").strip()


def _pairs(text: str) -> dict[str, str]:
    return {key.strip(): value for key, _, value in (item.partition("=") for item in text.split(";")) if key.strip()}
