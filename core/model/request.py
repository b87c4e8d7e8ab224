"""What is to be planned: incidents, vehicles and their surroundings, in metres and minutes."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from datetime import datetime, timezone
from typing import Any, NamedTuple

import numpy as np
from shapely.geometry.base import BaseGeometry

from ..support.text import tr
from .airframe import Airframe
from .daylight import daylight_min, lonlat_of
from .ground import Ground
from .plan import XY, Span, Unserved
from .settings import ZONE_MARGIN_MIN, Kind, Settings
from .validation import require_number


@dataclass(frozen=True)
class Incident:
    name: str
    position: XY
    demand_kg: float = 1.0
    service_min: float = 2.0
    priority: int = 3
    deadline_min: float | None = None
    needs: Kind | str | None = None  # a kind, the name of a fleet row, or that of one vehicle
    fields: Mapping[str, Any] = field(default_factory=dict)  # the source row, copied to the outputs
    parts: int = 1  # above 1, the load has been split, and `demand_kg` is that of one part
    earliest_min: float | None = None  # no vehicle arrives before it

    def __post_init__(self) -> None:
        require_number("demand_kg", self.demand_kg)
        require_number("service_min", self.service_min)
        require_number("priority", self.priority, 1, 5)

    def accepts(self, vehicle: Vehicle) -> bool:
        return self.is_for(vehicle.name, vehicle.type.name, vehicle.type.kind)

    def is_for(self, vehicle_name: str, type_name: str, kind: Kind) -> bool:
        if self.needs is None or isinstance(self.needs, Kind):
            return self.needs in (None, kind)
        return self.needs.casefold() in (vehicle_name.casefold(), type_name.casefold())


@dataclass(frozen=True)
class Base:
    name: str
    position: XY
    pilots: int | None = field(default=None, compare=False)  # None: as the settings say


@dataclass(frozen=True)
class VehicleType:
    name: str
    kind: Kind
    speed_kmh: float
    range_km: float
    payload_kg: float
    max_trips: int = 0  # 0: no limit
    reload_min: float = 5.0
    wh_per_km: float = 35.0
    airframe: Airframe | None = None  # with it, the flight model applies and `range_km` may be inf
    carries: int = 0  # how many drones of its base a ground vehicle can take on a trip
    from_min: float = 0.0  # it leaves its base no earlier
    until_min: float = math.inf  # and is back there no later

    def __post_init__(self) -> None:
        require_number("speed_kmh", self.speed_kmh, above=True)
        if not (self.airframe and self.range_km == math.inf):
            require_number("range_km", self.range_km, above=True)
        for name in ("payload_kg", "max_trips", "reload_min", "wh_per_km", "carries"):
            require_number(name, getattr(self, name))


@dataclass(frozen=True)
class Vehicle:
    name: str  # unique, without commas, and the same whenever the same fleet is read
    type: VehicleType
    base: Base


class RoadRule(NamedTuple):
    direction: int = 0  # 1: only as the line is drawn; -1: only against that; 0: both ways
    speed_kmh: float = math.inf
    is_tunnel: bool = False
    is_bridge: bool = False
    name: str = ""


@dataclass(frozen=True)
class Feature:
    """A valid, non-empty shape, and where the user can find it."""

    shape: BaseGeometry
    layer: str = ""
    feature_id: str = ""
    road: RoadRule | None = None
    name: str = ""  # of a hazard, as its layer gives it: the user's text, on one line
    floor_m: float = 0.0  # above ground, of a zone that begins there but too low to pass beneath
    unread_heights: str = ""  # of a zone, as its layer gives them
    in_force: tuple[Span, ...] = ()  # of a timed zone, in order

    @property
    def closed_min(self) -> list[Span]:
        """When drones keep out of a timed zone: in order, and apart."""
        spans: list[Span] = []
        for from_min, until_min in sorted(self.in_force):
            from_min -= ZONE_MARGIN_MIN
            until_min += ZONE_MARGIN_MIN
            if spans and from_min <= spans[-1][1]:
                from_min, earlier_end_min = spans.pop()
                until_min = max(until_min, earlier_end_min)
            spans.append((from_min, until_min))
        return spans

    @property
    def label(self) -> str:
        """What a crew or a message calls it, inside a sentence."""
        return self.name or tr('feature {feature} of "{layer}"').format(feature=self.feature_id, layer=self.layer)


@dataclass(frozen=True)
class Surroundings:
    damage: tuple[Feature, ...] = ()
    barriers: tuple[Feature, ...] = ()
    no_fly: tuple[Feature, ...] = ()
    damage_blocks_air: bool = False
    roads: tuple[Feature, ...] | None = None  # None: ground vehicles cross open ground
    area: tuple[Feature, ...] | None = None  # None: no limit
    ground: Ground | None = None  # None: flat, at height 0
    timed_zones: tuple[Feature, ...] = ()  # no-fly zones that are not always in force. They are not `obstacles`

    def obstacles(self, kind: Kind) -> tuple[Feature, ...]:
        if kind is Kind.UGV:
            return self.damage + self.barriers
        return self.no_fly + (self.damage if self.damage_blocks_air else ())


@dataclass(frozen=True)
class Request:
    incidents: tuple[Incident, ...]
    bases: tuple[Base, ...]
    vehicles: tuple[Vehicle, ...]
    surroundings: Surroundings = field(default_factory=Surroundings)
    settings: Settings = field(default_factory=Settings)
    rejected: tuple[Unserved, ...] = ()  # rows that could not become incidents
    start_time: datetime = field(default_factory=lambda: datetime.now(timezone.utc).replace(microsecond=0))
    layer_names: Mapping[str, tuple[str, ...]] = field(default_factory=dict)  # by parameter
    origin_lonlat: XY = (0.0, 0.0)  # of the point (0, 0), for the sun

    def pilots_at(self, base: Base) -> int:
        """0: no limit."""
        return self.settings.pilots if base.pilots is None else base.pilots

    def daylight_at(self, base: Base, now_min: float = 0.0) -> Span | None:
        """When its drones may fly from that minute on. None in the polar night."""
        if not self.settings.daylight_only:
            return -math.inf, math.inf
        return daylight_min(self.start_time, lonlat_of(base.position, self.origin_lonlat), now_min)

    def accepting(self, vehicles: Sequence[Vehicle]) -> np.ndarray:
        """For each incident, whether one of the vehicles is what it needs."""
        samples = {incident.needs: incident for incident in self.incidents}
        is_met = {needs: any(map(incident.accepts, vehicles)) for needs, incident in samples.items()}
        return np.array([is_met[incident.needs] for incident in self.incidents], bool)

    @property
    def carriers(self) -> list[Vehicle]:
        """The ground vehicles that can carry drones, and have some at their base."""
        bases = {vehicle.base for vehicle in self.vehicles if vehicle.type.kind is Kind.UAV}
        return [one for one in self.vehicles if one.type.kind is Kind.UGV and one.type.carries and one.base in bases]

    @property
    def has_flight_model(self) -> bool:
        return any(vehicle.type.airframe for vehicle in self.vehicles)

    @property
    def is_timed(self) -> bool:
        """Whether vehicles change their speed, so that routes need a height and a minute at each vertex."""
        return self.has_flight_model or self.settings.road_speeds

    def __post_init__(self) -> None:
        incident_names = [one.name for one in self.incidents] + [row.incident for row in self.rejected]
        for names in (incident_names, [one.name for one in self.bases], [one.name for one in self.vehicles]):
            if len(set(names)) < len(names):
                raise ValueError("incidents, bases and vehicles each need unique names")
        if self.start_time.tzinfo is None:
            raise ValueError("start_time needs a time zone")
