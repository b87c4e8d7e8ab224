"""How a vehicle leaves a hazard that has appeared round it. This is the one exception to the clearance."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace

import numpy as np
from shapely.geometry import Point

from ..model import tracks
from ..model.happened import is_under_way
from ..model.plan import Trip
from ..model.request import Base, Feature, Request, Vehicle
from ..model.settings import Kind
from ..paths.clearance import AllowedArea, Intrusion
from ..paths.keep_out import RangeDiscs
from ..paths.network import joined
from ..paths.open_ground import open_ground
from ..paths.segments import SegmentIndex
from ..support.progress import Progress
from ..support.shapes import segments_of
from ..survey.survey import Survey
from ..vehicles.movers import Mover
from .past import gone_on, resume_of

_FIRST_RADIUS_M = 300.0
_MOST_EXITS = 60  # that are measured within one radius
_MOST_TRIED = 5
_STEP_M = 0.25
_SAME_TRACK_M = 0.5


def hazards_at(trip: Trip, minute: float, limits: AllowedArea) -> list[Intrusion]:
    """Those whose clearance a vehicle under way is within, the nearest first."""
    if not is_under_way(trip, minute):
        return []
    return sorted(limits.intrusions(tracks.at(trip.track, minute)[None, :2]), key=lambda found: found.gap_m)


def meets_nothing_new(path: np.ndarray, hazards: Sequence[Intrusion], limits: AllowedArea) -> bool:
    """It touches only what it starts in, and comes near only what it starts near."""
    gaps_m = {id(found.obstacle): found.gap_m for found in hazards}
    return all(
        id(found.obstacle) in gaps_m and (found.gap_m > 0 or gaps_m[id(found.obstacle)] == 0)
        for found in limits.intrusions(path)
    )


def flight_out(
    begun: Trip,
    vehicle: Vehicle,
    request: Request,
    hazards: Sequence[Intrusion],
    limits: AllowedArea,
    progress: Progress,
) -> np.ndarray | None:
    """The track of the shortest way out from which the drone gets home, else of the shortest of all."""
    ground = request.surroundings.ground
    mover = Mover.of(vehicle.type, request)
    if begun.carrier:
        vehicle = replace(vehicle, base=Base(vehicle.name, (float(begun.track[0, 0]), float(begun.track[0, 1]))))
    alone = replace(request, incidents=(), bases=(vehicle.base,), vehicles=(vehicle,), rejected=())
    quiet = progress.quiet()
    resume = resume_of(begun, vehicle.type, ground)
    assert resume.pose  # nosec B101
    height_m = float(np.clip(resume.pose.height_m, *mover.flyer.band_m())) if mover.flyer else 0.0
    farthest_m = min(resume.range_m, mover.longest_trip_m(math.inf) * resume.battery)
    tried: list[np.ndarray] = []
    for path in _paths_out(begun.path[-1], farthest_m, request, hazards, quiet):
        is_like_another = any(math.dist(path[-1], one[-1, :2]) < math.dist(path[-1], path[0]) / 2 for one in tried)
        if is_like_another or not meets_nothing_new(path, hazards, limits):
            continue
        track = mover.leg(path, np.empty(0), resume.pose, height_m)
        if not np.isfinite(track).all():  # the DEM has no data there
            continue
        after = resume_of(gone_on(begun, track), vehicle.type, ground)
        if mover.airframe and after.battery < mover.airframe.reserve_pc / 200:  # the other half is for the landing
            continue
        if Survey(alone, quiet, {vehicle.name: after}).vehicles:
            return track
        tried.append(track)
        if len(tried) == _MOST_TRIED:
            break
    return tried[0] if tried else None


def _paths_out(
    here: np.ndarray, farthest_m: float, request: Request, hazards: Sequence[Intrusion], progress: Progress
) -> Iterator[np.ndarray]:
    """To open air, round every other obstacle. The shortest come first."""
    clearance_m, area = request.settings.air_clearance_m, request.surroundings.area
    obstacles = request.surroundings.obstacles(Kind.UAV)
    around = {id(found.obstacle) for found in hazards}
    others = [obstacle for obstacle in obstacles if id(obstacle) not in around]
    step_m = max(3.0, clearance_m / 2)
    done_m = 0.0
    while done_m < farthest_m:
        radius_m = min(max(4 * done_m, _FIRST_RADIUS_M), farthest_m)
        reach = RangeDiscs(here[None], np.array([radius_m + step_m]))
        open_air, passable = (
            open_ground(closed, area, clearance_m, reach, reach.window(10), progress) for closed in (obstacles, others)
        )
        exits = open_air.spots_near(here, radius_m).xy[:_MOST_EXITS]
        start, *ends = (passable.spots_near(point, step_m).where(slice(1)) for point in (here, *exits))
        ends = [end for end in ends if len(end.piece) and end.piece[0] in start.piece]
        if ends:
            network = passable.network(joined([start, *ends]), progress)
            paths = [tracks.joined([here[None], path]) for path in network.paths_from(0, np.arange(len(ends)) + 1)]
            lengths_m = [tracks.distances_along(path)[-1] for path in paths]
            yield from (paths[index] for index in np.argsort(lengths_m) if done_m < lengths_m[index] <= radius_m)
        done_m = radius_m


def drive_out(trip: Trip, now_min: float, hazards: Sequence[Intrusion], limits: AllowedArea) -> np.ndarray | None:
    """The track back the way that it came. It goes on if it is backing already, or has the hazard behind it."""
    behind, ahead = _driven(trip, now_min)
    options = [tracks.backwards(behind), ahead]
    for track in options[:: -1 if is_backing(trip, now_min, _STEP_M * 4) else 1]:
        length_m = metres_until_clear(track, hazards, backing_gap_m(limits))
        length_m = min(length_m, tracks.distances_along(track)[-1])
        way = tracks.first_metres(track, length_m)
        is_allowed = track is not ahead or is_backing(trip, now_min, length_m) or moves_away(way, hazards)
        if is_allowed and is_safe_drive(way, hazards, limits) and not limits.intrusions(way[-1:, :2]):
            return way
    return None


def backing_gap_m(limits: AllowedArea) -> float:
    """Roads are cut by outlines that are drawn wider than the clearance, and it must get back onto what is left."""
    return 1.5 * limits.clearance_m + 1.5


def is_safe_drive(way: np.ndarray, hazards: Sequence[Intrusion], limits: AllowedArea) -> bool:
    """A ground vehicle that is in the damage itself has no safe way."""
    return all(found.gap_m > 0 for found in hazards) and meets_nothing_new(way[:, :2], hazards, limits)


def is_backing(trip: Trip, now_min: float, length_m: float) -> bool:
    """Whether the next metres lie on the track behind it."""
    behind, ahead = _driven(trip, now_min)
    points = _points(tracks.first_metres(ahead, length_m))
    return bool(SegmentIndex(segments_of([behind[:, :2]])).covers(points, _SAME_TRACK_M).all())


def moves_away(way: np.ndarray, hazards: Sequence[Intrusion]) -> bool:
    obstacles = [found.obstacle for found in hazards]
    return all(_gap_m(point, obstacles) > hazards[0].gap_m - 0.02 for point in _points(way))


def metres_until_clear(track: np.ndarray, hazards: Sequence[Intrusion], gap_m: float) -> float:
    """Along a track, until it is that far from all the hazards. Inf if it never is."""
    marks_m = tracks.distances_along(track)
    obstacles = [found.obstacle for found in hazards]
    along_m = 0.0
    while along_m <= marks_m[-1]:
        lacking_m = gap_m - _gap_m([np.interp(along_m, marks_m, axis) for axis in track.T[:2]], obstacles)
        if lacking_m <= 0:
            return along_m
        along_m += max(lacking_m, _STEP_M)
    return math.inf


def _driven(trip: Trip, now_min: float) -> tuple[np.ndarray, np.ndarray]:
    """The track behind the vehicle and the track ahead, without their waits."""
    behind = tracks.between(trip.track, trip.depart_min, now_min)
    ahead = tracks.between(trip.track, now_min, trip.return_min)
    return tracks.without_waits(behind), tracks.without_waits(ahead)


def _points(way: np.ndarray) -> np.ndarray:
    marks_m = tracks.distances_along(way)
    along_m = np.linspace(0, marks_m[-1], min(200, int(marks_m[-1] / _STEP_M) + 2))
    return np.stack([np.interp(along_m, marks_m, axis) for axis in way.T[:2]], axis=-1)


def _gap_m(point: Sequence[float], obstacles: Sequence[Feature]) -> float:
    return min(obstacle.shape.distance(Point(point)) for obstacle in obstacles)
