"""How the surroundings are drawn, on a page and in a print layout alike."""

from __future__ import annotations

from typing import NamedTuple

from ...core.model.request import Feature, Surroundings
from ...core.support.text import tr

FLIGHT_COLOUR = "#243665"  # of the sorties on a driver's map
TIMED_ZONE_COLOUR = "#7b1fa2"


class LayerLook(NamedTuple):
    label: str
    in_words: str  # for a key that is text
    features: tuple[Feature, ...]
    fill: str
    edge: str
    line_px: float  # of lines; outlines are thinner and points thicker
    opacity: float = 1.0  # of the fill
    outline: str = "solid"  # or "dashed" or "dotted", which tell it apart on a printer without colour


def looks_of(surroundings: Surroundings) -> list[LayerLook]:
    """From the bottom of the map up. Roads show through the hazards that close them."""
    damage = tr("Damage or flood, closed to drones too") if surroundings.damage_blocks_air else tr("Damage or flood")
    looks = (
        LayerLook(tr("Roads"), tr("thin grey lines"), surroundings.roads or (), "#a9b0b9", "#a9b0b9", 1.1),
        LayerLook(
            tr("Area of operation"), tr("green, dashed"), surroundings.area or (), "#ffffff", "#2e8b57", 2, 0, "dashed"
        ),
        LayerLook(damage, tr("brown"), surroundings.damage, "#d99a66", "#b8733a", 2.5, 0.6),
        LayerLook(
            tr("Other barriers on the ground"), tr("dark grey"), surroundings.barriers, "#7d8794", "#4b5563", 2.5, 0.5
        ),
        LayerLook(
            tr("No-fly zones for a time"),
            tr("purple, dotted"),
            surroundings.timed_zones,
            TIMED_ZONE_COLOUR,
            TIMED_ZONE_COLOUR,
            2,
            0.05,
            "dotted",
        ),
        LayerLook(tr("No-fly zones"), tr("red, dashed"), surroundings.no_fly, "#e03c3c", "#c62828", 2, 0.16, "dashed"),
    )
    return [look for look in looks if look.features]
