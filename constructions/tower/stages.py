"""The two steps up to each floor: cover the tour below, then cut the cover into pieces and join them up again.

A cover is already a tour of the new floor. But its voltage is not the one that is wanted, and the pieces mend that.
"""

from bisect import bisect_right
from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ..errors import PremiseError
from .motions import Motion, StoredMotion, apply_all, moved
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
        self._powers = g.powers()
        self._inverse_voltage = pow(g.voltage(below.floor), -1, self.p)
        self.end = apply_all([self._powers[-1]], below.end)

    def descend(self, index: int) -> tuple[int, StoredMotion]:
        copy, index_below = divmod(index, self.below.size)
        return index_below, self._powers[copy]

    def ascend(self, index_below: int, row_to_word: Motion) -> tuple[int, StoredMotion]:
        # The word's node holds copy k of the row just when g^k has the same voltage as `row_to_word`.
        copy = row_to_word.voltage(self.below.floor) * self._inverse_voltage % self.p
        return copy * self.below.size + index_below, self._powers[copy]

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


@dataclass(slots=True)
class _PlacedPiece:
    """A piece where it stands in the new tour: `motion` takes its rows to those of `stretch`."""

    piece: Piece
    stretch: Stretch
    motion: StoredMotion


class Rejoined(Stage):
    """The pieces of a cover, one after another. Each is moved so that it starts where the move before it leads."""

    def __init__(self, cover: Cover, pieces: Sequence[Piece]) -> None:
        super().__init__(cover, cover.floor)
        if not _tiles(pieces, cover.size):
            raise PremiseError(f"the pieces of floor {self.floor} must tile its cover")

        self._in_tour_order: list[_PlacedPiece] = []
        start, reached = 0, np.zeros(self.p, np.int64)
        for piece in pieces:
            motion = Motion.between(cover.row(piece.first), reached)
            if not motion.belongs_to(self.floor):
                raise PremiseError(f"each piece of floor {self.floor} must start in the node just reached")
            stretch = Stretch(start, start + piece.length - 1, piece.direction)
            self._in_tour_order.append(_PlacedPiece(piece, stretch, motion.stored()))
            start += piece.length
            reached = moved(motion.apply(cover.row(piece.last)), piece.coordinate, piece.delta)
        self.end = reached

        # A piece is found by bisection, from a row here or from a row of the cover.
        self._in_cover_order = sorted(self._in_tour_order, key=lambda placed: placed.piece.lowest)
        self._tour_starts = [placed.stretch.low for placed in self._in_tour_order]
        self._cover_starts = [placed.piece.lowest for placed in self._in_cover_order]

    def descend(self, index: int) -> tuple[int, StoredMotion]:
        placed = self._in_tour_order[bisect_right(self._tour_starts, index) - 1]
        distance = index - placed.stretch.low
        if placed.stretch.direction == 1:
            return placed.piece.first + distance, placed.motion
        return placed.piece.first - distance, placed.motion

    def ascend(self, index_below: int, row_to_word: Motion) -> tuple[int, StoredMotion]:
        # A piece keeps each row in its node, so the word makes no difference.
        placed = self._in_cover_order[bisect_right(self._cover_starts, index_below) - 1]
        return placed.stretch.low + abs(index_below - placed.piece.first), placed.motion

    def stretch(self, index: int) -> Stretch:
        return self._in_tour_order[bisect_right(self._tour_starts, index) - 1].stretch


def _tiles(pieces: Sequence[Piece], size: int) -> bool:
    """Whether each of the rows 0 ... size - 1 is in exactly one piece, and no other row is in any."""
    next_row = 0
    for piece in sorted(pieces, key=lambda piece: piece.lowest):
        if piece.lowest != next_row:
            return False
        next_row += piece.length
    return next_row == size
