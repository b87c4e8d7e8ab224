"""The settings and warnings that an operator needs before uploading a mission."""

from __future__ import annotations

from collections.abc import Mapping, Sequence

from ...core.intake.values.fields import listed
from ...core.model.plan import Plan
from ...core.model.settings import Kind
from ...core.support.text import tr
from ..traces import trip_title
from .mavlink import AutopilotMission

_CLIMB_MS, _DESCENT_MS, _LANDING_MS, _LANDING_M = 2.5, 1.5, 0.5, 10.0  # ArduPilot Copter's defaults


def cautions(missions: Sequence[AutopilotMission]) -> list[str]:
    """What sends a vehicle the wrong way if it is overlooked."""
    found = []
    if under_way := [trip_title(mission.trip) for mission in missions if mission.has_left]:
        message = tr(
            "These missions are for vehicles that are under way: {missions}. After an upload the autopilot resumes "
            "at its old item number, and would skip part of the new route. Hold the vehicle, upload, set the current "
            "item to 1, and then resume. Item 1 leads straight to where the plan put the vehicle at the re-plan: "
            "check that the way there is clear."
        )
        found.append(message.format(missions="; ".join(under_way)))
    if any(mission.fences for mission in missions):
        found.append(
            tr(
                "ArduPilot ignores fences until you set FENCE_ENABLE=1. Also set FENCE_TYPE=4, since the default adds "
                "a 300 m circle and a 100 m ceiling, and FENCE_ACTION=4 (brake or land), since the default flies "
                "straight home, through any zone on the way. On PX4, set GF_ACTION=2 (hold)."
            )
        )
    return found


def advice(missions: Sequence[AutopilotMission], has_zones: bool) -> list[str]:
    if not missions:
        return []
    found = [
        tr("An operator must review every mission before use. It holds no departure time and no release command."),
        tr(
            "Return-to-launch, also as a failsafe, goes straight home and ignores the planned route. Check the "
            "failsafe actions for a lost link and a low battery."
        ),
    ]
    flights = [mission.trip for mission in missions if mission.trip.kind is Kind.UAV]
    if not flights:
        return found
    found.append(
        tr(
            "A fence fits one trip only, and may lie across another. Before each flight, replace the fence on the "
            "drone, or clear it if the mission has none. A .plan file holds its fence. With a .waypoints file, "
            "upload the _fence.txt file of the same name as the fence."
        )
        if has_zones
        else tr("The export has no NO_FLY zones, so the missions have no fences. Clear any old fence on the drone.")
    )
    message = tr(
        "Speeds are over the ground. Copter forgets a mission's speed each time it enters AUTO, and flies at its "
        "default until the next stop. Set WPNAV_SPEED to the planned speed in cm/s: {speeds}."
    )
    found.append(message.format(speeds=listed(sorted({round(trip.speed_kmh / 0.036) for trip in flights}))))
    height_m = max(trip.alt_m for trip in flights)
    slow_m = min(height_m, _LANDING_M)
    message = tr(
        "The plan's times and ranges leave out climbing and landing. With Copter's default rates, those add about "
        "{seconds:.0f} s to a flight at {height:g} m."
    )
    seconds = height_m / _CLIMB_MS + (height_m - slow_m) / _DESCENT_MS + slow_m / _LANDING_MS
    return [*found, message.format(seconds=seconds, height=height_m)]


def notes_file(
    plan: Plan, missions: Mapping[str, AutopilotMission], warnings: Sequence[str], hints: Sequence[str]
) -> bytes:
    """`missions` are keyed by the stem of their files."""
    row = tr("{file}: leaves at {time}, {speed:g} km/h, {height:g} m above ground, {vertices} fence vertices.")
    rows = [
        row.format(
            file=stem,
            time=plan.time_at(mission.trip.depart_min).isoformat(" "),
            speed=mission.trip.speed_kmh,
            height=mission.trip.alt_m,
            vertices=sum(map(len, mission.fences)),
        )
        for stem, mission in missions.items()
    ]
    sections = {tr("Warnings"): warnings, tr("Before you upload a mission"): hints, tr("Missions"): rows}
    blocks = [
        "\n".join([title, *(f"- {' '.join(line.split())}" for line in lines)])
        for title, lines in sections.items()
        if lines
    ]
    return ("\n\n".join(blocks) + "\n").encode()
