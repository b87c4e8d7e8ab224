"""A survey with launch sites, and with the incidents that only a carried drone can serve."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

import numpy as np
from scipy.spatial.distance import cdist

from ..model.request import Vehicle
from ..model.settings import Kind
from ..routing.bounds.figures import servable_on_trip
from ..routing.problem import LOAD_SLACK_KG, Carriers
from ..support.progress import Progress
from .charts import NO_HUB
from .resume import carriers_in
from .round_trips import longest_m
from .sites import Sites
from .survey import Survey


class CarriedSurvey(Survey):
    """It shares the geometry of the survey without carriers, but numbers its visits and vehicles anew."""

    def __init__(self, plain: Survey, sites: Sites, progress: Progress) -> None:
        request = self.request = plain.request
        self.now_min = plain.now_min
        self.resumes = plain.resumes
        self.walks = plain.walks
        self.parted = plain.parted
        self.site_xy = sites.ground.xy
        self.access = {
            kind: access.with_sites(sites.air if kind is Kind.UAV else sites.ground)
            for kind, access in plain.access.items()
        }
        self._carriers = [one for one in carriers_in(request, self.resumes) if one in plain.vehicles]
        riders = [one for one in request.vehicles if self._hosts_of(one)]
        self.homes = {**{one.name: NO_HUB for one in riders if not self.resume(one).pose}, **plain.homes}
        self.vehicles = self._able_vehicles()
        self._most_kg = plain._most_kg
        by_sortie = {}
        for drone in {self._type_at_hub(one): one for one in riders if one in self.vehicles}.values():
            spots = self._sortie_spots(drone, sites)
            most_kg = min(drone.type.payload_kg, max(host.type.payload_kg for host in self._hosts_of(drone)))
            self._most_kg = np.maximum(self._most_kg, np.where(spots >= 0, most_kg, -1))
            by_sortie[self._type_at_hub(drone)] = spots, most_kg
        self._split(self._most_kg)
        demand_kg = np.array([incident.demand_kg for incident in self.parted.incidents])
        self._lay_out(
            {
                type_at_hub: np.where(demand_kg <= kg + LOAD_SLACK_KG, own, -1)
                for type_at_hub, (own, kg) in by_sortie.items()
            },
            progress,
        )

        index_of = {vehicle.name: index for index, vehicle in enumerate(self.vehicles)}
        ground_nodes, air_nodes = (
            self._first_hub[kind] + len(plain.access[kind].hubs) + np.arange(len(self.site_xy))
            for kind in (Kind.UGV, Kind.UAV)
        )
        self._rides = Carriers(
            ground_nodes,
            air_nodes,
            [vehicle.type.carries * (vehicle in self._carriers) for vehicle in self.vehicles],
            [[index_of[host.name] for host in self._hosts_of(vehicle)] for vehicle in self.vehicles],
            {index: index_of[host] for index, one in enumerate(self.vehicles) if (host := self.resume(one).aboard)},
        )
        self.problem = replace(self.problem, carriers=self._rides)

    def in_reach_of_sorties(self, progress: Progress) -> set[str]:
        """The incidents that some sortie could serve, if trips were no object."""
        is_served = np.zeros(self.problem.size, bool)
        for drone in {
            self._type_at_hub(one): i for i, one in enumerate(self.vehicles) if self._rides.hosts[i]
        }.values():
            for site in self._sites_for(drone):
                progress.check()
                at_site = replace(self.problem.vehicles[drone], home=int(self._rides.air_nodes[site]), underway=None)
                is_served |= servable_on_trip(self.problem, at_site, 1)
        return {self.incidents[visit].name for visit in np.flatnonzero(is_served)}

    def _sites_for(self, drone: int) -> Iterator[int]:
        fits = np.zeros(len(self.site_xy), bool)
        nodes = self._rides.ground_nodes
        for host in (self.problem.vehicles[index] for index in self._rides.hosts[drone]):
            metres = self.problem.metres[host.matrix]
            fits |= metres[host.home, nodes] + metres[nodes, host.home] <= host.range_m
        yield from np.flatnonzero(fits).tolist()

    def _hosts_of(self, vehicle: Vehicle) -> list[Vehicle]:
        aboard = self.resume(vehicle).aboard
        return [
            host
            for host in self._carriers
            if vehicle.type.kind is Kind.UAV
            and (host.name == aboard or (host.base == vehicle.base and host.type.carries))
        ]

    def _sortie_spots(self, drone: Vehicle, sites: Sites) -> np.ndarray:
        """For each incident, its nearest spot that a straight flight from some site could reach, or -1."""
        access = self.access[Kind.UAV]
        found = np.full(len(self.request.incidents), -1)
        reach_m = min(self.mover(drone).longest_trip_m(drone.type.range_km), longest_m(drone.type)) / 2
        is_near = (cdist(access.spots.xy, sites.air.xy) <= reach_m) & (access.spots.piece[:, None] == sites.air.piece)
        usable = np.flatnonzero(is_near.any(axis=1))
        incidents, firsts = np.unique(access.incident_of[usable], return_index=True)
        found[incidents] = usable[firsts]
        return np.where(self.request.accepting([one for one in self.vehicles if one.type == drone.type]), found, -1)
