"""What drivers and pilots are told when rides, launch sites and parts change."""

from dataclasses import replace

import numpy as np
from carried import BASE, SITE_XY, carried_plan, ended, flights, flown_home, plan_of, sortie, truck

from rescue_planner.core.model.plan import Status, Stop
from rescue_planner.core.results.calls import crew_calls
from rescue_planner.core.results.itinerary import itinerary


def calls(now_min, *trips, previous=None):
    found = crew_calls(previous or carried_plan(), plan_of(*trips, now_min=now_min), now_min)
    return {call.vehicle: call.text for call in found}


def test_the_same_plan_needs_no_call():
    assert [calls(minute, *flights(), truck()) for minute in (0, 5, 14, 35)] == [{}] * 4


def test_a_moved_launch_site_is_told_to_the_driver_and_the_pilots():
    said = calls(5, *flights((5000, 300)), truck((5000, 300)))
    assert "launch site L1 is new, see the sheet. Park there until 08:30:00, for uav-1, uav-2." in said["ugv-1"]
    assert said["uav-2"] == "The launch site of trip 1 has moved by 300 m: use the new sheet and mission."


def test_another_carrier_is_told_to_all_four():
    said = calls(0, *flights(carrier="ugv-2"), truck(name="ugv-2"))
    assert said["uav-2"] == "Trip 1 starts from ugv-2, at its launch site L1. Be on board ugv-2 by 08:00:00."
    assert said["ugv-2"].startswith("Trip 1: load 12 kg, leave at 08:00:00 for launch site L1. Trip 1: have uav-1, ")
    assert said["ugv-1"] == "Stay at the base."


def test_a_drone_that_no_longer_rides_starts_from_its_base():
    own = sortie("uav-2", 1, 12, "H", site=BASE, parts=3, carrier="")
    said = calls(0, *flights()[:2], own, truck(riders=("uav-1",)))
    assert "Trip 1 now starts from base B, and not from a carrier." in said["uav-2"]
    assert "load 8 kg" in said["ugv-1"] and "have uav-1 on board." in said["ugv-1"]


def test_a_part_moves_to_a_drone_that_has_one_already_and_the_carrier_waits_longer():
    first, _, second = flights()
    said = calls(11, first, second, sortie("uav-2", 2, 25, "H", parts=3), truck(leave_min=33))
    assert said["uav-1"] == "Keep to trip 1 as planned. You have no later trips. You bring one part less to H."
    assert said["uav-2"].endswith("Your later trips have changed: see the new sheet. New for you: H (part 3 of 3).")
    assert said["ugv-1"] == "Trip 1: stay parked at launch site L1 until 08:33:00, for uav-1, uav-2."


def test_a_parked_carrier_with_a_new_stop_first_waits_for_its_drones():
    host = replace(truck(), stops=(Stop("N", (2500, 0), 7500, 35, 35, 0, 3),))
    assert "Stay parked until every drone is back. Go on to N after that" in calls(14, *flights(), host)["ugv-1"]


def test_a_rider_without_flights_stays_on_board():
    assert "Stay on board ugv-1, which is back at the base at 08:40:00." in calls(5, *flights()[:2], truck())["uav-2"]


def test_a_drone_in_the_air_is_sent_to_its_base_when_its_carrier_is_lost():
    said = calls(11, flown_home(flights()[0]), ended(truck(), 11))
    assert said["uav-1"].startswith(
        "Your carrier ugv-1 is out of service. Do not return to the launch site: land at base B at 08:21"
    )
    assert "You are on board. Do not take off" in said["uav-2"] and "Stay at the base" not in said["uav-2"]


def test_a_drone_that_cannot_reach_its_base_is_told_to_land():
    said = calls(11, ended(replace(flights()[0], stops=()), 11, Status.STRANDED), ended(truck(), 11))
    assert (
        said["uav-1"].startswith("Land now on the nearest safe ground") and "ugv-1 is out of service" in said["uav-1"]
    )


def test_a_drone_lands_on_its_stranded_carrier_and_is_told_once():
    trips = flights()[0], ended(truck(), 18, Status.STRANDED)
    said = calls(11, *trips)
    assert said["uav-1"].startswith("Your carrier ugv-1 is stranded. Land on it at 08:18:00")
    assert said["ugv-1"].endswith("uav-1 is in the air, and lands on your vehicle at 08:18:00.")
    assert calls(12, *trips, previous=plan_of(*trips, now_min=11)) == {}


def test_a_stay_lies_between_the_stops_at_the_same_place():
    stops = Stop("A", SITE_XY, 5000, 10, 12, 1, 3), Stop("Z", SITE_XY, 5000, 28, 30, 1, 3)
    host = replace(truck(), stops=stops)
    first, stay, last = itinerary(host, [sortie("uav-1", 1, 12, "H"), host])
    assert (first, last) == stops
    assert np.allclose([stay.arrive_min, stay.leave_min, stay.along_m], [12, 28, 5000])
