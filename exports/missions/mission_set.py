"""Which trips of a plan get a mission, and what the operator must be told about them."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ...core.intake.local_crs import LocalCrs
from ...core.intake.values.fields import listed
from ...core.model import tracks
from ...core.model.happened import has_begun, has_ended
from ...core.model.parameters import labelled
from ...core.model.plan import Plan, Status, Trip
from ...core.model.request import Feature
from ...core.model.settings import Kind
from ...core.results.itinerary import stay_of, stays_of
from ...core.results.near_zones import hazard_name, near_zones
from ...core.support.progress import Progress
from ...core.support.text import tr
from ..course import NoElevationError, course
from ..elevation import Elevation
from ..trajectory import has_trajectory, knows_terrain, lowest_cruise_m, over_terrain
from .clock_notes import clock_cautions, with_clock_notes
from .commands import latlon, mission_items
from .fences import MOST_VERTICES, Fences, Fencing, is_way_out
from .mavlink import MOST_ITEMS, AutopilotMission
from .operator_notes import advice, cautions
from .waypoints import Waypoint, steady_waypoints, timed_waypoints

_CORNER_CUT_M = 10.0
_DEMS_DIFFER_M = 10.0


class MissionSet:
    """`warnings` and `advice` go to the log, and are kept for the operator, who may never see that."""

    def __init__(
        self,
        plan: Plan,
        local_crs: LocalCrs,
        zones: Sequence[Feature],
        elevation: Elevation | None,
        has_gripper: bool,
        progress: Progress,
        omissions: Sequence[str] = (),
    ) -> None:
        self._local_crs = local_crs
        self._elevation = elevation
        self._progress = progress
        self._plan = plan
        self._has_gripper = has_gripper
        self._fences = Fences(zones, progress)
        self._now_min = plan.planned_min
        self._timed_zones = [zone for zone in zones if zone.in_force]
        self.warnings = list(elevation.warnings) if elevation else []
        now_min = self._now_min
        trips = [
            trip for trip in plan.trips if trip.status is Status.OK and (not has_ended(trip, now_min) or not now_min)
        ]
        flat = [trip for trip in trips if trip.kind is Kind.UAV and not (trip.airframe and knows_terrain(plan))]
        if elevation and any(trip.airframe for trip in flat):
            self._warn(
                tr(
                    "The plan was made over flat ground. The missions follow this elevation model, but the "
                    "plan's times, batteries and separation leave out its hills, so a battery may run out. Plan "
                    "again with the elevation model before flying."
                )
            )
        if elevation is None and flat:
            self._warn(
                labelled(
                    tr(
                        "There is no {DEM}, so the ground is taken as flat: mission heights are above the take-off "
                        "point. Where the ground rises, a flight may hit it."
                    )
                )
            )
        for omission in omissions if any(trip.kind is Kind.UAV for trip in trips) else ():
            self._warn(omission)
        self.missions = [mission for trip in trips if (mission := self._mission(trip))]
        for caution in (*clock_cautions(self.missions), *cautions(self.missions)):
            self._warn(caution)
        self.advice = advice(self.missions, bool(zones))
        if len(trips) < len(plan.trips):
            message = tr("{count} trips were over, lost or stranded by minute {minute:g}, and get no mission.")
            self.advice.append(message.format(count=len(plan.trips) - len(trips), minute=now_min))
        for line in self.advice:
            progress.info(line)

    def _warn(self, message: str, in_full: str | None = None) -> None:
        self._progress.warn(message)
        self.warnings.append(in_full or message)

    def _mission(self, trip: Trip) -> AutopilotMission | None:
        """For a trip that was under way at the last re-plan, only what was still to come."""
        self._progress.check()
        named = {"vehicle": trip.vehicle, "trip": trip.number}
        flies = trip.kind is Kind.UAV
        try:
            waypoints, home_m, has_left = self._waypoints(trip)
        except NoElevationError as error:
            ((lon, lat),) = self._local_crs.from_local(error.args[0])
            message = tr(
                "No mission is written for {vehicle}, trip {trip}: the elevation model has no data at latitude "
                "{lat:.5f}, longitude {lon:.5f}. Give an elevation model that covers the whole flight."
            )
            self._warn(message.format(lat=lat, lon=lon, **named))
            return None
        path = tracks.joined([np.array([one.position[:2] for one in waypoints])])
        timed = near_zones(trip, self._timed_zones, self._plan.record.margins.get("AIR_CLEARANCE", 0.0), self._now_min)
        passed = [near.zone for near in timed if near.is_passed_through]
        if flies and (entered := self._fences.entered_by(path, passed)):
            if not (has_left and is_way_out(path, entered)):
                message = tr("No mission is written for {vehicle}, trip {trip}: it enters {hazard}. Re-plan first.")
                self._warn(
                    message.format(
                        hazard=hazard_name(self._plan, entered[0], (trip.depart_min, trip.return_min)), **named
                    )
                )
                return None
            message = tr(
                "{vehicle}, trip {trip} is inside {hazard}, and its mission leads out. The mission has no fence "
                "there, since that would stop the drone inside. Have the pilot watch that it stays out."
            )
            self._warn(message.format(hazard=listed([zone.label for zone in entered]), **named))
        fencing = self._fences.around(path, passed) if flies else Fencing()
        self._warn_of_fences(fencing, named)
        items = list(mission_items(trip, waypoints, self._local_crs, self._has_gripper))
        lat, lon = latlon(self._local_crs, trip.path[0])[0].tolist()
        fences = [latlon(self._local_crs, outline) for outline in fencing.outlines]
        stays = tuple(one.stay for one in waypoints if one.stay)
        start = stay_of(trip, self._plan.trips)
        mission = AutopilotMission(trip, (lat, lon, round(home_m, 1)), items, fences, has_left, stays, start)
        if len(mission.items) > MOST_ITEMS:
            message = tr(
                "The mission of {vehicle}, trip {trip} has {count} items, and many autopilots store only {most}."
            )
            self._warn(message.format(count=len(mission.items), most=MOST_ITEMS, **named))
        return with_clock_notes(mission, self._plan, timed, self._local_crs.centre)

    def _waypoints(self, trip: Trip) -> tuple[list[Waypoint], float, bool]:
        """With the height of home, and whether the vehicle has left it."""
        heights_m = self._elevation.heights_m if self._elevation and trip.kind is Kind.UAV else None
        now_min = self._now_min
        has_left = has_begun(trip, self._now_min)
        if has_trajectory(self._plan, trip):
            if heights_m and knows_terrain(self._plan):
                self._warn_if_low(trip, lowest_cruise_m(trip, heights_m))
            elif heights_m:
                trip = over_terrain(trip, heights_m)
            return (
                timed_waypoints(trip, now_min, stays_of(trip, self._plan.trips)),
                float(trip.track[0, tracks.Z]),
                has_left,
            )
        found = course(trip, heights_m, now_min)
        home_m = float(heights_m(trip.path[:1])[0]) if heights_m else 0.0
        if np.isnan(home_m):
            raise NoElevationError(trip.path[0])
        return steady_waypoints(trip, found, home_m), home_m, bool(found.along_m[0] > 0)

    def _warn_if_low(self, trip: Trip, lowest_m: float) -> None:
        if lowest_m < self._plan.record.margins.get("MIN_ALTITUDE", trip.alt_m) - _DEMS_DIFFER_M:
            message = tr(
                "{vehicle}, trip {trip} keeps the heights that were planned over another elevation model. Over "
                "this one, it flies as low as {height:.0f} m above ground. Plan again with this elevation "
                "model before flying."
            )
            self._warn(message.format(vehicle=trip.vehicle, trip=trip.number, height=lowest_m))

    def _warn_of_fences(self, fencing: Fencing, named: dict[str, object]) -> None:
        for layer in dict.fromkeys(zone.layer for zone in fencing.unfenced):
            ids = list(dict.fromkeys(zone.feature_id for zone in fencing.unfenced if zone.layer == layer))
            message = tr(
                'The fences of {vehicle}, trip {trip} leave out all or part of {count} features of "{layer}", because '
                "an autopilot stores only about {most} vertices. The route avoids them, but nothing stops a drone "
                "that strays. Have the pilot watch that flight. The nearest first: {features}."
            )
            values = {"count": len(ids), "layer": layer, "most": MOST_VERTICES, **named}
            self._warn(
                message.format(features=listed(ids), **values), message.format(features=listed(ids, len(ids)), **values)
            )
        if fencing.gap_m < _CORNER_CUT_M:
            message = labelled(
                tr(
                    "{vehicle}, trip {trip} passes {gap:.1f} m from a fence, and an autopilot may cut a corner by "
                    "{cut:g} m or more. Re-plan with these {NO_FLY} and {AIR_CLEARANCE} of 30 m or more."
                )
            )
            self._warn(message.format(gap=fencing.gap_m, cut=_CORNER_CUT_M, **named))
