"""What crews are told when a re-plan meets the rules of the clock."""

import math
from dataclasses import replace

import numpy as np
from clocked import flight, plan_of, request_of, winch

from rescue_planner.core.model import tracks
from rescue_planner.core.replanning.setbacks import with_delays
from rescue_planner.core.results.calls import crew_calls
from rescue_planner.core.support.progress import Progress


def calls_for(request, old, new, now_min, late_min=0):
    previous = plan_of(request_of(), old)
    actual = with_delays(previous, {"uav-1": late_min}, now_min, Progress()) if late_min else previous
    return crew_calls(previous, plan_of(request, new, now_min=now_min), now_min, request, actual)


def turned_home(trip, minute):
    flown = tracks.between(trip.track, trip.depart_min, minute)
    back_min = minute + flown[-1, 0] / 1000
    stops = tuple(stop for stop in trip.stops if stop.arrive_min <= minute)
    return replace(trip, track=np.vstack([flown, (0, 0, 60, back_min)]), stops=stops, return_min=back_min)


def test_a_crew_whose_wait_and_zone_are_as_they_were_is_left_alone():
    trip = flight(wait_min=13, earliest_min=20)
    for now_min in (0, 1, 10):
        assert calls_for(request_of(winch((-math.inf, 5)), earliest_min=20), trip, trip, now_min) == []


def test_a_drone_that_must_hold_hears_that_first_with_the_zone_and_its_times():
    (call,) = calls_for(request_of(winch((2, 6))), flight(), flight(hold=(1, 6.1)), 1)
    assert call.urgent and call.text.startswith("Hold where you are until 14:07:06. Keep out of Winch until 14:11:00.")
    assert "Your old route meets Winch (in force from 14:02:00 to 14:06:00)." in call.text


def test_a_delay_brings_the_old_route_into_a_zone_that_it_was_clear_of():
    request = request_of(winch((17, 30)))
    assert calls_for(request, flight(), flight(), 5) == []
    (call,) = calls_for(request, flight(), turned_home(flight(4), 5), 5, late_min=4)
    assert call.urgent and "Winch (in force from 14:17:00 to 14:30:00)" in call.text


def test_a_new_wait_is_called_with_its_cause():
    request = request_of(earliest_min=20)
    new = flight(wait_min=13, earliest_min=20)
    (call,) = calls_for(request, flight(), new, 1)
    assert "Wait at A until 14:17:00. Do not arrive at C before 14:20:00." in call.text and call.urgent
    (call,) = calls_for(request, flight(), flight(13, earliest_min=20), 0)
    assert "Trip 1 now leaves at 14:13:00. Do not arrive at C before 14:20:00." in call.text


def test_a_new_earliest_time_is_called_though_no_time_of_the_plan_changes():
    (call,) = calls_for(request_of(earliest_min=6), flight(), flight(earliest_min=6), 1)
    assert call.text == "Do not arrive at C before 14:06:00." and not call.urgent


def test_the_end_of_a_wait_is_called():
    old = flight(wait_min=13, earliest_min=20)
    assert "You no longer wait at A: leave it at 14:04:00." in calls_for(request_of(), old, flight(), 1)[0].text
    assert calls_for(request_of(), old, flight(wait_min=4), 8)[0].text.startswith("Your wait is over.")


def test_time_that_was_lost_at_a_stop_is_no_order_to_wait():
    (call,) = calls_for(request_of(), flight(), flight(wait_min=6), 8.5, late_min=6)
    assert call.text.startswith("Trip 1 has new times") and "until" not in call.text


def test_a_crew_that_must_turn_home_hears_by_when():
    (call,) = calls_for(request_of(hours={"until_min": 10}), flight(), turned_home(flight(), 5), 5)
    assert call.urgent and call.text.startswith("Turn now to track 270° true")
    assert "Be back by 14:10:00, when your hours end." in call.text
    (call,) = calls_for(request_of(daylight_only=True), flight(112), turned_home(flight(112), 117), 117)
    assert call.urgent and "Land by sunset, at 16:0" in call.text and "Return, with no more stops." in call.text
