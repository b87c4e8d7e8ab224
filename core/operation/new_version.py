"""The next version of an operation, before it is stored."""

from __future__ import annotations

from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, replace
from datetime import datetime
from typing import Any, NamedTuple

import numpy as np

from ..intake.inputs import DemFile, Inputs
from ..intake.local_crs import LocalCrs
from ..intake.options import complete
from ..intake.reading import Layers, Scene
from ..intake.roster import Roster
from ..model.plan import Plan, Status
from ..model.request import Request
from ..model.rides import out_with_carriers
from ..replanner import Change
from ..replanning.identity import named_as_before
from ..results import schema
from ..results.calls import Call
from ..results.tables import OutputTable, drawable, finite, routes_table, stops_table, unserved_table
from ..support.shapes import POINTS
from .state import State


@dataclass(frozen=True)
class NewVersion:
    plan: Plan
    local_crs: LocalCrs
    planned_min: float
    changed: str
    options: Mapping[str, Any]  # with START_TIME and TARGET_CRS
    inputs: Inputs
    roster: Roster
    bases: OutputTable
    vehicles: Sequence[Sequence[str]]
    calls: Sequence[Call] = ()
    changes: Sequence[Change] = ()
    warnings: Sequence[str] = ()

    def tables(self) -> dict[str, OutputTable]:
        crs = self.options["TARGET_CRS"]
        return {
            "routes": routes_table(self.plan, self.local_crs, crs),
            "stops": stops_table(self.plan, self.local_crs, crs),
            "unserved": unserved_table(self.plan, self.local_crs, crs),
            "bases": self.bases,
            "calls": OutputTable(schema.CALLS, [(call.vehicle, call.text, int(call.urgent)) for call in self.calls]),
            "changes": OutputTable(schema.CHANGES, [list(vars(change).values()) for change in self.changes]),
        }

    def state(self, **stored: Any) -> State:
        """`stored` are the fields by which a store finds the rest again."""
        return State(
            number=self.plan.record.version,
            planned_min=self.planned_min,
            options={**self.options, "START_TIME": self.plan.start_time.isoformat()},
            lower_bound=float(self.plan.lower_bound),
            vehicles=[list(row) for row in self.vehicles],
            calls=[[call.vehicle, call.text] for call in self.calls],
            urgent=[call.vehicle for call in self.calls if call.urgent],
            warnings=list(dict.fromkeys(self.warnings)),
            hours_min={name: [finite(end) for end in span] for name, span in self.plan.record.hours_min.items()},
            **stored,
        )


class Planned(NamedTuple):
    """A version, and what its plan was made from."""

    version: NewVersion
    scene: Scene
    layers: Layers
    dem: DemFile | None


def numbered(plan: Plan, before: State | None) -> Plan:
    """As the version that follows."""
    made_at = datetime.now().astimezone().replace(microsecond=0)
    return replace(plan, record=replace(plan.record, version=before.number + 1 if before else 1, made_at=made_at))


def version_of(
    plan: Plan,
    scene: Scene,
    inputs: Inputs,
    options: Mapping[str, Any],
    roster: Roster,
    lost: Collection[str] = (),
    **more: Any,
) -> NewVersion:
    """`more` are further fields of the version."""
    bases = scene.request.bases
    points = scene.local_crs.from_local(np.array([base.position for base in bases]), scene.output_crs)
    return NewVersion(
        plan=plan,
        local_crs=scene.local_crs,
        options={**complete(options), "TARGET_CRS": scene.output_crs},
        inputs=inputs,
        roster=roster,
        bases=bases_table([base.name for base in bases], drawable(list(points[:, None]))),
        vehicles=_fleet(scene.request, plan, lost),
        **more,
    )


def bases_table(names: Sequence[Any], points: Sequence[np.ndarray]) -> OutputTable:
    return OutputTable({"name": str}, [[name] for name in names], POINTS, points)


def _fleet(request: Request, plan: Plan, lost: Collection[str]) -> list[Sequence[str]]:
    """The name, type, kind, base and status of each vehicle."""
    gone = {*lost, *(name for trip in plan.trips for name in trip.known_lost)}
    fleet = {
        v.name: (v.type.name, v.type.kind.value, v.base.name) for v in named_as_before(request.vehicles, plan, gone)
    }
    status = {trip.vehicle: trip.status for trip in plan.trips}
    status |= {name: host.status for name, host in out_with_carriers(plan.trips).items()}
    status |= dict.fromkeys(gone, Status.LOST)
    for trip in (trip for trip in plan.trips if status[trip.vehicle] is not Status.OK):
        fleet.setdefault(trip.vehicle, (trip.type_name, trip.kind.value, trip.base))
    return [(name, *rest, status.get(name, Status.OK).value) for name, rest in fleet.items()]
