"""What the length lift and the alphabet lift have in common. See docs/lifts.md."""

from collections.abc import Sequence
from functools import cached_property

import numpy as np

from ..arrangement import Arrangement
from ..code import Code
from ..errors import PremiseError
from ..integers import Array, as_integer, brief
from ..many import Integers, divided, fitted
from ..steps import Step
from ..twists import Twist

# Groups of steps of a base, each step given by its time.
Ports = Sequence[Sequence[int]]

# A lift offers the next lift the steps of at most this many laps. Changing it would change which ports are found.
KNOWN_LAPS = 32


class Lift(Arrangement):
    """A seed that goes round a smaller seed many times, and departs from it only at its ports.

    Each time round is a lap: row lap * base.size + i of the lift lies over row i of the base.

    Attributes:
        kind: The name of this sort of lift, in code files and routes.
        base: The seed that is lifted.
        factor: How many times as large the length, or the alphabet, becomes.
        ports: The groups of steps of the base at which the lift departs from it.
    """

    kind: str
    base: Arrangement
    factor: int
    ports: tuple[tuple[int, ...], ...]
    unchecked_takes_many = True

    def _base_row(self, index: Integers) -> Array:
        """Many rows are asked of the base's code, which starts with them, and which lists itself when that pays."""
        if isinstance(index, np.ndarray):
            return self._base_code.words_at(index).astype(np.int64)
        return self.base.unchecked_row(index)

    def _locate_in_base(self, word: Array) -> tuple[Integers, Integers]:
        if word.ndim == 1:
            return self.base.unchecked_locate(word)
        lap, row = divided(self._base_code.positions_of(word), self.base.size)
        return row, fitted(lap, self.base.orbit_size) * self.base.shift % self.base.orbit_size

    @cached_property
    def _base_code(self) -> Code:
        return Code(self.base)

    def _take_ports(self, ports: Ports, group_count: int) -> list[list[Step]]:
        """Keep the ports, if they are different steps of the base, and return those steps."""
        self.ports = tuple(tuple(as_integer("each port", time) for time in group) for group in ports)
        times = [time for group in self.ports for time in group]
        if len(self.ports) != group_count:
            raise PremiseError(f"this lift needs {group_count} groups of ports, not {len(self.ports)}")
        if len(set(times)) != len(times):
            raise PremiseError("no step may serve as a port twice")
        for time in times:
            if not 0 <= time < self.base.size - 1:
                raise PremiseError(f"a port must be a step of the base but not its wrap; {brief(time)} is none")
        return [[self.base.step(time) for time in group] for group in self.ports]

    def _base_moves(self, start: int, stop: int) -> Array:
        """The moves of the base that lie under those from row `start` to row `stop` of the lift."""
        return self.base.cyclic_moves(start % self.base.size, stop - start, self.base.wrap_move)


def require_seed(arrangement: Arrangement) -> None:
    """Raise PremiseError, naming all that is lacking, unless the arrangement is a seed."""
    lacking = []
    if not arrangement.self_dual:
        lacking.append("its rows stand for necklaces, not SDSs")
    if not arrangement.full:
        lacking.append("it does not hold every SDS")
    if not arrangement.p1:
        lacking.append("it lacks P1 (the last row must differ from the first in one coordinate)")
    if not arrangement.p2:
        lacking.append("it lacks P2 (every coordinate must change)")
    if lacking:
        raise PremiseError(f"only a seed can be lifted, and this arrangement is none: {'; '.join(lacking)}")


def solve_shift(difference: Array, shift: int, m: int, first_symbol: int) -> Array:
    """The word V with T^shift V = V + difference that starts with `first_symbol`: the lemma of docs/lifts.md.

    The equation says how much V grows from coordinate c to coordinate c + shift. Such strides visit every
    coordinate, as the shift is prime to the length, so V is a running total along them.
    """
    n = len(difference)
    growth = difference - Twist.of_sds(m, n).apply(np.zeros(n, np.int64), shift)
    visited = np.arange(n) * shift % n
    grown_on_arrival = np.cumsum(growth[visited]) - growth[visited]
    word = np.empty(n, np.int64)
    word[visited] = first_symbol + grown_on_arrival
    return word % m
