"""The room that a path leaves, measured on a sample of orbits. A set of them is a row of bits, in cells of 64."""

from functools import cached_property

import numpy as np

from constructions.integers import Array

from .orbits import CHUNK, Orbits

_MOST_CELLS_KEPT = 2**24
# Work is counted in cells. To look a word up in a table takes as long as so many.
_WORK_PER_LOOK_UP = 5


class Sample:
    """The set of members that are far from an orbit is worked out when first needed, and kept while there is room."""

    def __init__(self, orbits: Orbits, members: Array) -> None:
        self._orbits, self._members, self.size = orbits, members, len(members)
        self.cells = self.size // 64 + 1
        self._capacity = min(orbits.size, _MOST_CELLS_KEPT // self.cells)
        self._far = np.empty((self._capacity, self.cells), np.uint64)
        self._slots, self._used = np.full(orbits.size, -1), 0
        self._work_to_look_up = _WORK_PER_LOOK_UP * len(orbits.ball) + 8 * self.cells
        self._work_by_halves = 2 * orbits.twist.order * orbits.spread * self.cells
        self._work = 0

    def work_done(self) -> int:
        """Since this was last asked."""
        work, self._work = self._work, 0
        return work

    def far_from(self, some: Array) -> Array:
        """For each of these orbits, the set of members that are not near it. Ask for at most CHUNK cells at once."""
        slots = self._slots.take(some)
        if slots.min(initial=0) < 0:
            missing = np.unique(some[slots < 0])
            if self._used + len(missing) > self._capacity:
                self._slots[:], self._used, missing = -1, 0, np.unique(some)
            self._keep(missing)
            slots = self._slots.take(some)
        return self._far.take(slots, axis=0)

    def _keep(self, missing: Array) -> None:
        work = min(self._work_to_look_up, self._work_by_halves)
        method = self._far_by_halves if work == self._work_by_halves else self._far_by_looking_up
        self._slots[missing] = self._used + np.arange(len(missing))
        at_once = 2 * CHUNK // work + 1
        for start in range(0, len(missing), at_once):
            some = missing[start : start + at_once]
            self._far[self._slots[some]] = method(self._orbits.least[some])
        self._used += len(missing)
        self._work += len(missing) * work

    def _far_by_looking_up(self, words: Array) -> Array:
        """This is quick if few words are close to each."""
        is_far = np.ones((len(words), 64 * self.cells), bool)
        is_far[:, self.size :] = False
        for row, close in zip(is_far, self._member_of_word.take(words[:, None] ^ self._orbits.ball), strict=True):
            row[close.astype(np.intp)] = False
        return np.packbits(is_far, axis=1).view(np.uint64)

    def _far_by_halves(self, words: Array) -> Array:
        """Two words are k or more apart if, for each i < k, their low halves are over i apart, or their high halves
        are over k - 1 - i apart."""
        low_table, high_table = self._half_tables
        high, low = np.divmod(self._orbits.shifts(words), len(low_table))
        far = np.bitwise_and.reduce(low_table.take(low, axis=0) | high_table.take(high, axis=0))
        return np.bitwise_and.reduce(far, axis=1)

    @cached_property
    def _half_tables(self) -> tuple[Array, Array]:
        """For each value of a half and each i, the set of members whose least word is that far from it in that half."""
        halves = np.arange(2 ** -(-self._orbits.twist.n // 2), dtype=np.uint16)
        high, low = np.divmod(self._orbits.least[self._members], len(halves))
        tables = np.zeros((2, len(halves), self._orbits.spread, 8 * self.cells), np.uint8)
        for table, own in zip((tables[0], tables[1, :, ::-1]), (low, high), strict=True):
            distances = np.bitwise_count(halves[:, None] ^ own.astype(np.uint16))
            for apart in range(self._orbits.spread):
                table[:, apart, : -(-self.size // 8)] = np.packbits(distances > apart, axis=1)
        self._work += 2 * tables.size
        return tables[0].view(np.uint64), tables[1].view(np.uint64)

    @cached_property
    def _member_of_word(self) -> Array:
        members = np.full(2**self._orbits.twist.n, self.size, np.min_scalar_type(self.size))
        members[self._orbits.shifts(self._orbits.least[self._members])] = np.arange(self.size)
        return members
