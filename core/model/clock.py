"""Clock times in the zone of a plan's start, also on the night when the clocks change."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager
from datetime import datetime, timedelta, timezone

from ..support.errors import InputError
from ..support.text import tr
from .parameters import labelled

_OFF_THE_CALENDAR = (OverflowError, ValueError, OSError)  # the last on Windows, before 1970


def _is_this_computers(start: datetime) -> bool:
    """A bare offset, which is all that a saved plan keeps, stands for this computer's zone where the two agree."""
    return isinstance(start.tzinfo, timezone) and start.utcoffset() == start.astimezone().utcoffset()


@contextmanager
def _within_calendar(start: datetime) -> Iterator[None]:
    try:
        yield
    except _OFF_THE_CALENDAR:
        message = labelled(tr("{START_TIME} is {start}, and the calendar does not reach that far. Check its year."))
        raise InputError(message.format(start=start.isoformat(" "))) from None


def start_of(given: datetime | None) -> datetime:
    """With a zone, and in whole seconds. None is now."""
    start = (given or datetime.now()).replace(microsecond=0)
    with _within_calendar(start):
        here = start.astimezone()
    return start if start.tzinfo else here


def clock_after(start: datetime, seconds: float) -> datetime:
    with _within_calendar(start):
        return _after(start, seconds)


def deadline_at(start: datetime, minute: float) -> datetime | None:
    """None beyond the calendar. Unlike the times of a plan, a deadline may lie any way off."""
    try:
        return _after(start, round(minute * 60))
    except _OFF_THE_CALENDAR:
        return None


def _after(start: datetime, seconds: float) -> datetime:
    moment = start.astimezone(timezone.utc) + timedelta(seconds=seconds)
    return moment.astimezone(None if _is_this_computers(start) else start.tzinfo)


def minutes_until(start: datetime, moment: datetime) -> list[float]:
    """Real minutes, the fewest first. A time without a zone that the clocks repeat or skip has two readings."""
    zone = start.tzinfo
    if moment.tzinfo:
        readings = [moment]
    elif _is_this_computers(start):
        readings = [moment.replace(fold=fold) for fold in (0, 1)]
    elif zone is not None and hasattr(zone, "localize"):  # pytz, which pandas uses, knows nothing of folds
        readings = [zone.localize(moment, is_dst=is_dst) for is_dst in (True, False)]
    else:
        readings = [moment.replace(tzinfo=zone, fold=fold) for fold in (0, 1)]
    return sorted({(reading.timestamp() - start.timestamp()) / 60 for reading in readings})
