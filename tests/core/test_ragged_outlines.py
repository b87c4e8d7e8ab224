"""An outline of thousands of sharp turns is widened in little memory, and its clearance holds."""

import math
import subprocess
import sys

import numpy as np
import pytest
from scipy.spatial import cKDTree
from shapely.geometry import LineString, Point, Polygon, box
from shapely.ops import unary_union

from rescue_planner.core.model.request import Feature
from rescue_planner.core.paths.keep_out import grow_all, outside_of
from rescue_planner.core.paths.ragged import is_ragged
from rescue_planner.core.support.progress import Progress
from rescue_planner.core.support.shapes import shape_of, walls_of
from rescue_planner.exports.missions.fences import Fences


def teeth(count=4200, radius_m=150.0, depth_m=1.0):
    angles = np.arange(count) * math.tau / count
    radii_m = radius_m + np.random.default_rng(1).uniform(-depth_m, depth_m, count)
    return radii_m[:, None] * np.c_[np.cos(angles), np.sin(angles)]


SHAPES = {
    "polygon": Polygon(teeth()),
    "line": LineString(teeth()[:3000]),
    "hole": Polygon(box(-400, -400, 400, 400).exterior, [teeth()]),
}


@pytest.mark.parametrize(("kind", "clearance_m"), [("polygon", 30), ("polygon", 5), ("line", 30), ("hole", 30)])
def test_the_clearance_holds_and_little_is_added(kind, clearance_m):
    shape = SHAPES[kind]
    assert is_ragged(shape, clearance_m)
    wkbs = grow_all([shape.wkb], clearance_m, Progress())
    grown = unary_union([shape_of(wkb) for wkb in wkbs])
    assert grown.contains(shape) and grown.boundary.distance(shape) >= clearance_m
    corners = walls_of(wkbs)[:, 0]
    gaps_m = cKDTree(teeth()).query(corners[np.abs(corners).max(axis=1) < 300])[0]
    assert gaps_m.max() < 1.1 * clearance_m + 0.5


def test_a_smooth_outline_is_not_ragged():
    assert not is_ragged(Point(0, 0).buffer(400, 20_000), 30)


def test_the_teeth_of_an_area_and_of_a_hole_do_not_all_become_corners():
    area = SHAPES["polygon"]
    window = np.array([-400.0, -400, 400, 400])
    for wkbs in (outside_of([Feature(area)], window, Progress()), grow_all([SHAPES["hole"].wkb], 0, Progress())):
        left = box(*window).difference(unary_union([shape_of(wkb) for wkb in wkbs]))
        assert area.contains(left) and left.contains(Point(0, 0).buffer(147.5))
        assert len(walls_of(wkbs)) < len(teeth()) / 2


def test_a_fence_covers_a_ragged_zone_and_leaves_the_flight_free():
    fencing = Fences([Feature(SHAPES["polygon"])], Progress()).around(np.array([[250.0, -500], [250, 500]]))
    (outline,) = fencing.outlines
    assert Polygon(outline).contains(SHAPES["polygon"]) and fencing.gap_m > 50


GROW = """
import resource, sys
from rescue_planner.core.paths.keep_out import grow_all
from rescue_planner.core.support.progress import Progress
shape = sys.stdin.buffer.read()
in_use = int(open("/proc/self/statm").read().split()[0]) * resource.getpagesize()
resource.setrlimit(resource.RLIMIT_AS, (in_use + 1_000_000_000,) * 2)
print(len(grow_all([shape], 30, Progress())))
"""


@pytest.mark.skipif(sys.platform != "linux", reason="limits memory as Linux does")
def test_twenty_thousand_teeth_take_less_than_a_gigabyte():
    done = subprocess.run([sys.executable, "-c", GROW], input=Polygon(teeth(20_000, 400)).wkb, capture_output=True)
    assert done.stdout.split() == [b"1"], done.stderr
