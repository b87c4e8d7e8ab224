"""Obstacles, roads and the area in the metric CRS. No obstacle is dropped without a word."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ..model.parameters import labelled
from ..model.request import Feature
from ..model.settings import Settings
from ..support.errors import InputError
from ..support.progress import Progress
from ..support.shapes import LINES, POLYGONS, parts
from ..support.text import tr
from . import outlines
from .features import FeatureReader
from .local_crs import LocalCrs
from .records import Source
from .roads import read_roads
from .unused_times import warn_of_timed_obstacles
from .values.cells import folded
from .values.fields import excluding
from .zone_heights import with_unread_heights
from .zone_times import ZoneClock
from .zones import ceiling_of, restricted_below

_USUAL_CEILING_M = ceiling_of(Settings())
_UNDAMAGED = ("no visible damage", "not affected")


class SurroundingsReader:
    """`places` are the bases and incidents in metres."""

    def __init__(self, local_crs: LocalCrs, places: np.ndarray, progress: Progress) -> None:
        self._reader = FeatureReader(local_crs, places, progress)
        self._places = places
        self._progress = progress

    def obstacles(
        self, source: Source | None, ceiling_m: float = _USUAL_CEILING_M, clock: ZoneClock | None = None
    ) -> tuple[Feature, ...]:
        """No-fly zones. Those that begin `ceiling_m` or more above the ground are left out.

        With a clock, those that are not always in force have `in_force`.
        """
        features: list[Feature] = []
        for layer in self._hazard_layers(source):
            low = restricted_below(layer, ceiling_m, self._progress)
            timed = clock.timed(low, self._progress) if clock else low
            found = self._hazards(timed, are_zones=True)
            found = outlines.filled(found, outlines.AIR_GAP_M, self._progress)
            outlines.warn_of_enclosures(outlines.enclosed_together(found), layer.name, self._places, self._progress)
            features += found
        return tuple(features)

    def damage(self, source: Source | None) -> tuple[Feature, ...]:
        features: list[Feature] = []
        for layer in self._hazard_layers(source):
            self._warn_of_undamaged(layer)
            features += outlines.filled(self._hazards(layer), outlines.GROUND_GAP_M, self._progress)
        return tuple(features)

    def barriers(self, source: Source) -> tuple[Feature, ...]:
        """A closed line stays a line here: it may be the fence round a depot."""
        features: list[Feature] = []
        for layer in self._hazard_layers(source):
            found = self._hazards(layer)
            outlines.warn_of_enclosures(outlines.enclosed_singly(found), layer.name, self._places, self._progress)
            features += found
        return tuple(features)

    def _hazards(self, layer: Source, are_zones: bool = False) -> tuple[Feature, ...]:
        """All doubts about its radii and heights make one warning."""
        if not are_zones:
            warn_of_timed_obstacles(layer, self._progress)
        doubts = replace(self._progress, on_warning=None, warnings=[])
        found = self._reader.hazards(with_unread_heights(layer, doubts) if are_zones else layer, are_zones, doubts)
        if doubts.warnings:
            self._progress.warn(" ".join(doubts.warnings))
        return found

    def _hazard_layers(self, source: Source | None) -> Sequence[Source]:
        layers = [] if source is None else source.members or [source]
        for layer in layers:
            if not layer.records:
                message = tr(
                    '"{layer}" gives no features, so nothing in it is avoided. '
                    "Check the file, and the layer's filter and selection."
                )
                self._progress.warn(message.format(layer=layer.name))
        return layers

    def roads(self, source: Source | None, settings: Settings, speed_field: str | None) -> tuple[Feature, ...] | None:
        """Those that are open."""
        if source is None:
            return None
        features = read_roads(source, settings, speed_field, self._reader, self._progress)
        warning = tr('"{layer}" holds {count} parts that are not lines, and so are not roads.')
        return self._only(LINES, source, features, warning)

    def area(self, source: Source | None) -> tuple[Feature, ...] | None:
        if source is None:
            return None
        warning = tr('"{layer}" holds {count} parts that enclose no area, and are ignored.')
        found = self._only(POLYGONS, source, self._reader.read(source), warning)
        if not found:
            message = labelled(
                tr('{AREA} "{layer}" holds no polygon near the bases. Check its CRS and filter, or leave {AREA} empty.')
            )
            raise InputError(message.format(layer=source.name))
        return found

    def _only(self, dimension: int, source: Source, features: Sequence[Feature], warning: str) -> tuple[Feature, ...]:
        kept = tuple(feature for feature in features if next(parts(feature.shape, dimension), None) is not None)
        if len(kept) < len(features):
            self._progress.warn(warning.format(layer=source.name, count=len(features) - len(kept)))
        return kept

    def _warn_of_undamaged(self, source: Source) -> None:
        for field in source.fields:
            values = [v for record in source.records if isinstance(v := record.values.get(field), str)]
            undamaged = sorted(value for value in set(values) if folded(value) in _UNDAMAGED)
            if undamaged:
                message = tr(
                    '"{layer}" still holds {count} features that are not damaged, and routes avoid them too. '
                    "To leave them out, filter the layer with: {filter}"
                )
                count = sum(map(values.count, undamaged))
                sql = excluding(field, undamaged)
                self._progress.warn(message.format(layer=source.name, count=count, filter=sql))
                return
