"""The groups G_j of maps x -> T^s x + v on words of prime length p over Z_p. See docs/tower.md."""

from functools import cache
from typing import NamedTuple

import numpy as np

from ..integers import Array


class Motion(NamedTuple):
    """A map of G_1: rotate left by `turn`, then add `offset`."""

    turn: int
    offset: Array

    @classmethod
    def between(cls, source: Array, target: Array) -> "Motion":
        """The one map of G_1 that takes `source` to `target`."""
        p = len(source)
        turn = int(target.sum() - source.sum()) % p
        return cls(turn, (target - rotated(source, turn)) % p)

    def apply(self, word: Array) -> Array:
        return (rotated(word, self.turn) + self.offset) % len(word)

    def belongs_to(self, floor: int) -> bool:
        p = len(self.offset)
        weights, of_shifts = _difference_tables(p)
        return not np.any((weights[p - floor :] @ self.offset - of_shifts[p - floor :, self.turn]) % p)

    def voltage(self, floor: int) -> int:
        """The image of a map of G_floor in G_floor / G_(floor+1); on the top floor, its power of T."""
        p = len(self.offset)
        weights, of_shifts = _difference_tables(p)
        k = p - floor - 1
        difference = (int(weights[k].dot(self.offset)) - of_shifts.item(k, self.turn)) % p
        return difference if k else self.turn + p * difference


def rotated(word: Array, turn: int) -> Array:
    return np.concatenate((word[turn:], word[:turn]))


def moved(word: Array, coordinate: int, delta: int) -> Array:
    result = word.copy()
    result[coordinate] = (result[coordinate] + delta) % len(word)
    return result


def ground_node(words: Array) -> Array:
    """The node on floor 2 of each word."""
    p = words.shape[-1]
    return node_of_moments(words.sum(axis=-1), words @ np.arange(p), p)


def node_of_moments(total: Array, moment: Array, p: int) -> Array:
    """The sum of i * x_i, not for the word x with these sums but for its shift with symbol sum 0."""
    return (moment + total * (total + 1) // 2) % p


@cache
def _difference_tables(p: int) -> tuple[Array, Array]:
    """Row k: the weights of the k-th finite difference, and its values on each T^s(0...0).

    The v of a map x -> T^s x + v is its offset less T^s(0...0), so the two give the differences of v.
    """
    weights = np.eye(p, dtype=np.int64)
    for k in range(1, p):
        weights[k] = (np.roll(weights[k - 1], 1) - weights[k - 1]) % p
    return weights, weights @ (np.arange(p)[:, None] >= p - np.arange(p))
