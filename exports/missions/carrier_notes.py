"""What an operator must know of the missions of carriers and their sorties."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from ...core.model.plan import Plan
from ...core.results.clock_words import clock
from ...core.results.itinerary import lands_on_carrier
from ...core.support.text import tr
from ..traces import trip_title
from .commands import LOITER_UNLIMITED
from .mavlink import AutopilotMission


def carrier_cautions(missions: Sequence[AutopilotMission]) -> list[str]:
    found = []
    if any(mission.stays for mission in missions):
        found.append(
            tr(
                "A carrier's mission stops at each launch site and waits without a time limit (LOITER_UNLIM), so "
                "that it never drives off while a drone is away. When every drone is back on board, set the current "
                "item to the next one. missions/README.txt gives the item numbers and the planned times."
            )
        )
    if any(mission.start for mission in missions):
        found.append(
            tr(
                "A sortie's home, take-off and landing are at its launch site, and its heights count from there. Arm "
                "the drone only when the carrier has parked there, since arming sets home. Nothing has checked that "
                "the site is flat with nothing overhead, and the mission lands by position alone."
            )
        )
    if left := [one.trip for one in missions if one.start and not lands_on_carrier(one.trip, one.start.host)]:
        message = tr(
            "The vehicle that carried these drones is out of service, so they land at their base: {missions}. Do not "
            "use return-to-launch (RTL): it would still take them to the launch site."
        )
        found.append(message.format(missions="; ".join(map(trip_title, left))))
    return found


def launch_notes(plan: Plan, mission: AutopilotMission) -> Iterator[str]:
    if mission.start:
        lat, lon, _ = mission.home
        message = tr("It takes off from {carrier} at launch site {site} ({lat:.5f}, {lon:.5f}).")
        yield message.format(carrier=mission.trip.carrier, site=mission.start.name, lat=lat, lon=lon)
    waits = (number for number, item in enumerate(mission.items, 1) if item.command == LOITER_UNLIMITED)
    for number, stay in zip(waits, mission.stays):
        message = tr("Item {item} waits at launch site {site} for {drones}: go on with item {next}, at about {time}.")
        drones = ", ".join(stay.drones)
        time = clock(plan, stay.leave_min)
        yield message.format(item=number, site=stay.name, drones=drones, next=number + 1, time=time)
