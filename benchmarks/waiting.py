"""How long a user waits besides the search: a plan in a fresh process, and the updates that follow a plan.

CASES is a folder of folders, each with a case.json that holds the "parameters" of a plan. Times are CPU seconds:
the median, and the range.
"""

from __future__ import annotations

import argparse
import json
import os
import subprocess
import sys
import tempfile
import time
from collections.abc import Sequence
from pathlib import Path
from statistics import median
from typing import Any

from whole_run import parameters_of

ROOT = Path(__file__).resolve().parents[1]
NO_SEARCH = {"ITERATIONS": 1}
OBSTACLE_DEGREES = 0.0005


def timed(algorithm: str, **parameters: Any) -> float:
    from qgis.core import QgsApplication, QgsProcessingContext, QgsProcessingFeedback

    found = QgsApplication.processingRegistry().algorithmById(f"rescueplanner:{algorithm}")
    started = time.process_time()
    feedback = QgsProcessingFeedback()
    if not found.run({**parameters, **NO_SEARCH}, QgsProcessingContext(), feedback, {}, False)[1]:
        raise RuntimeError(feedback.textLog())
    return time.process_time() - started


def time_plan(folder: Path) -> list[float]:
    return [
        timed("plan", **parameters_of(folder), **dict.fromkeys(("ROUTES", "STOPS", "UNSERVED"), "TEMPORARY_OUTPUT"))
    ]


def time_updates(folder: Path) -> list[float]:
    """From the click in the panel until it shows the new version: after a lost vehicle, and then after a new obstacle
    half way between two stops. The map is hidden, so drawing it does not count."""
    from qgis.core import QgsCoordinateReferenceSystem, QgsGeometry
    from qgis.gui import QgsMapCanvas
    from qgis.PyQt.QtCore import QEventLoop

    from rescue_planner.plugin.panel.dock import Panel
    from rescue_planner.plugin.panel.on_map import moved
    from rescue_planner.plugin.panel.operation import SHAPE
    from rescue_planner.plugin.panel.react.news import Piece

    canvas = QgsMapCanvas()
    panel = Panel(canvas)
    loop = QEventLoop()
    panel.operation.runner.busy_changed.connect(lambda is_busy: is_busy or loop.quit())

    def updated(minute: float, news: Piece) -> float:
        panel.react.minute.box.setValue(minute)
        panel.react.pending.add(news)
        started = time.process_time()
        panel.react.update_now.click()
        loop.exec()
        if panel.react.pending.news:
            raise RuntimeError(panel.operation.status.notes.toPlainText())
        return time.process_time() - started

    with tempfile.TemporaryDirectory() as scratch:
        path = Path(scratch) / "operation.gpkg"
        timed("plan", **parameters_of(folder), OPERATION=str(path))
        panel.open_operation(path)
        last = sorted(panel.operation.stops, key=lambda stop: stop["arrive_min"])[-2:]
        middle = QgsGeometry.collectGeometry([stop[SHAPE] for stop in last]).centroid()
        middle = moved(middle, panel.operation.crs, QgsCoordinateReferenceSystem("EPSG:4326"))
        obstacle = Piece("NEW_DAMAGE", "obstacle", wkt=middle.buffer(OBSTACLE_DEGREES, 2).asWkt())
        return [updated(20, Piece("LOST", "lost", last[-1]["vehicle"])), updated(25, obstacle)]


def in_fresh_process(checkout: Path, work: str, folder: Path) -> list[float]:
    command = [str(checkout / "scripts/python"), str(Path(__file__).resolve()), str(folder), "--only", work]
    # Both checkouts keep their bytecode, as a user's QGIS does.
    environment = {name: value for name, value in os.environ.items() if name != "PYTHONDONTWRITEBYTECODE"}
    done = subprocess.run(command, cwd=checkout, env=environment, stdout=subprocess.PIPE, text=True, check=True)
    return json.loads(done.stdout.splitlines()[-1])


def repeated(checkouts: list[Path], work: str, folder: Path, runs: int) -> list[list[float]]:
    """The checkouts take turns, since a machine's speed drifts. A first run, which compiles, is left out."""
    rows = [[s for one in checkouts for s in in_fresh_process(one, work, folder)] for _ in range(runs + 1)]
    return rows[1:]


def summed_up(seconds: Sequence[float]) -> str:
    return f"{median(seconds):.1f} s ({min(seconds):.1f} to {max(seconds):.1f})"


def main() -> None:
    cli = argparse.ArgumentParser(description=__doc__)
    cli.add_argument("cases", type=Path)
    cli.add_argument("--beside", type=Path, help="another checkout, set up to run")
    cli.add_argument("--plans", nargs="*", default=["noto", "town"])
    cli.add_argument("--updates", nargs="*", default=["noto", "kahramanmaras"])
    cli.add_argument("--runs", type=int, default=5)
    cli.add_argument("--only", choices=["plan", "updates"], help=argparse.SUPPRESS)
    args = cli.parse_args()
    cases = args.cases.resolve()
    if args.only:
        sys.path.insert(0, "scripts")
        import headless

        headless.start()
        print(json.dumps((time_plan if args.only == "plan" else time_updates)(cases)), flush=True)
        headless.leave(0)
    checkouts = [ROOT, *([args.beside.resolve()] if args.beside else [])]
    for name in args.plans:
        own_s, *others_s = zip(*repeated(checkouts, "plan", cases / name, args.runs))
        line = f"{name}: plan {summed_up(own_s)}"
        for other_s in others_s:
            line += f", beside {summed_up(other_s)}: {median(own_s) / median(other_s):.0%}"
        print(line, flush=True)
    for name in args.updates:
        lost, obstacle = map(summed_up, zip(*repeated([ROOT], "updates", cases / name, args.runs)))
        print(f"{name}: update after a lost vehicle {lost}, after a new obstacle {obstacle}", flush=True)


if __name__ == "__main__":
    main()
