"""The changes that move no vehicle. One that cannot help comes with the reason, and is not planned."""

from __future__ import annotations

import math
from collections import Counter

from ..model.request import Request
from ..model.settings import Kind, Method, Objective
from ..support.text import tr
from .changes import AdvisedChange, Topic
from .findings import Finding

CARRIES = 2


def other_changes(request: Request) -> list[Finding]:
    homes = {vehicle.type: vehicle.base for vehicle in reversed(request.vehicles)}
    is_makespan = request.settings.objective is Objective.MAKESPAN
    changes = [
        (AdvisedChange(Topic.SPLIT), _why_not_split(request)),
        *((AdvisedChange(Topic.ADD_VEHICLE, added=group), "") for group in reversed(homes.items())),
        (AdvisedChange(Topic.OBJECTIVE, objective=Objective.RESPONSE if is_makespan else Objective.MAKESPAN), ""),
        (
            AdvisedChange(Topic.CARRY, carries=CARRIES),
            _why_not_carry(request),
        ),  # last, since it takes by far the longest
    ]
    return [Finding(change, request, remark=remark) for change, remark in changes]


def _why_not_split(request: Request) -> str:
    if request.settings.split_loads:
        return tr("This is on already.")
    lightest_kg = min((vehicle.type.payload_kg for vehicle in request.vehicles), default=math.inf)
    if all(incident.demand_kg <= lightest_kg for incident in request.incidents):
        return tr("Every load fits every vehicle.")
    return ""


def _why_not_carry(request: Request) -> str:
    kinds = Counter(base for base, _ in {(vehicle.base, vehicle.type.kind) for vehicle in request.vehicles})
    if request.settings.method is Method.PUBLISHED:
        return tr("Carriers are not part of the published method.")
    if request.carriers:
        return tr("This is on already.")
    if len(Kind) not in kinds.values():
        return tr("No base has both drones and ground vehicles.")
    return ""
