"""Build a code of all m^n words."""

import os

from constructions import Arrangement, lift
from constructions.integers import exact_integers
from constructions.lifts.chains import power_length, unstack
from constructions.lifts.common import require_seed

from ..errors import ImpossibleError
from ..files.paths import PathLike
from ..job import Job
from ..loading import load
from ..results import Result, checked
from ..sizes.impossible import why_no_full_code
from ..sizes.routes import Plan, Planner
from .search import require_odd_prime


@exact_integers
def build(
    p: int | None = None,
    t: int | None = None,
    *,
    m: int | None = None,
    n: int | None = None,
    seed: PathLike | Arrangement | None = None,
    timeout: float | None = None,
    random_seed: int = 0,
    progress: bool = False,
) -> Result:
    """A checked code over the odd prime `p` or any `m`, of length `n` or (alphabet size)^`t`.

    It is lifted from `seed` if that is given, and otherwise from a shipped or quickly searched one.
    Raises ImpossibleError for a size that has no code, and NoAnswerError for one that is open.
    """
    job = Job(timeout, progress)
    base = seed if seed is None or isinstance(seed, Arrangement) else load(seed)
    m, n = build_size(p, t, m, n, base)
    if base is None:
        plan = Planner(job, random_seed).plan(m, n)
    else:
        require_seed(base)
        if reason := why_no_full_code(m, n):
            raise ImpossibleError(reason)
        name = "the given seed" if seed is None or isinstance(seed, Arrangement) else os.fspath(seed)
        plan = Plan(lift(base, m=m, n=n), name, len(unstack(base)[1]))
    return Result(plan.arrangement, checked(plan.arrangement, progress), plan.route)


def build_size(p: int | None, t: int | None, m: int | None, n: int | None, seed: Arrangement | None) -> tuple[int, int]:
    if p is not None:
        require_odd_prime(p)
        if m is not None:
            raise ValueError("give the alphabet as --p or as --m, not both")
        if seed is not None and seed.m != p:
            raise ValueError(f"the seed has alphabet size {seed.m}, not {p}; leave out --p")
        m = p
    m = seed.m if m is None and seed is not None else m
    if m is None or (t is None) == (n is None):
        raise ValueError("give an alphabet (--p P, --m M or --from SEED) and one length (--t T or --n N)")
    return m, n if n is not None else power_length(m, t or 0)
