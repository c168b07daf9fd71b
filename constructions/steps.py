"""Steps between neighbouring words. A run of words is cheapest to handle as its first word and its steps."""

from typing import NamedTuple

import numpy as np

from .integers import Array
from .words import symbol_type


class Step(NamedTuple):
    """Row `time` + 1 is row `time` with `delta` added at `coordinate`."""

    time: int
    coordinate: int
    delta: int


def move_between(before: Array, after: Array, m: int) -> tuple[int, int] | None:
    """(coordinate, delta) if the words differ in exactly one coordinate."""
    changed = np.flatnonzero(before != after)
    if len(changed) != 1:
        return None
    coordinate = int(changed[0])
    return coordinate, int(after[coordinate] - before[coordinate]) % m


def symbol_changes(first: Array, moves: Array, m: int) -> Array:
    """For (coordinate, delta) moves from `first`: each new symbol minus the old one, as integers."""
    # Sort the moves by coordinate. Within a coordinate, a running total then gives the symbol before each move.
    order = np.argsort(moves[:, 0].astype(np.int16), kind="stable")
    coordinates, deltas = moves[order].T
    totals = np.concatenate(([0], np.cumsum(deltas)))
    earlier = totals[np.searchsorted(coordinates, np.arange(len(first)))]
    before = (totals[:-1] + (first - earlier)[coordinates]) % m
    changes = np.empty(len(moves), np.int64)
    changes[order] = (before + deltas) % m - before
    return changes


def walk(first: Array, moves: Array, m: int) -> Array:
    """`first` and the word after each move."""
    words = np.zeros((len(moves) + 1, len(first)), symbol_type(m))
    words[0] = first
    # Negative changes wrap round in the unsigned type and back again, so the sums need no reduction.
    words[np.arange(1, len(words)), moves[:, 0]] = symbol_changes(first, moves, m)
    return np.cumsum(words, axis=0, dtype=words.dtype, out=words)
