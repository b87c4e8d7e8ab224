"""The settings and warnings that an operator needs before uploading a mission."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence

from ...core.intake.values.fields import listed
from ...core.model.parameters import labelled
from ...core.model.plan import Plan, Trip
from ...core.model.request import Surroundings
from ...core.model.settings import Kind
from ...core.results.clock_words import clock
from ...core.support.direction import in_order
from ...core.support.text import tr
from ..traces import trip_title
from ..trajectory import has_trajectory
from .carrier_notes import carrier_cautions, launch_notes
from .commands import GRIPPER, LAND
from .mavlink import AutopilotMission

_CLIMB_MS, _DESCENT_MS, _LANDING_MS, _LANDING_M = 2.5, 1.5, 0.5, 10.0  # ArduPilot Copter's defaults


def missing_fences(plan: Plan, given: Surroundings) -> Iterator[str]:
    """A sentence for each kind of hazard that the plan's flights avoid, and that the export was not given."""
    had = plan.record.layers
    if "NO_FLY" in had and not (given.no_fly or given.timed_zones):
        message = labelled(
            tr(
                'The plan was made with the no-fly layer "{layer}", but the export has no zones, so the '
                "missions have no fences round them. Give that layer as {NO_FLY}."
            )
        )
        yield message.format(layer=listed(had["NO_FLY"]))
    if "DAMAGE_BLOCKS_AIR" in had and not given.damage:
        message = labelled(
            tr(
                'In this plan aircraft avoid the damage in "{layer}", but the export has no damage, so the missions '
                "have no fences round it. Give that layer as {DAMAGE}."
            )
        )
        yield message.format(layer=listed(had["DAMAGE_BLOCKS_AIR"]))


def cautions(missions: Sequence[AutopilotMission]) -> list[str]:
    """What sends a vehicle the wrong way if it is overlooked."""
    found = []
    if under_way := [trip_title(mission.trip) for mission in missions if mission.has_left]:
        message = tr(
            "These missions are for vehicles that are under way: {missions}. After an upload the autopilot resumes "
            "at its old item number, and would skip part of the new route. Pause the mission, upload, set the current "
            "item to 1, and then resume. Item 1 leads straight to where the plan put the vehicle at the re-plan: "
            "check that no hazard lies on the way there."
        )
        found.append(message.format(missions="; ".join(under_way)))
    if any(mission.fences for mission in missions):
        found.append(
            tr(
                "ArduPilot ignores fences until you set FENCE_ENABLE=1. Also set FENCE_TYPE=4, since the default adds "
                "a 300 m circle and a 100 m ceiling, and FENCE_ACTION=4 (brake or land), since the default flies "
                "straight home, through any zone on the way. On PX4, set GF_ACTION=2 (stop and hover)."
            )
        )
    if any(_count(mission, LAND) > 1 for mission in missions):
        found.append(
            tr(
                "Some missions land at their stops and take off again. On ArduPilot, add 4 (continue after land) to "
                "MIS_OPTIONS and set DISARM_DELAY=0, or the mission ends at the first stop. The rotors keep turning "
                "on the ground. Nothing has checked that a stop is flat and free of obstacles, and Copter needs a "
                "rangefinder or terrain data to slow down for ground that is higher than its base."
            )
        )
    return found + _release_cautions(missions) + carrier_cautions(missions)


def _count(mission: AutopilotMission, command: int) -> int:
    return sum(item.command == command for item in mission.items)


def _release_cautions(missions: Sequence[AutopilotMission]) -> list[str]:
    found = []
    if several := [trip_title(mission.trip) for mission in missions if _count(mission, GRIPPER) > 1]:
        message = tr(
            "These missions open the gripper at more than one stop: {missions}. With a single hook, the whole load "
            "falls at the first. They need a device that lets go of one parcel at each command."
        )
        found.append(message.format(missions="; ".join(several)))
    if high := [one.trip.alt_m for one in missions if _count(one, GRIPPER) and not one.trip.airframe]:
        message = labelled(
            tr(
                "The plan has no flight model, so drones do not descend at stops, and cargo falls from the gripper "
                "from up to {height:g} m. Plan with {UAV_ENDURANCE} to open the gripper lower down."
            )
        )
        found.append(message.format(height=max(high)))
    return found


def advice(missions: Sequence[AutopilotMission], has_zones: bool) -> list[str]:
    if not missions:
        return []
    found = [
        tr(
            "An operator must review every mission before use. It does not wait for its time of departure: start it "
            "at the time that missions/README.txt gives, since separation depends on that."
        ),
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
            "drone, or delete it if the mission has none. A .plan file contains its fence. With a .waypoints file, "
            "upload the _fence.txt file of the same name as the fence."
        )
        if has_zones
        else labelled(
            tr("The export has no {NO_FLY}, so the missions have no fences. Delete any old fence on the drone.")
        )
    )
    if not any(_count(mission, GRIPPER) for mission in missions):
        found.append(
            labelled(tr("The missions never open the gripper. To open it at each stop, export with {GRIPPER}."))
        )
    found += dict.fromkeys(map(_speed_advice, flights))
    if not any(trip.airframe for trip in flights):
        found.append(_climb_advice(flights))
    return found


def _speed_advice(trip: Trip) -> str:
    """Copter 4.7 renamed these settings and changed their unit."""
    speeds_ms = {("WP_SPD", "WPNAV_SPEED"): trip.speed_kmh / 3.6}
    if frame := trip.airframe:
        speeds_ms["WP_SPD_UP", "WPNAV_SPEED_UP"] = frame.climb_ms
        speeds_ms["WP_SPD_DN", "WPNAV_SPEED_DN"] = frame.descent_ms
        about = tr(
            "{type}: each leg has its own speed over the ground, for the wind of the plan. Plan again if the wind has "
            "changed."
        )
    else:
        about = tr("{type}: speeds are over the ground.")
    settings = tr(
        "Copter forgets a mission's speeds each time it enters AUTO, so set them on the drone too. Copter 4.7 and "
        "later, in m/s: {new}. Copter 4.6 and earlier, in cm/s: {old}."
    )
    new = ", ".join(f"{name}={round(speed_ms, 2):g}" for (name, _), speed_ms in speeds_ms.items())
    old = ", ".join(f"{name}={100 * speed_ms:.0f}" for (_, name), speed_ms in speeds_ms.items())
    return f"{about.format(type=trip.type_name)} {settings.format(new=new, old=old)}"


def _climb_advice(flights: Sequence[Trip]) -> str:
    height_m = max(trip.alt_m for trip in flights)
    slow_m = min(height_m, _LANDING_M)
    message = tr(
        "The plan's times and ranges leave out climbing and landing. With Copter's default rates, those add about "
        "{seconds:.0f} s to a flight at {height:g} m."
    )
    seconds = height_m / _CLIMB_MS + (height_m - slow_m) / _DESCENT_MS + slow_m / _LANDING_MS
    return message.format(seconds=seconds, height=height_m)


def _mission_row(plan: Plan, stem: str, mission: AutopilotMission) -> str:
    trip = mission.trip
    if not has_trajectory(plan, trip):
        row = tr("{file}: leaves at {time}, {speed:g} km/h, {height:g} m above ground, {vertices} fence vertices.")
    elif trip.battery_pc is None:
        row = tr("{file}: leaves at {time}, back at {back}.")
    else:
        row = tr("{file}: leaves at {time}, back at {back} with {battery:.0f} % battery, {vertices} fence vertices.")
    return row.format(
        file=stem,
        time=plan.time_at(trip.depart_min).isoformat(" "),
        back=clock(plan, trip.return_min),
        speed=trip.speed_kmh,
        height=trip.alt_m,
        battery=trip.battery_pc,
        vertices=sum(map(len, mission.fences)),
    )


def notes_file(
    plan: Plan, missions: Mapping[str, AutopilotMission], warnings: Sequence[str], hints: Sequence[str]
) -> bytes:
    """`missions` are keyed by the stem of their files."""
    rows = [
        row
        for stem, one in missions.items()
        for row in (
            _mission_row(plan, stem, one),
            *(f"{stem}: {note}" for note in (*launch_notes(plan, one), *one.clock_notes)),
        )
    ]
    sections = {tr("Warnings"): warnings, tr("Before you upload a mission"): hints, tr("Missions"): rows}
    blocks = [
        "\n".join([title, *(f"- {' '.join(line.split())}" for line in lines)])
        for title, lines in sections.items()
        if lines
    ]
    return in_order("\n\n".join(blocks) + "\n").encode()
