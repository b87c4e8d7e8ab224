"""The rows of the fleet editor. Cells stay text, so that the planner reads and judges them as in any fleet table."""

from __future__ import annotations

from dataclasses import dataclass
from pathlib import Path

from qgis.core import QgsProviderRegistry, QgsVectorLayer

from ....core.intake.example_figures import is_example_title
from ....core.intake.formats.spreadsheet import SHEET_SUFFIXES, TEXT_SUFFIXES, read_text_table
from ....core.intake.formats.xlsx import read_xlsx
from ....core.intake.values.cells import as_text
from ....core.intake.values.fields import SHAPEFILE_NAME_LENGTH, about_row, key_of, words_of
from ....core.support.errors import InputError
from ....core.support.progress import Progress
from ....core.support.text import tr
from ....qgis_io.qt_values import from_qt


@dataclass
class FleetRow:
    cells: dict[str, str]
    is_example: bool = False


def common_columns() -> dict[str, str]:
    return {
        "name": tr("Name"),
        "kind": tr("Kind"),
        "count": tr("Number at each base"),
        "base": tr("Only at the base named"),
        "speed_kmh": tr("Speed (km/h)"),
        "payload_kg": tr("Payload (kg)"),
        "range_km": tr("Range of a trip (km)"),
        "reload_min": tr("Reload time (min)"),
        "max_trips": tr("Most trips for a vehicle"),
        "wh_per_km": tr("Energy (Wh/km)"),
        "carries": tr("Drones that it can carry"),
        "from_min": tr("Start of its hours"),
        "until_min": tr("End of its hours"),
    }


def flight_columns() -> dict[str, str]:
    return {
        "endurance_min": tr("Minutes aloft, empty"),
        "loaded_min": tr("Minutes aloft, fully loaded"),
        "reserve_pc": tr("Battery reserve (%)"),
        "climb_ms": tr("Climb (m/s)"),
        "descent_ms": tr("Descent (m/s)"),
        "drop_m": tr("Drop height (m)"),
        "max_wind_ms": tr("Strongest wind (m/s)"),
        "battery_wh": tr("Battery (Wh)"),
    }


def examples() -> dict[str, FleetRow]:
    """The named aircraft have their makers' figures at second hand; every speed, and all else, is assumed."""

    def example(name: str, kind: str, count: int, **figures: float) -> FleetRow:
        return FleetRow(
            {"name": name, "kind": kind, "count": str(count)} | {k: str(v) for k, v in figures.items()}, True
        )

    drone = {"speed_kmh": 60, "payload_kg": 5, "endurance_min": 38, "loaded_min": 24, "climb_ms": 4, "descent_ms": 3}
    flycart = {"speed_kmh": 54, "payload_kg": 30, "endurance_min": 29, "loaded_min": 18, "battery_wh": 3969}
    m600 = {"speed_kmh": 50, "payload_kg": 6, "endurance_min": 32, "loaded_min": 16, "battery_wh": 599}
    m350 = {"speed_kmh": 54, "payload_kg": 2.7, "endurance_min": 55, "battery_wh": 526}
    return {
        tr("Delivery drone"): example("drone", "uav", 4, **drone),
        tr("Off-road truck"): example("truck", "ugv", 2, speed_kmh=60, payload_kg=500, range_km=200),
        tr("Ground robot"): example("rover", "ugv", 1, speed_kmh=15, payload_kg=50, range_km=25),
        "DJI FlyCart 30": example("flycart", "uav", 1, **flycart, climb_ms=5, descent_ms=3, max_wind_ms=12),
        "DJI Matrice 600 Pro": example("m600", "uav", 1, **m600),
        "DJI Matrice 350 RTK": example("m350", "uav", 1, **m350, climb_ms=6, descent_ms=5, max_wind_ms=12),
    }


def columns_of(rows: list[FleetRow]) -> dict[str, str]:
    """With their labels. A table's own range_mi takes the place of range_km, which would override it."""
    usual = common_columns() | flight_columns()
    given = list(dict.fromkeys(name for row in rows for name in row.cells))
    own = [name for name in given if name not in usual]
    stems = {word for name in own for word in words_of(name)[:1]} - {"max", "name", "kind", "count", "base"}
    kept = {name: label for name, label in usual.items() if name in given or name.split("_")[0] not in stems}
    return kept | {name: name for name in own}


def rows_of_layer(layer: QgsVectorLayer, progress: Progress) -> list[FleetRow]:
    parts = QgsProviderRegistry.instance().decodeUri(layer.providerType(), layer.source())
    path = Path(parts.get("path") or "")
    if path.suffix.lower() in TEXT_SUFFIXES and path.is_file() and not (layer.subsetString() or layer.isModified()):
        return rows_of_file(path, progress)  # QGIS misreads many CSV files
    names = layer.fields().names()
    return _rows(layer.name(), [dict(zip(names, map(from_qt, one.attributes()))) for one in layer.getFeatures()])


def rows_of_file(path: Path, progress: Progress) -> list[FleetRow]:
    if path.suffix.lower() in SHEET_SUFFIXES:
        source = read_xlsx(path, path.stem, None, progress)
    else:
        source = read_text_table(path, path.stem, None, None, progress)
    for record in source.records:
        if record.fault:
            raise InputError(about_row(source, record, record.fault))
    return _rows(source.name, [dict(record.values) for record in source.records])


def _rows(title: str, records: list[dict]) -> list[FleetRow]:
    usual = {
        key_of(spelling): name
        for name in common_columns() | flight_columns()
        for spelling in (name, name[:SHAPEFILE_NAME_LENGTH])
        if key_of(spelling) != "endurance"  # may be kilometres
    }
    names: dict[str, str] = {}
    for field in dict.fromkeys(field for record in records for field in record if field != "fid"):
        name = usual.get(key_of(field), field)
        names[field] = field if name in names.values() or any(name in record for record in records) else name
    if "kind" not in names.values():
        raise InputError(tr('"{layer}" is no fleet table: it needs rows, and a column named kind.').format(layer=title))
    return [
        FleetRow({name: as_text(record.get(field)) for field, name in names.items()}, is_example_title(title))
        for record in records
    ]
