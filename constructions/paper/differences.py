"""Section 3.2: an SDS is a cyclic sequence of differences whose sum is 1."""

import math
from collections.abc import Iterator, Sequence
from itertools import accumulate, product

import numpy as np

from ..errors import PremiseError
from ..table import Table, closing_shifts
from ..words import Word, WordLike, as_symbols, check_size, shifted


def differences_of(word: WordLike, m: int) -> Word:
    """(E - 1) of the first n + 1 symbols of the word's SDS."""
    symbols = as_symbols(word, m)
    return tuple(((shifted(symbols, 1, m) - symbols) % m).tolist())


def word_from_differences(differences: WordLike, m: int) -> Word:
    """The word that starts with a zero and has these differences."""
    *word, last = (total % m for total in accumulate(as_symbols(differences, m).tolist(), initial=0))
    if last != 1:
        raise PremiseError(f"differences must sum to 1 modulo {m}, and these sum to {last}")
    return tuple(word)


def difference_sequences(m: int, n: int | None = None) -> Iterator[Word]:
    """Example 2: the m^(n-1) sequences with sum 1, in lexicographic order. By default n = m."""
    n = m if n is None else n
    check_size(m, n)
    return ((*free, (1 - sum(free)) % m) for free in product(range(m), repeat=n - 1))


def difference_classes(m: int, n: int | None = None) -> Iterator[tuple[Word, ...]]:
    """The rotations of each sequence of differences, sorted: one class for each SDS."""
    for sequence in difference_sequences(m, n):
        rotations = sorted({sequence[turn:] + sequence[:turn] for turn in range(len(sequence))})
        if sequence == rotations[0]:
            yield tuple(rotations)


def arrangement_from_differences(ordering: Sequence[WordLike], m: int) -> Table:
    """Shift each SDS of an ordering so that it follows the one before and the last one closes.

    The first row starts with a zero. As few sequences as possible are rotated from how they are written.
    """
    words = as_symbols([word_from_differences(differences, m) for differences in ordering], m, ndim=2)
    n, first = words.shape[1], words[0]
    reached, costs = first[None], np.zeros(1)
    layers = []
    for index, word in enumerate(words[1:], start=1):
        shifts = np.array([shifted(word, power, m) for power in range(m * n)])
        adjacent = (shifts[:, None] != reached).sum(axis=2) == 1
        choices = np.where(adjacent, costs, math.inf)
        reached, costs = shifts, choices.min(axis=1) + (np.arange(m * n) % n != 0)
        if costs.min() == math.inf:
            raise PremiseError(
                f"neighbours must share n - 2 consecutive differences; sequences {index - 1} and {index} do not"
            )
        layers.append((shifts, choices.argmin(axis=1)))
    for choice in np.argsort(costs, kind="stable"):
        if costs[choice] < math.inf and list(closing_shifts(np.array([first, reached[choice]]), m)):
            rows = []
            for shifts, previous in reversed(layers):
                rows.append(shifts[choice])
                choice = previous[choice]
            return Table([first, *reversed(rows)], m)
    raise PremiseError(f"no closing shift prime to {m * n} joins the last sequence to the first")
