"""The orbits that a ring with a given spread may use. Words are numerals of 32 bits."""

import numpy as np

from constructions.integers import Array, units
from constructions.twists import Twist
from seedsearch.job import Job

from ..graph import TwistGraph

# A table gives the orbit of every word.
MAX_BEAM_HEADS = 22
# So many numbers stay in the processor's cache.
CHUNK = 2**16


class Orbits:
    """Those with no two words close to each other, in the order of their `least` words.

    `number_of` gives the orbit of each word. The number `size` stands for any other orbit.
    """

    def __init__(self, twist: Twist, spread: int) -> None:
        self.twist, self.spread = twist, spread
        graph = TwistGraph(twist, Job())
        self._turns = np.arange(twist.order, dtype=np.uint32)[:, None] % twist.n
        self._shifts_of_zero = graph.shifts(np.zeros(1, np.int64)).astype(np.uint32)
        words = self.shifts(graph.least.astype(np.uint32))
        words = words[:, (np.bitwise_count(words[1:] ^ words[0]) >= spread).all(axis=0)]
        self.least, self.size = words[0].copy(), words.shape[1]
        self.number_of = np.full(2**twist.n, self.size, np.int32)
        self.number_of[words] = np.arange(self.size)
        self.units = np.array(units(twist.order))
        self.kinds = self._kinds(words)
        # What turns a word into each that is close to it.
        self.ball = np.flatnonzero(np.bitwise_count(np.arange(2**twist.n, dtype=np.uint32)) < spread)

    def shifts(self, words: Array) -> Array:
        """Row s has T^s of each word."""
        return self._turned(words, self._turns) ^ self._shifts_of_zero

    def unshifted(self, heads: Array) -> Array:
        """Row s has sets of heads in T^s of some words. These are the same heads in the words themselves."""
        return self._turned(heads, self.twist.n - self._turns)

    def far_from(self, words: Array) -> Array:
        """For each orbit, and then for `size`, whether it may be used and is near none of these words."""
        is_far = np.arange(self.size + 1) < self.size
        for word in words:
            is_far[self.number_of.take(word ^ self.ball)] = False
        return is_far

    def _turned(self, words: Array, turns: Array) -> Array:
        n = self.twist.n
        return (words << turns | words >> n - turns) & 2**n - 1

    def _kinds(self, words: Array) -> Array:
        """For each orbit, the first that a symmetry takes it to. These take rings to rings: to complement every word,
        and to read every ath symbol of each orbit's sequence, for a unit a."""
        n, order = self.twist.n, self.twist.order
        sequences, kinds = words >> n - 1, np.arange(self.size)
        for unit in self.units:
            images = np.zeros(self.size, np.uint32)
            for place in range(n):
                images = images << 1 | sequences[unit * place % order]
            kinds = np.min([kinds, self.number_of[images], self.number_of[images ^ 2**n - 1]], axis=0)
        return kinds
