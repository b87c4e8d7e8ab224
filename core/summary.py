"""A plan in words, for the log and the briefing."""

from __future__ import annotations

import numpy as np

from .intake.fields import listed
from .intake.frame import Frame
from .model.plan import Plan, Reason, Status, Trip
from .model.settings import Objective
from .progress import Progress
from .text import tr
from .wording import objective_unit, reason_label

_DETAILS_A_REASON = 3


def bound_sentence(plan: Plan) -> str:
    message = tr(
        "No plan for these incidents can do better than {bound:.2f} {unit}, "
        "so this one is at most {gap:.1%} from optimal."
    )
    return message.format(bound=plan.lower_bound, unit=objective_unit(Objective(plan.objective)), gap=plan.gap)


def out_of_service_sentence(trip: Trip, frame: Frame) -> str:
    ((lon, lat),) = frame.from_local(np.array(trip.path[-1]))
    if trip.status is Status.LOST:
        message = tr("{vehicle} is lost. Its last position was latitude {lat:.6f}, longitude {lon:.6f}.")
    else:
        message = tr(
            "{vehicle} is stranded at latitude {lat:.6f}, longitude {lon:.6f}: it has no safe way home within its "
            "range. Land or recover it there."
        )
    return message.format(vehicle=trip.vehicle, lat=lat, lon=lon)


def lost_at_base_sentences(plan: Plan) -> list[str]:
    lost = {name for trip in plan.trips for name in trip.known_lost}
    lost -= {trip.vehicle for trip in plan.trips if trip.status is not Status.OK}
    return [tr("{vehicle} is lost. It was at its base.").format(vehicle=name) for name in sorted(lost)]


def log_summary(plan: Plan, frame: Frame, progress: Progress) -> None:
    served = len(plan.stops)
    message = tr(
        "Served {served} of {total} incidents. Makespan {makespan:.1f} min, {distance:.1f} km, {energy:.0f} Wh."
    )
    progress.info(
        message.format(
            served=served,
            total=served + len(plan.unserved),
            makespan=plan.makespan_min,
            distance=plan.distance_km,
            energy=plan.energy_wh,
        )
    )
    if served:
        progress.info(bound_sentence(plan))
    for name, day in plan.by_vehicle().items():
        message = tr(
            "{vehicle} (base {base}): trips {trips}, stops {stops}, {load:g} kg, "
            "{distance:.1f} km, ends at minute {end:.1f}"
        )
        progress.info(
            message.format(
                vehicle=name,
                base=day[0].base,
                trips=len(day),
                stops=sum(len(trip.stops) for trip in day),
                load=sum(trip.load_kg for trip in day),
                distance=sum(trip.length_km for trip in day),
                end=day[-1].return_min,
            )
        )
        if day[-1].status is not Status.OK:
            progress.warn(out_of_service_sentence(day[-1], frame))
    for sentence in lost_at_base_sentences(plan):
        progress.warn(sentence)
    late = [stop.incident for stop in plan.stops if stop.late_min > 0.005]
    if late:
        progress.warn(tr("Reached after their deadline: {incidents}.").format(incidents=listed(late)))
    for reason in Reason:
        rows = [row for row in plan.unserved if row.reason is reason]
        if rows:
            message = tr("Unserved, {reason} ({code}), {count} in all: {incidents}.")
            names = listed([row.incident for row in rows])
            progress.warn(
                message.format(reason=reason_label(reason).lower(), code=reason.value, count=len(rows), incidents=names)
            )
            for row in rows[:_DETAILS_A_REASON]:
                progress.info(f"  {row.incident}: {row.detail}")
