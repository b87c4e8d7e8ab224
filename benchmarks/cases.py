"""Whole plans through QGIS, each with two sets of parameters side by side."""

from __future__ import annotations

import csv
import tempfile
from collections.abc import Callable
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np
from whole_run import Run, parameters_of, run_plan

MARGINS = {"TIME_MARGIN": 10, "LAUNCH_GAP": 20}
PANEL_DEFAULTS = {"OBJECTIVE": 2, "ROAD_SPEEDS": True, "UAV_ENDURANCE": 30, **MARGINS}
GENERATED_HILLS = "generated hills"


class Side(NamedTuple):
    label: str
    parameters: dict[str, Any]
    time_factor: int = 1
    one_of_each_type: bool = False  # of the case's fleet table


class Pair(NamedTuple):
    case: str
    figure: str  # a number that the plan returns, or WALL_S
    sides: tuple[Side, Side]


PAIRS = {
    "defaults": Pair(
        "kahramanmaras",
        "RESPONSE_MIN",
        (Side("the panel's defaults", PANEL_DEFAULTS), Side("six times as long", PANEL_DEFAULTS, time_factor=6)),
    ),
    "pilots": Pair(
        "ahr-hills",
        "MAKESPAN_MIN",
        (Side("all drones, two pilots", {"PILOTS": 2}), Side("one drone of each type", {}, one_of_each_type=True)),
    ),
    "carriers": Pair("town", "WALL_S", (Side("carriers", {"UGV_CARRIES": 2}), Side("no carriers", {}))),
    "launch-gap": Pair(
        GENERATED_HILLS, "MAKESPAN_MIN", (Side("50 drones at one base, with margins", MARGINS), Side("without", {}))
    ),
}


def _one_of_each_type(fleet: str, path: Path) -> str:
    with open(fleet, newline="", encoding="utf-8") as source, path.open("w", newline="", encoding="utf-8") as target:
        reader = csv.DictReader(source)
        writer = csv.DictWriter(target, reader.fieldnames)
        writer.writeheader()
        writer.writerows({**row, "count": 1} for row in reader)
    return str(path)


def _inputs(case: str, cases: Path, scratch: Path) -> dict[str, Any]:
    if case != GENERATED_HILLS:
        return parameters_of(cases.resolve() / case)
    from scale import hills  # it needs GDAL, which the rivals' environment lacks

    return hills(scratch, 2_000, 50, 1)


def _run(job: tuple[str, Side, int, float, Path]) -> Run:
    case, side, seed, seconds, cases = job
    with tempfile.TemporaryDirectory() as name:
        scratch = Path(name)
        given = _inputs(case, cases, scratch)
        given.update(side.parameters, SEED=seed, TIME_LIMIT=seconds * side.time_factor)
        if side.one_of_each_type:
            given["FLEET"] = _one_of_each_type(given["FLEET"], scratch / "fleet.csv")
        return run_plan(given, scratch)


def side_by_side(pair: Pair, cases: Path, seconds: float, seeds: range, mapped: Callable) -> str:
    """`mapped` is like `map`, and gives a list."""
    runs = mapped(_run, [(pair.case, side, seed, seconds, cases) for side in pair.sides for seed in seeds])
    if refusals := [run.refusal for run in runs if run.refusal]:
        return f"{pair.case}: {len(refusals)} of {len(runs)} runs failed: {refusals[0]}"
    numbers = [{**run.numbers, "WALL_S": run.seconds} for run in runs]
    figures, served = (np.reshape([one[name] for one in numbers], (2, -1)) for name in (pair.figure, "SERVED_COUNT"))
    labels = " | ".join(side.label for side in pair.sides)
    lines = [f"| {pair.case}, {seconds:g} s: {pair.figure} | {labels} | difference, % | served |", "|---" * 5 + "|"]
    for name, (first, second), counts in [
        *zip((f"seed {seed}" for seed in seeds), figures.T, served.T),
        ("mean", figures.mean(axis=1), served.mean(axis=1)),
    ]:
        difference = 100 * (first / second - 1)
        lines.append(f"| {name} | {first:.2f} | {second:.2f} | {difference:+.2f} | {counts[0]:g}, {counts[1]:g} |")
    return "\n".join(lines)
