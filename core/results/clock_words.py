"""Times of day, as sheets, calls and notes say them."""

from __future__ import annotations

from datetime import datetime

from ..model.clock import deadline_at
from ..model.plan import Plan


def clock(plan: Plan, minute: float) -> str:
    """With its date, unless that is the one on which the plan starts. A "+1" would be taken for a time zone."""
    return _told(plan, plan.time_at(minute))


def given_time(plan: Plan, minute: float) -> str:
    """Unlike the plan's own times, one that an input gives may lie beyond the calendar."""
    moment = deadline_at(plan.start_time, minute)
    return _told(plan, moment) if moment else f"{minute:+.0f} min"


def _told(plan: Plan, moment: datetime) -> str:
    return f"{moment:%H:%M:%S}" + f" ({moment:%Y-%m-%d})" * (moment.date() != plan.start_time.date())
