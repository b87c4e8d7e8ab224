"""The inputs of a plan, in the groups that the other algorithms reuse."""

from __future__ import annotations

from qgis.core import (
    QgsProcessingParameterBoolean,
    QgsProcessingParameterCrs,
    QgsProcessingParameterDateTime,
    QgsProcessingParameterEnum,
    QgsProcessingParameterMultipleLayers,
    QgsProcessingParameterPoint,
    QgsProcessingParameterString,
)

from ..core.intake.defaults import DEFAULTS
from ..core.model.settings import Method, Objective
from ..core.results.wording import method_name, objective_label
from ..core.support.text import tr
from .parameters import ANY_SHAPE, ANY_TABLE, LINE, POLYGON, Parameter, described, field, number, source


def plan_inputs() -> list[Parameter]:
    return [
        *_places(),
        *obstacles(),
        *fleet(),
        *_incident_fields(),
        *margins(),
        *_search(),
        *_tables(),
        *_output_frame(),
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
        described(
            QgsProcessingParameterBoolean(
                "DAMAGE_BLOCKS_AIR", tr("Aircraft avoid damage too"), DEFAULTS["DAMAGE_BLOCKS_AIR"]
            ),
            tr("For smoke, fire or moving slopes. Otherwise aircraft fly over damage."),
        ),
        source(
            "ROADS",
            tr("Roads"),
            tr("Given, ground vehicles stay on these lines. Otherwise they cross open ground."),
            LINE,
        ),
        source("AREA", tr("Area of operation"), tr("Polygons that no vehicle leaves."), POLYGON, advanced=True),
    ]


def fleet() -> list[Parameter]:
    at_each_base = tr("How many there are at each base. Not used with a fleet table.")
    speed, reach = tr("Constant speed while moving."), tr("The longest trip, there and back. Leave a reserve.")
    payload = tr("The most that one trip can carry.")
    return [
        number("UAV_COUNT", tr("Drones at each base"), at_each_base, advanced=False),
        number("UGV_COUNT", tr("Ground vehicles at each base"), at_each_base, advanced=False),
        source(
            "FLEET",
            tr("Or a fleet table"),
            tr(
                "One row for each type of vehicle: kind (uav or ugv), and if you wish name, count, speed_kmh, "
                "range_km, payload_kg, base, max_trips, reload_min and wh_per_km."
            ),
            ANY_TABLE,
        ),
        number("UAV_SPEED", tr("Drone speed (km/h)"), speed),
        number("UAV_RANGE", tr("Drone range (km)"), reach),
        number("UAV_PAYLOAD", tr("Drone payload (kg)"), payload),
        number("UGV_SPEED", tr("Ground vehicle speed (km/h)"), speed),
        number("UGV_RANGE", tr("Ground vehicle range (km)"), reach),
        number("UGV_PAYLOAD", tr("Ground vehicle payload (kg)"), payload),
        number("MAX_TRIPS", tr("Most trips for a vehicle"), tr("0 means no limit.")),
        number(
            "RELOAD_TIME", tr("Reload time (min)"), tr("Time at base between trips. It restores range and payload.")
        ),
    ]


def _incident_fields() -> list[Parameter]:
    return [
        field("ID_FIELD", tr("Id field"), tr("Names each incident. Unset: the field id, else the feature id."), False),
        field("DEMAND_FIELD", tr("Demand field (kg)"), tr("The load to deliver. Unset: the field demand_kg."), False),
        field(
            "PRIORITY_FIELD",
            tr("Priority field"),
            tr("1 (most urgent) to 5, or red, high, yellow, green. Unset: the field priority, else 3."),
            False,
        ),
        field("SERVICE_FIELD", tr("Service time field (min)"), tr("Time at the stop. Unset: the field service_min.")),
        field(
            "DEADLINE_FIELD",
            tr("Deadline field"),
            tr("Minutes from the start, or a date and time. Unset: the field deadline_min."),
        ),
        field("NEEDS_FIELD", tr("Needs field"), tr("uav, ugv, or empty for either. Unset: the field needs.")),
        number("DEMAND", tr("Default demand (kg)"), tr("For an incident that gives none.")),
        number("SERVICE_TIME", tr("Default service time (min)"), tr("For an incident that gives none.")),
    ]


def margins() -> list[Parameter]:
    clearance, band = tr("Kept from every obstacle."), tr("Cruise levels lie in this band, 15 m apart, above ground.")
    separation = tr("Kept between vehicles of this kind, further than 100 m from a base. 0: not planned.")
    return [
        number("GROUND_CLEARANCE", tr("Ground clearance (m)"), clearance),
        number("AIR_CLEARANCE", tr("Air clearance (m)"), clearance),
        number(
            "APPROACH",
            tr("Approach (m)"),
            tr("The furthest that a vehicle may stop from an incident or base that it cannot reach itself."),
        ),
        number(
            "MAX_DAMAGE_WALK",
            tr("Longest walk through damage (m)"),
            tr("No stop leaves more of the walk to its incident in damage. Unset: any, with a warning above 20 m."),
            optional=True,
        ),
        number("ROAD_GAP", tr("Road gap to close (m)"), tr("The end of a road joins any other road this near to it.")),
        number("AIR_SEPARATION", tr("Air separation (m)"), separation),
        number("GROUND_SEPARATION", tr("Ground separation (m)"), separation),
        number("MIN_ALTITUDE", tr("Lowest cruise level (m)"), band),
        number("MAX_ALTITUDE", tr("Highest cruise level (m)"), band),
    ]


def _search() -> list[Parameter]:
    objectives, methods = list(map(objective_label, Objective)), list(map(method_name, Method))
    return [
        described(
            QgsProcessingParameterEnum("OBJECTIVE", tr("Objective"), objectives, defaultValue=DEFAULTS["OBJECTIVE"]),
            tr("What to improve, once as many incidents as possible are served and deadlines are met."),
        ),
        number(
            "TIME_LIMIT",
            tr("Search time (s)"),
            tr("Any time gives a valid plan, and more gives a better one. Reading and path finding come on top."),
            advanced=False,
        ),
        described(
            QgsProcessingParameterEnum("METHOD", tr("Method"), methods, defaultValue=DEFAULTS["METHOD"]),
            tr("The published method is there for study and comparison. For an operation, use the best plan."),
            advanced=True,
        ),
        number(
            "ITERATIONS",
            tr("Iterations, in place of the search time"),
            tr("Above 0, a fixed amount of search: the same seed then gives the same plan."),
        ),
        number("SEED", tr("Random seed"), tr("Another seed gives another search.")),
        number("POPULATION", tr("Published method: population"), tr("Individuals in each generation.")),
        number("MUTATION_RATE", tr("Published method: first mutation rate"), tr("From 0 to 1; the paper's mu0.")),
        number(
            "MUTATION_DECAY", tr("Published method: mutation decay"), tr("How fast that rate falls; the paper's alpha.")
        ),
        number(
            "ELITE_SHARE", tr("Published method: elite share"), tr("The best share of a generation lives on; 0 to 0.9.")
        ),
        number(
            "RRT_SAMPLES", tr("Published method: samples for a leg"), tr("How long Informed-RRT* searches each leg.")
        ),
    ]


def encoding() -> Parameter:
    return described(
        QgsProcessingParameterString("ENCODING", tr("Encoding of CSV files"), optional=True),
        tr("The code page of a file that is not Unicode, such as cp1252 or cp932. Unset: guessed, with a warning."),
        advanced=True,
    )


def _tables() -> list[Parameter]:
    found = tr("For a table without geometry. Both may name one column. Unset: found by its name.")
    return [
        field("X_FIELD", tr("Longitude or X column"), found),
        field("Y_FIELD", tr("Latitude or Y column"), found),
        described(
            QgsProcessingParameterCrs("TABLE_CRS", tr("CRS of those columns"), optional=True),
            tr("Unset: longitude and latitude in WGS 84."),
            advanced=True,
        ),
        encoding(),
    ]


def _output_frame() -> list[Parameter]:
    return [
        described(
            QgsProcessingParameterDateTime("START_TIME", tr("Start time"), optional=True),
            tr("The date and time of minute 0. Unset: now, or for a re-plan the start of the previous plan."),
            advanced=True,
        ),
        described(
            QgsProcessingParameterCrs("TARGET_CRS", tr("CRS of the results"), optional=True),
            tr("Unset: that of the incidents."),
            advanced=True,
        ),
    ]
