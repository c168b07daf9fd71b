"""A cyclic list of words, held as its columns and read a chunk at a time."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import NDArray

Array = NDArray[Any]
# Given the starts of the chunks and the name of a pass over them, yields those starts. It may show a progress bar.
Progress = Callable[[range, str], Iterable[int]]

# Small enough that the work on a chunk stays in the processor's cache.
CHUNK = 2**16


def silently(starts: range, label: str) -> range:
    return starts


def compact(symbols: Array, m: int) -> Array:
    """Symbols from 0 to m - 1, side by side in the smallest type that holds them. Copies only if it must."""
    return np.ascontiguousarray(symbols, np.min_scalar_type(m - 1))


@dataclass(frozen=True)
class Columns:
    """Coordinate c of word t is cycles[c][(t + offsets[c]) mod period].

    A list of words has a cycle for each coordinate, and offsets of 0. A track is the cycle of every coordinate,
    and its heads are the offsets, so its words take no memory.
    """

    cycles: Sequence[Array]
    offsets: Sequence[int]
    progress: Progress = silently

    @property
    def n(self) -> int:
        return len(self.cycles)

    @property
    def period(self) -> int:
        return len(self.cycles[0])

    def chunks(self, label: str) -> Iterator[tuple[int, int]]:
        """The first position and the number of words of each chunk. `label` names the pass."""
        for start in self.progress(range(0, self.period, CHUNK), label):
            yield start, min(CHUNK, self.period - start)

    def column(self, coordinate: int, start: int, count: int) -> Array:
        """One coordinate of `count` words from position `start` on, for a count of at most period + 1."""
        cycle = self.cycles[coordinate]
        first = (start + self.offsets[coordinate]) % len(cycle)
        past_the_end = first + count - len(cycle)
        if past_the_end <= 0:
            return cycle[first : first + count]
        return np.concatenate((cycle[first:], cycle[:past_the_end]))

    def word(self, position: int) -> Array:
        return np.concatenate([self.column(coordinate, position, 1) for coordinate in range(self.n)])
