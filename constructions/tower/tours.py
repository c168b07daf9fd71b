"""Tours: lists of words that are too long to write out, so each is described by a shorter one.

Only the ground tour is listed. Every other is a `Stage`, each of whose rows is a map of a row of the tour below it.
So a row is found by going down the stages to the ground, and a word is located by going up from the ground.
Both take many rows or words at once too.
"""

from abc import ABC, abstractmethod
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np

from ..errors import PremiseError
from ..integers import Array
from ..many import Integers, fitted
from ..steps import move_between, walk
from .motions import Motion, StoredMotions, apply_all, ground_node

# A tour of up to this many rows keeps a list of its moves, from which longer tours copy theirs.
_LONGEST_LISTED = 2**16


class Move(NamedTuple):
    """Add `delta` to the symbol at `coordinate`."""

    coordinate: int
    delta: int


@dataclass(slots=True)
class Stretch:
    """Rows `low` ... `high` of a stage, which are one map of consecutive rows below."""

    low: int
    high: int
    direction: int  # 1 if the rows below come in the same order, and -1 if they come backwards.


class Tour:
    """A path from 0...0 through one word of each node of a floor, and one more step, to `end`."""

    p: int
    floor: int
    size: int
    end: Array
    ground: "Ground"
    # From just above the ground up to this tour. They are walked in loops: there are too many for recursion.
    stages: tuple["Stage", ...]

    @property
    def motion(self) -> Motion:
        """The map g from the start to the end. Its voltage is the tour's voltage."""
        return Motion.between(np.zeros_like(self.end), self.end)

    def row(self, index: Integers) -> Array:
        """Trace a row down to the ground row that it is a copy of, and apply the maps that were met on the way."""
        motions = []
        for stage in reversed(self.stages):
            index, which = stage.descend(index)
            motions.append((stage.motions, which))
        return apply_all(motions, self.ground.words[index])

    def locate(self, word: Array) -> tuple[Integers, Motion]:
        """The row that is in the word's node, and the map that takes that row to the word.

        Answer this on the ground first. Each stage then moves the row by a map, which the answer must undo.
        """
        index = self.ground.row_of_node[ground_node(word)]
        row_to_word = Motion.between(self.ground.words[index], word)
        index = fitted(index, self.p)
        for stage in self.stages:
            index, which = stage.ascend(index, row_to_word)
            row_to_word = row_to_word.after_undoing(stage.motions, which)
        return fitted(index, self.size), Motion(fitted(row_to_word.turn, self.p), row_to_word.offset)

    def moves(self, start: int, stop: int) -> Array:
        """The (coordinate, delta) moves that lead from row `start` to row `stop`.

        Long runs of them are copies of a short tour's moves. Only the step between two runs needs its rows.
        """
        runs = [np.empty((0, 2), np.int64)]
        while start < stop:
            run = self._copied_moves(start, stop - start)
            if len(run) == 0:
                run = np.array([move_between(self.row(start), self.row(start + 1), self.p)])
            runs.append(run)
            start += len(run)
        return np.concatenate(runs)

    def _copied_moves(self, index: int, count: int) -> Array:
        """Up to `count` moves from row `index`: as many as stay within one stretch of each stage on the way down."""
        source, direction, turn = self, 1, 0
        for stage in reversed(self.stages):
            stretch = stage.stretch(index)
            room = stretch.high - index if direction == 1 else index - stretch.low
            count = min(count, room)
            index, which = stage.descend(index)
            direction *= stretch.direction
            turn += stage.motions.turns[which]
            source = stage.below
            if source.size <= _LONGEST_LISTED:
                break
        if direction == 1:
            moves = source._listed_moves[index : index + count]
        else:
            moves = source._listed_moves[index - count : index][::-1]
        # A map rotates the coordinate of a move, and going backwards negates its delta.
        return np.column_stack((moves[:, 0] - turn, moves[:, 1] * direction)) % self.p

    @cached_property
    def _listed_moves(self) -> Array:
        return self.moves(0, self.size - 1)


class Ground(Tour):
    """A tour of floor 2, given by its p moves. `row_of_node[N]` is the row that is in node N."""

    def __init__(self, moves: Sequence[Move]) -> None:
        p = len(moves)
        self.p, self.floor, self.size = p, 2, p
        self.ground, self.stages = self, ()
        self.all_moves = np.array(moves)
        path = walk(np.zeros(p, np.int64), self.all_moves, p).astype(np.int64)
        self.words, self.end = path[:-1], path[-1]
        nodes = ground_node(self.words)
        if len(set(nodes.tolist())) != p:
            raise PremiseError("the ground rows must lie in p different nodes of floor 2")
        self.row_of_node = np.argsort(nodes)

    @cached_property
    def _listed_moves(self) -> Array:
        return self.all_moves[:-1]


class Stage(Tour, ABC):
    """A tour whose rows are rows of the tour `below`, each moved by a map. stages.py has the two kinds."""

    motions: StoredMotions

    def __init__(self, below: Tour, floor: int) -> None:
        self.below, self.p, self.ground = below, below.p, below.ground
        self.floor, self.size = floor, below.p ** (floor - 1)
        self.stages = (*below.stages, self)

    @abstractmethod
    def descend(self, index: Integers) -> tuple[Integers, Integers]:
        """The row below that row `index` is made from, and which of the `motions` makes it."""

    @abstractmethod
    def ascend(self, index_below: Integers, row_to_word: Motion) -> tuple[Integers, Integers]:
        """The row here that is in a word's node, and which of the `motions` makes it from row `index_below`.

        That row below is in the word's node on its own floor, and `row_to_word` takes it to the word.
        """

    @abstractmethod
    def stretch(self, index: int) -> Stretch:
        """The stretch that holds a row."""
