"""A small carried plan, drawn by hand so that every time and place in it is known."""

from dataclasses import replace
from datetime import datetime, timezone

import numpy as np

from rescue_planner.core.model import tracks
from rescue_planner.core.model.plan import Plan, Status, Stop, Trip
from rescue_planner.core.model.settings import Kind

BASE, SITE_XY = (0.0, 0.0), (5000.0, 0.0)


def truck(site=SITE_XY, leave_min=30.0, riders=("uav-1", "uav-2"), name="ugv-1"):
    """It has no stops of its own, and is parked from minute 10."""
    track = np.array([(*BASE, 0, 0), (*site, 0, 10), (*site, 0, leave_min), (*BASE, 0, leave_min + 10)], float)
    return Trip(name, "ugv", Kind.UGV, "B", BASE, 1, track, (), 30, 0, leave_min + 10, 50, riders=riders, carries=2)


def sortie(name, number, depart_min, incident, north_m=3000.0, site=SITE_XY, parts=1, carrier="ugv-1", kg=4.0):
    """Three minutes out, two at the incident and three back."""
    there, minutes = (site[0], site[1] + north_m), depart_min + np.array([0, 3, 5, 8.0])
    track = np.c_[[site, there, there, site], [60] * 4, minutes]
    stops = (Stop(incident, there, abs(north_m), minutes[1], minutes[2], kg, 3, parts=parts),)
    times = depart_min, minutes[3]
    return Trip(name, "uav", Kind.UAV, "B", BASE, number, track, stops, 60, *times, 35, alt_m=60, carrier=carrier)


def plan_of(*trips, now_min=0.0):
    trips = tuple(replace(trip, planned_min=now_min) for trip in trips)
    return Plan(trips, (), datetime(2026, 3, 1, 8, tzinfo=timezone.utc), is_timed=True)


def flights(site=SITE_XY, carrier="ugv-1"):
    """H goes in three parts."""
    usual = {"site": site, "carrier": carrier, "parts": 3}
    return [
        sortie("uav-1", 1, 10, "H", **usual),
        sortie("uav-1", 2, 22, "H", **usual),
        sortie("uav-2", 1, 12, "H", **usual),
    ]


def carried_plan():
    return plan_of(*flights(), truck())


def ended(trip, minute, status=Status.LOST):
    return replace(trip, track=tracks.between(trip.track, 0, minute), return_min=minute, status=status)


def flown_home(trip):
    """From its stop to the base, in six minutes."""
    back_min = trip.stops[-1].leave_min + 6
    return replace(trip, track=np.vstack([trip.track[:-1], (*BASE, 60, back_min)]), return_min=back_min)
