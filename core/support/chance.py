"""Random numbers for searches."""

from __future__ import annotations

from random import Random


def seeded(seed: int) -> Random:
    return Random(seed)  # nosec B311  # a search must repeat from its seed, and nothing secret depends on it
