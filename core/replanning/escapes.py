"""The past of a re-plan, with every vehicle first led out of the hazards that have appeared round it."""

from __future__ import annotations

from collections.abc import Collection, Mapping
from dataclasses import replace
from functools import partial

from ..model.happened import is_under_way
from ..model.plan import Plan, Status
from ..model.request import Request
from ..model.rides import sorties_of
from ..model.settings import Kind
from ..paths.clearance import AllowedArea
from ..support.progress import Progress
from .past import Past, cut_at, gone_on, resume_of
from .stranding import drones_still_out, named, no_way_out
from .way_out import drive_out, flight_out, hazards_at


def past_out_of_hazards(
    previous: Plan,
    request: Request,
    now_min: float,
    lost: Collection[str],
    stopped: Mapping[str, str],
    progress: Progress,
) -> Past:
    """`stopped` gives the cause for each vehicle that must not go on."""
    ground = request.surroundings.ground
    fleet = {one.name: one for one in request.vehicles}
    causes = dict(stopped)
    moving = [
        trip
        for trip in previous.trips
        if trip.status is Status.OK and is_under_way(trip, now_min)
        if trip.vehicle not in lost and trip.vehicle not in stopped
    ]
    kinds = {trip.kind for trip in moving}
    limits = {
        kind: progress.wait_for(partial(AllowedArea, request.surroundings, request.settings, kind)) for kind in kinds
    }
    caught = {trip: hazards for trip in moving if (hazards := hazards_at(trip, now_min, limits[trip.kind]))}
    ways = {}
    for trip in (trip for trip in caught if trip.kind is Kind.UGV):
        if any(sortie in moving for sortie in sorties_of(trip, previous.trips)):
            causes[trip.vehicle] = drones_still_out(caught[trip])
        else:
            ways[trip] = drive_out(trip, now_min, caught[trip], limits[trip.kind])
    # A ground vehicle that cannot leave may as well finish its stop.
    leaving = [trip.vehicle for trip in caught if trip.kind is Kind.UAV or ways.get(trip) is not None]
    past = cut_at(previous, request.vehicles, now_min, lost, ground, {*leaving, *stopped})
    begun = dict(past.begun)
    resumes = dict(past.resumes)
    for trip, hazards in caught.items():
        name = trip.vehicle
        if trip.kind is Kind.UAV:
            ways[trip] = flight_out(begun[name], fleet[name], request, hazards, limits[trip.kind], progress)
        if (way := ways.get(trip)) is None:
            causes.setdefault(name, no_way_out(hazards))
            continue
        begun[name] = replace(gone_on(begun[name], way), way_out_of=named(hazards))
        resumes[name] = replace(resume_of(begun[name], fleet[name].type, ground), aboard=resumes[name].aboard)
    resumes = {name: replace(resume, stopped_for=causes.get(name, "")) for name, resume in resumes.items()}
    return replace(past, begun=begun, resumes=resumes)
