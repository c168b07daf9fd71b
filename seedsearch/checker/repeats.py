"""Find the first word that comes a second time, without holding the words.

Each word is packed into an integer, its key. If the words are a fair share of all m^n, each key marks one bit of a
bitmap. Otherwise the keys are sorted. A word too long for 64 bits gets a hash for its key. Equal words have equal
hashes, so no repeat is missed, and a repeat is reported only after the two words themselves have been compared.
"""

import math
import random
from collections.abc import Callable, Iterable, Iterator
from functools import partial
from itertools import islice

import numpy as np

from .columns import Array, Columns

# Given the first position and the number of words of a chunk, their keys.
KeysOf = Callable[[int, int], Array]

MAX_BITMAP_BITS = 2**33
MAX_SORTED_KEYS = 2**27
_KEY_BITS = 64
_CHUNKS_IN_A_BATCH = 32
# An odd number near 2^64 divided by the golden ratio. Multiplying by it spreads keys evenly.
_SPREADER = np.uint64(0x9E3779B97F4A7C15)


def first_repeat(columns: Columns, m: int) -> tuple[int, int] | None:
    """The two positions of the word that is first to come a second time; None if the words are distinct."""
    all_words, rng = m**columns.n, random.Random(0)
    keys_of: KeysOf
    while True:
        if all_words < 2**_KEY_BITS:
            keys_of = partial(_numerals, columns, m)
        else:
            keys_of = partial(_hashes, columns, [rng.getrandbits(_KEY_BITS) for _ in range(columns.n)])
        if all_words <= min(_KEY_BITS * columns.period, MAX_BITMAP_BITS):
            second = _second_by_bitmap(columns, keys_of, all_words)
        else:
            second = _second_by_sorting(columns, keys_of)
        if second is None:
            return None
        first = _first_position(columns, keys_of, keys_of(second, 1)[0])
        if np.array_equal(columns.word(first), columns.word(second)):
            return first, second
        # Two different words share a hash, so go round again with other weights.


def _numerals(columns: Columns, m: int, start: int, count: int) -> Array:
    """Each word read as a number in base m. Digits are first gathered into bytes, where arithmetic is quickest."""
    keys: Array = np.zeros(count, np.uint32 if m**columns.n < 2**32 else np.uint64)
    digits_in_a_byte = max(1, 8 // (m - 1).bit_length())
    for first in range(0, columns.n, digits_in_a_byte):
        coordinates = range(first, min(first + digits_in_a_byte, columns.n))
        digits = columns.column(first, start, count).copy()
        for coordinate in coordinates[1:]:
            digits *= m
            digits += columns.column(coordinate, start, count)
        keys *= m ** len(coordinates)
        keys += digits
    return keys


def _hashes(columns: Columns, weights: list[int], start: int, count: int) -> Array:
    """The sum of each word's symbols, each times its weight, modulo 2^64."""
    keys = np.zeros(count, np.uint64)
    for coordinate, weight in enumerate(weights):
        keys += columns.column(coordinate, start, count) * np.uint64(weight)
    return keys


def _second_by_bitmap(columns: Columns, keys_of: KeysOf, all_words: int) -> int | None:
    """The first position whose key has come before."""
    bitmap = _empty_bitmap(all_words)
    keys = (keys_of(start, count) for start, count in columns.chunks("distinct words"))
    while batch := list(islice(keys, _CHUNKS_IN_A_BATCH)):
        # Sorted keys go through the bitmap in order, so a large bitmap costs no more for each key than a small one.
        ordered = np.concatenate(batch)
        ordered.sort()
        for part in np.array_split(ordered, len(batch)):
            np.add.at(bitmap, *_cells_and_bits(part))
    # Adding a bit that is already set carries, and loses a bit. So all are there just when no key came twice.
    if np.bitwise_count(bitmap).sum() == columns.period:
        return None
    del bitmap
    chunks = ((np.arange(start, start + count), keys_of(start, count)) for start, count in columns.chunks("repeats"))
    return _first_to_come_again(chunks, all_words)


def _second_by_sorting(columns: Columns, keys_of: KeysOf) -> int | None:
    """The same by sorting. Keys that are too many to sort at once are dealt into piles, with a pass for each."""
    piles = math.ceil(columns.period / MAX_SORTED_KEYS)
    seconds = []
    for pile in range(piles):
        label = "distinct words" if piles == 1 else f"distinct words, pass {pile + 1} of {piles}"
        keys = (keys_of(start, count) for start, count in columns.chunks(label))
        room = columns.period if piles == 1 else 2 * MAX_SORTED_KEYS
        repeated = _repeated_keys((_pile(chunk, pile, piles) for chunk in keys), room)
        if len(repeated):
            seconds.append(_first_to_come_again(_occurrences(columns, keys_of, repeated), len(repeated)))
    return min(seconds, default=None)


def _pile(keys: Array, pile: int, piles: int) -> Array:
    if piles == 1:
        return keys
    spread = (keys * _SPREADER) >> 32
    return keys[(spread * piles) >> 32 == pile]


def _repeated_keys(chunks: Iterable[Array], room: int) -> Array:
    """Keys that come twice, in rising order. The first key to come a second time is among them."""
    held, size = np.empty(room, np.uint64), 0
    for keys in chunks:
        if size + len(keys) > len(held):
            # A pile overflows when many of its keys are equal, and then the rest of it is not needed.
            if len(repeated := _sort_and_find_twins(held[:size])):
                return repeated
            held = np.concatenate((held, np.empty(size + len(keys), np.uint64)))
        held[size : size + len(keys)] = keys
        size += len(keys)
    return _sort_and_find_twins(held[:size])


def _sort_and_find_twins(keys: Array) -> Array:
    keys.sort()
    return keys[1:][keys[1:] == keys[:-1]]


def _occurrences(columns: Columns, keys_of: KeysOf, wanted: Array) -> Iterator[tuple[Array, Array]]:
    """For each chunk, the positions whose keys are in the sorted array `wanted`, and where in it they are."""
    for start, count in columns.chunks("repeats"):
        keys = keys_of(start, count)
        places = np.searchsorted(wanted, keys)
        found = wanted.take(places, mode="clip") == keys
        yield start + np.flatnonzero(found), places[found]


def _first_to_come_again(chunks: Iterable[tuple[Array, Array]], limit: int) -> int:
    """Given chunks of positions and their numbers below `limit`: the first position whose number has come before."""
    bitmap = _empty_bitmap(limit)
    for positions, numbers in chunks:
        cells, bits = _cells_and_bits(numbers)
        again = (bitmap[cells] & bits) != 0
        if len(_sort_and_find_twins(numbers.copy())):
            order = np.argsort(numbers, kind="stable")
            again[order[1:][np.diff(numbers[order]) == 0]] = True
        if again.any():
            return int(positions[again.argmax()])
        np.add.at(bitmap, cells, bits)
    raise AssertionError("a key that came twice was not found again")


def _first_position(columns: Columns, keys_of: KeysOf, key: int) -> int:
    for start, count in columns.chunks("repeats"):
        matches = keys_of(start, count) == key
        if matches.any():
            return start + int(matches.argmax())
    raise AssertionError("a key was not found again")


def _empty_bitmap(bits: int) -> Array:
    return np.zeros(bits // 32 + 1, np.uint32)


def _cells_and_bits(numbers: Array) -> tuple[Array, Array]:
    """Where each number is in a bitmap: a cell of 32 bits, and one bit of that cell."""
    return (numbers >> 5).astype(np.intp), np.uint32(1) << (numbers & 31).astype(np.uint32)
