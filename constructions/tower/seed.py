"""A seed of prime length p over Z_p, described without listing its p^(p-2) rows."""

from collections.abc import Iterator, Sequence
from functools import cached_property

import numpy as np

from ..arrangement import Arrangement
from ..errors import PremiseError
from ..integers import Array, is_prime
from ..steps import Step
from .tours import Cover, Ground, Piece, Retuned, Tour

MAX_PRIME = 251


class Tower(Arrangement):
    """The tour of the top floor, from the three parts of a certificate. See docs/tower.md."""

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
        self.ground = tuple((coordinate, delta) for coordinate, delta in ground)
        self.floors = tuple(tuple(Piece(*piece) for piece in pieces) for pieces in floors)
        self.changes = tuple(changes)
        moves = [*self.ground, *(piece[2:] for pieces in self.floors for piece in pieces)]
        if not all(0 <= coordinate < p and 0 < delta < p for coordinate, delta in moves):
            raise PremiseError("each move must add 1 ... p - 1 at a coordinate from 0 to p - 1")
        self._tour: Tour = Ground(self.ground)
        for pieces in self.floors:
            self._tour = Retuned(Cover(self._tour), pieces)
        last = self.unchecked_row(self.size - 1)
        if self._tour.end.any() or last[:-1].any() or last[-1] < 2:
            raise PremiseError("the top tour must end by a step from 0...0c, with c > 1, to 0...0 (P1)")
        for coordinate, time in enumerate(changes):
            if not 0 <= time < self.size - 1 or self.step(time).coordinate != coordinate:
                raise PremiseError(f"the step named for coordinate {coordinate} must change it (P2)")

    def unchecked_row(self, index: int) -> Array:
        return self._tour.row(index)

    def unchecked_locate(self, word: Array) -> tuple[int, int]:
        index, motion = self._tour.locate(word)
        return index, motion.voltage(self._tour.floor)

    def moves(self, start: int, stop: int) -> Array:
        return self._tour.moves(start, stop)

    def known_steps(self, coordinate: int) -> Iterator[Step]:
        times = np.flatnonzero(self._early_moves[:, 0] == coordinate).tolist()
        yield from (Step(time, coordinate, int(self._early_moves[time, 1])) for time in times)
        if self.changes[coordinate] >= len(self._early_moves):
            yield self.step(self.changes[coordinate])

    @cached_property
    def _early_moves(self) -> Array:
        return early_moves(self._tour)


def early_moves(tour: Tour) -> Array:
    """The moves of the first few p^2 rows, in which a tower as a rule changes every coordinate."""
    return tour.moves(0, min(tour.size - 1, 8 * tour.p**2))
