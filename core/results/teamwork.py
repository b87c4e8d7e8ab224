"""In words: which loads go in parts, who carries whom, who is idle, and where advice could help."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence

from ..intake.values.fields import listed
from ..model.parameters import labelled
from ..model.plan import Plan, Reason, Trip
from ..model.request import Request, Vehicle
from ..model.rides import launch_sites, out_with_carriers, sorties_of
from ..model.settings import Kind, Method
from ..replanning.identity import named_as_before
from ..support.text import tr
from .time_rules import why_idle

_MOST_NAMED = 30
_BUSY_PAD_SHARE, _FEWEST_IN_A_QUEUE = 0.6, 5


def parts_sentences(plan: Plan) -> list[str]:
    counts = Counter(stop.incident for stop in plan.stops)
    left = {row.incident for row in plan.unserved}
    if split := [f"{name} ({count})" for name, count in counts.items() if count > 1 and name not in left]:
        message = tr("These incidents get their load in parts, with the number of parts: {incidents}.")
        return [message.format(incidents=listed(split, _MOST_NAMED))]
    return []


def shortfall_sentences(plan: Plan) -> list[str]:
    """A re-plan may find no way to bring the rest of a load."""
    delivered_kg = dict.fromkeys((row.incident for row in plan.unserved), 0.0)
    for stop in (stop for stop in plan.stops if stop.incident in delivered_kg):
        delivered_kg[stop.incident] += stop.demand_kg
    if short := [f"{name} ({kg:g} kg)" for name, kg in delivered_kg.items() if kg]:
        message = tr("These incidents have had only a part of their load, and count as unserved: {incidents}.")
        return [message.format(incidents=listed(short, _MOST_NAMED))]
    return []


def carrier_sentences(plan: Plan) -> list[str]:
    found = []
    message = tr("{carrier} carries {riders}. Launch sites: {sites}. Sorties: {sorties}.")
    for name, day in plan.by_vehicle().items():
        if riders := list(dict.fromkeys(rider for trip in day for rider in trip.riders)):
            sorties = [sortie for trip in day for sortie in sorties_of(trip, plan.trips)]
            sites = {(round(x), round(y)) for x, y in launch_sites(sorties)}
            names = listed(riders, _MOST_NAMED)
            found.append(message.format(carrier=name, riders=names, sites=len(sites), sorties=len(sorties)))
    if found:
        found.append(
            tr(
                "Launch sites are chosen from the map alone: the crew must check for slopes, wires and trees. The "
                "weight of the drones is not counted in a carrier's payload."
            )
        )
    return found


def unused_carrier_sentences(plan: Plan, request: Request) -> list[str]:
    was_tried = request.carriers and request.settings.method is Method.BEST
    if not (was_tried and plan.trips) or any(trip.riders for trip in plan.trips):
        return []
    return [tr("Carrying drones was allowed, but the search found no gain in it. Every drone starts from its base.")]


def on_board_sentence(host: Trip, trips: Sequence[Trip]) -> str:
    """Of a lost or stranded vehicle. Empty if it has no drone with it."""
    names = [name for name, trip in out_with_carriers(trips).items() if trip is host]
    message = tr("These drones are on board, and out of service with it: {drones}.")
    return message.format(drones=listed(names, _MOST_NAMED)) if names else ""


def queue_sentences(plan: Plan, request: Request) -> list[str]:
    flights = [trip for trip in plan.trips if trip.kind is Kind.UAV and not trip.carrier]
    message = labelled(
        tr(
            "Drones queue at base {base}: {count} take-offs and landings, {gap:g} s apart, fill {share:.0%} of the "
            "time. The plan may be much longer for it. Spread the drones over more bases, or lower {LAUNCH_GAP}."
        )
    )
    found = []
    gap_s = request.settings.launch_gap_s
    for base, count in Counter(trip.base for trip in flights).items():
        own = [trip for trip in flights if trip.base == base]
        share = (2 * count - 1) * gap_s / 60 / max(1.0, max(t.return_min for t in own) - min(t.depart_min for t in own))
        if share > _BUSY_PAD_SHARE and len({trip.vehicle for trip in own}) >= _FEWEST_IN_A_QUEUE:
            found.append(message.format(base=base, count=2 * count, gap=gap_s, share=min(share, 1)))
    return found


def idle_vehicles(plan: Plan, request: Request) -> list[Vehicle]:
    lost = {name for trip in plan.trips for name in trip.known_lost}
    busy = {name for trip in plan.trips for name in (trip.vehicle, *trip.riders)}
    return [one for one in named_as_before(request.vehicles, plan, lost) if one.name not in busy | lost]


def idle_sentences(plan: Plan, request: Request) -> list[str]:
    if not (plan.trips or plan.unserved):
        return []
    idle = idle_vehicles(plan, request)
    groups = list(why_idle(idle, plan, request))
    held_back = {vehicle.name for _, own in groups for vehicle in own}
    message = tr(
        'These vehicles stay idle: {vehicles}. Run "What would help most" (rescueplanner:advise) to see whether they '
        "would do more elsewhere."
    )
    groups.append((message, [vehicle for vehicle in idle if vehicle.name not in held_back]))
    return [sentence.format(vehicles=_at_their_bases(own)) for sentence, own in groups if own]


def _at_their_bases(vehicles: Sequence[Vehicle]) -> str:
    by_base: dict[str, list[str]] = {}
    for vehicle in vehicles:
        by_base.setdefault(vehicle.base.name, []).append(vehicle.name)
    message = tr("{vehicles} at base {base}")
    return "; ".join(message.format(vehicles=listed(own, _MOST_NAMED), base=base) for base, own in by_base.items())


def is_stretched(plan: Plan, request: Request) -> bool:
    """Whether idle vehicles are a loss. Where one wave from every base serves everyone, they are a reserve."""
    has_idle_base = bool({one.base.name for one in request.vehicles} - {trip.base for trip in plan.trips})
    is_short = any(row.reason is not Reason.BAD_INPUT for row in plan.unserved)
    return is_short or any(trip.number > 1 for trip in plan.trips) or (has_idle_base and bool(plan.trips))


def untried_sentences(plan: Plan, request: Request) -> list[str]:
    if not {row.reason for row in plan.unserved} & {Reason.TOO_HEAVY, Reason.OUT_OF_RANGE}:
        return []
    off = [labelled("{SPLIT_LOADS}")] * (not request.settings.split_loads)
    off += [labelled("{UGV_CARRIES}")] * (not request.carriers)
    message = tr(
        'Some incidents are too heavy or out of range, and this plan does not use: {options}. "What would help '
        'most" (rescueplanner:advise) tries that, and forward bases too.'
    )
    return [message.format(options=listed(off))] if off else []
