"""Advice in plain sentences."""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Iterator

import numpy as np

from ..intake.local_crs import LocalCrs
from ..intake.values.fields import listed
from ..model.parameters import labelled
from ..model.plan import Plan, Reason
from ..model.request import Request
from ..model.settings import Objective
from ..results.wording import objective_label
from ..support.text import tr
from .changes import AdvisedChange, Topic
from .findings import Advice, Finding
from .verdict import LEAST_GAIN, is_better, lateness_differs, score, value_of


def subject(change: AdvisedChange, request: Request) -> str:
    """A few words for the change."""
    if change.topic is Topic.ADD_PILOT and change.pilots:
        message = tr("One more pilot and {type} at {base}") if change.added else tr("One more pilot at {base}")
        return message.format(type=change.added and change.added[0].name, base=change.pilots[0].target.name)
    if change.added:
        return tr("One more {type} at {base}").format(type=change.added[0].name, base=change.added[1].name)
    if change.objective is not None:
        return tr('The objective "{objective}"').format(objective=objective_label(change.objective))
    if (count := len(change.new_bases(request.bases))) > 1:
        return tr("Forward bases: {count}").format(count=count)
    return {
        Topic.AS_IT_IS: tr("Things as they are"),
        Topic.MOVE: tr("Moving vehicles between bases"),
        Topic.NEW_BASE: tr("A forward base"),
        Topic.ADD_PILOT: tr("One more pilot"),
        Topic.CARRY: tr("Carrying drones"),
        Topic.SPLIT: tr("Splitting loads"),
    }[change.topic]


def sentence(finding: Finding, advice: Advice, local_crs: LocalCrs) -> str:
    """What to do and what it gains, or why not."""
    change = finding.change
    plan = finding.plan
    before = advice.plan
    if plan is None:
        return finding.remark
    if finding is advice.present:
        return _present(plan, finding.request)
    if finding.helps(advice.present):
        return " ".join([*_actions(change, advice.present.request, local_crs), *_gains(plan, before), *_cost(change)])
    if finding.is_open:
        return tr("Not tried to the end: the run ended first.")
    is_worse = is_better(score(before, plan.objective), score(plan))
    return tr("This gains nothing: its plan was worse.") if is_worse else tr("This gains nothing.")


def assumptions(advice: Advice) -> list[str]:
    notes = [
        tr(
            "Each figure is that of a whole, checked plan with a short search, so a full plan may differ by a few "
            "per cent. A gain below {share:.0f} % counts as none. Each change was tried alone, so gains do not add up."
        ).format(share=100 * LEAST_GAIN)
    ]
    if any(one.change.moves for one in advice.helpful):
        notes.append(tr("Moving vehicles, crews and supplies takes time, which is not counted."))
    if advice.best.change.new_bases(advice.present.request.bases):
        notes.append(tr("A forward base is chosen from the map alone. Check that the place is safe and has room."))
        if advice.present.request.surroundings.roads is None:
            notes.append(tr("Without roads, the way to a forward base may lead across water. Give water as a barrier."))
    if any(one.type.from_min or one.type.until_min < math.inf for one in advice.best.request.vehicles):
        message = tr("A vehicle that is moved or added keeps the hours of its type, in minutes from {start}.")
        notes.append(message.format(start=f"{advice.plan.start_time:%Y-%m-%d %H:%M}"))
    return [*_lack_of_time(advice.plan), *advice.notes, *notes]


def _lack_of_time(plan: Plan) -> Iterator[str]:
    if rows := [row for row in plan.unserved if row.reason is Reason.OUT_OF_TIME]:
        message = tr("More time would help. Incidents that are left for lack of it: {incidents}. The first: {detail}")
        yield message.format(incidents=listed([row.incident for row in rows]), detail=rows[0].detail)


def _present(plan: Plan, request: Request) -> str:
    text = tr("{served} of {total} incidents are served, and the last vehicle is back after {minutes:.0f} min.").format(
        served=plan.served_count, total=plan.served_count + len(plan.unserved), minutes=plan.makespan_min
    )
    if count := sum(row.reason is Reason.OUT_OF_TIME for row in plan.unserved):
        text += " " + tr("Left for lack of time: {count}.").format(count=count)
    if idle := [vehicle.name for vehicle in request.vehicles if vehicle.name not in plan.by_vehicle()]:
        text += " " + tr("Vehicles with nothing to do: {count}.").format(count=len(idle))
    return f"{text} " + tr("This is a new, quick plan for the comparison, so its figures may differ from your plan's.")


def _actions(change: AdvisedChange, request: Request, local_crs: LocalCrs) -> Iterator[str]:
    for base in change.new_bases(request.bases):
        lon, lat = local_crs.from_local(np.array([base.position]))[0]
        yield tr('Open the base "{base}" at {lat:.5f}, {lon:.5f}.').format(base=base.name, lat=lat, lon=lon)
    for origin, target in dict.fromkeys((move.origin, move.target) for move in change.moves):
        counts = Counter(
            m.spec.name for m in change.moves if (m.origin, m.target) == (origin, target) for _ in range(m.number)
        )
        own = [f"{count} × {name}" for name, count in counts.items()]
        message = tr("Move {vehicles} from {origin} to {target}.")
        yield message.format(vehicles=", ".join(own), origin=origin.name, target=target.name)
    for source, target, number in change.pilots:
        message = (
            tr("Pilots who go from {origin} to {target}: {count}.")
            if source
            else tr("Find one more pilot for {target}.")
        )
        yield message.format(origin=source and source.name, target=target.name, count=number)
    if change.added:
        yield tr("Find one more {type} for {base}.").format(type=change.added[0].name, base=change.added[1].name)
    if change.carries:
        yield tr("Let each ground vehicle carry {count} drones, if it can.").format(count=change.carries)
    if change.topic is Topic.SPLIT:
        yield tr("Let heavy loads go in several parts, if they can be divided.")
    if change.objective is not None:
        yield labelled(tr('Set {OBJECTIVE} to "{objective}".')).format(objective=objective_label(change.objective))


def _gains(plan: Plan, before: Plan) -> Iterator[str]:
    if plan.served_count != before.served_count:
        message = tr("That serves {now} incidents instead of {was}.")
        yield message.format(now=plan.served_count, was=before.served_count)
    elif score(plan)[0] != score(before)[0]:
        yield tr("That serves as many incidents, but more urgent ones.")
    if lateness_differs(plan.late_min, before.late_min):
        now, was = (sum(stop.late_min for stop in one.last_stops) for one in (plan, before))
        yield tr("Deadlines are missed by {now:.0f} min in all instead of {was:.0f}.").format(now=now, was=was)
    messages = {
        Objective.MAKESPAN: tr("The last vehicle is back after {now:.0f} min instead of {was:.0f}."),
        Objective.DISTANCE: tr("The distance is {now:.1f} km instead of {was:.1f}."),
        Objective.RESPONSE: tr("The mean arrival, weighted by priority, is {now:.1f} min instead of {was:.1f}."),
        Objective.ENERGY: tr("The energy is {now:.0f} Wh instead of {was:.0f}."),
    }
    for objective in dict.fromkeys((plan.objective, before.objective, Objective.MAKESPAN)):
        now = value_of(plan, objective)
        was = value_of(before, objective)
        if messages[objective].format(now=now, was=was) != messages[objective].format(now=was, was=was):
            yield messages[objective].format(now=now, was=was)


def _cost(change: AdvisedChange) -> Iterator[str]:
    if change.moves:
        longest = max(change.moves, key=lambda move: move.way_min)
        message = tr("The move takes time that is not counted: about {minutes:.0f} min for {km:.1f} km, plus packing.")
        yield message.format(minutes=longest.way_min, km=longest.way_km)
        has_one_target = len({move.target for move in change.moves}) == 1
        names = [name if has_one_target else f"{name} ({m.target.name})" for m in change.moves for name in m.vehicles]
        names.sort(key=lambda name: (len(name), name))
        yield tr("The vehicles to move: {vehicles}.").format(vehicles=listed(names, len(names)))
