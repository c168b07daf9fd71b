"""The alphabet lift, (m, n) -> (qm, n). See docs/lifts.md.

Think of a lifted symbol as a base symbol plus m times a digit from 0 to q - 1. The base symbols go round the
base again and again. Meanwhile an odometer turns the digits of coordinates 1 ... n-1 through all their values.
"""

import math
from collections.abc import Iterator

from ..arrangement import Arrangement
from ..errors import PremiseError
from ..integers import Array, exact_integers
from ..many import Integers, divided, fitted
from ..steps import Step, symbol_changes
from ..words import check_size
from .common import KNOWN_LAPS, Lift, Ports, require_seed, solve_shift
from .odometer import Digit, Odometer


class AlphabetLift(Lift):
    """A seed of the same length as `base`, over an alphabet `factor` times as large.

    Args:
        base: The seed to lift.
        factor: Any integer from 2 up.
        ports: For each coordinate from 1 to n-1, a group of one step of the base that changes it. A step is given
            by the number of the row that it leaves. By default the first such steps are taken.

    Raises:
        PremiseError: The base is no seed, or the factor or the ports break a condition of the lift.
        ValueError: The new alphabet is past the limit.

    Example:
        >>> from constructions import paper
        >>> AlphabetLift(paper.example_3(), 3)
        <AlphabetLift m=12 n=4 shift=31, 432 rows>
    """

    kind = "alphabet"

    @exact_integers
    def __init__(self, base: Arrangement, factor: int, ports: Ports | None = None) -> None:
        if factor < 2:
            raise PremiseError(f"the factor of an alphabet lift must be at least 2, not {factor}")
        check_size(base.m * factor, base.n)
        require_seed(base)
        self.base, self.factor = base, factor
        self.m, self.n = base.m * factor, base.n
        self.size = base.size * factor ** (base.n - 1)
        # The base's own shift, in a form that is prime to the new factor too.
        self.shift = base.shift
        while math.gcd(self.shift, factor) != 1:
            self.shift += base.orbit_size

        if ports is None:
            ports = [[next(base.known_steps(coordinate)).time] for coordinate in range(1, self.n)]
        self._odometer = self._make_odometer(ports)
        # Until a digit turns, each row is the base's row plus this word.
        self._offset = self._first_row() - base.unchecked_row(0)

    def _make_odometer(self, ports: Ports) -> Odometer:
        digits = []
        for coordinate, group in enumerate(self._take_ports(ports, self.n - 1), start=1):
            if len(group) != 1 or group[0].coordinate != coordinate:
                raise PremiseError(f"coordinate {coordinate} needs exactly one port, which must change it")
            # Whatever the step adds to the base symbol, it adds 1 to the digit.
            digits.append(Digit(lap=0, ports=[Step(group[0].time, coordinate, delta=1)]))
        return Odometer(modulus=self.factor, laps_per_round=1, digits=digits)

    def _first_row(self) -> Array:
        """The row whose shift is one step on from the last row, just as in the base."""
        base = self.base
        assert base.closing_move is not None
        closing_coordinate, _ = base.closing_move
        base_first = base.unchecked_row(0)
        difference = base.unchecked_row(base.size - 1) - base_first
        difference[closing_coordinate] += self.shift - difference.sum()
        return solve_shift(difference, self.shift, self.m, first_symbol=int(base_first[0]))

    def unchecked_row(self, index: Integers) -> Array:
        lap, base_row = divided(index, self.base.size)
        word = self._base_row(base_row) + self._offset
        word[..., 1:] += self.base.m * self._odometer.reading(lap, base_row)
        return word % self.m

    def unchecked_locate(self, word: Array) -> tuple[Integers, Integers]:
        base_row, power = self._locate_in_base(word % self.base.m)
        # With that power undone, the word is a row plus a multiple of m. Coordinate 0 has no digit, so shows which.
        digits = (self.twist.apply_to_each(word, -power) - self._offset) // self.base.m
        lap = self._odometer.round_of(digits[..., 1:] - digits[..., :1], 0, base_row)
        power = fitted((power + digits.T[0] * self.base.orbit_size) % self.orbit_size, self.orbit_size)
        return fitted(lap, self.size) * self.base.size + base_row, power

    def moves(self, start: int, stop: int) -> Array:
        moves = self._base_moves(start, stop)
        deltas = symbol_changes(self.base.unchecked_row(start % self.base.size), moves, self.base.m)
        for offset, _ in self._odometer.gains_between(start, stop, self.base.size):
            deltas[offset] += self.base.m
        moves[:, 1] = deltas % self.m
        return moves

    def known_steps(self, coordinate: int) -> Iterator[Step]:
        for lap in range(min(KNOWN_LAPS, self.size // self.base.size)):
            for step in self.base.known_steps(coordinate):
                yield self.step(lap * self.base.size + step.time)
