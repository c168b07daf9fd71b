"""Choosing a base seed and the lifts that take it to a given size. See docs/atlas.md."""

import random
from collections.abc import Iterator
from contextlib import suppress
from itertools import islice
from typing import NamedTuple

import seeds
from constructions import Arrangement, NoPortsError, Table, count_sds, is_admissible, lift
from constructions.lifts.chains import unstack

from ..commands.search import has_tower
from ..errors import ImpossibleError, NoAnswerError
from ..files.recipes import kind_of
from ..job import Job
from ..loading import load
from .impossible import why_no_full_code

MAX_SEARCHED_ROWS = 5000
_ATTEMPTS = 24


class Plan(NamedTuple):
    arrangement: Arrangement
    base: str
    lifts_in_base: int = 0

    @property
    def route(self) -> str:
        steps = [f"{kind_of(step)} x{step.factor}" for step in unstack(self.arrangement)[1][self.lifts_in_base :]]
        return " -> ".join([self.base, *steps])


class Planner:
    """Keeps the bases that it has loaded or found, since many sizes share one."""

    def __init__(self, job: Job, random_seed: int = 0) -> None:
        self._job, self._random_seed = job, random_seed
        self._bases: dict[tuple[int, int, int], Plan | None] = {}
        self._searches: dict[tuple[int, int], Iterator[Plan | None]] = {}

    def plan(self, m: int, n: int) -> Plan:
        if reason := why_no_full_code(m, n):
            raise ImpossibleError(reason)
        if n == 1 or m == 2:
            return Plan(Table([[0] * n], m, shift=1), "the one SDS")
        if (m, n) == (3, 3):
            return Plan(load(seeds.path("example1")), "the paper's Example 1")
        for size in _base_sizes(m, n):
            for attempt in range(_ATTEMPTS):
                if base := self._base(*size, attempt):
                    with suppress(NoPortsError):
                        return Plan(lift(base.arrangement, m=m, n=n), base.base)
        # The last step needs only an arrangement, which a few small sizes have although they have no seed.
        if count_sds(m, n) <= MAX_SEARCHED_ROWS:
            from ..solver.tables import table_attempts

            attempts = table_attempts(m, n, count_sds(m, n), True, self._job, random.Random(self._random_seed))
            if table := next(filter(None, islice(attempts, _ATTEMPTS)), None):
                return Plan(table, f"searched arrangement ({m}, {n})")
        raise NoAnswerError(
            f"m = {m}, n = {n} is open: nothing rules it out, but no seed within reach here lifts to it"
        )

    def _base(self, m: int, n: int, attempt: int) -> Plan | None:
        if (m, n, attempt) not in self._bases:
            search = self._searches.setdefault((m, n), self._seeds(m, n))
            self._bases[m, n, attempt] = next(search, None)
        return self._bases[m, n, attempt]

    def _seeds(self, m: int, n: int) -> Iterator[Plan | None]:
        if name := _shipped(m, n):
            yield Plan(load(seeds.path(name)), f"shipped seed {name}")
        from ..solver.climb import find_tower
        from ..solver.tables import seed_attempts

        rng, label = random.Random(self._random_seed), f"searched seed ({m}, {n})"
        while has_tower(m, n):
            yield Plan(find_tower(m, self._job, rng), label)
        for seed in seed_attempts(m, n, self._job, rng):
            yield Plan(seed, label) if seed else None


def _base_sizes(m: int, n: int) -> list[tuple[int, int]]:
    """The sizes that divide (m, n) and can have a seed soon: shipped ones first, then the quickest to search."""
    sizes = [
        (a, b)
        for a in range(3, m + 1)
        if m % a == 0
        for b in range(2, n + 1)
        if n % b == 0 and is_admissible(a, b) and (has_tower(a, b) or count_sds(a, b) <= MAX_SEARCHED_ROWS)
    ]
    return sorted(sizes, key=lambda size: (not _shipped(*size), _cost(*size)))


def _cost(m: int, n: int) -> int:
    return m if has_tower(m, n) else count_sds(m, n)


def _shipped(m: int, n: int) -> str | None:
    name = {(3, 9): "p3", (4, 4): "m4"}.get((m, n), f"p{m}" if has_tower(m, n) else None)
    return name if name in seeds.names() else None
