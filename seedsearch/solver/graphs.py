"""The graphs whose nodes are orbits of words, and whose circuits are arrangements."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from typing import Any

import networkx as nx
import numpy as np

from constructions.integers import Array, brief, exact_integers
from constructions.orbits import orbit_size, representatives
from constructions.words import Word, check_size, first_words, shifted

from ..job import Job

Arc = tuple[Any, Any, int]

MAX_ARCS = 1_000_000


@exact_integers
def sds_graph(m: int, n: int) -> nx.MultiDiGraph[Word]:
    """The SDSs of period mn, each as its least word, joined where two of their words are neighbours.

    An arc u -> v says that adding `delta` at `coordinate` of u gives T^`voltage` of v. Voltages count
    modulo graph.graph["modulus"], and are also the keys of parallel arcs. Loops are left out.
    """
    require_small_graph(m, n)
    return orbit_graph(m, n, Job())


@exact_integers
def necklace_graph(m: int, n: int) -> nx.MultiDiGraph[Word]:
    """The same graph for the necklaces of period n, with rotation in the place of T."""
    require_small_graph(m, n, self_dual=False)
    return orbit_graph(m, n, Job(), self_dual=False)


def require_small_graph(m: int, n: int, self_dual: bool = True, advice: str = "choose a smaller size") -> None:
    check_size(m, n)
    arcs = m**n // orbit_size(m, n, self_dual) * n * (m - 1)
    if arcs > MAX_ARCS:
        raise ValueError(
            f"the whole graph for m = {m}, n = {n} has {brief(arcs)} arcs, past the limit of {MAX_ARCS:,}; {advice}"
        )


def orbit_graph(
    m: int, n: int, job: Job, *, self_dual: bool = True, words: int | None = None, deltas: Sequence[int] = ()
) -> nx.MultiDiGraph[Word]:
    """The whole graph; or the part that the first so many `words` span, or that has only these `deltas`."""
    words = m ** (n - self_dual) if words is None else words
    deltas = deltas or range(1, m)
    graph = empty_graph(m, n, self_dual)
    batch = 1 + 2**17 // n
    for start in job.each(range(0, words, batch), "orbits"):
        least, powers, full = representatives(first_words(m, n, start, min(start + batch, words)), m, self_dual)
        graph.add_nodes_from(map(tuple, least[full & (powers == 0)].tolist()))

    # Arcs share the node's one tuple, which saves most of the memory.
    nodes = {node: node for node in graph}
    sources, batch = list(nodes), 1 + 2**14 // (n * len(deltas))
    for start in job.each(range(0, len(sources), batch), "graph"):
        for source, target, data in _arcs(sources[start : start + batch], m, self_dual, deltas):
            if target != source and target in nodes:
                graph.add_edge(source, nodes[target], data["voltage"], **data)
    return graph


def empty_graph(m: int, n: int, self_dual: bool) -> nx.MultiDiGraph[Word]:
    return nx.MultiDiGraph(m=m, n=n, self_dual=self_dual, modulus=orbit_size(m, n, self_dual))


def _arcs(
    sources: list[Word], m: int, self_dual: bool, deltas: Sequence[int]
) -> Iterator[tuple[Word, Word, dict[str, int]]]:
    words = np.array(sources, np.int16)
    shape = (len(words), words.shape[1], len(deltas))
    source, coordinate, choice = np.indices(shape).reshape(3, -1)
    delta, neighbours = np.array(deltas)[choice], words[source]
    neighbours[np.arange(len(source)), coordinate] = (words[source, coordinate] + delta) % m
    targets, voltages, _ = representatives(neighbours, m, self_dual)
    columns = (column.tolist() for column in (source, targets, voltages, coordinate, delta))
    for index, target, voltage, place, change in zip(*columns, strict=True):
        yield sources[index], tuple(target), {"voltage": voltage, "coordinate": place, "delta": change}


def circuit_rows(graph: nx.MultiDiGraph[Word], circuit: Sequence[Arc]) -> Array:
    """The words that a circuit passes: each node, shifted by the voltage summed so far."""
    power, rows = 0, []
    for node, _, voltage in circuit:
        rows.append(shifted(np.array(node), power, graph.graph["m"], graph.graph["self_dual"]))
        power += voltage
    return np.array(rows)


def closable_arcs(graph: nx.MultiDiGraph[Word]) -> Iterator[Arc]:
    """The arcs that can be a seed's wrap step: a parallel arc, its closing step, differs by a unit."""
    for source, target, voltage in graph.edges(keys=True):
        if any(math.gcd(other - voltage, graph.graph["modulus"]) == 1 for other in graph[source][target]):
            yield source, target, voltage
