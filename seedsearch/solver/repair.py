"""Squares in a cover, and the small graph of the ways to join it up again. See docs/tower.md."""

from __future__ import annotations

import random
from collections.abc import Iterator, Sequence
from typing import NamedTuple

import networkx as nx
import numpy as np

from constructions.integers import Array
from constructions.steps import move_between
from constructions.tower.motions import Motion, moved, node_of_moments
from constructions.tower.tours import Cover, Piece

from .graphs import Arc

# A segment's number, and 0, 1 or 2 for its low end, its middle and its high end.
Node = tuple[int, int]


class Link(NamedTuple):
    """Adding `delta` at `coordinate` of cover row `source` gives a map of cover row `target`."""

    source: int
    target: int
    coordinate: int
    delta: int
    turn: int
    voltage: int

    def backwards(self, p: int, modulus: int) -> Link:
        coordinate = (self.coordinate + self.turn) % p
        return Link(self.target, self.source, coordinate, p - self.delta, -self.turn % p, -self.voltage % modulus)


class Square(NamedTuple):
    """Two parallel steps of a cover, as the link between their starts. The same link joins their ends."""

    starts: Link

    @property
    def ends(self) -> Link:
        return self.starts._replace(source=self.starts.source + 1, target=self.starts.target + 1)

    @property
    def voltage(self) -> int:
        return self.starts.voltage


def random_squares(cover: Cover, rng: random.Random, tries: int) -> Iterator[Square]:
    for _ in range(tries):
        row = rng.randrange(cover.size - 1)
        word, next_word = cover.row(row), cover.row(row + 1)
        changes = _parallel_on_ground(cover, word, next_word)
        if not changes:
            continue
        change = rng.choice(changes)
        target, motion = cover.locate(moved(word, *change))
        if (
            target not in (row, cover.size - 1)
            and (motion.apply(cover.row(target + 1)) == moved(next_word, *change)).all()
        ):
            yield Square(Link(row, target, *change, motion.turn, motion.voltage(cover.floor)))


def _parallel_on_ground(cover: Cover, word: Array, next_word: Array) -> list[tuple[int, int]]:
    """The changes that take a step to one that the ground tour takes too. Few others give a square."""
    p, ground = cover.p, cover.ground
    step = move_between(word, next_word, p)
    assert step is not None
    coordinate, delta = np.arange(p)[:, None], np.arange(1, p)
    turn = (word.sum() + delta) % p
    row = ground.row_of_node[node_of_moments(turn, word @ np.arange(p) + coordinate * delta, p)]
    taken = (ground.all_moves[row, 0] + ground.words.sum(axis=1)[row] - turn) % p
    parallel = (taken == step[0]) & (ground.all_moves[row, 1] == step[1]) & (coordinate != step[0])
    return [(place, column + 1) for place, column in np.argwhere(parallel).tolist()]


def repair_graph(cover: Cover, squares: Sequence[Square]) -> nx.MultiDiGraph[Node]:
    """The cover cut at the squares' steps. Each segment is three nodes in a row, so it goes either way."""
    p, modulus = cover.p, cover.p**2 if cover.floor == cover.p - 1 else cover.p
    cuts = sorted({row for square in squares for row in square.starts[:2]})
    lows, highs = [0, *(cut + 1 for cut in cuts)], [*cuts, cover.size - 1]
    graph: nx.MultiDiGraph[Node] = nx.MultiDiGraph(modulus=modulus)
    for segment in range(len(lows)):
        path = [(segment, part) for part in range(3)]
        nx.add_path(graph, path, voltage=0)
        if 0 < segment < len(cuts):
            nx.add_path(graph, path[::-1], voltage=0)
    low_end = {row: (segment, 0) for segment, row in enumerate(lows)}
    high_end = {row: (segment, 2) for segment, row in enumerate(highs)}

    def join(link: Link, source: Node, target: Node, both_ways: bool = True) -> None:
        graph.add_edge(source, target, voltage=link.voltage, link=link)
        if both_ways:
            join(link.backwards(p, modulus), target, source, both_ways=False)

    for cut in cuts:
        join(_step_link(cover, cut, cut + 1, cover.row(cut + 1)), high_end[cut], low_end[cut + 1])
    for square in squares:
        for link, nodes in ((square.starts, high_end), (square.ends, low_end)):
            join(link, nodes[link.source], nodes[link.target])
    join(_step_link(cover, highs[-1], 0, cover.end), high_end[highs[-1]], low_end[0], both_ways=False)
    return graph


def _step_link(cover: Cover, source: int, target: int, reached: Array) -> Link:
    """A step of the cover itself. Only the last has a map other than the identity."""
    step = move_between(cover.row(source), reached, cover.p)
    assert step is not None
    motion = Motion.between(reached, reached) if target else cover.motion
    return Link(source, target, *step, motion.turn, motion.voltage(cover.floor))


def pieces_of(graph: nx.MultiDiGraph[Node], circuit: Sequence[Arc], p: int) -> list[Piece]:
    """The pieces that a circuit from the low end of the first segment describes."""
    first, turn, pieces = 0, 0, []
    for arc in circuit:
        if link := graph.edges[arc].get("link"):
            pieces.append(Piece(first, link.source, (link.coordinate - turn) % p, link.delta))
            first, turn = link.target, turn + link.turn
    return pieces
