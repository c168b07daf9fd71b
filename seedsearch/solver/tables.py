"""Searches for tables that need not be seeds, or need not come from the whole graph."""

from __future__ import annotations

import random
from collections.abc import Iterator
from contextlib import suppress

from constructions import Table
from constructions.integers import units
from constructions.orbits import orbit_size

from ..job import Job
from .circuit import CircuitModel, OutOfEffortError
from .graphs import circuit_rows, orbit_graph
from .whole import find_seed

_FIRST_EFFORT = 0.25
_EFFORT_GROWTH = 1.3
_SPARSE_DELTAS = 3


def table_attempts(m: int, n: int, rows: int, self_dual: bool, job: Job, rng: random.Random) -> Iterator[Table | None]:
    """Try again and again for a table of exactly `rows` rows, giving None after each attempt that fails.

    Ends only when it is proved that the whole graph holds none. The first attempts use only the part of
    the graph that the first few words span, so that many heads cost no more than a few.
    """
    if rows == 1:
        # One row closes by a loop. 0...0 -> 0...01 is one, and no necklace has any.
        if self_dual:
            yield Table([[0] * n], m, shift=1)
        return
    all_words, words = m ** (n - self_dual), 3 * rows
    effort = _FIRST_EFFORT + rows / 2000
    while True:
        graph = orbit_graph(m, n, job, self_dual=self_dual, words=min(words, all_words))
        model = CircuitModel(graph, units(orbit_size(m, n, self_dual)), job, rng, rows)
        try:
            circuit = model.solve(effort=effort)
        except OutOfEffortError:
            circuit, effort, words = None, effort * _EFFORT_GROWTH, min(words + rows, 12 * rows)
        else:
            if circuit is None and words >= all_words:
                return
            words *= 2
        yield Table(circuit_rows(graph, circuit), m, self_dual=self_dual) if circuit else None


def seed_attempts(m: int, n: int, job: Job, rng: random.Random) -> Iterator[Table | None]:
    """The same for seeds, each attempt giving another. Large alphabets use only a few random deltas."""
    effort = _FIRST_EFFORT + m**n / (m * n) / 300
    while True:
        deltas = []
        if m // 2 > _SPARSE_DELTAS + 3:
            sizes = [1, *rng.sample(range(2, m // 2), _SPARSE_DELTAS)]
            deltas = sorted([*sizes, *(m - size for size in sizes)])
        seed = None
        with suppress(OutOfEffortError):
            seed = find_seed(orbit_graph(m, n, job, deltas=deltas), job, rng, effort)
            if seed is None and not deltas:
                return
        yield seed
