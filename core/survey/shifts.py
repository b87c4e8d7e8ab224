"""The rules of the clock for one vehicle, as routing takes them."""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Sequence

from ..model.parameters import labelled
from ..model.request import Base, Request, Vehicle
from ..model.settings import Kind, Method
from ..routing.problem import Pad
from ..support.errors import InputError
from ..support.text import tr

_PAD_ROOM_MIN = 0.003  # more than the separation adds, so that it finds the times of a search clear


def pads_of(request: Request, vehicles: Sequence[Vehicle]) -> dict[Base, Pad]:
    """Of the bases whose drones may have to wait for one another. The published method knows nothing of that."""
    pads = {}
    gap_min = request.settings.launch_gap_s / 60
    for base, count in Counter(one.base for one in vehicles if one.type.kind is Kind.UAV).items():
        pilots = request.pilots_at(base) * (request.pilots_at(base) < count)
        if count > 1 and (pilots or gap_min) and request.settings.method is Method.BEST:
            pads[base] = Pad(pilots, gap_min and gap_min + _PAD_ROOM_MIN)
    return pads


def has_time_rules(request: Request) -> bool:
    """Of those that forbid some minutes. A walk and a launch gap only take time."""
    drones = [vehicle for vehicle in request.vehicles if vehicle.type.kind is Kind.UAV]
    binds_drones = request.settings.daylight_only or request.surroundings.timed_zones
    return (
        any((incident.earliest_min or 0) > 0 for incident in request.incidents)
        or any(one.type.from_min > 0 or one.type.until_min < math.inf for one in request.vehicles)
        or any(binds_drones or request.pilots_at(drone.base) for drone in drones)
    )


def refuse_for_published(request: Request) -> None:
    if request.settings.method is Method.PUBLISHED and has_time_rules(request):
        message = labelled(
            tr(
                "The published method knows nothing of earliest times, hours, daylight, pilots or zones with times. "
                "Change {METHOD}, or leave those out."
            )
        )
        raise InputError(message)
