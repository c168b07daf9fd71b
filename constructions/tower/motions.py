"""Maps x -> T^s x + v on words of prime length p over Z_p, and the groups G_j that they form.

A map is in G_j if the last j of the finite differences a_0(v) ... a_(p-1)(v) are 0. Each keeps Hamming distance,
so it takes a path of one-symbol steps to another such path. The nodes of floor j are the orbits of G_j.
docs/tower.md proves the facts used here.
"""

from dataclasses import dataclass
from functools import cache

import numpy as np

from ..integers import Array
from ..many import Integers, fitted, rotated, rotations


@dataclass(slots=True)
class Motion:
    """The map x -> T^s x + v of G_1, held as: rotate left by `turn` = s, then add `offset` = T^s(0...0) + v.

    It may also be many maps, with a turn and a row of `offset` for each.
    """

    turn: Integers
    offset: Array

    @classmethod
    def between(cls, source: Array, target: Array) -> "Motion":
        """The one map of G_1 that takes `source` to `target`. T adds 1 to the symbol sum, so the sums give s."""
        p = source.shape[-1]
        turn = fitted(target.sum(axis=-1) - source.sum(axis=-1), p) % p
        return cls(turn, (target - rotated(source, turn)) % p)

    def apply(self, word: Array) -> Array:
        return (rotated(word, self.turn) + self.offset) % word.shape[-1]

    def belongs_to(self, floor: int) -> bool:
        """Whether the map is in G_floor, so that it keeps every word in its node of that floor."""
        p = len(self.offset)
        tables = _difference_tables(p)
        last_differences = tables.weights[-floor:] @ self.offset - tables.of_shifted_zero[-floor:, self.turn]
        return not np.any(last_differences % p)

    def voltage(self, floor: int) -> Integers:
        """For a map of G_floor: a number that adds when maps are composed. It counts modulo `voltage_modulus`.

        Below the top it is the last difference of v that may be nonzero, so it is 0 just when the map is in the
        next group too. On the top floor v is a constant c, the map is T^(s + pc), and the voltage is that power.
        """
        p = self.offset.shape[-1]
        tables = _difference_tables(p)
        k = p - floor - 1
        difference = fitted(self.offset.dot(tables.weights[k]) - tables.of_shifted_zero[k, self.turn], p) % p
        if floor == p - 1:
            return self.turn + p * difference
        return difference

    def powers(self) -> "Motion":
        """The maps 1, g, ..., g^(p-1), where g is this one.

        The offset of g^k is the sum of k terms: g's offset, rotated by 0, 1, ..., k-1 times g's turn.
        """
        p = len(self.offset)
        turns = self.turn * np.arange(p) % p
        terms = self.offset[(turns[:, None] + np.arange(p)) % p]
        return Motion(turns, (np.cumsum(terms, axis=0) - terms) % p)

    def after_undoing(self, others: "StoredMotions", which: Integers) -> "Motion":
        """The map that undoes one of the others and then does this one. For speed its offset is not reduced."""
        turn = (self.turn - others.turns[which]) % self.offset.shape[-1]
        return Motion(turn, self.offset - others.rotated_offsets[which, turn])


class StoredMotions:
    """Some maps that are used many times, so that each rotation of each offset is kept at hand."""

    def __init__(self, motions: Motion) -> None:
        self.turns = motions.turn
        self.rotated_offsets = rotations(motions.offset.astype(np.uint8))  # p is at most 251.


def apply_all(motions: list[tuple[StoredMotions, Integers]], word: Array) -> Array:
    """motions[0](motions[1](...(word))). Each offset, and the word, is rotated by the maps outside it; then all add."""
    p = word.shape[-1]
    turn, terms = 0, []
    for stored, which in motions:
        terms.append(stored.rotated_offsets[which, turn])
        turn = (turn + stored.turns[which]) % p
    return (np.array(terms, np.uint8).sum(axis=0, dtype=np.int32) + rotated(word, turn)) % p


def voltage_modulus(p: int, floor: int) -> int:
    """Voltages count modulo p, but on the top floor they are powers of T, which has order p^2."""
    return p * p if floor == p - 1 else p


def moved(word: Array, coordinate: int, delta: int) -> Array:
    """A copy of the word, with `delta` added at `coordinate`."""
    result = word.copy()
    result[coordinate] = (result[coordinate] + delta) % len(word)
    return result


def ground_node(words: Array) -> Array:
    """N(x), the number of the node of floor 2 that holds x, for each word x along the last axis."""
    p = words.shape[-1]
    return ground_node_from_sums(words.sum(axis=-1), words @ np.arange(p), p)


def ground_node_from_sums(total: Array, moment: Array, p: int) -> Array:
    """N(x), from `total` = sum(x_i) and `moment` = sum(i x_i). It is the moment of x's shift whose total is 0."""
    return (moment + total * (total + 1) // 2) % p


@dataclass(slots=True)
class _DifferenceTables:
    """A map's v is its offset less T^s(0...0), so a_k(v) = weights[k] . offset - of_shifted_zero[k, s]."""

    weights: Array
    of_shifted_zero: Array


@cache
def _difference_tables(p: int) -> _DifferenceTables:
    weights = np.eye(p, dtype=np.int64)
    for k in range(1, p):  # Pascal's triangle, with alternating signs.
        weights[k] = (np.roll(weights[k - 1], 1) - weights[k - 1]) % p
    shifted_zeros = np.array([[0] * (p - s) + [1] * s for s in range(p)])
    return _DifferenceTables(weights, weights @ shifted_zeros.T)
