"""A run's layers by parameter, each with where it came from."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from ...core.intake.elevation.mosaic import Window
from ...core.intake.elevation.raster import NoData
from ...core.intake.reading import Layers
from ...core.intake.records import Source, joined
from ...exports.elevation import open_raster
from .origins import Origin

SINGLE = ("INCIDENTS", "BASES", "DAMAGE", "NO_FLY", "ROADS", "AREA", "FLEET")


class Input(NamedTuple):
    source: Source
    origin: Origin | None = None
    digest: str = ""  # of its copy, if the operation holds that already


class Dem(NamedTuple):
    name: str
    path: str
    crs: str | None
    no_data: Sequence[NoData] = ()
    is_in_metres: bool = False
    needed: Window | None = None


Inputs = Mapping[str, Sequence[Input]]


def as_one(inputs: Sequence[Input]) -> Source | None:
    sources = [one.source for one in inputs]
    return joined(", ".join(source.name for source in sources), sources) if sources else None


def layers_of(inputs: Inputs, dem: Dem | None) -> Layers:
    """New damage and no-fly zones join the old."""
    news = {name: inputs.get(f"NEW_{name}", ()) for name in ("DAMAGE", "NO_FLY")}
    sources = {name.lower(): as_one([*inputs.get(name, ()), *news.get(name, ())]) for name in SINGLE}
    barriers = [one.source for one in inputs.get("BARRIERS", ())]
    return Layers(barriers=barriers, dem=open_raster(*dem) if dem else None, **sources)
