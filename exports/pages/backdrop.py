"""Roads and hazards under the maps of a page. They are written once, in tiles that each map refers to."""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np
from shapely.geometry.base import BaseGeometry

from ...core.model.request import Surroundings
from ...core.support.progress import Progress
from ...core.support.shapes import LINES, POINTS, POLYGONS, coordinates, parts, rings
from ..markup import Markup, lines, tag
from ..sheets.framing import Frame
from ..sheets.looks import LayerLook, looks_of

_TILES_ACROSS = 8
_DETAIL_PX = 0.7


class _Tile(NamedTuple):
    xy: np.ndarray  # of all its outlines, one after another
    outline: np.ndarray  # that each vertex belongs to
    bounds: np.ndarray
    look: int
    dimension: int


class Backdrop:
    """Read once for any number of pages."""

    def __init__(self, surroundings: Surroundings, progress: Progress) -> None:
        self.looks = looks_of(surroundings)
        self.tiles = [tile for place, look in enumerate(self.looks) for tile in _tiles(look, place, progress)]


class PageBackdrop:
    """The tiles that the maps of one page have shown, each in the detail of the closest of them."""

    def __init__(self, backdrop: Backdrop) -> None:
        self._tiles = backdrop.tiles
        self.looks = backdrop.looks
        self._frames: dict[int, list[Frame]] = {}

    def under(self, frame: Frame) -> Markup:
        bounds = frame.bounds
        uses = dict[tuple[int, int], list[Markup]]()
        for number, tile in enumerate(self._tiles):
            if (tile.bounds[:2] <= bounds[2:]).all() and (tile.bounds[2:] >= bounds[:2]).all():
                self._frames.setdefault(number, []).append(frame)
                uses.setdefault((tile.look, tile.dimension), []).append(tag("use", href=f"#t{number}"))
        x, y = frame.size / 2 - frame.centre * (frame.scale, -frame.scale)
        groups = (tag("g", *own, **_style(self.looks[look], kind, frame.scale)) for (look, kind), own in uses.items())
        matrix = f"matrix({frame.scale:.8g} 0 0 {-frame.scale:.8g} {x:.2f} {y:.2f})"
        return tag("g", *groups, transform=matrix, stroke_linecap="round", stroke_linejoin="round")

    def definitions(self) -> Markup:
        """To be put anywhere in the page, once all its maps are drawn."""
        paths = (
            tag("path", id=f"t{number}", d=_path(self._tiles[number], own)) for number, own in self._frames.items()
        )
        return tag("svg", tag("defs", lines(paths)), class_="tiles", aria_hidden="true")


def _style(look: LayerLook, dimension: int, scale: float) -> dict[str, object]:
    outline_px = {"solid": 0.7, "dashed": 1.4, "dotted": 2.2}[look.outline]
    dashes_px = {"solid": (), "dashed": (5, 4), "dotted": (0.1, 4.5)}[look.outline] if dimension != POINTS else ()
    width_px = {POINTS: 2.5 * look.line_px, LINES: look.line_px, POLYGONS: outline_px}[dimension]
    return {
        "fill": look.fill if dimension == POLYGONS else "none",
        "fill_opacity": look.opacity,
        "stroke": look.edge,
        "stroke_width": f"{width_px / scale:.3g}",
        "stroke_dasharray": " ".join(f"{length / scale:.3g}" for length in dashes_px) or None,
    }


def _outlines(part: BaseGeometry) -> tuple[int, list[np.ndarray]]:
    kind = part.geom_type
    return (POLYGONS, rings(part)) if kind == "Polygon" else (POINTS if kind == "Point" else LINES, [coordinates(part)])


def _tiles(look: LayerLook, place: int, progress: Progress) -> Iterator[_Tile]:
    shapes: list[tuple[int, list[np.ndarray]]] = []
    for feature in look.features:
        progress.check()
        shapes += map(_outlines, parts(feature.shape))
    corners = np.array([own[0][0] for _, own in shapes]).reshape(-1, 2)
    tile_m = max(500.0, float(np.ptp(corners, axis=0).max()) / _TILES_ACROSS) if shapes else 1
    grouped: dict[tuple[int, ...], list[np.ndarray]] = {}
    for (dimension, own), cell in zip(shapes, (corners // tile_m).astype(int).tolist()):
        grouped.setdefault((dimension, *cell), []).extend(own)
    for (dimension, *_), own in sorted(grouped.items(), reverse=True):
        xy = np.concatenate(own)
        outline = np.repeat(np.arange(len(own)), [len(one) for one in own])
        yield _Tile(xy, outline, np.r_[xy.min(axis=0), xy.max(axis=0)], place, dimension)


def _path(tile: _Tile, frames: list[Frame]) -> str:
    """In whole metres. Whatever is too small to draw stays as a dot."""
    bounds = np.array([frame.bounds + np.array([-9, -9, 9, 9]) / frame.scale for frame in frames])
    xy, outline = _cropped(tile.xy, tile.outline, bounds[:, :2].min(axis=0), bounds[:, 2:].max(axis=0))
    detail_m = np.full(len(xy), _DETAIL_PX / min(frame.scale for frame in frames))
    for frame, own in zip(frames, bounds):
        inside = ((xy >= own[:2]) & (xy <= own[2:])).all(axis=1)
        detail_m[inside] = np.minimum(detail_m[inside], _DETAIL_PX / frame.scale)
    is_first = np.diff(outline, prepend=-1) != 0
    cells = np.c_[xy // np.maximum(detail_m, 1)[:, None], detail_m]
    kept = is_first | np.diff(cells, axis=0, prepend=np.nan).any(axis=1)
    is_area = tile.dimension == POLYGONS
    if is_area:
        kept &= is_first | ~np.roll(is_first, -1)  # "z" closes it
    points = np.round(xy[kept]).astype(int)
    written = []
    steps = np.diff(points, axis=0, prepend=0).tolist()
    starts = np.flatnonzero(is_first[kept]).tolist()
    for start, end in zip(starts, [*starts[1:], len(points)]):
        line = " ".join(f"{x} {y}" for x, y in steps[start + 1 : end]) or "0 0"
        written.append("M{} {}l{}{}".format(*points[start], line, "z" * is_area))
    return "".join(written).replace(" -", "-")


def _cropped(xy: np.ndarray, outline: np.ndarray, low: np.ndarray, high: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """Vertices beyond one side go if their neighbours are beyond it too, which changes nothing inside."""
    for axis, sign, limit in ((0, -1, low), (1, -1, low), (0, 1, high), (1, 1, high)):
        is_beyond = sign * (xy[:, axis] - limit[axis]) > 0
        is_end = (np.diff(outline, prepend=-1) != 0) | (np.diff(outline, append=-1) != 0)
        is_needed = is_end | ~(is_beyond & np.roll(is_beyond, 1) & np.roll(is_beyond, -1))
        kept = is_needed & np.isin(outline, outline[~is_beyond])
        xy, outline = xy[kept], outline[kept]
    return xy, outline
