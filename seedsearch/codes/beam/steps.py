"""The steps that keep the spread: one onward from the last word of a path, or k that close it into a ring.

Paths are the columns of an array of words. Each word is k or more from every shift of every other, save that words
fewer than k steps apart in the path differ by just those steps. So a flip keeps the spread unless it brings the last
word closer to one that is at most k away.
"""

import numpy as np

from constructions.integers import Array

from .orbits import CHUNK, Orbits


def steps_onward(orbits: Orbits, is_free: Array, paths: Array) -> tuple[Array, Array]:
    """Each path by its number, with each word of a free orbit that may follow it."""
    return _flipped(orbits, is_free, paths[-1], _open_heads(orbits, paths))


def ways_home(orbits: Orbits, is_free: Array, paths: Array) -> tuple[Array, Array]:
    """Each way to close a path with k - 1 more words: the longer path, and the shift of its first word that is next."""
    homes = orbits.shifts(paths[0])
    units, numbers = np.nonzero(np.bitwise_count(homes[orbits.units] ^ paths[-1]) == orbits.spread)
    shifts = orbits.units[units]
    paths, homes = paths.take(numbers, axis=1), homes[shifts, numbers]
    for rows_passed in range(1, orbits.spread):
        heads = _open_heads(orbits, paths, -shifts, rows_passed) & (paths[-1] ^ homes)
        numbers, words = _flipped(orbits, is_free, paths[-1], heads)
        paths, homes, shifts = np.vstack((paths.take(numbers, axis=1), words)), homes[numbers], shifts[numbers]
    return paths, shifts


def _open_heads(orbits: Orbits, paths: Array, shifts: Array | None = None, rows_ahead: int = 0) -> Array:
    """For each path, the set of heads that may flip in its last word.

    That word's shift by `shifts` is on its way to the first `rows_ahead` rows, and so it may come closer to them.
    """
    order, (rows, count) = orbits.twist.order, paths.shape
    barred = np.zeros(count, np.uint32)
    at_once = CHUNK // 4 // order
    for start in range(0, count, at_once):
        some = paths[:, start : start + at_once]
        ends, rows_at_once = orbits.shifts(some[-1]), CHUNK // (order * some.shape[1])
        heads = np.zeros_like(ends)
        for row in range(0, rows, rows_at_once):
            differences = ends ^ some[row : row + rows_at_once, None]
            differences *= np.bitwise_count(differences) <= orbits.spread
            if shifts is not None and row < rows_ahead:
                differences[: rows_ahead - row, shifts[start : start + at_once], np.arange(some.shape[1])] = 0
            heads |= np.bitwise_or.reduce(differences)
        barred[start : start + at_once] = np.bitwise_or.reduce(orbits.unshifted(heads))
    return barred ^ 2**orbits.twist.n - 1


def _flipped(orbits: Orbits, is_free: Array, words: Array, heads: Array) -> tuple[Array, Array]:
    """Each word by its number, with what each flip of one of its heads makes of it, if that is in a free orbit."""
    flips = np.flatnonzero(np.unpackbits(heads.astype("<u4").view(np.uint8), bitorder="little").view(bool))
    numbers = flips >> 5
    flipped = words.take(numbers) ^ 1 << (flips & 31).astype(np.uint32)
    fits = np.flatnonzero(is_free.take(orbits.number_of.take(flipped)))
    return numbers.take(fits), flipped.take(fits)
