"""A seed as the checker knows it: rows and steps that the checker has worked out from a file, by its own code."""

from abc import ABC, abstractmethod
from collections.abc import Callable, Sequence
from functools import lru_cache
from typing import Any

import numpy as np
from numpy.typing import NDArray

Word = NDArray[np.int64]


class ConditionError(Exception):
    """A condition that a proof relies on does not hold."""


def require(holds: Any, condition: str) -> None:
    if not holds:
        raise ConditionError(condition)


def shifted(word: Word, power: int, m: int) -> Word:
    """T^power of a word: the window that starts so far along the sequence [X, X+1, ..., X+m-1]."""
    n = len(word)
    places = power % (m * n) + np.arange(n)
    return (word[places % n] + places // n) % m


class Seed(ABC):
    """One row for each SDS of words of length n over Z_m, and a closing shift."""

    def __init__(self, m: int, n: int, shift: int) -> None:
        self.m, self.n, self.shift = m, n, shift
        self.size: int = m**n // (m * n)

    @abstractmethod
    def row(self, index: int) -> Word: ...

    @abstractmethod
    def step(self, time: int) -> tuple[int, int]:
        """The coordinate and the delta of the step that leaves row `time`. From the last row, that is the wrap."""

    def symbol(self, index: int, coordinate: int) -> int:
        """One symbol of a row. A long seed may find it without the rest."""
        return int(self.row(index)[coordinate])

    def word(self, position: int) -> Word:
        """The word at a position of the seed's code, as the paper's Theorem 4 places it."""
        lap, index = divmod(position, self.size)
        return shifted(self.row(index), lap * self.shift, self.m)


class BaseSeed(Seed):
    """A table, a tower or a formula that has been checked. Its steps are read off its rows."""

    def __init__(self, m: int, n: int, shift: int, row: Callable[[int], Sequence[int] | NDArray[Any]]) -> None:
        super().__init__(m, n, shift)
        # The lifts above ask for the same few rows again and again.
        self._row = lru_cache(maxsize=4096)(row)

    def row(self, index: int) -> Word:
        return np.array(self._row(index), np.int64)

    def step(self, time: int) -> tuple[int, int]:
        deltas = (self.row((time + 1) % self.size) - self.row(time)) % self.m
        changed = np.flatnonzero(deltas)
        require(len(changed) == 1, "each step must change exactly one coordinate")
        return int(changed[0]), int(deltas[changed[0]])
