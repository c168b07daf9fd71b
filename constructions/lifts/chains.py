"""Chains of lifts: first the alphabet, and then the length, one prime at a time."""

from contextlib import suppress

from ..arrangement import Arrangement
from ..errors import NoPortsError, PremiseError
from ..integers import brief, exact_integers, prime_factors
from ..words import MAX_LENGTH, is_admissible
from . import ample
from .alphabet import AlphabetLift
from .common import Lift, require_seed
from .length import LengthLift


@exact_integers
def lift(seed: Arrangement, t: int | None = None, *, m: int | None = None, n: int | None = None) -> Arrangement:
    """Lift a seed to a larger alphabet, a greater length, or both.

    Args:
        seed: The seed to lift.
        t: Asks for length m^t. Give this or `n`, not both.
        m: The new alphabet size, a multiple of the seed's. By default it stays as it is.
        n: The new length, a multiple of the seed's. By default it stays as it is.

    Returns:
        A seed of that size. Its rows are worked out when they are asked for, so it may be of any size.

    Raises:
        NoPortsError: This seed lacks the steps that a length lift needs. Another seed may have them.
        PremiseError: `seed` is no seed, or a prime factor of the length does not divide the alphabet size.
        ValueError: The size is no multiple of the seed's, or is past a limit.

    Example:
        >>> from constructions import paper
        >>> lift(paper.appendix_b(), t=2)
        <LengthLift m=5 n=25 shift=24, 2,384,185,791,015,625 rows>
    """
    m = seed.m if m is None else m
    if t is not None:
        if n is not None:
            raise ValueError("give the length as t or as n, not both")
        n = power_length(m, t)
    n = seed.n if n is None else n
    if not is_admissible(m, n):
        raise PremiseError(f"every prime factor of the length {n} must divide the alphabet size {m}")
    if m % seed.m != 0 or n % seed.n != 0:
        raise ValueError(
            f"a seed with m = {seed.m}, n = {seed.n} lifts only to multiples of both, not to m = {m}, n = {n}"
        )
    require_seed(seed)
    try:
        return _lift_by_early_steps(seed, m, n)
    except NoPortsError:
        with suppress(NoPortsError):
            return lift_amply(seed, m, n)
        raise


def _lift_by_early_steps(seed: Arrangement, m: int, n: int) -> Arrangement:
    """Each lift looks for its own ports. That serves seeds of any kind, but is not sure to succeed."""
    lifted = seed if m == seed.m else AlphabetLift(seed, m // seed.m)
    for prime in length_factors(seed.n, n):
        lifted = LengthLift(lifted, prime)
    return lifted


def lift_amply(seed: Arrangement, m: int, n: int) -> Arrangement:
    """Lift with the ports of the existence proof. Only the seed itself can lack them, never a lift above it."""
    if (m, n) == (seed.m, seed.n):
        return seed
    lifted: Arrangement
    if m == seed.m:
        lifted, stock = seed, ample.find_stock(seed)
    else:
        lifted, stock = ample.lift_alphabet(seed, m // seed.m)
    for prime in length_factors(seed.n, n):
        lifted, stock = ample.lift_length(lifted, stock, prime)
    return lifted


def length_factors(base_length: int, length: int) -> list[int]:
    """The factors of the length lifts in a chain, in the order in which they are made: largest first."""
    return prime_factors(length // base_length)[::-1]


def power_length(m: int, t: int) -> int:
    """m^t, refused without being worked out if it is past the limit."""
    if t < 1:
        raise ValueError(f"t must be at least 1, not {brief(t)}")
    if t > MAX_LENGTH.bit_length() or abs(m) ** t > MAX_LENGTH:
        raise ValueError(f"length {brief(m)}^{brief(t)} is past the limit of {MAX_LENGTH:,}; choose a smaller t")
    return int(m**t)


def unstack(arrangement: Arrangement) -> tuple[Arrangement, list[Lift]]:
    """The seed at the bottom of an arrangement, and its lifts from the bottom up."""
    lifts: list[Lift] = []
    while isinstance(arrangement, Lift):
        lifts.insert(0, arrangement)
        arrangement = arrangement.base
    return arrangement, lifts
