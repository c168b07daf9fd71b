"""The one idea that tables, towers, formulas and lifts share."""

from abc import ABC, abstractmethod
from collections.abc import Iterator, Mapping
from functools import cached_property
from types import MappingProxyType
from typing import Any

import numpy as np

from .integers import Array, brief, check_index
from .steps import Step, move_between, walk
from .twists import Twist
from .words import Word, WordLike, as_word

MAX_BATCH_SYMBOLS = 2**31


class Arrangement(ABC):
    """A list of words, the rows, from which a single-track Gray code is made.

    The rows lie in different orbits of the shift T, and neighbours differ in one coordinate. The last row differs in
    one coordinate from T^shift of the first. `Table`, `Tower`, `PrimeSeed` and the lifts are arrangements.

    Attributes:
        m: The alphabet size.
        n: The length of a word.
        size: The number of rows.
        shift: The closing shift.
        extras: What a file keeps beside the code, such as the disk and the spread of a design.

    Example:
        >>> from constructions import paper
        >>> rows = paper.example_1()
        >>> rows.size, rows.row(1), rows.locate((2, 0, 1))
        (3, (0, 1, 0), (1, 8))
    """

    m: int
    n: int
    size: int
    shift: int
    extras: Mapping[str, Any] = MappingProxyType({})

    def row(self, index: int) -> Word:
        """The row with this number, counted from 0. Raises ValueError if there is none."""
        return tuple(self.unchecked_row(check_index("row", index, self.size)).tolist())

    def rows(self, start: int = 0, count: int | None = None) -> Array:
        """`count` rows from row `start` on, by default all the rest, as one array of unsigned integers.

        Raises ValueError if they pass the last row, or are too many for one array.
        """
        start = check_index("row", start, self.size)
        left = self.size - start
        count = left if count is None else check_index("count", count, left + 1)
        check_batch(count, self.n)
        return self.unchecked_rows(start, count)

    def locate(self, word: WordLike) -> tuple[int, int]:
        """The pair (i, s) with word = T^s row(i).

        Raises NotInCodeError if no row is in the word's orbit, and ValueError if it is no word of this size.
        """
        return self.unchecked_locate(as_word(word, self.m, self.n))

    @cached_property
    def twist(self) -> Twist:
        """The shift T, which makes the orbits."""
        return Twist.of_sds(self.m, self.n)

    @property
    def self_dual(self) -> bool:
        """Whether the orbits are self-dual sequences (SDSs), and not necklaces or those of another twist."""
        return self.twist.self_dual

    @property
    def orbit_size(self) -> int:
        """The number of words that each row stands for."""
        return self.twist.order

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
        """Whether every coordinate changes in some step. Only a table can lack this."""
        return True

    def __repr__(self) -> str:
        return f"<{type(self).__name__} m={self.m} n={self.n} shift={self.shift}, {brief(self.size)} rows>"

    # The rest is the protocol by which lifts and codes use the arrangement under them. It trusts its arguments, and
    # may change between releases. A move is a pair (coordinate, delta), and a step is a move with its time.

    # Whether the next two methods also take many rows or words at once, as many.py describes.
    unchecked_takes_many = False

    @abstractmethod
    def unchecked_row(self, index: int) -> Array:
        """`row`, as an array of int64 that the caller must not change."""

    @abstractmethod
    def unchecked_locate(self, word: Array) -> tuple[int, int]:
        """`locate`, for an array of int64."""

    @abstractmethod
    def moves(self, start: int, stop: int) -> Array:
        """A new array of the moves that lead from row `start` to row `stop`."""

    @abstractmethod
    def known_steps(self, coordinate: int) -> Iterator[Step]:
        """Some steps that change the coordinate, from which a lift may pick its ports. Never the wrap."""

    def unchecked_rows(self, start: int, count: int) -> Array:
        """`rows`, by default from the moves between them."""
        moves = self.moves(start, start + max(count - 1, 0))
        return walk(self.unchecked_row(start), moves, self.m)[:count]

    def step(self, time: int) -> Step:
        """The step from row `time` to the next."""
        coordinate, delta = self.moves(time, time + 1)[0].tolist()
        return Step(time, coordinate, delta)

    @cached_property
    def wrap_move(self) -> tuple[int, int] | None:
        """The move from the last row to the first; None without P1."""
        return move_between(self.unchecked_row(self.size - 1), self.unchecked_row(0), self.m)

    @cached_property
    def closing_move(self) -> tuple[int, int] | None:
        """The move from the last row to T^shift of the first."""
        target = self.twist.apply(self.unchecked_row(0), self.shift)
        return move_between(self.unchecked_row(self.size - 1), target, self.m)

    def cyclic_moves(self, start: int, count: int, last_move: tuple[int, int] | None) -> Array:
        """`count` moves from row `start`, going round again by `last_move` after the last row."""
        assert last_move is not None
        if start + count < self.size:
            return self.moves(start, start + count)
        first_lap = np.vstack((self.moves(start, self.size - 1), last_move))
        left = count - len(first_lap)
        if left < self.size:
            return np.vstack((first_lap, self.moves(0, left)))
        whole_lap = np.vstack((self.moves(0, start), first_lap))
        return np.vstack((first_lap, np.resize(whole_lap, (left, 2))))


def check_batch(count: int, n: int) -> None:
    if not 0 <= count * n <= MAX_BATCH_SYMBOLS:
        raise ValueError(
            f"one array holds from 0 to {MAX_BATCH_SYMBOLS // n:,} of these, not {brief(count)}: "
            "give a smaller count, and go on from there"
        )
