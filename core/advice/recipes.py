"""A change as text, so that a later run can apply it."""

from __future__ import annotations

import json
import math
from collections.abc import Sequence
from hashlib import sha256

import numpy as np

from ..intake.local_crs import LocalCrs
from ..model.parameters import labelled
from ..model.request import Base, Request, VehicleType
from ..model.settings import Objective
from ..support.errors import InputError
from ..support.text import tr
from .changes import AdvisedChange, Move, PilotMove, Topic


def recipe_of(change: AdvisedChange, bases: Sequence[Base], local_crs: LocalCrs) -> str:
    new = {base.name: local_crs.from_local(np.array([base.position]))[0].tolist() for base in change.new_bases(bases)}
    parts = {
        "bases": new,
        "moves": [
            [_key(one.spec), one.origin.name, one.target.name, one.number, *one.vehicles] for one in change.moves
        ],
        "added": change.added and [_key(change.added[0]), change.added[1].name],
        "pilots": [[one.origin and one.origin.name, one.target.name, one.number] for one in change.pilots],
        "carries": change.carries,
        "objective": None if change.objective is None else [int(change.objective)],
    }
    return json.dumps({"change": change.topic.value, **{name: own for name, own in parts.items() if own}})


def change_from(recipe: str, request: Request, local_crs: LocalCrs) -> AdvisedChange:
    types, bases = {_key(one.type): one.type for one in request.vehicles}, {base.name: base for base in request.bases}
    try:
        parts = json.loads(recipe)
        for name, lonlat in parts.get("bases", {}).items():
            ((x, y),) = local_crs.to_local(np.array([lonlat])).round(4).tolist()
            if name in bases or not np.isfinite([x, y]).all():
                raise ValueError(name)
            bases[name] = Base(name, (x, y))
        moves = [
            Move(types[key], bases[a], bases[b], max(int(number), 0), 0, 0, tuple(names))
            for key, a, b, number, *names in parts.get("moves", [])
        ]
        added = (types[parts["added"][0]], bases[parts["added"][1]]) if "added" in parts else None
        objective = Objective(parts["objective"][0]) if "objective" in parts else None
        pilots = tuple(
            PilotMove(None if a is None else bases[a], bases[b], max(int(number), 0))
            for a, b, number in parts.get("pilots", [])
        )
        return AdvisedChange(
            Topic(parts["change"]), tuple(moves), added, int(parts.get("carries", 0)), objective, pilots
        )
    except (ValueError, KeyError, TypeError, AttributeError, IndexError):
        message = labelled(
            tr("{RECIPE} does not fit the fleet and bases that the operation has now. Ask for advice again.")
        )
        raise InputError(message) from None


def _key(spec: VehicleType) -> str:
    """Rows of a fleet table may share a name."""
    figures = spec.kind.value, *map(float, (spec.speed_kmh, spec.range_km, spec.payload_kg, spec.reload_min))
    airframe = spec.airframe and [float(value) for value in vars(spec.airframe).values()]
    hours = () if spec.from_min == 0 and spec.until_min == math.inf else (float(spec.from_min), float(spec.until_min))
    return sha256(ascii((spec.name, figures, spec.max_trips, spec.carries, airframe, *hours)).encode()).hexdigest()[:8]
