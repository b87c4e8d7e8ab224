"""The flight columns of a fleet table, and the parameters beside them."""

import math

import pytest

from rescue_planner.core.intake.fleet import read_fleet
from rescue_planner.core.intake.options import complete, read_settings
from rescue_planner.core.intake.records import Record, Source
from rescue_planner.core.model.airframe import Airframe
from rescue_planner.core.model.parameters import label_of
from rescue_planner.core.model.request import Base
from rescue_planner.core.support.errors import InputError
from rescue_planner.core.support.progress import Progress


def fleet(*rows, **options):
    rows, warnings = [{"kind": "uav", **row} for row in rows], []
    fields = list(dict.fromkeys(field for row in rows for field in row))
    source = Source("fleet", fields, [Record(number, row) for number, row in enumerate(rows, 1)]) if rows else None
    vehicles = read_fleet(source, [Base("1", (0, 0))], complete(options), Progress(print, warnings.append))
    return [vehicle.type for vehicle in vehicles], " ".join(warnings)


def test_an_endurance_brings_the_other_figures_and_lifts_the_range():
    (own, ranged, usual), warnings = fleet(
        {"endurance_min": 30}, {"endurance_min": 30, "range_km": 9}, {}, UAV_ENDURANCE=20, RESERVE=25
    )
    assert own.airframe == Airframe(30, 18, 35 * 60 / 2, 25, 2.5, 1.5, 10, 10)
    assert (own.range_km, ranged.range_km, usual.range_km) == (math.inf, 9, 15)
    assert usual.airframe.endurance_min == 20 and not warnings


def test_flight_columns_may_carry_units():
    row = {"endurance_h": 0.5, "reserve_pc": "30 %", "max_wind_ms": "36 km/h", "battery_wh": "1.5 kWh", "drop_m": 0}
    assert fleet(row)[0][0].airframe == Airframe(30, 18, 1500, 30, drop_m=0, max_wind_ms=10)


@pytest.mark.parametrize(
    ("rows", "options", "words"),
    [
        ([{"endurance_min": 20, "loaded_min": 25}], {}, '"fleet", feature 1 .*Lower loaded_min'),
        ([{"endurance_min": 20}, {"name": "old"}], {}, '"fleet", feature 2 .*old.*UAV_ENDURANCE'),
        ([{"endurance_min": 20, "speed_kmh": 36}], {"WIND_SPEED": 10}, "feature 1 .*WIND_SPEED"),
        ([], {"UAV_ENDURANCE": 20, "UAV_SPEED": 18, "WIND_SPEED": 6}, "Each drone .*WIND_SPEED"),
        ([{"endurance_min": 20, "drop_m": 121}], {}, "feature 1 .*MAX_ALTITUDE"),
        ([{"endurance_min": 20, "climb_ms": 0}], {}, "climb_ms.*above zero"),
        ([{"endurance_min": 20, "reserve_pc": 100}], {}, "feature 1 .*reserve_pc"),
        ([{"endurance": 20}], {}, "not certain.*endurance_min"),
        ([], {"ROAD_RULES": "never"}, "ROAD_RULES.*True or False"),
    ],
)
def test_bad_input_names_the_row_and_the_remedy(rows, options, words):
    with pytest.raises(InputError, match=words):
        fleet(*rows, **options)


def test_a_type_that_stays_down_may_be_slower_than_the_wind():
    assert fleet({"endurance_min": 20, "speed_kmh": 36, "max_wind_ms": 8}, WIND_SPEED=11)[0][0].airframe


def test_what_cannot_be_used_is_said():
    specs, warnings = fleet({"climb_ms": 3}, {"kind": "ugv", "endurance_min": 90}, WIND_SPEED=4)
    assert not any(spec.airframe for spec in specs)
    assert "flights: Wind speed (WIND_SPEED), climb_ms." in warnings and "feature 2 is a ground vehicle" in warnings
    assert "only 0.2 %" in fleet({"endurance_min": 20, "reserve_pc": 0.2})[1]


def test_parameters_reach_the_settings():
    settings = read_settings(complete({"WIND_SPEED": "6", "LAUNCH_GAP": 20, "ROAD_RULES": "false", "ROAD_SPEEDS": 1}))
    assert (settings.wind_ms, settings.launch_gap_s, settings.road_rules, settings.road_speeds) == (6, 20, False, True)
    assert label_of("UAV_RANGE") == "Drone range (km)"
