"""Measure the span of a valid code, which is twice its tolerance. docs/encoders.md defines both.

A window of size s gives a box of readings: for each head, a range of levels. Boxes share a reading as soon as each
two of them do, so no reading need be listed. With P positions:

- If 3s < P, windows that are at most s apart, two by two, are among s + 1 consecutive ones. So the code has span s
  just when no two windows that are further apart meet.
- If 3s >= P, three windows can go right round the ring, each sharing a position with the next. They share a reading,
  so the code does not have span s. The exception is P = 2, where there are only s + 1 windows.
"""

import random
from bisect import bisect_left
from collections.abc import Iterator, Sequence

import numpy as np

from .columns import Array

# The work grows as the square of the period.
MAX_POSITIONS = 2**18
MAX_SYMBOLS = 2**25
# Windows are compared a tile at a time, with a bit for each pair. So many cells of 64 bits stay in the cache.
TILE_WIDTH = 2**11
TILE_CELLS = 2**15
_HEADS_BETWEEN_SWEEPS = 6


def measure_span(track: Array, heads: Sequence[int], m: int, largest_jump: int) -> int | None:
    """The greatest span of a valid code; 0 if it has none, and None if it is past the limits above."""
    period, n = len(track), len(heads)
    if period == 2:
        return 1
    # With no jump over a level, a window of size 1 gives only its own two words.
    known = 1 if largest_jump == 1 else 0
    if period == m**n:
        # A word is given by its own s + 1 windows, so by no other. In a full code every reading is a word, and both
        # a jump over a level and steps of two different heads give one that is not in their window.
        return known
    if period > MAX_POSITIONS or period * n > MAX_SYMBOLS:
        return None
    # Only the order of the levels matters, so those that are never used are left out.
    _, track = np.unique(track, return_inverse=True)
    repeat = repeat_of(track, heads)
    # Neighbouring heads often read much the same, so in a random order they tell windows apart sooner.
    shuffled = random.Random(0).sample(heads, n)

    def clashes(size: int) -> Iterator[bool]:
        return _Windows(track, shuffled, size).clashes(repeat)

    # A code with some span has every smaller one. The first tile is cheap, and often rules out all that are too great.
    sizes = range(known + 1, (period - 1) // 3 + 1)
    if sizes and next(clashes(sizes[0])):  # For speed: most codes have no span to spare.
        return known
    sizes = sizes[: bisect_left(sizes, True, key=lambda size: next(clashes(size)))]
    if sizes and any(clashes(sizes[-1])):
        sizes = sizes[: bisect_left(sizes[:-1], True, key=lambda size: any(clashes(size)))]
    return known + len(sizes)


def repeat_of(track: Array, heads: Sequence[int]) -> int:
    """A number of positions after which the heads have only swapped columns, or turned them upside down.

    Neither changes which windows meet, so a pair may be moved back until its first window is among that many.
    """
    ring = len(track)
    # An odd ring fails this too: otherwise two such turns would move the track by one cell, and leave it as it was.
    if np.array_equal(np.roll(track, ring // 2), track.max() - track):
        ring //= 2
    places = {head % ring for head in heads}
    turns = (ring // parts for parts in range(len(places), 0, -1))
    return next(turn for turn in turns if all((place + turn) % ring in places for place in places))


class _Windows:
    """The windows of one size. In window t, the head at offset h has the levels from lows[t + h] to highs[t + h]."""

    def __init__(self, track: Array, heads: Sequence[int], size: int) -> None:
        self._period, self._heads, self._size = len(track), heads, size
        lows = highs = track.astype(np.uint16)
        self._levels = np.arange(lows.max() + 1, dtype=np.uint16)[:, None]
        covered = 0
        while more := min(covered + 1, size - covered):
            lows, highs = np.minimum(lows, np.roll(lows, -more)), np.maximum(highs, np.roll(highs, -more))
            covered += more
        # Written twice, so that t + h needs no remainder.
        self._lows, self._highs = np.tile(lows, 2), np.tile(highs, 2)

    def clashes(self, repeat: int) -> Iterator[bool]:
        """For each tile, whether two distant windows meet. Those below `repeat` are paired up to half way round."""
        for start in range(0, repeat, TILE_WIDTH):
            firsts = range(start, min(start + TILE_WIDTH, repeat))
            tables = [self._tables(firsts, head) for head in self._heads]
            end, height = firsts.stop + self._period // 2, TILE_CELLS // tables[0][0].shape[1]
            for top in range(start + self._size + 1, end, height):
                seconds = np.arange(top, min(top + height, end)) % self._period
                # Near windows share a position, so they always meet.
                yield self._pairs_that_meet(tables, seconds) > self._near_pairs(firsts, seconds)

    def _tables(self, firsts: range, head: int) -> tuple[Array, Array]:
        """For each level, a row of bits: in which of these windows the head gets up to it, and down to it."""
        cells = slice(firsts.start + head, firsts.stop + head)
        return packed(self._highs[cells] >= self._levels), packed(self._lows[cells] <= self._levels)

    def _pairs_that_meet(self, tables: Sequence[tuple[Array, Array]], seconds: Array) -> int:
        """Each of `seconds` has a row of bits, from which each head clears the windows that it tells from that one."""
        meeting = np.full((len(seconds), tables[0][0].shape[1]), ~np.uint64(0))
        for number, (head, (up_to, down_to)) in enumerate(zip(self._heads, tables, strict=True), start=1):
            meeting &= up_to.take(self._lows[head:].take(seconds), axis=0)
            meeting &= down_to.take(self._highs[head:].take(seconds), axis=0)
            if number % _HEADS_BETWEEN_SWEEPS == 0:  # For speed: rows with no bit left are dropped.
                left = meeting.any(axis=1)
                meeting, seconds = meeting[left], seconds[left]
                if not len(seconds):  # For speed: no row is left.
                    break
        return int(np.bitwise_count(meeting).sum())

    def _near_pairs(self, firsts: range, seconds: Array) -> int:
        """How many of these pairs are at most `size` apart, round the ring."""
        centres = seconds + self._period * np.array([[-1], [0], [1]])
        overlaps = np.minimum(centres + self._size + 1, firsts.stop) - np.maximum(centres - self._size, firsts.start)
        return int(overlaps.clip(min=0).sum())


def packed(bits: Array) -> Array:
    """Each row of truth values as cells of 64 bits."""
    padded = np.zeros((len(bits), bits.shape[1] + -bits.shape[1] % 64), bool)
    padded[:, : bits.shape[1]] = bits
    return np.packbits(padded, axis=1).view(np.uint64)
