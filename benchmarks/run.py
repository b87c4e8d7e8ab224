"""Runs our search beside PyVRP and OR-Tools at equal time, and our paths beside pyvisgraph. Prints Markdown."""

from __future__ import annotations

import argparse
import multiprocessing
from itertools import product
from pathlib import Path

import numpy as np
import paths
from instances import Instance, generated, read_cvrp, read_minmax, with_several_bases
from solvers import SOLVERS

USUAL_GROUPS = ["headline", "large", "cvrp-abe", "cvrp-x", "made-minmax", "made-cvrp", "paths"]
BASES_GROUPS = ["bases", "bases-held-out"]


def solve(job: tuple[Instance, str, int, float]) -> float:
    instance, solver, seed, seconds = job
    return instance.value(SOLVERS[solver](instance, seconds * (6 if instance.group == "large" else 1), seed))


def compare(instances: list[Instance], args: argparse.Namespace) -> None:
    """An instance without a known best is measured against the best of this run."""
    jobs = list(product(instances, args.solvers, range(1, args.seeds + 1), [args.seconds]))
    # A fresh process for each job, since OR-Tools and scipy each bring their own HiGHS.
    with multiprocessing.get_context("spawn").Pool(args.jobs, maxtasksperchild=1) as pool:
        values = np.reshape(pool.map(solve, jobs, 1), (len(instances), len(args.solvers), -1))
    known = np.array([instance.best_known for instance in instances])
    known = np.where(np.isnan(known), values.min(axis=(1, 2)), known)
    gaps = 100 * (values.mean(axis=2) / known[:, None] - 1)
    print(
        f"\n| {instances[0].group}: gap, % | best | {' | '.join(args.solvers)} |\n|{'---|' * (len(args.solvers) + 2)}"
    )
    for name, best, row in [
        *zip((one.name for one in instances), known.round(2), gaps),
        ("mean", "", gaps.mean(axis=0)),
        ("worst run", "", 100 * (values / known[:, None, None] - 1).max(axis=(0, 2))),
    ]:
        print(f"| {name} | {best} | {' | '.join(f'{gap:.2f}' for gap in row)} |", flush=True)


def main() -> None:
    cli = argparse.ArgumentParser(description=__doc__)
    cli.add_argument(
        "folder", nargs="?", type=Path, help="holds minmax/, cvrp/ and polygons/; without it, generated cases"
    )
    cli.add_argument(
        "--groups", nargs="+", default=USUAL_GROUPS, choices=[*USUAL_GROUPS, "other", "at-bound", *BASES_GROUPS]
    )
    cli.add_argument("--solvers", nargs="+", default=list(SOLVERS), choices=list(SOLVERS))
    cli.add_argument("--seconds", type=float, default=10, help="the large group gets six times as long")
    cli.add_argument("--seeds", type=int, default=3)
    cli.add_argument("--jobs", type=int, default=1, help="runs at once, each on one core")
    args = cli.parse_args()
    if set(BASES_GROUPS) & set(args.groups) and "ortools" in args.solvers:
        cli.error("the model for OR-Tools has one base: use --solvers ours pyvrp")
    instances = with_several_bases() + ([] if args.folder else generated())
    for name, read in (("minmax", read_minmax), ("cvrp", read_cvrp)):
        if args.folder and (args.folder / name).is_dir():
            instances += read(args.folder / name)
    for group in args.groups:
        if chosen := [instance for instance in instances if instance.group == group]:
            compare(chosen, args)
    if "paths" in args.groups:
        if args.folder and (args.folder / "polygons").is_dir():
            print(f"\n{paths.exactness(args.folder / 'polygons')}")
        print(f"\n{paths.speed()}")


if __name__ == "__main__":
    main()
