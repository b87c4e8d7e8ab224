"""The largest input that a run accepts. Past these, memory or time would run out on a field laptop."""

from __future__ import annotations

from ..support.errors import InputError
from ..support.text import tr

MOST_INCIDENTS = 6_000
MOST_VEHICLES = 1_000
MOST_BASES = 500
MOST_VERTICES = 2_500_000
MOST_RADIUS_KM = 400.0
MOST_TABLE_BYTES = 50_000_000


def limit_rows(layer: str, count: int, most: int) -> None:
    if count > most:
        message = tr(
            '"{layer}" has more than the {most:,} features that one plan can take. '
            "Select or filter the features of one district, and plan each district on its own."
        )
        raise InputError(message.format(layer=layer, most=most))


def limit_vertices(layer: str, count: int) -> None:
    if count > MOST_VERTICES:
        message = tr(
            'With "{layer}", the obstacles, roads and area have more than the {most:,} vertices that one plan can '
            "take. Clip them to the operation, or simplify them and raise the clearance by the same tolerance."
        )
        raise InputError(message.format(layer=layer, most=MOST_VERTICES))
