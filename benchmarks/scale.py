"""Whole runs through qgis_process on generated scenes, and proofs on the paper's small scenes. Prints Markdown."""

from __future__ import annotations

import argparse
import tempfile
import time
from collections.abc import Callable
from pathlib import Path

import numpy as np
from cases import MARGINS
from osgeo import gdal, osr
from reproduce import paper_request
from whole_run import ORIGIN, run_plan, write_layer

from rescue_planner.core.model.settings import Budget
from rescue_planner.core.routing.solve import solve
from rescue_planner.core.support.progress import Progress
from rescue_planner.core.survey.survey import Survey

# Footprints, vertices in each, incidents, drones, ground vehicles.
CITIES = {
    "tenth": (5_000, 4, 200, 3, 2),
    "city": (50_000, 4, 2_000, 30, 20),
    "most-incidents": (20_000, 4, 6_000, 60, 40),
    "most-vertices": (50_000, 40, 500, 6, 4),
    "too-many-incidents": (100, 4, 100_000, 1, 1),
    "too-many-vertices": (70_000, 40, 100, 1, 1),
}
NO_SEARCH = {"ITERATIONS": 1}
# Incidents, drones, bases, further parameters.
HILLS = {
    "hills-tenth": (200, 5, 1, {}),
    "hills": (2_000, 50, 1, {}),
    "hills-tenth-no-search": (200, 5, 1, NO_SEARCH),
    "hills-no-search": (2_000, 50, 1, NO_SEARCH),
    "hills-margins": (2_000, 50, 1, MARGINS),
    "hills-five-bases": (2_000, 50, 5, {}),
    "hills-five-bases-margins": (2_000, 50, 5, MARGINS),
}


def city(folder: Path, footprints: int, vertices: int, incidents: int) -> dict[str, str]:
    """Turned, uneven buildings on a loose 40 m grid, with the incidents inside them."""
    rng = np.random.default_rng(1)
    side = int(np.ceil(footprints**0.5))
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


def write_dem(path: Path, reach_m: float, cell_m: float = 30.0) -> str:
    """Ridges and valleys some 300 m apart in height, with smaller hills on them."""
    x, y = np.meshgrid(np.arange(-reach_m, reach_m, cell_m), np.arange(reach_m, -reach_m, -cell_m))
    heights_m = 400 + 120 * np.sin(x / 700) * np.cos(y / 900) + 30 * np.sin(x / 210 + y / 330) + 8 * np.cos(y / 70)
    raster = gdal.GetDriverByName("GTiff").Create(str(path), *x.shape[::-1], 1, gdal.GDT_Float32)
    crs = osr.SpatialReference()
    crs.ImportFromEPSG(32633)
    raster.SetProjection(crs.ExportToWkt())
    raster.SetGeoTransform((ORIGIN[0] - reach_m, cell_m, 0, ORIGIN[1] + reach_m, 0, -cell_m))
    raster.GetRasterBand(1).WriteArray(heights_m)
    raster.FlushCache()
    return str(path)


def hills(folder: Path, incidents: int, drones: int, bases: int) -> dict:
    """Drones with batteries in a wind, over 8 km by 8 km of hills with four no-fly zones."""
    zones = np.array([[1200, 600], [-900, 1500], [-2600, -700], [700, -2700]])
    points = np.random.default_rng(1).uniform(-4000, 4000, (2 * incidents, 2))
    points = points[(np.abs(points[:, None] - zones).max(axis=2) > 350).all(axis=1)][:incidents]
    square = np.array([[-1, -1], [1, -1], [1, 1], [-1, 1], [-1, -1]])
    return {
        "INCIDENTS": write_layer(folder / "incidents.geojson", "Point", points),
        "BASES": write_layer(folder / "bases.geojson", "Point", np.vstack([[0, 0], 2200 * square[:4]])[:bases]),
        "NO_FLY": write_layer(folder / "no_fly.geojson", "Polygon", (zones[:, None] + 300 * square)[:, None]),
        "DEM": write_dem(folder / "dem.tif", 6000),
        "UAV_COUNT": drones // bases,
        "UGV_COUNT": 0,
        "UAV_ENDURANCE": 40,
        "WIND_SPEED": 6,
        "WIND_FROM": 250,
    }


def city_row(name: str) -> str:
    footprints, vertices, incidents, drones, rovers = CITIES[name]
    figures = whole_run(
        lambda folder: {**city(folder, footprints, vertices, incidents), "UAV_COUNT": drones, "UGV_COUNT": rovers}
    )
    return f"| {footprints:,} | {footprints * (vertices + 1):,} | {incidents:,} | {drones + rovers} | {figures} |"


def hills_row(name: str) -> str:
    incidents, drones, bases, further = HILLS[name]
    figures = whole_run(lambda folder: {**hills(folder, incidents, drones, bases), **further})
    settings = " ".join(f"{key}={value}" for key, value in further.items()) or "defaults"
    return f"| {incidents:,} | {drones} | {bases} | {settings} | {figures} |"


def whole_run(scene: Callable[[Path], dict]) -> str:
    with tempfile.TemporaryDirectory() as folder:
        run = run_plan(scene(Path(folder)), Path(folder))
    if run.refusal:
        outcome = f"refused: {run.refusal}"
    else:
        outcome = f"{run.numbers['SERVED_COUNT']} served in {run.numbers['MAKESPAN_MIN']:.0f} min"
    return f"{run.seconds:.0f} | {run.cpu_seconds:.0f} | {run.peak_gb:.1f} | {outcome}"


def proofs(lifted: bool) -> str:
    seconds = []
    for seed in range(1, 21):
        request = paper_request(15, seed, lifted)
        started = time.perf_counter()
        proved = solve(Survey(request, Progress()).problem, Budget(seed=seed), Progress()).proved
        seconds.append(time.perf_counter() - started if proved else np.inf)
    return (
        f"15 tasks, ranges {'lifted' if lifted else 'enforced'}: "
        f"{sum(s < 2 for s in seconds)} of 20 proved in under 2 s; "
        f"median {np.median(seconds):.2f} s, longest {max(seconds):.2f} s"
    )


if __name__ == "__main__":
    cli = argparse.ArgumentParser(description=__doc__)
    names = ["proofs", *CITIES, *HILLS]
    cli.add_argument("scenes", nargs="*", default=names, help=", ".join(names))
    chosen = cli.parse_args().scenes
    if unknown := set(chosen) - set(names):
        cli.error(f"no such scene: {', '.join(sorted(unknown))}")
    if "proofs" in chosen:
        print(f"{proofs(False)}\n{proofs(True)}")
    for scenes, sizes, row in (
        (CITIES, "footprints | vertices | incidents | vehicles", city_row),
        (HILLS, "incidents | drones | bases | settings", hills_row),
    ):
        if own := [one for one in chosen if one in scenes]:
            print(f"\n| {sizes} | seconds | CPU seconds | GB | outcome |\n" + "|---" * 8 + "|", flush=True)
            for one in own:
                print(row(one), flush=True)
