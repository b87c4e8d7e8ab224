"""Run as a script: plans and updates on threads with the stack of a worker on macOS. An overflow kills the process."""

import faulthandler
import shutil
import sys
import threading
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import headless
from kit import Site, random_scene
from operations import Operation

STACK_BYTES = 512 * 1024
SAMPLE = Path(__file__).parents[1] / "resources" / "sample"


def work(folder):
    sources = Path(shutil.copytree(SAMPLE, folder / "sources"))
    layers = {name.upper(): str(sources / f"{name}.geojson") for name in ("bases", "damage", "no_fly")}
    layers.update(DEM=str(sources / "hills.tif"), FLEET=str(sources / "example_fleet.csv"))
    operation = Operation(Site(), folder / "operation.gpkg")
    operation.plan(str(sources / "incidents.geojson"), **layers, ITERATIONS=5)
    shutil.rmtree(sources)
    served = operation.update(2)["SERVED_COUNT"]
    faults = operation.run("check")["VIOLATION_COUNT"]
    operation.run("export", FORMATS=[1, 5], OUTPUT=str(folder / "export"))
    published = Site().run("plan", **random_scene(4), METHOD=1, ITERATIONS=3)["SERVED_COUNT"]
    return served, faults, published


if __name__ == "__main__":
    faulthandler.enable()
    headless.start()
    threading.stack_size(STACK_BYTES)  # also for the threads of Progress.wait_for
    print(*ThreadPoolExecutor(1).submit(work, Path(sys.argv[1])).result())
    headless.leave()
