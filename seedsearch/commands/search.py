"""Find a seed."""

import random
from typing import Literal

from constructions import Arrangement
from constructions.integers import brief, exact_integers, is_prime
from constructions.tower.seed import MAX_PRIME

from ..errors import ImpossibleError
from ..job import Job
from ..results import SearchResult, checked
from ..sizes.impossible import why_no_full_code

Method = Literal["auto", "tower", "whole"]


@exact_integers
def search(
    p: int | None = None,
    *,
    m: int | None = None,
    n: int | None = None,
    method: Method = "auto",
    timeout: float | None = None,
    random_seed: int = 0,
    progress: bool = False,
) -> SearchResult:
    """Search afresh for a seed for an odd prime `p`, or for alphabet size `m` and length `n`, and check it.

    Raises ImpossibleError if it is proved that there is none, and NoAnswerError if time runs out.
    """
    job, rng = Job(timeout, progress), random.Random(random_seed)
    m, n = search_size(p, m, n)
    if reason := why_no_full_code(m, n):
        raise ImpossibleError(reason)
    notes = []
    seed: Arrangement | None
    if _climbs(m, n, method):
        from ..solver.climb import find_tower

        seed, route = find_tower(m, job, rng), "CP-SAT up the tower"
    else:
        seed, route = _search_whole(m, n, job, rng), "CP-SAT on the whole SDS graph"
        if seed is None and p == 3:
            notes.append("length 3 has no seed, which the solver proved, so this one has length 9")
            seed = _search_whole(3, 9, job, rng)
    if seed is None:
        raise ImpossibleError(
            f"the solver proved that m = {m}, n = {n} has no seed; it has a code: try build --m {m} --n {n}"
        )
    return SearchResult(seed, checked(seed, progress), route, tuple(notes))


def search_size(p: int | None, m: int | None, n: int | None) -> tuple[int, int]:
    if p is not None and m is None and n is None:
        require_odd_prime(p)
        return p, p
    if p is not None or m is None or n is None:
        raise ValueError("give either --p P, or both --m M and --n N")
    return m, n


def require_odd_prime(p: int) -> None:
    if p > MAX_PRIME:
        raise ValueError(f"p = {brief(p)} is past the limit of {MAX_PRIME}")
    if p == 2:
        raise ValueError("p must be an odd prime: binary codes have no seed. For those, try design --positions K")
    if not is_prime(p):
        advice = f"; for that alphabet, try build --m {p} --n {p}" if p > 2 else ""
        raise ValueError(f"p must be an odd prime, and {brief(p)} is not{advice}")


def has_tower(m: int, n: int) -> bool:
    return m == n and 5 <= m <= MAX_PRIME and is_prime(m)


def _climbs(m: int, n: int, method: Method) -> bool:
    if method not in ("auto", "tower", "whole"):
        raise ValueError(f"the method must be auto, tower or whole, not {method!r}")
    if method == "tower" and not has_tower(m, n):
        raise ValueError(f"the tower needs m = n = a prime from 5 to {MAX_PRIME}; use --method auto")
    return method != "whole" and has_tower(m, n)


def _search_whole(m: int, n: int, job: Job, rng: random.Random) -> Arrangement | None:
    from ..solver.graphs import orbit_graph, require_small_graph
    from ..solver.whole import find_seed

    require_small_graph(m, n, advice="use --method tower" if has_tower(m, n) else f"use build --m {m} --n {n}")
    return find_seed(orbit_graph(m, n, job), job, rng)
