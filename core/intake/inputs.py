"""A run's layers by parameter, each with where it came from."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple, Protocol

from .elevation.raster import Raster
from .reading import Layers
from .records import Source, joined

SINGLE = ("INCIDENTS", "BASES", "DAMAGE", "NO_FLY", "ROADS", "AREA", "FLEET")


class Input(NamedTuple):
    source: Source
    origin: Any = None  # how its front door finds it again
    digest: str = ""  # of its copy, if the operation holds that already


class DemFile(Protocol):
    def open(self) -> Raster: ...


Inputs = Mapping[str, Sequence[Input]]


def as_one(inputs: Sequence[Input]) -> Source | None:
    sources = [one.source for one in inputs]
    return joined(", ".join(source.name for source in sources), sources) if sources else None


def layers_of(inputs: Inputs, dem: DemFile | None) -> Layers:
    """New damage and no-fly zones join the old."""
    news = {name: inputs.get(f"NEW_{name}", ()) for name in ("DAMAGE", "NO_FLY")}
    sources = {name.lower(): as_one([*inputs.get(name, ()), *news.get(name, ())]) for name in SINGLE}
    barriers = [one.source for one in inputs.get("BARRIERS", ())]
    return Layers(barriers=barriers, dem=dem.open() if dem else None, **sources)
