"""Build a code of all m^n words."""

import os

from constructions import Arrangement, lift
from constructions.integers import exact_integers
from constructions.lifts.chains import power_length
from constructions.lifts.common import require_seed

from ..errors import ImpossibleError
from ..files.paths import PathLike
from ..job import Job
from ..loading import load
from ..results import Result, checked
from ..sizes.impossible import why_no_full_code
from ..sizes.primes import require_odd_prime
from ..sizes.routes import describe_route, route_to


@exact_integers
def build(
    p: int | None = None,
    t: int | None = None,
    *,
    m: int | None = None,
    n: int | None = None,
    seed: PathLike | Arrangement | Result | None = None,
    timeout: float | None = None,
    random_seed: int | None = 0,
    progress: bool = False,
) -> Result:
    """Build a single-track Gray code that holds all m^n words, and check it. Nothing is searched.

    Give one of `p`, `m` and `seed` for the alphabet, and one of `t` and `n` for the length.

    Args:
        p: The alphabet size, if it is an odd prime.
        t: Asks for the length (alphabet size)^t.
        m: The alphabet size, from 2 to 1,000. With `seed`, any multiple of that seed's.
        n: The length of a word, up to 20,000. Each of its prime factors must divide the alphabet size.
        seed: A seed to lift: an arrangement, a result, a file, or the name of a shipped seed. By default a shipped
            seed or a formula is chosen, as docs/atlas.md describes.
        timeout: Has no effect, since there is no search to end.
        random_seed: Has no effect, since each size always gives the same code.
        progress: Show progress bars on standard error.

    Returns:
        The checked result. Its `code` has the words, and its `route` says how they were made.

    Raises:
        ImpossibleError: It is proved that no code has this size.
        NoPortsError: The `seed` that you gave lacks the steps that a lift needs.
        PremiseError: `seed` is no seed.
        ValueError: The arguments do not name one size, or it is past a limit.

    Example:
        >>> result = build(m=10, n=20)
        >>> result.route
        'shipped seed p5 -> alphabet x2 -> length x2 -> length x2'
        >>> result.code.position(result.code.word(10**19))
        10000000000000000000
    """
    job = Job(timeout, progress)
    if isinstance(seed, Result):
        seed = seed.seed
    base = seed if seed is None or isinstance(seed, Arrangement) else load(seed)
    m, n = _size(p, t, m, n, base)
    if base is None:
        route = route_to(m, n)
        arrangement, description = route.follow(), str(route)
    else:
        require_seed(base)
        if reason := why_no_full_code(m, n):
            raise ImpossibleError(reason)
        name = os.fspath(seed) if isinstance(seed, str | os.PathLike) else "the given seed"
        arrangement, description = lift(base, m=m, n=n), describe_route(name, base.m, base.n, m, n)
    return Result(arrangement, checked(arrangement, job.progress), description)


def _size(p: int | None, t: int | None, m: int | None, n: int | None, seed: Arrangement | None) -> tuple[int, int]:
    if p is not None:
        require_odd_prime(p)
        if m is not None:
            raise ValueError("give the alphabet as --p or as --m, not both")
        if seed is not None and seed.m != p:
            raise ValueError(f"the seed has alphabet size {seed.m}, not {p}; leave out --p")
        m = p
    if m is None and seed is not None:
        m = seed.m
    if m is not None and t is not None and n is None:
        return m, power_length(m, t)
    if m is not None and t is None and n is not None:
        return m, n
    raise ValueError("give an alphabet (--p P, --m M or --from SEED) and one length (--t T or --n N)")
