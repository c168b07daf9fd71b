"""The search for a seed by climbing the tower. See docs/tower.md."""

from __future__ import annotations

import random
from collections import defaultdict
from collections.abc import Iterator, Sequence
from contextlib import suppress

import networkx as nx
import numpy as np

from constructions import Tower
from constructions.tower.motions import Motion, ground_node, moved
from constructions.tower.seed import early_moves
from constructions.tower.tours import Cover, Ground, Piece, Retuned, Tour

from ..job import Job
from .circuit import CircuitModel, OutOfEffortError
from .repair import Square, pieces_of, random_squares, repair_graph

_GROUND_ARCS_PER_NODE = 24
_EFFORT = 2.0


class _DeadEndError(Exception):
    """This climb will not reach a seed soon; a fresh one is cheaper."""


def find_tower(p: int, job: Job, rng: random.Random) -> Tower:
    while True:
        job.check_time()
        with suppress(_DeadEndError, OutOfEffortError):
            return _climb(p, job, rng)


def _climb(p: int, job: Job, rng: random.Random) -> Tower:
    ground = _find_ground(p, job, rng)
    tour: Tour = Ground(ground)
    floors = []
    for _ in job.each(range(3, p), "floors"):
        cover = Cover(tour)
        floors.append(_retune(cover, job, rng))
        tour = Retuned(cover, floors[-1])
    coordinates, changes = np.unique(early_moves(tour)[:, 0], return_index=True)
    if len(coordinates) < p:
        raise _DeadEndError
    return Tower(ground, floors, changes.tolist())


def ground_graph(p: int, rng: random.Random) -> nx.MultiDiGraph[int]:
    """Floor 2, with a random two dozen of the steps of +1 and -1 from each node, and the wrap step."""
    nodes = np.zeros((p, p), np.int64)
    nodes[:, 1] = np.arange(p)
    nodes[:, 0] = -nodes[:, 1] % p
    graph: nx.MultiDiGraph[int] = nx.MultiDiGraph(modulus=p)
    graph.add_nodes_from(range(p))

    def add_step(source: int, coordinate: int, delta: int, key: int | None = None) -> None:
        word = moved(nodes[source], coordinate, delta)
        target = int(ground_node(word))
        if target != source:
            voltage = Motion.between(nodes[target], word).voltage(2)
            graph.add_edge(source, target, key, voltage=voltage, coordinate=coordinate, delta=delta)

    last = moved(nodes[0], p - 1, p - 1)
    source = int(ground_node(last))
    graph.graph["wrap"] = (source, 0, 0)
    add_step(source, (p - 1 + Motion.between(nodes[source], last).turn) % p, 1, key=0)
    steps = [(coordinate, delta) for coordinate in range(p) for delta in (1, p - 1)]
    for source in range(p):
        for step in rng.sample(steps, min(len(steps), _GROUND_ARCS_PER_NODE)):
            add_step(source, *step)
    return graph


def _find_ground(p: int, job: Job, rng: random.Random) -> list[tuple[int, int]]:
    graph = ground_graph(p, rng)
    model = CircuitModel(graph, range(1, p), job, rng)
    model.require_any([graph.graph["wrap"]])
    circuit = model.solve(0, _EFFORT)
    if circuit is None:
        raise _DeadEndError
    # Each node's own word has symbol sum 0, so the path has turned it by the sum of its deltas.
    turn, moves = 0, []
    for arc in circuit:
        step = graph.edges[arc]
        moves.append(((step["coordinate"] - turn) % p, step["delta"]))
        turn += step["delta"]
    return moves


def _retune(cover: Cover, job: Job, rng: random.Random) -> list[Piece]:
    """Pieces of the cover that make a tour with nonzero voltage, or on the top floor with voltage 0."""
    p, top = cover.p, cover.floor == cover.p - 1
    squares = job.each(random_squares(cover, rng, tries=20 * p), "squares")
    offers = _cancelling(squares, cover) if top else ([square] for square in squares if square.voltage)
    for offer in offers:
        graph = repair_graph(cover, offer)
        circuit = CircuitModel(graph, [0] if top else range(1, p), job).solve(effort=_EFFORT)
        if circuit:
            return pieces_of(graph, circuit, p)
    raise _DeadEndError


def _cancelling(squares: Iterator[Square], cover: Cover) -> Iterator[Sequence[Square]]:
    """Pairs of squares whose voltages can cancel that of the cover, modulo p^2.

    A square adds or takes twice its voltage. Such a pair turns up among about p squares, and looking it
    up is far quicker than leaving a subset sum over many squares to the solver.
    """
    modulus = cover.p**2
    half = cover.motion.voltage(cover.floor) * pow(2, -1, modulus)
    seen: dict[int, list[Square]] = defaultdict(list)
    for square in squares:
        for wanted in sorted({(a * half + b * square.voltage) % modulus for a in (1, -1) for b in (1, -1)}):
            yield from ([other, square] for other in seen[wanted])
        seen[square.voltage].append(square)
