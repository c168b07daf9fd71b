"""The two steps up to each floor: cover the tour below, then cut the cover into pieces and join them up again.

A cover is already a tour of the new floor. But its voltage is not the one that is wanted, and the pieces mend that.
"""

from collections.abc import Sequence
from functools import partial
from typing import NamedTuple

import numpy as np

from ..errors import PremiseError
from ..many import Integers, count_up_to, divided, fitted, integer_type
from .motions import Motion, StoredMotions, apply_all, moved
from .tours import Stage, Stretch, Tour


class Cover(Stage):
    """A tour followed by its images under g, g^2, ..., g^(p-1), where g takes the tour's start to its end.

    Each node below splits into p nodes here. If g has nonzero voltage, the p copies of a row lie one in each.
    """

    def __init__(self, below: Tour) -> None:
        super().__init__(below, below.floor + 1)
        g = below.motion
        if not g.belongs_to(below.floor) or g.voltage(below.floor) == 0:
            raise PremiseError(f"the tour of floor {below.floor} must close, with a nonzero voltage")
        self.motions = StoredMotions(g.powers())
        self._inverse_voltage = pow(g.voltage(below.floor), -1, self.p)
        self.end = apply_all([(self.motions, -1)], below.end)

    def descend(self, index: Integers) -> tuple[Integers, Integers]:
        copy, index_below = divided(index, self.below.size)
        return index_below, fitted(copy, self.p)

    def ascend(self, index_below: Integers, row_to_word: Motion) -> tuple[Integers, Integers]:
        # The word's node holds copy k of the row just when g^k has the same voltage as `row_to_word`.
        copy = row_to_word.voltage(self.below.floor) * self._inverse_voltage % self.p
        return fitted(copy, self.size) * self.below.size + index_below, copy

    def stretch(self, index: int) -> Stretch:
        low = index - index % self.below.size
        return Stretch(low, low + self.below.size - 1, 1)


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
    def lowest(self) -> int:
        return min(self.first, self.last)

    @property
    def length(self) -> int:
        return abs(self.last - self.first) + 1


class Rejoined(Stage):
    """The pieces of a cover, one after another. Each is moved so that it starts where the move before it leads."""

    def __init__(self, cover: Cover, pieces: Sequence[Piece]) -> None:
        super().__init__(cover, cover.floor)
        if not _tiles(pieces, cover.size):
            raise PremiseError(f"the pieces of floor {self.floor} must tile its cover")

        self._stretches: list[Stretch] = []
        start, reached, turns, offsets = 0, np.zeros(self.p, np.int64), [], []
        for piece in pieces:
            motion = Motion.between(cover.row(piece.first), reached)
            if not motion.belongs_to(self.floor):
                raise PremiseError(f"each piece of floor {self.floor} must start in the node just reached")
            self._stretches.append(Stretch(start, start + piece.length - 1, piece.direction))
            turns.append(motion.turn)
            offsets.append(motion.offset)
            start += piece.length
            reached = moved(motion.apply(cover.row(piece.last)), piece.coordinate, piece.delta)
        self.end, self.motions = reached, StoredMotions(Motion(np.array(turns), np.array(offsets)))

        numbers = partial(np.array, dtype=integer_type(2 * self.size))
        self._starts = numbers([stretch.low for stretch in self._stretches])
        # In each piece, row i here is row origin + direction * i of the cover.
        self._directions = numbers([piece.direction for piece in pieces])
        self._origins = numbers([piece.first for piece in pieces]) - self._directions * self._starts
        # A piece is found by bisection, from a row here or from a row of the cover.
        lowest = numbers([piece.lowest for piece in pieces])
        self._in_cover_order, self._cover_starts = np.argsort(lowest), np.sort(lowest)

    def descend(self, index: Integers) -> tuple[Integers, Integers]:
        piece = count_up_to(self._starts, index) - 1
        return self._origins[piece] + self._directions[piece] * index, piece

    def ascend(self, index_below: Integers, row_to_word: Motion) -> tuple[Integers, Integers]:
        # A piece keeps each row in its node, so the word makes no difference.
        piece = self._in_cover_order[count_up_to(self._cover_starts, index_below) - 1]
        return fitted(abs(index_below - self._origins[piece]), self.size), piece

    def stretch(self, index: int) -> Stretch:
        stretch: Stretch = self._stretches[count_up_to(self._starts, index) - 1]
        return stretch


def _tiles(pieces: Sequence[Piece], size: int) -> bool:
    """Whether each of the rows 0 ... size - 1 is in exactly one piece, and no other row is in any."""
    next_row = 0
    for piece in sorted(pieces, key=lambda piece: piece.lowest):
        if piece.lowest != next_row:
            return False
        next_row += piece.length
    return next_row == size
