"""Tours of the floors of the tower, each described by the one below it. See docs/tower.md."""

from abc import ABC, abstractmethod
from bisect import bisect_right
from collections.abc import Sequence
from functools import cached_property
from itertools import accumulate
from typing import NamedTuple

import numpy as np

from ..errors import PremiseError
from ..integers import Array
from ..steps import move_between, walk
from .motions import Motion, ground_node, moved, rotated

_LONGEST_LISTED = 2**16


class Piece(NamedTuple):
    """Cover rows `first` ... `last`, backwards if first > last, and the move that follows them."""

    first: int
    last: int
    coordinate: int
    delta: int

    @property
    def direction(self) -> int:
        return 1 if self.first <= self.last else -1

    @property
    def length(self) -> int:
        return abs(self.last - self.first) + 1


class Tour:
    """A path from 0...0 through one word of each node of a floor, and one more step, to `end`.

    Stages are walked in loops, not by recursion, since a tower has two for each floor.
    """

    p: int
    floor: int
    size: int
    end: Array
    ground: "Ground"
    stages: tuple["Stage", ...]

    @property
    def motion(self) -> Motion:
        """The map g from the start to the end."""
        return Motion.between(np.zeros_like(self.end), self.end)

    def row(self, index: int) -> Array:
        p, turn, terms = self.p, 0, []
        for stage in reversed(self.stages):
            index, stage_turn, offset = stage.descend(index)
            terms.append(offset[turn : turn + p])
            turn = (turn + stage_turn) % p
        terms.append(rotated(self.ground.words[index], turn))
        return np.concatenate(terms).reshape(-1, p).sum(axis=0) % p

    def locate(self, word: Array) -> tuple[int, Motion]:
        """The row in the word's node, and the map that takes that row to the word."""
        p, index = self.p, int(self.ground.row_of_node[ground_node(word)])
        rest = Motion.between(self.ground.words[index], word)
        for stage in self.stages:
            index, stage_turn, offset = stage.ascend(index, rest)
            turn = (rest.turn - stage_turn) % p
            rest = Motion(turn, rest.offset - offset[turn : turn + p])
        return index, rest

    def moves(self, start: int, stop: int) -> Array:
        """The (coordinate, delta) moves that lead from row `start` to row `stop`."""
        parts = [np.empty((0, 2), np.int64)]
        while start < stop:
            part = self._stretch_moves(start, stop - start)
            if not len(part):
                part = np.array([move_between(self.row(start), self.row(start + 1), self.p)])
            parts.append(part)
            start += len(part)
        return np.concatenate(parts)

    @cached_property
    def _listed_moves(self) -> Array:
        return self.moves(0, self.size - 1)

    def _stretch_moves(self, index: int, count: int) -> Array:
        """Up to `count` moves from a row, for as long as they copy one stretch of a short tour."""
        direction, turn, source = 1, 0, self
        for stage in reversed(self.stages):
            low, high, stage_direction = stage.stretch(index)
            count = min(count, high - index if direction > 0 else index - low)
            index, stage_turn, _ = stage.descend(index)
            direction, turn, source = direction * stage_direction, turn + stage_turn, stage.below
            if source.size <= _LONGEST_LISTED:
                break
        listed = source._listed_moves
        part = listed[index : index + count] if direction > 0 else listed[index - count : index][::-1]
        return (part * (1, direction) - (turn, 0)) % self.p


class Ground(Tour):
    """A tour of floor 2, given by its p moves."""

    def __init__(self, moves: Sequence[tuple[int, int]]) -> None:
        self.p, self.floor, self.size = len(moves), 2, len(moves)
        self.ground, self.stages = self, ()
        self.all_moves = np.array(moves)
        path = walk(np.zeros(self.p, np.int64), self.all_moves, self.p).astype(np.int64)
        self.words, self.end = path[:-1], path[-1]
        _, self.row_of_node = np.unique(ground_node(self.words), return_index=True)
        if len(self.row_of_node) != self.p:
            raise PremiseError("the ground rows must lie in p different nodes of floor 2")

    @cached_property
    def _listed_moves(self) -> Array:
        return self.all_moves[:-1]


class Stage(Tour, ABC):
    """A tour whose rows are rows of the tour `below`, each moved by a map.

    `descend` and `ascend` give that map as a turn and an offset written twice over, so that any
    rotation of the offset is a slice.
    """

    def __init__(self, below: Tour, floor: int) -> None:
        self.below, self.p, self.ground = below, below.p, below.ground
        self.floor, self.size = floor, below.p ** (floor - 1)
        self.stages = (*below.stages, self)

    @abstractmethod
    def descend(self, index: int) -> tuple[int, int, Array]:
        """The row below that becomes this row, and its map."""

    @abstractmethod
    def ascend(self, index: int, rest: Motion) -> tuple[int, int, Array]:
        """The row here, and its map, for the word that is `rest` of row `index` below."""

    @abstractmethod
    def stretch(self, index: int) -> tuple[int, int, int]:
        """The lowest and highest rows that share this row's map, and their direction below."""


class Cover(Stage):
    """A tour followed by its images under g, g^2, ..., g^(p-1), which is a tour of the next floor."""

    def __init__(self, below: Tour) -> None:
        super().__init__(below, below.floor + 1)
        p, g = self.p, below.motion
        if not g.belongs_to(below.floor) or not g.voltage(below.floor):
            raise PremiseError(f"the tour of floor {below.floor} must close, with a nonzero voltage")
        self._turn, self._copies_per_volt = g.turn, pow(g.voltage(below.floor), -1, p)
        sums = np.cumsum(g.offset[(np.arange(p) + g.turn * np.arange(p)[:, None]) % p], axis=0) % p
        self.end = sums[-1]
        self._offsets = np.tile(np.vstack((np.zeros(p, np.int64), sums[:-1])), 2).astype(np.int16)

    def descend(self, index: int) -> tuple[int, int, Array]:
        copy, index = divmod(index, self.below.size)
        return index, copy * self._turn, self._offsets[copy]

    def ascend(self, index: int, rest: Motion) -> tuple[int, int, Array]:
        copy = rest.voltage(self.below.floor) * self._copies_per_volt % self.p
        return copy * self.below.size + index, copy * self._turn, self._offsets[copy]

    def stretch(self, index: int) -> tuple[int, int, int]:
        low = index - index % self.below.size
        return low, low + self.below.size - 1, 1


class Retuned(Stage):
    """A cover cut into pieces and joined up again, so that it has another voltage."""

    def __init__(self, cover: Cover, pieces: Sequence[Piece]) -> None:
        super().__init__(cover, cover.floor)
        self.pieces = tuple(pieces)
        self._starts = [0, *accumulate(piece.length for piece in pieces)]
        self._in_cover_order = sorted(range(len(pieces)), key=lambda number: pieces[number].first)
        tiles = [pieces[number] for number in self._in_cover_order]
        self._lows = [min(piece.first, piece.last) for piece in tiles]
        if [*self._lows, self.size] != [0, *accumulate(piece.length for piece in tiles)]:
            raise PremiseError(f"the pieces of floor {self.floor} must tile its cover")
        self._maps = []
        # Row `index` of each piece is cover row base + direction * index.
        self._lines = [
            (piece.first - piece.direction * start, piece.direction)
            for piece, start in zip(pieces, self._starts, strict=False)
        ]
        self.end = np.zeros(self.p, np.int64)
        for piece in pieces:
            motion = Motion.between(cover.row(piece.first), self.end)
            if not motion.belongs_to(self.floor):
                raise PremiseError(f"each piece of floor {self.floor} must start in the node just reached")
            self._maps.append((motion.turn, np.tile(motion.offset, 2).astype(np.int16)))
            self.end = moved(motion.apply(cover.row(piece.last)), piece.coordinate, piece.delta)

    def descend(self, index: int) -> tuple[int, int, Array]:
        number = bisect_right(self._starts, index) - 1
        base, direction = self._lines[number]
        turn, offset = self._maps[number]
        return base + direction * index, turn, offset

    def ascend(self, index: int, rest: Motion) -> tuple[int, int, Array]:
        number = self._in_cover_order[bisect_right(self._lows, index) - 1]
        return self._starts[number] + abs(index - self.pieces[number].first), *self._maps[number]

    def stretch(self, index: int) -> tuple[int, int, int]:
        number = bisect_right(self._starts, index) - 1
        return self._starts[number], self._starts[number + 1] - 1, self.pieces[number].direction
