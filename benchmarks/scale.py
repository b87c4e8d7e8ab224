"""Whole runs through qgis_process on generated cities, and proofs on the paper's small scenes. Prints Markdown."""

from __future__ import annotations

import argparse
import json
import os
import resource
import subprocess
import tempfile
import time
from pathlib import Path

import numpy as np
from reproduce import paper_request

from rescue_planner.core.model.settings import Budget
from rescue_planner.core.routing.best import best_plan
from rescue_planner.core.support.progress import Progress
from rescue_planner.core.survey.survey import Survey

QGIS_PROCESS = Path(__file__).resolve().parent.parent / "scripts" / "qgis-process"
MEMORY_CAP_BYTES = 12 * 2**30  # of address space, much of which QGIS maps and never uses
TIME_CAP_S = 1500
# Footprints, vertices in each, incidents, drones, ground vehicles.
CITIES = {
    "tenth": (5_000, 4, 200, 3, 2),
    "city": (50_000, 4, 2_000, 30, 20),
    "most-incidents": (20_000, 4, 6_000, 60, 40),
    "most-vertices": (50_000, 40, 500, 6, 4),
    "too-many-incidents": (100, 4, 100_000, 1, 1),
    "too-many-vertices": (70_000, 40, 100, 1, 1),
}


def write_layer(path: Path, kind: str, shapes: np.ndarray) -> str:
    origin = np.array([500_000, 4_700_000])
    features = (
        f'{{"type":"Feature","geometry":{{"type":"{kind}","coordinates":{(xy + origin).round(2).tolist()}}}}}'
        for xy in shapes
    )
    crs = '"crs":{"type":"name","properties":{"name":"EPSG:32633"}}'
    path.write_text(f'{{"type":"FeatureCollection",{crs},"features":[{",".join(features)}]}}')
    return str(path)


def city(folder: Path, footprints: int, vertices: int, incidents: int) -> dict[str, str]:
    """Turned, uneven buildings on a loose 40 m grid, with the incidents inside them."""
    rng, side = np.random.default_rng(1), int(np.ceil(footprints**0.5))
    centres = (np.c_[np.divmod(np.arange(footprints), side)] - side / 2) * 40 + rng.uniform(-6, 6, (footprints, 2))
    angles = np.arange(vertices + 1) % vertices * (2 * np.pi / vertices) + np.pi / 4
    outline = np.cos(angles) * rng.uniform(6, 15, (footprints, 1)) + 1j * np.sin(angles) * rng.uniform(
        6, 15, (footprints, 1)
    )
    outline = outline * np.exp(1j * rng.normal(0, 0.3, (footprints, 1)))
    rings = centres[:, None] + np.stack([outline.real, outline.imag], axis=-1)
    return {
        "DAMAGE": write_layer(folder / "damage.geojson", "Polygon", rings[:, None]),
        "INCIDENTS": write_layer(
            folder / "incidents.geojson", "Point", rng.choice(centres, incidents, incidents > footprints)
        ),
        "BASES": write_layer(folder / "bases.geojson", "Point", np.full((1, 2), 20.0)),
    }


def whole_run(name: str) -> str:
    footprints, vertices, incidents, drones, rovers = CITIES[name]
    with tempfile.TemporaryDirectory() as folder, tempfile.TemporaryFile("w+") as output:
        given = {**city(Path(folder), footprints, vertices, incidents), "UAV_COUNT": drones, "UGV_COUNT": rovers}
        given.update({layer: f"{folder}/{layer}.gpkg" for layer in ("ROUTES", "STOPS", "UNSERVED")})
        command = ["timeout", str(TIME_CAP_S), QGIS_PROCESS, "--json", "run", "rescueplanner:plan", "--"]
        started = time.perf_counter()
        process = subprocess.Popen(
            [*command, *(f"{key}={value}" for key, value in given.items())],
            stdout=output,
            stderr=output,
            preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_AS, (MEMORY_CAP_BYTES,) * 2),
        )
        _, status, usage = os.wait4(process.pid, 0)
        seconds = time.perf_counter() - started
        output.seek(0)
        text = output.read()
    if status:
        outcome = f"refused: {text.strip().splitlines()[-1]}"
    else:
        results = json.JSONDecoder().raw_decode(text[text.index("{") :])[0]["results"]
        outcome = f"{results['SERVED_COUNT']} served in {results['MAKESPAN_MIN']:.0f} min"
    sizes = f"{footprints:,} | {footprints * (vertices + 1):,} | {incidents:,} | {drones + rovers}"
    return f"| {sizes} | {seconds:.0f} | {usage.ru_maxrss / 2**20:.1f} | {outcome} |"


def proofs(lifted: bool) -> str:
    seconds = []
    for seed in range(1, 21):
        request, started = paper_request(15, seed, lifted), time.perf_counter()
        proved = best_plan(Survey(request, Progress()).problem, Budget(seed=seed), Progress()).proved
        seconds.append(time.perf_counter() - started if proved else np.inf)
    return (
        f"15 tasks, ranges {'lifted' if lifted else 'enforced'}: "
        f"{sum(s < 2 for s in seconds)} of 20 proved in under 2 s; "
        f"median {np.median(seconds):.2f} s, longest {max(seconds):.2f} s"
    )


if __name__ == "__main__":
    cli = argparse.ArgumentParser(description=__doc__)
    cli.add_argument("cities", nargs="*", default=list(CITIES), help=", ".join(CITIES))
    chosen = cli.parse_args().cities
    print(f"{proofs(False)}\n{proofs(True)}\n")
    print("| footprints | vertices | incidents | vehicles | seconds | GB | outcome |\n" + "|---" * 7 + "|", flush=True)
    for one in chosen:
        print(whole_run(one), flush=True)
