"""The news of an update as they are typed: lists of names, and names with values."""

from __future__ import annotations

from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import replace

from ..model.parameters import called
from ..support.errors import InputError
from ..support.text import tr
from .records import Record, Source
from .source_changes import cells_of
from .values.cells import UnreadableError, read_minutes
from .values.fields import listed

_COMMAS = str.maketrans("，、：", ",,:")


def names_in(text: str | None, known: Collection[str] = ()) -> list[str]:
    """A known name may hold commas itself, and may be followed by a colon and a value."""
    pieces = (text or "").split(",")
    found = []
    known = set(known)
    most = max((name.count(",") for name in known), default=0) + 1
    while pieces:
        joins = ((size, ",".join(pieces[:size]).strip()) for size in range(min(most, len(pieces)), 0, -1))
        size, item = next((pair for pair in joins if {pair[1], pair[1].rpartition(":")[0].strip()} & known), (1, ""))
        found += [item] if item else [name.strip() for name in pieces[0].translate(_COMMAS).split(",")]
        del pieces[:size]
    return list(dict.fromkeys(filter(None, found)))


def pairs_in(parameter: str, text: str | None, example: str, known: Collection[str] = ()) -> dict[str, str]:
    pairs: dict[str, str] = {}
    for item in names_in(text, known):
        name, _, value = (part.strip() for part in item.rpartition(":"))
        if not name or pairs.setdefault(name, value) != value:
            raise _not_a_pair(parameter, item, example)
    return pairs


def delays_in(text: str | None) -> dict[str, float]:
    delays_min = {}
    example = "uav-1:12, ugv-2:7.5"
    for name, value in pairs_in("DELAYS", text, example).items():
        try:
            delays_min[name] = read_minutes(value, ".")
        except UnreadableError:
            raise _not_a_pair("DELAYS", f"{name}:{value}", example) from None
    return delays_min


def _not_a_pair(parameter: str, item: str, example: str) -> InputError:
    message = tr('{parameter} holds "{item}". Give each name once, with its value after a colon, as in {example}.')
    return InputError(message.format(parameter=called(parameter), item=item, example=example))


def without_known(source: Source, known: Sequence[Source]) -> Iterator[Source]:
    """Each layer of a hazard, with only the features that are not among the known ones."""

    def key(layer: Source, record: Record) -> tuple:
        return layer.crs, record.wkb, cells_of(record), tuple(record.volumes)

    seen = {key(layer, record) for layer in known for record in layer.records}
    for layer in source.members or [source]:
        if records := [record for record in layer.records if key(layer, record) not in seen]:
            yield replace(layer, records=records)


def summary_of_news(told: Mapping[str, Sequence[str]]) -> str:
    sentences = {
        "LOST": tr("Lost: {names}."),
        "DELAYS": tr("Late: {names}."),
        "NEW_INCIDENTS": tr("New or corrected: {names}."),
        "CANCELLED": tr("Cancelled: {names}."),
        "FAILED": tr("Failed: {names}."),
        "ASSIGNED": tr("Assigned: {names}."),
        "NEW_DAMAGE": tr("New damage features: {names}."),
        "NEW_NO_FLY": tr("New no-fly zones: {names}."),
        "FLEET": tr("New fleet: {names}."),
        "WIND": tr("Wind: {names}."),
        "SOURCES": tr("Changed layers: {names}."),
    }
    found = [text.format(names=listed(told[name], 6)) for name, text in sentences.items() if told.get(name)]
    return " ".join(found) or tr("No news.")
