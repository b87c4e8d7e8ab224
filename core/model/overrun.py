"""Which figure makes a plan last for years."""

from __future__ import annotations

from collections.abc import Iterator
from typing import TYPE_CHECKING

from ..support.errors import InputError
from ..support.text import tr
from .parameters import called

if TYPE_CHECKING:
    from .plan import Plan


def too_long(plan: Plan, minute: float) -> InputError:
    _, figure, value = max(_causes(plan))
    message = tr("The plan would last {days:,.0f} days, because {figure} is {value:g}. Enter the real figure.")
    return InputError(message.format(days=minute / 1440, figure=figure, value=value))


def _causes(plan: Plan) -> Iterator[tuple[float, str, float]]:
    """The minutes that each figure takes up, with its name and its value."""
    yield plan.planned_min, called("NOW_MIN"), plan.planned_min
    for vehicle, trips in plan.by_vehicle().items():
        free_min = None
        from_min, _ = plan.record.hours_min.get(vehicle, (0.0, 0.0))
        for trip in trips:
            at_stops_min = [stop.leave_min - stop.arrive_min for stop in trip.stops]
            # Nothing else outweighs a time that is the cause of the wait for it.
            waited = [(stop.earliest_min or 0.0, f"earliest_min ({stop.incident})") for stop in trip.stops]
            waited.append((from_min, f"from_min ({vehicle})"))
            yield from ((2 * minute, figure, minute) for minute, figure in waited)
            yield from ((minutes, called("SERVICE_TIME"), minutes) for minutes in at_stops_min)
            speed = f"{called(f'{trip.kind.value.upper()}_SPEED')} / speed_kmh ({vehicle})"
            yield 60 * trip.length_km / trip.speed_kmh, speed, trip.speed_kmh
            wait_min = trip.depart_min - max(free_min or 0, plan.planned_min)
            yield wait_min, called("READY_MIN" if free_min is None else "RELOAD_TIME"), wait_min
            free_min = trip.return_min
