"""The promises of a plan, tested on its layers by plain geometry and sampling. It shares no code with the planner."""

from collections import Counter
from itertools import combinations

import numpy as np
from pytest import approx
from shapely.geometry import Point
from shapely.ops import substring, unary_union
from shapely.validation import make_valid

from rescue_planner.core.intake.defaults import DEFAULTS

REASONS = {"no_access", "out_of_range", "too_heavy", "no_vehicle", "fleet_full", "bad_input", "out_of_time"}


def assert_promises(run, from_min=0.0):
    """For runs whose fleet comes from the counts. Space and separation are judged from `from_min` on."""
    given = {**DEFAULTS, **run.parameters}
    incidents = {str(row.get("id") or n): row for n, row in enumerate(run.site.rows(given["INCIDENTS"]), 1)}
    bases = {str(row.get("name") or n): row["shape"] for n, row in enumerate(run.site.rows(given["BASES"]), 1)}
    past = {stop["incident"] for stop in run.stops if stop["arrive_min"] <= from_min and from_min}
    assert Counter(row["incident"] for row in run.stops + run.unserved) == Counter({*incidents, *past})
    assert all(row["reason"] in REASONS and row["detail"] for row in run.unserved)
    for trip in run.routes:
        stops = [stop for stop in run.stops if (stop["vehicle"], stop["trip"]) == (trip["vehicle"], trip["trip"])]
        trip["stops"] = sorted(stops, key=lambda stop: stop["seq"])
        _assert_trip(trip, given, incidents, bases[trip["base"]])
    for one, other in combinations(run.routes, 2):
        if one["vehicle"] == other["vehicle"]:
            first, second = sorted((one, other), key=lambda trip: trip["trip"])
            assert second["depart_min"] >= first["return_min"] + given["RELOAD_TIME"] - 1e-3
            assert second["trip"] <= (given["MAX_TRIPS"] or np.inf)
        elif one["kind"] == other["kind"]:
            _assert_apart(one, other, given, list(bases.values()), from_min)
    _assert_space(run, given, from_min)
    _assert_numbers(run, given)


def _assert_trip(trip, given, incidents, base):
    line, kind, stops = trip["shape"], trip["kind"].upper(), trip["stops"]
    assert trip["length_km"] == approx(line.length / 1000, rel=2e-4, abs=1e-4)
    assert trip["length_km"] <= given[f"{kind}_RANGE"] + 1e-5
    assert trip["load_kg"] == approx(sum(stop["demand_kg"] for stop in stops))
    assert trip["load_kg"] + trip["spare_kg"] <= given[f"{kind}_PAYLOAD"] + 1e-6
    assert [stop["seq"] for stop in stops] == list(range(1, trip["n_stops"] + 1))
    assert given["MIN_ALTITUDE"] <= trip["alt_m"] <= given["MAX_ALTITUDE"] if kind == "UAV" else trip["alt_m"] == 0
    for end in (0, -1) if trip["status"] == "ok" else (0,):
        assert Point(line.coords[end]).distance(base) <= given["APPROACH"] + 0.1
    speed = given[f"{kind}_SPEED"] * 1000 / 60
    clock = trip["clock"] = [(trip["depart_min"], 0.0)]
    for stop in stops:
        along = clock[-1][1] + (stop["arrive_min"] - clock[-1][0]) * speed
        assert line.interpolate(max(along, 0)).distance(stop["shape"]) < 1 + 2e-4 * along
        clock += [(stop["arrive_min"], along), (stop["leave_min"], along)]
        if incident := incidents.get(stop["incident"]):
            assert stop["walk_m"] == approx(stop["shape"].distance(incident["shape"]), abs=0.05)
            assert stop["walk_m"] <= given["APPROACH"] + 0.02
            assert stop["leave_min"] - stop["arrive_min"] >= incident.get("service_min", given["SERVICE_TIME"]) - 1e-3
            assert incident.get("needs") in (None, trip["kind"])
            deadline = incident.get("deadline_min") or np.inf
            assert stop["late_min"] == approx(max(0, stop["arrive_min"] - deadline), abs=1e-3)
    assert trip["return_min"] == approx(clock[-1][0] + (line.length - clock[-1][1]) / speed, abs=0.005, rel=2e-4)
    clock.append((trip["return_min"], line.length))


def position_at(trip, minutes):
    xy = np.array(trip["shape"].coords)
    marks = np.r_[0, np.cumsum(np.hypot(*np.diff(xy, axis=0).T))]
    along = np.interp(minutes, *zip(*trip["clock"]))
    return np.c_[np.interp(along, marks, xy[:, 0]), np.interp(along, marks, xy[:, 1])]


def _assert_apart(one, other, given, bases, from_min):
    limit = given["AIR_SEPARATION" if one["kind"] == "uav" else "GROUND_SEPARATION"]
    first, last = max(one["depart_min"], other["depart_min"], from_min), min(one["return_min"], other["return_min"])
    minutes = np.arange(first, last, 0.002)
    a, b = position_at(one, minutes), position_at(other, minutes)
    close = np.hypot(*(a - b).T) < limit - 0.5
    for base in bases:
        close &= (np.hypot(*(a - base.coords[0]).T) > 101) & (np.hypot(*(b - base.coords[0]).T) > 101)
    if one["alt_m"] != other["alt_m"]:
        higher = max(one, other, key=lambda trip: trip["alt_m"])
        at_stop = [(minutes > stop["arrive_min"]) & (minutes < stop["leave_min"]) for stop in higher["stops"]]
        close &= np.any(at_stop, axis=0)
    assert not close.any(), f"{one['vehicle']} and {other['vehicle']} meet at minute {minutes[close][0]}"


def _assert_space(run, given, from_min):
    def shapes(*layers):
        return [make_valid(row["shape"]) for layer in layers if layer for row in run.site.rows(layer)]

    damage = shapes(given.get("DAMAGE"))
    obstacles = {
        "ugv": damage + shapes(*given.get("BARRIERS", [])),
        "uav": shapes(given.get("NO_FLY")) + damage * given["DAMAGE_BLOCKS_AIR"],
    }
    roads = unary_union([road.buffer(0.45, 4) for road in shapes(given.get("ROADS"))])
    area = unary_union(shapes(given.get("AREA"))).buffer(0.01)
    for trip in run.routes:
        if trip["return_min"] < from_min or trip["status"] != "ok":
            continue
        line = substring(trip["shape"], np.interp(from_min, *zip(*trip["clock"])), trip["shape"].length)
        clearance = given["AIR_CLEARANCE" if trip["kind"] == "uav" else "GROUND_CLEARANCE"]
        if trip["depart_min"] < from_min:
            line = _after_its_way_out(line, obstacles[trip["kind"]], clearance - 0.02)
        assert all(line.distance(shape) > clearance - 0.02 * bool(from_min) for shape in obstacles[trip["kind"]])
        assert area.is_empty or area.contains(line)
        assert roads.is_empty or trip["kind"] == "uav" or roads.contains(line)


def _after_its_way_out(line, obstacles, clearance):
    """A vehicle that a new hazard has caught may be near it until it is first clear."""
    around = [shape for shape in obstacles if shape.distance(line.interpolate(0)) <= max(clearance, 0)]
    along = 0.0
    while any(shape.distance(line.interpolate(along)) <= max(clearance, 0) for shape in around):
        along += 0.25
        assert along < line.length
    return substring(line, along, line.length)


def _assert_numbers(run, given):
    weights = [2 ** (5 - stop["priority"]) for stop in run.stops]
    response = np.average([stop["arrive_min"] for stop in run.stops], weights=weights) if weights else 0
    figures = {
        "MAKESPAN_MIN": max((trip["return_min"] for trip in run.routes), default=0),
        "DISTANCE_KM": sum(trip["length_km"] for trip in run.routes),
        "RESPONSE_MIN": response,
        "ENERGY_WH": sum(trip["length_km"] * (35 if trip["kind"] == "uav" else 50) for trip in run.routes),
    }
    assert {name: run[name] for name in figures} == approx(figures, abs=0.01, rel=1e-4)
    assert (run["SERVED_COUNT"], run["UNSERVED_COUNT"]) == (len(run.stops), len(run.unserved))
    assert run["LOWER_BOUND"] <= list(figures.values())[given["OBJECTIVE"]] * (1 + 1e-5) + 0.01
