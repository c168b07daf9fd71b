"""The one idea that tables, towers and lifts share."""

from abc import ABC, abstractmethod
from collections.abc import Iterator
from functools import cached_property

import numpy as np

from .integers import Array, brief, check_index
from .orbits import orbit_size
from .steps import Step, move_between, walk
from .words import Word, WordLike, as_word, shifted


class Arrangement(ABC):
    """Rows from different orbits, neighbours differing in one coordinate.

    The last row differs in one coordinate from T^shift of the first. The orbits are SDSs or, when
    `self_dual` is false, necklaces.
    """

    m: int
    n: int
    size: int
    shift: int
    self_dual: bool = True

    def row(self, index: int) -> Word:
        return tuple(self.unchecked_row(check_index("row", index, self.size)).tolist())

    def rows(self, start: int = 0, count: int | None = None) -> Array:
        """`count` rows from `start` on, by default all the rest, as one array."""
        start = check_index("row", start, self.size)
        count = check_index("count", self.size - start if count is None else count, self.size - start + 1)
        check_batch(count, self.n)
        return walk(self.unchecked_row(start), self.moves(start, start + max(count - 1, 0)), self.m)[:count]

    def locate(self, word: WordLike) -> tuple[int, int]:
        """(i, s) with word = T^s row(i)."""
        return self.unchecked_locate(as_word(word, self.m, self.n))

    @property
    def orbit_size(self) -> int:
        return orbit_size(self.m, self.n, self.self_dual)

    @property
    def full(self) -> bool:
        """Whether its code holds all m^n words."""
        return bool(self.size * self.orbit_size == self.m**self.n)

    @property
    def p1(self) -> bool:
        """Whether the last row differs from the first in exactly one coordinate."""
        return self.wrap_move is not None

    @property
    def p2(self) -> bool:
        """Whether every coordinate changes in some step. Towers and lifts have this by construction."""
        return True

    def __repr__(self) -> str:
        return f"<{type(self).__name__} m={self.m} n={self.n} shift={self.shift}, {brief(self.size)} rows>"

    @abstractmethod
    def unchecked_row(self, index: int) -> Array: ...

    @abstractmethod
    def unchecked_locate(self, word: Array) -> tuple[int, int]: ...

    @abstractmethod
    def moves(self, start: int, stop: int) -> Array:
        """A new array of the (coordinate, delta) moves that lead from row `start` to row `stop`."""

    @abstractmethod
    def known_steps(self, coordinate: int) -> Iterator[Step]:
        """Some steps that change the coordinate, from which a lift may pick its ports. Never the wrap."""

    def step(self, time: int) -> Step:
        coordinate, delta = self.moves(time, time + 1)[0].tolist()
        return Step(time, coordinate, delta)

    @cached_property
    def wrap_move(self) -> tuple[int, int] | None:
        return move_between(self.unchecked_row(self.size - 1), self.unchecked_row(0), self.m)

    @cached_property
    def closing_move(self) -> tuple[int, int] | None:
        target = shifted(self.unchecked_row(0), self.shift, self.m, self.self_dual)
        return move_between(self.unchecked_row(self.size - 1), target, self.m)

    def cyclic_moves(self, start: int, count: int, last_move: tuple[int, int] | None) -> Array:
        """`count` moves from row `start`, going round again by `last_move` after the last row."""
        assert last_move is not None
        if start + count < self.size:
            return self.moves(start, start + count)
        head = np.vstack((self.moves(start, self.size - 1), last_move))
        rest = count - len(head)
        if rest < self.size:
            return np.vstack((head, self.moves(0, rest)))
        lap = np.vstack((self.moves(0, start), head))
        return np.vstack((head, np.resize(lap, (rest, 2))))


MAX_BATCH_SYMBOLS = 2**31


def check_batch(count: int, n: int) -> None:
    if not 0 <= count * n <= MAX_BATCH_SYMBOLS:
        raise ValueError(
            f"one array holds from 0 to {MAX_BATCH_SYMBOLS // n:,} of these, not {brief(count)}: "
            "give a smaller count, and go on from there"
        )
