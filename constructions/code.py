"""The code that an arrangement unfolds into."""

from collections.abc import Iterator
from functools import cached_property

import numpy as np

from .arrangement import Arrangement
from .integers import Array
from .many import Integers, divided, fitted
from .single_track_code import SingleTrackCode
from .steps import walk
from .words import symbol_type

_MOST_MOVES_KEPT = 2**20


class Code(SingleTrackCode):
    """The code of an arrangement, by the paper's Theorems 1, 2 and 4: T^(k * shift) row(i) at position k * size + i.

    Words are worked out when they are asked for, so the code may be of any size.

    Args:
        arrangement: A table, a tower, a formula or a lift.

    Example:
        >>> from constructions import paper
        >>> code = Code(paper.example_1())
        >>> code.period, code.word(3), code.position((1, 1, 2)), code.heads
        (27, (1, 1, 2), 3, (0, 21, 15))
    """

    def __init__(self, arrangement: Arrangement) -> None:
        self.arrangement, self.extras = arrangement, dict(arrangement.extras)
        self.m, self.n = arrangement.m, arrangement.n
        self.period = arrangement.size * arrangement.orbit_size
        self._laps_per_shift = pow(arrangement.shift, -1, arrangement.orbit_size)
        self._moves_asked = 0
        self._takes_many = arrangement.unchecked_takes_many

    @cached_property
    def heads(self) -> tuple[int, ...]:
        # Coordinate c of a word is coordinate 0 of its c-th shift.
        return tuple(self._place(0, coordinate) for coordinate in range(self.n))

    def _place(self, row: Integers, power: Integers) -> Integers:
        """The position of T^power of a row."""
        lap = power * self._laps_per_shift % self.arrangement.orbit_size
        return fitted(lap, self.period) * self.arrangement.size + row

    def _word(self, position: Integers) -> Array:
        rows = self.arrangement
        lap, row = divided(position, rows.size)
        return rows.twist.apply_to_each(rows.unchecked_row(row), fitted(lap, rows.orbit_size) * rows.shift)

    def _position(self, word: Array) -> Integers:
        return self._place(*self.arrangement.unchecked_locate(word))

    def _words(self, start: int, count: int) -> Array:
        if not self.arrangement.twist.is_in_paper:
            return np.vstack(list(self._laps(start, count)))
        return walk(self._word(start), self._moves(start, count - 1), self.m)

    def _track(self, start: int, count: int) -> Array:
        if not self.arrangement.twist.is_in_paper:
            return np.concatenate([words[:, 0] for words in self._laps(start, count)])
        coordinates, deltas = self._moves(start, count - 1).T
        edges = np.flatnonzero(coordinates == 0)
        levels = np.cumsum(np.concatenate((self._word(start)[:1], deltas[edges]))) % self.m
        return np.repeat(levels.astype(symbol_type(self.m)), np.diff(edges, prepend=-1, append=count - 1))

    def _laps(self, start: int, count: int) -> Iterator[Array]:
        """The words, a lap at a time. This is for twists that change the sizes of steps, so that no lap repeats one."""
        rows = self.arrangement
        lap, row = divmod(start, rows.size)
        while count:
            words = rows.rows(row, min(count, rows.size - row))
            yield rows.twist.apply(words, lap * rows.shift)
            lap, row, count = lap + 1, 0, count - len(words)

    def _moves(self, start: int, count: int) -> Array:
        rows = self.arrangement
        lap, row = divmod(start, rows.size)
        moves = self._unturned_moves(row, count)
        # Each lap is shifted further, which moves the coordinates of its steps. The ends of laps are kept within
        # `count`, so that the numbers are small enough for numpy.
        ends = np.arange(min(rows.size - row, count), count, min(rows.size, count + 1))
        turns = (lap + np.arange(len(ends) + 1)) * rows.shift % self.n
        coordinates = moves[:, 0].astype(np.int16)
        coordinates -= np.repeat(turns.astype(np.int16), np.diff(ends, prepend=0, append=count))
        moves[:, 0] = coordinates + (coordinates < 0) * np.int16(self.n)  # Quicker than a remainder.
        return moves

    def _unturned_moves(self, row: int, count: int) -> Array:
        """Every lap has the same moves. So once a lap's worth has been asked for, they are kept."""
        rows = self.arrangement
        self._moves_asked += count
        if rows.size > min(self._moves_asked, _MOST_MOVES_KEPT):
            return rows.cyclic_moves(row, count, rows.closing_move)
        return self._moves_of_a_lap.take(np.arange(row, row + count) % rows.size, axis=0).astype(np.int64)

    @cached_property
    def _moves_of_a_lap(self) -> Array:
        rows = self.arrangement
        return rows.cyclic_moves(0, rows.size, rows.closing_move).astype(np.int16)
