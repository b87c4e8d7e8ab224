"""Judges orders by the rules as the manual gives them, and tries every plan. It shares no code with the planner."""

from collections import Counter
from copy import copy
from itertools import product
from math import inf
from typing import NamedTuple

import numpy as np

from rescue_planner.core.routing.problem import Halt, Order, Sortie


class Verdict(NamedTuple):
    missing: tuple
    late_min: float
    objective: float
    long_walks: int
    distance_km: float


class BrokenRuleError(Exception):
    pass


def require(is_kept):
    if not is_kept:
        raise BrokenRuleError


class _Plan:
    def __init__(self, problem):
        self.problem, self.arrive_min, self.trips = problem, {}, Counter()
        self.loaded_min = [routed.ready_min for routed in problem.vehicles]
        self.at_base_min = list(self.loaded_min)
        self.km = self.wh = self.makespan_min = self.long_walks = 0
        self.flights = []  # the pad, the vehicle, the take-off and the landing of each trip from a base
        self.left_min = 0.0  # of the latest trip

    def leg(self, routed, here, there, ready_min, stay_min):
        """When it arrives, when it leaves, and its metres, by the way that arrives first."""
        problem, zones = self.problem, routed.zones
        metres = problem.metres[routed.matrix]
        minutes = routed.travel.minutes if routed.travel else metres / routed.metres_per_min
        is_visit = there < problem.size and problem.earliest_min is not None
        options = []
        for avoids, way_m, way_min, _ in zones.ways if zones else [((), metres, minutes, None)]:
            leg_m, leg_min = way_m[here, there], way_min[here, there]
            leave_min = max(ready_min, problem.earliest_min[there] - leg_min if is_visit else 0)
            for zone, spans in enumerate(zones.closed_min if zones else ()):
                before_m, after_m = zones.gaps_m[zone, [here, there]]
                first_min = before_m / zones.top_metres_per_min
                last_min = leg_min - after_m / zones.top_metres_per_min + (0 if after_m else stay_min)
                for start, end in spans if zone not in avoids and before_m + after_m <= leg_m else ():
                    if leave_min + first_min < end and leave_min + last_min > start:
                        leave_min = end - first_min
            if leg_m + leg_min < inf:
                options.append((leave_min + leg_min, leave_min, leg_m))
        require(options)
        return min(options, key=lambda option: round(option[0], 8))

    def trip(self, vehicle, steps, minute, site=None):
        """Returns the minute of its end."""
        problem, routed, carriers = self.problem, self.problem.vehicles[vehicle], self.problem.carriers
        begun = routed.underway if site is None and not self.trips[vehicle] else None
        home = routed.home if site is None else carriers.air_nodes[site]
        here, battery = begun.node if begun else home, routed.travel and routed.travel.battery
        own_kg = sum(problem.demand_kg[step] for step in steps if not isinstance(step, Halt))
        flown = [v for step in steps if isinstance(step, Halt) for sortie in step.sorties for v in sortie.visits]
        require(own_kg + problem.demand_kg[flown].sum() <= (begun.cargo_kg if begun else routed.payload_kg) + 1e-8)
        aboard_kg, metres, charge = begun.cargo_kg if begun else own_kg, 0.0, 0.0
        minute, leaves_min = max(minute, routed.daylight_min[0]), []
        for step in (*steps, None):
            there = home if step is None else carriers.ground_nodes[step.site] if isinstance(step, Halt) else step
            is_visit = step is not None and not isinstance(step, Halt)
            walk_min = routed.walk_min[step] if is_visit and routed.walk_min is not None else 0
            stay_min = problem.service_min[step] + walk_min if is_visit else 0
            minute, leave_min, leg_m = self.leg(routed, here, there, minute, stay_min)
            leaves_min.append(leave_min)
            metres += leg_m
            aloft_min = battery.aloft_min[here, there] if battery else 0
            if isinstance(step, Halt):
                minute = max([self.trip(d, vs, max(minute, self.loaded_min[d]), step.site) for d, vs in step.sorties])
            elif step is not None:
                require(routed.allowed[step] and step not in self.arrive_min)
                self.arrive_min[step], minute = minute, minute + stay_min
                self.long_walks += routed.long_walks is not None and bool(routed.long_walks[step])
                aloft_min += problem.service_min[step] * bool(battery and battery.hovers)
            if battery:
                charge += aloft_min * (battery.per_min + battery.per_min_kg * aboard_kg)
                aboard_kg -= 0 if step is None else problem.demand_kg[step]
            here = there
        require(not steps or metres <= (begun.range_m if begun else routed.range_m) + 1e-4)
        require(not steps or not battery or charge <= (begun.battery if begun else battery.usable) + 1e-9)
        require(not steps or minute <= min(routed.until_min, routed.daylight_min[1]) + 1e-6)
        self.left_min = leaves_min[0]
        self.trips[vehicle] += 1
        require(self.trips[vehicle] <= routed.max_trips)
        self.km += metres / 1000
        self.wh += charge * battery.wh if battery else metres / 1000 * routed.wh_per_km
        self.loaded_min[vehicle], self.makespan_min = minute + routed.reload_min, max(self.makespan_min, minute)
        return minute

    def order(self, order):
        vehicle, carriers = order.vehicle, self.problem.carriers
        riders, boarding = {sortie.drone for sortie in order.sorties}, []
        if self.problem.vehicles[vehicle].underway and not self.trips[vehicle]:
            aboard = {drone for drone, host in (carriers.aboard if carriers else {}).items() if host == vehicle}
            require(riders <= aboard)
            riders = aboard
        elif riders:
            require(len(riders) <= carriers.places[vehicle] and all(vehicle in carriers.hosts[one] for one in riders))
            boarding = riders
        start_min = max(self.loaded_min[vehicle], *(self.at_base_min[one] for one in (vehicle, *boarding)))
        pad = self.problem.vehicles[vehicle].pad
        end_min = self.trip(vehicle, order.steps, self.turn_min(order, start_min, pad) if pad else start_min)
        self.flights = [*self.flights, (pad, vehicle, self.left_min, end_min)]
        require(all(end_min <= self.problem.vehicles[one].until_min for one in riders))
        for one in (vehicle, *riders):
            self.at_base_min[one] = end_min

    def tried(self, order, start_min):
        trial = copy(self)
        trial.arrive_min, trial.trips, trial.loaded_min = {}, Counter(self.trips), list(self.loaded_min)
        end_min = trial.trip(order.vehicle, order.steps, start_min)
        return trial.left_min, end_min

    def turn_min(self, order, ready_min, pad):
        """The first minute at which a pilot is free for the whole trip, and the pad at both its ends."""
        others = [flight[1:] for flight in self.flights if flight[0] is pad]
        uses_min = [minute for vehicle, *span in others if vehicle != order.vehicle for minute in span]
        minutes = np.diff(self.tried(order, ready_min))[0]
        options = [end for _, _, end in others] + [
            use + pad.gap_min - lead for use in uses_min for lead in (0, minutes)
        ]
        for option in sorted({ready_min, *(option for option in options if option > ready_min)}):
            span = start, end = self.tried(order, option)
            moments = [start, *(left for _, left, _ in others if start < left < end - 1e-7)]
            most_out = max(sum(left <= moment < back - 1e-7 for _, left, back in others) for moment in moments)
            is_clear = all(abs(own - use) >= pad.gap_min - 1e-7 for own in span for use in uses_min)
            if is_clear and most_out < (pad.pilots or inf):
                return option
        raise BrokenRuleError

    def verdict(self):
        problem, arrivals = self.problem, self.arrive_min
        weight = [2 ** (5 - int(priority)) for priority in problem.priority]
        late_min = sum(weight[v] * max(0, minute - problem.deadline_min[v]) for v, minute in arrivals.items())
        loads = [own for load in problem.loads if (own := [v for v in load if v in arrivals])]
        total = sum(weight[load[0]] for load in loads) or 1
        response_min = sum(weight[load[0]] * max(map(arrivals.get, load)) for load in loads) / total
        objective = (self.makespan_min, self.km, response_min, self.wh)[problem.objective]
        left = Counter(int(problem.priority[v]) for v in range(problem.size) if v not in arrivals)
        figures = [round(float(figure), 6) for figure in (late_min, objective, self.km)]
        return Verdict(tuple(left[p] for p in range(1, 6)), *figures[:2], self.long_walks, figures[2])


def judge(problem, orders):
    """None if the orders break a rule. Trips under way that they leave out go straight home."""
    plan, firsts = _Plan(problem), {}
    for order in orders:
        firsts.setdefault(order.vehicle, order)
    begun = [firsts.get(v, Order(v, ())) for v, routed in enumerate(problem.vehicles) if routed.underway]
    try:
        for order in [*begun, *(order for order in orders if not any(order is one for one in begun))]:
            plan.order(order)
    except BrokenRuleError:
        return None
    return plan.verdict()


def _longer(problem, orders, visit):
    """Each way to put the visit at the very end of the orders."""
    vehicles, carriers = range(len(problem.vehicles)), problem.carriers

    def drones_of(vehicle):
        return [drone for drone in vehicles if carriers and vehicle in carriers.hosts[drone]]

    def steps_for(vehicle):
        sites = range(len(carriers.air_nodes)) if carriers else ()
        return [visit, *(Halt(site, (Sortie(drone, (visit,)),)) for site, drone in product(sites, drones_of(vehicle)))]

    is_shared = bool(carriers) or any(
        routed.pad for routed in problem.vehicles
    )  # else only the order of a vehicle's own trips matters
    for vehicle in vehicles[orders[-1].vehicle if orders and not is_shared else 0 :]:
        yield from ([*orders, Order(vehicle, (step,))] for step in steps_for(vehicle))
        if problem.vehicles[vehicle].underway and all(order.vehicle != vehicle for order in orders):
            yield [*orders, Order(vehicle, ()), Order(vehicle, (visit,))]
    if orders:
        *before, (vehicle, steps) = orders
        yield from ([*before, Order(vehicle, (*steps, step))] for step in steps_for(vehicle))
        if isinstance(steps[-1], Halt):
            site, sorties = steps[-1]
            endings = [(*sorties, Sortie(drone, (visit,))) for drone in drones_of(vehicle)]
            endings.append((*sorties[:-1], Sortie(sorties[-1].drone, (*sorties[-1].visits, visit))))
            yield from ([*before, Order(vehicle, (*steps[:-1], Halt(site, ending)))] for ending in endings)


def every_plan(problem, orders=(), served=frozenset()):
    """The visits and the verdict of each valid plan. On straight lines, no plan becomes valid by growing."""
    verdict = judge(problem, orders)
    if verdict:
        yield served, verdict
    if verdict or (problem.directed and not problem.carriers):
        for visit in set(range(problem.size)) - served:
            for longer in _longer(problem, list(orders), visit):
                yield from every_plan(problem, longer, served | {visit})


def least_objectives(plans):
    least = {}
    for served, verdict in plans:
        least[served] = min(least.get(served, np.inf), verdict.objective)
    return least
