"""Into how many equal parts a load is split, where no vehicle that gets to its incident can carry it whole."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from dataclasses import replace

import numpy as np

from ..model.request import Request, VehicleType
from ..model.settings import Kind
from ..routing.problem import LOAD_SLACK_KG
from .access import Access

MOST_PARTS = 50


def heaviest_kg(
    request: Request, access: Mapping[Kind, Access], types_at_hubs: Iterable[tuple[VehicleType, int]]
) -> np.ndarray:
    """For each incident, the most that one trip from a base can bring. Negative where none gets there."""
    most_kg = np.full(len(request.incidents), -1.0)
    for spec, hub in dict.fromkeys(types_at_hubs) if request.settings.split_loads else ():
        if not access[spec.kind].movers[spec].stays_down:
            is_wanted = request.accepting([vehicle for vehicle in request.vehicles if vehicle.type == spec])
            most_kg = np.maximum(most_kg, np.where(is_wanted, access[spec.kind].heaviest_kg(hub, spec), -1))
    return most_kg


def in_parts(request: Request, most_kg: np.ndarray) -> Request:
    """A load that would take too many parts stays whole, and so unserved."""
    if not request.settings.split_loads:
        return request
    incidents = []
    for incident, limit_kg in zip(request.incidents, most_kg.tolist()):
        parts = int(np.ceil((incident.demand_kg - LOAD_SLACK_KG) / limit_kg)) if limit_kg > 0 else 1
        is_split = 1 < parts <= MOST_PARTS
        incidents.append(replace(incident, demand_kg=incident.demand_kg / parts, parts=parts) if is_split else incident)
    return replace(request, incidents=tuple(incidents))
