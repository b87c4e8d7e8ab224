"""What looks like a rule in a road layer and is not followed. It all goes into one warning."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable
from enum import Enum, auto

from ..model.parameters import labelled
from ..support.progress import Progress
from ..support.text import tr
from .records import Record
from .values.fields import listed

_MOST_EXAMPLES = 3
_LONGEST_EXAMPLE = 60


class Doubt(Enum):
    """The gravest first."""

    CLOSURE = auto()
    BARRIER = auto()
    STATUS = auto()
    CUT_OFF = auto()
    CLASS = auto()
    DIRECTION = auto()
    NO_CLASS = auto()
    NO_DIRECTIONS = auto()


class Doubts:
    def __init__(self) -> None:
        self._found: dict[Doubt, list[tuple[int | str, str]]] = defaultdict(list)

    def note(self, doubt: Doubt, record: Record, value: str | None) -> None:
        if value:
            self._found[doubt].append((record.feature_id, value))

    def note_of_layer(self, doubt: Doubt) -> None:
        self._found[doubt] = []

    def warn(self, layer: str, progress: Progress) -> None:
        sentences = [
            _sentence(doubt).format(
                values=examples(value for _, value in self._found[doubt]),
                features=listed([feature for feature, _ in self._found[doubt]], _MOST_EXAMPLES),
                count=len(self._found[doubt]),
            )
            for doubt in Doubt
            if doubt in self._found
        ]
        if sentences:
            progress.warn(" ".join([tr('Check the roads in "{layer}".').format(layer=layer), *sentences]))


def examples(values: Iterable[str], most: int = _MOST_EXAMPLES) -> str:
    lines = (" ".join(value.split()) for value in dict.fromkeys(values))
    return listed([f'"{line[:_LONGEST_EXAMPLE]}{"…" * (len(line) > _LONGEST_EXAMPLE)}"' for line in lines], most)


def _sentence(doubt: Doubt) -> str:
    return {
        Doubt.CLOSURE: tr(
            "{count} stay open although they say {values} (features {features}). To close one, set status to closed."
        ),
        Doubt.BARRIER: labelled(
            tr(
                "{count} gates, points or other shapes close no road: {values} (features {features}). "
                "Give those that block the way as {BARRIERS}."
            )
        ),
        Doubt.STATUS: tr("{count} stay open with a status that is not understood: {values}. Use open or closed."),
        Doubt.CUT_OFF: tr(
            "The tags of {count} are cut off in {values} (features {features}), so closures and one-way rules may be "
            "missing. Export them from their source as a GeoPackage."
        ),
        Doubt.CLASS: tr("{count} stay open with a class that is not understood: {values}. Filter out any non-roads."),
        Doubt.DIRECTION: tr(
            "{count} may be driven both ways, as their direction is not understood: {values}. "
            "Set oneway to yes, no, or -1 for against the line."
        ),
        Doubt.NO_CLASS: tr(
            "No road class was found, so any footpaths, steps or rivers in the layer count as roads. "
            "Give the class in a field named highway."
        ),
        Doubt.NO_DIRECTIONS: tr(
            "The layer gives no directions, so one-way streets are driven both ways. Keep oneway or other_tags in it."
        ),
    }[doubt]
