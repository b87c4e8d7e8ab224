"""The present minute of an operation, and the incidents that are served by then."""

from __future__ import annotations

import math
from datetime import datetime
from typing import Any, NamedTuple

from ..intake.options import as_number
from ..intake.records import Source
from ..intake.values.cells import as_text
from ..model.happened import is_reached
from ..model.parameters import labelled
from ..model.plan import Plan
from ..support.errors import InputError
from ..support.progress import Progress
from ..support.text import tr
from .state import State


class _SavedTimes(NamedTuple):
    arrive_min: float
    leave_min: float


def reached_in(stops: Source, now_min: float) -> set[str]:
    """From the rows, since the incidents must be read before the plan can be."""
    rows = (record.values for record in stops.records)
    timed = ((row["incident"], _SavedTimes(row.get("arrive_min") or 0, row.get("leave_min") or 0)) for row in rows)
    return {as_text(incident) for incident, times in timed if is_reached(times, now_min)}


def present_minute(given: Any, state: State, progress: Progress) -> float:
    if given is None:
        now_min = math.floor((datetime.now().timestamp() - state.start_time.timestamp()) / 0.6) / 100
        if max(now_min, 0) < state.planned_min - 0.01:
            message = tr("By the clock it is minute {now:g}, before the last update. Its minute {then:g} is used.")
            progress.alert(message.format(now=now_min, then=state.planned_min))
        now_min = max(now_min, state.planned_min)
        progress.info(tr("The present minute is {now:g}, by the clock.").format(now=now_min))
        return now_min
    now_min = as_number("NOW_MIN", given, 0.0)
    if now_min < state.planned_min - 1e-3:
        message = labelled(
            tr(
                "{NOW_MIN} is {now:g}, and the last update was at minute {then:g}. Enter that or a later one, or "
                "restore an earlier version."
            )
        )
        raise InputError(message.format(now=now_min, then=state.planned_min))
    return now_min


def warn_if_over(given: Any, now_min: float, state: State, previous: Plan, progress: Progress) -> None:
    if given is None and state.planned_min < previous.makespan_min < now_min:
        message = tr(
            "By the clock it is minute {now:.0f}, and the plan ended at minute {end:.0f}, so all its deliveries count "
            "as made. If they are not, restore the version before and enter the present minute."
        )
        progress.alert(message.format(now=now_min, end=previous.makespan_min))
