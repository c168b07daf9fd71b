"""Ever longer rings of one kind of orbit, from ever wider beams."""

from collections.abc import Generator, Iterator

import numpy as np

from constructions import Table
from constructions.integers import Array
from constructions.twists import Twist

from .growth import Beam
from .nearness import Sample
from .orbits import Orbits

# The size of a beam is the cells in all its paths. Each costs some more than the cells of its room.
_FIRST_CELLS, _MOST_CELLS, _CELLS_PER_PATH = 2**14, 2**24, 100
_LEAST_WIDTH, _PATHS_PER_START = 16, 128
_ANY_ROWS = 2**20
_WORK_PER_BEAM = 1_000_000
# A sample is so large that a word is close to about so many of its orbits.
_MEMBERS_PER_BALL = 2048
# After so many rows a new beam takes over, from the best path less its ends. With less room to measure, it is wider.
_ROWS_PER_BEAM, _LEAST_DROPPED, _MOST_DROPPED = 256, 16, 64


class Rings:
    """A search for ever longer rings, or for any that have so many `rows`."""

    def __init__(self, twist: Twist, spread: int, lots: np.random.Generator, rows: int | None = None) -> None:
        self._orbits, self._lots, self._rows = Orbits(twist, spread), lots, rows
        # A ring of necklaces has an even number of rows, and one of SDSs an odd number.
        self._wanted = range(rows, rows + 1) if rows else range(int(twist.self_dual), _ANY_ROWS, 2)
        self._sample = self._sample_of_room(np.empty(0, np.uint32))

    def search(self) -> Iterator[int | Table]:
        """Gives the work as it is done, and each table, unchecked. It ends only if no orbit is usable."""
        cells = _FIRST_CELLS
        while self._orbits.size:
            yield from self._build(cells)
            cells = min(3 * cells, _MOST_CELLS)

    def _build(self, cells: int) -> Iterator[int | Table]:
        """Grow a path from nothing. An end may be walled in early, so each beam that gains nothing drops more."""
        starts = self._lots.permutation(np.unique(self._orbits.kinds))
        starts = starts[: _width(cells, self._sample) // _PATHS_PER_START + 1]
        beam = yield from self._grow(self._orbits.least[None, starts], self._sample, cells)
        path, dropped = beam.best_path(), _LEAST_DROPPED
        while dropped <= min(_MOST_DROPPED, len(path) // 6):
            kept = path[dropped:-dropped]
            beam = yield from self._grow(kept[:, None], self._sample_of_room(kept), cells)
            path, dropped = (beam.best_path(), _LEAST_DROPPED) if beam.rows > len(path) else (path, 2 * dropped)

    def _grow(self, paths: Array, sample: Sample, cells: int) -> Generator[int | Table, None, Beam]:
        beam = Beam(self._orbits, paths, sample, _width(cells, sample), self._lots)
        yield _WORK_PER_BEAM
        yield from beam.grow(len(paths) + _ROWS_PER_BEAM, self._wanted)
        if beam.ring:
            yield beam.ring
            if not self._rows:
                self._wanted = range(beam.ring.size + 2, _ANY_ROWS, 2)
        return beam

    def _sample_of_room(self, kept: Array) -> Sample:
        orbits = self._orbits
        size = _MEMBERS_PER_BALL * len(orbits.number_of) // (orbits.twist.order * len(orbits.ball))
        return Sample(orbits, self._lots.permutation(np.flatnonzero(orbits.far_from(kept)))[:size])


def _width(cells: int, sample: Sample) -> int:
    return max(cells // (sample.cells + _CELLS_PER_PATH), _LEAST_WIDTH)
