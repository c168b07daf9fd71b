"""Count the words that come again, and find the first few, without holding the words.

Each word is packed into an integer, its key. If the words are a fair share of all m^n, each key marks one bit of a
bitmap. Otherwise the keys are sorted. A word too long for 64 bits gets a hash for its key. Equal words have equal
hashes, so no repeat is missed, and a repeat is reported only after the two words themselves have been compared.
The count of further repeats rests on the hashes.
"""

import math
import random
from collections.abc import Callable, Iterable, Iterator
from functools import partial
from itertools import islice

import numpy as np

from .columns import Array, Columns
from .report import PLACES_NAMED

# Given the first position and the number of words of a chunk, their keys.
KeysOf = Callable[[int, int], Array]

MAX_MARKED_WORDS = 2**24
MAX_BITMAP_BITS = 2**33
MAX_SORTED_KEYS = 2**27
_KEY_BITS = 64
_CHUNKS_IN_A_BATCH = 32
# An odd number near 2^64 divided by the golden ratio. Multiplying by it spreads keys evenly.
_SPREADER = np.uint64(0x9E3779B97F4A7C15)


def find_repeats(columns: Columns, m: int) -> tuple[int, dict[int, int]]:
    """How many positions have a word that has come before; and for the first few of them, where it first came."""
    all_words, rng = m**columns.n, random.Random(0)
    keys_of: KeysOf
    while True:
        if all_words < 2**_KEY_BITS:
            keys_of = partial(_numerals, columns, m)
        else:
            keys_of = partial(_hashes, columns, [rng.getrandbits(_KEY_BITS) for _ in range(columns.n)])
        # For speed: either way finds the same repeats.
        if all_words <= min(_KEY_BITS * columns.period, MAX_BITMAP_BITS):
            total, again = _repeats_by_bitmap(columns, keys_of, all_words)
        else:
            total, again = _repeats_by_sorting(columns, keys_of)
        firsts = {position: _first_position(columns, keys_of, keys_of(position, 1)[0]) for position in again}
        if all(np.array_equal(columns.word(position), columns.word(first)) for position, first in firsts.items()):
            return total, firsts
        # Two different words share a hash, so go round again with other weights.


def _numerals(columns: Columns, m: int, start: int, count: int) -> Array:
    """Each word read as a number in base m. Digits are first gathered into bytes, where arithmetic is quickest."""
    # For speed: short keys are quicker to sort.
    keys: Array = np.zeros(count, np.uint32 if m**columns.n < 2**32 else np.uint64)
    digits_in_a_byte = max(1, sum(m**digits <= 256 for digits in range(1, 9)))  # For speed: one would do.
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


def _repeats_by_bitmap(columns: Columns, keys_of: KeysOf, all_words: int) -> tuple[int, list[int]]:
    """How many positions have a key that has come before, and the first few of them."""
    # For speed: a byte for each word is quicker than a bit, while the bytes fit in the processor's cache.
    are_distinct = _marks_differ if all_words <= MAX_MARKED_WORDS else _bits_differ
    if are_distinct(columns, keys_of, all_words):
        return 0, []
    bitmap = _empty_bitmap(all_words)
    for keys in _sorted_batches(columns, keys_of, "counting repeats"):
        cells, bits = _cells_and_bits(_without_twins(keys))
        np.add.at(bitmap, cells, bits & ~bitmap[cells])
    total = columns.period - int(np.bitwise_count(bitmap).sum())
    del bitmap
    chunks = ((np.arange(start, start + count), keys_of(start, count)) for start, count in columns.chunks("repeats"))
    return total, list(islice(_coming_again(chunks, all_words), min(total, PLACES_NAMED)))


def _marks_differ(columns: Columns, keys_of: KeysOf, all_words: int) -> bool:
    is_marked = np.zeros(all_words, bool)
    for start, count in columns.chunks("distinct words"):
        is_marked[keys_of(start, count).astype(np.intp)] = True
    return bool(np.count_nonzero(is_marked) == columns.period)


def _bits_differ(columns: Columns, keys_of: KeysOf, all_words: int) -> bool:
    bitmap = _empty_bitmap(all_words)
    for keys in _sorted_batches(columns, keys_of, "distinct words"):
        np.add.at(bitmap, *_cells_and_bits(keys))
    # Adding a bit that is already set carries, and loses a bit. So all are there just when no key came twice.
    # For speed: if not, the repeats are counted.
    return bool(np.bitwise_count(bitmap).sum() == columns.period)


def _sorted_batches(columns: Columns, keys_of: KeysOf, label: str) -> Iterator[Array]:
    """Sorted keys go through a bitmap in order, so a large bitmap costs no more for each key than a small one."""
    keys = (keys_of(start, count) for start, count in columns.chunks(label))
    while batch := list(islice(keys, _CHUNKS_IN_A_BATCH)):
        ordered = np.concatenate(batch)
        ordered.sort()
        yield from np.array_split(ordered, len(batch))


def _repeats_by_sorting(columns: Columns, keys_of: KeysOf) -> tuple[int, list[int]]:
    """The same by sorting. Keys that are too many to sort at once are dealt into piles, with a pass for each."""
    piles = math.ceil(columns.period / MAX_SORTED_KEYS)
    total, again = 0, list[int]()
    for pile in range(piles):
        label = "distinct words" if piles == 1 else f"distinct words, pass {pile + 1} of {piles}"
        keys = (keys_of(start, count) for start, count in columns.chunks(label))
        # For speed: a single pile never overflows.
        room = columns.period if piles == 1 else 2 * MAX_SORTED_KEYS
        in_pile, repeated = _repeated_keys((_pile(chunk, pile, piles) for chunk in keys), room)
        positions = _coming_again(_occurrences(columns, keys_of, repeated), len(repeated))
        again += islice(positions, min(in_pile, PLACES_NAMED))
        total += in_pile
    return total, sorted(again)[:PLACES_NAMED]


def _pile(keys: Array, pile: int, piles: int) -> Array:
    if piles == 1:  # For speed: it has all the keys.
        return keys
    spread = (keys * _SPREADER) >> 32
    return keys[(spread * piles) >> 32 == pile]


def _repeated_keys(chunks: Iterable[Array], room: int) -> tuple[int, Array]:
    """How many times a key comes again; and some keys in rising order, among which are the first few to do so."""
    held, size = np.empty(room, np.uint64), 0
    total, repeated = 0, np.empty(0, np.uint64)
    for keys in chunks:
        if size + len(keys) > len(held):  # For speed: room is made only when it runs out.
            # A pile overflows when many of its keys are equal, so room is made by keeping one of each.
            twins = _sort_and_find_twins(held[:size])
            if total < PLACES_NAMED:  # For speed: only the first few repeats are looked for again.
                repeated = _merged(repeated, twins)
            total += len(twins)
            kept = _without_twins(held[:size])
            size = len(kept)
            held = np.empty(max(room, 2 * size + len(keys)), np.uint64)
            held[:size] = kept
        held[size : size + len(keys)] = keys
        size += len(keys)
    twins = _sort_and_find_twins(held[:size])
    return total + len(twins), _merged(repeated, twins)


def _sort_and_find_twins(keys: Array) -> Array:
    keys.sort()
    return keys[1:][keys[1:] == keys[:-1]]


def _merged(ordered: Array, more: Array) -> Array:
    return np.sort(np.concatenate((ordered, _without_twins(more))))


def _without_twins(ordered: Array) -> Array:
    return np.concatenate((ordered[:1], ordered[1:][ordered[1:] != ordered[:-1]]))


def _occurrences(columns: Columns, keys_of: KeysOf, wanted: Array) -> Iterator[tuple[Array, Array]]:
    """For each chunk, the positions whose keys are in the sorted array `wanted`, and where in it they are."""
    for start, count in columns.chunks("repeats"):
        keys = keys_of(start, count)
        places = np.searchsorted(wanted, keys)
        found = wanted.take(places, mode="clip") == keys
        yield start + np.flatnonzero(found), places[found]


def _coming_again(chunks: Iterable[tuple[Array, Array]], limit: int) -> Iterator[int]:
    """Given chunks of positions and their numbers below `limit`: the positions whose number has come before."""
    bitmap = _empty_bitmap(limit)
    for positions, numbers in chunks:
        cells, bits = _cells_and_bits(numbers)
        again = (bitmap[cells] & bits) != 0
        if len(_sort_and_find_twins(numbers.copy())):  # For speed: a stable sort is much slower.
            order = np.argsort(numbers, kind="stable")
            again[order[1:][np.diff(numbers[order]) == 0]] = True
        yield from positions[again].tolist()
        np.add.at(bitmap, cells, bits * ~again)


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
