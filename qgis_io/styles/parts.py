"""The parts of split loads, which would hide each other. No field numbers them, so the style keeps its own tables."""

from __future__ import annotations

import hashlib
from collections import defaultdict
from typing import Any

from qgis.core import QgsFeature, QgsVectorLayer

# A digest, since a name could end the expression of a tip.
_KEY = """sha256(concat("vehicle", '/', "trip", '/', "seq"))"""
_IN_A_ROW, _APART_MM = 5, 4.2


def _key(stop: QgsFeature) -> str:
    return hashlib.sha256(f"{stop['vehicle']}/{stop['trip']}/{stop['seq']}".encode()).hexdigest()[:12]


def _looked_up(values: dict[str, Any]) -> str:
    pairs = ", ".join(f"{key!r}, {value!r}" for key, value in values.items())
    return f'if("parts" > 1, map_get(map({pairs}), left({_KEY}, 12)), NULL)' if values else "NULL"


class Parts:
    """Each figure is an expression, which is NULL for a whole load."""

    def __init__(self, stops: QgsVectorLayer) -> None:
        loads = defaultdict(list)
        numbers = {}
        offsets = {}
        hidden = {}
        split = stops.getFeatures('"parts" > 1') if "parts" in stops.fields().names() else []
        for stop in sorted(split, key=lambda stop: stop["arrive_min"]):
            loads[stop["incident"]].append(stop)
        # In a plan from before loads were split, the field may be an incident's own.
        for own in (own for own in loads.values() if len(own) > 1):
            places = defaultdict(list)
            for number, stop in enumerate(own, 1):
                numbers[_key(stop)] = number
                places[stop.geometry().asWkt(6)].append(_key(stop))
            for keys in places.values():
                hidden.update(dict.fromkeys(keys[:-1], 1))
                middle = (min(len(keys), _IN_A_ROW) - 1) / 2
                for place, key in enumerate(keys):
                    row, column = divmod(place, _IN_A_ROW)
                    offsets[key] = f"{(column - middle) * _APART_MM:g},{row * _APART_MM:g}"
        self.are_there = bool(numbers)
        self.number = _looked_up(numbers)
        self.offset = _looked_up(offsets)
        self.is_named = f"{_looked_up(hidden)} IS NULL"  # the last to arrive at a place speaks for all
