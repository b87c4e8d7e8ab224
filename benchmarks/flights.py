"""The planner's flight model against measured flights of a DJI Matrice 100. Prints Markdown."""

from __future__ import annotations

import argparse
import csv
from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path
from typing import NamedTuple

import numpy as np
from scipy.optimize import least_squares

from rescue_planner.core.model import tracks
from rescue_planner.core.model.airframe import Airframe
from rescue_planner.core.model.plan import Trip
from rescue_planner.core.model.settings import Kind, Settings
from rescue_planner.core.vehicles.battery import with_battery
from rescue_planner.core.vehicles.flight import Flyer

BATTERY_WH = 100.0  # only a scale: the fitted endurances make up for it
FULL_PAYLOAD_KG = 0.5
RUNS = 3  # each flight is taken as a triangle, with a halt at each corner
TARGET = 0.04


class Flight(NamedTuple):
    payload_kg: float
    speed_ms: float
    altitude_m: float  # as commanded
    length_m: float
    takeoff_s: float
    landing_s: float
    seconds: float
    energy_wh: float


def read_flights(path: Path, split: str) -> list[Flight]:
    with path.open(newline="", encoding="utf-8") as file:
        rows = [row for row in csv.DictReader(file) if row["paper_split"] == split and not row["flags"]]
    return [
        Flight(
            *(
                float(row[name])
                for name in ("payload_kg", "speed_ms", "altitude_m", "cruise_m", "takeoff_s", "landing_s")
            ),
            seconds=sum(float(row[f"{phase}_s"]) for phase in ("takeoff", "cruise", "landing")),
            energy_wh=float(row["total_wh"]),
        )
        for row in rows
    ]


def modelled(flight: Flight, airframe: Airframe) -> Trip:
    """In still air over flat ground, with the load on board throughout."""
    level_m = flight.altitude_m
    speed_kmh = 3.6 * flight.speed_ms
    flyer = Flyer(airframe, speed_kmh, Settings(min_altitude_m=level_m, max_altitude_m=level_m))
    ends = np.linspace((0, 0), (flight.length_m, 0), RUNS + 1)  # without wind, headings do not matter
    heights_m = [0.0, *[level_m] * (RUNS - 1), 0.0]
    legs = []
    minute = 0.0
    for run in range(RUNS):
        legs.append(tracks.begun_at(flyer.leg(ends[run : run + 2], *heights_m[run : run + 2]), minute))
        minute = legs[-1][-1, tracks.MINUTE]
    trip = Trip("m100", "m100", Kind.UAV, "", (0, 0), 1, tracks.joined(legs), (), speed_kmh, 0, minute, 0)
    return with_battery(replace(trip, airframe=airframe, payload_kg=FULL_PAYLOAD_KG, spare_kg=flight.payload_kg))


def errors(flights: Sequence[Flight], airframe: Airframe) -> np.ndarray:
    """Of time and of energy, in two rows, as shares of what was measured."""
    pairs = ((flight, modelled(flight, airframe)) for flight in flights)
    return np.array([(60 * trip.return_min / one.seconds, trip.energy_wh / one.energy_wh) for one, trip in pairs]).T - 1


def fitted(training: Sequence[Flight]) -> Airframe:
    """The vertical speeds from the times of take-off and landing, and then the endurances from the energy."""
    levels_m, takeoffs_s, landings_s = np.array([(one.altitude_m, one.takeoff_s, one.landing_s) for one in training]).T

    def airframe(speeds_ms: Sequence[float], endurance_min: float = 10.0, loaded_share: float = 0.8) -> Airframe:
        climb_ms, descent_ms = speeds_ms
        return Airframe(endurance_min, endurance_min * loaded_share, BATTERY_WH, 0, climb_ms, descent_ms)

    def vertical_errors_s(speeds_ms: Sequence[float]) -> np.ndarray:
        flyer = Flyer(airframe(speeds_ms), 1, Settings())
        none = 0 * levels_m
        up_min, down_min = (
            flyer.whole_min(none, none, none, *ends)[0] for ends in ((none, levels_m), (levels_m, none))
        )
        return np.r_[60 * up_min - takeoffs_s, 60 * down_min - landings_s]

    speeds_ms = least_squares(vertical_errors_s, (2.5, 1.5), bounds=(0.5, 10)).x
    limits = (1, 0.1), (100, 1)
    lasting = least_squares(
        lambda x: errors(training, airframe(speeds_ms, *x))[1], (13, 0.8), bounds=limits, ftol=1e-4
    ).x
    return airframe(speeds_ms, *lasting)


def errors_by_distance(training: Sequence[Flight], test: Sequence[Flight]) -> np.ndarray:
    """As a plan without the model has it: one speed, and a constant Wh/km."""
    wh_per_m = sum(one.energy_wh for one in training) / sum(one.length_m for one in training)
    shares = [(one.length_m / one.speed_ms / one.seconds, wh_per_m * one.length_m / one.energy_wh) for one in test]
    return np.array(shares).T - 1


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("instances", type=Path, help="a folder with m100_flights.csv in or under it")
    folder = parser.parse_args().instances
    path = next(folder.rglob("m100_flights.csv"), None)
    if path is None:
        parser.error(f"there is no m100_flights.csv under {folder}")
    training = read_flights(path, "train")
    test = read_flights(path, "test")
    airframe = fitted(training)
    print(
        f"Fitted on {len(training)} flights: climb {airframe.climb_ms:.2f} m/s, descent {airframe.descent_ms:.2f} m/s, "
        f"{airframe.endurance_min:.1f} min empty and {airframe.loaded_min:.1f} min with {FULL_PAYLOAD_KG} kg "
        f"on {BATTERY_WH:g} Wh.\n"
    )
    print(f"| {len(test)} test flights | mean energy error | most too low | most too high | mean time error |")
    print("|---|---|---|---|---|")
    found = {"flight model": errors(test, airframe), "speed and Wh/km alone": errors_by_distance(training, test)}
    for name, (time, energy) in found.items():
        figures = np.abs(energy).mean(), -energy.min(), energy.max(), np.abs(time).mean()
        print(f"| {name} | " + " | ".join(f"{100 * figure:.1f} %" for figure in figures) + " |")
    if np.abs(found["flight model"][1]).mean() > TARGET:
        raise SystemExit(f"The mean energy error is above the target of {TARGET:.0%}.")


if __name__ == "__main__":
    main()
