"""The changes that move no vehicle. One that cannot help comes with the reason, and is not planned."""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Iterator
from itertools import islice

from ..model.request import Request
from ..model.settings import Kind, Method, Objective
from ..support.text import tr
from .changes import AdvisedChange, PilotMove, Topic
from .findings import Finding
from .pilots import drones_at, is_short_of_pilots

CARRIES = 2
_MOST_PILOT_TRIALS = 4


def other_changes(request: Request) -> list[Finding]:
    homes = {vehicle.type: vehicle.base for vehicle in reversed(request.vehicles)}
    is_makespan = request.settings.objective is Objective.MAKESPAN
    changes = [
        (AdvisedChange(Topic.SPLIT), _why_not_split(request)),
        *((change, "") for change in islice(_more_pilots(request), _MOST_PILOT_TRIALS)),
        *((AdvisedChange(Topic.ADD_VEHICLE, added=group), "") for group in reversed(homes.items())),
        (AdvisedChange(Topic.OBJECTIVE, objective=Objective.RESPONSE if is_makespan else Objective.MAKESPAN), ""),
        (
            AdvisedChange(Topic.CARRY, carries=CARRIES),
            _why_not_carry(request),
        ),  # last, since it takes by far the longest
    ]
    return [Finding(change, request, remark=remark) for change, remark in changes]


def _more_pilots(request: Request) -> Iterator[AdvisedChange]:
    """The base with the most drones for each pilot first. Where each has its drone, the new one needs a drone too."""
    drones = drones_at(request.vehicles)
    short = [base for base in drones if is_short_of_pilots(request, base, more_drones=1)]
    for base in sorted(short, key=lambda base: request.pilots_at(base) / drones[base]):
        types = Counter(one.type for one in request.vehicles if one.base == base and one.type.kind is Kind.UAV)
        added = None if is_short_of_pilots(request, base) else (types.most_common(1)[0][0], base)
        yield AdvisedChange(Topic.ADD_PILOT, added=added, pilots=(PilotMove(None, base, 1),))


def why_not_add(request: Request, change: AdvisedChange) -> str:
    if change.topic is not Topic.ADD_VEHICLE or not change.added or change.added[0].kind is not Kind.UAV:
        return ""
    spec, base = change.added
    count = sum((one.type, one.base) == change.added for one in request.vehicles)
    if not 0 < request.pilots_at(base) < count:
        return ""
    message = tr("Nobody could fly it: {base} has {count} × {type} already, and pilots for {pilots} at a time.")
    return message.format(base=base.name, count=count, type=spec.name, pilots=request.pilots_at(base))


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
