"""Which files each format makes of a plan."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from functools import cached_property
from pathlib import Path

import numpy as np

from ..core.intake.frame import Frame
from ..core.model.mission import Feature
from ..core.model.plan import Plan, Status, Trip
from ..core.model.settings import Kind
from ..core.progress import Progress
from ..core.text import tr
from ..core.wording import vehicle_colours
from .course import Course, NoElevationError, course
from .elevation import Elevation
from .fences import Fences
from .files import file_stems, write_whole
from .formats import Format
from .gpx import vehicle_gpx
from .kml import as_kmz, plan_kml, trip_kml
from .missions import MOST_ITEMS, AutopilotMission, as_fence_list, as_plan, as_waypoints, autopilot_mission
from .stop_list import stops_csv
from .traces import Trace, trace


class Bundle:
    def __init__(
        self, plan: Plan, frame: Frame, zones: Sequence[Feature], elevation: Elevation | None, progress: Progress
    ) -> None:
        self._plan, self._frame, self._zones, self._elevation, self._progress = plan, frame, zones, elevation, progress
        self._stems, self._colours = file_stems(plan.by_vehicle()), vehicle_colours(plan.by_vehicle())

    def write(self, chosen: Format, folder: Path) -> None:
        for name, data in self.files(chosen):
            self._progress.check()
            write_whole(folder / name, data)

    def files(self, chosen: Format) -> Iterator[tuple[str, bytes]]:
        plan = self._plan
        if chosen in (Format.KML, Format.KMZ):
            suffix, packed = chosen.name.lower(), as_kmz if chosen is Format.KMZ else bytes
            yield f"plan.{suffix}", packed(plan_kml(plan, self._traces, self._colours))
            for one in self._traces:
                kml = trip_kml(plan, one, self._colours[one.trip.vehicle])
                yield f"trips/{self._stem(one.trip)}.{suffix}", packed(kml)
        elif chosen is Format.GPX:
            for vehicle, stem in self._stems.items():
                yield f"gpx/{stem}.gpx", vehicle_gpx(plan, [one for one in self._traces if one.trip.vehicle == vehicle])
        elif chosen is Format.CSV:
            yield "stops.csv", stops_csv(plan, self._frame)
        elif chosen is Format.PLAN:
            yield from ((f"missions/{self._stem(one.trip)}.plan", as_plan(one)) for one in self._missions)
        elif chosen is Format.WAYPOINTS:
            for mission in self._missions:
                yield f"missions/{self._stem(mission.trip)}.waypoints", as_waypoints(mission)
                if mission.fences:
                    yield f"missions/{self._stem(mission.trip)}_fence.txt", as_fence_list(mission)

    def _stem(self, trip: Trip) -> str:
        return f"{self._stems[trip.vehicle]}_trip{trip.number}"

    def _course(self, trip: Trip, from_m: float = 0.0) -> Course:
        self._progress.check()
        return course(trip, self._elevation.heights_m if self._elevation and trip.kind is Kind.UAV else None, from_m)

    @cached_property
    def _traces(self) -> list[Trace]:
        traces, uncovered = [], 0
        for trip in self._plan.trips:
            try:
                found = self._course(trip)
            except NoElevationError:
                found, uncovered = course(trip), uncovered + 1
            traces.append(trace(self._plan, trip, found, self._frame))
        if uncovered:
            message = tr("The DEM does not cover {count} flights. KML draws them above the viewer's own terrain.")
            self._progress.warn(message.format(count=uncovered))
        return traces

    @cached_property
    def _missions(self) -> list[AutopilotMission]:
        now_min, fences = self._plan.planned_min, Fences(self._zones)
        trips = [
            trip for trip in self._plan.trips if trip.status is Status.OK and (trip.return_min > now_min or not now_min)
        ]
        if len(trips) < len(self._plan.trips):
            message = tr("{count} trips were over, lost or stranded by minute {minute:g}, and get no mission.")
            self._progress.info(message.format(count=len(self._plan.trips) - len(trips), minute=now_min))
        if self._elevation is None and any(trip.kind is Kind.UAV for trip in trips):
            self._progress.warn(
                tr(
                    "There is no DEM, so the ground is taken as flat: mission heights are above the take-off point. "
                    "Where the ground rises, a flight may hit it."
                )
            )
        return [mission for trip in trips if (mission := self._mission(trip, now_min, fences))]

    def _mission(self, trip: Trip, now_min: float, fences: Fences) -> AutopilotMission | None:
        """For a trip that was under way at the last re-plan, only what was still to come."""
        named, home_m = {"vehicle": trip.vehicle, "trip": trip.number}, 0.0
        try:
            found = self._course(trip, trip.along_at(now_min) if trip.depart_min < now_min else 0.0)
            if self._elevation and found.ground_m is not None:
                home_m = float(self._elevation.heights_m(trip.path[:1])[0])
                if np.isnan(home_m):
                    raise NoElevationError(trip.path[0])
        except NoElevationError as error:
            ((lon, lat),) = self._frame.from_local(error.args[0])
            message = tr(
                "No mission is written for {vehicle}, trip {trip}: the DEM has no data at latitude {lat:.5f}, "
                "longitude {lon:.5f}. Give a DEM that covers the whole flight."
            )
            self._progress.warn(message.format(lat=lat, lon=lon, **named))
            return None
        path, flies = trip.points_along(found.along_m), trip.kind is Kind.UAV
        if flies and (zone := fences.entered_by(path)):
            message = tr(
                "No mission is written for {vehicle}, trip {trip}: "
                'it enters feature {feature} of "{layer}". Re-plan first.'
            )
            self._progress.warn(message.format(feature=zone.feature_id, layer=zone.layer, **named))
            return None
        mission = autopilot_mission(trip, found, home_m, fences.around(path) if flies else [], self._frame)
        if len(mission.items) > MOST_ITEMS:
            message = tr(
                "The mission of {vehicle}, trip {trip} has {count} items, and many autopilots hold only {most}."
            )
            self._progress.warn(message.format(count=len(mission.items), most=MOST_ITEMS, **named))
        return mission
