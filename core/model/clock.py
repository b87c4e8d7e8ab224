"""Clock times in the zone of a plan's start, also on the night when the clocks change."""

from __future__ import annotations

from datetime import datetime, timedelta, timezone


def _is_this_computers(start: datetime) -> bool:
    """A bare offset, which is all that a saved plan keeps, stands for this computer's zone where the two agree."""
    return isinstance(start.tzinfo, timezone) and start.utcoffset() == start.astimezone().utcoffset()


def clock_after(start: datetime, seconds: float) -> datetime:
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
