"""Getting ready to screen: which places count, and what the analyst is told about the others."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import count

import numpy as np

from ..intake.values.cells import folded
from ..intake.values.fields import listed
from ..model.parameters import labelled
from ..model.request import Base
from ..support.progress import Progress
from ..support.text import tr
from .catalogue import Catalogue
from .changes import Move, deployment_of, plain
from .deployments import Deployments
from .findings import Finding
from .land import is_land
from .midway import Midway
from .pilots import Pilots
from .sites import only_reached_from, open_sites, short_list
from .transfers import Transfers

_UNNAMED = "\0"  # begins the working name of a place that the advice has found
_MOST_SITES, _LEAST_SITES, _SITE_INCIDENTS = 24, 4, 4000  # the more incidents, the fewer sites are surveyed


def prepared(
    present: Finding,
    new_bases: int,
    sites: Sequence[Base] | None,
    movable: Sequence[str],
    midway: Midway | None,
    progress: Progress,
    quiet: Progress,
) -> tuple[Deployments | None, list[str]]:
    """With notes on what is left out. None if no deployment could serve anything, or time is up.

    `quiet` is for the surveys.
    """
    new_bases = new_bases if movable else 0
    request = present.request
    given = list(sites or []) if new_bases else []
    if not request.incidents or (quiet.is_hurried and quiet.is_hurried()):
        return None, []
    progress.info(tr("Finding out where the vehicles could be moved…"))
    transfers = Transfers(request, given, movable, quiet)
    is_free = bool(new_bases) and sites is None
    places = open_sites(request, transfers, quiet) if is_free else given
    transfers.measure([*request.bases, *places])
    reached = [place for place in places if transfers.is_reached(place, on_the_ground=is_free)]
    if cut_off := [site.name for site in given if site not in reached]:
        message = labelled(
            tr(
                "No vehicle can get to these {SITES} from its base within its range, so they are left out: {sites}. "
                "Check their positions, and the roads and hazards on the way."
            )
        )
        progress.alert(message.format(sites=listed(cut_off, 50)))
    assert present.plan  # nosec B101
    unserved = {row.incident for row in present.plan.unserved}
    notes = []
    if is_free and reached:
        on_land = is_land(request, np.array([place.position for place in reached])).tolist()
        unknown = [place for place, is_known in zip(reached, on_land) if not is_known]
        reached = [place for place, is_known in zip(reached, on_land) if is_known]
        is_open_ground = request.surroundings.roads is None
        if is_open_ground and (beyond := only_reached_from(request, transfers, unknown, reached, unserved)):
            message = labelled(
                tr(
                    "A base nearer to these incidents might serve them: {incidents}. The advice could not tell whether "
                    "there is land for it, so it proposes none there. Give {ROADS} or {SITES}."
                )
            )
            notes.append(message.format(incidents=listed(beyond)))
    most = max(_LEAST_SITES, new_bases, min(_MOST_SITES, _SITE_INCIDENTS // len(request.incidents)))
    chosen = short_list(request, transfers, reached, unserved, new_bases, most)
    if is_free:
        chosen = [Base(f"{_UNNAMED}{number}", site.position) for number, site in enumerate(chosen)]
        transfers.measure(chosen)
    now = deployment_of(request)
    groups = [(own, base) for spec, _ in now for own in (spec, plain(spec)) for base in request.bases]
    groups += [(spec, site) for spec, base in now for site in chosen if transfers.can_move((spec, base), site)]
    catalogue = Catalogue(request, list(dict.fromkeys(groups)), midway.now_min if midway else 0.0, quiet)
    pilots = Pilots(midway.request if midway else request, movable)
    return Deployments(request, chosen, catalogue, transfers, pilots) if catalogue.problem.size else None, notes


def named(moves: Sequence[Move], bases: Sequence[Base]) -> tuple[Move, ...]:
    """The places that the advice has found are numbered."""
    taken = {folded(base.name) for base in bases}
    names = {}
    free = (name for n in count(1) if folded(name := tr("Forward {number}").format(number=n)) not in taken)
    for site in dict.fromkeys(move.target for move in moves if move.target.name.startswith(_UNNAMED)):
        names[site] = Base(next(free), site.position)
    return tuple(move._replace(target=names.get(move.target, move.target)) for move in moves)
