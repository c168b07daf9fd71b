"""The atlas: for each alphabet size and length, whether a code of all the words can be built, and how."""

from dataclasses import dataclass
from itertools import product
from typing import Literal

from constructions.integers import exact_integers, prime_factors
from constructions.lifts.common import Lift
from constructions.words import check_size

from ..errors import ImpossibleError, NoAnswerError
from ..job import Job
from ..sizes.routes import Planner

Status = Literal["paper", "searched", "lifted", "impossible", "open"]

MAX_CELLS = 1_000_000


@dataclass(frozen=True)
class AtlasEntry:
    """`detail` is the route that `build` takes, or the reason why there is none."""

    m: int
    n: int
    status: Status
    detail: str


@exact_integers
def atlas(max_m: int = 36, max_n: int = 100, *, progress: bool = False) -> list[AtlasEntry]:
    """Plan every size from (2, 2) up. Each route is really constructed; `build` is what checks one."""
    check_size(max_m, max_n)
    if max_m * max_n > MAX_CELLS:
        raise ValueError(f"an atlas has at most {MAX_CELLS:,} cells; lower --max-m or --max-n")
    planner, sizes = Planner(Job()), list(product(range(2, max_m + 1), range(2, max_n + 1)))
    return [_entry(planner, m, n) for m, n in Job(progress=progress).each(sizes, "atlas")]


def _entry(planner: Planner, m: int, n: int) -> AtlasEntry:
    try:
        plan = planner.plan(m, n)
    except ImpossibleError as error:
        return AtlasEntry(m, n, "impossible", str(error))
    except NoAnswerError as error:
        return AtlasEntry(m, n, "open", str(error))
    if (m, n) in ((2, 2), (4, 4)) or (m in (3, 5) and set(prime_factors(n)) == {m}):
        return AtlasEntry(m, n, "paper", plan.route)
    return AtlasEntry(m, n, "lifted" if isinstance(plan.arrangement, Lift) else "searched", plan.route)
