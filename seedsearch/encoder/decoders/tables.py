"""The tables in which a decoder searches. Each follows from the track, the heads and the span."""

from collections.abc import Sequence

import numpy as np

from constructions import SingleTrackCode
from constructions.integers import Array
from constructions.words import symbol_type, word_keys


def sorted_positions(code: SingleTrackCode, order: Sequence[int]) -> Array:
    """The positions, sorted by their words. `order` has the head at each place of a word."""
    if code.m**code.n > 2**64:
        return np.argsort(word_keys(code.words()[:, list(order)], code.m))
    # Integers sort many times faster than strings.
    numbers, track = np.zeros(code.period, np.uint64), code.track()
    for head in order:
        numbers *= code.m
        numbers += np.roll(track, -code.heads[head])
    return np.argsort(numbers)


def usable_span(span: int | None, period: int) -> int:
    """Span 0 makes the estimate a plain decoder. Two positions need that, as each window gives both their words."""
    return span if span and period > 2 else 0


def block_shape(m: int, n: int, period: int) -> tuple[int, int]:
    """The windows in a block, and the number of groups of eight blocks. Their table takes about a byte a position."""
    block = -(-m * n // 8)
    return block, -(-period // (8 * block))


def block_levels(code: SingleTrackCode, order: Sequence[int], span: int) -> Array:
    """For each group, place and level, a byte whose bit k says that the place can show that level in block k."""
    block, groups = block_shape(code.m, code.n, code.period)
    starts = np.arange(8 * groups).reshape(groups, 8).T * block
    levels = np.arange(code.m, dtype=symbol_type(code.m))[:, None, None]
    bits = np.where(starts < code.period, 1 << np.arange(8)[:, None], 0).astype(np.uint8)
    ranges, table = level_ranges(code.track(), block + span), np.empty((groups, code.n, code.m), np.uint8)
    for place, head in enumerate(order):
        lowest, highest = (bounds.take(starts + code.heads[head], mode="wrap") for bounds in ranges)
        table[:, place] = np.bitwise_or.reduce(((lowest <= levels) & (levels <= highest)) * bits, axis=1).T
    return table.ravel()


def level_ranges(track: Array, length: int) -> tuple[Array, Array]:
    """The least and the greatest of the `length` cells from each cell on, round the ring."""
    lowest, highest, covered = track, track, 1
    while covered < length:
        step = min(covered, length - covered)
        lowest, highest = np.minimum(lowest, np.roll(lowest, -step)), np.maximum(highest, np.roll(highest, -step))
        covered += step
    return lowest, highest
