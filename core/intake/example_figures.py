"""A fleet table whose figures are only examples is known by its name."""

from __future__ import annotations

from ..support.text import tr

# Projects and operations keep the name in the language in which they were made, so none may ever be removed.
_TITLES = (
    "Fleet table (example figures)",
    "Tabla de flota (cifras de ejemplo)",
    "Table de flotte (valeurs d'exemple)",
    "机队表\uff08示例数值\uff09",
)


def example_title() -> str:
    return tr("Fleet table (example figures)")


def is_example_title(name: str) -> bool:
    return name in (example_title(), *_TITLES)
