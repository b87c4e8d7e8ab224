"""Shortest paths: exactness on a published map, and speed beside pyvisgraph."""

from __future__ import annotations

import time
from pathlib import Path

import numpy as np

from rescue_planner.core.paths.network import Network, joined
from rescue_planner.core.paths.open_ground import OpenGround
from rescue_planner.core.support.progress import Progress
from rescue_planner.core.support.shapes import segments_of


def network_among(walls: np.ndarray, points: np.ndarray) -> Network:
    ground = OpenGround(walls, np.r_[points.min(axis=0), points.max(axis=0)], Progress())
    spots = [ground.spots_near(point, 1e-6).where([0]) for point in points]
    return ground.network(joined(spots), Progress())


def read_walls(path: Path) -> np.ndarray:
    """The sides of a navigation mesh's open faces that cannot be crossed, with the open face on their right."""
    lines = path.read_text().splitlines()
    vertex_count, face_count = map(int, lines[2].split())
    vertices = np.loadtxt(lines[3 : 3 + vertex_count])
    walls = []
    for line in lines[3 + vertex_count :][:face_count]:
        is_open, count, *numbers = map(int, line.split())
        corners, neighbours = numbers[:count], numbers[count:]
        walls += [(corners[side], corners[side - 1]) for side in range(count) if is_open and neighbours[side] <= 0]
    return vertices[np.array(walls) - 1]


def exactness(folder: Path) -> str:
    mesh = next(folder.glob("*.mesh"))
    queries = np.loadtxt(f"{mesh}.scen", skiprows=1, usecols=range(4, 9))
    count = len(queries)
    started = time.perf_counter()
    network = network_among(read_walls(mesh), np.vstack([queries[:, :2], queries[:, 2:4]]))
    found = network.costs_from(np.arange(count), Progress()).metres[np.arange(count), np.arange(count) + count]
    errors = np.abs(found - queries[:, 4])
    seconds = time.perf_counter() - started
    return f"{(errors <= 1e-6).sum()} of {count} paths within 1e-6 (largest error {errors.max():.1e}), {seconds:.1f} s"


def speed() -> str:
    import pyvisgraph

    rng = np.random.default_rng(1)
    outlines = []
    for cell in range(125):  # 125 uneven octagons, one to a grid cell
        angles = (np.arange(8) + rng.uniform(0, 0.8, 8)) * np.pi / 4
        centre = 100 * np.array(divmod(cell, 12)) + rng.uniform(-10, 10, 2)
        outlines.append(centre + rng.uniform(20, 38, (8, 1)) * np.c_[np.cos(angles), np.sin(angles)])
    points = 100.0 * rng.permutation(np.argwhere(np.ones((10, 11))))[:20] + 50
    pairs = [(start, start + 10) for start in range(10)]

    started = time.perf_counter()
    network = network_among(segments_of(np.vstack([ring, ring[:1]]) for ring in outlines), points)
    ours = [network.way(*pair)[0] for pair in pairs]
    our_s = time.perf_counter() - started
    started = time.perf_counter()
    graph = pyvisgraph.VisGraph()
    graph.build([[pyvisgraph.Point(*xy) for xy in ring] for ring in outlines], status=False)
    theirs = [graph.shortest_path(*(pyvisgraph.Point(*points[end]) for end in pair)) for pair in pairs]
    their_s = time.perf_counter() - started

    def length(path: object) -> float:
        return float(np.linalg.norm(np.diff(np.array(path), axis=0), axis=1).sum())

    apart = max(abs(length(a) - length([(p.x, p.y) for p in b])) for a, b in zip(ours, theirs))
    return (
        f"1,000 vertices, 10 paths: {our_s:.3f} s, pyvisgraph {their_s:.1f} s, {their_s / our_s:.0f} times as fast; "
        f"lengths differ by at most {apart:.1e}"
    )
