"""Runs our search beside PyVRP and OR-Tools at equal time, our paths beside pyvisgraph, and whole plans through QGIS.

Prints Markdown.
"""

from __future__ import annotations

import argparse
import multiprocessing
import sys
from collections.abc import Callable
from functools import partial
from itertools import product
from pathlib import Path

import numpy as np
import paths
from cases import GENERATED_HILLS, PAIRS, side_by_side
from instances import READERS, Instance, InvalidToursError, generated, with_several_bases
from solvers import SOLVERS, solvers_for

USUAL_GROUPS = ["headline", "large", "cvrp-abe", "cvrp-x", "made-minmax", "made-cvrp", "paths"]
FURTHER_GROUPS = ["other", "at-bound", "bases", "bases-held-out", "arrival", "windows", *PAIRS]


def in_processes(work: Callable, jobs: list, at_once: int) -> list:
    # A fresh process for each job, since OR-Tools and scipy each bring their own HiGHS.
    with multiprocessing.get_context("spawn").Pool(at_once, maxtasksperchild=1) as pool:
        return pool.map(work, jobs, 1)


def solve(job: tuple[Instance, str, int, float]) -> float:
    """Not a number, if the answer breaks a rule."""
    instance, solver, seed, seconds = job
    try:
        return instance.value(SOLVERS[solver](instance, seconds * (6 if instance.group == "large" else 1), seed))
    except InvalidToursError as error:
        print(f"{solver} failed on {instance.name}, seed {seed}: {error}", file=sys.stderr, flush=True)
        return np.nan


def cell(gaps: np.ndarray, summary: Callable) -> str:
    valid = gaps[~np.isnan(gaps)]
    if not valid.size:
        return "failed"
    failures = f" ({gaps.size - valid.size} of {gaps.size} failed)" if valid.size < gaps.size else ""
    return f"{summary(valid):.2f}{failures}"


def gap_table(instances: list[Instance], solvers: list[str], seconds: float, seeds: range, mapped: Callable) -> str:
    """An instance without a known best is measured against the best of this run."""
    values = mapped(solve, list(product(instances, solvers, seeds, [seconds])))
    values = np.reshape(values, (len(instances), len(solvers), -1))
    known = np.array([instance.best_known for instance in instances])
    known = np.where(np.isnan(known), np.fmin.reduce(values, axis=(1, 2)), known)
    by_solver = dict(zip(solvers, values.swapaxes(0, 1)))
    gaps = {solver: 100 * (found / known[:, None] - 1) for solver, found in by_solver.items()}
    if {"ours", "pyvrp"} <= set(solvers):
        gaps["ours over pyvrp"] = 100 * (by_solver["ours"] / by_solver["pyvrp"] - 1)
    rows = [
        [one.name, f"{known[index]:.2f}", *(cell(column[index], np.mean) for column in gaps.values())]
        for index, one in enumerate(instances)
    ]
    for name, summary in (("mean", np.mean), ("worst run", np.max)):
        rows.append([name, "", *(cell(column, summary) for column in gaps.values())])
    head = [f"{instances[0].group}: gap, %", "best", *gaps]
    return "\n".join(f"| {' | '.join(row)} |" for row in [head, ["---"] * len(head), *rows])


def main() -> None:
    cli = argparse.ArgumentParser(description=__doc__)
    cli.add_argument(
        "folder",
        nargs="?",
        type=Path,
        help=f"holds {', '.join(READERS)} and polygons, or the cases for whole plans; without it, generated instances",
    )
    cli.add_argument("--groups", nargs="+", default=USUAL_GROUPS, choices=[*USUAL_GROUPS, *FURTHER_GROUPS])
    cli.add_argument("--only", nargs="+", metavar="INSTANCE", help="leave out the groups' other instances")
    cli.add_argument(
        "--solvers", nargs="+", default=list(SOLVERS), choices=list(SOLVERS), help="each runs where it has a model"
    )
    cli.add_argument("--seconds", type=float, default=10, help="the large group gets six times as long")
    cli.add_argument("--seeds", type=int, default=3)
    cli.add_argument("--jobs", type=int, default=1, help="runs at once, each on one core")
    args = cli.parse_args()
    how = (args.seconds, range(1, args.seeds + 1), partial(in_processes, at_once=args.jobs))
    instances = with_several_bases() + ([] if args.folder else generated())
    for name, read in READERS.items():
        if args.folder and (args.folder / name).is_dir():
            instances += read(args.folder / name)
    for group in args.groups:
        chosen = [one for one in instances if one.group == group and one.name in (args.only or [one.name])]
        solvers = [solver for solver in args.solvers if chosen and solver in solvers_for(chosen[0])]
        pair = PAIRS.get(group)
        if solvers:
            print(f"\n{gap_table(chosen, solvers, *how)}", flush=True)
        elif pair and (pair.case == GENERATED_HILLS or (args.folder and (args.folder / pair.case).is_dir())):
            print(f"\n{side_by_side(pair, args.folder, *how)}", flush=True)
        elif group != "paths" and args.groups is not USUAL_GROUPS:
            cli.error(f"nothing to run for {group}: check the folder, --only and --solvers")
    if "paths" in args.groups:
        if args.folder and (args.folder / "polygons").is_dir():
            print(f"\n{paths.exactness(args.folder / 'polygons')}")
        print(f"\n{paths.speed()}")


if __name__ == "__main__":
    main()
