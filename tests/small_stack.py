"""Run as a script: plans and updates on threads with the stack of a worker on macOS. An overflow kills the process."""

import ctypes
import faulthandler
import shutil
import sys
import threading
from pathlib import Path

import headless
from kit import Site, random_scene
from operations import Operation

STACK_BYTES = 512 * 1024
GUARD_BYTES = 16 * 1024 * 1024  # a large frame jumps over the usual single page, and spoils other memory unseen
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
    print(served, faults, published)


def on_small_stack(function):
    """Python's own threads cannot be given a guard."""
    library = ctypes.CDLL(None)
    attributes = (ctypes.c_long * 32)()
    thread = ctypes.c_void_p()
    start = ctypes.CFUNCTYPE(None, ctypes.c_void_p)(lambda _: function())
    assert library.pthread_attr_init(attributes) == 0
    assert library.pthread_attr_setstacksize(attributes, ctypes.c_size_t(STACK_BYTES)) == 0
    assert library.pthread_attr_setguardsize(attributes, ctypes.c_size_t(GUARD_BYTES)) == 0
    assert library.pthread_create(ctypes.byref(thread), attributes, start, None) == 0
    assert library.pthread_join(thread, None) == 0


if __name__ == "__main__":
    faulthandler.enable()
    headless.start()
    threading.stack_size(STACK_BYTES)  # for the threads of Progress.wait_for
    on_small_stack(lambda: work(Path(sys.argv[1])))
    headless.leave()
