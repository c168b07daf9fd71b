"""The length lift, (m, n) -> (m, qn): the paper's recursion in closed form. See docs/lifts.md."""

import math
from collections.abc import Iterator, Sequence
from itertools import count, islice

import numpy as np

from ..arrangement import Arrangement
from ..errors import PremiseError
from ..integers import Array, exact_integers, is_prime
from ..steps import Step
from ..words import Word, WordLike, as_symbols, check_size, shifted
from .common import Lift, Ports, require_seed, solve_shift
from .odometer import Odometer
from .ports import KNOWN_LAPS, find_length_ports, total


def fold(word: WordLike, m: int, blocks: int) -> Word:
    """The sum of the blocks of a word. For m = blocks = p it is the X of Theorem 3."""
    if blocks < 1 or len(word) % blocks:
        raise ValueError(f"a word of {len(word)} symbols cannot be cut into {blocks} equal blocks")
    return tuple((as_symbols(word, m).reshape(blocks, -1).sum(axis=0) % m).tolist())


class LengthLift(Lift):
    """A seed `factor` times as long as `base`, for a prime factor of its alphabet size.

    Each step of the base is carried by one of the blocks: by the last, unless a digit of another fires.
    `ports` is found if not given. Its groups are the first digit's ports, the second digit's, and then
    for each coordinate those that its other digits share.
    """

    @exact_integers
    def __init__(self, base: Arrangement, factor: int, ports: Ports | None = None) -> None:
        if not (1 < factor <= base.m and base.m % factor == 0 and is_prime(factor)):
            raise PremiseError(f"the factor of a length lift must be a prime that divides {base.m}, not {factor}")
        check_size(base.m, base.n * factor)
        require_seed(base)
        m, n, h = base.m, base.n, base.m // factor
        self.base, self.factor, self._h = base, factor, h
        self.m, self.n, self.shift = m, n * factor, base.shift
        self.size = base.size * h * m ** (self.n - n - 1)

        first, second, *shared = self._read_ports(find_length_ports(base, factor) if ports is None else ports, n + 2)
        leads = [_coordinate_of(first), _coordinate_of(second)]
        others = [place for place in range(self.n - n) if place not in leads]
        if leads[0] == leads[1]:
            raise PremiseError("the first and second digits must lie on different coordinates")
        _require_unit(total(first), h, "the sum d0 of the first digit's deltas")
        _require_unit(total(second) - h * total(first), m, f"d1 - {h} * d0, of the first two digits' deltas,")
        for coordinate in {place % n for place in others}:
            if _coordinate_of(shared[coordinate]) != coordinate:
                raise PremiseError(f"the ports shared on coordinate {coordinate} must change it")
            _require_unit(total(shared[coordinate]), m, f"the sum of the deltas shared on coordinate {coordinate}")
        self._first, self._second = Odometer(m, 1, [(0, first)]), Odometer(m, h, [(0, second)])
        self._others = Odometer(m, h * m, [(place // n, shared[place % n]) for place in others])
        self._laps_per_first, self._laps_per_second = (
            pow(total(first), -1, h),
            pow(total(second) - h * total(first), -1, m),
        )
        self._places = np.array(leads + others)
        self._odometers = (self._first, self._second, self._others)
        self._digit_at = {leads[0]: (self._first, 0), leads[1]: (self._second, 0)}
        self._digit_at.update((place, (self._others, digit)) for digit, place in enumerate(others))

        base_start = base.unchecked_row(0)
        closing = np.zeros(self.n, np.int64)
        closing[-n:] = shifted(base_start, self.shift, m) - base_start
        self._start = solve_shift(closing, self.shift, m, first_symbol=0)
        self._fold_constant = int(self._start[::n].sum() - base_start[0])

    def unchecked_row(self, index: int) -> Array:
        lap, row = divmod(index, self.base.size)
        word = self._start.copy()
        word[self._places] += np.concatenate([odometer.reading(lap, row) for odometer in self._odometers])
        blocks = word.reshape(self.factor, -1)
        blocks[-1] = self.base.unchecked_row(row) + self._fold_constant - blocks[:-1].sum(axis=0)
        return word % self.m

    def unchecked_locate(self, word: Array) -> tuple[int, int]:
        m, h = self.m, self._h
        row, power = self.base.unchecked_locate((word.reshape(self.factor, -1).sum(axis=0) - self._fold_constant) % m)
        digits = (shifted(word, -power, m) - self._start)[self._places]

        def first(lap: int) -> int:
            return int(digits[0] - self._first.reading(lap, row)[0])

        # The word is a row plus a multiple of h, so only the first digit modulo h and differences count.
        lap = first(0) * self._laps_per_first % h if h > 1 else 0
        lap += h * ((int(digits[1] - self._second.reading(lap, row)[0]) - first(lap)) * self._laps_per_second % m)
        constant = first(lap)
        lap += h * m * self._others.rounds(digits[2:] - constant, lap, row)
        return lap * self.base.size + row, (power + constant * self.n) % self.orbit_size

    def moves(self, start: int, stop: int) -> Array:
        moves = self._base_moves(start, stop)
        moves[:, 0] += self.n - self.base.n
        for skipped, odometer in enumerate(self._odometers):
            for offset, digit in odometer.firings(start, stop, self.base.size):
                moves[offset, 0] = self._places[skipped + digit]
        return moves

    def step(self, time: int) -> Step:
        lap, row = divmod(time, self.base.size)
        if row == self.base.size - 1:
            return super().step(time)
        step = self.base.step(row)
        return Step(time, self._carrier(lap, step), step.delta)

    def _carrier(self, lap: int, step: Step) -> int:
        """The coordinate that carries a step of the base in this lap."""
        for place in range(step.coordinate, self.n - self.base.n, self.base.n):
            odometer, digit = self._digit_at[place]
            if step in odometer.digits[digit][1] and odometer.fires(digit, lap):
                return place
        return self.n - self.base.n + step.coordinate

    def known_steps(self, coordinate: int) -> Iterator[Step]:
        steps: Iterator[tuple[int, Step]]
        if coordinate in self._digit_at:
            odometer, digit = self._digit_at[coordinate]
            laps = islice(odometer.laps(digit), KNOWN_LAPS)
            steps = ((lap, port) for lap in laps for port in odometer.digits[digit][1])
        else:
            # From lap q - 1 on, the digits that share ports have all had their first turn.
            laps = islice(count(self.factor - 1), KNOWN_LAPS)
            steps = ((lap, step) for lap in laps for step in self.base.known_steps(coordinate % self.base.n))
        for lap, step in steps:
            time = lap * self.base.size + step.time
            if time < self.size and self._carrier(lap, step) == coordinate:
                yield Step(time, coordinate, step.delta)


def _coordinate_of(ports: Sequence[Step]) -> int:
    coordinates = {port.coordinate for port in ports}
    if len(coordinates) != 1:
        raise PremiseError("each digit needs at least one port, and all of its ports on one coordinate")
    return coordinates.pop()


def _require_unit(value: int, modulus: int, name: str) -> None:
    if math.gcd(value, modulus) != 1:
        raise PremiseError(f"{name} must be prime to {modulus}, and {value} is not")
