"""The inputs of a plan, in the groups that the other algorithms reuse."""

from __future__ import annotations

from qgis.core import (
    QgsProcessingParameterMultipleLayers,
    QgsProcessingParameterPoint,
    QgsProcessingParameterRasterLayer,
)

from ..core.model.parameters import Group
from ..core.support.text import tr
from .parameters import ANY_SHAPE, ANY_TABLE, LINE, POLYGON, Parameter, described, group, source


def plan_inputs() -> list[Parameter]:
    return [
        *_places(),
        *obstacles(),
        *fleet(),
        *group(Group.INCIDENTS),
        *margins(),
        *group(Group.SEARCH),
        *group(Group.TABLES),
        *group(Group.RESULTS),
    ]


def _places() -> list[Parameter]:
    return [
        source(
            "INCIDENTS",
            tr("Incidents"),
            tr("Places to serve: points, lines, polygons, or a CSV or XLSX table with latitude and longitude."),
            ANY_TABLE,
            optional=False,
        ),
        source(
            "BASES", tr("Bases"), tr("Where vehicles start and reload. Named by the field name, else id."), ANY_TABLE
        ),
        described(
            QgsProcessingParameterPoint("BASE_POINT", tr("Or one base, clicked on the map"), optional=True),
            tr("A single base, for when there is no base layer."),
        ),
    ]


def no_fly(help_text: str) -> Parameter:
    return source("NO_FLY", tr("No-fly zones"), help_text, ANY_SHAPE)


def obstacles() -> list[Parameter]:
    return [
        source("DAMAGE", tr("Damage"), tr("Polygons, lines or points that ground vehicles keep clear of."), ANY_SHAPE),
        described(
            QgsProcessingParameterMultipleLayers(
                "BARRIERS", tr("Other barriers on the ground"), ANY_SHAPE, optional=True
            ),
            tr("Further layers that are closed on the ground: water, standing buildings, road blocks."),
        ),
        no_fly(tr("Polygons, lines or points that aircraft keep clear of.")),
        *group(Group.OBSTACLES),
        source(
            "ROADS",
            tr("Roads"),
            tr("Ground vehicles stay on these lines. Without them, they cross open ground."),
            LINE,
        ),
        *group(Group.ROADS),
        source("AREA", tr("Area of operation"), tr("Polygons that no vehicle leaves."), POLYGON, advanced=True),
    ]


def fleet() -> list[Parameter]:
    return [
        *group(Group.COUNTS),
        source(
            "FLEET",
            tr("Or a fleet table"),
            tr(
                "One row for each type of vehicle: kind (uav or ugv), and if you wish name, count, speed_kmh, "
                "range_km, payload_kg, base, max_trips, reload_min, wh_per_km, from_min and until_min. For ground "
                "vehicles also carries. For drones also endurance_min, loaded_min, reserve_pc, climb_ms, descent_ms, "
                "drop_m, max_wind_ms and battery_wh."
            ),
            ANY_TABLE,
        ),
        *group(Group.VEHICLES),
        *group(Group.FLIGHT),
        described(
            QgsProcessingParameterRasterLayer("DEM", tr("Elevation model"), optional=True),
            tr(
                "Ground heights in metres, in any CRS. Drones with an endurance follow them, and avoid cells with "
                "no data."
            ),
            advanced=True,
        ),
    ]


def margins() -> list[Parameter]:
    return [*group(Group.MARGINS), *group(Group.HOURS)]
