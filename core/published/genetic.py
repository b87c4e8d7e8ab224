"""The enhanced genetic algorithm (the paper's Algorithm 1), and the standard one that it is measured against."""

from __future__ import annotations

import math
from dataclasses import replace
from itertools import accumulate
from operator import attrgetter
from random import Random
from typing import NamedTuple

from ..model.settings import Objective, PublishedSettings
from ..routing.evaluate.evaluator import Evaluator
from ..routing.evaluate.rank import Prices, rank
from ..routing.evaluate.solution import Solution
from ..routing.meter import Meter
from ..routing.search.recreate import recreate
from .splitting import cut_into_trips

TOURNAMENT = 4
CROSSOVER_RATE = 0.3
ITERATIONS_A_GENERATION = 10
Chromosome = list[list[int]]  # a sequence of visits for each vehicle


class Individual(NamedTuple):
    fitness: tuple
    chromosome: Chromosome
    solution: Solution


class Evolution(NamedTuple):
    best: Solution
    curve: list[float]  # the best objective so far, in each generation


def standard(settings: PublishedSettings) -> PublishedSettings:
    """Without the paper's two enhancements: no elites, and one mutation rate, the mean of the decaying one."""
    decay = settings.mutation_decay
    mean_rate = settings.mutation_rate * (-math.expm1(-decay) / decay if decay else 1)
    return replace(settings, mutation_rate=mean_rate, mutation_decay=0.0, elite_share=0.0)


def mutation_rate(settings: PublishedSettings, done: float) -> float:
    """Equation 7, where `done` is g / G."""
    return settings.mutation_rate * math.exp(-settings.mutation_decay * done)


def evolve(evaluator: Evaluator, settings: PublishedSettings, meter: Meter, until: float, rng: Random) -> Evolution:
    """Elites join a full brood, so every generation costs the same evaluations whatever their share."""
    by_fitness = attrgetter("fitness")
    prices = repair_prices(evaluator)
    population: list[Individual] = []
    while len(population) < settings.population and (len(population) < 2 or meter.used() < until):
        population.append(_born(evaluator, random_chromosome(evaluator, rng), prices, rng))
    best = min(population, key=by_fitness)
    curve = [best.fitness[2]]
    elites = math.ceil(settings.elite_share * settings.population)
    while (used := meter.used()) < until:
        if evaluator.problem.objective is Objective.MAKESPAN:
            prices.target_min = 0.95 * best.fitness[2]
        rate = mutation_rate(settings, used / until)
        brood = list[Individual]()
        while len(brood) < settings.population and (not brood or meter.used() < until):
            one, other = (min(rng.choices(population, k=TOURNAMENT), key=by_fitness) for _ in range(2))
            genes = (
                crossover(one.chromosome, other.chromosome, evaluator, rng)
                if rng.random() < CROSSOVER_RATE
                else one.chromosome
            )
            if rng.random() < rate:
                genes = mutated(genes, rng)
            brood.append(one if genes == one.chromosome else _born(evaluator, genes, prices, rng))
        population = sorted(brood + sorted(population, key=by_fitness)[:elites], key=by_fitness)[: settings.population]
        best = min(best, population[0], key=by_fitness)
        curve.append(best.fitness[2])
        meter.tick(ITERATIONS_A_GENERATION)
    return Evolution(best.solution, curve)


def repair_prices(evaluator: Evaluator) -> Prices:
    prices = Prices.for_objective(evaluator)
    if prices.per_minute_over:
        prices.target_min = 0.0
        prices.per_minute_over = 20.0
    return prices


def random_chromosome(evaluator: Evaluator, rng: Random) -> Chromosome:
    genes: Chromosome = [[] for _ in evaluator.units]
    for visit in rng.sample(evaluator.servable, len(evaluator.servable)):
        rng.choice(genes).append(visit)
    return genes


def repaired(evaluator: Evaluator, genes: Chromosome, prices: Prices, rng: Random) -> Solution:
    """A visit that its vehicle cannot take goes to the cheapest place that can, the urgent first."""
    solution = Solution(evaluator)
    for unit, visits in zip(evaluator.units, genes):
        cut_into_trips(solution, unit, visits)
    solution.count_absent()
    homeless = rng.sample(solution.absent, len(solution.absent))
    solution.absent = []
    recreate(solution, sorted(homeless, key=evaluator.urgency.__getitem__, reverse=True), prices, rng)
    return solution


def _born(evaluator: Evaluator, genes: Chromosome, prices: Prices, rng: Random) -> Individual:
    solution = repaired(evaluator, genes, prices, rng)
    found = rank(solution)
    chromosome = list[list[int]]([] for _ in genes)
    for trip in solution.trips():
        chromosome[trip.unit.vehicle] += trip.visits
    # Most changes leave a makespan as it is. Among equals, prefer the plan whose other vehicles finish early.
    backs_min = (minute for day in solution.days() for minute in day.back_min)
    tie_break = sum(minute**4 for minute in backs_min) if prices.per_minute_over else found.distance_km
    return Individual((*found[:3], tie_break), chromosome, solution)


def pmx(one: list[int], other: list[int], first: int, end: int) -> list[int]:
    """Partially matched crossover: `one`, with the stretch from `first` to `end` taken from `other`."""
    child = list(one)
    stands_for = dict(zip(other[first:end], one[first:end]))
    for place, visit in enumerate(one):
        while visit in stands_for and not first <= place < end:
            visit = stands_for[visit]
        child[place] = other[place] if first <= place < end else visit
    return child


def crossover(one: Chromosome, other: Chromosome, evaluator: Evaluator, rng: Random) -> Chromosome:
    """PMX on the sequences laid end to end, cut again as the first parent was."""
    lines = [[visit for visits in parent for visit in visits] for parent in (one, other)]
    for line in lines:
        line += sorted(set(evaluator.servable).difference(line))
    child = pmx(lines[0], lines[1], *sorted(rng.sample(range(len(lines[0]) + 1), 2)))
    ends = list(accumulate(map(len, one)))
    return [child[start:end] for start, end in zip([0, *ends], ends)]


def mutated(genes: Chromosome, rng: Random) -> Chromosome:
    """Swaps visits between two vehicles, one of them maybe for nothing, or reorders one vehicle's sequence."""
    genes = [list(visits) for visits in genes]
    if not any(genes):
        return genes
    one = rng.choices(genes, list(map(len, genes)))[0]
    other = rng.choice(genes)
    place = rng.randrange(len(one))
    draw = rng.random()
    if other is one or draw < 0.2:
        first, last = sorted((place, rng.randrange(len(one))))
        one[first : last + 1] = one[first : last + 1][::-1]
    elif other and draw < 0.6:
        other_place = rng.randrange(len(other))
        one[place], other[other_place] = other[other_place], one[place]
    else:
        other.insert(rng.randint(0, len(other)), one.pop(place))
    return genes
