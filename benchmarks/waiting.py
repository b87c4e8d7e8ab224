"""How long a user waits besides the search: a plan in a fresh process, and the updates that follow a plan.

CASES is a folder of folders, each with a case.json that holds the "parameters" of a plan. Times are CPU seconds.
"""

from __future__ import annotations

import argparse
import json
import os
import subprocess
import sys
import tempfile
import time
from pathlib import Path
from typing import Any

ROOT = Path(__file__).resolve().parents[1]
NO_SEARCH = {"ITERATIONS": 1}
OBSTACLE_DEGREES = 0.0005


def parameters_of(folder: Path) -> dict[str, Any]:
    def located(value: Any) -> Any:
        if isinstance(value, list):
            return [located(item) for item in value]
        return str(folder / value) if isinstance(value, str) and (folder / value).is_file() else value

    given = json.loads((folder / "case.json").read_text("utf-8"))["parameters"]
    return {name: located(value) for name, value in given.items()}


def timed(algorithm: str, **parameters: Any) -> float:
    from qgis.core import QgsApplication, QgsProcessingContext, QgsProcessingFeedback

    found = QgsApplication.processingRegistry().algorithmById(f"rescueplanner:{algorithm}")
    started, feedback = time.process_time(), QgsProcessingFeedback()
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
    panel, loop = Panel(canvas), QEventLoop()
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


def main() -> None:
    cli = argparse.ArgumentParser(description=__doc__)
    cli.add_argument("cases", type=Path)
    cli.add_argument("--beside", type=Path, help="another checkout, set up to run")
    cli.add_argument("--plans", nargs="*", default=["noto", "town"])
    cli.add_argument("--updates", nargs="*", default=["noto", "kahramanmaras"])
    cli.add_argument("--only", choices=["plan", "updates"], help=argparse.SUPPRESS)
    args = cli.parse_args()
    cases = args.cases.resolve()
    if args.only:
        sys.path.insert(0, "scripts")
        import headless

        headless.start()
        print(json.dumps((time_plan if args.only == "plan" else time_updates)(cases)), flush=True)
        headless.leave(0)
    for name in args.plans:
        (own_s,) = in_fresh_process(ROOT, "plan", cases / name)
        line = f"{name}: plan {own_s:.1f} s"
        if args.beside:
            (other_s,) = in_fresh_process(args.beside.resolve(), "plan", cases / name)
            line += f", beside {other_s:.1f} s ({own_s / other_s:.0%})"
        print(line, flush=True)
    for name in args.updates:
        lost_s, obstacle_s = in_fresh_process(ROOT, "updates", cases / name)
        print(
            f"{name}: update after a lost vehicle {lost_s:.1f} s, after a new obstacle {obstacle_s:.1f} s", flush=True
        )


if __name__ == "__main__":
    main()
