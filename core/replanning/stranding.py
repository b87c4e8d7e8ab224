"""Why a vehicle that is under way cannot go on. Each cause is a sentence for its crew and for the analyst alike."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

from ..intake.values.fields import listed
from ..model.plan import Status, Trip
from ..model.request import Vehicle
from ..paths.clearance import Intrusion
from ..support.text import tr
from ..survey.survey import Survey


def named(hazards: Sequence[Intrusion]) -> str:
    return listed(list(dict.fromkeys(found.obstacle.label for found in hazards)), 3)


def no_way_out(hazards: Sequence[Intrusion]) -> str:
    return tr("There is no safe way out of {hazard}.").format(hazard=named(hazards))


def drones_still_out(hazards: Sequence[Intrusion]) -> str:
    return tr("The launch site is too near {hazard}, and drones are still in the air.").format(hazard=named(hazards))


def stranded(begun: Trip, vehicle: Vehicle, survey: Survey) -> Trip:
    """For a vehicle that the survey has left out."""
    return replace(begun, status=Status.STRANDED, cause=_cause(begun, vehicle, survey))


def _cause(begun: Trip, vehicle: Vehicle, survey: Survey) -> str:
    resume = survey.resume(vehicle)
    access = survey.access[vehicle.type.kind]
    if resume.stopped_for:
        return resume.stopped_for
    if vehicle.name not in access.under_way:
        return tr("This place is off the open roads, or outside the area.")
    if vehicle.name not in survey.homes or vehicle in survey.vehicles:  # it gets only near to its launch site
        blocking = access.limits.intrusions(begun.path)
        message = tr("The way back is blocked by {hazard}, and there is no other.")
        return message.format(hazard=named(blocking)) if blocking else tr("Every way back is blocked.")
    if (home_m := survey.metres_to_get_home(vehicle)) > resume.range_m:
        message = tr("The way back is {length:.1f} km, and the range left is {left:.1f} km.")
        return message.format(length=home_m / 1000, left=max(resume.range_m, 0) / 1000)
    message = tr("The way back takes {needed:.0%} of the battery, and {left:.0%} is left with the reserve.")
    return message.format(needed=survey.battery_to_get_home(vehicle), left=resume.battery)
