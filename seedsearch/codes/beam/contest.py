"""The searches of one core: rings of necklaces, rings of SDSs, and short laps. The one that leads gets most time."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import partial

import numpy as np

from constructions import Table
from constructions.twists import Twist

from .flips import flip_search, positions_of
from .rings import Rings

_LEADERS_SHARE = 4
# Of the short laps that would be a gain, so many are tried at once, since some lengths have no code.
_LAPS_AT_ONCE = 3


@dataclass
class _Entrant:
    steps: Iterator[int | Table]
    positions: int = 0
    work: float = 0


def longer_tables(n: int, spread: int, lots: np.random.Generator) -> Iterator[Table]:
    """Ever longer codes of more than 2n words. It goes on for as long as any search has something to try."""
    best = 2 * n
    entrants = [_Entrant(_laps(n, spread, lots, lambda: best))]
    entrants += [_Entrant(Rings(Twist.of(2, n, self_dual), spread, lots).search()) for self_dual in (False, True)]
    while entrants:
        entrant = min(entrants, key=lambda each: each.work)
        step = next(entrant.steps, None)
        if step is None:
            entrants.remove(entrant)
        elif isinstance(step, Table):
            entrant.positions = positions_of(n, step.size)
            if entrant.positions > best:
                best = entrant.positions
                yield step
        else:
            entrant.work += step / (_LEADERS_SHARE if entrant.positions == best else 1)


def _laps(n: int, spread: int, lots: np.random.Generator, best: Callable[[], int]) -> Iterator[int | Table]:
    """It ends once every lap that is too short for a beam is outdone."""
    lengths = sorted(range(3, min(spread, n)), key=partial(positions_of, n))
    searches = {rows: flip_search(n, spread, rows, lots) for rows in lengths}
    while searches := {rows: search for rows, search in searches.items() if positions_of(n, rows) > best()}:
        for search in list(searches.values())[:_LAPS_AT_ONCE]:
            yield next(search)
