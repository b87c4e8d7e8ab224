"""The published method, its parts, and the tools to compare methods."""

import math
import re
from itertools import permutations
from random import Random

import numpy as np
import pytest
from kit import ONE_ROVER, Site, random_scene, run
from oracle import judge
from problems import random_problem
from promises import assert_promises
from pytest import approx
from shapely.geometry import LineString, box

from rescue_planner.core.model.settings import Budget, PublishedSettings
from rescue_planner.core.model.tracks import distances_along
from rescue_planner.core.published import genetic
from rescue_planner.core.published.baselines import k_means, random_allocation
from rescue_planner.core.published.ordering import best_order
from rescue_planner.core.published.rrt import RandomTree, Walls, smoothed
from rescue_planner.core.routing.evaluate.evaluator import Evaluator
from rescue_planner.core.routing.meter import Meter
from rescue_planner.core.support.progress import Progress
from rescue_planner.core.support.shapes import rings, segments_of

BLOCK = box(400, -300, 600, 900)
START, GOAL, WINDOW = np.zeros(2), np.array([1000.0, 0]), np.array([-2000.0, -2000, 3000, 2000])


def test_pmx_on_the_textbook_example():
    assert genetic.pmx([1, 2, 3, 4, 5, 6, 7, 8, 9], [4, 5, 2, 1, 8, 7, 6, 9, 3], 3, 7) == [4, 2, 3, 1, 8, 7, 6, 5, 9]


def test_the_mutation_rate_decays_and_the_standard_ga_keeps_its_mean():
    settings = PublishedSettings(mutation_rate=0.8, mutation_decay=2)
    assert [genetic.mutation_rate(settings, done) for done in (0, 1)] == approx([0.8, 0.8 / math.e**2])
    plain = genetic.standard(settings)
    assert (genetic.mutation_rate(plain, 0.9), plain.elite_share) == (approx(0.4 * (1 - math.e**-2)), 0)


def test_crossover_and_mutation_keep_each_task_once():
    evaluator, rng = Evaluator(random_problem(2, 20, copies=2)), Random(1)
    for _ in range(200):
        one, other = (genetic.random_chromosome(evaluator, rng) for _ in range(2))
        child = genetic.mutated(genetic.crossover(one, other, evaluator, rng), rng)
        assert sorted(task for tasks in child for task in tasks) == evaluator.servable


@pytest.mark.parametrize("objective", range(4))
def test_evolution_improves_its_objective_and_every_method_judge(objective):
    problem = random_problem(0, 25, objective, copies=2)
    evaluator, rng = Evaluator(problem), Random(1)
    best, curve = genetic.evolve(
        evaluator, PublishedSettings(population=20), Meter(Budget(iterations=400), Progress()), 1, rng
    )
    assert len(curve) == 41 and curve[-1] < 0.95 * curve[0]
    positions = np.random.default_rng(0).random((25, 2))
    assert all(
        judge(problem, t.orders())
        for t in (best, random_allocation(evaluator, rng), k_means(evaluator, positions, rng))
    )


@pytest.mark.parametrize("seed", range(3))
def test_cma_finds_the_best_order_and_leaves_no_trace(seed, tmp_path, monkeypatch, capfd):
    points = np.random.default_rng(seed).random((8, 2))
    metres = np.linalg.norm(points[:, None] - points, axis=2)

    def length(order):
        return metres[[7, *order], [*order, 7]].sum()

    monkeypatch.chdir(tmp_path)
    np.random.seed(5)
    order = best_order(metres, 7, list(range(7)), 7, np.random.default_rng(seed), lambda: True)
    assert length(order) == approx(min(map(length, permutations(range(7)))))
    assert np.random.random() == np.random.RandomState(5).random()
    assert capfd.readouterr() == ("", "") and not list(tmp_path.iterdir())


def test_informed_sampling_converges_faster_than_plain():
    def mean_length_m(informed):
        trees = [
            RandomTree(START, GOAL, Walls(segments_of(rings(BLOCK))), WINDOW, np.random.default_rng(s), informed)
            for s in range(5)
        ]
        curves = [list(tree.grow(500)) for tree in trees]
        assert all(curve == sorted(curve, reverse=True) for curve in curves)
        assert all(distances_along(tree.path())[-1] == approx(tree.best_m) for tree in trees)
        assert not any(LineString(tree.path()).intersects(BLOCK) for tree in trees)
        return np.mean([tree.best_m for tree in trees])

    assert 1200 < mean_length_m(True) < min(1250, mean_length_m(False))


def test_smoothing_shortens_and_rounds_and_keeps_clear():
    path = np.array([START, (50, -200), (100, -500), (500, -600), (900, -500), GOAL])
    smooth = smoothed(path, Walls(segments_of(rings(BLOCK))))
    assert distances_along(smooth)[-1] < 1300 and len(smooth) > 5 and not LineString(smooth).intersects(BLOCK)


def test_a_leg_that_fails_or_breaks_the_range_takes_the_exact_path(site):
    scene = {"DAMAGE": [BLOCK], "GROUND_CLEARANCE": 0, "METHOD": 1, **ONE_ROVER}
    assert "planned 2 legs" in site.plan([(1000, 0)], **scene).text
    assert "2 that it did not find" in site.plan([(1000, 0)], RRT_SAMPLES=1, **scene).text
    tight = site.plan([(1000, 0)], UGV_RANGE=2.4004, **scene)
    assert "2 that would have broken the range" in tight.text and tight["DISTANCE_KM"] == approx(2.4, abs=4e-4)


@pytest.mark.parametrize("seed", range(100, 106))
def test_the_published_method_keeps_every_promise(site, seed):
    published = site.run("plan", **random_scene(seed), METHOD=1, ITERATIONS=150, POPULATION=20, RRT_SAMPLES=80)
    assert_promises(published)
    assert published.parameters["MAX_TRIPS"] or "fleet_full" not in published.reasons.values()


def test_a_scenario_has_the_papers_layout_at_any_place_and_size():
    made = run("scenario", Site(-70, -33), TASKS=40, OBSTACLES=5, SIZE_KM=10, CENTRE="-70,-33 [EPSG:4326]", SEED=3)
    tasks, circles, (base,) = ([row["shape"] for row in made.rows(name)] for name in ("INCIDENTS", "DAMAGE", "BASES"))
    assert len(tasks) == 40 and len(circles) == 5 and base.coords[0] == approx((0, 0), abs=0.01)
    assert all(box(-5000, -5000, 5000, 5000).contains(shape) for shape in tasks + circles)
    assert all(250 <= circle.bounds[2] - circle.bounds[0] <= 750 for circle in circles)
    assert not any(circle.intersects(point) for circle in circles for point in [base, *tasks])
    assert max(abs(point.x) for point in tasks) > 4000


def test_compare_gives_five_rows_and_the_papers_figures(site, tmp_path):
    made = run("scenario", TASKS=14, SIZE_KM=8)
    layers = {name: made.layer(name) for name in ("INCIDENTS", "DAMAGE", "BASES")}
    page = tmp_path / "page.html"
    result = site.run("compare", **layers, UAV_COUNT=2, UGV_COUNT=1, POPULATION=20, ITERATIONS=400, REPORT=str(page))
    rows = {row["method"]: row for row in result.rows("TABLE")}
    assert list(rows) == ["random", "k-means", "standard-ga", "published", "best"]
    assert {row["served"] for row in rows.values()} == {14}
    assert rows["best"]["makespan"] <= rows["published"]["makespan"] < rows["random"]["makespan"]
    text = page.read_text(encoding="utf-8")
    assert text.count('role="img"') == 8 and not re.search(r"https?:|<script|<link", text)
