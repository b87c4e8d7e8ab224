"""The flight columns of a fleet table, and what must hold between them and the parameters."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from typing import Any

from ..model.airframe import Airframe
from ..model.parameters import called, labelled
from ..model.request import VehicleType
from ..model.validation import require_allowed
from ..support.errors import InputError
from ..support.progress import Progress
from ..support.text import tr
from .records import Source
from .values.cells import KM_PER_HOUR, MINUTES
from .values.field_units import in_other_unit
from .values.fields import find_field, key_of, listed

LOADED_SHARE = 0.6  # of the endurance without a load
_METRES_PER_SECOND = {"m/s": 1.0, "mps": 1.0, **{unit: kmh / 3.6 for unit, kmh in KM_PER_HOUR.items()}}
FLIGHT_UNITS: dict[str, Mapping[str, float]] = {
    "endurance_min": MINUTES,
    "loaded_min": MINUTES,
    "reserve_pc": {"%": 1, "pc": 1, "pct": 1, "percent": 1},
    "climb_ms": _METRES_PER_SECOND,
    "descent_ms": _METRES_PER_SECOND,
    "drop_m": {"m": 1, "ft": 0.3048},
    "max_wind_ms": _METRES_PER_SECOND,
    "battery_wh": {"wh": 1, "kwh": 1000},
}
Fault = Callable[[str], InputError]  # from the rest of a sentence about the row or the drones


def flight_column(source: Source, usual: str) -> str | None:
    found = find_field(source, usual)
    if found and key_of(found) == "endurance" and not found.endswith("_"):
        return None  # may be kilometres; only a shapefile's "endurance_" is the usual name cut short
    # Its first word alone does not tell max_wind_ms from max_kmh.
    return found or (None if usual == "max_wind_ms" else in_other_unit(source, usual, FLIGHT_UNITS[usual]))


def read_airframe(
    given: Mapping[str, float], wh_per_hour: float, options: Mapping[str, Any], fault: Fault
) -> Airframe | None:
    """`given` holds the flight columns that are filled in. None without an endurance."""
    require_allowed("UAV_ENDURANCE", options["UAV_ENDURANCE"])
    require_allowed("RESERVE", options["RESERVE"])
    endurance_min = given.get("endurance_min", options["UAV_ENDURANCE"])
    if not endurance_min:
        return None
    figures = {
        "endurance_min": endurance_min,
        "loaded_min": LOADED_SHARE * endurance_min,
        "battery_wh": wh_per_hour * endurance_min / 60,
        "reserve_pc": options["RESERVE"],
        **given,
    }
    if figures["loaded_min"] > endurance_min:
        problem = tr(
            "flies longer loaded ({loaded:g} min) than empty ({empty:g} min). Lower loaded_min, or raise endurance_min."
        )
        raise fault(problem.format(loaded=figures["loaded_min"], empty=endurance_min))
    if figures["reserve_pc"] > 99:
        raise fault(tr("keeps its whole battery in reserve. Give reserve_pc a value of 99 or less."))
    return Airframe(**figures)


def require_flyable(spec: VehicleType, options: Mapping[str, Any], fault: Fault) -> None:
    if spec.airframe is None:
        return
    if spec.airframe.drop_m > options["MAX_ALTITUDE"]:
        problem = labelled(
            tr("serves from {drop:g} m, above {MAX_ALTITUDE}, {high:g} m. Lower drop_m, or raise {MAX_ALTITUDE}.")
        )
        raise fault(problem.format(drop=spec.airframe.drop_m, high=options["MAX_ALTITUDE"]))
    wind_ms = options["WIND_SPEED"]
    airspeed_ms = spec.speed_kmh / 3.6
    if airspeed_ms - 1e-9 <= wind_ms <= spec.airframe.max_wind_ms:
        problem = labelled(
            tr(
                "has an airspeed of {airspeed:.1f} m/s, and cannot fly against a {WIND_SPEED} of {wind:g} m/s. "
                "Check the wind, raise its speed, or give it a max_wind_ms below the wind so that it stays down."
            )
        )
        raise fault(problem.format(airspeed=airspeed_ms, wind=wind_ms))


def require_one_model(drones: Sequence[tuple[VehicleType, Fault]]) -> None:
    modelled = [spec.name for spec, _ in drones if spec.airframe]
    for spec, fault in drones:
        if modelled and not spec.airframe:
            problem = labelled(
                tr(
                    '("{name}") has no endurance_min, while "{other}" has one. Fill it in for every drone type, or '
                    "set {UAV_ENDURANCE} for the rest."
                )
            )
            raise fault(problem.format(name=spec.name, other=modelled[0]))


def warn_of_small_reserves(specs: Sequence[VehicleType], progress: Progress) -> None:
    """A spreadsheet stores 20 % as 0.2."""
    for spec in specs:
        if spec.airframe and 0 < spec.airframe.reserve_pc < 1:
            message = tr('The reserve of "{name}" is only {reserve:g} %. For a fifth of the battery, enter 20.')
            progress.warn(message.format(name=spec.name, reserve=spec.airframe.reserve_pc))


def warn_of_no_endurance(unused: Sequence[str], progress: Progress) -> None:
    if unused:
        message = labelled(
            tr(
                "The drones have no endurance, so these are not used for flights: {inputs}. Set {UAV_ENDURANCE}, or"
                " give the fleet table the column endurance_min."
            )
        )
        progress.warn(message.format(inputs=listed([called(name) for name in unused])))
