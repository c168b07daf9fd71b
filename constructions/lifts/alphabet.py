"""The alphabet lift, (m, n) -> (qm, n). See docs/lifts.md."""

import math
from collections.abc import Iterator
from itertools import count

from ..arrangement import Arrangement
from ..errors import PremiseError
from ..integers import Array, exact_integers
from ..steps import Step, symbol_changes
from ..words import check_size, shifted
from .common import Lift, Ports, require_seed, solve_shift
from .odometer import Odometer
from .ports import KNOWN_LAPS


class AlphabetLift(Lift):
    """A seed over an alphabet `factor` times as large as that of `base`.

    A symbol is a base symbol plus m times a digit. `ports` is found if not given. Its groups hold one
    step each, for coordinates 1 ... n-1, at which that coordinate's digit can grow by 1.
    """

    @exact_integers
    def __init__(self, base: Arrangement, factor: int, ports: Ports | None = None) -> None:
        if factor < 2:
            raise PremiseError(f"the factor of an alphabet lift must be at least 2, not {factor}")
        check_size(base.m * factor, base.n)
        require_seed(base)
        self.base, self.factor = base, factor
        self.m, self.n, self.size = base.m * factor, base.n, base.size * factor ** (base.n - 1)
        self.shift = next(shift for shift in count(base.shift, base.orbit_size) if math.gcd(shift, factor) == 1)

        if ports is None:
            ports = [[next(base.known_steps(coordinate)).time] for coordinate in range(1, self.n)]
        groups = self._read_ports(ports, self.n - 1)
        for coordinate, group in enumerate(groups, start=1):
            if [port.coordinate for port in group] != [coordinate]:
                raise PremiseError(f"coordinate {coordinate} needs exactly one port, which must change it")
        self._odometer = Odometer(factor, 1, [(0, [port._replace(delta=1)]) for (port,) in groups])

        assert base.closing_move is not None
        base_start = base.unchecked_row(0)
        closing = base.unchecked_row(base.size - 1) - base_start
        closing[base.closing_move[0]] += self.shift - closing.sum()
        self._start = solve_shift(closing, self.shift, self.m, int(base_start[0])) - base_start

    def unchecked_row(self, index: int) -> Array:
        lap, row = divmod(index, self.base.size)
        word = self.base.unchecked_row(row) + self._start
        word[1:] += self.base.m * self._odometer.reading(lap, row)
        return word % self.m

    def unchecked_locate(self, word: Array) -> tuple[int, int]:
        row, power = self.base.unchecked_locate(word % self.base.m)
        digits = (shifted(word, -power, self.m) - self._start) // self.base.m
        lap = self._odometer.rounds(digits[1:] - digits[0], 0, row)
        return lap * self.base.size + row, (power + int(digits[0]) * self.base.orbit_size) % self.orbit_size

    def moves(self, start: int, stop: int) -> Array:
        moves = self._base_moves(start, stop)
        deltas = symbol_changes(self.base.unchecked_row(start % self.base.size), moves, self.base.m)
        for offset, _ in self._odometer.firings(start, stop, self.base.size):
            deltas[offset] += self.base.m
        moves[:, 1] = deltas % self.m
        return moves

    def known_steps(self, coordinate: int) -> Iterator[Step]:
        for lap in range(min(KNOWN_LAPS, self.size // self.base.size)):
            for step in self.base.known_steps(coordinate):
                yield self.step(lap * self.base.size + step.time)
