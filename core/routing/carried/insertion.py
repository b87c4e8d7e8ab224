"""Adding visits to an agenda."""

from __future__ import annotations

from operator import itemgetter
from random import Random

from .agenda import Agenda
from .halts import at_halts, at_new_halt, on_new_ride
from .offers import Offer, as_extra_stop, as_own_trip
from .parking import Parking

NEAR_HALTS, NEAR_LEGS, EVERY = 2, 1, 10**6
FAIR = 2.0  # in bargains: an offer under this spares the work of trying new halts
TRIED, TRIED_WITH_DEADLINES = 3, 8


def inserted(
    agenda: Agenda, parking: Parking, visit: int, rng: Random, noise: float = 0.0, bargain: float = 0.0
) -> Agenda | None:
    """With the visit where it costs least, or None.

    `noise` is the chance that an offer is overlooked. With none, every halt and leg is tried before giving up.
    With some, an offer under `bargain` spares the work of choosing sites.
    """
    agenda.look_ahead()
    offers = [*as_extra_stop(agenda, visit), *as_own_trip(agenda, visit, rng)]
    if noise:
        offers = [offer for offer in offers if rng.random() > noise]
        if any(offer.estimate < bargain for offer in offers) and (found := _best(agenda, offers)):
            return found
    offers += at_halts(agenda, parking, visit, rng, NEAR_HALTS)
    if any(offer.estimate < FAIR * bargain for offer in offers) and (found := _best(agenda, offers)):
        return found
    offers += at_new_halt(agenda, parking, visit, rng, NEAR_LEGS)
    offers += on_new_ride(agenda, parking, visit, rng)
    if (found := _best(agenda, offers)) or noise:
        return found
    offers = [*at_halts(agenda, parking, visit, rng, EVERY), *at_new_halt(agenda, parking, visit, rng, EVERY)]
    return _best(agenda, offers)


def opened(agenda: Agenda, parking: Parking, visit: int, rng: Random) -> Agenda | None:
    """With the visit on a trip or at a halt of its own, which seldom pays until others join it."""
    agenda.look_ahead()
    draw = rng.random()
    if draw < 0.4:
        offers = list(on_new_ride(agenda, parking, visit, rng))
    elif draw < 0.6:
        offers = list(at_new_halt(agenda, parking, visit, rng, 2))
    else:
        offers = list(as_own_trip(agenda, visit, rng))
    return _any(agenda, offers, rng)


def on_any_ride(agenda: Agenda, parking: Parking, visit: int, rng: Random) -> Agenda | None:
    agenda.look_ahead()
    return _any(agenda, list(on_new_ride(agenda, parking, visit, rng)), rng)


def _any(agenda: Agenda, offers: list[Offer], rng: Random) -> Agenda | None:
    return _best(agenda, [rng.choice(offers)]) if offers else None


def _best(agenda: Agenda, offers: list[Offer]) -> Agenda | None:
    """Estimates miss some of what a delay does to later trips, so the most promising offers are timed in full."""
    best, left = None, TRIED_WITH_DEADLINES if agenda.maker.tables.has_deadlines else TRIED
    for estimate, index, vehicle, is_new, make, arguments in sorted(offers, key=itemgetter(0)):
        if best and (not left or estimate >= best.cost - agenda.cost - 1e-9):
            break
        trip = agenda.maker.trip(vehicle, make(*arguments), not is_new and agenda.trips[index].is_begun)
        if trip:
            changed, left = agenda.with_trip(index, trip, is_new), left - 1
            if best is None or changed.cost < best.cost:
                best = changed
    return best
