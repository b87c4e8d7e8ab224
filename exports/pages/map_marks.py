"""What every map on a page draws in the same way."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np

from ...core.model.plan import XY
from ..markup import Markup, tag
from ..sheets.framing import Frame
from ..sheets.looks import LayerLook
from .charts import round_step, text

HALO: dict[str, Any] = {"class_": "halo"}


def line(frame: Frame, xy: np.ndarray, **look: object) -> Markup:
    pixels = frame.at(xy)
    pixels = pixels[np.r_[True, np.diff(pixels, axis=0).any(axis=1)]]
    points = " ".join(f"{x:g} {y:g}" for x, y in pixels.tolist()) + "h0" * (len(pixels) == 1)
    return tag("path", d=f"M{points}", fill="none", stroke_linejoin="round", **look)


def diamond(frame: Frame, position: XY) -> Markup:
    x, y = frame.at(position).tolist()
    return tag("path", d=f"M{x} {y}m0-9l9 9-9 9-9-9z", fill="#111", stroke="#fff", stroke_width=1.5)


def hexagon(frame: Frame, position: XY, radius: float = 12) -> Markup:
    """Wide enough to show round a stop at the same place."""
    corners = frame.at(position) + radius * np.array([(np.sin(a), np.cos(a)) for a in np.arange(6) * np.pi / 3])
    outline = "M" + " ".join(f"{x:.1f} {y:.1f}" for x, y in corners) + "z"
    return tag("path", d=outline, fill="#fff", stroke="#111", stroke_width=2, class_="site")


def scale_and_north(frame: Frame) -> list[Markup]:
    width, height = frame.size.tolist()
    bar_m = round_step(width / frame.scale, 10)
    return [
        tag("path", d=f"M8 {height - 11:g}v5h{bar_m * frame.scale:.1f}v-5", fill="none", stroke="#111"),
        text(11, height - 12, f"{bar_m / 1000:g} km" if bar_m >= 1000 else f"{bar_m:g} m", **HALO),
        text(width - 6, 16, "↑ N", "end", **HALO),
    ]


def backdrop_key(looks: Sequence[LayerLook]) -> list[Markup]:
    def swatch(look: LayerLook) -> Markup:
        fill = f"{look.fill}{round(255 * look.opacity):02x}"
        edge = "2px dotted" if look.outline == "dotted" else f"1px {look.outline}"
        thin = ";height:2px;vertical-align:middle" * (look.opacity == 1)
        return tag("i", class_="chip", style=f"background:{fill};border:{edge} {look.edge}{thin}")

    return [tag("span", swatch(look), look.label) for look in looks]
