"""One plan through qgis_process, as a batch user would run it, and the layers and parameters that it takes."""

from __future__ import annotations

import json
import os
import resource
import subprocess
import tempfile
import time
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np

QGIS_PROCESS = Path(__file__).resolve().parent.parent / "scripts" / "qgis-process"
MEMORY_CAP_BYTES = 12 * 2**30  # of address space, much of which QGIS maps and never uses
TIME_CAP_S = 1500
ORIGIN = np.array([500_000, 4_700_000])  # on the central meridian of its UTM zone, where the scale is even


class Run(NamedTuple):
    numbers: dict[str, Any]  # empty when refused
    refusal: str
    seconds: float
    cpu_seconds: float
    peak_gb: float


def write_layer(path: Path, kind: str, shapes: np.ndarray, **fields: list) -> str:
    """`shapes` are in metres from the origin. Each field has a value for each shape."""
    features = [
        {
            "type": "Feature",
            "properties": {name: values[index] for name, values in fields.items()},
            "geometry": {"type": kind, "coordinates": (xy + ORIGIN).round(2).tolist()},
        }
        for index, xy in enumerate(shapes)
    ]
    crs = {"type": "name", "properties": {"name": "EPSG:32633"}}
    path.write_text(json.dumps({"type": "FeatureCollection", "crs": crs, "features": features}))
    return str(path)


def parameters_of(folder: Path) -> dict[str, Any]:
    """Those in the folder's case.json, with whole paths."""

    def located(value: Any) -> Any:
        if isinstance(value, list):
            return [located(item) for item in value]
        return str(folder / value) if isinstance(value, str) and (folder / value).is_file() else value

    given = json.loads((folder / "case.json").read_text("utf-8"))["parameters"]
    return {name: located(value) for name, value in given.items()}


def run_plan(parameters: dict[str, Any], folder: Path) -> Run:
    """The layers go into `folder`, unless the parameters say where."""
    outputs = {layer: str(folder / f"{layer}.gpkg") for layer in ("ROUTES", "STOPS", "UNSERVED")}
    command = ["timeout", str(TIME_CAP_S), QGIS_PROCESS, "--json", "run", "rescueplanner:plan", "--"]
    for name, value in {**outputs, **parameters}.items():
        for item in value if isinstance(value, list) else [value]:
            command.append(f"{name}={item if isinstance(item, str) else json.dumps(item)}")
    with tempfile.TemporaryFile("w+") as output, tempfile.TemporaryFile("w+") as errors:
        started = time.perf_counter()
        process = subprocess.Popen(
            command,
            stdout=output,
            stderr=errors,
            preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_AS, (MEMORY_CAP_BYTES,) * 2),
        )
        _, status, usage = os.wait4(process.pid, 0)
        spent = (time.perf_counter() - started, usage.ru_utime + usage.ru_stime, usage.ru_maxrss / 2**20)
        if status:
            errors.seek(0)
            said = errors.read().strip().splitlines()
            return Run({}, said[-1] if said else f"exit status {os.waitstatus_to_exitcode(status)}", *spent)
        output.seek(0)
        text = output.read()
    return Run(json.JSONDecoder().raw_decode(text[text.index("{") :])[0]["results"], "", *spent)
