"""A flight under the rules of the clock, drawn by hand so that every time and place in it is known."""

from dataclasses import replace
from datetime import datetime, timezone

import numpy as np
from shapely.geometry import box

from rescue_planner.core.checking.omissions import provenance_of
from rescue_planner.core.model.plan import Plan, Stop, Trip
from rescue_planner.core.model.request import Base, Feature, Incident, Request, Surroundings, Vehicle, VehicleType
from rescue_planner.core.model.settings import Kind, Settings

START = datetime(2026, 10, 30, 14, tzinfo=timezone.utc)
ORIGIN = (13.3, 42.6)  # the sun sets there at about 16:02
BASE = Base("B", (0.0, 0.0))
ACROSS = box(3000, -300, 3500, 300)  # between the two stops


def winch(*in_force, shape=ACROSS, name="Winch"):
    return Feature(shape, "zones", "1", name=name, in_force=in_force)


def flight(depart_min=0.0, wait_min=0.0, earliest_min=None, hold=(1.0, 0.0), kind=Kind.UAV, walk_m=0.0):
    """A kilometre a minute, to A at 2 km and C at 5 km, with two minutes at each. `hold` is a distance and a time."""
    east_km = [0, hold[0], hold[0], 2, 2, 5, 5, 0]
    minutes = depart_min + np.cumsum([0, hold[0], hold[1], 2 - hold[0], 2 + wait_min, 3, 2, 5])
    track = np.c_[1000.0 * np.array(east_km), [0] * 8, [60 * (kind is Kind.UAV)] * 8, minutes]
    stops = (
        Stop("A", (2000.0, 0.0), 2000.0, *minutes[3:5].tolist(), 1.0, 3, walk_m=walk_m),
        Stop("C", (5000.0, 0.0), 5000.0, *minutes[5:7].tolist(), 1.0, 3, earliest_min=earliest_min),
    )
    names = f"{kind.value}-1", kind.value, kind, "B", BASE.position
    return Trip(*names, 1, track, stops, 60, depart_min, float(minutes[-1]), 35, alt_m=float(track[0, 2]))


def request_of(*zones, kind=Kind.UAV, hours=None, earliest_min=None, **settings):
    incidents = (
        Incident("A", (2000.0, 0.0), 1.0, 2.0),
        Incident("C", (5000.0, 0.0), 1.0, 2.0, earliest_min=earliest_min),
    )
    spec = VehicleType(kind.value, kind, 60, 50, 5, **(hours or {}))
    fleet = tuple(Vehicle(f"{kind.value}-{number}", spec, BASE) for number in (1, 2))
    around = Surroundings(timed_zones=zones)
    return Request(incidents, (BASE,), fleet, around, Settings(**settings), start_time=START, origin_lonlat=ORIGIN)


def plan_of(request, *trips, now_min=0.0):
    trips = tuple(replace(trip, planned_min=now_min) for trip in trips)
    return Plan(trips, (), START, record=provenance_of(request, 0), is_timed=True)
