"""The beam search for circuit codes, held to the length of a shape. It serves at a tolerance of half a cell."""

from collections.abc import Iterator
from itertools import repeat
from random import Random

import numpy as np

from constructions import Table
from seedsearch.codes.beam.rings import Rings

from ..shape import TableShape

# So much of the beam's work takes as long as one node of a walk, and so does setting it up for so many words.
_WORK_PER_NODE, _WORDS_PER_NODE = 1500, 32
# A walk finds a code soon or hardly ever. So the longer the search lasts, the more the beam does for each node.
_WORK_PER_RISE, _MOST_RISES = 10**6, 60


def beam_search(shape: TableShape, spread: int, rng: Random) -> Iterator[Table | None]:
    """Give None for each node's worth of work, and each table that it finds with this spread."""
    yield from repeat(None, 2**shape.n // _WORDS_PER_NODE)
    rings, done = Rings(shape.twist, spread, np.random.default_rng(rng.randrange(2**32)), shape.rows), 0
    for step in rings.search():
        if isinstance(step, Table):
            yield step
        else:
            done += step
            yield from repeat(None, 1 + step // (_WORK_PER_NODE * min(1 + done // _WORK_PER_RISE, _MOST_RISES)))
