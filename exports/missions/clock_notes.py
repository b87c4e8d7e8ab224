"""The times that an operator must keep, since an autopilot knows no clock."""

from __future__ import annotations

from collections.abc import Sequence

from ...core.model.plan import XY, Plan
from ...core.results.clock_words import clock
from ...core.results.near_zones import NearZone, zone_sentences
from ...core.results.time_limits import end_sentences, why_not_sooner
from ...core.support.text import tr
from ..traces import trip_title
from .commands import GRIPPER
from .mavlink import AutopilotMission


def clock_cautions(missions: Sequence[AutopilotMission]) -> list[str]:
    bound = [trip_title(mission.trip) for mission in missions if mission.keeps_time]
    message = tr(
        "An autopilot knows no clock, and these missions keep the rules only at their planned times: {missions}. Start "
        "each at the time that missions/README.txt gives. If that time is missed, re-plan."
    )
    return [message.format(missions="; ".join(bound))] if bound else []


def with_clock_notes(
    mission: AutopilotMission, plan: Plan, zones: Sequence[NearZone], origin_lonlat: XY
) -> AutopilotMission:
    """A mission's waits are as long as planned, so one that starts early or late stays so to its end."""
    trip = mission.trip
    start_min = max(trip.depart_min, plan.planned_min)
    notes = []
    if why := why_not_sooner(plan, trip, (start_min, trip.return_min), zones, origin_lonlat):
        if mission.has_left:
            order = tr("Its waits count from the re-plan, at {time}.")
        else:
            order = tr("Do not start it before {time}.")
        notes.append(f"{order.format(time=clock(plan, start_min))} {why}")
        if any(item.command == GRIPPER for item in mission.items):
            notes.append(tr("The gripper opens at the end of each stop, after any wait there."))
    notes += end_sentences(plan, trip, origin_lonlat)
    for near in zones:
        unfenced = [tr("The mission has no fence round it.")] * near.is_passed_through
        notes.append(" ".join([zone_sentences(plan, near), *unfenced]))
    keeps_time = bool(why) or any(near.needs_care for near in zones)
    return mission._replace(clock_notes=list(dict.fromkeys(notes)), keeps_time=keeps_time)
