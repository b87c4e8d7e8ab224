"""The rule that a new plan accounts for every incident, once, and sends nobody to one that does not exist."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator

from ..intake.values.fields import listed
from ..model.plan import Plan
from ..model.request import Request
from ..support.text import tr
from .stops import stops_ahead


def account_faults(plan: Plan, request: Request, from_min: float) -> Iterator[str]:
    wanted = [incident.name for incident in request.incidents]
    counts = Counter([*(stop.incident for stop in plan.last_stops), *(row.incident for row in plan.unserved)])
    if wrong := [name for name in (*wanted, *(row.incident for row in request.rejected)) if counts[name] != 1]:
        message = tr("These incidents are not listed exactly once, as served or as unserved: {incidents}.")
        yield message.format(incidents=listed(wrong))
    if unknown := sorted({stop.incident for _, stop in stops_ahead(plan, from_min)} - set(wanted)):
        yield tr("These stops have no incident: {incidents}.").format(incidents=listed(unknown))
