"""A crew sheet, in finished words. Pages and print layouts only arrange it."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

from ...core.model.plan import Stop, Trip
from ...core.model.request import Feature
from ...core.results.itinerary import Stay
from .words import Step


@dataclass(frozen=True)
class Visit:
    """A stop with the way to it, or without `stop` a launch site or the way home."""

    steps: list[Step]
    title: str
    facts: list[str]  # a line each
    number: int = 0
    stop: Stop | None = None
    is_done: bool = False
    mark: str = ""  # done or changed, in words
    cautions: tuple[str, ...] = ()
    notes: tuple[tuple[str, str], ...] = ()
    places: tuple[tuple[str, str], ...] = ()  # what is there, and its latitude and longitude


@dataclass(frozen=True)
class TripSheet:
    trip: Trip
    title: str
    continued_title: str  # for its further pages
    mark: str
    is_over: bool  # it needs no map, load or directions
    from_m: float  # how far the vehicle had come when the plan was made
    load_title: str
    load: list[tuple[str, str]]  # what for, and how much
    visits: list[Visit]
    stays: tuple[Stay, ...] = ()  # a carrier's launch sites, or the one of a sortie
    shows_base: bool = True  # a sortie may be far from it
    cautions: Sequence[str] = ()  # of the clock
    notes: Sequence[str] = ()  # on the timed zones that it need not watch
    timed_zones: Sequence[Feature] = ()  # those near it

    @property
    def sorties(self) -> list[Trip]:
        """Those that a driver's map shows."""
        return [one for stay in self.stays if stay.host is self.trip for one in stay.sorties]


@dataclass(frozen=True)
class Sheet:
    vehicle: str
    colour: str
    stamp: str
    about: str
    alerts: list[str]
    trips: list[TripSheet]
    hours: str = ""  # and daylight
