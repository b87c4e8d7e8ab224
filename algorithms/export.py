"""rescueplanner:export"""

from __future__ import annotations

from pathlib import Path
from typing import TYPE_CHECKING, Any

from qgis.core import (
    QgsProcessingParameterBoolean,
    QgsProcessingParameterEnum,
    QgsProcessingParameterFolderDestination,
    QgsProcessingParameterRasterLayer,
)

from ..core.support.errors import InputError
from ..core.support.progress import Progress
from ..core.support.text import tr
from ..exports.formats import Format
from .base import Algorithm
from .inputs import no_fly
from .parameters import ANY_SHAPE, POINT, described, operation, plain, plan_layers, source

if TYPE_CHECKING:
    from ..qgis_io.runs.job import Job


class ExportAlgorithm(Algorithm):
    def name(self) -> str:
        return "export"

    def displayName(self) -> str:
        return tr("Export a plan")

    def paragraphs(self) -> list[str]:
        return [
            tr("Writes a plan into a folder, for other GIS, Google Earth, ATAK, GPS units and autopilots."),
            tr(
                "An operator must review every mission before it is used. If the plan was made without an elevation "
                "model, give one here, or the missions take the ground as flat."
            ),
        ]

    def initAlgorithm(self, config: dict | None = None) -> None:
        formats = QgsProcessingParameterEnum(
            "FORMATS", tr("Formats"), [one.label for one in Format], True, [int(Format.SHAPEFILE), int(Format.KML)]
        )
        for parameter in (
            *plan_layers(("PLAN_ROUTES", "PLAN_STOPS"), optional=True),
            source(
                "PLAN_UNSERVED",
                tr("Unserved incidents of the plan"),
                tr("The Unserved layer of the same plan. Without it, the export does not show who is left out."),
                POINT,
            ),
            operation(optional=True),
            described(formats, tr("Any number of them.")),
            no_fly(tr("Those near a flight go into its mission as keep-out fences.")),
            described(
                QgsProcessingParameterRasterLayer("DEM", tr("Elevation model"), optional=True),
                tr("Ground heights in metres, in any CRS. Flights then follow the terrain."),
            ),
            described(
                QgsProcessingParameterBoolean("GRIPPER", tr("Release cargo with the gripper"), False),
                tr("A drone's mission opens its gripper at the end of each stop that takes cargo."),
            ),
            described(
                QgsProcessingParameterFolderDestination("OUTPUT", tr("Folder")),
                tr("An earlier export there is replaced. Other files are left alone."),
            ),
            source(
                "DAMAGE",
                tr("Damage"),
                tr("If aircraft avoid damage too, in the plan or here, it is fenced like the no-fly zones."),
                ANY_SHAPE,
            ),
            plain("DAMAGE_BLOCKS_AIR"),
        ):
            self.addParameter(parameter)

    def work(self, job: Job, progress: Progress) -> dict[str, Any]:
        from ..core.intake.inputs import layers_of
        from ..core.intake.records import WGS84
        from ..core.intake.saved.plan import local_crs_of, read_plan
        from ..core.intake.saved.unserved import with_unserved
        from ..core.intake.surroundings import SurroundingsReader
        from ..core.intake.zone_times import ZoneClock
        from ..core.model.request import Surroundings
        from ..core.model.settings import Kind
        from ..exports.bundle import Bundle
        from ..exports.elevation import Elevation
        from ..exports.missions.operator_notes import missing_fences
        from ..exports.writing.files import ExportFolder, id_of
        from ..qgis_io.runs.gis_files import write_geopackage, write_shapefiles
        from ..qgis_io.runs.loading import given_over_stored, routes_and_stops

        formats = sorted({Format(int(value)) for value in job.values["FORMATS"]})
        routes, stops = routes_and_stops(job, progress)
        local_crs = local_crs_of(routes, job.projector)
        crs = routes.crs or WGS84
        plan = read_plan(routes, stops, local_crs)
        if not plan.trips:
            raise InputError(tr('"{layer}" holds no trips, so there is nothing to export.').format(layer=routes.name))
        blocks_air = bool(job.values["DAMAGE_BLOCKS_AIR"]) or "DAMAGE_BLOCKS_AIR" in plan.record.layers
        if job.operation:
            blocks_air = blocks_air or bool(job.operation.options.get("DAMAGE_BLOCKS_AIR"))
        fenced = ("NO_FLY", "DAMAGE") if blocks_air else ("NO_FLY",)
        if job.operation:
            plan = job.operation.plan(job.operation.plan_layers(), local_crs, progress)
            unused = tuple(name for name in job.operation.state.inputs if not name.endswith(fenced))
            inputs, dem, _ = given_over_stored(job, progress, unused)
        else:
            plan = with_unserved(plan, job.source("PLAN_UNSERVED", progress), job.projector, progress)
            inputs = {name: job.input(name, progress) for name in fenced}
            dem = job.values["DEM"]
        ceiling_m = max(plan.record.margins.get("MAX_ALTITUDE", 0), *(trip.alt_m for trip in plan.trips))
        ceiling_m += plan.record.margins.get("AIR_CLEARANCE", 1)  # the zones that the plan heeded, and no higher ones
        reader = SurroundingsReader(local_crs, plan.vertices(), progress)
        layers = layers_of(inputs, None)
        clock = ZoneClock(plan.start_time, job.projector, bool(plan.record.margins.get("ZONE_TIMES")))
        no_fly_zones = reader.obstacles(layers.no_fly, ceiling_m, clock)
        hazards = Surroundings(
            no_fly=tuple(zone for zone in no_fly_zones if not zone.in_force),
            timed_zones=tuple(zone for zone in no_fly_zones if zone.in_force),
            damage=reader.damage(layers.damage) if blocks_air else (),
            damage_blocks_air=blocks_air,
        )
        zones = hazards.obstacles(Kind.UAV) + hazards.timed_zones
        omissions = list(missing_fences(plan, hazards))
        elevation = Elevation(local_crs, *dem) if dem else None
        if elevation:
            elevation.review([trip.path for trip in plan.trips if trip.kind is Kind.UAV], progress)
        bundle = Bundle(plan, local_crs, zones, elevation, progress, bool(job.values["GRIPPER"]), omissions)
        target = job.path("OUTPUT")
        with ExportFolder(Path(target), job.input_files.require_spared) as folder:
            for done, chosen in enumerate(formats):
                progress.advance(done / len(formats))
                if chosen is Format.SHAPEFILE:
                    write_shapefiles(plan, local_crs, crs, job.projector, folder.staging(chosen), progress)
                elif chosen is Format.GEOPACKAGE:
                    write_geopackage(plan, local_crs, crs, job.projector, folder.staging(chosen))
                else:
                    bundle.write(chosen, folder.staging(chosen))
            progress.check()
            count = folder.publish(id_of(plan))
        job.sinks.reload_layers_in(Path(target))
        progress.info(tr("Wrote {count} files to {folder}").format(count=count, folder=target))
        return {"OUTPUT": target}
