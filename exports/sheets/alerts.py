"""What stands at the top of the sheets of a saved plan, whose layers may have changed since it was made."""

from __future__ import annotations

from collections.abc import Iterable

from ...core.checking.check import violations
from ...core.checking.stops import worsened_walks
from ...core.model.plan import Plan
from ...core.model.request import Request
from ...core.results.calls import Call
from ...core.support.progress import Progress
from ...core.support.text import tr

_MOST_A_VEHICLE = 3


def sheet_alerts(plan: Plan, request: Request, calls: Iterable[Call], progress: Progress) -> dict[str, list[str]]:
    """By vehicle. A sheet must not show a route through today's flood as if it were an order."""
    faults = dict[str, list[str]]()
    alerts = dict[str, list[str]]()
    for violation in violations(plan, request, progress, plan.planned_min):
        faults.setdefault(violation.vehicle, []).append(violation.detail)
    for vehicle, own in faults.items():
        message = tr(
            "The plan does not pass its check with the layers as they are now. Have it updated before a crew follows "
            "this sheet. {faults}"
        )
        alerts[vehicle] = [message.format(faults=" ".join(own[:_MOST_A_VEHICLE]) + " …" * (len(own) > _MOST_A_VEHICLE))]
        progress.alert(alerts[vehicle][0])
    for trip, sentence in worsened_walks(plan, request, plan.planned_min):
        alerts.setdefault(trip.vehicle, []).append(sentence)
        progress.alert(sentence)
    for call in calls:
        alerts.setdefault(call.vehicle, []).append(tr("New in this version: {orders}").format(orders=call.text))
    return alerts
