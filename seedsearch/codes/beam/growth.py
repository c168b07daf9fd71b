"""The beam itself. Many paths grow at once, at each end in turn, and those that leave most room go on.

A path that grew at one end only would wall the other end in, and could seldom be closed.
"""

from collections.abc import Generator, Iterator

import numpy as np

from constructions import Table
from constructions.integers import Array

from .nearness import Sample
from .orbits import CHUNK, Orbits
from .steps import steps_onward, ways_home

# Work is counted in cells, each about a nanosecond.
_WORK_PER_ROW, _WORK_PER_STEP = 100_000, 100
_PATHS_AT_ONCE = 2**12


class Beam:
    """Paths are the columns of an array of words. `ring` is the longest that any has been closed into, unchecked."""

    def __init__(self, orbits: Orbits, paths: Array, sample: Sample, width: int, lots: np.random.Generator) -> None:
        """The paths may differ only in the k - 1 rows at each end."""
        self._orbits, self._sample, self._width, self._lots = orbits, sample, width, lots
        self.rows = len(paths)
        self.ring: Table | None = None
        # The rows between are set aside, so that a step does not cost more on a long path.
        self._place_of_middle = min(orbits.spread - 1, self.rows)
        middle = slice(orbits.spread - 1, 1 - orbits.spread)
        self._middle, self._paths = paths[middle, 0], np.delete(paths, middle, axis=0)
        self._is_free = orbits.far_from(self._middle)
        rows = orbits.number_of[self._paths]
        self._room = np.full((paths.shape[1], sample.cells), ~np.uint64(0))
        for row in rows:
            self._take_from_the_room(row)
        # Paths through the same kinds of orbit get the same sum. They are nearly always images of one another.
        self._marks = lots.integers(2**40, size=(orbits.size,)).take(orbits.kinds)
        self._sums = self._marks[rows].sum(axis=0)

    def grow(self, rows: int, wanted: range) -> Iterator[int]:
        """Grow to so many rows if it can, and close rings whose rows are wanted. Gives the work as it is done."""
        while self.rows < rows:
            if self.rows + self._orbits.spread - 1 in wanted:
                yield from self._close()
            self._turn_round()
            parents, words = yield from self._steps(wanted[-1] - self.rows)
            if not len(words):
                return
            yield from self._advance(parents, words)

    def best_path(self) -> Array:
        return self._whole(self._paths[:, np.bitwise_count(self._room).sum(axis=1).argmax()])

    def _whole(self, path: Array) -> Array:
        return np.insert(path, self._place_of_middle, self._middle)

    def _turn_round(self) -> None:
        self._paths, self._middle = self._paths[::-1], self._middle[::-1]
        self._place_of_middle = len(self._paths) - self._place_of_middle

    def _batches(self) -> Iterator[tuple[int, Array]]:
        for start in range(0, self._paths.shape[1], _PATHS_AT_ONCE):
            yield start, self._paths[:, start : start + _PATHS_AT_ONCE]

    def _close(self) -> Iterator[int]:
        twist = self._orbits.twist
        for _, paths in self._batches():
            rings, shifts = ways_home(self._orbits, self._is_free, paths)
            yield self._orbits.spread * (_WORK_PER_ROW + paths.size * twist.order)
            if len(shifts):
                rows = self._whole(rings[:, 0])[:, None] >> np.arange(twist.n)[::-1] & 1
                self.ring = Table(rows, 2, int(shifts[0]), twist=twist)
                return

    def _steps(self, steps_left: int) -> Generator[int, None, tuple[Array, Array]]:
        """Each path by its number, with each next word from which it could be home in so many steps."""
        orbits, found = self._orbits, []
        for start, paths in self._batches():
            parents, words = steps_onward(orbits, self._is_free, paths)
            if steps_left < orbits.twist.n:
                homes = orbits.shifts(paths[0, parents])[orbits.units]
                is_in_reach = (np.bitwise_count(homes ^ words) <= steps_left).any(axis=0)
                parents, words = parents[is_in_reach], words[is_in_reach]
            found.append((start + parents, words))
            yield _WORK_PER_ROW + paths.size * orbits.twist.order + _WORK_PER_STEP * len(words)
        parents, words = map(np.concatenate, zip(*found, strict=True))
        return parents, words

    def _advance(self, parents: Array, words: Array) -> Iterator[int]:
        orbits = self._orbits.number_of.take(words)
        sums = self._sums.take(parents) + self._marks.take(orbits)
        steps = np.sort(np.unique(sums, return_index=True)[1])
        if len(steps) > self._width:
            room = yield from self._room_after(parents.take(steps), orbits.take(steps))
            best = np.argpartition(room + self._lots.random(len(room)), -self._width)[-self._width :]
            steps = steps.take(np.sort(best))
        parents = parents.take(steps)
        self._paths = np.vstack((self._paths.take(parents, axis=1), words.take(steps)))
        self._sums, self._room = sums.take(steps), self._room.take(parents, axis=0)
        self._take_from_the_room(orbits.take(steps))
        self.rows += 1
        yield _WORK_PER_ROW + 2 * self._room.size + self._sample.work_done()

    def _room_after(self, parents: Array, orbits: Array) -> Generator[int, None, Array]:
        room = np.empty(len(parents), np.uint32)
        for some in self._chunks(len(parents)):
            left = self._sample.far_from(orbits[some])
            left &= self._room.take(parents[some], axis=0)
            room[some] = np.bitwise_count(left).sum(axis=1, dtype=np.uint32)
            yield 2 * left.size + self._sample.work_done()
        return room

    def _take_from_the_room(self, orbits: Array) -> None:
        for some in self._chunks(len(orbits)):
            self._room[some] &= self._sample.far_from(orbits[some])

    def _chunks(self, count: int) -> Iterator[slice]:
        at_once = CHUNK // self._sample.cells
        return (slice(start, start + at_once) for start in range(0, count, at_once))
