"""How a vehicle stands when planning begins."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass

from ..model.request import Request, Vehicle
from ..vehicles.movers import Pose


@dataclass(frozen=True)
class Resume:
    """With a pose, it is in the middle of a trip, and the rest is what it has left for that trip."""

    ready_min: float = 0.0
    trips_finished: int = 0
    pose: Pose | None = None
    range_m: float = 0.0
    cargo_kg: float = 0.0
    battery: float = 1.0  # as a share of a full one, the reserve included
    aboard: str = ""  # of a drone: the carrier under way that it rides on
    parked_until_min: float = 0.0  # of a carrier: when the drones that are out will have landed
    is_recalled: bool = False  # it goes home by the shortest way, so that it has range to spare for keeping apart
    stopped_for: str = ""  # why it must not go on, or leave its base


def carriers_in(request: Request, resumes: Mapping[str, Resume]) -> list[Vehicle]:
    """One that has drones on board is a carrier, whatever the fleet says by now."""
    names = {vehicle.name for vehicle in request.carriers} | {resume.aboard for resume in resumes.values()}
    return [vehicle for vehicle in request.vehicles if vehicle.name in names]
