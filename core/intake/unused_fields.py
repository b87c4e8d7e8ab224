"""Fields of an incident layer that look like a load, a priority, a time or a vehicle, and are not used."""

from __future__ import annotations

import re
from collections.abc import Mapping
from functools import partial

from ..model.parameters import called
from ..support.progress import Progress
from ..support.text import tr
from .records import Source
from .values.cells import UnreadableError, as_text, folded, is_blank, read_priority
from .values.fields import EARLIEST, INCIDENT_FIELDS, key_of, listed, split_words

_NAMES = {
    "demand_kg": r"demand[ae]?\w*|weight\w*|(pay)?load|cargo|mass[ae]?|kgs?|kilos?|lbs?|qty|quantity|peso|poids|"
    r"gewicht|carga|bedarf|cantidad|quantité|\w*(重量|需求量)\w*",
    "priority": r"prio|pri|priorit\w*|priorida\w*|triage|triaje|urgen\w*|severity|gravité|gravedad|dringlichkeit|"
    r"öncelik|\w*(优先|優先|緊急度)\w*",
    "service_min": r"service|svc|dwell|duration|unload\w*|onsite|onscene|stop(time|min\w*)|servicetime|durée|duración|"
    r"dauer|服务时间",
    "deadline_min": r"deadline\w*|due|duedate|latest|(need|deliver|arrive|require)(e?d)?by|timelimit|frist|plazo|"
    r"échéance|délai|scadenza|\w*(截止|期限)\w*",
    "needs": r"needs?|requires?d?|vehicles?|vehículo|véhicule|fahrzeug|transport|mode|platform|asset",
}
_EARLIEST = re.compile(  # not "start" or "time", which a form gives to each report
    r"earliest\w*|notbefore\w*|(ready|opens?|available|release)(at|from|after|min|time)|(from|after)min|"
    r"(tw|timewindow|window)(start|open|from)\w*|frühestens|auplustôt|noantesde|最早\w*"
)
_OF_SOMETHING_ELSE = {"id", "ref", "phone", "tel", "number", "no", "font", "line", "stroke", "name", "address"}
_WEIGHT = re.compile(r"\d ?(kgs?|kilos?|kilogram\w*|lbs?|tonnes?|公斤|千克)(?![a-z])")
_VEHICLE = re.compile(r"\b(uavs?|ugvs?|drones?|air|aerial|ground|rovers?|trucks?|4x4|4wd|boat|helicopter)\b")


def warn_of_unused(source: Source, used: Mapping[str, str | None], progress: Progress) -> None:
    """`used` has the field for each usual name. Only the rows that it leaves empty count."""
    others = [field for field in source.fields if field not in used.values()]
    suspects: dict[str, str] = {}
    for parameter, usual in INCIDENT_FIELDS.items():
        rows = [one.values for one in source.records if usual in _NAMES and is_blank(one.values.get(used[usual] or ""))]
        for field in sorted(others, key=partial(_is_named, usual=usual), reverse=True) if rows else ():
            progress.check()
            cells = [cell for text in {as_text(row.get(field)) for row in rows} if not is_blank(cell := folded(text))]
            if field not in suspects and _looks_like(usual, field, cells):
                suspects[field] = parameter
                break
    _warn_of_unused_earliest(source, used.get(EARLIEST), [one for one in others if one not in suspects], progress)
    if len(suspects) == 1:
        ((field, parameter),) = suspects.items()
        message = tr('The field "{field}" of "{layer}" is not used. If it holds {usual}, choose it as {parameter}.')
        usual = INCIDENT_FIELDS[parameter]
        progress.warn(message.format(field=field, layer=source.name, usual=usual, parameter=called(parameter)))
    elif suspects:
        message = tr(
            'These fields of "{layer}" are not used: {fields}. If they hold what the brackets say, give them those '
            "names, or choose them as the incident fields."
        )
        fields = [f'"{field}" ({INCIDENT_FIELDS[parameter]})' for field, parameter in suspects.items()]
        progress.warn(message.format(layer=source.name, fields=listed(fields)))


def _warn_of_unused_earliest(source: Source, used: str | None, others: list[str], progress: Progress) -> None:
    rows = [record.values for record in source.records if is_blank(record.values.get(used or ""))]
    for field in (field for field in others if _EARLIEST.fullmatch(key_of(field))):
        if any(re.search(r"\d", as_text(row.get(field))) for row in rows):
            progress.warn(unnamed_field(source, field, EARLIEST))
            return


def unnamed_field(source: Source, field: str, usual: str) -> str:
    """For a field that no parameter can choose."""
    message = tr('The field "{field}" of "{layer}" is not used. If it holds {usual}, give it that name.')
    return message.format(field=field, layer=source.name, usual=usual)


def _is_named(field: str, usual: str) -> bool:
    words = split_words(field)
    is_alike = any(re.fullmatch(_NAMES[usual], word) for word in (*words, key_of(field)))
    return is_alike and not _OF_SOMETHING_ELSE.intersection(words)


def _looks_like(usual: str, field: str, cells: list[str]) -> bool:
    is_named = _is_named(field, usual)
    if usual == "priority":
        return bool(cells) and (is_named or (len(cells) > 1 and all(map(_is_triage_word, cells))))
    if usual == "needs":
        return is_named and any(map(_VEHICLE.search, cells))
    if cells and key_of(field) in ("demand", "deadline"):
        return usual.startswith(key_of(field))
    has_numbers = is_named and any(re.search(r"\d", cell) for cell in cells)
    return has_numbers or (usual == "demand_kg" and any(map(_WEIGHT.search, cells)))


def _is_triage_word(cell: str) -> bool:
    try:
        return not cell[0].isdigit() and bool(read_priority(cell))
    except UnreadableError:
        return False
