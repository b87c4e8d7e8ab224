"""Small charts as inline SVG."""

from __future__ import annotations

import math
from collections.abc import Callable, Mapping, Sequence

from ...core.model.plan import Plan
from ..markup import Markup, lines, tag

WIDTH, NARROW = 900, 380
_INK, _GRID = "#1c2430", "#dde2e9"


def round_step(span: float, count: int) -> float:
    """1, 2 or 5 times a power of ten, so that about `count` of them make the span."""
    rough = max(span, 1e-9) / count
    power = 10.0 ** math.floor(math.log10(rough))
    return next(power * factor for factor in (1, 2, 5, 10) if power * factor >= rough)


def svg(width: float, height: float, label: str, children: Sequence[Markup], css_class: str | None = None) -> Markup:
    return tag(
        "svg", lines(children), viewBox=f"0 0 {width:.0f} {height:.0f}", role="img", aria_label=label, class_=css_class
    )


def in_both_widths(draw: Callable[[int], Markup]) -> Markup:
    """The page shows the one that suits it. Shrunk to a phone, the wide one's words could not be read."""
    return Markup(tag("div", draw(WIDTH), class_="wide") + tag("div", draw(NARROW), class_="narrow"))


def text(x: float, y: float, words: object, anchor: str = "start", **look: object) -> Markup:
    return tag("text", words, x=round(x, 1), y=round(y, 1), text_anchor=anchor, **{"fill": _INK, **look})


def _box(x: float, y: float, width: float, height: float, colour: str, *children: Markup, **look: object) -> Markup:
    return tag(
        "rect", *children, x=round(x, 1), y=round(y, 1), width=round(width, 1), height=height, fill=colour, **look
    )


def _ticks(low: float, high: float, count: int) -> list[float]:
    step = round_step(high - low, count)
    return [step * index for index in range(math.ceil(low / step), int(high / step + 1e-9) + 1)]


def _x_axis(most: float, left: float, bottom: float, label: str, width: int) -> list[Markup]:
    marks = [text((left + width) / 2, bottom + 34, label, "middle")]
    for tick in _ticks(0, most, width // 90 + 2):
        x = left + tick / most * (width - 20 - left)
        marks += [_box(x, 0, 1, bottom, _GRID), text(x, bottom + 16, f"{tick:g}", "middle")]
    return marks


def bars(title: str, values: Mapping[str, float], highlighted: str = "") -> Markup:
    most = max(values.values()) or 1
    marks = [text(0, 14, title, font_weight="bold")]
    for row, (name, value) in enumerate(values.items()):
        y = 26 + 26 * row
        width = 230 * value / most
        colour = "#1f5fbf" if name == highlighted else "#9db2cf"
        marks += [
            text(150, y + 14, name, "end"),
            _box(156, y, width, 19, colour),
            text(161 + width, y + 14, f"{value:.1f}"),
        ]
    return svg(WIDTH / 2, 30 + 26 * len(values), title, marks)


def step_lines(
    series: Mapping[str, Sequence[tuple[float, float]]],
    x_label: str,
    y_label: str,
    from_zero: bool = True,
    width: int = WIDTH,
) -> Markup:
    """`series` maps a colour to its points."""
    points = [point for own in series.values() for point in own]
    most_x, most_y = max(x for x, _ in points) or 1, max(y for _, y in points) or 1
    least_y = 0 if from_zero else 0.95 * min(y for _, y in points)
    left = 50
    top = 24
    bottom = 230

    def at(x: float, y: float) -> tuple[float, float]:
        return left + x / most_x * (width - 20 - left), bottom - (y - least_y) / (most_y - least_y) * (bottom - top)

    marks = _x_axis(most_x, left, bottom, x_label, width)
    for tick in _ticks(least_y, most_y, 5):
        y = at(0, tick)[1]
        marks += [_box(left, y, width - 20 - left, 1, _GRID), text(left - 6, y + 4, f"{tick:g}", "end")]
    for colour, own in series.items():
        steps = "M{:.1f} {:.1f}".format(*at(*own[0])) + "".join(
            "H{:.1f}V{:.1f}".format(*at(*point)) for point in own[1:]
        )
        marks.append(tag("path", d=steps, fill="none", stroke=colour, stroke_width=2.2))
    return svg(width, bottom + 40, y_label, [*marks, text(left + 6, 12, y_label)])


def timeline(plan: Plan, colours: Mapping[str, str], x_label: str, width: int = WIDTH) -> Markup:
    """A bar for each trip, darker where the vehicle is at a stop."""
    days = plan.by_vehicle()
    most_min = plan.makespan_min or 1
    left = min(130, 24 + 8 * max(map(len, plan.by_vehicle())))
    pitch = max(5, min(22, 1100 // len(days)))
    scale = (width - 20 - left) / most_min
    marks = _x_axis(most_min, left, pitch * len(days) + 4, x_label, width)
    for row, (vehicle, day) in enumerate(days.items()):
        y = 4 + pitch * row
        colour = colours[vehicle]
        height = round(0.75 * pitch)
        name = vehicle if len(vehicle) < 19 else f"{vehicle[:12]}…{vehicle[-5:]}"
        marks.append(text(left - 8, y + 0.6 * pitch, name, "end", font_size=min(12, pitch)))
        for trip in day:
            minutes = trip.return_min - trip.depart_min
            marks.append(_box(left + scale * trip.depart_min, y, scale * minutes, height, colour, opacity=0.35))
            for stop in trip.stops:
                bar = max(1.5, scale * (stop.leave_min - stop.arrive_min) - 0.7)
                marks.append(_box(left + scale * stop.arrive_min, y, bar, height, colour, tag("title", stop.incident)))
    return svg(width, pitch * len(days) + 44, x_label, marks)
