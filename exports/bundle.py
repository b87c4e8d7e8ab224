"""Which files each format makes of a plan."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from functools import cached_property
from pathlib import Path

from ..core.intake.local_crs import LocalCrs
from ..core.intake.values.fields import listed
from ..core.model.plan import Plan, Trip
from ..core.model.request import Feature
from ..core.model.settings import Kind
from ..core.results.wording import colours_of
from ..core.support.progress import Progress
from ..core.support.text import tr
from .course import NoElevationError, course
from .elevation import Elevation
from .formats import Format
from .gpx import unserved_gpx, vehicle_gpx
from .kml import as_kmz, plan_kml, trip_kml
from .missions.mavlink import as_fence_list, as_plan, as_waypoints
from .missions.mission_set import MissionSet
from .missions.operator_notes import notes_file
from .stop_list import stops_csv, unserved_csv
from .traces import Trace, timed_trace, trace
from .trajectory import has_trajectory, knows_terrain, over_terrain
from .writing.files import file_stems, write_whole


class Bundle:
    def __init__(
        self,
        plan: Plan,
        local_crs: LocalCrs,
        zones: Sequence[Feature],
        elevation: Elevation | None,
        progress: Progress,
        has_gripper: bool = False,
        omissions: Sequence[str] = (),
    ) -> None:
        """`zones` are all that is closed to aircraft. `omissions` warn of those that the export was not given."""
        self._omissions = omissions
        self._plan = plan
        self._local_crs = local_crs
        self._zones = zones
        self._elevation = elevation
        self._progress = progress
        self._stems = file_stems(plan.by_vehicle())
        self._colours = colours_of(plan)
        self._has_gripper = has_gripper
        self._has_notes = False

    def write(self, chosen: Format, folder: Path) -> None:
        for name, data in self.files(chosen):
            self._progress.check()
            write_whole(folder / name, data)

    def files(self, chosen: Format) -> Iterator[tuple[str, bytes]]:
        plan = self._plan
        if chosen in (Format.KML, Format.KMZ):
            suffix = chosen.name.lower()
            packed = as_kmz if chosen is Format.KMZ else bytes
            yield f"plan.{suffix}", packed(plan_kml(plan, self._traces, self._colours, self._local_crs))
            for one in self._traces:
                kml = trip_kml(plan, one, self._colours[one.trip.vehicle])
                yield f"trips/{self._stem(one.trip)}.{suffix}", packed(kml)
        elif chosen is Format.GPX:
            for vehicle, stem in self._stems.items():
                yield f"gpx/{stem}.gpx", vehicle_gpx(plan, [one for one in self._traces if one.trip.vehicle == vehicle])
            if plan.unserved:
                self._warn_of_unplaced()
                yield "unserved.gpx", unserved_gpx(plan, self._local_crs)
        elif chosen is Format.CSV:
            yield "stops.csv", stops_csv(plan, self._local_crs)
            if plan.unserved:
                yield "unserved.csv", unserved_csv(plan, self._local_crs)
        elif chosen in (Format.PLAN, Format.WAYPOINTS):
            yield from self._mission_files(chosen)

    def _mission_files(self, chosen: Format) -> Iterator[tuple[str, bytes]]:
        named = {self._stem(mission.trip): mission for mission in self._missions.missions}
        for stem, mission in named.items():
            if chosen is Format.PLAN:
                yield f"missions/{stem}.plan", as_plan(mission)
            else:
                yield f"missions/{stem}.waypoints", as_waypoints(mission)
                if mission.fences:
                    yield f"missions/{stem}_fence.txt", as_fence_list(mission)
        if not self._has_notes:  # both formats share the file
            self._has_notes = True
            yield "missions/README.txt", notes_file(self._plan, named, self._missions.warnings, self._missions.advice)

    def _warn_of_unplaced(self) -> None:
        if unplaced := [row.incident for row in self._plan.unserved if not (row.position or row.lonlat)]:
            message = tr(
                "{count} unserved incidents have no position, so unserved.gpx has no waypoint for them and lists "
                "them only in its description: {incidents}."
            )
            self._progress.warn(message.format(count=len(unplaced), incidents=listed(unplaced)))

    def _stem(self, trip: Trip) -> str:
        return f"{self._stems[trip.vehicle]}_trip{trip.number}"

    def _trace(self, trip: Trip, elevation: Elevation | None) -> Trace:
        self._progress.check()
        plan = self._plan
        heights_m = elevation.heights_m if elevation and trip.kind is Kind.UAV else None
        if not has_trajectory(plan, trip):
            return trace(plan, trip, course(trip, heights_m), self._local_crs)
        if heights_m and not knows_terrain(plan):
            return timed_trace(plan, over_terrain(trip, heights_m), True, self._local_crs)
        return timed_trace(plan, trip, knows_terrain(plan), self._local_crs)

    @cached_property
    def _traces(self) -> list[Trace]:
        traces = []
        uncovered = 0
        for trip in self._plan.trips:
            try:
                traces.append(self._trace(trip, self._elevation))
            except NoElevationError:
                traces.append(self._trace(trip, None))
                uncovered += 1
        if uncovered:
            message = tr(
                "The elevation model does not cover {count} flights. KML draws them above the viewer's own terrain."
            )
            self._progress.warn(message.format(count=uncovered))
        return traces

    @cached_property
    def _missions(self) -> MissionSet:
        return MissionSet(
            self._plan,
            self._local_crs,
            self._zones,
            self._elevation,
            self._has_gripper,
            self._progress,
            self._omissions,
        )
