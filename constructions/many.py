"""What lets the same lines of a construction serve one word, or many at once.

Many words are the rows of an array. A number that belongs to each is then an array too, of int64 where that is wide
enough, and otherwise of Python's integers.
"""

from bisect import bisect_right
from typing import Any

import numpy as np
from numpy.typing import NDArray

# One integer, or an array with one for each word.
Integers = Any


def integer_type(bound: int) -> type:
    """For an array of numbers that are below the bound."""
    return np.int64 if bound < 2**63 else object


def fitted(values: Integers, bound: int) -> Integers:
    """The same numbers, in a type in which no result below the bound overflows."""
    return values.astype(integer_type(bound), copy=False) if isinstance(values, np.ndarray) else int(values)


def divided(values: Integers, divisor: int) -> tuple[Integers, Integers]:
    """`divmod`, which numpy lacks for Python's integers."""
    if not isinstance(values, np.ndarray):
        return divmod(values, divisor)
    values = values.astype(np.result_type(values, integer_type(divisor)), copy=False)
    quotients = values // divisor
    return quotients, fitted(values - quotients * divisor, divisor)


def count_up_to(ordered: NDArray[Any], values: Integers) -> Integers:
    """How many of the ordered numbers are at most each value."""
    return ordered.searchsorted(values, "right") if isinstance(values, np.ndarray) else bisect_right(ordered, values)


def for_each_symbol(values: Integers) -> NDArray[Any]:
    """In a shape that can be added to the words, or multiplied by them."""
    return np.asarray(values)[..., None]


def any_before(truths: NDArray[Any]) -> NDArray[Any]:
    """For each place along the last axis, whether some earlier place is true."""
    return truths.cumsum(axis=-1) > truths


def rotated(words: NDArray[Any], turns: Integers) -> NDArray[Any]:
    """Each word rotated left by its turn, which is from -n to n."""
    if not isinstance(turns, np.ndarray):
        return np.concatenate((words[..., turns:], words[..., :turns]), axis=-1)
    return rotations(words)[np.arange(len(words)), turns % words.shape[-1]]


def rotations(words: NDArray[Any]) -> NDArray[Any]:
    """Entry [..., t, :] is a word rotated left by t. It takes only twice the memory of the words."""
    return np.lib.stride_tricks.sliding_window_view(np.concatenate((words, words), axis=-1), words.shape[-1], axis=-1)
