"""The paper's Table 1 and its claims about each stage, measured over many seeds. Prints Markdown."""

from __future__ import annotations

import argparse
import multiprocessing
from dataclasses import replace
from itertools import permutations, product
from random import Random

import numpy as np
from shapely.geometry import Polygon

from rescue_planner.core.comparison import METHODS, compare, method_label
from rescue_planner.core.model.request import Base, Feature, Incident, Request, Surroundings, Vehicle, VehicleType
from rescue_planner.core.model.settings import Budget, Kind, Objective, PublishedSettings, Settings
from rescue_planner.core.model.tracks import distances_along
from rescue_planner.core.paths.open_ground import OpenGround
from rescue_planner.core.planner import make_plan
from rescue_planner.core.published.genetic import ITERATIONS_A_GENERATION, evolve, standard
from rescue_planner.core.published.ordering import best_order
from rescue_planner.core.published.rrt import RandomTree, smoothed
from rescue_planner.core.published.sampled_legs import sampling_ground
from rescue_planner.core.routing.evaluate.evaluator import Evaluator
from rescue_planner.core.routing.meter import Meter
from rescue_planner.core.scenario import PAPER_SIZE_KM, make_scenario
from rescue_planner.core.support.progress import Progress
from rescue_planner.core.survey.survey import Survey

# Tasks: drones, ground vehicles, and the paper's minutes for its GA, K-Means and random allocation.
TABLE_1 = {15: (10, 5, (26.7, 100.0, 100.0)), 30: (10, 5, (39.8, 104.5, 68.2)), 60: (20, 10, (35.0, 116.3, 133.2))}
SEATS = 2
GENERATIONS = 300
MOST_SAMPLES = 3000


def paper_request(tasks: int, seed: int, lifted: bool, carries: int = 0, **settings: object) -> Request:
    """Section 5.1: one trip a vehicle, 1 kg a task, no service time, and obstacles that stop aircraft too."""
    scene = make_scenario(tasks, 5, PAPER_SIZE_KM, seed)
    base = Base("1", (0.0, 0.0))
    types = (
        VehicleType("uav", Kind.UAV, 60, 1000 if lifted else 15, 5, 1),
        VehicleType("ugv", Kind.UGV, 30, 1000 if lifted else 25, 50, 1, wh_per_km=50, carries=carries),
    )
    return Request(
        tuple(Incident(str(number), (x, y), service_min=0) for number, (x, y) in enumerate(scene.tasks.tolist())),
        (base,),
        tuple(Vehicle(f"{t.name}-{n}", t, base) for t, count in zip(types, TABLE_1[tasks][:2]) for n in range(count)),
        Surroundings(tuple(Feature(Polygon(outline)) for outline in scene.outlines()), damage_blocks_air=True),
        replace(Settings(air_separation_m=0), **settings),
    )


def table_run(job: tuple[bool, int, int, int]) -> list[float]:
    """Makespan and incidents served for each method, then the share that CMA-ES gains from each start."""
    lifted, tasks, seed, iterations = job
    found = compare(paper_request(tasks, seed, lifted, budget=Budget(iterations=iterations, seed=seed)), Progress())
    km = [[sum(trip.length_km for trip in trips) for trips in pair] for pair in (found.after_ega, found.unordered)]
    plans = [result.plan for result in found.results]
    return [*(plan.makespan_min for plan in plans), *(len(plan.stops) for plan in plans), *(1 - b / a for a, b in km)]


def carried_run(job: tuple[int, int, int]) -> list[float]:
    """Makespan, incidents served and sorties, with ranges enforced and drones carried."""
    tasks, seed, iterations = job
    plan = make_plan(
        paper_request(tasks, seed, False, SEATS, budget=Budget(iterations=iterations, seed=seed)), Progress()
    )
    return [plan.makespan_min, plan.served_count, sum(bool(trip.carrier) for trip in plan.trips)]


def genetic_run(job: tuple[Objective, int, int]) -> list[float]:
    objective, tasks, seed = job
    evaluator = Evaluator(Survey(paper_request(tasks, seed, True, objective=objective), Progress()).problem)
    budget = Budget(iterations=GENERATIONS * ITERATIONS_A_GENERATION)
    return [
        evolve(evaluator, settings, Meter(budget, Progress()), 1.0, Random(seed)).curve[-1]
        for settings in (PublishedSettings(), standard(PublishedSettings()))
    ]


def rrt_run(seed: int) -> list[list[float]]:
    """For each leg from the base that an obstacle blocks: the excess length, and the samples needed to reach 1 %."""
    survey = Survey(paper_request(30, seed, True), Progress())
    rows = []
    ground = survey.access[Kind.UAV].space
    routed = survey.problem.vehicles[0]
    assert isinstance(ground, OpenGround)
    for task in range(survey.problem.size):
        exact = survey.leg(0, routed.home, task)[:, :2]
        if len(exact) == 2:
            continue
        exact_m = distances_along(exact)[-1]
        (walls, window) = sampling_ground(ground, exact[0], exact[-1])
        trees = [
            RandomTree(exact[0], exact[-1], walls, window, np.random.default_rng([seed, task]), mode)
            for mode in (True, True, False)
        ]
        list(trees[0].grow(PublishedSettings.rrt_samples))
        path = trees[0].path()
        lengths_m = [np.nan] * 2 if path is None else [trees[0].best_m, distances_along(smoothed(path, walls))[-1]]
        needed = [
            next((n for n, m in enumerate(t.grow(MOST_SAMPLES), 1) if m <= 1.01 * exact_m), MOST_SAMPLES)
            for t in trees[1:]
        ]
        rows.append([*(length_m / exact_m - 1 for length_m in lengths_m), *needed])
    return rows


def cma_run(seed: int) -> bool:
    rng = np.random.default_rng(seed)
    orders = np.array(list(permutations(range(7))))
    points = rng.random((8, 2))
    metres = np.linalg.norm(points[:, None] - points, axis=2)
    shortest = (
        metres[7, orders[:, 0]] + metres[orders[:, :-1], orders[:, 1:]].sum(axis=1) + metres[orders[:, -1], 7]
    ).min()
    order = best_order(metres, 7, list(range(7)), 7, rng, lambda: True)
    return bool(metres[[7, *order], [*order, 7]].sum() < shortest + 1e-9)


def main() -> None:
    cli = argparse.ArgumentParser(description=__doc__)
    cli.add_argument("--seeds", type=int, default=20)
    cli.add_argument("--iterations", type=int, default=4000)
    cli.add_argument("--jobs", type=int, default=2)
    args = cli.parse_args()
    seeds = range(1, args.seeds + 1)
    with multiprocessing.Pool(args.jobs) as pool:
        labels = " | ".join(map(method_label, METHODS))
        print(f"| ranges | tasks | {labels} | paper: GA, K-Means, random | CMA-ES after EGA | from random order |")
        print("|---" * 10 + "|")
        for lifted, tasks in product((True, False), TABLE_1):
            means = np.mean(pool.map(table_run, [(lifted, tasks, seed, args.iterations) for seed in seeds], 1), axis=0)
            cells = [
                f"{minutes:.1f}" + ("" if lifted else f" ({served:.1f})")
                for minutes, served in zip(means[:5], means[5:])
            ]
            cells += [", ".join(map(str, TABLE_1[tasks][2])), *(f"{share:.1%}" for share in means[10:])]
            print(f"| {'lifted' if lifted else 'enforced'} | {tasks} | {' | '.join(cells)} |", flush=True)

        print("\n| tasks | drones carried | least, most | served | sorties | paper: GA |\n" + "|---" * 6 + "|")
        for tasks in TABLE_1:
            rows = np.array(pool.map(carried_run, [(tasks, seed, args.iterations) for seed in seeds], 1))
            minutes, served, sorties = rows.mean(axis=0)
            spread = f"{rows[:, 0].min():.1f}, {rows[:, 0].max():.1f}"
            cells = [f"{minutes:.1f}", spread, f"{served:.1f}", f"{sorties:.1f}", str(TABLE_1[tasks][2][0])]
            print(f"| {tasks} | {' | '.join(cells)} |", flush=True)

        print("\n| objective | tasks | EGA | standard GA | EGA better, same, worse |\n|---|---|---|---|---|")
        for objective, tasks in product((Objective.MAKESPAN, Objective.DISTANCE), TABLE_1):
            ega, plain = np.transpose(pool.map(genetic_run, [(objective, tasks, seed) for seed in seeds], 1))
            tally = ", ".join(str((np.sign((ega - plain).round(4)) == sign).sum()) for sign in (-1, 0, 1))
            print(
                f"| {objective.name.lower()} | {tasks} | {ega.mean():.1f} | {plain.mean():.1f} | {tally} |", flush=True
            )

        legs = np.array([row for rows in pool.map(rrt_run, seeds, 1) for row in rows])
        raw, smooth, informed, plain = np.nanmean(legs, axis=0)
        print(
            f"\nInformed-RRT* on {len(legs)} blocked legs ({np.isnan(legs[:, 0]).sum()} not found): "
            f"{raw:.2%} over the exact"
        )
        print(f"length, {smooth:.2%} after smoothing. Mean samples to 1 %: {informed:.0f}; plain RRT*: {plain:.0f}.")
        print(
            f"CMA-ES finds the best order of 7 stops in "
            f"{sum(pool.map(cma_run, range(10 * args.seeds)))} of {10 * args.seeds} cases."
        )


if __name__ == "__main__":
    main()
