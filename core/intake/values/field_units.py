"""The unit that a field's name gives to its bare numbers, as in deadline_hours or "Weight (g)"."""

from __future__ import annotations

import re
from collections.abc import Mapping

from ...support.progress import Progress
from ...support.text import tr
from ..records import Source
from .cells import folded
from .fields import SHAPEFILE_NAME_LENGTH, find_field, key_of, split_words, words_of

_QUANTITY = re.compile(r"^(deadline|due|service|time|duration|demand|weight|mass|load)(?=[a-z]{2})")
_PLAIN_NUMBER = re.compile(r"[+-]?[\d.,' ]+(?:e[+-]?\d+)?")
_ALSO_OTHER_WORDS = {"min", "second", "sec", "day", "hour", "hr", "std", "gr", "ms", "mn"}
_NOT_CONVERTED = {
    "l", "ml", "litre", "litres", "liter", "liters", "gal", "gallons", "m3", "ton", "tons",
    "boxes", "units", "pcs", "pallets", "people", "persons", "weeks",
}  # fmt: skip


def _words(field: str) -> list[str]:
    return [part for word in split_words(field) for part in _QUANTITY.sub(r"\1 ", word).split()]


def _unit_named(field: str, units: Mapping[str, float]) -> str | None:
    by_key = {key_of(unit): unit for unit in units}
    words = _words(field)
    words = words[: words.index("per")] if "per" in words else words
    bracketed = [key_of(inside) for inside in re.findall(r"[(\[]([^)\]]*)[)\]]", field)]
    at_end = ["".join(words[1:]), *words[-1:]]
    # Elsewhere only a word that can be nothing else: t_load is not in tonnes, nor second_deadline in seconds.
    elsewhere = [word for word in words if len(word) > 1 and word not in _ALSO_OTHER_WORDS]
    candidates = [*bracketed, *(word for word in at_end if word != "std"), *elsewhere]
    found = next((by_key[word] for word in candidates if word in by_key), None)
    if found is None and len(field) == SHAPEFILE_NAME_LENGTH and len(words) > 1 and len(words[-1]) > 1:
        cut = [unit for unit in units if unit.startswith(words[-1])]
        return cut[0] if cut and (units[cut[0]] == 1 or len({units[unit] for unit in cut}) == 1) else None
    return found


def in_other_unit(source: Source, usual: str, units: Mapping[str, float]) -> str | None:
    """The one field that is `usual` but for its unit, such as range_mi for range_km."""
    stem = usual.split("_")[0]
    keys = set(map(key_of, units))
    found = [field for field in source.fields if (w := words_of(field))[:1] == [stem] and "".join(w[1:]) in keys]
    return found[0] if len(found) == 1 else None


def unit_factor(source: Source, field: str | None, usual: str, units: Mapping[str, float], progress: Progress) -> float:
    """What turns a bare number of the field into the unit of `usual`. The log says which unit was taken."""
    if field is None or field == find_field(source, usual):
        return 1
    unit = _unit_named(field, units)
    taken = unit or next(iter(units))
    if not any(_PLAIN_NUMBER.fullmatch(folded(record.values.get(field))) for record in source.records):
        return units[taken]
    if unit is None and _NOT_CONVERTED & set(_words(field)):
        message = tr(
            'In "{layer}", the name of the field "{field}" gives a unit that cannot be converted, so its numbers are '
            "read as {unit}. Convert them if that is wrong."
        )
        progress.warn(message.format(layer=source.name, field=field, unit=taken))
    else:
        message = tr('In "{layer}", plain numbers in the field "{field}" are read as {unit}.')
        may_be_cut = len(field) == SHAPEFILE_NAME_LENGTH and unit in ("t", "d")  # delivery_total, delivery_due
        (progress.warn if may_be_cut else progress.info)(message.format(layer=source.name, field=field, unit=taken))
    return units[taken]
