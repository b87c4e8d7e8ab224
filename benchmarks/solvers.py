"""The solvers behind one signature. Each returns tours of point numbers, and building its model counts as time."""

from __future__ import annotations

import csv
import tempfile
import time
from pathlib import Path
from typing import Any

import numpy as np
from instances import Instance, InvalidToursError
from whole_run import run_plan, write_layer

from rescue_planner.core.model.settings import Budget, Objective
from rescue_planner.core.routing.solve import solve
from rescue_planner.core.support.progress import Progress

Tours = list[list[int]]
PYVRP_ROUNDS = 10
PYVRP_CAP_SHARE = 0.3  # with several bases: of the way from the mean tour to the longest
PYVRP_TICKS = 1000  # to a unit, with windows: it counts in integers
METRES_A_UNIT = 100


def ours(instance: Instance, seconds: float, seed: int) -> Tours:
    orders = solve(instance.problem(), Budget(seconds, 0, seed), Progress()).orders
    tours = [[visit + instance.bases for visit in order.own_visits] for order in orders]
    if not instance.vehicles:
        return tours
    days: Tours = [[] for _ in range(instance.vehicles)]
    for order, tour in zip(orders, tours):
        days[order.vehicle] += [0, *tour] if days[order.vehicle] else tour
    return days


def plugin(instance: Instance, seconds: float, seed: int) -> Tours:
    """The whole `plan` algorithm in QGIS, with one trip a drone. `seconds` is for its search alone.

    Only the order of the stops is read back, so the score does not depend on the map projection.
    """
    metres = (instance.points - instance.points[0]) * METRES_A_UNIT
    fields = {"id": list(range(1, len(metres))), "demand_kg": instance.demands[1:].tolist()}
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        parameters = {
            "INCIDENTS": write_layer(folder / "incidents.geojson", "Point", metres[1:], **fields),
            "BASES": write_layer(folder / "bases.geojson", "Point", metres[:1]),
            "UAV_COUNT": instance.vehicles,
            "UGV_COUNT": 0,
            "UAV_PAYLOAD": instance.capacity,
            "UAV_RANGE": 1000,
            "MAX_TRIPS": 1,
            "SERVICE_TIME": 0,
            "AIR_SEPARATION": 0,
            "OBJECTIVE": int(instance.objective),
            "TIME_LIMIT": seconds,
            "SEED": seed,
            "STOPS": str(folder / "stops.csv"),
        }
        if refusal := run_plan(parameters, folder).refusal:
            raise InvalidToursError(f"no plan: {refusal}")
        with (folder / "stops.csv").open(newline="", encoding="utf-8-sig") as file:
            stops = sorted(csv.DictReader(file), key=lambda stop: int(stop["seq"]))
    trips: dict[tuple[str, str], list[int]] = {}
    for stop in stops:
        trips.setdefault((stop["vehicle"], stop["trip"]), []).append(int(stop["incident"]))
    return list(trips.values())


def _integer_distances(instance: Instance) -> np.ndarray:
    distances = instance.distances()
    return np.rint(distances * (1 if instance.rounded else 1e5 / distances.max())).astype(np.int64)


def _pyvrp_with_windows(instance: Instance, seconds: float, seed: int) -> Tours:
    import pyvrp as solver
    from pyvrp.stop import MaxRuntime

    ends = time.perf_counter() + seconds
    distances = instance.distances() * PYVRP_TICKS
    windows = np.rint(instance.windows * PYVRP_TICKS).astype(int).tolist()
    loads = (instance.demands * PYVRP_TICKS).tolist()  # its penalties expect loads and lengths of like size
    service = round(instance.service_min * PYVRP_TICKS)
    opens, closes = windows[0]
    fleet = solver.VehicleType(
        instance.vehicles, [instance.capacity * PYVRP_TICKS], tw_early=opens, tw_late=closes, reload_depots=[0]
    )
    data = solver.ProblemData(
        [solver.Location(x, y) for x, y in instance.points.tolist()],
        [solver.Client(point, [loads[point]], [], service, *windows[point]) for point in range(1, len(loads))],
        [solver.Depot(0, opens, closes)],
        [fleet],
        [np.rint(distances).astype(np.int64)],
        [np.ceil(distances).astype(np.int64)],  # so what is on time for it is on time unrounded
    )
    best = solver.solve(data, MaxRuntime(max(ends - time.perf_counter(), 0.001)), seed, False).best
    return [[stop.idx + 1 if stop.is_client() else 0 for stop in route][1:-1] for route in best.routes()]


def pyvrp(instance: Instance, seconds: float, seed: int) -> Tours:
    """It has no min-max objective. So it minimises distance under a cap on each tour, and the cap is lowered."""
    if instance.windows is not None:
        return _pyvrp_with_windows(instance, seconds, seed)
    import pyvrp as solver
    from pyvrp.stop import MaxRuntime

    ends = time.perf_counter() + seconds
    distances = _integer_distances(instance)
    loads = [[] if instance.demands is None else [int(instance.demands[point])] for point in range(len(distances))]
    bases = instance.bases
    homes = instance.homes or (0,) * (instance.vehicles or len(distances))

    def longest(tours: Tours) -> int:
        return int(max(instance.lengths(distances, tours)))

    def solve(limit_s: float, start: Tours | None = None, **vehicle: Any) -> Tours:
        data = solver.ProblemData(
            [solver.Location(x, y) for x, y in instance.points.tolist()],
            [solver.Client(point, loads[point]) for point in range(bases, len(distances))],
            [solver.Depot(base) for base in range(bases)],
            [
                solver.VehicleType(homes.count(base), start_depot=base, end_depot=base, **vehicle)
                for base in range(bases)
            ],
            [distances],
            [distances * (not instance.capacity)],
        )
        routes = [
            solver.Route(data, [point - bases for point in tour], home)
            for home, tour in zip(homes, start or [])
            if tour
        ]
        first = solver.Solution(data, routes) if routes else None
        result = solver.solve(data, MaxRuntime(max(limit_s, 0.001)), seed, False, initial_solution=first)
        from_base: list[Tours] = [[] for _ in range(bases)]
        for route in result.best.routes():
            from_base[route.vehicle_type()].append([stop.idx + bases for stop in route if stop.is_client()])
        return [from_base[home].pop() if from_base[home] else [] for home in homes]

    if instance.capacity:
        return solve(ends - time.perf_counter(), capacity=[instance.capacity])
    # The cap is soft, as overtime at a price, so every round ends with a usable plan.
    best = solve(seconds / 50)
    cap = max(longest(best) // instance.vehicles, 2 * int(distances[:bases, bases:].min(axis=0).max()))
    for rounds_left in range(PYVRP_ROUNDS, 0, -1):
        share_s = (ends - time.perf_counter()) / rounds_left
        found = solve(share_s, best, shift_duration=cap, max_overtime=10**9, unit_overtime_cost=10)
        best = min(best, found, key=longest)
        if instance.homes:  # a cap near the longest tour would leave the far bases idle
            mean = sum(instance.lengths(distances, best)) / instance.vehicles
            cap = int(min(mean + PYVRP_CAP_SHARE * (longest(best) - mean), longest(best) * 0.997))
        else:
            cap = min((cap + longest(best)) // 2, int(longest(best) * 0.997))
    return best


def ortools(instance: Instance, seconds: float, seed: int) -> Tours:
    """Guided local search. For min-max it has a span cost, and starts from one tour cut into equal parts."""
    from ortools.constraint_solver import pywrapcp
    from ortools.constraint_solver.routing_enums_pb2 import FirstSolutionStrategy, LocalSearchMetaheuristic

    ends = time.perf_counter() + seconds
    # It takes no seed, so the seed shuffles the points.
    order = np.r_[0, 1 + np.random.default_rng(seed).permutation(len(instance.points) - 1)]
    distances = _integer_distances(instance)[np.ix_(order, order)]

    def solve(vehicles: int, limit_s: float, start: Tours | None = None) -> Tours:
        manager = pywrapcp.RoutingIndexManager(len(distances), vehicles, 0)
        model = pywrapcp.RoutingModel(manager)
        arcs = model.RegisterTransitMatrix(distances.tolist())
        model.SetArcCostEvaluatorOfAllVehicles(arcs)
        if instance.demands is not None:
            model.AddDimension(
                model.RegisterUnaryTransitVector(instance.demands[order].tolist()), 0, instance.capacity, True, "kg"
            )
        elif start:
            model.AddDimension(arcs, 0, 10**9, True, "m")
            model.GetDimensionOrDie("m").SetGlobalSpanCostCoefficient(10)
        settings = pywrapcp.DefaultRoutingSearchParameters()
        settings.first_solution_strategy = FirstSolutionStrategy.SAVINGS
        settings.local_search_metaheuristic = LocalSearchMetaheuristic.GUIDED_LOCAL_SEARCH
        settings.time_limit.FromMilliseconds(int(1000 * limit_s))
        model.CloseModelWithParameters(settings)
        if start:
            first = model.ReadAssignmentFromRoutes(
                [[manager.NodeToIndex(point) for point in tour] for tour in start], True
            )
            found = model.SolveFromAssignmentWithParameters(first, settings)
        else:
            found = model.SolveWithParameters(settings)
        tours: Tours = [[] for _ in range(vehicles)]
        for vehicle, tour in enumerate(tours):
            index = found.Value(model.NextVar(model.Start(vehicle)))
            while not model.IsEnd(index):
                tour.append(manager.IndexToNode(index))
                index = found.Value(model.NextVar(index))
        return tours

    if instance.demands is not None:
        tours = solve(int(1.2 * instance.demands.sum() / instance.capacity) + 3, ends - time.perf_counter())
    else:
        (whole,) = solve(1, seconds / 10)
        along = np.cumsum(distances[[0, *whole[:-1]], whole])
        cuts = np.searchsorted(along, along[-1] * np.arange(1, instance.vehicles) / instance.vehicles)
        tours = solve(
            instance.vehicles, ends - time.perf_counter(), [part.tolist() for part in np.split(np.array(whole), cuts)]
        )
    return [order[tour].tolist() for tour in tours]


SOLVERS = {"ours": ours, "pyvrp": pyvrp, "ortools": ortools, "plugin": plugin}


def solvers_for(instance: Instance) -> list[str]:
    """Those that have a model for it here."""
    if instance.objective is Objective.RESPONSE:
        return ["plugin", "ours"]
    if instance.homes or instance.windows is not None:
        return ["ours", "pyvrp"]
    return ["ours", "pyvrp", "ortools"]
