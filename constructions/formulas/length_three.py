"""A seed of length 3 over an alphabet of size 3q, for q >= 2. See section 2 of docs/existence.md.

The rows form a comb. Its spine is a path of 3q words, which repeats three moves q times. From each word of the
spine hangs a tooth: that word plus 3, 6, ..., 3(q - 1) at coordinate 2. The rows go out along the spine, and come
back through the teeth, up one and down the next.
"""

from collections.abc import Iterator
from functools import cached_property

import numpy as np

from ..errors import PremiseError
from ..integers import Array, exact_integers
from ..many import Integers, fitted, for_each_symbol
from ..steps import Step
from ..words import check_size
from .common import Formula

# The first lap of the spine, and what each further lap adds. Modulo 3 these are the paper's Example 1, and T^3.
_FIRST_LAP = np.array([(0, 0, 0), (0, 4, 0), (1, 4, 0)])
_EACH_LAP = np.array((1, 4, 1))


class LengthThree(Formula):
    """The comb. A row is given by its place on the spine, and its height k: it has 3k added at coordinate 2."""

    name = "length 3"
    unchecked_takes_many = True

    @exact_integers
    def __init__(self, m: int) -> None:
        check_size(m, 3)
        if m % 3 != 0 or m < 6:
            raise PremiseError(f"the formula for length 3 needs a multiple of 3 from 6 up, not {m}")
        self.m, self.n, self.size, self.shift = m, 3, m * m // 3, 1
        self._spine_length, self._tooth_length = m, m // 3 - 1

    def unchecked_row(self, index: Integers) -> Array:
        on_spine = index < self._spine_length
        tooth, along = divmod(index - self._spine_length, self._tooth_length)
        place = np.where(on_spine, index, self._spine_length - 1 - tooth)
        height = np.where(on_spine, 0, np.where(tooth % 2 == 0, 1 + along, self._tooth_length - along))
        words = _FIRST_LAP[place % 3] + for_each_symbol(place // 3) * _EACH_LAP
        words[..., 2] += 3 * height
        return words % self.m

    def unchecked_locate(self, word: Array) -> tuple[Integers, Integers]:
        turn, place_in_lap = self._turns_and_places[tuple(word.T % 3)].T
        x0, x1, x2 = (self.twist.apply_to_each(word, -turn) - _FIRST_LAP[place_in_lap]).T
        lap, height = (x1 - x0) % self.m // 3, (x2 - x0) % self.m // 3
        index = self._index(3 * lap + place_in_lap, height)
        return fitted(index, self.size), fitted((turn + 3 * (x0 - lap)) % self.orbit_size, self.orbit_size)

    @cached_property
    def _turns_and_places(self) -> Array:
        """Modulo 3, each word is T^turn of a row of the first lap, plus a constant. So these go by its residues."""
        found = np.empty((3, 3, 3, 2), np.int64)
        for turn, place, constant in np.ndindex(3, 3, 3):
            found[tuple((self.twist.apply(_FIRST_LAP[place], turn) + constant) % 3)] = turn, place
        return found

    def _index(self, place: Integers, height: Integers) -> Integers:
        tooth = self._spine_length - 1 - place
        along = np.where(tooth % 2 == 0, height - 1, self._tooth_length - height)
        # The empty index makes a number of an array with no axes.
        return np.where(height == 0, place, self._spine_length + tooth * self._tooth_length + along)[()]

    def moves(self, start: int, stop: int) -> Array:
        deltas = np.diff(self.unchecked_row(np.arange(start, stop + 1)), axis=0) % self.m
        return np.column_stack((deltas.argmax(axis=1), deltas.sum(axis=1)))

    def known_steps(self, coordinate: int) -> Iterator[Step]:
        moves = self.moves(0, self.size - 1)
        return map(self.step, np.flatnonzero(moves[:, 0] == coordinate).tolist())
