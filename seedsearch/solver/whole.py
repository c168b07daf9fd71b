"""The search for a seed as one circuit through the whole SDS graph."""

from __future__ import annotations

import random
from collections.abc import Iterable
from typing import Any

import networkx as nx

from constructions import Table, Word

from ..job import Job
from .circuit import CircuitModel
from .graphs import Arc, circuit_rows, closable_arcs


def find_seed(
    graph: nx.MultiDiGraph[Word], job: Job, rng: random.Random, effort: float | None = None, lean: bool = True
) -> Table | None:
    """A seed, in normal form if there is one; None if it is proved that the graph holds no seed at all."""
    m, n = graph.graph["m"], graph.graph["n"]
    zero = (0,) * n
    for wraps in (_normal_wraps, closable_arcs):
        wrap_arcs = list(wraps(graph))
        model = CircuitModel(graph, [0], job, rng)
        model.require_any(wrap_arcs)
        # P2 is costly to model and seldom fails, so it is added only when it has.
        for with_p2 in (False, True):
            if with_p2:
                model.require_every_coordinate(zero)
            circuit = model.solve(zero, effort, lean)
            if circuit is None:
                break
            allowed = set(wrap_arcs)
            start = next(index for index in range(len(circuit)) if circuit[index - 1] in allowed)
            table = Table(circuit_rows(graph, circuit[start:] + circuit[:start]), m)
            if table.p2:
                return table
    return None


def _normal_wraps(graph: nx.MultiDiGraph[Word]) -> list[Arc]:
    """The arcs that are shifts of a step 0...0c -> 0...0."""
    n = graph.graph["n"]
    arcs: Iterable[Any] = graph.in_edges((0,) * n, keys=True, data="coordinate")
    return [(u, v, voltage) for u, v, voltage, coordinate in arcs if (coordinate + voltage) % n == n - 1]
