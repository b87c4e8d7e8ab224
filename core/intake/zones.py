"""Which drone zones concern a flight. One is left out only where that is certain, and is then counted in the log."""

from __future__ import annotations

from dataclasses import replace

from ..model.settings import Settings
from ..support.progress import Progress
from ..support.text import tr
from .records import Record, Source
from .values.fields import key_of, listed

_RESTRICTION_FIELDS = ("restriction", "type")  # ED-269's and ED-318's
_RESTRICTED = {"prohibited", "reqauthorisation", "reqauthorization", "conditional", "uspace"}


def ceiling_of(settings: Settings, flown_m: float = 0.0) -> float:
    """The lowest that a zone may begin and be passed under. `flown_m` is the highest level of a saved plan."""
    return max(settings.max_altitude_m, flown_m) + settings.headroom_m


def is_drone_zone(record: Record) -> bool:
    return bool(_restrictions(record) & _RESTRICTED)


def _restrictions(record: Record) -> set[str]:
    return {key_of(value) for field, value in record.values.items() if field.lower() in _RESTRICTION_FIELDS}


def restricted_below(source: Source, ceiling_m: float, progress: Progress) -> Source:
    kept = []
    unrestricted = []
    above = []
    for record in source.records:
        progress.check()
        low = [volume for volume in record.volumes if volume.floor_m < ceiling_m]
        if "norestriction" in _restrictions(record) and not is_drone_zone(record):
            unrestricted.append(record.feature_id)
            continue
        if len(low) < len(record.volumes):
            above.append(record.feature_id)
        if low or not record.volumes:
            kept.append(replace(record, volumes=low))
    if unrestricted:
        message = tr('In "{layer}", {count} zones are unrestricted, and are left out: {features}.')
        progress.info(message.format(layer=source.name, count=len(unrestricted), features=listed(unrestricted)))
    if above:
        message = tr(
            'In "{layer}", {count} zones or parts of them lie above the flight band, {height:g} m or more above '
            "the ground, and are left out: {features}."
        )
        progress.info(message.format(layer=source.name, count=len(above), height=ceiling_m, features=listed(above)))
    if raised := [record.feature_id for record in kept if any(volume.floor_m for volume in record.volumes)]:
        message = tr(
            'In "{layer}", {count} zones begin above the ground, but below {height:g} m, so they are avoided at all '
            "levels: {features}."
        )
        progress.info(message.format(layer=source.name, count=len(raised), height=ceiling_m, features=listed(raised)))
    return replace(source, records=kept)
