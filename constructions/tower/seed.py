"""A seed of prime length p over Z_p, described without listing its p^(p-2) rows."""

from collections.abc import Iterator, Sequence
from functools import cached_property

import numpy as np

from ..arrangement import Arrangement
from ..errors import PremiseError
from ..integers import Array, as_integer, is_prime
from ..many import Integers
from ..steps import Step
from .stages import Cover, Piece, Rejoined
from .tours import Ground, Move, Tour

MAX_PRIME = 251


class Tower(Arrangement):
    """The seed with m = n = p that a certificate describes: the tour of the top floor. docs/tower.md has the terms.

    Its rows are never listed. `row` and `locate` each take O(p^2) steps, and the closing shift is 1.
    `seedsearch.load` makes a Tower from a certificate file, and `seedsearch.search` finds a new one.

    Args:
        ground: the p moves of the tour of floor 2, for a prime p from 5 to 251. A move is (coordinate, delta).
        floors: for each of floors 3 ... p-1, the pieces of its tour. A piece is (first, last, coordinate, delta):
            rows first ... last of the floor's cover, and the move that follows them.
        changes: for each coordinate, a row of the seed whose step to the next row changes it.

    Raises:
        PremiseError: these do not describe a seed. The message names the condition that fails.
        NotAnIntegerError: one of the numbers is not an integer. This is a ValueError and a TypeError.

    Example:
    >>> ground = [(1, 1), (4, 1), (3, 1), (3, 1), (4, 1)]
    >>> floor_3 = [(0, 1, 1, 1), (10, 2, 4, 1), (11, 24, 0, 1)]
    >>> floor_4 = [(0, 16, 1, 1), (48, 17, 1, 1), (49, 49, 0, 2), (67, 50, 0, 2), (68, 124, 4, 1)]
    >>> seed = Tower(ground, [floor_3, floor_4], changes=[11, 0, 2, 19, 6])
    >>> seed.size, seed.row(1), seed.row(124)
    (125, (0, 1, 0, 0, 0), (0, 0, 0, 0, 4))
    >>> seed.locate((1, 0, 0, 0, 1))  # This word is T^1 of row 1.
    (1, 1)
    """

    unchecked_takes_many = True

    def __init__(
        self,
        ground: Sequence[tuple[int, int]],
        floors: Sequence[Sequence[tuple[int, int, int, int]]],
        changes: Sequence[int],
    ) -> None:
        p = len(ground)
        if not (5 <= p <= MAX_PRIME and is_prime(p) and len(floors) == p - 3 and len(changes) == p):
            raise PremiseError(
                f"a tower has p ground moves, p - 3 floors and p changes, for a prime p from 5 to {MAX_PRIME}"
            )
        self.m, self.n, self.size, self.shift = p, p, p ** (p - 2), 1
        self.ground = tuple(_as_move("ground", move, p) for move in ground)
        self.floors = tuple(tuple(_as_piece(piece, p) for piece in pieces) for pieces in floors)
        self.changes = tuple(as_integer("each number in changes", time) for time in changes)

        self._tour: Tour = Ground(self.ground)
        for pieces in self.floors:
            self._tour = Rejoined(Cover(self._tour), pieces)
        self._require_p1()
        self._require_p2()

    def _require_p1(self) -> None:
        """A last row 0...0c with c > 1 is one step from 0...0, and also from T(0...0) = 0...01."""
        last = self.unchecked_row(self.size - 1)
        if self._tour.end.any() or last[:-1].any() or last[-1] < 2:
            raise PremiseError("the top tour must end by a step from 0...0c, with c > 1, to 0...0 (P1)")

    def _require_p2(self) -> None:
        for coordinate, time in enumerate(self.changes):
            if not 0 <= time < self.size - 1 or self.step(time).coordinate != coordinate:
                raise PremiseError(f"the step named for coordinate {coordinate} must change it (P2)")

    def unchecked_row(self, index: Integers) -> Array:
        return self._tour.row(index)

    def unchecked_locate(self, word: Array) -> tuple[Integers, Integers]:
        index, row_to_word = self._tour.locate(word)
        return index, row_to_word.voltage(self._tour.floor)  # On the top floor, a voltage is a power of T.

    def moves(self, start: int, stop: int) -> Array:
        return self._tour.moves(start, stop)

    def known_steps(self, coordinate: int) -> Iterator[Step]:
        """The early steps that change the coordinate, and then the one in `changes` if that comes later."""
        coordinates, deltas = self._early_moves.T
        for time in np.flatnonzero(coordinates == coordinate).tolist():
            yield Step(time, coordinate, int(deltas[time]))
        if self.changes[coordinate] >= len(self._early_moves):
            yield self.step(self.changes[coordinate])

    @cached_property
    def _early_moves(self) -> Array:
        return early_moves(self._tour)


def early_moves(tour: Tour) -> Array:
    """The moves of the first 8p^2 rows, in which a tower as a rule changes every coordinate."""
    return tour.moves(0, min(tour.size - 1, 8 * tour.p**2))


def _as_move(argument: str, numbers: Sequence[int], p: int) -> Move:
    if len(numbers) != 2:
        raise PremiseError(f"each move in {argument} must be (coordinate, delta)")
    coordinate, delta = (as_integer(f"each number in {argument}", number) for number in numbers)
    if not (0 <= coordinate < p and 0 < delta < p):
        raise PremiseError("each move must add 1 ... p - 1 at a coordinate from 0 to p - 1")
    return Move(coordinate, delta)


def _as_piece(numbers: Sequence[int], p: int) -> Piece:
    if len(numbers) != 4:
        raise PremiseError("each piece in floors must be (first, last, coordinate, delta)")
    first, last = (as_integer("each number in floors", number) for number in numbers[:2])
    return Piece(first, last, *_as_move("floors", numbers[2:], p))
