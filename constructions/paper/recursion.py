"""Lemmas 3 and 4 and Theorem 3: the SDSs of period p^(n+1) from those of period p^n.

An SDS [X, X+1, ...] is handled as its word X.
"""

from collections.abc import Iterator, Sequence
from itertools import product
from math import comb

import numpy as np

from ..errors import PremiseError
from ..integers import exact_integers, is_prime, prime_factors
from ..words import Word, WordLike, as_symbols, check_size


@exact_integers
def extend_sds(z: WordLike, ys: Sequence[WordLike], x: WordLike, p: int) -> Word:
    """Theorem 3: the word V of an SDS that is p times as long as that of X.

    V has p blocks. Block k is the sum over i of C(k, i) times the i-th of the words Z, Y_1, ..., Y_(p-2), X,
    counting from 0. For p = 3 that is V = (Z, Z + Y, Z + 2Y + X), as in Lemma 4.

    Args:
        z: a word of the length of X that starts with 0.
        ys: p - 2 words of the length of X.
        x: the word of the shorter SDS. Its length is a power of p.
        p: the size of the alphabet, a prime.

    Returns:
        V, which has p times as many symbols as X.

    Raises:
        PremiseError: an argument is not as described above.

    Example:
        >>> extend_sds(z=(0, 1, 2), ys=[(1, 1, 0)], x=(0, 0, 1), p=3)
        (0, 1, 2, 1, 2, 2, 2, 0, 0)
    """
    _require_prime_power(len(x), p)
    if len(ys) != p - 2:
        raise PremiseError(f"there must be p - 2 = {p - 2} words Y, not {len(ys)}")
    if any(len(word) != len(x) for word in (z, *ys)):
        raise PremiseError("Z and each Y must have the length of X")
    if z[0] != 0:
        raise PremiseError("Z must start with a zero")
    pascal = np.array([[comb(k, i) % p for i in range(p)] for k in range(p)])
    blocks = pascal @ as_symbols([z, *ys, x], p, ndim=2) % p
    return tuple(blocks.ravel().tolist())


@exact_integers
def split_sds(v: WordLike, p: int) -> tuple[Word, tuple[Word, ...], Word]:
    """The inverse of `extend_sds`. Z, Y_1, ..., X are the 0th, 1st, ..., (p-1)th differences of the blocks of V.

    V is first lowered by its first symbol, which keeps its SDS and X and makes Z start with a zero.

    Args:
        v: a word whose length is p, or a higher power of p.
        p: the size of the alphabet, a prime.

    Returns:
        Z, the p - 2 words Y, and X: the first three arguments of `extend_sds`.

    Raises:
        PremiseError: p is not prime, or V has some other length.

    Example:
        >>> split_sds((0, 1, 2, 1, 2, 2, 2, 0, 0), p=3)
        ((0, 1, 2), ((1, 1, 0),), (0, 0, 1))
    """
    _require_prime_power(len(v), p)
    if len(v) < p:
        raise PremiseError(f"V must have at least p = {p} symbols")
    symbols = as_symbols(v, p)
    blocks = (symbols - symbols[0]).reshape(p, -1) % p
    parts = []
    for _ in range(p):
        parts.append(tuple(blocks[0].tolist()))
        blocks = np.diff(blocks, axis=0) % p
    z, *ys, x = parts
    return z, tuple(ys), x


@exact_integers
def extensions(x: WordLike, p: int) -> Iterator[Word]:
    """Every V that `extend_sds` makes from X. With one X from each SDS, these hold each longer SDS exactly once.

    Args:
        x: the word of the shorter SDS. Its length n is a power of p.
        p: the size of the alphabet, a prime.

    Returns:
        An iterator over the p^((p-1)n - 1) words V, one for each choice of Z and the Y's.

    Raises:
        PremiseError: p is not prime, or n is not a power of p. This comes when the first word is asked for.

    Example:
        >>> list(extensions((1,), p=3))
        [(0, 0, 1), (0, 1, 0), (0, 2, 2)]
    """
    _require_prime_power(len(x), p)
    # Every symbol of Z and the Y's is free, but for the 0 that starts Z.
    for free in product(range(p), repeat=(p - 1) * len(x) - 1):
        z, *ys = np.reshape((0, *free), (p - 1, -1))
        yield extend_sds(z, ys, x, p)


def _require_prime_power(length: int, p: int) -> None:
    check_size(p, length)
    if not is_prime(p):
        raise PremiseError(f"p must be prime, and {p} is not")
    if set(prime_factors(length)) - {p}:
        raise PremiseError(f"the length must be a power of p = {p}, and {length} is not")
