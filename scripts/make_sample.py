"""Generates resources/sample: an invented river town after an earthquake and a flood."""

from __future__ import annotations

import json
from pathlib import Path
from typing import Any

import numpy as np
from osgeo import gdal, osr
from pyproj import Transformer
from shapely.affinity import rotate
from shapely.geometry import LineString, Point, box, mapping
from shapely.ops import transform, unary_union

FOLDER = Path(__file__).resolve().parent.parent / "resources" / "sample"
TO_DEGREES = Transformer.from_crs("+proj=stere +lat_0=44.72 +lon_0=11.52 +datum=WGS84", 4326, always_xy=True)
RNG = np.random.default_rng(4)
BLOCK_M = 170.0
COUNTRY_ROADS = {
    "Airfield Road": "secondary",
    "High Bridge": "primary",
    "Depot Road": "secondary",
    "Quarry Track": "track",
    "Hill Road": "tertiary",
    "West Ring": "tertiary",
    "Farm Track": "track",
    "North Lane": "unclassified",
    "South Lane": "unclassified",
}
HILLS = ((-2100, 1500, 170, 650), (-1500, -1500, 150, 600), (900, -1750, 110, 550), (3000, 900, 130, 600))  # x, y, m, m
# Invented figures, of the order of a six-rotor cargo drone and a small rover.
FLEET = """name,kind,count,speed_kmh,range_km,payload_kg,\
endurance_min,loaded_min,reserve_pc,climb_ms,descent_ms,drop_m,max_wind_ms,battery_wh
drone,uav,2,60,,5,38,24,20,4,3,10,10,800
rover,ugv,1,45,25,50,,,,,,,,
"""


def river_y(x: Any) -> Any:
    return 330 * np.sin(x / 750) + 120 * np.sin(x / 310 + 1) - 0.12 * x


def flood() -> Any:
    xs = np.arange(-3400, 3401, 40.0)
    widths_m = 60 + 250 * np.exp(-(((xs + 350) / 650) ** 2)) + 170 * np.exp(-(((xs - 1750) / 380) ** 2))
    water = unary_union([Point(x, river_y(x)).buffer(w * RNG.uniform(0.85, 1.2), 4) for x, w in zip(xs, widths_m)])
    high_bridge = box(2385, -2000, 2415, 2000)
    return water.buffer(30).buffer(-30).difference(high_bridge).simplify(6)


def street_corner(column: int, row: int) -> tuple[float, float]:
    x, y = column * BLOCK_M, row * BLOCK_M
    return x + 0.1 * y + 25 * np.sin(row / 2), y - 0.08 * x + 30 * np.sin(column / 2.5)


def roads() -> list[LineString]:
    town = {(c, r) for c in range(-9, 8) for r in range(-6, 8) if (c + 1) ** 2 / 70 + (r - 0.5) ** 2 / 42 < 1}
    streets = [
        LineString([street_corner(c, r), street_corner(c + dc, r + dr)])
        for c, r in sorted(town)
        for dc, dr in ((1, 0), (0, 1))
        if (c + dc, r + dr) in town and RNG.random() > 0.07
    ]
    east = (2400.0, 700.0)
    west = (-2500.0, 1250.0)
    south = (2400.0, -1150.0)
    country = [
        [street_corner(6, 3), (1700, 620), east, (2850, 1000), (3200, 1650)],
        [east, (2400, -200), south],
        [south, (1750, -1230), (1100, -1050), street_corner(3, -4)],
        [south, (2750, -1500), (3150, -1600)],
        [street_corner(-7, 4), (-1900, 1050), west, (-3100, 1700)],
        [west, (-2600, 300), (-2450, -650), (-1900, -800), street_corner(-7, -3)],
        [(-2450, -650), (-2800, -1300), (-3100, -1550)],
        [street_corner(-1, 6), (-50, 1500), (250, 1900)],
        [street_corner(-1, -5), (-380, -1400), (-250, -1900)],
    ]
    return streets + [LineString(points) for points in country]


def road_tags(network: list[LineString]) -> list[dict]:
    """As OpenStreetMap has them. Two streets north of the river are one-way, in opposite directions."""
    grid = {street_corner(column, row): (column, row) for column in range(-9, 9) for row in range(-6, 9)}
    tags = []
    for street in network[: -len(COUNTRY_ROADS)]:
        (column, row), (_, end_row) = (grid[end] for end in street.coords)
        if row == end_row:
            name = f"Street {row + 7}"
            is_main = row in (-4, 3)
            oneway = {4: "yes", 5: "-1"}.get(row, "no") if -2 <= column < 2 else "no"
        else:
            name = f"Avenue {column + 10}"
            is_main = column == -1
            oneway = "no"
        tags.append({"name": name, "highway": "tertiary" if is_main else "residential", "oneway": oneway})
    return tags + [{"name": name, "highway": kind, "oneway": "no"} for name, kind in COUNTRY_ROADS.items()]


def ground_m(x: np.ndarray, y: np.ndarray) -> np.ndarray:
    """A flat valley floor, since the flood lies on it, and hills on both sides."""
    side = np.clip((np.abs(y - river_y(x)) - 350) / 900, 0, 1)
    hills_m = sum(top_m * np.exp(-((x - x0) ** 2 + (y - y0) ** 2) / wide_m**2) for x0, y0, top_m, wide_m in HILLS)
    return 20 + side**2 * (3 - 2 * side) * (0.025 * np.abs(y) + hills_m)


def write_hills() -> None:
    west = 11.465
    north = 44.748
    cell = 0.0008
    size = (138, 70)
    lon, lat = np.meshgrid(west + cell * (np.arange(size[0]) + 0.5), north - cell * (np.arange(size[1]) + 0.5))
    heights_m = ground_m(*TO_DEGREES.transform(lon, lat, direction="INVERSE"))
    dem = gdal.GetDriverByName("GTiff").Create(
        str(FOLDER / "hills.tif"), *size, 1, gdal.GDT_Float32, ["COMPRESS=DEFLATE"]
    )
    dem.SetProjection(osr.GetUserInputAsWKT("EPSG:4326"))
    dem.SetGeoTransform((west, cell, 0, north, 0, -cell))
    dem.SetMetadataItem("TIFFTAG_IMAGEDESCRIPTION", "Synthetic: no such hills exist.")
    dem.GetRasterBand(1).WriteRaster(0, 0, *size, (np.round(8 * heights_m) / 8).astype("f4").tobytes())
    dem.GetRasterBand(1).ComputeStatistics(False)  # else QGIS saves them beside the plugin's file


def collapsed_blocks(water: Any) -> list[Any]:
    blocks = []
    for column, row in [(-5, 3), (-4, 3), (-4, 4), (-2, 3), (0, 4), (1, 4), (2, 3), (4, 3), (-3, -5), (1, -4), (-6, 2)]:
        x, y = np.add(street_corner(column, row), RNG.uniform(45, 100, 2))
        heaps = [box(x + dx - 32, y + dy - 24, x + dx + 32, y + dy + 24) for dx, dy in RNG.normal(0, 26, (4, 2))]
        blocks.append(rotate(unary_union(heaps), RNG.uniform(-20, 20)).difference(water))
    return [block for block in blocks if not block.is_empty]


def incidents(blocks: list[Any], network: list[LineString]) -> list[tuple[Any, dict]]:
    rows = [(block.representative_point(), "Collapsed building", RNG.choice([3, 12, 18])) for block in blocks]
    for x in (*RNG.uniform(-1000, 400, 8), *RNG.uniform(1450, 2000, 3), -2100):
        rows.append((Point(x, river_y(x) + RNG.uniform(-130, 130)), "People on a roof", RNG.choice([1, 2, 2.5])))
    for line in network[-9:] + [network[index] for index in RNG.choice(len(network) - 9, 6, replace=False)]:
        point = line.interpolate(RNG.uniform(0.5, 1), normalized=True)
        note, load_kg = [("Medicine", 1), ("Water and food", 9), ("First aid", 2)][RNG.integers(3)]
        rows.append((Point(point.x + RNG.uniform(-30, 30), point.y + RNG.uniform(-30, 30)), note, load_kg))
    rows += [(Point(street_corner(-3, 5)), "Generator for the shelter", 80), (Point(1250, 1330), "Airfield hut", 2)]
    found = []
    for number, (point, note, load_kg) in enumerate(rows, 1):
        priority = int(RNG.choice([1, 2, 3, 3, 4]))
        values = {"id": f"S{number:02}", "note": note, "demand_kg": float(load_kg), "priority": priority}
        found.append((point, {**values, "deadline_min": 20.0 if priority == 1 else None}))
    return found


def write(name: str, rows: list[tuple[Any, dict]]) -> None:
    def degrees(x: Any, y: Any) -> Any:
        return np.round(TO_DEGREES.transform(x, y), 6).tolist()

    features = [
        json.dumps({"type": "Feature", "properties": values, "geometry": mapping(transform(degrees, shape))})
        for shape, values in rows
    ]
    head = f'{{"type": "FeatureCollection", "name": "{name}", "description": "Synthetic: no such event took place.", '
    (FOLDER / f"{name}.geojson").write_text(head + '"features": [\n' + ",\n".join(features) + "\n]}\n")


if __name__ == "__main__":
    FOLDER.mkdir(exist_ok=True)
    water = flood()
    network = roads()
    blocks = collapsed_blocks(water)
    write(
        "damage", [(part, {"damage": "flood"}) for part in water.geoms] + [(b, {"damage": "collapse"}) for b in blocks]
    )
    write("roads", [(line, {"id": number}) for number, line in enumerate(network, 1)])
    write("classed_roads", list(zip(network, road_tags(network))))
    write_hills()
    (FOLDER / "example_fleet.csv").write_text(FLEET)
    write("no_fly", [(LineString([(1050, 1500), (1650, 950)]).buffer(330, 4), {"name": "Helicopter airfield"})])
    write("bases", [(Point(street_corner(-2, 6)), {"name": "Hospital"}), (Point(2400, -1150), {"name": "Depot"})])
    write("incidents", incidents(blocks, network))
