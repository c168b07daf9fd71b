"""Primes, and integers of any size as digits or text."""

import inspect
import math
import operator
from collections.abc import Callable
from decimal import Decimal
from functools import cache, wraps
from itertools import chain, combinations, repeat
from typing import Any, TypeVar, cast

import numpy as np
from numpy.typing import NDArray

from .errors import NotAnIntegerError
from .many import Integers, divided, integer_type

Array = NDArray[Any]
Function = TypeVar("Function", bound=Callable[..., Any])

_LIMBS_IN_A_PIECE = 32


def as_integer(name: str, value: Any) -> int:
    """The value as Python's own integer, which does not overflow in m**n as numpy's do. Nothing is rounded."""
    try:
        return int(operator.index(value))
    except TypeError:
        raise NotAnIntegerError(f"{name} must be an integer, not {value!r:.40}") from None


def exact_integers(function: Function) -> Function:
    """Pass each argument that is annotated `int` or `int | None` through `as_integer`."""
    parameters = inspect.signature(function).parameters
    required = {name for name, parameter in parameters.items() if parameter.annotation in (int, "int")}
    optional = {name for name, parameter in parameters.items() if parameter.annotation in (int | None, "int | None")}

    def exact(name: str | None, value: Any) -> Any:
        if name in required or (name in optional and value is not None):
            return as_integer(str(name), value)
        return value

    @wraps(function)
    def wrapper(*arguments: Any, **keywords: Any) -> Any:
        if not keywords and set(map(type, arguments)) == {int}:
            return function(*arguments)
        names = chain(parameters, repeat(None))
        return function(*map(exact, names, arguments), **{name: exact(name, keywords[name]) for name in keywords})

    return cast(Function, wrapper)


def prime_factors(value: int) -> list[int]:
    """The prime factors of a positive integer in ascending order, with repeats."""
    factors, prime = [], 2
    while prime * prime <= value:
        if value % prime:
            prime += 1
        else:
            factors.append(prime)
            value //= prime
    return [*factors, value] if value > 1 else factors


def is_prime(value: int) -> bool:
    return prime_factors(value) == [value]


@cache
def moebius(value: int) -> list[tuple[int, int]]:
    """Each divisor that has no square factor, with its sign in Möbius inversion."""
    primes = set(prime_factors(value))
    subsets = (subset for count in range(len(primes) + 1) for subset in combinations(primes, count))
    return [(math.prod(subset), (-1) ** len(subset)) for subset in subsets]


def units(modulus: int) -> list[int]:
    return [value for value in range(modulus) if math.gcd(value, modulus) == 1]


def to_digits(value: Integers, base: int, count: int) -> Array:
    """The lowest `count` digits of each value, least significant first, along the last axis."""
    width, shape = _limb_width(base), getattr(value, "shape", ())
    limb, limbs = base**width, np.zeros((*shape, -(-count // width)), np.int64)
    # Python divides a long number faster by one long divisor than by many short ones, so it is cut into pieces first.
    piece_size = limb ** min(_LIMBS_IN_A_PIECE, limbs.shape[-1])
    for start in range(0, limbs.shape[-1], _LIMBS_IN_A_PIECE):
        value, piece = divided(value, piece_size)
        for index in range(start, min(start + _LIMBS_IN_A_PIECE, limbs.shape[-1])):
            piece, limbs[..., index] = divided(piece, limb)
        if not (value.any() if shape else value):
            break
    return (limbs[..., None] // base ** np.arange(min(width, count)) % base).reshape(*shape, -1)[..., :count]


def from_digits(digits: Array, base: int) -> Integers:
    """The inverse of `to_digits`."""
    width, (*shape, count) = _limb_width(base), digits.shape
    padded = np.zeros((*shape, max(1, -(-count // width)) * width), np.int64)
    padded[..., :count] = digits
    limbs = padded.reshape(*shape, -1, width) @ base ** np.arange(width)
    limb, value = base**width, 0
    for part in limbs.astype(integer_type(base**count) if shape else object).T[::-1]:
        value = value * limb + part
    return value


def _limb_width(base: int) -> int:
    return 62 // base.bit_length()


def to_decimal(value: int) -> str:
    """str(value), without Python's limit of 4,300 digits."""
    return str(value if -(2**63) < value < 2**63 else Decimal(value))


def brief(value: int) -> str:
    """An integer for a message: in full while it is short."""
    return f"{value:,}" if abs(value) < 10**21 else f"about {Decimal(value):.2e}".replace("+", "")


def check_index(name: str, value: int, size: int) -> int:
    value = as_integer(name, value)
    if not 0 <= value < size:
        raise ValueError(f"{name} {brief(value)} is out of range: it must be from 0 to {brief(size - 1)}")
    return value
