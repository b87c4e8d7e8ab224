"""Sight lines that are mended after a new obstacle are those of a whole survey."""

import numpy as np
import pytest
from shapely.affinity import rotate
from shapely.geometry import Point, box

from rescue_planner.core.paths.keep_out import merge
from rescue_planner.core.paths.mesh import Mesh
from rescue_planner.core.paths.sight import Sight
from rescue_planner.core.paths.sight_memory import sight_lines
from rescue_planner.core.support.memory import forget
from rescue_planner.core.support.progress import Progress
from rescue_planner.core.support.shapes import walls_of

WINDOW = np.array([0.0, 0, 1000, 1000])


def obstacles(rng, count):
    """Blocks, long walls and rings, of which many overlap."""
    found = []
    for (x, y), kind in zip(rng.uniform(0, 1000, (count, 2)), rng.random(count)):
        width, depth = (200, 3) if kind < 0.1 else rng.uniform(10, 70, 2)
        block = rotate(box(x, y, x + width, y + depth), rng.uniform(0, 180))
        found.append(Point(x, y).buffer(60, 3).difference(Point(x, y).buffer(45, 2)) if kind > 0.93 else block)
    return [shape.wkb for shape in found]


class CountingSight(Sight):
    whole_surveys = 0

    def between_corners(self, progress, viewers=None, north=1):
        self.whole_surveys += viewers is None
        return super().between_corners(progress, viewers, north)


def survey(polygons):
    """Whether it was a whole one, and whether it found the lines that a whole one finds."""
    sight = CountingSight(Mesh(walls_of(merge(polygons, Progress())), WINDOW, Progress()))
    lines = sight.corners[sight_lines(sight, polygons, Progress())]
    return bool(sight.whole_surveys), np.array_equal(lines, sight.between_corners(Progress()))


@pytest.mark.parametrize("seed", range(12))
def test_new_obstacles_need_no_whole_survey(seed):
    forget()
    rng = np.random.default_rng(seed)
    polygons = obstacles(rng, 90)
    assert survey(polygons) == (True, True)
    for count in (1, 0, 4, 1):
        polygons = polygons + obstacles(rng, count)
        assert survey(polygons) == (False, True)


def test_an_obstacle_that_is_gone_opens_its_lines_again():
    forget()
    polygons = obstacles(np.random.default_rng(0), 90)
    survey(polygons)
    assert survey(polygons[1:]) == (True, True)


def test_a_new_obstacle_may_cover_all_the_others():
    forget()
    polygons = obstacles(np.random.default_rng(0), 5)
    survey(polygons)
    assert survey([*polygons, box(-300, -300, 1300, 1300).wkb])[1]
