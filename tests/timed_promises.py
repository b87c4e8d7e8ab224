"""The promises of a plan with Z and M, tested on its layers by sampling. It shares no code with the planner."""

from collections import Counter
from itertools import combinations

import numpy as np
import pyproj
from osgeo import gdal, osr
from pytest import approx
from shapely.geometry import LineString, Point
from shapely.validation import make_valid

from rescue_planner.qgis_io.qt_values import from_qt


def flat(x, y):
    return 0 * x


def write_dem(site, path, height_m, half_m=4000, cell_m=20):
    """In the site's own projection, so that `height_m(x, y)` is the truth. NaN is a void."""
    centres = np.arange(-half_m + cell_m / 2, half_m, cell_m)
    dem = gdal.GetDriverByName("GTiff").Create(str(path), len(centres), len(centres), 1, gdal.GDT_Float32)
    system = osr.SpatialReference()
    system.ImportFromProj4(site.local)
    dem.SetProjection(system.ExportToWkt())
    dem.SetGeoTransform((-half_m, cell_m, 0, half_m, 0, -cell_m))
    dem.GetRasterBand(1).SetNoDataValue(-9999)
    cells = np.nan_to_num(height_m(*np.meshgrid(centres, -centres)), nan=-9999).astype("f4")
    dem.GetRasterBand(1).WriteRaster(0, 0, len(centres), len(centres), cells.tobytes())
    return str(path)


def trips_of(run):
    """Each with its "track" of x, y, z and minute, and its "stops"."""
    layer, trips = run.layer("ROUTES"), []
    move = pyproj.Transformer.from_crs(layer.crs().toWkt(), run.site.local, always_xy=True).transform
    for feature in layer.getFeatures():
        trip = dict(zip(layer.fields().names(), map(from_qt, feature.attributes())))
        track = np.array([(v.x(), v.y(), v.z(), v.m()) for v in feature.geometry().vertices()])
        track[:, 0], track[:, 1] = move(track[:, 0].tolist(), track[:, 1].tolist())
        stops = [stop for stop in run.stops if (stop["vehicle"], stop["trip"]) == (trip["vehicle"], trip["trip"])]
        trips.append({**trip, "track": track, "stops": sorted(stops, key=lambda stop: stop["seq"])})
    return trips


def place_at(trip, minutes):
    return np.column_stack([np.interp(minutes, trip["track"][:, 3], axis) for axis in trip["track"].T[:3]])


def assert_timed_promises(run, fleet, ground=flat, from_min=0.0):
    """`fleet` has the rows of the fleet table, with every flight column."""
    given, specs, trips = run.parameters, {row["name"]: row for row in fleet}, trips_of(run)
    wanted = {row["id"] for row in run.site.rows(given["INCIDENTS"])}
    wanted |= {stop["incident"] for stop in run.stops if stop["arrive_min"] <= from_min}
    assert Counter(row["incident"] for row in run.stops + run.unserved) == Counter(wanted)
    assert run["MAKESPAN_MIN"] == approx(max((trip["return_min"] for trip in trips), default=0), abs=1e-3)
    objective = ("MAKESPAN_MIN", "DISTANCE_KM", "RESPONSE_MIN", "ENERGY_WH")[given.get("OBJECTIVE", 0)]
    assert run["LOWER_BOUND"] <= run[objective] * 1.0005 + 0.01
    for trip in trips:
        minutes = trip["track"][:, 3]
        assert (minutes[0], minutes[-1]) == approx((trip["depart_min"], trip["return_min"]), abs=1e-3)
        assert np.diff(minutes).min() >= 0
        for stop in trip["stops"]:
            there = place_at(trip, np.linspace(stop["arrive_min"], stop["leave_min"], 5))
            assert np.abs(there[:, :2] - stop["shape"].coords[0]).max() < 0.5
        if trip["status"] == "ok" and trip["return_min"] > from_min:
            _assert_clear(run, trip, from_min)
        if trip["kind"] == "uav":
            _assert_flight(trip, specs[trip["type"]], given, ground)
    flights = [trip for trip in trips if trip["kind"] == "uav"]
    bases = [row["shape"].coords[0] for row in run.site.rows(given["BASES"])]
    for one, other in combinations(flights, 2):
        if one["vehicle"] != other["vehicle"]:
            _assert_apart(one, other, given, bases, from_min)


def _assert_clear(run, trip, from_min):
    track, flies = trip["track"], trip["kind"] == "uav"
    points = np.vstack([place_at(trip, [from_min])[:, :2], track[track[:, 3] >= from_min, :2]])
    line = LineString(points) if np.ptp(points, axis=0).any() else Point(points[0])
    layer = run.parameters.get("NO_FLY" if flies else "DAMAGE")
    for row in run.site.rows(layer) if layer else []:
        assert line.distance(make_valid(row["shape"])) > (30 if flies else 5) - 0.05


def _assert_flight(trip, spec, given, ground):
    track, wind_ms, angle = trip["track"], given.get("WIND_SPEED", 0), np.radians(given.get("WIND_FROM", 0))
    steps = np.diff(track, axis=0)
    seconds, wind = 60 * steps[:, 3], -wind_ms * np.array([np.sin(angle), np.cos(angle)])
    through_air_m = np.hypot(*(steps[:, :2] - wind * seconds[:, None]).T)
    assert (through_air_m <= spec["speed_kmh"] / 3.6 * seconds * 1.002 + 0.1).all()
    assert (steps[:, 2] <= spec["climb_ms"] * seconds + 0.25).all()
    assert (-steps[:, 2] <= spec["descent_ms"] * seconds + 0.25).all()
    for start, step in zip(track, steps):
        if np.hypot(*step[:2]) > 1:
            x, y, z, _ = np.linspace(start, start + step, 30).T
            assert z - ground(x, y) == approx(90, abs=33)
    for stop in trip["stops"]:
        x, y, z = place_at(trip, [stop["arrive_min"], stop["leave_min"]]).T
        assert z - ground(x, y) == approx(spec["drop_m"], abs=1)
    middle_min, used = track[:-1, 3] + steps[:, 3] / 2, 0.0
    for minute, own_s, rise_m in zip(middle_min, seconds, steps[:, 2]):
        load = (trip["spare_kg"] + sum(s["demand_kg"] for s in trip["stops"] if s["leave_min"] > minute)) / spec[
            "payload_kg"
        ]
        rests = not spec["drop_m"] and any(s["arrive_min"] < minute < s["leave_min"] for s in trip["stops"])
        charged_s = own_s * (not rests) + 0.15 * max(rise_m, 0) / spec["climb_ms"]
        used += charged_s / 60 * ((1 - load) / spec["endurance_min"] + load / spec["loaded_min"])
    assert trip["battery_pc"] == approx(100 - 100 * used, abs=0.05) and trip["battery_pc"] >= 19.8
    assert trip["energy_wh"] == approx(used * spec["battery_wh"], abs=0.001 * spec["battery_wh"])


def _assert_apart(one, other, given, bases, from_min):
    margin_min = given.get("TIME_MARGIN", 0) / 60
    for shift in np.unique(np.linspace(-margin_min, margin_min, 9)):
        first = max(one["depart_min"], other["depart_min"] - shift, from_min, from_min - shift)
        minutes = np.arange(first, min(one["return_min"], other["return_min"] - shift), 0.004)
        a, b = place_at(one, minutes), place_at(other, minutes + shift)
        close = (np.hypot(*(a - b).T[:2]) < given.get("AIR_SEPARATION", 30) - 0.1) & (np.abs(a - b)[:, 2] < 9.9)
        for base in bases:
            close &= (np.hypot(*(a[:, :2] - base).T) > 101) & (np.hypot(*(b[:, :2] - base).T) > 101)
        assert not close.any(), f"{one['vehicle']} and {other['vehicle']} meet at minute {minutes[close][0]}"
    if one["base"] == other["base"]:
        mine, theirs = ([trip["depart_min"], *[trip["return_min"]] * (trip["status"] == "ok")] for trip in (one, other))
        assert 60 * np.abs(np.subtract.outer(mine, theirs)).min() >= given.get("LAUNCH_GAP", 0) - 0.1
