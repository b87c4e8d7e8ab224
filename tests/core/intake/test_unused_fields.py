"""Fields of incidents that look like a rule and are not used."""

import pytest

from rescue_planner.core.intake.records import Record, Source
from rescue_planner.core.intake.unused_fields import warn_of_unused
from rescue_planner.core.intake.values.fields import INCIDENT_FIELDS, find_field
from rescue_planner.core.support.progress import Progress


def warnings(*rows):
    fields = list(dict.fromkeys(key for row in rows for key in row))
    source = Source("calls", fields, [Record(number, row) for number, row in enumerate(rows)])
    progress = Progress()
    warn_of_unused(source, {usual: find_field(source, usual) for usual in INCIDENT_FIELDS.values()}, progress)
    return progress.warnings


@pytest.mark.parametrize(
    ("field", "values", "usual"),
    [
        ("PayloadKg", [30], "demand_kg"),
        ("Poids", ["2,5"], "demand_kg"),
        ("description", ["bring 30 kg of water"], "demand_kg"),
        ("Prioridad", ["alta"], "priority"),
        ("tag", ["Red", "green"], "priority"),
        ("Needed by", ["14:00"], "deadline_min"),
        ("time_limit", [30], "deadline_min"),
        ("dwell", [5], "service_min"),
        ("Vehicle type", ["drone"], "needs"),
    ],
)
def test_a_likely_field_is_named(field, values, usual):
    (warning,) = warnings(*({field: value} for value in values))
    assert f'"{field}"' in warning and f"holds {usual}" in warning


def test_several_make_one_warning():
    (warning,) = warnings({"note": "5 kg", "weight": 30, "urgency": 1, "due": 20})
    assert '"weight" (demand_kg), "urgency" (priority), "due" (deadline_min)' in warning


def test_a_second_field_counts_only_where_the_first_is_empty():
    assert not warnings({"demand_kg": 2, "weight": 2}, {"demand_kg": None, "weight": None})
    assert warnings({"demand_kg": 2, "weight": None}, {"demand_kg": None, "weight": 30})


def test_other_fields_raise_no_alarm():
    row = {"service": "fire brigade", "service_id": 7, "special_needs": "insulin", "weight": None, "floor": 2}
    assert not warnings({**row, "due_to": "flood", "download": 3, "stroke-weight": 2}, {"floor": 3})
