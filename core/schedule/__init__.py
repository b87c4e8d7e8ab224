"""When: the timetable, separation, re-planning and checking."""
