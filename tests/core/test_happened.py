"""The minute at which a trip or a stop becomes the past."""

import numpy as np
import pytest

from rescue_planner.core.model import happened
from rescue_planner.core.model.plan import Stop, Trip
from rescue_planner.core.model.settings import Kind

STOP = Stop("A", (1000.0, 0.0), 1000.0, arrive_min=11.0, leave_min=13.0, demand_kg=1.0, priority=3)
TRACK = np.array([(0, 0, 0, 10), (1000, 0, 0, 11), (1000, 0, 0, 13), (0, 0, 0, 14)], float)
TRIP = Trip("uav-1", "uav", Kind.UAV, "1", (0.0, 0.0), 1, TRACK, (STOP,), 60.0, 10.0, 14.0, 0.0)


@pytest.mark.parametrize(
    ("question", "subject", "minutes"),
    [
        (happened.has_begun, TRIP, [11, 12, 13, 14, 15]),
        (happened.is_under_way, TRIP, [11, 12, 13]),
        (happened.has_ended, TRIP, [14, 15]),
        (happened.is_reached, STOP, [11, 12, 13, 14, 15]),
        (happened.is_being_served, STOP, [11, 12]),
        (happened.is_done, STOP, [13, 14, 15]),
    ],
)
def test_only_a_departure_can_still_be_changed_at_its_own_minute(question, subject, minutes):
    assert [minute for minute in range(9, 16) if question(subject, minute)] == minutes
