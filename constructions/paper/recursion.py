"""Lemmas 3 and 4 and Theorem 3: the SDSs of period p^(n+1) from those of period p^n.

An SDS [X, X+1, ...] is handled as its word X.
"""

from collections.abc import Iterator, Sequence
from itertools import product
from math import comb

import numpy as np

from ..errors import PremiseError
from ..integers import is_prime, prime_factors
from ..words import Word, WordLike, as_symbols, check_size


def extend_sds(z: WordLike, ys: Sequence[WordLike], x: WordLike, p: int) -> Word:
    """V = (L_0, ..., L_(p-1)), where L_k is the sum of C(k, i) times the i-th of Z, Y_1, ..., Y_(p-2), X."""
    _require_prime_power(len(x), p)
    if len(ys) != p - 2:
        raise PremiseError(f"there must be p - 2 = {p - 2} words Y, not {len(ys)}")
    if any(len(word) != len(x) for word in (z, *ys)):
        raise PremiseError("Z and each Y must have the length of X")
    if z[0] != 0:
        raise PremiseError("Z must start with a zero")
    pascal = np.array([[comb(k, i) % p for i in range(p)] for k in range(p)])
    return tuple((pascal @ as_symbols([z, *ys, x], p, ndim=2) % p).ravel().tolist())


def split_sds(v: WordLike, p: int) -> tuple[Word, tuple[Word, ...], Word]:
    """The inverse of `extend_sds`: (Z, the Y's, X), the leading differences of the blocks of V.

    V is first lowered by its first symbol, which keeps its SDS and X and makes Z start with a zero.
    """
    _require_prime_power(len(v), p)
    if len(v) < p:
        raise PremiseError(f"V must have at least p = {p} symbols")
    blocks = (as_symbols(v, p) - int(v[0])).reshape(p, -1) % p
    parts = []
    for _ in range(p):
        parts.append(tuple(blocks[0].tolist()))
        blocks = np.diff(blocks, axis=0) % p
    return parts[0], tuple(parts[1:-1]), parts[-1]


def extensions(x: WordLike, p: int) -> Iterator[Word]:
    """Every V over X. With one X from each SDS, these hold each longer SDS exactly once."""
    _require_prime_power(len(x), p)
    for free in product(range(p), repeat=(p - 1) * len(x) - 1):
        z, *ys = np.reshape((0, *free), (p - 1, -1))
        yield extend_sds(z, ys, x, p)


def _require_prime_power(length: int, p: int) -> None:
    check_size(p, length)
    if not is_prime(p):
        raise PremiseError(f"p must be prime, and {p} is not")
    if set(prime_factors(length)) - {p}:
        raise PremiseError(f"the length must be a power of p = {p}, and {length} is not")
