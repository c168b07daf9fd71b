"""A tabu search for codes with fewer rows than their spread. A beam cannot close those.

The heads can be numbered so that each lap flips the heads of the lap before, each moved on by one. So a code is given
by the flips of one lap. An even number of them gives necklaces, and an odd number SDSs.
"""

from collections.abc import Iterator

import numpy as np

from constructions import Table
from constructions.integers import Array
from constructions.twists import Twist

_STEPS_PER_START, _LEAST_REST, _MOST_REST = 300, 3, 12


def positions_of(n: int, rows: int) -> int:
    return rows * n * (1 + rows % 2)


def table_of(n: int, flips: Array) -> Table:
    """It is unchecked."""
    twist, changes = Twist.of(2, n, self_dual=len(flips) % 2 == 1), np.eye(n, dtype=np.int64)[flips]
    # The first row is the one that a lap turns into its own shift.
    first = np.concatenate(([0], changes.sum(axis=0).cumsum()[:-1]))
    return Table((first + changes.cumsum(axis=0) - changes) % 2, 2, 1, twist=twist)


def flip_search(n: int, spread: int, rows: int, lots: np.random.Generator) -> Iterator[int | Table]:
    """Gives the work as it is done, and ends with a table of so many rows if it finds one."""
    # Each word of the first lap is compared with those up to half way round.
    half = positions_of(n, rows) // 2
    laps, places = np.divmod(np.arange(rows + half), rows)
    bits = (1 << (np.arange(n)[:, None] - laps) % n).astype(np.uint32)
    needed = np.minimum(np.arange(1, half + 1), spread).astype(np.uint8)
    later = np.arange(rows)[:, None] + np.arange(1, half + 1)
    # For each place in the lap and each head, what that flip adds to the difference of each pair of words.
    flipped = bits * (places == np.arange(rows)[:, None, None])
    words = np.bitwise_xor.accumulate(flipped, axis=2) ^ flipped
    parts = (words[..., later] ^ words[..., :rows, None]).reshape(rows, n, -1)
    needed, every = np.tile(needed, rows), np.arange(rows)
    while True:
        flips, barred_until = lots.integers(n, size=rows), np.zeros((rows, n), int)
        for step in range(_STEPS_PER_START):
            own = parts[every, flips]
            others = own ^ np.bitwise_xor.reduce(own)
            distances = np.bitwise_count(others[:, None] ^ parts)
            faults = (needed - np.minimum(distances, needed)).sum(axis=2, dtype=np.uint32) + lots.random((rows, n))
            if faults.min() >= 1:
                barred_until[every, flips] = step + lots.integers(_LEAST_REST, _MOST_REST)
                faults[barred_until > step] = np.inf
            place, head = divmod(int(faults.argmin()), n)
            flips[place] = head
            if faults[place, head] < 1:
                yield table_of(n, flips)
                return
            yield 40_000 + parts.size
