"""From a front door's layers and options to a request."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, replace
from datetime import datetime
from typing import Any

import numpy as np

from ..model.clock import start_of
from ..model.parameters import labelled
from ..model.plan import Plan, Unserved
from ..model.request import Base, Incident, Request, Surroundings
from ..model.settings import Kind
from ..support.errors import InputError
from ..support.progress import Progress
from ..support.text import tr
from .bases import read_bases
from .elevation.extent import read_ground
from .elevation.raster import Raster
from .fleet import read_fleet
from .formats.spreadsheet import retabled
from .incidents import Intake
from .limits import MOST_INCIDENTS, limit_rows
from .local_crs import LocalCrs
from .options import complete, read_settings
from .positions import locate
from .records import Projector, Source
from .saved.plan import route_lines
from .surroundings import SurroundingsReader
from .zone_times import ZoneClock
from .zones import ceiling_of


@dataclass(frozen=True)
class Layers:
    incidents: Source | None = None
    bases: Source | None = None
    damage: Source | None = None
    barriers: Sequence[Source] = ()
    no_fly: Source | None = None
    roads: Source | None = None
    area: Source | None = None
    fleet: Source | None = None
    dem: Raster | None = None

    def names(self) -> dict[str, tuple[str, ...]]:
        """Of the layers that limit a plan, by parameter."""
        single = {name: getattr(self, name.lower()) for name in ("DAMAGE", "NO_FLY", "ROADS", "AREA", "FLEET")}
        names = {name: tuple(one.name for one in own.members or [own]) for name, own in single.items() if own}
        names.update({"DEM": (self.dem.name,)} if self.dem else {})
        return {**names, "BARRIERS": tuple(source.name for source in self.barriers if source.records)}


@dataclass(frozen=True)
class Scene:
    """A mission, and what it takes to put its results back on the map."""

    request: Request
    local_crs: LocalCrs
    output_crs: str


def read_scene(
    layers: Layers,
    given: Mapping[str, Any],
    projector: Projector,
    progress: Progress,
    may_be_empty: bool = False,
    saved_routes: Source | None = None,
    read_rows: Callable[..., tuple[list[Incident], list[Unserved]]] = Intake.read,
) -> Scene:
    """`saved_routes` are those that a re-plan goes on from. An operation has `read_rows` of its own."""
    options = complete(given)
    settings = read_settings(options)
    source = retabled(layers.incidents or Source("INCIDENTS", [], []))
    if not source.records and not may_be_empty:
        message = tr('"{layer}" holds no incidents. Add some, or clear its filter or selection.')
        raise InputError(message.format(layer=source.name))
    if layers.bases is None:
        raise InputError(
            labelled(tr("There is no base. Choose a layer as {BASES}, or click the map to set {BASE_POINT}."))
        )
    limit_rows(source.name, len(source.records), MOST_INCIDENTS)
    rows, crs = locate(source, options, projector, named=True) if source.records else ([], source.crs)
    limit_rows(source.name, len(rows), MOST_INCIDENTS)
    base_source = retabled(layers.bases)
    base_rows, base_crs = locate(base_source, options, projector, named=False) if base_source.records else ([], "")
    lonlat = np.array([row.lonlat for row in rows if row.lonlat]).reshape(-1, 2)
    bases, local_crs = read_bases(base_source, base_rows, lonlat, projector, progress)
    start = start_of(options["START_TIME"])
    fleet = layers.fleet and retabled(layers.fleet)
    vehicles = read_fleet(fleet, bases, options, progress, has_dem=bool(layers.dem), start=start)
    type_names = list(dict.fromkeys(vehicle.type.name for vehicle in vehicles))
    incidents, rejected = read_rows(Intake(local_crs, options, start, type_names), source, rows, progress)
    places = np.array([base.position for base in bases] + [incident.position for incident in incidents])
    surroundings = read_surroundings(layers, options, start, local_crs, places, progress)
    request = Request(
        tuple(incidents),
        tuple(bases),
        tuple(vehicles),
        surroundings,
        settings,
        tuple(rejected),
        start,
        layers.names(),
        local_crs.centre,
    )
    if saved_routes and layers.dem:
        places = np.vstack([places, *route_lines(saved_routes, local_crs)])
    request = _on_ground(request, layers.dem, local_crs, places, request.is_timed, progress)
    return Scene(request, local_crs, options["TARGET_CRS"] or crs or base_crs)


def read_rules(
    layers: Layers, given: Mapping[str, Any], plan: Plan, local_crs: LocalCrs, progress: Progress
) -> Request:
    """What a saved plan is checked against. It has no incidents, and its bases are those that the plan names."""
    options = complete(given)
    bases = [Base(*base) for base in {trip.base: trip.base_position for trip in plan.trips}.items()]
    vehicles = read_fleet(
        layers.fleet and retabled(layers.fleet),
        bases,
        options,
        progress,
        all_bases_known=False,
        has_dem=bool(layers.dem),
        start=plan.start_time,
    )
    flown_m = max((trip.alt_m for trip in plan.trips), default=0.0)
    surroundings = (
        read_surroundings(layers, options, plan.start_time, local_crs, plan.vertices(), progress, flown_m)
        if plan.trips
        else Surroundings()
    )
    request = Request(
        (),
        tuple(bases),
        tuple(vehicles),
        surroundings,
        read_settings(options),
        (),
        plan.start_time,
        layers.names(),
        local_crs.centre,
    )
    is_used = bool(plan.trips) and (plan.is_timed or request.is_timed)
    return _on_ground(request, layers.dem, local_crs, plan.vertices(), is_used, progress)


def _on_ground(
    request: Request, dem: Raster | None, local_crs: LocalCrs, places: np.ndarray, is_used: bool, progress: Progress
) -> Request:
    if dem is None:
        return request
    if not is_used:
        if all(vehicle.type.kind is Kind.UGV for vehicle in request.vehicles):  # the fleet says so of drones
            progress.warn(
                labelled(tr("{DEM} is not used: routes have heights only with a drone endurance or {ROAD_SPEEDS}."))
            )
        return replace(request, layer_names={key: names for key, names in request.layer_names.items() if key != "DEM"})
    ground = read_ground(dem, local_crs, request.bases, request.vehicles, places, progress)
    return replace(request, surroundings=replace(request.surroundings, ground=ground))


def read_surroundings(
    layers: Layers,
    options: Mapping[str, Any],
    start: datetime,
    local_crs: LocalCrs,
    places: np.ndarray,
    progress: Progress,
    flown_m: float = 0.0,
) -> Surroundings:
    reader = SurroundingsReader(local_crs, places, progress)
    damage = reader.damage(layers.damage)
    progress.advance(0.5)
    settings = read_settings(options)
    barriers = tuple(feature for source in layers.barriers for feature in reader.barriers(source))
    clock = ZoneClock(start, local_crs.projector, settings.zone_times)
    zones = reader.obstacles(layers.no_fly, ceiling_of(settings, flown_m), clock)
    return Surroundings(
        damage,
        barriers,
        tuple(zone for zone in zones if not zone.in_force),
        bool(options["DAMAGE_BLOCKS_AIR"]),
        reader.roads(layers.roads, settings, options.get("ROAD_SPEED_FIELD")),
        reader.area(layers.area),
        timed_zones=tuple(zone for zone in zones if zone.in_force),
    )
