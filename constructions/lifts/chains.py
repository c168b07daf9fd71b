"""Chains of lifts."""

from ..arrangement import Arrangement
from ..errors import PremiseError
from ..integers import brief, exact_integers, prime_factors
from ..words import MAX_LENGTH, is_admissible
from .alphabet import AlphabetLift
from .common import Lift, require_seed
from .length import LengthLift


@exact_integers
def lift(seed: Arrangement, t: int | None = None, *, m: int | None = None, n: int | None = None) -> Arrangement:
    """Lift a seed to alphabet size `m`, by default its own, and to length `n`, or m^t.

    The alphabet grows first, and then the length, one prime at a time.
    """
    m = seed.m if m is None else m
    if t is not None:
        if n is not None:
            raise ValueError("give the length as t or as n, not both")
        n = power_length(m, t)
    n = seed.n if n is None else n
    if not is_admissible(m, n):
        raise PremiseError(f"every prime factor of the length {n} must divide the alphabet size {m}")
    if m % seed.m or n % seed.n:
        raise ValueError(
            f"a seed with m = {seed.m}, n = {seed.n} lifts only to multiples of both, not to m = {m}, n = {n}"
        )
    require_seed(seed)
    if m > seed.m:
        seed = AlphabetLift(seed, m // seed.m)
    for prime in reversed(prime_factors(n // seed.n)):
        seed = LengthLift(seed, prime)
    return seed


def power_length(m: int, t: int) -> int:
    """m^t, refused without being worked out if it is past the limit."""
    if t < 1:
        raise ValueError(f"t must be at least 1, not {brief(t)}")
    if t > MAX_LENGTH.bit_length() or abs(m) ** t > MAX_LENGTH:
        raise ValueError(f"length {brief(m)}^{brief(t)} is past the limit of {MAX_LENGTH:,}; choose a smaller t")
    return int(m**t)


def unstack(arrangement: Arrangement) -> tuple[Arrangement, list[Lift]]:
    """The table or tower at the bottom of an arrangement, and its lifts from the bottom up."""
    lifts: list[Lift] = []
    while isinstance(arrangement, Lift):
        lifts.insert(0, arrangement)
        arrangement = arrangement.base
    return arrangement, lifts
