"""Taking a plan partly apart: strings of visits near one another (after Christiaens and Vanden Berghe)."""

from __future__ import annotations

from random import Random

from .tours import Tours

MEAN_REMOVED = 10
LONGEST_STRING = 15
SPLIT_CHANCE = 0.5
ABSENT_RETRIED = 6


def ruin(tours: Tours, centre: int, mean_trip_size: float, rng: Random) -> list[int]:
    """Removes strings from the trips that pass near `centre`. Returns them, with a few absent visits to try again."""
    random, trip_of = rng.random, tours.trip_of
    longest = min(LONGEST_STRING, mean_trip_size)
    strings = int(random() * (4 * MEAN_REMOVED / (1 + longest) - 1)) + 1
    removed = retry_absent(tours, centre, rng) if tours.absent else []
    ruined: list[int] = []
    for visit in (centre, *tours.lookup.neighbours[centre]):
        trip = trip_of[visit]
        if trip < 0 or trip in ruined:
            continue
        visits = tours.visits[trip]
        count = len(visits)
        length = min(count, int(random() * max(longest, 3)) + 1)
        kept = 0
        if 1 < length < count and random() < SPLIT_CHANCE:
            kept = 1 + int(random() ** 2 * min(count - length, 3 * LONGEST_STRING))
        place, span = visits.index(visit), length + kept
        lowest = max(0, place - span + 1)
        first = lowest + int(random() * (min(place, count - span) - lowest + 1))
        if kept:
            head = 1 + int(random() * (length - 1))
            removed += tours.cut(trip, first + head + kept, first + span)
            length = head
        removed += tours.cut(trip, first, first + length)
        tours.close_if_empty(trip)
        ruined.append(trip)
        if len(ruined) >= strings:
            break
    return removed


def retry_absent(tours: Tours, centre: int, rng: Random) -> list[int]:
    """Takes visits off the absent list: those nearest to `centre`, and one from anywhere."""
    absent = set(tours.absent)
    near = [visit for visit in (centre, *tours.lookup.neighbours[centre]) if visit in absent][:ABSENT_RETRIED]
    chosen = list(dict.fromkeys([*near, rng.choice(tours.absent)]))
    tours.absent = [visit for visit in tours.absent if visit not in chosen]
    return chosen


def put_in_order(tours: Tours, visits: list[int], rng: Random) -> None:
    """Sorts visits for insertion by one of several rules, since no one rule suits every plan."""
    lookup, draw = tours.lookup, rng.random()
    if draw < 0.45:
        rng.shuffle(visits)
    elif draw < 0.7:
        rng.shuffle(visits)
        visits.sort(key=lookup.demand_kg.__getitem__, reverse=True)
    else:
        visits.sort(key=lookup.remoteness.__getitem__, reverse=draw < 0.92)
